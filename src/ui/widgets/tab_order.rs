//! Where Tab, F6 and the arrows of an open menu take the focus.
//!
//! egui goes by the order of drawing, which runs backwards in a row that is laid out from the right, and its arrows leave a menu.

use egui::{Context, Event, FocusDirection, Id, Key, LayerId, Modifiers, Order, Popup, Sense, Ui, WidgetRect};

/// A place in the order of controls.
#[derive(Clone, Copy, Debug, Hash)]
pub enum Landmark {
    /// Behind the menus and the rail, which all have shortcuts. A first Tab starts here.
    Workspace,
    Page,
    /// The part of the page that is open, where F6 goes if there is one.
    OpenPart,
}

impl Landmark {
    pub fn put(self, ui: &Ui) {
        ui.interact(egui::Rect::from_min_size(ui.cursor().min, egui::Vec2::ZERO), Id::new(self), Sense::hover());
    }
}

#[derive(Default)]
pub struct TabOrder {
    /// The last control outside a menu to have the focus. Tab goes on from it.
    last: Option<Id>,
    /// It had the focus when the menu opened, and gets it back.
    opener: Option<Id>,
    was_open: bool,
    is_chosen: bool,
    /// For how many more frames the page is waited for.
    wants_page: u8,
}

impl TabOrder {
    /// The page may have to be brought into view first.
    pub fn go_to_page(&mut self) {
        self.wants_page = 4;
    }

    /// Before a frame is drawn.
    pub fn begin(&mut self, context: &Context) {
        let focus = context.memory(|memory| memory.focused());
        let next =
            if Popup::is_any_open(context) { self.in_menu(context, focus) } else { self.in_window(context, focus) };
        next.inspect(|&next| context.memory_mut(|memory| memory.request_focus(next)));
    }

    fn in_window(&mut self, context: &Context, focus: Option<Id>) -> Option<Id> {
        (self.opener, self.last) = (focus.filter(|_| !context.text_edit_focused()), focus.or(self.last));
        // Shift may be up again by the end of the frame, so it is read off the event.
        let held = context.input(|input| {
            input.events.iter().find_map(|event| match *event {
                Event::Key { key: Key::Tab, pressed: true, modifiers, .. } => Some(modifiers),
                _ => None,
            })
        });
        let modal = context.memory(|memory| memory.top_modal_layer());
        let drawn = || Drawn::in_layer(context, modal.unwrap_or(LayerId::background()));
        if self.wants_page > 0 {
            context.request_repaint();
            let drawn = drawn();
            let start = drawn.place_of(Landmark::OpenPart).or(drawn.place_of(Landmark::Page));
            self.wants_page = if start.is_some() { 0 } else { self.wants_page - 1 };
            return drawn.controls.get(start?).copied();
        }
        let held = held.filter(|held| held.is_none() || held.shift_only())?;
        context.memory_mut(|memory| memory.move_focus(FocusDirection::None));
        let drawn = drawn();
        let count = drawn.controls.len();
        // A dialog that has only its buttons starts at the main one, on the right, and not at Discard.
        let start = drawn.place_of(Landmark::Workspace).unwrap_or(if drawn.rows == 1 { count - 1 } else { 0 });
        let place = drawn.controls.iter().position(|&control| Some(control) == self.last);
        let next = match (place.filter(|&place| focus.is_some() || place >= start), held.shift) {
            (None, false) => start,
            (Some(place), false) => place + 1,
            (place, true) => (place.unwrap_or(start) + count).saturating_sub(1),
        };
        drawn.controls.get(next.checked_rem(count)?).copied()
    }

    fn in_menu(&mut self, context: &Context, focus: Option<Id>) -> Option<Id> {
        let is_shown = |layer: &LayerId| {
            layer.order == Order::Foreground && context.memory(|memory| memory.areas().visible_last_frame(layer))
        };
        let top = context.memory(|memory| memory.layer_ids().collect::<Vec<_>>()).into_iter().rfind(is_shown)?;
        let items = Drawn::in_layer(context, top).controls;
        let place = items.iter().position(|&item| Some(item) == focus);
        context.memory_mut(|memory| memory.move_focus(FocusDirection::None));
        self.is_chosen =
            place.is_some() && context.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::Space));
        let taken = |modifiers, key| context.input_mut(|input| input.consume_key(modifiers, key));
        let next = if taken(Modifiers::SHIFT, Key::Tab) || taken(Modifiers::NONE, Key::ArrowUp) {
            place.and_then(|place| place.checked_sub(1)).or(items.len().checked_sub(1))
        } else {
            (taken(Modifiers::NONE, Key::Tab) || taken(Modifiers::NONE, Key::ArrowDown))
                .then(|| place.map_or(0, |place| (place + 1) % items.len()))
        };
        items.get(next?).copied()
    }

    /// After it is drawn.
    pub fn end(&mut self, context: &Context) {
        if std::mem::take(&mut self.is_chosen) {
            Popup::close_all(context);
        }
        let is_open = Popup::is_any_open(context);
        if let Some(opener) = self.opener.filter(|_| self.was_open && !is_open) {
            context.memory_mut(|memory| memory.request_focus(opener));
        }
        self.was_open = is_open;
    }
}

/// One layer, as the last frame drew it.
struct Drawn {
    /// In the order of drawing, but each row from left to right.
    controls: Vec<Id>,
    rows: usize,
    /// Each with the number of controls before it.
    landmarks: Vec<(Id, usize)>,
}

impl Drawn {
    fn in_layer(context: &Context, layer: LayerId) -> Self {
        /// The edge of a panel can be dragged, but no key moves it.
        const THINNEST: f32 = 8.0;
        let widgets: Vec<WidgetRect> =
            context.viewport(|viewport| viewport.prev_pass.widgets.get_layer(layer).copied().collect());
        let (mut controls, mut landmarks) = (Vec::<WidgetRect>::new(), Vec::new());
        for widget in widgets {
            // The layer's own area takes clicks too.
            let is_area = widget.id == layer.id
                || widget.id == layer.id.with("move")
                || widget.rect.contains_rect(context.content_rect());
            if widget.enabled && widget.sense.is_focusable() && widget.rect.width() > THINNEST && !is_area {
                controls.push(widget);
            } else if [Landmark::Workspace, Landmark::Page, Landmark::OpenPart].map(Id::new).contains(&widget.id) {
                landmarks.push((widget.id, controls.len()));
            }
        }
        let starts: Vec<usize> = landmarks.iter().map(|landmark| landmark.1).collect();
        let mut numbered: Vec<_> = controls.into_iter().enumerate().collect();
        let is_same_row = |(_, a): &(usize, WidgetRect), (place, b): &(usize, WidgetRect)| {
            (a.rect.center().y - b.rect.center().y).abs() < THINNEST && !starts.contains(place)
        };
        let rows = numbered.chunk_by(is_same_row).count();
        numbered
            .chunk_by_mut(is_same_row)
            .for_each(|row| row.sort_by(|a, b| a.1.rect.left().total_cmp(&b.1.rect.left())));
        Self { rows, controls: numbered.into_iter().map(|(_, control)| control.id).collect(), landmarks }
    }

    fn place_of(&self, landmark: Landmark) -> Option<usize> {
        self.landmarks.iter().find(|found| found.0 == Id::new(landmark)).map(|found| found.1)
    }
}

/// Lets ↓ open the menu or the list of a button that has the focus.
pub fn open_by_arrow(button: &egui::Response) {
    if button.has_focus() && button.ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::ArrowDown)) {
        button.ctx.memory_mut(|memory| memory.move_focus(FocusDirection::None));
        Popup::open_id(&button.ctx, Popup::default_response_id(button));
    }
}
