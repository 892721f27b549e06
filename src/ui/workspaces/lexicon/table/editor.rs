//! The text box in the active cell.
//!
//! It has the focus even while nothing is typed and it cannot be seen, since an input method works only in a text box.

use super::Table;
use super::cell::{self, PADDING};
use super::completion::{Completion, Vocabulary};
use crate::document::{Derived, Revision};
use crate::lexicon::{ColumnName, Refusal};
use crate::table::{CellText, Column, Row, Sheet};
use crate::text::{Text, join, thousands};
use crate::ui::view::{Action, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{FULL_WIDTH_BAR, Named, text_box};
use egui::text::{CCursor, CCursorRange};
use egui::{Align2, Context, Event, Id, Margin, Rect, RichText, Stroke, Ui, UiBuilder};

const LEAST_BOX_WIDTH: f32 = 120.0;
const FAULT_WIDTH: f32 = 360.0;
const HELP_HEIGHT: f32 = 240.0;

pub fn box_id() -> Id {
    Id::new("table cell box")
}

#[derive(Default)]
pub struct CellEditor {
    pub draft: Option<Draft>,
    /// At the end of the last frame.
    pub has_focus: bool,
    /// Keys that came too soon after others.
    pub waiting: Vec<Event>,
    in_use: Derived<(ColumnName, Revision), ValuesInUse>,
}

struct ValuesInUse {
    column: ColumnName,
    values: Vec<Text>,
}

pub struct Draft {
    row: Row,
    column: Column,
    text: String,
    /// It was begun by typing, and not from the cell's text.
    pub replaces_text: bool,
    /// Why the text was not taken.
    fault: Option<String>,
    pub completion: Completion,
}

impl Table {
    /// Returns whether the cell can be edited. If not, the status bar says why.
    pub(super) fn start_typing(&mut self, view: &View, sheet: Sheet) -> bool {
        let row = &sheet.rows[self.active.row];
        let column = &sheet.columns[self.active.column];
        let Some(record) = sheet.cells.record(row) else { return false };
        if let Err(cause) = record.owner(column) {
            view.act(Action::Refuse(Refusal(format!("{}: {cause}.", column.label()))));
            return false;
        }

        self.editor.draft = Some(Draft {
            row: row.clone(),
            column: column.clone(),
            text: String::new(),
            replaces_text: true,
            fault: None,
            completion: Completion::default(),
        });
        self.select(self.active);
        true
    }

    pub(super) fn start_editing(&mut self, view: &View, sheet: Sheet, context: &Context) {
        if self.start_typing(view, sheet)
            && let Some(draft) = &mut self.editor.draft
        {
            draft.text = sheet.text(self.active);
            draft.replaces_text = false;

            let mut state = egui::text_edit::TextEditState::default();
            state.cursor.set_char_range(Some(CCursorRange::one(CCursor::new(draft.text.chars().count()))));
            state.store(context, box_id());
        }
    }

    /// Returns whether the draft is done with. A text that the cell cannot take stays, with the reason under it.
    pub(super) fn end_draft(&mut self, view: &View, sheet: Sheet) -> bool {
        let Some(mut draft) = self.editor.draft.take() else { return true };
        draft.text = draft.completion.completed().unwrap_or(draft.text);
        // Typing that was erased again, as when a composition is cancelled, is no wish to empty the cell.
        if draft.replaces_text && draft.text.is_empty() {
            return true;
        }

        let is_typed_list =
            sheet.cells.is_list(&draft.column) && draft.text != sheet.cells.text_at(&draft.row, &draft.column);
        let text = if is_typed_list { draft.text.replace(FULL_WIDTH_BAR, "|") } else { draft.text.clone() };
        let cell = CellText { position: self.active.row, row: &draft.row, column: &draft.column, text: text.into() };
        match sheet.cells.plan(&format!("Edit {}", draft.column.label().to_lowercase()), vec![cell]) {
            Ok(plan) => {
                // It takes the place of a refusal of an earlier text.
                if plan.count > 0 {
                    view.tell(format!("Changed {} in row {}.", draft.column.label(), thousands(self.active.row + 1)));
                }
                view.edit(plan.edit);
            }
            Err(faults) => {
                view.act(Action::Refuse(Refusal(faults.to_string())));
                draft.fault = Some(join(faults.0.iter().map(|fault| &fault.cause), ". "));
                self.editor.draft = Some(draft);
                self.to_reveal = Some(self.active);
            }
        }
        self.editor.draft.is_none()
    }

    pub(super) fn show_box(&mut self, ui: &mut Ui, view: &View, sheet: Sheet) {
        let body = self.geometry.body();
        let mut rect = self.geometry.cell(self.active);
        if let Some(draft) = &self.editor.draft {
            let text_width = ui.painter().layout_no_wrap(draft.text.clone(), cell::font(), colors(ui).text).size().x;
            rect.set_width(rect.width().max(LEAST_BOX_WIDTH).max(text_width + 4.0 * PADDING).min(body.width()));
        }
        // It stays in sight, wherever its cell is scrolled to.
        let rect = Rect::from_min_size(rect.min.min(body.max - rect.size()).max(body.min), rect.size());

        let name = format!("Cell: {}, row {}", sheet.columns[self.active.column].label(), self.active.row + 1);
        let mut inner = ui.new_child(UiBuilder::new().max_rect(rect));
        if self.editor.draft.is_none() {
            inner.set_opacity(0.0);
        }
        let response = draft_box(&mut inner, self.editor.draft.as_mut()).named(name);

        self.update_completion(view, sheet);
        let mut is_chosen = false;
        if let Some(draft) = &mut self.editor.draft {
            if response.changed() {
                draft.fault = None;
            }
            is_chosen = show_help(ui, rect, draft);
        }

        let has_focus = ui.memory(|memory| memory.has_focus(box_id()));
        let had_focus = std::mem::replace(&mut self.editor.has_focus, has_focus);
        if had_focus != has_focus {
            ui.ctx().request_repaint();
        }
        if is_chosen || (had_focus && !has_focus) {
            self.end_draft(view, sheet);
        }
    }

    fn update_completion(&mut self, view: &View, sheet: Sheet) {
        let (Some(draft), Some(shown)) = (&mut self.editor.draft, &self.shown) else { return };
        let closed_list = sheet.cells.closed_list(&draft.column);
        let is_closed = !closed_list.is_empty();
        if !is_closed && draft.column.has_vocabulary() {
            view.derive(&mut self.editor.in_use, (draft.column.name.clone(), view.document.revision()), || {
                let (shown, lexicon, column) = (shown.clone(), view.lexicon.clone(), draft.column.clone());
                move || ValuesInUse {
                    values: shown.listing.catalogue.cells(&lexicon).values_in_use(&column),
                    column: column.name,
                }
            });
        }

        let values = match self.editor.in_use.latest() {
            _ if is_closed => &closed_list,
            Some(in_use) if in_use.column == draft.column.name => &in_use.values,
            _ => return,
        };
        let is_untouched = !draft.replaces_text && draft.text == sheet.cells.text_at(&draft.row, &draft.column);
        let vocabulary = Vocabulary { values, is_closed, is_list: sheet.cells.is_list(&draft.column) };
        draft.completion.update(&draft.text, is_untouched, &vocabulary);
    }
}

fn draft_box(ui: &mut Ui, draft: Option<&mut Draft>) -> egui::Response {
    let colors = colors(ui);
    let outline = if draft.as_ref().is_some_and(|draft| draft.fault.is_some()) { colors.bad } else { colors.accent };
    let frame = egui::Frame::new().fill(colors.card).stroke(Stroke::new(2.0, outline)).corner_radius(2);

    let mut nothing = String::new();
    let keeps_keys = egui::EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, tab: false };
    let size = ui.max_rect().size();
    let text = draft.map_or(&mut nothing, |draft| &mut draft.text);
    let output = text_box(ui, box_id(), text, |edit| {
        let framed = edit.frame(frame.inner_margin(Margin::symmetric(5, 0))).vertical_align(egui::Align::Center);
        framed.event_filter(keeps_keys).desired_width(size.x).min_size(size)
    });
    output.response.response
}

/// What is wrong with the text, and the values that it may be. Returns whether one of them was chosen.
fn show_help(ui: &Ui, cell: Rect, draft: &mut Draft) -> bool {
    if draft.fault.is_none() && !draft.completion.is_open() {
        return false;
    }

    // It is no popup, since the table gives up its keys to those.
    let has_room_below = ui.ctx().content_rect().bottom() - cell.bottom() > HELP_HEIGHT;
    let (pivot, corner) =
        if has_room_below { (Align2::LEFT_TOP, cell.left_bottom()) } else { (Align2::LEFT_BOTTOM, cell.left_top()) };
    let area = egui::Area::new(box_id().with("help")).order(egui::Order::Foreground).pivot(pivot).fixed_pos(corner);
    let contents = |ui: &mut Ui| {
        if let Some(fault) = &draft.fault {
            ui.set_width(FAULT_WIDTH);
            ui.label(RichText::new(format!("Not taken: {fault}. Esc keeps the old value.")).color(colors(ui).bad));
        } else {
            ui.set_width(cell.width());
        }
        draft.completion.show(ui)
    };
    area.show(ui.ctx(), |ui| egui::Frame::popup(ui.style()).show(ui, contents).inner).inner
}
