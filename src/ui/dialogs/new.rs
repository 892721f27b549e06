//! A new lexicon, and a new word.

use super::{confirm_or_cancel, focus_once, input};
use crate::document::Derived;
use crate::hierarchy::Hierarchy;
use crate::ids::fresh_id;
use crate::lexicon::languages::{PRESETS, settings_for};
use crate::lexicon::{Edit, FrameId, Lexicon, Settings, Word, WordId};
use crate::text::compose;
use crate::ui::view::{Action, FileAction, Form, Leave, Place, View};
use crate::ui::widgets::{FIRST_FIELD_OF_SENSE, choice, focus_later, labelled, weak};
use egui::Ui;

#[derive(Default)]
pub struct NewLexicon {
    title: String,
    /// A place in the presets. The place after the last is another language.
    preset: usize,
    code: String,
    markers: String,
    is_focused_once: bool,
}

impl Form for NewLexicon {
    fn title(&self) -> String {
        "New lexicon".into()
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        focus_once(
            &labelled(ui, "Title", |ui| input(ui, "Title", &mut self.title, "optional")),
            &mut self.is_focused_once,
        );
        let name = |preset: &usize| {
            PRESETS.get(*preset).map_or("another language".into(), |preset| preset.language.name.to_string())
        };
        self.preset =
            labelled(ui, "Language", |ui| choice(ui, "Language", 220.0, &self.preset, 0..=PRESETS.len(), name))
                .unwrap_or(self.preset);
        if self.preset == PRESETS.len() {
            labelled(ui, "Its code", |ui| input(ui, "Language code", &mut self.code, "such as de or ko"));
            labelled(ui, "Its markers", |ui| {
                input(ui, "Case markers", &mut self.markers, "the subject's first, such as Nom, Akk, Dat")
            });
            ui.label(weak("The lexicon settings take its endings, by which related verbs are found."));
        }
        let code = PRESETS.get(self.preset).map_or(self.code.trim(), |preset| preset.language.code.as_ref());
        confirm_or_cancel(ui, "Create", !code.is_empty(), || {
            let mut settings = Settings { title: self.title.trim().into(), ..settings_for(code) };
            for language in settings.languages.iter_mut().filter(|language| language.markers.is_empty()) {
                language.markers = super::settings::values(&self.markers);
            }
            view.act(Action::File(FileAction::Leave(Leave::New(Box::new(Lexicon::new(
                settings,
                Hierarchy::default(),
            ))))));
        })
    }
}

#[derive(Default)]
pub struct NewWord {
    after: Option<WordId>,
    orthography: String,
    reading: String,
    is_taken: Derived<String, bool>,
    is_focused_once: bool,
}

impl NewWord {
    pub fn after(after: Option<WordId>) -> Self {
        Self { after, ..Self::default() }
    }
}

impl Form for NewWord {
    fn title(&self) -> String {
        "New word".into()
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let field = labelled(ui, "Orthography", |ui| {
            input(ui, "Orthography of the new word", &mut self.orthography, "the dictionary form")
        });
        focus_once(&field, &mut self.is_focused_once);
        labelled(ui, "Reading", |ui| input(ui, "Reading of the new word", &mut self.reading, "optional"));
        let orthography = compose(self.orthography.trim());
        view.derive(&mut self.is_taken, orthography.clone(), || {
            let (lexicon, orthography) = (view.lexicon.clone(), orthography.clone());
            move || lexicon.words().any(|word| word.orthography == orthography)
        });
        if self.is_taken.latest().is_some_and(|is_taken| **is_taken) {
            ui.label(weak("The lexicon has a word with this spelling. This adds a second one."));
        }
        let context = ui.ctx().clone();
        confirm_or_cancel(ui, "Add", !orthography.is_empty(), || {
            let (id, frame): (WordId, FrameId) = (fresh_id('w'), fresh_id('f'));
            let word = Word {
                id: id.clone(),
                orthography: orthography.as_str().into(),
                reading: compose(self.reading.trim()).into(),
                ..Word::default()
            };
            let edits = vec![
                Edit::AddWord { word: Box::new(word), after: self.after.clone() },
                Edit::AddSense { word: id, frame: frame.clone() },
            ];
            view.edit(Edit::Several("Add word".into(), edits));
            view.go(Place::Frame(frame));
            focus_later(&context, FIRST_FIELD_OF_SENSE);
        })
    }
}
