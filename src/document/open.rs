//! The lexicon in the editor, with its history, its file and its live scores.

use super::file::LexiconFile;
use super::job::{JobFailure, Runner};
use super::scores::Scores;
use crate::alternation::Scope;
use crate::lexicon::{Decision, Edit, Finder, Lexicon, Patch, Refusal, SearchIndex};
use std::time::SystemTime;

/// Names a state of the lexicon. Undoing an edit brings back the revision from before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Revision(u64);

/// Names one spell of typing in one field. Its edits make one undo step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Typing(pub u64);

/// What the history says of one undo step.
#[derive(Clone)]
pub struct Deed {
    pub name: String,
    /// The word, link or class that it was done to, if it was one.
    pub subject: Option<String>,
    pub time: SystemTime,
}

impl std::fmt::Display for Deed {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.name)?;
        self.subject.iter().try_for_each(|subject| write!(f, " ({subject})"))
    }
}

struct HistoryStep {
    deed: Deed,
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
        let (name, subject) = (edit.name(), edit.subject(&self.lexicon));
        let patch = edit.apply(&mut self.lexicon)?;
        if patch.is_empty() {
            return Ok(());
        }
        self.follow(&patch);
        let deed = Deed { name, subject: subject.or_else(|| patch.subject(&self.lexicon)), time: SystemTime::now() };
        // The saved state must stay one that undo can reach.
        let may_join = typing.is_some() && self.redo.is_empty() && self.is_modified();
        match self.undo.last_mut() {
            Some(last) if may_join && last.typing == typing => {
                last.patch.extend(patch);
                last.deed = deed;
            }
            _ => self.undo.push(HistoryStep { deed, patch, revision: self.revision, typing }),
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
        self.index.update(&self.lexicon, &crate::lists::sorted_set(words.chain(patch.touched_words())));
        if patch.bears_on_scores() {
            self.scores.touch(frames);
        }
    }

    /// How many steps can be undone.
    pub fn steps_done(&self) -> usize {
        self.undo.len()
    }

    /// Those that can be redone too.
    pub fn step_count(&self) -> usize {
        self.undo.len() + self.redo.len()
    }

    /// Counted from 0 for the first edit.
    pub fn deed(&self, step: usize) -> Option<&Deed> {
        let undone = || self.redo.get(self.step_count().checked_sub(step + 1)?);
        self.undo.get(step).or_else(undone).map(|step| &step.deed)
    }

    pub fn next_undo(&self) -> Option<&Deed> {
        self.undo.last().map(|step| &step.deed)
    }

    pub fn next_redo(&self) -> Option<&Deed> {
        self.redo.last().map(|step| &step.deed)
    }

    /// After how many steps the lexicon is as its file has it, if the history still leads there.
    pub fn steps_saved(&self) -> Option<usize> {
        let before = self.undo.iter().map(|step| step.revision);
        let after = self.redo.iter().rev().map(|step| step.revision);
        before.chain([self.revision]).chain(after).position(|revision| Some(revision) == self.saved)
    }

    /// Undoes or redoes until this many steps are done.
    pub fn travel_to(&mut self, steps: usize) {
        (steps..self.steps_done()).for_each(|_| drop(self.undo()));
        (self.steps_done()..steps).for_each(|_| drop(self.redo()));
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
            deed: step.deed,
            patch,
            revision: std::mem::replace(&mut self.revision, step.revision),
            typing: None,
        }
    }
}
