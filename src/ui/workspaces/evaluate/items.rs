//! A sample's items one by one: to label blind, or to settle with all labels in view.

use crate::lexicon::{Annotator, Edit, Fingerprint, Item, Label, Sample, Step, Subject};
use crate::text::Text;
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Task {
    Label,
    Settle,
}

pub const ANNOTATOR: &str = "Annotator";

const KEYS: [(Command, Label); 4] = [
    (Command::Accept, Label::Ok),
    (Command::Quirk, Label::Quirk),
    (Command::Remap, Label::X),
    (Command::Reject, Label::None),
];

pub enum Operation {
    Answer(Label),
    TakeBack,
    EditEntry,
    Step(Step),
}

impl Operation {
    pub fn of(command: Command) -> Option<Self> {
        if let Some(&(_, label)) = KEYS.iter().find(|(key, _)| *key == command) {
            return Some(Self::Answer(label));
        }
        match command {
            Command::TakeBack => Some(Self::TakeBack),
            Command::EditEntry => Some(Self::EditEntry),
            Command::Skip => Some(Self::Step(Step::Down)),
            _ => command.step().map(Self::Step),
        }
    }
}

impl Task {
    fn places(self, sample: &Sample) -> Vec<usize> {
        (0..sample.items.len()).filter(|&place| self == Self::Label || sample.items[place].has_disagreement()).collect()
    }

    fn answer(self, item: &Item, annotator: &Annotator) -> Option<Label> {
        if self == Self::Label { item.annotation(annotator).map(|own| own.label) } else { item.settled }
    }
}

#[derive(Default)]
pub struct Items {
    /// Whose place this is. Another annotator, or the other task, starts at its own first open item.
    owner: Option<(Annotator, Task)>,
    cursor: usize,
    reveals: bool,
    /// Typed before the labels that they belong to.
    notes: FxHashMap<usize, Text>,
    /// A name for this sample alone, so that lending the keyboard does not sign one's own verdicts with it.
    guest: Option<Annotator>,
}

impl Items {
    pub fn cursor(&self) -> usize {
        self.cursor
    }

    pub fn select(&mut self, item: usize) {
        (self.cursor, self.reveals) = (item, true);
    }

    pub fn annotator<'a>(&'a self, view: &'a View) -> &'a Annotator {
        self.guest.as_ref().unwrap_or(view.annotator)
    }

    pub fn perform(&mut self, operation: Operation, view: &View, sample: &Sample, task: Task) {
        let (places, annotator) = (task.places(sample), &self.annotator(view).clone());
        let Some(position) = places.iter().position(|&place| place == self.cursor) else { return };
        match operation {
            Operation::Step(step) => {
                if let Some(next) = step.neighbour(position, places.len()) {
                    self.select(places[next]);
                }
            }
            Operation::TakeBack => self.answer(view, sample, task, None),
            Operation::EditEntry => {
                if let Some(link) = sample.items[self.cursor].subject.link() {
                    view.go(Place::Frame(link.derived.clone()));
                }
            }
            Operation::Answer(label) => {
                self.answer(view, sample, task, Some(label));
                let mut later = places[position + 1..].iter().chain(&places[..position]);
                if let Some(&next) = later.find(|&&place| task.answer(&sample.items[place], annotator).is_none()) {
                    self.select(next);
                }
            }
        }
    }

    fn answer(&self, view: &View, sample: &Sample, task: Task, label: Option<Label>) {
        let (item, id, annotator) = (self.cursor, sample.id.clone(), self.annotator(view));
        let note = sample.items[item]
            .annotation(annotator)
            .map(|own| &own.note)
            .or(self.notes.get(&item))
            .cloned()
            .unwrap_or_default();
        view.edit(match task {
            Task::Label => Edit::Annotate { sample: id, item, annotator: annotator.clone(), label, note },
            Task::Settle => Edit::Settle { sample: id, item, label },
        });
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, sample: &Sample, task: Task) {
        let (places, annotator) = (task.places(sample), &self.annotator(view).clone());
        let answer = |place: usize| task.answer(&sample.items[place], annotator);
        let Some(&first) = places.iter().find(|&&place| answer(place).is_none()).or(places.first()) else {
            let advice = "Items appear here when two annotators have given them different labels.";
            return drop(theme::canvas(ui).show(ui, |ui| empty_state(ui, "No disagreements", advice, |_| {})));
        };
        let owner = Some((annotator.clone(), task));
        if self.owner != owner || !places.contains(&self.cursor) {
            self.owner = owner;
            self.select(first);
        }
        theme::side_list(ui, "items", 300.0).show(ui, |ui| {
            if task == Task::Label {
                labelled(ui, "Labelling as", |ui| {
                    let name = text_field(ui, ANNOTATOR, annotator.as_ref(), "your name")
                        .filter(|name| !name.value.is_empty());
                    if let Some(name) = name {
                        self.guest = Some(name.value.as_str().into());
                        self.notes.clear();
                    }
                });
            }
            let done = places.iter().filter(|&&place| answer(place).is_some()).count();
            progress_bar(ui, "Progress of the sample", done as f32 / places.len() as f32);
            ui.label(
                weak(format!(
                    "{done} of {} {}",
                    places.len(),
                    if task == Task::Label { "labelled" } else { "settled" }
                ))
                .small(),
            );
            let reveal =
                std::mem::take(&mut self.reveals).then(|| places.partition_point(|&place| place < self.cursor));
            virtual_list(ui, "items", places.len(), 30.0, reveal, |ui, position| {
                let place = places[position];
                let left = |ui: &mut Ui| {
                    ui.label(weak((place + 1).to_string()).small());
                    ui.label(sample.items[place].subject.title(view.lexicon));
                };
                let contents = |ui: &mut Ui| {
                    two_sides(ui, left, |ui| drop(answer(place).map(|label| label_chip(ui, label).show(ui))))
                };
                if list_row(ui, 30.0, place == self.cursor, &format!("Item {}", place + 1), contents).clicked() {
                    self.select(place);
                }
            });
        });
        theme::canvas(ui).show(ui, |ui| {
            egui::Panel::bottom("labels").frame(theme::bar(ui)).show(ui, |ui| {
                ui.horizontal_wrapped(|ui| {
                    KEYS.into_iter().for_each(|(command, label)| command_button(ui, view, command, label.name()));
                    command_button(ui, view, Command::Skip, "Skip");
                    if answer(self.cursor).is_some() {
                        command_button(ui, view, Command::TakeBack, "Take back");
                    }
                });
            });
            page(ui, (&sample.id, self.cursor), 1000.0, |ui| self.card(ui, view, sample, task));
        });
    }

    fn card(&mut self, ui: &mut Ui, view: &View, sample: &Sample, task: Task) {
        let (item, annotator) = (&sample.items[self.cursor], &self.annotator(view).clone());

        title_bar(
            ui,
            |ui| drop(ui.heading(item.subject.title(view.lexicon))),
            |ui| {
                ui.label(weak(format!("item {} of {}", self.cursor + 1, sample.items.len())));
                task.answer(item, annotator).map(|label| label_chip(ui, label).show(ui));
            },
        );
        show_subject(ui, view, &item.subject);
        if task == Task::Settle {
            section(ui, "The labels");
            for said in &item.annotations {
                ui.horizontal_wrapped(|ui| {
                    label_chip(ui, said.label).show(ui);
                    ui.label(said.annotator.as_ref());
                    ui.label(weak(said.note.as_str()));
                });
            }
            return;
        }
        section(ui, "Note");
        let own = item.annotation(annotator);
        match (
            text_field(
                ui,
                "Note on the label",
                own.map(|own| &own.note).or(self.notes.get(&self.cursor)).map_or("", |note| note),
                "a note, saved once you give a label…",
            ),
            own,
        ) {
            (Some(Edited { value: note, typing }), Some(own)) => {
                let (sample, annotator) = (sample.id.clone(), own.annotator.clone());
                view.edit_typing(
                    Edit::Annotate { sample, item: self.cursor, annotator, label: Some(own.label), note },
                    typing,
                );
            }
            (Some(edited), None) => _ = self.notes.insert(self.cursor, edited.value),
            (None, _) => {}
        }
    }
}

fn show_subject(ui: &mut Ui, view: &View, subject: &Subject) {
    match subject {
        Subject::Alternation { link, seen, .. } => {
            let frames = view.lexicon.frames_of(link);
            if let Some((base, derived)) = &frames {
                Diagram::new(base, derived, link.mapping).show(ui, view, |_, _| {});
            }
            if frames.is_none_or(|(base, derived)| Fingerprint::of(&base, &derived, link.mapping) != *seen) {
                ui.label(
                    RichText::new("These frames have been changed or deleted since the sample was drawn.")
                        .color(colors(ui).warning),
                );
            }
        }
        Subject::Claim(claim) => {
            theme::card(ui).show(ui, |ui| {
                ui.take_available_width();
                ui.label(bold(claim.statement.as_str()));
                claim.evidence.iter().for_each(|line| drop(ui.label(line.as_str())));
            });
            ui.label(
                weak("OK: right. Quirk: right, by an accident of the data. X: partly right. None: wrong.").small(),
            );
        }
    }
}
