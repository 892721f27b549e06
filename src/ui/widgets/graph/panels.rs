//! The list to the left of a graph and the details to its right, which can be put away.

use crate::ui::widgets::{Named, theme};
use egui::{Button, Panel, RichText, Ui};
use egui_phosphor::regular as icon;

const LIST_WIDTH: f32 = 260.0;
const DETAILS_WIDTH: f32 = 304.0;
/// A panel opens unasked only if it leaves the graph this much, and half of the window.
const COMFORTABLE_WIDTH: f32 = 600.0;
/// Two panels are open together only if they leave the graph this much.
const LEAST_WIDTH: f32 = 400.0;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Side {
    List,
    #[default]
    Details,
}

impl Side {
    fn other(self) -> Self {
        if self == Self::List { Self::Details } else { Self::List }
    }

    fn width(self) -> f32 {
        if self == Self::List { LIST_WIDTH } else { DETAILS_WIDTH }
    }
}

#[derive(Default)]
pub struct SidePanels {
    /// For each [`Side`], whether the user wants it. With `None` the room decides.
    wishes: [Option<bool>; 2],
    /// The last to be asked for. It stays when there is room for only one.
    foremost: Side,
    shown: [bool; 2],
}

impl SidePanels {
    /// The list is open from the start, and stays when the details open if there is room for both.
    pub fn with_list() -> Self {
        Self { wishes: [Some(true), None], foremost: Side::List, ..Self::default() }
    }

    /// Decides which panels are shown in this frame. Call it while `ui` still has all the workspace's room.
    pub fn fit(&mut self, ui: &Ui) {
        let comfortable = COMFORTABLE_WIDTH.max(ui.ctx().content_rect().width() / 2.0);
        let mut graph_width = ui.available_width();

        for side in [self.foremost, self.foremost.other()] {
            let rest = graph_width - side.width();
            self.shown[side as usize] = match self.wishes[side as usize] {
                Some(is_wanted) => is_wanted && (side == self.foremost || rest >= LEAST_WIDTH),
                None => rest > comfortable,
            };
            if self.shows(side) {
                graph_width = rest;
            }
        }
    }

    pub fn shows(&self, side: Side) -> bool {
        self.shown[side as usize]
    }

    pub fn open(&mut self, side: Side) {
        self.wishes[side as usize] = Some(true);
        self.foremost = side;
    }

    pub fn toggle(&mut self, side: Side) {
        if self.shows(side) {
            // The room is for the graph, and not for the other panel.
            self.wishes = self.shown.map(Some);
            self.wishes[side as usize] = Some(false);
        } else {
            self.open(side);
        }
    }

    /// `None` while it is put away.
    pub fn list(&self, ui: &Ui, id: &'static str) -> Option<Panel> {
        self.shows(Side::List).then(|| theme::side_list(ui, id, LIST_WIDTH))
    }

    /// `None` while it is put away.
    pub fn details(&self, ui: &Ui, id: impl egui::AsId) -> Option<Panel> {
        self.shows(Side::Details).then(|| theme::side_details(ui, id).default_size(DETAILS_WIDTH))
    }

    /// For that end of the toolbar.
    pub fn button(&mut self, ui: &mut Ui, side: Side) {
        let (glyph, name) = match side {
            Side::List => (icon::SIDEBAR_SIMPLE, "List (F7)"),
            Side::Details => (icon::INFO, "Details (F8)"),
        };
        let button = ui.scope(|ui| {
            ui.spacing_mut().button_padding = egui::vec2(5.0, 0.0);
            ui.add(Button::selectable(self.shows(side), RichText::new(glyph).size(16.0)))
        });
        if button.inner.named(name).on_hover_text(name).clicked() {
            self.toggle(side);
            ui.ctx().request_repaint();
        }
    }
}
