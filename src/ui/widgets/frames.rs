//! How frames, markers, classes and types look, wherever they appear.

use super::{Chip, list_row, truncated, two_sides, weak};
use crate::alternation::Row;
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{
    Frame, FrameId, HierarchyKind, Label, Language, MERGED_WITH, Marker, NO_SLOT, Pattern, Restriction, SlotChange,
    Status, marker_text,
};
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::colors;

use egui::text::LayoutJob;
use egui::{Color32, FontId, TextFormat, Ui};
use egui_phosphor::regular as icon;

pub fn marker_chip(ui: &Ui, markers: &[Marker], language: &Language) -> Chip {
    Chip::new(marker_text(markers)).color(colors(ui).marker(markers, language))
}

/// A class that the thesaurus lacks is flagged, since it scores as no restriction.
pub fn restriction_chip(ui: &Ui, restriction: &Restriction, thesaurus: &Hierarchy) -> Chip {
    match restriction {
        Restriction::Class(class) if !thesaurus.classes.contains_key(class) => {
            Chip::new(format!("{class} (unknown)")).color(colors(ui).bad)
        }
        _ => Chip::new(restriction.describe(thesaurus)).link(),
    }
}

pub fn tree_link(ui: &mut Ui, view: &View, tree: HierarchyKind, class: &ClassId) {
    if ui.link(view.lexicon.hierarchy(tree).label(class)).clicked() {
        view.go(Place::Class(tree, class.clone()));
    }
}

pub fn class_link(ui: &mut Ui, view: &View, class: &ClassId) {
    tree_link(ui, view, HierarchyKind::Thesaurus, class);
}

pub fn frame_link(ui: &mut Ui, view: &View, frame: &Frame) {
    if ui
        .link(frame.name())
        .on_hover_text(frame.details.sentences.first().map_or("Open the entry", |sentence| &sentence.text))
        .clicked()
    {
        view.go(Place::Frame(frame.id.clone()));
    }
}

fn append(job: &mut LayoutJob, space: f32, text: &str, size: f32, color: Color32) {
    job.append(
        text,
        space,
        TextFormat { font_id: FontId::proportional(size), color, valign: egui::Align::Center, ..TextFormat::default() },
    );
}

/// A frame on one line: `が person  を door`.
pub fn slots_line(ui: &mut Ui, view: &View, frame: &Frame) {
    let (colors, language) = (colors(ui), view.lexicon.settings().language_of(&frame.word));
    let mut job = LayoutJob::default();
    for (position, argument) in frame.arguments.iter().enumerate() {
        append(
            &mut job,
            if position == 0 { 0.0 } else { 12.0 },
            &marker_text(&argument.markers),
            14.0,
            colors.marker(&argument.markers, language),
        );
        append(&mut job, 3.0, &argument.filling(view.lexicon.thesaurus()), 13.0, colors.weak);
    }
    if frame.arguments.is_empty() {
        append(&mut job, 0.0, "no arguments", 13.0, colors.weak);
    }
    truncated(ui, job);
}

/// A type's pattern with its markers in colour: `が→∅ を→が`.
pub fn pattern_line(ui: &mut Ui, pattern: &Pattern, language: &Language, size: f32) {
    let colors = colors(ui);
    let mut job = LayoutJob::default();
    for (position, change) in pattern.changes(language).into_iter().enumerate() {
        let space = if position == 0 { 0.0 } else { 9.0 };
        let sources = change.ordered_sources(language);
        match sources.first() {
            Some(first) => append(&mut job, space, &marker_text(first), size, colors.marker(first, language)),
            None => append(&mut job, space, NO_SLOT, size, colors.weak),
        }
        for merged in sources.iter().skip(1) {
            append(&mut job, 0.0, MERGED_WITH, size, colors.weak);
            append(&mut job, 0.0, &marker_text(merged), size, colors.marker(merged, language));
        }

        if !matches!(change, SlotChange::Kept(_)) {
            append(&mut job, 0.0, "→", size, colors.weak);
            match change.target() {
                Some(to) => append(&mut job, 0.0, &marker_text(to), size, colors.marker(to, language)),
                None => append(&mut job, 0.0, NO_SLOT, size, colors.weak),
            }
        }
    }
    truncated(ui, job);
}

/// A type's pattern, and its name if it has one.
pub fn type_line(ui: &mut Ui, view: &View, pattern: &Pattern, size: f32) {
    pattern_line(ui, pattern, view.language(), size);
    if let Some(name) = view.lexicon.settings().type_name(pattern) {
        truncated(ui, weak(name).size(size));
    }
}

/// `None` for a link that nothing has happened to.
pub fn status_chip(ui: &Ui, status: Status, label: Option<Label>) -> Option<Chip> {
    Some(match status {
        Status::Pending => return None,
        Status::Unreviewed => Chip::new(format!("{} unreviewed", icon::QUESTION)).color(colors(ui).warning),
        Status::CrossReference => Chip::new(format!("{} cross-reference", icon::LINK)).color(colors(ui).good),
        Status::Folded | Status::Rejected => label_chip(ui, label?),
    })
}

pub fn label_chip(ui: &Ui, label: Label) -> Chip {
    let (glyph, color) = if label.accepts() { (icon::CHECK, colors(ui).good) } else { (icon::X, colors(ui).bad) };
    Chip::new(format!("{glyph} {}", label.name())).color(color)
}

/// A frame on one line, which leads to its entry.
pub fn frame_row(ui: &mut Ui, view: &View, frame: &Frame) {
    let contents = |ui: &mut Ui| {
        ui.label(frame.example_or_name());
        slots_line(ui, view, frame);
    };
    if list_row(ui, super::SHORT_ROW, false, &frame.name(), contents).clicked() {
        view.go(Place::Frame(frame.id.clone()));
    }
}

/// A link on one line, as seen from one of its frames.
pub fn link_row(ui: &mut Ui, view: &View, row: &Row, seen_from: &FrameId, name: &str) -> egui::Response {
    let (lexicon, link) = (view.lexicon, &row.candidate.link);
    let (word, other) = if link.base == *seen_from { ("to", &link.derived) } else { ("from", &link.base) };
    let left = |ui: &mut Ui| {
        ui.label(weak(word));
        ui.label(lexicon.frame(other).map_or_else(String::new, |other| other.example_or_name()));
        type_line(ui, view, &row.candidate.pattern, 13.0);
    };
    let right = |ui: &mut Ui| {
        ui.label(weak(format!("{}  ·  score {:.1}", super::percent(row.confidence), row.candidate.score)).small());
        status_chip(ui, lexicon.status(link), lexicon.label(link)).map(|chip| chip.show(ui));
    };
    list_row(ui, 28.0, false, name, |ui| two_sides(ui, left, right))
}
