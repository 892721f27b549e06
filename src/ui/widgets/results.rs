//! Figures and tables of results.

use super::theme::{self, colors};
use super::{bold, cell, more_menu, truncated, two_sides, weak};
use crate::formats::report::Markup;
use crate::report_table::ReportTable;
use crate::ui::view::{Action, View};
use egui::{Align, RichText, Ui};

/// About the width of a digit in a table.
const CHARACTER_WIDTH: f32 = 6.4;
const COLUMN_GAP: f32 = 26.0;
/// Where the words would otherwise be cut short.
const NARROW_COLUMN_GAP: f32 = 10.0;
const MIN_WORD_COLUMN_WIDTH: f32 = 40.0;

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
    report_table_under(ui, view, table, |_| {});
}

/// With a picture between its title and its rows.
pub fn report_table_under(ui: &mut Ui, view: &View, table: &ReportTable, picture: impl FnOnce(&mut Ui)) {
    theme::card(ui).show(ui, |ui| {
        let title = |ui: &mut Ui| {
            ui.label(bold(&table.title));
        };
        two_sides(ui, title, |ui| export_menu(ui, view, &table.title, || table.clone()));
        picture(ui);

        ui.spacing_mut().item_spacing = egui::Vec2::ZERO;
        let columns = lay_out_columns(table, ui.available_width());
        let mut above = table_row(ui, &columns, &table.header, |text| weak(text).small());
        for cells in &table.rows {
            let rule = (1.0, colors(ui).border.gamma_multiply(0.6));
            ui.painter().hline(above.x_range(), above.bottom(), rule);
            above = table_row(ui, &columns, cells, |text| RichText::new(text).size(13.5));
        }
    });
}

#[derive(Clone, Copy)]
struct Column {
    width: f32,
    side: Align,
}

/// The columns of figures take what they need, and the columns of words before them share the rest.
fn lay_out_columns(table: &ReportTable, table_width: f32) -> Vec<Column> {
    let text_width = |position: usize| {
        let lengths = [&table.header].into_iter().chain(&table.rows).map(|cells| cells[position].chars().count());
        lengths.max().unwrap_or(0) as f32 * CHARACTER_WIDTH
    };
    let figures = table.word_columns..table.header.len();
    let spare = table_width - (0..table.header.len()).map(text_width).sum::<f32>();
    let gap = (spare / (figures.len() + 1) as f32).floor().clamp(NARROW_COLUMN_GAP, COLUMN_GAP);
    let figure_columns: Vec<_> =
        figures.map(|position| Column { width: text_width(position) + gap, side: Align::Max }).collect();

    let rest = table_width - figure_columns.iter().map(|column| column.width).sum::<f32>();
    let width = (rest / table.word_columns as f32).max(MIN_WORD_COLUMN_WIDTH);

    let mut columns = vec![Column { width, side: Align::Min }; table.word_columns];
    columns.extend(figure_columns);
    columns
}

/// Returns where the row is.
fn table_row(ui: &mut Ui, columns: &[Column], cells: &[String], style: impl Fn(&str) -> RichText) -> egui::Rect {
    let row = ui.horizontal(|ui| {
        for (column, text) in columns.iter().zip(cells) {
            cell(ui, column.width, column.side, |ui| {
                truncated(ui, style(text));
            });
        }
    });
    row.response.rect
}
