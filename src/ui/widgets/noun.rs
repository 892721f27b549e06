//! A noun that the thesaurus lacks, and the ways to place it.

use super::*;
use crate::hierarchy::Noun;
use crate::lexicon::{Edit, HierarchyKind};
use crate::text::join;
use crate::translation::place_by_wordnet;
use crate::ui::view::{Command, View};
use crate::ui::widgets::theme;

pub fn unknown_noun(ui: &mut Ui, view: &View, noun: &str) {
    let thesaurus = view.lexicon.thesaurus();
    let place = |classes| view.edit(Edit::SetNoun(noun.into(), Some(Noun { classes, frequency: 1.0 })));
    theme::card(ui).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| {
            ui.label(
                RichText::new(format!("“{noun}” is not in the thesaurus, so no restriction applies to it."))
                    .color(colors(ui).warning),
            );
            ui.label("Place it in");
            class_picker(ui, view, HierarchyKind::Thesaurus, &format!("Place {noun}"))
                .into_iter()
                .for_each(|class| place(vec![class]));
        });
        ui.horizontal_wrapped(|ui| match view.wordnet.map(|wordnet| place_by_wordnet(noun, wordnet, thesaurus)) {
            None => _ = ui.button("Look it up in a wordnet…").clicked().then(|| view.run(Command::LoadWordnet)),
            Some(None) => _ = ui.label(weak("The wordnet does not have it either.")),
            Some(Some((classes, through))) => {
                ui.label(weak(format!("The wordnet has it under “{through}”, which is in")));
                classes.iter().for_each(|class| class_link(ui, view, class));
                ui.button("Place it there")
                    .on_hover_text(join(classes.iter().map(|class| thesaurus.label(class)), ", "))
                    .clicked()
                    .then(|| place(classes));
            }
        });
    });
}
