//! Verdicts and notes on links, and marks on problems. A verdict that accepts a link folds it.

use super::transaction::{Outcome, Transaction, frame_is_gone, refuse};
use crate::lexicon::{Annotator, Change, Fingerprint, FrameId, Label, Link, RealDifference, Verdict, join_notes};
use crate::text::Text;

impl Transaction<'_> {
    pub(super) fn judge(&mut self, link: &Link, annotator: Annotator, label: Label, note: Option<Text>) -> Outcome {
        let base = self.frame(&link.base)?;
        let derived = self.frame(&link.derived)?;
        if !self.lexicon.fits(link) {
            return refuse("That mapping no longer fits the slots of the two frames.");
        }

        let note = match note {
            Some(note) => join_notes(&note, self.lexicon.pending_note(link, &annotator)),
            None => self.lexicon.note(link, &annotator).into(),
        };
        let mut pending_notes = self.lexicon.pending_notes_on(link).to_vec();
        pending_notes.retain(|pending| pending.annotator != annotator);
        self.change(Change::PendingNotes(link.clone(), pending_notes));

        let mut verdicts = self.lexicon.verdicts_on(link).to_vec();
        verdicts.retain(|earlier| earlier.annotator != annotator);
        verdicts.push(Verdict { annotator, label, note, seen: Fingerprint::of(&base, &derived, link.mapping) });
        verdicts.sort_by(|a, b| a.annotator.cmp(&b.annotator));
        self.change(Change::Verdicts(link.clone(), verdicts));

        if label.accepts() { self.fold_accepted(link) } else { self.unfold_link(link) }
    }

    pub(super) fn note_link(&mut self, link: &Link, annotator: &Annotator, note: Text) -> Outcome {
        if self.lexicon.frames_of(link).is_none() {
            return Err(frame_is_gone());
        }
        self.change(self.lexicon.change_to_set_note(link, annotator, note));
        Ok(())
    }

    pub(super) fn add_note(&mut self, link: &Link, annotator: &Annotator, note: &str) {
        self.change(self.lexicon.change_to_add_note(link, annotator, note));
    }

    pub(super) fn reaffirm(&mut self, link: &Link) -> Outcome {
        let seen = Fingerprint::of(&self.frame(&link.base)?, &self.frame(&link.derived)?, link.mapping);
        let verdicts = self.lexicon.verdicts_on(link).iter().map(|verdict| Verdict { seen, ..verdict.clone() });
        self.change(Change::Verdicts(link.clone(), verdicts.collect()));
        Ok(())
    }

    pub(super) fn withdraw(&mut self, link: &Link, annotator: &Annotator) -> Outcome {
        self.remove_verdicts(link, |verdict| verdict.annotator == *annotator);

        if self.lexicon.label(link).is_some_and(Label::accepts) {
            self.fold_accepted(link)
        } else {
            self.unfold_link(link)
        }
    }

    /// Takes back every verdict that accepted the link that a frame is folded along, and unfolds it.
    pub(super) fn withdraw_acceptance(&mut self, id: &FrameId) -> Outcome {
        let Some(link) = self.lexicon.fold_of(id) else { return Ok(()) };
        self.remove_verdicts(&link, |verdict| verdict.label.accepts());
        self.unfold_link(&link)
    }

    /// Their notes stay as pending ones, unless a frame is gone and no card could show them.
    fn remove_verdicts(&mut self, link: &Link, is_removed: impl Fn(&Verdict) -> bool) {
        let (removed, kept): (Vec<_>, Vec<_>) = self.lexicon.verdicts_on(link).iter().cloned().partition(is_removed);
        self.change(Change::Verdicts(link.clone(), kept));

        if self.lexicon.frames_of(link).is_some() {
            for verdict in removed {
                self.add_note(link, &verdict.annotator, &verdict.note);
            }
        }
    }

    pub(super) fn mark_difference(&mut self, difference: RealDifference) {
        self.change(Change::RealDifferences(self.lexicon.real_differences().update(difference)));
    }

    pub(super) fn unmark_difference(&mut self, difference: &RealDifference) {
        self.change(Change::RealDifferences(self.lexicon.real_differences().without(difference)));
    }

    pub(super) fn judged_links(&self, frame: &FrameId) -> Vec<Link> {
        self.lexicon.verdicts().keys().filter(|link| link.touches(frame)).cloned().collect()
    }

    /// The frame's links that have pending notes.
    pub(super) fn noted_links(&self, frame: &FrameId) -> Vec<Link> {
        self.lexicon.pending_notes().keys().filter(|link| link.touches(frame)).cloned().collect()
    }
}
