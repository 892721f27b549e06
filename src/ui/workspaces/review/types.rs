//! The table of alternation types: Tables 1 and 2 of Baldwin & Bond, live.

use super::filter::{Filter, Verdicts};
use super::{ReviewWorkspace, Tab};
use crate::alternation::{Rank, Rankings, Tally, TypeSummary};
use crate::evaluation::type_table;
use crate::lexicon::{Edit, Paradigm, Pattern};
use crate::text::{counted, thousands};
use crate::ui::view::{Action, Place, View};
use crate::ui::widgets::*;
use egui::Ui;
use egui_extras::{Column, TableBuilder};

const TALLY_COLUMNS: [f32; 3] = [54.0, 44.0, 50.0];

pub fn name_field(ui: &mut Ui, view: &View, pattern: &Pattern) {
    let name = view.lexicon.settings().type_name(pattern).unwrap_or_default();
    if let Some(edited) =
        text_field(ui, &format!("Name of the type {}", pattern.text(view.language())), name, "name this type…")
    {
        view.edit_typing(Edit::NameType(pattern.clone(), edited.value), edited.typing);
    }
}

impl ReviewWorkspace {
    pub(super) fn show_types(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings) {
        padded(ui, |ui| {
            let savings = rankings.savings;
            ui.label(
                bold(format!("The lexicon is {:.1}% smaller than its flat form", 100.0 * savings.share_saved()))
                    .size(18.0),
            );
            let (frames, stored, flat) =
                (counted(savings.frames, "frame"), thousands(savings.stored_fields), thousands(savings.flat_fields));
            ui.label(weak(format!(
                "{} of {frames} are derived. It stores {stored} fields in place of {flat}.",
                thousands(savings.folded)
            )));
            ui.horizontal(|ui| {
                ui.label(weak("Count"));
                ui.selectable_value(&mut self.shows_accepted_types, false, "the best-scoring link for each frame");
                ui.selectable_value(&mut self.shows_accepted_types, true, "accepted alternations");
                let types = if self.shows_accepted_types { &rankings.accepted_types } else { &rankings.types };
                right_aligned(ui, |ui| {
                    export_menu(ui, view, "the table", || type_table(types, view.lexicon.settings()))
                });
            });
            let types = if self.shows_accepted_types { &rankings.accepted_types } else { &rankings.types };
            if types.is_empty() {
                return empty_state(
                    ui,
                    "No types yet",
                    "They appear here as alternations are found and accepted.",
                    |_| {},
                );
            }
            egui::ScrollArea::horizontal().show(ui, |ui| self.table(ui, view, types));
        });
    }

    fn table(&mut self, ui: &mut Ui, view: &View, types: &[TypeSummary]) {
        let is_found =
            |paradigm: &Paradigm| types.iter().any(|summary| summary.paradigms[*paradigm as usize].count > 0);
        let paradigms: Vec<_> = Paradigm::ALL
            .into_iter()
            .filter(|paradigm| *paradigm != Paradigm::Cognitive || is_found(paradigm))
            .collect();
        let groups: Vec<Option<Paradigm>> = [None].into_iter().chain(paradigms.into_iter().map(Some)).collect();
        let group_width = TALLY_COLUMNS.iter().sum::<f32>();
        let text_width = (ui.available_width() - (group_width + 8.0) * groups.len() as f32 - 72.0).max(560.0);
        let columns = [28.0, text_width * 0.29, text_width * 0.47, text_width * 0.24]
            .into_iter()
            .chain(groups.iter().map(|_| group_width));
        let table = columns.fold(TableBuilder::new(ui), |table, width| table.column(Column::exact(width).clip(true)));
        let table =
            table.striped(true).auto_shrink(false).cell_layout(egui::Layout::left_to_right(egui::Align::Center));
        let table = table.header(44.0, |mut header| {
            for title in ["", "Slots", "  Name", "Example"] {
                header.col(|ui| drop(ui.label(bold(title).size(13.0))));
            }
            for group in &groups {
                header.col(|ui| {
                    ui.vertical(|ui| {
                        ui.spacing_mut().item_spacing.y = 0.0;
                        ui.spacing_mut().interact_size.y = 20.0;
                        two_sides(
                            ui,
                            |_| {},
                            |ui| drop(ui.label(bold(group.map_or("all", Paradigm::name)).size(13.0))),
                        );
                        let help =
                            "The total score, the number of alternations, and the share of them that are inconsistent";
                        ui.horizontal(|ui| {
                            three_figures(ui, ["score", "count", "incons."].map(|text| weak(text).small()))
                        })
                        .response
                        .on_hover_text(help);
                    });
                });
            }
        });
        table.body(|body| {
            body.rows(28.0, types.len(), |mut row| {
                let (number, summary) = (row.index() + 1, &types[row.index()]);
                row.col(|ui| drop(ui.label(weak(number.to_string()).small())));
                row.col(|ui| pattern_line(ui, &summary.pattern, view.language(), 14.0));
                row.col(|ui| drop(ui.push_id(&summary.pattern, |ui| name_field(ui, view, &summary.pattern))));
                row.col(|ui| example(ui, view, summary));
                for &paradigm in &groups {
                    let tally = paradigm.map_or(summary.total, |paradigm| summary.paradigms[paradigm as usize]);
                    row.col(|ui| self.tally(ui, view, &summary.pattern, paradigm, tally));
                }
            });
        });
    }

    fn tally(&mut self, ui: &mut Ui, view: &View, pattern: &Pattern, paradigm: Option<Paradigm>, tally: Tally) {
        if tally.count == 0 {
            return three_figures(ui, ["", "–", ""].map(weak));
        }
        let share = 100.0 * tally.inconsistent as f64 / tally.count as f64;
        let count = egui::RichText::new(thousands(tally.count)).color(ui.visuals().hyperlink_color);
        let cell = ui.interact(ui.max_rect(), ui.id().with("open"), egui::Sense::click());
        three_figures(
            ui,
            [format!("{:.1}", tally.score).into(), count, weak(format!("{share:.0}%"))].map(|text| text.size(13.0)),
        );
        if cell
            .named("Show these in the queue")
            .on_hover_cursor(egui::CursorIcon::PointingHand)
            .on_hover_text("Show these in the queue")
            .clicked()
        {
            let verdicts = if self.shows_accepted_types { Verdicts::Accepted } else { Verdicts::Any };
            self.queue.filter =
                Filter { rank: Rank::Paper, verdicts, paradigm, pattern: Some(pattern.clone()), ..Filter::default() };
            self.tab = Tab::Queue;
            view.act(Action::Tell("The queue lists this type with any verdict, by the paper's score.".into()));
        }
    }
}

fn three_figures(ui: &mut Ui, figures: [egui::RichText; 3]) {
    ui.spacing_mut().item_spacing.x = 0.0;
    for (text, width) in figures.into_iter().zip(TALLY_COLUMNS) {
        cell(ui, width, egui::Align::Max, |ui| drop(ui.add(egui::Label::new(text).extend())));
    }
}

fn example(ui: &mut Ui, view: &View, summary: &TypeSummary) {
    let Some((base, derived)) = view.lexicon.frames_of(&summary.example) else { return };
    let mut words = vec![&base.word.orthography, &derived.word.orthography];
    words.dedup();
    if ui.link(crate::text::join(words, "/")).clicked() {
        view.go(Place::Link(summary.example.clone()));
    }
}
