//! Carrying out what the views ask for.

use super::Editor;
use super::bars::Notice;
use crate::lexicon::Edit;
use crate::text::counted;
use crate::ui::dialogs::WriteFile;
use crate::ui::view::{Action, Place};

impl Editor {
    pub(super) fn carry_out(&mut self, actions: Vec<Action>, context: &egui::Context) {
        // Going to what an edit made is pointless once the edit has been refused.
        let mut is_refused = false;
        for action in actions {
            match action {
                Action::Edit(edit, typing) => is_refused = !self.apply(edit, typing),
                Action::Refuse(refusal) => {
                    self.notice = Some(Notice::new(refusal.to_string(), true));
                    is_refused = true;
                }
                Action::Go(_) | Action::Tell(_) if is_refused => {}
                Action::Go(place) => self.go(place),
                Action::Run(command) => self.run(command, context),
                Action::OpenDialog(form) => self.dialogs.open_boxed(form),
                Action::ShowMessage { title, text } => self.dialogs.message(title, text),
                Action::SaveText { file_name, text } => {
                    let path = self.view().absolute_path().with_file_name(file_name);
                    self.dialogs.open(WriteFile::text(&path, text));
                }
                Action::SaveTables { name, tables, markup } => {
                    let path = self.view().absolute_path().with_file_name(name);
                    self.dialogs.open(WriteFile::results(&path, tables, markup));
                }
                Action::File(action) => self.act_on_files(action),
                Action::TravelTo(steps) => {
                    let (done, verb) = (
                        self.document.history().steps_done(),
                        if steps < self.document.history().steps_done() { "Undone" } else { "Redone" },
                    );
                    self.document.travel_to(steps);
                    self.tell(format!("{verb}: {}", counted(steps.abs_diff(done), "edit")));
                }
                Action::HideTour => self.preferences.hides_tour = true,
                Action::SetScope(scope) => self.document.set_scope(scope),
                Action::SetAnnotator(annotator) => self.preferences.annotator = annotator,
                Action::Tell(text) => self.tell(text),
            }
        }
    }

    pub(super) fn tell(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::new(text.into(), false));
    }

    pub(in crate::ui) fn go(&mut self, place: Place) {
        let before = self.workspaces.here();
        self.workspaces.arrive(place, self.document.lexicon());
        self.workspaces.note_move(before);
    }

    pub(super) fn apply(&mut self, edit: Edit, typing: Option<crate::document::Typing>) -> bool {
        let deletion =
            matches!(edit, Edit::DeleteWord(_) | Edit::DeleteFrame(_) | Edit::DeleteClass(..) | Edit::DeleteSample(_))
                .then(|| edit.name());
        let outcome = self.document.apply(edit, typing);
        match (&outcome, deletion) {
            (Err(refusal), _) => self.notice = Some(Notice::new(refusal.to_string(), true)),
            (Ok(()), Some(name)) => self.tell(format!("{name}: done. Undo brings it back.")),
            (Ok(()), None) => {}
        }
        outcome.is_ok()
    }
}
