//! What frame selection keeps in a lexicon: voice permutations and test sentences.

use super::languages::japanese::COMMAND_EXAMPLES;
use super::{Auxiliary, FrameId, Marker, ReruSense, Role, is_default};
use crate::text::{Text, join, text_type};
use serde::{Deserialize, Serialize};

/// Each sign may be typed in its full-width form too.
const ARROWS: [char; 2] = ['>', '＞'];
const COMMAS: [char; 2] = [',', '、'];
/// After a marker, it picks the second slot that has it.
const SECOND: char = '2';

text_type!(
    /// The name of a permutation, or `verb` or `adjective` for the word itself.
    CodeName
);

/// What an auxiliary does to one slot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PermutationCommand {
    /// Adds a slot with these markers and this role. Written `>markers[role]`.
    Add(Vec<Marker>, Role),
    /// Of the slots that have the marker, the one with this number, from 0, gets the new markers.
    /// Written `marker>markers` for the first such slot, and `marker2>markers` for the second.
    Change(Marker, usize, Vec<Marker>),
}

impl PermutationCommand {
    fn parse(text: &str) -> Option<Self> {
        let (from, to) = text.split_once(ARROWS)?;
        let (markers, role) = match to.split_once('[') {
            Some((markers, rest)) => (markers, rest.strip_suffix(']')?),
            None => (to, ""),
        };
        let markers = parse_markers(markers)?;

        let from = from.trim();
        if from.is_empty() {
            return Some(Self::Add(markers, role.trim().into()));
        }
        if !role.is_empty() {
            return None;
        }
        Some(match from.strip_suffix(SECOND) {
            Some(marker) => Self::Change(marker.into(), 1, markers),
            None => Self::Change(from.into(), 0, markers),
        })
    }

    fn text(&self) -> String {
        match self {
            Self::Add(markers, role) => format!(">{}[{role}]", join(markers, "/")),
            Self::Change(from, 0, to) => format!("{from}>{}", join(to, "/")),
            Self::Change(from, _, to) => format!("{from}{SECOND}>{}", join(to, "/")),
        }
    }
}

/// Alternatives with `/` between. `None` if one is empty or holds an arrow.
fn parse_markers(text: &str) -> Option<Vec<Marker>> {
    let mut markers = Vec::new();
    for marker in text.split('/').map(str::trim) {
        if marker.is_empty() || marker.contains('>') {
            return None;
        }
        markers.push(marker.into());
    }
    Some(markers)
}

/// The commands of one permutation, written with commas between. They apply at once, not in turn.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Commands(pub Vec<PermutationCommand>);

impl TryFrom<String> for Commands {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let mut commands = Vec::new();
        for part in text.split(COMMAS).map(str::trim).filter(|part| !part.is_empty()) {
            match PermutationCommand::parse(part) {
                Some(command) => commands.push(command),
                None => return Err(format!("“{part}” is not a command such as {COMMAND_EXAMPLES}")),
            }
        }
        Ok(Self(commands))
    }
}

impl From<Commands> for String {
    fn from(commands: Commands) -> Self {
        join(commands.0.iter().map(PermutationCommand::text), ", ")
    }
}

/// A surface case permutation code of Nomura & Muraki.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Permutation {
    pub name: CodeName,
    pub auxiliary: Auxiliary,
    #[serde(default, skip_serializing_if = "is_default")]
    pub sense: Option<ReruSense>,
    pub commands: Commands,
    /// The points that a reading loses by it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cost: f64,
    /// The codes that it may come after.
    pub follows: Vec<CodeName>,
}

/// A sentence with its right reading.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TestSentence {
    pub text: Text,
    /// Empty unless it was corrected.
    #[serde(default, skip_serializing_if = "is_default")]
    pub segmentation: Text,
    pub frame: FrameId,
    #[serde(default, skip_serializing_if = "is_default")]
    pub voice: Vec<CodeName>,
    /// The resolved marker of each argument.
    pub cases: Vec<Marker>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grammar {
    /// `None` for the built-in ones.
    pub permutations: Option<Vec<Permutation>>,
    pub tests: imbl::Vector<TestSentence>,
}
