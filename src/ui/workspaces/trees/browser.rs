//! A tree as an outline and a graph, with a use that can be typed in to light its path.

use super::outline::Outline;
use super::{Destination, Learned, OpenNode, ROOT, Tab, node};
use crate::document::Shared;
use crate::graph::NodeKey;
use crate::lexicon::{ABSENT, Attribute, Condition, Step, TreeName};
use crate::text::Text;
use crate::trees::{CaseFrameTree, Node, NodeId};
use crate::ui::view::View;
use crate::ui::widgets::graph::{GraphEvent, GraphView, Side, SidePanels};
use crate::ui::widgets::theme;
use crate::ui::widgets::{Named, bold, page, text_box, two_sides, weak};
use egui::Ui;
use rustc_hash::{FxHashMap, FxHashSet};

pub struct Browser {
    /// The value of each attribute that the user has typed.
    typed_use: FxHashMap<Text, Text>,
    graph: GraphView,
    outline: Outline,
    /// `None` after a change here, so that the graph and the outline are rebuilt.
    built_from: Option<Inputs>,
    pub panels: SidePanels,
}

impl Default for Browser {
    fn default() -> Self {
        Self {
            typed_use: FxHashMap::default(),
            graph: GraphView::default(),
            outline: Outline::default(),
            built_from: None,
            panels: SidePanels::with_list(),
        }
    }
}

/// What the graph and the outline were built from.
#[derive(PartialEq)]
struct Inputs {
    learned: Shared<Learned>,
    tree: TreeName,
    node: NodeId,
}

/// What the tree makes of the typed use.
struct Classification<'a> {
    class: &'a Text,
    /// The nodes where the use ends.
    ends: Vec<NodeId>,
}

impl Browser {
    /// Expands all above the node, and brings it into sight.
    pub fn reveal(&mut self, tree: &CaseFrameTree, node: NodeId) {
        self.outline.reveal(tree, node);
        self.built_from = None;
    }

    /// `None` if nothing is typed.
    fn classify_typed_use<'a>(&self, open: OpenNode<'a>) -> Option<Classification<'a>> {
        if self.typed_use.is_empty() {
            return None;
        }

        let lexicon = &open.learned.lexicon;
        let value_of = |attribute: &Attribute| self.typed_use.get(&attribute.name).cloned().unwrap_or(ABSENT.into());
        let values: Vec<_> = lexicon.corpus().attributes.iter().map(value_of).collect();

        let (class, ends) = open.tree.classify(&values, lexicon.thesaurus());
        Some(Classification { class, ends: ends.into_iter().map(|(node, _)| node).collect() })
    }

    fn update(&mut self, open: OpenNode) {
        let inputs = Inputs { learned: open.learned.clone(), tree: open.tree.table.name.clone(), node: open.node };
        if self.built_from.as_ref() == Some(&inputs) {
            return;
        }

        self.outline.rebuild(open.tree);
        self.rebuild_graph(open);
        self.built_from = Some(inputs);
    }

    /// The paths to the open node and of the typed use are lit.
    fn rebuild_graph(&mut self, open: OpenNode) {
        let tree = open.tree;
        let mut ends = match self.classify_typed_use(open) {
            Some(classification) => classification.ends,
            None => Vec::new(),
        };
        ends.push(open.node);
        let lit: Vec<_> = ends.into_iter().flat_map(|end| tree.ancestors(end)).map(|node| node.id).collect();

        let graph = tree.graph(open.learned.lexicon.thesaurus(), &lit);
        self.graph.set(graph, Some(&NodeKey::Branch(open.node)));
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, open: OpenNode) -> Option<Destination> {
        self.update(open);
        self.panels.fit(ui);
        let list = self.panels.list(ui, "branches");
        let by_outline = list.and_then(|panel| panel.show(ui, |ui| self.outline.show(ui, open)).inner);
        let details = self.panels.details(ui, "node");
        let by_details = details.and_then(|panel| panel.show(ui, |ui| details_page(ui, view, open)).inner);

        let bar = egui::Panel::top("typed use").frame(theme::bar(ui)).show(ui, |ui| {
            ui.horizontal(|ui| self.show_toolbar(ui, view, open));
            self.show_typed_use(ui, open)
        });
        let by_typing = bar.inner;

        let by_graph = match theme::canvas(ui).show(ui, |ui| self.graph.show(ui, None)).inner {
            Some(GraphEvent::Clicked(node) | GraphEvent::Toggled(node)) => branch_of(node),
            _ => None,
        };
        let by_key = if self.panels.shows(Side::List) {
            self.outline.read_keys(ui, open)
        } else {
            self.graph.walk(ui).and_then(branch_of)
        };
        let chosen = by_outline.or(by_typing).or(by_graph).or(by_key);
        by_details.or(chosen.map(|node| Destination::Node(Tab::Tree, node)))
    }

    /// In the outline while it is shown, or else in the graph.
    pub fn neighbour(&self, node: NodeId, step: Step) -> Option<NodeId> {
        if self.panels.shows(Side::List) {
            self.outline.neighbour(node, step)
        } else {
            branch_of(self.graph.step(step)?)
        }
    }

    fn show_toolbar(&mut self, ui: &mut Ui, view: &View, open: OpenNode) {
        self.panels.button(ui, Side::List);
        let classification = self.classify_typed_use(open);
        let left = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.x = 8.0;
            if let Some(Classification { class, .. }) = classification {
                ui.label(weak("This use gives"));
                ui.label(bold(class.as_str())).named(format!("It gives {class}"));
            } else {
                ui.label(weak("Type a use to light its path"));
            }
        };
        two_sides(ui, left, |ui| {
            self.panels.button(ui, Side::Details);
            self.graph.buttons(ui, view);
        });
    }

    /// A box for each attribute that the tree tests. After a change, it returns the node that the use ends at.
    fn show_typed_use(&mut self, ui: &mut Ui, open: OpenNode) -> Option<NodeId> {
        let tested: FxHashSet<_> =
            open.tree.nodes.iter().filter_map(Node::condition).filter_map(Condition::attribute).collect();

        let mut is_changed = false;
        ui.horizontal_wrapped(|ui| {
            for Attribute { name, .. } in &open.learned.lexicon.corpus().attributes {
                if tested.contains(name) || self.typed_use.contains_key(name) {
                    is_changed |= self.value_box(ui, name).changed();
                }
            }
        });
        if !is_changed {
            return None;
        }

        let end = self.classify_typed_use(open).and_then(|classification| classification.ends.first().copied());
        Some(end.unwrap_or(ROOT))
    }

    fn value_box(&mut self, ui: &mut Ui, attribute: &Text) -> egui::Response {
        let mut text = self.typed_use.get(attribute).map(Text::to_string).unwrap_or_default();
        let id = ui.make_persistent_id(attribute);
        let field = text_box(ui, id, &mut text, |edit| edit.hint_text(attribute.to_string()).desired_width(84.0));
        let response =
            field.response.response.named(format!("Typed {attribute}")).on_hover_text(Attribute::gloss(attribute));

        if text.is_empty() {
            self.typed_use.remove(attribute);
        } else {
            self.typed_use.insert(attribute.clone(), text.into());
        }
        response
    }
}

fn branch_of(key: NodeKey) -> Option<NodeId> {
    if let NodeKey::Branch(node) = key { Some(node) } else { None }
}

fn details_page(ui: &mut Ui, view: &View, open: OpenNode) -> Option<Destination> {
    let mut destination = None;
    page(ui, ("node", open.node), 860.0, |ui| destination = node::show_in_tree(ui, view, open));
    destination
}
