//! Frame selection outside Japanese: the papers' procedure, with no voice codes and no cases hidden by a topic.
//!
//! In their place, the parse says which phrases need a slot, and the lexicon which slots need a phrase.

use super::cases::CaseSystem;
use super::correspondence::MarkerMap;
use super::nouns::{NounClasses, NounIndex};
use super::reading::Reading;
use super::slots::{Slot, VoiceFrame};
use crate::hierarchy::Concept;
use crate::lexicon::{
    Category, Clause, Frame, Lexicon, Obligatoriness, Phrase, Relation, UNMARKED, Voice, Word, WordId,
};
use crate::lists::sorted_set;
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::sync::{Arc, OnceLock};

/// For an obligatory slot that stays empty.
const LACKING: f64 = -3.0;
/// For a subject in a slot of another relation, or the other way round.
const CROSSED: f64 = -1.0;
/// Times the logarithm of a frame's frequency: enough to decide between frames that fit alike.
const FREQUENCY: f64 = 0.05;

pub static CASES: CaseSystem = CaseSystem {
    nominative: "",
    accusative: "",
    dative: "",
    quotative: "",
    stands_in_for: |_| None,
    order: &[],
    goes_by_relations: true,
    spelling: |marker| marker.into(),
    slot_marker: |marker| marker.into(),
    overt_case: |marker| (!marker.is_empty()).then_some(marker),
    head_noun: |noun| noun,
    find_noun,
    is_time: |_| false,
    names_an_action: |_| false,
};

fn find_noun<'a>(noun: &str, classes: &'a NounClasses) -> Option<&'a Arc<[Concept]>> {
    classes.get(noun).or_else(|| classes.get(noun.to_lowercase().as_str()))
}

/// The words of a lexicon that are not Japanese. Their frames are expanded when a clause first asks for them.
#[derive(Default)]
pub struct General {
    verbs: FxHashMap<Text, Verb>,
    nouns: OnceLock<NounIndex>,
}

#[derive(Default)]
struct Verb {
    words: Vec<WordId>,
    frames: OnceLock<Vec<Arc<VoiceFrame>>>,
}

impl General {
    pub fn add(&mut self, word: &Word) {
        // Some dictionaries write give_up.
        let spellings = word.spellings().chain([word.headword()]).map(|spelling| spelling.replace('_', " "));
        for spelling in sorted_set(spellings) {
            self.verbs.entry(spelling.into()).or_default().words.push(word.id.clone());
        }
    }

    pub fn nouns(&self, lexicon: &Lexicon) -> &NounIndex {
        self.nouns.get_or_init(|| NounIndex::new(lexicon.thesaurus(), &CASES))
    }

    /// Those of the first of the predicate's names that the lexicon has. Of a verb and an adjective, the clause's own.
    pub fn frames<'a>(&'a self, clause: &Clause, lexicon: &Lexicon) -> Vec<&'a Arc<VoiceFrame>> {
        let Some(verb) = clause.verbs.iter().find_map(|name| self.verb(name)) else { return Vec::new() };
        let all = verb.frames.get_or_init(|| expand(verb, lexicon));

        let suits = |frame: &&Arc<VoiceFrame>| lexicon.settings().part_of_speech(&frame.frame) == clause.part_of_speech;
        let own: Vec<_> = all.iter().filter(suits).collect();
        // A frame that states no part of speech counts as a verb's, and may be an adjective's all the same.
        let may_suit = |frame: &&Arc<VoiceFrame>| clause.origin.is_none() || frame.frame.word.part_of_speech.is_none();
        if own.is_empty() { all.iter().filter(may_suit).collect() } else { own }
    }

    fn verb(&self, name: &str) -> Option<&Verb> {
        self.verbs.get(name).or_else(|| self.verbs.get(name.replace('_', " ").to_lowercase().as_str()))
    }
}

fn expand(verb: &Verb, lexicon: &Lexicon) -> Vec<Arc<VoiceFrame>> {
    let words = verb.words.iter().filter_map(|id| lexicon.word(id));
    let frames = words.flat_map(|word| &word.frames).filter_map(|id| lexicon.frame(id));
    let predicates = frames.filter(|frame| lexicon.settings().part_of_speech(frame).is_predicate());
    predicates.map(|frame| Arc::new(voice_frame(Arc::new(frame)))).collect()
}

pub fn voice_frame(frame: Arc<Frame>) -> VoiceFrame {
    let mut frame = VoiceFrame::active(frame, &CASES);
    for slot in &mut frame.slots {
        let takes_a_clause = slot.argument.as_ref().is_some_and(|argument| argument.category == Category::Clause);
        if takes_a_clause && !slot.has(Relation::Clause.name()) {
            slot.markers.push(Relation::Clause.name().into());
        } else if slot.markers.is_empty() {
            slot.markers.push(UNMARKED.into());
        }
    }
    frame
}

/// The other reading of "Kim was told to go", in which the subject was the second object.
pub fn with_second_object(clause: &Clause) -> Option<Clause> {
    let is_promoted = |phrase: &Phrase| phrase.particle == Relation::Object.name();
    let place = clause.phrases.iter().position(is_promoted).filter(|_| clause.voice == Some(Voice::Passive))?;

    let mut other = clause.clone();
    other.phrases[place].relation = Relation::SecondObject;
    other.phrases[place].particle = Relation::SecondObject.name().into();
    Some(other)
}

/// Adds what the matching does not see, and puts the readings that fit first.
pub fn finish(readings: &mut [Reading], clause: &Clause, markers: &MarkerMap) {
    for reading in readings.iter_mut() {
        let slots = &reading.frame.slots;
        // A subject may be dropped in every language, if only in an imperative.
        let subject = subject_slot(&reading.frame, markers);
        let is_lacking =
            |&place: &usize| Some(place) != subject && is_obligatory(&slots[place]) && !reading.is_filled(place);
        let lacking: Vec<usize> = (0..slots.len()).filter(is_lacking).collect();

        reading.points += LACKING * lacking.len() as f64
            + CROSSED * crossings(reading, clause, subject) as f64
            + FREQUENCY * f64::from(reading.frame.frame.details.frequency).ln_1p();
        reading.lacks = lacking.first().copied();
    }
    readings.sort_by(|a, b| b.fits().cmp(&a.fits()).then(b.points.total_cmp(&a.points)));
}

fn is_obligatory(slot: &Slot) -> bool {
    slot.argument.as_ref().is_some_and(|argument| argument.obligatory == Obligatoriness::Obligatory)
}

fn subject_slot(frame: &VoiceFrame, markers: &MarkerMap) -> Option<usize> {
    let slots = &frame.slots;
    let is_stated = |slot: &Slot| slot.argument.as_ref().is_some_and(|own| own.relation == Relation::Subject.name());
    let is_marked = |slot: &Slot| slot.source.is_some_and(|source| markers.is_subject(&frame.frame.arguments[source]));
    slots.iter().position(is_stated).or_else(|| slots.iter().position(is_marked))
}

/// Where a subject and an object can have one marker, only their relations keep them apart.
fn crossings(reading: &Reading, clause: &Clause, subject: Option<usize>) -> usize {
    let parsed = clause.phrases.iter().enumerate().filter(|(_, phrase)| phrase.relation.is_argument());
    let is_crossed = |&(place, phrase): &(usize, &Phrase)| {
        let slot = reading.slot(place).and_then(|slot| slot.source);
        slot.is_some() && subject.is_some() && (slot == subject) != (phrase.relation == Relation::Subject)
    };
    parsed.filter(is_crossed).count()
}
