//! What the card of one item shows. It has no score, so that labelling stays blind.

use crate::lexicon::{Claim, Fingerprint, Item, Label, Link, Sample, Subject};
use crate::ui::view::View;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Diagram, bold, label_chip, section, title_bar, weak};
use egui::{RichText, Ui};

pub fn show_title(ui: &mut Ui, view: &View, sample: &Sample, place: usize, answer: Option<Label>) {
    let title = |ui: &mut Ui| {
        ui.heading(sample.items[place].subject.title(view.lexicon));
    };
    title_bar(ui, title, |ui| {
        ui.label(weak(format!("item {} of {}", place + 1, sample.items.len())));
        if let Some(label) = answer {
            label_chip(ui, label).show(ui);
        }
    });
}

pub fn show_subject(ui: &mut Ui, view: &View, subject: &Subject) {
    match subject {
        Subject::Alternation { link, seen, .. } => show_alternation(ui, view, link, *seen),
        Subject::Claim(claim) => show_claim(ui, claim),
    }
}

/// What each annotator said.
pub fn show_labels(ui: &mut Ui, item: &Item) {
    section(ui, "The labels differ. Give the one that you agree on.");
    for annotation in &item.annotations {
        ui.horizontal_wrapped(|ui| {
            label_chip(ui, annotation.label).show(ui);
            ui.label(annotation.annotator.as_ref());
            ui.label(weak(annotation.note.as_str()));
        });
    }
}

fn show_alternation(ui: &mut Ui, view: &View, link: &Link, seen: Fingerprint) {
    let mut is_as_drawn = false;
    if let Some((base, derived)) = view.lexicon.frames_of(link) {
        Diagram::new(&base, &derived, link.mapping).show(ui, view, |_, _| {});
        is_as_drawn = Fingerprint::of(&base, &derived, link.mapping) == seen;
    }

    if !is_as_drawn {
        let warning = "These frames have been changed or deleted since the sample was drawn.";
        ui.label(RichText::new(warning).color(colors(ui).warning));
    }

    let guide = "OK: a genuine alternation. Quirk: valid, but an artefact of the dictionary. \
        X: they alternate, but not by these arrows. None: no alternation.";
    ui.label(weak(guide).small());
}

fn show_claim(ui: &mut Ui, claim: &Claim) {
    theme::card(ui).show(ui, |ui| {
        ui.take_available_width();
        ui.label(bold(claim.statement.as_str()));
        for line in &claim.evidence {
            ui.label(line.as_str());
        }
    });
    ui.label(weak("OK: right. Quirk: right, by an accident of the data. X: partly right. None: wrong.").small());
}
