//! The lexicon's title, the annotator's name, and the rules of each language.

use super::language::language_field;
use super::language_rules::LanguageRules;
use super::parts::{body, confirm_or_cancel, input, multiline_input};
use crate::lexicon::languages::{PRESETS, UNDETERMINED, settings_for};
use crate::lexicon::{Annotator, Edit, Language, LanguageCode, Settings};
use crate::text::{compose, join};
use crate::ui::view::{Action, Form, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{LIST_SEPARATORS, labelled, section};
use egui::Ui;

pub struct SettingsForm {
    annotator: String,
    title: String,
    description: String,
    authors: String,
    licence: String,
    /// Language tags, with commas or spaces between them.
    gloss_languages: String,
    languages: Vec<LanguageRules>,
    /// A position in `languages`.
    open_language: usize,
}

impl SettingsForm {
    pub fn new(settings: &Settings, annotator: &Annotator) -> Self {
        Self {
            annotator: annotator.to_string(),
            title: settings.title.to_string(),
            description: settings.description.to_string(),
            authors: settings.authors.to_string(),
            licence: settings.licence.to_string(),
            gloss_languages: join(&settings.gloss_languages, ", "),
            languages: settings.languages.iter().map(LanguageRules::new).collect(),
            open_language: 0,
        }
    }

    fn show_languages(&mut self, ui: &mut Ui, view: &View) {
        section(ui, "Language rules");
        self.offer_to_name_language(ui, view);
        ui.horizontal_wrapped(|ui| {
            for (position, rules) in self.languages.iter().enumerate() {
                ui.selectable_value(&mut self.open_language, position, rules.language.name.as_str());
            }
            self.add_language_menu(ui);
        });

        if let Some(rules) = self.languages.get_mut(self.open_language) {
            ui.push_id(self.open_language, |ui| rules.show(ui));
        }
    }

    fn offer_to_name_language(&mut self, ui: &mut Ui, view: &View) {
        let Some(main) = self.languages.first_mut() else { return };
        if main.language.code.as_ref() != UNDETERMINED {
            return;
        }

        let mut chosen = None;
        labelled(ui, "Language", |ui| language_field(ui, view, &mut chosen, "undetermined: type its name or code"));
        let Some(code) = chosen else { return };

        let named = settings_for(code.as_ref()).main_language().clone();
        let has_own_rules = main.read().is_ok_and(|rules| rules != settings_for(UNDETERMINED).languages[0]);
        if has_own_rules {
            main.language.code = named.code;
            main.language.name = named.name;
        } else {
            *main = LanguageRules::new(&named);
        }
    }

    fn add_language_menu(&mut self, ui: &mut Ui) {
        let built_in = PRESETS.iter().map(|preset| &preset.language);
        let lacking: Vec<_> = built_in.filter(|language| !self.has_language(language)).collect();

        ui.add_enabled_ui(!lacking.is_empty(), |ui| {
            ui.menu_button("Add a language", |ui| {
                for language in lacking {
                    if ui.button(language.name.as_str()).clicked() {
                        self.open_language = self.languages.len();
                        self.languages.push(LanguageRules::new(language));
                    }
                }
            })
        });
    }

    fn has_language(&self, language: &Language) -> bool {
        self.languages.iter().any(|rules| rules.language.code == language.code)
    }

    fn gloss_languages(&self) -> Vec<LanguageCode> {
        let mut languages = Vec::new();
        for tag in self.gloss_languages.split(|c: char| c.is_whitespace() || LIST_SEPARATORS.contains(&c)) {
            if !tag.is_empty() && !languages.contains(&tag.into()) {
                languages.push(tag.into());
            }
        }
        languages
    }

    fn apply(&self, view: &View, languages: Vec<Language>) {
        let settings = Settings {
            title: self.title.trim().into(),
            description: self.description.trim().into(),
            authors: self.authors.trim().into(),
            licence: self.licence.trim().into(),
            gloss_languages: self.gloss_languages(),
            languages,
            ..(**view.lexicon.settings()).clone()
        };
        view.edit(Edit::SetSettings(Box::new(settings)));
        view.act(Action::SetAnnotator(compose(self.annotator.trim()).as_str().into()));
    }
}

impl Form for SettingsForm {
    fn title(&self) -> String {
        "Lexicon settings".into()
    }

    fn width(&self) -> f32 {
        780.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        body(ui, |ui| {
            labelled(ui, "Your name", |ui| input(ui, "Your name", &mut self.annotator, "signs your verdicts"));
            labelled(ui, "Title", |ui| input(ui, "Title", &mut self.title, ""));
            labelled(ui, "Description", |ui| multiline_input(ui, "Description", &mut self.description));
            labelled(ui, "Authors", |ui| input(ui, "Authors", &mut self.authors, "for the published dictionary"));
            labelled(ui, "Licence", |ui| input(ui, "Licence", &mut self.licence, "such as CC BY 4.0"));
            let hint = "language tags for translations and definitions, such as en, es";
            labelled(ui, "Glossed in", |ui| input(ui, "Glossed in", &mut self.gloss_languages, hint));
            self.show_languages(ui, view);
        });

        let languages: Result<Vec<_>, _> = self.languages.iter().map(LanguageRules::read).collect();
        if let Err(fault) = &languages {
            ui.colored_label(colors(ui).bad, fault);
        }

        let is_ready = languages.is_ok() && !self.annotator.trim().is_empty();
        confirm_or_cancel(ui, "Apply", is_ready, || {
            if let Ok(languages) = languages {
                self.apply(view, languages);
            }
        })
    }
}
