//! The bar under the picture: the selected arrow with its verdicts, or else the open node.

use super::drawing::Arrow;
use crate::graph::NodeKey;
use crate::lexicon::{Frame, HierarchyKind, Link, Status};
use crate::text::counted;
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::theme::NOTE_SIZE;
use crate::ui::widgets::{
    bold, command_button, hierarchy_link, note, percent, slots_line, status_chip, truncated, two_sides, type_line,
};
use egui::Ui;

/// It is the same for all, so that the picture does not move with the selection.
pub const HEIGHT: f32 = 124.0;
const LINE_HEIGHT: f32 = 20.0;

/// One's own verdict can be taken back, and so can a fold that the machine made.
pub fn can_take_back(link: &Link, view: &View) -> bool {
    view.lexicon.status(link) == Status::Unreviewed
        || view.lexicon.verdicts_on(link).iter().any(|verdict| verdict.annotator == *view.annotator)
}

pub fn show_arrow(ui: &mut Ui, view: &View, arrow: &Arrow, has_next: bool) {
    let Some((base, derived)) = view.lexicon.frames_of(&arrow.link) else { return };
    compact(ui);
    let left = |ui: &mut Ui| {
        ui.label(bold(view.lexicon.link_title(&arrow.link)));
        type_line(ui, view, &arrow.pattern, NOTE_SIZE);
    };
    two_sides(ui, left, |ui| {
        if let Some(chip) = status_chip(ui, arrow.status, view.lexicon.label(&arrow.link)) {
            chip.show(ui);
        } else if let Some(confidence) = arrow.confidence {
            ui.label(note(format!("{} likely", percent(confidence))));
        }
    });
    frame_line(ui, view, &base);
    frame_line(ui, view, &derived);

    ui.horizontal(|ui| {
        for command in [Command::Accept, Command::Quirk, Command::Reject] {
            command_button(ui, view, command, command.label());
        }
        if can_take_back(&arrow.link, view) {
            command_button(ui, view, Command::TakeBack, Command::TakeBack.label());
        }
        if has_next {
            command_button(ui, view, Command::Skip, "Next");
        }
        command_button(ui, view, Command::Remap, "Open in Review");
    });
}

/// `waiting` counts the dashed arrows.
pub fn show_node(ui: &mut Ui, view: &View, node: &NodeKey, waiting: usize) {
    compact(ui);
    let mut opens = "Open the entry";
    match node {
        NodeKey::Frame(id) => {
            if let Some(frame) = view.lexicon.frame(id) {
                frame_line(ui, view, &frame);
            }
        }
        NodeKey::Class(concept) => {
            opens = "Open in the lattice";
            let class = view.lexicon.lattice().concepts.classes.get(concept);
            ui.horizontal(|ui| {
                hierarchy_link(ui, view, HierarchyKind::Lattice, concept);
                truncated(ui, note(class.map_or("", |class| &class.gloss)));
            });
        }
        NodeKey::Word(id) => {
            if let Some(word) = view.lexicon.word(id) {
                ui.horizontal(|ui| {
                    if ui.link(word.headword().as_str()).on_hover_text("Show its picture").clicked() {
                        view.go(Place::Picture(id.clone()));
                    }
                    ui.label(note(counted(word.frames.len(), "frame")));
                });
            }
        }
        NodeKey::Branch(_) => {}
    }

    let advice = match waiting {
        0 if view.rankings().is_none() => "The candidates are still being scored.".to_owned(),
        0 => "No dashed arrow awaits a verdict. A double click on another verb shows its picture.".to_owned(),
        _ => format!("{} to judge. Click one, or press S.", counted(waiting, "dashed arrow")),
    };
    truncated(ui, note(advice));
    ui.horizontal(|ui| {
        if waiting > 0 {
            command_button(ui, view, Command::Skip, "Next candidate");
        }
        command_button(ui, view, Command::EditEntry, opens);
    });
}

fn compact(ui: &mut Ui) {
    ui.spacing_mut().interact_size.y = LINE_HEIGHT;
    ui.spacing_mut().item_spacing.y = 4.0;
}

fn frame_line(ui: &mut Ui, view: &View, frame: &Frame) {
    let left = |ui: &mut Ui| {
        if ui.link(frame.sense_name()).clicked() {
            view.go(Place::Frame(frame.id.clone()));
        }
        slots_line(ui, view, frame);
        if let Some(sentence) = frame.details.sentences.first() {
            ui.label(sentence.text.as_str());
        }
    };
    two_sides(ui, left, |_| {});
}
