//! The column of buttons that lead to the workspaces.

use crate::ui::view::{Descriptor, Place, View};
use crate::ui::widgets::{Named, theme};
use crate::ui::workspaces::Workspaces;
use egui::{Button, Panel, Response, RichText, Ui, vec2};

/// In a narrower window the rail shows icons only.
const LEAST_WINDOW_WIDTH_FOR_NAMES: f32 = 1100.0;
const WIDTH_WITH_NAMES: f32 = 138.0;
const WIDTH_WITH_ICONS: f32 = 54.0;
const BUTTON_HEIGHT: f32 = 34.0;

#[derive(Clone, Copy)]
enum Style {
    Names,
    Icons,
}

pub fn show(ui: &mut Ui, workspaces: &Workspaces, view: &View) {
    let style = if ui.available_width() >= LEAST_WINDOW_WIDTH_FOR_NAMES { Style::Names } else { Style::Icons };
    let width = match style {
        Style::Names => WIDTH_WITH_NAMES,
        Style::Icons => WIDTH_WITH_ICONS,
    };

    let panel = Panel::left("rail").frame(theme::bar(ui).inner_margin(8)).resizable(false).exact_size(width);
    panel.show(ui, |ui| {
        for workspace in workspaces.descriptors() {
            let is_current = workspace.id == workspaces.current_id();
            if workspace_button(ui, workspace, is_current, style).clicked() {
                view.go(Place::Workspace(workspace.id));
            }
        }
    });
}

fn workspace_button(ui: &mut Ui, workspace: &Descriptor, is_current: bool, style: Style) -> Response {
    let icon = RichText::new(workspace.icon).size(18.0);
    let size = vec2(ui.available_width(), BUTTON_HEIGHT);
    let name = format!("{} workspace", workspace.name);
    match style {
        Style::Names => {
            ui.add(Button::selectable(is_current, (icon, workspace.name)).gap(8.0).min_size(size)).named(name)
        }
        Style::Icons => {
            ui.add(Button::selectable(is_current, icon).min_size(size)).named(name).on_hover_text(workspace.name)
        }
    }
}
