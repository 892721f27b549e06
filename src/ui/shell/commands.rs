//! Running commands: the shell's own, or else those of the open workspace.

use super::Editor;
use super::help::{About, Shortcuts};
use super::import_dialogs::{self, MakeImportDialog};
use super::palette::Palette;
use crate::import::ImportSource;
use crate::lexicon::{Decision, Vocabulary};
use crate::ui::dialogs::fields::FieldsDialog;
use crate::ui::dialogs::import::{CorporaDialog, ImportDialog};
use crate::ui::dialogs::{
    DrawSample, EditHistory, FoldBest, MatchMarkers, NewLexicon, NewWord, SettingsForm, WriteFile,
};
use crate::ui::view::{BuiltInSample, Command, FileAction, Form, Leave, Menu, Place, View};
use crate::ui::widgets::focus_later;
use egui::{Context, Theme};

const ZOOM_STEP: f32 = 0.1;
const LEAST_ZOOM: f32 = 0.6;
const MOST_ZOOM: f32 = 2.5;

/// What a command asks of the shell.
enum Operation {
    Save,
    Leave(Leave),
    Undo,
    Redo,
    Go(Place),
    Back,
    Forward,
    FocusPage,
    FocusMenus,
    ShowGuide,
    ZoomBy(f32),
    ResetZoom,
    ToggleTheme,
    OpenDialog(MakeDialog),
    OpenImportDialog(MakeImportDialog),
    Import(&'static ImportSource),
}

type MakeDialog = fn(&Editor, &Context) -> Box<dyn Form>;

impl Editor {
    pub(in crate::ui) fn can_run(&self, command: Command) -> bool {
        if self.is_on_start_page && !needs_no_lexicon(command) {
            return false;
        }
        self.operation(command).is_some() || self.workspaces.current().can_run(command, &self.view())
    }

    pub(super) fn run(&mut self, command: Command, context: &Context) {
        if !self.can_run(command) {
            return;
        }

        egui::Popup::close_all(context);
        if let Some(operation) = self.operation(command) {
            self.perform(operation, context);
        } else {
            let view = View::new(&self.document, &self.preferences, &self.runner);
            self.workspaces.current_mut().run(command, &view, context);
            self.carry_out(view.into_actions(), context);
        }
    }

    /// What the command would do now, or `None` if the shell has nothing to do for it.
    fn operation(&self, command: Command) -> Option<Operation> {
        match command {
            Command::OpenEnglishSample => Some(Operation::Leave(Leave::Sample(BuiltInSample::English))),
            Command::OpenJapaneseSample => Some(Operation::Leave(Leave::Sample(BuiltInSample::TranslatedJapanese))),
            Command::Close => Some(Operation::Leave(Leave::Close)),
            Command::Quit => Some(Operation::Leave(Leave::Quit)),
            Command::Save => Some(Operation::Save),
            Command::Undo if self.document.history().next_undo().is_some() => Some(Operation::Undo),
            Command::Redo if self.document.history().next_redo().is_some() => Some(Operation::Redo),
            Command::ShowWorkspace { workspace, .. } => Some(Operation::Go(Place::Workspace(workspace.id))),
            Command::Import(source) => Some(Operation::Import(source)),
            Command::ShowProgress => Some(Operation::Go(Place::Progress)),
            Command::NextTab => self.workspaces.next_tab().map(Operation::Go),
            Command::PreviousTab => self.workspaces.previous_tab().map(Operation::Go),
            Command::Back if self.workspaces.history.can_go_back() => Some(Operation::Back),
            Command::Forward if self.workspaces.history.can_go_forward() => Some(Operation::Forward),
            Command::FocusPage => Some(Operation::FocusPage),
            Command::FocusMenus => Some(Operation::FocusMenus),
            Command::Guide => Some(Operation::ShowGuide),
            Command::ZoomIn => Some(Operation::ZoomBy(ZOOM_STEP)),
            Command::ZoomOut => Some(Operation::ZoomBy(-ZOOM_STEP)),
            Command::ZoomReset => Some(Operation::ResetZoom),
            Command::ToggleTheme => Some(Operation::ToggleTheme),
            Command::MatchMarkers if self.document.corpora().evidence().is_none() => None,
            _ => match dialog_for(command) {
                Some(make) => Some(Operation::OpenDialog(make)),
                None => import_dialogs::for_command(command).map(Operation::OpenImportDialog),
            },
        }
    }

    fn perform(&mut self, operation: Operation, context: &Context) {
        match operation {
            Operation::Save => self.act_on_files(FileAction::Save { then: None }),
            Operation::Leave(leave) => self.act_on_files(FileAction::Leave(leave)),
            Operation::Undo => self.undo(),
            Operation::Redo => self.redo(),
            Operation::Go(place) => self.go(place),
            Operation::Back => self.workspaces.go_back(self.document.lexicon()),
            Operation::Forward => self.workspaces.go_forward(self.document.lexicon()),
            Operation::FocusPage => {
                self.workspaces.current_mut().show_details();
                self.tab_order.go_to_page();
            }
            Operation::FocusMenus => focus_later(context, "File menu"),
            Operation::ShowGuide => {
                self.preferences.hides_guide = false;
                self.act_on_files(FileAction::Leave(Leave::Sample(BuiltInSample::English)));
            }
            Operation::ZoomBy(step) => set_zoom(context, context.zoom_factor() + step),
            Operation::ResetZoom => set_zoom(context, 1.0),
            Operation::ToggleTheme => context.set_theme(Theme::from_dark_mode(context.theme() == Theme::Light)),
            Operation::OpenDialog(make) => self.dialogs.open_boxed(make(self, context)),
            Operation::Import(source) => self.dialogs.open(ImportDialog::new(source, &self.view().folder())),
            Operation::OpenImportDialog(make) => self.dialogs.open(make(&self.view())),
        }
    }

    fn undo(&mut self) {
        let Some(summary) = self.document.history().next_undo() else { return };
        self.tell(format!("Undone: {summary}"));

        let decision = self.document.undo();
        self.follow_undo(decision);
    }

    fn redo(&mut self) {
        let Some(summary) = self.document.history().next_redo() else { return };
        self.tell(format!("Redone: {summary}"));

        let decision = self.document.redo();
        self.follow_undo(decision);
    }

    fn follow_undo(&mut self, decision: Option<Decision>) {
        if let Some(decision) = decision {
            self.workspaces.current_mut().follow_undo(decision);
        }
    }
}

fn needs_no_lexicon(command: Command) -> bool {
    use Command::*;
    let begins_or_ends = matches!(command, New | Open | OpenEnglishSample | OpenJapaneseSample | Import(_) | Quit);
    let is_of_window = matches!(command, Command::Palette | FocusMenus | ZoomIn | ZoomOut | ZoomReset | ToggleTheme);
    begins_or_ends || is_of_window || command.menu() == Menu::Help
}

fn set_zoom(context: &Context, factor: f32) {
    let to_a_tenth = (factor * 10.0).round() / 10.0;
    context.set_zoom_factor(to_a_tenth.clamp(LEAST_ZOOM, MOST_ZOOM));
}

/// How to make the dialog of a command that opens one in any workspace.
fn dialog_for(command: Command) -> Option<MakeDialog> {
    Some(match command {
        Command::New => |_, _| Box::new(NewLexicon::default()),
        Command::SaveAs => |editor, _| Box::new(WriteFile::save_as(editor.view().absolute_path(), None)),
        Command::Export => |editor, _| {
            Box::new(WriteFile::export(&editor.view().absolute_path(), editor.document.lexicon().settings()))
        },
        Command::Publish => |editor, _| Box::new(WriteFile::page(&editor.view().absolute_path())),
        Command::History => |editor, _| Box::new(EditHistory::new(&editor.document)),
        Command::NewWord => |editor, _| Box::new(NewWord::after(editor.workspaces.open_word().cloned())),
        Command::Settings => {
            |editor, _| Box::new(SettingsForm::new(editor.document.lexicon().settings(), &editor.preferences.annotator))
        }
        Command::Palette => |editor, context| {
            let commands = editor.workspaces.commands().iter().copied().filter(|&command| editor.can_run(command));
            let tabs = if editor.is_on_start_page { Vec::new() } else { editor.workspaces.all_tabs() };
            Box::new(Palette::new(commands, tabs, context))
        },
        Command::DrawSample => |editor, _| Box::new(DrawSample::new(editor.document.lexicon())),
        Command::Fields => |_, _| Box::new(FieldsDialog::new(Vocabulary::Roles)),
        Command::Corpora => |_, _| Box::new(CorporaDialog),
        Command::MatchMarkers => |editor, _| {
            let markers = editor.document.corpora().evidence().map(|evidence| evidence.markers.clone());
            Box::new(MatchMarkers::new(markers.unwrap_or_default()))
        },
        Command::FoldBest => |_, _| Box::new(FoldBest::default()),
        Command::Shortcuts => |editor, _| {
            let workspace = editor.workspaces.current().descriptor();
            Box::new(Shortcuts { workspace, commands: editor.workspaces.commands().to_vec() })
        },
        Command::About => |_, _| Box::new(About),
        _ => return None,
    })
}
