//! Folds, verdicts and notes name slots by their positions. So where one side has moved, added or deleted slots, the
//! other side's links must follow before the two can be merged.

use crate::lexicon::{Change, Entry, FrameId, Lexicon, Mapping, Refusal};

/// The three versions, in which a position means the same slot.
pub struct Aligned {
    pub base: Option<Lexicon>,
    pub ours: Lexicon,
    pub theirs: Lexicon,
}

impl Aligned {
    pub fn new(base: Option<&Lexicon>, ours: &Lexicon, theirs: &Lexicon) -> Result<Self, Refusal> {
        let has_other_body = |entry: &Entry| theirs.entry(&entry.id).is_some_and(|other| other.body != entry.body);
        let mut frames: Vec<&FrameId> =
            ours.entries().filter(|entry| has_other_body(entry)).map(|entry| &entry.id).collect();
        // A deleted slot goes from derived frames too, which then need nothing more.
        frames.sort_by_cached_key(|id| ours.ancestors(id).count().max(theirs.ancestors(id).count()));

        let mut aligned = Self { base: base.cloned(), ours: ours.clone(), theirs: theirs.clone() };
        let mut in_conflict = Vec::new();
        for id in frames {
            in_conflict.extend(aligned.align(id)?);
        }
        for entry in in_conflict {
            aligned.theirs.apply(Change::entry(entry));
        }
        Ok(aligned)
    }

    /// Returns their record of the frame if both sides have changed its slots. The conflict must hold that as it was.
    fn align(&mut self, id: &FrameId) -> Result<Option<Entry>, Refusal> {
        if !are_arranged_differently(id, &self.ours, &self.theirs) {
            return Ok(None);
        }

        if let Some(base) = &mut self.base {
            if has_same_slots(id, base, &self.theirs) {
                return follow(id, &self.ours, base, &mut self.theirs).map(|()| None);
            }
            if has_same_slots(id, base, &self.ours) {
                return follow(id, &self.theirs, base, &mut self.ours).map(|()| None);
            }
        }

        // Ours will stand until the conflict is settled.
        let record = self.theirs.entry(id).map(|entry| Entry::clone(entry));
        let before = self.theirs.clone();
        let is_spared = |derived: &FrameId| self.base.as_ref().is_none_or(|base| was_worked_on(derived, base, &before));
        if let Some(frame) = self.ours.frame(id) {
            self.theirs.arrange_slots(id, &frame.arguments, is_spared)?;
        }
        Ok(record)
    }
}

fn are_arranged_differently(id: &FrameId, first: &Lexicon, second: &Lexicon) -> bool {
    let (Some(first), Some(second)) = (first.frame(id), second.frame(id)) else { return false };
    let mapping = Mapping::between_versions(&first.arguments, &second.arguments);
    !mapping.moves_nothing(first.arguments.len(), second.arguments.len())
}

/// Whether the side has left the frame's slots alone. It may have folded the frame, or edited what that inherits.
fn has_same_slots(id: &FrameId, base: &Lexicon, side: &Lexicon) -> bool {
    let arguments = |lexicon: &Lexicon| lexicon.frame(id).map(|frame| frame.arguments);
    has_same_body(id, base, side) || arguments(base) == arguments(side)
}

fn has_same_body(id: &FrameId, base: &Lexicon, side: &Lexicon) -> bool {
    base.entry(id).map(|entry| &entry.body) == side.entry(id).map(|entry| &entry.body)
}

/// Whether the side has folded the frame or edited its slots, or those of a frame that derives from it.
fn was_worked_on(id: &FrameId, base: &Lexicon, side: &Lexicon) -> bool {
    side.descendants(id).into_iter().chain([id]).any(|frame| !has_same_body(frame, base, side))
}

/// Does to the ancestor and to the other side what the `leader` did to the frame's slots.
fn follow(id: &FrameId, leader: &Lexicon, base: &mut Lexicon, follower: &mut Lexicon) -> Result<(), Refusal> {
    let Some(frame) = leader.frame(id) else { return Ok(()) };
    let before = follower.clone();
    follower.arrange_slots(id, &frame.arguments, |derived| was_worked_on(derived, base, &before))?;
    base.arrange_slots(id, &frame.arguments, |_| false)
}
