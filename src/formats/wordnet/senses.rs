//! The words of the lexicon: a sense for each verb in each of its synsets.

use super::database::Database;
use super::records::{Lemma, Synset};
use crate::hierarchy::ClassId;
use crate::ids::derived_id;
use crate::lexicon::languages::add_language;
use crate::lexicon::{
    Argument, Body, Details, Entry, FrameId, Language, LanguageCode, Lexicon, Participant, Sentence, Settings,
    SlotNumbers, TaggedUse, Word, WordId,
};
use crate::lists::union;
use crate::text::Text;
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

    let language = lexicon.settings().main_language().clone();
    for lemma in &verbs.lemmas {
        let word = new_word(lemma, None);
        let mut entries = Vec::new();
        for synset in &lemma.synsets {
            let id = id_in_synset(&lemma.text, synset);
            let has_object = seen_with_object.contains(&id)
                || verbs.synset(synset).is_some_and(|synset| is_transitive(synset, &lemma.text));
            let mut details = at_concept(synset);
            if let Some(synset) = verbs.synset(synset) {
                details.sentences = examples_of(&lemma.text, &synset.verbs, &synset.examples, &language);
            }
            entries.push(new_entry(id, &word.id, &details, has_object));
        }
        lexicon.push_word(word, entries);
    }
}

/// The sentence frames are those of English, so any verb of another language may have an object.
pub fn add_other_verbs(lexicon: &mut Lexicon, lemmas: &[Lemma], language: &LanguageCode) {
    for lemma in lemmas {
        let word = new_word(lemma, Some(language));
        let qualified = format!("{language}:{}", lemma.text);
        let entry = |synset| new_entry(id_in_synset(&qualified, synset), &word.id, &at_concept(synset), true);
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

/// Those of a synset's examples that show this verb. One that shows none of its verbs goes to the first.
pub fn examples_of(verb: &str, verbs: &[Text], examples: &[Text], language: &Language) -> Vec<Sentence> {
    let is_own = |example: &&Text| {
        !language.lacks_verb(example, verb)
            || (verbs.first().is_some_and(|first| first == verb)
                && verbs.iter().all(|other| language.lacks_verb(example, other)))
    };
    examples.iter().filter(is_own).cloned().map(Sentence::from).collect()
}

pub fn at_concept(synset: &ClassId) -> Details {
    Details { concepts: vec![synset.clone()], ..Details::default() }
}

pub fn new_entry(id: FrameId, word: &WordId, details: &Details, has_object: bool) -> Entry {
    let markers: &[&str] = if has_object { &[SUBJECT, OBJECT] } else { &[SUBJECT] };
    let arguments = markers.iter().map(|&marker| Argument { markers: vec![marker.into()], ..Argument::default() });
    Entry {
        id,
        word: word.clone(),
        slot_numbers: SlotNumbers::default(),
        details: details.overrides_of(&Details::default()),
        body: Body::Base(arguments.collect()),
    }
}
