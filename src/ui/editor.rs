//! The whole window's state, and the carrying out of what the views ask for.

use super::commands::{Command, Menu};
use super::dialogs::{self, Dialog};
use super::evaluate::EvaluateWorkspace;
use super::files::{FileAction, Files, Leave};
use super::hierarchy::{LatticeWorkspace, ThesaurusWorkspace};
use super::lexicon::LexiconWorkspace;
use super::navigation::{History, Place, Workspace};
use super::problems::ProblemsWorkspace;
use super::review::ReviewWorkspace;
use super::shell::{self, Notice};
use super::translate::TranslateWorkspace;
use super::view::{Action, View};
use super::{fonts, theme};
use crate::document::{Decision, Document, Edit, LexiconFile, Runner};
use crate::formats::presets;
use crate::lexicon::{Annotator, Lexicon, Tree};
use crate::text::fresh_id;
use egui::{Event, ImeEvent, Key, ViewportCommand};
use std::path::PathBuf;

/// What is remembered between runs.
#[derive(Clone, serde::Serialize, serde::Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub annotator: Annotator,
    /// The latest first.
    pub recent: Vec<PathBuf>,
}

impl Default for Preferences {
    fn default() -> Self {
        Self { annotator: Annotator::unnamed(), recent: Vec::new() }
    }
}

/// What is on screen of one document.
#[derive(Default)]
pub(super) struct Workspaces {
    pub current: Workspace,
    pub history: History,
    pub lexicon: LexiconWorkspace,
    pub review: ReviewWorkspace,
    pub thesaurus: ThesaurusWorkspace,
    pub lattice: LatticeWorkspace,
    pub translate: TranslateWorkspace,
    pub trees: super::trees::TreesWorkspace,
    pub sentences: super::sentences::SentencesWorkspace,
    /// A corpus that was loaded to check the coverage.
    pub clauses: Option<crate::document::Shared<Vec<crate::selection::Clause>>>,
    pub evaluate: EvaluateWorkspace,
    pub problems: ProblemsWorkspace,
}

pub struct Editor {
    pub document: Document,
    pub(super) preferences: Preferences,
    pub(super) workspaces: Workspaces,
    /// The last one is on top.
    pub(super) dialogs: Vec<Dialog>,
    pub(super) files: Files,
    pub(super) notice: Option<Notice>,
    pub(super) runner: Runner,
    /// Loaded for look-ups. It is no part of the document.
    pub(super) wordnet: Option<crate::hierarchy::Hierarchy>,
    pub(super) recovery: super::recovery::Recovery,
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
        let (file, lexicon) = opened.map_or_else(|| (None, presets::sample()), |(file, lexicon)| (Some(file), lexicon));
        let mut editor = Self {
            document: Document::new(lexicon, file, runner.clone()),
            preferences,
            workspaces: Workspaces::default(),
            dialogs: Vec::new(),
            files: Files::default(),
            notice: None,
            runner,
            wordnet: None,
            recovery: Default::default(),
            title: String::new(),
            has_fonts: false,
            is_composing: false,
        };
        editor.remember_file();
        editor
    }

    pub fn install_system_fonts(&mut self, context: &egui::Context) {
        let mut system = fontdb::Database::new();
        system.load_system_fonts();
        if !fonts::install(context, &system) {
            self.dialogs.push(Dialog::message("A font is missing", fonts::MISSING_FONT));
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
        let commands = if is_modal { Vec::new() } else { Command::take_typed(&context) };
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
            // Going to what an edit made is pointless once the edit has been refused.
            let mut is_refused = false;
            for action in actions {
                match action {
                    Action::Edit(edit, typing) => is_refused = !self.apply(edit, typing),
                    Action::Go(_) | Action::Tell(_) if is_refused => {}
                    action => self.act(action, &context),
                }
            }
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

    fn draw(&mut self, ui: &mut egui::Ui) -> Vec<Action> {
        let clauses = self.workspaces.clauses.clone();
        let view = View::new(&self.document, &self.preferences, &self.runner)
            .with_loaded(self.wordnet.as_ref(), clauses.as_ref());
        shell::show(ui, self, &view);
        let workspaces = &mut self.workspaces;
        match workspaces.current {
            Workspace::Lexicon => workspaces.lexicon.show(ui, &view),
            Workspace::Review => workspaces.review.show(ui, &view),
            Workspace::Thesaurus => workspaces.thesaurus.show(ui, &view),
            Workspace::Lattice => workspaces.lattice.show(ui, &view),
            Workspace::Translate => workspaces.translate.show(ui, &view),
            Workspace::Trees => workspaces.trees.show(ui, &view),
            Workspace::Sentences => workspaces.sentences.show(ui, &view),
            Workspace::Evaluate => workspaces.evaluate.show(ui, &view),
            Workspace::Problems => workspaces.problems.show(ui, &view),
        }
        self.files.show_reading(ui.ctx());
        if !self.files.is_reading() {
            dialogs::show_top(&mut self.dialogs, ui.ctx(), &view);
        }
        view.into_actions()
    }

    fn poll(&mut self) {
        self.poll_files();
        if let Err(failure) = self.document.poll() {
            self.dialogs.push(Dialog::message("Scoring failed", failure));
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

    pub(super) fn tell(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::new(text.into(), false));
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

    fn act(&mut self, action: Action, context: &egui::Context) {
        match action {
            Action::Edit(edit, typing) => drop(self.apply(edit, typing)),
            Action::Go(place) => self.go(place),
            Action::Run(command) if self.can_run(command) => self.run(command, context),
            Action::Run(_) => {}
            Action::Show(dialog) => self.dialogs.push(dialog),
            Action::File(action) => self.act_on_files(action),
            Action::SetScope(scope) => self.document.set_scope(scope),
            Action::SetAnnotator(annotator) => self.preferences.annotator = annotator,
            Action::Tell(text) => self.tell(text),
        }
    }

    pub(super) fn can_run(&self, command: Command) -> bool {
        let workspaces = &self.workspaces;
        match command {
            Command::Undo => self.document.undo_name().is_some(),
            Command::Redo => self.document.redo_name().is_some(),
            Command::Back => workspaces.history.can_go_back(),
            Command::Forward => workspaces.history.can_go_forward(),
            Command::NewSense => workspaces.current == Workspace::Lexicon && workspaces.lexicon.word().is_some(),
            Command::BulkEdit => workspaces.current == Workspace::Lexicon && workspaces.lexicon.hits().is_some(),
            Command::FoldBest | Command::DrawSample => true,
            _ if command.menu() == Menu::Review => match workspaces.current {
                Workspace::Review => workspaces.review.has_card(),
                Workspace::Trees => {
                    workspaces.trees.has_card()
                        && !matches!(command, Command::Pick | Command::PickAll | Command::Quirk | Command::Remap)
                }
                Workspace::Evaluate => {
                    !matches!(command, Command::Pick | Command::PickAll)
                        && workspaces.evaluate.has_card(self.document.lexicon())
                }
                _ => false,
            },
            _ => true,
        }
    }

    fn run(&mut self, command: Command, context: &egui::Context) {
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
                    super::widgets::focus_later(context, super::lexicon::FIRST_FIELD);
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
                let (here, history) = (self.here(), &mut self.workspaces.history);
                if let Some(place) = if command == Command::Back { history.back(here) } else { history.forward(here) } {
                    self.arrive(place);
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
                None => self.run_in_workspace(command, context),
            },
        }
    }

    fn run_in_workspace(&mut self, command: Command, context: &egui::Context) {
        let view = View::new(&self.document, &self.preferences, &self.runner);
        let workspaces = &mut self.workspaces;
        match workspaces.current {
            Workspace::Lexicon => workspaces.lexicon.run(command, &view),
            Workspace::Review => workspaces.review.run(command, &view),
            Workspace::Thesaurus => workspaces.thesaurus.run(command),
            Workspace::Lattice => workspaces.lattice.run(command),
            Workspace::Translate => workspaces.translate.run(command, &view, context),
            Workspace::Trees => workspaces.trees.run(command, &view),
            Workspace::Sentences => workspaces.sentences.run(command, &view, context),
            Workspace::Evaluate => workspaces.evaluate.run(command, &view),
            Workspace::Problems => workspaces.problems.run(command),
        }
        view.into_actions().into_iter().for_each(|action| self.act(action, context));
    }

    fn undo_or_redo(&mut self, command: Command) {
        let is_undo = command == Command::Undo;
        let name = if is_undo { self.document.undo_name() } else { self.document.redo_name() };
        self.tell(format!("{}: {}", if is_undo { "Undone" } else { "Redone" }, name.unwrap_or_default()));
        match (if is_undo { self.document.undo() } else { self.document.redo() }, self.workspaces.current) {
            (Some(Decision::Verdict(link)), Workspace::Review) => self.workspaces.review.select(link),
            (Some(Decision::Label(sample, item)), Workspace::Evaluate) => {
                self.workspaces.evaluate.show_item(sample, item)
            }
            _ => {}
        }
    }

    fn here(&self) -> Place {
        let workspaces = &self.workspaces;
        let place = match workspaces.current {
            Workspace::Lexicon => workspaces.lexicon.place(),
            Workspace::Review => workspaces.review.place(),
            Workspace::Thesaurus => workspaces.thesaurus.place(),
            Workspace::Lattice => workspaces.lattice.place(),
            Workspace::Translate
            | Workspace::Trees
            | Workspace::Sentences
            | Workspace::Evaluate
            | Workspace::Problems => None,
        };
        place.unwrap_or(Place::Workspace(workspaces.current))
    }

    pub(super) fn go(&mut self, place: Place) {
        let here = self.here();
        self.arrive(place);
        if self.here() != here {
            self.workspaces.history.leave(here);
        }
    }

    fn arrive(&mut self, place: Place) {
        let (workspaces, lexicon) = (&mut self.workspaces, self.document.lexicon());
        workspaces.current = match place {
            Place::Workspace(workspace) => workspace,
            Place::Word(word) => {
                workspaces.lexicon.select_word(word, lexicon);
                Workspace::Lexicon
            }
            Place::Frame(frame) => {
                workspaces.lexicon.select_frame(frame, lexicon);
                Workspace::Lexicon
            }
            Place::Link(link) => {
                workspaces.review.select(link);
                Workspace::Review
            }
            Place::Sample(sample) => {
                workspaces.evaluate.select(sample);
                Workspace::Evaluate
            }
            Place::Class(Tree::Lattice, concept) => {
                workspaces.lattice.select(concept, &lexicon.lattice().concepts);
                Workspace::Lattice
            }
            Place::CodesFor(word) => {
                workspaces.sentences.choose_code_for(word);
                Workspace::Sentences
            }
            Place::WordInLattice(word) => {
                workspaces.lattice.select_word(word);
                Workspace::Lattice
            }
            Place::Class(Tree::Thesaurus, class) => {
                workspaces.thesaurus.select(class, lexicon.thesaurus());
                Workspace::Thesaurus
            }
        };
    }
}
