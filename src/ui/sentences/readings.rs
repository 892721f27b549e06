//! The readings of a clause, and how they came about.

use super::coverage::draft_button;
use super::voice::show_derivation;
use crate::document::Edit;
use crate::hierarchy::Noun;
use crate::lexicon::{ReruSense, Tree};
use crate::selection::{Placement, Reading, Selection, Selector, attach, deep_case};
use crate::text::counted;
use crate::ui::navigation::Place;
use crate::ui::theme::{self, colors};
use crate::ui::view::View;
use crate::ui::widgets::*;
use egui::{Align, RichText, Ui};

const READINGS_LISTED: usize = 30;
const LINES_SHOWN: usize = 14;

/// Returns the reading that the user has called the right one.
pub fn show<'a>(ui: &mut Ui, view: &View, selector: &Selector, selection: &'a Selection) -> Option<&'a Reading> {
    let (clause, readings, mut right) = (&selection.clause, &selection.readings, None);
    if let Some(problem) = selector.explain(selection) {
        theme::card(ui).show(ui, |ui| {
            ui.label(RichText::new(problem).color(colors(ui).warning));
            if selector.frames_of(clause).next().is_none() {
                ui.label(weak("To add the verb, write it in its dictionary form above and draft a frame."));
            }
            if !clause.verb().is_empty() && (!readings.is_empty() || selector.frames_of(clause).next().is_none()) {
                draft_button(ui, view, &clause.verb().into(), &[selection]);
            }
        });
    }
    if !readings.is_empty() {
        section(ui, &format!("{}, by plausibility", counted(readings.len(), "reading")));
    }
    let line = |ui: &mut Ui, place: usize| {
        let Reading { frame, points, .. } = &readings[place];
        let left = |ui: &mut Ui| {
            ui.label(frame.frame.sense_name());
            ui.label(weak(crate::text::join(&frame.frame.details.translations, "; ")).size(13.0));
            (!frame.codes.is_empty()).then(|| ui.label(frame.voice()));
            for ((number, phrase), case) in clause.phrases.iter().enumerate().zip(readings[place].cases(clause)) {
                let slot = readings[place].slot(number);
                let color = if slot.is_some() {
                    colors(ui).marker(std::slice::from_ref(&case), view.language())
                } else {
                    colors(ui).weak
                };
                let role = slot.map(|slot| deep_case(&slot.roles)).unwrap_or_default();
                ui.label(RichText::new(format!("{}{case} {role}", phrase.noun)).size(13.0).color(color));
            }
        };
        two_sides(ui, left, |ui| {
            ui.label(format!("{points:+.2}"));
            (place == 0 && readings.get(1).is_some_and(|next| next.points > *points))
                .then(|| ui.label(weak("first by the reru procedure").small()));
        });
    };
    ranked(ui, "readings", readings.len().min(READINGS_LISTED), line, |ui, place| {
        let reading = &readings[place];
        arguments(ui, view, selection, reading);
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            right = right.or(ui.link("Keep as the right reading").clicked().then_some(reading));
            ui.link("Attach as an example").clicked().then(|| view.edit(attach(clause, reading)));
            ui.link("Open its entry").clicked().then(|| view.go(Place::Frame(reading.frame.frame.id.clone())));
        });
    });
    // The papers' X and Y are no nouns to place.
    let nouns = selection.unknown_nouns.iter().map(|&place| &clause.phrases[place].noun).filter(|noun| noun.len() > 2);
    for noun in crate::text::sorted_set(nouns) {
        ui.horizontal_wrapped(|ui| {
            ui.label(
                RichText::new(format!(
                    "“{noun}” is not in the thesaurus, so no restriction applies to it. Place it in"
                ))
                .color(colors(ui).warning),
            );
            let class = class_picker(ui, view, Tree::Thesaurus, &format!("Place {noun}"));
            class.into_iter().for_each(|class| {
                view.edit(Edit::SetNoun(noun.clone(), Some(Noun { classes: vec![class], frequency: 1.0 })))
            });
        });
    }
    steps(ui, view, selector, selection);
    right
}

fn arguments(ui: &mut Ui, view: &View, selection: &Selection, reading: &Reading) {
    for ((place, phrase), case) in selection.clause.phrases.iter().enumerate().zip(reading.cases(&selection.clause)) {
        ui.horizontal(|ui| {
            cell(ui, 170.0, Align::Min, |ui| _ = truncated(ui, phrase.text()));
            let Some(slot) = reading.slot(place) else {
                return drop(ui.label(match reading.placements[place] {
                    Placement::Refused => RichText::new("has no place in this frame").color(colors(ui).bad),
                    _ => weak("adjunct, outside the frame"),
                }));
            };
            cell(ui, 70.0, Align::Min, |ui| _ = marker_chip(ui, &[case], view.language()).show(ui));
            cell(ui, 110.0, Align::Min, |ui| _ = truncated(ui, deep_case(&slot.roles)));
            slot.argument
                .as_ref()
                .map(|argument| truncated(ui, weak(argument.filling(view.lexicon.thesaurus())).size(13.0)));
        });
    }
}

fn steps(ui: &mut Ui, view: &View, selector: &Selector, selection: &Selection) {
    if let Some((sense, path)) = &selection.reru {
        section(
            ui,
            &format!(
                "The reru procedure chooses {}",
                if *sense == ReruSense::Passive { "the passive" } else { "possibility" }
            ),
        );
        let answers =
            path.iter().map(|(question, answer)| format!("{question} {}.", if *answer { "Yes" } else { "No" }));
        ui.label(crate::text::join(answers, "  "));
        if selection.readings.first().is_some_and(|best| best.frame.sense != Some(*sense)) {
            ui.label(weak("No such reading fits well enough, so the best one stands."));
        }
    }
    let best =
        selection.readings.first().map(|best| &best.frame.frame).or(selector.frames_of(&selection.clause).next());
    if let Some(frame) = best.filter(|_| !selection.clause.auxiliaries.is_empty()) {
        ui.collapsing(format!("How the frames of {} were generated", frame.sense_name()), |ui| {
            show_derivation(ui, view, frame, &selection.clause.auxiliaries)
        });
    }
    if !selection.readings.is_empty() && !selection.trace.is_empty() {
        egui::CollapsingHeader::new("Matching, step by step").default_open(true).show(ui, |ui| {
            (ui.spacing_mut().interact_size.y, ui.spacing_mut().item_spacing.y) = (18.0, 1.0);
            for (heading, lines) in &selection.trace {
                ui.label(bold(heading));
                let (first, rest) = lines.split_at(lines.len().min(LINES_SHOWN));
                let show =
                    |ui: &mut Ui, lines: &[String]| lines.iter().for_each(|line| _ = ui.label(weak(line).size(13.0)));
                show(ui, first);
                (!rest.is_empty()).then(|| {
                    ui.push_id(heading, |ui| ui.collapsing(format!("{} more", rest.len()), |ui| show(ui, rest)))
                });
                ui.add_space(6.0);
            }
        });
    }
}
