//! The concepts of a context as a hierarchy, with reduced labels.

use super::closed_sets::{ClosedSet, TooMany, closed_sets};
use super::context::{BehaviourNumber, Context, VerbNumber};
use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::ids::derived_id;
use crate::lists::sorted_set;
use crate::text::{Text, join};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::sync::Arc;

/// How many verbs name a concept that brings in no behaviour.
const VERBS_IN_LABEL: usize = 3;

pub struct FormalConcept {
    /// Made from what its verbs share, so it lasts through edits and changes of the least number of verbs.
    pub id: ClassId,
    /// The extent.
    pub verbs: Arc<[VerbNumber]>,
    /// The intent.
    pub shared: Vec<BehaviourNumber>,
    /// The behaviours that no concept above it has.
    pub own_behaviours: Vec<BehaviourNumber>,
    /// The verbs that no concept below it has.
    pub own_verbs: Vec<VerbNumber>,
}

pub struct FormalLattice {
    pub context: Arc<Context>,
    /// The largest first, and so each after its parents.
    pub concepts: Vec<FormalConcept>,
    /// The Hasse diagram.
    pub hierarchy: Hierarchy,
    pub least_verbs: usize,
    places: FxHashMap<ClassId, usize>,
}

impl FormalLattice {
    /// Every concept of at least `least_verbs` verbs, and that of all verbs.
    pub fn new(context: Arc<Context>, least_verbs: usize, most_concepts: usize) -> Result<Self, TooMany> {
        let sets = closed_sets(&context, least_verbs, most_concepts)?;
        let mut concepts = concepts(&sets, &context);

        let mut hierarchy = Hierarchy::default();
        for (set, concept) in sets.iter().zip(&concepts) {
            let mut parents = set.parents.clone();
            parents.sort_by_key(|&parent| sets[parent].verbs.len());
            let parents = parents.into_iter().map(|parent| Parent::is_a(concepts[parent].id.clone())).collect();
            let class = Class { label: reduced_label(concept, &context), parents, ..Class::default() };
            hierarchy.classes.insert(concept.id.clone(), class);
        }

        concepts.sort_by(|a, b| b.verbs.len().cmp(&a.verbs.len()).then_with(|| a.shared.cmp(&b.shared)));
        let places = concepts.iter().map(|concept| concept.id.clone()).zip(0..).collect();
        Ok(Self { context, concepts, hierarchy, least_verbs, places })
    }

    /// The same, but it raises the least number of verbs until the concepts are few enough.
    pub fn within(context: &Arc<Context>, mut least_verbs: usize, most_concepts: usize) -> Self {
        loop {
            match Self::new(context.clone(), least_verbs, most_concepts.max(1)) {
                Ok(lattice) => return lattice,
                Err(TooMany) => least_verbs += 1 + least_verbs / 4,
            }
        }
    }

    pub fn place_of(&self, id: &ClassId) -> Option<usize> {
        self.places.get(id).copied()
    }

    /// The place of the largest concept that shares as many of these behaviours as any does.
    pub fn nearest(&self, titles: &[Text]) -> usize {
        let is_named: Vec<bool> = self.context.behaviours.iter().map(|own| titles.contains(&own.title)).collect();
        let overlap = |place: usize| self.concepts[place].shared.iter().filter(|own| is_named[own.place()]).count();
        (0..self.concepts.len()).min_by_key(|&place| Reverse(overlap(place))).unwrap_or(0)
    }
}

/// In the order of the sets.
fn concepts(sets: &[ClosedSet], context: &Context) -> Vec<FormalConcept> {
    let mut children = vec![Vec::new(); sets.len()];
    for set in sets {
        for &parent in &set.parents {
            children[parent].push(set);
        }
    }

    // For each verb, the last set that was found to have it in a child.
    let mut below: Vec<Option<usize>> = vec![None; context.verbs.len()];
    let mut concepts = Vec::with_capacity(sets.len());
    for (place, set) in sets.iter().enumerate() {
        for verb in children[place].iter().flat_map(|child| child.verbs.iter()) {
            below[verb.place()] = Some(place);
        }
        let is_above = |behaviour| set.parents.iter().any(|&parent| sets[parent].shared.contains(&behaviour));
        let titles = sorted_set(context.titles(&set.shared).map(Text::as_str));

        concepts.push(FormalConcept {
            id: derived_id('c', [context.basis.noun()].into_iter().chain(titles)),
            verbs: set.verbs.clone(),
            shared: set.shared.clone(),
            own_behaviours: set.shared.iter().copied().filter(|&behaviour| !is_above(behaviour)).collect(),
            own_verbs: set.verbs.iter().copied().filter(|verb| below[verb.place()] != Some(place)).collect(),
        });
    }
    concepts
}

/// The behaviours that it brings in, or else some of its verbs, its own first.
fn reduced_label(concept: &FormalConcept, context: &Context) -> Text {
    if concept.shared.is_empty() {
        return "All verbs".into();
    }
    if !concept.own_behaviours.is_empty() {
        return join(context.titles(&concept.own_behaviours), "; ").into();
    }

    let others = concept.verbs.iter().filter(|verb| !concept.own_verbs.contains(verb));
    let verbs: Vec<_> = concept.own_verbs.iter().chain(others).copied().take(VERBS_IN_LABEL).collect();
    let more = if concept.verbs.len() > verbs.len() { "…" } else { "" };
    format!("{}{more}", join(context.spellings(&verbs), ", ")).into()
}
