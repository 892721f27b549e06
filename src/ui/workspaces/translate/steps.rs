//! How a translation came about: the source sense, its extension, and the target, each in its terms.

use super::grounds::{Offer, meaning};
use crate::lexicon::{Frame, Gloss, HierarchyKind, Restriction, Use};
use crate::text::join;
use crate::translation::{
    ActionSource, Extension, Finding, Satisfaction, Shift, SourceSense, Target, Translation, Translator, teach_word,
};
use crate::ui::view::{Action, Place, View};
use crate::ui::widgets::theme::{NOTE_SIZE, colors};
use crate::ui::widgets::{
    Chip, Named, bold, cell, class_link, con_sim_formula, hierarchy_link, note, ranked_list, section, slots_line,
    theme, truncated, two_sides, weak, word_sim_terms,
};
use egui::{RichText, Ui};

const EXTENSIONS_SHOWN: usize = 3;
/// Fewer would be shown as 0.0.
const LEAST_POINTS_SHOWN: f64 = 0.05;

/// The translation in large type, and the sense that it comes from.
pub fn answer(ui: &mut Ui, view: &View, translation: &Translation) {
    let text = match translation.choice() {
        Some(target) => target.text.as_str(),
        None => "No translation",
    };

    ui.horizontal(|ui| {
        ui.label(bold(text).size(30.0));
        let Some(sense) = translation.sense() else { return };

        ui.label(weak("from"));
        if ui.link(sense.sense_name()).named("Open the chosen sense").clicked() {
            view.go(Place::Frame(sense.id.clone()));
        }
        if let Some(extension) = translation.extensions.first() {
            let is_analogy = extension.kind() == "analogy";
            ui.label(if is_analogy { "extended by analogy" } else { "extended to a superconcept" });
        } else if translation.is_guess() {
            Chip::new("a guess").color(colors(ui).warning).show(ui);
        } else {
            truncated(ui, weak(meaning(view, sense)));
        }
    });

    show_equals(ui, view, translation);
}

/// The words that tie with the chosen one. A click makes one the sense's translation.
fn show_equals(ui: &mut Ui, view: &View, translation: &Translation) {
    let (Some(choice), equals) = (translation.choice(), translation.equals()) else { return };
    if equals.is_empty() {
        return;
    }

    // An extended sense is not in the lexicon yet.
    let sense = translation.sense().filter(|_| translation.extensions.is_empty());
    let sense = sense.and_then(|sense| view.lexicon.frame(&sense.id));
    ui.horizontal_wrapped(|ui| {
        ui.label(note(if choice.is_named { "The entry names this word. As close:" } else { "The word is a tie with" }));
        for word in equals {
            let Some(sense) = &sense else {
                ui.label(word.as_str());
                continue;
            };
            let help = format!("Make it the translation of {}", sense.sense_name());
            if ui.link(word.as_str()).named(format!("Prefer {word}")).on_hover_text(help).clicked()
                && let Some(target) = view.lexicon.frame(&choice.frame)
            {
                let language = &view.lexicon.settings().language_of(&target.word).code;
                view.edit(teach_word(sense, Gloss::new(word, language.as_ref())));
                view.tell(format!("{word} is now the translation of {}.", sense.sense_name()));
            }
        }
    });
}

pub fn show(ui: &mut Ui, view: &View, translator: &Translator, given: &Use, translation: &Translation) {
    show_sources(ui, view, given, translation);
    show_extensions(ui, view, given, &translation.extensions);
    show_targets(ui, view, translator, given, &translation.targets);
}

fn show_sources(ui: &mut Ui, view: &View, given: &Use, translation: &Translation) {
    let sources = &translation.sources;
    let line = |ui: &mut Ui, position: usize| {
        let SourceSense { frame, satisfaction, .. } = &sources[position];
        let left = |ui: &mut Ui| {
            ui.label(frame.sense_name());
            // Where nothing is restricted, the slots of all the senses look the same.
            if frame.arguments.iter().any(|slot| !slot.restrictions.is_empty() || !slot.fillers.is_empty()) {
                slots_line(ui, view, frame);
            }
            ui.label(note(meaning(view, frame)));
        };
        two_sides(ui, left, |ui| degree_cell(ui, satisfaction));
    };
    let terms = |ui: &mut Ui, position: usize| {
        let source = &sources[position];
        satisfaction_terms(ui, view, given, &source.satisfaction);
        for clue in source.clues.iter().filter(|clue| clue.points >= LEAST_POINTS_SHOWN) {
            points_line(ui, &clue.describe(given), clue.points);
        }
        points_line(
            ui,
            "For its frequency, its place in the entry and any word in another language",
            source.commonness,
        );
        points_line(ui, "In all, with any positive SatisDegree", source.points());
        meaning_line(ui, view, &source.frame);
        Offer { view, given, translation }.button(ui, source, "Teach this sense");
    };

    section(ui, "The source sense, by SatisDegree and then points");
    let order: Vec<_> = sources.iter().map(|source| &source.frame.id).collect();
    ranked_list(ui, ("sources", order), sources.len(), line, terms);
}

fn points_line(ui: &mut Ui, reason: &str, points: f64) {
    ui.horizontal_wrapped(|ui| {
        ui.label(note(reason));
        ui.label(bold(format!("{points:+.1} points")).size(NOTE_SIZE));
    });
}

fn meaning_line(ui: &mut Ui, view: &View, frame: &Frame) {
    ui.horizontal_wrapped(|ui| {
        ui.label(note("Means"));
        for concept in &frame.details.concepts {
            hierarchy_link(ui, view, HierarchyKind::Lattice, concept);
        }
        if ui.link("(entry)").clicked() {
            view.go(Place::Frame(frame.id.clone()));
        }
    });
}

/// Only the best extension is explained.
fn show_extensions(ui: &mut Ui, view: &View, given: &Use, extensions: &[Extension]) {
    if extensions.is_empty() {
        return;
    }

    section(ui, "No sense fits, so one is extended");
    for (position, extension) in extensions.iter().take(EXTENSIONS_SHOWN).enumerate() {
        theme::card(ui).show(ui, |ui| {
            extension_title(ui, view, given, extension, position + 1);
            if position == 0 {
                extension_terms(ui, view, given, extension);
            } else {
                slots_line(ui, view, &extension.proposed);
            }
        });
    }
}

fn extension_title(ui: &mut Ui, view: &View, given: &Use, extension: &Extension, number: usize) {
    let left = |ui: &mut Ui| {
        ui.label(bold(extension.original.sense_name()));
        ui.label(weak(format!("{}, WordSim {:.2}", extension.kind(), extension.similarity)));
    };
    let right = |ui: &mut Ui| {
        if ui.button("Accept as a new sense").named(format!("Accept proposal {number}")).clicked() {
            view.edit(extension.accept(given));
            view.act(Action::Tell(format!("Added a sense to {}.", extension.original.word.orthography)));
        }
    };
    two_sides(ui, left, right);
}

fn extension_terms(ui: &mut Ui, view: &View, given: &Use, extension: &Extension) {
    ui.spacing_mut().interact_size.y = 20.0;
    ui.spacing_mut().item_spacing.y = 2.0;

    for shift in &extension.shifts {
        ui.horizontal_wrapped(|ui| shift_line(ui, view, shift));
    }
    satisfaction_terms(ui, view, given, &extension.satisfaction);
}

fn shift_line(ui: &mut Ui, view: &View, shift: &Shift) {
    let link = |ui: &mut Ui, concept| hierarchy_link(ui, view, HierarchyKind::Lattice, concept);

    match shift {
        Shift::Superconcept { from, to } => {
            link(ui, from);
            ui.label(weak("widens to"));
            link(ui, to);
        }
        Shift::Analogy { from, to, con_sim } => {
            link(ui, from);
            ui.label(weak(format!("is close ({con_sim:.2}) to")));
            link(ui, to);
        }
        Shift::Dropped(concept) => {
            link(ui, concept);
            ui.label(weak("cannot apply, and is dropped"));
        }
    }
}

fn show_targets(ui: &mut Ui, view: &View, translator: &Translator, given: &Use, targets: &[Target]) {
    let line = |ui: &mut Ui, position: usize| target_line(ui, view, &targets[position]);
    let terms = |ui: &mut Ui, position: usize| target_terms(ui, view, translator, given, &targets[position]);

    section(ui, "The target, by WordSim and then SatisDegree");
    let order: Vec<_> = targets.iter().map(|target| &target.text).collect();
    ranked_list(ui, ("targets", order), targets.len(), line, terms);
    if targets.is_empty() {
        ui.label(weak("The target language has no sense in any of this sense's domains."));
    }
}

fn target_line(ui: &mut Ui, view: &View, target: &Target) {
    let left = |ui: &mut Ui| {
        let word = RichText::new(target.text.as_str()).size(16.0);
        if target.is_blocked {
            ui.label(word.strikethrough().weak());
            Chip::new("blocked").color(colors(ui).bad).show(ui);
        } else {
            ui.label(word);
        }

        // The translator is one step behind an edit, so the frame may be gone.
        let gloss = view.lexicon.frame(&target.frame).map(|frame| join(&frame.details.translations, "; "));
        ui.label(note(gloss.unwrap_or_default()));

        if let Some(source) = &target.action {
            ui.label(match source {
                ActionSource::Verb => note("· the verb's own action"),
                ActionSource::Rule(position) => note(format!("· action by rule {}", position + 1)),
            });
        }
    };
    let right = |ui: &mut Ui| {
        degree_cell(ui, &target.satisfaction);
        ui.label(bold(format!("{:.2}", target.similarity.value)));
    };
    two_sides(ui, left, right);
}

fn target_terms(ui: &mut Ui, view: &View, translator: &Translator, given: &Use, target: &Target) {
    word_sim_terms(ui, view, &translator.senses.concepts, &target.similarity);
    satisfaction_terms(ui, view, given, &target.satisfaction);

    ui.horizontal_wrapped(|ui| {
        if ui.link("Open its entry").clicked() {
            view.go(Place::Frame(target.frame.clone()));
        }
        if target.support > 1 && !target.is_named {
            ui.label(weak("A tie goes to the word that shares most of the source verb's uses.").small());
        }
    });
}

/// SatisDegree, at the right end of a line.
fn degree_cell(ui: &mut Ui, satisfaction: &Satisfaction) {
    let degree = satisfaction.degree();
    let color = if degree < 0.0 { colors(ui).bad } else { colors(ui).text };

    cell(ui, 62.0, egui::Align::Max, |ui| {
        ui.label(RichText::new(format!("{degree:+.2}")).color(color));
    });
}

/// A line for each participant: its noun, and how well that fits.
fn satisfaction_terms(ui: &mut Ui, view: &View, given: &Use, satisfaction: &Satisfaction) {
    for term in &satisfaction.terms {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 5.0;
            ui.label(note(format!("{}:", term.participant.name())));
            if let Some(noun) = given.noun(term.participant) {
                ui.label(noun);
            }
            show_finding(ui, view, &term.finding, term.degree);
        });
    }
}

fn show_finding(ui: &mut Ui, view: &View, finding: &Finding, degree: f64) {
    let reason = match finding {
        Finding::UnknownNoun => {
            ui.label(note("is unknown, and does not count"));
            return;
        }
        Finding::Restricted { restriction, class, common_ancestor } => {
            ui.label(note("in"));
            class_link(ui, view, class);
            ui.label(note(if degree > 0.0 { "meets" } else { "does not meet" }));
            show_restriction(ui, view, restriction.as_ref());

            match *common_ancestor {
                Some(common) if degree < 0.0 => con_sim_formula(common) + ", less 1",
                Some(common) => con_sim_formula(common),
                None => String::new(),
            }
        }
        Finding::Filler if degree > 0.0 => "is one of the fillers".to_owned(),
        Finding::Filler => "is not one of the fillers".to_owned(),
        Finding::Missing => "is obligatory, and missing".to_owned(),
        Finding::Surplus => "has no place in this frame".to_owned(),
    };

    ui.add(egui::Label::new(note(reason)).extend());
    ui.label(bold(format!("{degree:+.2}")).size(NOTE_SIZE));
}

fn show_restriction(ui: &mut Ui, view: &View, restriction: Option<&Restriction>) {
    match restriction {
        Some(Restriction::Class(class)) => class_link(ui, view, class),
        Some(other) => {
            ui.label(other.describe(view.lexicon.thesaurus()));
        }
        None => {
            ui.label("anything");
        }
    }
}
