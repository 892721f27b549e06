//! Carrying out what the views and the commands ask for.

use super::commands::Command;
use super::dialogs::Dialog;
use super::editor::Editor;
use super::files::{FileAction, Leave};
use super::navigation::{Place, Workspace};
use super::shell::Notice;
use super::view::{Action, View};
use super::widgets::focus_later;
use crate::ids::fresh_id;
use crate::lexicon::{Decision, Edit};
use crate::text::counted;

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
                Action::Run(command) if self.can_run(command) => self.run(command, context),
                Action::Run(_) => {}
                Action::Show(dialog) => self.dialogs.push(dialog),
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

    pub(super) fn go(&mut self, place: Place) {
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

    pub(super) fn can_run(&self, command: Command) -> bool {
        match command {
            Command::Undo => self.document.history().next_undo().is_some(),
            Command::Redo => self.document.history().next_redo().is_some(),
            _ => self.workspaces.can_run(command, self.document.lexicon()),
        }
    }

    fn run(&mut self, command: Command, context: &egui::Context) {
        egui::Popup::close_all(context);
        let zoom = |factor: f32| context.set_zoom_factor((factor * 10.0).round().clamp(6.0, 25.0) / 10.0);
        match command {
            Command::OpenSample => self.act_on_files(FileAction::Leave(Leave::Sample)),
            Command::Quit => self.act_on_files(FileAction::Leave(Leave::Quit)),
            Command::Save => self.act_on_files(FileAction::Save { then: None }),
            Command::Undo | Command::Redo => self.undo_or_redo(command),
            Command::NewSense => {
                if let Some(word) = self.workspaces.lexicon.word().cloned() {
                    let frame: crate::lexicon::FrameId = fresh_id('f');
                    self.apply(Edit::AddSense { word, frame: frame.clone() }, None);
                    self.go(Place::Frame(frame));
                    focus_later(context, super::lexicon::FIRST_FIELD);
                }
            }
            Command::ShowLexicon => self.go(Place::Workspace(Workspace::Lexicon)),
            Command::ShowReview => self.go(Place::Workspace(Workspace::Review)),
            Command::ShowThesaurus => self.go(Place::Workspace(Workspace::Thesaurus)),
            Command::ShowLattice => self.go(Place::Workspace(Workspace::Lattice)),
            Command::ShowTranslate => self.go(Place::Workspace(Workspace::Translate)),
            Command::ShowTrees => self.go(Place::Workspace(Workspace::Trees)),
            Command::ShowSentences => self.go(Place::Workspace(Workspace::Sentences)),
            Command::ShowEvaluate => self.go(Place::Workspace(Workspace::Evaluate)),
            Command::ShowProblems => self.go(Place::Workspace(Workspace::Problems)),
            Command::Back | Command::Forward => {
                self.workspaces.go_back_or_forward(command == Command::Back, self.document.lexicon())
            }
            Command::NextTab | Command::PreviousTab => {
                self.workspaces.neighbouring_tab(command == Command::NextTab).into_iter().for_each(|tab| self.go(tab))
            }
            Command::FocusPage => {
                self.workspaces.show_details();
                self.tab_order.go_to_page();
            }
            Command::FocusMenus => focus_later(context, "File menu"),
            Command::ShowInLattice => match self.workspaces.lexicon.place() {
                Some(Place::Frame(sense)) => self.go(Place::SenseInLattice(sense)),
                Some(Place::Word(word)) => self.go(Place::WordInLattice(word)),
                _ => {}
            },
            Command::Tour => {
                self.preferences.hides_tour = false;
                if !self.workspaces.is_sample {
                    self.act_on_files(FileAction::Leave(Leave::Sample));
                }
            }
            Command::ZoomIn => zoom(context.zoom_factor() + 0.1),
            Command::ZoomOut => zoom(context.zoom_factor() - 0.1),
            Command::ZoomReset => zoom(1.0),
            Command::ToggleTheme => {
                context.set_theme(egui::Theme::from_dark_mode(context.theme() == egui::Theme::Light))
            }
            _ => match Dialog::for_command(command, self, context) {
                Some(dialog) => self.dialogs.push(dialog),
                None => {
                    let view = View::new(&self.document, &self.preferences, &self.runner);
                    self.workspaces.run(command, &view, context);
                    self.carry_out(view.into_actions(), context);
                }
            },
        }
    }

    fn undo_or_redo(&mut self, command: Command) {
        let is_undo = command == Command::Undo;
        let Some(summary) =
            (if is_undo { self.document.history().next_undo() } else { self.document.history().next_redo() })
        else {
            return;
        };
        self.tell(format!("{}: {summary}", if is_undo { "Undone" } else { "Redone" }));
        match (if is_undo { self.document.undo() } else { self.document.redo() }, self.workspaces.current) {
            (Some(Decision::Verdict(link)), Workspace::Review) => self.workspaces.review.select(link),
            (Some(Decision::Label(sample, item)), Workspace::Evaluate) => {
                self.workspaces.evaluate.show_item(sample, item)
            }
            _ => {}
        }
    }
}
