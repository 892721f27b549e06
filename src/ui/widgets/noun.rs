//! A noun that the thesaurus lacks, and the ways to place it.

use super::theme::{self, colors};
use super::{class_link, class_picker, weak};
use crate::hierarchy::{ClassId, Noun};
use crate::lexicon::{Edit, HierarchyKind};
use crate::text::join;
use crate::translation::place_by_wordnet;
use crate::ui::view::{Command, View};
use egui::{RichText, Ui};

pub fn unknown_noun(ui: &mut Ui, view: &View, noun: &str) {
    theme::card(ui).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| offer_picker(ui, view, noun));
        ui.horizontal_wrapped(|ui| offer_wordnet(ui, view, noun));
    });
}

fn offer_picker(ui: &mut Ui, view: &View, noun: &str) {
    let warning = format!("“{noun}” is not in the thesaurus, so no restriction applies to it.");
    ui.label(RichText::new(warning).color(colors(ui).warning));

    ui.label("Place it in");
    if let Some(class) = class_picker(ui, view, HierarchyKind::Thesaurus, &format!("Place {noun}")) {
        add_noun(view, noun, vec![class]);
    }
}

fn offer_wordnet(ui: &mut Ui, view: &View, noun: &str) {
    let Some(wordnet) = view.wordnet else {
        if ui.button("Look it up in a wordnet…").clicked() {
            view.run(Command::LoadWordnet);
        }
        return;
    };

    let thesaurus = view.lexicon.thesaurus();
    let Some((classes, hypernym)) = place_by_wordnet(noun, wordnet, thesaurus) else {
        ui.label(weak("The wordnet does not have it either."));
        return;
    };

    ui.label(weak(format!("The wordnet has it under “{hypernym}”, which is in")));
    for class in &classes {
        class_link(ui, view, class);
    }

    let labels = join(classes.iter().map(|class| thesaurus.label(class)), ", ");
    if ui.button("Place it there").on_hover_text(labels).clicked() {
        add_noun(view, noun, classes);
    }
}

fn add_noun(view: &View, noun: &str, classes: Vec<ClassId>) {
    view.edit(Edit::SetNoun(noun.into(), Some(Noun { classes, frequency: 1.0 })));
}
