//! Lines, columns and pages.

use super::{TabAnchor, follow_focus, note, scroll_by_keys, truncated, weak};
use egui::{Align, Layout, Ui, UiBuilder, vec2};

const TITLE_BAR_HEIGHT: f32 = 34.0;
const LABEL_WIDTH: f32 = 92.0;
/// In less room than this, a field's label goes above it.
const ROOM_FOR_LABEL_AND_FIELD: f32 = 270.0;

pub fn right_aligned<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    ui.with_layout(Layout::right_to_left(Align::Center), contents).inner
}

/// One line. The right side is drawn first and takes what it needs, and the left side is cut to the rest.
pub fn two_sides(ui: &mut Ui, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
    ui.horizontal(|ui| {
        ui.set_min_height(ui.spacing().interact_size.y);
        right_aligned(ui, |ui| {
            let spacing = ui.spacing().item_spacing;
            right(ui);
            ui.spacing_mut().item_spacing = spacing;

            let room = ui.available_rect_before_wrap();
            let mut rest = ui.new_child(UiBuilder::new().max_rect(room).layout(Layout::left_to_right(Align::Center)));
            rest.shrink_clip_rect(room.expand2(vec2(2.0, 12.0)));
            rest.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            left(&mut rest);
        });
    });
}

/// The first line of a page: a heading, and controls at the right.
pub fn title_bar(ui: &mut Ui, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
    // The line is taller than usual, but the controls in it are not.
    let usual_height = ui.spacing().interact_size.y;
    let left = |ui: &mut Ui| {
        ui.spacing_mut().interact_size.y = usual_height;
        left(ui);
    };
    let right = |ui: &mut Ui| {
        ui.spacing_mut().interact_size.y = usual_height;
        right(ui);
    };

    ui.spacing_mut().interact_size.y = TITLE_BAR_HEIGHT;
    two_sides(ui, left, right);
    ui.spacing_mut().interact_size.y = usual_height;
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
    let layout = match side {
        Align::Max => Layout::right_to_left(Align::Center),
        Align::Min | Align::Center => Layout::left_to_right(Align::Center),
    };
    let height = ui.available_height().min(ui.spacing().interact_size.y);

    ui.allocate_ui_with_layout(vec2(width, height), layout, |ui| {
        ui.set_min_width(width);
        contents(ui);
    });
}

/// A field with its label beside it, or above it where there is little room.
pub fn labelled<R>(ui: &mut Ui, label: &str, field: impl FnOnce(&mut Ui) -> R) -> R {
    if ui.available_width() < ROOM_FOR_LABEL_AND_FIELD {
        ui.label(weak(label).small());
        return column(ui, ui.available_width(), field).inner;
    }

    ui.horizontal_top(|ui| {
        column(ui, LABEL_WIDTH, |ui| ui.horizontal(|ui| truncated(ui, note(label))));
        column(ui, ui.available_width(), field).inner
    })
    .inner
}

/// The margins of the main area.
pub fn padded(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    egui::Frame::new().inner_margin(egui::Margin::symmetric(16, 12)).show(ui, contents);
}

/// A scrolling page with margins, no wider than is good to read.
pub fn page(ui: &mut Ui, id: impl egui::AsIdSalt, max_width: f32, contents: impl FnOnce(&mut Ui)) {
    egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).show(ui, |ui| {
        TabAnchor::Page.put(ui);
        padded(ui, |ui| {
            ui.set_width(ui.available_width().min(max_width));
            contents(ui);
        });
        follow_focus(ui);
        scroll_by_keys(ui, false);
    });
}
