//! How well a noun suits a slot.

use super::cases::CaseSystem;
use super::slots::Slot;
use super::topics::{FITTED, Signs};
use crate::hierarchy::{ClassId, Concept, Hierarchy, Similarity};
use crate::lexicon::{Argument, Restriction, Word, WordId};
use crate::lists::sorted_set;
use crate::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::{Arc, OnceLock};

/// A class takes after its parent as much as after this share of all the slots that were counted, and a few more.
const PRIOR_SHARE: f64 = 0.006;
const PRIOR_SLOTS: f64 = 3.0;
/// A noun takes after its class as much as after this many slots that have it as an example.
const PRIOR_EXAMPLES: f64 = 3.0;
/// The best fit of a class that is not under the restriction.
pub const NEAR_MISS: f64 = 0.8;
/// A fit or an agenthood that speaks neither for a reading nor against it.
pub const NEUTRAL: f64 = 0.5;
/// What a fit is multiplied by for any but a noun's most salient class.
const LESS_SALIENT: f64 = 0.85;
/// The labels of a thesaurus's classes of times start with this.
const TIME_LABEL: &str = "time";
/// Its classes of places, and of the bodies that have premises.
const PLACE_LABELS: [&str; 6] = ["location", "place", "facility", "structure", "geological_formation", "organization"];

const PERSON_LABELS: [&str; 2] = ["person", "human"];

/// The classes of each noun of the thesaurus. A phrase is looked up by each of its endings, which is too slow in the
/// thesaurus's own ordered map.
pub type NounClasses = FxHashMap<Text, Arc<[Concept]>>;

/// What a lexicon knows of nouns: its thesaurus, and the slots of its frames.
pub struct NounIndex {
    pub cases: &'static CaseSystem,
    thesaurus: Hierarchy,
    similarity: Similarity,
    classes: OnceLock<NounClasses>,
    examples: FxHashSet<Text>,
    /// For each class, the slots of transitive frames that are restricted to it or below it.
    slots: FxHashMap<Concept, ClassSlots>,
    counted_slots: f64,
    /// The same for each example noun, without its modifiers.
    example_slots: FxHashMap<Text, SlotCounts>,
    verbs: FxHashMap<WordId, VerbCounts>,
    /// The classes that are labelled as times, as places and as persons.
    times: Vec<Concept>,
    places: Vec<Concept>,
    persons: Vec<Concept>,
    pub topic_points: Signs,
}

#[derive(Default)]
struct ClassSlots {
    counts: SlotCounts,
    /// Worked out when a clause first asks, which is after all frames have been added.
    agenthood: OnceLock<f64>,
}

#[derive(Default)]
struct VerbCounts {
    frames: f64,
    transitive: f64,
    object_classes: Vec<Concept>,
    object_agenthood: OnceLock<f64>,
}

/// What the frames of one word have in common.
pub struct Habits {
    /// The share of them that have an object.
    pub transitivity: f64,
    /// The highest of the classes that their objects are restricted to.
    pub object_agenthood: f64,
}

#[derive(Default)]
struct SlotCounts {
    subjects: f64,
    objects: f64,
}

/// A noun of a clause, looked up.
pub struct Noun {
    /// The most salient first. Empty if it is unknown.
    classes: Arc<[Concept]>,
    /// From 0 to 1: how much more often its class is the subject of a transitive frame than the object.
    pub agenthood: f64,
    /// The thesaurus has the noun itself, and not only its last part.
    pub is_listed: bool,
}

impl SlotCounts {
    fn count(&mut self, is_subject: bool) {
        *if is_subject { &mut self.subjects } else { &mut self.objects } += 1.0;
    }

    /// The share of subjects, with so many slots of the prior share added.
    fn smoothed(&self, prior: f64, prior_slots: f64) -> f64 {
        (self.subjects + prior_slots * prior) / (self.subjects + self.objects + prior_slots)
    }
}

impl Noun {
    pub fn is_known(&self) -> bool {
        !self.classes.is_empty()
    }
}

impl NounIndex {
    pub fn new(thesaurus: &Hierarchy, cases: &'static CaseSystem) -> Self {
        let similarity = Similarity::new(thesaurus);
        let labelled = |is_wanted: fn(&str) -> bool| {
            let classes = thesaurus.classes.keys().filter(|class| is_wanted(thesaurus.label(class)));
            classes.filter_map(|class| similarity.concept(class)).collect()
        };
        Self {
            cases,
            thesaurus: thesaurus.clone(),
            times: labelled(is_time_label),
            places: labelled(|label| PLACE_LABELS.contains(&label)),
            persons: labelled(|label| PERSON_LABELS.contains(&label)),
            similarity,
            classes: OnceLock::new(),
            examples: FxHashSet::default(),
            slots: FxHashMap::default(),
            counted_slots: 0.0,
            example_slots: FxHashMap::default(),
            verbs: FxHashMap::default(),
            topic_points: *FITTED,
        }
    }

    /// Learns from the slots of one of a word's frames.
    pub fn add(&mut self, word: &Word, slots: &[Slot]) {
        let is_transitive = slots.iter().any(|slot| slot.has(self.cases.accusative));
        let verb = self.verbs.entry(word.id.clone()).or_default();
        verb.frames += 1.0;
        verb.transitive += f64::from(is_transitive);

        for slot in slots {
            let Some(argument) = &slot.argument else { continue };
            self.examples.extend(argument.examples.iter().chain(&argument.fillers).cloned());

            let is_subject = slot.has(self.cases.nominative);
            if !is_transitive || !(is_subject || slot.has(self.cases.accusative)) {
                continue;
            }
            let wanted: Vec<_> =
                argument.wanted_classes().into_iter().filter_map(|class| self.similarity.concept(class)).collect();
            for class in sorted_set(wanted.iter().flat_map(|&class| self.similarity.ancestors(class))) {
                self.slots.entry(class).or_default().counts.count(is_subject);
            }
            self.counted_slots += 1.0;
            for example in &argument.examples {
                self.example_slots.entry((self.cases.head_noun)(example).into()).or_default().count(is_subject);
            }
            if !is_subject {
                verb.object_classes.extend(wanted);
            }
        }
    }

    pub fn habits(&self, word: &Word) -> Habits {
        let Some(verb) = self.verbs.get(&word.id) else {
            return Habits { transitivity: 1.0, object_agenthood: NEUTRAL };
        };
        let highest = || verb.object_classes.iter().map(|&class| self.agenthood(class)).reduce(f64::max);
        let object_agenthood = *verb.object_agenthood.get_or_init(|| highest().unwrap_or(NEUTRAL));
        Habits { transitivity: verb.transitive.max(1.0) / verb.frames, object_agenthood }
    }

    pub fn knows(&self, noun: &str) -> bool {
        self.examples.contains(noun) || self.classes().contains_key(noun)
    }

    fn classes(&self) -> &NounClasses {
        let concepts =
            |classes: &[ClassId]| classes.iter().filter_map(|class| self.similarity.concept(class)).collect();
        let entries = || self.thesaurus.nouns.iter().map(|(noun, entry)| (noun.clone(), concepts(&entry.classes)));
        self.classes.get_or_init(|| entries().collect())
    }

    pub fn look_up(&self, noun: &str) -> Noun {
        let classes = (self.cases.find_noun)(noun, self.classes()).cloned().unwrap_or_default();
        let head = (self.cases.head_noun)(noun);
        let of_class = classes.first().map_or(NEUTRAL, |&class| self.agenthood(class));
        let agenthood = self.example_slots.get(head).map_or(of_class, |own| own.smoothed(of_class, PRIOR_EXAMPLES));
        Noun { classes, agenthood, is_listed: self.classes().contains_key(head) }
    }

    /// That of the nearest class at or above it that some slot is restricted to.
    fn agenthood(&self, class: Concept) -> f64 {
        let counted = self.similarity.ancestors(class).filter_map(|class| Some((class, self.slots.get(&class)?)));
        match counted.max_by_key(|&(class, _)| self.similarity.depth(class)) {
            Some((class, slots)) => *slots.agenthood.get_or_init(|| self.share_of_subjects(class)),
            None => NEUTRAL,
        }
    }

    /// Among the class's slots, smoothed from the root downwards.
    fn share_of_subjects(&self, class: Concept) -> f64 {
        let mut path: Vec<_> = self.similarity.ancestors(class).collect();
        path.sort_by_key(|&class| self.similarity.depth(class));

        let mut share = NEUTRAL;
        for slots in path.iter().filter_map(|class| self.slots.get(class)) {
            share = slots.counts.smoothed(share, PRIOR_SLOTS + PRIOR_SHARE * self.counted_slots);
        }
        share
    }

    /// For each of the noun's classes. A city is a place first, but a body that acts too.
    pub fn agenthoods(&self, noun: &Noun) -> impl Iterator<Item = f64> {
        noun.classes.iter().map(|&class| self.agenthood(class))
    }

    pub fn salient_class(&self, noun: &Noun) -> Option<ClassId> {
        noun.classes.first().map(|&class| self.similarity.id(class).clone())
    }

    /// From 0 to 1. `None` if the noun is unknown or nothing restricts the slot for this marker.
    pub fn fit(&self, noun: &Noun, restrictions: &[Restriction], marker: &str) -> Option<f64> {
        self.fit_of_classes(&noun.classes, restrictions, marker)
    }

    /// The same by the noun's most salient class alone.
    pub fn salient_fit(&self, noun: &Noun, restrictions: &[Restriction], marker: &str) -> Option<f64> {
        self.fit_of_classes(noun.classes.get(..1)?, restrictions, marker)
    }

    fn fit_of_classes(&self, classes: &[Concept], restrictions: &[Restriction], marker: &str) -> Option<f64> {
        // The restrictions of the marker itself hold in place of the slot's general ones.
        let has_own = restrictions.iter().any(|restriction| self.is_for_marker(restriction, marker));
        let applies = |restriction: &&Restriction| match restriction {
            Restriction::Marked(..) => has_own && self.is_for_marker(restriction, marker),
            _ => !has_own,
        };

        let fits = restrictions.iter().filter(applies).filter_map(|restriction| self.best_degree(classes, restriction));
        fits.reduce(f64::max)
    }

    fn is_for_marker(&self, restriction: &Restriction, marker: &str) -> bool {
        matches!(restriction, Restriction::Marked(own, _) if (self.cases.spelling)(own.as_ref()) == marker)
    }

    /// Over the noun's classes.
    fn best_degree(&self, classes: &[Concept], restriction: &Restriction) -> Option<f64> {
        let degrees = classes.iter().enumerate().map(|(rank, &class)| {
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
        (self.cases.is_time)(spelling) || noun.classes.first().is_some_and(|&class| self.is_among(class, &self.times))
    }

    pub fn is_place(&self, noun: &Noun) -> bool {
        noun.classes.first().is_some_and(|&class| self.is_among(class, &self.places))
    }

    pub fn is_person(&self, noun: &Noun) -> bool {
        noun.classes.first().is_some_and(|&class| self.is_among(class, &self.persons))
    }

    /// Whether a slot is restricted to classes, and none of them is of persons.
    pub fn wants_no_person(&self, argument: &Argument) -> bool {
        let classes: Vec<_> =
            argument.wanted_classes().into_iter().filter_map(|class| self.similarity.concept(class)).collect();
        let has_persons = |&class: &Concept| {
            self.is_among(class, &self.persons)
                || self.persons.iter().any(|&person| self.similarity.is_under(person, class))
        };
        !self.persons.is_empty() && !classes.is_empty() && !classes.iter().any(has_persons)
    }

    pub fn is_time_class(&self, class: &ClassId) -> bool {
        self.similarity.concept(class).is_some_and(|class| self.is_among(class, &self.times))
    }

    pub fn is_place_class(&self, class: &ClassId) -> bool {
        self.similarity.concept(class).is_some_and(|class| self.is_among(class, &self.places))
    }

    /// The class itself, or one above it.
    fn is_among(&self, class: Concept, kinds: &[Concept]) -> bool {
        kinds.iter().any(|&kind| self.similarity.is_under(class, kind))
    }
}

/// A timepiece is no time.
fn is_time_label(label: &str) -> bool {
    label.strip_prefix(TIME_LABEL).is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
}
