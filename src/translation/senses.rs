//! The senses that are attached to the lattice, and WordSim between them.

use super::wording::Mention;
use crate::hierarchy::{ClassId, CommonAncestor, Concept, Hierarchy, Similarity};
use crate::lexicon::{Frame, FrameId, Language, LanguageCode, Lexicon, PartOfSpeech, Word, is_verb_class};
use crate::lists::sorted_set;
use crate::text::{Text, search_key};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::sync::{Arc, OnceLock};

/// The concepts of a sense, sorted by domain.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Meaning(SmallVec<[Component; 2]>);

/// One concept of a meaning. Its domain is the root that it is under.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Component {
    domain: Concept,
    concept: Concept,
}

impl Meaning {
    pub fn concepts(&self) -> impl Iterator<Item = Concept> {
        self.0.iter().map(|component| component.concept)
    }

    pub fn in_domain(&self, domain: Concept) -> impl Iterator<Item = Concept> {
        self.0.iter().filter(move |component| component.domain == domain).map(|component| component.concept)
    }

    fn domains(&self) -> impl Iterator<Item = Concept> {
        self.0.iter().map(|component| component.domain)
    }

    fn shares_a_domain_with(&self, other: &Self) -> bool {
        self.domains().any(|own| other.domains().any(|domain| domain == own))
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
    /// Read when the sense is first a source.
    pub(super) mentions: OnceLock<Vec<Mention>>,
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
    /// Verb classes stand in for meanings only in a lexicon that has no others.
    ignores_classes: bool,
    weights: FxHashMap<Concept, f64>,
    by_concept: FxHashMap<Concept, Vec<usize>>,
    by_spelling: FxHashMap<Text, Vec<usize>>,
    children: FxHashMap<Concept, Vec<Concept>>,
}

/// A sense of another word, and the sense of this word that it is most like.
struct Neighbour<'a> {
    other: &'a Sense,
    own: &'a Sense,
    word_sim: f64,
}

/// Tables write `give_up` for "give up".
fn spelling_key(spelling: &str) -> Text {
    search_key(spelling.trim()).replace('_', " ").into()
}

fn children(hierarchy: &Hierarchy, concepts: &Similarity) -> FxHashMap<Concept, Vec<Concept>> {
    let mut children: FxHashMap<Concept, Vec<Concept>> = FxHashMap::default();
    for id in hierarchy.classes.keys() {
        for parent in hierarchy.parents(id).filter_map(|parent| concepts.concept(parent)) {
            children.entry(parent).or_default().extend(concepts.concept(id));
        }
    }
    children
}

impl Senses {
    pub fn new(lexicon: &Lexicon) -> Self {
        let concepts = Similarity::new(&lexicon.lattice().concepts);
        let weights = lexicon.lattice().weights.iter();
        let weights = weights.filter_map(|(domain, &weight)| Some((concepts.concept(domain)?, weight))).collect();
        let mut senses = Self {
            children: children(&lexicon.lattice().concepts, &concepts),
            concepts,
            all: Vec::new(),
            languages: Vec::new(),
            ignores_classes: lexicon.has_meanings(),
            weights,
            by_concept: FxHashMap::default(),
            by_spelling: FxHashMap::default(),
        };

        for frame in lexicon.frames().filter(|frame| !frame.details.concepts.is_empty()) {
            let language = lexicon.settings().language_of(&frame.word);
            senses.add(frame, language);
        }

        let codes = lexicon.settings().languages.iter().map(|language| language.code.clone());
        let with_meanings = || senses.all.iter().filter(|sense| sense.meaning.concepts().next().is_some());
        senses.languages = codes.filter(|code| with_meanings().any(|sense| sense.language == *code)).collect();
        senses
    }

    fn add(&mut self, frame: Frame, language: &Language) {
        let place = self.all.len();
        let meaning = self.meaning(&frame.details.concepts);
        for concept in sorted_set(frame.details.concepts.iter().filter_map(|id| self.concepts.concept(id))) {
            self.by_concept.entry(concept).or_default().push(place);
        }
        if frame.details.concepts.iter().any(|id| self.counts(id)) {
            for spelling in sorted_set(frame.word.spellings().map(|spelling| spelling_key(spelling))) {
                self.by_spelling.entry(spelling).or_default().push(place);
            }
        }

        self.all.push(Sense {
            is_result: language.part_of_speech(&frame.word) == PartOfSpeech::Adjective,
            frame: frame.id,
            word: frame.word,
            language: language.code.clone(),
            meaning,
            frequency: frame.details.frequency,
            mentions: OnceLock::new(),
        });
    }

    /// Whether the concept is part of the meaning of its senses.
    fn counts(&self, concept: &ClassId) -> bool {
        !(self.ignores_classes && is_verb_class(concept))
    }

    pub fn meaning<'a>(&self, concepts: impl IntoIterator<Item = &'a ClassId>) -> Meaning {
        self.meaning_of(concepts.into_iter().filter(|id| self.counts(id)).filter_map(|id| self.concepts.concept(id)))
    }

    pub fn meaning_of(&self, concepts: impl IntoIterator<Item = Concept>) -> Meaning {
        let component = |concept| Component { domain: self.concepts.root(concept), concept };
        Meaning(sorted_set(concepts.into_iter().map(component)).into())
    }

    pub fn at(&self, concept: Concept) -> impl Iterator<Item = &Sense> {
        self.by_concept.get(&concept).into_iter().flatten().map(|&place| &self.all[place])
    }

    pub(super) fn just_below(&self, concept: Concept) -> &[Concept] {
        self.children.get(&concept).map_or(&[], Vec::as_slice)
    }

    pub fn spelled(&self, spelling: &str) -> impl Iterator<Item = &Sense> + use<'_> {
        self.by_spelling.get(&spelling_key(spelling)).into_iter().flatten().map(|&place| &self.all[place])
    }

    /// The languages that have no word at a concept where another has one.
    pub fn lacking(&self, concept: Concept) -> impl Iterator<Item = &LanguageCode> {
        let has_words = self.by_concept.contains_key(&concept) && self.counts(self.concepts.id(concept));
        self.languages.iter().filter(move |code| has_words && self.at(concept).all(|sense| sense.language != **code))
    }

    /// A term for each domain that either meaning has.
    fn terms(&self, a: &Meaning, b: &Meaning) -> impl Iterator<Item = DomainTerm> {
        let mut domains: SmallVec<[Concept; 8]> = a.domains().chain(b.domains()).collect();
        domains.sort_unstable();
        domains.dedup();
        domains.into_iter().map(move |domain| self.term(domain, a, b))
    }

    /// With several concepts in a domain, the closest pair counts, and of equally close ones the last.
    fn term(&self, domain: Concept, a: &Meaning, b: &Meaning) -> DomainTerm {
        let mut term = DomainTerm {
            domain,
            weight: self.weights.get(&domain).copied().unwrap_or(1.0),
            concepts: (a.in_domain(domain).next(), b.in_domain(domain).next()),
            common_ancestor: None,
        };

        for x in a.in_domain(domain) {
            for y in b.in_domain(domain) {
                if let Some(ancestor) = self.concepts.common_ancestor(x, y)
                    && term.common_ancestor.is_none_or(|best| ancestor.con_sim() >= best.con_sim())
                {
                    term.concepts = (Some(x), Some(y));
                    term.common_ancestor = Some(ancestor);
                }
            }
        }
        term
    }

    /// The weighted mean of ConSim over the domains that either meaning has.
    pub fn word_sim(&self, a: &Meaning, b: &Meaning) -> f64 {
        if !a.shares_a_domain_with(b) {
            return 0.0;
        }

        let mut sum = 0.0;
        let mut total_weight = 0.0;
        for term in self.terms(a, b) {
            sum += term.weight * term.common_ancestor.map_or(0.0, CommonAncestor::con_sim);
            total_weight += term.weight;
        }
        if total_weight > 0.0 { sum / total_weight } else { 0.0 }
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

        let others = self.all.iter().filter(|other| other.word.id != word.id && Some(&other.language) != left_out);
        let mut neighbours: Vec<_> = others.filter_map(|other| self.as_neighbour(other, &own)).collect();
        neighbours.sort_by(|a, b| b.word_sim.total_cmp(&a.word_sim));

        let mut seen = FxHashSet::default();
        let first_of_each_word = neighbours.into_iter().filter(move |neighbour| seen.insert(&neighbour.other.word.id));
        first_of_each_word.map(|neighbour| (neighbour.other, neighbour.own))
    }

    /// `None` if it is like none of `own` at all.
    fn as_neighbour<'a>(&self, other: &'a Sense, own: &[&'a Sense]) -> Option<Neighbour<'a>> {
        let pairs =
            own.iter().map(|&own| Neighbour { other, own, word_sim: self.word_sim(&own.meaning, &other.meaning) });
        let closest = pairs.reduce(|best, next| if next.word_sim > best.word_sim { next } else { best })?;
        (closest.word_sim > 0.0).then_some(closest)
    }
}
