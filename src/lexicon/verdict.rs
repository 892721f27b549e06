//! What an annotator said of a link.

use super::{Argument, ArgumentValue, Frame, Link, Mapping};
use crate::ids::stable_hash;
use crate::lists::sorted_set;
use crate::text::{Text, join, text_type};
use serde::{Deserialize, Serialize};

text_type!(Annotator);

impl Annotator {
    /// Who judges when nobody has given a name.
    pub fn unnamed() -> Self {
        "editor".into()
    }
}

/// The four classes of Baldwin & Bond, section 3.3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Label {
    /// A genuine alternation.
    Ok,
    /// Valid, but an artefact of the dictionary, such as an optional adjunct.
    Quirk,
    /// The frames alternate, but not by this mapping.
    X,
    /// No alternation.
    None,
}

impl Label {
    pub const ALL: [Self; 4] = [Self::Ok, Self::Quirk, Self::X, Self::None];

    pub fn accepts(self) -> bool {
        matches!(self, Self::Ok | Self::Quirk)
    }

    /// As tables write it.
    pub fn code(self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::Quirk => "quirk",
            Self::X => "x",
            Self::None => "none",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Ok => "OK",
            Self::Quirk => "Quirk",
            Self::X => "Wrong mapping",
            Self::None => "None",
        }
    }
}

/// A hash of what the annotator saw, to tell later whether the frames have changed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Fingerprint(u32);

impl Fingerprint {
    /// Covers spelling, markers, restrictions and fillers. The order of slots and values does not count.
    pub fn of(base: &Frame, derived: &Frame, mapping: Mapping) -> Self {
        // A sum of hashes does not depend on their order.
        let mut hash = stable_hash([base.word.orthography.as_str(), &derived.word.orthography]);
        for (slot, argument) in base.arguments.iter().enumerate() {
            let target = mapping.target(slot).and_then(|target| derived.arguments.get(target));
            hash = hash.wrapping_add(hash_of_slots(Some(argument), target));
        }
        for (slot, argument) in derived.arguments.iter().enumerate() {
            if mapping.source(slot).is_none() {
                hash = hash.wrapping_add(hash_of_slots(None, Some(argument)));
            }
        }
        Self::from_hash(hash)
    }

    /// Covers two values of one field.
    pub fn of_values(first: &ArgumentValue, second: &ArgumentValue) -> Self {
        // With no thesaurus, classes are written by id, so relabelling one changes nothing.
        let [first, second] = [first, second].map(|value| value.describe(&Default::default()));
        Self::from_hash(stable_hash([first.as_str(), &second]))
    }

    fn from_hash(hash: u64) -> Self {
        Self((hash ^ (hash >> 32)) as u32)
    }
}

/// Of a base slot and the derived slot that it becomes. `None` stands for a slot that is not there.
fn hash_of_slots(base: Option<&Argument>, derived: Option<&Argument>) -> u64 {
    let content = |argument: Option<&Argument>| {
        let Some(argument) = argument else { return String::new() };
        let restrictions = sorted_set(argument.restrictions.iter().map(|term| term.expression()));
        let fillers = sorted_set(&argument.fillers);
        [join(argument.marker_set(), "|"), join(restrictions, "|"), join(fillers, "|")].join("\t")
    };
    stable_hash([content(base).as_str(), &content(derived)])
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub annotator: Annotator,
    pub label: Label,
    pub note: Text,
    pub seen: Fingerprint,
}

/// A verdict that is yet to be recorded, as a row of a table gives it.
#[derive(Clone, Debug)]
pub struct SheetVerdict {
    pub link: Link,
    pub label: Label,
    pub annotator: Option<Annotator>,
    pub note: Option<Text>,
}

/// Where a link stands, given its verdicts and the folds in the lexicon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    Pending,
    /// Folded by the machine, with no verdict yet.
    Unreviewed,
    Folded,
    /// Accepted but not folded, since that would make a cycle or give a frame two bases.
    CrossReference,
    Rejected,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Pending => "pending",
            Self::Unreviewed => "unreviewed",
            Self::Folded => "folded",
            Self::CrossReference => "cross-reference",
            Self::Rejected => "rejected",
        }
    }

    pub fn is_accepted(self) -> bool {
        matches!(self, Self::Folded | Self::CrossReference)
    }

    pub fn awaits_verdict(self) -> bool {
        matches!(self, Self::Pending | Self::Unreviewed)
    }
}
