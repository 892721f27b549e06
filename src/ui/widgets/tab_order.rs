//! Where Tab, F6 and the arrows of an open menu take the focus.
//!
//! egui goes by the order of drawing, which runs backwards in a row that is laid out from the right, and its arrows
//! leave a menu.

use crate::lexicon::Step;
use egui::{Context, Event, FocusDirection, Id, Key, LayerId, Modifiers, Order, Popup, Sense, Ui, WidgetRect};

/// How long F6 waits for the page to appear.
const FRAMES_TO_WAIT_FOR_PAGE: u8 = 4;
/// Anything this thin is the edge of a panel, which can be dragged but which no key moves.
const PANEL_EDGE_WIDTH: f32 = 8.0;
/// Controls whose middles are closer in height than this are in one row.
const ROW_TOLERANCE: f32 = 8.0;

/// An invisible mark in the order of controls.
#[derive(Clone, Copy, Debug, Hash, PartialEq, Eq)]
pub enum TabAnchor {
    /// Behind the menus and the rail, which all have shortcuts. A first Tab starts here.
    Workspace,
    Page,
    /// The part of the page that is open, where F6 goes if there is one.
    OpenPart,
}

impl TabAnchor {
    pub fn put(self, ui: &Ui) {
        ui.interact(egui::Rect::from_min_size(ui.cursor().min, egui::Vec2::ZERO), Id::new(self), Sense::hover());
    }

    fn with_id(id: Id) -> Option<Self> {
        [Self::Workspace, Self::Page, Self::OpenPart].into_iter().find(|&landmark| Id::new(landmark) == id)
    }
}

#[derive(Default)]
pub struct TabOrder {
    /// The last control outside a menu to have the focus. Tab goes on from it.
    last_focused: Option<Id>,
    /// It had the focus when the menu opened, and gets it back.
    menu_opener: Option<Id>,
    was_menu_open: bool,
    /// An item of the menu was chosen by a key in this frame.
    is_item_chosen: bool,
    frames_to_wait_for_page: u8,
}

impl TabOrder {
    /// Moves the focus to the page, which may have to be brought into view first.
    pub fn go_to_page(&mut self) {
        self.frames_to_wait_for_page = FRAMES_TO_WAIT_FOR_PAGE;
    }

    /// Call it before a frame is drawn.
    pub fn begin(&mut self, context: &Context) {
        let focused = context.memory(|memory| memory.focused());
        let next = if Popup::is_any_open(context) {
            self.next_in_menu(context, focused)
        } else {
            self.next_in_window(context, focused)
        };

        if let Some(next) = next {
            context.memory_mut(|memory| memory.request_focus(next));
        }
    }

    /// Call it after the frame is drawn.
    pub fn end(&mut self, context: &Context) {
        if std::mem::take(&mut self.is_item_chosen) {
            Popup::close_all(context);
        }

        let is_menu_open = Popup::is_any_open(context);
        let has_menu_closed = self.was_menu_open && !is_menu_open;
        if has_menu_closed && let Some(opener) = self.menu_opener {
            context.memory_mut(|memory| memory.request_focus(opener));
        }
        self.was_menu_open = is_menu_open;
    }

    fn next_in_window(&mut self, context: &Context, focused: Option<Id>) -> Option<Id> {
        self.menu_opener = if context.text_edit_focused() { None } else { focused };
        self.last_focused = focused.or(self.last_focused);

        if self.frames_to_wait_for_page > 0 {
            return self.first_of_page(context);
        }

        let step = tab_step(context)?;
        cancel_egui_focus_move(context);

        let layer = Layer::of_dialog_or_window(context);
        let start = layer.first_tab_stop();
        let count = layer.controls.len();
        // With no focus, Tab does not go on in the menus or the rail.
        let current = layer.position_of(self.last_focused).filter(|&position| focused.is_some() || position >= start);
        let next = match (step, current) {
            (Step::Down, None) => start,
            (Step::Down, Some(position)) => position + 1,
            (Step::Up, _) => (current.unwrap_or(start) + count).saturating_sub(1),
        };
        layer.controls.get(next.checked_rem(count)?).copied()
    }

    fn first_of_page(&mut self, context: &Context) -> Option<Id> {
        context.request_repaint();

        let layer = Layer::of_dialog_or_window(context);
        let Some(start) = layer.position_after(TabAnchor::OpenPart).or(layer.position_after(TabAnchor::Page)) else {
            self.frames_to_wait_for_page -= 1;
            return None;
        };

        self.frames_to_wait_for_page = 0;
        layer.controls.get(start).copied()
    }

    fn next_in_menu(&mut self, context: &Context, focused: Option<Id>) -> Option<Id> {
        let menu = Layer::of_top_menu(context)?;
        let current = menu.position_of(focused);
        cancel_egui_focus_move(context);

        let is_confirmed = context.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::Space));
        self.is_item_chosen = current.is_some() && is_confirmed;

        let count = menu.controls.len();
        let next = match (consume_menu_step(context)?, current) {
            (Step::Up, None | Some(0)) => count.checked_sub(1)?,
            (Step::Up, Some(position)) => position - 1,
            (Step::Down, None) => 0,
            (Step::Down, Some(position)) => (position + 1) % count,
        };
        menu.controls.get(next).copied()
    }
}

/// Down for Tab, and up for Shift+Tab.
fn tab_step(context: &Context) -> Option<Step> {
    // Shift may be up again by the end of the frame, so it is read off the event.
    let modifiers = context.input(|input| {
        input.events.iter().find_map(|event| match *event {
            Event::Key { key: Key::Tab, pressed: true, modifiers, .. } => Some(modifiers),
            _ => None,
        })
    })?;

    if modifiers.is_none() {
        Some(Step::Down)
    } else if modifiers.shift_only() {
        Some(Step::Up)
    } else {
        None
    }
}

fn consume_menu_step(context: &Context) -> Option<Step> {
    let consume = |modifiers, key| context.input_mut(|input| input.consume_key(modifiers, key));

    if consume(Modifiers::SHIFT, Key::Tab) || consume(Modifiers::NONE, Key::ArrowUp) {
        Some(Step::Up)
    } else if consume(Modifiers::NONE, Key::Tab) || consume(Modifiers::NONE, Key::ArrowDown) {
        Some(Step::Down)
    } else {
        None
    }
}

/// egui has seen the key too, and would move the focus in its own way.
fn cancel_egui_focus_move(context: &Context) {
    context.memory_mut(|memory| memory.move_focus(FocusDirection::None));
}

/// The controls of one layer, as the last frame drew them.
#[derive(Default)]
struct Layer {
    /// In the order of drawing, but each row from left to right.
    controls: Vec<Id>,
    row_count: usize,
    landmarks: Vec<PlacedLandmark>,
}

struct PlacedLandmark {
    landmark: TabAnchor,
    controls_before: usize,
}

impl Layer {
    fn of_dialog_or_window(context: &Context) -> Self {
        let dialog = context.memory(|memory| memory.top_modal_layer());
        Self::read(context, dialog.unwrap_or(LayerId::background()))
    }

    fn of_top_menu(context: &Context) -> Option<Self> {
        let top = context.memory(|memory| {
            let is_menu = |id: &LayerId| id.order == Order::Foreground && memory.areas().visible_last_frame(id);
            memory.layer_ids().filter(is_menu).last()
        })?;
        Some(Self::read(context, top))
    }

    fn read(context: &Context, id: LayerId) -> Self {
        let widgets: Vec<WidgetRect> =
            context.viewport(|viewport| viewport.prev_pass.widgets.get_layer(id).copied().collect());

        let mut layer = Self::default();
        let mut row: Vec<WidgetRect> = Vec::new();
        for widget in widgets {
            if is_tab_stop(context, id, &widget) {
                if row.last().is_some_and(|last| !are_level(last, &widget)) {
                    layer.finish_row(&mut row);
                }
                row.push(widget);
            } else if let Some(landmark) = TabAnchor::with_id(widget.id) {
                layer.finish_row(&mut row);
                layer.landmarks.push(PlacedLandmark { landmark, controls_before: layer.controls.len() });
            }
        }

        layer.finish_row(&mut row);
        layer
    }

    /// Moves the row's controls into the layer, from left to right.
    fn finish_row(&mut self, row: &mut Vec<WidgetRect>) {
        if row.is_empty() {
            return;
        }

        row.sort_by(|a, b| a.rect.left().total_cmp(&b.rect.left()));
        self.controls.extend(row.drain(..).map(|control| control.id));
        self.row_count += 1;
    }

    fn position_of(&self, control: Option<Id>) -> Option<usize> {
        self.controls.iter().position(|&other| Some(other) == control)
    }

    /// The position of the first control after the landmark.
    fn position_after(&self, landmark: TabAnchor) -> Option<usize> {
        let placed = self.landmarks.iter().find(|placed| placed.landmark == landmark)?;
        Some(placed.controls_before)
    }

    fn first_tab_stop(&self) -> usize {
        match self.position_after(TabAnchor::Workspace) {
            Some(position) => position,
            // A dialog that has only its buttons starts at the main one, on the right, and not at Discard.
            None if self.row_count == 1 => self.controls.len() - 1,
            None => 0,
        }
    }
}

fn is_tab_stop(context: &Context, layer: LayerId, widget: &WidgetRect) -> bool {
    // The layer's own area takes clicks too.
    let is_area = widget.id == layer.id
        || widget.id == layer.id.with("move")
        || widget.rect.contains_rect(context.content_rect());

    widget.enabled && widget.sense.is_focusable() && widget.rect.width() > PANEL_EDGE_WIDTH && !is_area
}

fn are_level(a: &WidgetRect, b: &WidgetRect) -> bool {
    (a.rect.center().y - b.rect.center().y).abs() < ROW_TOLERANCE
}

/// Lets ↓ open the menu or the list of a button that has the focus.
pub fn open_by_arrow(button: &egui::Response) {
    if button.has_focus() && button.ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::ArrowDown)) {
        cancel_egui_focus_move(&button.ctx);
        Popup::open_id(&button.ctx, Popup::default_response_id(button));
    }
}
