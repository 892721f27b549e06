//! The list of shortcuts, and About.

use super::{Form, body, buttons};
use crate::ui::commands::Menu;
use crate::ui::navigation::Workspace;
use crate::ui::view::View;
use crate::ui::widgets::{bold, column, section, weak};
use egui::Ui;

/// With the workspace that was open, whose own keys come first.
pub struct Shortcuts(pub Workspace);

const EVERYWHERE: [(&str, &str, &str); 5] = [
    ("Tab", "Next control", "Enter or Space presses it. Esc leaves it, and frees the letter keys"),
    ("↑ ↓", "In a list or a menu", "Move through it. Enter chooses"),
    ("Enter, Delete", "On a chip", "Follow it, or remove it"),
    ("PgUp, PgDn", "Scroll", "Move the page, or this list"),
    ("Esc", "Close", "Leave a dialog, a menu or a field"),
];

const GRAPH: [(&str, &str, &str); 3] = [
    ("← →", "Close, open", "Fold and unfold the open branch"),
    ("F", "Fit", "Show the whole graph"),
    ("P, R", "Prune, relabel", "Correct the open node. After R, ↓ opens the list of classes"),
];

/// The keys that mean something in one workspace only.
fn own_keys(workspace: Workspace) -> &'static [(&'static str, &'static str, &'static str)] {
    match workspace {
        Workspace::Review => {
            &[("1 to 9", "After X", "Name the base slot of the marked slot. F swaps the frames, and Enter accepts")]
        }
        Workspace::Thesaurus | Workspace::Lattice => &GRAPH[..2],
        Workspace::Trees => &GRAPH,
        Workspace::Problems => &[("1 to 9", "Repair", "Make the repair with this number")],
        _ => &[],
    }
}

fn line(ui: &mut Ui, (keys, label, help): (&str, &str, &str)) {
    ui.horizontal_top(|ui| {
        column(ui, 116.0, |ui| ui.label(bold(keys)));
        column(ui, 160.0, |ui| ui.label(label));
        column(ui, ui.available_width(), |ui| ui.label(weak(help)));
    });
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
            (!own_keys(self.0).is_empty()).then(|| section(ui, &format!("In {}", self.0.name())));
            own_keys(self.0).iter().for_each(|&keys| line(ui, keys));
            section(ui, "Everywhere");
            EVERYWHERE.into_iter().for_each(|keys| line(ui, keys));
            let mut menus = [Menu::View, Menu::Edit, Menu::File, Menu::Review];
            menus.rotate_right(usize::from(matches!(
                self.0,
                Workspace::Review | Workspace::Trees | Workspace::Evaluate
            )));
            for menu in menus {
                section(ui, menu.name());
                for command in menu.commands().filter(|command| !command.shortcuts().is_empty()) {
                    line(ui, (&command.shortcut_text(ui.ctx()), command.label(), command.help()));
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
