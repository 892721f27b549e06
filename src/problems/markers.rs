//! Two slots of a frame with one marker, which cannot be told apart in a sentence.

use super::{Problem, Repair};
use crate::lexicon::{
    ArgumentField, ArgumentValue, Edit, Fingerprint, Frame, Lexicon, Marker, PartOfSpeech, ProblemKind,
};

pub fn repeated_markers(lexicon: &Lexicon, frame: &Frame) -> Vec<Problem> {
    let repeatable = repeatable_marker(lexicon, frame);

    let mut problems = Vec::new();
    for (later, argument) in frame.arguments.iter().enumerate() {
        for (earlier, earlier_argument) in frame.arguments[..later].iter().enumerate() {
            let is_repeated =
                |marker: &&Marker| earlier_argument.markers.contains(marker) && Some(*marker) != repeatable;
            if let Some(marker) = argument.markers.iter().find(is_repeated) {
                problems.push(problem(lexicon, frame, marker, earlier, later));
            }
        }
    }
    problems
}

/// An adjective's double nominative is no fault. A language lists the subject's marker first.
fn repeatable_marker<'a>(lexicon: &'a Lexicon, frame: &Frame) -> Option<&'a Marker> {
    let language = lexicon.settings().language_of(&frame.word);
    if lexicon.settings().part_of_speech(frame) == PartOfSpeech::Adjective { language.markers.first() } else { None }
}

fn problem(lexicon: &Lexicon, frame: &Frame, marker: &Marker, earlier: usize, later: usize) -> Problem {
    let message = format!(
        "Arguments {} and {} are both marked {marker}.",
        frame.slot_numbers.of(earlier),
        frame.slot_numbers.of(later)
    );

    let mut repairs = Vec::new();
    for (name, slot) in [("Remove it from the earlier slot", earlier), ("Remove it from the later slot", later)] {
        let has_other_markers = frame.arguments[slot].markers.len() > 1;
        if has_other_markers {
            repairs.push(remove_marker(lexicon, name, frame, slot, marker));
        }
    }

    let seen = Fingerprint::of_values(
        &frame.arguments[earlier].get(ArgumentField::Markers),
        &frame.arguments[later].get(ArgumentField::Markers),
    );
    Problem::in_frame(ProblemKind::RepeatedMarker, frame, message, repairs).markable(lexicon, seen)
}

fn remove_marker(lexicon: &Lexicon, name: &'static str, frame: &Frame, slot: usize, marker: &Marker) -> Repair {
    let mut markers = frame.arguments[slot].markers.clone();
    markers.retain(|other| other != marker);
    let rest = ArgumentValue::Markers(markers);

    let outcome = format!("Argument {} keeps {}.", frame.slot_numbers.of(slot), rest.describe(lexicon.thesaurus()));
    Repair::new(name, outcome, vec![Edit::SetArgument(frame.id.clone(), slot, rest)])
}
