//! The ways in which one frame could derive from another, each with its direction.

use super::category::Key;
use super::change::{Change, Step};
use super::evidence::{Evidence, FrameFacts};
use super::mappings::partial_mappings;
use super::model::Model;
use super::pair::Pair;
use super::relations::Relation;
use super::verdicts::MarkerChange;
use crate::lexicon::{AffixKind, Argument, Function, Mapping, Pattern};
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::cmp::Reverse;
use std::sync::{Arc, PoisonError, RwLock};

/// A mapping is offered if it has at most this many steps more than the simplest one.
const MOST_EXTRA_STEPS: usize = 2;

/// Joins roles that overlap in one argument.
const ROLE_JOINER: char = '+';

/// One mapping of a pair, read as a link.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The link runs from the pair's second frame to its first. All the rest is in the link's direction.
    pub is_turned: bool,
    pub change: Change,
    pub step_hash: u64,
    pub keys: Box<[Key]>,
    /// The lexicon has a name for its type.
    pub is_named: bool,
    pub merge: Option<Merge>,
}

/// Where a link keeps the subject and deletes one slot, that slot could instead have merged with the subject.
/// The markers are the same either way.
#[derive(Clone, Copy, Debug)]
pub struct Merge {
    deleted: usize,
    subject: usize,
    derived_subject: usize,
    /// The lexicon has a name for the type with the merge.
    is_named: bool,
}

/// The mappings of a pair, and the reading of each.
#[derive(Clone, Default)]
pub struct Readings {
    pub mappings: Arc<[Mapping]>,
    pub readings: Arc<[Reading]>,
}

/// What the readings of a pair depend on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Situation {
    first_markers: u64,
    second_markers: u64,
    is_same_verb: bool,
    has_direction: bool,
}

/// Many pairs have the same markers, and share their readings.
#[derive(Default)]
pub struct KnownReadings(RwLock<FxHashMap<Situation, Readings>>);

/// A link, by its frames.
pub struct DirectedLink<'a> {
    pub base: &'a FrameFacts,
    pub derived: &'a FrameFacts,
    pub mapping: Mapping,
}

impl Evidence {
    /// A mapping that the pair does not list is worked out.
    pub fn reading_of<'a>(&self, pair: &'a Pair, mapping: Mapping) -> Cow<'a, Reading> {
        match pair.mappings.iter().position(|&listed| listed == mapping) {
            Some(place) => Cow::Borrowed(&pair.readings[place]),
            None => {
                Cow::Owned(self.reading(&self.frames[pair.base], &self.frames[pair.derived], mapping, pair.relation))
            }
        }
    }

    /// The link as it is proposed. `merges` says whether a slot that could merge does, or leaves that to the lexicon.
    pub fn directed(&self, pair: &Pair, mapping: Mapping, merges: Option<bool>) -> DirectedLink<'_> {
        if self.model == Model::Japanese {
            return DirectedLink { base: &self.frames[pair.base], derived: &self.frames[pair.derived], mapping };
        }

        let reading = self.reading_of(pair, mapping);
        let (base, derived) = self.frames_as_read(pair, &reading);
        let mut mapping = if reading.is_turned { mapping.inverse() } else { mapping };
        if let Some(merge) = reading.merge
            && merges.unwrap_or_else(|| self.suggests_merge(pair, &reading))
        {
            mapping = mapping.with(merge.deleted, merge.derived_subject);
        }
        DirectedLink { base, derived, mapping }
    }

    /// `None` unless the mapping could be read both as a merge and as a deletion.
    pub fn mergeable_change(&self, pair: &Pair, mapping: Mapping) -> Option<MarkerChange> {
        if self.model == Model::Japanese {
            return None;
        }
        let reading = self.reading_of(pair, mapping);
        reading.merge.map(|_| MarkerChange { relation: pair.relation, marker_hash: reading.change.marker_hash })
    }

    pub fn readings(&self, first: &FrameFacts, second: &FrameFacts, relation: Relation) -> Readings {
        let situation = Situation {
            first_markers: first.marker_sequence,
            second_markers: second.marker_sequence,
            is_same_verb: relation == Relation::SameVerb,
            has_direction: self.verbs.gives_direction(relation),
        };

        let known = &self.known_readings.0;
        if let Some(readings) = known.read().unwrap_or_else(PoisonError::into_inner).get(&situation) {
            return readings.clone();
        }
        let readings = self.list_readings(first, second, relation);
        known.write().unwrap_or_else(PoisonError::into_inner).insert(situation, readings.clone());
        readings
    }

    fn list_readings(&self, first: &FrameFacts, second: &FrameFacts, relation: Relation) -> Readings {
        let language = self.settings.main_language();
        let steps = |mapping: Mapping| Change::new(first, second, mapping, language).steps.len();
        let mut counted: Vec<_> =
            partial_mappings(first, second).into_iter().map(|mapping| (mapping, steps(mapping))).collect();

        // An affix is a change in itself, as with a potential. Without one, unchanged markers are no alternation.
        if !self.verbs.gives_direction(relation) {
            counted.retain(|&(_, steps)| steps > 0);
        }
        let fewest = counted.iter().map(|&(_, steps)| steps).min().unwrap_or(0);
        counted.retain(|&(_, steps)| steps <= fewest + MOST_EXTRA_STEPS);

        Readings {
            mappings: counted.iter().map(|&(mapping, _)| mapping).collect(),
            readings: counted.iter().map(|&(mapping, _)| self.reading(first, second, mapping, relation)).collect(),
        }
    }

    /// An affixed verb derives from its plain one. Otherwise the likelier direction is chosen.
    fn reading(&self, first: &FrameFacts, second: &FrameFacts, mapping: Mapping, relation: Relation) -> Reading {
        let forward = self.directed_reading(first, second, mapping, relation);
        if self.verbs.gives_direction(relation) {
            return forward;
        }

        let backward = self.directed_reading(second, first, mapping.inverse(), relation);
        if self.claim_to_be_base(second, &backward) > self.claim_to_be_base(first, &forward) {
            Reading { is_turned: true, ..backward }
        } else {
            forward
        }
    }

    /// In order of weight: the type has a name this way round; the other frame promotes a slot of this one; it has a
    /// subject; it has an object; it has fewer obliques; its markers are the commoner ones.
    fn claim_to_be_base(&self, frame: &FrameFacts, reading: &Reading) -> impl Ord + use<> {
        let is_named = reading.is_named || reading.merge.is_some_and(|merge| merge.is_named);
        let promotes = reading.change.promotes;
        let is_transitive = frame.has(Function::Object);
        let by_functions = [is_named, promotes && is_transitive, promotes, frame.has(Function::Subject), is_transitive];
        (by_functions, Reverse(frame.valency()), self.regularities.frames_with_shape(frame), frame.shape_hash)
    }

    fn directed_reading(
        &self,
        base: &FrameFacts,
        derived: &FrameFacts,
        mapping: Mapping,
        relation: Relation,
    ) -> Reading {
        let change = Change::new(base, derived, mapping, self.settings.main_language());
        Reading {
            is_turned: false,
            step_hash: change.step_hash(),
            keys: change.keys(relation == Relation::SameVerb),
            is_named: self.is_named(base, derived, mapping),
            merge: self.possible_merge(base, derived, mapping, &change),
            change,
        }
    }

    fn is_named(&self, base: &FrameFacts, derived: &FrameFacts, mapping: Mapping) -> bool {
        if self.settings.types.is_empty() {
            return false;
        }
        let pattern = Pattern::of(base.arguments(), derived.arguments(), mapping, self.settings.main_language());
        self.settings.type_name(&pattern).is_some()
    }

    fn possible_merge(
        &self,
        base: &FrameFacts,
        derived: &FrameFacts,
        mapping: Mapping,
        change: &Change,
    ) -> Option<Merge> {
        if !change.keeps_subject || !matches!(change.steps[..], [Step::Deleted(_)]) {
            return None;
        }

        let deleted = (0..base.valency()).find(|&from| mapping.target(from).is_none())?;
        let subject = base.functions.iter().position(|&function| function == Function::Subject)?;
        let derived_subject = mapping.target(subject)?;
        let is_named = self.is_named(base, derived, mapping.with(deleted, derived_subject));
        Some(Merge { deleted, subject, derived_subject, is_named })
    }

    /// Whether the lexicon speaks for a merge and against a deletion.
    ///
    /// Roles do, and so does a name that only the merge has. Failing those, a separate word that takes the object's place is
    /// taken to be a reflexive pronoun.
    fn suggests_merge(&self, pair: &Pair, reading: &Reading) -> bool {
        let Some(merge) = reading.merge else { return false };
        let (base, _) = self.frames_as_read(pair, reading);
        let deleted = &base.arguments()[merge.deleted];

        if self.roles_show_merge(pair, reading) {
            true
        } else if merge.is_named && deleted.roles.is_empty() {
            !reading.is_named
        } else if merge.is_named {
            is_counterpart(deleted, &base.arguments()[merge.subject])
        } else {
            let is_word = self.verbs.kind(pair.relation) == Some(AffixKind::SeparateWord);
            is_word && !reading.is_named && base.functions[merge.deleted] == Function::Object
        }
    }

    /// Whether the derived subject has overlapping roles, one of which is the deleted slot's.
    pub fn roles_show_merge(&self, pair: &Pair, reading: &Reading) -> bool {
        let Some(merge) = reading.merge else { return false };
        let (base, derived) = self.frames_as_read(pair, reading);
        has_role_of(&derived.arguments()[merge.derived_subject], &base.arguments()[merge.deleted])
    }

    /// Whether the type that the link will be shown with has a name.
    pub fn shows_a_name(&self, pair: &Pair, reading: &Reading) -> bool {
        match reading.merge {
            Some(merge) if self.suggests_merge(pair, reading) => merge.is_named,
            _ => reading.is_named,
        }
    }

    /// The base and the derived frame.
    pub fn frames_as_read(&self, pair: &Pair, reading: &Reading) -> (&FrameFacts, &FrameFacts) {
        let first = &self.frames[pair.base];
        let second = &self.frames[pair.derived];
        if reading.is_turned { (second, first) } else { (first, second) }
    }
}

/// Whether one of the roles that overlap in `merged` is that of `other`.
fn has_role_of(merged: &Argument, other: &Argument) -> bool {
    let overlapping = merged.roles.iter().map(AsRef::<str>::as_ref).filter(|role| role.contains(ROLE_JOINER));
    let mut parts = overlapping.flat_map(|role| role.split(ROLE_JOINER));
    parts.any(|part| other.roles.iter().any(|role| role.as_ref() == part.trim()))
}

/// Whether its role is named after the subject's, as Co-Agent is after Agent.
fn is_counterpart(argument: &Argument, subject: &Argument) -> bool {
    let contains = |role: &str| subject.roles.iter().any(|own| role.contains(AsRef::<str>::as_ref(own)));
    argument.roles.iter().any(|role| contains(role.as_ref()))
}
