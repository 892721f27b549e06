//! Correcting a mapping. Every step leaves a mapping that could be folded.

use crate::lexicon::{Frame, Lexicon, Link, Mapping, marker_text};
use crate::ui::widgets::{Named, is_pressed, pressed_digit, weak};
use egui::{Key, Ui};

pub struct Remap {
    pub proposed: Link,
    pub corrected: Link,
    /// The derived slot that the next digit is for.
    pub slot: usize,
    valencies: (usize, usize),
}

impl Remap {
    /// `None` if the derived frame has come to have more slots than the base.
    pub fn start(link: &Link, lexicon: &Lexicon) -> Option<Self> {
        let valencies @ (base, derived) =
            (lexicon.entry(&link.base)?.valency(), lexicon.entry(&link.derived)?.valency());
        let mapping = if lexicon.fits(link) { link.mapping } else { Mapping::from_sources(0..derived) };
        (base >= derived).then(|| Self {
            proposed: link.clone(),
            corrected: Link { mapping, ..link.clone() },
            slot: 0,
            valencies,
        })
    }

    /// If another derived slot came from `source`, the two trade places.
    pub fn assign(&mut self, source: usize, slot: usize) {
        let mapping = &mut self.corrected.mapping;
        if let Some(old) = mapping.source(slot).filter(|_| source < self.valencies.0) {
            *mapping = mapping.target(source).map_or(*mapping, |other| mapping.with(old, other)).with(source, slot);
            self.slot = (slot + 1) % self.valencies.1;
        }
    }

    /// Only frames of equal valency can change places.
    pub fn can_flip(&self) -> bool {
        self.valencies.0 == self.valencies.1
    }

    pub fn flip(&mut self) {
        let Link { base, derived, mapping } = self.corrected.clone();
        self.corrected = Link { base: derived, derived: base, mapping: mapping.inverse() };
    }

    pub fn read_keys(&mut self, ui: &Ui) {
        if let Some(source) = pressed_digit(ui) {
            self.assign(source, self.slot);
        }
        if self.can_flip() && is_pressed(ui, Key::F) {
            self.flip();
        }
    }

    /// The buttons in the box of a derived slot.
    pub fn sources(&mut self, ui: &mut Ui, base: &Frame, slot: usize) {
        ui.horizontal_wrapped(|ui| {
            ui.label(weak("from").small());
            for (source, argument) in base.arguments.iter().enumerate() {
                let text = format!("{} {}", source + 1, marker_text(&argument.markers));
                let button = egui::Button::new(text).selected(self.corrected.mapping.source(slot) == Some(source));
                if ui.add(button).named(format!("Map base slot {} to derived slot {}", source + 1, slot + 1)).clicked()
                {
                    self.assign(source, slot);
                }
            }
        });
    }
}
