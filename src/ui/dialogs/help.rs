//! The list of shortcuts, and About.

use super::{Form, body, buttons};
use crate::ui::commands::Menu;
use crate::ui::view::View;
use crate::ui::widgets::{bold, column, section, truncated, weak};
use egui::Ui;

pub struct Shortcuts;

impl Form for Shortcuts {
    fn title(&self) -> String {
        "Keyboard shortcuts".into()
    }

    fn width(&self) -> f32 {
        760.0
    }

    fn show(&mut self, ui: &mut Ui, _: &View) -> bool {
        body(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            for menu in [Menu::Review, Menu::Edit, Menu::View, Menu::File] {
                section(ui, menu.name());
                for command in menu.commands().filter(|command| !command.shortcuts().is_empty()) {
                    ui.horizontal_top(|ui| {
                        column(ui, 110.0, |ui| ui.label(bold(command.shortcut_text(ui.ctx()))));
                        column(ui, 160.0, |ui| ui.label(command.label()));
                        truncated(ui, weak(command.help()));
                    });
                }
            }
        });
        buttons(ui, &["Close"], true).is_some()
    }
}

pub struct About;

impl Form for About {
    fn title(&self) -> String {
        format!("Framewright {}", env!("CARGO_PKG_VERSION"))
    }

    fn show(&mut self, ui: &mut Ui, _: &View) -> bool {
        ui.label("An editor for verb valency lexicons, free under the MIT or the Apache 2.0 licence.");
        ui.label("It joins the methods of Baldwin & Bond (alternations), Palmer & Wu (translation), Tanaka (case-frame trees), Nomura & Muraki (frame codes) and Muraki, Kamei & Doi (frame selection).");
        ui.label(
            "The built-in sample is model-written. It is there to try the editor on, and is no reference for any language.",
        );
        buttons(ui, &["Close"], true).is_some()
    }
}
