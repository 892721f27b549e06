//! What surrounds a workspace: the menu bar, the rail and the status bar.

use super::commands::{Command, Menu};
use super::editor::Editor;
use super::files::{FileAction, Leave};
use super::navigation::{Place, Workspace};
use super::theme::{self, colors};
use super::view::{Action, View};
use super::widgets::{Named, icon_button, right_aligned, weak};
use crate::text::{counted, thousands};
use egui::{Button, Panel, RichText, Ui, vec2};
use egui_phosphor::regular as icon;
use std::time::{Duration, Instant};

/// Below this width the rail shows icons only.
const ROOMY: f32 = 1100.0;

/// A line in the status bar that goes away by itself.
pub struct Notice {
    text: String,
    is_refusal: bool,
    until: Instant,
}

impl Notice {
    pub fn new(text: String, is_refusal: bool) -> Self {
        Self { text, is_refusal, until: Instant::now() + Duration::from_secs(if is_refusal { 12 } else { 6 }) }
    }
}

pub fn show(ui: &mut Ui, editor: &Editor, view: &View) {
    let is_roomy = ui.available_width() >= ROOMY;
    Panel::top("menus").frame(theme::bar(ui)).show(ui, |ui| menu_bar(ui, editor, view));
    Panel::bottom("status")
        .frame(theme::bar(ui).inner_margin(egui::Margin::symmetric(12, 1)))
        .show(ui, |ui| status_bar(ui, editor, view));
    let rail = Panel::left("rail").frame(theme::bar(ui).inner_margin(8)).resizable(false);
    rail.exact_size(if is_roomy { 138.0 } else { 54.0 }).show(ui, |ui| {
        for workspace in Workspace::ALL {
            let glyph = RichText::new(workspace.icon()).size(18.0);
            let is_current = editor.workspaces.current == workspace;
            let button = if is_roomy {
                Button::selectable(is_current, (glyph, workspace.name())).gap(8.0)
            } else {
                Button::selectable(is_current, glyph)
            };
            let response = ui
                .add(button.min_size(vec2(ui.available_width(), 34.0)))
                .named(format!("{} workspace", workspace.name()));
            if (if is_roomy { response } else { response.on_hover_text(workspace.name()) }).clicked() {
                view.go(Place::Workspace(workspace));
            }
        }
    });
}

fn menu_bar(ui: &mut Ui, editor: &Editor, view: &View) {
    egui::MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 2.0;
        for menu in Menu::ALL {
            // The File menu is taller than a small window.
            let scroll = egui::ScrollArea::vertical().max_height(ui.ctx().content_rect().height() - 60.0);
            let scroll = scroll.min_scrolled_height(ui.ctx().content_rect().height() - 60.0);
            ui.menu_button(menu.name(), |ui| scroll.show(ui, |ui| menu_items(ui, menu, editor, view)))
                .response
                .named(format!("{} menu", menu.name()));
        }
        ui.add_space(12.0);
        for (command, glyph) in [(Command::Back, icon::ARROW_LEFT), (Command::Forward, icon::ARROW_RIGHT)] {
            if ui.add_enabled_ui(editor.can_run(command), |ui| icon_button(ui, glyph, command.label())).inner.clicked()
            {
                view.run(command);
            }
        }
        ui.add_space(12.0);
        let search = Button::new(weak(format!("{}  Search or command", icon::MAGNIFYING_GLASS)))
            .shortcut_text(Command::Palette.shortcut_text(ui.ctx()))
            .fill(colors(ui).canvas)
            .min_size(vec2(250.0, 26.0));
        if ui.add(search).named("Search or command").clicked() {
            view.run(Command::Palette);
        }
        right_aligned(ui, |ui| {
            if editor.document.is_modified() {
                ui.label(RichText::new(" ● unsaved").small().color(colors(ui).warning));
            }
            let name = ui.add(egui::Label::new(editor.document_name()).truncate());
            if let Some(file) = editor.document.file() {
                name.on_hover_text(file.path.display().to_string());
            }
        });
    });
}

fn menu_items(ui: &mut Ui, menu: Menu, editor: &Editor, view: &View) {
    ui.set_min_width(250.0);
    ui.spacing_mut().item_spacing.y = 1.0;
    for command in menu.commands() {
        if command.starts_group() {
            ui.separator();
        }
        let label = match (command, editor.document.undo_name(), editor.document.redo_name()) {
            (Command::Undo, Some(name), _) | (Command::Redo, _, Some(name)) => format!("{} “{name}”", command.label()),
            _ => command.label().to_owned(),
        };
        let button = Button::new(label).shortcut_text(command.shortcut_text(ui.ctx()));
        if ui
            .add_enabled(editor.can_run(command), button)
            .named(command.label())
            .on_hover_text(command.help())
            .clicked()
        {
            view.run(command);
        }
        if command == Command::Open && !editor.preferences.recent.is_empty() {
            ui.menu_button("Open recent", |ui| {
                for path in &editor.preferences.recent {
                    if ui.add(Button::new(path.display().to_string()).wrap_mode(egui::TextWrapMode::Extend)).clicked() {
                        view.act(Action::File(FileAction::Leave(Leave::Open(path.clone()))));
                    }
                }
            });
        }
    }
}

fn status_bar(ui: &mut Ui, editor: &Editor, view: &View) {
    ui.horizontal(|ui| {
        ui.style_mut().override_text_style = Some(egui::TextStyle::Small);
        right_aligned(ui, |ui| {
            let who = Button::new(weak(format!("{} {}", icon::USER, view.annotator))).frame(false);
            if ui.add(who).on_hover_text("Your verdicts carry this name. Click to change it.").clicked() {
                view.run(Command::Settings);
            }
            let scores = view.document.scores();
            if editor.files.is_writing() {
                ui.label(weak("Writing…"));
            } else if scores.is_current() {
                ui.label(weak("Scores up to date"));
            } else {
                ui.label(weak(format!("Scoring… {:.0}%", 100.0 * scores.progress())));
                ui.ctx().request_repaint_after_secs(0.1);
            }
            ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                let text = status_text(ui, editor, view);
                ui.add(egui::Label::new(text).truncate());
            });
        });
    });
}

fn status_text(ui: &Ui, editor: &Editor, view: &View) -> RichText {
    if let Some(notice) = &editor.notice
        && let Some(left) = notice.until.checked_duration_since(Instant::now())
    {
        ui.ctx().request_repaint_after(left);
        return match notice.is_refusal {
            true => RichText::new(format!("{} {}", icon::WARNING, notice.text)).color(colors(ui).bad),
            false => RichText::new(&notice.text),
        };
    }
    let mut parts = vec![counted(view.lexicon.frame_count(), "frame")];
    if let Some(board) = view.board() {
        parts.push(format!("{} folded", thousands(board.savings.folded)));
        parts.push(format!("{} to review", counted(board.likely, "likely candidate")));
        parts.push(format!("{:.1}% smaller than flat", 100.0 * board.savings.share_saved()));
    }
    weak(parts.join("  ·  "))
}
