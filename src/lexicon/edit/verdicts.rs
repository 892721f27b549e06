//! Verdicts, and the folding that follows from them. None of these edits changes a flat frame.

use super::{Outcome, Transaction, refuse};
use crate::lexicon::{
    Alternation, Annotator, Body, Change, DerivedSlot, Entry, Fingerprint, FrameId, Label, Link, NamedType, Pattern,
    Status, Verdict,
};
use crate::text::Text;
use std::sync::Arc;

impl Transaction<'_> {
    pub(super) fn judge(&mut self, link: &Link, annotator: Annotator, label: Label, note: Option<Text>) -> Outcome {
        let (base, derived) = (self.frame(&link.base)?, self.frame(&link.derived)?);
        if !self.lexicon.fits(link) {
            return refuse("That mapping no longer fits the slots of the two frames.");
        }
        let mut verdicts = self.lexicon.verdicts_on(link).to_vec();
        let earlier = verdicts.extract_if(.., |verdict| verdict.annotator == annotator).next();
        let note = note.or(earlier.map(|verdict| verdict.note)).unwrap_or_default();
        verdicts.push(Verdict { annotator, label, note, seen: Fingerprint::of(&base, &derived, link.mapping) });
        verdicts.sort_by(|a, b| a.annotator.cmp(&b.annotator));
        self.change(Change::Verdicts(link.clone(), verdicts))?;
        if label.accepts() { self.fold_accepted(link) } else { self.release(link) }
    }

    pub(super) fn note_verdict(&mut self, link: &Link, annotator: &Annotator, note: &Text) -> Outcome {
        let mut verdicts = self.lexicon.verdicts_on(link).to_vec();
        match verdicts.iter_mut().find(|verdict| verdict.annotator == *annotator) {
            Some(verdict) => verdict.note = note.clone(),
            None => return refuse("A note belongs to a verdict. Give one first."),
        }
        self.change(Change::Verdicts(link.clone(), verdicts))
    }

    pub(super) fn reaffirm(&mut self, link: &Link) -> Outcome {
        let seen = Fingerprint::of(&self.frame(&link.base)?, &self.frame(&link.derived)?, link.mapping);
        let verdicts = self.lexicon.verdicts_on(link).iter().map(|verdict| Verdict { seen, ..verdict.clone() });
        self.change(Change::Verdicts(link.clone(), verdicts.collect()))
    }

    pub(super) fn withdraw(&mut self, link: &Link, annotator: &Annotator) -> Outcome {
        let mut verdicts = self.lexicon.verdicts_on(link).to_vec();
        verdicts.retain(|verdict| verdict.annotator != *annotator);
        self.change(Change::Verdicts(link.clone(), verdicts))?;
        if self.lexicon.label(link).is_some_and(Label::accepts) { self.fold_accepted(link) } else { self.release(link) }
    }

    pub(super) fn fold_unreviewed(&mut self, link: &Link) -> Outcome {
        let is_free = self.lexicon.status(link) == Status::Pending
            && self.lexicon.fits(link)
            && self.lexicon.folds_blocking(link).is_empty();
        if is_free { self.fold(link) } else { Ok(()) }
    }

    pub(super) fn detach(&mut self, id: &FrameId) -> Outcome {
        let Some(link) = self.lexicon.fold_of(id) else { return Ok(()) };
        let mut verdicts = self.lexicon.verdicts_on(&link).to_vec();
        verdicts.retain(|verdict| !verdict.label.accepts());
        self.change(Change::Verdicts(link.clone(), verdicts))?;
        self.release(&link)
    }

    /// An empty name leaves the type unnamed.
    pub(super) fn name_type(&mut self, pattern: Pattern, name: Text) -> Outcome {
        let mut settings = (**self.lexicon.settings()).clone();
        match settings.types.iter_mut().find(|named| named.pattern == pattern) {
            Some(named) => named.name = name,
            None => settings.types.push(NamedType { name, pattern }),
        }
        settings.types.retain(|named| !named.name.is_empty());
        self.change(Change::Settings(Arc::new(settings)))
    }

    pub(super) fn judged_links(&self, frame: &FrameId) -> Vec<Link> {
        self.lexicon.verdicts().keys().filter(|link| link.touches(frame)).cloned().collect()
    }

    /// Folds unless a reviewed fold is in the way. A person's verdict outranks the machine's folds.
    fn fold_accepted(&mut self, link: &Link) -> Outcome {
        if self.lexicon.is_folded(link) || self.lexicon.obstacle(link).is_some() {
            return Ok(());
        }
        for unreviewed in self.lexicon.folds_blocking(link) {
            self.unfold(&unreviewed.derived)?;
        }
        self.fold(link)
    }

    /// Unfolds the link if it is folded, which may clear the way for a cross-reference.
    fn release(&mut self, link: &Link) -> Outcome {
        if !self.lexicon.is_folded(link) {
            return Ok(());
        }
        self.unfold(&link.derived)?;
        self.fold_cross_references(&[link.derived.clone(), link.base.clone()])
    }

    pub(super) fn fold_cross_references(&mut self, freed: &[FrameId]) -> Outcome {
        for link in freed.iter().flat_map(|frame| self.judged_links(frame)).collect::<Vec<_>>() {
            if self.lexicon.status(&link) == Status::CrossReference {
                self.fold_accepted(&link)?;
            }
        }
        Ok(())
    }

    /// Stores the derived frame as its differences from the base.
    fn fold(&mut self, link: &Link) -> Outcome {
        let (base, derived) = (self.frame(&link.base)?, self.frame(&link.derived)?);
        let slots = link.mapping.pairs().map(|(from, to)| DerivedSlot {
            from,
            overrides: derived.arguments[to].overrides_of(&base.arguments[from]),
        });
        let body = Body::Derived(Alternation { base: base.id.clone(), slots: slots.collect() });
        let details = derived.details.overrides_of(&base.details);
        self.change(Change::entry(Entry { details, body, ..self.entry(&link.derived)? }))
    }

    pub(super) fn unfold(&mut self, id: &FrameId) -> Outcome {
        let frame = self.frame(id)?;
        let details = frame.details.overrides_of(&frame.word.defaults);
        self.change(Change::entry(Entry { details, body: Body::Base(frame.arguments), ..self.entry(id)? }))
    }
}
