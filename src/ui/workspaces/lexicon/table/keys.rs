//! What the keys mean in the table.

use super::editor::{self, Draft};
use super::{Table, TableAction};
use crate::lexicon::Step;
use crate::table::{Position, Sheet};
use crate::ui::view::View;
use egui::{Event, FocusDirection, ImeEvent, Key, Modifiers, Popup, Ui};

impl Table {
    /// Takes the table's keys out of the input, and leaves what is typed to the box.
    ///
    /// One frame may bring many keys. Those after a typed text or an edit wait for the next, when that has happened.
    pub(super) fn read_keys(&mut self, ui: &Ui, view: &View, sheet: Sheet) {
        if !self.hold_focus(ui, sheet) {
            self.editor.waiting.clear();
            return;
        }

        let mut events = std::mem::take(&mut self.editor.waiting);
        ui.input_mut(|input| events.extend(input.events.extract_if(.., |event| is_of_keyboard(event))));

        let mut for_box = Vec::new();
        let mut has_edited = false;
        for event in events {
            let action = self.action_of(&event, sheet);
            let has_typed = for_box.iter().any(|event| !matches!(event, Event::Key { pressed: false, .. }));
            if has_edited || !self.editor.waiting.is_empty() || (has_typed && action.is_some()) {
                self.editor.waiting.push(event);
                ui.ctx().request_repaint();
            } else if let Some(action) = action {
                has_edited = self.editor.draft.is_some() || !action.only_selects();
                self.act(action, view, ui.ctx());
            } else if self.editor.draft.is_some() || !is_text(&event) || self.start_typing(view, sheet) {
                for_box.push(event);
            }
        }
        ui.input_mut(|input| input.events.extend(for_box));
    }

    /// The table has the focus whenever nothing else does. Returns whether this frame's keys are its own.
    fn hold_focus(&self, ui: &Ui, sheet: Sheet) -> bool {
        let id = editor::box_id();
        if Popup::is_any_open(ui.ctx()) || ui.memory(|memory| memory.top_modal_layer().is_some()) {
            ui.memory_mut(|memory| memory.surrender_focus(id));
            return false;
        }

        // Tab has moved the focus already, but it leaves the table only from the first or the last column.
        let is_tab_within =
            |event: &Event| matches!(event, Event::Key { key: Key::Tab, .. }) && self.action_of(event, sheet).is_some();
        let keeps_tab = self.editor.has_focus && ui.input(|input| input.events.iter().any(is_tab_within));
        // The key that took the focus from another control was meant for that one.
        let is_pasting = ui.input(|input| input.events.iter().any(|event| matches!(event, Event::Paste(_))));

        ui.memory_mut(|memory| {
            // Asking for a focus that it has would interrupt the input method.
            // A focus that was just taken away, as before a save, stays away until the draft has been ended.
            let is_free = memory.focused().is_none() && !self.editor.has_focus;
            if (keeps_tab && !memory.has_focus(id)) || is_free {
                memory.request_focus(id);
            }
            if memory.has_focus(id) {
                memory.move_focus(FocusDirection::None);
            }
            memory.has_focus(id) && (self.editor.has_focus || is_pasting)
        })
    }

    fn action_of(&self, event: &Event, sheet: Sheet) -> Option<TableAction> {
        let draft = self.editor.draft.as_ref();
        match *event {
            Event::Key { key, pressed: true, modifiers, .. } => match draft {
                Some(draft) => self.action_in_draft(key, modifiers, draft, sheet),
                None => self.action_of_key(key, modifiers, sheet),
            },
            _ if draft.is_some() => None,
            Event::Copy => Some(TableAction::Copy),
            Event::Cut => Some(TableAction::Cut),
            Event::Paste(ref text) => Some(TableAction::Paste(text.clone())),
            _ => None,
        }
    }

    fn action_of_key(&self, key: Key, modifiers: Modifiers, sheet: Sheet) -> Option<TableAction> {
        let extends = modifiers.shift && key != Key::Tab;
        let from = if extends { self.far_corner } else { self.active };
        Some(match key {
            Key::Enter | Key::F2 => TableAction::StartEditing,
            Key::Delete | Key::Backspace => TableAction::Clear,
            Key::A if modifiers.command => TableAction::SelectAll,
            Key::ArrowDown if modifiers.alt => TableAction::OpenMenu,
            Key::Escape => TableAction::Select(self.active),
            Key::Tab => TableAction::Select(self.destination(from, key, modifiers, sheet).filter(|&to| to != from)?),
            _ if extends => TableAction::ExtendTo(self.destination(from, key, modifiers, sheet)?),
            _ => TableAction::Select(self.destination(from, key, modifiers, sheet)?),
        })
    }

    /// Going to a cell ends the draft.
    fn action_in_draft(&self, key: Key, modifiers: Modifiers, draft: &Draft, sheet: Sheet) -> Option<TableAction> {
        let go = |key, modifiers| self.destination(self.active, key, modifiers, sheet).map(TableAction::Select);
        match key {
            Key::Escape => Some(TableAction::CancelEditing),
            Key::Enter => go(if modifiers.shift { Key::ArrowUp } else { Key::ArrowDown }, Modifiers::NONE),
            Key::ArrowUp if draft.completion.is_open() => Some(TableAction::Highlight(Step::Up)),
            Key::ArrowDown if draft.completion.is_open() => Some(TableAction::Highlight(Step::Down)),
            Key::Tab | Key::ArrowUp | Key::ArrowDown => go(key, modifiers),
            Key::ArrowLeft | Key::ArrowRight if draft.replaces_text && modifiers.is_none() => go(key, modifiers),
            _ => None,
        }
    }

    /// `None` for a key that does not move.
    fn destination(&self, from: Position, key: Key, modifiers: Modifiers, sheet: Sheet) -> Option<Position> {
        const TO_THE_END: isize = isize::MAX;
        let step = if modifiers.command { TO_THE_END } else { 1 };
        let page = self.geometry.rows_in_a_page() as isize;

        let (down, right) = match key {
            Key::ArrowUp => (-step, 0),
            Key::ArrowDown => (step, 0),
            Key::ArrowLeft => (0, -step),
            Key::ArrowRight => (0, step),
            Key::Tab => (0, if modifiers.shift { -1 } else { 1 }),
            Key::PageUp => (-page, 0),
            Key::PageDown => (page, 0),
            Key::Home => (if modifiers.command { -TO_THE_END } else { 0 }, -TO_THE_END),
            Key::End => (if modifiers.command { TO_THE_END } else { 0 }, TO_THE_END),
            _ => return None,
        };
        Some(Position {
            row: from.row.saturating_add_signed(down).min(sheet.rows.len() - 1),
            column: from.column.saturating_add_signed(right).min(sheet.columns.len() - 1),
        })
    }
}

fn is_of_keyboard(event: &Event) -> bool {
    matches!(event, Event::Key { .. } | Event::Text(_) | Event::Ime(_) | Event::Copy | Event::Cut | Event::Paste(_))
}

fn is_text(event: &Event) -> bool {
    match event {
        Event::Text(text) | Event::Ime(ImeEvent::Commit(text) | ImeEvent::Preedit { text, .. }) => !text.is_empty(),
        _ => false,
    }
}
