//! The fields of a word itself, and the defaults that its senses inherit.

use crate::document::Typing;
use crate::lexicon::{Alternant, DetailField, Edit, Language, Paradigm, PartOfSpeech, Word};
use crate::text::Text;
use crate::ui::view::View;
use crate::ui::widgets::{
    Chip, Edited, choice, detail_editor, labelled, section, text_field, values_field, word_picker,
};
use egui::Ui;

const CHOICE_WIDTH: f32 = 190.0;

pub fn show_word_fields(ui: &mut Ui, view: &View, word: &Word) {
    let language = view.lexicon.settings().language_of(word);
    ui.spacing_mut().item_spacing.y = 3.0;

    show_spellings(ui, view, word);
    show_morphology(ui, view, word, language);
    show_part_of_speech(ui, view, word, language);
    show_language(ui, view, word, language);
    labelled(ui, "Alternants", |ui| show_alternants(ui, view, word));

    section(ui, "Defaults for its senses");
    for field in [DetailField::Translations, DetailField::Classes, DetailField::Attributes] {
        show_default(ui, view, word, field);
    }
}

fn store(view: &View, word: Word, typing: Option<Typing>) {
    view.edit_typing(Edit::SetWord(Box::new(word)), typing);
}

fn labelled_text(ui: &mut Ui, label: &str, value: &str, hint: &str) -> Option<Edited<Text>> {
    labelled(ui, label, |ui| text_field(ui, label, value, hint))
}

fn guessed(value: impl std::fmt::Display) -> String {
    format!("{value} (guessed)")
}

fn show_spellings(ui: &mut Ui, view: &View, word: &Word) {
    if let Some(edited) = labelled_text(ui, "Orthography", &word.orthography, "")
        && !edited.value.is_empty()
    {
        store(view, Word { orthography: edited.value, ..word.clone() }, edited.typing);
    }

    if let Some(edited) = labelled_text(ui, "Citation form", &word.citation, "the same") {
        store(view, Word { citation: edited.value, ..word.clone() }, edited.typing);
    }

    if let Some(edited) = labelled_text(ui, "Reading", &word.reading, "none") {
        store(view, Word { reading: edited.value, ..word.clone() }, edited.typing);
    }

    let chip = |variant: &Text| Chip::new(variant.as_str());
    if let Some(edited) = labelled(ui, "Variants", |ui| values_field(ui, "Variants", &word.variants, chip)) {
        store(view, Word { variants: edited.value, ..word.clone() }, edited.typing);
    }
}

fn show_morphology(ui: &mut Ui, view: &View, word: &Word, language: &Language) {
    let stem_hint = guessed(language.guessed_stem(word));
    if let Some(edited) = labelled_text(ui, "Stem", &word.stem, &stem_hint) {
        store(view, Word { stem: edited.value, ..word.clone() }, edited.typing);
    }

    let conjugation_hint = match language.conjugation(word) {
        Some(conjugation) => guessed(&conjugation.name),
        None => "none".to_owned(),
    };
    if let Some(edited) = labelled_text(ui, "Conjugation", &word.conjugation, &conjugation_hint) {
        store(view, Word { conjugation: edited.value, ..word.clone() }, edited.typing);
    }
}

fn show_part_of_speech(ui: &mut Ui, view: &View, word: &Word, language: &Language) {
    let guess = language.part_of_speech(&Word { part_of_speech: None, ..word.clone() });
    let mut frames = word.frames.iter().filter_map(|id| view.lexicon.frame(id));
    let states_one = frames.any(|frame| !frame.details.part_of_speech.is_empty());
    let options = std::iter::once(None).chain(PartOfSpeech::ALL.map(Some));
    let name = |option: &Option<PartOfSpeech>| match option {
        Some(part_of_speech) => part_of_speech.name().to_owned(),
        None if !word.lift.is_empty() || states_one => "as each sense states".to_owned(),
        None => guessed(guess.name()),
    };

    let label = "Part of speech";
    let chosen = labelled(ui, label, |ui| choice(ui, label, CHOICE_WIDTH, &word.part_of_speech, options, name));
    if let Some(part_of_speech) = chosen {
        store(view, Word { part_of_speech, ..word.clone() }, None);
    }
}

fn show_language(ui: &mut Ui, view: &View, word: &Word, language: &Language) {
    let options = &view.lexicon.settings().languages;
    let chosen = labelled(ui, "Language", |ui| {
        choice(ui, "Language", CHOICE_WIDTH, &language, options, |option| option.name.to_string())
    });
    let Some(chosen) = chosen else { return };

    // A word of the lexicon's main language does not name it.
    let code = if chosen == view.language() { None } else { Some(chosen.code.clone()) };
    store(view, Word { language: code, ..word.clone() }, None);
}

fn show_alternants(ui: &mut Ui, view: &View, word: &Word) {
    let mut alternants = Vec::new();
    ui.horizontal_wrapped(|ui| {
        for alternant in &word.alternants {
            if let Some(kept) = alternant_chip(ui, view, alternant) {
                alternants.push(kept);
            }
        }

        if let Some(added) = word_picker(ui, view, "Add an alternant")
            && added != word.id
            && alternants.iter().all(|alternant| alternant.word != added)
        {
            alternants.push(Alternant { word: added, paradigm: Paradigm::Lexical });
        }
    });

    if alternants != word.alternants {
        store(view, Word { alternants, ..word.clone() }, None);
    }
}

/// Returns the alternant with the paradigm that is chosen now, or `None` if the user has removed it.
fn alternant_chip(ui: &mut Ui, view: &View, alternant: &Alternant) -> Option<Alternant> {
    let name = match view.lexicon.word(&alternant.word) {
        Some(word) => word.orthography.as_str(),
        None => "(a deleted word)",
    };
    let chip = Chip::new(format!("{name} · {}", alternant.paradigm.name())).link();
    let (response, is_removed) = chip.show_removable(ui, "Alternants");

    let mut edited = alternant.clone();
    egui::Popup::menu(&response).show(|ui| {
        for paradigm in Paradigm::ALL {
            ui.selectable_value(&mut edited.paradigm, paradigm, paradigm.name());
        }
    });
    if is_removed { None } else { Some(edited) }
}

fn show_default(ui: &mut Ui, view: &View, word: &Word, field: DetailField) {
    let name = format!("Default {}", field.label().to_lowercase());
    let edited = labelled(ui, field.label(), |ui| detail_editor(ui, view, &name, word.defaults.get(field), false));

    if let Some(edited) = edited {
        let mut word = word.clone();
        word.defaults.set(edited.value);
        store(view, word, edited.typing);
    }
}
