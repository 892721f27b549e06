//! The confidence and the score in their terms, and every mismatch.

use crate::alternation::learned::Reasons;
use crate::alternation::{Candidate, Mismatch, SlotTerm};
use crate::hierarchy::Cohesion;
use crate::lexicon::{Argument, ArgumentValue, Edit, Frame, marker_text};
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::*;

use egui::{RichText, Ui};
use egui_phosphor::regular as icon;

fn slot_pair(base: &Argument, derived: &Argument) -> String {
    format!("{} → {}", marker_text(&base.markers), marker_text(&derived.markers))
}

pub fn reasons(ui: &mut Ui, reasons: &Reasons, verdicts: usize) {
    const SHOWN: usize = 4;
    const BAR: f32 = 45.0;
    section(
        ui,
        &format!(
            "Why {} and not the usual {:.1}%: what speaks for it and against it, in log-odds",
            percent(reasons.confidence),
            100.0 * reasons.start
        ),
    );
    ui.spacing_mut().interact_size.y = 20.0;
    ui.spacing_mut().item_spacing.y = 2.0;
    let (strongest, rest) = reasons.pulls.split_at(reasons.pulls.len().min(SHOWN));
    let rest = (!rest.is_empty()).then(|| ("all the rest", rest.iter().map(|pull| pull.1).sum()));
    for (words, pull) in strongest.iter().copied().chain(rest) {
        ui.horizontal(|ui| {
            let (rect, _) = ui.allocate_exact_size(egui::vec2(2.0 * BAR, 10.0), egui::Sense::hover());
            let end = rect.center().x + BAR * (pull as f32 / 4.0).clamp(-1.0, 1.0);
            let bar = egui::Rect::from_two_pos(rect.center_top(), egui::pos2(end, rect.bottom()));
            ui.painter().rect_filled(bar, 1.0, if pull > 0.0 { colors(ui).good } else { colors(ui).bad });
            ui.painter().vline(rect.center().x, rect.y_range().expand(6.0), (1.0, colors(ui).border));
            ui.add_sized([48.0, 20.0], egui::Label::new(bold(format!("{pull:+.1}"))));
            truncated(ui, words);
        });
    }
    if verdicts > 0 {
        ui.label(weak(format!("It has learned from {}.", crate::text::counted(verdicts, "verdict"))).small());
    }
}

pub fn score(ui: &mut Ui, view: &View, cohesion: &Cohesion, (base, derived): (&Frame, &Frame), terms: &[SlotTerm]) {
    ui.spacing_mut().interact_size.y = 20.0;
    for term in terms {
        ui.horizontal_top(|ui| {
            column(ui, 90.0, |ui| {
                truncated(ui, slot_pair(&base.arguments[term.base], &derived.arguments[term.derived]))
            });
            column(ui, 48.0, |ui| ui.label(bold(format!("{:+.2}", term.score))));
            column(ui, ui.available_width(), |ui| {
                ui.spacing_mut().item_spacing = egui::vec2(5.0, 1.0);
                for &(a, b) in &term.classes {
                    ui.horizontal_wrapped(|ui| class_match_terms(ui, view, cohesion, a, b));
                }
                if term.classes.len() > 1 {
                    ui.label(
                        weak(format!(
                            "The mean of these {} pairs, the best way to cover both sides.",
                            term.classes.len()
                        ))
                        .small(),
                    );
                }
            });
        });
    }
}

pub fn mismatches(
    ui: &mut Ui,
    view: &View,
    candidate: &Candidate,
    (base, derived): (&Frame, &Frame),
    terms: &[SlotTerm],
) {
    let thesaurus = view.lexicon.thesaurus();
    for &(slot, mismatch) in &candidate.mismatches {
        let Some(term) = terms.iter().find(|term| term.derived == slot) else { continue };
        let (from, to) = (&base.arguments[term.base], &derived.arguments[slot]);
        let [before, after] = [from, to].map(|argument| argument.get(mismatch.field()).describe(thesaurus));
        ui.horizontal_wrapped(|ui| {
            ui.label(
                RichText::new(format!("{} {} of {}", icon::NOT_EQUALS, mismatch.name(), slot_pair(from, to)))
                    .color(colors(ui).warning),
            );
            ui.label(before);
            ui.label(weak("against"));
            ui.label(after);
            if mismatch == Mismatch::Fillers && !term.fillers_overlap {
                ui.label(weak("(they share no more than half)"));
            }
            if mismatch == Mismatch::Markers && ui.button("Complete the smaller set").clicked() {
                let (frame, slot, full) =
                    if from.markers.len() < to.markers.len() { (base, term.base, to) } else { (derived, slot, from) };
                view.edit(Edit::SetArgument(frame.id.clone(), slot, ArgumentValue::Markers(full.markers.clone())));
            }
        });
    }
}
