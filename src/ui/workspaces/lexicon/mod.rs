//! The Lexicon workspace: a list or a table, and the open word with its senses and arguments.

mod arguments;
mod beside_entry;
mod drafts;
mod evidence;
mod frame;
mod list;
mod picture;
mod progress;
mod search;
mod sense;
mod sense_commands;
mod standing;
mod table;
mod word;
mod word_fields;

use crate::ids::fresh_id;
use crate::lexicon::{Edit, FrameId, Lexicon, Step, Word, WordId};
use crate::query::Hit;
use crate::ui::dialogs::BulkEdit;
use crate::ui::view::{Command, Commands, Descriptor, KeyHelp, Place, Tabs, View, Workspace, WorkspaceId, tabs};
use crate::ui::widgets::{FIRST_FIELD_OF_SENSE, focus_later, no_words_state, page, theme};
use drafts::Undecided;
use egui_phosphor::regular as icon;
use list::WordList;
use picture::VerbPicture;
use progress::ProgressPage;
use search::Selection;
use sense::SenseEditor;
use sense_commands::SenseOperation;
use std::sync::Arc;
use table::{Table, TableAction};

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Lexicon"),
    name: "Lexicon",
    icon: icon::BOOK_OPEN_TEXT,
    help: "Browse and edit entries",
    keys: &[
        KeyHelp {
            keys: "C",
            label: "Corpus sentences",
            help: "Go to those of the open frame. Enter takes one as an example",
        },
        KeyHelp {
            keys: "A, N",
            label: "Keep, reject",
            help: "Decide on the open draft, or on a pattern from the corpus",
        },
        KeyHelp {
            keys: "← ↑ ↓ →, Tab",
            label: "In the table",
            help: "Move. With Shift they select, and with Ctrl they go to the end",
        },
        KeyHelp {
            keys: "Enter, F2",
            label: "Edit the cell",
            help: "Typing replaces its text. Esc leaves it as it was",
        },
        KeyHelp { keys: "Ctrl+C, Ctrl+V", label: "Copy, paste", help: "Exchange a block of cells with a spreadsheet" },
        KeyHelp { keys: "Delete", label: "Empty the cells", help: "Take the values out of the selected cells" },
        KeyHelp { keys: "Alt+↓", label: "Menu of the cell", help: "Sort, filter, move the column, or inherit again" },
    ],
    takes_verdicts: false,
};

const LIST_WIDTH: f32 = 280.0;
const MAX_PAGE_WIDTH: f32 = 1500.0;
const MAX_PROGRESS_WIDTH: f32 = 960.0;

tabs!(List "List", Table "Table");

#[derive(Default)]
pub struct LexiconWorkspace {
    tab: Tab,
    list: WordList,
    table: Table,
    word: Option<WordId>,
    /// The frame whose editor is open.
    frame: Option<FrameId>,
    sense_editor: SenseEditor,
    /// Whether the page is still to be scrolled to the open frame.
    scrolls_to_frame: bool,
    shows_word_fields: bool,
    /// While there is one, it fills the workspace.
    picture: Option<VerbPicture>,
    /// While there is one, it stands in place of the entry.
    progress: Option<ProgressPage>,
    /// The pattern from the corpus that is open in place of a frame.
    missing_frame: Option<FrameId>,
    shows_all_missing: bool,
    hides_concordance: bool,
}

impl Workspace for LexiconWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut egui::Ui, view: &View) {
        self.replace_deleted_selection(view.lexicon);
        self.picture.take_if(|picture| Some(&picture.word) != self.word.as_ref());
        if let Some(word) = self.selected_word(view.lexicon)
            && let Some(picture) = &mut self.picture
        {
            return picture.show(ui, view, word);
        }

        self.progress.take_if(|_| self.tab == Tab::Table);
        if !self.show_list_or_table(ui, view) {
            return;
        }
        if let Some(progress) = &mut self.progress {
            theme::canvas(ui).show(ui, |ui| page(ui, "progress", MAX_PROGRESS_WIDTH, |ui| progress.show(ui, view)));
            return;
        }

        theme::canvas(ui).show(ui, |ui| match self.selected_word(view.lexicon) {
            Some(word) => page(ui, &word.id, MAX_PAGE_WIDTH, |ui| self.show_word(ui, view, word)),
            None => no_words_state(ui, view, "Add the first one, or bring in a spreadsheet or a treebank."),
        });
    }

    fn place(&self) -> Option<Place> {
        if let Some(picture) = &self.picture {
            return Some(Place::Picture(picture.word.clone()));
        }
        if self.progress.is_some() {
            return Some(Place::Progress);
        }
        match &self.frame {
            Some(frame) => Some(Place::Frame(frame.clone())),
            None => self.word.clone().map(Place::Word),
        }
    }

    fn arrive(&mut self, place: &Place, lexicon: &Lexicon) -> bool {
        match place {
            Place::Word(word) | Place::Picture(word) => self.select_word(word.clone(), lexicon),
            Place::Frame(frame) => self.select_frame(frame.clone(), lexicon),
            Place::Search(query) => {
                self.tab = Tab::List;
                // The open page stays until the first result is in, so that Back leads straight to it.
                self.list.open_search(query);
                self.picture = None;
                return true;
            }
            Place::Progress => self.tab = Tab::List,
            _ => return false,
        }
        self.progress = (*place == Place::Progress).then(|| self.progress.take().unwrap_or_default());
        self.picture = match place {
            Place::Picture(word) => {
                self.picture.take().filter(|open| open.word == *word).or_else(|| Some(VerbPicture::new(word.clone())))
            }
            _ => None,
        };
        true
    }

    fn tabs(&self) -> Option<&dyn Tabs> {
        Some(&self.tab)
    }

    fn tabs_mut(&mut self) -> Option<&mut dyn Tabs> {
        Some(&mut self.tab)
    }

    fn show_details(&mut self) {
        if self.tab == Tab::Table {
            self.table.show_entry();
        }
    }

    fn open_word(&self) -> Option<&WordId> {
        self.word.as_ref()
    }
}

pub enum Operation {
    Find,
    Step(Step),
    AddSense(WordId),
    OnSense(SenseOperation),
    Go(Place),
    InPicture(picture::Operation),
    Accept(Undecided),
    Reject(Undecided),
    Table(TableAction),
    BulkEdit { query: String, hits: Arc<[Hit]> },
}

impl Commands for LexiconWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, view: &View) -> Option<Operation> {
        if let Some(picture) = &self.picture {
            return picture.operation(command, view).map(Operation::InPicture);
        }
        if self.tab == Tab::Table
            && let Some(action) = self.table.action(command)
        {
            return Some(Operation::Table(action));
        }

        if let Some(operation) = self.sense_operation(command, view) {
            return Some(Operation::OnSense(operation));
        }

        match command {
            Command::Accept | Command::Reject | Command::NewSense if self.progress.is_some() => None,
            Command::BulkEdit | Command::Next | Command::Previous if self.tab == Tab::Table => None,
            Command::ShowPicture => self.word.clone().map(Place::Picture).map(Operation::Go),
            Command::Find => Some(Operation::Find),
            Command::NewSense => self.word.clone().map(Operation::AddSense),
            Command::ShowInLattice => self.place_in_lattice().map(Operation::Go),
            Command::Accept => self.undecided(view).map(Operation::Accept),
            Command::Reject => self.undecided(view).map(Operation::Reject),
            Command::BulkEdit => {
                let (query, hits) = self.list.hits()?;
                Some(Operation::BulkEdit { query: query.to_owned(), hits: hits.clone() })
            }
            _ => command.step().map(Operation::Step),
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        match operation {
            Operation::Find => self.list.focus_search(),
            Operation::Step(step) => {
                if let Some(place) = self.neighbour(step) {
                    self.arrive(&place, view.lexicon);
                }
            }
            Operation::AddSense(word) => {
                let frame: FrameId = fresh_id('f');
                view.edit(Edit::AddSense { word, frame: frame.clone() });
                view.go(Place::Frame(frame));
                self.show_details();
                focus_later(context, FIRST_FIELD_OF_SENSE);
            }
            Operation::OnSense(operation) => self.perform_on_sense(operation, view, context),
            Operation::Go(place) => view.go(place),
            Operation::InPicture(operation) => {
                if let Some(picture) = &mut self.picture {
                    picture.perform(operation, view);
                }
            }
            Operation::Accept(undecided) => self.accept(undecided, view),
            Operation::Reject(undecided) => self.reject(undecided, view),
            Operation::Table(action) => self.table.act(action, view, context),
            Operation::BulkEdit { query, hits } => view.open_dialog(BulkEdit::new(format!("“{query}”"), hits)),
        }
    }
}

impl LexiconWorkspace {
    fn selected_word<'a>(&self, lexicon: &'a Lexicon) -> Option<&'a Arc<Word>> {
        lexicon.word(self.word.as_ref()?)
    }

    fn neighbour(&self, step: Step) -> Option<Place> {
        let selection = Selection { word: self.word.as_ref(), frame: self.frame.as_ref() };
        self.list.neighbour(selection, step)
    }

    /// An edit or an undo may have taken away the open word or frame.
    fn replace_deleted_selection(&mut self, lexicon: &Lexicon) {
        if self.selected_word(lexicon).is_none() {
            self.word = None;
            if let Some(word) = self.list.nearest_word(lexicon) {
                self.select_word(word, lexicon);
            }
        }

        if let Some(frame) = &self.frame
            && lexicon.entry(frame).is_none()
        {
            let last_frame = self.selected_word(lexicon).and_then(|word| word.frames.last());
            self.open_frame(last_frame.cloned());
        }
    }

    fn place_in_lattice(&self) -> Option<Place> {
        let word = self.word.as_ref()?;
        Some(match &self.frame {
            Some(sense) => Place::SenseInLattice(sense.clone()),
            None => Place::WordInLattice(word.clone()),
        })
    }

    /// Opens the frame that the search found, or else the first.
    fn select_word(&mut self, id: WordId, lexicon: &Lexicon) {
        let frames: &[FrameId] = match lexicon.word(&id) {
            Some(word) => &word.frames,
            None => &[],
        };
        let found = frames.iter().find(|frame| self.list.is_found_in(frame, lexicon));

        self.scrolls_to_frame = found.is_some();
        self.open_frame(found.or(frames.first()).cloned());
        self.word = Some(id);
        self.shows_all_missing = false;
        self.list.scroll_to_selection();
    }

    fn select_frame(&mut self, id: FrameId, lexicon: &Lexicon) {
        let Some(entry) = lexicon.entry(&id) else { return };

        self.word = Some(entry.word.clone());
        self.scrolls_to_frame = true;
        self.open_frame(Some(id));
        self.list.scroll_to_selection();
    }

    fn open_frame(&mut self, frame: Option<FrameId>) {
        self.frame = frame;
        self.missing_frame = None;
        self.sense_editor = SenseEditor::default();
    }
}
