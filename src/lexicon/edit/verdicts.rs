//! Verdicts on links, and marks on problems. A verdict that accepts a link folds it.

use super::transaction::{Outcome, Transaction, refuse};
use crate::lexicon::{Annotator, Change, Fingerprint, FrameId, Label, Link, RealDifference, Verdict};
use crate::text::Text;

impl Transaction<'_> {
    pub(super) fn judge(&mut self, link: &Link, annotator: Annotator, label: Label, note: Option<Text>) -> Outcome {
        let base = self.frame(&link.base)?;
        let derived = self.frame(&link.derived)?;
        if !self.lexicon.fits(link) {
            return refuse("That mapping no longer fits the slots of the two frames.");
        }

        let mut verdicts = self.lexicon.verdicts_on(link).to_vec();
        let earlier = verdicts.extract_if(.., |verdict| verdict.annotator == annotator).next();
        let note = note.or(earlier.map(|verdict| verdict.note)).unwrap_or_default();
        verdicts.push(Verdict { annotator, label, note, seen: Fingerprint::of(&base, &derived, link.mapping) });
        verdicts.sort_by(|a, b| a.annotator.cmp(&b.annotator));
        self.change(Change::Verdicts(link.clone(), verdicts));

        if label.accepts() { self.fold_accepted(link) } else { self.unfold_link(link) }
    }

    pub(super) fn note_verdict(&mut self, link: &Link, annotator: &Annotator, note: Text) -> Outcome {
        let mut verdicts = self.lexicon.verdicts_on(link).to_vec();
        match verdicts.iter_mut().find(|verdict| verdict.annotator == *annotator) {
            Some(verdict) => verdict.note = note,
            None => return refuse("A note belongs to a verdict. Give one first."),
        }
        self.change(Change::Verdicts(link.clone(), verdicts));
        Ok(())
    }

    pub(super) fn reaffirm(&mut self, link: &Link) -> Outcome {
        let seen = Fingerprint::of(&self.frame(&link.base)?, &self.frame(&link.derived)?, link.mapping);
        let verdicts = self.lexicon.verdicts_on(link).iter().map(|verdict| Verdict { seen, ..verdict.clone() });
        self.change(Change::Verdicts(link.clone(), verdicts.collect()));
        Ok(())
    }

    pub(super) fn withdraw(&mut self, link: &Link, annotator: &Annotator) -> Outcome {
        let mut verdicts = self.lexicon.verdicts_on(link).to_vec();
        verdicts.retain(|verdict| verdict.annotator != *annotator);
        self.change(Change::Verdicts(link.clone(), verdicts));

        if self.lexicon.label(link).is_some_and(Label::accepts) {
            self.fold_accepted(link)
        } else {
            self.unfold_link(link)
        }
    }

    /// Takes back every verdict that accepted the link that a frame is folded along, and unfolds it.
    pub(super) fn withdraw_acceptance(&mut self, id: &FrameId) -> Outcome {
        let Some(link) = self.lexicon.fold_of(id) else { return Ok(()) };
        let mut verdicts = self.lexicon.verdicts_on(&link).to_vec();
        verdicts.retain(|verdict| !verdict.label.accepts());
        self.change(Change::Verdicts(link.clone(), verdicts));
        self.unfold_link(&link)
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
}
