//! Whether two frames with the same marking could be one frame that was entered twice.

use crate::lexicon::{Argument, Details, Frame, Mapping};
use crate::text::search_key;

/// An author's own columns of these names describe the sense or its syntax. Others may be mere bookkeeping.
const DESCRIBING_COLUMNS: [&str; 8] =
    ["description", "subtype", "syntax", "semantics", "sense", "meaning", "gloss", "definition"];

/// Nothing tells them apart, and something besides their markers says that they are alike.
pub fn could_be_one(first: &Frame, second: &Frame, mapping: Mapping) -> bool {
    let slots: Vec<[&Argument; 2]> =
        mapping.pairs().map(|(slot, other_slot)| [&first.arguments[slot], &second.arguments[other_slot]]).collect();

    let are_told_apart = differ(&first.word.reading, &second.word.reading)
        || senses_differ(&first.details, &second.details)
        || slots.iter().any(|[own, other]| slots_differ(own, other));
    if are_told_apart {
        return false;
    }

    let are_identical =
        first.details.content() == second.details.content() && slots.iter().all(|[own, other]| own == other);
    are_identical
        || senses_agree(&first.details, &second.details)
        || slots.iter().any(|[own, other]| slots_agree(own, other))
}

fn senses_differ(first: &Details, second: &Details) -> bool {
    let describing =
        first.other.iter().filter(|(heading, _)| DESCRIBING_COLUMNS.contains(&search_key(heading).as_str()));
    let mut described = describing.filter_map(|(heading, cell)| Some((cell, second.other.get(heading)?)));
    let meanings = [first.meaning(), second.meaning()];

    are_disjoint(&first.classes, &second.classes)
        || are_disjoint(&first.translations, &second.translations)
        || are_disjoint(&first.definitions, &second.definitions)
        || differ(&first.part_of_speech, &second.part_of_speech)
        || are_disjoint(&first.attributes, &second.attributes)
        || (meanings.iter().all(|meaning| !meaning.is_empty()) && meanings[0] != meanings[1])
        || differ(&first.name, &second.name)
        // It holds the semantics of a frame from VerbNet.
        || differ(&first.note, &second.note)
        || described.any(|(own, other)| differ(own, other))
}

fn slots_differ(first: &Argument, second: &Argument) -> bool {
    first.category != second.category
        || differ(&first.relation, &second.relation)
        || are_disjoint(&first.roles, &second.roles)
        || are_disjoint(&first.examples, &second.examples)
}

fn senses_agree(first: &Details, second: &Details) -> bool {
    overlap(&first.sentences, &second.sentences)
        || overlap(&first.translations, &second.translations)
        || overlap(&first.definitions, &second.definitions)
        || overlap(&first.meaning(), &second.meaning())
}

/// The extraction has found their restrictions to be close, which says something only if both have some.
fn slots_agree(first: &Argument, second: &Argument) -> bool {
    (!first.restrictions.is_empty() && !second.restrictions.is_empty())
        || overlap(&first.fillers, &second.fillers)
        || overlap(&first.examples, &second.examples)
}

/// A value that only one of them has tells nothing.
fn differ(first: &str, second: &str) -> bool {
    !first.is_empty() && !second.is_empty() && search_key(first) != search_key(second)
}

fn are_disjoint<T: PartialEq>(first: &[T], second: &[T]) -> bool {
    !first.is_empty() && !second.is_empty() && !overlap(first, second)
}

fn overlap<T: PartialEq>(first: &[T], second: &[T]) -> bool {
    first.iter().any(|value| second.contains(value))
}
