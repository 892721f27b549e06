//! Frames that share a concept must give each participant one deep case: Nomura & Muraki, section 3-4.

use super::{Problem, Repair, Site};
use crate::lexicon::{Argument, ArgumentField, Edit, Fingerprint, Frame, Lexicon, ProblemKind};
use crate::lists::sorted_set;
use crate::selection::deep_case;
use std::collections::BTreeMap;

/// The participants that can be told from the frame's others by their restrictions, and that have a role.
fn participants(frame: &Frame) -> impl Iterator<Item = (usize, &Argument)> {
    let is_alone = |argument: &Argument| {
        frame.arguments.iter().filter(|other| other.restrictions == argument.restrictions).count() == 1
    };
    frame.arguments.iter().enumerate().filter(move |(_, argument)| {
        !argument.roles.is_empty() && !argument.restrictions.is_empty() && is_alone(argument)
    })
}

fn inconsistency(lexicon: &Lexicon, first: &Frame, second: &Frame) -> Option<Problem> {
    let cases = |argument: &Argument| {
        argument.roles.iter().map(|role| deep_case(std::slice::from_ref(role))).collect::<Vec<_>>()
    };
    let mut pairs = participants(first).flat_map(|a| participants(second).map(move |b| (a, b)));
    let ((a_slot, a), (b_slot, b)) = pairs.find(|((_, a), (_, b))| {
        a.restrictions == b.restrictions && cases(a).iter().all(|case| !cases(b).contains(case))
    })?;
    let [of_a, of_b] = [a, b].map(|argument| argument.get(ArgumentField::Roles));
    let [a_text, b_text] = [&of_a, &of_b].map(|roles| roles.describe(lexicon.thesaurus()));
    let message = format!(
        "It shares its concepts with {}, but {} is {b_text} here and {a_text} there. Make them agree, or give one frame another concept.",
        first.name(),
        a.filling(lexicon.thesaurus())
    );
    let seen = Fingerprint::of_values(&of_a, &of_b);
    let repairs = [
        ("Take the other frame's role", second, b_slot, of_a, a_text),
        ("Give the other frame this role", first, a_slot, of_b, b_text),
    ];
    let repairs = repairs.map(|(name, frame, slot, roles, text)| {
        Repair::new(name, format!("Both have {text}."), vec![Edit::SetArgument(frame.id.clone(), slot, roles)])
    });
    Some(
        Problem::new(
            ProblemKind::InconsistentDeepCase,
            Site::Frame(second.id.clone()),
            second.name(),
            message,
            repairs.into(),
        )
        .markable(lexicon, seen),
    )
}

pub fn inconsistent(lexicon: &Lexicon) -> Vec<Problem> {
    let mut blocks = BTreeMap::<_, Vec<Frame>>::new();
    for frame in
        lexicon.frames().filter(|frame| !frame.details.concepts.is_empty() && participants(frame).next().is_some())
    {
        blocks.entry(sorted_set(frame.details.concepts.clone())).or_default().push(frame);
    }
    let later = blocks
        .values()
        .flat_map(|frames| frames.iter().enumerate().map(move |(place, frame)| (&frames[..place], frame)));
    later.filter_map(|(earlier, frame)| earlier.iter().find_map(|first| inconsistency(lexicon, first, frame))).collect()
}
