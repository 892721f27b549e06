//! Which part of a picture is in sight, and how large it is drawn.

use crate::graph::{Bounds, Point, Size};
use egui::{Pos2, Rect, Vec2, pos2, vec2};

/// Zoom goes in steps, because each size of type takes room in the font atlas. Level 0 is the natural size.
const ZOOM_PER_LEVEL: f32 = 1.08;
/// At this level the smallest type is just over 11 points.
const MIN_LEVEL: f32 = -1.0;
const MAX_LEVEL: f32 = 9.0;
/// The empty space around a picture, on screen.
const MARGIN: Vec2 = vec2(10.0, 8.0);
/// Panning leaves this much of the picture in sight.
const LEAST_IN_SIGHT: f32 = 60.0;

#[derive(Clone, Copy)]
pub struct Camera {
    /// The part of the screen that the graph has.
    pub area: Rect,
    /// From the corner of the area to the picture's origin.
    pub pan: Vec2,
    /// It keeps its fraction, so that a slow pinch adds up.
    level: f32,
}

impl Default for Camera {
    fn default() -> Self {
        Self { area: Rect::ZERO, pan: MARGIN, level: 0.0 }
    }
}

impl Camera {
    pub fn zoom(&self) -> f32 {
        ZOOM_PER_LEVEL.powf(self.level.round())
    }

    pub fn zoom_by_levels(&mut self, levels: f32) {
        self.level = (self.level + levels).clamp(MIN_LEVEL, MAX_LEVEL);
    }

    pub fn zoom_by_factor(&mut self, factor: f32) {
        self.zoom_by_levels(factor.log(ZOOM_PER_LEVEL));
    }

    /// The same zoom, with the room of a picture exactly in sight.
    pub fn at_home(self) -> Self {
        Self { pan: MARGIN, ..self }
    }

    /// How large a picture can be if all of it is to be seen.
    pub fn room(&self) -> Size {
        let size = ((self.area.size() - 2.0 * MARGIN) / self.zoom()).max(Vec2::ZERO);
        Size { width: size.x, height: size.y }
    }

    fn origin(&self) -> Vec2 {
        self.area.min.to_vec2() + self.pan
    }

    pub fn on_screen(&self, bounds: Bounds) -> Rect {
        (rect_of(bounds) * self.zoom()).translate(self.origin())
    }

    pub fn in_picture(&self, rect: Rect) -> Bounds {
        let rect = rect.translate(-self.origin()) / self.zoom();
        Bounds { x: rect.left(), y: rect.top(), width: rect.width(), height: rect.height() }
    }

    /// Pans as little as it takes.
    pub fn reveal(&mut self, bounds: Bounds) {
        let (rect, area) = (self.on_screen(bounds), self.area.shrink2(MARGIN));
        self.pan += (area.max - rect.max).min(Vec2::ZERO).max(area.min - rect.min);
    }

    /// So that the picture cannot be lost.
    pub fn keep_in_sight(&mut self, extent: Bounds) {
        let (rect, area) = (self.on_screen(extent), self.area.shrink(LEAST_IN_SIGHT));
        self.pan += (area.min - rect.max).max(Vec2::ZERO) + (area.max - rect.min).min(Vec2::ZERO);
    }
}

pub fn rect_of(bounds: Bounds) -> Rect {
    Rect::from_min_size(pos2(bounds.x, bounds.y), vec2(bounds.width, bounds.height))
}

pub fn pos_of(point: Point) -> Pos2 {
    pos2(point.x, point.y)
}
