//! The languages of the lattice, each in the colour that its words have in the graph.

use crate::lexicon::Frame;
use crate::translation::Senses;
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use egui::{RichText, Ui};

/// The code of a sense's language, if there are several.
pub fn tag(ui: &mut Ui, view: &View, senses: &Senses, frame: &Frame) {
    if senses.languages.len() < 2 {
        return;
    }
    let code = &view.lexicon.settings().language_of(&frame.word).code;
    let position = senses.languages.iter().position(|known| known == code).unwrap_or(0);
    ui.label(RichText::new(code.as_ref()).small().color(colors(ui).language(position)));
}

/// Each code with the name of its language. With one language, the graph has no codes.
pub fn legend(ui: &mut Ui, view: &View, senses: &Senses) {
    if senses.languages.len() < 2 {
        return;
    }
    let languages = &view.lexicon.settings().languages;

    for (position, code) in senses.languages.iter().enumerate() {
        let language = languages.iter().find(|language| language.code == *code);
        let name = language.map_or("", |language| &language.name);
        ui.label(RichText::new(format!("{code}: {name}")).small().color(colors(ui).language(position)));
    }
}
