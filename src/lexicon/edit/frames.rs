//! Edits to whole frames.

use super::Step;
use super::transaction::{Outcome, Transaction, frame_is_gone, refuse};
use crate::lexicon::{
    Annotator, Argument, Body, Change, Comment, DetailValue, Details, Entry, FrameId, Label, Link, MOST_SLOTS,
    PlannedSlot, SlotNumbers, Word, WordId, are_distinct_slots,
};
use crate::lists::union;

/// A frame to copy, and the id that its copy gets.
pub(super) struct FrameCopy<'a> {
    pub original: &'a FrameId,
    pub id: FrameId,
}

impl Transaction<'_> {
    fn insert_entry(&mut self, entry: Entry, after: Option<&FrameId>) -> Outcome {
        if self.lexicon.entry(&entry.id).is_some() {
            return refuse("That frame is in the lexicon already.");
        }

        let mut word = self.word(&entry.word)?;
        let place = word.frames.iter().position(|frame| Some(frame) == after);
        word.frames.insert(place.map_or(word.frames.len(), |place| place + 1), entry.id.clone());
        // It is of one level with the frame that it follows.
        let parent = after.and_then(|after| word.parent_sense(after)).cloned();
        word.set_parent_sense(entry.id.clone(), parent);
        word.sort_frames();
        self.change(Change::word(word));
        self.change(Change::entry(entry));
        Ok(())
    }

    /// It starts with the part of speech that the word's last sense states.
    pub(super) fn add_sense(&mut self, word: &WordId, frame: FrameId) -> Outcome {
        let Word { defaults: mut details, frames, .. } = self.word(word)?;
        if let Some(last) = frames.last() {
            details.part_of_speech = self.frame(last)?.details.part_of_speech;
        }

        self.add_frame(word, frame.clone(), &details, Vec::new())?;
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

        let entry = base_entry(id, &self.word(word)?, details, arguments);
        self.insert_entry(entry, None)
    }

    pub(super) fn add_alternation(
        &mut self,
        base: &FrameId,
        mut slots: Vec<PlannedSlot>,
        word: &WordId,
        frame: FrameId,
        annotator: Annotator,
    ) -> Outcome {
        let base = self.frame(base)?;
        let word = self.word(word)?;
        if slots.len() > MOST_SLOTS {
            return refuse(format!("A frame has at most {MOST_SLOTS} arguments."));
        }
        let sources: Vec<usize> = slots.iter().flat_map(|slot| &slot.sources).copied().collect();
        if !are_distinct_slots(&sources, base.arguments.len()) {
            return refuse("That type does not fit the slots of this frame.");
        }

        // Where the language gives its markers no order, the base frame shows one.
        let language = self.lexicon.settings().language_of(&word);
        slots.sort_by_key(|slot| {
            let place_in_base = base.arguments.iter().position(|argument| argument.marker_set() == slot.markers);
            (language.marker_rank(&slot.markers), place_in_base.or(slot.sources.first().copied()).unwrap_or(MOST_SLOTS))
        });
        let arguments = slots.iter().map(|slot| slot.argument(&base.arguments)).collect();

        // The base's sentences show the base's markers, so they cannot serve the new frame.
        let status = base.details.status.of_copy();
        let details = Details { sentences: Vec::new(), status, comments: Vec::new(), ..base.details };
        self.insert_entry(base_entry(frame.clone(), &word, &details, arguments), Some(&base.id))?;

        let link = Link { base: base.id, derived: frame, mapping: PlannedSlot::mapping(&slots) };
        self.judge(&link, annotator, Label::Ok, None)
    }

    pub(super) fn duplicate_frame(&mut self, id: &FrameId, copy: FrameId) -> Outcome {
        let word = self.entry(id)?.word;
        self.copy_frames(&[FrameCopy { original: id, id: copy }], &word)
    }

    /// A copy of a derived frame derives from the copy of its base if there is one, or else from the same base.
    pub(super) fn copy_frames(&mut self, copies: &[FrameCopy], word: &WordId) -> Outcome {
        for copy in copies {
            let original = self.entry(copy.original)?;
            let unchecked = original.with_status(original.status().of_copy()).with_comments(Vec::new());
            let mut entry = Entry { id: copy.id.clone(), word: word.clone(), ..unchecked };
            if let Body::Derived(alternation) = &mut entry.body
                && let Some(copy_of_base) = copies.iter().find(|other| *other.original == alternation.base)
            {
                alternation.base = copy_of_base.id.clone();
            }
            self.insert_entry(entry, Some(copy.original))?;
        }
        self.nest_copies(copies)
    }

    /// Where a sense was copied with its subsenses, their copies are subsenses of its copy.
    fn nest_copies(&mut self, copies: &[FrameCopy]) -> Outcome {
        for copy in copies {
            let word = self.word(&self.entry(copy.original)?.word)?;
            let parent = word.parent_sense(copy.original);
            if let Some(copy_of_parent) = copies.iter().find(|other| Some(other.original) == parent) {
                self.nest_sense(copy.id.clone(), Some(copy_of_parent.id.clone()))?;
            }
        }
        Ok(())
    }

    pub(super) fn nest_sense(&mut self, frame: FrameId, parent: Option<FrameId>) -> Outcome {
        let mut word = self.word(&self.entry(&frame)?.word)?;
        if let Some(parent) = &parent {
            if !word.frames.contains(parent) {
                return refuse("A subsense belongs to a sense of the same word.");
            }
            if *parent == frame || word.is_below(parent, &frame) {
                return refuse("A sense cannot be a subsense of itself.");
            }
        }

        word.set_parent_sense(frame, parent);
        word.sort_frames();
        self.change(Change::word(word));
        Ok(())
    }

    pub(super) fn move_frame(&mut self, id: &FrameId, step: Step) -> Outcome {
        let mut word = self.word(&self.entry(id)?.word)?;
        let is_sibling = |place: &usize| word.parent_sense(&word.frames[*place]) == word.parent_sense(id);
        let places: Vec<usize> = (0..word.frames.len()).filter(is_sibling).collect();
        if let Some(own) = places.iter().position(|&place| word.frames[place] == *id)
            && let Some(next) = step.neighbour(own, places.len())
        {
            word.frames.swap(places[own], places[next]);
            word.sort_frames();
        }
        self.change(Change::word(word));
        Ok(())
    }

    /// Frames derived from it become senses of their own, with nothing lost.
    pub(super) fn delete_frame(&mut self, id: &FrameId) -> Outcome {
        let entry = self.entry(id)?;
        let mut freed = self.lexicon.derived_from(id).to_vec();
        for derived in &freed {
            self.unfold(derived)?;
        }
        freed.extend(self.lexicon.ancestors(id).cloned());

        for link in self.judged_links(id) {
            self.change(Change::Verdicts(link, Vec::new()));
        }
        for link in self.noted_links(id) {
            self.change(Change::PendingNotes(link, Vec::new()));
        }
        let marks = self.lexicon.real_differences().iter().filter(|mark| !mark.frames.contains(id));
        self.change(Change::RealDifferences(marks.cloned().collect()));

        let mut word = self.word(&entry.word)?;
        word.remove_frame(id);
        self.change(Change::word(word));
        self.change(Change::Entry(id.clone(), None));

        self.fold_cross_references(&freed)
    }

    pub(super) fn set_detail(&mut self, id: &FrameId, value: DetailValue) -> Outcome {
        let mut entry = self.entry(id)?;
        let inherited = self.lexicon.inherited_details(&entry).ok_or_else(frame_is_gone)?;
        if let DetailValue::Other(cells) = value {
            let before = self.lexicon.clone();
            let cells = self.admitted(cells, &[&self.frame(id)?.details.other, &inherited.other])?;
            entry.details.set(DetailValue::Other(cells), &inherited);
            self.change(Change::entry(entry));
            return self.hand_down_cells(id, &before);
        }
        let before = matches!(value, DetailValue::Classes(_)).then(|| entry.details.applied_to(&inherited));
        entry.details.set(value, &inherited);
        self.change(Change::entry(entry));

        match before {
            Some(before) => self.follow_classes(id, &before),
            None => Ok(()),
        }
    }

    pub(super) fn add_comment(&mut self, id: &FrameId, comment: Comment) -> Outcome {
        if comment.text.trim().is_empty() {
            return refuse("A comment needs a text.");
        }
        let entry = self.entry(id)?;
        self.change(Change::entry(entry.with_comments(union(entry.comments(), &[comment]))));
        Ok(())
    }
}

fn base_entry(id: FrameId, word: &Word, details: &Details, arguments: Vec<Argument>) -> Entry {
    Entry {
        id,
        word: word.id.clone(),
        slot_numbers: SlotNumbers::default(),
        details: details.overrides_of(&word.defaults),
        body: Body::Base(arguments.into()),
    }
}
