//! Splitting a sense in two: each of its values stays, moves to the new sense, or goes to both.

use super::parts::{body_above, confirm_or_cancel};
use crate::ids::fresh_id;
use crate::lexicon::{Division, Edit, Frame, FrameId, Gloss, Lexicon, SensePart, marker_text};
use crate::text::{counted, join};
use crate::ui::view::{Form, Place, View};
use crate::ui::widgets::{Named, cell, labelled, note, slots_line, truncated, two_sides, weak};
use egui::{Align, Ui};

const KIND_WIDTH: f32 = 130.0;
/// The height of the two lines that show the outcome, which do not scroll.
const OUTCOME_HEIGHT: f32 = 70.0;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Stays,
    Both,
    Moves,
}

impl Fate {
    const ALL: [Self; 3] = [Self::Stays, Self::Both, Self::Moves];

    fn name(self) -> &'static str {
        match self {
            Self::Stays => "stays",
            Self::Both => "both",
            Self::Moves => "moves",
        }
    }
}

struct Choice {
    part: SensePart,
    fate: Fate,
}

pub struct SplitSense {
    frame: Frame,
    choices: Vec<Choice>,
}

impl SplitSense {
    /// A sentence shows one sense only. All else holds of both until she says otherwise.
    pub fn new(frame: Frame, lexicon: &Lexicon) -> Self {
        let choice = |part: SensePart| {
            let stays = matches!(part, SensePart::Sentence(_) | SensePart::Alternation(_));
            Choice { part, fate: if stays { Fate::Stays } else { Fate::Both } }
        };
        Self { choices: lexicon.parts_of(&frame).into_iter().map(choice).collect(), frame }
    }

    fn division(&self) -> Division {
        let with = |fate| self.choices.iter().filter(|own| own.fate == fate).map(|own| own.part.clone()).collect();
        Division { only_old: with(Fate::Stays), only_new: with(Fate::Moves) }
    }

    fn show_choices(&mut self, ui: &mut Ui, view: &View) {
        ui.spacing_mut().item_spacing.y = 1.0;
        let mut kind_above = String::new();
        for (choice, place) in self.choices.iter_mut().zip(0usize..) {
            let (kind, text) = describe(&choice.part, &self.frame, view.lexicon);
            let label = |ui: &mut Ui| {
                cell(ui, KIND_WIDTH, Align::Min, |ui| {
                    truncated(ui, note(if kind == kind_above { "" } else { &kind }));
                });
                ui.label(&text);
            };
            let has_one_base = matches!(choice.part, SensePart::Alternation(_));
            let fates = |ui: &mut Ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                for fate in Fate::ALL.into_iter().rev() {
                    let button = egui::Button::selectable(choice.fate == fate, fate.name());
                    let button = ui.add_enabled(fate != Fate::Both || !has_one_base, button);
                    if button.named(format!("{text}: {}", fate.name())).clicked() {
                        choice.fate = fate;
                    }
                }
            };
            ui.push_id(place, |ui| two_sides(ui, label, fates));
            kind_above = kind;
        }
    }
}

/// What kind of value it is, and the value.
fn describe(part: &SensePart, frame: &Frame, lexicon: &Lexicon) -> (String, String) {
    let of_slot = |slot: &usize, kind: &str| format!("{kind} of {}", marker_text(&frame.arguments[*slot].markers));
    let tagged = |gloss: &Gloss| match gloss.is_bare() {
        true => gloss.text.to_string(),
        false => format!("{} ({})", gloss.text, gloss.language),
    };
    match part {
        SensePart::Sentence(sentence) => ("Sentences".into(), sentence.text.to_string()),
        SensePart::Translation(gloss) => ("Translations".into(), tagged(gloss)),
        SensePart::Definition(gloss) => ("Definition".into(), tagged(gloss)),
        SensePart::Class(class) => ("Verb class".into(), class.to_string()),
        SensePart::Attribute(attribute) => ("Attributes".into(), attribute.to_string()),
        SensePart::Concept(id) => ("Concepts".into(), lexicon.lattice().concepts.label(id).to_owned()),
        SensePart::Marker(slot, marker) => (of_slot(slot, "Markers"), marker.to_string()),
        SensePart::Restriction(slot, term) => (of_slot(slot, "Restrictions"), term.describe(lexicon.thesaurus())),
        SensePart::Filler(slot, filler) => (of_slot(slot, "Fillers"), filler.to_string()),
        SensePart::Noun(slot, noun) => (of_slot(slot, "Nouns"), noun.to_string()),
        SensePart::Alternation(id) => {
            ("Alternations".into(), lexicon.frame(id).map(|derived| derived.name()).unwrap_or_default())
        }
    }
}

/// A sense that is yet to be made, on one line.
pub(super) fn show_outcome(ui: &mut Ui, view: &View, label: &str, frame: &Frame) {
    let contents = |ui: &mut Ui| {
        slots_line(ui, view, frame);
        ui.label(join(&frame.details.translations, ", "));
    };
    labelled(ui, label, |ui| {
        two_sides(ui, contents, |ui| {
            ui.label(weak(counted(frame.details.sentences.len(), "sentence")).small());
        });
    });
}

impl Form for SplitSense {
    fn title(&self) -> String {
        format!("Split {}", self.frame.name())
    }

    fn width(&self) -> f32 {
        760.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        body_above(ui, OUTCOME_HEIGHT, |ui| {
            ui.label(weak("Say of each value whether it stays, moves to the new sense, or holds of both."));
            self.show_choices(ui, view);
        });

        ui.separator();
        let division = self.division();
        show_outcome(ui, view, "This sense", &self.frame.without(&division.only_new));
        show_outcome(ui, view, "The new one", &self.frame.without(&division.only_old));
        confirm_or_cancel(ui, "Split", true, || {
            let new: FrameId = fresh_id('f');
            view.edit(Edit::SplitSense { frame: self.frame.id.clone(), new: new.clone(), division: division.into() });
            view.go(Place::Frame(new));
        })
    }
}
