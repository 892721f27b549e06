//! Handing the keyboard to the next annotator. The last one's labels are off the screen before she sits down.

use crate::lexicon::{Annotator, Sample};
use crate::text::compose;
use crate::ui::dialogs::input;
use crate::ui::widgets::{empty_state, is_submitted, primary_button};
use egui::Ui;

pub const NAME_FIELD: &str = "Name of the next annotator";

#[derive(Default)]
pub struct Handover {
    name: String,
}

impl Handover {
    /// Returns who is to label, once that is chosen.
    pub fn show(&mut self, ui: &mut Ui, sample: &Sample, last: &Annotator) -> Option<Annotator> {
        let mut chosen = None;
        empty_state(ui, "Who labels next?", "Each annotator sees only the labels under that name.", |ui| {
            let field = input(ui, NAME_FIELD, &mut self.name, "a name");
            let name = compose(self.name.trim());
            let start = ui.add_enabled(!name.is_empty(), primary_button(ui, "Start labelling"));
            if !name.is_empty() && (start.clicked() || is_submitted(&field)) {
                chosen = Some(name.as_str().into());
            }

            ui.add_space(12.0);
            let others = sample.annotators().into_iter().filter(|other| *other != last);
            for annotator in [last].into_iter().chain(others) {
                let text = format!("Go on as {annotator}: {} of {}", sample.labelled_by(annotator), sample.items.len());
                if ui.button(text).clicked() {
                    chosen = Some(annotator.clone());
                }
            }
        });
        chosen
    }
}
