//! What is remembered between runs. egui itself keeps the theme, the zoom and the sizes of the window and its panels.

use super::WorkspaceId;
use crate::lexicon::{Annotator, WordId};
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

#[derive(Clone, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub annotator: Annotator,
    /// The latest first.
    pub recent: Vec<PathBuf>,
    pub hides_guide: bool,
    pub bookmark: Option<Bookmark>,
}

/// Where the user was when the window closed.
#[derive(Clone, Serialize, Deserialize)]
pub struct Bookmark {
    pub file: PathBuf,
    pub workspace: WorkspaceId,
    pub word: Option<WordId>,
}

impl Default for Preferences {
    fn default() -> Self {
        Self { annotator: Annotator::unnamed(), recent: Vec::new(), hides_guide: false, bookmark: None }
    }
}
