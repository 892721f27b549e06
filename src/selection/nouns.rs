//! How well a noun suits a slot.

use super::cases::CaseSystem;
use super::slots::Slot;
use crate::hierarchy::{ClassId, Concept, Hierarchy, Similarity};
use crate::lexicon::Restriction;
use crate::lists::sorted_set;
use crate::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};

/// A class takes after its parent as much as after this many slots of its own.
const PRIOR_SLOTS: f64 = 10.0;
/// The best fit of a class that is not under the restriction.
pub const NEAR_MISS: f64 = 0.8;
/// A fit or an agenthood that speaks neither for a reading nor against it.
pub const NEUTRAL: f64 = 0.5;
/// What a fit is multiplied by for any but a noun's most salient class.
const LESS_SALIENT: f64 = 0.85;
/// The labels of a thesaurus's classes of times start with this.
const TIME_LABEL: &str = "time";

/// What a lexicon knows of nouns: its thesaurus, and the slots of its frames.
pub struct NounIndex {
    pub cases: &'static CaseSystem,
    thesaurus: Hierarchy,
    similarity: Similarity,
    examples: FxHashSet<Text>,
    /// For each class, the slots of transitive frames that are restricted to it or below it.
    slots: FxHashMap<Concept, SlotCounts>,
}

#[derive(Default)]
struct SlotCounts {
    subjects: f64,
    objects: f64,
}

/// A noun of a clause, looked up.
pub struct Noun {
    /// The most salient first. Empty if it is unknown.
    classes: Vec<Concept>,
    /// From 0 to 1: how much more often its class is the subject of a transitive frame than the object.
    pub agenthood: f64,
}

impl Noun {
    pub fn is_known(&self) -> bool {
        !self.classes.is_empty()
    }
}

impl NounIndex {
    pub fn new(thesaurus: &Hierarchy, cases: &'static CaseSystem) -> Self {
        Self {
            cases,
            thesaurus: thesaurus.clone(),
            similarity: Similarity::new(thesaurus),
            examples: FxHashSet::default(),
            slots: FxHashMap::default(),
        }
    }

    /// Learns from the slots of one frame.
    pub fn add(&mut self, slots: &[Slot]) {
        let is_transitive = slots.iter().any(|slot| slot.has(self.cases.accusative));
        for slot in slots {
            let Some(argument) = &slot.argument else { continue };
            self.examples.extend(argument.examples.iter().chain(&argument.fillers).cloned());

            let is_subject = slot.has(self.cases.nominative);
            if !is_transitive || !(is_subject || slot.has(self.cases.accusative)) {
                continue;
            }
            let wanted = argument.wanted_classes().into_iter().filter_map(|class| self.similarity.concept(class));
            for class in sorted_set(wanted.flat_map(|class| self.similarity.ancestors(class))) {
                let counts = self.slots.entry(class).or_default();
                if is_subject {
                    counts.subjects += 1.0;
                } else {
                    counts.objects += 1.0;
                }
            }
        }
    }

    pub fn knows(&self, noun: &str) -> bool {
        self.examples.contains(noun) || self.thesaurus.nouns.contains_key(noun)
    }

    pub fn look_up(&self, noun: &str) -> Noun {
        let classes: Vec<Concept> = match (self.cases.find_noun)(noun, &self.thesaurus) {
            Some(entry) => entry.classes.iter().filter_map(|class| self.similarity.concept(class)).collect(),
            None => Vec::new(),
        };
        let agenthood = classes.first().map_or(NEUTRAL, |&class| self.agenthood(class));
        Noun { classes, agenthood }
    }

    /// The share of subjects among the class's slots, smoothed from the root downwards.
    fn agenthood(&self, class: Concept) -> f64 {
        let mut path: Vec<_> = self.similarity.ancestors(class).collect();
        path.sort_by_key(|&class| self.similarity.depth(class));

        let mut agenthood = NEUTRAL;
        for SlotCounts { subjects, objects } in path.iter().filter_map(|class| self.slots.get(class)) {
            agenthood = (subjects + PRIOR_SLOTS * agenthood) / (subjects + objects + PRIOR_SLOTS);
        }
        agenthood
    }

    pub fn salient_class(&self, noun: &Noun) -> Option<ClassId> {
        noun.classes.first().map(|&class| self.similarity.id(class).clone())
    }

    /// From 0 to 1. `None` if the noun is unknown or nothing restricts the slot for this marker.
    pub fn fit(&self, noun: &Noun, restrictions: &[Restriction], marker: &str) -> Option<f64> {
        // The restrictions of the marker itself hold in place of the slot's general ones.
        let has_own = restrictions.iter().any(|restriction| self.is_for_marker(restriction, marker));
        let applies = |restriction: &&Restriction| match restriction {
            Restriction::Marked(..) => has_own && self.is_for_marker(restriction, marker),
            _ => !has_own,
        };

        let fits = restrictions.iter().filter(applies).filter_map(|restriction| self.best_degree(noun, restriction));
        fits.reduce(f64::max)
    }

    fn is_for_marker(&self, restriction: &Restriction, marker: &str) -> bool {
        matches!(restriction, Restriction::Marked(own, _) if (self.cases.spelling)(own.as_ref()) == marker)
    }

    /// Over the noun's classes.
    fn best_degree(&self, noun: &Noun, restriction: &Restriction) -> Option<f64> {
        let degrees = noun.classes.iter().enumerate().map(|(rank, &class)| {
            let salience = if rank == 0 { 1.0 } else { LESS_SALIENT };
            self.degree(restriction, class) * salience
        });
        degrees.reduce(f64::max)
    }

    fn degree(&self, restriction: &Restriction, class: Concept) -> f64 {
        match restriction {
            Restriction::Class(wanted) => match self.similarity.concept(wanted) {
                Some(wanted) if self.similarity.is_under(class, wanted) => 1.0,
                Some(wanted) => NEAR_MISS * self.similarity.con_sim(wanted, class),
                None => NEUTRAL,
            },
            Restriction::AnyOf(terms) => terms.iter().map(|term| self.degree(term, class)).fold(0.0, f64::max),
            Restriction::AllOf(terms) => terms.iter().map(|term| self.degree(term, class)).fold(1.0, f64::min),
            Restriction::Not(term) => f64::from(self.degree(term, class) < 1.0),
            Restriction::Marked(_, term) => self.degree(term, class),
            Restriction::PartOf(_) => NEUTRAL,
        }
    }

    /// By its spelling, or by its most salient class.
    pub fn is_time(&self, spelling: &str, noun: &Noun) -> bool {
        if (self.cases.is_time)(spelling) {
            return true;
        }
        let Some(&class) = noun.classes.first() else { return false };
        let mut above = self.similarity.ancestors(class);
        above.any(|class| self.thesaurus.label(self.similarity.id(class)).starts_with(TIME_LABEL))
    }
}
