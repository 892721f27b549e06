//! The corpora as a whole: the frames that they propose, the patterns that no frame covers, and the attested frames.

mod list;
mod page;
mod summary;

use crate::evidence::MissingFrame;
use crate::lexicon::Step;
use crate::ui::view::{Command, View};
use crate::ui::widgets::{command_button, empty_state, padded, primary_button, progress_bar, theme};
use egui::Ui;
use list::{Item, ItemList};
use std::sync::Arc;

const LIST_WIDTH: f32 = 320.0;

#[derive(Default)]
pub struct CorpusTab {
    list: ItemList,
    is_treebank: summary::IsTreebank,
}

pub enum Operation {
    Find,
    Step(Step),
    Accept(Arc<MissingFrame>),
    Reject(Arc<MissingFrame>),
    TakeBack(Arc<MissingFrame>),
}

impl CorpusTab {
    pub fn show(&mut self, ui: &mut Ui, view: &View) {
        let Some(evidence) = view.evidence() else {
            *self = Self::default();
            theme::canvas(ui).show(ui, |ui| show_why_empty(ui, view));
            return;
        };

        theme::side_list(ui, "patterns", LIST_WIDTH).show(ui, |ui| self.list.show(ui, view, evidence));
        theme::canvas(ui).show(ui, |ui| {
            if let Some(Item::Missing(frame)) = self.list.open_item() {
                egui::Panel::bottom("proposal").frame(theme::bar(ui)).show(ui, |ui| show_buttons(ui, view, frame));
            }
            padded(ui, |ui| {
                summary::show(ui, view, evidence, &mut self.is_treebank);
                match self.list.open_item() {
                    Some(item) => page::show_item(ui, view, evidence, item),
                    None => empty_state(ui, "This list is empty", self.list.advice(), |_| {}),
                }
            });
        });
    }

    pub fn operation(&self, command: Command, view: &View) -> Option<Operation> {
        let open = match self.list.open_item() {
            Some(Item::Missing(frame)) => Some(frame.clone()),
            Some(Item::Attested(..)) | None => None,
        };
        match command {
            Command::Find if view.evidence().is_some() => Some(Operation::Find),
            Command::Accept => open.filter(|frame| frame.is_open(view.lexicon)).map(Operation::Accept),
            Command::Reject => open.filter(|frame| frame.is_open(view.lexicon)).map(Operation::Reject),
            Command::TakeBack => open.filter(|frame| frame.is_rejected(view.lexicon)).map(Operation::TakeBack),
            Command::Skip => open.map(|_| Operation::Step(Step::Down)),
            _ => command.step().map(Operation::Step),
        }
    }

    pub fn perform(&mut self, operation: Operation, view: &View) {
        match operation {
            Operation::Find => self.list.wants_focus = true,
            Operation::Step(step) => self.list.step(step),
            Operation::Accept(frame) => view.accept_missing_frame(&frame),
            Operation::Reject(frame) => view.reject_missing_frame(&frame),
            Operation::TakeBack(frame) => view.edit(frame.take_back()),
        }
    }
}

fn show_buttons(ui: &mut Ui, view: &View, frame: &MissingFrame) {
    ui.horizontal_wrapped(|ui| {
        if frame.is_rejected(view.lexicon) {
            command_button(ui, view, Command::TakeBack, "Take back");
        } else {
            command_button(ui, view, Command::Accept, "Add as a frame");
            command_button(ui, view, Command::Reject, "Reject");
        }
        command_button(ui, view, Command::Skip, "Skip");
    });
}

fn show_why_empty(ui: &mut Ui, view: &View) {
    let corpora = view.document.corpora();
    let button = |ui: &mut Ui, command: Command| {
        if ui.add(primary_button(ui, command.label())).clicked() {
            view.run(command);
        }
    };

    if view.lexicon.settings().corpora.is_empty() {
        let advice = "Add a treebank in CoNLL-U, or a table of clauses. Each entry then shows its sentences and typical \
            nouns, and the frames that the lexicon lacks are proposed here.";
        empty_state(ui, "This lexicon has no corpus", advice, |ui| button(ui, Command::AddCorpus));
    } else if let Some(progress) = corpora.progress() {
        empty_state(ui, &progress.stage(), "You can work elsewhere meanwhile.", |ui| {
            progress_bar(ui, "Progress of the indexing", progress.fraction());
        });
    } else {
        let advice = corpora.reason_for_stop().unwrap_or("The lexicon's corpora are missing, or have no clauses.");
        empty_state(ui, "There are no clauses to show", advice, |ui| button(ui, Command::Corpora));
    }
}
