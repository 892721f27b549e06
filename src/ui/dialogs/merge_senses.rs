//! Merging another sense of the word into the open one, argument by argument.

use super::parts::{body, confirm_or_cancel, refusal_of};
use super::split_sense::show_outcome;
use crate::lexicon::{Edit, Frame, Lexicon, Mapping, Refusal, marker_text};
use crate::text::join;
use crate::ui::view::{Form, Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{SHORT_ROW, cell, choice, list_row, note, section, short_list, slots_line, truncated, weak};
use egui::{Align, Ui};

const SENSE_ROWS: usize = 5;
const ARGUMENT_WIDTH: f32 = 260.0;
/// The share of a row that its example may take.
const EXAMPLE_SHARE: f32 = 0.55;

struct Sense {
    number: String,
    frame: Frame,
}

pub struct MergeSenses {
    kept: Frame,
    others: Vec<Sense>,
    /// A position in `others`.
    chosen: usize,
    /// From the slots of `kept` to those of the chosen sense.
    mapping: Mapping,
    refusal: Option<Refusal>,
}

impl MergeSenses {
    /// It starts with the sense whose arguments go best with those of `kept`.
    pub fn new(kept: Frame, lexicon: &Lexicon) -> Self {
        let outline = kept.word.outline().into_iter().filter(|item| *item.frame != kept.id);
        let others: Vec<Sense> =
            outline.filter_map(|item| Some(Sense { frame: lexicon.frame(item.frame)?, number: item.number })).collect();
        let unpaired = |other: &Frame| {
            let pairs = Mapping::by_markers(&kept.arguments, &other.arguments).pairs().count();
            kept.arguments.len() + other.arguments.len() - 2 * pairs
        };
        let best = (0..others.len()).min_by_key(|&place| unpaired(&others[place].frame)).unwrap_or(0);

        let mut dialog = Self { kept, others, chosen: 0, mapping: Mapping::default(), refusal: None };
        dialog.choose(best);
        dialog
    }

    fn choose(&mut self, place: usize) {
        if let Some(other) = self.others.get(place) {
            self.mapping = Mapping::by_markers(&self.kept.arguments, &other.frame.arguments);
            self.chosen = place;
            self.refusal = None;
        }
    }

    fn show_senses(&mut self, ui: &mut Ui, view: &View) {
        let mut clicked = None;
        short_list(ui, "Other senses", self.others.len(), SENSE_ROWS, |ui, place| {
            let Sense { number, frame } = &self.others[place];
            let contents = |ui: &mut Ui| {
                ui.label(weak(number));
                let details = &frame.details;
                let example = details.sentences.first().map(|sentence| sentence.text.to_string());
                ui.scope(|ui| {
                    ui.set_max_width(ui.available_width() * EXAMPLE_SHARE);
                    ui.label(example.unwrap_or_else(|| join(&details.translations, ", ")));
                });
                slots_line(ui, view, frame);
            };
            if list_row(ui, SHORT_ROW, place == self.chosen, &format!("Sense {number}"), contents).clicked() {
                clicked = Some(place);
            }
        });
        if let Some(place) = clicked {
            self.choose(place);
        }
    }

    fn show_arguments(&mut self, ui: &mut Ui, view: &View, other: &Frame) {
        let describe = |frame: &Frame, slot: usize| {
            let argument = &frame.arguments[slot];
            let filling = match argument.roles[..] {
                [] => argument.filling(view.lexicon.thesaurus()),
                _ => join(&argument.roles, ", "),
            };
            format!("{}  {filling}", marker_text(&argument.markers))
        };
        let option = |partner: &Option<usize>| match partner {
            Some(slot) => {
                format!("joins argument {}: {}", self.kept.slot_numbers.of(*slot), describe(&self.kept, *slot))
            }
            None => "is added, as optional".to_owned(),
        };

        for slot in 0..other.arguments.len() {
            ui.horizontal(|ui| {
                cell(ui, ARGUMENT_WIDTH, Align::Min, |ui| {
                    truncated(ui, describe(other, slot));
                });
                let partners = (0..self.kept.arguments.len()).map(Some).chain([None]);
                let (name, now) = (format!("What becomes of argument {}", slot + 1), self.mapping.source(slot));
                if let Some(partner) = choice(ui, &name, ARGUMENT_WIDTH, &now, partners, option) {
                    let freed = now.map_or(self.mapping, |old| self.mapping.without(old));
                    self.mapping = partner.map_or(freed, |new| freed.with(new, slot));
                }
            });
        }
    }
}

impl Form for MergeSenses {
    fn title(&self) -> String {
        format!("Merge a sense into {}", self.kept.name())
    }

    fn width(&self) -> f32 {
        760.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let Some(other) = self.others.get(self.chosen).map(|sense| sense.frame.clone()) else { return true };
        body(ui, |ui| {
            show_outcome(ui, view, "This sense", &self.kept);
            section(ui, "takes in");
            self.show_senses(ui, view);
            if !other.arguments.is_empty() {
                section(ui, "whose argument");
                self.show_arguments(ui, view, &other);
            }
            ui.separator();
            show_outcome(ui, view, "Together", &self.kept.merged_with(&other, self.mapping));
            for (slot, argument) in self.kept.arguments.iter().enumerate() {
                if self.mapping.target(slot).is_none() {
                    let markers = marker_text(&argument.markers);
                    ui.label(note(format!("The argument {markers} becomes optional, since the other sense lacks it.")));
                }
            }
            ui.label(note("It gets the other's values, comments and alternations. Undo brings back both."));
        });
        if let Some(refusal) = &self.refusal {
            ui.colored_label(colors(ui).bad, refusal.to_string());
        }

        let mut is_refused = false;
        let is_pressed = confirm_or_cancel(ui, "Merge", true, || {
            let edit = Edit::MergeSenses { kept: self.kept.id.clone(), other: other.id, mapping: self.mapping };
            self.refusal = refusal_of(&edit, view);
            is_refused = self.refusal.is_some();
            if !is_refused {
                view.edit(edit);
                view.go(Place::Frame(self.kept.id.clone()));
            }
        });
        is_pressed && !is_refused
    }
}
