//! The one widget that draws a graph. It shows as much as can be read around the open node, and counts the rest.

mod camera;
mod canvas;
mod controls;
mod input;
mod panels;
mod shapes;

pub use panels::{Side, SidePanels};

use crate::graph::{Direction, EdgeKind, Graph, NodeKey, Picture, Places, Request};
use crate::lexicon::Step;
use camera::Camera;
use canvas::Canvas;
use egui::{Pos2, Rect, Response, Ui, WidgetInfo, WidgetType};
use shapes::Fonts;

pub enum GraphEvent {
    /// By the pointer, by a key, or in the list behind a chip.
    Clicked(NodeKey),
    /// By the chip for its children that are not in the graph, or by a double click if the graph is not editable.
    Toggled(NodeKey),
    /// By a double click in a graph that is editable.
    Renaming(NodeKey),
    /// A place in the graph's edges. It is now the selected one.
    EdgeClicked(usize),
    Dropped {
        node: NodeKey,
        onto: NodeKey,
    },
}

/// What a context menu was opened on. A node is open by then, and an edge is selected.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum MenuTarget {
    Node,
    Edge,
    #[default]
    Background,
}

#[derive(Default)]
pub struct GraphView {
    /// Whether nodes can be dragged onto one another.
    pub is_editable: bool,
    graph: Graph,
    picture: Picture,
    /// Of the picture's nodes, by their keys, which outlast the graph.
    places: Places,
    canvas: Canvas,
    camera: Camera,
    /// The picture is for this graph, this open node and this camera.
    is_fitted: bool,
    shows_all: bool,
    open: Option<NodeKey>,
    came_from: Option<NodeKey>,
    selected_edge: Option<usize>,
    /// The node that the pointer went down on, until it is let go.
    held: Option<NodeKey>,
    menu_target: MenuTarget,
    /// Until it has, a pointer that was left over the graph brings up no tooltips.
    has_pointer_moved: bool,
    /// From a control outside the graph. It is reported with the next drawing.
    chosen: Option<NodeKey>,
    /// Of the last drawing.
    response: Option<Response>,
}

impl GraphView {
    pub fn set(&mut self, graph: Graph, open: Option<&NodeKey>) {
        self.set_open(open);
        if graph == self.graph {
            return;
        }

        // The selection stays with the edge that joins the same nodes.
        self.selected_edge = self.selected_edge.and_then(|place| {
            let old = &self.graph.edges[place];
            let [from, to] = [old.from, old.to].map(|node| graph.place_of_key(&self.graph.nodes[node].key));
            graph
                .edges
                .iter()
                .position(|edge| Some(edge.from) == from && Some(edge.to) == to && edge.label == old.label)
        });
        self.graph = graph;
        self.picture = Picture::default();
        self.is_fitted = false;
    }

    fn set_open(&mut self, open: Option<&NodeKey>) {
        if open.is_some() && open != self.open.as_ref() {
            self.came_from = std::mem::replace(&mut self.open, open.cloned());
            self.is_fitted = false;
        }
    }

    /// A place in the graph's edges.
    pub fn selected_edge(&self) -> Option<usize> {
        self.selected_edge
    }

    pub fn select_edge(&mut self, edge: Option<usize>) {
        self.selected_edge = edge.filter(|&edge| edge < self.graph.edges.len());
    }

    /// The parent and the child that the selected edge joins.
    pub fn selected_link(&self) -> Option<[&NodeKey; 2]> {
        let edge = &self.graph.edges[self.selected_edge?];
        (edge.kind != EdgeKind::Sense).then(|| [edge.from, edge.to].map(|node| &self.graph.nodes[node].key))
    }

    /// The node above or below the open one.
    pub fn step(&self, step: Step) -> Option<NodeKey> {
        self.neighbour(Direction::InColumn(step))
    }

    fn neighbour(&self, direction: Direction) -> Option<NodeKey> {
        let came_from = self.came_from.as_ref().and_then(|key| self.graph.place_of_key(key));
        Some(self.key_of(self.picture.neighbour(direction, came_from)?))
    }

    /// `node` is a place in the graph's nodes.
    fn key_of(&self, node: usize) -> NodeKey {
        self.graph.nodes[node].key.clone()
    }

    /// Where the node is on screen.
    pub fn rect_of(&self, key: &NodeKey) -> Option<Rect> {
        Some(self.camera.on_screen(*self.places.get(key)?))
    }

    pub fn node_at(&self, position: Pos2) -> Option<NodeKey> {
        let placed = self.picture.nodes.get(self.canvas.node_at(&self.camera, position)?.index())?;
        Some(self.key_of(placed.node))
    }

    /// The node that is being dragged.
    pub fn carried(&self) -> Option<&NodeKey> {
        self.held.as_ref().filter(|_| self.response.as_ref().is_some_and(Response::dragged))
    }

    pub fn has_focus(&self) -> bool {
        self.response.as_ref().is_some_and(Response::has_focus)
    }

    /// Call it after [`Self::show`].
    pub fn context_menu(&self, items: impl FnOnce(&mut Ui, MenuTarget)) {
        if let Some(response) = &self.response {
            response.context_menu(|ui| items(ui, self.menu_target));
        }
    }

    /// Fills the rest of `ui`.
    pub fn show(&mut self, ui: &mut Ui, open: Option<NodeKey>) -> Option<GraphEvent> {
        let area = ui.available_rect_before_wrap();
        if area != self.camera.area {
            self.camera.area = area;
            self.start_afresh();
        }
        self.set_open(open.as_ref());
        if !self.is_fitted {
            self.fit(ui);
        }

        self.take_hold(ui);
        self.canvas.select(self.selected_edge);
        let shown = self.canvas.show(ui, &mut self.camera, self.held.is_some());
        shown.response.widget_info(|| WidgetInfo::labeled(WidgetType::Other, true, "Graph"));
        ui.advance_cursor_after_rect(area);

        let by_pointer = self.read_pointer(ui, &shown);
        let by_key = self.walk_with_focus(ui, &shown.response).map(GraphEvent::Clicked);
        let by_control = self.node_controls(ui);
        self.response = Some(shown.response);
        by_pointer.or(by_key).or(by_control).or(self.chosen.take().map(GraphEvent::Clicked))
    }

    /// The next picture owes nothing to this one.
    fn start_afresh(&mut self) {
        self.places.clear();
        self.is_fitted = false;
    }

    fn fit(&mut self, ui: &mut Ui) {
        let open_before = self.open.as_ref().and_then(|open| self.rect_of(open));
        let home = self.camera.at_home();
        let mut before = std::mem::take(&mut self.places);
        before.retain(|_, _| !self.shows_all);
        for bounds in before.values_mut() {
            *bounds = home.in_picture(self.camera.on_screen(*bounds));
        }

        let open = self.open.as_ref().and_then(|key| self.graph.place_of_key(key)).unwrap_or(0);
        let request = Request { open, room: home.room(), before: &before, shows_all: self.shows_all };
        self.picture = Picture::new(&self.graph, &request, &Fonts(ui.ctx()));
        self.places = self.picture.places(&self.graph);
        self.canvas.set(ui, &self.picture);
        self.camera = home;
        self.is_fitted = true;
        self.has_pointer_moved = false;

        // A picture that is larger than its room is moved under the open node.
        let extent = self.picture.extent();
        let is_too_large = extent.right() > request.room.width || extent.bottom() > request.room.height;
        if is_too_large && let Some(open) = self.picture.open() {
            self.camera.pan += open_before.unwrap_or(home.area).center() - home.on_screen(open.bounds).center();
            self.camera.reveal(open.bounds);
        }
    }
}
