//! The senses as the LIFT file had them, from which the bare texts of format 1 get back their languages.

use crate::formats::lift::content::{first_form, is_audio, senses, tag_of, text_of};
use crate::formats::lift::element::Element;
use crate::formats::lift::pairing::{Pairing, fill_in_language, restore_languages};
use crate::lexicon::{Details, Frame, FrameId, Gloss, Sentence, Word, WordId};
use crate::text::Text;
use rustc_hash::FxHashMap;

/// A sense as the LIFT file had it.
struct Original {
    word: WordId,
    spelling: Text,
    details: Details,
    /// Format 1 took these for glosses.
    sound_files: Vec<Text>,
    /// Format 1 took these for examples: each with the text that its example has, if any.
    recordings: FxHashMap<Text, Option<Text>>,
}

impl Original {
    fn texts(&self) -> impl Iterator<Item = &Text> {
        texts(&self.details)
    }
}

/// The glosses and examples, which is all that format 1 had of a sense.
fn texts(details: &Details) -> impl Iterator<Item = &Text> {
    let glosses = details.translations.iter().map(|gloss| &gloss.text);
    glosses.chain(details.sentences.iter().map(|sentence| &sentence.text))
}

fn recordings(sense: &Element) -> FxHashMap<Text, Option<Text>> {
    let mut recordings = FxHashMap::default();
    for example in sense.children("example") {
        for form in example.children("form").filter(|form| is_audio(tag_of(form))) {
            recordings.insert(text_of(form), first_form(example).map(text_of));
        }
    }
    recordings
}

#[derive(Default)]
pub struct Originals {
    senses: Vec<Original>,
    by_frame: FxHashMap<FrameId, usize>,
    /// The senses that have each gloss or example.
    by_text: FxHashMap<Text, Vec<usize>>,
}

impl Originals {
    pub fn add(&mut self, word: &Word, entry: &Element, frames: &[FrameId]) {
        for (sense, id) in senses(entry).iter().zip(frames) {
            let sound_files = sense.element.children("gloss").filter(|gloss| is_audio(tag_of(gloss)));
            let original = Original {
                word: word.id.clone(),
                spelling: word.orthography.clone(),
                details: sense.details(Details::default()),
                sound_files: sound_files.map(text_of).collect(),
                recordings: recordings(sense.element),
            };

            let place = self.senses.len();
            for text in original.texts() {
                self.by_text.entry(text.clone()).or_default().push(place);
            }
            self.by_frame.insert(id.clone(), place);
            self.senses.push(original);
        }
    }

    /// Whether the frame says just what its sense said in the file.
    pub fn is_as_read(&self, frame: &Frame) -> bool {
        frame.arguments.is_empty() && self.of_frame(&frame.id).is_some_and(|original| original.details == frame.details)
    }

    fn of_frame(&self, frame: &FrameId) -> Option<&Original> {
        self.by_frame.get(frame).map(|&place| &self.senses[place])
    }

    /// The senses that have this text, those of the frame's own word first.
    fn with_text(&self, text: &Text, frame: &Frame) -> Vec<&Original> {
        let places = self.by_text.get(text).into_iter().flatten();
        let mut found: Vec<&Original> = places.map(|&place| &self.senses[place]).collect();
        found.sort_by_key(|original| original.word != frame.word.id);
        found
    }

    /// The sense that a new frame seems to be a duplicate of: the one of its spelling that shares most texts with it.
    fn duplicated_as(&self, frame: &Frame) -> Option<&Original> {
        let candidates = texts(&frame.details).flat_map(|text| self.with_text(text, frame));
        let shared =
            |original: &Original| texts(&frame.details).filter(|text| original.texts().any(|own| own == *text)).count();
        candidates
            .min_by_key(|original| (original.spelling != frame.word.orthography, std::cmp::Reverse(shared(original))))
    }

    /// The frame's details, with all that format 1 did not read.
    pub fn restored(&self, frame: &Frame) -> Details {
        let mut details = frame.details.clone();
        let own = self.of_frame(&frame.id);
        let Some(original) = own.or_else(|| self.duplicated_as(frame)) else { return details };

        if own.is_some() {
            details.definitions.clone_from(&original.details.definitions);
        }
        if original.spelling == frame.word.orthography || own.is_some() {
            details.part_of_speech = original.details.part_of_speech.clone();
        }
        details.translations = self.restored_glosses(frame, original);
        details.sentences = self.restored_sentences(frame, original);
        details
    }

    fn restored_glosses(&self, frame: &Frame, original: &Original) -> Vec<Gloss> {
        let old = &original.details.translations;
        let mut glosses = frame.details.translations.clone();
        glosses.retain(|gloss| !original.sound_files.contains(&gloss.text));

        // If more were added than removed, those that another sense has were copied or merged from there.
        let mut surplus = glosses.len().saturating_sub(old.len());
        for gloss in glosses.iter_mut().rev() {
            if surplus > 0
                && old.iter().all(|own| own.text != gloss.text)
                && let Some(copied) = self.gloss_elsewhere(&gloss.text, frame)
            {
                *gloss = copied.clone();
                surplus -= 1;
            }
        }

        let mut glosses = restore_languages(&glosses, old);
        for gloss in glosses.iter_mut().filter(|gloss| gloss.is_bare()) {
            if let Some(copied) = self.gloss_elsewhere(&gloss.text, frame) {
                *gloss = copied.clone();
            }
        }
        // Format 1 wrote an added gloss in the language of the sense's first.
        if let Some(first) = old.first() {
            fill_in_language(&mut glosses, &first.language);
        }
        glosses
    }

    fn gloss_elsewhere(&self, text: &Text, frame: &Frame) -> Option<&Gloss> {
        let mut glosses = self.with_text(text, frame).into_iter().flat_map(|other| &other.details.translations);
        glosses.find(|gloss| gloss.text == *text)
    }

    fn restored_sentences(&self, frame: &Frame, original: &Original) -> Vec<Sentence> {
        let written = |sentence: &Sentence| match original.recordings.get(&sentence.text) {
            Some(text) => text.clone(),
            None => Some(sentence.text.clone()),
        };
        let texts: Vec<Text> = frame.details.sentences.iter().filter_map(written).collect();
        let old = &original.details.sentences;
        let mut pairing = Pairing::new(old, &texts);
        pairing.pair_if(|old, text| old.text == *text);
        let unchanged: Vec<Option<usize>> = (0..texts.len()).map(|place| pairing.partner(place)).collect();
        pairing.pair_alike();
        pairing.pair_by_place();

        let mut sentences = Vec::new();
        for (place, text) in texts.iter().enumerate() {
            let own = |partner: Option<usize>| partner.map(|partner| &old[partner]);
            let model = own(unchanged[place])
                .or_else(|| self.sentence_elsewhere(text, frame))
                .or_else(|| own(pairing.partner(place)));
            sentences.push(Sentence { text: text.clone(), ..model.cloned().unwrap_or_default() });
        }
        sentences
    }

    fn sentence_elsewhere(&self, text: &Text, frame: &Frame) -> Option<&Sentence> {
        let mut sentences = self.with_text(text, frame).into_iter().flat_map(|other| &other.details.sentences);
        sentences.find(|sentence| sentence.text == *text)
    }
}
