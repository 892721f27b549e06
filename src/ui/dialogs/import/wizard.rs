//! The import wizard: which sheet, row and column of somebody's table is what, beside the entries that they make.

use super::{IMPORT, preview};
use crate::document::{Derived, Shared};
use crate::formats::Error;
use crate::formats::table::{Table, heading_key};
use crate::formats::tables::{ColumnMap, Mapped, fields};
use crate::import::Request;
use crate::import::dictionary::{Preview, Survey};
use crate::lexicon::languages::UNDETERMINED;
use crate::lexicon::{LanguageCode, MOST_SLOTS};
use crate::text::{Text, counted, join};
use crate::ui::dialogs::language::language_field;
use crate::ui::dialogs::{CANCEL, buttons};
use crate::ui::view::{Action, FileAction, Form, Leave, View};
use crate::ui::widgets::{Named, cell, check_box, choice, column, follow_focus, text_box, theme, truncated, weak};
use egui::{Align, ScrollArea, Ui};

const SAVE_MAPPING: &str = "Save the mapping…";

/// The rows in which sample values of a column are looked for.
const ROWS_SAMPLED: usize = 60;
const VALUES_SHOWN: usize = 4;

/// What the title, the choices above the lists and the buttons take of the window's height.
const HEIGHT_AROUND_LISTS: f32 = 290.0;
const COLUMNS_SHARE: f32 = 0.6;

type Surveyed = Result<Shared<Survey>, Error>;

/// Where in the file the table is.
#[derive(Clone, PartialEq)]
struct TablePlace {
    sheet: Option<String>,
    header_line: Option<usize>,
}

#[derive(PartialEq)]
struct PreviewKey {
    survey: Shared<Survey>,
    map: ColumnMap,
    language: Option<LanguageCode>,
}

pub struct Wizard {
    request: Request,
    /// The last one that could be read.
    survey: Shared<Survey>,
    map: ColumnMap,
    /// `None` until she chooses another than the first survey's.
    place: Option<TablePlace>,
    resurvey: Derived<TablePlace, Surveyed>,
    preview: Derived<PreviewKey, Result<Preview, Error>>,
}

impl Wizard {
    pub fn new(request: Request, survey: Survey) -> Self {
        Self {
            request,
            map: survey.guess.clone(),
            survey: Shared::new(survey),
            place: None,
            resurvey: Derived::default(),
            preview: Derived::default(),
        }
    }

    fn place(&self) -> TablePlace {
        self.place.clone().unwrap_or_else(|| TablePlace { sheet: self.survey.sheet.clone(), header_line: None })
    }

    fn request(&self) -> Request {
        let TablePlace { sheet, header_line } = self.place();
        let mut request = self.request.clone();
        request.options.sheet = sheet;
        request.options.header_line = header_line;
        request
    }

    /// Reads the file again in the background if she has chosen another sheet or header, and previews the mapping.
    fn update(&mut self, view: &View) {
        if let Some(place) = self.place.clone() {
            let request = self.request();
            view.derive(&mut self.resurvey, place, || move || Survey::new(&request).map(Shared::new));
            if let Some(Ok(survey)) = self.resurvey.current().map(|outcome| &**outcome)
                && *survey != self.survey
            {
                self.map = survey.guess.clone();
                self.survey = survey.clone();
            }
        }

        let key = || PreviewKey {
            survey: self.survey.clone(),
            map: self.map.clone(),
            language: self.request.options.language.clone(),
        };
        let PreviewKey { survey, map, language } = key();
        let key = key();
        view.derive(&mut self.preview, key, || move || survey.preview(&map, language.as_ref()));
    }

    /// Why the sheet or the header that she chose cannot be read.
    fn unreadable(&self) -> Option<&Error> {
        self.resurvey.current()?.as_ref().err()
    }

    fn is_ready(&self) -> bool {
        let is_surveyed = self.place.is_none() || self.resurvey.current().is_some_and(|outcome| outcome.is_ok());
        is_surveyed && self.map.lack().is_none()
    }

    fn show_sheet(&mut self, ui: &mut Ui) {
        let name = |sheet: &Option<String>| {
            let is_hidden =
                self.survey.sheets.iter().any(|known| Some(&known.name) == sheet.as_ref() && known.is_hidden);
            format!("{}{}", sheet.as_deref().unwrap_or_default(), if is_hidden { " (hidden)" } else { "" })
        };
        let sheets = self.survey.sheets.iter().map(|sheet| Some(sheet.name.clone()));

        ui.label(weak("Sheet"));
        if let Some(sheet) = choice(ui, "Sheet", 150.0, &self.place().sheet, sheets, name) {
            self.place = Some(TablePlace { sheet, header_line: None });
        }
    }

    fn show_header_row(&mut self, ui: &mut Ui) {
        let rows = &self.survey.top_rows;
        let name = |line: &usize| {
            let cells = rows.iter().filter(|row| row.line == *line).flat_map(|row| &row.cells);
            format!("{line}: {}", join(cells.filter(|cell| !cell.is_empty()).take(VALUES_SHOWN), ", "))
        };
        let current = self.place().header_line.unwrap_or(self.survey.table.header_line);

        ui.label(weak("Header row"));
        if let Some(line) = choice(ui, "Header row", 200.0, &current, rows.iter().map(|row| row.line), name) {
            self.place = Some(TablePlace { header_line: Some(line), ..self.place() });
        }
    }

    fn show_language(&mut self, ui: &mut Ui, view: &View) {
        let hint = match self.preview.latest().map(|outcome| &**outcome) {
            Some(Ok(preview)) if preview.language.code.as_ref() == UNDETERMINED => "undetermined: type its name".into(),
            Some(Ok(preview)) => format!("guessed: {}", preview.language.name),
            Some(Err(_)) | None => "type its name".to_owned(),
        };
        ui.label(weak("Language"));
        language_field(ui, view, &mut self.request.options.language, &hint);
    }

    fn show_columns(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.y = 2.0;
        for column in &mut self.map.columns {
            ui.horizontal(|ui| show_column(ui, column, &self.survey.table));
        }
        follow_focus(ui);
    }

    fn show_notation(&mut self, ui: &mut Ui) {
        check_box(ui, &mut self.map.examples_have_markers, "Example nouns end in their marker");
        ui.label(weak("Between markers"));
        let id = ui.make_persistent_id("Between markers");
        let field = text_box(ui, id, &mut self.map.marker_separators, |edit| edit.desired_width(60.0).hint_text("|"));
        field.response.response.named("Between markers");
    }

    fn show_result(&self, ui: &mut Ui) {
        ui.spacing_mut().interact_size.y = 18.0;
        ui.spacing_mut().item_spacing.y = 3.0;
        match (self.unreadable(), self.preview.latest().map(|outcome| &**outcome)) {
            (Some(error), _) | (None, Some(Err(error))) => preview::show_obstacle(ui, error),
            (None, Some(Ok(entries))) => preview::show(ui, entries),
            (None, None) => {
                ui.spinner();
            }
        }
    }

    fn mapping_to_save(&self) -> ColumnMap {
        let sheet = if self.survey.sheets.len() > 1 { self.place().sheet } else { None };
        ColumnMap { sheet, language: self.request.options.language.clone(), ..self.map.clone() }
    }
}

fn show_column(ui: &mut Ui, column: &mut Mapped, table: &Table) {
    let is_narrow = ui.available_width() < 520.0;
    cell(ui, if is_narrow { 100.0 } else { 150.0 }, Align::Min, |ui| {
        truncated(ui, column.heading.as_str());
    });

    let is_known = |field: &Text| fields().any(|known| known == field);
    let own = Text::from(column.heading.replace(|c: char| column.slot > 0 && c.is_numeric(), "").trim());
    // A column that is headed like one of ours needs another name to be kept under.
    let own = if is_known(&own) { format!("own {own}").into() } else { own };
    let options = [own].into_iter().chain(fields().map(Text::from));
    let name = |field: &Text| if is_known(field) { field.to_string() } else { "keep as it is".into() };
    if let Some(field) = choice(ui, &format!("Field of {}", column.heading), 130.0, &column.field, options, name) {
        column.field = field;
    }

    let name = |slot: &u16| if *slot == 0 { "whole row".into() } else { format!("slot {slot}") };
    let slots = 0..=MOST_SLOTS as u16;
    if let Some(slot) = choice(ui, &format!("Slot of {}", column.heading), 110.0, &column.slot, slots, name) {
        column.slot = slot;
    }

    let place = table.column(&heading_key(&column.heading));
    let values = table.rows.iter().take(ROWS_SAMPLED).filter_map(|row| row.filled(place)).take(VALUES_SHOWN);
    truncated(ui, weak(join(values, ", ")).size(13.0));
}

fn scrolled(ui: &mut Ui, id: &str, height: f32, contents: impl FnOnce(&mut Ui)) {
    ScrollArea::vertical()
        .id_salt(id)
        .min_scrolled_height(height)
        .max_height(height)
        .auto_shrink(false)
        .show(ui, contents);
}

impl Form for Wizard {
    fn title(&self) -> String {
        format!("Which column is what? ({})", counted(self.survey.table.rows.len(), "row"))
    }

    fn width(&self) -> f32 {
        1080.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        ui.horizontal(|ui| {
            if self.survey.sheets.len() > 1 {
                self.show_sheet(ui);
            }
            self.show_header_row(ui);
            self.show_language(ui, view);
        });
        ui.add_space(4.0);

        let height = (ui.ctx().content_rect().height() - HEIGHT_AROUND_LISTS).clamp(150.0, 520.0);
        ui.horizontal_top(|ui| {
            column(ui, COLUMNS_SHARE * ui.available_width(), |ui| {
                scrolled(ui, "columns", height, |ui| self.show_columns(ui))
            });
            column(ui, ui.available_width(), |ui| {
                let card = theme::card(ui);
                let inner_height = height - card.total_margin().sum().y;
                card.show(ui, |ui| scrolled(ui, "entries", inner_height, |ui| self.show_result(ui)));
            });
        });
        ui.horizontal(|ui| self.show_notation(ui));
        self.update(view);

        let pressed = buttons(ui, &[IMPORT, CANCEL, SAVE_MAPPING], self.is_ready());
        if pressed == Some(IMPORT) {
            let mut request = self.request();
            if self.survey.needs(&self.map) {
                request.options.columns = Some(self.map.clone());
            }
            view.act(Action::File(FileAction::Leave(Leave::Import(Box::new(request)))));
        } else if pressed == Some(SAVE_MAPPING) {
            view.save_text("columns", "ron", self.mapping_to_save().text());
        }
        pressed == Some(CANCEL)
    }
}
