//! The table of words, frames or arguments: what it lists, and which of its cells are selected.

mod actions;
mod cell;
mod columns;
mod completion;
mod editor;
mod filter;
mod geometry;
mod grid;
mod header;
mod keys;
mod layout;
mod menu;
mod replace;
mod toolbar;
mod views;

pub use actions::TableAction;

use crate::document::{Derived, Revision, Shared};
use crate::lexicon::{ColumnName, Level, Lexicon, RowChoice};
use crate::query::Hit;
use crate::table::{Block, Column, Listing, Position, Row, Sheet};
use crate::text::Text;
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{bold, busy_state, empty_state, icon_button, offer, status_set_by, two_sides};
use editor::CellEditor;
use egui::Ui;
use egui_phosphor::regular as icon;
use filter::FilterPanel;
use geometry::Geometry;
use rustc_hash::FxHashMap;
use std::sync::Arc;

const TOOL_WIDTH: f32 = 290.0;
/// In less room than this, the entry is shown only on request.
const ROOM_FOR_ENTRY: f32 = 1000.0;
const TABLE_SHARE: f32 = 0.56;
const LEAST_TABLE_WIDTH: f32 = 240.0;
const LEAST_ENTRY_WIDTH: f32 = 380.0;

#[derive(Default)]
pub struct Table {
    choice: RowChoice,
    /// For each level of rows. Empty until the first listing says which fields are in use.
    columns: [Vec<Column>; Level::ALL.len()],
    widths: FxHashMap<ColumnName, f32>,
    /// The saved view that was opened last.
    view_name: Text,

    listing: Derived<(RowChoice, Round, Revision), Listed>,
    round: Round,
    shown: Option<Shared<Listed>>,

    /// Typing goes here.
    active: Position,
    /// The selection reaches from the active cell to this one.
    far_corner: Position,
    /// The entry's place and the active row, when the two were last made to agree.
    open_place: Option<Place>,
    open_row: Option<Row>,

    geometry: Geometry,
    to_reveal: Option<Position>,
    editor: CellEditor,
    tool: Option<Tool>,
    /// With `None` the room decides.
    wants_entry: Option<bool>,
    shows_entry: bool,
}

/// Counts how often the user has asked for edited rows to be put in order.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Round(usize);

struct Listed {
    listing: Listing,
    round: Round,
    revision: Revision,
}

/// A panel to the left of the table.
enum Tool {
    /// With the text that its list is narrowed by.
    Columns(String),
    Filter(Box<FilterPanel>),
}

fn sheet<'a>(listing: &'a Listing, columns: &'a [Column], view: &View<'a>) -> Sheet<'a> {
    Sheet { cells: listing.catalogue.cells(view.lexicon).edited_by(view.annotator), rows: &listing.rows, columns }
}

impl Table {
    /// Call it before drawing. `open` is what the entry shows.
    pub fn update(&mut self, context: &egui::Context, view: &View, search: &str, open: Option<Place>) {
        if self.shown.is_none() {
            self.recall_layout(context, view);
        } else {
            self.remember_layout(context, view);
        }

        self.choice.search = search.into();
        let key = (self.choice.clone(), self.round, view.document.revision());
        view.derive(&mut self.listing, key, || {
            let (choice, round, revision) = (self.choice.clone(), self.round, view.document.revision());
            let earlier = self.shown.clone();
            let finder = view.document.finder();
            move || {
                let listing = match &earlier {
                    Some(old) if old.round == round && old.listing.choice == choice => old.listing.after_edits(&finder),
                    Some(old) if old.revision == revision => old.listing.with_choice(choice, &finder),
                    _ => Listing::new(choice, &finder, earlier.as_ref().map(|old| &old.listing)),
                };
                Listed { listing, round, revision }
            }
        });

        if let Some(latest) = self.listing.latest().filter(|&latest| Some(latest) != self.shown.as_ref()) {
            self.take_listing(latest.clone());
        }
        self.keep_selection_within();
        self.follow_entry(open, view.lexicon);
    }

    /// Returns whether it has left room for the entry.
    pub fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let Some(shown) = self.shown.clone() else {
            theme::canvas(ui).show(ui, |ui| busy_state(ui, "Listing the rows…"));
            return false;
        };
        let listing = &shown.listing;

        self.shows_entry = self.tool.is_none() && self.wants_entry.unwrap_or(ui.available_width() >= ROOM_FOR_ENTRY);
        if self.tool.is_some() {
            theme::side_list(ui, "table tool", TOOL_WIDTH).show(ui, |ui| self.show_tool(ui, view, &shown));
            self.keep_selection_within();
        }

        if !self.shows_entry {
            theme::canvas(ui).show(ui, |ui| self.show_rows(ui, view, listing));
            return false;
        }
        let room = ui.available_width();
        let panel = theme::side_list(ui, "table", room * TABLE_SHARE)
            .default_size(room * TABLE_SHARE)
            .size_range(LEAST_TABLE_WIDTH..=(room - LEAST_ENTRY_WIDTH).max(LEAST_TABLE_WIDTH))
            .frame(egui::Frame::new().fill(colors(ui).canvas));
        panel.show(ui, |ui| self.show_rows(ui, view, listing));
        true
    }

    /// What the entry is to show, if the active cell has gone to another word or frame.
    pub fn take_move(&mut self) -> Option<Place> {
        let row = self.listing()?.rows.get(self.active.row)?.clone();
        let before = self.open_row.replace(row.clone());
        let place = match row {
            _ if before.as_ref() == Some(&row) => None,
            Row::Word(word) => Some(Place::Word(word)),
            Row::Frame(frame) | Row::Argument(frame, _) => {
                Some(Place::Frame(frame)).filter(|place| Some(place) != self.open_place.as_ref())
            }
        };
        // While the rows are listed again nothing else notes it, and a step back would be taken for no move.
        self.open_place = Some(place?);
        self.open_place.clone()
    }

    pub fn action(&self, command: Command) -> Option<TableAction> {
        match command {
            Command::ToggleDetails => Some(TableAction::ToggleEntry),
            _ if self.listing()?.rows.is_empty() => None,
            Command::FillDown => Some(TableAction::FillDown),
            Command::Replace => Some(TableAction::Replace),
            Command::BulkEdit => Some(TableAction::BulkEdit),
            _ => status_set_by(command).map(TableAction::SetStatus),
        }
    }

    pub fn show_entry(&mut self) {
        self.tool = None;
        self.wants_entry = Some(true);
    }

    fn listing(&self) -> Option<&Listing> {
        self.shown.as_ref().map(|shown| &shown.listing)
    }

    /// That of the rows on screen, which lags behind the choice while they are listed.
    fn level(&self) -> Level {
        self.listing().map_or(self.choice.level, |listing| listing.choice.level)
    }

    fn columns(&self) -> &Vec<Column> {
        &self.columns[self.level() as usize]
    }

    fn columns_mut(&mut self) -> &mut Vec<Column> {
        let level = self.level();
        &mut self.columns[level as usize]
    }

    fn selection(&self) -> Block {
        Block::between(self.active, self.far_corner)
    }

    fn select(&mut self, position: Position) {
        self.active = position;
        self.far_corner = position;
        self.to_reveal = Some(position);
    }

    fn hits(&self) -> Arc<[Hit]> {
        self.listing().map(Listing::hits).unwrap_or_default().into()
    }

    fn show_tool(&mut self, ui: &mut Ui, view: &View, shown: &Shared<Listed>) {
        let Some(mut tool) = self.tool.take() else { return };
        let title = if matches!(tool, Tool::Columns(_)) { "Columns" } else { "Filter" };
        let mut is_closed = false;
        two_sides(
            ui,
            |ui| drop(ui.label(bold(title))),
            |ui| is_closed = icon_button(ui, icon::X, "Close the panel").clicked(),
        );

        match &mut tool {
            Tool::Columns(search) => self.show_column_choice(ui, &shown.listing, search),
            Tool::Filter(panel) => panel.show(ui, view, &mut self.choice, shown),
        }
        self.tool = (!is_closed).then_some(tool);
    }

    fn show_rows(&mut self, ui: &mut Ui, view: &View, listing: &Listing) {
        ui.set_min_size(ui.available_size());
        if let Some(fault) = &listing.search_fault {
            empty_state(ui, "The query cannot be read", fault, |_| {});
        } else if listing.total == 0 {
            let title = format!("This lexicon has no {}s yet", listing.choice.level.name());
            empty_state(ui, &title, "Add a word, and then its senses.", |ui| offer(ui, view, Command::NewWord));
        } else if listing.rows.is_empty() {
            empty_state(ui, "No row fits", "Shorten the search, or take a filter away.", |_| {});
        } else {
            let columns = self.columns().clone();
            let sheet = sheet(listing, &columns, view);
            self.show_sheet(ui, view, sheet);
        }
    }

    /// After an edit the selection stays on its rows. A new order starts from the top.
    fn take_listing(&mut self, new: Shared<Listed>) {
        let old = self.shown.replace(new.clone());
        let earlier = old.as_ref().map(|old| &*old.listing.catalogue);
        for (level, columns) in Level::ALL.into_iter().zip(&mut self.columns).filter(|(_, shown)| !shown.is_empty()) {
            *columns = new.listing.catalogue.carry_over(columns, level, earlier);
        }
        if self.columns().is_empty() {
            *self.columns_mut() = new.listing.catalogue.usual_columns(new.listing.choice.level);
        }

        match old {
            Some(old) if old.listing.choice == new.listing.choice => {
                for corner in [&mut self.active, &mut self.far_corner] {
                    let row = old.listing.rows.get(corner.row);
                    if new.listing.rows.get(corner.row) != row {
                        corner.row = new.listing.rows.iter().position(|own| Some(own) == row).unwrap_or(corner.row);
                    }
                }
                if old.round != new.round {
                    self.select(self.active);
                }
            }
            _ => {
                self.editor.draft = None;
                self.select(Position { row: 0, ..self.active });
                if old.is_none_or(|old| old.listing.choice.level != new.listing.choice.level) {
                    self.open_place = None;
                }
            }
        }
    }

    fn keep_selection_within(&mut self) {
        let last_row = self.listing().map_or(0, |listing| listing.rows.len().saturating_sub(1));
        let last_column = self.columns().len().saturating_sub(1);
        for corner in [&mut self.active, &mut self.far_corner].into_iter().chain(&mut self.to_reveal) {
            *corner = Position { row: corner.row.min(last_row), column: corner.column.min(last_column) };
        }
    }

    /// Goes to the row of a word or frame that was opened by other means, if it is listed.
    fn follow_entry(&mut self, open: Option<Place>, lexicon: &Lexicon) {
        let Some(shown) = self.shown.clone().filter(|_| open != self.open_place) else { return };
        // A word that has just been added is in the next listing.
        if self.listing.current().is_none() {
            return;
        }

        let (word, frame) = match &open {
            Some(Place::Frame(frame)) => (lexicon.entry(frame).map(|entry| &entry.word), Some(frame)),
            Some(Place::Word(word)) => (Some(word), None),
            _ => (None, None),
        };
        let is_open = |row: &Row| match (row.frame(), frame) {
            (Some(own), Some(frame)) => own == frame,
            _ => row.word(lexicon).map(|own| &own.id) == word,
        };

        let rows = &shown.listing.rows;
        if self.editor.draft.is_none()
            && !rows.get(self.active.row).is_some_and(is_open)
            && let Some(row) = rows.iter().position(is_open)
        {
            self.select(Position { row, ..self.active });
        }
        self.open_row = rows.get(self.active.row).cloned();
        self.open_place = open;
    }
}
