//! Figures and tables of results.

use super::{bold, more_menu, two_sides, weak};
use crate::evaluation::ReportTable;
use crate::formats::report::Markup;
use crate::ui::dialogs::Dialog;
use crate::ui::theme;
use crate::ui::view::{Action, View};
use egui::Ui;

/// A probability, which is never shown as a certainty.
pub fn percent(probability: f64) -> String {
    match (100.0 * probability).round() {
        ..1.0 => "<1%".into(),
        100.0.. => ">99%".into(),
        whole => format!("{whole}%"),
    }
}

/// Copies or saves a table in each markup.
pub fn export_menu(ui: &mut Ui, view: &View, name: &str, table: impl Fn() -> ReportTable) {
    more_menu(ui, &format!("Export {name}"), |ui| {
        for markup in Markup::ALL {
            if ui.button(format!("Copy as {}", markup.name())).clicked() {
                ui.ctx().copy_text(markup.text(&table()));
                view.act(Action::Tell(format!("Copied as {}.", markup.name())));
            }
        }
        ui.separator();
        for markup in Markup::ALL {
            if ui.button(format!("Save as {}…", markup.name())).clicked() {
                view.act(Action::Show(Dialog::save_table(view, markup, &table())));
            }
        }
    });
}

pub fn report_table(ui: &mut Ui, view: &View, table: &ReportTable) {
    theme::card(ui).show(ui, |ui| {
        two_sides(
            ui,
            |ui| drop(ui.label(bold(&table.title))),
            |ui| export_menu(ui, view, &table.title, || table.clone()),
        );
        ui.spacing_mut().item_spacing = egui::vec2(0.0, 0.0);
        let figures = (table.header.len() - table.word_columns) as f32;
        let figure_width = ((ui.available_width() - 190.0) / figures).min(130.0).floor();
        let word_width = (ui.available_width() - figures * figure_width) / table.word_columns as f32;
        for (line, cells) in [&table.header].into_iter().chain(&table.rows).enumerate() {
            let row = ui.horizontal(|ui| {
                for (column, cell) in cells.iter().enumerate() {
                    let is_words = column < table.word_columns;
                    let (width, layout) = if is_words {
                        (word_width, egui::Layout::left_to_right(egui::Align::Center))
                    } else {
                        (figure_width, egui::Layout::right_to_left(egui::Align::Center))
                    };
                    ui.allocate_ui_with_layout(egui::vec2(width, 26.0), layout, |ui| {
                        ui.set_min_width(width);
                        super::truncated(
                            ui,
                            if line == 0 { weak(cell).small() } else { egui::RichText::new(cell).size(13.5) },
                        );
                    });
                }
            });
            if line < table.rows.len() {
                ui.painter().hline(
                    row.response.rect.x_range(),
                    row.response.rect.bottom(),
                    (1.0, theme::colors(ui).border.gamma_multiply(0.6)),
                );
            }
        }
    });
}
