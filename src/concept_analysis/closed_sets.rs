//! Every closed set of verbs with those just above it, by Lindig's walk from neighbour to neighbour.
//!
//! It starts at the top, so sets with too few verbs are never made. One pass over a set's verbs gives all its
//! narrowings, and a count tells which of them are its neighbours.

use super::context::{BehaviourNumber, Context, VerbNumber};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// All the verbs that show some behaviours, and all the behaviours that those verbs share. Both are sorted.
pub struct ClosedSet {
    pub verbs: Arc<[VerbNumber]>,
    pub shared: Vec<BehaviourNumber>,
    /// The places of the sets that hold it with none between.
    pub parents: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooMany;

/// The set of all verbs comes first, however few they are.
pub fn closed_sets(context: &Context, least_verbs: usize, most_sets: usize) -> Result<Vec<ClosedSet>, TooMany> {
    let mut found = Found { context, sets: Vec::new(), places: FxHashMap::default() };
    found.place_of(&context.verb_numbers().collect::<Vec<_>>());

    // For each behaviour, the verbs of the present set that show it.
    let mut holders: Vec<Vec<VerbNumber>> = vec![Vec::new(); context.behaviours.len()];
    let mut shown = Vec::new();
    let mut narrowings = Vec::new();
    let mut present = 0;
    while let Some(verbs) = found.sets.get(present).map(|set| set.verbs.clone()) {
        for &verb in verbs.iter() {
            for behaviour in &context.verb(verb).behaviours {
                let behaviour = behaviour.place();
                if holders[behaviour].is_empty() {
                    shown.push(behaviour);
                }
                holders[behaviour].push(verb);
            }
        }

        for behaviour in shown.drain(..) {
            if (least_verbs..verbs.len()).contains(&holders[behaviour].len()) {
                narrowings.push(found.place_of(&holders[behaviour]));
            }
            holders[behaviour].clear();
        }
        if found.sets.len() > most_sets {
            return Err(TooMany);
        }

        found.link_neighbours(present, &mut narrowings);
        narrowings.clear();
        present += 1;
    }
    Ok(found.sets)
}

struct Found<'a> {
    context: &'a Context,
    sets: Vec<ClosedSet>,
    places: FxHashMap<Arc<[VerbNumber]>, usize>,
}

impl Found<'_> {
    /// Adds the set if it is new.
    fn place_of(&mut self, verbs: &[VerbNumber]) -> usize {
        if let Some(&place) = self.places.get(verbs) {
            return place;
        }

        let mut shared = verbs.first().map_or_else(Vec::new, |&first| self.context.verb(first).behaviours.clone());
        shared.retain(|&behaviour| verbs.iter().all(|&verb| self.context.verb(verb).shows(behaviour)));

        let verbs: Arc<[VerbNumber]> = verbs.into();
        self.places.insert(verbs.clone(), self.sets.len());
        self.sets.push(ClosedSet { verbs, shared, parents: Vec::new() });
        self.sets.len() - 1
    }

    /// `narrowings` has, for each further behaviour, the set that asking for it leaves. Nothing lies between the
    /// parent and such a set exactly when each behaviour that the set gains leads straight to it.
    fn link_neighbours(&mut self, parent: usize, narrowings: &mut [usize]) {
        narrowings.sort_unstable();
        for ways in narrowings.chunk_by(|a, b| a == b) {
            let gained = self.sets[ways[0]].shared.len() - self.sets[parent].shared.len();
            if ways.len() == gained {
                self.sets[ways[0]].parents.push(parent);
            }
        }
    }
}
