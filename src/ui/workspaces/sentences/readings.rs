//! The readings of a clause, the most plausible first.

use super::steps::show_steps;
use super::terms::show_terms;
use crate::lexicon::{Clause, Details, PartOfSpeech};
use crate::lists::sorted_set;
use crate::selection::{Reading, Selection, Selector, attach, deep_case, draft};
use crate::text::{counted, join};
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{primary_button, ranked_list, section, two_sides, unknown_noun, weak};
use egui::{RichText, Ui};

const MAX_READINGS: usize = 30;
/// The share of a reading's line that its gloss may take.
const MAX_GLOSS_SHARE: f32 = 0.4;
/// Points are shown with two decimals, so a smaller difference counts as none.
pub const NEGLIGIBLE_POINTS: f64 = 0.005;
/// A noun of no more bytes than this is a placeholder, such as the papers' X and Y.
const MAX_PLACEHOLDER_LENGTH: usize = 2;

/// Returns the reading that the user has called the right one.
pub fn show_readings<'a>(
    ui: &mut Ui,
    view: &View,
    selector: &Selector,
    selection: &'a Selection,
) -> Option<&'a Reading> {
    // A noun with the copula needs no frame, and its card says what it is.
    if selection.clause.part_of_speech == PartOfSpeech::Noun && selection.readings.is_empty() {
        return None;
    }
    if let Some(problem) = selector.explain(selection) {
        theme::card(ui).show(ui, |ui| {
            ui.label(RichText::new(problem).color(colors(ui).warning));
            show_remedies(ui, view, selector, selection);
        });
    }

    let right_reading = show_ranking(ui, view, selector, selection);
    show_unknown_nouns(ui, view, selection);
    show_steps(ui, view, selector, selection);
    right_reading
}

/// What can be done when no frame fits.
fn show_remedies(ui: &mut Ui, view: &View, selector: &Selector, selection: &Selection) {
    let clause = &selection.clause;
    let is_unknown_verb = selector.frames_of(clause).next().is_none();
    if is_unknown_verb && (!selector.has_dictionary() || clause.verbs.is_empty()) {
        let advice = "Only Japanese is read here, in its script or in romaji. \
            To add the verb, write it in its dictionary form above and draft a frame.";
        ui.label(weak(advice));
    }

    if !clause.verb().is_empty() && (is_unknown_verb || !selection.readings.is_empty()) {
        draft_button(ui, view, selection);
    }
}

fn show_ranking<'a>(ui: &mut Ui, view: &View, selector: &Selector, selection: &'a Selection) -> Option<&'a Reading> {
    let clause = &selection.clause;
    let total = selection.readings.len();
    if total > MAX_READINGS {
        section(ui, &format!("The best {MAX_READINGS} of {}, by plausibility", counted(total, "reading")));
    } else if total > 0 {
        section(ui, &format!("{}, by plausibility", counted(total, "reading")));
    }

    let listed = &selection.readings[..total.min(MAX_READINGS)];
    let order: Vec<_> = listed.iter().map(|reading| (&reading.frame.frame.id, &reading.frame.codes)).collect();
    let line = |ui: &mut Ui, place: usize| {
        let summary = |ui: &mut Ui| show_summary(ui, view, clause, &listed[place]);
        two_sides(ui, summary, |ui| show_points(ui, selection, place));
    };

    let mut right_reading = None;
    ranked_list(ui, (&clause.text, order), listed.len(), line, |ui, place| {
        let reading = &listed[place];
        show_terms(ui, view, selector, clause, reading);
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            if ui.link("Keep as the right reading").clicked() {
                right_reading = Some(reading);
            }
            if ui.link("Attach as an example").clicked() {
                view.edit(attach(clause, reading));
            }
            if ui.link("Open its entry").clicked() {
                view.go(Place::Frame(reading.frame.frame.id.clone()));
            }
        });
    });
    right_reading
}

/// The sense, its voice, and each phrase with its deep case.
fn show_summary(ui: &mut Ui, view: &View, clause: &Clause, reading: &Reading) {
    let frame = &reading.frame.frame;
    ui.label(frame.sense_name());
    ui.scope(|ui| {
        ui.set_max_width(ui.available_width() * MAX_GLOSS_SHARE);
        ui.label(weak(gloss(&frame.details)).size(13.0));
    });
    if !reading.frame.codes.is_empty() {
        ui.label(reading.frame.voice());
    }

    for (place, (phrase, case)) in clause.phrases.iter().zip(reading.cases(clause)).enumerate() {
        let noun = &phrase.noun;
        let text = match reading.slot(place) {
            Some(slot) => {
                let color = colors(ui).marker(std::slice::from_ref(&case), view.language());
                RichText::new(format!("{noun}{case} {}", deep_case(&slot.roles))).color(color)
            }
            None => RichText::new(format!("{noun}{case} ")).color(colors(ui).weak),
        };
        ui.label(text.size(13.0));
    }
}

/// The translations, or else the first example.
fn gloss(details: &Details) -> String {
    match details.sentences.first() {
        Some(sentence) if details.translations.is_empty() => sentence.text.to_string(),
        _ => join(&details.translations, "; "),
    }
}

fn show_points(ui: &mut Ui, selection: &Selection, place: usize) {
    ui.label(format!("{:+.2}", selection.readings[place].points));
    if place == 0
        && let Some(remark) = remark_on_first_place(selection)
    {
        ui.label(weak(remark).small());
    }
}

/// `None` if the first reading simply has the most points.
fn remark_on_first_place(selection: &Selection) -> Option<&'static str> {
    let [first, second, ..] = &selection.readings[..] else { return None };
    let lead = first.points - second.points;
    if lead >= NEGLIGIBLE_POINTS {
        return None;
    }

    let has_fewer_points = lead < -NEGLIGIBLE_POINTS;
    let is_tie_broken_by_reru = selection.reru.is_some() && first.frame.sense != second.frame.sense;
    Some(if has_fewer_points || is_tie_broken_by_reru { "first by the reru procedure" } else { "tied with the next" })
}

fn show_unknown_nouns(ui: &mut Ui, view: &View, selection: &Selection) {
    let nouns = selection.unknown_nouns.iter().map(|&place| &selection.clause.phrases[place].noun);
    for noun in sorted_set(nouns) {
        if noun.len() > MAX_PLACEHOLDER_LENGTH {
            unknown_noun(ui, view, noun);
        }
    }
}

fn draft_button(ui: &mut Ui, view: &View, selection: &Selection) {
    if ui.add(primary_button(ui, "Draft the missing frame")).clicked() {
        let verb = selection.clause.verb();
        view.edit(draft(&selection.clause, crate::ids::fresh_id('f'), view.lexicon));
        view.tell(format!("Added a sense to {verb}. Its restrictions are guessed from the nouns."));
    }
}
