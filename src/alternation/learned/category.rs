//! The categories that a link falls into, such as its type. Each that has been seen has a weight of its own.

use super::feature::Topic;
use crate::ids::{END_OF_PART, hash_bytes, stable_hash};
use crate::text::{Text, join};

/// Stands between the steps of a category in the weights file.
const STEP_SEPARATOR: &str = "; ";

/// The [`hash`] of an empty qualifier.
pub const NO_QUALIFIER: u64 = 0;

/// A family of categories.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Group {
    /// What happens to one slot.
    Slot,
    /// The same, and whether the slots are agent-like.
    SlotAgency,
    Type,
    /// The type, and the two verbs' endings.
    Endings,
    /// What happens to the subject, the object or an oblique.
    Step,
    /// All those steps of a link.
    Change,
    /// The same by its markers, and how the verbs are related.
    MarkerChange,
    /// How two verbs are related.
    Affix,
    /// That, and the change.
    AffixChange,
}

impl Group {
    pub const ALL: [Self; 9] = [
        Self::Slot,
        Self::SlotAgency,
        Self::Type,
        Self::Endings,
        Self::Step,
        Self::Change,
        Self::MarkerChange,
        Self::Affix,
        Self::AffixChange,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Slot => "slot",
            Self::SlotAgency => "slot-agency",
            Self::Type => "type",
            Self::Endings => "endings",
            Self::Step => "step",
            Self::Change => "change",
            Self::MarkerChange => "marker-change",
            Self::Affix => "affix",
            Self::AffixChange => "affix-change",
        }
    }

    pub fn topic(self) -> Topic {
        match self {
            Self::Slot | Self::Type | Self::Step | Self::Change | Self::MarkerChange => Topic::Type,
            Self::Affix | Self::AffixChange => Topic::Affix,
            Self::SlotAgency => Topic::Agency,
            Self::Endings => Topic::Endings,
        }
    }
}

/// A category as the weights file names it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Category {
    pub group: Group,
    /// Such as `が→∅`, sorted.
    pub steps: Vec<Text>,
    /// The agency of the slots, or the endings.
    pub qualifier: Text,
}

impl Category {
    pub fn from_text(group: Group, steps: &str, qualifier: &str) -> Self {
        Self { group, steps: steps.split(STEP_SEPARATOR).map(Text::from).collect(), qualifier: qualifier.into() }
    }

    pub fn key(&self) -> Key {
        let steps = self.steps.iter().map(|step| hash(step)).fold(0, u64::wrapping_add);
        Key::new(self.group, hash(&self.qualifier), steps)
    }

    pub fn steps_text(&self) -> String {
        join(&self.steps, STEP_SEPARATOR)
    }
}

/// A category in a form that is quick to make and to look up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key {
    pub group: Group,
    /// Tells it from the others of its group.
    pub hash: u64,
}

impl Key {
    /// `steps` is the sum of the [`hash`] of each step, so that their order does not count.
    pub fn new(group: Group, qualifier: u64, steps: u64) -> Self {
        Self { group, hash: qualifier.rotate_left(29) ^ steps }
    }
}

/// Mixed well enough that different sets of steps have different sums.
pub fn hash(text: &str) -> u64 {
    if text.is_empty() {
        return NO_QUALIFIER;
    }
    mix(stable_hash([text]))
}

/// The [`hash`] of `from→to`, without writing it out.
pub fn hash_of_change(from: &str, to: &str) -> u64 {
    mix(hash_bytes(from.bytes().chain("→".bytes()).chain(to.bytes()).chain([END_OF_PART])))
}

fn mix(hash: u64) -> u64 {
    /// 2⁶⁴ over the golden ratio, as in Fibonacci hashing.
    const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
    (hash ^ (hash >> 31)).wrapping_mul(MULTIPLIER).rotate_left(27)
}
