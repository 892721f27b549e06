//! Corpus sentences, with the verb in bold and each argument underlined in the colour of its marker.

use super::theme::colors;
use super::{SHORT_ROW, fonts, link_list, list_row, marker_chip, note, weak};
use crate::evidence::{Attestation, Evidence, Line, Occurrence, Part, toggle_sentence};
use crate::lexicon::{Argument, Frame, Language};
use crate::ui::view::View;
use egui::text::LayoutJob;
use egui::{Align2, FontId, Galley, Rect, Stroke, TextFormat, Ui, pos2, vec2};
use egui_phosphor::regular as icon;
use std::ops::Range;
use std::sync::Arc;

/// The name of the list, for the focus to be sent to.
pub const CONCORDANCE: &str = "Concordance";

const TEXT_SIZE: f32 = 14.0;
/// The share of a row that lies before its verb follows the language's word order, within these limits.
const LEAST_BEFORE_VERB: f32 = 0.36;
const MOST_BEFORE_VERB: f32 = 0.72;
/// At the right of a row, for the sign that its sentence is an example.
const SIGN_WIDTH: f32 = 22.0;
const TIE: &str = "Another reading fits this clause as well.";

/// How the sentences of one frame are drawn.
#[derive(Clone, Copy)]
pub struct LineStyle<'a> {
    pub arguments: &'a [Argument],
    pub language: &'a Language,
}

impl LineStyle<'_> {
    /// The whole sentence, on as many lines as it takes.
    pub fn show_wrapped(self, ui: &mut Ui, line: &Line) -> egui::Response {
        ui.add(egui::Label::new(self.job(ui, line, 0..line.text.len(), "")).wrap())
    }

    /// Says in words what the colours show, and where the sentence is from.
    pub fn show_key(self, ui: &mut Ui, line: &Line) {
        for (slot, argument) in self.arguments.iter().enumerate() {
            let words = line.argument(slot);
            ui.horizontal_wrapped(|ui| {
                marker_chip(ui, &argument.markers, self.language).show(ui);
                if words.is_empty() {
                    ui.label(weak("not expressed"))
                } else {
                    ui.label(words)
                };
            });
        }
        ui.label(note(&line.source));
    }

    fn format(self, ui: &Ui, part: Part) -> TextFormat {
        let colors = colors(ui);
        let plain = TextFormat::simple(FontId::proportional(TEXT_SIZE), colors.weak);
        match part {
            Part::Verb => TextFormat::simple(FontId::new(TEXT_SIZE, fonts::bold()), colors.text),
            Part::Argument(slot) if slot < self.arguments.len() => {
                let color = colors.marker(&self.arguments[slot].markers, self.language);
                TextFormat { color, underline: Stroke::new(1.0, color.gamma_multiply(0.5)), ..plain }
            }
            Part::Argument(_) | Part::Other => plain,
        }
    }

    fn job(self, ui: &Ui, line: &Line, shown: Range<usize>, lead: &str) -> LayoutJob {
        let mut job = LayoutJob { break_on_newline: false, ..LayoutJob::default() };
        job.append(lead, 0.0, self.format(ui, Part::Other));
        for (range, part) in &line.parts {
            if let Some(text) = line.text.get(range.start.max(shown.start)..range.end.min(shown.end)) {
                job.append(text, 0.0, self.format(ui, *part));
            }
        }
        job
    }

    /// On one line, with its verb at the same place as in every other.
    fn paint_aligned(self, ui: &Ui, line: &Line, room: Rect, before_verb: f32) {
        let verb_x = (room.left() + before_verb.clamp(LEAST_BEFORE_VERB, MOST_BEFORE_VERB) * room.width()).round();
        let before = self.text_before_verb(ui, line, verb_x - room.left());

        let mut after = self.job(ui, line, line.verb_start..line.text.len(), "");
        after.wrap = egui::text::TextWrapping::truncate_at_width(room.right() - verb_x);
        let after = ui.painter().layout_job(after);

        for (x, galley) in [(verb_x - before.size().x, before), (verb_x, after)] {
            ui.painter().galley(pos2(x, room.center().y - galley.size().y / 2.0), galley, colors(ui).text);
        }
    }

    /// It loses its start if it is too wide.
    fn text_before_verb(self, ui: &Ui, line: &Line, width: f32) -> Arc<Galley> {
        let whole = ui.painter().layout_job(self.job(ui, line, 0..line.verb_start, ""));
        let excess = whole.size().x - width;
        if excess <= 0.0 {
            return whole;
        }

        let letters_lost = whole.cursor_from_pos(vec2(excess + 1.5 * TEXT_SIZE, whole.size().y / 2.0)).index;
        let start = line.text.char_indices().nth(letters_lost.into()).map_or(line.verb_start, |(start, _)| start);
        ui.painter().layout_job(self.job(ui, line, start..line.verb_start, "…"))
    }
}

/// The sentences of a frame or of a proposal, the clearest first.
pub struct Concordance<'a> {
    pub evidence: &'a Evidence,
    pub attestation: &'a Attestation,
    /// The frame that a click or Enter gives a sentence to.
    pub frame: Option<&'a Frame>,
}

impl<'a> Concordance<'a> {
    /// Within a page. With more than `max_rows` it scrolls by itself.
    pub fn show_rows(&self, ui: &mut Ui, view: &View, max_rows: usize) {
        let size = vec2(ui.available_width(), SHORT_ROW * self.attestation.count().min(max_rows) as f32);
        ui.allocate_ui(size, |ui| self.show(ui, view));
    }

    /// It fills the height that is left. Returns the occurrence that was chosen.
    pub fn show(&self, ui: &mut Ui, view: &View) -> Option<&'a Occurrence> {
        let language = self.frame.map_or(view.language(), |frame| view.lexicon.settings().language_of(&frame.word));
        let style = LineStyle { arguments: &self.attestation.arguments, language };

        let mut chosen = None;
        link_list(ui, CONCORDANCE, self.attestation.count(), SHORT_ROW, |ui, place| {
            let occurrence = &self.attestation.occurrences[place];
            match self.evidence.line(occurrence) {
                Ok(line) if self.row(ui, style, &line, occurrence.is_tie).clicked() => {
                    chosen = Some(occurrence);
                    if let Some(frame) = self.frame {
                        view.edit(toggle_sentence(frame, &line));
                    }
                }
                Ok(_) => {}
                Err(error) => {
                    let text = format!("This sentence cannot be read: {error}");
                    list_row(ui, SHORT_ROW, false, &text, |ui| drop(ui.label(weak(&text))));
                }
            }
        });
        chosen
    }

    fn row(&self, ui: &mut Ui, style: LineStyle, line: &Line, is_tie: bool) -> egui::Response {
        let is_taken = self.frame.is_some_and(|frame| frame.details.sentences.iter().any(|own| own.text == line.text));
        let contents = |ui: &mut Ui| {
            let room = ui.max_rect();
            style.paint_aligned(ui, line, room.with_max_x(room.right() - SIGN_WIDTH), self.attestation.before_verb);

            let (sign, color) = match (is_taken, is_tie) {
                (true, _) => (icon::CHECK, colors(ui).good),
                (false, true) => (icon::QUESTION, colors(ui).warning),
                (false, false) if self.frame.is_some() => (icon::PLUS, colors(ui).weak),
                (false, false) => return,
            };
            ui.painter().text(room.right_center(), Align2::RIGHT_CENTER, sign, FontId::proportional(TEXT_SIZE), color);
        };

        let name = format!("{} {}", if is_taken { "Example" } else { "Corpus sentence" }, line.text);
        list_row(ui, SHORT_ROW, false, &name, contents).on_hover_ui(|ui| {
            style.show_wrapped(ui, line);
            style.show_key(ui, line);
            if is_tie {
                ui.label(note(TIE).color(colors(ui).warning));
            }
        })
    }
}
