//! Figures and tables of results.

use super::{bold, cell, more_menu, truncated, two_sides, weak};
use crate::formats::report::Markup;
use crate::report_table::ReportTable;
use crate::ui::view::{Action, View};
use crate::ui::widgets::theme;
use egui::{Align, Ui};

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
                view.save_tables("table", vec![table()], markup);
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
        let lines = || [&table.header].into_iter().chain(&table.rows);
        let width_of =
            |column: usize| lines().map(|cells| cells[column].chars().count()).max().unwrap_or(0) as f32 * 6.4 + 26.0;
        let figures: f32 = (table.word_columns..table.header.len()).map(width_of).sum();
        let word_width = ((ui.available_width() - figures) / table.word_columns as f32).max(40.0);
        for (line, cells) in lines().enumerate() {
            let row = ui.horizontal(|ui| {
                for (column, text) in cells.iter().enumerate() {
                    let (width, side) = if column < table.word_columns {
                        (word_width, Align::Min)
                    } else {
                        (width_of(column), Align::Max)
                    };
                    cell(ui, width, side, |ui| {
                        drop(truncated(
                            ui,
                            if line == 0 { weak(text).small() } else { egui::RichText::new(text).size(13.5) },
                        ))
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
