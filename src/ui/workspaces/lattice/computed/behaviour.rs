//! A frame's markers or an alternation type, in the colours of the markers.

use crate::concept_analysis::{Behaviour, BehaviourKind};
use crate::ui::view::View;
use crate::ui::widgets::{marker_chip, type_line, weak};
use egui::Ui;

pub fn show(ui: &mut Ui, view: &View, behaviour: &Behaviour) {
    match &behaviour.kind {
        BehaviourKind::Frame(slots) => ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = egui::vec2(4.0, 0.0);
            for markers in slots {
                marker_chip(ui, markers, view.language()).show(ui);
            }
            if slots.is_empty() {
                ui.label(weak(behaviour.title.as_str()));
            }
        }),
        BehaviourKind::Type(patterns) => ui.vertical(|ui| {
            for pattern in patterns {
                ui.horizontal(|ui| type_line(ui, view, pattern, 14.0));
            }
        }),
    };
}
