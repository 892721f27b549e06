//! Which part of a graph is in sight, and how large it is drawn.

use egui::{Pos2, Rangef, Rect, Response, Ui, Vec2, pos2, vec2};

/// Zoom goes in steps, because each size of type takes room in the font atlas. Level 0 is the natural size.
const ZOOM_PER_LEVEL: f32 = 1.12;
const MIN_LEVEL: f32 = -14.0;
const MAX_LEVEL: f32 = 6.0;
/// A graph that fits at this level is readable as a whole.
const MIN_READABLE_LEVEL: f32 = -3.0;
/// When only a part is shown, it is no smaller than this.
const MIN_LEVEL_FOR_PART: f32 = -1.0;
/// A node counts as in sight with this much room around it.
const ROOM_AROUND_NODE: Vec2 = vec2(60.0, 10.0);

/// What to bring into sight.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Framing {
    /// The whole graph if that is readable, or else the current node.
    Readable,
    Whole,
    /// Keeps the current node where it was on screen, or brings it into sight.
    Current,
}

#[derive(Default)]
pub struct Camera {
    /// The point of the graph in the middle of the view.
    centre: Pos2,
    /// It keeps its fraction, so that a slow pinch adds up.
    level: f32,
}

impl Camera {
    pub fn zoom(&self) -> f32 {
        ZOOM_PER_LEVEL.powf(self.level.round())
    }

    /// Where a point of the graph is drawn in `area`.
    pub fn to_screen(&self, area: Rect, point: Pos2) -> Pos2 {
        area.center() + (point - self.centre) * self.zoom()
    }

    pub fn move_by(&mut self, distance: Vec2) {
        self.centre += distance;
    }

    pub fn zoom_by(&mut self, levels: f32) {
        self.level = (self.level + levels).clamp(MIN_LEVEL, MAX_LEVEL);
    }

    /// Pans by dragging and scrolling, and zooms around the pointer.
    pub fn follow_pointer(&mut self, ui: &Ui, area: Rect, background: &Response) {
        self.centre -= background.drag_delta() / self.zoom();

        if background.contains_pointer()
            && let Some(pointer) = ui.ctx().pointer_latest_pos()
        {
            let zoom_before = self.zoom();
            self.zoom_by(ui.input(|input| input.zoom_delta()).log(ZOOM_PER_LEVEL));

            // This keeps the same point of the graph under the pointer.
            let correction = (pointer - area.center()) * (1.0 / zoom_before - 1.0 / self.zoom());
            let scroll = ui.input(|input| input.smooth_scroll_delta);
            self.centre += correction - scroll / self.zoom();
        }
    }

    /// `view_size` is on screen. The whole graph and its current node are in the graph's own coordinates.
    pub fn frame(&mut self, framing: Framing, view_size: Vec2, whole: Rect, current: Option<Rect>) {
        let fitting_zoom = (view_size / whole.size()).min_elem();
        let fitting_level = fitting_zoom.log(ZOOM_PER_LEVEL).floor().clamp(MIN_LEVEL, 0.0);
        let target = current.unwrap_or(whole);

        match framing {
            Framing::Whole => self.fit(whole, fitting_level),
            Framing::Readable if fitting_level >= MIN_READABLE_LEVEL => self.fit(whole, fitting_level),
            Framing::Readable => {
                self.level = self.level.clamp(MIN_LEVEL_FOR_PART, 0.0);
                self.centre_on(target, view_size, whole);
            }
            Framing::Current => {
                let in_sight = Rect::from_center_size(self.centre, view_size / self.zoom());
                if !in_sight.contains_rect(target.expand2(ROOM_AROUND_NODE)) {
                    self.centre_on(target, view_size, whole);
                }
            }
        }
    }

    fn fit(&mut self, whole: Rect, level: f32) {
        self.centre = whole.center();
        self.level = level;
    }

    /// Centres on the target, but with no more empty space than the graph's size forces.
    fn centre_on(&mut self, target: Rect, view_size: Vec2, whole: Rect) {
        let half_view = view_size / self.zoom() / 2.0;
        self.centre = pos2(
            centre_within(target.center().x, whole.x_range(), half_view.x),
            centre_within(target.center().y, whole.y_range(), half_view.y),
        );
    }
}

/// Along one axis: the centre nearest to `wanted` that keeps the view within the graph.
fn centre_within(wanted: f32, graph: Rangef, half_view: f32) -> f32 {
    if graph.span() < 2.0 * half_view {
        return graph.center();
    }

    let lowest = graph.min + half_view;
    let highest = (graph.max - half_view).max(lowest);
    wanted.clamp(lowest, highest)
}
