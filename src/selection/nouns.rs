//! How well a noun suits a slot.

use super::voice::Slot;
use crate::hierarchy::{ClassId, Concept, Hierarchy, Similarity};
use crate::lexicon::Restriction;
use crate::lexicon::languages::japanese::{ACCUSATIVE, NOMINATIVE, kana};
use crate::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};
use wana_kana::ConvertJapanese;

/// A class takes after its parent as much as after this many slots of its own.
const PRIOR_SLOTS: f64 = 10.0;

pub struct Nouns {
    thesaurus: Hierarchy,
    similarity: Similarity,
    examples: FxHashSet<Text>,
    /// For each class, the subjects and the objects of transitive frames that are restricted to it or below it.
    slots: FxHashMap<Concept, [f64; 2]>,
}

/// The best fit of a class that is not under the restriction.
pub const NEAR_MISS: f64 = 0.8;

/// A noun of a clause, looked up.
pub struct Noun {
    /// The most salient first. Empty if it is unknown.
    classes: Vec<Concept>,
    /// From 0 to 1: how much more often its class is the subject of a transitive frame than the object.
    pub agenthood: f64,
}

impl Nouns {
    pub fn new(thesaurus: &Hierarchy) -> Self {
        Self {
            thesaurus: thesaurus.clone(),
            similarity: Similarity::new(thesaurus),
            examples: FxHashSet::default(),
            slots: FxHashMap::default(),
        }
    }

    pub fn add(&mut self, slots: &[Slot]) {
        let is_transitive = slots.iter().any(|slot| slot.has(ACCUSATIVE));
        for (slot, argument) in slots.iter().filter_map(|slot| Some((slot, slot.argument.as_ref()?))) {
            self.examples.extend(argument.examples.iter().chain(&argument.fillers).cloned());
            let Some(side) = [NOMINATIVE, ACCUSATIVE].iter().position(|case| is_transitive && slot.has(case)) else {
                continue;
            };
            let wanted = argument.wanted_classes().into_iter().filter_map(|class| self.similarity.concept(class));
            for class in crate::lists::sorted_set(wanted.flat_map(|class| self.similarity.ancestors(class))) {
                self.slots.entry(class).or_default()[side] += 1.0;
            }
        }
    }

    pub fn knows(&self, noun: &str) -> bool {
        self.examples.contains(noun) || self.thesaurus.nouns.contains_key(noun)
    }

    /// A compound or a phrase goes by the longest known noun at its end.
    pub fn look_up(&self, noun: &str) -> Noun {
        let entry = |noun: &str| self.thesaurus.nouns.get(noun);
        let found = match noun.is_ascii() {
            true => entry(noun).or_else(|| entry(&kana(noun))).or_else(|| entry(&noun.to_katakana())),
            false => noun.char_indices().find_map(|(start, _)| entry(&noun[start..])),
        };
        let classes: Vec<_> = found
            .into_iter()
            .flat_map(|noun| &noun.classes)
            .filter_map(|class| self.similarity.concept(class))
            .collect();
        let mut path: Vec<_> =
            classes.first().into_iter().flat_map(|&class| self.similarity.ancestors(class)).collect();
        path.sort_by_key(|&class| self.similarity.depth(class));
        let counts = path.iter().filter_map(|class| self.slots.get(class));
        let agenthood = counts.fold(0.5, |above, [subjects, objects]| {
            (subjects + PRIOR_SLOTS * above) / (subjects + objects + PRIOR_SLOTS)
        });
        Noun { classes, agenthood }
    }

    pub fn salient_class(&self, noun: &Noun) -> Option<ClassId> {
        noun.classes.first().map(|&class| self.similarity.id(class).clone())
    }

    /// From 0 to 1. `None` if the noun is unknown or nothing restricts the slot for this marker.
    pub fn fit(&self, noun: &Noun, restrictions: &[Restriction], marker: &str) -> Option<f64> {
        let is_own = |term: &Restriction| matches!(term, Restriction::Marked(own, _) if crate::lexicon::languages::japanese::particle(own.as_ref()) == marker);
        let has_own = restrictions.iter().any(is_own);
        let terms = restrictions
            .iter()
            .filter(|term| if has_own { is_own(term) } else { !matches!(term, Restriction::Marked(..)) });
        let fits = terms.flat_map(|term| {
            noun.classes
                .iter()
                .zip(0..)
                .map(move |(&class, rank)| self.degree(term, class) * if rank == 0 { 1.0 } else { 0.85 })
        });
        fits.reduce(f64::max)
    }

    fn degree(&self, restriction: &Restriction, class: Concept) -> f64 {
        match restriction {
            Restriction::Class(wanted) => {
                self.similarity.concept(wanted).map_or(0.5, |wanted| match self.similarity.is_under(class, wanted) {
                    true => 1.0,
                    false => NEAR_MISS * self.similarity.con_sim(wanted, class),
                })
            }
            Restriction::AnyOf(terms) => terms.iter().map(|term| self.degree(term, class)).fold(0.0, f64::max),
            Restriction::AllOf(terms) => terms.iter().map(|term| self.degree(term, class)).fold(1.0, f64::min),
            Restriction::Not(term) => f64::from(self.degree(term, class) < 1.0),
            Restriction::Marked(_, term) => self.degree(term, class),
            Restriction::PartOf(_) => 0.5,
        }
    }

    /// Times take に whatever the verb.
    pub fn is_time(&self, text: &str, noun: &Noun) -> bool {
        let mut above = noun.classes.first().into_iter().flat_map(|&class| self.similarity.ancestors(class));
        text.ends_with(['時', '日', '月', '年', '頃', '後', '前'])
            || above.any(|class| self.thesaurus.label(self.similarity.id(class)).starts_with("time"))
    }
}

impl Noun {
    pub fn is_known(&self) -> bool {
        !self.classes.is_empty()
    }
}
