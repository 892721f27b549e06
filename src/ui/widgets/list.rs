//! Long lists. Only the rows on screen are drawn.

use super::Named;
use crate::lexicon::Step;
use crate::ui::widgets::theme::colors;
use egui::{Align, Key, Layout, Rect, Response, Sense, Ui, UiBuilder, WidgetInfo, WidgetType, vec2};
use egui_phosphor::regular as icon;

const LONG_LIST: &str = "long list";

/// For rows that the arrow keys move through, so that Tab does not stop at each.
pub(super) fn keyed_rows(ui: &mut Ui, rows: impl FnOnce(&mut Ui)) {
    ui.scope_builder(UiBuilder::new().ui_stack_info(egui::UiStackInfo::default().with_tag(LONG_LIST)), |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        rows(ui);
    });
}

/// `reveal` scrolls a row into sight.
pub fn virtual_list(
    ui: &mut Ui,
    id: &str,
    count: usize,
    height: f32,
    reveal: Option<usize>,
    mut row: impl FnMut(&mut Ui, usize),
) {
    keyed_rows(ui, |ui| {
        egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).min_scrolled_height(height).show_rows(
            ui,
            height,
            count,
            |ui, range| {
                if let Some(place) = reveal {
                    let top = ui.max_rect().top() + (place as f32 - range.start as f32) * height;
                    // A row of room on each side shows that the list goes on.
                    let rect = Rect::from_x_y_ranges(ui.max_rect().x_range(), top - height..=top + 2.0 * height);
                    ui.scroll_to_rect_animation(rect, None, egui::style::ScrollAnimation::none());
                }
                range.for_each(|place| row(ui, place));
            },
        );
    });
}

/// The row of a [`link_list`] that the keys are on, and whether Enter was pressed.
#[derive(Clone, Copy)]
struct KeyedRow(bool);

/// A long list whose rows lead elsewhere. Tab stops at it once, the arrow keys move in it, and Enter follows a row.
pub fn link_list(ui: &mut Ui, name: &str, count: usize, height: f32, mut row: impl FnMut(&mut Ui, usize)) {
    let (id, sense) = (ui.id().with(name), if count > 0 { Sense::focusable_noninteractive() } else { Sense::hover() });
    let list = ui.interact(ui.available_rect_before_wrap(), id, sense);
    list.widget_info(|| WidgetInfo::labeled(WidgetType::Other, true, name));
    let (mut place, mut enter, mut has_moved) = (None, false, false);
    if list.has_focus() && count > 0 {
        ui.memory_mut(|memory| {
            memory.set_focus_lock_filter(id, egui::EventFilter { vertical_arrows: true, ..Default::default() })
        });
        let [up, down, enters] = [Key::ArrowUp, Key::ArrowDown, Key::Enter]
            .map(|key| ui.input_mut(|input| input.count_and_consume_key(egui::Modifiers::NONE, key)));
        place = Some((ui.data(|data| data.get_temp(id)).unwrap_or(0) + down).saturating_sub(up).min(count - 1));
        (enter, has_moved) = (enters > 0, up + down > 0 || list.gained_focus());
    }
    super::remember(ui, id, place);
    virtual_list(ui, name, count, height, place.filter(|_| has_moved), |ui, position| {
        super::remember(ui, egui::Id::NULL, (place == Some(position)).then_some(KeyedRow(enter)));
        row(ui, position);
    });
    super::remember::<KeyedRow>(ui, egui::Id::NULL, None);
}

/// The open row of a list that the arrow keys step through.
#[derive(Default)]
pub struct Cursor {
    pub place: usize,
    reveals: bool,
}

impl Cursor {
    pub fn select(&mut self, place: usize) {
        (self.place, self.reveals) = (place, true);
    }

    pub fn step(&mut self, step: Step) {
        self.select(step.neighbour(self.place, usize::MAX).unwrap_or(0));
    }

    /// Rows of two lines. `row` is told whether it is the open one.
    pub fn list(&mut self, ui: &mut Ui, id: &str, count: usize, mut row: impl FnMut(&mut Ui, usize, bool) -> Response) {
        self.place = self.place.min(count.saturating_sub(1));
        virtual_list(ui, id, count, TWO_LINES, std::mem::take(&mut self.reveals).then_some(self.place), |ui, place| {
            if row(ui, place, place == self.place).clicked() {
                self.place = place;
            }
        });
    }
}

/// A kept test with what it gave. `passes` is `None` if nothing is expected of it.
pub fn test_row(ui: &mut Ui, is_open: bool, text: &str, outcome: &str, passes: Option<bool>) -> Response {
    let (glyph, color, verdict) = match passes {
        None => (icon::QUESTION, colors(ui).weak, "unjudged"),
        Some(true) => (icon::CHECK, colors(ui).good, "right"),
        Some(false) => (icon::X, colors(ui).bad, "wrong"),
    };
    let mark = |ui: &mut Ui| {
        _ = ui
            .label(egui::RichText::new(format!("{outcome} {glyph}")).color(color))
            .named(format!("{outcome} {verdict}"))
    };
    list_row(ui, SHORT_ROW, is_open, &format!("Test {text}"), |ui| super::two_sides(ui, |ui| _ = ui.label(text), mark))
}

/// A row that is clicked as a whole. Its contents cannot make it larger.
pub fn list_row(ui: &mut Ui, height: f32, is_selected: bool, name: &str, contents: impl FnOnce(&mut Ui)) -> Response {
    let is_in_long_list = ui.stack().iter().any(|level| level.tags().contains(LONG_LIST));
    let (rect, mut response) = ui.allocate_exact_size(
        vec2(ui.available_width(), height),
        if is_in_long_list { Sense::CLICK } else { Sense::click() },
    );
    response.widget_info(|| WidgetInfo::selected(WidgetType::Button, true, is_selected, name));
    if let Some(KeyedRow(enter)) = ui.data(|data| data.get_temp(egui::Id::NULL)) {
        response.flags.set(egui::response::Flags::FAKE_PRIMARY_CLICKED, enter);
        ui.painter().rect_stroke(rect.shrink(1.0), 6.0, (1.5, colors(ui).accent), egui::StrokeKind::Inside);
    }
    if ui.is_rect_visible(rect) {
        if is_selected || response.hovered() || response.has_focus() {
            let fill = if is_selected { colors(ui).selected } else { colors(ui).raised.gamma_multiply(0.6) };
            ui.painter().rect_filled(rect.shrink2(vec2(0.0, 1.0)), 6.0, fill);
        }
        let room = rect.shrink2(vec2(8.0, 0.0));
        let mut inner = ui.new_child(UiBuilder::new().max_rect(room).layout(Layout::left_to_right(Align::Center)));
        inner.shrink_clip_rect(room.expand(1.0));
        inner.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        contents(&mut inner);
    }
    response
}

pub const TWO_LINES: f32 = 46.0;

pub fn two_line_row(
    ui: &mut Ui,
    is_selected: bool,
    name: &str,
    first: impl FnOnce(&mut Ui),
    second: impl FnOnce(&mut Ui),
) -> Response {
    list_row(ui, TWO_LINES, is_selected, name, |ui| {
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.spacing_mut().interact_size.y = 21.0;
            ui.add_space(2.0);
            first(ui);
            second(ui);
        });
    })
}

pub const SHORT_ROW: f32 = 28.0;

/// A list within a page. With more than `most` rows it scrolls by itself.
pub fn short_list(ui: &mut Ui, id: &str, count: usize, most: usize, row: impl FnMut(&mut Ui, usize)) {
    if count > 0 {
        let size = vec2(ui.available_width(), SHORT_ROW * count.min(most) as f32);
        ui.allocate_ui(size, |ui| link_list(ui, id, count, SHORT_ROW, row));
    }
}

/// Rows that open into their terms. `id` must tell one ranking from another, and the first row of each is open at first.
pub fn ranked(
    ui: &mut Ui,
    id: impl egui::AsIdSalt,
    count: usize,
    mut line: impl FnMut(&mut Ui, usize),
    mut terms: impl FnMut(&mut Ui, usize),
) {
    const ROWS_SHOWN: usize = 8;
    let id = ui.id().with(id);
    let (mut open, mut shows_all) = ui.data(|data| data.get_temp(id)).unwrap_or((Some(0), false));
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        for place in 0..if shows_all { count } else { count.min(ROWS_SHOWN) } {
            let contents = |ui: &mut Ui| {
                ui.label(super::weak(if open == Some(place) { icon::CARET_DOWN } else { icon::CARET_RIGHT }).small());
                line(ui, place);
            };
            if list_row(ui, SHORT_ROW, place == 0, &format!("Terms of row {}", place + 1), contents).clicked() {
                open = (open != Some(place)).then_some(place);
            }
            if open == Some(place) {
                egui::Frame::new().inner_margin(egui::Margin { left: 28, right: 8, top: 2, bottom: 6 }).show(
                    ui,
                    |ui| {
                        ui.spacing_mut().interact_size.y = 20.0;
                        terms(ui, place);
                    },
                );
            }
        }
        shows_all |= !shows_all && count > ROWS_SHOWN && ui.link(format!("Show all {count}")).clicked();
    });
    ui.data_mut(|data| data.insert_temp(id, (open, shows_all)));
}
