//! Format 1 kept the XML of LIFT entries, but read only their headwords, and their glosses and examples as bare
//! texts. This reads the rest into a lexicon of that format, and keeps the edits that were made to it.

mod originals;

use super::content::{
    Carried, form_in, headword_tag, is_audio, is_blank, is_deleted, senses, spelling, tag_of, text_in, text_of,
};
use super::element::Element;
use super::kept::{Shell, frame_ids};
use super::ranges;
use super::read::{base_entry, list_what_is_used, stated_language};
use crate::lexicon::{
    Argument, Change, DeletedEntry, DetailField, Details, Edit, Entry, Frame, FrameId, Lexicon, Settings, Word,
};
use originals::Originals;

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
        thesaurus.classes.entry(class.clone()).or_default();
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
    word.frames.iter().filter_map(|id| lexicon.frame(id)).all(|frame| originals.is_as_read(&frame))
}

/// Turns the word that a deleted entry became into a deleted entry again.
fn set_aside(word: &Word, settings: &mut Settings, lexicon: &mut Lexicon) {
    let after = lexicon.word_order().iter().take_while(|id| **id != word.id).last().cloned();
    if Edit::DeleteWord(word.id.clone()).apply(lexicon).is_ok() {
        settings.lift_package.deleted_entries.push(DeletedEntry { after, lift: word.lift.clone() });
    }
}
