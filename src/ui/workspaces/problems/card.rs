//! One problem: where it is, and its repairs.

use super::report::ProblemReport;
use crate::document::repair_edit;
use crate::lexicon::{Edit, Link, ProblemKind};
use crate::problems::{Problem, Repair, Site};
use crate::text::{Text, thousands};
use crate::ui::view::{Action, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{
    Chip, Diagram, Named, class_link, frame_row, key_button, page, pressed_digit, section, title_bar, weak,
};
use egui::{RichText, Ui};

const MAX_PAGE_WIDTH: f32 = 1000.0;

pub fn show_problem(ui: &mut Ui, view: &View, report: &ProblemReport, place: usize) {
    let problem = &report.problems[place];

    let digit = pressed_digit(ui);
    egui::Panel::bottom("repairs").frame(theme::bar(ui)).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| show_repair_buttons(ui, view, report, problem, digit));
    });

    page(ui, place, MAX_PAGE_WIDTH, |ui| {
        show_title(ui, problem);
        ui.label(RichText::new(&problem.message).size(15.0));
        ui.add_space(4.0);
        show_site(ui, view, problem);

        section(ui, if is_current(report, view) { "What the repairs do" } else { "Checking again…" });
        for (position, repair) in problem.repairs.iter().enumerate() {
            ui.horizontal_wrapped(|ui| {
                ui.label(format!("{}. {}:", position + 1, repair.name));
                ui.label(weak(&repair.outcome));
                show_repair_all_link(ui, view, report, problem, repair);
            });
        }
    });
}

/// A repair that was worked out for an older revision could put its value in the wrong place.
fn is_current(report: &ProblemReport, view: &View) -> bool {
    report.revision == view.document.revision()
}

fn show_title(ui: &mut Ui, problem: &Problem) {
    let title = |ui: &mut Ui| {
        ui.heading(&problem.title);
    };
    title_bar(ui, title, |ui| {
        Chip::new(problem.kind.code()).color(colors(ui).warning).show(ui);
    });
}

/// `digit` is the position of the repair whose key was pressed.
fn show_repair_buttons(ui: &mut Ui, view: &View, report: &ProblemReport, problem: &Problem, digit: Option<usize>) {
    let can_repair = is_current(report, view);
    if !can_repair {
        ui.disable();
    }

    for (position, repair) in problem.repairs.iter().enumerate() {
        let button = key_button(ui, repair.name, &(position + 1).to_string(), &repair.outcome);
        if can_repair && (button.clicked() || digit == Some(position)) {
            match repair_edit(repair, view.lexicon) {
                Ok(edit) => view.edit(edit),
                Err(refusal) => view.act(Action::Refuse(refusal)),
            }
            view.act(Action::Tell(format!("{}: {}", problem.title, repair.outcome)));
        }
    }
}

/// A repair that changes values is made for one problem at a time.
fn show_repair_all_link(ui: &mut Ui, view: &View, report: &ProblemReport, problem: &Problem, repair: &Repair) {
    let count = report.count_repairs_like(problem, repair);
    if repair.changes_values || count < 2 {
        return;
    }

    let link = ui.link(format!("Do this for all {} of this kind", thousands(count)));
    if link.named(format!("{} for all", repair.name)).clicked() && is_current(report, view) {
        let edits = report.repairs_like(problem, repair).map(|each| repair_edit(each, view.lexicon)).collect();
        match edits {
            Ok(edits) => view.edit(Edit::Several(format!("{} ({count})", repair.name), edits)),
            Err(refusal) => view.act(Action::Refuse(refusal)),
        }
    }
}

fn show_site(ui: &mut Ui, view: &View, problem: &Problem) {
    match &problem.site {
        Site::Lexicon => {}
        Site::Word(word) => {
            if ui.link("Open the word").clicked() {
                view.go(Place::Word(word.clone()));
            }
        }
        Site::Noun(noun) => show_classes_of_noun(ui, view, noun),
        Site::Frame(frame) => {
            if let Some(frame) = view.lexicon.frame(frame) {
                frame_row(ui, view, &frame);
            }
        }
        Site::Pair(pair) => show_pair(ui, view, pair, problem.kind),
    }
}

fn show_classes_of_noun(ui: &mut Ui, view: &View, noun: &Text) {
    let thesaurus = view.lexicon.thesaurus();
    let Some(noun) = thesaurus.nouns.get(noun) else { return };
    for class in &noun.classes {
        if thesaurus.classes.contains_key(class) {
            class_link(ui, view, class);
        }
    }
}

fn show_pair(ui: &mut Ui, view: &View, pair: &Link, kind: ProblemKind) {
    let Some((base, derived)) = view.lexicon.frames_of(pair) else { return };
    let sides = match kind {
        ProblemKind::DuplicateFrame | ProblemKind::SimilarFrame => ["First", "Second"],
        _ => ["Base", "Derived"],
    };
    Diagram { sides, ..Diagram::new(&base, &derived, pair.mapping) }.show(ui, view, |_, _| {});
}
