//! Two values for one field, left by a merge.

use crate::text::Text;

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Conflict {
    /// Field names and the keys of records, from the top of the file.
    pub path: Vec<Text>,
    /// Each as the file writes it, and empty for none.
    pub ours: Text,
    pub theirs: Text,
    /// Why theirs was not taken, where only they had changed the value.
    #[serde(default, skip_serializing_if = "super::is_default")]
    pub reason: Text,
}
