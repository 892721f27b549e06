//! References to things that are gone or have changed.

use super::{Problem, Repair, Site};
use crate::hierarchy::{Class, ClassId, Noun};
use crate::lexicon::{ArgumentValue, DetailValue, Edit, Frame, HierarchyKind, Lexicon, ProblemKind, Word};
use crate::lists::sorted_set;
use crate::text::join;

fn add_class(lexicon: &Lexicon, class: &ClassId) -> Repair {
    let new = Class { label: class.as_ref().into(), ..lexicon.thesaurus().class_under_root() };
    Repair::new(
        "Add the class",
        format!("“{class}” joins the thesaurus."),
        vec![Edit::SetClass(HierarchyKind::Thesaurus, class.clone(), new)],
    )
}

/// An inherited restriction is reported at its base only.
pub fn unknown_classes(lexicon: &Lexicon, frame: &Frame) -> Vec<Problem> {
    let slots = lexicon.entry(&frame.id).and_then(|entry| entry.alternation()).map(|alternation| &alternation.slots);
    let own = frame
        .arguments
        .iter()
        .enumerate()
        .filter(|(slot, _)| slots.is_none_or(|slots| slots[*slot].overrides.restrictions.is_some()));
    let named = own.flat_map(|(slot, argument)| {
        sorted_set(argument.named_classes()).into_iter().map(move |class| (slot, argument, class))
    });
    let problems =
        named.filter(|found| !lexicon.thesaurus().classes.contains_key(found.2)).map(|(slot, argument, class)| {
            let rest = ArgumentValue::Restrictions(
                argument.restrictions.iter().filter(|term| !term.classes().contains(&class)).cloned().collect(),
            );
            let outcome = format!("The argument keeps: {}.", rest.describe(lexicon.thesaurus()));
            let remove =
                Repair::new("Remove the restriction", outcome, vec![Edit::SetArgument(frame.id.clone(), slot, rest)]);
            let message = format!(
                "Argument {} is restricted to “{class}”, which is not in the thesaurus.",
                frame.slot_numbers.of(slot)
            );
            Problem::new(
                ProblemKind::DanglingLink,
                Site::Frame(frame.id.clone()),
                frame.name(),
                message,
                vec![add_class(lexicon, class), remove],
            )
        });
    problems.collect()
}

pub fn unknown_concepts(lexicon: &Lexicon, frame: &Frame) -> Option<Problem> {
    let (known, unknown): (Vec<_>, Vec<_>) =
        frame.details.concepts.iter().cloned().partition(|id| lexicon.lattice().concepts.classes.contains_key(id));
    let message = format!("It is attached to “{}”, which is not in the lattice.", unknown.first()?);
    let remove = Repair::new(
        "Remove the link",
        "Its other concepts stay.",
        vec![Edit::SetDetail(frame.id.clone(), DetailValue::Concepts(known))],
    );
    Some(Problem::new(ProblemKind::DanglingLink, Site::Frame(frame.id.clone()), frame.name(), message, vec![remove]))
}

pub fn dangling_from_words(lexicon: &Lexicon) -> Vec<Problem> {
    let mut problems = Vec::new();
    for word in lexicon.words() {
        let mut report = |message, name, outcome, mended| {
            let repair = Repair::new(name, outcome, vec![Edit::SetWord(Box::new(mended))]);
            problems.push(Problem::new(
                ProblemKind::DanglingLink,
                Site::Word(word.id.clone()),
                word.orthography.as_str(),
                message,
                vec![repair],
            ));
        };
        if word.alternants.iter().any(|link| lexicon.word(&link.word).is_none()) {
            let alternants =
                word.alternants.iter().filter(|link| lexicon.word(&link.word).is_some()).cloned().collect();
            let mended = Word { alternants, ..(**word).clone() };
            report(
                "It names an alternant that is not in the lexicon.".to_owned(),
                "Remove the link",
                "Its other alternants stay.",
                mended,
            );
        }
        if let Some(code) = word.language.as_ref().filter(|&code| lexicon.settings().language_of(word).code != *code) {
            let mended = Word { language: None, ..(**word).clone() };
            report(
                format!("Its language, “{code}”, is not in the lexicon's settings."),
                "Use the main language",
                "That is how it is treated now.",
                mended,
            );
        }
    }
    problems
}

pub fn dangling_from_nouns(lexicon: &Lexicon) -> Vec<Problem> {
    let thesaurus = lexicon.thesaurus();
    let named =
        thesaurus.nouns.iter().flat_map(|(name, noun)| noun.classes.iter().map(move |class| (name, noun, class)));
    let problems = named.filter(|found| !thesaurus.classes.contains_key(found.2)).map(|(name, noun, class)| {
        let rest = Noun { classes: noun.classes.iter().filter(|other| *other != class).cloned().collect(), ..*noun };
        let remove = Repair::new(
            "Remove the link",
            "The noun keeps its other classes.",
            vec![Edit::SetNoun(name.clone(), Some(rest))],
        );
        let message = format!("The noun is in “{class}”, which is not in the thesaurus.");
        Problem::new(
            ProblemKind::DanglingLink,
            Site::Noun(name.clone()),
            name.as_str(),
            message,
            vec![add_class(lexicon, class), remove],
        )
    });
    problems.collect()
}

/// Verdicts whose frames have changed, or are gone.
pub fn outdated_verdicts(lexicon: &Lexicon) -> Vec<Problem> {
    let problems = lexicon.verdicts().iter().filter_map(|(link, verdicts)| {
        let stale: Vec<_> = verdicts.iter().filter(|verdict| lexicon.is_stale(link, verdict)).collect();
        let whose =
            join(stale.iter().map(|verdict| format!("{} by {}", verdict.label.name(), verdict.annotator)), ", ");
        let edits = stale
            .iter()
            .map(|verdict| Edit::Withdraw { link: link.clone(), annotator: verdict.annotator.clone() })
            .collect();
        let outcome = if lexicon.is_folded(link) {
            "The frame is unfolded, and the pair goes back to the queue."
        } else {
            "It is as if it had not been given."
        };
        let withdraw = Repair::new("Take the verdict back", outcome, edits);
        if lexicon.frames_of(link).is_none() {
            let message = format!("A verdict ({whose}) is about a frame that is not in the lexicon.");
            return Some(Problem::new(
                ProblemKind::DanglingLink,
                Site::Pair(link.clone()),
                lexicon.link_title(link),
                message,
                vec![withdraw],
            ));
        }
        let confirm = Repair::new(
            "Confirm the verdict",
            "It stands for the frames as they are now.",
            vec![Edit::Reaffirm(link.clone())],
        )
        .keeping_values();
        let repairs = lexicon.fits(link).then_some(confirm).into_iter().chain([withdraw]).collect();
        let (title, message) =
            (lexicon.link_title(link), format!("The frames have changed since the verdict ({whose})."));
        (!stale.is_empty())
            .then(|| Problem::new(ProblemKind::StaleVerdict, Site::Pair(link.clone()), title, message, repairs))
    });
    problems.collect()
}
