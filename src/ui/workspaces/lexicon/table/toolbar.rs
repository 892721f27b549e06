//! The two lines above the table.

use super::{Round, Table, TableAction, Tool, filter};
use crate::lexicon::Level;
use crate::table::{Column, Listing};
use crate::text::{Text, counted, thousands};
use crate::ui::view::{Command, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Chip, Named, choice, right_aligned, weak};
use egui::{Button, Response, Ui};
use egui_phosphor::regular as icon;

/// In less room than this, the tools have icons only.
const ROOM_FOR_LABELS: f32 = 1000.0;

impl Table {
    /// `start` draws the search box. Returns a new text for it, if a saved view was opened.
    pub fn show_toolbar(&mut self, ui: &mut Ui, view: &View, start: impl FnOnce(&mut Ui)) -> Option<Text> {
        let has_labels = ui.available_width() >= ROOM_FOR_LABELS;
        let choice_before = self.choice.clone();
        let mut search = None;

        egui::Panel::top("table toolbar").frame(theme::bar(ui)).show(ui, |ui| {
            ui.horizontal(|ui| {
                start(ui);
                ui.add_space(6.0);
                ui.label(weak("Rows are"));
                let name = |level: &Level| format!("{}s", level.name());
                if let Some(level) = choice(ui, "Rows", 110.0, &self.choice.level, Level::ALL, name) {
                    self.choice.level = level;
                }
                search = self.show_views(ui, view);
                right_aligned(ui, |ui| self.show_tools(ui, view, has_labels));
            });
            ui.horizontal_wrapped(|ui| self.show_state(ui));
        });

        if self.choice != choice_before {
            ui.ctx().request_repaint();
        }
        search
    }

    /// From right to left.
    fn show_tools(&mut self, ui: &mut Ui, view: &View, has_labels: bool) {
        ui.spacing_mut().item_spacing.x = 2.0;
        let tool = |ui: &mut Ui, glyph: &str, label: &str, help: &str, is_open: bool| -> Response {
            let text = if has_labels { format!("{glyph} {label}") } else { glyph.to_owned() };
            ui.add(Button::selectable(is_open, text)).named(label).on_hover_text(help)
        };

        if tool(ui, icon::SIDEBAR_SIMPLE, "Entry", "Show the entry beside the table (F8)", self.shows_entry).clicked() {
            self.act(TableAction::ToggleEntry, view, ui.ctx());
        }
        if tool(ui, icon::SWAP, "Replace", Command::Replace.help(), false).clicked() {
            view.run(Command::Replace);
        }

        let is_filtering = matches!(self.tool, Some(Tool::Filter(_)));
        if tool(ui, icon::FUNNEL, "Filter", "Keep the rows that have certain values", is_filtering).clicked() {
            self.tool = None;
            if let Some(column) = self.columns().get(self.active.column).filter(|_| !is_filtering) {
                self.open_filter(column.clone());
            }
        }

        let is_choosing = matches!(self.tool, Some(Tool::Columns(_)));
        if tool(ui, icon::COLUMNS, "Columns", "Choose the columns", is_choosing).clicked() {
            self.tool = if is_choosing { None } else { Some(Tool::Columns(String::new())) };
        }
    }

    /// How many rows there are, and what chose and ordered them.
    fn show_state(&mut self, ui: &mut Ui) {
        let Some(shown) = self.shown.clone() else {
            ui.label("");
            return;
        };
        ui.label(weak(count(&shown.listing)).small());

        self.choice.filters.retain(|filter| {
            !Chip::new(filter::describe(filter)).color(colors(ui).accent).show_removable(ui, "the filters").1
        });
        let mut start = "Sorted by";
        self.choice.sort.retain(|sorting| {
            let direction = if sorting.descending { ", descending" } else { "" };
            let text = format!("{start} {}{direction}", Column::named(&sorting.column).label());
            start = "then by";
            !Chip::new(text).show_removable(ui, "the order").1
        });

        if shown.listing.choice != self.choice || shown.round != self.round {
            ui.spinner();
        } else if shown.listing.is_out_of_order {
            let help = "Edited rows have stayed where they were. This puts them where they now belong";
            if ui.small_button("Sort and filter again").on_hover_text(help).clicked() {
                self.round = Round(self.round.0 + 1);
            }
        }

        let selection = self.selection();
        if selection.size() > 1 {
            let text = format!(
                "{} × {} selected",
                counted(selection.rows.len(), "row"),
                counted(selection.columns.len(), "column")
            );
            ui.label(weak(text).small());
        }
    }
}

fn count(listing: &Listing) -> String {
    let all = counted(listing.total, listing.choice.level.name());
    if listing.rows.len() == listing.total { all } else { format!("{} of {all}", thousands(listing.rows.len())) }
}
