//! The frames that a chain of auxiliaries derives from a frame.

use super::theme::{NOTE_SIZE, colors};
use super::{note, section};
use crate::lexicon::{Auxiliary, Frame, Marker};
use crate::selection::{VoiceFrame, conjugate, deep_case, derive};
use crate::text::join;
use crate::ui::view::View;
use egui::{RichText, Ui};
use std::sync::Arc;

pub fn show_derivation(ui: &mut Ui, view: &View, frame: &Arc<Frame>, auxiliaries: &[Auxiliary]) {
    ui.spacing_mut().interact_size.y = 20.0;
    ui.spacing_mut().item_spacing.y = 1.0;

    for (applied, step) in derive(frame.clone(), auxiliaries, view.lexicon).iter().enumerate() {
        section(ui, &conjugate(&frame.word.orthography, &frame.word.conjugation, &auxiliaries[..applied]));

        for derived in &step.frames {
            ui.horizontal_wrapped(|ui| {
                ui.label(derived.voice());
                show_slots(ui, view, derived);
            });
        }
        for (codes, reason) in &step.blocked {
            ui.label(note(format!("{codes} is blocked: {reason}")));
        }
    }
}

/// Each slot's markers with its deep case, or with what fills it if it has none.
fn show_slots(ui: &mut Ui, view: &View, frame: &VoiceFrame) {
    for slot in &frame.slots {
        let markers: Vec<Marker> = slot.markers.iter().map(|marker| marker.as_str().into()).collect();
        let description = match &slot.argument {
            Some(argument) if slot.roles.is_empty() => argument.filling(view.lexicon.thesaurus()),
            _ => deep_case(&slot.roles),
        };

        let text = format!("{} {description}", join(&markers, "/"));
        ui.label(RichText::new(text).size(NOTE_SIZE).color(colors(ui).marker(&markers, view.language())));
    }
}
