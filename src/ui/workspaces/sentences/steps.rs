//! How the readings came about: the reru procedure, the generated frames, and the trace of the matching.

use crate::lexicon::ReruSense;
use crate::selection::{Selection, Selector};
use crate::text::join;
use crate::ui::view::View;
use crate::ui::widgets::{bold, section, show_derivation, weak};
use egui::Ui;

/// The further lines of a step are folded away.
const MAX_TRACE_LINES: usize = 14;

pub fn show_steps(ui: &mut Ui, view: &View, selector: &Selector, selection: &Selection) {
    show_reru_procedure(ui, selection);
    show_generated_frames(ui, view, selector, selection);

    if !selection.readings.is_empty() && !selection.trace.is_empty() {
        egui::CollapsingHeader::new("Matching, step by step").show(ui, |ui| show_trace(ui, selection));
    }
}

fn show_reru_procedure(ui: &mut Ui, selection: &Selection) {
    let Some((sense, answers)) = &selection.reru else { return };
    let sense_name = match sense {
        ReruSense::Passive => "the passive",
        ReruSense::Possibility => "possibility",
    };
    section(ui, &format!("The reru procedure chooses {sense_name}"));

    let lines = answers.iter().map(|(question, is_yes)| format!("{question} {}.", if *is_yes { "Yes" } else { "No" }));
    ui.label(join(lines, "  "));

    if selection.readings.first().is_some_and(|best| best.frame.sense != Some(*sense)) {
        ui.label(weak("No such reading fits well enough, so the best one stands."));
    }
}

/// For the best reading's frame, or with no reading for the verb's first frame.
fn show_generated_frames(ui: &mut Ui, view: &View, selector: &Selector, selection: &Selection) {
    let clause = &selection.clause;
    if clause.auxiliaries.is_empty() {
        return;
    }

    let best = selection.readings.first().map(|best| &best.frame.frame);
    let Some(frame) = best.or_else(|| selector.frames_of(clause).next()) else { return };
    let title = format!("How the frames of {} were generated", frame.sense_name());
    ui.collapsing(title, |ui| show_derivation(ui, view, frame, &clause.auxiliaries));
}

fn show_trace(ui: &mut Ui, selection: &Selection) {
    ui.spacing_mut().interact_size.y = 18.0;
    ui.spacing_mut().item_spacing.y = 1.0;

    for (heading, lines) in &selection.trace {
        ui.label(bold(heading));
        let (shown, folded) = lines.split_at(lines.len().min(MAX_TRACE_LINES));
        show_lines(ui, shown);
        if !folded.is_empty() {
            ui.push_id(heading, |ui| ui.collapsing(format!("{} more", folded.len()), |ui| show_lines(ui, folded)));
        }
        ui.add_space(6.0);
    }
}

fn show_lines(ui: &mut Ui, lines: &[String]) {
    for line in lines {
        ui.label(weak(line).size(13.0));
    }
}
