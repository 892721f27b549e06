//! The linear case frames of a tree, to accept or reject.

use super::{Open, Request, Tab, edit_corpus, node};
use crate::lexicon::{Frame, RuleVerdict, Step};
use crate::trees::{NodeId, accept, sense};
use crate::ui::view::{Action, Command, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{RichText, Ui};

#[derive(Default)]
pub struct Frames {
    pub reveals: bool,
}

pub enum Operation {
    Accept,
    Reject,
    TakeBack,
    EditEntry,
    Step(Step),
}

pub fn operation(command: Command, view: &View, Open { tree, node, .. }: Open) -> Option<Operation> {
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
pub fn perform(operation: Operation, view: &View, Open { learned, tree, node }: Open) -> Option<NodeId> {
    let leaves: Vec<_> = tree.leaves().map(|leaf| leaf.id).collect();
    let place = leaves.iter().position(|&leaf| leaf == node)?;
    let rule = tree.rule(node);
    let corpus = view.lexicon.corpus();

    let step = match operation {
        Operation::Accept => {
            view.edit(accept(tree, node, learned.lexicon.corpus(), view.lexicon));
            view.act(Action::Tell(format!("{} has the sense {} now. ↑ and E open it.", tree.table.verb, rule.class)));
            Step::Down
        }
        Operation::Reject => {
            edit_corpus(
                view,
                "Reject case frame",
                corpus.clone().with_verdict(rule, Some(RuleVerdict::Rejected)),
                None,
            );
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
    Some(leaves[step.neighbour(place, leaves.len())?])
}

fn ruling_chip(ui: &mut Ui, verdict: Option<RuleVerdict>) {
    verdict.map(|verdict| match verdict {
        RuleVerdict::Accepted => Chip::new("accepted").color(colors(ui).good).show(ui),
        RuleVerdict::Rejected => Chip::new("rejected").color(colors(ui).bad).show(ui),
    });
}

impl Frames {
    pub fn show(&mut self, ui: &mut Ui, view: &View, open: Open) -> Option<Request> {
        let (tree, corpus, mut request) = (open.tree, view.lexicon.corpus(), None);
        let leaves: Vec<_> = tree.leaves().collect();
        theme::side_list(ui, "case frames", 380.0).show(ui, |ui| {
            let done = leaves.iter().filter_map(|leaf| corpus.verdict(&tree.rule(leaf.id))).count();
            ui.label(weak(format!("{done} of {} reviewed", leaves.len())).small());
            let reveal = std::mem::take(&mut self.reveals).then(|| leaves.partition_point(|leaf| leaf.id < open.node));
            virtual_list(ui, "case frames", leaves.len(), TWO_LINES, reveal, |ui, place| {
                let (leaf, rule) = (leaves[place], tree.rule(leaves[place].id));
                let text = rule.path.text(view.lexicon.thesaurus());
                let first =
                    |ui: &mut Ui| two_sides(ui, |ui| _ = ui.label(&text), |ui| ruling_chip(ui, corpus.verdict(&rule)));
                let class =
                    RichText::new(format!("{} {}", leaf.class, leaf.tally())).color(colors(ui).accent).size(13.0);
                let second = |ui: &mut Ui| _ = ui.label(class);
                if two_line_row(ui, leaf.id == open.node, &format!("Case frame {text}"), first, second).clicked() {
                    request = Some(Request::Show(Tab::Frames, leaf.id));
                }
            });
        });
        let rule = tree.rule(open.node);
        theme::canvas(ui).show(ui, |ui| {
            egui::Panel::bottom("verdicts").frame(theme::bar(ui)).show(ui, |ui| {
                ui.horizontal_wrapped(|ui| {
                    let keys =
                        [(Command::Accept, "Accept as a sense"), (Command::Reject, "Reject"), (Command::Skip, "Skip")];
                    for (command, label) in
                        keys.into_iter().chain(corpus.verdict(&rule).map(|_| (Command::TakeBack, "Take back")))
                    {
                        command_button(ui, view, command, label);
                    }
                });
            });
            page(ui, ("case frame", open.node), 900.0, |ui| {
                request = request.take().or(node::show(ui, view, open, Tab::Frames));
                outgrown(ui, view, open);
            });
        });
        request
    }
}

/// The sense that the open leaf has given, or would give.
pub fn show_sense(ui: &mut Ui, view: &View, Open { learned, tree, node }: Open) {
    let rule = tree.rule(node);
    if let Some(frame) = view.lexicon.frame(&rule.frame()) {
        let title = match view.lexicon.corpus().verdict(&rule) {
            Some(RuleVerdict::Accepted) => "Its sense. E opens the entry".into(),
            _ if frame.details.translations.iter().all(|gloss| gloss.text != rule.class) => {
                format!("Accepting it changes this sense's translation to {}", rule.class)
            }
            _ => "Its sense stays in the lexicon until you delete it".into(),
        };
        section(ui, &title);
        return frame_row(ui, view, &frame);
    }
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
fn outgrown(ui: &mut Ui, view: &View, Open { tree, .. }: Open) {
    let is_gone = |rule: &crate::lexicon::Rule| {
        let node = tree.follow(&rule.path.conditions);
        rule.path.tree == tree.table.name && (tree.rule(node) != *rule || !tree[node].children.is_empty())
    };
    let accepted = view
        .lexicon
        .corpus()
        .rule_verdicts
        .iter()
        .filter(|(rule, verdict)| *verdict == RuleVerdict::Accepted && is_gone(rule));
    for (frame, number) in accepted.filter_map(|(rule, _)| view.lexicon.frame(&rule.frame())).zip(1..) {
        (number == 1).then(|| section(ui, "Senses from leaves that have changed or gone"));
        frame_row(ui, view, &frame);
    }
}
