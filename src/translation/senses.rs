//! The senses that are attached to the lattice, and WordSim between them.

use crate::hierarchy::{ClassId, CommonAncestor, Concept, Similarity};
use crate::lexicon::{FrameId, LanguageCode, Lexicon, PartOfSpeech, Word};
use crate::lists::sorted_set;
use crate::text::{Text, search_key};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::sync::Arc;

/// A meaning's concepts, each with its domain, sorted by domain.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Meaning(SmallVec<[(Concept, Concept); 2]>);

impl Meaning {
    pub fn concepts(&self) -> impl Iterator<Item = Concept> {
        self.0.iter().map(|pair| pair.1)
    }

    pub fn in_domain(&self, domain: Concept) -> impl Iterator<Item = Concept> {
        self.0.iter().filter(move |pair| pair.0 == domain).map(|pair| pair.1)
    }
}

pub struct Sense {
    pub frame: FrameId,
    pub word: Arc<Word>,
    pub language: LanguageCode,
    pub meaning: Meaning,
    pub frequency: u32,
    /// An adjective, which names a resulting state.
    pub is_result: bool,
}

/// One domain's part in a WordSim.
#[derive(Clone, Debug)]
pub struct DomainTerm {
    pub domain: Concept,
    pub weight: f64,
    /// `None` where a meaning has no concept in the domain.
    pub concepts: (Option<Concept>, Option<Concept>),
    pub common_ancestor: Option<CommonAncestor>,
}

#[derive(Clone, Debug)]
pub struct WordSim {
    pub value: f64,
    pub terms: Vec<DomainTerm>,
}

pub struct Senses {
    pub concepts: Similarity,
    /// In dictionary order.
    pub all: Vec<Sense>,
    /// Those that have senses here, in the order of the settings.
    pub languages: Vec<LanguageCode>,
    weights: FxHashMap<Concept, f64>,
    by_concept: FxHashMap<Concept, Vec<usize>>,
    by_spelling: FxHashMap<Text, Vec<usize>>,
}

/// Tables write `give_up` for "give up".
fn spelling_key(spelling: &str) -> Text {
    search_key(spelling.trim()).replace('_', " ").into()
}

impl Senses {
    pub fn new(lexicon: &Lexicon) -> Self {
        let (lattice, settings) = (lexicon.lattice(), lexicon.settings());
        let concepts = Similarity::new(&lattice.concepts);
        let weights =
            lattice.weights.iter().filter_map(|(domain, &weight)| Some((concepts.concept(domain)?, weight))).collect();
        let mut senses = Self {
            concepts,
            all: Vec::new(),
            languages: Vec::new(),
            weights,
            by_concept: FxHashMap::default(),
            by_spelling: FxHashMap::default(),
        };
        for frame in lexicon.frames().filter(|frame| !frame.details.concepts.is_empty()) {
            let (language, place) = (settings.language_of(&frame.word), senses.all.len());
            let meaning = senses.meaning(&frame.details.concepts);
            meaning.concepts().for_each(|concept| senses.by_concept.entry(concept).or_default().push(place));
            for spelling in sorted_set(frame.word.spellings().map(|spelling| spelling_key(spelling))) {
                senses.by_spelling.entry(spelling).or_default().push(place);
            }
            let (is_result, frequency) =
                (language.part_of_speech(&frame.word) == PartOfSpeech::Adjective, frame.details.frequency);
            senses.all.push(Sense {
                frame: frame.id,
                word: frame.word,
                language: language.code.clone(),
                meaning,
                frequency,
                is_result,
            });
        }
        let codes = settings.languages.iter().map(|language| language.code.clone());
        senses.languages = codes.filter(|code| senses.all.iter().any(|sense| sense.language == *code)).collect();
        senses
    }

    pub fn meaning<'a>(&self, concepts: impl IntoIterator<Item = &'a ClassId>) -> Meaning {
        self.meaning_of(concepts.into_iter().filter_map(|id| self.concepts.concept(id)))
    }

    pub fn meaning_of(&self, concepts: impl IntoIterator<Item = Concept>) -> Meaning {
        Meaning(sorted_set(concepts.into_iter().map(|concept| (self.concepts.root(concept), concept))).into())
    }

    pub fn at(&self, concept: Concept) -> impl Iterator<Item = &Sense> {
        self.by_concept.get(&concept).into_iter().flatten().map(|&place| &self.all[place])
    }

    pub fn spelled(&self, spelling: &str) -> impl Iterator<Item = &Sense> + use<'_> {
        self.by_spelling.get(&spelling_key(spelling)).into_iter().flatten().map(|&place| &self.all[place])
    }

    /// The languages that have no word at a concept where another has one.
    pub fn lacking(&self, concept: Concept) -> impl Iterator<Item = &LanguageCode> {
        let has_words = self.by_concept.contains_key(&concept);
        self.languages.iter().filter(move |code| has_words && self.at(concept).all(|sense| sense.language != **code))
    }

    /// A term for each domain that either meaning has. With several concepts in a domain, the closest pair counts.
    fn terms(&self, a: &Meaning, b: &Meaning) -> impl Iterator<Item = DomainTerm> {
        let mut domains: SmallVec<[Concept; 8]> = a.0.iter().chain(&b.0).map(|pair| pair.0).collect();
        domains.sort_unstable();
        domains.dedup();
        domains.into_iter().map(move |domain| {
            let pairs = a.in_domain(domain).flat_map(|x| b.in_domain(domain).map(move |y| (x, y)));
            let common_ancestors = pairs.filter_map(|(x, y)| Some((self.concepts.common_ancestor(x, y)?, x, y)));
            let closest = common_ancestors.max_by(|x, y| x.0.con_sim().total_cmp(&y.0.con_sim()));
            let concepts = closest.map_or_else(
                || (a.in_domain(domain).next(), b.in_domain(domain).next()),
                |(_, x, y)| (Some(x), Some(y)),
            );
            DomainTerm {
                domain,
                weight: self.weights.get(&domain).copied().unwrap_or(1.0),
                concepts,
                common_ancestor: closest.map(|found| found.0),
            }
        })
    }

    /// The weighted mean of ConSim over the domains that either meaning has.
    pub fn word_sim(&self, a: &Meaning, b: &Meaning) -> f64 {
        if !a.0.iter().any(|x| b.0.iter().any(|y| x.0 == y.0)) {
            return 0.0;
        }
        let parts = self
            .terms(a, b)
            .map(|term| (term.weight * term.common_ancestor.map_or(0.0, CommonAncestor::con_sim), term.weight));
        let (sum, weight) = parts.fold((0.0, 0.0), |sums, part| (sums.0 + part.0, sums.1 + part.1));
        if weight > 0.0 { sum / weight } else { 0.0 }
    }

    pub fn explained_word_sim(&self, a: &Meaning, b: &Meaning) -> WordSim {
        WordSim { value: self.word_sim(a, b), terms: self.terms(a, b).collect() }
    }

    /// The closest senses of other words to this word's, or to `only` one of them. Each comes with the sense that it is near.
    /// There is one for each word, and none in the language that is `left_out`.
    pub fn neighbours(
        &self,
        word: &Word,
        only: Option<&FrameId>,
        left_out: Option<&LanguageCode>,
    ) -> impl Iterator<Item = (&Sense, &Sense)> + use<'_> {
        let is_own = |sense: &&Sense| sense.word.id == word.id && only.is_none_or(|only| *only == sense.frame);
        let own: Vec<_> = self.spelled(&word.orthography).filter(is_own).collect();
        let nearest =
            self.all.iter().filter(|other| other.word.id != word.id && Some(&other.language) != left_out).filter_map(
                |other| {
                    let pairs = own.iter().map(|&sense| (other, sense, self.word_sim(&sense.meaning, &other.meaning)));
                    pairs.reduce(|best, next| if next.2 > best.2 { next } else { best }).filter(|pair| pair.2 > 0.0)
                },
            );
        let mut nearest: Vec<_> = nearest.collect();
        nearest.sort_by(|a, b| b.2.total_cmp(&a.2));
        let mut seen = rustc_hash::FxHashSet::default();
        nearest.into_iter().filter(move |pair| seen.insert(&pair.0.word.id)).map(|pair| (pair.0, pair.1))
    }
}
