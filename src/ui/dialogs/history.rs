//! Every edit since the lexicon was opened, and the way back to any of them.

use super::parts::buttons;
use crate::document::Document;
use crate::text::counted;
use crate::ui::view::{Action, Form, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::*;
use egui::{Key, Modifiers, RichText, Ui};
use std::time::SystemTime;

/// The height of the dialog without its list, and of the margins around it.
const HEIGHT_AROUND_LIST: f32 = 320.0;
const LEAST_ROWS: f32 = 3.0;
/// An older edit has its age in hours.
const MOST_MINUTES_SHOWN: usize = 119;

pub struct EditHistory {
    /// How many steps are done in the state that is picked.
    picked: usize,
    scrolls_to_picked: bool,
}

impl EditHistory {
    pub fn new(document: &Document) -> Self {
        Self { picked: document.history().steps_done(), scrolls_to_picked: true }
    }

    /// The latest step is at the top, so ↑ goes forward in time.
    fn read_arrows(&mut self, ui: &Ui, step_count: usize) {
        let presses = |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
        let up = presses(Key::ArrowUp);
        let down = presses(Key::ArrowDown);

        self.picked = (self.picked + up).saturating_sub(down).min(step_count);
        if up + down > 0 {
            self.scrolls_to_picked = true;
        }
    }

    fn show_list(&mut self, ui: &mut Ui, document: &Document) {
        let step_count = document.history().step_count();
        let row_count = step_count + 1;
        let reveal = std::mem::take(&mut self.scrolls_to_picked).then_some(step_count - self.picked);

        let room = ui.ctx().content_rect().height() - HEIGHT_AROUND_LIST;
        let height = (SHORT_ROW * row_count as f32).min(room).max(LEAST_ROWS * SHORT_ROW);
        ui.allocate_ui(egui::vec2(ui.available_width(), height), |ui| {
            virtual_list(ui, "history", row_count, SHORT_ROW, reveal, |ui, position| {
                let state = State { document, steps: step_count - position };
                if state.show(ui, state.steps == self.picked).clicked() {
                    self.picked = state.steps;
                }
            });
        });
    }
}

impl Form for EditHistory {
    fn title(&self) -> String {
        "History of edits".into()
    }

    fn width(&self) -> f32 {
        620.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let history = view.document.history();
        ui.label(weak("Pick the last edit to keep. The later ones can be redone until you make a new edit."));
        self.read_arrows(ui, history.step_count());
        self.show_list(ui, view.document);

        let label = if self.picked > history.steps_done() { "Redo up to here" } else { "Go back to here" };
        let pressed = buttons(ui, &[label, "Close"], self.picked != history.steps_done());
        if pressed == Some(label) {
            view.act(Action::TravelTo(self.picked));
        }
        pressed.is_some()
    }
}

/// A row of the list: the document after some number of steps.
struct State<'a> {
    document: &'a Document,
    steps: usize,
}

const FIRST_STATE: &str = "As it was opened";

impl State<'_> {
    /// The position in the history of the step that led to it.
    fn last_step(&self) -> Option<usize> {
        self.steps.checked_sub(1)
    }

    fn show(&self, ui: &mut Ui, is_picked: bool) -> egui::Response {
        let name = match self.last_step().and_then(|step| self.document.history().summary(step)) {
            Some(step) => format!("Step {}: {step}", self.steps),
            None => format!("Step {}: {FIRST_STATE}", self.steps),
        };
        list_row(ui, SHORT_ROW, is_picked, &name, |ui| two_sides(ui, |ui| self.show_edit(ui), |ui| self.show_marks(ui)))
    }

    fn show_edit(&self, ui: &mut Ui) {
        let Some(step) = self.last_step().and_then(|step| self.document.history().summary(step)) else {
            ui.label(FIRST_STATE);
            return;
        };

        let name: &str = &step.name;
        let is_undone = self.steps > self.document.history().steps_done();
        ui.label(if is_undone { weak(name).strikethrough() } else { RichText::new(name) });
        if let Some(subject) = &step.subject {
            ui.label(weak(subject));
        }
    }

    fn show_marks(&self, ui: &mut Ui) {
        let history = self.document.history();
        if let Some(step) = self.last_step().and_then(|step| history.summary(step)) {
            ui.label(weak(age(step.time)).small());
        }
        if self.steps == history.steps_done() {
            Chip::new("now").color(colors(ui).accent).show(ui);
        }
        if self.document.file().is_some() && history.steps_saved() == Some(self.steps) {
            Chip::new("saved").color(colors(ui).good).show(ui);
        }
    }
}

fn age(time: SystemTime) -> String {
    let minutes = match time.elapsed() {
        Ok(age) => age.as_secs() as usize / 60,
        // The clock has been set back.
        Err(_) => 0,
    };
    match minutes {
        0 => "just now".into(),
        1..=MOST_MINUTES_SHOWN => format!("{} ago", counted(minutes, "minute")),
        _ => format!("{} ago", counted(minutes / 60, "hour")),
    }
}
