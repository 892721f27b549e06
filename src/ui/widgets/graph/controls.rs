//! What lies over the drawing and above it: the names of the nodes, the lists behind their chips, and the buttons.

use super::shapes::line_color;
use super::{GraphEvent, GraphView};
use crate::formats::picture;
use crate::graph::{Chip, NodeKey, PlacedEdge, PlacedNode};
use crate::text::{counted, join, thousands};
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{Named, check_box, follow_focus, icon_button, is_pressed, more_menu, open_by_arrow, weak};
use egui::accesskit::Action;
use egui::{Button, CursorIcon, Popup, Response, RichText, Sense, Ui, UiBuilder, WidgetInfo, WidgetType};
use egui_phosphor::regular as icon;

const ZOOM_LEVELS_PER_CLICK: f32 = 2.0;
const LIST_WIDTH: f32 = 320.0;
const LIST_HEIGHT: f32 = 280.0;

impl GraphView {
    /// For a toolbar that is laid out from the right.
    pub fn buttons(&mut self, ui: &mut Ui, view: &View) {
        ui.spacing_mut().item_spacing.x = 2.0;
        more_menu(ui, "Export the graph", |ui| self.menu_items(ui, view));

        if icon_button(ui, icon::CORNERS_OUT, "Fit (F)").clicked() || is_pressed(ui, egui::Key::F) {
            self.camera = Default::default();
            self.shows_all = false;
        }
        for (glyph, name, sign) in [(icon::PLUS, "Zoom the graph in", 1.0), (icon::MINUS, "Zoom the graph out", -1.0)] {
            if icon_button(ui, glyph, name).clicked() {
                self.camera.zoom_by_levels(sign * ZOOM_LEVELS_PER_CLICK);
                self.start_afresh();
            }
        }

        let elsewhere = &self.picture.elsewhere;
        if !elsewhere.is_empty() {
            let button = ui.button(RichText::new(format!("+{} more", thousands(elsewhere.len()))).small());
            let button = button.named("Other nodes").on_hover_text("Other roots or lit nodes, which do not fit");
            open_by_arrow(&button);
            self.chosen = self.list_behind(&button, || elsewhere.clone());
        }
    }

    fn menu_items(&mut self, ui: &mut Ui, view: &View) {
        let all = format!("Draw all {}", counted(self.graph.nodes.len(), "node"));
        if check_box(ui, &mut self.shows_all, all).on_hover_text("Drag or scroll to see those out of sight").changed() {
            self.start_afresh();
        }
        if ui.button("Save as SVG…").clicked() {
            view.save_text("graph", "svg", picture::svg(&self.picture));
        }
        if ui.button("Save as DOT…").clicked() {
            view.save_text("graph", "dot", picture::dot(&self.graph, &self.picture));
        }
    }

    pub(super) fn node_controls(&mut self, ui: &mut Ui) -> Option<GraphEvent> {
        let mut ui = ui.new_child(UiBuilder::new().id(self.canvas.id().with("controls")).max_rect(self.camera.area));
        ui.shrink_clip_rect(self.camera.area);

        let mut event = None;
        for placed in &self.picture.nodes {
            if self.camera.area.intersects(self.camera.on_screen(placed.bounds)) {
                event = self.name_node(&ui, placed).or(self.chip_buttons(&ui, placed)).or(event);
            }
        }
        for placed in &self.picture.edges {
            if let Some(edge) = self.name_edge(&ui, placed) {
                self.selected_edge = Some(edge);
                event = Some(GraphEvent::EdgeClicked(edge));
            }
        }
        event
    }

    /// The pointer's clicks pass through to egui_graphs. Those of a screen reader are taken here.
    fn name_node(&self, ui: &Ui, placed: &PlacedNode) -> Option<GraphEvent> {
        let node = &self.graph.nodes[placed.node];
        let response = ui.interact(self.camera.on_screen(placed.bounds), ui.id().with(&node.key), Sense::hover());
        let name = || format!("Node {}", node.title());
        response.widget_info(|| WidgetInfo::selected(WidgetType::Button, true, placed.is_open, name()));
        ui.ctx().accesskit_node_builder(response.id, |builder| {
            builder.set_description(join(node.lines.iter().skip(1).map(|(text, _)| text), "; "));
        });

        let is_whole = placed.lines.iter().map(|line| &line.text).eq(node.lines.iter().map(|(text, _)| text));
        if !is_whole && self.has_pointer_moved {
            response.clone().on_hover_ui(|ui| {
                for (text, style) in &node.lines {
                    ui.label(RichText::new(text).color(line_color(colors(ui), *style)));
                }
            });
        }
        is_activated(&response).then(|| GraphEvent::Clicked(node.key.clone()))
    }

    /// Returns its place in the graph's edges if a screen reader has chosen it.
    fn name_edge(&self, ui: &Ui, placed: &PlacedEdge) -> Option<usize> {
        let rect = self.camera.on_screen(placed.label.as_ref()?.bounds);
        let edge = &self.graph.edges[placed.edge];
        let response = ui.interact(rect, ui.id().with(placed.edge), Sense::hover()).on_hover_text(&edge.label);

        let is_selected = self.selected_edge == Some(placed.edge);
        response.widget_info(|| {
            WidgetInfo::selected(WidgetType::Button, true, is_selected, format!("Edge {}", edge.label))
        });
        is_activated(&response).then_some(placed.edge)
    }

    fn chip_buttons(&self, ui: &Ui, placed: &PlacedNode) -> Option<GraphEvent> {
        let node = &self.graph.nodes[placed.node];
        let button = |chip: &Chip, side: &str| {
            let response =
                ui.interact(self.camera.on_screen(chip.bounds), ui.id().with((&node.key, side)), Sense::CLICK);
            let name = || format!("{} {side} {}", chip.line.text, node.title());
            response.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, name()));
            response.on_hover_cursor(CursorIcon::PointingHand).on_hover_ui(|ui| _ = ui.label(name()))
        };

        let mut chosen = None;
        if let Some(chip) = &placed.above {
            chosen = self.list_behind(&button(chip, "above"), || self.picture.left_out_above(placed.node));
        }
        if let Some(chip) = &placed.below {
            let button = button(chip, "below");
            if node.hidden == 0 {
                chosen = chosen.or(self.list_behind(&button, || self.picture.left_out_below(placed.node)));
            } else if button.clicked() {
                return Some(GraphEvent::Toggled(node.key.clone()));
            }
        }
        chosen.map(GraphEvent::Clicked)
    }

    /// A menu of nodes that are left out. They are places in the graph's nodes.
    fn list_behind(&self, button: &Response, nodes: impl FnOnce() -> Vec<usize>) -> Option<NodeKey> {
        let mut chosen = None;
        Popup::menu(button).show(|ui| {
            ui.set_max_width(LIST_WIDTH);
            ui.spacing_mut().item_spacing.y = 1.0;
            egui::ScrollArea::vertical().max_height(LIST_HEIGHT).show(ui, |ui| {
                for node in nodes().into_iter().map(|node| &self.graph.nodes[node]) {
                    let detail = node.lines.get(1).map_or("", |(text, _)| text);
                    let row = Button::new((node.title(), weak(detail).small())).truncate();
                    if ui.add(row).named(format!("Go to {}", node.title())).clicked() {
                        chosen = Some(node.key.clone());
                    }
                }
                follow_focus(ui);
            });
        });
        chosen
    }
}

fn is_activated(control: &Response) -> bool {
    control.ctx.accesskit_node_builder(control.id, |builder| builder.add_action(Action::Click));
    control.ctx.input(|input| input.has_accesskit_action_request(control.id, Action::Click))
}
