//! The linear case frames of a tree, to accept or reject.

use super::outline::{Fold, FoldedRows};
use super::{Destination, OpenNode, Tab, edit_corpus, node};
use crate::lexicon::{Frame, Rule, RuleVerdict, Step};
use crate::trees::{CaseFrameTree, Node, NodeId, accept, sense};
use crate::ui::view::{Action, Command, Place, View};
use crate::ui::widgets::theme::{NOTE_SIZE, colors};
use crate::ui::widgets::{
    Chip, TWO_LINES, command_button, frame_row, page, section, slots_line, theme, two_line_row, two_sides,
    virtual_list, weak,
};
use egui::{RichText, Ui};

#[derive(Default)]
pub struct FramesTab {
    pub should_reveal: bool,
    fold: Fold,
}

/// The leaves as they are reviewed: the exceptions come last.
pub fn in_order(tree: &CaseFrameTree) -> Vec<&Node> {
    tree.supported_leaves().chain(tree.exceptions()).collect()
}

pub enum Operation {
    Accept,
    Reject,
    TakeBack,
    EditEntry,
    Step(Step),
}

pub fn operation(command: Command, view: &View, OpenNode { tree, node, .. }: OpenNode) -> Option<Operation> {
    match command {
        Command::Accept => Some(Operation::Accept),
        Command::Reject => Some(Operation::Reject),
        Command::TakeBack => Some(Operation::TakeBack),
        Command::EditEntry if view.lexicon.entry(&tree.rule(node).frame()).is_some() => Some(Operation::EditEntry),
        Command::Skip => Some(Operation::Step(Step::Down)),
        _ => command.step().map(Operation::Step),
    }
}

/// Returns the leaf to go to.
pub fn perform(operation: Operation, view: &View, OpenNode { learned, tree, node }: OpenNode) -> Option<NodeId> {
    let leaves: Vec<_> = in_order(tree).into_iter().map(|leaf| leaf.id).collect();
    let position = leaves.iter().position(|&leaf| leaf == node)?;
    let rule = tree.rule(node);
    let corpus = view.lexicon.corpus();

    let step = match operation {
        Operation::Accept => {
            view.edit(accept(tree, node, learned.lexicon.corpus(), view.lexicon));
            view.act(Action::Tell(format!("{} has the sense {} now. ↑ and E open it.", tree.table.verb, rule.class)));
            Step::Down
        }
        Operation::Reject => {
            let corpus = corpus.clone().with_verdict(rule, Some(RuleVerdict::Rejected));
            edit_corpus(view, "Reject case frame", corpus, None);
            Step::Down
        }
        Operation::TakeBack => {
            edit_corpus(view, "Take back verdict", corpus.clone().with_verdict(rule, None), None);
            return None;
        }
        Operation::EditEntry => {
            view.go(Place::Frame(rule.frame()));
            return None;
        }
        Operation::Step(step) => step,
    };
    Some(leaves[step.neighbour(position, leaves.len())?])
}

impl FramesTab {
    pub fn show(&mut self, ui: &mut Ui, view: &View, open: OpenNode) -> Option<Destination> {
        let clicked = theme::side_list(ui, "case frames", 380.0).show(ui, |ui| self.show_list(ui, view, open)).inner;

        let mut by_page = None;
        theme::canvas(ui).show(ui, |ui| {
            egui::Panel::bottom("verdicts").frame(theme::bar(ui)).show(ui, |ui| verdict_buttons(ui, view, open));
            page(ui, ("case frame", open.node), 900.0, |ui| by_page = show_case_frame(ui, view, open));
        });

        clicked.map(|leaf| Destination::Node(Tab::Frames, leaf)).or(by_page)
    }

    /// Returns a leaf that was clicked.
    fn show_list(&mut self, ui: &mut Ui, view: &View, open: OpenNode) -> Option<NodeId> {
        let leaves = in_order(open.tree);
        let (supported, exceptions) = leaves.split_at(leaves.partition_point(|leaf| !leaf.is_exception()));
        let progress = |leaves: &[&Node]| {
            let reviewed = leaves.iter().filter_map(|leaf| view.lexicon.corpus().verdict(&open.tree.rule(leaf.id)));
            format!("{} of {} reviewed", reviewed.count(), leaves.len())
        };
        ui.label(weak(progress(supported)).small());

        let rows = FoldedRows::new(supported.len(), leaves.len(), self.fold.is_open(open));
        let should_reveal = std::mem::take(&mut self.should_reveal);
        let reveal = leaves.iter().position(|leaf| should_reveal && leaf.id == open.node).map(|leaf| rows.row_of(leaf));

        let mut clicked = None;
        virtual_list(ui, "case frames", rows.count, TWO_LINES, reveal, |ui, row| match rows.item_at(row) {
            Some(position) => {
                if leaf_row(ui, view, open, leaves[position]).clicked() {
                    clicked = Some(leaves[position].id);
                }
            }
            None => {
                let remark = format!("one row each, {}", progress(exceptions));
                clicked = clicked.or(self.fold.show(ui, open, TWO_LINES, exceptions.len(), &remark));
            }
        });
        clicked
    }
}

fn leaf_row(ui: &mut Ui, view: &View, open: OpenNode, leaf: &Node) -> egui::Response {
    let rule = open.tree.rule(leaf.id);
    let path = rule.path.text(view.lexicon.thesaurus());

    let left = |ui: &mut Ui| {
        ui.label(&path);
    };
    let right = |ui: &mut Ui| {
        if let Some(verdict) = view.lexicon.corpus().verdict(&rule) {
            verdict_chip(ui, verdict).show(ui);
        }
    };
    let class = |ui: &mut Ui| {
        ui.label(RichText::new(format!("{} {}", leaf.class, leaf.tally())).color(colors(ui).accent).size(NOTE_SIZE));
    };
    two_line_row(ui, leaf.id == open.node, &format!("Case frame {path}"), |ui| two_sides(ui, left, right), class)
}

fn verdict_chip(ui: &Ui, verdict: RuleVerdict) -> Chip {
    match verdict {
        RuleVerdict::Accepted => Chip::new("accepted").color(colors(ui).good),
        RuleVerdict::Rejected => Chip::new("rejected").color(colors(ui).bad),
    }
}

fn verdict_buttons(ui: &mut Ui, view: &View, open: OpenNode) {
    let has_verdict = view.lexicon.corpus().verdict(&open.tree.rule(open.node)).is_some();

    ui.horizontal_wrapped(|ui| {
        command_button(ui, view, Command::Accept, "Accept as a sense");
        command_button(ui, view, Command::Reject, "Reject");
        command_button(ui, view, Command::Skip, "Skip");
        if has_verdict {
            command_button(ui, view, Command::TakeBack, "Take back");
        }
    });
}

fn show_case_frame(ui: &mut Ui, view: &View, open: OpenNode) -> Option<Destination> {
    let by_heading = node::heading(ui, view, open, "Show its leaf", Tab::Tree);

    let rule = open.tree.rule(open.node);
    match view.lexicon.frame(&rule.frame()) {
        Some(frame) => show_existing_sense(ui, view, &rule, &frame),
        None => show_proposed_sense(ui, view, &rule, open),
    }

    let by_sentences = node::sentences(ui, open);
    show_stale_senses(ui, view, open.tree);
    by_heading.or(by_sentences)
}

/// The sense that the open leaf has given.
fn show_existing_sense(ui: &mut Ui, view: &View, rule: &Rule, frame: &Frame) {
    if view.lexicon.corpus().verdict(rule) == Some(RuleVerdict::Accepted) {
        section(ui, "Its sense. E opens the entry");
    } else if frame.details.translations.iter().any(|gloss| gloss.text == rule.class) {
        section(ui, "Its sense stays in the lexicon until you delete it");
    } else {
        section(ui, &format!("Accepting it changes this sense's translation to {}", rule.class));
    }
    frame_row(ui, view, frame);
}

/// The sense that the open leaf would give.
fn show_proposed_sense(ui: &mut Ui, view: &View, rule: &Rule, OpenNode { learned, tree, node }: OpenNode) {
    let (details, arguments) = sense(tree, node, learned.lexicon.corpus(), view.lexicon.thesaurus());
    let frame = Frame {
        id: rule.frame(),
        word: Default::default(),
        slot_numbers: Default::default(),
        details,
        arguments: arguments.into(),
    };

    section(ui, &format!("Accepting it adds this sense to {}", tree.table.verb));
    ui.horizontal(|ui| slots_line(ui, view, &frame));
}

/// Pruning and relearning leave the senses of accepted leaves in the lexicon, where they may now be wrong.
fn show_stale_senses(ui: &mut Ui, view: &View, tree: &CaseFrameTree) {
    let mut stale = Vec::new();
    for (rule, verdict) in &view.lexicon.corpus().rule_verdicts {
        if *verdict == RuleVerdict::Accepted && rule.path.tree == tree.table.name && !has_leaf_for(tree, rule) {
            stale.extend(view.lexicon.frame(&rule.frame()));
        }
    }
    if stale.is_empty() {
        return;
    }

    section(ui, "Senses from leaves that have changed or gone");
    for frame in &stale {
        frame_row(ui, view, frame);
    }
}

fn has_leaf_for(tree: &CaseFrameTree, rule: &Rule) -> bool {
    let node = tree.follow(&rule.path.conditions);
    tree[node].children.is_empty() && tree.rule(node) == *rule
}
