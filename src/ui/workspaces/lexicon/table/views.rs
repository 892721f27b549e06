//! Saved views: a search with its filters, order and columns, under a name.

use super::Table;
use crate::lexicon::{Edit, TableView};
use crate::table::Column;
use crate::text::{Text, compose};
use crate::ui::dialogs::{confirm_or_cancel, focus_once, input};
use crate::ui::view::{Form, View};
use crate::ui::widgets::{Named, follow_focus, labelled, note, open_by_arrow};
use egui::Ui;
use egui_phosphor::regular as icon;

const LONGEST_NAME: usize = 18;
const TALLEST_LIST: f32 = 300.0;

impl Table {
    /// Returns the search of a view that was opened.
    pub(super) fn show_views(&mut self, ui: &mut Ui, view: &View) -> Option<Text> {
        let saved = &view.lexicon.settings().views;
        let columns: Vec<_> =
            self.columns[self.choice.level as usize].iter().map(|column| column.name.clone()).collect();
        let open = saved.iter().find(|saved| saved.rows == self.choice && saved.columns == columns);

        let name: String = open.map_or("Views", |open| &open.name).chars().take(LONGEST_NAME).collect();
        let button = ui.button(format!("{} {name}", icon::BOOKMARK_SIMPLE)).named("Saved views");
        open_by_arrow(&button);

        let mut chosen = None;
        egui::Popup::menu(&button).show(|ui| {
            ui.set_min_width(180.0);
            ui.spacing_mut().item_spacing.y = 1.0;
            egui::ScrollArea::vertical().max_height(TALLEST_LIST).show(ui, |ui| {
                for saved in saved {
                    if ui
                        .selectable_label(Some(saved) == open, saved.name.as_str())
                        .named(format!("View {}", saved.name))
                        .clicked()
                    {
                        chosen = Some(saved);
                    }
                }
                follow_focus(ui);
            });
            if !saved.is_empty() {
                ui.separator();
            }

            if ui.button("Save this view…").clicked() {
                let unnamed = TableView { name: Text::default(), rows: self.choice.clone(), columns };
                let name = open.map_or(&self.view_name, |open| &open.name).to_string();
                view.open_dialog(SaveView { view: unnamed, name, has_had_focus: false });
            }
            if let Some(open) = open
                && ui.button(format!("Delete “{}”", open.name)).clicked()
            {
                view.edit(Edit::DeleteView(open.name.clone()));
            }
        });

        self.open_view(chosen?);
        Some(self.choice.search.clone())
    }

    fn open_view(&mut self, saved: &TableView) {
        self.choice = saved.rows.clone();
        self.view_name = saved.name.clone();
        self.editor.draft = None;
        if !saved.columns.is_empty() {
            self.columns[saved.rows.level as usize] = saved.columns.iter().map(Column::named).collect();
        }
        self.keep_selection_within();
    }
}

struct SaveView {
    view: TableView,
    name: String,
    has_had_focus: bool,
}

impl Form for SaveView {
    fn title(&self) -> String {
        "Save this view".into()
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let field = labelled(ui, "Name", |ui| input(ui, "Name of the view", &mut self.name, ""));
        focus_once(&field, &mut self.has_had_focus);

        let name = Text::from(compose(self.name.trim()));
        let is_taken = view.lexicon.settings().views.iter().any(|other| other.name == name);
        ui.label(note(if is_taken {
            "This replaces the view of that name."
        } else {
            "The search, the filters, the order and the columns are kept in the lexicon's file."
        }));

        confirm_or_cancel(ui, "Save view", !name.is_empty(), || {
            view.edit(Edit::SaveView(TableView { name: name.clone(), ..self.view.clone() }.into()));
        })
    }
}
