//! The Word tab: one word with its senses in the lattice.

use super::AttachedSenses;
use super::neighbours::Neighbours;
use crate::document::Shared;
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{Frame, FrameId, Step, Word, WordId};
use crate::lists::sorted_set;
use crate::text::{counted, join};
use crate::ui::class_browser::CarriedSense;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{
    Named, SHORT_ROW, bold, class_link, column, list_row, note, theme, two_sides, virtual_list, weak, word_picker,
};
use egui::Ui;

pub const PICKER_NAME: &str = "Choose a word";
/// The most of the tab's height that the senses take. The neighbours get the rest.
const SENSES_SHARE_OF_HEIGHT: f32 = 0.42;

#[derive(Default)]
pub struct WordTab {
    pub word: Option<WordId>,
    /// The sense that is picked. With none, all the word's senses count.
    pub sense: Option<FrameId>,
    should_reveal: bool,
    neighbours: Neighbours,
}

impl WordTab {
    pub fn select(&mut self, word: WordId) {
        self.word = Some(word);
        self.sense = None;
        self.should_reveal = true;
    }

    pub fn place(&self) -> Option<Place> {
        match &self.sense {
            Some(sense) => Some(Place::SenseInLattice(sense.clone())),
            None => self.word.clone().map(Place::WordInLattice),
        }
    }

    /// Of the picked sense, or else of the word's first sense in the lattice.
    pub fn first_concept(&self, view: &View) -> Option<ClassId> {
        let word = view.lexicon.word(self.word.as_ref()?)?;
        let senses = attached_senses(word, view);

        let sense = if self.sense.is_some() { &senses[self.picked_position(&senses)?] } else { senses.first()? };
        sense.details.concepts.first().cloned()
    }

    /// Picks the next sense, and returns its concept. Above the first, none is picked.
    pub fn step(&mut self, step: Step, view: &View) -> Option<ClassId> {
        let word = view.lexicon.word(self.word.as_ref()?)?;
        let senses = attached_senses(word, view);
        let next = match (self.picked_position(&senses), step) {
            (None, Step::Down) => senses.first(),
            (None | Some(0), Step::Up) => None,
            (Some(position), _) => senses.get(step.neighbour(position, senses.len())?),
        };

        self.sense = next.map(|sense| sense.id.clone());
        self.should_reveal = true;
        next?.details.concepts.first().cloned()
    }

    fn picked_position(&self, senses: &[Frame]) -> Option<usize> {
        senses.iter().position(|sense| Some(&sense.id) == self.sense.as_ref())
    }

    /// Returns the concept of a sense that was clicked.
    pub fn show(&mut self, ui: &mut Ui, view: &View, attached: &Shared<AttachedSenses>) -> Option<ClassId> {
        show_picker(ui, view);
        let Some(word) = self.word.as_ref().and_then(|word| view.lexicon.word(word)) else {
            ui.label(note("Choose a word to light up its senses and list its nearest neighbours."));
            return None;
        };

        let senses = attached_senses(word, view);
        let picked = self.picked_position(&senses).map(|position| &senses[position]);
        if picked.is_none() {
            // An edit may have detached it.
            self.sense = None;
        }

        show_title(ui, view, word, picked, senses.len());
        if senses.is_empty() {
            ui.label(note("Open a concept, and attach a sense of this word to it."));
            return None;
        }

        let clicked = self.show_senses(ui, view, &senses);
        if let [only] = &senses[..] {
            show_wanted_classes(ui, view, only);
        } else if let Some(picked) = picked {
            show_wanted_classes(ui, view, picked);
        }

        self.neighbours.show(ui, view, word, self.sense.as_ref(), attached);
        clicked
    }

    /// Returns the concept of a sense that was clicked. A second click on a sense picks none.
    fn show_senses(&mut self, ui: &mut Ui, view: &View, senses: &[Frame]) -> Option<ClassId> {
        let mut reveal = None;
        if self.should_reveal
            && let Some(position) = self.picked_position(senses)
        {
            reveal = Some(position);
            self.should_reveal = false;
        }

        let rows_that_fit = (ui.available_height() * SENSES_SHARE_OF_HEIGHT / SHORT_ROW) as usize;
        let height = SHORT_ROW * senses.len().min(rows_that_fit).max(1) as f32;

        let mut clicked = None;
        ui.allocate_ui(egui::vec2(ui.available_width(), height), |ui| {
            virtual_list(ui, "senses", senses.len(), SHORT_ROW, reveal, |ui, position| {
                let sense = &senses[position];
                let is_picked = self.sense.as_ref() == Some(&sense.id);
                if sense_row(ui, view, sense, is_picked).clicked() {
                    self.sense = if is_picked { None } else { Some(sense.id.clone()) };
                    clicked = sense.details.concepts.first().cloned();
                }
            });
        });
        clicked
    }
}

fn attached_senses(word: &Word, view: &View) -> Vec<Frame> {
    let frames = word.frames.iter().filter_map(|id| view.lexicon.frame(id));
    frames.filter(|frame| !frame.details.concepts.is_empty()).collect()
}

fn show_picker(ui: &mut Ui, view: &View) {
    let mut chosen = None;
    theme::card(ui).fill(colors(ui).canvas).inner_margin(0).show(ui, |ui| {
        column(ui, ui.available_width() - 12.0, |ui| {
            chosen = ui.horizontal_wrapped(|ui| word_picker(ui, view, PICKER_NAME)).inner;
        });
    });

    if let Some(word) = chosen {
        view.go(Place::WordInLattice(word));
        // So that the arrow keys go through the senses.
        ui.memory_mut(|memory| memory.stop_text_input());
    }
}

fn show_title(ui: &mut Ui, view: &View, word: &Word, picked: Option<&Frame>, sense_count: usize) {
    let left = |ui: &mut Ui| {
        if ui.link(bold(word.orthography.as_str()).size(18.0)).named("Open the word's entry").clicked() {
            view.go(match picked {
                Some(sense) => Place::Frame(sense.id.clone()),
                None => Place::Word(word.id.clone()),
            });
        }
    };
    let right = |ui: &mut Ui| {
        ui.label(weak(format!("{} in the lattice", counted(sense_count, "sense"))).small());
    };
    two_sides(ui, left, right);
}

fn sense_row(ui: &mut Ui, view: &View, sense: &Frame, is_picked: bool) -> egui::Response {
    let concepts = &view.lexicon.lattice().concepts;

    let row = list_row(ui, SHORT_ROW, is_picked, &format!("Sense {}", sense.sense_name()), |ui| {
        let meanings = sense.details.concepts.iter().map(|id| gloss_or_label(concepts, id));
        ui.label(sense.sense_name());
        ui.label(weak(join(meanings, ", ")).small());
    });
    row.interact(egui::Sense::DRAG).dnd_set_drag_payload(CarriedSense { frame: sense.id.clone(), from: None });
    row
}

/// A wordnet labels a synset by a lemma, so there the gloss says more.
fn gloss_or_label<'a>(concepts: &'a Hierarchy, id: &'a ClassId) -> &'a str {
    match concepts.classes.get(id) {
        Some(concept) if !concept.gloss.is_empty() => &concept.gloss,
        _ => concepts.label(id),
    }
}

/// The noun classes that the sense's arguments ask for.
fn show_wanted_classes(ui: &mut Ui, view: &View, sense: &Frame) {
    let classes = sorted_set(sense.arguments.iter().flat_map(|argument| argument.wanted_classes()));
    if classes.is_empty() {
        return;
    }

    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().interact_size.y = 18.0;
        ui.label(note("It takes"));
        for class in classes {
            class_link(ui, view, class);
        }
    });
}
