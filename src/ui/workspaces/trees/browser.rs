//! A tree as an outline and a graph, with a use that can be typed in to light its path.

use super::{Learned, Open, Request, Tab, node};
use crate::document::Shared;
use crate::graph::NodeKey;
use crate::lexicon::{ABSENT, Attribute, Condition, NodePath, Step, TreeName};
use crate::text::Text;
use crate::trees::{CaseFrameTree, Node, NodeId};
use crate::ui::view::View;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;
use rustc_hash::{FxHashMap, FxHashSet};

/// A tree with no more nodes than this starts with all of them open.
const SMALL_TREE: usize = 40;

#[derive(Default)]
pub struct Browser {
    /// The nodes that the user has opened or closed.
    opened: FxHashMap<NodePath, bool>,
    /// The nodes whose smaller branches are drawn too.
    whole: FxHashSet<NodePath>,
    /// By attribute.
    typed: FxHashMap<Text, Text>,
    graph: GraphView,
    /// The outline's rows, each with its depth.
    rows: Vec<(NodeId, usize)>,
    /// What the graph and the rows were built from. `None` after a change here.
    drawn: Option<(Shared<Learned>, TreeName, NodeId)>,
    reveals: bool,
    pub shows_details: bool,
}

impl Browser {
    pub fn reveal(&mut self, tree: &CaseFrameTree, node: NodeId) {
        self.opened.extend(tree.lineage(node).skip(1).map(|above| (tree.path(above.id), true)));
        self.reveals = true;
        self.drawn = None;
        self.graph.reveal_current();
    }

    pub fn neighbour(&self, open: Open, step: Step) -> Option<NodeId> {
        Some(self.rows[step.neighbour(self.rows.iter().position(|row| row.0 == open.node)?, self.rows.len())?].0)
    }

    fn is_open(&self, tree: &CaseFrameTree, node: NodeId) -> bool {
        let at_first = node == NodeId::default() || tree.nodes.len() <= SMALL_TREE;
        !tree[node].children.is_empty() && self.opened.get(&tree.path(node)).copied().unwrap_or(at_first)
    }

    fn toggle(&mut self, tree: &CaseFrameTree, node: NodeId) -> Option<NodeId> {
        self.opened.insert(tree.path(node), !self.is_open(tree, node));
        Some(node)
    }

    /// The class of the typed use and the nodes where it ends, unless nothing is typed.
    fn classified<'a>(&self, Open { learned, tree, .. }: Open<'a>) -> Option<(&'a Text, Vec<(NodeId, f64)>)> {
        let attributes = learned.lexicon.corpus().attributes.iter();
        let values: Vec<_> =
            attributes.map(|attribute| self.typed.get(&attribute.name).cloned().unwrap_or(ABSENT.into())).collect();
        (!self.typed.is_empty()).then(|| tree.classify(&values, learned.lexicon.thesaurus()))
    }

    fn rebuild(&mut self, open: Open) {
        let (tree, source) = (open.tree, (open.learned.clone(), open.tree.table.name.clone(), open.node));
        if self.drawn.as_ref() == Some(&source) {
            return;
        }
        if self.drawn.as_ref().is_some_and(|drawn| drawn.1 != source.1 || drawn.2 == NodeId::default()) {
            self.graph.request_framing(Framing::Readable);
        }
        let ends = self.classified(open).into_iter().flat_map(|found| found.1).map(|end| end.0);
        let lit: Vec<_> = ends.chain([open.node]).flat_map(|end| tree.lineage(end)).map(|node| node.id).collect();
        let is_whole = |node| self.whole.contains(&tree.path(node));
        let graph = tree.graph(open.learned.lexicon.thesaurus(), &lit, |node| self.is_open(tree, node), is_whole);
        self.graph.set(graph, Some(&NodeKey::Branch(open.node)));
        let is_in_sight = |node: &&Node| tree.lineage(node.id).skip(1).all(|above| self.is_open(tree, above.id));
        self.rows =
            tree.nodes.iter().filter(is_in_sight).map(|node| (node.id, tree.lineage(node.id).count() - 1)).collect();
        self.drawn = Some(source);
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, open: Open) -> Option<Request> {
        self.rebuild(open);
        let (tree, mut request) = (open.tree, None);
        let in_outline = theme::side_list(ui, "branches", 290.0).show(ui, |ui| self.outline(ui, open)).inner;
        let mut details =
            |ui: &mut Ui| page(ui, ("node", open.node), 860.0, |ui| request = node::show(ui, view, open, Tab::Tree));
        let is_roomy = has_room_for_details(ui);
        is_roomy.then(|| theme::side_details(ui, "node").show(ui, &mut details));
        let by_typing =
            egui::Panel::top("typed use").frame(theme::bar(ui)).show(ui, |ui| self.bar(ui, view, open, is_roomy)).inner;
        let event = theme::canvas(ui).show(ui, |ui| {
            if self.shows_details && !is_roomy {
                details(ui);
                return None;
            }
            self.graph.show(ui, Some(NodeKey::Branch(open.node)))
        });
        let in_graph = match event.inner {
            Some(GraphEvent::Clicked(NodeKey::Branch(node))) => Some(node),
            Some(GraphEvent::Toggled(NodeKey::Branch(node))) => self.toggle(tree, node),
            Some(GraphEvent::Clicked(NodeKey::OtherBranches(node))) => {
                self.whole.insert(tree.path(node)).then_some(node)
            }
            _ => None,
        };
        let child = tree[open.node].children.first().copied();
        let by_key = outline_move(ui, child.is_some(), self.is_open(tree, open.node)).and_then(|turn| match turn {
            OutlineMove::Toggle => self.toggle(tree, open.node),
            OutlineMove::ToParent => tree.lineage(open.node).nth(1).map(|parent| parent.id),
            OutlineMove::ToFirstChild => child,
        });
        request.or(in_outline.or(by_typing).or(in_graph).or(by_key).map(|node| Request::Show(Tab::Tree, node)))
    }

    fn outline(&mut self, ui: &mut Ui, Open { learned, tree, node: current }: Open) -> Option<NodeId> {
        let reveal = std::mem::take(&mut self.reveals).then(|| self.rows.partition_point(|row| row.0 < current));
        let (mut chosen, mut toggled) = (None, None);
        virtual_list(ui, "branches", self.rows.len(), SHORT_ROW, reveal, |ui, place| {
            let (node, depth) = (&tree[self.rows[place].0], self.rows[place].1);
            let title =
                node.condition().map_or(tree.table.name.to_string(), |own| own.text(learned.lexicon.thesaurus()));
            let left = |ui: &mut Ui| {
                ui.spacing_mut().item_spacing.x = 4.0;
                ui.add_space(10.0 * depth as f32);
                if node.children.is_empty() {
                    ui.add_space(16.0);
                } else {
                    let caret = if self.is_open(tree, node.id) { icon::CARET_DOWN } else { icon::CARET_RIGHT };
                    let caret = ui.add(egui::Label::new(weak(caret).small()).sense(egui::Sense::CLICK));
                    toggled = toggled.or(caret.clicked().then_some(node.id));
                }
                ui.label(&title);
                node.children.is_empty().then(|| ui.label(RichText::new(node.class.as_str()).color(colors(ui).accent)));
            };
            let tally = |ui: &mut Ui| _ = node.children.is_empty().then(|| ui.label(weak(node.tally()).small()));
            let row = list_row(ui, SHORT_ROW, node.id == current, &format!("Branch {title}"), |ui| {
                two_sides(ui, left, tally)
            });
            chosen = chosen.or(row.clicked().then_some(node.id));
        });
        toggled.and_then(|node| self.toggle(tree, node)).or(chosen)
    }

    /// Returns the node that a newly typed use ends at.
    fn bar(&mut self, ui: &mut Ui, view: &View, open: Open, is_roomy: bool) -> Option<NodeId> {
        let answer = self.classified(open).map(|found| found.0);
        let left = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.x = 8.0;
            (!is_roomy).then(|| graph_or_details(ui, &mut self.shows_details));
            ui.label(weak(if answer.is_some() { "This use gives" } else { "Type a use to light its path" }));
            answer.map(|class| ui.label(bold(class.as_str())).named(format!("It gives {class}")));
        };
        two_sides(ui, left, |ui| self.graph.buttons(ui, view));
        let tested: FxHashSet<_> =
            open.tree.nodes.iter().filter_map(Node::condition).filter_map(Condition::attribute).collect();
        let mut is_changed = false;
        ui.horizontal_wrapped(|ui| {
            for name in open.learned.lexicon.corpus().attributes.iter().map(|attribute| &attribute.name) {
                if tested.contains(name) || self.typed.contains_key(name) {
                    let mut text = self.typed.get(name).map(Text::to_string).unwrap_or_default();
                    let field = egui::TextEdit::singleline(&mut text)
                        .id_salt(name)
                        .hint_text(name.as_str())
                        .desired_width(84.0);
                    is_changed |=
                        ui.add(field).named(format!("Typed {name}")).on_hover_text(Attribute::gloss(name)).changed();
                    self.typed.insert(name.clone(), text.into());
                }
            }
        });
        self.typed.retain(|_, text| !text.is_empty());
        is_changed.then(|| self.classified(open).and_then(|found| Some(found.1.first()?.0)).unwrap_or_default())
    }
}
