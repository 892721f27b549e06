//! Every edit since the lexicon was opened, and the way back to any of them.

use super::buttons;
use crate::document::Document;
use crate::text::counted;
use crate::ui::view::{Action, Form, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::*;
use egui::{Key, Modifiers, RichText, Ui};
use std::time::SystemTime;

pub struct EditHistory {
    /// How many steps are done in the state that is picked.
    picked: usize,
    reveals: bool,
}

impl EditHistory {
    pub fn new(document: &Document) -> Self {
        Self { picked: document.history().steps_done(), reveals: true }
    }
}

fn age(time: SystemTime) -> String {
    match time.elapsed().map_or(0, |age| age.as_secs() as usize / 60) {
        0 => "just now".into(),
        minutes @ ..120 => format!("{} ago", counted(minutes, "minute")),
        minutes => format!("{} ago", counted(minutes / 60, "hour")),
    }
}

/// The state after `steps` steps.
fn row(ui: &mut Ui, document: &Document, steps: usize, is_picked: bool, is_saved: bool) -> egui::Response {
    let summary = steps.checked_sub(1).and_then(|step| document.history().summary(step));
    let name = summary.map_or("As it was opened", |summary| &summary.name);
    let left = |ui: &mut Ui| {
        ui.label(if steps > document.history().steps_done() {
            weak(name).strikethrough()
        } else {
            RichText::new(name)
        });
        summary.and_then(|summary| summary.subject.as_ref()).map(|subject| ui.label(weak(subject)));
    };
    let right = |ui: &mut Ui| {
        summary.map(|summary| ui.label(weak(age(summary.time)).small()));
        (steps == document.history().steps_done()).then(|| Chip::new("now").color(colors(ui).accent).show(ui));
        is_saved.then(|| Chip::new("saved").color(colors(ui).good).show(ui));
    };
    let title = summary.map_or_else(|| name.to_owned(), ToString::to_string);
    list_row(ui, SHORT_ROW, is_picked, &format!("Step {steps}: {title}"), |ui| two_sides(ui, left, right))
}

impl Form for EditHistory {
    fn title(&self) -> String {
        "History of edits".into()
    }

    fn width(&self) -> f32 {
        620.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let (document, count) = (view.document, view.document.history().step_count());
        ui.label(weak("Pick the last edit to keep. The later ones can be redone until you make a new edit."));
        let [up, down] = [Key::ArrowUp, Key::ArrowDown]
            .map(|key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)));
        self.picked = (self.picked + up).saturating_sub(down).min(count);
        let reveal = (std::mem::take(&mut self.reveals) || up + down > 0).then_some(count - self.picked);
        let height =
            (SHORT_ROW * (count + 1) as f32).min(ui.ctx().content_rect().height() - 320.0).max(3.0 * SHORT_ROW);
        let saved = document.history().steps_saved().filter(|_| document.file().is_some());
        ui.allocate_ui(egui::vec2(ui.available_width(), height), |ui| {
            virtual_list(ui, "history", count + 1, SHORT_ROW, reveal, |ui, position| {
                let steps = count - position;
                if row(ui, document, steps, steps == self.picked, saved == Some(steps)).clicked() {
                    self.picked = steps;
                }
            });
        });
        let label = if self.picked > document.history().steps_done() { "Redo up to here" } else { "Go back to here" };
        let pressed = buttons(ui, &[label, "Close"], self.picked != document.history().steps_done());
        (pressed == Some(label)).then(|| view.act(Action::TravelTo(self.picked)));
        pressed.is_some()
    }
}
