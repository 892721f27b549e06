//! The tabs, which stand in the graph's toolbar: three for the stored lattice, and two for the computed ones.

use super::Tab;
use crate::concept_analysis::Basis;
use crate::ui::view::{Command, Tabs, View};
use crate::ui::widgets::choice;
use egui::Ui;

const STORED: [Tab; 3] = [Tab::Concepts, Tab::Word, Tab::Gaps];
const COMPUTED: [Tab; 2] = [Tab::ByFrames, Tab::ByAlternations];
/// In less room than this, the tabs go into a menu.
const ROOM_FOR_ALL: f32 = 380.0;
const MENU_WIDTH: f32 = 150.0;

impl Tab {
    /// `None` for the tabs of the stored lattice.
    pub fn basis(self) -> Option<Basis> {
        match self {
            Self::ByFrames => Some(Basis::Frames),
            Self::ByAlternations => Some(Basis::Types),
            Self::Concepts | Self::Word | Self::Gaps => None,
        }
    }

    pub fn show_switch(&mut self, ui: &mut Ui, view: &View) {
        let has_stored = !view.lexicon.lattice().concepts.classes.is_empty();
        let tabs = STORED.into_iter().filter(|_| has_stored).chain(COMPUTED);
        let name = |tab: &Self| tab.names()[tab.position().0].to_owned();

        if ui.available_width() < ROOM_FOR_ALL {
            *self = choice(ui, "Tab of the lattice", MENU_WIDTH, self, tabs, name).unwrap_or(*self);
            return;
        }
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            ui.spacing_mut().button_padding.x = 6.0;
            for tab in tabs {
                ui.selectable_value(self, tab, name(&tab));
            }
        });
        if !has_stored && ui.button("Add a domain").on_hover_text("Start a lattice of your own concepts").clicked() {
            view.run(Command::NewRoot);
        }
    }
}
