//! The mappings that are tried between two frames.

use super::evidence::FrameFacts;
use crate::lexicon::{MOST_SLOTS, Mapping};
use std::sync::{Arc, LazyLock};

/// Two frames with more mappings than this are offered only by their closest one.
const MOST_MAPPINGS: usize = 120;

/// Beyond this many slots, those with the same markers are taken to stay as they are.
const MOST_SLOTS_FREELY_MAPPED: usize = 4;
/// If more than this many are left even then, they are mapped in their order.
const MOST_SLOTS_PERMUTED: usize = 5;

type Mappings = Arc<[Mapping]>;

/// Every way to fill the derived slots from the base slots. `None` if there are too many.
///
/// All pairs with these valencies share one list.
pub fn all_mappings(base_valency: usize, derived_valency: usize) -> Option<Mappings> {
    static BY_VALENCIES: LazyLock<Vec<Vec<Option<Mappings>>>> = LazyLock::new(|| {
        let from_base = |base| (0..=base).map(|derived| list_mappings(base, derived)).collect();
        (0..=MOST_SLOTS).map(from_base).collect()
    });
    BY_VALENCIES.get(base_valency)?.get(derived_valency)?.clone()
}

fn list_mappings(base_valency: usize, derived_valency: usize) -> Option<Mappings> {
    let deleted = base_valency - derived_valency;
    let count = (deleted + 1..=base_valency).fold(1, usize::saturating_mul);
    if count > MOST_MAPPINGS {
        return None;
    }

    let mut mappings = vec![Mapping::default()];
    for to in 0..derived_valency {
        let mut longer = Vec::new();
        for mapping in mappings {
            for from in 0..base_valency {
                if mapping.target(from).is_none() {
                    longer.push(mapping.with(from, to));
                }
            }
        }
        mappings = longer;
    }
    Some(mappings.into())
}

/// The mappings that fill the smaller frame, or all of it but one slot. The other slots are deleted or added.
pub fn partial_mappings(first: &FrameFacts, second: &FrameFacts) -> Vec<Mapping> {
    let mut sources: Vec<usize> = (0..first.valency()).collect();
    let mut targets: Vec<usize> = (0..second.valency()).collect();

    // The last slots are settled first, since the subject and the object are the likeliest to change.
    let mut settled = Mapping::default();
    for from in (0..first.valency()).rev() {
        if sources.len().max(targets.len()) <= MOST_SLOTS_FREELY_MAPPED {
            break;
        }
        if let Some(place) = targets.iter().rposition(|&to| second.slots[to].markers == first.slots[from].markers) {
            settled = settled.with(from, targets.remove(place));
            sources.retain(|&source| source != from);
        }
    }

    if sources.len().max(targets.len()) > MOST_SLOTS_PERMUTED {
        return vec![sources.into_iter().zip(targets).fold(settled, |mapping, (from, to)| mapping.with(from, to))];
    }

    let most = sources.len().min(targets.len());
    let mut mappings = Vec::new();
    extend_mapping(settled, &sources, &targets, most, &mut mappings);
    // Two frames that share no slot are no alternation.
    if most > 1 || (most == 1 && settled != Mapping::default()) {
        extend_mapping(settled, &sources, &targets, most - 1, &mut mappings);
    }
    mappings
}

/// Adds to `found` each way to map `count` more of these sources to targets that are still free.
fn extend_mapping(mapping: Mapping, sources: &[usize], targets: &[usize], count: usize, found: &mut Vec<Mapping>) {
    if count == 0 {
        found.push(mapping);
        return;
    }
    for (place, &from) in sources.iter().enumerate() {
        for &to in targets.iter().filter(|&&to| mapping.source(to).is_none()) {
            extend_mapping(mapping.with(from, to), &sources[place + 1..], targets, count - 1, found);
        }
    }
}
