//! Every mapping between frames of two valencies. All pairs with those valencies share one list.

use crate::lexicon::{MOST_SLOTS, Mapping};
use std::sync::{Arc, LazyLock};

/// Two frames with more mappings than this are offered only by their closest one.
const MOST_MAPPINGS: usize = 120;

type Mappings = Arc<[Mapping]>;

/// Every way to fill the derived slots from the base slots. `None` if there are too many.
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
