//! A picture in an egui_graphs view, which pans, zooms, and tells what is hovered, clicked, selected and dragged.

use super::camera::{Camera, rect_of};
use super::shapes::{Drawing, EdgeShape, NodeShape};
use crate::graph::Picture;
use egui::{Event, Id, Pos2, Response, Sense, Ui, UiBuilder};
use egui_graphs::{
    DisplayEdge, DisplayNode, DrawContext, GraphChange, GraphViewResponse, Layout, LayoutState, MetadataFrame,
    SettingsInteraction, SettingsNavigation, SettingsStyle,
};
use petgraph::EdgeType;
use petgraph::stable_graph::{EdgeIndex, IndexType, NodeIndex};
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The layout as egui_graphs sees it: the middles that the picture gave its nodes. A dropped node goes back to its own.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Layered(Vec<Pos2>);

impl LayoutState for Layered {}

impl Layout<Self> for Layered {
    fn from_state(state: Self) -> impl Layout<Self> {
        state
    }

    fn next<N: Clone, E: Clone, Ty, Ix, Dn, De>(&mut self, graph: &mut egui_graphs::Graph<N, E, Ty, Ix, Dn, De>, _: &Ui)
    where
        Ty: EdgeType,
        Ix: IndexType,
        Dn: DisplayNode<N, E, Ty, Ix>,
        De: DisplayEdge<N, E, Ty, Ix, Dn>,
    {
        for (node, &middle) in graph.g_mut().node_weights_mut().zip(&self.0) {
            if !node.dragged() {
                node.set_location(middle);
            }
        }
    }

    fn state(&self) -> Self {
        self.clone()
    }
}

/// The indexes of its nodes and edges are their places in the picture.
pub struct Canvas {
    /// egui_graphs keeps the state of a view under this.
    name: String,
    drawing: Drawing,
    /// Where egui_graphs last saw its view.
    known_corner: Option<Pos2>,
    is_new: bool,
}

impl Default for Canvas {
    fn default() -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name = format!("graph {}", COUNT.fetch_add(1, Ordering::Relaxed));
        Self { name, drawing: Drawing::new(), known_corner: None, is_new: false }
    }
}

impl Canvas {
    pub fn id(&self) -> Id {
        Id::new(&self.name)
    }

    pub fn set(&mut self, ui: &mut Ui, picture: &Picture) {
        self.drawing = Drawing::new();
        for node in &picture.nodes {
            self.drawing.add_node_custom(Rc::new(node.clone()), |_| {});
        }
        for edge in &picture.edges {
            self.drawing.add_edge_custom(
                NodeIndex::new(edge.from),
                NodeIndex::new(edge.to),
                Rc::new(edge.clone()),
                |_| {},
            );
        }

        let middles = picture.nodes.iter().map(|node| rect_of(node.bounds).center()).collect();
        egui_graphs::set_layout_state(ui, Layered(middles), Some(self.name.clone()));
        self.is_new = true;
    }

    /// The open node, and this edge. It is a place in the graph's edges.
    pub fn select(&mut self, edge: Option<usize>) {
        for node in self.drawing.g_mut().node_weights_mut() {
            node.set_selected(node.payload().is_open);
        }
        for drawn in self.drawing.g_mut().edge_weights_mut() {
            drawn.set_selected(Some(drawn.payload().edge) == edge);
        }
    }

    pub fn node_at(&self, camera: &Camera, position: Pos2) -> Option<NodeIndex> {
        let is_inside = camera.area.contains(position);
        self.drawing
            .node_by_screen_pos(&self.transform(camera), position - camera.area.min.to_vec2())
            .filter(|_| is_inside)
    }

    pub fn edge_at(&self, camera: &Camera, position: Pos2) -> Option<EdgeIndex> {
        self.drawing.edge_by_screen_pos(&self.transform(camera), position - camera.area.min.to_vec2())
    }

    fn transform(&self, camera: &Camera) -> MetadataFrame {
        let mut transform = MetadataFrame::new(Some(self.name.clone()));
        (transform.zoom, transform.pan) = (camera.zoom(), camera.pan);
        transform
    }

    /// `drags_node` says whether a drag moves the node under the pointer, or else the whole picture.
    pub fn show(&mut self, ui: &mut Ui, camera: &mut Camera, drags_node: bool) -> GraphViewResponse {
        let mut ui = ui.new_child(UiBuilder::new().id(self.id()).max_rect(camera.area));
        ui.shrink_clip_rect(camera.area);

        if self.known_corner.replace(camera.area.min) != Some(camera.area.min) {
            // A view that is new or has moved sets its own pan and zoom. It may do that to an empty graph.
            let response = self.view().show(&mut ui, &mut Drawing::new()).response;
            return self.paint_still(&ui, camera, response);
        }
        if !std::mem::take(&mut self.is_new) && !is_pointer_in_use(&ui) {
            // A view asks for another frame whenever it is shown, and an idle window must come to rest.
            let response = ui.allocate_response(camera.area.size(), Sense::click_and_drag());
            return self.paint_still(&ui, camera, response);
        }

        self.transform(camera).save(&mut ui);
        let zoom_before = camera.zoom();
        let mut zoomed = *camera;
        zoomed.zoom_by_factor(ui.input(|input| input.zoom_delta()));

        let navigation = SettingsNavigation::new()
            .with_fit_to_screen_enabled(false)
            .with_zoom_and_pan_enabled(true)
            .with_zoom_speed((zoomed.zoom() / zoom_before - 1.0).abs());
        let interaction = SettingsInteraction::new()
            .with_dragging_enabled(drags_node)
            .with_node_selection_enabled(true)
            .with_edge_selection_enabled(true)
            .with_edge_clicking_enabled(true);
        let shown =
            self.view().with_navigations(&navigation).with_interactions(&interaction).show(&mut ui, &mut self.drawing);

        if shown.response.hovered() {
            *camera = zoomed;
        }
        for change in &shown.changes {
            if let GraphChange::Panned { new_pan, .. } = change {
                camera.pan = *new_pan;
            }
        }
        shown
    }

    fn view(&self) -> egui_graphs::GraphView<Layered, Layered> {
        egui_graphs::GraphView::new().with_id(Some(self.name.clone()))
    }

    /// The same shapes as the view's, without its handling of the pointer.
    fn paint_still(&self, ui: &Ui, camera: &Camera, response: Response) -> GraphViewResponse {
        let mut meta = self.transform(camera);
        meta.pan += camera.area.min.to_vec2();
        let style = SettingsStyle::new();
        let context =
            DrawContext { ctx: ui.ctx(), painter: ui.painter(), style: &style, is_directed: true, meta: &meta };

        let graph = self.drawing.g();
        let mut edges: Vec<_> = graph.edge_weights().collect();
        edges.sort_by_key(|edge| edge.selected());
        for edge in edges {
            let [start, end] = [edge.payload().from, edge.payload().to].map(|node| &graph[NodeIndex::new(node)]);
            ui.painter().extend(EdgeShape::from(edge.props().clone()).shapes(start, end, &context));
        }
        for node in graph.node_weights() {
            ui.painter().extend(NodeShape::from(node.props().clone()).shapes(&context));
        }
        GraphViewResponse { response, changes: Vec::new() }
    }
}

fn is_pointer_in_use(ui: &Ui) -> bool {
    let is_from_pointer = |event: &Event| {
        matches!(event, Event::PointerMoved(_) | Event::PointerButton { .. } | Event::PointerGone | Event::Touch { .. })
    };
    ui.input(|input| input.pointer.any_down() || input.zoom_delta() != 1.0 || input.events.iter().any(is_from_pointer))
}
