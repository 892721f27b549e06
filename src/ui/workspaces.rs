//! The nine workspaces as one: which is open, where it is, and the way to any place.

use super::commands::{Command, Menu};
use super::evaluate::EvaluateWorkspace;
use super::hierarchy::{LatticeWorkspace, ThesaurusWorkspace};
use super::lexicon::LexiconWorkspace;
use super::navigation::{History, Place, Spot, TabPosition, Tabs, Workspace};
use super::problems::ProblemsWorkspace;
use super::review::ReviewWorkspace;
use super::sentences::SentencesWorkspace;
use super::translate::TranslateWorkspace;
use super::trees::TreesWorkspace;
use super::view::View;
use crate::document::Shared;
use crate::lexicon::{HierarchyKind, Lexicon};
use crate::selection::Clause;

/// What is on screen of one document.
#[derive(Default)]
pub struct Workspaces {
    pub current: Workspace,
    pub history: History,
    pub is_sample: bool,
    /// A corpus that was loaded to check the coverage.
    pub clauses: Option<Shared<Vec<Clause>>>,
    pub lexicon: LexiconWorkspace,
    pub review: ReviewWorkspace,
    pub thesaurus: ThesaurusWorkspace,
    pub lattice: LatticeWorkspace,
    pub translate: TranslateWorkspace,
    pub trees: TreesWorkspace,
    pub sentences: SentencesWorkspace,
    pub evaluate: EvaluateWorkspace,
    pub problems: ProblemsWorkspace,
}

/// The workspaces that have tabs. A macro, since it serves both to read and to change them.
macro_rules! tabs_of {
    ($workspaces:ident, $workspace:expr, $($borrow:tt)+) => {
        match $workspace {
            Workspace::Review => Some($($borrow)+ $workspaces.review.tab as $($borrow)+ dyn Tabs),
            Workspace::Lattice => Some($($borrow)+ $workspaces.lattice.tab as _),
            Workspace::Translate => Some($($borrow)+ $workspaces.translate.tab as _),
            Workspace::Trees => Some($($borrow)+ $workspaces.trees.tab as _),
            Workspace::Sentences => Some($($borrow)+ $workspaces.sentences.tab as _),
            Workspace::Evaluate => Some($($borrow)+ $workspaces.evaluate.tab as _),
            Workspace::Lexicon | Workspace::Thesaurus | Workspace::Problems => None,
        }
    };
}

impl Workspaces {
    pub fn show(&mut self, ui: &mut egui::Ui, view: &View) {
        match self.current {
            Workspace::Lexicon => self.lexicon.show(ui, view),
            Workspace::Review => self.review.show(ui, view),
            Workspace::Thesaurus => self.thesaurus.show(ui, view),
            Workspace::Lattice => self.lattice.show(ui, view),
            Workspace::Translate => self.translate.show(ui, view),
            Workspace::Trees => self.trees.show(ui, view),
            Workspace::Sentences => self.sentences.show(ui, view),
            Workspace::Evaluate => self.evaluate.show(ui, view),
            Workspace::Problems => self.problems.show(ui, view),
        }
    }

    /// For the commands that need something to be open. All others can always run.
    pub fn can_run(&self, command: Command, lexicon: &Lexicon) -> bool {
        use Command::*;
        let is_in = |workspace| self.current == workspace;
        match command {
            Back => self.history.can_go_back(),
            Forward => self.history.can_go_forward(),
            NextTab | PreviousTab => tabs_of!(self, self.current, &).is_some(),
            NewSense | ShowInLattice => is_in(Workspace::Lexicon) && self.lexicon.word().is_some(),
            NewClass => is_in(Workspace::Thesaurus) || is_in(Workspace::Lattice),
            BulkEdit => is_in(Workspace::Lexicon) && self.lexicon.hits().is_some(),
            Prune | Relabel => is_in(Workspace::Trees) && self.trees.shows_node(),
            ChangeAnnotator | ExportResults => is_in(Workspace::Evaluate) && self.evaluate.sample(lexicon).is_some(),
            FoldBest | DrawSample => true,
            _ if command.menu() == Menu::Review => match self.current {
                Workspace::Review => self.review.has_card(),
                Workspace::Trees => self.trees.has_card() && !matches!(command, Pick | PickAll | Quirk | Remap),
                Workspace::Evaluate => self.evaluate.has_card(lexicon) && !matches!(command, Pick | PickAll),
                _ => false,
            },
            _ => true,
        }
    }

    pub fn run(&mut self, command: Command, view: &View, context: &egui::Context) {
        match self.current {
            Workspace::Lexicon => self.lexicon.run(command, view),
            Workspace::Review => self.review.run(command, view),
            Workspace::Thesaurus => self.thesaurus.run(command, view, context),
            Workspace::Lattice => self.lattice.run(command, view, context),
            Workspace::Translate => self.translate.run(command, view, context),
            Workspace::Trees => self.trees.run(command, view, context),
            Workspace::Sentences => self.sentences.run(command, view, context),
            Workspace::Evaluate => self.evaluate.run(command, view, context),
            Workspace::Problems => self.problems.run(command),
        }
    }

    /// In a narrow window, they take the place of the graph.
    pub fn show_details(&mut self) {
        match self.current {
            Workspace::Thesaurus => self.thesaurus.browser.shows_details = true,
            Workspace::Lattice => self.lattice.browser.shows_details = true,
            Workspace::Trees => self.trees.show_details(),
            _ => {}
        }
    }

    /// "Evaluate › Results", and so on.
    pub fn all_tabs(&self) -> Vec<(String, Place)> {
        let of = |workspace: Workspace| {
            let names = tabs_of!(self, workspace, &).map_or(&[][..], Tabs::names).iter().zip((0..).map(TabPosition));
            names.map(move |(name, position)| {
                (format!("{} › {name}", workspace.name()), Place::Tab(workspace, position))
            })
        };
        Workspace::ALL.into_iter().flat_map(of).collect()
    }

    /// The tab after the open one or before it, round and round.
    pub fn neighbouring_tab(&self, is_next: bool) -> Option<Place> {
        let tabs = tabs_of!(self, self.current, &)?;
        let (count, TabPosition(now)) = (tabs.names().len(), tabs.position());
        Some(Place::Tab(self.current, TabPosition((now + if is_next { 1 } else { count - 1 }) % count)))
    }

    pub fn here(&self) -> Spot {
        let place = match self.current {
            Workspace::Lexicon => self.lexicon.place(),
            Workspace::Review => self.review.place(),
            Workspace::Thesaurus => self.thesaurus.place(),
            Workspace::Lattice => self.lattice.place(),
            Workspace::Translate => self.translate.place(),
            Workspace::Trees => self.trees.place(),
            Workspace::Sentences => self.sentences.place(),
            Workspace::Evaluate => self.evaluate.place(),
            Workspace::Problems => self.problems.place(),
        };
        Spot {
            place: place.unwrap_or(Place::Workspace(self.current)),
            tab: tabs_of!(self, self.current, &).map(Tabs::position),
        }
    }

    /// Lets Back return to `before`, if the user is elsewhere now.
    pub fn note_move(&mut self, before: Spot) {
        if self.here() != before {
            self.history.leave(before);
        }
    }

    pub fn go_back_or_forward(&mut self, is_back: bool, lexicon: &Lexicon) {
        let here = self.here();
        if let Some(Spot { place, tab }) = if is_back { self.history.back(here) } else { self.history.forward(here) } {
            self.arrive(place, lexicon);
            tab.into_iter().for_each(|tab| self.arrive(Place::Tab(self.current, tab), lexicon));
        }
    }

    pub fn arrive(&mut self, place: Place, lexicon: &Lexicon) {
        self.current = match place {
            Place::Tab(workspace, position) => {
                tabs_of!(self, workspace, &mut).into_iter().for_each(|tabs| tabs.open(position));
                workspace
            }
            Place::Item(sample, item) => {
                self.evaluate.show_item(sample, item);
                Workspace::Evaluate
            }
            Place::Use(given) => {
                self.translate.select(given);
                Workspace::Translate
            }
            Place::Branch(path) => {
                self.trees.select(path);
                Workspace::Trees
            }
            Place::Sentence { text, segmentation } => {
                self.sentences.select(text, segmentation);
                Workspace::Sentences
            }
            Place::Problem(kind, position) => {
                self.problems.select(kind, position);
                Workspace::Problems
            }
            Place::Workspace(workspace) => workspace,
            Place::Word(word) => {
                self.lexicon.select_word(word, lexicon);
                Workspace::Lexicon
            }
            Place::Frame(frame) => {
                self.lexicon.select_frame(frame, lexicon);
                Workspace::Lexicon
            }
            Place::Link(link) => {
                self.review.select(link);
                Workspace::Review
            }
            Place::Sample(sample) => {
                self.evaluate.select(sample);
                Workspace::Evaluate
            }
            Place::Class(HierarchyKind::Lattice, concept) => {
                self.lattice.select(concept, &lexicon.lattice().concepts);
                Workspace::Lattice
            }
            Place::CodesFor(word) => {
                self.sentences.choose_code_for(word);
                Workspace::Sentences
            }
            Place::SenseInLattice(sense) => {
                lexicon.frame(&sense).inspect(|sense| self.lattice.select_sense(sense, &lexicon.lattice().concepts));
                Workspace::Lattice
            }
            Place::WordInLattice(word) => {
                self.lattice.select_word(word);
                Workspace::Lattice
            }
            Place::Class(HierarchyKind::Thesaurus, class) => {
                self.thesaurus.select(class, lexicon.thesaurus());
                Workspace::Thesaurus
            }
        };
    }
}
