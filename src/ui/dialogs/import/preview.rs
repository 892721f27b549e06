//! The first entries of an import, as they will be.

use crate::formats::{Diagnostic, Error};
use crate::import::dictionary::Preview;
use crate::lexicon::{Argument, Frame, Language, Obligatoriness};
use crate::text::{counted, join};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{bold, marker_chip, truncated, weak};
use egui::{Color32, RichText, Ui};

/// The import itself lists them all.
const MOST_REMARKS: usize = 3;

pub fn show_obstacle(ui: &mut Ui, error: &Error) {
    let causes = join(error.diagnostics().iter().map(|fault| &fault.cause), "; ");
    ui.label(RichText::new(format!("Not yet: {causes}.")).color(colors(ui).warning));
}

pub fn show(ui: &mut Ui, preview: &Preview) {
    let frames = counted(preview.frame_count, "frame");
    ui.label(weak(format!("{frames} of {}", counted(preview.word_count, "word"))));
    show_remarks(ui, &preview.faults, "fault", colors(ui).bad);
    show_remarks(ui, &preview.warnings, "warning", colors(ui).warning);

    for frames in preview.first_frames.chunk_by(|a, b| a.word.id == b.word.id) {
        ui.separator();
        ui.horizontal(|ui| {
            truncated(ui, bold(frames[0].word.orthography.as_str()).size(16.0));
            truncated(ui, weak(frames[0].word.reading.as_str()));
        });
        for (place, frame) in frames.iter().enumerate() {
            if place > 0 {
                ui.add_space(14.0);
            }
            show_frame(ui, frame, &preview.language);
        }
    }
}

fn show_remarks(ui: &mut Ui, remarks: &[Diagnostic], kind: &str, color: Color32) {
    for remark in remarks.iter().take(MOST_REMARKS) {
        let text = format!("Line {}: {}", remark.line.unwrap_or(1), remark.cause);
        truncated(ui, RichText::new(text).color(color).size(13.0));
    }
    if remarks.len() > MOST_REMARKS {
        let more = counted(remarks.len() - MOST_REMARKS, &format!("more {kind}"));
        ui.label(RichText::new(format!("… and {more}")).color(color).size(13.0));
    }
}

fn show_frame(ui: &mut Ui, frame: &Frame, language: &Language) {
    if frame.arguments.is_empty() {
        ui.label(weak("no arguments"));
    }
    for argument in frame.arguments.iter() {
        ui.horizontal(|ui| {
            marker_chip(ui, &argument.markers, language).show(ui);
            truncated(ui, describe(argument));
        });
    }

    let details = &frame.details;
    let lines = [
        join(&details.sentences, "; "),
        join(&details.translations, "; "),
        join(&details.definitions, "; "),
        join(&details.classes, "; "),
    ];
    for line in lines {
        if !line.is_empty() {
            truncated(ui, weak(line).size(13.0));
        }
    }
}

fn describe(argument: &Argument) -> String {
    let degree = if argument.obligatory == Obligatoriness::Optional { "optional" } else { "" };
    let restrictions = join(argument.restrictions.iter().map(|restriction| restriction.expression()), "|");
    let parts = [
        join(&argument.roles, "|"),
        restrictions,
        join(&argument.fillers, ", "),
        join(&argument.examples, ", "),
        degree.into(),
    ];
    join(parts.iter().filter(|part| !part.is_empty()), "  ·  ")
}
