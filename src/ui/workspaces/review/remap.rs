//! Correcting a mapping. Every step leaves a mapping that could be folded.

use crate::lexicon::{Frame, Lexicon, Link, Mapping, marker_text};
use crate::ui::widgets::{Named, is_pressed, pressed_digit, weak};
use egui::{Key, Ui};

pub struct Remap {
    pub proposed: Link,
    pub corrected: Link,
    /// The derived slot that the next digit is for.
    pub slot: usize,
    base_valency: usize,
    derived_valency: usize,
}

impl Remap {
    /// `None` if the derived frame has come to have more slots than the base.
    pub fn start(link: &Link, lexicon: &Lexicon) -> Option<Self> {
        let base_valency = lexicon.entry(&link.base)?.valency();
        let derived_valency = lexicon.entry(&link.derived)?.valency();
        if derived_valency > base_valency {
            return None;
        }

        let mapping = if lexicon.fits(link) { link.mapping } else { Mapping::from_sources(0..derived_valency) };
        let corrected = Link { mapping, ..link.clone() };
        Some(Self { proposed: link.clone(), corrected, slot: 0, base_valency, derived_valency })
    }

    /// Lets the derived `slot` come from the base slot `source`. If another one came from there, the two trade places.
    fn assign(&mut self, source: usize, slot: usize) {
        if source >= self.base_valency {
            return;
        }
        let mapping = &mut self.corrected.mapping;
        let Some(old_source) = mapping.source(slot) else { return };

        *mapping = match mapping.target(source) {
            Some(other_slot) => mapping.with(old_source, other_slot),
            None => mapping.without(old_source),
        };
        *mapping = mapping.with(source, slot);
        self.slot = (slot + 1) % self.derived_valency;
    }

    /// Only frames of equal valency can change places.
    pub fn can_swap_frames(&self) -> bool {
        self.base_valency == self.derived_valency
    }

    pub fn swap_frames(&mut self) {
        self.corrected = self.corrected.turned();
    }

    pub fn read_keys(&mut self, ui: &Ui) {
        if let Some(source) = pressed_digit(ui) {
            self.assign(source, self.slot);
        }
        if self.can_swap_frames() && is_pressed(ui, Key::F) {
            self.swap_frames();
        }
    }

    /// The buttons in the box of a derived slot.
    pub fn show_sources(&mut self, ui: &mut Ui, base: &Frame, slot: usize) {
        ui.horizontal_wrapped(|ui| {
            ui.label(weak("from").small());
            for (source, argument) in base.arguments.iter().enumerate() {
                let text = format!("{} {}", source + 1, marker_text(&argument.markers));
                let button = egui::Button::new(text).selected(self.corrected.mapping.source(slot) == Some(source));
                let name = format!("Map base slot {} to derived slot {}", source + 1, slot + 1);
                if ui.add(button).named(name).clicked() {
                    self.assign(source, slot);
                }
            }
        });
    }
}
