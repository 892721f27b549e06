//! How frames, markers, classes and types look, wherever they appear.

use super::theme::{NOTE_SIZE, colors};
use super::{Chip, SHORT_ROW, list_row, percent, truncated, two_sides, weak};
use crate::alternation::Row;
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{
    Frame, FrameId, HierarchyKind, Label, Language, MERGED_WITH, Marker, NO_SLOT, Pattern, Restriction, SlotChange,
    Status, marker_text,
};
use crate::ui::view::{Place, View};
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

/// What a click on a restriction's chip does.
pub(super) fn go_to_first_class(view: &View, restriction: &Restriction) {
    if let Some(&class) = restriction.classes().first() {
        view.go(Place::Class(HierarchyKind::Thesaurus, class.clone()));
    }
}

/// A link to a class of the thesaurus or a concept of the lattice.
pub fn hierarchy_link(ui: &mut Ui, view: &View, kind: HierarchyKind, class: &ClassId) {
    if ui.link(view.lexicon.hierarchy(kind).label(class)).clicked() {
        view.go(Place::Class(kind, class.clone()));
    }
}

/// A link to a class of the thesaurus.
pub fn class_link(ui: &mut Ui, view: &View, class: &ClassId) {
    hierarchy_link(ui, view, HierarchyKind::Thesaurus, class);
}

pub fn frame_link(ui: &mut Ui, view: &View, frame: &Frame) {
    let tooltip = match frame.details.sentences.first() {
        Some(sentence) => sentence.text.as_str(),
        None => "Open the entry",
    };

    if ui.link(frame.name()).on_hover_text(tooltip).clicked() {
        view.go(Place::Frame(frame.id.clone()));
    }
}

fn text_format(size: f32, color: Color32) -> TextFormat {
    TextFormat { font_id: FontId::proportional(size), color, valign: egui::Align::Center, ..TextFormat::default() }
}

/// A frame on one line: `が person  を door`.
pub fn slots_line(ui: &mut Ui, view: &View, frame: &Frame) {
    let colors = colors(ui);
    let language = view.lexicon.settings().language_of(&frame.word);

    let mut line = LayoutJob::default();
    for (position, argument) in frame.arguments.iter().enumerate() {
        let gap = if position == 0 { 0.0 } else { 12.0 };
        let marker_color = colors.marker(&argument.markers, language);
        line.append(&marker_text(&argument.markers), gap, text_format(14.0, marker_color));
        line.append(&argument.filling(view.lexicon.thesaurus()), 3.0, text_format(NOTE_SIZE, colors.weak));
    }
    if frame.arguments.is_empty() {
        line.append("no arguments", 0.0, text_format(NOTE_SIZE, colors.weak));
    }

    truncated(ui, line);
}

/// A type's pattern with its markers in colour: `が→∅ を→が`.
pub fn pattern_line(ui: &mut Ui, pattern: &Pattern, language: &Language, size: f32) {
    let colors = colors(ui);
    let marker_format = |markers: &[Marker]| text_format(size, colors.marker(markers, language));
    let sign_format = || text_format(size, colors.weak);

    let mut line = LayoutJob::default();
    for (position, change) in pattern.changes(language).into_iter().enumerate() {
        let gap = if position == 0 { 0.0 } else { 9.0 };
        let sources = change.ordered_sources(language);
        match sources.first() {
            Some(first) => line.append(&marker_text(first), gap, marker_format(first)),
            None => line.append(NO_SLOT, gap, sign_format()),
        }
        for merged in sources.iter().skip(1) {
            line.append(MERGED_WITH, 0.0, sign_format());
            line.append(&marker_text(merged), 0.0, marker_format(merged));
        }

        if !matches!(change, SlotChange::Kept(_)) {
            line.append("→", 0.0, sign_format());
            match change.target() {
                Some(target) => line.append(&marker_text(target), 0.0, marker_format(target)),
                None => line.append(NO_SLOT, 0.0, sign_format()),
            }
        }
    }

    truncated(ui, line);
}

/// A type's pattern, and its name if it has one.
pub fn type_line(ui: &mut Ui, view: &View, pattern: &Pattern, size: f32) {
    pattern_line(ui, pattern, view.language(), size);
    if let Some(name) = view.lexicon.settings().type_name(pattern) {
        truncated(ui, weak(name).size(size));
    }
}

/// For a narrow row: the type's name, and then only what changes.
pub fn change_line(ui: &mut Ui, view: &View, pattern: &Pattern, size: f32) {
    if let Some(name) = view.lexicon.settings().type_name(pattern) {
        truncated(ui, egui::RichText::new(name).size(size));
    }
    if pattern.changes_a_slot() {
        pattern_line(ui, &pattern.without_kept(), view.language(), size);
    } else if pattern.changes(view.language()).is_empty() {
        truncated(ui, weak("no arguments").size(size));
    } else {
        truncated(ui, weak("the markers stay").size(size));
    }
}

/// `None` for a link that nothing has happened to.
pub fn status_chip(ui: &Ui, status: Status, label: Option<Label>) -> Option<Chip> {
    let colors = colors(ui);
    match status {
        Status::Pending => None,
        Status::Unreviewed => Some(Chip::new(format!("{} unreviewed", icon::QUESTION)).color(colors.warning)),
        Status::CrossReference => Some(Chip::new(format!("{} cross-reference", icon::LINK)).color(colors.good)),
        Status::Folded | Status::Rejected => label.map(|label| label_chip(ui, label)),
    }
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

    if list_row(ui, SHORT_ROW, false, &frame.name(), contents).clicked() {
        view.go(Place::Frame(frame.id.clone()));
    }
}

/// A link on one line, as seen from one of its frames.
pub fn link_row(ui: &mut Ui, view: &View, row: &Row, seen_from: &FrameId, name: &str) -> egui::Response {
    let lexicon = view.lexicon;
    let link = &row.candidate.link;
    let (direction, other) = if link.base == *seen_from { ("to", &link.derived) } else { ("from", &link.base) };

    let left = |ui: &mut Ui| {
        ui.label(weak(direction));
        // The rankings are one step behind an edit, so the frame may be gone.
        ui.label(lexicon.frame(other).map(|other| other.example_or_name()).unwrap_or_default());
        type_line(ui, view, &row.candidate.pattern, NOTE_SIZE);
    };
    let right = |ui: &mut Ui| {
        ui.label(weak(format!("{}  ·  score {:.1}", percent(row.confidence), row.candidate.score)).small());
        if let Some(chip) = status_chip(ui, lexicon.status(link), lexicon.label(link)) {
            chip.show(ui);
        }
    };
    list_row(ui, SHORT_ROW, false, name, |ui| two_sides(ui, left, right))
}
