//! What frame selection keeps in a lexicon: voice permutations and test sentences.

use super::{Auxiliary, FrameId, Marker, ReruSense, Role, is_default};
use crate::text::{Text, join, text_type};
use serde::{Deserialize, Serialize};

text_type!(
    /// The name of a permutation, or `verb` or `adjective` for the word itself.
    CodeName
);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PermutationCommand {
    Add(Vec<Marker>, Role),
    /// Of the slots that have the marker, the one with this number, from 0.
    Change(Marker, usize, Vec<Marker>),
}

/// Written `>が[causer], が>に/によって, が2>を`. They apply at once.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Commands(pub Vec<PermutationCommand>);

impl TryFrom<String> for Commands {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let command = |text: &str| {
            let (from, to) = text.split_once(['>', '＞'])?;
            let (to, role) =
                to.split_once('[').map_or(Some((to, "")), |(to, role)| Some((to, role.strip_suffix(']')?)))?;
            let markers = to.split('/').map(|marker| {
                Some(marker.trim()).filter(|own| !own.is_empty() && !own.contains('>')).map(Marker::from)
            });
            let markers = markers.collect::<Option<_>>()?;
            match (from.trim(), from.trim().strip_suffix('2')) {
                ("", _) => Some(PermutationCommand::Add(markers, role.trim().into())),
                _ if !role.is_empty() => None,
                (from, second) => Some(PermutationCommand::Change(
                    second.unwrap_or(from).into(),
                    usize::from(second.is_some()),
                    markers,
                )),
            }
        };
        let parts = text.split([',', '、']).map(str::trim).filter(|part| !part.is_empty());
        let commands = parts.map(|part| {
            command(part).ok_or(format!("“{part}” is not a command such as が>に/によって or >が[causer]"))
        });
        commands.collect::<Result<_, _>>().map(Self)
    }
}

impl From<Commands> for String {
    fn from(commands: Commands) -> Self {
        let texts = commands.0.iter().map(|command| match command {
            PermutationCommand::Add(markers, role) => format!(">{}[{role}]", join(markers, "/")),
            PermutationCommand::Change(from, number, to) => {
                format!("{from}{}>{}", if *number > 0 { "2" } else { "" }, join(to, "/"))
            }
        });
        join(texts, ", ")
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
