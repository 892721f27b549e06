//! What a view may read, and what it may ask for.

use super::commands::Command;
use super::dialogs::Dialog;
use super::files::FileAction;
use super::navigation::Place;
use crate::alternation::{Board, Scope};
use crate::document::{Document, Edit, Typing, Waker};
use crate::lexicon::{Annotator, Language, Lexicon};
use std::cell::RefCell;
use std::sync::Arc;

pub enum Action {
    Edit(Edit, Option<Typing>),
    Go(Place),
    Run(Command),
    Show(Dialog),
    File(FileAction),
    SetScope(Scope),
    SetAnnotator(Annotator),
    /// A line for the status bar.
    Tell(String),
}

pub struct View<'a> {
    pub document: &'a Document,
    pub lexicon: &'a Lexicon,
    pub annotator: &'a Annotator,
    pub waker: &'a Waker,
    actions: RefCell<Vec<Action>>,
}

impl<'a> View<'a> {
    pub fn new(document: &'a Document, annotator: &'a Annotator, waker: &'a Waker) -> Self {
        Self { document, lexicon: document.lexicon(), annotator, waker, actions: RefCell::default() }
    }

    pub fn board(&self) -> Option<&'a Arc<Board>> {
        self.document.scores().board()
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

    pub fn go(&self, place: Place) {
        self.act(Action::Go(place));
    }

    pub fn run(&self, command: Command) {
        self.act(Action::Run(command));
    }

    pub fn into_actions(self) -> Vec<Action> {
        self.actions.into_inner()
    }
}
