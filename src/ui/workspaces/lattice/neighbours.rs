//! The senses of other words that are nearest to a word, by WordSim.

use super::{AttachedSenses, languages};
use crate::document::{Derived, Shared};
use crate::lexicon::{FrameId, LanguageCode, Word, WordId};
use crate::translation::{Sense, Senses, WordSim};
use crate::ui::view::{Place, View};
use crate::ui::widgets::{SHORT_ROW, bold, check_box, link_list, list_row, theme, two_sides, weak, word_sim_terms};
use egui::{RichText, Ui};
use std::sync::Arc;

const MAX_NEIGHBOURS: usize = 300;

struct Neighbour {
    /// A sense of another word.
    sense: FrameId,
    /// The sense of the open word that it is near.
    near: FrameId,
    word_sim: WordSim,
}

impl Neighbour {
    fn new(senses: &Senses, other: &Sense, own: &Sense) -> Self {
        let word_sim = senses.explained_word_sim(&own.meaning, &other.meaning);
        Self { sense: other.frame.clone(), near: own.frame.clone(), word_sim }
    }
}

/// What the neighbours were found for.
#[derive(PartialEq)]
struct Query {
    word: WordId,
    /// The only sense of the word that counts, if one is picked.
    picked: Option<FrameId>,
    includes_own_language: bool,
    attached: Shared<AttachedSenses>,
}

#[derive(Default)]
pub struct Neighbours {
    wants_own_language: bool,
    found: Derived<Query, Vec<Neighbour>>,
}

impl Neighbours {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        view: &View,
        word: &Arc<Word>,
        picked: Option<&FrameId>,
        attached: &Shared<AttachedSenses>,
    ) {
        let has_other_languages = attached.senses.languages.len() > 1;
        let heading = |ui: &mut Ui| {
            let text = if picked.is_some() { "Nearest to this sense" } else { "Nearest words" };
            ui.label(bold(text).size(theme::NOTE_SIZE));
        };
        two_sides(ui, heading, |ui| {
            if has_other_languages {
                check_box(ui, &mut self.wants_own_language, RichText::new("Own language").small())
                    .on_hover_text("List the words of its own language too");
            }
        });

        let includes_own_language = self.wants_own_language || !has_other_languages;
        let query =
            Query { word: word.id.clone(), picked: picked.cloned(), includes_own_language, attached: attached.clone() };
        view.derive(&mut self.found, query, || {
            let attached = attached.clone();
            let word = word.clone();
            let picked = picked.cloned();
            let own_language = view.lexicon.settings().language_of(&word).code.clone();
            let left_out = if includes_own_language { None } else { Some(own_language) };
            move || find(&attached.senses, &word, picked.as_ref(), left_out.as_ref())
        });

        let neighbours: &[Neighbour] = match self.found.current() {
            Some(found) => found,
            None => &[],
        };
        link_list(ui, "Nearest words", neighbours.len(), SHORT_ROW, |ui, position| {
            neighbour_row(ui, view, &attached.senses, &neighbours[position], picked);
        });
    }
}

fn find(senses: &Senses, word: &Word, picked: Option<&FrameId>, left_out: Option<&LanguageCode>) -> Vec<Neighbour> {
    let nearest = senses.neighbours(word, picked, left_out).take(MAX_NEIGHBOURS);
    nearest.map(|(other, own)| Neighbour::new(senses, other, own)).collect()
}

fn neighbour_row(ui: &mut Ui, view: &View, senses: &Senses, neighbour: &Neighbour, picked: Option<&FrameId>) {
    let Some(sense) = view.lexicon.frame(&neighbour.sense) else { return };
    let Some(near) = view.lexicon.frame(&neighbour.near) else { return };

    let left = |ui: &mut Ui| {
        languages::tag(ui, view, senses, &sense);
        ui.label(sense.word.orthography.as_str());
        if picked.is_none() {
            ui.label(weak(format!("near {}", near.sense_name())).small());
        }
    };
    let right = |ui: &mut Ui| {
        ui.label(format!("{:.2}", neighbour.word_sim.value));
    };

    let name = format!("Neighbour {}", sense.word.orthography);
    let row = list_row(ui, SHORT_ROW, false, &name, |ui| two_sides(ui, left, right));
    if row.on_hover_ui(|ui| word_sim_terms(ui, view, &senses.concepts, &neighbour.word_sim)).clicked() {
        view.go(Place::SenseInLattice(sense.id.clone()));
    }
}
