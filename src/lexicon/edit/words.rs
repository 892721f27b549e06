//! Edits at the word level.

use super::Step;
use super::frames::FrameCopy;
use super::transaction::{Outcome, Transaction, refuse};
use crate::ids::fresh_id;
use crate::lexicon::{Change, Word, WordId};

impl Transaction<'_> {
    pub(super) fn add_word(&mut self, word: Word, after: Option<&WordId>) -> Outcome {
        if self.lexicon.word(&word.id).is_some() {
            return refuse("That word is in the lexicon already.");
        }

        let mut order = self.lexicon.word_order().clone();
        let place = after.and_then(|after| order.index_of(after)).map_or(order.len(), |place| place + 1);
        order.insert(place, word.id.clone());
        self.change(Change::Order(order));
        self.put_word(Word { frames: Vec::new(), subsenses: Default::default(), ..word })
    }

    pub(super) fn set_word(&mut self, word: Word) -> Outcome {
        let Word { frames, subsenses, .. } = self.word(&word.id)?;
        self.put_word(Word { frames, subsenses, ..word })
    }

    fn put_word(&mut self, word: Word) -> Outcome {
        if word.orthography.trim().is_empty() {
            return refuse("A word needs a spelling.");
        }
        self.change(Change::word(word));
        Ok(())
    }

    /// Frames that derive from one another within the word do so in the copy too.
    pub(super) fn duplicate_word(&mut self, id: &WordId, copy: WordId) -> Outcome {
        let word = self.word(id)?;
        let new = Word { id: copy.clone(), lift: Default::default(), lift_senses: Vec::new(), ..word.clone() };
        self.add_word(new, Some(id))?;

        let copies: Vec<_> = word.frames.iter().map(|original| FrameCopy { original, id: fresh_id('f') }).collect();
        self.copy_frames(&copies, &copy)
    }

    /// Among its homographs, since dictionary order decides all else.
    pub(super) fn move_word(&mut self, id: &WordId, step: Step) -> Outcome {
        let homographs = self.lexicon.homographs(&self.word(id)?);
        let place = homographs.iter().position(|&homograph| homograph == id);
        let Some(next) = place.and_then(|place| step.neighbour(place, homographs.len())) else { return Ok(()) };

        let mut order = self.lexicon.word_order().clone();
        if let (Some(own), Some(other)) = (order.index_of(id), order.index_of(homographs[next])) {
            order.swap(own, other);
        }
        self.change(Change::Order(order));
        Ok(())
    }

    pub(super) fn delete_word(&mut self, id: &WordId) -> Outcome {
        for frame in &self.word(id)?.frames {
            self.delete_frame(frame)?;
        }

        let linking = self.lexicon.words().filter(|word| word.alternants.iter().any(|link| link.word == *id));
        let linking: Vec<Word> = linking.map(|word| Word::clone(word)).collect();
        for mut word in linking {
            word.alternants.retain(|link| link.word != *id);
            self.change(Change::word(word));
        }

        let mut order = self.lexicon.word_order().clone();
        if let Some(place) = order.index_of(id) {
            order.remove(place);
        }
        self.change(Change::Order(order));
        self.change(Change::Word(id.clone(), None));
        Ok(())
    }
}
