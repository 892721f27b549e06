//! The rows on screen, and what the mouse does in them.

use super::cell::{self, PADDING};
use super::{Table, TableAction};
use crate::lexicon::Level;
use crate::table::{Column, Position, Row, Sheet};
use crate::text::thousands;
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use egui::{Align2, FontId, Id, Rect, Response, Sense, Stroke, StrokeKind, Ui, pos2};

const DIGIT_WIDTH: f32 = 7.0;
/// A column is as wide as most of this many rows need, at first.
const ROWS_MEASURED: usize = 120;
/// What a column that is still empty leaves room for.
const LABEL_WIDTH: f32 = 64.0;
const PROSE_WIDTH: f32 = 200.0;
const FITTED_WIDTHS: egui::Rangef = egui::Rangef { min: 64.0, max: 250.0 };
/// For the marks of sorting, filtering and inheritance.
const ROOM_FOR_MARKS: f32 = 18.0;

/// A thin bar is lost beside so many lines, and egui's fading edges would dim the headings.
fn style_scroll_bars(style: &mut egui::style::ScrollStyle) {
    style.fade.strength = 0.0;
    style.floating_width = 7.0;
    style.floating_allocated_width = 0.0;
    style.handle_min_length = 32.0;
    style.foreground_color = true;
    style.dormant_handle_opacity = 0.3;
    style.active_handle_opacity = 0.4;
}

/// Whether both rows are of one frame, or as frames of one word.
fn belong_together(row: &Row, next: &Row, sheet: Sheet) -> bool {
    let word = |row: &Row| row.word(sheet.cells.lexicon).map(|word| &word.id);
    if row.level() == Level::Argument { row.frame() == next.frame() } else { word(row) == word(next) }
}

impl Table {
    /// The sheet has a row and a column at least.
    pub(super) fn show_sheet(&mut self, ui: &mut Ui, view: &View, sheet: Sheet) {
        let widths: Vec<f32> = sheet.columns.iter().map(|column| self.width_of(ui, sheet, column)).collect();
        let numbers_width = 2.0 * PADDING + DIGIT_WIDTH * thousands(sheet.rows.len()).len() as f32;
        self.geometry.lay_out(ui.available_rect_before_wrap(), numbers_width, &widths, sheet.rows.len());

        self.read_keys(ui, view, sheet);
        if let Some(position) = self.to_reveal.take() {
            self.geometry.reveal(position);
        }
        self.geometry.keep_offset_within();

        // An idle box lies under the cells, where it takes keys but no clicks.
        let is_editing = self.editor.draft.is_some();
        if !is_editing {
            self.show_box(ui, view, sheet);
        }
        let mut actions = Vec::new();
        style_scroll_bars(&mut ui.spacing_mut().scroll);
        let area = egui::ScrollArea::both().id_salt("cells").auto_shrink(false).animated(false);
        let scrolled = area.scroll_offset(self.geometry.offset).show(ui, |ui| {
            ui.set_min_size(self.geometry.content_size());
            actions.extend(self.show_body(ui, sheet));
            actions.extend(self.show_header(ui, sheet));
        });
        if is_editing {
            self.show_box(ui, view, sheet);
        }
        actions.extend(self.show_menu(ui, sheet));
        self.geometry.offset = scrolled.state.offset;

        for action in actions {
            self.act(action, view, ui.ctx());
            ui.ctx().request_repaint();
        }
    }

    fn width_of(&mut self, ui: &Ui, sheet: Sheet, column: &Column) -> f32 {
        *self.widths.entry(column.name.clone()).or_insert_with(|| {
            let measure = |text| ui.painter().layout_no_wrap(text, cell::font(), colors(ui).text).size().x;
            let sample = sheet.rows.iter().step_by(sheet.rows.len().div_ceil(ROWS_MEASURED));
            let texts = sample.map(|row| sheet.cells.text_at(row, column)).filter(|text| !text.is_empty());
            let mut widths: Vec<f32> = texts.map(|text| cell::gaps_in(&text, column) + measure(text)).collect();
            widths.sort_by(f32::total_cmp);

            let if_empty = if column.is_prose() { PROSE_WIDTH } else { LABEL_WIDTH };
            let of_most = widths.get(widths.len() * 9 / 10).copied().unwrap_or(if_empty);
            FITTED_WIDTHS.clamp(of_most.max(measure(column.label())) + 2.0 * PADDING + ROOM_FOR_MARKS).round()
        })
    }

    fn show_body(&self, ui: &Ui, sheet: Sheet) -> Vec<TableAction> {
        let geometry = &self.geometry;
        let body = geometry.body();
        let response = ui.interact(body, Id::new("table body"), Sense::CLICK | Sense::DRAG);
        response.widget_info(|| egui::WidgetInfo::labeled(egui::WidgetType::Other, true, "Cells of the table"));

        let selection = self.selection();
        let columns = geometry.visible_columns();
        ui.painter().rect_filled(body, 0.0, colors(ui).canvas);
        for row in geometry.visible_rows() {
            self.paint_number(ui, row, selection.rows.contains(&row));
            let Some(record) = sheet.cells.record(&sheet.rows[row]) else { continue };
            let is_continued = sheet.rows.get(row + 1).is_some_and(|next| belong_together(record.row, next, sheet));
            for &column in &columns {
                let position = Position { row, column };
                let place = cell::Place {
                    position,
                    rect: geometry.cell(position),
                    room: geometry.room_of(column).intersect(body),
                    is_selected: selection.contains(position) && selection.size() > 1,
                    is_in_active_row: row == self.active.row,
                    is_continued,
                };
                cell::show(ui, &place, sheet.cells, &record, &sheet.columns[column]);
            }
        }

        let color = if self.editor.has_focus { colors(ui).accent } else { colors(ui).weak };
        let painter = ui.painter().with_clip_rect(geometry.room_of(self.active.column).intersect(body));
        painter.rect_stroke(geometry.cell(self.active), 2.0, Stroke::new(2.0, color), StrokeKind::Inside);
        self.read_pointer(ui, &response, sheet)
    }

    fn paint_number(&self, ui: &Ui, row: usize, is_selected: bool) {
        let colors = colors(ui);
        let rect = Rect::from_x_y_ranges(self.geometry.numbers(), self.geometry.row(row));
        let painter = ui.painter().with_clip_rect(self.geometry.body());

        painter.rect_filled(rect, 0.0, if is_selected { colors.selected } else { colors.panel });
        let end = pos2(rect.right() - PADDING, rect.center().y);
        painter.text(end, Align2::RIGHT_CENTER, thousands(row + 1), FontId::proportional(12.0), colors.weak);
    }

    fn read_pointer(&self, ui: &Ui, body: &Response, sheet: Sheet) -> Vec<TableAction> {
        let Some(point) = body.interact_pointer_pos() else { return Vec::new() };
        let position = self.geometry.position_at(point);
        let (is_pressed, has_shift) = ui.input(|input| (input.pointer.primary_pressed(), input.modifiers.shift));

        // A press on a row's number selects whole rows.
        let start = ui.input(|input| input.pointer.press_origin()).unwrap_or(point);
        let is_on_number = self.geometry.numbers().contains(start.x);
        let far_corner = if is_on_number { Position { column: sheet.columns.len() - 1, ..position } } else { position };

        if body.double_clicked() && !is_on_number && position == self.active {
            vec![TableAction::StartEditing]
        } else if body.secondary_clicked() && self.selection().contains(position) {
            vec![TableAction::OpenMenu]
        } else if body.secondary_clicked() {
            vec![TableAction::Select(position), TableAction::OpenMenu]
        } else if is_pressed && !has_shift {
            vec![TableAction::Select(position), TableAction::SelectUpTo(far_corner)]
        } else if is_pressed {
            vec![TableAction::SelectUpTo(far_corner)]
        } else if body.dragged_by(egui::PointerButton::Primary) {
            vec![TableAction::SelectUpTo(far_corner), TableAction::Reveal(position)]
        } else {
            Vec::new()
        }
    }
}
