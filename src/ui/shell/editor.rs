//! The whole window's state, and one frame of it.

use super::files::Files;
use super::guide::{Guide, Whereabouts};
use super::keyboard::{self, InputMethod};
use super::recovery::Recovery;
use super::status_bar::{self, Notice};
use super::{menu_bar, rail, start_page};
use crate::document::{Document, LexiconFile, Runner};
use crate::hierarchy::Hierarchy;
use crate::lexicon::Lexicon;
use crate::ui::dialogs::Dialogs;
use crate::ui::view::{Action, Command, FileAction, Menu, Preferences, View};
use crate::ui::widgets::fonts::{FontFinder, Fonts};
use crate::ui::widgets::{TabAnchor, TabOrder, bold, scripts, show_focus, theme};
use crate::ui::workspaces::Workspaces;
use egui::{Key, ViewportCommand};
use std::path::PathBuf;

pub struct Editor {
    pub document: Document,
    /// The document is then an empty one that nobody sees.
    pub(super) is_on_start_page: bool,
    pub(super) guide: Option<Guide>,
    pub(super) sample_folder: PathBuf,
    pub(super) preferences: Preferences,
    pub(in crate::ui) workspaces: Workspaces,
    pub(in crate::ui) dialogs: Dialogs,
    pub(in crate::ui) files: Files,
    pub(super) notice: Option<Notice>,
    pub(super) runner: Runner,
    /// Loaded for look-ups. It is no part of the document.
    pub(super) wordnet: Option<Hierarchy>,
    pub(super) recovery: Recovery,
    pub(super) tab_order: TabOrder,
    title: String,
    /// Fonts take effect a frame after they are set.
    has_fonts: bool,
    /// `None` while only egui's own fonts are used.
    font_finder: Option<FontFinder>,
    input_method: InputMethod,
}

impl Editor {
    /// With no file, it shows the start page.
    pub fn new(context: &egui::Context, preferences: Preferences, opened: Option<(LexiconFile, Lexicon)>) -> Self {
        theme::install(context);
        Fonts::first_choice(&fontdb::Database::new()).install(context);

        let runner = Runner::new({
            let context = context.clone();
            move || context.request_repaint()
        });
        let is_on_start_page = opened.is_none();
        let document = match opened {
            Some((file, lexicon)) => Document::new(lexicon, Some(file), runner.clone()),
            None => Document::new(Lexicon::default(), None, runner.clone()),
        };
        let mut editor = Self {
            document,
            is_on_start_page,
            guide: None,
            sample_folder: dirs::cache_dir().unwrap_or_default().join("framewright"),
            preferences,
            workspaces: Workspaces::default(),
            dialogs: Dialogs::default(),
            files: Files::default(),
            notice: None,
            runner,
            wordnet: None,
            recovery: Recovery::default(),
            tab_order: TabOrder::default(),
            title: String::new(),
            has_fonts: false,
            font_finder: None,
            input_method: InputMethod::default(),
        };

        editor.remember_file();
        editor.go_to_bookmark();
        editor
    }

    pub fn install_system_fonts(&mut self, context: &egui::Context) {
        let mut system = fontdb::Database::new();
        system.load_system_fonts();
        self.font_finder = Some(FontFinder::new(context, system));
    }

    /// One frame: reads the keys, draws the views, and carries out what both ask for.
    pub fn show(&mut self, ui: &mut egui::Ui) {
        let context = ui.ctx().clone();
        if !self.has_fonts {
            self.has_fonts = true;
            context.request_repaint();
            return;
        }

        self.poll();
        self.watch_file(&context);
        self.input_method.take_its_enter(&context);
        let commands = self.take_commands(&context);
        let wants_to_close = context.input(|input| input.viewport().close_requested()) && !self.files.may_close();

        // A field commits its half-typed value when it loses the focus, and that must come before a save.
        let focus = context.memory(|memory| memory.focused());
        if wants_to_close
            || commands.iter().any(|command| matches!(command.menu(), Menu::File | Menu::Import | Menu::View))
        {
            context.memory_mut(|memory| memory.stop_text_input());
        }
        let mut actions = self.draw(ui);
        self.serve_scripts(&context);
        if let Some(focus) = focus
            && commands == [Command::Save]
        {
            context.memory_mut(|memory| memory.request_focus(focus));
        }

        actions.extend(commands.into_iter().map(Action::Run));
        actions.extend(dropped_files(&context));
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

    /// The commands typed in this frame that can run. A dialog keeps all keys for itself.
    fn take_commands(&self, context: &egui::Context) -> Vec<Command> {
        if !self.dialogs.is_empty() || self.files.is_reading() {
            return Vec::new();
        }

        let mut known = self.workspaces.commands().to_vec();
        known.retain(|&command| !command.edits_hierarchy() || self.can_run(command));
        let mut commands = keyboard::take_commands(context, &known);
        commands.retain(|&command| self.can_run(command));
        commands
    }

    fn draw(&mut self, ui: &mut egui::Ui) -> Vec<Action> {
        let view = View::new(&self.document, &self.preferences, &self.runner).with_loaded(self.wordnet.as_ref());
        self.tab_order.begin(ui.ctx());

        show_drop_hint(ui);
        menu_bar::show(ui, self, &view);
        let before = self.workspaces.here();
        if self.is_on_start_page {
            TabAnchor::Workspace.put(ui);
            start_page::show(ui, &view, self.dialogs.is_empty() && !self.files.is_reading());
        } else {
            status_bar::show(ui, self, &view);
            rail::show(ui, &self.workspaces, &view);
            if let Some(guide) = &mut self.guide {
                let here = Whereabouts { workspace: self.workspaces.current_id(), place: before.place.clone() };
                guide.show(ui, &view, &here);
            }
            TabAnchor::Workspace.put(ui);
            self.workspaces.current_mut().show(ui, &view);
        }

        self.files.show_reading(ui.ctx());
        if !self.files.is_reading() {
            self.dialogs.show_top(ui.ctx(), &view);
        }

        self.tab_order.end(ui.ctx());
        show_focus(ui);

        // A click on a tab, a row or a node is a move too, though the workspace makes it by itself.
        let actions = view.into_actions();
        if actions.is_empty() && ui.input(|input| input.pointer.primary_clicked() || input.key_pressed(Key::Enter)) {
            self.workspaces.note_move(before);
        }
        actions
    }

    fn serve_scripts(&mut self, context: &egui::Context) {
        scripts::put_in_reading_order(context);
        if let Some(finder) = &mut self.font_finder
            && let Some(advice) = finder.follow_screen(context, &self.runner)
        {
            self.dialogs.message("A font is missing", advice);
        }
    }

    fn poll(&mut self) {
        self.poll_files();
        if let Err(failure) = self.document.poll() {
            self.dialogs.message("Scoring failed", failure);
        }
    }

    fn update_title(&mut self, context: &egui::Context) {
        let unsaved_mark = if self.document.is_modified() { "● " } else { "" };
        let title = match self.is_on_start_page {
            true => "Framewright".into(),
            false => format!("{unsaved_mark}{} – Framewright", self.document_name()),
        };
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

fn dropped_files(context: &egui::Context) -> Option<Action> {
    let paths: Vec<PathBuf> =
        context.input(|input| input.raw.dropped_files.iter().map(|file| file.path().to_owned()).collect());
    (!paths.is_empty()).then(|| Action::File(FileAction::Dropped(paths)))
}

/// Says that a file which is dragged over the window can be let go.
fn show_drop_hint(ui: &egui::Ui) {
    if ui.input(|input| input.raw.hovered_files.is_empty()) {
        return;
    }

    let hint = bold("Drop a lexicon, a spreadsheet, a treebank or another dictionary").size(17.0);
    let area =
        egui::Area::new("drop target".into()).order(egui::Order::Tooltip).anchor(egui::Align2::CENTER_CENTER, [0.0; 2]);
    area.show(ui.ctx(), |ui| {
        let frame = theme::card(ui).inner_margin(32).stroke((2.0, theme::colors(ui).accent));
        frame.show(ui, |ui| ui.add(egui::Label::new(hint).extend()));
    });
}
