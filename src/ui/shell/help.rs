//! The list of shortcuts, and About.

use crate::ui::dialogs::{body, buttons};
use crate::ui::view::{Command, Descriptor, Form, KeyHelp, Menu, View};
use crate::ui::widgets::{bold, column, section, weak};
use egui::Ui;

pub struct Shortcuts {
    /// The workspace that was open, whose own keys come first.
    pub workspace: &'static Descriptor,
    pub commands: Vec<Command>,
}

const EVERYWHERE: [KeyHelp; 5] = [
    KeyHelp {
        keys: "Tab",
        label: "Next control",
        help: "Enter or Space presses it. Esc leaves it, and frees the letter keys",
    },
    KeyHelp { keys: "↑ ↓", label: "In a list or a menu", help: "Move through it. Enter chooses" },
    KeyHelp { keys: "Enter, Delete", label: "On a chip", help: "Follow it, or remove it" },
    KeyHelp { keys: "PgUp, PgDn", label: "Scroll", help: "Move the page, or this list" },
    KeyHelp { keys: "Esc", label: "Close", help: "Leave a dialog, a menu or a field" },
];

fn line(ui: &mut Ui, keys: &str, label: &str, help: &str) {
    ui.horizontal_top(|ui| {
        column(ui, 116.0, |ui| ui.label(bold(keys)));
        column(ui, 160.0, |ui| ui.label(label));
        column(ui, ui.available_width(), |ui| ui.label(weak(help)));
    });
}

fn show_keys(ui: &mut Ui, title: &str, keys: &[KeyHelp]) {
    section(ui, title);
    for key in keys {
        line(ui, key.keys, key.label, key.help);
    }
}

impl Shortcuts {
    fn menus(&self) -> [Menu; 6] {
        if self.workspace.takes_verdicts {
            [Menu::Review, Menu::View, Menu::Edit, Menu::File, Menu::Import, Menu::Sense]
        } else {
            [Menu::View, Menu::Edit, Menu::Sense, Menu::File, Menu::Import, Menu::Review]
        }
    }

    fn show_menu(&self, ui: &mut Ui, menu: Menu) {
        section(ui, menu.name());
        for command in &self.commands {
            if command.menu() == menu && !command.shortcuts().is_empty() {
                line(ui, &command.shortcut_text(ui.ctx()), command.label(), command.help());
            }
        }
    }
}

impl Form for Shortcuts {
    fn title(&self) -> String {
        "Keyboard shortcuts".into()
    }

    fn width(&self) -> f32 {
        820.0
    }

    fn show(&mut self, ui: &mut Ui, _: &View) -> bool {
        body(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            if !self.workspace.keys.is_empty() {
                show_keys(ui, &format!("In {}", self.workspace.name), self.workspace.keys);
            }
            show_keys(ui, "Everywhere", &EVERYWHERE);
            for menu in self.menus() {
                self.show_menu(ui, menu);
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
            "The built-in samples are model-written. They are there to try the editor on, and are no reference for any language.",
        );
        buttons(ui, &["Close"], true).is_some()
    }
}
