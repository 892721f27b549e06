//! Where the points of one reading come from.

use super::readings::NEGLIGIBLE_POINTS;
use crate::lexicon::{Clause, Marker};
use crate::selection::{Placement, Reading, Selector, Term, deep_case};
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{cell, marker_chip, truncated, two_sides, weak};
use egui::{Align, RichText, Ui};
use egui_phosphor::regular as icon;

const MAX_PHRASE_WIDTH: f32 = 110.0;

/// A line for each phrase: its slot, how well it fits there, and its points.
pub fn show_terms(ui: &mut Ui, view: &View, selector: &Selector, clause: &Clause, reading: &Reading) {
    let terms = selector.terms(clause, reading);
    let phrase_width = (ui.available_width() / 6.5).min(MAX_PHRASE_WIDTH);

    for (place, (case, term)) in reading.cases(clause).into_iter().zip(&terms).enumerate() {
        let placement = |ui: &mut Ui| {
            cell(ui, phrase_width, Align::Min, |ui| {
                truncated(ui, clause.phrases[place].text());
            });
            show_placement(ui, view, reading, place, case);
        };
        two_sides(ui, placement, |ui| {
            if let Some(term) = term {
                show_term(ui, view, term);
            }
        });
    }

    let other_points = terms.iter().flatten().fold(reading.points, |rest, term| rest - term.points);
    if other_points.abs() > NEGLIGIBLE_POINTS {
        let sources = |ui: &mut Ui| {
            ui.label(weak("Voice, empty slots, adjuncts and word order").size(13.0));
        };
        two_sides(ui, sources, |ui| {
            ui.label(weak(format!("{other_points:+.2}")));
        });
    }
}

/// The slot that the phrase at `place` fills, or why it fills none.
fn show_placement(ui: &mut Ui, view: &View, reading: &Reading, place: usize, case: Marker) {
    let Some(slot) = reading.slot(place) else {
        ui.label(match reading.placements[place] {
            Placement::Refused => RichText::new("has no place in this frame").color(colors(ui).bad),
            _ => weak("adjunct, outside the frame"),
        });
        return;
    };

    marker_chip(ui, &[case], view.language()).show(ui);
    ui.label(deep_case(&slot.roles));
    if let Some(argument) = &slot.argument {
        ui.label(weak(argument.filling(view.lexicon.thesaurus())).size(13.0));
    }
}

fn show_term(ui: &mut Ui, view: &View, term: &Term) {
    let help = "About 2 for filling a slot. The restriction adds or takes up to 0.35, and a listed noun adds 1. A topic has points of its own, for how likely its noun is to hide this case.";
    ui.label(weak(format!("{:+.2}", term.points))).on_hover_text(help);

    let good = |text: &str| RichText::new(format!("{} {text}", icon::CHECK)).color(colors(ui).good);
    let bad = |text: &str| RichText::new(format!("{} {text}", icon::X)).color(colors(ui).bad);
    let thesaurus = view.lexicon.thesaurus();
    let fit = match &term.fit {
        _ if term.is_listed => good("listed in the entry"),
        Some((class, true)) => good(&format!("{} fits", thesaurus.label(class))),
        Some((class, false)) => bad(&format!("{} does not fit", thesaurus.label(class))),
        None => return,
    };
    ui.label(fit.size(13.0));
}
