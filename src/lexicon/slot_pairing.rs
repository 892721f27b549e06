//! Telling which slots of two lists of arguments are the same one. Slots have no ids.

use super::{Argument, ArgumentField, Mapping};
use std::cmp::Reverse;

/// How alike two slots are. They compare field by field, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Likeness {
    is_equal: bool,
    has_same_markers: bool,
    shares_a_marker: bool,
    equal_fields: usize,
    nearness: Reverse<usize>,
}

impl Likeness {
    fn of(first: &Argument, second: &Argument, distance: usize) -> Self {
        let has_same_markers = first.marker_set() == second.marker_set();
        let is_shared = |field: &&ArgumentField| first.has(**field) && first.get(**field) == second.get(**field);
        Self {
            is_equal: first == second,
            has_same_markers,
            shares_a_marker: has_same_markers || first.markers.iter().any(|marker| second.markers.contains(marker)),
            equal_fields: ArgumentField::ALL.iter().filter(is_shared).count(),
            nearness: Reverse(distance),
        }
    }
}

impl Mapping {
    /// Between two senses: the slots that share a marker.
    pub fn by_markers(first: &[Argument], second: &[Argument]) -> Self {
        Self::of_most_alike(first, second, |likeness| likeness.shares_a_marker)
    }

    /// Between two versions of one frame: where each old slot now stands, though it may have been edited too.
    pub fn between_versions(old: &[Argument], new: &[Argument]) -> Self {
        Self::of_most_alike(old, new, |likeness| {
            likeness.shares_a_marker || likeness.equal_fields > 0 || likeness.nearness == Reverse(0)
        })
    }

    /// Whether two frames of these valencies have each slot in the same place.
    pub fn moves_nothing(self, old_valency: usize, new_valency: usize) -> bool {
        old_valency == new_valency && self == Self::from_sources(0..old_valency)
    }

    fn of_most_alike(first: &[Argument], second: &[Argument], is_enough: impl Fn(Likeness) -> bool) -> Self {
        let mut pairs = Vec::new();
        for (from, own) in first.iter().enumerate() {
            for (to, other) in second.iter().enumerate() {
                pairs.push((Reverse(Likeness::of(own, other, from.abs_diff(to))), from, to));
            }
        }
        pairs.sort_unstable();

        let mut mapping = Self::default();
        for (Reverse(likeness), from, to) in pairs {
            if is_enough(likeness) && mapping.target(from).is_none() && mapping.source(to).is_none() {
                mapping = mapping.with(from, to);
            }
        }
        mapping
    }
}
