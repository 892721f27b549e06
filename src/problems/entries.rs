//! Problems within one frame.

use super::{Problem, Repair, Site};
use crate::lexicon::{
    ArgumentField, ArgumentValue, DetailField, Edit, Fingerprint, Frame, Lexicon, PartOfSpeech, ProblemKind,
};

/// Two slots with one marker cannot be told apart in a sentence. An adjective's double nominative is no fault.
pub fn repeated_markers(lexicon: &Lexicon, frame: &Frame) -> Vec<Problem> {
    let language = lexicon.settings().language_of(&frame.word);
    let allowed = language.markers.first().filter(|_| language.part_of_speech(&frame.word) == PartOfSpeech::Adjective);
    let mut problems = Vec::new();
    for (second, argument) in frame.arguments.iter().enumerate() {
        for (first, earlier) in frame.arguments[..second].iter().enumerate() {
            let Some(marker) =
                argument.markers.iter().find(|marker| earlier.markers.contains(marker) && Some(*marker) != allowed)
            else {
                continue;
            };
            let slots = [("Remove it from the earlier slot", first), ("Remove it from the later slot", second)];
            let repairs =
                slots.into_iter().filter(|&(_, slot)| frame.arguments[slot].markers.len() > 1).map(|(name, slot)| {
                    let rest = ArgumentValue::Markers(
                        frame.arguments[slot].markers.iter().filter(|other| *other != marker).cloned().collect(),
                    );
                    let outcome = format!(
                        "Argument {} keeps {}.",
                        frame.slot_numbers.of(slot),
                        rest.describe(lexicon.thesaurus())
                    );
                    Repair::new(name, outcome, vec![Edit::SetArgument(frame.id.clone(), slot, rest)])
                });
            let message = format!(
                "Arguments {} and {} are both marked {marker}.",
                frame.slot_numbers.of(first),
                frame.slot_numbers.of(second)
            );
            let seen =
                Fingerprint::of_values(&earlier.get(ArgumentField::Markers), &argument.get(ArgumentField::Markers));
            problems.push(
                Problem::new(
                    ProblemKind::RepeatedMarker,
                    Site::Frame(frame.id.clone()),
                    frame.name(),
                    message,
                    repairs.collect(),
                )
                .markable(lexicon, seen),
            );
        }
    }
    problems
}

/// Such an override changes nothing today, and will miss the next edit to what it overrides.
pub fn redundant_overrides(lexicon: &Lexicon, frame: &Frame) -> Vec<Problem> {
    let Some((entry, inherited)) =
        lexicon.entry(&frame.id).and_then(|entry| Some((entry, lexicon.inherited_details(entry)?)))
    else {
        return Vec::new();
    };
    let details = DetailField::ALL
        .iter()
        .filter(|&&field| entry.details.has(field) && frame.details.get(field) == inherited.get(field));
    let mut found: Vec<_> = details
        .map(|&field| (field.label().to_owned(), Edit::SetDetail(frame.id.clone(), inherited.get(field))))
        .collect();
    if let Some((alternation, base)) =
        entry.alternation().and_then(|alternation| Some((alternation, lexicon.frame(&alternation.base)?)))
    {
        for (position, (slot, argument)) in alternation.slots.iter().zip(frame.arguments.iter()).enumerate() {
            let fields = ArgumentField::ALL.iter().filter(|&&field| {
                slot.overrides.has(field) && argument.get(field) == base.arguments[slot.from].get(field)
            });
            found.extend(fields.map(|&field| {
                let name = format!("{} of argument {}", field.label(), frame.slot_numbers.of(position));
                (name, Edit::SetArgument(frame.id.clone(), position, argument.get(field)))
            }));
        }
    }
    let problems = found.into_iter().map(|(field, edit)| {
        let repair =
            Repair::new("Inherit it", "The value stays, and follows later edits.", vec![edit]).keeping_values();
        let message = format!("{field}: overridden with the value that would be inherited.");
        Problem::new(ProblemKind::RedundantOverride, Site::Frame(frame.id.clone()), frame.name(), message, vec![repair])
    });
    problems.collect()
}
