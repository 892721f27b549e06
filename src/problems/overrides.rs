//! Overrides with the value that would be inherited.
//!
//! Such an override changes nothing today, and will miss the next edit to what it overrides.

use super::{Problem, Repair};
use crate::lexicon::{ArgumentField, DetailField, Edit, Frame, Lexicon, ProblemKind};

pub fn redundant_overrides(lexicon: &Lexicon, frame: &Frame) -> Vec<Problem> {
    let mut problems = Vec::new();
    let Some(entry) = lexicon.entry(&frame.id) else { return problems };
    let Some(inherited) = lexicon.inherited_details(entry) else { return problems };

    for &field in DetailField::ALL {
        if entry.details.has(field) && frame.details.get(field) == inherited.get(field) {
            let edit = Edit::SetDetail(frame.id.clone(), inherited.get(field));
            problems.push(problem(frame, field.label(), edit));
        }
    }

    // Only a derived frame inherits its arguments.
    let Some(alternation) = entry.alternation() else { return problems };
    let Some(base) = lexicon.frame(&alternation.base) else { return problems };

    for (position, (slot, argument)) in alternation.slots.iter().zip(frame.arguments.iter()).enumerate() {
        for &field in ArgumentField::ALL {
            if slot.overrides.has(field) && argument.get(field) == slot.inherited(&base.arguments).get(field) {
                let field_name = format!("{} of argument {}", field.label(), frame.slot_numbers.of(position));
                let edit = Edit::SetArgument(frame.id.clone(), position, argument.get(field));
                problems.push(problem(frame, &field_name, edit));
            }
        }
    }
    problems
}

/// `edit` sets the field to the value that it would inherit, which removes the override.
fn problem(frame: &Frame, field_name: &str, edit: Edit) -> Problem {
    let message = format!("{field_name}: overridden with the value that would be inherited.");
    let inherit = Repair::new("Inherit it", "The value stays, and follows later edits.", vec![edit]).keeping_values();
    Problem::in_frame(ProblemKind::RedundantOverride, frame, message, vec![inherit])
}
