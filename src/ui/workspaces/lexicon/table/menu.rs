//! The menu of the selected cells and their column.

use super::{Table, TableAction};
use crate::table::Sheet;
use crate::ui::view::Command;
use crate::ui::widgets::{Named, follow_focus};
use egui::{Button, Id, Popup, Ui};

const MOST_VALUES_OFFERED: usize = 3;
const LONGEST_VALUE: usize = 24;
const ROOM_AROUND_MENU: f32 = 40.0;

pub fn id() -> Id {
    Id::new("table menu")
}

/// The items of a menu, and the one that was clicked.
struct Items<'a> {
    ui: &'a mut Ui,
    chosen: Option<TableAction>,
}

impl Items<'_> {
    fn add(&mut self, label: &str, action: TableAction) {
        self.add_with_keys(label, "", action);
    }

    fn add_with_keys(&mut self, label: &str, keys: &str, action: TableAction) {
        if self.ui.add(Button::new(label).shortcut_text(keys)).named(label).clicked() {
            self.chosen = Some(action);
        }
    }

    fn add_command(&mut self, command: Command, action: TableAction) {
        self.add_with_keys(command.label(), &command.shortcut_text(self.ui.ctx()), action);
    }
}

impl Table {
    pub(super) fn show_menu(&self, ui: &Ui, sheet: Sheet) -> Option<TableAction> {
        let body = self.geometry.body();
        let corner = body.clamp(self.geometry.cell(self.active).right_top());
        let popup = Popup::new(id(), ui.ctx().clone(), corner, ui.layer_id())
            .kind(egui::PopupKind::Menu)
            .layout(egui::Layout::top_down_justified(egui::Align::Min))
            .style(egui::containers::menu::menu_style)
            .open_memory(None);

        let tallest = ui.ctx().content_rect().height() - ROOM_AROUND_MENU;
        let shown = popup.show(|ui| {
            let area = egui::ScrollArea::vertical().max_height(tallest).min_scrolled_height(tallest);
            let scrolled = area.show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 1.0;
                ui.spacing_mut().interact_size.y = 22.0;
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
                let mut items = Items { ui, chosen: None };
                self.add_row_items(&mut items, sheet);
                items.ui.separator();
                self.add_cell_items(&mut items, sheet);
                items.ui.separator();
                self.add_column_items(&mut items, sheet);
                follow_focus(items.ui);
                items.chosen
            });
            scrolled.inner
        });
        shown?.inner
    }

    fn add_row_items(&self, items: &mut Items, sheet: Sheet) {
        items.add("Sort ascending", TableAction::Sort { descending: false });
        items.add("Sort descending", TableAction::Sort { descending: true });
        if !self.choice.sort.is_empty() {
            items.add("Back to dictionary order", TableAction::Unsort);
        }
        items.add("Filter by value…", TableAction::OpenFilter);

        let Some(record) = sheet.cells.record(&sheet.rows[self.active.row]) else { return };
        let values = sheet.cells.values(&record, &sheet.columns[self.active.column]);
        if values.is_empty() {
            items.add("Only empty cells", TableAction::KeepValue("".into()));
        }
        for value in values.into_iter().take(MOST_VALUES_OFFERED) {
            let start: String = value.chars().take(LONGEST_VALUE).collect();
            let rest = if start.len() < value.len() { "…" } else { "" };
            items.add(&format!("Only “{start}{rest}”"), TableAction::KeepValue(value));
        }
    }

    fn add_cell_items(&self, items: &mut Items, sheet: Sheet) {
        items.add("Copy", TableAction::Copy);
        items.add("Copy with headings", TableAction::CopyWithHeadings);
        if items.ui.button("Paste").clicked() {
            items.ui.ctx().send_viewport_cmd(egui::ViewportCommand::RequestPaste);
        }
        items.add_command(Command::FillDown, TableAction::FillDown);
        items.add_command(Command::Replace, TableAction::Replace);
        items.add("Inherit again", TableAction::InheritAgain);

        let column = &sheet.columns[self.active.column];
        if self.selection().columns.len() == 1 && column.is_editable(self.level()) {
            for value in sheet.cells.closed_list(column) {
                items.add(&format!("Set to {value}"), TableAction::SetTo(value));
            }
        }
    }

    fn add_column_items(&self, items: &mut Items, sheet: Sheet) {
        let from = self.active.column;
        items.add("Select the column", TableAction::SelectColumn);
        if from > 0 {
            items.add("Move the column left", TableAction::MoveColumn { from, to: from - 1 });
        }
        if from + 1 < sheet.columns.len() {
            items.add("Move the column right", TableAction::MoveColumn { from, to: from + 1 });
        }
        if sheet.columns.len() > 1 {
            items.add("Hide the column", TableAction::HideColumn);
        }
    }
}
