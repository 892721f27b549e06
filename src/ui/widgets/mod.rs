//! Widgets that several workspaces share.

mod chip;
mod derivation;
mod diagram;
mod entry_field;
mod fields;
mod focus;
pub mod fonts;
mod frames;
mod glosses;
mod graph;
mod keys;
mod list;
mod noun;
mod picker;
mod restrictions;
mod results;
mod similarity;
mod tab_order;
pub mod theme;

pub use chip::Chip;
pub use derivation::show_derivation;
pub use diagram::Diagram;
pub use entry_field::{Origin, Parent, argument_editor, classes_field, detail_editor, field_row, reorder_items};
pub use fields::{Edited, LIST_SEPARATORS, choice, is_submitted, remember, search_box, text_field, values_field};
pub use focus::{FIRST_FIELD_OF_SENSE, Named, focus_later, follow_focus, scroll_by_keys, show_focus};
pub use frames::{
    class_link, frame_link, frame_row, label_chip, link_row, marker_chip, pattern_line, restriction_chip, slots_line,
    status_chip, tree_link, type_line,
};
pub use graph::{Aim, GraphEvent, GraphView, graph_or_details, has_room_for_details};
pub use keys::{
    FIT_KEY, OUTLINE_KEYS, Turn, command_button, is_cancelled_by_key, is_pressed, key_button, outline_turn,
    pressed_digit,
};
pub use list::{
    Cursor, SHORT_ROW, TWO_LINES, link_list, list_row, ranked, short_list, test_row, two_line_row, virtual_list,
};
pub use noun::unknown_noun;
pub use picker::{Suggester, Suggestion, class_picker, picker, word_picker};
pub use restrictions::restrictions_field;
pub use results::{export_menu, percent, report_table};
pub use similarity::{class_match_terms, con_sim_sum, word_sim_terms};
pub use tab_order::{Landmark, TabOrder, open_by_arrow};

use egui::{Align, Button, Layout, Response, RichText, Ui, vec2};
use theme::colors;

pub fn weak(text: impl Into<String>) -> RichText {
    RichText::new(text).weak()
}

pub fn bold(text: impl Into<String>) -> RichText {
    RichText::new(text).family(fonts::bold())
}

pub fn truncated(ui: &mut Ui, text: impl Into<egui::WidgetText>) -> Response {
    ui.add(egui::Label::new(text).truncate())
}

pub fn section(ui: &mut Ui, title: &str) {
    ui.add_space(8.0);
    ui.label(bold(title).color(colors(ui).weak).size(13.0));
}

pub fn icon_button(ui: &mut Ui, glyph: &str, name: &str) -> Response {
    let button = Button::new(RichText::new(glyph).size(16.0)).frame_when_inactive(false);
    ui.scope(|ui| {
        ui.spacing_mut().button_padding = vec2(5.0, 0.0);
        ui.add(button).named(name).on_hover_text(name)
    })
    .inner
}

/// A button with three dots that opens a menu.
pub fn more_menu(ui: &mut Ui, name: &str, items: impl FnOnce(&mut Ui)) {
    let button = icon_button(ui, egui_phosphor::regular::DOTS_THREE, name);
    open_by_arrow(&button);
    egui::Popup::menu(&button).show(|ui| {
        ui.set_min_width(150.0);
        ui.spacing_mut().item_spacing.y = 1.0;
        items(ui);
    });
}

pub fn primary_button(ui: &Ui, text: &str) -> Button<'static> {
    Button::new(bold(text).color(colors(ui).card)).fill(colors(ui).accent)
}

pub fn right_aligned<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    ui.with_layout(Layout::right_to_left(Align::Center), contents).inner
}

/// One line. The right side takes what it needs, and the left side is cut to the rest.
pub fn two_sides(ui: &mut Ui, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
    ui.horizontal(|ui| {
        ui.set_min_height(ui.spacing().interact_size.y);
        right_aligned(ui, |ui| {
            let spacing = ui.spacing().item_spacing;
            right(ui);
            ui.spacing_mut().item_spacing = spacing;
            let room = ui.available_rect_before_wrap();
            let mut rest =
                ui.new_child(egui::UiBuilder::new().max_rect(room).layout(Layout::left_to_right(Align::Center)));
            rest.shrink_clip_rect(room.expand2(vec2(2.0, 12.0)));
            rest.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            left(&mut rest);
        });
    });
}

/// The first line of a page: a heading, and controls at the right.
pub fn title_bar(ui: &mut Ui, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
    let usual = std::mem::replace(&mut ui.spacing_mut().interact_size.y, 34.0);
    two_sides(
        ui,
        |ui| {
            ui.spacing_mut().interact_size.y = usual;
            left(ui);
        },
        |ui| {
            ui.spacing_mut().interact_size.y = usual;
            right(ui);
        },
    );
    ui.spacing_mut().interact_size.y = usual;
}

/// A column of exactly this width, laid out from the top.
pub fn column<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> egui::InnerResponse<R> {
    ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
        ui.set_width(width);
        contents(ui)
    })
}

/// A part of a line, of exactly this width.
pub fn cell(ui: &mut Ui, width: f32, side: Align, contents: impl FnOnce(&mut Ui)) {
    let layout =
        if side == Align::Max { Layout::right_to_left(Align::Center) } else { Layout::left_to_right(Align::Center) };
    ui.allocate_ui_with_layout(vec2(width, ui.available_height().min(ui.spacing().interact_size.y)), layout, |ui| {
        ui.set_min_width(width);
        contents(ui);
    });
}

/// A field with its label beside it, or above it where there is little room.
pub fn labelled<R>(ui: &mut Ui, label: &str, field: impl FnOnce(&mut Ui) -> R) -> R {
    if ui.available_width() < 270.0 {
        ui.label(weak(label).small());
        return column(ui, ui.available_width(), field).inner;
    }
    ui.horizontal_top(|ui| {
        column(ui, 92.0, |ui| ui.horizontal(|ui| truncated(ui, weak(label).size(13.0))));
        column(ui, ui.available_width(), field).inner
    })
    .inner
}

/// The margins of the main area.
pub fn padded(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    egui::Frame::new().inner_margin(egui::Margin::symmetric(16, 12)).show(ui, contents);
}

/// A scrolling page with margins, no wider than is good to read.
pub fn page(ui: &mut Ui, id: impl egui::AsIdSalt, widest: f32, contents: impl FnOnce(&mut Ui)) {
    egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).show(ui, |ui| {
        Landmark::Page.put(ui);
        padded(ui, |ui| {
            ui.set_width(ui.available_width().min(widest));
            contents(ui);
        });
        follow_focus(ui);
        scroll_by_keys(ui, false);
    });
}

/// What an empty workspace says, and the buttons for what to do next.
pub fn empty_state(ui: &mut Ui, title: &str, advice: &str, buttons: impl FnOnce(&mut Ui)) {
    Landmark::Page.put(ui);
    ui.vertical_centered(|ui| {
        ui.add_space((ui.available_height() * 0.25).min(200.0));
        ui.set_max_width(ui.available_width().min(440.0));
        ui.label(bold(title).size(18.0));
        ui.label(weak(advice));
        ui.add_space(8.0);
        buttons(ui);
    });
}

pub fn progress_bar(ui: &mut Ui, name: &str, share: f32) {
    ui.add(egui::ProgressBar::new(share).desired_height(6.0).fill(colors(ui).accent)).named(name);
}

/// What a workspace shows until its first result is in.
pub fn working(ui: &mut Ui, title: &str) {
    empty_state(ui, title, "You can work elsewhere meanwhile.", |ui| drop(ui.spinner()));
}

/// Square and outlined. With the corners of a button it would pass for a radio button.
pub fn check_box(ui: &mut Ui, is_checked: &mut bool, text: impl Into<egui::WidgetText>) -> Response {
    let (usual, outline) = (ui.visuals().widgets.clone(), egui::Stroke::new(1.0, colors(ui).weak));
    let widgets = &mut ui.visuals_mut().widgets;
    for state in [&mut widgets.inactive, &mut widgets.hovered, &mut widgets.active] {
        (state.corner_radius, state.bg_stroke) = (3.into(), outline);
    }
    let response = ui.checkbox(is_checked, text);
    ui.visuals_mut().widgets = usual;
    response
}
