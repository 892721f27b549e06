//! The whole window's state, and one frame of it.

use super::bars::{self, Notice};
use super::files::Files;
use super::tour;
use crate::document::{Document, LexiconFile, Runner};
use crate::formats;
use crate::lexicon::Lexicon;
use crate::ui::dialogs::Dialogs;
use crate::ui::view::{Action, Command, FileAction, Menu, Preferences, View};
use crate::ui::widgets::{Landmark, TabOrder, fonts, show_focus, theme};
use crate::ui::workspaces::Workspaces;
use egui::{Event, ImeEvent, Key, ViewportCommand};

pub struct Editor {
    pub document: Document,
    pub(super) preferences: Preferences,
    pub(in crate::ui) workspaces: Workspaces,
    pub(in crate::ui) dialogs: Dialogs,
    pub(in crate::ui) files: Files,
    pub(super) notice: Option<Notice>,
    pub(super) runner: Runner,
    /// Loaded for look-ups. It is no part of the document.
    pub(super) wordnet: Option<crate::hierarchy::Hierarchy>,
    pub(super) recovery: super::recovery::Recovery,
    pub(super) tab_order: TabOrder,
    title: String,
    /// Fonts take effect a frame after they are set.
    has_fonts: bool,
    is_composing: bool,
}

impl Editor {
    /// With no file, it shows the sample.
    pub fn new(context: &egui::Context, preferences: Preferences, opened: Option<(LexiconFile, Lexicon)>) -> Self {
        theme::install(context);
        fonts::install(context, &fontdb::Database::new());
        let runner = Runner::new({
            let context = context.clone();
            move || context.request_repaint()
        });
        let (file, lexicon) = opened.map_or_else(|| (None, formats::sample()), |(file, lexicon)| (Some(file), lexicon));
        let mut editor = Self {
            document: Document::new(lexicon, file, runner.clone()),
            preferences,
            workspaces: Workspaces::default(),
            dialogs: Dialogs::default(),
            files: Files::default(),
            notice: None,
            runner,
            wordnet: None,
            recovery: Default::default(),
            tab_order: TabOrder::default(),
            title: String::new(),
            has_fonts: false,
            is_composing: false,
        };
        editor.workspaces.is_sample = editor.document.file().is_none();
        editor.remember_file();
        editor.go_to_bookmark();
        editor
    }

    pub fn install_system_fonts(&mut self, context: &egui::Context) {
        let mut system = fontdb::Database::new();
        system.load_system_fonts();
        if !fonts::install(context, &system) {
            self.dialogs.message("A font is missing", fonts::MISSING_FONT);
        }
    }

    pub fn show(&mut self, ui: &mut egui::Ui) {
        let context = ui.ctx().clone();
        if !std::mem::replace(&mut self.has_fonts, true) {
            return context.request_repaint();
        }
        self.poll();
        self.drop_composing_enter(&context);
        let is_modal = !self.dialogs.is_empty() || self.files.is_reading();
        let commands = if is_modal { Vec::new() } else { Command::take_typed(self.workspaces.commands(), &context) };
        let commands: Vec<_> = commands.into_iter().filter(|&command| self.can_run(command)).collect();
        let wants_to_close = context.input(|input| input.viewport().close_requested()) && !self.files.may_close();

        // A field commits its half-typed value when it loses the focus, and that must come before a save.
        let focus = context.memory(|memory| memory.focused());
        if wants_to_close || commands.iter().any(|command| matches!(command.menu(), Menu::File | Menu::View)) {
            context.memory_mut(|memory| memory.stop_text_input());
        }
        let mut actions = self.draw(ui);
        if let (Some(focus), [Command::Save]) = (focus, &commands[..]) {
            context.memory_mut(|memory| memory.request_focus(focus));
        }

        actions.extend(commands.into_iter().map(Action::Run));
        let dropped = context
            .input(|input| input.raw.dropped_files.iter().map(|file| file.path().to_owned()).collect::<Vec<_>>());
        actions.extend(dropped.into_iter().map(|path| Action::File(FileAction::Dropped(path))));
        if wants_to_close {
            context.send_viewport_cmd(ViewportCommand::CancelClose);
            actions.push(Action::Run(Command::Quit));
        }
        if !actions.is_empty() {
            self.carry_out(actions, &context);
            self.poll();
            context.request_repaint();
        }
        self.keep_journal(&context);
        if self.files.may_close() {
            context.send_viewport_cmd(ViewportCommand::Close);
        }
        self.update_title(&context);
    }

    /// How many jobs have run, or `None` while one is running. Tests and benchmarks wait by it.
    pub fn jobs_done(&self) -> Option<usize> {
        self.runner.jobs_done()
    }

    /// A view for use between frames.
    pub(super) fn view(&self) -> View<'_> {
        View::new(&self.document, &self.preferences, &self.runner)
    }

    fn draw(&mut self, ui: &mut egui::Ui) -> Vec<Action> {
        let clauses = self.workspaces.clauses.clone();
        let view = View::new(&self.document, &self.preferences, &self.runner)
            .with_loaded(self.wordnet.as_ref(), clauses.as_ref());
        self.tab_order.begin(ui.ctx());
        bars::show(ui, self, &view);
        if self.workspaces.is_sample && !self.preferences.hides_tour {
            tour::show(ui, &view, self.workspaces.current_id());
        }
        Landmark::Workspace.put(ui);
        let before = self.workspaces.here();
        self.workspaces.current_mut().show(ui, &view);
        self.files.show_reading(ui.ctx());
        if !self.files.is_reading() {
            self.dialogs.show_top(ui.ctx(), &view);
        }
        self.tab_order.end(ui.ctx());
        show_focus(ui);
        let actions = view.into_actions();
        // A click on a tab, a row or a node is a move too, though the workspace makes it by itself.
        if actions.is_empty() && ui.input(|input| input.pointer.primary_clicked() || input.key_pressed(Key::Enter)) {
            self.workspaces.note_move(before);
        }
        actions
    }

    fn poll(&mut self) {
        self.poll_files();
        if let Err(failure) = self.document.poll() {
            self.dialogs.message("Scoring failed", failure);
        }
    }

    /// The Enter that confirms Japanese or Chinese input belongs to the input method.
    fn drop_composing_enter(&mut self, context: &egui::Context) {
        context.input_mut(|input| {
            let mut belongs_to_ime = self.is_composing;
            for event in &input.events {
                match event {
                    Event::Ime(ImeEvent::Preedit { text, .. }) => self.is_composing = !text.is_empty(),
                    Event::Ime(ImeEvent::Commit(_)) => (self.is_composing, belongs_to_ime) = (false, true),
                    _ => {}
                }
            }
            if belongs_to_ime {
                input.events.retain(|event| !matches!(event, Event::Key { key: Key::Enter, .. }));
            }
        });
        self.is_composing &= context.text_edit_focused();
    }

    fn update_title(&mut self, context: &egui::Context) {
        let title =
            format!("{}{} – Framewright", if self.document.is_modified() { "● " } else { "" }, self.document_name());
        if title != self.title {
            context.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }

    pub(super) fn document_name(&self) -> String {
        let title = &self.document.lexicon().settings().title;
        match self.document.file().and_then(|file| file.path.file_name()) {
            Some(name) => name.to_string_lossy().into_owned(),
            None if title.is_empty() => "Untitled".into(),
            None => title.to_string(),
        }
    }
}
