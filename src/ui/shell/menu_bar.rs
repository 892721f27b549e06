//! The bar at the top: the menus, Back and Forward, the way to the palette, and the document's name.

use super::Editor;
use crate::ui::view::{Action, Command, FileAction, Leave, Menu, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, follow_focus, icon_button, open_by_arrow, right_aligned, weak};
use egui::{Button, Key, Panel, Popup, Response, RichText, Ui, vec2};
use egui_phosphor::regular as icon;

/// The dialog of Open lists more.
const RECENT_FILES_IN_MENU: usize = 3;
const LEAST_MENU_WIDTH: f32 = 250.0;
/// How much lower than the window a menu must be to fit under the bar.
const ROOM_AROUND_MENU: f32 = 60.0;
const GAP_BETWEEN_GROUPS: f32 = 12.0;

pub fn show(ui: &mut Ui, editor: &Editor, view: &View) {
    Panel::top("menus").frame(theme::bar(ui)).show(ui, |ui| {
        egui::MenuBar::new().ui(ui, |ui| show_contents(ui, editor, view));
    });
}

fn show_contents(ui: &mut Ui, editor: &Editor, view: &View) {
    ui.spacing_mut().button_padding.x = 8.0;
    ui.spacing_mut().item_spacing.x = 2.0;

    let buttons = Menu::ALL.map(|menu| menu_button(ui, menu, editor, view));
    switch_menus(ui, &buttons);

    ui.add_space(GAP_BETWEEN_GROUPS);
    arrow_button(ui, Command::Back, icon::ARROW_LEFT, editor, view);
    arrow_button(ui, Command::Forward, icon::ARROW_RIGHT, editor, view);

    ui.add_space(GAP_BETWEEN_GROUPS);
    palette_button(ui, view);

    if !editor.is_on_start_page {
        right_aligned(ui, |ui| show_document_name(ui, editor));
    }
}

fn menu_button(ui: &mut Ui, menu: Menu, editor: &Editor, view: &View) -> Response {
    // A menu may be taller than a small window.
    let tallest = ui.ctx().content_rect().height() - ROOM_AROUND_MENU;
    let scroll = egui::ScrollArea::vertical().max_height(tallest).min_scrolled_height(tallest);

    let button = ui.menu_button(menu.name(), |ui| scroll.show(ui, |ui| show_menu(ui, menu, editor, view)));
    button.response.named(format!("{} menu", menu.name()))
}

/// While one menu is open, ←, → and the pointer open another.
fn switch_menus(ui: &Ui, buttons: &[Response]) {
    for button in buttons {
        open_by_arrow(button);
    }

    let is_open = |button: &Response| Popup::is_id_open(ui.ctx(), Popup::default_response_id(button));
    if let Some(open) = buttons.iter().position(is_open)
        && let Some(wanted) = wanted_menu(ui, buttons, open)
        && wanted != open
    {
        Popup::open_id(ui.ctx(), Popup::default_response_id(&buttons[wanted]));
    }
}

fn wanted_menu(ui: &Ui, buttons: &[Response], open: usize) -> Option<usize> {
    let count = buttons.len();
    if ui.input(|input| input.key_pressed(Key::ArrowRight)) {
        Some((open + 1) % count)
    } else if ui.input(|input| input.key_pressed(Key::ArrowLeft)) {
        Some((open + count - 1) % count)
    } else if ui.input(|input| input.pointer.delta() != egui::Vec2::ZERO) {
        buttons.iter().position(Response::hovered)
    } else {
        None
    }
}

fn show_menu(ui: &mut Ui, menu: Menu, editor: &Editor, view: &View) {
    ui.set_min_width(LEAST_MENU_WIDTH);
    ui.spacing_mut().item_spacing.y = 1.0;

    for &command in editor.workspaces.commands().iter().filter(|command| command.menu() == menu) {
        if command.starts_group() {
            ui.separator();
        }
        menu_item(ui, command, editor, view);
        if command == Command::Open {
            recent_files(ui, view);
        }
    }
    follow_focus(ui);
}

fn menu_item(ui: &mut Ui, command: Command, editor: &Editor, view: &View) {
    let button = Button::new(item_label(command, view)).shortcut_text(command.shortcut_text(ui.ctx()));
    let item = ui.add_enabled(editor.can_run(command), button).named(command.label());
    if item.on_hover_text(command.help()).clicked() {
        view.run(command);
    }
}

/// Undo and Redo name their edit.
fn item_label(command: Command, view: &View) -> String {
    let edit = match command {
        Command::Undo => view.document.history().next_undo(),
        Command::Redo => view.document.history().next_redo(),
        _ => None,
    };
    match edit {
        Some(edit) => format!("{} “{}”", command.label(), edit.name),
        None => command.label().to_owned(),
    }
}

fn recent_files(ui: &mut Ui, view: &View) {
    for path in view.recent.iter().take(RECENT_FILES_IN_MENU) {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let item = ui.button((weak(icon::CLOCK_COUNTER_CLOCKWISE), name.as_ref())).named(format!("Open {name}"));
        if item.on_hover_text(path.display().to_string()).clicked() {
            view.act(Action::File(FileAction::Leave(Leave::Open(path.clone()))));
        }
    }
}

fn arrow_button(ui: &mut Ui, command: Command, icon: &str, editor: &Editor, view: &View) {
    let button = ui.add_enabled_ui(editor.can_run(command), |ui| icon_button(ui, icon, command.label())).inner;
    if button.clicked() {
        view.run(command);
    }
}

fn palette_button(ui: &mut Ui, view: &View) {
    let button = Button::new(weak(format!("{}  Search or command", icon::MAGNIFYING_GLASS)))
        .shortcut_text(Command::Palette.shortcut_text(ui.ctx()))
        .fill(colors(ui).canvas)
        .min_size(vec2(250.0, 26.0));
    if ui.add(button).named("Search or command").clicked() {
        view.run(Command::Palette);
    }
}

fn show_document_name(ui: &mut Ui, editor: &Editor) {
    if editor.document.is_modified() {
        ui.label(RichText::new(" ● unsaved").small().color(colors(ui).warning));
    }

    let name = ui.add(egui::Label::new(editor.document_name()).truncate());
    if let Some(file) = editor.document.file() {
        name.on_hover_text(file.path.display().to_string());
    }
}
