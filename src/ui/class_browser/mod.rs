//! What the Thesaurus and Lattice workspaces share: an outline, a graph, and the open class.

pub mod class;
mod outline;

use crate::document::{Derived, Shared};
use crate::graph::{Children, Graph, NodeKey, Window};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{HierarchyKind, Step};
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::graph::{GraphEvent, GraphView, graph_or_details, has_room_for_details};
use crate::ui::widgets::{OutlineMove, outline_move, page, theme, two_sides};
use egui::Ui;
use outline::Outline;
use rustc_hash::{FxHashMap, FxHashSet};

const MAX_DETAILS_WIDTH: f32 = 860.0;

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
    NewClass,
    Find,
    Step(Step),
}

impl Operation {
    pub fn of(command: Command) -> Option<Self> {
        match command {
            Command::NewClass => Some(Self::NewClass),
            Command::Find => Some(Self::Find),
            _ => command.step().map(Self::Step),
        }
    }
}

pub struct Browser {
    kind: HierarchyKind,
    index: Derived<Snapshot, Index>,
    open_class: Option<ClassId>,
    /// The open class is to be scrolled into sight in the list at the left.
    should_reveal: bool,
    /// Shared by the outline and the graph.
    expanded: FxHashSet<ClassId>,
    /// For a class with many children: how often the user has asked the graph for more of them.
    pages: FxHashMap<ClassId, usize>,
    outline: Outline,
    pub graph: GraphView,
    version: u64,
    /// The node that was last acted on. It stays where it is on screen when the graph is rebuilt.
    anchor: Option<NodeKey>,
    /// In a narrow window, the open class takes the graph's place.
    pub shows_details: bool,
}

impl Browser {
    pub fn new(kind: HierarchyKind) -> Self {
        Self {
            kind,
            index: Derived::default(),
            open_class: None,
            should_reveal: false,
            expanded: FxHashSet::default(),
            pages: FxHashMap::default(),
            outline: Outline::default(),
            graph: GraphView::default(),
            version: 0,
            anchor: None,
            shows_details: false,
        }
    }

    pub fn open_class(&self) -> Option<&ClassId> {
        self.open_class.as_ref()
    }

    /// Where the open class is.
    pub fn place(&self) -> Option<Place> {
        self.open_class.clone().map(|class| Place::Class(self.kind, class))
    }

    /// Counts changes to what is open and expanded, so that a view knows when to rebuild.
    pub fn version(&self) -> u64 {
        self.version
    }

    /// Whether a list should scroll to the open class. It says so once.
    pub fn take_reveal(&mut self) -> bool {
        std::mem::take(&mut self.should_reveal)
    }

    /// Opens a class, and expands it and all above it.
    pub fn select(&mut self, class: ClassId, hierarchy: &Hierarchy) {
        self.expanded.extend(hierarchy.ancestors(&class).into_iter().cloned());
        self.open(class);
    }

    fn open(&mut self, class: ClassId) {
        self.anchor = Some(NodeKey::Class(class.clone()));
        self.open_class = Some(class);
        self.pages.clear();
        self.version += 1;

        self.should_reveal = true;
        self.graph.reveal_current();
    }

    fn toggle(&mut self, class: ClassId) {
        if !self.expanded.remove(&class) {
            self.expanded.insert(class);
        }
        self.version += 1;
    }

    fn show_more_children(&mut self, class: ClassId) {
        *self.pages.entry(class.clone()).or_default() += 1;
        self.anchor = Some(NodeKey::Class(class));
        self.version += 1;
    }

    pub fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        match operation {
            Operation::NewClass => {
                self.shows_details = true;
                class::add_class(context, view, self.kind, self.open_class.as_ref());
            }
            Operation::Find => self.outline.wants_focus = true,
            Operation::Step(step) => {
                if let Some(class) = self.outline.step(self.open_class.as_ref(), step) {
                    self.open(class);
                }
            }
        }
    }

    /// Catches up with the lexicon and the keys. Call it first in each frame. `None` until the first index is ready.
    pub fn refresh(&mut self, ui: &Ui, view: &View) -> Option<Shared<Index>> {
        let hierarchy = view.lexicon.hierarchy(self.kind);
        let index = self.update_index(view, hierarchy)?;

        self.open_class.take_if(|class| !hierarchy.classes.contains_key(class));
        if self.open_class.is_none() {
            self.select_largest_root(&index, hierarchy);
        }

        self.read_keys(ui, &index);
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
            if let Some(class) = &self.open_class {
                self.expanded.extend(hierarchy.ancestors(class).into_iter().skip(1).cloned());
            }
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

    fn read_keys(&mut self, ui: &Ui, index: &Index) {
        let Some(class) = self.open_class.clone() else { return };
        let first_child = index.children_of(Some(&class)).next();

        let next = match outline_move(ui, first_child.is_some(), self.expanded.contains(&class)) {
            Some(OutlineMove::Toggle) => {
                self.toggle(class);
                return;
            }
            Some(OutlineMove::ToParent) => index.hierarchy.parents(&class).next(),
            Some(OutlineMove::ToFirstChild) => first_child,
            None => None,
        };
        if let Some(next) = next {
            self.open(next.clone());
        }
    }

    /// The part of the hierarchy around the open class: its paths to the root, its siblings, and what is expanded
    /// below it. `also` is a second class whose paths are shown.
    pub fn window<'a>(&'a self, index: &'a Index, also: Option<&'a ClassId>) -> Window<'a> {
        let mut focus = Vec::new();
        let mut opened = Vec::new();
        if let Some(class) = &self.open_class
            && index.has(class)
        {
            focus.push(class);
            if self.expanded.contains(class) {
                opened.push(class);
            }
            opened.extend(index.hierarchy.parents(class).next());
        }
        focus.extend(also.filter(|class| index.has(class)));

        Window {
            hierarchy: &index.hierarchy,
            children: &index.children,
            focus,
            opened,
            expanded: &self.expanded,
            pages: &self.pages,
        }
    }

    pub fn set_graph(&mut self, graph: Graph) {
        self.graph.set(graph, self.anchor.as_ref());
    }

    /// Lays out the graph under its toolbar, and the open class beside it. Returns a class that was Shift-clicked.
    pub fn show_main(
        &mut self,
        ui: &mut Ui,
        view: &View,
        toolbar: impl FnOnce(&mut Ui),
        mut details: impl FnMut(&mut Ui),
    ) -> Option<ClassId> {
        let has_room = has_room_for_details(ui);
        if has_room {
            theme::side_details(ui, ("class", self.kind)).show(ui, |ui| self.details_page(ui, &mut details));
        }

        egui::Panel::top(egui::Id::new(("graph bar", self.kind))).frame(theme::bar(ui)).show(ui, |ui| {
            let left = |ui: &mut Ui| {
                ui.spacing_mut().item_spacing.x = 12.0;
                if !has_room {
                    graph_or_details(ui, &mut self.shows_details);
                }
                toolbar(ui);
            };
            two_sides(ui, left, |ui| self.graph.buttons(ui, view));
        });

        if self.shows_details && !has_room {
            theme::canvas(ui).show(ui, |ui| self.details_page(ui, details));
            return None;
        }

        let current = self.open_class.clone().map(NodeKey::Class);
        let event = theme::canvas(ui).show(ui, |ui| self.graph.show(ui, current)).inner?;
        match event {
            GraphEvent::Clicked(NodeKey::Class(class)) if ui.input(|input| input.modifiers.shift) => Some(class),
            event => {
                self.handle(event, view);
                None
            }
        }
    }

    fn details_page(&self, ui: &mut Ui, details: impl FnOnce(&mut Ui)) {
        page(ui, (self.kind, &self.open_class), MAX_DETAILS_WIDTH, details);
    }

    fn handle(&mut self, event: GraphEvent, view: &View) {
        match event {
            GraphEvent::Toggled(NodeKey::Class(class)) if self.open_class() == Some(&class) => self.toggle(class),
            GraphEvent::Clicked(key) | GraphEvent::Toggled(key) => match key {
                NodeKey::Class(class) => view.go(Place::Class(self.kind, class)),
                NodeKey::More(class) => self.show_more_children(class),
                NodeKey::Branch(_) | NodeKey::OtherBranches(_) => {}
            },
        }
    }
}
