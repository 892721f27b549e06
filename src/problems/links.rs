//! References to classes, concepts, words and languages that are not in the lexicon.

use super::{Problem, Repair, Site};
use crate::hierarchy::{Class, ClassId, Noun};
use crate::lexicon::{ArgumentValue, DetailValue, Edit, Frame, HierarchyKind, Lexicon, ProblemKind, Word};
use crate::lists::sorted_set;
use crate::text::Text;

/// An inherited restriction is reported at its base only.
pub fn unknown_classes(lexicon: &Lexicon, frame: &Frame) -> Vec<Problem> {
    let alternation = lexicon.entry(&frame.id).and_then(|entry| entry.alternation());

    let mut problems = Vec::new();
    for (slot, argument) in frame.arguments.iter().enumerate() {
        let is_inherited =
            alternation.is_some_and(|alternation| alternation.slots[slot].overrides.restrictions.is_none());
        if is_inherited {
            continue;
        }
        for class in sorted_set(argument.named_classes()) {
            if !lexicon.thesaurus().classes.contains_key(class) {
                problems.push(unknown_class_of_argument(lexicon, frame, slot, class));
            }
        }
    }
    problems
}

fn unknown_class_of_argument(lexicon: &Lexicon, frame: &Frame, slot: usize, class: &ClassId) -> Problem {
    let mut restrictions = frame.arguments[slot].restrictions.clone();
    restrictions.retain(|restriction| !restriction.classes().contains(&class));
    let rest = ArgumentValue::Restrictions(restrictions);

    let outcome = format!("The argument keeps: {}.", rest.describe(lexicon.thesaurus()));
    let remove = Repair::new("Remove the restriction", outcome, vec![Edit::SetArgument(frame.id.clone(), slot, rest)]);

    let number = frame.slot_numbers.of(slot);
    let message = format!("Argument {number} is restricted to “{class}”, which is not in the thesaurus.");
    Problem::in_frame(ProblemKind::DanglingLink, frame, message, vec![add_class(lexicon, class), remove])
}

fn add_class(lexicon: &Lexicon, id: &ClassId) -> Repair {
    let class = Class { label: id.as_ref().into(), ..lexicon.thesaurus().class_under_root() };
    let edit = Edit::SetClass(HierarchyKind::Thesaurus, id.clone(), class);
    Repair::new("Add the class", format!("“{id}” joins the thesaurus."), vec![edit])
}

/// One problem stands for all the unknown concepts of a frame.
pub fn unknown_concepts(lexicon: &Lexicon, frame: &Frame) -> Option<Problem> {
    let is_known = |concept: &ClassId| lexicon.lattice().concepts.classes.contains_key(concept);
    let unknown = frame.details.concepts.iter().find(|concept| !is_known(concept))?;

    let known = frame.details.concepts.iter().filter(|concept| is_known(concept)).cloned().collect();
    let edit = Edit::SetDetail(frame.id.clone(), DetailValue::Concepts(known));
    let remove = Repair::new("Remove the link", "Its other concepts stay.", vec![edit]);

    let message = format!("It is attached to “{unknown}”, which is not in the lattice.");
    Some(Problem::in_frame(ProblemKind::DanglingLink, frame, message, vec![remove]))
}

pub fn dangling_from_words(lexicon: &Lexicon) -> Vec<Problem> {
    let mut problems = Vec::new();
    for word in lexicon.words() {
        problems.extend(unknown_alternants(lexicon, word));
        problems.extend(unknown_language(lexicon, word));
    }
    problems
}

fn unknown_alternants(lexicon: &Lexicon, word: &Word) -> Option<Problem> {
    if word.alternants.iter().all(|alternant| lexicon.word(&alternant.word).is_some()) {
        return None;
    }

    let mut mended = word.clone();
    mended.alternants.retain(|alternant| lexicon.word(&alternant.word).is_some());
    let remove = Repair::new("Remove the link", "Its other alternants stay.", vec![Edit::SetWord(Box::new(mended))]);

    Some(dangling_from_word(word, "It names an alternant that is not in the lexicon.".to_owned(), remove))
}

fn unknown_language(lexicon: &Lexicon, word: &Word) -> Option<Problem> {
    let code = word.language.as_ref()?;
    if lexicon.settings().language_of(word).code == *code {
        return None;
    }

    let edit = Edit::SetWord(Box::new(Word { language: None, ..word.clone() }));
    let use_main = Repair::new("Use the main language", "That is how it is treated now.", vec![edit]);

    Some(dangling_from_word(word, format!("Its language, “{code}”, is not in the lexicon's settings."), use_main))
}

fn dangling_from_word(word: &Word, message: String, repair: Repair) -> Problem {
    let site = Site::Word(word.id.clone());
    Problem::new(ProblemKind::DanglingLink, site, word.orthography.as_str(), message, vec![repair])
}

pub fn dangling_from_nouns(lexicon: &Lexicon) -> Vec<Problem> {
    let thesaurus = lexicon.thesaurus();

    let mut problems = Vec::new();
    for (name, noun) in &thesaurus.nouns {
        for class in &noun.classes {
            if !thesaurus.classes.contains_key(class) {
                problems.push(unknown_class_of_noun(lexicon, name, noun, class));
            }
        }
    }
    problems
}

fn unknown_class_of_noun(lexicon: &Lexicon, name: &Text, noun: &Noun, class: &ClassId) -> Problem {
    let mut mended = noun.clone();
    mended.classes.retain(|other| other != class);
    let edit = Edit::SetNoun(name.clone(), Some(mended));
    let remove = Repair::new("Remove the link", "The noun keeps its other classes.", vec![edit]);

    let message = format!("The noun is in “{class}”, which is not in the thesaurus.");
    let repairs = vec![add_class(lexicon, class), remove];
    Problem::new(ProblemKind::DanglingLink, Site::Noun(name.clone()), name.as_str(), message, repairs)
}
