//! Frames that share a concept must give each participant one deep case: Nomura & Muraki, section 3-4.

use super::{Problem, Repair};
use crate::hierarchy::ClassId;
use crate::lexicon::{Argument, ArgumentField, ArgumentValue, Edit, Fingerprint, Frame, Lexicon, ProblemKind};
use crate::lists::sorted_set;
use crate::selection::deep_case;
use std::collections::BTreeMap;
use std::slice;

/// Each frame is reported once, against the first earlier frame that it disagrees with.
pub fn inconsistent(lexicon: &Lexicon) -> Vec<Problem> {
    let mut by_concepts: BTreeMap<Vec<ClassId>, Vec<Frame>> = BTreeMap::new();
    for frame in lexicon.frames() {
        let concepts = sorted_set(frame.details.meaning());
        if !concepts.is_empty() && participants(&frame).next().is_some() {
            by_concepts.entry(concepts).or_default().push(frame);
        }
    }

    let mut problems = Vec::new();
    for frames in by_concepts.values() {
        for (place, frame) in frames.iter().enumerate() {
            if let Some(problem) = frames[..place].iter().find_map(|earlier| inconsistency(lexicon, earlier, frame)) {
                problems.push(problem);
            }
        }
    }
    problems
}

/// An argument that has a role, and that its restrictions tell from the frame's other arguments.
#[derive(Clone, Copy)]
struct Participant<'a> {
    frame: &'a Frame,
    slot: usize,
    argument: &'a Argument,
}

impl Participant<'_> {
    fn shares_deep_case_with(self, other: Self) -> bool {
        self.argument.roles.iter().any(|role| {
            let case = deep_case(slice::from_ref(role));
            other.argument.roles.iter().any(|other_role| deep_case(slice::from_ref(other_role)) == case)
        })
    }

    fn set_roles(self, lexicon: &Lexicon, name: &'static str, roles: &ArgumentValue) -> Repair {
        let outcome = format!("Both have {}.", roles.describe(lexicon.thesaurus()));
        Repair::new(name, outcome, vec![Edit::SetArgument(self.frame.id.clone(), self.slot, roles.clone())])
    }
}

fn participants(frame: &Frame) -> impl Iterator<Item = Participant<'_>> {
    frame.arguments.iter().enumerate().filter_map(move |(slot, argument)| {
        if argument.roles.is_empty() || argument.restrictions.is_empty() {
            return None;
        }
        let alike = frame.arguments.iter().filter(|other| other.restrictions == argument.restrictions).count();
        (alike == 1).then_some(Participant { frame, slot, argument })
    })
}

fn inconsistency(lexicon: &Lexicon, earlier: &Frame, frame: &Frame) -> Option<Problem> {
    for there in participants(earlier) {
        for here in participants(frame) {
            let is_same_participant = there.argument.restrictions == here.argument.restrictions;
            if is_same_participant && !there.shares_deep_case_with(here) {
                return Some(problem(lexicon, here, there));
            }
        }
    }
    None
}

/// The problem is reported at the frame of `here`.
fn problem(lexicon: &Lexicon, here: Participant, there: Participant) -> Problem {
    let thesaurus = lexicon.thesaurus();
    let roles_here = here.argument.get(ArgumentField::Roles);
    let roles_there = there.argument.get(ArgumentField::Roles);

    let message = format!(
        "It shares its concepts with {}, but {} is {} here and {} there. Make them agree, or give one frame another concept.",
        there.frame.name(),
        there.argument.filling(thesaurus),
        roles_here.describe(thesaurus),
        roles_there.describe(thesaurus),
    );
    let repairs = vec![
        here.set_roles(lexicon, "Take the other frame's role", &roles_there),
        there.set_roles(lexicon, "Give the other frame this role", &roles_here),
    ];

    Problem::in_frame(ProblemKind::InconsistentDeepCase, here.frame, message, repairs)
        .markable(lexicon, Fingerprint::of_values(&roles_there, &roles_here))
}
