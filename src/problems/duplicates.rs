//! Frames of one spelling that match with no change of marking.

use super::sameness::could_be_one;
use super::{Problem, Repair, Site};
use crate::alternation::Mismatch;
use crate::lexicon::{
    Argument, ArgumentField, DetailField, Details, Edit, Fingerprint, Frame, FrameStatus, Lexicon, Link, Mapping,
    ProblemKind,
};
use crate::lists::union;
use crate::text::{Text, join};

pub fn duplicate(lexicon: &Lexicon, link: &Link) -> Option<Problem> {
    let (first, second) = lexicon.frames_of(link)?;
    if !lexicon.fits(link) || !could_be_one(&first, &second, link.mapping) {
        return None;
    }

    let (kind, finding) = if has_mismatch(lexicon, &first, &second, link.mapping) {
        (ProblemKind::SimilarFrame, "have the same case marking and close restrictions")
    } else {
        (ProblemKind::DuplicateFrame, "have the same markers, restrictions and fillers")
    };
    let message = format!("“{}” and “{}” {finding}.", first.example_or_name(), second.example_or_name());
    let repairs = vec![
        merge("Merge into the first", &first, &second, link.mapping),
        merge("Merge into the second", &second, &first, link.mapping.inverse()),
    ];

    let problem = Problem::new(kind, Site::Pair(link.clone()), first.word.orthography.as_str(), message, repairs);
    Some(problem.markable(lexicon, Fingerprint::of(&first, &second, link.mapping)))
}

fn has_mismatch(lexicon: &Lexicon, first: &Frame, second: &Frame, mapping: Mapping) -> bool {
    let language = lexicon.settings().language_of(&first.word);
    mapping.pairs().any(|(first_slot, second_slot)| {
        Mismatch::between(&first.arguments[first_slot], &second.arguments[second_slot], language).next().is_some()
    })
}

/// Adds what `other` says to `kept`, and deletes `other`. The mapping runs from `kept`.
fn merge(name: &'static str, kept: &Frame, other: &Frame, mapping: Mapping) -> Repair {
    let mut edits = Vec::new();

    let details = merged_details(&kept.details, &other.details);
    for &field in DetailField::ALL {
        let value = details.get(field);
        if value != kept.details.get(field) {
            edits.push(Edit::SetDetail(kept.id.clone(), value));
        }
    }

    for (slot, other_slot) in mapping.pairs() {
        let argument = merged_argument(&kept.arguments[slot], &other.arguments[other_slot]);
        for &field in ArgumentField::ALL {
            let value = argument.get(field);
            if value != kept.arguments[slot].get(field) {
                edits.push(Edit::SetArgument(kept.id.clone(), slot, value));
            }
        }
    }

    edits.push(Edit::DeleteFrame(other.id.clone()));

    let outcome = format!(
        "“{}” takes in the other's sentences, nouns and classes. The other is deleted, with its verdicts.",
        kept.example_or_name()
    );
    Repair::new(name, outcome, edits)
}

fn merged_details(kept: &Details, other: &Details) -> Details {
    // Where both have a column, the kept frame's cell wins.
    let mut columns = other.other.clone();
    columns.extend(kept.other.clone());

    let stated = if kept.part_of_speech.is_empty() { other } else { kept };
    Details {
        part_of_speech: stated.part_of_speech.clone(),
        sentences: union(&kept.sentences, &other.sentences),
        translations: union(&kept.translations, &other.translations),
        definitions: union(&kept.definitions, &other.definitions),
        classes: union(&kept.classes, &other.classes),
        attributes: union(&kept.attributes, &other.attributes),
        concepts: union(&kept.concepts, &other.concepts),
        frequency: kept.frequency.saturating_add(other.frequency),
        name: kept.name.clone(),
        note: merged_note(&kept.note, &other.note),
        // It stays a draft only if neither was checked.
        status: if kept.status == FrameStatus::Draft { other.status } else { kept.status },
        comments: union(&kept.comments, &other.comments),
        other: columns,
    }
}

fn merged_note(kept: &Text, other: &Text) -> Text {
    let mut notes = union(&[kept], &[other]);
    notes.retain(|note| !note.is_empty());
    join(notes, "; ").into()
}

fn merged_argument(kept: &Argument, other: &Argument) -> Argument {
    let mut merged = kept.clone();
    for &field in ArgumentField::ALL {
        if !kept.has(field) {
            merged.set(other.get(field));
        }
    }

    merged.markers = union(&kept.markers, &other.markers);
    merged.fillers = union(&kept.fillers, &other.fillers);
    merged.examples = union(&kept.examples, &other.examples);
    merged.roles = union(&kept.roles, &other.roles);

    // An argument with no restrictions admits any noun, so the merged one must too.
    let admits_anything = kept.restrictions.is_empty() || other.restrictions.is_empty();
    merged.restrictions = if admits_anything { Vec::new() } else { union(&kept.restrictions, &other.restrictions) };
    merged
}
