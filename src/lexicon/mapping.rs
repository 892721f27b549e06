//! Which slot of a base frame becomes which slot of a derived frame.

use super::{Frame, FrameId, MOST_SLOTS};
use crate::text::join;
use std::cmp::Ordering;

const DELETED: u8 = u8::MAX;

/// For each position in the base frame, the derived position that it goes to.
///
/// A base slot with no target is deleted. A derived slot with no source is added, and one with several merges them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mapping([u8; MOST_SLOTS]);

/// Maps nothing.
impl Default for Mapping {
    fn default() -> Self {
        Self([DELETED; MOST_SLOTS])
    }
}

impl Mapping {
    /// From the base position of each derived slot, in order.
    pub fn from_sources(sources: impl IntoIterator<Item = usize>) -> Self {
        Self::from_pairs(sources.into_iter().zip(0..))
    }

    /// The same where a derived slot may have no source, or several.
    pub fn from_source_lists<'a>(lists: impl IntoIterator<Item = &'a [usize]>) -> Self {
        let lists = lists.into_iter().enumerate();
        Self::from_pairs(lists.flat_map(|(derived, sources)| sources.iter().map(move |&base| (base, derived))))
    }

    /// From (base, derived) positions.
    pub fn from_pairs(pairs: impl IntoIterator<Item = (usize, usize)>) -> Self {
        pairs.into_iter().fold(Self::default(), |mapping, (base, derived)| mapping.with(base, derived))
    }

    /// Also maps `base` to `derived`, in place of wherever `base` went. If another slot goes there, the two merge.
    pub fn with(mut self, base: usize, derived: usize) -> Self {
        if base < MOST_SLOTS && derived < MOST_SLOTS {
            self.0[base] = derived as u8;
        }
        self
    }

    /// Deletes the base slot.
    pub fn without(mut self, base: usize) -> Self {
        if let Some(target) = self.0.get_mut(base) {
            *target = DELETED;
        }
        self
    }

    /// The (base, derived) positions, in derived order. A merged slot comes once for each of its sources.
    pub fn pairs(self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let mut pairs = [(0, 0); MOST_SLOTS];
        let mut count = 0;
        for (derived, base) in self.0.into_iter().zip(0u8..) {
            if derived != DELETED {
                pairs[count] = (derived, base);
                count += 1;
            }
        }
        pairs[..count].sort_unstable();
        pairs.into_iter().take(count).map(|(derived, base)| (base.into(), derived.into()))
    }

    /// The pairs whose derived slot has no other source. Only these can be expected to agree in their values.
    pub fn unmerged_pairs(self) -> impl Iterator<Item = (usize, usize)> + Clone {
        self.pairs().filter(move |&(_, derived)| !self.is_merged(derived))
    }

    /// The base positions that a derived one comes from, rising.
    pub fn sources(self, derived: usize) -> impl Iterator<Item = usize> + Clone {
        (0..MOST_SLOTS).filter(move |&base| self.target(base) == Some(derived))
    }

    /// The first of them. `None` if the derived slot is added.
    pub fn source(self, derived: usize) -> Option<usize> {
        self.sources(derived).next()
    }

    /// The derived position that a base one goes to. `None` if the base slot is deleted.
    pub fn target(self, base: usize) -> Option<usize> {
        self.0.get(base).filter(|&&derived| derived != DELETED).map(|&derived| derived.into())
    }

    /// Whether several base slots go to this derived one.
    pub fn is_merged(self, derived: usize) -> bool {
        self.sources(derived).nth(1).is_some()
    }

    /// The derived positions that nothing goes to.
    pub fn added(self, derived_valency: usize) -> impl Iterator<Item = usize> + Clone {
        (0..derived_valency).filter(move |&derived| self.source(derived).is_none())
    }

    /// The mapping from the derived frame to the base: deleted slots become added ones, and the reverse.
    ///
    /// A slot cannot be split. So a merged slot goes back to its first source, and the others count as added.
    pub fn inverse(self) -> Self {
        let firsts = self.pairs().filter(|&(base, derived)| self.source(derived) == Some(base));
        Self::from_pairs(firsts.map(|(base, derived)| (derived, base)))
    }

    /// Whether it names only slots that frames of these valencies have.
    pub fn fits(self, base_valency: usize, derived_valency: usize) -> bool {
        self.pairs().all(|(base, derived)| base < base_valency && derived < derived_valency)
    }

    /// Whether it fits, and neither adds nor merges: the paper's monotonicity.
    pub fn is_monotonic(self, base_valency: usize, derived_valency: usize) -> bool {
        self.fits(base_valency, derived_valency) && self.pairs().map(|(_, derived)| derived).eq(0..derived_valency)
    }

    /// As tables write it: `1>0 2>1`.
    pub fn text(self, base: &Frame, derived: &Frame) -> String {
        let step = |position| {
            let target = self.target(position).map_or(0, |target| derived.slot_numbers.of(target));
            format!("{}>{target}", base.slot_numbers.of(position))
        };
        join((0..base.arguments.len()).map(step), " ")
    }

    /// Reads `1>0 2>1`, which must name every slot of the base frame once.
    pub fn parse(text: &str, base: &Frame, derived: &Frame) -> Result<Self, String> {
        let position = |frame: &Frame, number: &str| {
            let position = number.parse().ok().and_then(|number| frame.position_of(number));
            position.ok_or_else(|| format!("frame {} has no slot “{number}”", frame.id))
        };

        let mut mapping = Self::default();
        let mut named = Vec::new();
        for step in text.split_whitespace() {
            let (from, to) = step.split_once('>').ok_or_else(|| format!("“{step}” is not of the form 2>1"))?;
            let source = position(base, from)?;
            if named.contains(&source) {
                return Err(format!("base slot {from} is listed twice"));
            }
            named.push(source);

            if to != "0" {
                mapping = mapping.with(source, position(derived, to)?);
            }
        }

        let valency = base.arguments.len();
        if named.len() < valency {
            return Err(format!("it must list all {valency} slots of the base frame, with 0 for a deleted one"));
        }
        Ok(mapping)
    }
}

/// By the sources of the first derived slot, then of the second, and so on. No source comes last.
///
/// Saved verdicts and tied candidates stand in this order.
impl Ord for Mapping {
    fn cmp(&self, other: &Self) -> Ordering {
        let key = |mapping: Self| mapping.pairs().map(|(base, derived)| (derived, base)).chain([(MOST_SLOTS, 0)]);
        if self == other { Ordering::Equal } else { key(*self).cmp(key(*other)) }
    }
}

impl PartialOrd for Mapping {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A claim that one frame derives from another in a certain way.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Link {
    pub base: FrameId,
    pub derived: FrameId,
    pub mapping: Mapping,
}

impl Link {
    pub fn touches(&self, frame: &FrameId) -> bool {
        self.base == *frame || self.derived == *frame
    }

    /// With base and derived frame exchanged. See [`Mapping::inverse`] for what becomes of a merge.
    pub fn turned(&self) -> Self {
        Self { base: self.derived.clone(), derived: self.base.clone(), mapping: self.mapping.inverse() }
    }
}
