//! One word in the lattice: its senses, and the nearest senses of other words.

use super::Attached;
use super::concept::language_tag;
use crate::document::{Derived, Shared};
use crate::hierarchy::ClassId;
use crate::lexicon::{Frame, FrameId, LanguageCode, Step, Word, WordId};
use crate::lists::sorted_set;
use crate::text::{counted, join};
use crate::translation::WordSim;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::Ui;

pub const FIELD: &str = "Choose a word";
const NEIGHBOURS: usize = 300;

/// Another word's sense, the sense of this word that it is near, and how near.
type Neighbour = (FrameId, FrameId, WordSim);

/// A word, the one of its senses that counts if one is picked, and whether its own language counts.
type Question = (WordId, Option<FrameId>, bool);

#[derive(Default)]
pub struct WordTab {
    pub word: Option<WordId>,
    /// `None`: all its senses.
    pub sense: Option<FrameId>,
    has_own_language: bool,
    reveals: bool,
    neighbours: Derived<(Question, Shared<Attached>), Vec<Neighbour>>,
}

fn attached_senses(word: &Word, view: &View) -> Vec<Frame> {
    word.frames
        .iter()
        .filter_map(|id| view.lexicon.frame(id))
        .filter(|frame| !frame.details.concepts.is_empty())
        .collect()
}

impl WordTab {
    pub fn select(&mut self, word: WordId) {
        (self.word, self.sense, self.reveals) = (Some(word), None, true);
    }

    pub fn place(&self) -> Option<Place> {
        self.sense.clone().map(Place::SenseInLattice).or(self.word.clone().map(Place::WordInLattice))
    }

    /// Returns the concept of the sense that is picked now.
    pub fn step(&mut self, step: Step, view: &View) -> Option<ClassId> {
        let own = attached_senses(view.lexicon.word(self.word.as_ref()?)?, view);
        let next = match (own.iter().position(|sense| Some(&sense.id) == self.sense.as_ref()), step) {
            (None, Step::Down) => own.first(),
            (None | Some(0), Step::Up) => None,
            (Some(place), _) => own.get(step.neighbour(place, own.len())?),
        };
        (self.sense, self.reveals) = (next.map(|sense| sense.id.clone()), true);
        next?.details.concepts.first().cloned()
    }

    /// Returns the concept of a sense that was clicked.
    pub fn show(&mut self, ui: &mut Ui, view: &View, attached: &Shared<Attached>) -> Option<ClassId> {
        let picker = |ui: &mut Ui| {
            column(ui, ui.available_width() - 12.0, |ui| ui.horizontal_wrapped(|ui| word_picker(ui, view, FIELD)).inner)
                .inner
        };
        if let Some(word) = theme::card(ui).fill(colors(ui).canvas).inner_margin(0).show(ui, picker).inner {
            view.go(Place::WordInLattice(word));
            ui.memory_mut(|memory| memory.stop_text_input());
        }
        let Some(word) = self.word.as_ref().and_then(|word| view.lexicon.word(word)) else {
            ui.label(weak("Choose a word to light up its senses and list its nearest neighbours.").size(13.0));
            return None;
        };
        let own = attached_senses(word, view);
        self.sense.take_if(|id| own.iter().all(|sense| sense.id != *id));
        let picked = own.iter().find(|sense| Some(&sense.id) == self.sense.as_ref());
        let title = |ui: &mut Ui| {
            if ui.link(bold(word.orthography.as_str()).size(18.0)).named("Open the word's entry").clicked() {
                view.go(picked.map_or(Place::Word(word.id.clone()), |sense| Place::Frame(sense.id.clone())));
            }
        };
        two_sides(ui, title, |ui| {
            _ = ui.label(weak(format!("{} in the lattice", counted(own.len(), "sense"))).small())
        });
        if own.is_empty() {
            ui.label(weak("Open a concept, and attach a sense of this word to it.").size(13.0));
            return None;
        }
        let clicked = self.senses(ui, view, &own);
        let classes =
            picked.into_iter().chain(own.first().filter(|_| own.len() == 1)).flat_map(|sense| sense.arguments.iter());
        if let classes @ [_, ..] = &sorted_set(classes.flat_map(|argument| argument.wanted_classes()))[..] {
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().interact_size.y = 18.0;
                ui.label(weak("It takes").size(13.0));
                classes.iter().for_each(|class| class_link(ui, view, class));
            });
        }
        self.neighbours(ui, view, word, attached);
        clicked
    }

    fn senses(&mut self, ui: &mut Ui, view: &View, own: &[Frame]) -> Option<ClassId> {
        let (concepts, mut clicked) = (&view.lexicon.lattice().concepts, None);
        let reveal = own
            .iter()
            .position(|sense| Some(&sense.id) == self.sense.as_ref())
            .filter(|_| std::mem::take(&mut self.reveals));
        let rows = own.len().min((ui.available_height() * 0.42 / SHORT_ROW) as usize).max(1);
        ui.allocate_ui(egui::vec2(ui.available_width(), SHORT_ROW * rows as f32), |ui| {
            virtual_list(ui, "senses", own.len(), SHORT_ROW, reveal, |ui, place| {
                let (sense, is_picked) = (&own[place], self.sense.as_ref() == Some(&own[place].id));
                // A wordnet labels a synset by a lemma, so there the gloss says more.
                let meaning = |id| {
                    concepts
                        .classes
                        .get(id)
                        .filter(|concept| !concept.gloss.is_empty())
                        .map_or(concepts.label(id), |concept| &concept.gloss)
                };
                let contents = |ui: &mut Ui| {
                    ui.label(sense.sense_name());
                    ui.label(weak(join(sense.details.concepts.iter().map(meaning), ", ")).small());
                };
                if list_row(ui, SHORT_ROW, is_picked, &format!("Sense {}", sense.sense_name()), contents).clicked() {
                    (self.sense, clicked) =
                        ((!is_picked).then(|| sense.id.clone()), sense.details.concepts.first().cloned());
                }
            });
        });
        clicked
    }

    fn neighbours(&mut self, ui: &mut Ui, view: &View, word: &std::sync::Arc<Word>, attached: &Shared<Attached>) {
        let is_bilingual = attached.senses.languages.len() > 1;
        let heading = if self.sense.is_some() { "Nearest to this sense" } else { "Nearest words" };
        two_sides(
            ui,
            |ui| _ = ui.label(bold(heading).size(13.0)),
            |ui| {
                let text = egui::RichText::new("Own language").small();
                is_bilingual.then(|| {
                    check_box(ui, &mut self.has_own_language, text)
                        .on_hover_text("List the words of its own language too")
                });
            },
        );
        let has_own = self.has_own_language || !is_bilingual;
        view.derive(&mut self.neighbours, ((word.id.clone(), self.sense.clone(), has_own), attached.clone()), || {
            let (attached, word, sense) = (attached.clone(), word.clone(), self.sense.clone());
            let left_out: Option<LanguageCode> =
                (!has_own).then(|| view.lexicon.settings().language_of(&word).code.clone());
            move || {
                let nearest = attached.senses.neighbours(&word, sense.as_ref(), left_out.as_ref()).take(NEIGHBOURS);
                let explained = |(other, own): (&crate::translation::Sense, &crate::translation::Sense)| {
                    (
                        other.frame.clone(),
                        own.frame.clone(),
                        attached.senses.explained_word_sim(&own.meaning, &other.meaning),
                    )
                };
                nearest.map(explained).collect()
            }
        });
        let neighbours = self.neighbours.current().map_or(&[][..], |neighbours| neighbours);
        link_list(ui, "Nearest words", neighbours.len(), SHORT_ROW, |ui, place| {
            let (other, own, word_sim) = &neighbours[place];
            let Some((other, own)) = view.lexicon.frame(other).zip(view.lexicon.frame(own)) else { return };
            let left = |ui: &mut Ui| {
                language_tag(ui, view, &attached.senses, &other);
                ui.label(other.word.orthography.as_str());
                self.sense.is_none().then(|| ui.label(weak(format!("near {}", own.sense_name())).small()));
            };
            let contents = |ui: &mut Ui| two_sides(ui, left, |ui| _ = ui.label(format!("{:.2}", word_sim.value)));
            let row = list_row(ui, SHORT_ROW, false, &format!("Neighbour {}", other.word.orthography), contents);
            if row.on_hover_ui(|ui| word_sim_terms(ui, view, &attached.senses.concepts, word_sim)).clicked() {
                view.go(Place::SenseInLattice(other.id.clone()));
            }
        });
    }
}
