//! What the pointer and the arrow keys do in a graph.

use super::{GraphEvent, GraphView, MenuTarget};
use crate::graph::{Direction, NodeKey};
use crate::lexicon::Step;
use crate::ui::widgets::focus::is_nothing_focused;
use crate::ui::widgets::keys::consume_presses;
use egui::{EventFilter, Key, Pos2, Response, Ui, Vec2};
use egui_graphs::{GraphChange, GraphViewResponse};

const ARROWS: [(Key, Direction); 4] = [
    (Key::ArrowLeft, Direction::ToParent),
    (Key::ArrowRight, Direction::ToChild),
    (Key::ArrowUp, Direction::InColumn(Step::Up)),
    (Key::ArrowDown, Direction::InColumn(Step::Down)),
];

impl GraphView {
    /// Where ← or → leads, while no control has the keyboard. ↑ and ↓ are then commands, for [`Self::step`].
    pub fn walk(&self, ui: &Ui) -> Option<NodeKey> {
        let is_claimed = egui::Popup::is_any_open(ui.ctx()) || ui.memory(|memory| memory.top_modal_layer().is_some());
        if is_claimed || !is_nothing_focused(ui) { None } else { self.follow_arrows(ui) }
    }

    /// Tab reaches the graph too, and it then keeps all four arrows.
    pub(super) fn walk_with_focus(&self, ui: &Ui, graph: &Response) -> Option<NodeKey> {
        if !graph.has_focus() {
            return None;
        }

        let arrows = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..Default::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(graph.id, arrows));
        self.follow_arrows(ui)
    }

    fn follow_arrows(&self, ui: &Ui) -> Option<NodeKey> {
        let (_, direction) = ARROWS.into_iter().find(|&(key, _)| consume_presses(ui, key) > 0)?;
        self.neighbour(direction)
    }

    /// egui_graphs would pick up any node that a drag passes over, so it may drag only after a press on one.
    pub(super) fn take_hold(&mut self, ui: &Ui) {
        if let Some(origin) = ui.input(|input| input.pointer.press_origin().filter(|_| input.pointer.primary_pressed()))
        {
            self.held = self.node_at(origin).filter(|_| self.is_editable);
        }
    }

    pub(super) fn read_pointer(&mut self, ui: &Ui, shown: &GraphViewResponse) -> Option<GraphEvent> {
        let pointer = ui.ctx().pointer_interact_pos();
        self.has_pointer_moved |= ui.input(|input| input.pointer.delta() != Vec2::ZERO);
        let mut event = None;
        if shown.response.clicked() {
            self.selected_edge = None;
        }
        for change in &shown.changes {
            event = self.event_of(ui, change, pointer).or(event);
        }
        if !ui.input(|input| input.pointer.primary_down()) {
            self.held = None;
        }

        if let Some(pointer) = pointer.filter(|_| shown.response.secondary_clicked()) {
            event = self.aim_menu(pointer);
        }

        let scroll =
            if shown.response.contains_pointer() { ui.input(|input| input.smooth_scroll_delta) } else { Vec2::ZERO };
        if scroll != Vec2::ZERO || shown.response.dragged() {
            self.camera.pan += scroll;
            self.camera.keep_in_sight(self.picture.extent());
            ui.ctx().request_repaint();
        }
        event
    }

    fn event_of(&mut self, ui: &Ui, change: &GraphChange, pointer: Option<Pos2>) -> Option<GraphEvent> {
        let key_of = |placed: usize| self.key_of(self.picture.nodes[placed].node);
        match change {
            GraphChange::NodeClicked { node } => Some(GraphEvent::Clicked(key_of(node.index()))),
            GraphChange::NodeDoubleClicked { node } if self.is_editable => {
                Some(GraphEvent::Renaming(key_of(node.index())))
            }
            GraphChange::NodeDoubleClicked { node } => Some(GraphEvent::Toggled(key_of(node.index()))),
            GraphChange::EdgeClicked { edge } => {
                self.selected_edge = Some(self.picture.edges[edge.index()].edge);
                self.selected_edge.map(GraphEvent::EdgeClicked)
            }
            // Escape ends a drag too, with the button still down.
            GraphChange::NodeDragEnded { .. } if ui.input(|input| input.pointer.primary_released()) => {
                let (node, onto) = (self.held.clone()?, self.node_at(pointer?)?);
                (node != onto).then_some(GraphEvent::Dropped { node, onto })
            }
            _ => None,
        }
    }

    /// A right click opens the node or selects the edge that its menu is about.
    fn aim_menu(&mut self, pointer: Pos2) -> Option<GraphEvent> {
        self.selected_edge = None;
        self.menu_target = MenuTarget::Background;
        if let Some(node) = self.node_at(pointer) {
            self.menu_target = MenuTarget::Node;
            return Some(GraphEvent::Clicked(node));
        }

        let edge = self.picture.edges[self.canvas.edge_at(&self.camera, pointer)?.index()].edge;
        self.menu_target = MenuTarget::Edge;
        self.selected_edge = Some(edge);
        Some(GraphEvent::EdgeClicked(edge))
    }
}
