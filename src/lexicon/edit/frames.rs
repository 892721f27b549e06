//! Edits to whole frames.

use super::{Outcome, Step, Transaction, frame_is_gone, refuse};
use crate::lexicon::{
    Annotator, Argument, Body, Change, DetailValue, Details, Entry, FrameId, Label, Link, MOST_SLOTS, Mapping,
    SlotChange, SlotNumbers, WordId,
};

impl Transaction<'_> {
    fn insert_entry(&mut self, entry: Entry, after: Option<&FrameId>) -> Outcome {
        if self.lexicon.entry(&entry.id).is_some() {
            return refuse("That frame is in the lexicon already.");
        }
        let mut word = self.word(&entry.word)?;
        let place = word.frames.iter().position(|frame| Some(frame) == after);
        word.frames.insert(place.map_or(word.frames.len(), |place| place + 1), entry.id.clone());
        self.change(Change::word(word))?;
        self.change(Change::entry(entry))
    }

    pub(super) fn add_sense(&mut self, word: &WordId, frame: FrameId) -> Outcome {
        self.add_frame(word, frame.clone(), &self.word(word)?.defaults, Vec::new())?;
        self.add_argument(&frame)
    }

    pub(super) fn add_frame(
        &mut self,
        word: &WordId,
        id: FrameId,
        details: &Details,
        arguments: Vec<Argument>,
    ) -> Outcome {
        if arguments.len() > MOST_SLOTS {
            return refuse(format!("A frame has at most {MOST_SLOTS} arguments."));
        }
        let details = details.overrides_of(&self.word(word)?.defaults);
        self.insert_entry(
            Entry {
                id,
                word: word.clone(),
                slot_numbers: SlotNumbers::default(),
                details,
                body: Body::Base(arguments.into()),
            },
            None,
        )
    }

    pub(super) fn add_alternation(
        &mut self,
        base: &FrameId,
        changes: Vec<SlotChange>,
        word: &WordId,
        frame: FrameId,
        annotator: Annotator,
    ) -> Outcome {
        if self.entry(base)?.alternation().is_some() {
            return refuse("A derived frame cannot be a base. Add the alternation to its base, or unfold it first.");
        }
        let (base, word) = (self.frame(base)?, self.word(word)?);
        if changes.len() != base.arguments.len() {
            return refuse("That type does not fit the slots of this frame.");
        }
        let mut slots: Vec<(usize, Argument)> = Vec::new();
        for ((from, argument), change) in base.arguments.iter().enumerate().zip(changes) {
            match change {
                SlotChange::Deleted(_) => {}
                SlotChange::Kept(_) => slots.push((from, argument.clone())),
                SlotChange::Changed(_, markers) => slots.push((from, Argument { markers, ..argument.clone() })),
            }
        }
        let language = self.lexicon.settings().language_of(&word);
        slots.sort_by_key(|(_, argument)| language.marker_rank(&argument.markers));
        let (sources, arguments): (Vec<_>, Vec<_>) = slots.into_iter().unzip();
        // The base's sentences show the base's markers, so they cannot serve the new frame.
        let details = Details { sentences: Vec::new(), ..base.details };
        let entry = Entry {
            id: frame.clone(),
            word: word.id,
            slot_numbers: SlotNumbers::default(),
            details: details.overrides_of(&word.defaults),
            body: Body::Base(arguments.into()),
        };
        self.insert_entry(entry, Some(&base.id))?;
        let link = Link { base: base.id, derived: frame, mapping: Mapping::from_sources(sources) };
        self.judge(&link, annotator, Label::Ok, None)
    }

    pub(super) fn duplicate_frame(&mut self, id: &FrameId, copy: FrameId) -> Outcome {
        let word = self.entry(id)?.word;
        self.copy_frames(&[(id, copy)], &word)
    }

    /// A copy of a derived frame derives from the copy of its base if there is one, or else from the same base.
    pub(super) fn copy_frames(&mut self, copies: &[(&FrameId, FrameId)], word: &WordId) -> Outcome {
        for (id, copy) in copies {
            let mut entry = Entry { id: copy.clone(), word: word.clone(), ..self.entry(id)? };
            if let Body::Derived(alternation) = &mut entry.body
                && let Some((_, base)) = copies.iter().find(|(original, _)| **original == alternation.base)
            {
                alternation.base = base.clone();
            }
            self.insert_entry(entry, Some(id))?;
        }
        Ok(())
    }

    pub(super) fn move_frame(&mut self, id: &FrameId, step: Step) -> Outcome {
        let mut word = self.word(&self.entry(id)?.word)?;
        if let Some(place) = word.frames.iter().position(|frame| frame == id)
            && let Some(next) = step.neighbour(place, word.frames.len())
        {
            word.frames.swap(place, next);
        }
        self.change(Change::word(word))
    }

    /// Frames derived from it become senses of their own, with nothing lost.
    pub(super) fn delete_frame(&mut self, id: &FrameId) -> Outcome {
        let entry = self.entry(id)?;
        let mut freed = self.lexicon.derived_from(id).to_vec();
        freed.iter().try_for_each(|derived| self.unfold(derived))?;
        freed.extend(entry.alternation().map(|alternation| alternation.base.clone()));
        for link in self.judged_links(id) {
            self.change(Change::Verdicts(link, Vec::new()))?;
        }
        let marks = self.lexicon.real_differences().iter().filter(|mark| !mark.frames.contains(id));
        self.change(Change::RealDifferences(marks.cloned().collect()))?;
        let mut word = self.word(&entry.word)?;
        word.frames.retain(|frame| frame != id);
        self.change(Change::word(word))?;
        self.change(Change::Entry(id.clone(), None))?;
        self.fold_cross_references(&freed)
    }

    pub(super) fn set_detail(&mut self, id: &FrameId, value: DetailValue) -> Outcome {
        let mut entry = self.entry(id)?;
        let inherited = self.lexicon.inherited_details(&entry).ok_or_else(frame_is_gone)?;
        entry.details.set(value, &inherited);
        self.change(Change::entry(entry))
    }
}
