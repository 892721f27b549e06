//! Folding a derived frame under its base, and unfolding it. Neither changes a flat frame.

use super::transaction::{Outcome, Transaction};
use crate::lexicon::{Alternation, Body, Change, Entry, FrameId, Link, Status};

impl Transaction<'_> {
    /// As in the paper, it makes no chains.
    pub(super) fn fold_unreviewed(&mut self, links: &[Link]) -> Outcome {
        for link in links {
            let is_free = self.lexicon.status(link) == Status::Pending
                && self.lexicon.fits(link)
                && !self.lexicon.meets_a_fold(link);
            if is_free {
                self.fold(link)?;
            }
        }
        Ok(())
    }

    /// Folds unless a reviewed fold is in the way. A person's verdict outranks the machine's folds.
    pub(super) fn fold_accepted(&mut self, link: &Link) -> Outcome {
        if self.lexicon.is_folded(link) || self.lexicon.obstacle(link).is_some() {
            return Ok(());
        }

        // Folding replaces an unreviewed base. A cycle has to be broken first.
        let mut cycle = self.lexicon.cycle_with(link).into_iter();
        if let Some(unreviewed) = cycle.find(|fold| self.lexicon.status(fold) == Status::Unreviewed) {
            self.unfold(&unreviewed.derived)?;
        }
        self.fold(link)
    }

    /// Unfolds the link if it is folded, which may clear the way for a cross-reference.
    pub(super) fn unfold_link(&mut self, link: &Link) -> Outcome {
        if !self.lexicon.is_folded(link) {
            return Ok(());
        }

        // The frame can now take another base, and those above it can derive from it with no cycle.
        let mut freed = vec![link.derived.clone()];
        freed.extend(self.lexicon.ancestors(&link.derived).cloned());
        self.unfold(&link.derived)?;
        self.fold_cross_references(&freed)
    }

    /// Folds the accepted links of these frames that were only waiting for another fold to go.
    pub(super) fn fold_cross_references(&mut self, freed: &[FrameId]) -> Outcome {
        let links: Vec<Link> = freed.iter().flat_map(|frame| self.judged_links(frame)).collect();
        for link in links {
            if self.lexicon.status(&link) == Status::CrossReference {
                self.fold_accepted(&link)?;
            }
        }
        Ok(())
    }

    /// Stores the derived frame as its differences from the base.
    fn fold(&mut self, link: &Link) -> Outcome {
        let base = self.frame(&link.base)?;
        let derived = self.frame(&link.derived)?;

        let slots = derived.slots_under(&base, link.mapping);
        let body = Body::Derived(Alternation { base: base.id.clone(), slots });
        let details = derived.details.overrides_of(&base.details);
        self.change(Change::entry(Entry { details, body, ..self.entry(&link.derived)? }));
        Ok(())
    }

    /// Stores the frame whole again.
    pub(super) fn unfold(&mut self, id: &FrameId) -> Outcome {
        let frame = self.frame(id)?;
        let details = frame.details.overrides_of(&frame.word.defaults);
        self.change(Change::entry(Entry { details, body: Body::Base(frame.arguments), ..self.entry(id)? }));
        Ok(())
    }
}
