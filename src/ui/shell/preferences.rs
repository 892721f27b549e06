//! Keeping the preferences up to date with the open document.

use super::Editor;
use crate::ui::view::{Bookmark, Place, Preferences};
use std::path::PathBuf;

const RECENT_FILES: usize = 8;

impl Editor {
    /// The document's path as the preferences hold it.
    fn storable_path(&self) -> Option<PathBuf> {
        let path = std::path::absolute(&self.document.file()?.path).ok()?;
        // A path that is not Unicode cannot be stored, and would take all preferences with it.
        let is_unicode = path.to_str().is_some();
        is_unicode.then_some(path)
    }

    pub(super) fn remember_file(&mut self) {
        let Some(path) = self.storable_path() else { return };
        let recent = &mut self.preferences.recent;
        recent.retain(|other| *other != path);
        recent.insert(0, path);
        recent.truncate(RECENT_FILES);
    }

    /// A document that has no file leaves the last bookmark as it is.
    pub fn preferences_to_keep(&self) -> Preferences {
        let mut preferences = self.preferences.clone();
        if let Some(file) = self.storable_path() {
            let word = self.workspaces.open_word().cloned();
            preferences.bookmark = Some(Bookmark { file, workspace: self.workspaces.current_id(), word });
        }
        preferences
    }

    /// For a document that has just been opened.
    pub(super) fn go_to_bookmark(&mut self) {
        let Some(bookmark) = &self.preferences.bookmark else { return };
        if self.storable_path().as_ref() != Some(&bookmark.file) {
            return;
        }

        let lexicon = self.document.lexicon();
        if let Some(word) = &bookmark.word {
            self.workspaces.arrive(Place::Word(word.clone()), lexicon);
        }
        self.workspaces.arrive(Place::Workspace(bookmark.workspace), lexicon);
    }
}
