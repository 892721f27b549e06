//! Which slot of a base frame becomes which slot of a derived frame.

use super::{Frame, FrameId, MOST_SLOTS};
use crate::text::join;

const UNMAPPED: u8 = u8::MAX;

/// For each position in the derived frame, the base position that it comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mapping([u8; MOST_SLOTS]);

impl Default for Mapping {
    fn default() -> Self {
        Self([UNMAPPED; MOST_SLOTS])
    }
}

impl Mapping {
    pub fn from_sources(sources: impl IntoIterator<Item = usize>) -> Self {
        Self::from_pairs(sources.into_iter().zip(0..))
    }

    /// From (base, derived) positions.
    pub fn from_pairs(pairs: impl IntoIterator<Item = (usize, usize)>) -> Self {
        pairs.into_iter().fold(Self::default(), |mapping, (base, derived)| mapping.with(base, derived))
    }

    /// Also maps `base` to `derived`, in place of whatever `derived` came from.
    pub fn with(mut self, base: usize, derived: usize) -> Self {
        if base < MOST_SLOTS && derived < MOST_SLOTS {
            self.0[derived] = base as u8;
        }
        self
    }

    /// The (base, derived) positions, in derived order.
    pub fn pairs(self) -> impl Iterator<Item = (usize, usize)> + Clone {
        self.0.into_iter().zip(0..).filter(|&(base, _)| base != UNMAPPED).map(|(base, derived)| (base.into(), derived))
    }

    /// The base position that a derived one comes from.
    pub fn source(self, derived: usize) -> Option<usize> {
        self.0.get(derived).filter(|&&base| base != UNMAPPED).map(|&base| base.into())
    }

    /// The derived position that a base one goes to. `None` if the base slot is deleted.
    pub fn target(self, base: usize) -> Option<usize> {
        self.0.iter().position(|&source| usize::from(source) == base)
    }

    pub fn inverse(self) -> Self {
        Self::from_pairs(self.pairs().map(|(base, derived)| (derived, base)))
    }

    /// Whether every derived slot comes from a base slot of its own: the paper's monotonicity.
    pub fn is_monotonic(self, base_valency: usize, derived_valency: usize) -> bool {
        let is_sound =
            |(base, derived)| base < base_valency && derived < derived_valency && self.target(base) == Some(derived);
        self.pairs().count() == derived_valency && self.pairs().all(is_sound)
    }

    /// As tables write it: `1>0 2>1`.
    pub fn text(self, base: &Frame, derived: &Frame) -> String {
        let step = |position| {
            let target = self.target(position).map_or(0, |target| derived.slot_numbers.of(target));
            format!("{}>{target}", base.slot_numbers.of(position))
        };
        join((0..base.arguments.len()).map(step), " ")
    }

    /// Reads `1>0 2>1`, which must name every slot of both frames once.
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
                let target = position(derived, to)?;
                if mapping.source(target).is_some() {
                    return Err(format!("two slots map to derived slot {to}"));
                }
                mapping = mapping.with(source, target);
            }
        }

        if named.len() < base.arguments.len() {
            Err(format!("it must list all {} slots of the base frame, with 0 for a deleted one", base.arguments.len()))
        } else if !mapping.is_monotonic(base.arguments.len(), derived.arguments.len()) {
            Err("every slot of the derived frame must come from a slot of the base frame".into())
        } else {
            Ok(mapping)
        }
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
}
