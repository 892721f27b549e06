//! What a lexicon keeps of its corpora: where they are, and which of their drafts were rejected.

use super::{Argument, Marker, is_default, marker_text};
use crate::text::{Text, join, text_type};
use serde::{Deserialize, Serialize};
use std::path::Path;

text_type!(
    /// Tells one content of a file from another.
    Checksum
);

/// A corpus that the lexicon takes its evidence from. Its text stays in its own file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CorpusFile {
    /// Absolute while the lexicon is open, so that it holds wherever that is saved. The file has it relative to itself.
    pub file: Text,
    /// The file as it was when it was added. Empty: any content will do.
    #[serde(default, skip_serializing_if = "is_default")]
    pub seen: Checksum,
}

impl CorpusFile {
    pub fn path(&self) -> &Path {
        Path::new(self.file.as_str())
    }

    /// Without its folder.
    pub fn name(&self) -> &str {
        self.path().file_name().and_then(|name| name.to_str()).unwrap_or(&self.file)
    }
}

/// A frame as a corpus shows it: a verb with its markers, in no order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct VerbPattern {
    pub verb: Text,
    /// Sorted. The alternatives of one slot are joined as in a table, and its fillers follow them: `Acc:sich`.
    pub markers: Vec<Marker>,
}

impl VerbPattern {
    pub fn of(verb: &Text, arguments: &[Argument]) -> Self {
        let slot = |argument: &Argument| {
            let mut text = marker_text(&argument.marker_set());
            if !argument.fillers.is_empty() {
                text += &format!(":{}", join(&argument.fillers, "|"));
            }
            Marker::from(text.as_str())
        };
        let mut markers: Vec<Marker> = arguments.iter().map(slot).collect();
        markers.sort();
        Self { verb: verb.clone(), markers }
    }

    pub fn name(&self) -> String {
        format!("{} ({})", self.verb, join(&self.markers, " "))
    }
}
