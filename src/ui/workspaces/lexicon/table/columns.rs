//! Choosing the columns.

use super::Table;
use crate::lexicon::Level;
use crate::table::{Column, Listing, Position};
use crate::text::{fit, search_key};
use crate::ui::widgets::{Named, check_box, follow_focus, note, right_aligned, search_box, section, two_sides};
use egui::{RichText, Ui};

/// Few frames have more, and their numbers would crowd out the label.
const MOST_NUMBERS_IN_LINE: usize = 5;

impl Table {
    pub(super) fn show_column_choice(&mut self, ui: &mut Ui, listing: &Listing, search: &mut String) {
        ui.horizontal(|ui| {
            right_aligned(ui, |ui| {
                if ui
                    .button("Usual ones")
                    .named("Usual columns")
                    .on_hover_text("Go back to the columns that the table began with")
                    .clicked()
                {
                    *self.columns_mut() = listing.catalogue.usual_columns(listing.choice.level);
                }
                search_box(ui, "Find a column", search, &mut false);
            })
        });
        let key = search_key(search.trim());
        let mut found: Vec<&Column> = listing.catalogue.columns.iter().collect();
        found.retain(|column| fit(&key, &column.label()).is_some());
        if found.is_empty() {
            ui.label(note("No column has such a name."));
        }

        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().item_spacing = egui::vec2(2.0, 0.0);
            for columns in found.chunk_by(|a, b| a.level() == b.level()) {
                let level = columns[0].level();
                section(ui, &format!("Of the {}", level.name()));
                let numbers = if (level, self.level()) == (Level::Argument, Level::Frame) {
                    ui.label(note("A number adds the column for that one argument, and it can be edited."));
                    listing.catalogue.most_arguments()
                } else {
                    0
                };
                for column in columns {
                    self.show_column_line(ui, column, numbers);
                }
            }
            follow_focus(ui);
        });
    }

    fn show_column_line(&mut self, ui: &mut Ui, column: &Column, numbers: usize) {
        let shown = self.columns();
        let mut is_ticked = false;
        let mut picked = None;
        let tick_box = |ui: &mut Ui| {
            let response = check_box(ui, &mut shown.contains(column), column.label());
            is_ticked = response.named(format!("Column {}", column.label())).changed();
        };
        let mut number_button = |ui: &mut Ui, number: usize| {
            let of_one = column.of_argument(number);
            let button = ui.selectable_label(shown.contains(&of_one), RichText::new(number.to_string()).small());
            if button.named(format!("Column {}", of_one.label())).clicked() {
                picked = Some(of_one);
            }
        };

        ui.spacing_mut().button_padding.x = 6.0;
        if numbers <= MOST_NUMBERS_IN_LINE {
            two_sides(ui, tick_box, |ui| {
                for number in (1..=numbers).rev() {
                    number_button(ui, number);
                }
            });
        } else {
            two_sides(ui, tick_box, |_| {});
            ui.horizontal_wrapped(|ui| {
                ui.add_space(14.0);
                for number in 1..=numbers {
                    number_button(ui, number);
                }
            });
        }

        if let Some(column) = picked.or_else(|| is_ticked.then(|| column.clone())) {
            self.toggle_column(&column);
        }
    }

    /// A new column goes after the active one. The last one stays.
    pub(super) fn toggle_column(&mut self, column: &Column) {
        let after = self.active.column + 1;
        let columns = self.columns_mut();
        if !columns.contains(column) {
            let place = after.min(columns.len());
            columns.insert(place, column.clone());
            self.select(Position { column: place, ..self.active });
        } else if columns.len() > 1 {
            columns.retain(|other| other != column);
        }
    }
}
