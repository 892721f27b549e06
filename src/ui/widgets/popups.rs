//! The keys of whichever menu or drop-down list is open. egui's own arrows go by distance, and so leave the list.

use egui::{Context, FocusDirection, Id, Key, Modifiers, Order, Popup};

#[derive(Default)]
pub struct PopupKeys {
    /// What had the focus before the list opened, and gets it back.
    opener: Option<Id>,
    was_open: bool,
    is_chosen: bool,
}

impl PopupKeys {
    /// Before a frame is drawn.
    pub fn begin(&mut self, context: &Context) {
        let focus = context.memory(|memory| memory.focused());
        if !Popup::is_any_open(context) {
            self.opener = focus.filter(|_| !context.text_edit_focused());
            return;
        }
        let items = items(context);
        let place = items.iter().position(|&item| Some(item) == focus);
        let taken = |modifiers, key| context.input_mut(|input| input.consume_key(modifiers, key));
        let next = if taken(Modifiers::SHIFT, Key::Tab) || taken(Modifiers::NONE, Key::ArrowUp) {
            place.and_then(|place| place.checked_sub(1)).or(items.len().checked_sub(1))
        } else if taken(Modifiers::NONE, Key::Tab) || taken(Modifiers::NONE, Key::ArrowDown) {
            Some(place.map_or(0, |place| (place + 1) % items.len()))
        } else {
            None
        };
        context.memory_mut(|memory| {
            memory.move_focus(FocusDirection::None);
            next.and_then(|next| items.get(next)).inspect(|&&item| memory.request_focus(item));
        });
        self.is_chosen =
            place.is_some() && context.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::Space));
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

/// The controls of the topmost list, as the last frame drew them.
fn items(context: &Context) -> Vec<Id> {
    let top = context.memory(|memory| {
        memory
            .layer_ids()
            .filter(|layer| layer.order == Order::Foreground && memory.areas().visible_last_frame(layer))
            .last()
    });
    context.viewport(|viewport| {
        let controls = top.into_iter().flat_map(|layer| viewport.prev_pass.widgets.get_layer(layer));
        let is_item = |control: &&egui::WidgetRect| control.enabled && control.sense == egui::Sense::click();
        controls.filter(is_item).filter(|control| control.rect.height() < 40.0).map(|control| control.id).collect()
    })
}
