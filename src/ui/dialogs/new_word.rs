//! Adding a word, with its first sense.

use super::parts::{confirm_or_cancel, focus_once, input};
use crate::document::Derived;
use crate::ids::fresh_id;
use crate::lexicon::{Edit, FrameId, Word, WordId};
use crate::text::compose;
use crate::ui::view::{Form, Place, View};
use crate::ui::widgets::{FIRST_FIELD_OF_SENSE, focus_later, labelled, weak};
use egui::Ui;

#[derive(Default)]
pub struct NewWord {
    after: Option<WordId>,
    orthography: String,
    reading: String,
    /// Whether the lexicon has a word with this orthography.
    is_taken: Derived<String, bool>,
    has_had_focus: bool,
}

impl NewWord {
    pub fn after(after: Option<WordId>) -> Self {
        Self { after, ..Self::default() }
    }

    fn warn_of_homograph(&mut self, ui: &mut Ui, view: &View, orthography: &str) {
        view.derive(&mut self.is_taken, orthography.to_owned(), || {
            let lexicon = view.lexicon.clone();
            let orthography = orthography.to_owned();
            move || lexicon.words().any(|word| word.orthography == orthography)
        });
        if self.is_taken.latest().is_some_and(|is_taken| **is_taken) {
            ui.label(weak("The lexicon has a word with this spelling. This adds a second one."));
        }
    }

    fn add(&self, view: &View, context: &egui::Context, orthography: &str) {
        let id: WordId = fresh_id('w');
        let frame: FrameId = fresh_id('f');
        let word = Word {
            id: id.clone(),
            orthography: orthography.into(),
            reading: compose(self.reading.trim()).into(),
            ..Word::default()
        };
        let edits = vec![
            Edit::AddWord { word: Box::new(word), after: self.after.clone() },
            Edit::AddSense { word: id, frame: frame.clone() },
        ];

        view.edit(Edit::Several("Add word".into(), edits));
        view.go(Place::Frame(frame));
        focus_later(context, FIRST_FIELD_OF_SENSE);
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
        focus_once(&field, &mut self.has_had_focus);
        labelled(ui, "Reading", |ui| input(ui, "Reading of the new word", &mut self.reading, "optional"));

        let orthography = compose(self.orthography.trim());
        self.warn_of_homograph(ui, view, &orthography);

        let context = ui.ctx().clone();
        confirm_or_cancel(ui, "Add", !orthography.is_empty(), || self.add(view, &context, &orthography))
    }
}
