//! The headings. A click sorts, a drag moves the column, and a drag on its edge resizes it.

use super::cell::PADDING;
use super::{Table, TableAction};
use crate::table::{Column, Position, Sheet};
use crate::ui::widgets::bold;
use crate::ui::widgets::theme::{NOTE_SIZE, colors};
use egui::{
    Align2, CursorIcon, FontId, Id, Rangef, Rect, Sense, Stroke, TextWrapMode, Ui, WidgetInfo, WidgetText, WidgetType,
    pos2,
};
use egui_phosphor::regular as icon;

const EDGE_REACH: f32 = 4.0;
const LEAST_WIDTH: f32 = 44.0;
const MENU_BUTTON_WIDTH: f32 = 22.0;

impl Table {
    pub(super) fn show_header(&mut self, ui: &Ui, sheet: Sheet) -> Vec<TableAction> {
        let header = Rect::from_x_y_ranges(self.geometry.area.x_range(), self.geometry.header());
        ui.painter().rect_filled(header, 0.0, colors(ui).panel);
        ui.painter().hline(header.x_range(), header.bottom() - 0.5, Stroke::new(1.0, colors(ui).border));

        let mut actions = Vec::new();
        let columns = self.geometry.visible_columns();
        for &number in &columns {
            actions.extend(self.show_heading(ui, number, &sheet.columns[number]));
        }
        for &number in &columns {
            self.show_edge(ui, number, &sheet.columns[number]);
        }
        actions
    }

    fn show_heading(&self, ui: &Ui, number: usize, column: &Column) -> Vec<TableAction> {
        let room = self.geometry.room_of(number);
        let rect = Rect::from_x_y_ranges(self.geometry.column(number), self.geometry.header());
        let id = Id::new(("table heading", number));
        let label = column.label();

        let heading = ui.interact(rect.intersect(room), id, Sense::CLICK | Sense::DRAG);
        heading.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("Sort by {label}")));
        let button = rect.with_min_x(rect.right() - MENU_BUTTON_WIDTH).intersect(room);
        let button = ui.interact(button, id.with("menu"), Sense::CLICK);
        button.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("Menu of {label}")));
        self.paint_heading(ui, rect, room, column, heading.hovered() || button.hovered());

        if let Some(point) = heading.interact_pointer_pos().filter(|_| heading.dragged() || heading.drag_stopped()) {
            let target = self.geometry.position_at(point).column;
            let edges = self.geometry.column(target);
            let line = Stroke::new(2.0, colors(ui).accent);
            ui.painter().vline(if target > number { edges.max } else { edges.min }, room.y_range(), line);
            return Vec::from_iter(
                heading.drag_stopped().then_some(TableAction::MoveColumn { from: number, to: target }),
            );
        }

        let enter_column = TableAction::Select(Position { row: self.geometry.visible_rows().start, column: number });
        let enter_column = if self.geometry.visible_rows().contains(&self.active.row) {
            TableAction::Select(Position { column: number, ..self.active })
        } else {
            enter_column
        };
        if button.clicked() || heading.secondary_clicked() {
            vec![enter_column, TableAction::OpenMenu]
        } else if heading.clicked() {
            vec![enter_column, TableAction::CycleSort]
        } else {
            Vec::new()
        }
    }

    fn paint_heading(&self, ui: &Ui, rect: Rect, room: Rect, column: &Column, is_hovered: bool) {
        let colors = colors(ui);
        let painter = ui.painter().with_clip_rect(room);
        if is_hovered {
            painter.rect_filled(rect, 0.0, colors.raised);
        }
        painter.vline(rect.right() - 0.5, rect.y_range(), Stroke::new(1.0, colors.border));

        let mut marks = Vec::new();
        if is_hovered {
            marks.push((icon::CARET_DOWN, colors.text));
        }
        if let Some(rank) = self.choice.sort.iter().position(|sorting| sorting.column == column.name) {
            let glyph = if self.choice.sort[rank].descending { icon::ARROW_DOWN } else { icon::ARROW_UP };
            marks.push((glyph, if rank == 0 { colors.accent } else { colors.weak }));
        }
        if self.choice.filters.iter().any(|filter| filter.column == column.name) {
            marks.push((icon::FUNNEL, colors.accent));
        }

        let mut end = rect.right() - PADDING;
        for (glyph, color) in marks {
            let font = FontId::proportional(NOTE_SIZE);
            end = painter.text(pos2(end, rect.center().y), Align2::RIGHT_CENTER, glyph, font, color).left() - 2.0;
        }

        let color = if column.is_editable(self.level()) { colors.text } else { colors.weak };
        let label = WidgetText::from(bold(column.label()).size(NOTE_SIZE).color(color));
        let start = rect.left() + PADDING;
        let galley = label.into_galley(ui, Some(TextWrapMode::Truncate), end - start, FontId::default());
        painter.galley(pos2(start, rect.center().y - galley.size().y / 2.0), galley, color);
    }

    /// A double click fits the column to its texts again.
    fn show_edge(&mut self, ui: &Ui, number: usize, column: &Column) {
        let edges = self.geometry.column(number);
        let rect = Rect::from_x_y_ranges(Rangef::point(edges.max).expand(EDGE_REACH), self.geometry.header());
        let edge = ui.interact(rect, Id::new(("table edge", number)), Sense::CLICK | Sense::DRAG);
        edge.widget_info(|| WidgetInfo::labeled(WidgetType::Other, true, format!("Width of {}", column.label())));

        if edge.hovered() || edge.dragged() {
            ui.ctx().set_cursor_icon(CursorIcon::ResizeColumn);
        }
        if edge.double_clicked() {
            self.widths.remove(&column.name);
        } else if let Some(point) = edge.interact_pointer_pos().filter(|_| edge.dragged()) {
            self.widths.insert(column.name.clone(), (point.x - edges.min).max(LEAST_WIDTH).round());
        }
    }
}
