//! The voice forms of one frame.

use super::{body, buttons};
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
}

impl Form for VoiceForms {
    fn title(&self) -> String {
        format!("Voice forms of {}", self.frame.name())
    }

    fn width(&self) -> f32 {
        760.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        ui.horizontal(|ui| {
            for place in 0..MOST_AUXILIARIES.min(self.auxiliaries.len() + 1) {
                let (now, options) =
                    (self.auxiliaries.get(place).copied(), [None].into_iter().chain(Auxiliary::ALL.map(Some)));
                if let Some(chosen) = choice(ui, &format!("Auxiliary {}", place + 1), 150.0, &now, options, |own| {
                    own.map_or("none", Auxiliary::name).into()
                }) {
                    self.auxiliaries.truncate(place);
                    return self.auxiliaries.extend(chosen);
                }
            }
        });
        body(ui, |ui| show_derivation(ui, view, &self.frame, &self.auxiliaries));
        buttons(ui, &["Close"], true).is_some()
    }
}
