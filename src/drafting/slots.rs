//! The arguments of a drafted frame: their markers, whether they are obligatory, and their nouns.

use super::core_cases::CoreCases;
use super::frames::{Ellipsis, Group, Member, is_subset};
use super::uses::{Filler, Slot};
use crate::lexicon::{Argument, Category, Marker, NounKind, Obligatoriness, Relation};
use crate::tally::Tally;
use crate::text::Text;

const MOST_EXAMPLES: usize = 8;
/// A subject or an object has a further case only if it has it twice, and in this share of its phrases.
const MARKER_SHARE: f64 = 0.15;
/// With fewer subjects, an unusual case is more likely a slip of the annotation than a property of the verb.
const LEAST_SUBJECTS: usize = 3;
/// A slot is obligatory if it is expected to be empty in a smaller share of the frame's clauses.
const RARELY_EMPTY: f64 = 0.15;
/// What is usual for such a slot counts as much as this many clauses of the frame's own.
const PRIOR_CLAUSES: f64 = 2.0;
/// How often an argument is taken to be left out, until its verb's clauses say otherwise.
const CORE_PRIOR: f64 = 0.35;
const OBLIQUE_PRIOR: f64 = 0.5;

/// `frames` are all those of the verb.
pub fn arguments(frame: &Group, frames: &[Group], ellipsis: Ellipsis, cases: &CoreCases) -> Vec<Argument> {
    let mut arguments = vec![subject(frame, ellipsis, cases)];
    for slot in &frame.pattern {
        let mut argument = Argument { obligatory: obligatoriness(frame, slot, frames), ..argument(frame, slot) };
        if *slot == Slot::Object && argument.fillers.is_empty() {
            cases.object.complete(&mut argument.markers, times_filled(frame, slot));
        }
        arguments.push(argument);
    }
    arguments
}

fn subject(frame: &Group, ellipsis: Ellipsis, cases: &CoreCases) -> Argument {
    let mut subject = argument(frame, &Slot::Subject);
    let seen = times_filled(frame, &Slot::Subject);
    subject.obligatory = match ellipsis {
        Ellipsis::Free => Obligatoriness::Optional,
        Ellipsis::Rare if seen == 0 => Obligatoriness::Unstated,
        Ellipsis::Rare => Obligatoriness::Obligatory,
    };

    let is_transitive = frame.pattern.contains(&Slot::Object);
    let cases = if is_transitive { &cases.transitive_subject } else { &cases.intransitive_subject };
    if seen < LEAST_SUBJECTS {
        subject.markers = vec![cases.usual.clone()];
    }
    cases.complete(&mut subject.markers, seen);
    subject
}

fn times_filled(frame: &Group, slot: &Slot) -> usize {
    frame.members.iter().filter_map(|member| filler(member, slot)).count()
}

fn filler<'a>(Member { usage, pattern }: &Member<'a>, slot: &Slot) -> Option<&'a Filler> {
    match slot {
        Slot::Subject => usage.filler(slot),
        _ if !pattern.contains(slot) => None,
        // The subject of a passive was taken for the object at first.
        Slot::SecondObject => usage.filler(slot).or_else(|| usage.filler(&Slot::Object)),
        _ => usage.filler(slot),
    }
}

fn argument(frame: &Group, slot: &Slot) -> Argument {
    let fillers: Vec<&Filler> = frame.members.iter().filter_map(|member| filler(member, slot)).collect();
    let mut argument =
        Argument { markers: markers(slot, &fillers), examples: examples(&fillers), ..Argument::default() };
    match slot {
        Slot::Subject => argument.relation = Relation::Subject.name().into(),
        Slot::Object => argument.relation = Relation::Object.name().into(),
        _ => {}
    }

    let is_clause = |filler: &&Filler| filler.kind == NounKind::Clause;
    if *slot != Slot::Subject && !fillers.is_empty() && fillers.iter().all(is_clause) {
        argument.category = Category::Clause;
    }
    // Some treebanks call the "sich" of "sich freuen" an object.
    if let [first, _, ..] = fillers[..]
        && fillers.iter().all(|filler| filler.kind == NounKind::Reflexive && filler.noun == first.noun)
    {
        argument.fillers = vec![first.noun.clone()];
    }
    argument
}

fn markers(slot: &Slot, fillers: &[&Filler]) -> Vec<Marker> {
    if *slot == Slot::SecondObject {
        return vec![Relation::SecondObject.name().into()];
    }
    let tally: Tally<&str> = fillers.iter().map(|filler| filler.marker.as_str()).collect();
    let ranked = tally.ranked().into_iter().enumerate();
    let usual =
        ranked.filter(|&(rank, (marker, count))| rank == 0 || (count > 1 && tally.share(marker) >= MARKER_SHARE));
    usual.map(|(_, (&marker, _))| marker.into()).collect()
}

/// Pronouns and numbers say nothing of what a slot takes.
pub fn is_example(filler: &Filler) -> bool {
    matches!(filler.kind, NounKind::Common | NounKind::Name) && filler.noun.contains(char::is_alphabetic)
}

/// The commonest nouns, and names only after those.
fn examples(fillers: &[&Filler]) -> Vec<Text> {
    let nouns = fillers.iter().filter(|filler| is_example(filler));
    let tally: Tally<(bool, &Text)> = nouns.map(|filler| (filler.kind == NounKind::Name, &filler.noun)).collect();
    let mut ranked = tally.ranked();
    ranked.sort_by_key(|((is_name, _), _)| *is_name);

    let mut examples: Vec<Text> = Vec::new();
    for (&(_, noun), _) in ranked {
        if examples.len() < MOST_EXAMPLES && !examples.contains(noun) {
            examples.push(noun.clone());
        }
    }
    examples
}

/// Unstated where the slot was always filled, but in too few clauses to go by.
fn obligatoriness(frame: &Group, slot: &Slot, frames: &[Group]) -> Obligatoriness {
    let empty = frame.members.iter().filter(|member| !member.pattern.contains(slot)).count();
    let is_only_difference = |other: &Group| {
        other.pattern.len() + 1 == frame.pattern.len()
            && !other.pattern.contains(slot)
            && is_subset(&other.pattern, &frame.pattern)
    };

    let prior = match slot {
        // Without it, the clause would be one of that other frame.
        _ if frames.iter().any(is_only_difference) => 0.0,
        Slot::Oblique(_) => OBLIQUE_PRIOR,
        _ => CORE_PRIOR,
    };
    if empty as f64 + PRIOR_CLAUSES * prior < RARELY_EMPTY * (frame.members.len() as f64 + PRIOR_CLAUSES) {
        Obligatoriness::Obligatory
    } else if empty > 0 {
        Obligatoriness::Optional
    } else {
        Obligatoriness::Unstated
    }
}
