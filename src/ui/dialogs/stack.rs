//! The open dialogs.

use super::parts::{MESSAGE_WIDTH, body, buttons, top_margin};
use crate::ui::view::{Form, View};
use crate::ui::widgets::{bold, is_cancelled_by_key, theme};
use egui::Ui;
use std::any::Any;
use std::path::Path;

#[derive(Default)]
pub struct Dialogs {
    /// The last one is on top.
    stack: Vec<Box<dyn Form>>,
}

impl Dialogs {
    pub fn is_empty(&self) -> bool {
        self.stack.is_empty()
    }

    pub fn open(&mut self, form: impl Form) {
        self.open_boxed(Box::new(form));
    }

    pub fn open_boxed(&mut self, form: Box<dyn Form>) {
        self.stack.push(form);
    }

    /// Opens a dialog that has only a text and a Close button.
    pub fn message(&mut self, title: &str, text: impl ToString) {
        self.open(Message { title: title.to_owned(), text: text.to_string() });
    }

    /// Opens a dialog, and closes any other of its kind.
    pub fn open_only<F: Form>(&mut self, form: F) {
        self.stack.retain(|open| !(open.as_ref() as &dyn Any).is::<F>());
        self.open(form);
    }

    pub fn clear(&mut self) {
        self.stack.clear();
    }

    /// Offers a dropped file to the dialog on top. Returns whether it took the file.
    pub fn offer_file(&mut self, path: &Path) -> bool {
        self.stack.last_mut().is_some_and(|form| form.take_file(path))
    }

    pub fn show_top(&mut self, context: &egui::Context, view: &View) {
        let id = egui::Id::new(("dialog", self.stack.len()));
        let Some(form) = self.stack.last_mut() else { return };

        // Anchored at the top, so that a dialog does not jump as its list grows and shrinks.
        let area = egui::Modal::default_area(id).anchor(egui::Align2::CENTER_TOP, [0.0, top_margin(context)]);
        let was_popup_open = egui::Popup::is_any_open(context);
        let modal = egui::Modal::new(id).area(area).frame(theme::dialog(context));
        let is_finished = modal.show(context, |ui| show_with_title(ui, view, form.as_mut())).inner;

        // A click beside a dialog does not close it, since that would throw away what was typed.
        if is_finished || (!was_popup_open && is_cancelled_by_key(context)) {
            self.stack.pop();
            context.request_repaint();
        }
    }
}

/// Returns whether the dialog is finished.
fn show_with_title(ui: &mut Ui, view: &View, form: &mut dyn Form) -> bool {
    ui.set_width(form.width().min(ui.ctx().content_rect().width() - 64.0));

    let title = form.title();
    if !title.is_empty() {
        ui.label(bold(title).size(17.0));
        ui.add_space(4.0);
    }
    form.show(ui, view)
}

struct Message {
    title: String,
    text: String,
}

impl Form for Message {
    fn title(&self) -> String {
        self.title.clone()
    }

    fn width(&self) -> f32 {
        MESSAGE_WIDTH
    }

    fn show(&mut self, ui: &mut Ui, _: &View) -> bool {
        body(ui, |ui| {
            ui.add(egui::Label::new(self.text.as_str()).selectable(true));
        });
        buttons(ui, &["Close"], true).is_some()
    }
}
