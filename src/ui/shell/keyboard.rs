//! Deciding which keys are commands, and which belong to a text box, a menu or the input method.

use crate::ui::view::{Command, Menu};
use egui::os::OperatingSystem;
use egui::{Context, Event, ImeEvent, Key, KeyboardShortcut, Modifiers, PointerButton};

/// Takes the commands typed in this frame out of the input, in order.
pub fn take_commands(context: &Context, commands: &[Command]) -> Vec<Command> {
    let claimed = ClaimedKeys::of(context);
    let mut typed = Vec::new();
    context.input_mut(|input| {
        if input.pointer.button_pressed(PointerButton::Extra1) {
            typed.push(Command::Back);
        }
        if input.pointer.button_pressed(PointerButton::Extra2) {
            typed.push(Command::Forward);
        }

        input.events.retain(|event| {
            let &Event::Key { key, modifiers, pressed: true, repeat, .. } = event else { return true };
            let Some(command) = command_for(commands, key, modifiers) else { return true };
            if claimed.include(command, key, modifiers) {
                return true;
            }

            if !repeat || may_repeat(command) {
                typed.push(command);
            }
            false
        });
    });
    typed
}

fn command_for(commands: &[Command], key: Key, mut modifiers: Modifiers) -> Option<Command> {
    // Some keyboards need Shift for + and for digits.
    let is_letter = key.name().len() == 1 && key.name().chars().all(char::is_alphabetic);
    if modifiers.command && !is_letter && key != Key::Tab {
        modifiers.shift = false;
    }

    let is_pressed =
        |shortcut: &KeyboardShortcut| shortcut.logical_key == key && modifiers.matches_exact(shortcut.modifiers);
    commands.iter().copied().find(|command| command.shortcuts().iter().any(is_pressed))
}

/// A key that is held down must not judge cards or approve senses that nobody has read, nor delete a class and then its parent.
fn may_repeat(command: Command) -> bool {
    (!matches!(command.menu(), Menu::Review | Menu::Sense) && !command.edits_hierarchy()) || command == Command::Skip
}

/// What has a claim to some keys before the commands do.
struct ClaimedKeys {
    is_typing: bool,
    /// A menu is open, or a control has the focus.
    is_in_control: bool,
    is_mac: bool,
}

impl ClaimedKeys {
    fn of(context: &Context) -> Self {
        Self {
            is_typing: context.text_edit_focused(),
            is_in_control: egui::Popup::is_any_open(context) || context.memory(|memory| memory.focused().is_some()),
            is_mac: context.os() == OperatingSystem::Mac,
        }
    }

    fn include(&self, command: Command, key: Key, modifiers: Modifiers) -> bool {
        // Alt and an arrow move by words on a Mac only.
        let is_for_window =
            matches!(key, Key::F1 | Key::F6 | Key::F7 | Key::F8 | Key::F10) || (modifiers.alt && !self.is_mac);
        let is_for_text = command == Command::PickAll || !(modifiers.command || is_for_window);
        let is_for_control =
            matches!(command, Command::Next | Command::Previous | Command::Pick | Command::DeleteClass);
        (self.is_typing && is_for_text) || (self.is_in_control && is_for_control)
    }
}

/// Follows the input method by which Japanese or Chinese is typed.
#[derive(Default)]
pub struct InputMethod {
    is_composing: bool,
}

impl InputMethod {
    /// Takes the Enter that confirms a composition out of the input, so that it submits nothing.
    pub fn take_its_enter(&mut self, context: &Context) {
        context.input_mut(|input| {
            let mut owns_enter = self.is_composing;
            for event in &input.events {
                match event {
                    Event::Ime(ImeEvent::Preedit { text, .. }) => self.is_composing = !text.is_empty(),
                    Event::Ime(ImeEvent::Commit(_)) => {
                        self.is_composing = false;
                        owns_enter = true;
                    }
                    _ => {}
                }
            }

            if owns_enter {
                input.events.retain(|event| !matches!(event, Event::Key { key: Key::Enter, .. }));
            }
        });

        if !context.text_edit_focused() {
            self.is_composing = false;
        }
    }
}
