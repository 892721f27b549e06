//! Editors for what a sense says in words: a row for each language of its translations and definitions,
//! its sentences with their translations, and its part of speech.

use super::fields::{FULL_WIDTH_BAR, add_box, chips_field, paragraph_field};
use super::memory::recall;
use super::{Chip, Edited, cell, choice, column, icon_button, open_by_arrow, remember, text_field, weak};
use crate::lexicon::{Edit, Gloss, LanguageCode, NamedPartOfSpeech, PartOfSpeech, Sentence, Settings, is_default};
use crate::lists::union;
use crate::text::Text;
use crate::ui::view::View;
use egui::{Align, Ui};
use egui_phosphor::regular as icon;

const TAG_WIDTH: f32 = 26.0;
const SOURCE_LABEL_WIDTH: f32 = 40.0;
/// Of a sentence's translations and source.
const INDENT: f32 = 14.0;
/// Of the two buttons beside a sentence.
const BUTTONS_WIDTH: f32 = 58.0;
const NAME_WIDTH: f32 = 150.0;
/// A translation may be a phrase with a comma in it.
const TRANSLATION_SEPARATORS: [char; 1] = [FULL_WIDTH_BAR];

/// The lexicon's languages, and then any other that these glosses have. An empty code stands for none.
fn languages_shown(view: &View, glosses: &[Gloss]) -> Vec<LanguageCode> {
    let mut languages = view.lexicon.settings().gloss_languages.clone();
    for gloss in glosses {
        if !languages.contains(&gloss.language) {
            languages.push(gloss.language.clone());
        }
    }
    if languages.is_empty() {
        languages.push(LanguageCode::default());
    }
    languages
}

/// A row with the tag of its language before it. `editor` is given the name of its control.
fn language_row<R>(ui: &mut Ui, name: &str, language: &LanguageCode, editor: impl FnOnce(&mut Ui, &str) -> R) -> R {
    if is_default(language) {
        return editor(ui, name);
    }

    let row = ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.horizontal(|ui| {
            ui.set_min_width(TAG_WIDTH);
            ui.label(weak(language.as_ref()).small());
        });
        column(ui, ui.available_width(), |ui| editor(ui, &format!("{name} in {language}"))).inner
    });
    row.inner
}

/// The glosses with `texts` in place of those of one language. The others keep their order.
fn with_texts(glosses: &[Gloss], language: &LanguageCode, texts: Vec<Text>, languages: &[LanguageCode]) -> Vec<Gloss> {
    let rank = |language: &LanguageCode| languages.iter().position(|own| own == language);
    let first_own = glosses.iter().position(|gloss| gloss.language == *language);
    let first_later = glosses.iter().position(|gloss| rank(&gloss.language) > rank(language));
    let place = first_own.or(first_later).unwrap_or(glosses.len());

    let mut edited = glosses.to_vec();
    edited.retain(|gloss| gloss.language != *language);
    edited.splice(place..place, texts.into_iter().map(|text| Gloss { text, language: language.clone() }));
    edited
}

fn texts_in(glosses: &[Gloss], language: &LanguageCode) -> Vec<Text> {
    glosses.iter().filter(|gloss| gloss.language == *language).map(|gloss| gloss.text.clone()).collect()
}

/// Short glosses, as a row of chips for each language.
pub fn gloss_chips(
    ui: &mut Ui,
    view: &View,
    name: &str,
    glosses: &[Gloss],
    is_inherited: bool,
) -> Option<Edited<Vec<Gloss>>> {
    let languages = languages_shown(view, glosses);
    let chip = |text: &Text| Chip::new(text.as_str()).outlined(is_inherited);
    let mut edited = None;
    for language in &languages {
        let texts = texts_in(glosses, language);
        let chips = |ui: &mut Ui, name: &str| chips_field(ui, name, &texts, &TRANSLATION_SEPARATORS, chip, |_| {});
        if let Some(typed) = language_row(ui, name, language, chips) {
            edited = Some(typed.map(|texts| with_texts(glosses, language, texts, &languages)));
        }
    }
    edited
}

/// Long glosses, as a line for each language. Emptying a line removes its gloss.
pub fn gloss_lines(ui: &mut Ui, view: &View, name: &str, glosses: &[Gloss], hint: &str) -> Option<Edited<Vec<Gloss>>> {
    lines_in(ui, &languages_shown(view, glosses), name, glosses, hint)
}

fn lines_in(
    ui: &mut Ui,
    languages: &[LanguageCode],
    name: &str,
    glosses: &[Gloss],
    hint: &str,
) -> Option<Edited<Vec<Gloss>>> {
    let mut edited = None;
    ui.spacing_mut().item_spacing.y = 0.0;
    for language in languages {
        let lines = |ui: &mut Ui, name: &str| lines_of_language(ui, name, texts_in(glosses, language), hint);
        if let Some(typed) = language_row(ui, name, language, lines) {
            edited = Some(typed.map(|texts| with_texts(glosses, language, texts, languages)));
        }
    }
    edited
}

/// One line, unless senses were merged.
fn lines_of_language(ui: &mut Ui, name: &str, mut texts: Vec<Text>, hint: &str) -> Option<Edited<Vec<Text>>> {
    if texts.is_empty() {
        texts.push(Text::default());
    }

    let mut typing = None;
    for (place, text) in texts.iter_mut().enumerate() {
        let name = if place == 0 { name.to_owned() } else { format!("{name}, line {}", place + 1) };
        if let Some(typed) = paragraph_field(ui, &name, text, hint) {
            *text = typed.value;
            typing = typed.typing;
        }
    }
    texts.retain(|text| !text.is_empty());
    Some(Edited { value: texts, typing: Some(typing?) })
}

/// Sentences, each on a line of its own.
pub fn sentences_field(ui: &mut Ui, view: &View, name: &str, sentences: &[Sentence]) -> Option<Edited<Vec<Sentence>>> {
    let mut edited = None;
    ui.spacing_mut().item_spacing = egui::vec2(2.0, 0.0);
    for (place, sentence) in sentences.iter().enumerate() {
        if let Some(change) = sentence_editor(ui, view, name, place + 1, sentence) {
            edited = Some(change.map(|replacement| {
                let mut sentences = sentences.to_vec();
                sentences.splice(place..=place, replacement);
                sentences
            }));
        }
    }

    if let Some(text) = add_box(ui, name, ui.available_width())
        && sentences.iter().all(|sentence| sentence.text != text)
    {
        edited = Some(Edited::at_once(union(sentences, &[text.into()])));
    }
    edited
}

/// The edited value is `None` if the sentence is removed.
fn sentence_editor(
    ui: &mut Ui,
    view: &View,
    field: &str,
    number: usize,
    sentence: &Sentence,
) -> Option<Edited<Option<Sentence>>> {
    let line = format!("line {number} of {field}");
    let id = ui.id().with(("is open", &line));
    let mut is_open = recall(ui, id).unwrap_or(false);

    let mut edited = None;
    ui.horizontal_top(|ui| {
        let text = |ui: &mut Ui| {
            ui.add_space(2.0);
            paragraph_field(ui, &format!("Line {number} of {field}"), &sentence.text, "")
        };
        // An emptied line keeps its value until it is removed, so that it can be retyped in place.
        if let Some(typed) = column(ui, (ui.available_width() - BUTTONS_WIDTH).max(0.0), text).inner
            && !typed.value.is_empty()
        {
            edited = Some(typed.map(|text| Some(Sentence { text, ..sentence.clone() })));
        }
        ui.horizontal(|ui| {
            if icon_button(ui, icon::TRANSLATE, &format!("Translation and source of {line}")).clicked() {
                is_open = !is_open;
            }
            if icon_button(ui, icon::X, &format!("Remove {line}")).clicked() {
                edited = Some(Edited::at_once(None));
            }
        });
    });

    if is_open || !sentence.translations.is_empty() || !sentence.source.is_empty() {
        ui.horizontal_top(|ui| {
            ui.add_space(INDENT);
            let lines = |ui: &mut Ui| translations_and_source(ui, view, &line, sentence, is_open);
            if let Some(typed) = column(ui, ui.available_width(), lines).inner {
                // A line that she has emptied must stay while she retypes it.
                let filled =
                    |sentence: &Sentence| sentence.translations.len() + usize::from(!sentence.source.is_empty());
                is_open |= filled(&typed.value) < filled(sentence);
                edited = Some(typed.map(Some));
            }
        });
    }
    remember(ui, id, is_open.then_some(true));
    edited
}

/// Empty lines are left out unless the sentence `is_open`.
fn translations_and_source(
    ui: &mut Ui,
    view: &View,
    line: &str,
    sentence: &Sentence,
    is_open: bool,
) -> Option<Edited<Sentence>> {
    let glosses = &sentence.translations;
    let mut languages = languages_shown(view, glosses);
    languages.retain(|language| is_open || glosses.iter().any(|gloss| gloss.language == *language));

    let translated = lines_in(ui, &languages, &format!("Translation of {line}"), glosses, "translate…");
    let mut edited = translated.map(|typed| typed.map(|translations| Sentence { translations, ..sentence.clone() }));
    if is_open || !sentence.source.is_empty() {
        ui.horizontal(|ui| {
            cell(ui, SOURCE_LABEL_WIDTH, Align::Min, |ui| {
                ui.label(weak("source").small());
            });
            if let Some(typed) = text_field(ui, &format!("Source of {line}"), &sentence.source, "none") {
                edited = Some(typed.map(|source| Sentence { source, ..sentence.clone() }));
            }
        });
    }
    edited
}

/// A part of speech in the dictionary's own words, typed or picked, and what the methods take it for.
pub fn part_of_speech_field(ui: &mut Ui, view: &View, name: &str, value: &Text) -> Option<Edited<Text>> {
    let row = ui.horizontal_wrapped(|ui| {
        let mut typed = None;
        cell(ui, NAME_WIDTH, Align::Min, |ui| typed = text_field(ui, name, value, "not stated"));
        let picked = listed_parts_of_speech(ui, view, name, value);
        if !value.is_empty() {
            show_counts_as(ui, view, name, value);
        }
        typed.or(picked.map(Edited::at_once))
    });
    row.inner
}

fn listed_parts_of_speech(ui: &mut Ui, view: &View, name: &str, value: &Text) -> Option<Text> {
    let listed = &view.lexicon.settings().parts_of_speech;
    if listed.is_empty() {
        return None;
    }

    let button = icon_button(ui, icon::CARET_DOWN, &format!("Choose the {name}"));
    open_by_arrow(&button);
    let mut picked = None;
    egui::Popup::menu(&button).show(|ui| {
        egui::ScrollArea::vertical().max_height(ui.ctx().content_rect().height() / 2.0).show(ui, |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            ui.spacing_mut().item_spacing.y = 1.0;
            for option in listed {
                if ui.selectable_label(option.name == *value, option.name.as_str()).clicked() {
                    picked = Some(option.name.clone());
                }
            }
            super::follow_focus(ui);
        });
    });
    picked
}

fn show_counts_as(ui: &mut Ui, view: &View, name: &str, value: &Text) {
    ui.label(weak("counts as").small()).on_hover_text(format!("For every sense that is “{value}”"));
    let now = view.lexicon.settings().counts_as(value);
    let control = format!("What the {name} counts as");
    let Some(counts_as) = choice(ui, &control, 96.0, &now, PartOfSpeech::ALL, |option| option.name().into()) else {
        return;
    };

    let mut settings = Settings::clone(view.lexicon.settings());
    match settings.parts_of_speech.iter_mut().find(|listed| listed.name == *value) {
        Some(listed) => listed.counts_as = counts_as,
        None => settings.parts_of_speech.push(NamedPartOfSpeech { name: value.clone(), counts_as }),
    }
    view.edit(Edit::SetSettings(Box::new(settings)));
}
