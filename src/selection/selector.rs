//! From a clause to its ranked readings.

use super::matching::{Matcher, Reading, Term};
use super::morphology::Morphology;
use super::nouns::Nouns;
use super::reru;
use super::voice::{MOST_AUXILIARIES, Slot, VoiceFrame, derive};
use crate::lexicon::Clause;
use crate::lexicon::{Auxiliary, Frame, Lexicon, Marker, ReruSense, TestSentence};
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::sync::{Arc, OnceLock};

/// The reru procedure gives a default only. It does not overrule a reading that is this many points better.
const RERU_MARGIN: f64 = 3.0;

#[derive(Default)]
struct Verb {
    frames: Vec<Arc<Frame>>,
    /// Most clauses have no auxiliary.
    active: OnceLock<Vec<Arc<VoiceFrame>>>,
}

/// The Japanese words of a lexicon, indexed once.
pub struct Selector {
    pub lexicon: Lexicon,
    pub(super) morphology: Morphology,
    pub(super) nouns: Nouns,
    verbs: FxHashMap<Text, Verb>,
}

#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub clause: Clause,
    /// The best first.
    pub readings: Vec<Reading>,
    /// Places in the clause's phrases.
    pub unknown_nouns: Vec<usize>,
    pub reru: Option<(ReruSense, Vec<(&'static str, bool)>)>,
    pub trace: Vec<(String, Vec<String>)>,
    /// The first reading's share of the plausibility of all.
    pub confidence: f64,
}

impl Selection {
    /// The best reading, unless it had to leave a case element out.
    pub fn fit(&self) -> Option<&Reading> {
        self.readings.first().filter(|reading| !reading.is_resurrected())
    }

    pub fn cases(&self) -> Vec<Marker> {
        self.readings.first().map_or_else(|| self.clause.plain_cases(), |reading| reading.cases(&self.clause))
    }

    pub fn as_test(&self, reading: &Reading, segmentation: &str) -> TestSentence {
        let (frame, voice, cases) =
            (reading.frame.frame.id.clone(), reading.frame.codes.clone(), reading.cases(&self.clause));
        TestSentence { text: self.clause.text.clone(), segmentation: segmentation.into(), frame, voice, cases }
    }
}

impl Selector {
    pub fn new(lexicon: &Lexicon) -> Self {
        let (morphology, nouns) = (Morphology::default(), Nouns::new(lexicon.thesaurus()));
        let mut selector = Self { lexicon: lexicon.clone(), morphology, nouns, verbs: FxHashMap::default() };
        for word in lexicon.words().filter(|word| lexicon.settings().language_of(word).is_japanese()) {
            selector.morphology.add(word);
            for frame in word.frames.iter().filter_map(|id| lexicon.frame(id)).map(Arc::new) {
                selector.nouns.add(&Slot::all_of(&frame));
                for spelling in crate::lists::sorted_set([&word.orthography].into_iter().chain(&word.variants)) {
                    selector.verbs.entry(spelling.clone()).or_default().frames.push(frame.clone());
                }
            }
        }
        selector
    }

    pub fn knows(&self, verb: &str) -> bool {
        self.verbs.contains_key(verb)
    }

    pub fn frames_of(&self, clause: &Clause) -> impl Iterator<Item = &Arc<Frame>> {
        clause
            .verbs
            .iter()
            .filter_map(|verb| self.verbs.get(verb))
            .flat_map(|verb| &verb.frames)
            .collect::<Vec<_>>()
            .into_iter()
    }

    fn generate(&self, verb: &Verb, auxiliaries: &[Auxiliary]) -> Vec<Arc<VoiceFrame>> {
        let last_steps = verb.frames.iter().filter_map(|frame| derive(frame.clone(), auxiliaries, &self.lexicon).pop());
        last_steps.flat_map(|step| step.frames).map(Arc::new).collect()
    }

    /// It has no readings if the verb is unknown, or its auxiliaries are too many or block every frame.
    pub fn select(&self, clause: Clause, traces: bool) -> Selection {
        let verbs = clause
            .verbs
            .iter()
            .filter_map(|verb| self.verbs.get(verb))
            .filter(|_| clause.auxiliaries.len() <= MOST_AUXILIARIES);
        let frames = verbs.flat_map(|verb| match clause.auxiliaries[..] {
            [] => verb.active.get_or_init(|| self.generate(verb, &[])).clone(),
            _ => self.generate(verb, &clause.auxiliaries),
        });
        let nouns: Vec<_> = clause.phrases.iter().map(|phrase| self.nouns.look_up(&phrase.noun)).collect();
        let mut matcher = Matcher { clause: &clause, index: &self.nouns, nouns: &nouns, trace: traces.then(Vec::new) };
        let mut readings = matcher.run(frames.collect());
        let reru =
            (clause.auxiliaries.contains(&Auxiliary::Rareru) && !readings.is_empty()).then(|| reru::choose(&clause));
        if let Some((sense, _)) = reru {
            let is_chosen = |reading: &Reading| {
                reading.frame.sense == Some(sense) && reading.points > readings[0].points - RERU_MARGIN
            };
            readings.iter().position(is_chosen).into_iter().for_each(|chosen| readings[..=chosen].rotate_right(1));
        }
        let unknown_nouns = (0..nouns.len()).filter(|&place| !nouns[place].is_known()).collect();
        let confidence =
            1.0 / readings.iter().map(|other| (other.points - readings[0].points).exp()).sum::<f64>().max(1.0);
        Selection { confidence, trace: matcher.trace.unwrap_or_default(), clause, readings, unknown_nouns, reru }
    }

    /// For each phrase of the clause.
    pub fn terms(&self, clause: &Clause, reading: &Reading) -> Vec<Option<Term>> {
        let nouns: Vec<_> = clause.phrases.iter().map(|phrase| self.nouns.look_up(&phrase.noun)).collect();
        let matcher = Matcher { clause, index: &self.nouns, nouns: &nouns, trace: None };
        (0..nouns.len()).map(|place| matcher.term(reading, place)).collect()
    }

    /// An empty `segmentation` leaves it to the parser.
    pub fn read(&self, text: &str, segmentation: &str, traces: bool) -> Selection {
        let clause = self.parse(if segmentation.is_empty() { text } else { segmentation });
        self.select(Clause { text: text.trim().into(), ..clause }, traces)
    }

    pub fn passes(&self, test: &TestSentence) -> bool {
        let selection = self.read(&test.text, &test.segmentation, false);
        selection.readings.first().is_some_and(|best| selection.as_test(best, &test.segmentation) == *test)
    }

    /// Why a selection has no reading that fits, in words for the user.
    pub fn explain(&self, Selection { clause, readings, .. }: &Selection) -> Option<String> {
        let verb = clause.verb();
        Some(match readings.first() {
            Some(best) if !best.is_resurrected() => return None,
            Some(_) => format!("No frame of {verb} has a place for every case element."),
            None if verb.is_empty() => "No predicate was found. End the sentence with a verb or an adjective.".into(),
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
