//! The rows that refuse an import, with the offer to import the rest.

use crate::formats::table::Delimiter;
use crate::formats::{BadRows, Diagnostic};
use crate::import::Request;
use crate::text::counted;
use crate::ui::dialogs::{CANCEL, buttons};
use crate::ui::view::{Action, FileAction, Form, Leave, View};
use crate::ui::widgets::{SHORT_ROW, cell, link_list, list_row, theme, truncated, weak};
use egui::{Align, Ui};

const IMPORT_THE_REST: &str = "Import the rest";
const EXPORT: &str = "Export these rows…";
const MOST_ROWS_SHOWN: usize = 10;

pub struct BadRowsDialog {
    /// It leaves the rows out.
    request: Request,
    rows: BadRows,
    listed: Vec<Diagnostic>,
    frames_left: usize,
}

impl BadRowsDialog {
    pub fn new(request: Request, rows: BadRows, frames_left: usize) -> Self {
        Self { request, listed: rows.diagnostics(), rows, frames_left }
    }
}

fn show_row(ui: &mut Ui, row: &Diagnostic) {
    let file = row.file.file_name().unwrap_or_default().display();
    let place = format!("{file}, line {}", row.line.unwrap_or_default());
    let shown = list_row(ui, SHORT_ROW, false, &format!("{place}: {}", row.cause), |ui| {
        cell(ui, 190.0, Align::Min, |ui| {
            truncated(ui, weak(&place));
        });
        truncated(ui, &row.cause);
    });
    shown.on_hover_text(row.to_string());
}

impl Form for BadRowsDialog {
    fn title(&self) -> String {
        format!("{} cannot be imported", counted(self.listed.len(), "row"))
    }

    fn width(&self) -> f32 {
        820.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let frames = counted(self.frames_left, "frame");
        ui.label(format!("Nothing has been imported yet. Mend them and try again, or import the rest: {frames}."));

        let room = (ui.ctx().content_rect().height() - 260.0).max(2.0 * SHORT_ROW);
        let height = room.min(SHORT_ROW * (self.listed.len().min(MOST_ROWS_SHOWN) as f32 + 0.5));
        theme::card(ui).inner_margin(4).show(ui, |ui| {
            ui.allocate_ui(egui::vec2(ui.available_width(), height), |ui| {
                link_list(ui, "Bad rows", self.listed.len(), SHORT_ROW, |ui, place| show_row(ui, &self.listed[place]));
            });
        });

        let pressed = buttons(ui, &[IMPORT_THE_REST, CANCEL, EXPORT], true);
        if pressed == Some(IMPORT_THE_REST) {
            // She has been asked about unsaved work already.
            view.act(Action::File(FileAction::Discard(Leave::Import(Box::new(self.request.clone())))));
        } else if pressed == Some(EXPORT) {
            view.save_text("bad-rows", "tsv", self.rows.text(Delimiter::Tab));
        }
        pressed == Some(CANCEL)
    }
}
