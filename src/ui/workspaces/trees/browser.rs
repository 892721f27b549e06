//! A tree as an outline and a graph, with a use that can be typed in to light its path.

use super::{Destination, Learned, OpenNode, ROOT, Tab, node};
use crate::document::Shared;
use crate::graph::NodeKey;
use crate::lexicon::{ABSENT, Attribute, Condition, NodePath, Step, TreeName};
use crate::text::Text;
use crate::trees::{CaseFrameTree, Node, NodeId};
use crate::ui::view::View;
use crate::ui::widgets::graph::{GraphEvent, GraphView, graph_or_details, has_room_for_details};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{
    Named, OutlineMove, SHORT_ROW, bold, list_row, outline_move, page, two_sides, virtual_list, weak,
};
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;
use rustc_hash::{FxHashMap, FxHashSet};

/// A tree with no more nodes than this starts with all of them expanded.
const SMALL_TREE: usize = 40;
const INDENT: f32 = 10.0;
const CARET_WIDTH: f32 = 16.0;

#[derive(Default)]
pub struct Browser {
    /// The nodes that the user has expanded (true) or collapsed (false).
    expanded: FxHashMap<NodePath, bool>,
    /// The nodes whose smaller branches are drawn too.
    with_all_branches: FxHashSet<NodePath>,
    /// The value of each attribute that the user has typed.
    typed_use: FxHashMap<Text, Text>,
    graph: GraphView,
    outline: Vec<Line>,
    /// `None` after a change here, so that the graph and the outline are rebuilt.
    built_from: Option<Inputs>,
    should_reveal: bool,
    /// In a narrow window, the open node takes the graph's place.
    pub shows_details: bool,
}

/// A line of the outline.
#[derive(Clone, Copy)]
struct Line {
    node: NodeId,
    depth: usize,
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
        for ancestor in tree.ancestors(node).skip(1) {
            self.expanded.insert(tree.path(ancestor.id), true);
        }

        self.built_from = None;
        self.should_reveal = true;
    }

    /// The node on the next line of the outline.
    pub fn neighbour(&self, node: NodeId, step: Step) -> Option<NodeId> {
        let position = self.outline.iter().position(|line| line.node == node)?;
        let next = step.neighbour(position, self.outline.len())?;
        Some(self.outline[next].node)
    }

    fn is_expanded(&self, tree: &CaseFrameTree, node: NodeId) -> bool {
        let at_first = node == ROOT || tree.nodes.len() <= SMALL_TREE;
        !tree[node].children.is_empty() && self.expanded.get(&tree.path(node)).copied().unwrap_or(at_first)
    }

    /// The caller must go to the node as well, which is what rebuilds the graph and the outline.
    fn toggle(&mut self, tree: &CaseFrameTree, node: NodeId) {
        self.expanded.insert(tree.path(node), !self.is_expanded(tree, node));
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

        self.rebuild_graph(open);
        self.rebuild_outline(open.tree);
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

        let is_expanded = |node| self.is_expanded(tree, node);
        let has_all_branches = |node| self.with_all_branches.contains(&tree.path(node));
        let graph = tree.graph(open.learned.lexicon.thesaurus(), &lit, is_expanded, has_all_branches);
        self.graph.set(graph, Some(&NodeKey::Branch(open.node)));
    }

    fn rebuild_outline(&mut self, tree: &CaseFrameTree) {
        self.outline.clear();
        for node in &tree.nodes {
            let ancestors = || tree.ancestors(node.id).skip(1);
            if ancestors().all(|ancestor| self.is_expanded(tree, ancestor.id)) {
                self.outline.push(Line { node: node.id, depth: ancestors().count() });
            }
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, open: OpenNode) -> Option<Destination> {
        self.update(open);
        let by_outline = theme::side_list(ui, "branches", 290.0).show(ui, |ui| self.show_outline(ui, open)).inner;

        let mut by_details = None;
        let has_room = has_room_for_details(ui);
        if has_room {
            by_details = theme::side_details(ui, "node").show(ui, |ui| details_page(ui, view, open)).inner;
        }

        let bar = egui::Panel::top("typed use").frame(theme::bar(ui)).show(ui, |ui| {
            self.show_toolbar(ui, view, open, has_room);
            self.show_typed_use(ui, open)
        });
        let by_typing = bar.inner;

        let mut by_graph = None;
        if self.shows_details && !has_room {
            by_details = theme::canvas(ui).show(ui, |ui| details_page(ui, view, open)).inner;
        } else {
            by_graph = theme::canvas(ui).show(ui, |ui| self.show_graph(ui, open)).inner;
        }

        let by_key = self.read_keys(ui, open);
        let chosen = by_outline.or(by_typing).or(by_graph).or(by_key);
        by_details.or(chosen.map(|node| Destination::Node(Tab::Tree, node)))
    }

    /// Returns the node to go to.
    fn show_graph(&mut self, ui: &mut Ui, open: OpenNode) -> Option<NodeId> {
        match self.graph.show(ui, Some(NodeKey::Branch(open.node)))? {
            GraphEvent::Clicked(NodeKey::Branch(node)) => Some(node),
            GraphEvent::Toggled(NodeKey::Branch(node)) => {
                self.toggle(open.tree, node);
                Some(node)
            }
            GraphEvent::Clicked(NodeKey::OtherBranches(node)) => {
                let is_new = self.with_all_branches.insert(open.tree.path(node));
                is_new.then_some(node)
            }
            _ => None,
        }
    }

    /// Returns the node to go to.
    fn read_keys(&mut self, ui: &Ui, OpenNode { tree, node, .. }: OpenNode) -> Option<NodeId> {
        let first_child = tree[node].children.first().copied();

        match outline_move(ui, first_child.is_some(), self.is_expanded(tree, node))? {
            OutlineMove::Toggle => {
                self.toggle(tree, node);
                Some(node)
            }
            OutlineMove::ToParent => tree.ancestors(node).nth(1).map(|parent| parent.id),
            OutlineMove::ToFirstChild => first_child,
        }
    }

    /// Returns the node to go to.
    fn show_outline(&mut self, ui: &mut Ui, open: OpenNode) -> Option<NodeId> {
        let should_reveal = std::mem::take(&mut self.should_reveal);
        let reveal = should_reveal.then(|| self.outline.partition_point(|line| line.node < open.node));

        let mut clicked = None;
        let mut toggled = None;
        virtual_list(ui, "branches", self.outline.len(), SHORT_ROW, reveal, |ui, position| {
            let line = self.outline[position];
            if self.outline_row(ui, open, line, || toggled = Some(line.node)).clicked() {
                clicked = Some(line.node);
            }
        });

        if let Some(node) = toggled {
            self.toggle(open.tree, node);
        }
        toggled.or(clicked)
    }

    fn outline_row(&self, ui: &mut Ui, open: OpenNode, line: Line, on_toggle: impl FnOnce()) -> egui::Response {
        let node = &open.tree[line.node];
        let is_leaf = node.children.is_empty();
        let title = match node.condition() {
            Some(condition) => condition.text(open.learned.lexicon.thesaurus()),
            None => open.tree.table.name.to_string(),
        };

        let left = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            ui.add_space(INDENT * line.depth as f32);

            if is_leaf {
                ui.add_space(CARET_WIDTH);
                ui.label(&title);
                ui.label(RichText::new(node.class.as_str()).color(colors(ui).accent));
            } else {
                let caret = if self.is_expanded(open.tree, node.id) { icon::CARET_DOWN } else { icon::CARET_RIGHT };
                if ui.add(egui::Label::new(weak(caret).small()).sense(egui::Sense::CLICK)).clicked() {
                    on_toggle();
                }
                ui.label(&title);
            }
        };
        let right = |ui: &mut Ui| {
            if is_leaf {
                ui.label(weak(node.tally()).small());
            }
        };
        list_row(ui, SHORT_ROW, node.id == open.node, &format!("Branch {title}"), |ui| two_sides(ui, left, right))
    }

    fn show_toolbar(&mut self, ui: &mut Ui, view: &View, open: OpenNode, has_room_for_details: bool) {
        let classification = self.classify_typed_use(open);
        let left = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.x = 8.0;
            if !has_room_for_details {
                graph_or_details(ui, &mut self.shows_details);
            }

            if let Some(Classification { class, .. }) = classification {
                ui.label(weak("This use gives"));
                ui.label(bold(class.as_str())).named(format!("It gives {class}"));
            } else {
                ui.label(weak("Type a use to light its path"));
            }
        };
        two_sides(ui, left, |ui| self.graph.buttons(ui, view));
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
        let edit =
            egui::TextEdit::singleline(&mut text).id_salt(attribute).hint_text(attribute.as_str()).desired_width(84.0);
        let response = ui.add(edit).named(format!("Typed {attribute}")).on_hover_text(Attribute::gloss(attribute));

        if text.is_empty() {
            self.typed_use.remove(attribute);
        } else {
            self.typed_use.insert(attribute.clone(), text.into());
        }
        response
    }
}

fn details_page(ui: &mut Ui, view: &View, open: OpenNode) -> Option<Destination> {
    let mut destination = None;
    page(ui, ("node", open.node), 860.0, |ui| destination = node::show_in_tree(ui, view, open));
    destination
}
