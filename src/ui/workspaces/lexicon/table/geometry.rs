//! Where the cells are on screen. The headings, the row numbers and the first column do not scroll away.

use crate::table::Position;
use egui::{Pos2, Rangef, Rect, Vec2, vec2};
use std::ops::Range;

pub const ROW_HEIGHT: f32 = 26.0;
pub const HEADER_HEIGHT: f32 = 28.0;
/// Lets the last row and column scroll clear of the scroll bars.
const END_MARGIN: f32 = 14.0;

#[derive(Clone)]
pub struct Geometry {
    /// All that is visible of the table.
    pub area: Rect,
    pub offset: Vec2,
    /// Where each column starts when nothing is scrolled, and where the last one ends. The row numbers come before.
    edges: Vec<f32>,
    row_count: usize,
}

impl Default for Geometry {
    fn default() -> Self {
        Self { area: Rect::ZERO, offset: Vec2::ZERO, edges: Vec::new(), row_count: 0 }
    }
}

impl Geometry {
    /// There must be a row and a column.
    pub fn lay_out(&mut self, area: Rect, numbers_width: f32, widths: &[f32], row_count: usize) {
        self.area = area;
        self.row_count = row_count;
        self.edges = vec![numbers_width];
        for (column, width) in widths.iter().enumerate() {
            // The first column always stands, so it must leave room for the others.
            let width = if column == 0 && widths.len() > 1 { width.min(area.width() * 0.4) } else { *width };
            self.edges.push(self.edges[column] + width);
        }
    }

    pub fn content_size(&self) -> Vec2 {
        vec2(self.edges[self.column_count()], HEADER_HEIGHT + ROW_HEIGHT * self.row_count as f32)
            + Vec2::splat(END_MARGIN)
    }

    pub fn body(&self) -> Rect {
        self.area.with_min_y(self.area.top() + HEADER_HEIGHT)
    }

    pub fn header(&self) -> Rangef {
        Rangef::new(self.area.top(), self.area.top() + HEADER_HEIGHT)
    }

    pub fn numbers(&self) -> Rangef {
        Rangef::new(self.area.left(), self.area.left() + self.edges[0])
    }

    pub fn column(&self, column: usize) -> Rangef {
        let left = self.area.left() - if column == 0 { 0.0 } else { self.offset.x };
        Rangef::new(left + self.edges[column], left + self.edges[column + 1])
    }

    /// The part of the area in which a column can be seen.
    pub fn room_of(&self, column: usize) -> Rect {
        self.area.with_min_x(if column == 0 { self.numbers().max } else { self.column(0).max })
    }

    pub fn row(&self, row: usize) -> Rangef {
        // Far down a long table, an `f32` has no room for fractions of a point.
        let below_top = row as f64 * f64::from(ROW_HEIGHT) - f64::from(self.offset.y);
        let top = self.body().top() + below_top as f32;
        Rangef::new(top, top + ROW_HEIGHT)
    }

    pub fn cell(&self, position: Position) -> Rect {
        Rect::from_x_y_ranges(self.column(position.column), self.row(position.row))
    }

    pub fn rows_in_a_page(&self) -> usize {
        ((self.body().height() / ROW_HEIGHT) as usize).max(1)
    }

    pub fn visible_rows(&self) -> Range<usize> {
        self.row_at(self.body().top())..self.row_at(self.body().bottom()) + 1
    }

    pub fn visible_columns(&self) -> Vec<usize> {
        let is_visible = |&column: &usize| self.column(column).intersects(self.room_of(column).x_range());
        (0..self.column_count()).filter(is_visible).collect()
    }

    /// The nearest cell, which may be out of sight.
    pub fn position_at(&self, point: Pos2) -> Position {
        let column = (0..self.column_count()).find(|&column| point.x < self.column(column).max);
        Position { row: self.row_at(point.y), column: column.unwrap_or(self.column_count() - 1) }
    }

    /// Scrolls no further than it must. A row that is more than a page away comes to the middle.
    pub fn reveal(&mut self, position: Position) {
        let distance =
            |cell: Rangef, room: Rangef| (cell.max + END_MARGIN - room.max).max(0.0).min(cell.min - room.min);
        let (row, body) = (self.row(position.row), self.body().y_range());
        let down = distance(row, body);
        self.offset.y += if down.abs() > body.span() + ROW_HEIGHT { row.center() - body.center() } else { down };
        if position.column > 0 {
            self.offset.x += distance(self.column(position.column), self.room_of(position.column).x_range());
        }
    }

    pub fn keep_offset_within(&mut self) {
        self.offset = self.offset.min(self.content_size() - self.area.size()).max(Vec2::ZERO);
    }

    fn column_count(&self) -> usize {
        self.edges.len() - 1
    }

    fn row_at(&self, y: f32) -> usize {
        let below_top = f64::from(y - self.body().top()) + f64::from(self.offset.y);
        ((below_top / f64::from(ROW_HEIGHT)) as usize).min(self.row_count - 1)
    }
}
