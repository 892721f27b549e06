//! The words of the lexicon: a sense for each verb in each of its synsets.

use super::database::Database;
use super::records::{Lemma, Synset};
use crate::hierarchy::ClassId;
use crate::ids::derived_id;
use crate::lexicon::languages::add_language;
use crate::lexicon::{
    Argument, Body, Details, Entry, FrameId, LanguageCode, Lexicon, Participant, Settings, SlotNumbers, TaggedUse,
    Word, WordId,
};
use crate::lists::union;
use rustc_hash::FxHashSet;

const SUBJECT: &str = "subject";
const OBJECT: &str = "object";

/// The sentence frames with a direct object.
const TRANSITIVE_FRAMES: [u8; 17] = [5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 25, 30, 31];

/// `break-00334186-v`, from `break` and `00334186-v`.
pub fn sense_id(lemma: &str, synset: &str) -> FrameId {
    format!("{}-{synset}", lemma.replace(' ', "_")).as_str().into()
}

fn id_in_synset(lemma: &str, synset: &ClassId) -> FrameId {
    let offset = synset.as_ref().trim_start_matches('v');
    sense_id(lemma, &format!("{offset}-v"))
}

/// The ids of all the wordnet's own senses.
pub fn ids(verbs: &Database) -> FxHashSet<FrameId> {
    let mut ids = FxHashSet::default();
    for lemma in &verbs.lemmas {
        ids.extend(lemma.synsets.iter().map(|synset| id_in_synset(&lemma.text, synset)));
    }
    ids
}

/// A wordnet gives no case marking, so the language gets positions before its own markers.
pub fn add_positional_language(settings: &mut Settings, tag: &str) -> LanguageCode {
    let code = add_language(settings, tag);
    if let Some(language) = settings.languages.iter_mut().find(|language| language.code == code) {
        language.markers = union(&[SUBJECT.into(), OBJECT.into()], &language.markers);
        language.object_markers = union(&[OBJECT.into()], &language.object_markers);
    }
    code
}

/// A sense has an object if one of its sentence frames has, or if it was seen with one.
pub fn add_own_verbs(lexicon: &mut Lexicon, verbs: &Database, examples: &[TaggedUse]) {
    let with_object = examples.iter().filter(|example| !example.given.nouns[Participant::Object as usize].is_empty());
    let seen_with_object: FxHashSet<&FrameId> = with_object.map(|example| &example.sense).collect();

    for lemma in &verbs.lemmas {
        let word = new_word(lemma, None);
        let mut entries = Vec::new();
        for synset in &lemma.synsets {
            let id = id_in_synset(&lemma.text, synset);
            let has_object = seen_with_object.contains(&id)
                || verbs.synset(synset).is_some_and(|synset| is_transitive(synset, &lemma.text));
            let markers: &[&str] = if has_object { &[SUBJECT, OBJECT] } else { &[SUBJECT] };
            entries.push(new_entry(id, &word.id, synset, markers));
        }
        lexicon.push_word(word, entries);
    }
}

/// The sentence frames are those of English, so any verb of another language may have an object.
pub fn add_other_verbs(lexicon: &mut Lexicon, lemmas: &[Lemma], language: &LanguageCode) {
    for lemma in lemmas {
        let word = new_word(lemma, Some(language));
        let qualified = format!("{language}:{}", lemma.text);
        let entry = |synset| new_entry(id_in_synset(&qualified, synset), &word.id, synset, &[SUBJECT, OBJECT]);
        let entries = lemma.synsets.iter().map(entry).collect();
        lexicon.push_word(word, entries);
    }
}

fn is_transitive(synset: &Synset, lemma: &str) -> bool {
    synset.frames.iter().any(|frame| {
        TRANSITIVE_FRAMES.contains(&frame.number) && frame.only_for.as_ref().is_none_or(|word| word == lemma)
    })
}

fn new_word(lemma: &Lemma, language: Option<&LanguageCode>) -> Word {
    Word {
        id: derived_id('w', [lemma.text.as_str(), language.map_or("", AsRef::as_ref)]),
        orthography: lemma.text.clone(),
        language: language.cloned(),
        ..Word::default()
    }
}

fn new_entry(id: FrameId, word: &WordId, synset: &ClassId, markers: &[&str]) -> Entry {
    let arguments = markers.iter().map(|&marker| Argument { markers: vec![marker.into()], ..Argument::default() });
    Entry {
        id,
        word: word.clone(),
        slot_numbers: SlotNumbers::default(),
        details: Details { concepts: vec![synset.clone()], ..Details::default() }.overrides_of(&Details::default()),
        body: Body::Base(arguments.collect()),
    }
}
