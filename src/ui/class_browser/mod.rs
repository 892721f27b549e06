//! What the Thesaurus and Lattice workspaces share: an outline, a graph, and the open class.

pub mod class;
mod outline;

use crate::document::{Derived, Shared};
use crate::graph::{Children, Graph, NodeKey, Window};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{HierarchyKind, Step};
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::{theme, *};
use egui::Ui;
use outline::Outline;
use rustc_hash::{FxHashMap, FxHashSet};

/// Equal only to itself, which takes no time to tell.
#[derive(Clone)]
struct Snapshot(Hierarchy);

impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_same_snapshot(&other.0)
    }
}

/// A hierarchy with its children, made in the background. While an edit is being indexed it is one step behind.
pub struct Indexed {
    pub hierarchy: Hierarchy,
    pub children: Children,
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

#[derive(Default)]
pub struct Browser {
    index: Derived<Snapshot, Indexed>,
    pub class: Option<ClassId>,
    /// Shared by the outline and the graph.
    expanded: FxHashSet<ClassId>,
    pages: FxHashMap<ClassId, usize>,
    pub outline: Outline,
    pub graph: GraphView,
    /// Counts changes to what is selected and expanded, so that the views know when to rebuild.
    pub version: u64,
    /// The node that was last acted on in the graph.
    anchor: Option<NodeKey>,
    /// In a narrow window, the open class takes the graph's place.
    pub shows_details: bool,
}

impl Browser {
    pub fn select(&mut self, class: ClassId, hierarchy: &Hierarchy) {
        self.expanded.extend(hierarchy.ancestors(&class).into_iter().cloned());
        self.put_cursor(class);
    }

    fn put_cursor(&mut self, class: ClassId) {
        (self.anchor, self.class) = (Some(NodeKey::Class(class.clone())), Some(class));
        self.outline.reveals = true;
        self.graph.reveal_current();
        self.pages.clear();
        self.version += 1;
    }

    fn toggle(&mut self, class: ClassId) {
        if !self.expanded.remove(&class) {
            self.expanded.insert(class);
        }
        self.version += 1;
    }

    pub fn perform(&mut self, operation: Operation, tree: HierarchyKind, view: &View, context: &egui::Context) {
        match operation {
            Operation::NewClass => {
                self.shows_details = true;
                class::add_class(context, view, tree, self.class.as_ref());
            }
            Operation::Find => self.outline.wants_focus = true,
            Operation::Step(step) => {
                if let Some(class) = self.outline.neighbour(self.class.as_ref(), step) {
                    self.put_cursor(class);
                }
            }
        }
    }

    fn read_keys(&mut self, ui: &Ui, index: &Indexed) {
        let Some(class) = self.class.clone() else { return };
        let child = index.children.of(Some(&class)).first().map(|child| &child.0);
        let next = match outline_move(ui, child.is_some(), self.expanded.contains(&class)) {
            Some(OutlineMove::Toggle) => return self.toggle(class),
            Some(OutlineMove::ToParent) => index.hierarchy.parents(&class).next(),
            Some(OutlineMove::ToFirstChild) => child,
            None => None,
        };
        next.cloned().into_iter().for_each(|next| self.put_cursor(next));
    }

    /// `None` until the first index is ready.
    pub fn refresh(&mut self, ui: &Ui, view: &View, tree: HierarchyKind) -> Option<Shared<Indexed>> {
        let hierarchy = view.lexicon.hierarchy(tree);
        let before = self.index.latest().cloned();
        view.derive(&mut self.index, Snapshot(hierarchy.clone()), || {
            let hierarchy = hierarchy.clone();
            move || Indexed { children: Children::new(&hierarchy), hierarchy }
        });
        let index = self.index.latest()?.clone();
        if before.as_ref().is_none_or(|before| *before != index) {
            self.expanded.extend(before.is_none().then(|| outline::top_levels(&index.children)).into_iter().flatten());
            self.expanded
                .extend(self.class.iter().flat_map(|class| hierarchy.ancestors(class).into_iter().skip(1)).cloned());
            self.version += 1;
        }
        if self.class.take_if(|class| !hierarchy.classes.contains_key(class)).is_some() || self.class.is_none() {
            let roots = index.children.of(None).iter().filter(|root| hierarchy.classes.contains_key(&root.0));
            let largest = roots.max_by_key(|root| index.children.of(Some(&root.0)).len());
            largest.into_iter().for_each(|root| self.select(root.0.clone(), hierarchy));
        }
        self.read_keys(ui, &index);
        Some(index)
    }

    /// Around the open class: its paths to the root, its siblings, and what is expanded below it.
    pub fn window<'a>(&'a self, index: &'a Indexed, also: impl IntoIterator<Item = &'a ClassId>) -> Window<'a> {
        let class = self.class.as_ref().filter(|class| index.hierarchy.classes.contains_key(*class));
        let opened = class
            .filter(|class| self.expanded.contains(class))
            .into_iter()
            .chain(class.and_then(|class| index.hierarchy.parents(class).next()));
        let focus = class
            .into_iter()
            .chain(also.into_iter().filter(|class| index.hierarchy.classes.contains_key(*class)))
            .collect();
        Window {
            hierarchy: &index.hierarchy,
            children: &index.children,
            focus,
            opened: opened.collect(),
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
        tree: HierarchyKind,
        toolbar: impl FnOnce(&mut Ui),
        details: impl FnOnce(&mut Ui),
    ) -> Option<ClassId> {
        let is_roomy = has_room_for_details(ui);
        let details = |ui: &mut Ui| page(ui, (tree, &self.class), 860.0, details);
        let mut details = Some(details);
        if let Some(details) = details.take_if(|_| is_roomy) {
            theme::side_details(ui, ("class", tree)).show(ui, details);
        }
        let mut shows_details = self.shows_details;
        egui::Panel::top(egui::Id::new(("graph bar", tree))).frame(theme::bar(ui)).show(ui, |ui| {
            let left = |ui: &mut Ui| {
                ui.spacing_mut().item_spacing.x = 12.0;
                if !is_roomy {
                    graph_or_details(ui, &mut shows_details);
                }
                toolbar(ui);
            };
            two_sides(ui, left, |ui| self.graph.buttons(ui, view));
        });
        let event = theme::canvas(ui).show(ui, |ui| match details.filter(|_| shows_details) {
            Some(details) => {
                details(ui);
                None
            }
            None => self.graph.show(ui, self.class.clone().map(NodeKey::Class)),
        });
        self.shows_details = shows_details;
        match event.inner? {
            GraphEvent::Clicked(NodeKey::Class(class)) if ui.input(|input| input.modifiers.shift) => {
                return Some(class);
            }
            GraphEvent::Clicked(NodeKey::Class(class)) => view.go(Place::Class(tree, class)),
            GraphEvent::Toggled(NodeKey::Class(class)) if self.class.as_ref() == Some(&class) => self.toggle(class),
            GraphEvent::Toggled(NodeKey::Class(class)) => view.go(Place::Class(tree, class)),
            GraphEvent::Clicked(NodeKey::More(class)) | GraphEvent::Toggled(NodeKey::More(class)) => {
                *self.pages.entry(class.clone()).or_default() += 1;
                (self.anchor, self.version) = (Some(NodeKey::Class(class)), self.version + 1);
            }
            _ => {}
        }
        None
    }
}
