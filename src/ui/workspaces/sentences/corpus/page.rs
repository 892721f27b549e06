//! One pattern with its nouns and its sentences.

use super::list::Item;
use crate::evidence::{Evidence, MissingFrame, Occurrence};
use crate::lexicon::Frame;
use crate::text::counted;
use crate::ui::view::{Place, View};
use crate::ui::widgets::{
    Concordance, SHORT_ROW, TabAnchor, TypicalNouns, clause_count, draft_chip, follow_focus, frame_link, frame_row,
    marker_chip, markers_line, section, short_list, title_bar, weak,
};
use egui::Ui;

/// With more frames than this, their list scrolls.
const MAX_FRAME_ROWS: usize = 3;
/// However low the window is, so many rows are left for the concordance.
const LEAST_ROWS: f32 = 4.0;

pub fn show_item(ui: &mut Ui, view: &View, evidence: &Evidence, item: &Item) {
    let attestation = item.attestation();
    let frame = match item {
        // The evidence may be an edit behind.
        Item::Attested(id, _) => {
            view.lexicon.frame(id).filter(|frame| frame.arguments.len() == attestation.slots.len())
        }
        Item::Missing(_) => None,
    };
    show_title(ui, view, item, frame.as_ref());

    TabAnchor::Page.put(ui);
    let height = (ui.available_height() - (LEAST_ROWS + 1.0) * SHORT_ROW).max(SHORT_ROW);
    let area =
        egui::ScrollArea::vertical().max_height(height).min_scrolled_height(SHORT_ROW).auto_shrink([false, true]);
    area.show(ui, |ui| {
        for (slot, argument) in attestation.arguments.iter().enumerate() {
            ui.horizontal_wrapped(|ui| {
                marker_chip(ui, &argument.markers, view.language()).show(ui);
                let name = format!("argument {}", slot + 1);
                TypicalNouns { attestation, slot, frame: frame.as_ref(), name: &name }.show(ui, view);
            });
        }
        if let Item::Missing(missing) = item {
            show_present_frames(ui, view, missing);
        }
        follow_focus(ui);
    });

    section(ui, &clause_count(attestation));
    let concordance = Concordance { evidence, attestation, frame: frame.as_ref() };
    let chosen = ui.push_id(item.id(), |ui| concordance.show(ui, view)).inner;
    if let Some(occurrence) = chosen.filter(|_| frame.is_none() && view.language().is_japanese()) {
        open_sentence(view, evidence, occurrence);
    }
}

fn show_title(ui: &mut Ui, view: &View, item: &Item, frame: Option<&Frame>) {
    let title = |ui: &mut Ui| {
        ui.heading(item.verb(view.lexicon).as_str());
        markers_line(ui, &item.attestation().arguments, view.language());
    };
    title_bar(ui, title, |ui| match (item, frame) {
        (_, Some(frame)) => {
            frame_link(ui, view, frame);
            if let Some(chip) = draft_chip(ui, frame) {
                chip.show(ui);
            }
        }
        (Item::Missing(missing), _) if missing.word.is_none() => drop(ui.label(weak("The lexicon lacks this word"))),
        _ => {}
    });
}

fn show_present_frames(ui: &mut Ui, view: &View, missing: &MissingFrame) {
    let Some(word) = missing.word.as_ref().and_then(|word| view.lexicon.word(word)) else { return };
    section(ui, &format!("The lexicon has {}", counted(word.frames.len(), "frame")));
    short_list(ui, "frames", word.frames.len(), MAX_FRAME_ROWS, |ui, place| {
        if let Some(frame) = view.lexicon.frame(&word.frames[place]) {
            frame_row(ui, view, &frame);
        }
    });
}

/// The Sentence tab shows step by step why no frame takes it.
fn open_sentence(view: &View, evidence: &Evidence, occurrence: &Occurrence) {
    if let Ok(line) = evidence.line(occurrence) {
        let segmentation = evidence.clause(occurrence).segmentation().into();
        view.go(Place::Sentence { text: line.text.into(), segmentation });
    }
}
