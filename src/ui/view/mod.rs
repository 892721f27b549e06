//! What a view may read, and what it may ask for.

mod commands;
mod files;
mod form;
mod place;
mod preferences;
mod tabs;
mod workspace;
mod workspace_id;

pub use commands::{Command, Menu};
pub use files::{BuiltInSample, FileAction, Leave, Read};
pub use form::Form;
pub use place::Place;
pub use preferences::{Bookmark, Preferences};
pub(crate) use tabs::tabs;
pub use tabs::{TabPosition, Tabs};
pub use workspace::{Commands, Descriptor, KeyHelp, Workspace};
pub use workspace_id::WorkspaceId;

use crate::alternation::{Rankings, Scope};
use crate::document::{Derived, Document, Runner, Shared, Typing};
use crate::evidence::{Evidence, MissingFrame};
use crate::formats::report::Markup;
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Annotator, Edit, Language, Lexicon, Refusal};
use crate::report_table::ReportTable;
use std::cell::RefCell;
use std::path::PathBuf;

/// What a view asks for. The shell carries it out at the end of the frame.
pub enum Action {
    Edit(Edit, Option<Typing>),
    /// An edit could not even be put together.
    Refuse(Refusal),
    Go(Place),
    Run(Command),
    OpenDialog(Box<dyn Form>),
    ShowMessage {
        title: &'static str,
        text: String,
    },
    /// Asks where to save the text, and offers this file name.
    SaveText {
        file_name: String,
        text: String,
    },
    /// Asks where to save the tables, and offers this name with the markup's extension.
    SaveTables {
        name: &'static str,
        tables: Vec<ReportTable>,
        markup: Markup,
    },
    File(FileAction),
    /// Undoes or redoes until this many steps are done.
    TravelTo(usize),
    CloseGuide,
    SetScope(Scope),
    CancelIndexing,
    IndexAgain,
    SetAnnotator(Annotator),
    /// A line for the status bar.
    Tell(String),
}

/// What a view may read during one frame. It collects the view's actions.
pub struct View<'a> {
    pub document: &'a Document,
    pub lexicon: &'a Lexicon,
    pub annotator: &'a Annotator,
    pub runner: &'a Runner,
    /// The nouns of a wordnet that was loaded for look-ups.
    pub wordnet: Option<&'a Hierarchy>,
    /// The document's file, or a name for one. File dialogs start beside it.
    pub path: PathBuf,
    /// The files that were open lately, the latest first.
    pub recent: &'a [PathBuf],
    actions: RefCell<Vec<Action>>,
}

impl<'a> View<'a> {
    pub fn new(document: &'a Document, preferences: &'a Preferences, runner: &'a Runner) -> Self {
        Self {
            document,
            lexicon: document.lexicon(),
            annotator: &preferences.annotator,
            runner,
            wordnet: None,
            path: suggested_path(document, preferences),
            recent: &preferences.recent,
            actions: RefCell::default(),
        }
    }

    pub fn with_loaded(mut self, wordnet: Option<&'a Hierarchy>) -> Self {
        self.wordnet = wordnet;
        self
    }

    pub fn rankings(&self) -> Option<&'a Shared<Rankings>> {
        self.document.scores().rankings()
    }

    /// The rankings, unless they are behind the lexicon.
    pub fn current_rankings(&self) -> Option<&'a Shared<Rankings>> {
        if self.document.scores().is_current() { self.rankings() } else { None }
    }

    /// What the lexicon's corpora say of it. `None` if it has none, and until they have been read.
    pub fn evidence(&self) -> Option<&'a Shared<Evidence>> {
        self.document.corpora().evidence()
    }

    pub fn accept_missing_frame(&self, frame: &MissingFrame) {
        let Some(evidence) = self.evidence() else { return };
        match frame.accept(evidence, self.lexicon) {
            Ok(edit) => self.edit(edit),
            Err(refusal) => self.act(Action::Refuse(refusal)),
        }
        self.tell(format!("Added {}, with sentences and nouns from the corpus.", frame.name()));
    }

    pub fn reject_missing_frame(&self, frame: &MissingFrame) {
        self.edit(frame.reject());
        self.tell(format!("Rejected {}. It will not be proposed again.", frame.name()));
    }

    pub fn language(&self) -> &'a Language {
        self.lexicon.settings().main_language()
    }

    pub fn act(&self, action: Action) {
        self.actions.borrow_mut().push(action);
    }

    pub fn edit(&self, edit: Edit) {
        self.act(Action::Edit(edit, None));
    }

    /// An edit that joins the last one's undo step if it comes from the same spell of typing.
    pub fn edit_typing(&self, edit: Edit, typing: Option<Typing>) {
        self.act(Action::Edit(edit, typing));
    }

    /// Keeps a value that is worked out in the background up to date, and reports it if the work fails.
    pub fn derive<K: PartialEq, T: Send + Sync, W>(
        &self,
        value: &mut Derived<K, T>,
        key: K,
        prepare: impl FnOnce() -> W,
    ) where
        W: FnOnce() -> T + Send + 'static,
    {
        if let Err(failure) = value.update(self.runner, key, prepare) {
            self.act(Action::ShowMessage { title: "Something went wrong", text: failure.to_string() });
        }
    }

    pub fn go(&self, place: Place) {
        self.act(Action::Go(place));
    }

    pub fn run(&self, command: Command) {
        self.act(Action::Run(command));
    }

    /// Puts a line in the status bar.
    pub fn tell(&self, text: impl Into<String>) {
        self.act(Action::Tell(text.into()));
    }

    pub fn open_dialog(&self, form: impl Form) {
        self.act(Action::OpenDialog(Box::new(form)));
    }

    pub fn save_text(&self, name: &str, extension: &str, text: String) {
        self.act(Action::SaveText { file_name: format!("{name}.{extension}"), text });
    }

    pub fn save_tables(&self, name: &'static str, tables: Vec<ReportTable>, markup: Markup) {
        self.act(Action::SaveTables { name, tables, markup });
    }

    /// [`Self::path`] as a file dialog shows it.
    pub fn absolute_path(&self) -> PathBuf {
        std::path::absolute(&self.path).unwrap_or_else(|_| self.path.clone())
    }

    /// The folder that a file dialog starts in.
    pub fn folder(&self) -> PathBuf {
        self.absolute_path().with_file_name("")
    }

    pub fn into_actions(self) -> Vec<Action> {
        self.actions.into_inner()
    }
}

fn suggested_path(document: &Document, preferences: &Preferences) -> PathBuf {
    const NEW_FILE_NAME: &str = "lexicon.ron";

    if let Some(file) = document.file() {
        file.path.clone()
    } else if let Some(latest) = preferences.recent.first() {
        latest.with_file_name(NEW_FILE_NAME)
    } else {
        NEW_FILE_NAME.into()
    }
}
