//! A tree as an outline: its well-supported rules, and under them the folded list of its exceptions.

use super::{OpenNode, ROOT};
use crate::lexicon::{NodePath, Step};
use crate::text::counted;
use crate::trees::{CaseFrameTree, Node, NodeId};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{OutlineMove, SHORT_ROW, bold, list_row, outline_move, two_sides, virtual_list, weak};
use egui::{Response, RichText, Ui};
use egui_phosphor::regular as icon;
use rustc_hash::FxHashMap;

/// A tree with no more nodes than this, its exceptions apart, starts with all of them expanded.
const SMALL_TREE: usize = 40;
const INDENT: f32 = 10.0;
const CARET_WIDTH: f32 = 16.0;

#[derive(Default)]
pub struct Outline {
    /// The nodes that the user has expanded (true) or collapsed (false).
    expanded: FxHashMap<NodePath, bool>,
    is_small: bool,
    /// Those of the tree, and then all the exceptions, whether or not they are folded.
    lines: Vec<Line>,
    first_exception: usize,
    fold: Fold,
    should_reveal: bool,
}

#[derive(Clone, Copy)]
struct Line {
    node: NodeId,
    depth: usize,
}

/// The row that opens and closes a list of exceptions.
#[derive(Default)]
pub struct Fold {
    is_wanted_open: bool,
}

impl Fold {
    /// It is open for as long as one of the exceptions is.
    pub fn is_open(&self, open: OpenNode) -> bool {
        self.is_wanted_open || open.tree[open.node].is_exception()
    }

    /// Returns the node to go to, if the open one has been folded away.
    pub fn show(&mut self, ui: &mut Ui, open: OpenNode, height: f32, count: usize, remark: &str) -> Option<NodeId> {
        let is_open = self.is_open(open);
        let title = counted(count, "exception");
        let row = list_row(ui, height, false, &title, |ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            ui.label(weak(if is_open { icon::CARET_DOWN } else { icon::CARET_RIGHT }).small());
            ui.label(bold(&title));
            ui.label(weak(remark).small());
        });
        if !row.on_hover_text("Rules that rest on a single row. ↓ leads into them").clicked() {
            return None;
        }
        self.is_wanted_open = !is_open;
        open.tree[open.node].is_exception().then_some(ROOT)
    }
}

impl Outline {
    /// Expands all above the node, and brings it into sight.
    pub fn reveal(&mut self, tree: &CaseFrameTree, node: NodeId) {
        for ancestor in tree.ancestors(node).skip(1) {
            self.expanded.insert(tree.path(ancestor.id), true);
        }
        self.should_reveal = true;
    }

    /// The node on the next line.
    pub fn neighbour(&self, node: NodeId, step: Step) -> Option<NodeId> {
        Some(self.lines[step.neighbour(self.position(node)?, self.lines.len())?].node)
    }

    fn position(&self, node: NodeId) -> Option<usize> {
        self.lines.iter().position(|line| line.node == node)
    }

    fn is_expanded(&self, tree: &CaseFrameTree, node: NodeId) -> bool {
        let at_first = node == ROOT || self.is_small;
        !tree[node].is_leaf() && self.expanded.get(&tree.path(node)).copied().unwrap_or(at_first)
    }

    /// The caller must go to the node as well, which is what rebuilds the outline.
    fn toggle(&mut self, tree: &CaseFrameTree, node: NodeId) {
        self.expanded.insert(tree.path(node), !self.is_expanded(tree, node));
    }

    pub fn rebuild(&mut self, tree: &CaseFrameTree) {
        let supported = || tree.nodes.iter().filter(|node| !node.is_exception());
        self.is_small = supported().count() <= SMALL_TREE;

        self.lines.clear();
        for node in supported() {
            let ancestors = || tree.ancestors(node.id).skip(1);
            if ancestors().all(|ancestor| self.is_expanded(tree, ancestor.id)) {
                self.lines.push(Line { node: node.id, depth: ancestors().count() });
            }
        }
        self.first_exception = self.lines.len();
        self.lines.extend(tree.exceptions().map(|leaf| Line { node: leaf.id, depth: 0 }));
    }

    /// Returns the node to go to.
    pub fn read_keys(&mut self, ui: &Ui, OpenNode { tree, node, .. }: OpenNode) -> Option<NodeId> {
        let first_child = tree.supported_children(&tree[node]).next().map(|child| child.id);

        match outline_move(ui, first_child.is_some(), first_child.is_some() && self.is_expanded(tree, node))? {
            OutlineMove::Toggle => {
                self.toggle(tree, node);
                Some(node)
            }
            OutlineMove::ToParent => tree.ancestors(node).nth(1).map(|parent| parent.id),
            OutlineMove::ToFirstChild => first_child,
        }
    }

    /// Returns the node to go to.
    pub fn show(&mut self, ui: &mut Ui, open: OpenNode) -> Option<NodeId> {
        let rows = FoldedRows::new(self.first_exception, self.lines.len(), self.fold.is_open(open));
        let should_reveal = std::mem::take(&mut self.should_reveal);
        let reveal = self.position(open.node).filter(|_| should_reveal).map(|line| rows.row_of(line));

        let mut clicked = None;
        let mut toggled = None;
        virtual_list(ui, "branches", rows.count, SHORT_ROW, reveal, |ui, row| {
            let Some(line) = rows.item_at(row).map(|line| self.lines[line]) else {
                let count = self.lines.len() - self.first_exception;
                clicked = clicked.or(self.fold.show(ui, open, SHORT_ROW, count, "one row each"));
                return;
            };
            if self.row(ui, open, line, || toggled = Some(line.node)).clicked() {
                clicked = Some(line.node);
            }
        });

        if let Some(node) = toggled {
            self.toggle(open.tree, node);
        }
        toggled.or(clicked)
    }

    fn row(&self, ui: &mut Ui, open: OpenNode, line: Line, on_toggle: impl FnOnce()) -> Response {
        let node = &open.tree[line.node];
        let is_end = !open.tree.has_supported_children(node);
        let title = title(open, node);

        let left = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            ui.add_space(INDENT * line.depth as f32);

            if is_end {
                ui.add_space(CARET_WIDTH);
            } else {
                let caret = if self.is_expanded(open.tree, node.id) { icon::CARET_DOWN } else { icon::CARET_RIGHT };
                if ui.add(egui::Label::new(weak(caret).small()).sense(egui::Sense::CLICK)).clicked() {
                    on_toggle();
                }
            }
            ui.label(&title);
        };
        let right = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            if is_end && !node.is_exception() {
                ui.label(weak(node.tally()).small());
            }
            if is_end {
                ui.label(RichText::new(node.class.as_str()).color(colors(ui).accent));
            }
        };
        list_row(ui, SHORT_ROW, node.id == open.node, &format!("Branch {title}"), |ui| two_sides(ui, left, right))
    }
}

/// An exception stands apart from its parent, so it has its whole path.
fn title(open: OpenNode, node: &Node) -> String {
    let thesaurus = open.learned.lexicon.thesaurus();
    match node.condition() {
        Some(_) if node.is_exception() => open.tree.path(node.id).text(thesaurus),
        Some(condition) => condition.text(thesaurus),
        None => open.tree.table.name.to_string(),
    }
}

/// The rows of a list whose last items, if there are any, stand under a [`Fold`].
#[derive(Clone, Copy)]
pub struct FoldedRows {
    /// The row of the fold, and how many items stand above it.
    fold: usize,
    pub count: usize,
}

impl FoldedRows {
    pub fn new(above: usize, items: usize, is_open: bool) -> Self {
        let shown = if is_open { items } else { above };
        Self { fold: above, count: shown + usize::from(items > above) }
    }

    /// `None` for the fold itself.
    pub fn item_at(self, row: usize) -> Option<usize> {
        (row != self.fold).then(|| row - usize::from(row > self.fold))
    }

    pub fn row_of(self, item: usize) -> usize {
        item + usize::from(item >= self.fold)
    }
}
