//! The steps that can be undone and redone, and which state of the lexicon is the saved one.

use crate::lexicon::{FrameId, Lexicon, Patch};
use crate::lists::union;
use crate::text::counted;
use std::time::SystemTime;

/// Names a state of the lexicon. Undoing an edit brings back the revision from before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Revision(u64);

/// Names one spell of typing in one field. Its edits make one undo step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Typing(pub u64);

/// What the history says of one undo step.
#[derive(Clone)]
pub struct StepSummary {
    pub name: String,
    /// The word, link or class that it was done to, if it was one.
    pub subject: Option<String>,
    /// The approved frames that it made drafts again.
    pub reopened: Vec<FrameId>,
    pub time: SystemTime,
}

impl std::fmt::Display for StepSummary {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.subject {
            Some(subject) => write!(f, "{} ({subject})", self.name)?,
            None => f.write_str(&self.name)?,
        }
        if !self.reopened.is_empty() {
            write!(f, ", which reopened {}", counted(self.reopened.len(), "sense"))?;
        }
        Ok(())
    }
}

struct UndoStep {
    summary: StepSummary,
    patch: Patch,
    /// Where the patch leads.
    revision: Revision,
    typing: Option<Typing>,
}

#[derive(Default)]
pub struct History {
    undo: Vec<UndoStep>,
    redo: Vec<UndoStep>,
    revision: Revision,
    newest: Revision,
    /// `None` for an import or a recovery, which is work worth keeping even before any edit.
    saved: Option<Revision>,
}

impl History {
    pub fn revision(&self) -> Revision {
        self.revision
    }

    pub fn is_modified(&self) -> bool {
        self.saved != Some(self.revision)
    }

    /// `None` if the file is as no revision.
    pub(super) fn mark_saved(&mut self, revision: Option<Revision>) {
        self.saved = revision;
    }

    /// Records an edit that has been made. `patch` undoes it.
    pub(super) fn record(&mut self, summary: StepSummary, patch: Patch, typing: Option<Typing>) {
        // The saved state must stay one that undo can reach.
        let may_join = typing.is_some() && self.redo.is_empty() && self.is_modified();
        match self.undo.last_mut() {
            Some(last) if may_join && last.typing == typing => {
                last.patch.extend(patch);
                last.summary = StepSummary { reopened: union(&last.summary.reopened, &summary.reopened), ..summary };
            }
            _ => self.undo.push(UndoStep { summary, patch, revision: self.revision, typing }),
        }

        self.redo.clear();
        self.newest.0 += 1;
        self.revision = self.newest;
    }

    /// Returns the patch that would redo the step.
    pub(super) fn undo(&mut self, lexicon: &mut Lexicon) -> Option<&Patch> {
        let step = self.undo.pop()?;
        let inverse = self.take_step(step, lexicon);
        Some(&self.redo.push_mut(inverse).patch)
    }

    /// Returns the patch that would undo the step again.
    pub(super) fn redo(&mut self, lexicon: &mut Lexicon) -> Option<&Patch> {
        let step = self.redo.pop()?;
        let inverse = self.take_step(step, lexicon);
        Some(&self.undo.push_mut(inverse).patch)
    }

    fn take_step(&mut self, step: UndoStep, lexicon: &mut Lexicon) -> UndoStep {
        UndoStep {
            summary: step.summary,
            patch: step.patch.apply(lexicon),
            revision: std::mem::replace(&mut self.revision, step.revision),
            typing: None,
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
    pub fn summary(&self, step: usize) -> Option<&StepSummary> {
        let found = match step.checked_sub(self.undo.len()) {
            None => self.undo.get(step),
            Some(ahead) => self.redo.iter().nth_back(ahead),
        };
        Some(&found?.summary)
    }

    pub fn next_undo(&self) -> Option<&StepSummary> {
        self.undo.last().map(|step| &step.summary)
    }

    pub fn next_redo(&self) -> Option<&StepSummary> {
        self.redo.last().map(|step| &step.summary)
    }

    /// After how many steps the lexicon is as its file has it, if the history still leads there.
    pub fn steps_saved(&self) -> Option<usize> {
        let before = self.undo.iter().map(|step| step.revision);
        let after = self.redo.iter().rev().map(|step| step.revision);
        before.chain([self.revision]).chain(after).position(|revision| Some(revision) == self.saved)
    }
}
