//! Carrying out what the views ask for.

use super::Editor;
use super::guide::Step;
use super::status_bar::Notice;
use crate::document::Typing;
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
                    self.notice = Some(Notice::refusal(refusal.to_string()));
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
                Action::TravelTo(steps) => self.undo_or_redo_to(steps),
                Action::CloseGuide => {
                    self.guide = None;
                    self.preferences.hides_guide = true;
                }
                Action::SetScope(scope) => self.document.set_scope(scope),
                Action::CancelIndexing => self.document.corpora_mut().cancel(),
                Action::IndexAgain => self.document.index_corpora_again(),
                Action::SetAnnotator(annotator) => self.preferences.annotator = annotator,
                Action::Tell(text) => self.tell(text),
            }
        }
    }

    pub(super) fn tell(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::news(text.into()));
    }

    pub(crate) fn go(&mut self, place: Place) {
        let before = self.workspaces.here();
        self.workspaces.arrive(place, self.document.lexicon());
        self.workspaces.note_move(before);
    }

    /// Returns whether the edit was made. If it was not, the status bar says why.
    pub(super) fn apply(&mut self, edit: Edit, typing: Option<Typing>) -> bool {
        let reassurance = deletion_notice(&edit);
        let step = Step::done_by(&edit, self.document.lexicon());
        if let Err(refusal) = self.document.apply(edit, typing) {
            self.notice = Some(Notice::refusal(refusal.to_string()));
            return false;
        }

        // A thesaurus or a corpus for Trees can be the first thing in a lexicon.
        self.is_on_start_page = false;
        if let (Some(guide), Some(step)) = (&mut self.guide, step) {
            guide.mark_done(step);
        }
        if let Some(text) = reassurance {
            self.tell(text);
        }
        true
    }

    fn undo_or_redo_to(&mut self, steps: usize) {
        let steps_before = self.document.history().steps_done();
        self.document.travel_to(steps);

        let verb = if steps < steps_before { "Undone" } else { "Redone" };
        self.tell(format!("{verb}: {}", counted(steps.abs_diff(steps_before), "edit")));
    }
}

/// A deletion asks for no confirmation, so it says how to get the thing back.
fn deletion_notice(edit: &Edit) -> Option<String> {
    match edit {
        Edit::DeleteWord(_) | Edit::DeleteFrame(_) | Edit::DeleteClass(..) | Edit::DeleteSample(_) => {
            Some(format!("{}: done. Undo brings it back.", edit.name()))
        }
        _ => None,
    }
}
