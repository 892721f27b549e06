//! Starting an empty lexicon.

use super::parts::{comma_separated, confirm_or_cancel, focus_once, input};
use crate::hierarchy::Hierarchy;
use crate::lexicon::languages::{PRESETS, settings_for};
use crate::lexicon::{Lexicon, Settings};
use crate::ui::view::{Action, FileAction, Form, Leave, View};
use crate::ui::widgets::{choice, labelled, weak};
use egui::Ui;

#[derive(Default)]
pub struct NewLexicon {
    title: String,
    /// A position in the presets. The one after the last stands for another language.
    preset: usize,
    /// Of another language, as typed.
    code: String,
    markers: String,
    has_had_focus: bool,
}

impl NewLexicon {
    fn choose_language(&mut self, ui: &mut Ui) {
        let name = |&position: &usize| match PRESETS.get(position) {
            Some(preset) => preset.language.name.to_string(),
            None => "another language".into(),
        };
        let chosen =
            labelled(ui, "Language", |ui| choice(ui, "Language", 220.0, &self.preset, 0..=PRESETS.len(), name));
        if let Some(preset) = chosen {
            self.preset = preset;
        }

        if self.preset == PRESETS.len() {
            labelled(ui, "Its code", |ui| input(ui, "Language code", &mut self.code, "such as de or ko"));
            labelled(ui, "Its markers", |ui| {
                input(ui, "Case markers", &mut self.markers, "the subject's first, such as Nom, Akk, Dat")
            });
            ui.label(weak("The lexicon settings take its endings, by which related verbs are found."));
        }
    }

    fn language_code(&self) -> &str {
        match PRESETS.get(self.preset) {
            Some(preset) => preset.language.code.as_ref(),
            None => self.code.trim(),
        }
    }

    fn create(&self, view: &View) {
        let mut settings = Settings { title: self.title.trim().into(), ..settings_for(self.language_code()) };
        for language in &mut settings.languages {
            if language.markers.is_empty() {
                language.markers = comma_separated(&self.markers);
            }
        }

        let lexicon = Lexicon::new(settings, Hierarchy::default());
        view.act(Action::File(FileAction::Leave(Leave::New(Box::new(lexicon)))));
    }
}

impl Form for NewLexicon {
    fn title(&self) -> String {
        "New lexicon".into()
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let title = labelled(ui, "Title", |ui| input(ui, "Title", &mut self.title, "optional"));
        focus_once(&title, &mut self.has_had_focus);
        self.choose_language(ui);

        confirm_or_cancel(ui, "Create", !self.language_code().is_empty(), || self.create(view))
    }
}
