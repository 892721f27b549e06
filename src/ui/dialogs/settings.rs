//! The lexicon's title, the annotator's name, and the rules of each language.

use super::{body, confirm_or_cancel, input};
use crate::lexicon::languages::PRESETS;
use crate::lexicon::{Annotator, Edit, Language, Marker, Settings, Voice, VoiceEndings};
use crate::text::{Text, compose, join};
use crate::ui::view::{Action, Form, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{Named, check_box, labelled, section, weak};
use egui::Ui;

const VOICES: [(Voice, &str); 3] =
    [(Voice::Passive, "Passive"), (Voice::Causative, "Causative"), (Voice::Potential, "Potential")];

/// A language's rules as text. Commas separate values, since a marker may have a space in it.
struct Rules {
    language: Language,
    name: String,
    markers: String,
    object_markers: String,
    families: String,
    irregular: String,
    voices: [String; 3],
}

pub(super) fn values<T: for<'a> From<&'a str>>(line: &str) -> Vec<T> {
    compose(line).split([',', '、', '，']).map(str::trim).filter(|value| !value.is_empty()).map(T::from).collect()
}

/// A hyphen stands for the empty ending.
fn ending(typed: &str) -> Text {
    if typed.trim() == "-" { Text::default() } else { typed.trim().into() }
}

fn shown(ending: &Text) -> &str {
    if ending.is_empty() { "-" } else { ending }
}

impl Rules {
    fn new(language: &Language) -> Self {
        let lines = |sets: &[Vec<Text>]| join(sets.iter().map(|set| join(set.iter().map(shown), ", ")), "\n");
        let voices = VOICES.map(|(voice, _)| {
            let endings = language.voices.iter().filter(|rule| rule.voice == voice).flat_map(|rule| &rule.endings);
            join(endings.map(|(plain, marked)| format!("{}>{}", shown(plain), shown(marked))), ", ")
        });
        let (markers, families, irregular) =
            (join(&language.markers, ", "), lines(&language.ending_families), lines(&language.irregular));
        let (name, object_markers) = (language.name.to_string(), join(&language.object_markers, ", "));
        Self { language: language.clone(), name, object_markers, markers, families, irregular, voices }
    }

    fn read(&self) -> Result<Language, String> {
        let sets = |text: &str| {
            let sets =
                text.lines().map(|line| values::<Text>(line).iter().map(|typed| ending(typed)).collect::<Vec<_>>());
            sets.filter(|set| !set.is_empty()).collect()
        };
        let mut voices = Vec::new();
        for ((voice, name), text) in VOICES.into_iter().zip(&self.voices) {
            let endings = values::<Text>(text).into_iter().map(|pair| match pair.split_once(['>', '→']) {
                Some((plain, marked)) => Ok((ending(plain), ending(marked))),
                None => Err(format!("{name}: “{pair}” is not of the form plain>marked.")),
            });
            voices.push(VoiceEndings { voice, endings: endings.collect::<Result<_, _>>()? });
        }
        voices.retain(|rule| !rule.endings.is_empty());
        let (markers, ending_families, irregular) =
            (values::<Marker>(&self.markers), sets(&self.families), sets(&self.irregular));
        let name = Some(self.name.trim()).filter(|name| !name.is_empty()).unwrap_or(self.language.code.as_ref()).into();
        Ok(Language {
            name,
            markers,
            object_markers: values(&self.object_markers),
            ending_families,
            irregular,
            voices,
            ..self.language.clone()
        })
    }

    fn show(&mut self, ui: &mut Ui) {
        labelled(ui, "Name", |ui| input(ui, "Name of the language", &mut self.name, ""));
        labelled(ui, "Markers", |ui| {
            input(ui, "Markers", &mut self.markers, "the usual case markers in their usual order, with commas between")
        });
        labelled(ui, "Of objects", |ui| {
            input(ui, "Markers of objects", &mut self.object_markers, "those that make a frame transitive")
        });
        let help = "Words that differ only in endings of one line are compared. A hyphen is the empty ending.";
        labelled(ui, "Endings", |ui| {
            lines(ui, "Ending families", &mut self.families, help);
            if self.language.is_japanese() || self.language.ideograph_ends_stem {
                check_box(
                    ui,
                    &mut self.language.ideograph_ends_stem,
                    "After a kanji, endings of different lines count too",
                );
            }
        });
        labelled(ui, "Irregular", |ui| {
            lines(
                ui,
                "Irregular words",
                &mut self.irregular,
                "Whole words on one line are compared, as rise and raise are.",
            )
        });
        for ((_, name), text) in VOICES.into_iter().zip(&mut self.voices) {
            labelled(ui, name, |ui| input(ui, name, text, "endings as plain>marked, with commas between"));
        }
    }
}

fn lines(ui: &mut Ui, name: &str, text: &mut String, help: &str) {
    ui.add(egui::TextEdit::multiline(text).id_salt(name).desired_rows(2).desired_width(ui.available_width()))
        .named(name);
    if !help.is_empty() {
        ui.label(weak(help).small());
    }
}

pub struct SettingsForm {
    annotator: String,
    title: String,
    description: String,
    rules: Vec<Rules>,
    shown: usize,
}

impl SettingsForm {
    pub fn new(settings: &Settings, annotator: &Annotator) -> Self {
        let (title, description) = (settings.title.to_string(), settings.description.to_string());
        Self {
            annotator: annotator.to_string(),
            title,
            description,
            rules: settings.languages.iter().map(Rules::new).collect(),
            shown: 0,
        }
    }

    fn languages(&mut self, ui: &mut Ui) {
        section(ui, "Language rules");
        ui.horizontal_wrapped(|ui| {
            for (place, rules) in self.rules.iter().enumerate() {
                ui.selectable_value(&mut self.shown, place, rules.language.name.as_str());
            }
            let lacking: Vec<_> = PRESETS
                .iter()
                .filter(|preset| self.rules.iter().all(|rules| rules.language.code != preset.language.code))
                .collect();
            ui.add_enabled_ui(!lacking.is_empty(), |ui| {
                ui.menu_button("Add a language", |ui| {
                    for preset in
                        lacking.into_iter().filter(|preset| ui.button(preset.language.name.as_str()).clicked())
                    {
                        self.shown = self.rules.len();
                        self.rules.push(Rules::new(&preset.language));
                    }
                })
            });
        });
        if let Some(rules) = self.rules.get_mut(self.shown) {
            ui.push_id(self.shown, |ui| rules.show(ui));
        }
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
            labelled(ui, "Description", |ui| lines(ui, "Description", &mut self.description, ""));
            self.languages(ui);
        });
        let languages: Result<Vec<_>, _> = self.rules.iter().map(Rules::read).collect();
        if let Err(fault) = &languages {
            ui.colored_label(colors(ui).bad, fault);
        }
        confirm_or_cancel(ui, "Apply", languages.is_ok() && !self.annotator.trim().is_empty(), || {
            let (title, description) = (self.title.trim().into(), self.description.trim().into());
            let settings = Settings {
                title,
                description,
                languages: languages.unwrap_or_default(),
                ..(**view.lexicon.settings()).clone()
            };
            view.edit(Edit::SetSettings(Box::new(settings)));
            view.act(Action::SetAnnotator(compose(self.annotator.trim()).as_str().into()));
        })
    }
}
