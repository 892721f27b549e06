//! One place up or down a list.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Up,
    Down,
}

impl Step {
    /// The place next to `place` in a list of `len`, if there is one.
    pub fn neighbour(self, place: usize, len: usize) -> Option<usize> {
        let next = match self {
            Self::Up => place.checked_sub(1)?,
            Self::Down => place + 1,
        };
        (place < len && next < len).then_some(next)
    }

    /// The same for a place that may be absent. From no place, a step leads to the first.
    pub fn from(self, place: Option<usize>, len: usize) -> Option<usize> {
        match place {
            Some(place) => self.neighbour(place, len),
            None if len > 0 => Some(0),
            None => None,
        }
    }
}
