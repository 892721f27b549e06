//! What surrounds a workspace: the menu bar, the rail and the status bar.

use super::Editor;
use crate::alternation::Scope;
use crate::text::{counted, thousands};
use crate::ui::view::{Action, Command, FileAction, Leave, Menu, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, bold, follow_focus, icon_button, open_by_arrow, right_aligned, weak};
use egui::{Button, Key, Panel, Popup, RichText, Ui, vec2};
use egui_phosphor::regular as icon;
use std::time::{Duration, Instant};

/// Below this width the rail shows icons only.
const ROOMY: f32 = 1100.0;

/// The dialog of Open lists more.
const RECENT_IN_MENU: usize = 3;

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
    drop_target(ui);
    Panel::top("menus").frame(theme::bar(ui)).show(ui, |ui| menu_bar(ui, editor, view));
    Panel::bottom("status")
        .frame(theme::bar(ui).inner_margin(egui::Margin::symmetric(12, 1)))
        .show(ui, |ui| status_bar(ui, editor, view));
    let rail = Panel::left("rail").frame(theme::bar(ui).inner_margin(8)).resizable(false);
    rail.exact_size(if is_roomy { 138.0 } else { 54.0 }).show(ui, |ui| {
        for workspace in editor.workspaces.descriptors() {
            let glyph = RichText::new(workspace.icon).size(18.0);
            let is_current = editor.workspaces.current_id() == workspace.id;
            let button = if is_roomy {
                Button::selectable(is_current, (glyph, workspace.name)).gap(8.0)
            } else {
                Button::selectable(is_current, glyph)
            };
            let response = ui
                .add(button.min_size(vec2(ui.available_width(), 34.0)))
                .named(format!("{} workspace", workspace.name));
            if (if is_roomy { response } else { response.on_hover_text(workspace.name) }).clicked() {
                view.go(Place::Workspace(workspace.id));
            }
        }
    });
}

/// Says that a file which is dragged over the window can be let go.
fn drop_target(ui: &Ui) {
    if ui.input(|input| !input.raw.hovered_files.is_empty()) {
        let area = egui::Area::new("drop target".into())
            .order(egui::Order::Tooltip)
            .anchor(egui::Align2::CENTER_CENTER, [0.0; 2]);
        area.show(ui.ctx(), |ui| {
            let frame = theme::card(ui).inner_margin(32).stroke((2.0, colors(ui).accent));
            frame.show(ui, |ui| {
                ui.add(egui::Label::new(bold("Drop a lexicon to open it, or a table to import it").size(17.0)).extend())
            });
        });
    }
}

fn menu_bar(ui: &mut Ui, editor: &Editor, view: &View) {
    egui::MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 2.0;
        let buttons = Menu::ALL.map(|menu| {
            // The File menu is taller than a small window.
            let tallest = ui.ctx().content_rect().height() - 60.0;
            let scroll = egui::ScrollArea::vertical().max_height(tallest).min_scrolled_height(tallest);
            let items = |ui: &mut Ui| {
                menu_items(ui, menu, editor, view);
                follow_focus(ui);
            };
            ui.menu_button(menu.name(), |ui| scroll.show(ui, items)).response.named(format!("{} menu", menu.name()))
        });
        switch_menus(ui, &buttons);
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

/// While one is open, ←, → and the pointer open another.
fn switch_menus(ui: &Ui, buttons: &[egui::Response]) {
    buttons.iter().for_each(open_by_arrow);
    let menu_of = Popup::default_response_id;
    let Some(open) = buttons.iter().position(|button| Popup::is_id_open(ui.ctx(), menu_of(button))) else { return };
    let steps = [(Key::ArrowRight, 1), (Key::ArrowLeft, buttons.len() - 1)];
    let by_key = steps
        .into_iter()
        .find(|step| ui.input(|input| input.key_pressed(step.0)))
        .map(|step| (open + step.1) % buttons.len());
    let has_moved = ui.input(|input| input.pointer.delta() != egui::Vec2::ZERO);
    if let Some(next) =
        by_key.or(buttons.iter().position(|button| has_moved && button.hovered())).filter(|&next| next != open)
    {
        Popup::open_id(ui.ctx(), menu_of(&buttons[next]));
    }
}

fn menu_items(ui: &mut Ui, menu: Menu, editor: &Editor, view: &View) {
    ui.set_min_width(250.0);
    ui.spacing_mut().item_spacing.y = 1.0;
    for &command in editor.workspaces.commands().iter().filter(|command| command.menu() == menu) {
        if command.starts_group() {
            ui.separator();
        }
        let label = match (command, editor.document.history().next_undo(), editor.document.history().next_redo()) {
            (Command::Undo, Some(summary), _) | (Command::Redo, _, Some(summary)) => {
                format!("{} “{}”", command.label(), summary.name)
            }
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
        for path in editor.preferences.recent.iter().take(if command == Command::Open { RECENT_IN_MENU } else { 0 }) {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let item = ui.button((weak(icon::CLOCK_COUNTER_CLOCKWISE), name.as_ref())).named(format!("Open {name}"));
            if item.on_hover_text(path.display().to_string()).clicked() {
                view.act(Action::File(FileAction::Leave(Leave::Open(path.clone()))));
            }
        }
    }
}

fn status_bar(ui: &mut Ui, editor: &Editor, view: &View) {
    ui.horizontal(|ui| {
        ui.style_mut().override_text_style = Some(egui::TextStyle::Small);
        right_aligned(ui, |ui| {
            let who = Button::new(weak(format!("{} {}", icon::USER, view.annotator))).frame(false);
            if ui
                .add(who)
                .named(format!("Judging as {}", view.annotator))
                .on_hover_text("Your verdicts carry this name. Click to change it.")
                .clicked()
            {
                view.run(Command::Settings);
            }
            let scores = view.document.scores();
            if let Some(export) = editor.files.export() {
                ui.link("Cancel").named("Cancel the export").clicked().then(|| export.cancel());
                ui.label(weak("Exporting…"));
                ui.add(egui::Spinner::new().size(12.0));
            } else if editor.files.is_writing() {
                ui.label(weak("Saving…"));
            } else if scores.is_current() {
                ui.label(weak("Scores up to date"));
            } else {
                let share = Some(scores.progress()).filter(|share| (0.01..1.0).contains(share));
                if scores.scope() == Scope::All
                    && share.is_some()
                    && ui.link("Cancel").named("Cancel the scoring").clicked()
                {
                    view.act(Action::SetScope(Scope::Stem));
                    view.act(Action::Tell("Only related stems are compared again.".into()));
                }
                ui.label(weak(share.map_or("Scoring…".into(), |share| format!("Scoring… {:.0}%", 100.0 * share))));
                ui.ctx().request_repaint_after_secs(0.25);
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
    if let Some(rankings) = view.rankings() {
        parts.push(format!("{} folded", thousands(rankings.savings.folded)));
        parts.push(format!("{} to review", counted(rankings.likely, "likely candidate")));
        parts.push(format!("{:.1}% smaller than flat", 100.0 * rankings.savings.share_saved()));
    }
    weak(parts.join("  ·  "))
}
