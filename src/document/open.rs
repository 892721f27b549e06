//! The lexicon in the editor, with its history, its file and its live scores.

use super::edit::{Decision, Edit, Patch, Refusal};
use super::file::LexiconFile;
use super::job::{JobFailure, Runner};
use super::scores::Scores;
use crate::alternation::Scope;
use crate::lexicon::{Finder, Lexicon, SearchIndex};

/// Names a state of the lexicon. Undoing an edit brings back the revision from before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Revision(u64);

/// Names one spell of typing in one field. Its edits make one undo step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Typing(pub u64);

struct HistoryStep {
    name: String,
    patch: Patch,
    /// Where the patch leads.
    revision: Revision,
    typing: Option<Typing>,
}

pub struct Document {
    lexicon: Lexicon,
    file: Option<LexiconFile>,
    undo: Vec<HistoryStep>,
    redo: Vec<HistoryStep>,
    revision: Revision,
    newest: Revision,
    /// `None` for an import or a recovery, which is work worth keeping even before any edit.
    saved: Option<Revision>,
    scores: Scores,
    index: SearchIndex,
}

impl Document {
    pub fn new(lexicon: Lexicon, file: Option<LexiconFile>, runner: Runner) -> Self {
        let revision = Revision::default();
        let (undo, redo) = (Vec::new(), Vec::new());
        Self {
            index: SearchIndex::new(&lexicon),
            lexicon,
            file,
            undo,
            redo,
            revision,
            newest: revision,
            saved: Some(revision),
            scores: Scores::new(runner),
        }
    }

    pub fn unsaved(lexicon: Lexicon, file: Option<LexiconFile>, runner: Runner) -> Self {
        Self { saved: None, ..Self::new(lexicon, file, runner) }
    }

    pub fn lexicon(&self) -> &Lexicon {
        &self.lexicon
    }

    /// A snapshot to search.
    pub fn finder(&self) -> Finder {
        Finder::new(self.lexicon.clone(), self.index.clone())
    }

    pub fn file(&self) -> Option<&LexiconFile> {
        self.file.as_ref()
    }

    pub fn revision(&self) -> Revision {
        self.revision
    }

    pub fn is_modified(&self) -> bool {
        self.saved != Some(self.revision)
    }

    /// Saving runs on a snapshot, so the revision that was saved may no longer be the current one.
    pub fn mark_saved(&mut self, file: LexiconFile, revision: Revision) {
        (self.file, self.saved) = (Some(file), Some(revision));
    }

    pub fn scores(&self) -> &Scores {
        &self.scores
    }

    pub fn set_scope(&mut self, scope: Scope) {
        self.scores.set_scope(scope);
    }

    pub fn poll(&mut self) -> Result<(), JobFailure> {
        self.scores.poll(&self.lexicon)
    }

    pub fn apply(&mut self, edit: Edit, typing: Option<Typing>) -> Result<(), Refusal> {
        let name = edit.name();
        let patch = edit.apply(&mut self.lexicon)?;
        if patch.is_empty() {
            return Ok(());
        }
        self.follow(&patch);
        // The saved state must stay one that undo can reach.
        let may_join = typing.is_some() && self.redo.is_empty() && self.is_modified();
        match self.undo.last_mut() {
            Some(last) if may_join && last.typing == typing => last.patch.extend(patch),
            _ => self.undo.push(HistoryStep { name, patch, revision: self.revision, typing }),
        }
        self.redo.clear();
        self.newest.0 += 1;
        self.revision = self.newest;
        Ok(())
    }

    /// Brings what is derived from the lexicon up to date with the change that `patch` undoes.
    fn follow(&mut self, patch: &Patch) {
        let frames = patch.touched_frames(&self.lexicon);
        let words = frames.iter().filter_map(|frame| Some(&self.lexicon.entry(frame)?.word));
        self.index.update(&self.lexicon, &crate::text::sorted_set(words.chain(patch.touched_words())));
        if patch.bears_on_scores() {
            self.scores.touch(frames);
        }
    }

    pub fn undo_name(&self) -> Option<&str> {
        self.undo.last().map(|step| step.name.as_str())
    }

    pub fn redo_name(&self) -> Option<&str> {
        self.redo.last().map(|step| step.name.as_str())
    }

    /// Returns the decision that it took back, so that its card can be shown again.
    pub fn undo(&mut self) -> Option<Decision> {
        let step = self.undo.pop()?;
        let back = self.travel(step);
        self.redo.push_mut(back).patch.decision(&self.lexicon)
    }

    pub fn redo(&mut self) -> Option<Decision> {
        let step = self.redo.pop()?;
        let back = self.travel(step);
        self.undo.push_mut(back).patch.decision(&self.lexicon)
    }

    fn travel(&mut self, step: HistoryStep) -> HistoryStep {
        let patch = step.patch.apply(&mut self.lexicon);
        self.follow(&patch);
        HistoryStep {
            name: step.name,
            patch,
            revision: std::mem::replace(&mut self.revision, step.revision),
            typing: None,
        }
    }
}
