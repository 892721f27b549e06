//! An approved frame that an edit changes becomes a draft again.
//!
//! The flat frames before and after are compared, so no kind of edit needs code of its own for this.

use super::transaction::Transaction;
use crate::lexicon::{Change, Edit, FrameStatus, Lexicon};

impl Edit {
    /// `lexicon` is as before the edit.
    pub fn may_reopen(&self, lexicon: &Lexicon) -> bool {
        match self {
            // A whole lexicon comes with its own statuses: a merge has already reopened what neither side approved.
            Self::Replace(_) => false,
            // Another name for the same thing says nothing new about any sense.
            Self::PutField { .. } => false,
            Self::Rename(renaming) => renaming.joins_two(lexicon),
            _ => true,
        }
    }
}

impl Transaction<'_> {
    pub(super) fn reopen_changed_frames(&mut self) {
        let mut approved = self.undo.touched_frames(self.lexicon);
        approved.retain(|frame| self.lexicon.is_approved(frame));
        if approved.is_empty() {
            return;
        }

        let mut before = self.lexicon.clone();
        self.undo.clone().apply(&mut before);
        for id in approved {
            // One that the edit itself approves is approved as it now reads.
            if before.is_approved(&id)
                && let (Some(old), Some(new)) = (before.frame(&id), self.lexicon.frame(&id))
                && !new.reads_as(&old)
                && let Some(entry) = self.lexicon.entry(&id)
            {
                self.change(Change::entry(entry.with_status(FrameStatus::Draft)));
                self.undo.reopened.push(id);
            }
        }
    }
}
