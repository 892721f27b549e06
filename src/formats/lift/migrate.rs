//! Format 1 kept the XML of LIFT entries, but read only their headwords, and their glosses and examples as bare
//! texts. This reads the rest into a lexicon of that format, and keeps the edits that were made to it.

use super::content::{
    Carried, first_form, form_in, headword_tag, is_audio, is_blank, is_deleted, senses, spelling, tag_of, text_in,
    text_of,
};
use super::element::Element;
use super::kept::{Shell, frame_ids};
use super::pairing::{Pairing, fill_in_language, restore_languages};
use super::ranges;
use super::read::{base_entry, list_what_is_used, stated_language};
use crate::hierarchy::Class;
use crate::lexicon::{
    Argument, Change, DeletedEntry, DetailField, Details, Edit, Entry, Frame, FrameId, Gloss, Lexicon, Sentence,
    Settings, Word, WordId,
};
use crate::text::Text;
use rustc_hash::FxHashMap;

/// XML that was damaged in the file is left as it is, so that the file still opens. An export names the damage.
pub fn migrate_from_format_1(lexicon: &mut Lexicon) {
    let old = lexicon.clone();
    let mut settings = Settings::clone(old.settings());
    let Ok(shell) = Shell::of(&settings) else { return };
    let mut entries = Vec::new();
    for word in old.words() {
        if let Ok(Some(entry)) = shell.entry_of(word) {
            entries.push((word, entry));
        }
    }
    if entries.is_empty() {
        return;
    }

    settings.languages.retain(|language| !is_audio(language.code.as_ref()));
    let mut originals = Originals::default();
    for (old_word, entry) in &entries {
        let mut word = with_forms(old_word, entry, &mut settings);
        word.lift_senses = frame_ids(entry, &word, &old);
        originals.add(old_word, entry, &word.lift_senses);
        add_subsenses(&mut word, entry, lexicon);
        lexicon.apply(Change::word(word));
    }
    if settings.languages.is_empty() {
        settings.languages.clone_from(&old.settings().languages);
    }

    // A derived frame inherits from its base, so the bases come first.
    let (derived, bases): (Vec<Frame>, Vec<Frame>) = old.frames().partition(|frame| old.fold_of(&frame.id).is_some());
    for frame in bases.iter().chain(&derived) {
        set_details(&frame.id, &originals.restored(frame), lexicon);
    }
    for (word, entry) in &entries {
        if is_deleted(entry) && is_untouched(word, &originals, lexicon) {
            set_aside(word, &mut settings, lexicon);
        }
    }

    settings.parts_of_speech = ranges::in_header(&shell.root);
    list_what_is_used(lexicon, &mut settings);
    lexicon.apply(Change::Settings(settings.into()));
}

/// The form that format 1 read from this part, which may have been the name of a sound file.
fn form_of_format_1<'a>(parent: &'a Element, part: &'static str) -> Option<&'a Element> {
    parent.children(part).flat_map(|part| part.children("form")).find(|form| !is_blank(form))
}

/// The word with its citation form, and with no sound file for its spelling, reading or language.
fn with_forms(word: &Word, entry: &Element, settings: &mut Settings) -> Word {
    let mut word = word.clone();
    let headword = form_of_format_1(entry, "lexical-unit").or_else(|| form_of_format_1(entry, "citation"));
    if headword.is_some_and(|form| text_of(form) == word.orthography) {
        word.orthography = spelling(entry);
    }
    if form_of_format_1(entry, "pronunciation").is_some_and(|form| text_of(form) == word.reading) {
        word.reading = text_in(entry, "pronunciation");
    }

    // With no lexical unit, it was the citation form that the user saw and edited.
    let showed_citation = form_in(entry, "lexical-unit").is_none() && form_in(entry, "citation").is_some();
    word.citation = if showed_citation { word.orthography.clone() } else { text_in(entry, "citation") };

    if headword.is_some_and(|form| is_audio(tag_of(form))) {
        word.language = headword_tag(entry).and_then(|tag| stated_language(tag, settings));
    }
    word
}

/// Makes frames of the subsenses of the senses that the word still has.
fn add_subsenses(word: &mut Word, entry: &Element, lexicon: &mut Lexicon) {
    for (place, sense) in senses(entry).into_iter().enumerate() {
        let Some(parent) = sense.parent.map(|parent| word.lift_senses[parent].clone()) else { continue };
        if !word.frames.contains(&parent) {
            continue;
        }

        // A damaged field stays as it is in the XML, and the export names it.
        let carried = Carried::of(sense.element).unwrap_or_default();
        let id = sense.free_id(&word.lift_senses[place], &word.id, |id| lexicon.entry(id).is_none());
        add_classes(&carried.arguments, lexicon);
        let details = sense.details(carried.details);
        let frame = base_entry(id.clone(), &word.id, &details, carried.arguments);
        lexicon.apply(Change::entry(Entry { details: details.overrides_of(&word.defaults), ..frame }));

        word.lift_senses[place] = id.clone();
        word.frames.push(id.clone());
        word.subsenses.insert(id, parent);
    }
    word.sort_frames();
}

fn add_classes(arguments: &[Argument], lexicon: &mut Lexicon) {
    let mut thesaurus = lexicon.thesaurus().clone();
    for class in arguments.iter().flat_map(Argument::named_classes) {
        thesaurus.classes.entry(class.clone()).or_insert_with(Class::default);
    }
    lexicon.apply(Change::Thesaurus(thesaurus));
}

/// Overrides only the fields that would otherwise be wrong.
fn set_details(id: &FrameId, details: &Details, lexicon: &mut Lexicon) {
    let Some(entry) = lexicon.entry(id) else { return };
    let Some(inherited) = lexicon.inherited_details(entry) else { return };
    let mut entry = Entry::clone(entry);
    let present = entry.details.applied_to(&inherited);
    for &field in DetailField::ALL {
        if present.get(field) != details.get(field) {
            entry.details.set(details.get(field), &inherited);
        }
    }
    lexicon.apply(Change::entry(entry));
}

/// Whether nobody has worked on the word's frames.
fn is_untouched(word: &Word, originals: &Originals, lexicon: &Lexicon) -> bool {
    word.frames.iter().filter_map(|id| lexicon.frame(id)).all(|frame| {
        let is_as_read = originals.of_frame(&frame.id).is_some_and(|original| original.details == frame.details);
        is_as_read && frame.arguments.is_empty()
    })
}

/// Turns the word that a deleted entry became into a deleted entry again.
fn set_aside(word: &Word, settings: &mut Settings, lexicon: &mut Lexicon) {
    let after = lexicon.word_order().iter().take_while(|id| **id != word.id).last().cloned();
    if Edit::DeleteWord(word.id.clone()).apply(lexicon).is_ok() {
        settings.lift_package.deleted_entries.push(DeletedEntry { after, lift: word.lift.clone() });
    }
}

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
struct Originals {
    senses: Vec<Original>,
    by_frame: FxHashMap<FrameId, usize>,
    /// The senses that have each gloss or example.
    by_text: FxHashMap<Text, Vec<usize>>,
}

impl Originals {
    fn add(&mut self, word: &Word, entry: &Element, frames: &[FrameId]) {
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
    fn restored(&self, frame: &Frame) -> Details {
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
