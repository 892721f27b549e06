//! How a translation came about: the source sense, its extension, and the target, each in its terms.

use crate::lexicon::{HierarchyKind, Restriction, Use};
use crate::translation::{ActionSource, Extension, Finding, Satisfaction, Shift, Target, Translation, Translator};
use crate::ui::view::{Action, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{RichText, Ui};

pub fn answer(ui: &mut Ui, view: &View, translation: &Translation) {
    ui.horizontal(|ui| {
        ui.label(bold(translation.choice().map_or("No translation", |choice| &choice.text)).size(30.0));
        if let Some(sense) = translation.sense() {
            ui.label(weak("from"));
            ui.link(sense.sense_name())
                .named("Open the chosen sense")
                .clicked()
                .then(|| view.go(Place::Frame(sense.id.clone())));
            match translation.extensions.first().map(Extension::kind) {
                Some("analogy") => _ = ui.label("extended by analogy"),
                Some(_) => _ = ui.label("extended to a superconcept"),
                None => {}
            }
        }
    });
}

fn degree(ui: &mut Ui, satisfaction: &Satisfaction) {
    let value = satisfaction.degree();
    cell(ui, 62.0, egui::Align::Max, |ui| {
        drop(ui.label(RichText::new(format!("{value:+.2}")).color(if value < 0.0 {
            colors(ui).bad
        } else {
            colors(ui).text
        })))
    });
}

pub fn show(ui: &mut Ui, view: &View, translator: &Translator, given: &Use, translation: &Translation) {
    section(ui, "The source sense, by SatisDegree");
    let line = |ui: &mut Ui, place: usize| {
        let (frame, satisfaction) = &translation.sources[place];
        let left = |ui: &mut Ui| {
            ui.label(frame.sense_name());
            slots_line(ui, view, frame);
        };
        two_sides(ui, left, |ui| degree(ui, satisfaction));
    };
    let order: Vec<_> = translation.sources.iter().map(|source| &source.0.id).collect();
    ranked(ui, ("sources", order), translation.sources.len(), line, |ui, place| {
        let (frame, satisfaction) = &translation.sources[place];
        satisfaction_terms(ui, view, given, satisfaction);
        ui.horizontal_wrapped(|ui| {
            ui.label(weak("Means").size(13.0));
            frame.details.concepts.iter().for_each(|concept| hierarchy_link(ui, view, HierarchyKind::Lattice, concept));
            ui.link("(entry)").clicked().then(|| view.go(Place::Frame(frame.id.clone())));
        });
    });

    if !translation.extensions.is_empty() {
        section(ui, "No sense fits, so one is extended");
    }
    for (extension, place) in translation.extensions.iter().take(3).zip(0..) {
        theme::card(ui).show(ui, |ui| proposal(ui, view, given, extension, place));
    }

    section(ui, "The target, by WordSim and then SatisDegree");
    let line = |ui: &mut Ui, place: usize| target_line(ui, view, &translation.targets[place]);
    let order: Vec<_> = translation.targets.iter().map(|target| &target.text).collect();
    ranked(ui, ("targets", order), translation.targets.len(), line, |ui, place| {
        let target = &translation.targets[place];
        word_sim_terms(ui, view, &translator.senses.concepts, &target.similarity);
        satisfaction_terms(ui, view, given, &target.satisfaction);
        ui.horizontal_wrapped(|ui| {
            ui.link("Open its entry").clicked().then(|| view.go(Place::Frame(target.frame.clone())));
            if target.support > 1 {
                ui.label(weak("A tie goes to the word that shares most of the source verb's uses.").small());
            }
        });
    });
    if translation.targets.is_empty() {
        ui.label(weak("The target language has no sense in any of this sense's domains."));
    }
}

fn target_line(ui: &mut Ui, view: &View, target: &Target) {
    let left = |ui: &mut Ui| {
        let text = RichText::new(target.text.as_str()).size(16.0);
        ui.label(if target.is_blocked { text.strikethrough().weak() } else { text });
        if target.is_blocked {
            Chip::new("blocked").color(colors(ui).bad).show(ui);
        }
        let gloss = view.lexicon.frame(&target.frame).map(|frame| crate::text::join(&frame.details.translations, "; "));
        ui.label(weak(gloss.unwrap_or_default()).size(13.0));
        match target.action {
            Some(ActionSource::Verb) => _ = ui.label(weak("· the verb's own action").size(13.0)),
            Some(ActionSource::Rule(place)) => _ = ui.label(weak(format!("· action by rule {}", place + 1)).size(13.0)),
            None => {}
        }
    };
    two_sides(ui, left, |ui| {
        degree(ui, &target.satisfaction);
        ui.label(bold(format!("{:.2}", target.similarity.value)));
    });
}

fn satisfaction_terms(ui: &mut Ui, view: &View, given: &Use, satisfaction: &Satisfaction) {
    for term in &satisfaction.terms {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 5.0;
            ui.label(weak(format!("{}:", term.participant.name())).size(13.0));
            given.noun(term.participant).map(|noun| ui.label(noun));
            let words = match &term.finding {
                Finding::Restricted { restriction, class, common_ancestor } => {
                    ui.label(weak("in").size(13.0));
                    class_link(ui, view, class);
                    ui.label(weak(if term.degree > 0.0 { "meets" } else { "does not meet" }).size(13.0));
                    match restriction {
                        Some(Restriction::Class(wanted)) => class_link(ui, view, wanted),
                        Some(other) => _ = ui.label(other.describe(view.lexicon.thesaurus())),
                        None => _ = ui.label("anything"),
                    }
                    common_ancestor.map_or(String::new(), |common_ancestor| {
                        con_sim_formula(common_ancestor) + if term.degree < 0.0 { ", less 1" } else { "" }
                    })
                }
                Finding::Filler => {
                    if term.degree > 0.0 { "is one of the fillers" } else { "is not one of the fillers" }.into()
                }
                Finding::UnknownNoun => return drop(ui.label(weak("is unknown, and does not count").size(13.0))),
                Finding::Missing => "is mandatory, and missing".into(),
                Finding::Surplus => "has no place in this frame".into(),
            };
            ui.add(egui::Label::new(weak(words).size(13.0)).extend());
            ui.label(bold(format!("{:+.2}", term.degree)).size(13.0));
        });
    }
}

fn proposal(ui: &mut Ui, view: &View, given: &Use, extension: &Extension, place: usize) {
    let Extension { original, proposed, .. } = extension;
    let title = |ui: &mut Ui| {
        ui.label(bold(original.sense_name()));
        ui.label(weak(format!("{}, WordSim {:.2}", extension.kind(), extension.similarity)));
    };
    two_sides(ui, title, |ui| {
        if ui.button("Accept as a new sense").named(format!("Accept proposal {}", place + 1)).clicked() {
            view.edit(extension.accept(given));
            view.act(Action::Tell(format!("Added a sense to {}.", original.word.orthography)));
        }
    });
    if place > 0 {
        return slots_line(ui, view, proposed);
    }
    (ui.spacing_mut().interact_size.y, ui.spacing_mut().item_spacing.y) = (20.0, 2.0);
    for shift in &extension.shifts {
        ui.horizontal_wrapped(|ui| {
            let (from, words, to) = match shift {
                Shift::Superconcept { from, to } => (from, "widens to".to_owned(), Some(to)),
                Shift::Analogy { from, to, con_sim } => (from, format!("is close ({con_sim:.2}) to"), Some(to)),
                Shift::Dropped(from) => (from, "cannot apply, and is dropped".to_owned(), None),
            };
            hierarchy_link(ui, view, HierarchyKind::Lattice, from);
            ui.label(weak(words));
            to.inspect(|to| hierarchy_link(ui, view, HierarchyKind::Lattice, to));
        });
    }
    satisfaction_terms(ui, view, given, &extension.satisfaction);
}
