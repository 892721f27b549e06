//! The words of the lexicon: a sense for each verb in each of its synsets.

use super::database::Database;
use super::omw::Omw;
use super::records::{Lemma, PartOfSpeech, Synset};
use crate::hierarchy::ClassId;
use crate::ids::derived_id;
use crate::lexicon::languages::{add_language, english, settings_for};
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

/// The verbs of one language.
pub struct Verbs {
    pub language: Text,
    pub words: Vec<Verb>,
}

pub struct Verb {
    pub text: Text,
    pub reading: Text,
    /// The commonest first.
    pub senses: Vec<VerbSense>,
}

pub struct VerbSense {
    pub synset: ClassId,
    pub has_object: bool,
    pub details: Details,
}

impl VerbSense {
    pub fn at(synset: &ClassId, has_object: bool) -> Self {
        let details = Details { concepts: vec![synset.clone()], ..Details::default() };
        Self { synset: synset.clone(), has_object, details }
    }

    /// `lemma` has its language in front, unless that is the lexicon's first.
    pub fn id(&self, lemma: &str) -> FrameId {
        let synset: &str = self.synset.as_ref();
        match synset.strip_prefix('v').filter(|offset| PartOfSpeech::Verb.synset_id(offset).is_some()) {
            Some(offset) => sense_id(lemma, &format!("{offset}-v")),
            None => sense_id(lemma, synset),
        }
    }
}

impl Verbs {
    /// A sense has an object if one of its sentence frames has.
    pub fn of_database(verbs: &Database) -> Self {
        let language = settings_for(english::CODE).main_language().clone();
        Self::new(english::CODE, &verbs.lemmas, |lemma, id| {
            let Some(synset) = verbs.synset(id) else { return VerbSense::at(id, false) };
            let mut sense = VerbSense::at(id, is_transitive(synset, lemma));
            sense.details.sentences = examples_of(lemma, &synset.verbs, &synset.examples, &language);
            sense
        })
    }

    /// The sentence frames are those of English, so any verb of another language may have an object.
    pub fn of_table(table: &Omw) -> Self {
        Self::new(&table.language, &table.verbs, |_, synset| VerbSense::at(synset, true))
    }

    fn new(language: &str, lemmas: &[Lemma], sense: impl Fn(&str, &ClassId) -> VerbSense) -> Self {
        let verb = |lemma: &Lemma| Verb {
            text: lemma.text.clone(),
            reading: Text::default(),
            senses: lemma.synsets.iter().map(|synset| sense(&lemma.text, synset)).collect(),
        };
        Self { language: language.into(), words: lemmas.iter().map(verb).collect() }
    }

    /// Of the senses of a lexicon's first language.
    pub fn ids(&self) -> FxHashSet<FrameId> {
        self.words.iter().flat_map(|verb| verb.senses.iter().map(|sense| sense.id(&verb.text))).collect()
    }

    /// A sense that was seen with an object has one. The wordnet's own counts give way to those of the uses.
    pub fn prepare_for(&mut self, uses: &[TaggedUse]) {
        let with_object = uses.iter().filter(|example| example.given.noun(Participant::Object).is_some());
        let seen_with_object: FxHashSet<&FrameId> = with_object.map(|example| &example.sense).collect();
        for verb in &mut self.words {
            for sense in &mut verb.senses {
                sense.has_object |= seen_with_object.contains(&sense.id(&verb.text));
                sense.details.frequency = 0;
            }
        }
    }

    /// `language` is `None` for the lexicon's first.
    pub fn add_to(self, lexicon: &mut Lexicon, language: Option<&LanguageCode>) {
        for verb in self.words {
            let word = Word {
                id: derived_id('w', [verb.text.as_str(), language.map_or("", AsRef::as_ref)]),
                orthography: verb.text.clone(),
                reading: verb.reading,
                language: language.cloned(),
                ..Word::default()
            };
            let lemma = language.map_or(verb.text.to_string(), |language| format!("{language}:{}", verb.text));
            let entries = verb.senses.iter().map(|sense| entry(sense.id(&lemma), &word.id, sense)).collect();
            lexicon.push_word(word, entries);
        }
    }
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

fn is_transitive(synset: &Synset, lemma: &str) -> bool {
    synset.frames.iter().any(|frame| {
        TRANSITIVE_FRAMES.contains(&frame.number) && frame.only_for.as_ref().is_none_or(|word| word == lemma)
    })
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

fn entry(id: FrameId, word: &WordId, sense: &VerbSense) -> Entry {
    let markers: &[&str] = if sense.has_object { &[SUBJECT, OBJECT] } else { &[SUBJECT] };
    let arguments = markers.iter().map(|&marker| Argument { markers: vec![marker.into()], ..Argument::default() });
    Entry {
        id,
        word: word.clone(),
        slot_numbers: SlotNumbers::default(),
        details: sense.details.overrides_of(&Details::default()),
        body: Body::Base(arguments.collect()),
    }
}
