//! The readings of a clause, and how they came about.

use super::coverage::draft_button;
use crate::lexicon::ReruSense;
use crate::selection::{Clause, Placement, Reading, Selection, Selector, Term, attach, deep_case};
use crate::text::counted;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{Align, RichText, Ui};
use egui_phosphor::regular as icon;

const READINGS_LISTED: usize = 30;
const LINES_SHOWN: usize = 14;

/// Returns the reading that the user has called the right one.
pub fn show<'a>(ui: &mut Ui, view: &View, selector: &Selector, selection: &'a Selection) -> Option<&'a Reading> {
    let (clause, readings, mut right) = (&selection.clause, &selection.readings, None);
    if let Some(problem) = selector.explain(selection) {
        theme::card(ui).show(ui, |ui| {
            ui.label(RichText::new(problem).color(colors(ui).warning));
            if selector.frames_of(clause).next().is_none() {
                ui.label(weak("Only Japanese is read here, in its script or in romaji. To add the verb, write it in its dictionary form above and draft a frame."));
            }
            if !clause.verb().is_empty() && (!readings.is_empty() || selector.frames_of(clause).next().is_none()) {
                draft_button(ui, view, &clause.verb().into(), &[selection]);
            }
        });
    }
    if !readings.is_empty() {
        let best =
            if readings.len() > READINGS_LISTED { format!("The best {READINGS_LISTED} of ") } else { String::new() };
        section(ui, &format!("{best}{}, by plausibility", counted(readings.len(), "reading")));
    }
    let line = |ui: &mut Ui, place: usize| {
        let Reading { frame, points, .. } = &readings[place];
        let left = |ui: &mut Ui| {
            ui.label(frame.frame.sense_name());
            let details = &frame.frame.details;
            let gloss = if details.translations.is_empty() {
                &details.sentences[..details.sentences.len().min(1)]
            } else {
                &details.translations
            };
            ui.scope(|ui| {
                ui.set_max_width(ui.available_width() * 0.4);
                ui.label(weak(crate::text::join(gloss, "; ")).size(13.0));
            });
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
            match readings.get(1).filter(|_| place == 0).map(|next| next.points - points) {
                Some(lead)
                    if lead > 0.005
                        || (lead > -0.005 && frame.sense != readings[1].frame.sense && selection.reru.is_some()) =>
                {
                    _ = ui.label(weak("first by the reru procedure").small())
                }
                Some(lead) if lead > -0.005 => _ = ui.label(weak("tied with the next").small()),
                _ => {}
            }
        });
    };
    let order: Vec<_> =
        readings.iter().take(READINGS_LISTED).map(|reading| (&reading.frame.frame.id, &reading.frame.codes)).collect();
    ranked(ui, (&clause.text, order), readings.len().min(READINGS_LISTED), line, |ui, place| {
        let reading = &readings[place];
        arguments(ui, view, selector, clause, reading);
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            right = right.or(ui.link("Keep as the right reading").clicked().then_some(reading));
            ui.link("Attach as an example").clicked().then(|| view.edit(attach(clause, reading)));
            ui.link("Open its entry").clicked().then(|| view.go(Place::Frame(reading.frame.frame.id.clone())));
        });
    });
    // The papers' X and Y are no nouns to place.
    let nouns = selection.unknown_nouns.iter().map(|&place| &clause.phrases[place].noun).filter(|noun| noun.len() > 2);
    for noun in crate::lists::sorted_set(nouns) {
        unknown_noun(ui, view, noun);
    }
    steps(ui, view, selector, selection);
    right
}

/// A line for each phrase: its slot, how well it fits there, and its points.
fn arguments(ui: &mut Ui, view: &View, selector: &Selector, clause: &Clause, reading: &Reading) {
    let (terms, unit) = (selector.terms(clause, reading), (ui.available_width() / 6.5).min(110.0));
    for (((place, phrase), case), term) in clause.phrases.iter().enumerate().zip(reading.cases(clause)).zip(&terms) {
        let left = |ui: &mut Ui| {
            cell(ui, unit, Align::Min, |ui| _ = truncated(ui, phrase.text()));
            let Some(slot) = reading.slot(place) else {
                return drop(ui.label(match reading.placements[place] {
                    Placement::Refused => RichText::new("has no place in this frame").color(colors(ui).bad),
                    _ => weak("adjunct, outside the frame"),
                }));
            };
            marker_chip(ui, &[case], view.language()).show(ui);
            ui.label(deep_case(&slot.roles));
            slot.argument
                .as_ref()
                .map(|argument| ui.label(weak(argument.filling(view.lexicon.thesaurus())).size(13.0)));
        };
        two_sides(ui, left, |ui| _ = term.as_ref().map(|term| show_term(ui, view, term)));
    }
    let rest = terms.iter().flatten().fold(reading.points, |rest, term| rest - term.points);
    if rest.abs() > 0.005 {
        let left = |ui: &mut Ui| _ = ui.label(weak("Voice, empty slots, adjuncts and word order").size(13.0));
        two_sides(ui, left, |ui| _ = ui.label(weak(format!("{rest:+.2}"))));
    }
}

fn show_term(ui: &mut Ui, view: &View, Term { points, fit, is_listed }: &Term) {
    ui.label(weak(format!("{points:+.2}"))).on_hover_text(
        "About 2 for filling a slot. The restriction adds or takes up to 0.35, and a listed noun adds 1.",
    );
    let (text, color) = match fit.as_ref().map(|(class, fits)| (view.lexicon.thesaurus().label(class), fits)) {
        _ if *is_listed => (format!("{} listed in the entry", icon::CHECK), colors(ui).good),
        Some((class, true)) => (format!("{} {class} fits", icon::CHECK), colors(ui).good),
        Some((class, false)) => (format!("{} {class} does not fit", icon::X), colors(ui).bad),
        None => return,
    };
    ui.label(RichText::new(text).size(13.0).color(color));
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
        egui::CollapsingHeader::new("Matching, step by step").default_open(false).show(ui, |ui| {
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
