//! What the corpora say of the open word: its counts, the concordance of the open frame, and the frames that it lacks.

use super::LexiconWorkspace;
use super::drafts::is_undecided;
use crate::evidence::{Evidence, MissingFrame};
use crate::lexicon::{Frame, Lexicon, VerbPattern, Word};
use crate::text::{counted, join, thousands};
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{
    CONCORDANCE, Chip, Concordance, Named, SHORT_ROW, TabAnchor, clause_count, command_button, disclosure, focus_later,
    is_pressed, list_row, markers_line, note, section, two_sides, weak,
};
use egui::{Key, RichText, Ui};
use egui_phosphor::regular as icon;
use std::sync::Arc;

const CONCORDANCE_ROWS: usize = 5;
const MISSING_FRAMES_AT_FIRST: usize = 6;

/// Those that have been neither accepted nor rejected.
pub fn missing_frames<'a>(view: &View<'a>, word: &Word) -> Vec<&'a Arc<MissingFrame>> {
    let of_word = view.evidence().and_then(|evidence| evidence.of_word(&word.id));
    of_word.into_iter().flat_map(|word| &word.missing).filter(|frame| frame.is_open(view.lexicon)).collect()
}

/// Why no clause shows a frame.
enum Absence {
    /// The clauses with its markers went to the frame with this number, and may be its own as well.
    Twin(String),
    Unattested,
}

/// `None` for a frame that is attested, or that no clause could show.
fn absence(frame: &Frame, evidence: &Evidence, lexicon: &Lexicon) -> Option<Absence> {
    if evidence.of_frame(&frame.id).is_some() || !lexicon.settings().part_of_speech(frame).is_predicate() {
        return None;
    }
    let pattern = |arguments| VerbPattern::of(&frame.word.orthography, arguments);
    let own = pattern(&frame.arguments);
    let mut senses = frame.word.outline().into_iter();
    let twin = senses.find(|item| evidence.of_frame(item.frame).is_some_and(|other| pattern(&other.arguments) == own));
    Some(twin.map_or(Absence::Unattested, |item| Absence::Twin(item.number.to_string())))
}

/// At the right of a frame's row, from the right.
pub fn show_marks(ui: &mut Ui, view: &View, frame: &Frame) {
    if let Some(evidence) = view.evidence() {
        let text = match (evidence.of_frame(&frame.id), absence(frame, evidence, view.lexicon)) {
            (Some(attestation), _) => weak(clause_count(attestation)),
            (None, Some(Absence::Twin(number))) => weak(format!("counted under {number}")),
            (None, Some(Absence::Unattested)) => RichText::new("never attested").color(colors(ui).warning),
            (None, None) => RichText::default(),
        };
        ui.label(text.small());
    }
}

impl LexiconWorkspace {
    /// The line under the word's heading.
    pub(super) fn show_corpus_summary(&mut self, ui: &mut Ui, view: &View, word: &Word) {
        let Some(evidence) = view.evidence() else { return };
        let Some(of_word) = evidence.of_word(&word.id) else {
            ui.label(weak("Not in the corpus as a predicate"));
            return;
        };

        ui.horizontal_wrapped(|ui| {
            let (all, fitted) = (counted(of_word.counts.all(), "clause"), thousands(of_word.counts.fitted));
            ui.label(weak(format!("In the corpus: {all}, {fitted} with a frame")));

            let missing = missing_frames(view, word);
            if let Some(first) = missing.first() {
                ui.label(weak("·"));
                if ui.link(format!("{} that no frame covers", counted(missing.len(), "pattern"))).clicked() {
                    self.open_missing_frame(first);
                }
            }

            let frames = word.outline().into_iter().filter_map(|item| Some((view.lexicon.frame(item.frame)?, item)));
            let is_unattested =
                |frame: &Frame| matches!(absence(frame, evidence, view.lexicon), Some(Absence::Unattested));
            for (place, (frame, item)) in frames.filter(|(frame, _)| is_unattested(frame)).enumerate() {
                if place == 0 {
                    ui.label(weak("·  never attested:"));
                }
                let link = ui.link(item.number.as_str()).named(format!("Unattested frame {}", item.number));
                if link.on_hover_text(frame.name()).clicked() {
                    view.go(Place::Frame(frame.id));
                }
            }
        });
    }

    /// Above the editor of the open frame.
    pub(super) fn show_concordance(&mut self, ui: &mut Ui, view: &View, frame: &Frame) {
        let attested = view.evidence().and_then(|evidence| Some((evidence, evidence.of_frame(&frame.id)?)));
        if attested.is_none() && !is_undecided(frame, view) {
            return;
        }
        if attested.is_some() && is_pressed(ui, Key::C) {
            self.hides_concordance = false;
            focus_later(ui.ctx(), CONCORDANCE);
        }

        theme::card(ui).show(ui, |ui| {
            let mut is_open = !self.hides_concordance;
            let title = |ui: &mut Ui| {
                if attested.is_none() {
                    ui.label(note("This frame is a draft, and no clause of the corpus shows it."));
                } else if disclosure(ui, "Corpus sentences", &mut is_open) {
                    ui.label(note("C, then Enter, takes one as an example"));
                }
            };
            two_sides(ui, title, |ui| {
                if is_undecided(frame, view) {
                    if !frame.details.has_written_work() {
                        command_button(ui, view, Command::Reject, "Reject");
                    }
                    command_button(ui, view, Command::Accept, "Keep");
                }
            });

            self.hides_concordance = !is_open;
            if let Some((evidence, attestation)) = attested.filter(|_| is_open) {
                Concordance { evidence, attestation, frame: Some(frame) }.show_rows(ui, view, CONCORDANCE_ROWS);
            }
        });
    }

    /// Below the word's frames.
    pub(super) fn show_missing_frames(&mut self, ui: &mut Ui, view: &View, word: &Word) {
        let missing = missing_frames(view, word);
        let Some(evidence) = view.evidence().filter(|_| !missing.is_empty()) else { return };
        section(ui, "Patterns in the corpus that no frame covers");

        let shown = if self.shows_all_missing { missing.len() } else { MISSING_FRAMES_AT_FIRST };
        for frame in missing.iter().take(shown) {
            let is_open = self.missing_frame.as_ref() == Some(&frame.id);
            let row = missing_frame_row(ui, view, frame, is_open);
            if row.clicked() && is_open {
                self.missing_frame = None;
            } else if row.clicked() {
                self.open_missing_frame(frame);
            } else if is_open {
                TabAnchor::OpenPart.put(ui);
                let card = theme::card(ui).show(ui, |ui| show_missing_frame(ui, view, evidence, frame));
                if std::mem::take(&mut self.scrolls_to_frame) {
                    super::word::scroll_to_top_of(ui, row.rect.union(card.response.rect));
                }
            }
        }
        if shown < missing.len() && ui.link(format!("Show all {} patterns", missing.len())).clicked() {
            self.shows_all_missing = true;
        }
    }

    pub(super) fn open_missing_frame(&mut self, frame: &MissingFrame) {
        self.open_frame(None);
        self.missing_frame = Some(frame.id.clone());
        self.scrolls_to_frame = true;
    }
}

fn missing_frame_row(ui: &mut Ui, view: &View, frame: &MissingFrame, is_open: bool) -> egui::Response {
    let markers = |ui: &mut Ui| {
        ui.label(weak(if is_open { icon::CARET_DOWN } else { icon::CARET_RIGHT }));
        markers_line(ui, &frame.attestation.arguments, view.language());
    };
    let marks = |ui: &mut Ui| {
        ui.label(weak(counted(frame.attestation.count(), "clause")).small());
        if frame.is_proposed {
            Chip::new("proposed").color(colors(ui).accent).outlined(true).show(ui);
        }
    };
    list_row(ui, SHORT_ROW, is_open, &format!("Pattern {}", frame.name()), |ui| two_sides(ui, markers, marks))
}

fn show_missing_frame(ui: &mut Ui, view: &View, evidence: &Evidence, frame: &MissingFrame) {
    let attestation = &frame.attestation;
    let nouns = |ui: &mut Ui| {
        let slots = (0..attestation.slots.len()).map(|slot| join(attestation.typical_nouns(slot, 3), ", "));
        ui.label(note(join(slots.filter(|nouns| !nouns.is_empty()), "  ·  ")));
    };
    two_sides(ui, nouns, |ui| {
        command_button(ui, view, Command::Reject, "Reject");
        command_button(ui, view, Command::Accept, "Add as a frame");
    });
    ui.push_id(&frame.id, |ui| {
        Concordance { evidence, attestation, frame: None }.show_rows(ui, view, CONCORDANCE_ROWS)
    });
}
