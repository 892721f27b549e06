//! From a clause to its ranked readings.

use super::cases::CaseSystem;
use super::correspondence::MarkerMap;
use super::general::{self, General};
use super::japanese::{Analyser, CASES, MOST_AUXILIARIES, Morphology, derive, reru, usual_spelling};
use super::matching::{Matcher, Trace};
use super::nouns::NounIndex;
use super::points::{Scorer, Term};
use super::reading::{Placement, Reading};
use super::slots::{Slot, VoiceFrame};
use crate::lexicon::{
    Auxiliary, Clause, Frame, Lexicon, Marker, PartOfSpeech, Phrase, ReruSense, TestSentence, Word, marker_text,
};
use crate::lists::sorted_set;
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

#[derive(Default)]
struct Verb {
    frames: Vec<Arc<Frame>>,
    /// Its frames in the active voice. They are kept, since most clauses have no auxiliary.
    active: OnceLock<Vec<Arc<VoiceFrame>>>,
    /// Its frames after each chain of auxiliaries that a clause has had.
    voiced: Mutex<FxHashMap<Vec<Auxiliary>, Vec<Arc<VoiceFrame>>>>,
}

/// The words of a lexicon, indexed once.
pub struct Selector {
    pub lexicon: Lexicon,
    pub(super) morphology: Morphology,
    /// `None` with no Japanese dictionary.
    pub(super) analyser: Option<Analyser>,
    pub(super) nouns: NounIndex,
    /// The Japanese ones.
    verbs: FxHashMap<Text, Verb>,
    general: General,
}

#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub clause: Clause,
    /// The best first.
    pub readings: Vec<Reading>,
    /// Places in the clause's phrases.
    pub unknown_nouns: Vec<usize>,
    /// What the reru procedure chose, with its questions and their answers.
    pub reru: Option<(ReruSense, Vec<(&'static str, bool)>)>,
    /// The steps of the matching, each a heading and its lines. Empty unless they were asked for.
    pub trace: Vec<(String, Vec<String>)>,
    /// The first reading's share of the plausibility of all.
    pub confidence: f64,
    /// It was matched by the rules for languages other than Japanese.
    is_general: bool,
}

impl Selection {
    /// The best reading, unless it had to leave a case element out or an obligatory slot empty.
    pub fn fit(&self) -> Option<&Reading> {
        self.readings.first().filter(|reading| reading.fits())
    }

    /// The case of each phrase: by the best reading, or else by a guess.
    pub fn cases(&self) -> Vec<Marker> {
        match self.readings.first() {
            Some(best) => best.cases(&self.clause),
            None if self.is_general => general::CASES.guess(&self.clause),
            None => CASES.guess(&self.clause),
        }
    }

    pub fn as_test(&self, reading: &Reading, segmentation: &str) -> TestSentence {
        TestSentence {
            text: self.clause.text.clone(),
            segmentation: segmentation.into(),
            frame: reading.frame.frame.id.clone(),
            voice: reading.frame.codes.clone(),
            cases: reading.cases(&self.clause),
        }
    }
}

impl Selector {
    pub fn new(lexicon: &Lexicon) -> Self {
        let mut selector = Self {
            lexicon: lexicon.clone(),
            morphology: Morphology::default(),
            analyser: None,
            nouns: NounIndex::new(lexicon.thesaurus(), &CASES),
            verbs: FxHashMap::default(),
            general: General::default(),
        };
        for word in lexicon.words() {
            if lexicon.settings().language_of(word).is_japanese() {
                selector.add(word);
            } else {
                selector.general.add(word);
            }
        }
        selector
    }

    fn add(&mut self, word: &Word) {
        let mut frames: Vec<_> = word.frames.iter().filter_map(|id| self.lexicon.frame(id)).collect();
        frames.retain(|frame| self.lexicon.settings().part_of_speech(frame).is_predicate());
        if frames.is_empty() && !word.frames.is_empty() {
            return;
        }
        self.morphology.add(word);

        let usual = usual_spelling(word);
        let spellings = sorted_set(word.spellings().chain(&usual));
        for frame in frames.into_iter().map(Arc::new) {
            self.nouns.add(word, &Slot::all_of(&frame, &CASES));
            for &spelling in &spellings {
                self.verbs.entry(spelling.clone()).or_default().frames.push(frame.clone());
            }
        }
    }

    pub fn knows(&self, verb: &str) -> bool {
        self.verbs.contains_key(verb)
    }

    /// The lexicon's own copy of a Japanese predicate's spelling.
    pub(super) fn listed(&self, verb: &str) -> Option<&str> {
        self.verbs.get_key_value(verb).map(|(own, _)| own.as_str())
    }

    /// Whether some frame of a Japanese verb has a slot with this marker. `None` if the verb is unknown.
    pub(super) fn takes(&self, verb: &str, marker: &str) -> Option<bool> {
        let verb = self.verbs.get(verb)?;
        Some(verb.active.get_or_init(|| self.generate(verb, &[])).iter().any(|frame| frame.has(marker)))
    }

    fn verbs_of(&self, clause: &Clause) -> impl Iterator<Item = &Verb> {
        clause.verbs.iter().filter_map(|verb| self.verbs.get(verb))
    }

    pub fn frames_of(&self, clause: &Clause) -> impl Iterator<Item = &Arc<Frame>> {
        let is_japanese = self.verbs_of(clause).next().is_some();
        let others = if is_japanese { Vec::new() } else { self.general.frames(clause, &self.lexicon) };
        self.verbs_of(clause).flat_map(|verb| &verb.frames).chain(others.into_iter().map(|frame| &frame.frame))
    }

    /// Those of its verb's language. With an unknown verb, a clause is Japanese only where something shows that.
    pub(super) fn cases_for(&self, clause: &Clause) -> &'static CaseSystem {
        let settings = self.lexicon.settings();
        if let Some(frame) = self.frames_of(clause).next() {
            return CaseSystem::of(settings.language_of(&frame.word));
        }
        let has_kana = clause.phrases.iter().any(Phrase::has_japanese_particle);
        let is_typed = clause.origin.is_none() && settings.main_language().is_japanese();
        if has_kana || is_typed { &CASES } else { &general::CASES }
    }

    /// For a clause of a corpus in any language. It has only its best reading: a corpus has too many to keep them all.
    pub fn best(&self, clause: &Clause, markers: &MarkerMap) -> Selection {
        let mut selection = if self.cases_for(clause).goes_by_relations {
            let first = self.select_general(clause.clone(), markers);
            let other = if first.fit().is_none() { general::with_second_object(clause) } else { None };
            other.map(|clause| self.select_general(clause, markers)).filter(|own| own.fit().is_some()).unwrap_or(first)
        } else {
            let mut clause = self.recognise(clause);
            for phrase in &mut clause.phrases {
                phrase.particle = (CASES.spelling)(&phrase.particle);
            }
            let frames = self.renamed_frames(&clause, markers).unwrap_or_else(|| self.voice_frames(&clause));
            self.select_among(frames, clause, Trace::off())
        };
        // A new list, since truncating would keep the room of the old one.
        selection.readings = selection.readings.iter().take(1).cloned().collect();
        selection
    }

    fn select_general(&self, mut clause: Clause, markers: &MarkerMap) -> Selection {
        markers.complete(&mut clause);
        let rename = |own: &Arc<VoiceFrame>| match markers.renamed(&own.frame) {
            Some(renamed) => Arc::new(VoiceFrame { frame: own.frame.clone(), ..general::voice_frame(renamed.into()) }),
            None => own.clone(),
        };
        let frames = self.general.frames(&clause, &self.lexicon).into_iter().map(rename).collect();

        let scorer = Scorer::new(&clause, self.general.nouns(&self.lexicon));
        let mut readings = Matcher { scorer: &scorer, trace: &mut Trace::off() }.run(frames);
        general::finish(&mut readings, &clause, markers);
        let unknown_nouns = scorer.unknown_nouns();
        Selection {
            confidence: confidence(&readings),
            unknown_nouns,
            clause,
            readings,
            is_general: true,
            ..Selection::default()
        }
    }

    /// The frames of a Japanese clause in its voice, if the lexicon has other names for the particles.
    fn renamed_frames(&self, clause: &Clause, markers: &MarkerMap) -> Option<Vec<Arc<VoiceFrame>>> {
        let mut frames = Vec::new();
        for own in self.frames_of(clause).filter(|_| clause.auxiliaries.len() <= MOST_AUXILIARIES) {
            let last_step = derive(markers.renamed(own)?.into(), &clause.auxiliaries, &self.lexicon).pop()?;
            frames.extend(
                last_step.frames.into_iter().map(|voiced| Arc::new(VoiceFrame { frame: own.clone(), ..voiced })),
            );
        }
        Some(frames)
    }

    /// The frames of the clause's predicate, after its auxiliaries.
    fn voice_frames(&self, clause: &Clause) -> Vec<Arc<VoiceFrame>> {
        let mut frames = Vec::new();
        if clause.auxiliaries.len() > MOST_AUXILIARIES {
            return frames;
        }

        for verb in self.verbs_of(clause) {
            if clause.auxiliaries.is_empty() {
                frames.extend_from_slice(verb.active.get_or_init(|| self.generate(verb, &[])));
            } else {
                let mut voiced = verb.voiced.lock().unwrap_or_else(PoisonError::into_inner);
                let own = voiced.entry(clause.auxiliaries.clone());
                frames.extend_from_slice(own.or_insert_with(|| self.generate(verb, &clause.auxiliaries)));
            }
        }
        frames
    }

    fn generate(&self, verb: &Verb, auxiliaries: &[Auxiliary]) -> Vec<Arc<VoiceFrame>> {
        let last_steps = verb.frames.iter().filter_map(|frame| derive(frame.clone(), auxiliaries, &self.lexicon).pop());
        last_steps.flat_map(|step| step.frames).map(Arc::new).collect()
    }

    /// It has no readings if the verb is unknown, or its auxiliaries are too many or block every frame.
    pub(super) fn select(&self, clause: Clause, trace: Trace) -> Selection {
        self.select_among(self.voice_frames(&clause), clause, trace)
    }

    fn select_among(&self, frames: Vec<Arc<VoiceFrame>>, clause: Clause, mut trace: Trace) -> Selection {
        let scorer = Scorer::new(&clause, &self.nouns);
        let mut readings = Matcher { scorer: &scorer, trace: &mut trace }.run(frames);

        let mut reru = None;
        if clause.auxiliaries.contains(&Auxiliary::Rareru) && !readings.is_empty() {
            let (sense, answers) = reru::choose(&clause);
            reru::prefer(sense, &clause, &mut readings);
            reru = Some((sense, answers));
        }

        Selection {
            unknown_nouns: scorer.unknown_nouns(),
            confidence: confidence(&readings),
            trace: trace.into_steps(),
            clause,
            readings,
            reru,
            is_general: false,
        }
    }

    /// For each phrase of the clause.
    pub fn terms(&self, clause: &Clause, reading: &Reading) -> Vec<Option<Term>> {
        let scorer = Scorer::new(clause, &self.nouns);
        (0..clause.phrases.len()).map(|place| scorer.term(reading, place)).collect()
    }

    /// An empty `segmentation` leaves it to the parser.
    pub fn read(&self, text: &str, segmentation: &str, traces: bool) -> Selection {
        let clause = if segmentation.is_empty() { self.parse(text) } else { self.parse_segmentation(segmentation) };
        self.readings(Clause { text: text.trim().into(), ..clause }, traces)
    }

    /// All the readings of a Japanese clause.
    pub fn readings(&self, clause: Clause, traces: bool) -> Selection {
        self.select(clause, if traces { Trace::on() } else { Trace::off() })
    }

    pub fn passes(&self, test: &TestSentence) -> bool {
        let agrees = |selection: Selection| {
            selection.readings.first().is_some_and(|best| selection.as_test(best, &test.segmentation) == *test)
        };
        let in_context = if test.segmentation.is_empty() { None } else { self.clause_in_context(test) };
        // A test that was kept with no dictionary was read from its segmentation alone.
        in_context.is_some_and(|clause| agrees(self.readings(clause, false)))
            || agrees(self.read(&test.text, &self.segmentation_of(test), false))
    }

    /// Why a selection has no reading that fits, in words for the user.
    pub fn explain(&self, Selection { clause, readings, .. }: &Selection) -> Option<String> {
        let verb = clause.verb();
        Some(match readings.first() {
            Some(best) if best.fits() => return None,
            Some(Reading { lacks: Some(slot), frame, placements, .. }) if !placements.contains(&Placement::Refused) => {
                let slot = marker_text(&frame.frame.arguments[*slot].markers);
                format!("The nearest frame, {}, needs its {slot} slot filled.", frame.frame.name())
            }
            Some(_) => format!("No frame of {verb} has a place for every case element."),
            None if verb.is_empty() => "No predicate was found. End the sentence with a verb or an adjective.".into(),
            None if clause.part_of_speech == PartOfSpeech::Noun => format!("Its predicate, “{verb}”, is a noun."),
            None if self.frames_of(clause).next().is_none() => format!("The lexicon has no frame for “{verb}”."),
            None if clause.auxiliaries.len() > MOST_AUXILIARIES => {
                format!(
                    "It has {} voice auxiliaries, and frames are generated for {MOST_AUXILIARIES} at most. Leave one out.",
                    clause.auxiliaries.len()
                )
            }
            None => format!(
                "Its auxiliaries block every frame of {verb}. The table of voice codes says what may follow what."
            ),
        })
    }
}

/// The first reading's share of the plausibility of all.
fn confidence(readings: &[Reading]) -> f64 {
    let Some(first) = readings.first() else { return 1.0 };
    let total: f64 = readings.iter().map(|other| (other.points - first.points).exp()).sum();
    1.0 / total.max(1.0)
}
