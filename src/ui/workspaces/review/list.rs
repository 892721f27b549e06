//! The queue as it is drawn: filters, rows and the cutoff.

use super::ReviewWorkspace;
use crate::alternation::{Rank, Rankings, Row};
use crate::document::Shared;
use crate::text::counted;
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;

impl ReviewWorkspace {
    pub(super) fn show_list(&mut self, ui: &mut Ui, view: &View, rankings: &Shared<Rankings>) {
        let queue = &mut self.queue;
        search_box(ui, "Filter by word", &mut queue.filter.word, &mut self.wants_focus);
        queue.filter.show(ui, view, rankings);
        queue.refresh(view, rankings);
        let (Some(shown), rank) = (queue.shown.clone(), queue.filter.rank) else { return };
        let count = |ui: &mut Ui| drop(ui.label(weak(counted(shown.count(), "candidate")).small()));
        two_sides(ui, count, |ui| {
            let best = check_box(ui, &mut queue.filter.is_best_only, RichText::new("Best for each frame").small());
            best.on_hover_text("When you reject a candidate, the next best one for its frame takes its place.");
        });
        let frame = egui::Frame::new().inner_margin(egui::Margin { top: 8, left: 4, right: 4, bottom: 0 });
        egui::Panel::bottom("cutoff").frame(frame).show(ui, |ui| {
            let (label, unit) = if rank == Rank::Paper { ("Score at least", "") } else { ("At least", "%") };
            shown.histogram.show(ui, label, unit, &mut queue.filter.cutoff, |ui| {
                if ui
                    .small_button("Pick all")
                    .on_hover_text("Pick all that are listed, to judge them at once")
                    .clicked()
                {
                    view.run(crate::ui::view::Command::PickAll);
                }
            });
        });

        let mut clicked = None;
        virtual_list(ui, "candidates", shown.count(), TWO_LINES, queue.take_reveal(), |ui, position| {
            let Some(row) = shown.row(position) else { return };
            if queue_row(ui, view, row, rank, queue.cursor() == Some(row.link()), queue.picked.contains(row.link())) {
                clicked = Some((position, row.link().clone()));
            }
        });
        let held = ui.input(|input| input.modifiers);
        match clicked {
            Some((position, _)) if held.shift => queue.pick_through(Some(position)),
            Some((_, link)) if held.command => queue.toggle_pick(link),
            Some((_, link)) => {
                queue.select(link);
                queue.take_reveal();
            }
            None => {}
        }
    }
}

/// Returns whether it was clicked.
fn queue_row(ui: &mut Ui, view: &View, row: &Row, rank: Rank, is_current: bool, is_picked: bool) -> bool {
    let (candidate, lexicon) = (&row.candidate, view.lexicon);
    let title = lexicon.link_title(row.link());
    let mut figures = [percent(row.confidence), format!("{:.1}", candidate.score)];
    if rank == Rank::Paper {
        figures.reverse();
    }
    let first = |ui: &mut Ui| {
        let left = |ui: &mut Ui| {
            if is_picked {
                ui.label(RichText::new(icon::CHECK_SQUARE).color(colors(ui).accent)).named("picked");
            }
            ui.label(&title);
        };
        two_sides(ui, left, |ui| {
            ui.label(&figures[0]);
            status_chip(ui, lexicon.status(row.link()), lexicon.label(row.link())).map(|chip| chip.show(ui));
        });
    };
    let second = |ui: &mut Ui| {
        two_sides(
            ui,
            |ui| type_line(ui, view, &candidate.pattern, 12.0),
            |ui| {
                ui.label(weak(&figures[1]).small());
                if candidate.is_inconsistent() {
                    ui.label(RichText::new(icon::NOT_EQUALS).small().color(colors(ui).warning)).named("inconsistent");
                }
            },
        );
    };
    two_line_row(ui, is_current, &format!("Candidate {title}"), first, second).clicked()
}
