//! Keeping the preferences up to date with the open document.

use super::Editor;
use crate::ui::view::{Bookmark, Place, Preferences};
use std::path::PathBuf;

const RECENT_FILES: usize = 8;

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

    pub fn preferences_to_keep(&self) -> Preferences {
        let (workspace, word) = (self.workspaces.current_id(), self.workspaces.open_word().cloned());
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
