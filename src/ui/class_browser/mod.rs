//! What the Thesaurus and Lattice workspaces share: an outline, a graph, and the open class.

pub mod class;
mod editing;
mod outline;
mod page;
mod prompt;
mod relink;

pub use relink::CarriedSense;

use crate::document::{Derived, Shared};
use crate::graph::{Children, Graph, NodeKey};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{HierarchyKind, Step};
use crate::ui::view::{Command, KeyHelp, Place, View};
use crate::ui::widgets::graph::{GraphView, Side, SidePanels};
use egui::Ui;
use outline::Outline;
use prompt::{Prompt, Question};
use relink::Relink;
use rustc_hash::FxHashSet;

pub const WALK_KEYS: KeyHelp =
    KeyHelp {
        keys: "← → ↑ ↓", label: "Walk the graph", help: "Go to a parent, to a child, or up and down the column"
    };

/// A hierarchy that is equal only to itself, which takes no time to tell.
#[derive(Clone)]
struct Snapshot(Hierarchy);

impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_same_snapshot(&other.0)
    }
}

/// A hierarchy with its children, made in the background. While an edit is being indexed it is one step behind.
pub struct Index {
    pub hierarchy: Hierarchy,
    pub children: Children,
}

impl Index {
    pub fn has(&self, class: &ClassId) -> bool {
        self.hierarchy.classes.contains_key(class)
    }

    /// With no parent, the roots.
    pub fn children_of<'a>(&'a self, parent: Option<&ClassId>) -> impl Iterator<Item = &'a ClassId> + use<'a> {
        self.children.of(parent).iter().map(|(child, _)| child)
    }
}

/// What a command asks of the browser.
pub enum Operation {
    Ask(Question),
    RemoveParent,
    Delete,
    Find,
    Step(Step),
    Toggle(Side),
}

pub struct Browser {
    kind: HierarchyKind,
    index: Derived<Snapshot, Index>,
    open_class: Option<ClassId>,
    /// The open class is to be scrolled into sight in the list at the left.
    should_reveal: bool,
    /// In the outline.
    expanded: FxHashSet<ClassId>,
    /// Those of `expanded` that only lead to the open class. They collapse again when it is left.
    passing: Vec<ClassId>,
    outline: Outline,
    graph: GraphView,
    pub panels: SidePanels,
    prompt: Option<Prompt>,
    version: u64,
}

impl Browser {
    pub fn new(kind: HierarchyKind) -> Self {
        let mut graph = GraphView::default();
        graph.is_editable = true;
        Self {
            kind,
            index: Derived::default(),
            open_class: None,
            should_reveal: false,
            expanded: FxHashSet::default(),
            passing: Vec::new(),
            outline: Outline::default(),
            graph,
            panels: SidePanels::default(),
            prompt: None,
            version: 0,
        }
    }

    pub fn open_class(&self) -> Option<&ClassId> {
        self.open_class.as_ref()
    }

    /// Where the open class is.
    pub fn place(&self) -> Option<Place> {
        self.open_class.clone().map(|class| Place::Class(self.kind, class))
    }

    /// Counts changes to the open class and to the index, so that a view knows when to rebuild its graph.
    pub fn version(&self) -> u64 {
        self.version
    }

    /// Whether a list should scroll to the open class. It says so once.
    pub fn take_reveal(&mut self) -> bool {
        std::mem::take(&mut self.should_reveal)
    }

    /// Opens a class, and expands it and all above it.
    pub fn select(&mut self, class: ClassId, hierarchy: &Hierarchy) {
        self.expand_path(&hierarchy.ancestors(&class));
        self.open_class = Some(class);
        self.graph.select_edge(None);
        self.version += 1;
        self.should_reveal = true;
    }

    fn expand_path(&mut self, path: &[&ClassId]) {
        for left in self.passing.extract_if(.., |class| !path.contains(&&*class)) {
            self.expanded.remove(&left);
        }
        self.passing
            .extend(path.iter().map(|&class| class.clone()).filter(|class| self.expanded.insert(class.clone())));
        self.outline.is_current = false;
    }

    /// The user works in the outline, so no line may move from under the pointer.
    fn keep_expanded(&mut self) {
        self.passing.clear();
    }

    fn toggle(&mut self, class: ClassId) {
        self.keep_expanded();
        if !self.expanded.remove(&class) {
            self.expanded.insert(class);
        }
        self.outline.is_current = false;
    }

    pub fn operation(&self, command: Command) -> Option<Operation> {
        // Letters that are typed before a prompt has the keyboard must not edit.
        if command.edits_hierarchy() && self.prompt.is_some() {
            return None;
        }

        let question = match command {
            Command::Find => return Some(Operation::Find),
            Command::ToggleList => return Some(Operation::Toggle(Side::List)),
            Command::ToggleDetails => return Some(Operation::Toggle(Side::Details)),
            Command::RemoveParent => return Some(Operation::RemoveParent),
            Command::DeleteClass => return Some(Operation::Delete),
            Command::NewClass => Question::NameOfChild,
            Command::NewRoot => Question::NameOfRoot,
            Command::RenameClass => Question::NewName,
            Command::MoveClass => Question::Target(Relink::Move),
            Command::AddParent => Question::Target(Relink::AddParent),
            Command::MergeClass => Question::Target(Relink::Merge),
            Command::AttachSense if self.kind == HierarchyKind::Lattice => Question::Sense,
            _ => return command.step().map(Operation::Step),
        };
        Some(Operation::Ask(question))
    }

    pub fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        match operation {
            Operation::Ask(Question::NameOfChild | Question::NameOfRoot) if self.open_class.is_none() => {
                self.panels.open(Side::Details);
                class::add_class(context, view, self.kind, None);
            }
            Operation::Ask(question) => self.ask(question, context),
            Operation::RemoveParent => self.remove_parent(view, context),
            Operation::Delete => self.delete(view),
            Operation::Find => {
                self.panels.open(Side::List);
                self.outline.wants_focus = true;
            }
            Operation::Step(step) => self.step(step, view),
            Operation::Toggle(side) => self.panels.toggle(side),
        }
    }

    /// Catches up with the lexicon and the room. Call it first in each frame. `None` until the first index is ready.
    pub fn refresh(&mut self, ui: &Ui, view: &View) -> Option<Shared<Index>> {
        let hierarchy = view.lexicon.hierarchy(self.kind);
        let index = self.update_index(view, hierarchy)?;

        self.open_class.take_if(|class| !hierarchy.classes.contains_key(class));
        if self.open_class.is_none() {
            self.select_largest_root(&index, hierarchy);
        }

        self.panels.fit(ui);
        Some(index)
    }

    fn update_index(&mut self, view: &View, hierarchy: &Hierarchy) -> Option<Shared<Index>> {
        let before = self.index.latest().cloned();
        view.derive(&mut self.index, Snapshot(hierarchy.clone()), || {
            let hierarchy = hierarchy.clone();
            move || Index { children: Children::new(&hierarchy), hierarchy }
        });
        let index = self.index.latest()?.clone();

        if before.is_none() {
            self.expanded.extend(outline::top_levels(&index));
        }
        if before.as_ref() != Some(&index) {
            // An edit may have moved the open class under a collapsed one.
            if let Some(class) = self.open_class.clone() {
                self.expand_path(&hierarchy.ancestors(&class));
            }
            self.outline.is_current = false;
            self.version += 1;
        }
        Some(index)
    }

    fn select_largest_root(&mut self, index: &Index, hierarchy: &Hierarchy) {
        let roots = index.children_of(None).filter(|root| hierarchy.classes.contains_key(*root));
        if let Some(largest) = roots.max_by_key(|root| index.children.of(Some(root)).len()) {
            self.select(largest.clone(), hierarchy);
        }
    }

    /// Around the open class, with the paths from `other` to its roots. `None` while a new class is being indexed.
    pub fn graph_around(&self, index: &Index, other: Option<&ClassId>) -> Option<Graph> {
        let open = self.open_class().filter(|class| index.has(class))?;
        let focus: Vec<_> = [open].into_iter().chain(other).filter(|class| index.has(class)).collect();
        Some(Graph::around(&index.hierarchy, &index.children, &focus))
    }

    pub fn set_graph(&mut self, graph: Graph) {
        self.graph.set(graph, self.open_class.clone().map(NodeKey::Class).as_ref());
    }
}
