//! The lattice that is computed from the verbs' frames or alternations.

mod behaviour;
mod details;
mod list;
mod near_misses;
mod page;

use crate::concept_analysis::{Basis, Context, FormalConcept, FormalLattice};
use crate::document::{Derived, Revision, Shared};
use crate::graph::{Children, NodeKey};
use crate::hierarchy::ClassId;
use crate::lexicon::{HierarchyKind, Lexicon, Step};
use crate::text::Text;
use crate::ui::class_browser::class::add_class;
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::focus_later;
use crate::ui::widgets::graph::{GraphView, Side, SidePanels};
use details::Details;
use egui::Ui;
use list::List;
use std::sync::Arc;

/// The least number of verbs is raised until there are no more concepts than this.
const MOST_CONCEPTS: usize = 20_000;
/// The same before the user has touched the slider.
const MOST_CONCEPTS_AT_FIRST: usize = 500;

#[derive(Clone, Copy, PartialEq)]
struct Request {
    revision: Revision,
    basis: Basis,
    least_verbs: Option<usize>,
}

/// What the background job gives.
struct Analysis {
    request: Request,
    lattice: FormalLattice,
    children: Children,
}

impl Analysis {
    fn new(lexicon: &Lexicon, request: Request) -> Self {
        let context = Arc::new(Context::new(lexicon, request.basis));
        let lattice = match request.least_verbs {
            Some(least_verbs) => FormalLattice::within(&context, least_verbs, MOST_CONCEPTS),
            None => FormalLattice::within(&context, 1, MOST_CONCEPTS_AT_FIRST),
        };
        Self { request, children: Children::new(&lattice.hierarchy), lattice }
    }
}

/// The concept on screen, in the analysis that it is from.
#[derive(Clone, PartialEq)]
struct Shown {
    analysis: Shared<Analysis>,
    place: usize,
}

impl Shown {
    fn lattice(&self) -> &FormalLattice {
        &self.analysis.lattice
    }

    fn context(&self) -> &Context {
        &self.lattice().context
    }

    fn concept(&self) -> &FormalConcept {
        &self.lattice().concepts[self.place]
    }
}

/// The concept that the user asked for. It outlasts a lattice that lacks it, so it returns with the slider or an undo.
#[derive(Default)]
struct Wanted {
    id: ClassId,
    /// What its verbs share, once it has been seen.
    shared: Vec<Text>,
}

#[derive(Default)]
pub struct ComputedView {
    /// For each [`Basis`], where the user has put the slider.
    least_verbs: [Option<usize>; 2],
    analysis: Derived<Request, Analysis>,
    wanted: Wanted,
    shown: Option<Shown>,
    /// `shown` is not yet for `wanted`.
    has_moved: bool,
    graph: GraphView,
    pub panels: SidePanels,
    list: List,
    details: Details,
}

pub enum Operation {
    AddDomain,
    Find,
    Name,
    Step(Step),
    Toggle(Side),
}

impl ComputedView {
    /// `switch` draws the choice between the lattices.
    pub fn show(&mut self, ui: &mut Ui, view: &View, basis: Basis, switch: impl FnOnce(&mut Ui)) {
        let request =
            Request { revision: view.document.revision(), basis, least_verbs: self.least_verbs[basis as usize] };
        view.derive(&mut self.analysis, request, || {
            let lexicon = view.lexicon.clone();
            move || Analysis::new(&lexicon, request)
        });

        match self.analysis.latest().filter(|analysis| analysis.request.basis == basis).cloned() {
            Some(analysis) => self.follow(analysis),
            None => self.shown = None,
        }
        self.show_page(ui, view, switch);
    }

    /// Draws the graph anew if the lattice or the open concept has changed.
    fn follow(&mut self, analysis: Shared<Analysis>) {
        let has_moved = std::mem::take(&mut self.has_moved);
        if !has_moved && self.shown.as_ref().is_some_and(|shown| shown.analysis == analysis) {
            return;
        }

        let lattice = &analysis.lattice;
        let place = lattice.place_of(&self.wanted.id).unwrap_or_else(|| lattice.nearest(&self.wanted.shared));
        let concept = &lattice.concepts[place];
        if concept.id == self.wanted.id {
            self.wanted.shared = lattice.context.titles(&concept.shared).cloned().collect();
        }

        self.graph.set(lattice.picture(&analysis.children, concept), Some(&NodeKey::Class(concept.id.clone())));
        self.list.should_reveal |= has_moved;
        self.shown = Some(Shown { analysis, place });
    }

    pub fn select(&mut self, id: ClassId) {
        self.wanted.id = id;
        self.has_moved = true;
    }

    pub fn place(&self) -> Option<Place> {
        let id = if self.has_moved { &self.wanted.id } else { &self.shown.as_ref()?.concept().id };
        Some(Place::FormalConcept(id.clone()))
    }

    pub fn operation(&self, command: Command) -> Option<Operation> {
        let can_be_kept = self.shown.as_ref().is_some_and(|shown| !shown.concept().shared.is_empty());
        match command {
            Command::NewRoot | Command::NewClass => Some(Operation::AddDomain),
            Command::Find => Some(Operation::Find),
            Command::RenameClass if can_be_kept => Some(Operation::Name),
            Command::ToggleList => Some(Operation::Toggle(Side::List)),
            Command::ToggleDetails => Some(Operation::Toggle(Side::Details)),
            _ => command.step().map(Operation::Step),
        }
    }

    pub fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        match operation {
            Operation::AddDomain => add_class(context, view, HierarchyKind::Lattice, None),
            Operation::Find => {
                self.panels.open(Side::List);
                self.list.wants_focus = true;
            }
            Operation::Name => {
                self.panels.open(Side::Details);
                focus_later(context, details::NAME_FIELD);
            }
            Operation::Step(step) => {
                if let Some(id) = self.neighbour(step) {
                    self.select(id);
                }
            }
            Operation::Toggle(side) => self.panels.toggle(side),
        }
    }

    /// Among the hits of a search while they are listed, or else in the graph.
    fn neighbour(&mut self, step: Step) -> Option<ClassId> {
        if self.panels.shows(Side::List) && self.list.is_searching() {
            return self.list.neighbour(self.shown.as_ref()?, step);
        }
        if let Some(NodeKey::Class(id)) = self.graph.step(step) { Some(id) } else { None }
    }
}
