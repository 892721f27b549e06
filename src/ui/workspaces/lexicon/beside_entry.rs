//! What stands beside the entry: the list of words or the table. They share the search box and the open frame.

use super::search::Selection;
use super::{LIST_WIDTH, LexiconWorkspace, Tab};
use crate::ui::view::{Tabs, View, Workspace};
use crate::ui::widgets::{Named, cell, theme};
use egui::Ui;
use egui_phosphor::regular as icon;

const SEARCH_WIDTH: f32 = 230.0;

impl LexiconWorkspace {
    /// Returns whether there is room left for the entry.
    pub(super) fn show_list_or_table(&mut self, ui: &mut Ui, view: &View) -> bool {
        if self.tab == Tab::Table {
            return self.show_table(ui, view);
        }

        let selection = Selection { word: self.word.as_ref(), frame: self.frame.as_ref() };
        theme::side_list(ui, "words", LIST_WIDTH).show(ui, |ui| self.list.show(ui, view, selection));
        true
    }

    fn show_table(&mut self, ui: &mut Ui, view: &View) -> bool {
        self.table.update(ui.ctx(), view, self.list.search_text(), self.place());

        let search = self.table.show_toolbar(ui, view, |ui| {
            cell(ui, SEARCH_WIDTH, egui::Align::Min, |ui| {
                self.list.show_search_box(ui);
            });
            let button = ui.button(format!("{} List", icon::LIST)).named("Show the list");
            if button.on_hover_text("Back to the list of words (Ctrl+Tab)").clicked() {
                view.go(Tab::List.place());
            }
        });
        if let Some(search) = search {
            self.list.set_search(&search);
        }

        let has_room = self.table.show(ui, view);
        if let Some(place) = self.table.take_move() {
            self.arrive(&place, view.lexicon);
        }
        has_room
    }
}

impl Tab {
    pub(super) fn place(self) -> crate::ui::view::Place {
        crate::ui::view::Place::Tab(super::DESCRIPTOR.id, self.position())
    }
}
