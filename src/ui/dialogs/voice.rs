//! The voice forms of one frame.

use super::parts::{body, buttons};
use crate::lexicon::{Auxiliary, Frame};
use crate::selection::MOST_AUXILIARIES;
use crate::ui::view::{Form, View};
use crate::ui::widgets::{choice, show_derivation};
use egui::Ui;
use std::sync::Arc;

/// The dialog that shows a frame under a chain of auxiliaries.
pub struct VoiceForms {
    frame: Arc<Frame>,
    auxiliaries: Vec<Auxiliary>,
}

impl VoiceForms {
    pub fn of(frame: &Frame) -> Self {
        Self { frame: Arc::new(frame.clone()), auxiliaries: vec![Auxiliary::Rareru] }
    }

    /// A list for each auxiliary of the chain, and one to add another. A change drops the auxiliaries after it.
    fn choose_auxiliaries(&mut self, ui: &mut Ui) {
        let name = |auxiliary: &Option<Auxiliary>| auxiliary.map_or("none", Auxiliary::name).into();
        for position in 0..MOST_AUXILIARIES.min(self.auxiliaries.len() + 1) {
            let current = self.auxiliaries.get(position).copied();
            let options = [None].into_iter().chain(Auxiliary::ALL.map(Some));
            if let Some(chosen) = choice(ui, &format!("Auxiliary {}", position + 1), 150.0, &current, options, name) {
                self.auxiliaries.truncate(position);
                if let Some(auxiliary) = chosen {
                    self.auxiliaries.push(auxiliary);
                }
                return;
            }
        }
    }
}

impl Form for VoiceForms {
    fn title(&self) -> String {
        format!("Voice forms of {}", self.frame.name())
    }

    fn width(&self) -> f32 {
        760.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        ui.horizontal(|ui| self.choose_auxiliaries(ui));
        body(ui, |ui| show_derivation(ui, view, &self.frame, &self.auxiliaries));
        buttons(ui, &["Close"], true).is_some()
    }
}
