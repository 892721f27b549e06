//! The frames that a chain of auxiliaries derives from a frame.

use super::theme::colors;
use super::{section, weak};
use crate::lexicon::{Auxiliary, Frame, Marker};
use crate::selection::{VoiceFrame, conjugate, deep_case, derive};
use crate::text::join;
use crate::ui::view::View;
use egui::{RichText, Ui};
use std::sync::Arc;

fn slots(ui: &mut Ui, view: &View, frame: &VoiceFrame) {
    for slot in &frame.slots {
        let markers: Vec<Marker> = slot.markers.iter().map(|marker| marker.as_str().into()).collect();
        let filling = slot
            .argument
            .as_ref()
            .filter(|_| slot.roles.is_empty())
            .map(|argument| argument.filling(view.lexicon.thesaurus()));
        let text = format!("{} {}", join(&markers, "/"), filling.unwrap_or_else(|| deep_case(&slot.roles)));
        ui.label(RichText::new(text).size(13.0).color(colors(ui).marker(&markers, view.language())));
    }
}

pub fn show_derivation(ui: &mut Ui, view: &View, frame: &Arc<Frame>, auxiliaries: &[Auxiliary]) {
    (ui.spacing_mut().interact_size.y, ui.spacing_mut().item_spacing.y) = (20.0, 1.0);
    for (count, step) in derive(frame.clone(), auxiliaries, view.lexicon).iter().enumerate() {
        section(ui, &conjugate(&frame.word.orthography, &frame.word.conjugation, &auxiliaries[..count]));
        for generated in &step.frames {
            ui.horizontal_wrapped(|ui| {
                ui.label(generated.voice());
                slots(ui, view, generated);
            });
        }
        step.blocked
            .iter()
            .for_each(|(codes, reason)| _ = ui.label(weak(format!("{codes} is blocked: {reason}")).size(13.0)));
    }
}
