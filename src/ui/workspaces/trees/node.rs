//! One node: its path, what the editor can do to it, its rival attributes and its sentences.

use super::{Open, Request, Tab, edit_corpus};
use crate::lexicon::{Attribute, Condition, NodeEdit, NodePath};
use crate::text::{Text, counted, join};
use crate::trees::NodeId;
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::*;
use egui::{RichText, Ui};

const RELABEL: &str = "Relabel as";
const SENTENCES_SHOWN: usize = 12;

fn describe(node_edit: &NodeEdit) -> String {
    match node_edit {
        NodeEdit::Prune => "pruned".into(),
        NodeEdit::Relabel(class) => format!("relabelled {class}"),
        NodeEdit::Split(attribute) => format!("split on {attribute}"),
    }
}

fn decide(view: &View, path: NodePath, node_edit: Option<NodeEdit>) {
    edit_corpus(view, "Change a tree", view.lexicon.corpus().clone().with_node_edit(path, node_edit), None);
}

pub fn show(ui: &mut Ui, view: &View, open: Open, tab: Tab) -> Option<Request> {
    let (tree, node, path, thesaurus) =
        (open.tree, &open.tree[open.node], open.tree.path(open.node), view.lexicon.thesaurus());
    let (is_leaf, mut request) = (node.children.is_empty(), None);
    ui.label(
        bold(if is_leaf { format!("{} → {}", path.text(thesaurus), node.class) } else { path.text(thesaurus) })
            .size(19.0),
    );
    if !path.conditions.is_empty() {
        ui.label(weak(format!("When {}.", path.in_words(thesaurus))).size(13.0));
    }
    ui.horizontal_wrapped(|ui| {
        for condition in path.essentials(thesaurus) {
            if let Condition::Under(_, class) = condition {
                class_link(ui, view, class);
            }
        }
        (!is_leaf).then(|| {
            ui.label(weak(format!(
                "Commonest: {}, in {:.0} of {:.0}",
                node.class,
                node.weight - node.errors,
                node.weight
            )))
        });
        let (other, name) = if tab == Tab::Tree { (Tab::Frames, "Review it") } else { (Tab::Tree, "Show its leaf") };
        request = (is_leaf && ui.link(name).clicked()).then_some(Request::Show(other, node.id));
    });
    let siblings =
        node.branch.iter().flat_map(|branch| &tree[branch.0].children).take_while(|&&sibling| sibling != node.id);
    let before: Vec<_> = siblings.filter_map(|&sibling| tree[sibling].condition()).collect();
    let is_exclusive = |other: &&Condition| matches!((other, node.condition()), (Condition::Is(a, _), Some(Condition::Is(b, _))) if a == b);
    if !before.iter().all(is_exclusive) {
        let text = format!("It is tried after {} above it.", counted(before.len(), "branch"));
        ui.label(weak(text).small())
            .on_hover_text(join(before.iter().take(30).map(|other| other.text(thesaurus)), "\n"));
    }
    if tab == Tab::Frames {
        super::frames::show_sense(ui, view, open);
    } else {
        request = request.take().or(companions(ui, view, open));
        request = request.take().or(node_edits(ui, view, open, &path));
        rivals(ui, view, open, &path);
    }
    request.or(sentences(ui, open))
}

fn companions(ui: &mut Ui, view: &View, Open { tree, node, .. }: Open) -> Option<Request> {
    let (others, mut request) = (tree.companions(node), None);
    if !others.is_empty() {
        section(ui, &format!("{} in its box", counted(others.len(), "other word")));
    }
    short_list(ui, "Other words in its box", others.len(), 4, |ui, place| {
        let text = others[place].condition().map(|own| own.text(view.lexicon.thesaurus())).unwrap_or_default();
        let contents = |ui: &mut Ui| {
            two_sides(ui, |ui| _ = ui.label(&text), |ui| _ = ui.label(weak(others[place].tally()).small()))
        };
        if list_row(ui, SHORT_ROW, false, &format!("Companion {text}"), contents).clicked() {
            request = Some(Request::Show(Tab::Tree, others[place].id));
        }
    });
    request
}

pub fn prune(view: &View, Open { tree, node, .. }: Open) {
    if tree[node].children.is_empty() {
        view.act(Action::Tell("This is a leaf already. ← goes to the node above it.".into()));
    } else {
        decide(view, tree.path(node), Some(NodeEdit::Prune));
    }
}

pub fn relabel(view: &View, Open { tree, node, .. }: Open, context: &egui::Context) {
    if tree[node].children.is_empty() {
        focus_later(context, RELABEL);
    } else {
        view.act(Action::Tell("Only a leaf can be relabelled. Prune this node first.".into()));
    }
}

fn node_edits(ui: &mut Ui, view: &View, Open { tree, node: id, .. }: Open, path: &NodePath) -> Option<Request> {
    let (node, mut request) = (&tree[id], None);
    if !node.children.is_empty() {
        command_button(ui, view, Command::Prune, Command::Prune.label());
    }
    if node.children.is_empty() {
        let (classes, name) = (tree.table.classes.iter().cloned(), |class: &Text| class.to_string());
        let class = labelled(ui, RELABEL, |ui| choice(ui, RELABEL, 160.0, &node.class, classes, name));
        class.into_iter().for_each(|class| decide(view, path.clone(), Some(NodeEdit::Relabel(class))));
    }
    // The root lists them all, with those that no longer lie on the tree.
    let own = view
        .lexicon
        .corpus()
        .node_edits
        .iter()
        .filter(|entry| entry.0 == *path || (id == NodeId::default() && entry.0.tree == path.tree));
    for ((place, node_edit), number) in own.zip(1..) {
        (number == 1).then(|| section(ui, "Your decisions"));
        let reached = tree.follow(&place.conditions);
        let is_applied = tree.path(reached) == *place && tree[reached].node_edit.is_some();
        let text = format!("{}: {}", place.text(view.lexicon.thesaurus()), describe(node_edit));
        let left = |ui: &mut Ui| match is_applied {
            true => request = request.take().or(ui.link(&text).clicked().then_some(Request::Show(Tab::Tree, reached))),
            false => _ = ui.label(weak(format!("Not in force: {text}"))),
        };
        two_sides(ui, left, |ui| {
            _ = ui
                .button("Take back")
                .named(format!("Take back decision {number}"))
                .clicked()
                .then(|| decide(view, place.clone(), None))
        });
    }
    request
}

fn rivals(ui: &mut Ui, view: &View, Open { tree, node, .. }: Open, path: &NodePath) {
    let chosen = tree[node].children.first().and_then(|&first| tree[first].condition()?.attribute());
    for ((name, ratio), place) in tree.rivals(node).into_iter().zip(0..) {
        (place == 0).then(|| {
            section(
                ui,
                if tree.table.learning.generalises {
                    "Weighted gain ratio of each attribute"
                } else {
                    "Gain ratio of each attribute"
                },
            )
        });
        ui.scope(|ui| {
            ui.spacing_mut().interact_size.y = 16.0;
            let left = |ui: &mut Ui| {
                _ = ui
                    .label(if chosen == Some(&name) { bold(name.as_str()) } else { name.as_str().into() })
                    .on_hover_text(Attribute::gloss(&name))
            };
            two_sides(ui, left, |ui| {
                if ui.link("Split here").named(format!("Split on {name}")).clicked() {
                    decide(view, path.clone(), Some(NodeEdit::Split(name.clone())));
                }
                ui.label(format!("{ratio:.3}"));
                ui.add(
                    egui::ProgressBar::new(ratio as f32)
                        .desired_width(90.0)
                        .desired_height(6.0)
                        .fill(colors(ui).accent),
                );
            });
        });
    }
}

fn sentences(ui: &mut Ui, Open { learned, tree, node }: Open) -> Option<Request> {
    let (cases, mut request) = (tree.cases(node), None);
    section(
        ui,
        &format!("{}, {} misclassified", counted(cases.len(), "sentence"), cases.iter().filter(|case| case.1).count()),
    );
    short_list(ui, "sentences", cases.len(), SENTENCES_SHOWN, |ui, row| {
        let (case, (place, is_wrong)) = (&learned.lexicon.corpus().cases[cases[row].0], cases[row]);
        let class = RichText::new(case.class.as_str()).size(13.0).color(if is_wrong {
            colors(ui).bad
        } else {
            colors(ui).weak
        });
        let contents = |ui: &mut Ui| {
            two_sides(ui, |ui| _ = ui.label(RichText::new(case.text()).size(13.5)), |ui| _ = ui.label(class))
        };
        if list_row(ui, SHORT_ROW, false, &format!("Sentence {}", case.text()), contents).clicked() {
            request = Some(Request::Correct(place));
        }
    });
    request
}
