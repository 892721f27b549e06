//! The one widget that draws a graph: pan by dragging or scrolling, zoom with Ctrl and the wheel.

mod camera;
mod shapes;

pub use camera::Framing;

use super::{icon_button, is_pressed, more_menu};
use crate::formats::picture;
use crate::graph::{Bounds, Graph, NodeKey};
use crate::ui::view::View;
use camera::Camera;
use egui::{Pos2, Rect, Sense, Ui, Vec2, pos2, vec2};
use egui_phosphor::regular as icon;
use shapes::{NodeBox, paint_edge};

/// The empty space around the whole graph.
const MARGIN: f32 = 24.0;
/// A node this far out of sight is still drawn, since its badge may be in sight.
const OVERDRAW: f32 = 30.0;
const ZOOM_LEVELS_PER_CLICK: f32 = 2.0;
/// The least width for a graph with details beside it.
const ROOM_FOR_DETAILS: f32 = 780.0;

pub enum GraphEvent {
    Clicked(NodeKey),
    /// The node is to expand or collapse.
    Toggled(NodeKey),
}

pub struct GraphView {
    graph: Graph,
    /// Where each node is.
    boxes: Vec<Bounds>,
    camera: Camera,
    /// Waits for the next drawing, which knows the size of the view.
    pending_framing: Option<Framing>,
}

impl Default for GraphView {
    fn default() -> Self {
        Self {
            graph: Graph::default(),
            boxes: Vec::new(),
            camera: Camera::default(),
            pending_framing: Some(Framing::Readable),
        }
    }
}

impl GraphView {
    /// `anchor` stays where it is on screen, so that the picture does not jump.
    pub fn set(&mut self, graph: Graph, anchor: Option<&NodeKey>) {
        let before = self.node_rect(anchor);
        self.boxes = graph.layout();
        self.graph = graph;

        if let Some(before) = before
            && let Some(after) = self.node_rect(anchor)
        {
            self.camera.move_by(after.left_center() - before.left_center());
        } else if self.pending_framing != Some(Framing::Whole) {
            self.request_framing(Framing::Readable);
        }
    }

    pub fn request_framing(&mut self, framing: Framing) {
        self.pending_framing = Some(framing);
    }

    /// Brings the current node into sight, unless another framing is waiting.
    pub fn reveal_current(&mut self) {
        self.pending_framing.get_or_insert(Framing::Current);
    }

    /// For a toolbar that is laid out from the right.
    pub fn buttons(&mut self, ui: &mut Ui, view: &View) {
        ui.spacing_mut().item_spacing.x = 2.0;
        more_menu(ui, "Export the graph", |ui| {
            if ui.button("Save as SVG…").clicked() {
                view.save_text("graph", "svg", picture::svg(&self.graph));
            }
            if ui.button("Save as DOT…").clicked() {
                view.save_text("graph", "dot", picture::dot(&self.graph));
            }
        });

        if icon_button(ui, icon::CORNERS_OUT, "Fit (F)").clicked() || is_pressed(ui, egui::Key::F) {
            self.request_framing(Framing::Whole);
        }
        if icon_button(ui, icon::PLUS, "Zoom the graph in").clicked() {
            self.camera.zoom_by(ZOOM_LEVELS_PER_CLICK);
        }
        if icon_button(ui, icon::MINUS, "Zoom the graph out").clicked() {
            self.camera.zoom_by(-ZOOM_LEVELS_PER_CLICK);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, current: Option<NodeKey>) -> Option<GraphEvent> {
        let (area, background) = ui.allocate_exact_size(ui.available_size(), Sense::CLICK | Sense::DRAG);
        if let Some(framing) = self.pending_framing.take() {
            self.camera.frame(framing, area.size(), self.extent(), self.node_rect(current.as_ref()));
        }
        self.camera.follow_pointer(ui, area, &background);

        let mut ui = ui.new_child(egui::UiBuilder::new().max_rect(area));
        ui.shrink_clip_rect(area);

        for (edge, curve) in self.graph.edges.iter().zip(self.graph.curves(&self.boxes)) {
            paint_edge(&ui, edge, curve.map(|point| self.camera.to_screen(area, point.into())));
        }
        self.show_nodes(&ui, area, self.position_of(current.as_ref()))
    }

    fn show_nodes(&self, ui: &Ui, area: Rect, current: Option<usize>) -> Option<GraphEvent> {
        let zoom = self.camera.zoom();

        let mut first_event = None;
        for (position, (node, bounds)) in self.graph.nodes.iter().zip(&self.boxes).enumerate() {
            let in_graph = rect_of(bounds);
            let rect = Rect::from_min_size(self.camera.to_screen(area, in_graph.min), in_graph.size() * zoom);
            if area.expand(OVERDRAW).intersects(rect) {
                let event = NodeBox { node, rect, zoom, is_current: current == Some(position) }.show(ui);
                first_event = first_event.or(event);
            }
        }
        first_event
    }

    fn position_of(&self, key: Option<&NodeKey>) -> Option<usize> {
        self.graph.nodes.iter().position(|node| Some(&node.key) == key)
    }

    fn node_rect(&self, key: Option<&NodeKey>) -> Option<Rect> {
        self.position_of(key).map(|position| rect_of(&self.boxes[position]))
    }

    /// The whole graph with its margin.
    fn extent(&self) -> Rect {
        let nodes = self.boxes.iter().map(rect_of);
        // A line between the concepts of one sense bulges beyond them.
        let bulges = self.graph.curves(&self.boxes).into_iter().map(|curve| Rect::from_pos(midpoint(curve)));

        nodes.chain(bulges).reduce(Rect::union).unwrap_or(Rect::ZERO).expand(MARGIN)
    }
}

fn rect_of(bounds: &Bounds) -> Rect {
    Rect::from_min_size(pos2(bounds.x, bounds.y), vec2(bounds.width, bounds.height))
}

/// Of a cubic Bézier curve.
fn midpoint(curve: [(f32, f32); 4]) -> Pos2 {
    let [start, first_control, second_control, end] = curve.map(Vec2::from);
    ((start + 3.0 * (first_control + second_control) + end) / 8.0).to_pos2()
}

/// Whether the details of the open node fit beside the graph. If not, they take its place on request.
pub fn has_room_for_details(ui: &Ui) -> bool {
    ui.available_width() >= ROOM_FOR_DETAILS
}

/// The switch between the two, for a narrow window.
pub fn graph_or_details(ui: &mut Ui, shows_details: &mut bool) {
    ui.selectable_value(shows_details, false, "Graph");
    ui.selectable_value(shows_details, true, "Details");
}
