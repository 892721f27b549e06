//! Why a sense was chosen. A guess is shown with its rivals, and a click on one teaches the entry.

use super::TranslationInputs;
use crate::document::Derived;
use crate::lexicon::{Frame, Use};
use crate::text::{Text, join};
use crate::translation::{Basis, SourceSense, Translation, teach};
use crate::ui::view::View;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, bold, cell, note, truncated, two_sides};
use egui::{RichText, Ui};

const WORD_WIDTH: f32 = 84.0;

#[derive(Default)]
pub struct Grounds {
    /// What each rival would be translated as.
    rival_words: Derived<TranslationInputs, Vec<Text>>,
}

impl Grounds {
    pub fn show(&mut self, ui: &mut Ui, view: &View, inputs: &TranslationInputs, translation: &Translation) {
        let (Some(basis), Some(chosen)) = (translation.basis, translation.sources.first()) else { return };
        // An extension has a card of its own.
        if !translation.extensions.is_empty() {
            return;
        }
        let reason = reason(basis, translation, &inputs.given);
        if !basis.is_guess() {
            ui.label(note(reason));
            return;
        }

        view.derive(&mut self.rival_words, inputs.clone(), || {
            let TranslationInputs { translator, given, target_language } = inputs.clone();
            let translation = translation.clone();
            move || translator.rival_words(&given, &translation, target_language.as_ref())
        });
        let words = self.rival_words.current();

        theme::card(ui).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 4.0;
            ui.label(RichText::new(reason).color(colors(ui).warning));

            let offer = Offer { view, given: &inputs.given, translation };
            offer.row(ui, chosen, translation.choice().map_or("", |target| &target.text), "It is right");
            for (position, rival) in translation.rivals().into_iter().enumerate() {
                let word = words.and_then(|words| words.get(position));
                offer.row(ui, rival, word.map_or("", Text::as_str), "This one");
            }
        });
    }
}

fn reason(basis: Basis, translation: &Translation, given: &Use) -> String {
    let clue = translation.clue().map(|clue| clue.describe(given)).unwrap_or_default();
    match basis {
        Basis::Taught => "The entry has this very use among its sentences.".into(),
        Basis::OnlySense => "No other sense takes these arguments.".into(),
        Basis::Restrictions => "The nouns meet the restrictions of this sense best.".into(),
        Basis::Wording => format!("{clue}."),
        Basis::Likeness if clue.is_empty() => "The nouns fit several senses. Which is right?".into(),
        Basis::Likeness => format!("{clue}, but other senses fit too. Which is right?"),
        Basis::Commonest => "The nouns do not decide, so this is the commonest sense that fits. Which is right?".into(),
        Basis::NoFit => "No sense fits these nouns, and this one comes nearest. Which is right?".into(),
    }
}

/// What a sense means, in a line: its definition, or else its concept's gloss, or else a sentence.
pub fn meaning(view: &View, frame: &Frame) -> String {
    let details = &frame.details;
    let concept = match &details.concepts[..] {
        [only] => view.lexicon.lattice().concepts.classes.get(only),
        _ => None,
    };
    let definition = details.definitions.first().map(|definition| &definition.text);
    let texts = [definition, concept.map(|concept| &concept.gloss), details.sentences.first().map(|first| &first.text)];
    texts.into_iter().flatten().find(|text| !text.is_empty()).map(Text::to_string).unwrap_or_default()
}

/// Offers to teach the use to one of the verb's senses.
#[derive(Clone, Copy)]
pub struct Offer<'a, 'v> {
    pub view: &'a View<'v>,
    pub given: &'a Use,
    pub translation: &'a Translation,
}

impl Offer<'_, '_> {
    fn row(self, ui: &mut Ui, sense: &SourceSense, word: &str, label: &str) {
        let left = |ui: &mut Ui| {
            cell(ui, WORD_WIDTH, egui::Align::Min, |ui| {
                truncated(ui, bold(word).size(16.0));
            });
            ui.label(note(sense.frame.sense_name()));

            let meaning = ui.label(meaning(self.view, &sense.frame));
            if !sense.frame.details.sentences.is_empty() {
                meaning.on_hover_text(join(&sense.frame.details.sentences, "\n"));
            }
        };
        two_sides(ui, left, |ui| self.button(ui, sense, label));
    }

    pub fn button(self, ui: &mut Ui, sense: &SourceSense, label: &str) {
        let name = sense.frame.sense_name();
        let help = "Adds this use to the sense's sentences and example nouns";
        if ui.button(label).named(format!("{label}: {name}")).on_hover_text(help).clicked() {
            self.view.edit(teach(self.given, &sense.frame.id, &self.translation.sources, self.view.lexicon));
            self.view.tell(format!("“{}” is now an example of {name}.", self.given.text()));
        }
    }
}
