//! What is remembered between runs. egui itself keeps the theme, the zoom and the sizes of the window and its panels.

use super::editor::Editor;
use super::navigation::{Place, Workspace};
use crate::lexicon::{Annotator, WordId};
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

const RECENT_FILES: usize = 8;

#[derive(Clone, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub annotator: Annotator,
    /// The latest first.
    pub recent: Vec<PathBuf>,
    pub hides_tour: bool,
    bookmark: Option<Bookmark>,
}

/// Where the user was when the window closed.
#[derive(Clone, Serialize, Deserialize)]
struct Bookmark {
    file: PathBuf,
    workspace: Workspace,
    word: Option<WordId>,
}

impl Default for Preferences {
    fn default() -> Self {
        Self { annotator: Annotator::unnamed(), recent: Vec::new(), hides_tour: false, bookmark: None }
    }
}

impl Editor {
    /// A path that is not Unicode cannot be stored, and would take all preferences with it.
    fn whole_path(&self) -> Option<PathBuf> {
        std::path::absolute(&self.document.file()?.path).ok().filter(|path| path.to_str().is_some())
    }

    pub(super) fn remember_file(&mut self) {
        if let Some(path) = self.whole_path() {
            let recent = &mut self.preferences.recent;
            recent.retain(|other| *other != path);
            recent.insert(0, path);
            recent.truncate(RECENT_FILES);
        }
    }

    pub(super) fn preferences_to_keep(&self) -> Preferences {
        let (workspace, word) = (self.workspaces.current, self.workspaces.lexicon.word().cloned());
        let bookmark = self.whole_path().map(|file| Bookmark { file, workspace, word });
        Preferences { bookmark: bookmark.or(self.preferences.bookmark.clone()), ..self.preferences.clone() }
    }

    /// For a document that has just been opened.
    pub(super) fn go_to_bookmark(&mut self) {
        let path = self.whole_path();
        if let Some(Bookmark { workspace, word, .. }) =
            self.preferences.bookmark.clone().filter(|mark| Some(&mark.file) == path.as_ref())
        {
            for place in word.map(Place::Word).into_iter().chain([Place::Workspace(workspace)]) {
                self.workspaces.arrive(place, self.document.lexicon());
            }
        }
    }
}
