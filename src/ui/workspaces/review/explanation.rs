//! Why a candidate ranks where it does: the terms of its confidence and its score, and every mismatch.

use crate::alternation::learned::Reasons;
use crate::alternation::{Candidate, Mismatch, SlotTerm};
use crate::hierarchy::Cohesion;
use crate::lexicon::{Argument, ArgumentValue, Edit, Frame, marker_text};
use crate::text::counted;
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{bold, class_match_terms, column, note, section, truncated, weak};
use egui::{Rect, RichText, Sense, Ui, pos2, vec2};
use egui_phosphor::regular as icon;

/// The weaker reasons are summed into one line.
const MAX_REASONS: usize = 4;
const MAX_BAR_LENGTH: f32 = 45.0;
/// The log-odds at which a bar has its full length.
const FULL_BAR_LOG_ODDS: f32 = 4.0;

/// `verdict_count` is the number of verdicts that the model has learned from.
pub fn show_reasons(ui: &mut Ui, reasons: &Reasons, verdict_count: usize) {
    let usual = 100.0 * reasons.start;
    ui.label(note(format!(
        "The usual confidence is {usual:.1}%. This speaks for the link and against it, in log-odds:"
    )));

    ui.spacing_mut().interact_size.y = 20.0;
    ui.spacing_mut().item_spacing.y = 2.0;
    let (strongest, rest) = reasons.pulls.split_at(reasons.pulls.len().min(MAX_REASONS));
    for &(description, log_odds) in strongest {
        show_reason(ui, description, log_odds);
    }
    if !rest.is_empty() {
        show_reason(ui, "all the rest", rest.iter().map(|(_, log_odds)| log_odds).sum());
    }

    if verdict_count > 0 {
        ui.label(weak(format!("It has learned from {}.", counted(verdict_count, "verdict"))).small());
    }
}

/// Its bar points right if it speaks for the link, and left if against.
fn show_reason(ui: &mut Ui, description: &str, log_odds: f64) {
    ui.horizontal(|ui| {
        let (rect, _) = ui.allocate_exact_size(vec2(2.0 * MAX_BAR_LENGTH, 10.0), Sense::hover());
        let length = MAX_BAR_LENGTH * (log_odds as f32 / FULL_BAR_LOG_ODDS).clamp(-1.0, 1.0);
        let bar = Rect::from_two_pos(rect.center_top(), pos2(rect.center().x + length, rect.bottom()));
        let color = if log_odds > 0.0 { colors(ui).good } else { colors(ui).bad };
        ui.painter().rect_filled(bar, 1.0, color);
        ui.painter().vline(rect.center().x, rect.y_range().expand(6.0), (1.0, colors(ui).border));

        ui.add_sized([48.0, 20.0], egui::Label::new(bold(format!("{log_odds:+.1}"))));
        truncated(ui, description);
    });
}

/// A candidate with its two frames, and the term that each mapped slot adds to its score.
pub struct Comparison<'a> {
    pub candidate: &'a Candidate,
    pub base: &'a Frame,
    pub derived: &'a Frame,
    pub terms: &'a [SlotTerm],
}

impl Comparison<'_> {
    pub fn show_score(&self, ui: &mut Ui, view: &View, cohesion: &Cohesion) {
        ui.label(note("How close the classes of the mapped slots are:"));

        ui.scope(|ui| {
            ui.spacing_mut().interact_size.y = 20.0;
            for term in self.terms {
                ui.horizontal_top(|ui| {
                    column(ui, 90.0, |ui| truncated(ui, self.describe_slots(term)));
                    column(ui, 48.0, |ui| ui.label(bold(format!("{:+.2}", term.score))));
                    column(ui, ui.available_width(), |ui| show_class_pairs(ui, view, cohesion, term));
                });
            }
        });
    }

    pub fn show_mismatches(&self, ui: &mut Ui, view: &View) {
        if !self.candidate.is_inconsistent() {
            return;
        }

        section(ui, "Mismatches");
        for &(slot, mismatch) in &self.candidate.mismatches {
            if let Some(term) = self.terms.iter().find(|term| term.derived == slot) {
                ui.horizontal_wrapped(|ui| self.show_mismatch(ui, view, term, mismatch));
            }
        }
    }

    fn show_mismatch(&self, ui: &mut Ui, view: &View, term: &SlotTerm, mismatch: Mismatch) {
        let title = format!("{} {} of {}", icon::NOT_EQUALS, mismatch.name(), self.describe_slots(term));
        ui.label(RichText::new(title).color(colors(ui).warning));

        let value = |argument: &Argument| argument.get(mismatch.field()).describe(view.lexicon.thesaurus());
        ui.label(value(&self.base.arguments[term.base]));
        ui.label(weak("against"));
        ui.label(value(&self.derived.arguments[term.derived]));

        if mismatch == Mismatch::Fillers && !term.fillers_overlap {
            ui.label(weak("(they share no more than half)"));
        }
        if mismatch == Mismatch::Markers && ui.button("Complete the smaller set").clicked() {
            view.edit(self.complete_markers(term));
        }
    }

    /// Gives the slot with fewer markers those of the other.
    fn complete_markers(&self, term: &SlotTerm) -> Edit {
        let base_markers = &self.base.arguments[term.base].markers;
        let derived_markers = &self.derived.arguments[term.derived].markers;
        if base_markers.len() < derived_markers.len() {
            Edit::SetArgument(self.base.id.clone(), term.base, ArgumentValue::Markers(derived_markers.clone()))
        } else {
            Edit::SetArgument(self.derived.id.clone(), term.derived, ArgumentValue::Markers(base_markers.clone()))
        }
    }

    /// "を → が".
    fn describe_slots(&self, term: &SlotTerm) -> String {
        let base_markers = marker_text(&self.base.arguments[term.base].markers);
        let derived_markers = marker_text(&self.derived.arguments[term.derived].markers);
        format!("{base_markers} → {derived_markers}")
    }
}

fn show_class_pairs(ui: &mut Ui, view: &View, cohesion: &Cohesion, term: &SlotTerm) {
    ui.spacing_mut().item_spacing = vec2(5.0, 1.0);
    for &(base_class, derived_class) in &term.classes {
        ui.horizontal_wrapped(|ui| class_match_terms(ui, view, cohesion, base_class, derived_class));
    }

    let count = term.classes.len();
    if count > 1 {
        ui.label(weak(format!("The mean of these {count} pairs, the best way to cover both sides.")).small());
    }
}
