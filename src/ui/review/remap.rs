//! Correcting a mapping. Every step leaves a mapping that could be folded.

use crate::lexicon::{Lexicon, Link, Mapping};
use egui::{Key, Modifiers, Ui};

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
        const DIGITS: [Key; 9] =
            [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9];
        for (source, key) in DIGITS.into_iter().enumerate() {
            if is_pressed(ui, key) {
                self.assign(source, self.slot);
            }
        }
        if self.can_flip() && is_pressed(ui, Key::F) {
            self.flip();
        }
    }
}

/// A plain key that no text box or dialog has a claim to.
pub fn is_pressed(ui: &Ui, key: Key) -> bool {
    let is_free = !ui.ctx().text_edit_focused() && ui.memory(|memory| memory.top_modal_layer().is_none());
    is_free && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key))
}
