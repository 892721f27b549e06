//! Long lists. Only the rows on screen are drawn.

use super::keys::consume_presses;
use super::memory::recall;
use super::theme::{CORNER_RADIUS, colors};
use super::{Named, remember, two_sides, weak};
use crate::lexicon::Step;
use egui::{Align, Id, Key, Layout, Rect, Response, RichText, Sense, Ui, UiBuilder, WidgetInfo, WidgetType, vec2};
use egui_phosphor::regular as icon;

/// The height of a row of one line.
pub const SHORT_ROW: f32 = 28.0;
/// The height of a [`two_line_row`].
pub const TWO_LINES: f32 = 46.0;

/// Tags the part of the window that [`without_tab_stops`] draws.
const NO_TAB_STOPS: &str = "no tab stops";

/// For rows that the arrow keys move through, so that Tab does not stop at each.
pub fn without_tab_stops(ui: &mut Ui, rows: impl FnOnce(&mut Ui)) {
    let tagged = UiBuilder::new().ui_stack_info(egui::UiStackInfo::default().with_tag(NO_TAB_STOPS));
    ui.scope_builder(tagged, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        rows(ui);
    });
}

/// A scrolling list of rows of one height. `reveal` scrolls a row into sight.
pub fn virtual_list(
    ui: &mut Ui,
    id: &str,
    count: usize,
    height: f32,
    reveal: Option<usize>,
    mut row: impl FnMut(&mut Ui, usize),
) {
    let area = egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).min_scrolled_height(height);

    without_tab_stops(ui, |ui| {
        area.show_rows(ui, height, count, |ui, visible| {
            if let Some(position) = reveal {
                let top = ui.max_rect().top() + (position as f32 - visible.start as f32) * height;
                scroll_to_row(ui, top, height);
            }
            for position in visible {
                row(ui, position);
            }
        });
    });
}

fn scroll_to_row(ui: &Ui, top: f32, height: f32) {
    // A row of room on each side shows that the list goes on.
    let rect = Rect::from_x_y_ranges(ui.max_rect().x_range(), top - height..=top + 2.0 * height);
    ui.scroll_to_rect_animation(rect, None, egui::style::ScrollAnimation::none());
}

/// The row of a [`link_list`] that the keys are on.
///
/// It is kept under [`Id::NULL`] while that row is drawn, which is how [`list_row`] learns of it.
#[derive(Clone, Copy)]
struct FocusedRow {
    position: usize,
    has_moved: bool,
    is_enter_pressed: bool,
}

impl FocusedRow {
    /// Moves it by the arrow keys. `None` unless the list has the focus.
    fn read_keys(ui: &Ui, list: &Response, count: usize) -> Option<Self> {
        if !list.has_focus() || count == 0 {
            return None;
        }

        let keeps_arrows = egui::EventFilter { vertical_arrows: true, ..Default::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(list.id, keeps_arrows));

        let up = consume_presses(ui, Key::ArrowUp);
        let down = consume_presses(ui, Key::ArrowDown);
        let before: usize = recall(ui, list.id).unwrap_or(0);
        Some(Self {
            position: (before + down).saturating_sub(up).min(count - 1),
            has_moved: up + down > 0 || list.gained_focus(),
            is_enter_pressed: consume_presses(ui, Key::Enter) > 0,
        })
    }
}

/// A long list whose rows lead elsewhere. Tab stops at it once, the arrow keys move in it, and Enter follows a row.
pub fn link_list(ui: &mut Ui, name: &str, count: usize, height: f32, mut row: impl FnMut(&mut Ui, usize)) {
    let sense = if count > 0 { Sense::focusable_noninteractive() } else { Sense::hover() };
    let list = ui.interact(ui.available_rect_before_wrap(), ui.id().with(name), sense).named(name);
    list.widget_info(|| WidgetInfo::labeled(WidgetType::Other, true, name));

    let focused = FocusedRow::read_keys(ui, &list, count);
    remember(ui, list.id, focused.map(|focused| focused.position));

    let reveal = focused.filter(|focused| focused.has_moved).map(|focused| focused.position);
    virtual_list(ui, name, count, height, reveal, |ui, position| {
        remember(ui, Id::NULL, focused.filter(|focused| focused.position == position));
        row(ui, position);
    });
    remember::<FocusedRow>(ui, Id::NULL, None);
}

/// A [`link_list`] within a page. With more than `max_rows` it scrolls by itself.
pub fn short_list(ui: &mut Ui, name: &str, count: usize, max_rows: usize, row: impl FnMut(&mut Ui, usize)) {
    if count > 0 {
        let size = vec2(ui.available_width(), SHORT_ROW * count.min(max_rows) as f32);
        ui.allocate_ui(size, |ui| link_list(ui, name, count, SHORT_ROW, row));
    }
}

/// How many rows of a short list the rest of a page has room for, above its margin.
pub fn rows_to_bottom(ui: &Ui) -> usize {
    const MARGIN: f32 = 32.0;
    ((ui.available_height() - MARGIN) / SHORT_ROW) as usize
}

/// The open row of a list that the arrow keys step through.
#[derive(Default)]
pub struct Cursor {
    pub place: usize,
    should_reveal: bool,
}

impl Cursor {
    pub fn select(&mut self, position: usize) {
        self.place = position;
        self.should_reveal = true;
    }

    /// A step past the last row is undone when the list is drawn, since only then is its length known.
    pub fn step(&mut self, step: Step) {
        self.select(step.neighbour(self.place, usize::MAX).unwrap_or(0));
    }

    /// Rows of two lines. `row` is told whether it is the open one.
    pub fn list(&mut self, ui: &mut Ui, id: &str, count: usize, mut row: impl FnMut(&mut Ui, usize, bool) -> Response) {
        self.place = self.place.min(count.saturating_sub(1));
        let reveal = std::mem::take(&mut self.should_reveal).then_some(self.place);

        virtual_list(ui, id, count, TWO_LINES, reveal, |ui, position| {
            if row(ui, position, position == self.place).clicked() {
                self.place = position;
            }
        });
    }
}

/// A row that is clicked as a whole. Its contents cannot make it larger.
pub fn list_row(ui: &mut Ui, height: f32, is_selected: bool, name: &str, contents: impl FnOnce(&mut Ui)) -> Response {
    let is_tab_stop = !ui.stack().iter().any(|level| level.tags().contains(NO_TAB_STOPS));
    // Unlike `Sense::click()`, `Sense::CLICK` takes no focus.
    let sense = if is_tab_stop { Sense::click() } else { Sense::CLICK };
    let (rect, mut response) = ui.allocate_exact_size(vec2(ui.available_width(), height), sense);
    response.widget_info(|| WidgetInfo::selected(WidgetType::Button, true, is_selected, name));

    let colors = colors(ui);
    if let Some(focused) = recall::<FocusedRow>(ui, Id::NULL) {
        response.flags.set(egui::response::Flags::FAKE_PRIMARY_CLICKED, focused.is_enter_pressed);
        ui.painter().rect_stroke(rect.shrink(1.0), CORNER_RADIUS, (1.5, colors.accent), egui::StrokeKind::Inside);
    }
    if !ui.is_rect_visible(rect) {
        return response;
    }

    if is_selected || response.hovered() || response.has_focus() {
        let fill = if is_selected { colors.selected } else { colors.raised.gamma_multiply(0.6) };
        ui.painter().rect_filled(rect.shrink2(vec2(0.0, 1.0)), CORNER_RADIUS, fill);
    }

    let room = rect.shrink2(vec2(8.0, 0.0));
    let mut inner = ui.new_child(UiBuilder::new().max_rect(room).layout(Layout::left_to_right(Align::Center)));
    inner.shrink_clip_rect(room.expand(1.0));
    inner.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
    contents(&mut inner);
    response
}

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

/// A kept test with what it gave. `passes` is `None` if nothing is expected of it.
pub fn test_row(ui: &mut Ui, is_open: bool, text: &str, outcome: &str, passes: Option<bool>) -> Response {
    let (glyph, color, verdict) = match passes {
        None => (icon::QUESTION, colors(ui).weak, "unjudged"),
        Some(true) => (icon::CHECK, colors(ui).good, "right"),
        Some(false) => (icon::X, colors(ui).bad, "wrong"),
    };

    let left = |ui: &mut Ui| {
        ui.label(text);
    };
    let right = |ui: &mut Ui| {
        ui.label(RichText::new(format!("{outcome} {glyph}")).color(color)).named(format!("{outcome} {verdict}"));
    };
    list_row(ui, SHORT_ROW, is_open, &format!("Test {text}"), |ui| two_sides(ui, left, right))
}

/// What the user has unfolded of a [`ranked_list`] list.
#[derive(Clone, Copy)]
struct RankedState {
    open_row: Option<usize>,
    shows_all: bool,
}

/// Rows that open into their terms. `id` must tell one ranking from another, and the first row of each is open at first.
pub fn ranked_list(
    ui: &mut Ui,
    id: impl egui::AsIdSalt,
    count: usize,
    mut line: impl FnMut(&mut Ui, usize),
    mut terms: impl FnMut(&mut Ui, usize),
) {
    const ROWS_SHOWN: usize = 8;

    let id = ui.id().with(id);
    let mut state = recall(ui, id).unwrap_or(RankedState { open_row: Some(0), shows_all: false });
    let shown = if state.shows_all { count } else { count.min(ROWS_SHOWN) };

    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        for position in 0..shown {
            let was_open = state.open_row == Some(position);
            let contents = |ui: &mut Ui| {
                ui.label(weak(if was_open { icon::CARET_DOWN } else { icon::CARET_RIGHT }).small());
                line(ui, position);
            };
            let is_best = position == 0;
            if list_row(ui, SHORT_ROW, is_best, &format!("Terms of row {}", position + 1), contents).clicked() {
                state.open_row = if was_open { None } else { Some(position) };
            }

            if state.open_row == Some(position) {
                indented(ui, |ui| terms(ui, position));
            }
        }

        if shown < count && ui.link(format!("Show all {count}")).clicked() {
            state.shows_all = true;
        }
    });

    remember(ui, id, Some(state));
}

fn indented(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let margin = egui::Margin { left: 28, right: 8, top: 2, bottom: 6 };
    egui::Frame::new().inner_margin(margin).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 20.0;
        contents(ui);
    });
}
