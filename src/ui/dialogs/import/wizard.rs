//! The import wizard: which column of somebody's sheet is what, with a preview of the frames.

use crate::formats::table::{Table, heading_key};
use crate::formats::tables::{ColumnMap, fields};
use crate::import::Request;
use crate::lexicon::MOST_SLOTS;
use crate::text::{Text, counted, join};
use crate::ui::dialogs::{CANCEL, body, buttons};
use crate::ui::view::{Action, FileAction, Form, Leave, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{Align, RichText, Ui};

const ROWS_READ: usize = 60;
const FRAMES_SHOWN: usize = 3;

pub struct ChooseColumns {
    import: Request,
    /// The top of the sheet.
    sheet: Table,
    rows: usize,
    map: ColumnMap,
}

impl ChooseColumns {
    pub fn new(import: Request, mut sheet: Table, map: ColumnMap) -> Self {
        let rows = sheet.rows.len();
        sheet.rows.truncate(ROWS_READ);
        Self { import, sheet, rows, map }
    }

    /// Returns whether the mapping can be used.
    fn preview(&self, ui: &mut Ui) -> bool {
        let table = self.map.apply(&self.sheet).inspect_err(|error| {
            ui.label(
                RichText::new(format!(
                    "Not yet: {}.",
                    join(error.diagnostics().iter().map(|fault| &fault.cause), "; ")
                ))
                .color(colors(ui).warning),
            );
        });
        let Ok(table) = table else { return false };
        let [frame, verb, markers, role, examples] =
            ["frame", "verb", "markers", "role", "examples"].map(|name| table.column(name));
        for rows in table.rows.chunk_by(|a, b| a.cell(frame) == b.cell(frame)).take(FRAMES_SHOWN) {
            let slots = rows.iter().map(|row| {
                format!(
                    "[{}]",
                    join(
                        [markers, role, examples].map(|column| row.cell(column)).iter().filter(|cell| !cell.is_empty()),
                        " "
                    )
                )
            });
            truncated(ui, format!("{}  {}", rows[0].cell(verb), join(slots, " ")));
        }
        true
    }
}

impl Form for ChooseColumns {
    fn title(&self) -> String {
        format!("Which column is what? ({})", counted(self.rows, "row"))
    }

    fn width(&self) -> f32 {
        760.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let is_ready = theme::card(ui).show(ui, |ui| {
            ui.take_available_width();
            (ui.spacing_mut().interact_size.y, ui.spacing_mut().item_spacing.y) = (18.0, 2.0);
            self.preview(ui)
        });
        ui.horizontal_wrapped(|ui| {
            check_box(ui, &mut self.map.examples_have_markers, "Example nouns end in their marker");
            ui.label(weak("Between markers"));
            ui.add(egui::TextEdit::singleline(&mut self.map.marker_separators).desired_width(60.0).hint_text("|"))
                .named("Between markers");
        });
        let list = |ui: &mut Ui| {
            body(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                for column in &mut self.map.columns {
                    let place = self.sheet.column(&heading_key(&column.heading));
                    let values =
                        self.sheet.rows.iter().map(|row| row.cell(place)).filter(|value| !value.is_empty()).take(4);
                    ui.horizontal(|ui| {
                        cell(ui, 160.0, Align::Min, |ui| _ = truncated(ui, column.heading.as_str()));
                        let is_known = |field: &Text| fields().any(|known| known == field);
                        let own =
                            Some(Text::from(column.heading.replace(|c: char| column.slot > 0 && c.is_numeric(), "")))
                                .filter(|own| !is_known(own));
                        let options = own.into_iter().chain(fields().map(Text::from));
                        let name =
                            |field: &Text| if is_known(field) { field.to_string() } else { "keep as it is".into() };
                        column.field =
                            choice(ui, &format!("Field of {}", column.heading), 140.0, &column.field, options, name)
                                .unwrap_or(column.field.clone());
                        let name = |slot: &u16| if *slot == 0 { "whole row".into() } else { format!("slot {slot}") };
                        column.slot = choice(
                            ui,
                            &format!("Slot of {}", column.heading),
                            120.0,
                            &column.slot,
                            0..=MOST_SLOTS as u16,
                            name,
                        )
                        .unwrap_or(column.slot);
                        truncated(ui, weak(join(values, ", ")).size(13.0));
                    });
                }
            })
        };
        ui.allocate_ui(egui::vec2(ui.available_width(), (ui.ctx().content_rect().height() - 370.0).max(90.0)), list);
        match buttons(ui, &["Import", CANCEL, "Save the mapping…"], is_ready.inner) {
            Some(CANCEL) => return true,
            Some("Import") => {
                let mut request = self.import.clone();
                request.options.columns = Some(self.map.clone());
                view.act(Action::File(FileAction::Leave(Leave::Import(request))));
            }
            Some(_) => view.save_text("columns", "ron", self.map.text()),
            None => {}
        }
        false
    }
}
