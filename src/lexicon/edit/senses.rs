//! Splitting a sense in two, and merging two into one.

use super::arguments::MovedLink;
use super::transaction::{Outcome, Transaction, refuse};
use crate::lexicon::{
    ArgumentField, Body, Change, DetailField, Division, Frame, FrameId, FrameStatus, Link, Mapping, SensePart, Status,
};
use crate::lists::union;

impl Transaction<'_> {
    /// Sets the fields in which the stored frame differs. It must have as many arguments.
    pub(super) fn set_frame(&mut self, wanted: &Frame) -> Outcome {
        let now = self.frame(&wanted.id)?;
        if now.details != wanted.details {
            // Classes bring their own concepts along, so they come after the concepts.
            let others = DetailField::ALL.iter().copied().filter(|&field| field != DetailField::Classes);
            for field in others.chain([DetailField::Classes]) {
                if now.details.get(field) != wanted.details.get(field) {
                    self.set_detail(&wanted.id, wanted.details.get(field))?;
                }
            }
        }

        for (slot, (old, new)) in now.arguments.iter().zip(wanted.arguments.iter()).enumerate() {
            for &field in ArgumentField::ALL.iter().filter(|&&field| old != new && old.get(field) != new.get(field)) {
                self.set_argument(&wanted.id, slot, new.get(field))?;
            }
        }
        Ok(())
    }

    pub(super) fn split_sense(&mut self, id: &FrameId, new: FrameId, division: &Division) -> Outcome {
        let old = self.frame(id)?;
        self.duplicate_frame(id, new.clone())?;

        for part in &division.only_new {
            if let SensePart::Alternation(derived) = part
                && let Some(link) = self.lexicon.fold_of(derived).filter(|link| link.base == *id)
            {
                let mut entry = self.entry(derived)?;
                if let Body::Derived(alternation) = &mut entry.body {
                    alternation.base = new.clone();
                }
                self.change(Change::entry(entry));
                self.move_links(vec![MovedLink { new: Link { base: new.clone(), ..link.clone() }, old: link }]);
            }
        }

        // Nothing tells how the uses that were counted divide between the two.
        let mut copy = self.frame(&new)?.without(&division.only_old);
        copy.details.frequency = 0;
        self.set_frame(&copy)?;
        self.set_frame(&old.without(&division.only_new))
    }

    pub(super) fn merge_senses(&mut self, kept: &FrameId, other: &FrameId, mapping: Mapping) -> Outcome {
        let (own, others) = (self.frame(kept)?, self.frame(other)?);
        let (valency, other_valency) = (own.arguments.len(), others.arguments.len());
        if kept == other {
            return refuse("A sense cannot be merged with itself.");
        }
        if !mapping.fits(valency, other_valency) || (0..other_valency).any(|slot| mapping.is_merged(slot)) {
            return refuse("Each argument can be merged with only one of the other sense.");
        }

        let added = mapping.added(other_valency).zip(valency..);
        let places = added.fold(mapping.inverse(), |places, (slot, place)| places.with(slot, place));
        let links = self.links_to_hand_over(other, kept, places);
        for derived in self.lexicon.derived_from(other).to_vec() {
            self.unfold(&derived)?;
        }

        let merged = own.merged_with(&others, mapping);
        for (slot, argument) in merged.arguments.iter().enumerate().skip(valency) {
            self.insert_argument(kept, slot, argument.clone())?;
        }
        self.set_frame(&merged)?;
        if own.details.status == FrameStatus::Approved && !self.lexicon.is_approved(kept) {
            self.undo.reopened.push(kept.clone());
        }

        let new_links: Vec<Link> = links.iter().map(|link| link.new.clone()).collect();
        self.move_links(links);
        for link in &new_links {
            if self.lexicon.status(link) == Status::Pending {
                self.fold_unreviewed(std::slice::from_ref(link))?;
            } else if self.lexicon.status(link) == Status::CrossReference {
                self.fold_accepted(link)?;
            }
        }

        self.hand_over_subsenses_and_tests(&others, kept)?;
        self.delete_frame(other)
    }

    /// The folds of `other`, and then its cross-references. `places` says where each of its slots is in `kept`.
    fn links_to_hand_over(&self, other: &FrameId, kept: &FrameId, places: Mapping) -> Vec<MovedLink> {
        let folded = self.lexicon.derived_from(other).iter().chain([other]);
        let folds: Vec<Link> = folded.filter_map(|frame| self.lexicon.fold_of(frame)).collect();
        let mut accepted = self.judged_links(other);
        accepted.retain(|link| self.lexicon.status(link).is_accepted());

        let moved = |old: Link| {
            let pairs = old.mapping.pairs();
            let new = if old.base == *other {
                let pairs = pairs.filter_map(|(from, to)| Some((places.target(from)?, to)));
                Link { base: kept.clone(), derived: old.derived.clone(), mapping: Mapping::from_pairs(pairs) }
            } else {
                let pairs = pairs.filter_map(|(from, to)| Some((from, places.target(to)?)));
                Link { base: old.base.clone(), derived: kept.clone(), mapping: Mapping::from_pairs(pairs) }
            };
            MovedLink { old, new }
        };
        union(&folds, &accepted).into_iter().filter(|link| !link.touches(kept)).map(moved).collect()
    }

    /// With their verdicts and their notes.
    fn move_links(&mut self, links: Vec<MovedLink>) {
        let mut notes = Vec::new();
        for MovedLink { old, new } in &links {
            notes.extend(self.lexicon.pending_notes_on(old).iter().map(|pending| (new.clone(), pending.clone())));
            notes.extend(self.lexicon.pending_notes_on(new).iter().map(|pending| (new.clone(), pending.clone())));
            self.change(Change::PendingNotes(old.clone(), Vec::new()));
            self.change(Change::PendingNotes(new.clone(), Vec::new()));
        }

        self.move_verdicts(links);
        for (link, pending) in notes {
            self.add_note(&link, &pending.annotator, &pending.note);
        }
    }

    fn hand_over_subsenses_and_tests(&mut self, other: &Frame, kept: &FrameId) -> Outcome {
        let word = &other.word;
        if word.frames.contains(kept) && !word.is_below(kept, &other.id) {
            for subsense in word.senses_under(Some(&other.id)) {
                self.nest_sense(subsense.clone(), Some(kept.clone()))?;
            }
        }

        let mut grammar = self.lexicon.grammar().clone();
        for test in grammar.tests.iter_mut().filter(|test| test.frame == other.id) {
            test.frame = kept.clone();
        }
        self.change(Change::Grammar(grammar.into()));
        Ok(())
    }
}
