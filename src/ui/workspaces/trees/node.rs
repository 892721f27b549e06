//! One node: its path, what the user can do to it, its rival attributes and its sentences.

use super::{Destination, OpenNode, ROOT, Tab, edit_corpus};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Attribute, Condition, NodeEdit, NodePath};
use crate::text::{Text, counted, join};
use crate::trees::{CaseFrameTree, Node, NodeId};
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::theme::{NOTE_SIZE, colors};
use crate::ui::widgets::{
    Named, SHORT_ROW, bold, choice, class_link, command_button, focus_later, labelled, list_row, note, section,
    short_list, two_sides, weak,
};
use egui::{RichText, Ui};

const RELABEL_FIELD: &str = "Relabel as";
const SENTENCES_SHOWN: usize = 12;
const COMPANIONS_SHOWN: usize = 4;
const BRANCHES_IN_TOOLTIP: usize = 30;

pub fn prune(view: &View, OpenNode { tree, node, .. }: OpenNode) {
    if tree[node].children.is_empty() {
        view.act(Action::Tell("This is a leaf already. ← goes to the node above it.".into()));
    } else {
        set_node_edit(view, tree.path(node), Some(NodeEdit::Prune));
    }
}

pub fn relabel(view: &View, OpenNode { tree, node, .. }: OpenNode, context: &egui::Context) {
    if tree[node].children.is_empty() {
        focus_later(context, RELABEL_FIELD);
    } else {
        view.act(Action::Tell("Only a leaf can be relabelled. Prune this node first.".into()));
    }
}

/// `None` takes back what was decided for the node.
fn set_node_edit(view: &View, path: NodePath, node_edit: Option<NodeEdit>) {
    edit_corpus(view, "Change a tree", view.lexicon.corpus().clone().with_node_edit(path, node_edit), None);
}

/// The details of the open node in the Tree tab.
pub fn show_in_tree(ui: &mut Ui, view: &View, open: OpenNode) -> Option<Destination> {
    let by_heading = heading(ui, view, open, "Review it", Tab::Frames);
    let companion = leaves_in_same_box(ui, view, open);
    prune_or_relabel(ui, view, open);
    let edited_node = node_edits(ui, view, open);
    rivals(ui, view, open);
    let by_sentences = sentences(ui, open);

    let in_tree = companion.or(edited_node).map(|node| Destination::Node(Tab::Tree, node));
    by_heading.or(in_tree).or(by_sentences)
}

/// The path to the node. A leaf also has a link, `link_text`, to itself in `other_tab`.
pub fn heading(ui: &mut Ui, view: &View, open: OpenNode, link_text: &str, other_tab: Tab) -> Option<Destination> {
    let thesaurus = view.lexicon.thesaurus();
    let node = &open.tree[open.node];
    let path = open.tree.path(open.node);
    let is_leaf = node.children.is_empty();

    let title = if is_leaf { format!("{} → {}", path.text(thesaurus), node.class) } else { path.text(thesaurus) };
    ui.label(bold(title).size(19.0));
    if !path.conditions.is_empty() {
        ui.label(note(format!("When {}.", path.in_words(thesaurus))));
    }

    let mut destination = None;
    ui.horizontal_wrapped(|ui| {
        for condition in path.essential_conditions(thesaurus) {
            if let Condition::Under(_, class) = condition {
                class_link(ui, view, class);
            }
        }

        if !is_leaf {
            let right = node.weight - node.errors;
            ui.label(weak(format!("Commonest: {}, in {right:.0} of {:.0}", node.class, node.weight)));
        } else if ui.link(link_text).clicked() {
            destination = Some(Destination::Node(other_tab, node.id));
        }
    });

    earlier_branches(ui, open.tree, node, thesaurus);
    destination
}

/// Says that other branches are tried first, where that can matter.
fn earlier_branches(ui: &mut Ui, tree: &CaseFrameTree, node: &Node, thesaurus: &Hierarchy) {
    let Some((parent, own)) = &node.branch else { return };
    let siblings = tree[*parent].children.iter().take_while(|&&sibling| sibling != node.id);
    let earlier: Vec<_> = siblings.filter_map(|&sibling| tree[sibling].condition()).collect();
    if earlier.iter().all(|other| are_exclusive(own, other)) {
        return;
    }

    let text = format!("It is tried after {} above it.", counted(earlier.len(), "branch"));
    let tooltip = join(earlier.iter().take(BRANCHES_IN_TOOLTIP).map(|other| other.text(thesaurus)), "\n");
    ui.label(weak(text).small()).on_hover_text(tooltip);
}

/// Two sibling branches that each name a value of the same attribute.
fn are_exclusive(a: &Condition, b: &Condition) -> bool {
    match (a, b) {
        (Condition::Is(first, _), Condition::Is(second, _)) => first == second,
        _ => false,
    }
}

/// The other leaves that the graph draws in this node's box. Returns one that was clicked.
fn leaves_in_same_box(ui: &mut Ui, view: &View, open: OpenNode) -> Option<NodeId> {
    let leaves_in_same_box = open.tree.leaves_in_same_box(open.node);
    if leaves_in_same_box.is_empty() {
        return None;
    }

    let mut clicked = None;
    section(ui, &format!("{} in its box", counted(leaves_in_same_box.len(), "other word")));
    short_list(ui, "Other words in its box", leaves_in_same_box.len(), COMPANIONS_SHOWN, |ui, position| {
        let companion = leaves_in_same_box[position];
        let Some(condition) = companion.condition() else { return };

        let text = condition.text(view.lexicon.thesaurus());
        let left = |ui: &mut Ui| {
            ui.label(&text);
        };
        let right = |ui: &mut Ui| {
            ui.label(weak(companion.tally()).small());
        };
        if list_row(ui, SHORT_ROW, false, &format!("Companion {text}"), |ui| two_sides(ui, left, right)).clicked() {
            clicked = Some(companion.id);
        }
    });
    clicked
}

fn prune_or_relabel(ui: &mut Ui, view: &View, OpenNode { tree, node, .. }: OpenNode) {
    if !tree[node].children.is_empty() {
        command_button(ui, view, Command::Prune, Command::Prune.label());
        return;
    }

    let classes = tree.table.classes.iter().cloned();
    let field = |ui: &mut Ui| choice(ui, RELABEL_FIELD, 160.0, &tree[node].class, classes, Text::to_string);
    if let Some(class) = labelled(ui, RELABEL_FIELD, field) {
        set_node_edit(view, tree.path(node), Some(NodeEdit::Relabel(class)));
    }
}

/// What the user has decided for this node. Returns a node whose link was clicked.
fn node_edits(ui: &mut Ui, view: &View, open: OpenNode) -> Option<NodeId> {
    let open_path = open.tree.path(open.node);
    // The root lists them all, with those that no longer lie on the tree.
    let is_listed = |path: &NodePath| if open.node == ROOT { path.tree == open_path.tree } else { *path == open_path };
    let listed: Vec<_> = view.lexicon.corpus().node_edits.iter().filter(|(path, _)| is_listed(path)).collect();
    if listed.is_empty() {
        return None;
    }

    let mut clicked = None;
    section(ui, "Your decisions");
    for (position, (path, node_edit)) in listed.into_iter().enumerate() {
        let reached = open.tree.follow(&path.conditions);
        let is_in_force = open.tree.path(reached) == *path && open.tree[reached].node_edit.is_some();
        let text = format!("{}: {}", path.text(view.lexicon.thesaurus()), describe(node_edit));

        let left = |ui: &mut Ui| {
            if !is_in_force {
                ui.label(weak(format!("Not in force: {text}")));
            } else if ui.link(&text).clicked() {
                clicked = Some(reached);
            }
        };
        let right = |ui: &mut Ui| {
            if ui.button("Take back").named(format!("Take back decision {}", position + 1)).clicked() {
                set_node_edit(view, path.clone(), None);
            }
        };
        two_sides(ui, left, right);
    }
    clicked
}

fn describe(node_edit: &NodeEdit) -> String {
    match node_edit {
        NodeEdit::Prune => "pruned".into(),
        NodeEdit::Relabel(class) => format!("relabelled {class}"),
        NodeEdit::Split(attribute) => format!("split on {attribute}"),
    }
}

/// The attributes that the node could split on. The one that it does split on is bold.
fn rivals(ui: &mut Ui, view: &View, OpenNode { tree, node, .. }: OpenNode) {
    let rivals = tree.rivals(node);
    if rivals.is_empty() {
        return;
    }

    let measure = if tree.table.learning.generalises { "Weighted gain ratio" } else { "Gain ratio" };
    section(ui, &format!("{measure} of each attribute"));

    let chosen = tree[node].children.first().and_then(|&first| tree[first].condition()?.attribute());
    for (attribute, gain_ratio) in rivals {
        let left = |ui: &mut Ui| {
            let is_chosen = chosen == Some(&attribute);
            let name = if is_chosen { bold(attribute.as_str()) } else { RichText::new(attribute.as_str()) };
            ui.label(name).on_hover_text(Attribute::gloss(&attribute));
        };
        let right = |ui: &mut Ui| {
            if ui.link("Split here").named(format!("Split on {attribute}")).clicked() {
                set_node_edit(view, tree.path(node), Some(NodeEdit::Split(attribute.clone())));
            }
            ui.label(format!("{gain_ratio:.3}"));
            let bar = egui::ProgressBar::new(gain_ratio as f32).desired_width(90.0).desired_height(6.0);
            ui.add(bar.fill(colors(ui).accent));
        };

        ui.scope(|ui| {
            ui.spacing_mut().interact_size.y = 16.0;
            two_sides(ui, left, right);
        });
    }
}

/// The rows of the corpus that reach the node. A click on one leads to it.
pub fn sentences(ui: &mut Ui, OpenNode { learned, tree, node }: OpenNode) -> Option<Destination> {
    let rows = tree.cases(node);
    let misclassified = rows.iter().filter(|(_, is_wrong)| *is_wrong).count();
    section(ui, &format!("{}, {misclassified} misclassified", counted(rows.len(), "sentence")));

    let mut destination = None;
    short_list(ui, "sentences", rows.len(), SENTENCES_SHOWN, |ui, position| {
        let (position_in_corpus, is_wrong) = rows[position];
        let row = &learned.lexicon.corpus().cases[position_in_corpus];
        let text = row.text();

        let left = |ui: &mut Ui| {
            ui.label(RichText::new(&text).size(13.5));
        };
        let right = |ui: &mut Ui| {
            let color = if is_wrong { colors(ui).bad } else { colors(ui).weak };
            ui.label(RichText::new(row.class.as_str()).size(NOTE_SIZE).color(color));
        };
        if list_row(ui, SHORT_ROW, false, &format!("Sentence {text}"), |ui| two_sides(ui, left, right)).clicked() {
            destination = Some(Destination::Row(position_in_corpus));
        }
    });
    destination
}
