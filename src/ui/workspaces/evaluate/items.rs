//! A sample's items one by one: to label blind, or to settle with all labels in view.

use super::card::{show_labels, show_subject, show_title};
use crate::lexicon::{Annotator, Edit, Item, Label, Sample, Step};
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::{
    command_button, empty_state, label_chip, labelled, list_row, page, progress_bar, section, text_field, theme,
    two_sides, virtual_list, weak,
};
use egui::{Response, Ui};

const LIST_WIDTH: f32 = 300.0;
const ROW_HEIGHT: f32 = 30.0;
const MAX_PAGE_WIDTH: f32 = 1000.0;

const LABEL_COMMANDS: [(Command, Label); 4] = [
    (Command::Accept, Label::Ok),
    (Command::Quirk, Label::Quirk),
    (Command::Remap, Label::X),
    (Command::Reject, Label::None),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Task {
    Label,
    Settle,
}

pub enum Operation {
    Answer(Label),
    TakeBack,
    EditEntry,
    Step(Step),
}

impl Operation {
    pub fn of(command: Command) -> Option<Self> {
        if let Some(&(_, label)) = LABEL_COMMANDS.iter().find(|(other, _)| *other == command) {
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

/// The items that one annotator has to answer for a task.
struct Worklist<'a> {
    sample: &'a Sample,
    task: Task,
    annotator: Annotator,
    /// Places in the sample's items, rising.
    places: Vec<usize>,
}

impl<'a> Worklist<'a> {
    fn new(sample: &'a Sample, task: Task, annotator: Annotator) -> Self {
        let is_listed = |&place: &usize| task == Task::Label || sample.items[place].has_disagreement();
        let places = (0..sample.items.len()).filter(is_listed).collect();
        Self { sample, task, annotator, places }
    }

    fn item(&self, place: usize) -> &'a Item {
        &self.sample.items[place]
    }

    fn answer(&self, place: usize) -> Option<Label> {
        let item = self.item(place);
        match self.task {
            Task::Label => item.annotation(&self.annotator).map(|own| own.label),
            Task::Settle => item.settled,
        }
    }

    fn note(&self, place: usize) -> &'a str {
        self.item(place).note(&self.annotator)
    }

    fn first_unanswered(&self, places: &[usize]) -> Option<usize> {
        places.iter().copied().find(|&place| self.answer(place).is_none())
    }

    /// After the end of the list, the search goes on from its top.
    fn next_unanswered(&self, position: usize) -> Option<usize> {
        let below = self.first_unanswered(&self.places[position + 1..]);
        below.or_else(|| self.first_unanswered(&self.places[..position]))
    }
}

#[derive(Default)]
pub struct Items {
    /// Whom the cursor is for. Another annotator, or the other task, starts at its own first open item.
    cursor_owner: Option<(Annotator, Task)>,
    /// A place in the sample's items.
    cursor: usize,
    scrolls_to_cursor: bool,
    /// A name for this sample alone, so that lending the keyboard does not sign one's own verdicts with it.
    guest: Option<Annotator>,
}

impl Items {
    pub fn cursor(&self) -> usize {
        self.cursor
    }

    pub fn select(&mut self, item: usize) {
        self.cursor = item;
        self.scrolls_to_cursor = true;
    }

    pub fn annotator<'a>(&'a self, view: &'a View) -> &'a Annotator {
        self.guest.as_ref().unwrap_or(view.annotator)
    }

    pub fn label_as(&mut self, annotator: Annotator) {
        self.guest = Some(annotator);
    }

    pub fn perform(&mut self, operation: Operation, view: &View, sample: &Sample, task: Task) {
        let worklist = Worklist::new(sample, task, self.annotator(view).clone());
        let Some(position) = worklist.places.iter().position(|&place| place == self.cursor) else { return };

        match operation {
            Operation::Step(step) => {
                if let Some(next) = step.neighbour(position, worklist.places.len()) {
                    self.select(worklist.places[next]);
                }
            }
            Operation::TakeBack => view.edit(self.answer_edit(&worklist, None)),
            Operation::EditEntry => {
                if let Some(link) = worklist.item(self.cursor).subject.link() {
                    view.go(Place::Frame(link.derived.clone()));
                }
            }
            Operation::Answer(label) => {
                view.edit(self.answer_edit(&worklist, Some(label)));
                if let Some(next) = worklist.next_unanswered(position) {
                    self.select(next);
                }
            }
        }
    }

    /// `None` takes the answer back.
    fn answer_edit(&self, worklist: &Worklist, label: Option<Label>) -> Edit {
        let sample = worklist.sample.id.clone();
        let item = self.cursor;
        match worklist.task {
            Task::Label => {
                let note = worklist.note(item).into();
                Edit::Annotate { sample, item, annotator: worklist.annotator.clone(), label, note }
            }
            Task::Settle => Edit::SettleItem { sample, item, label },
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, sample: &Sample, task: Task) {
        let worklist = Worklist::new(sample, task, self.annotator(view).clone());
        if worklist.places.is_empty() {
            let advice = "Items appear here when two annotators have given them different labels.";
            theme::canvas(ui).show(ui, |ui| empty_state(ui, "No disagreements", advice, |_| {}));
            return;
        }

        let owner = Some((worklist.annotator.clone(), task));
        if self.cursor_owner != owner || !worklist.places.contains(&self.cursor) {
            self.cursor_owner = owner;
            self.select(worklist.first_unanswered(&worklist.places).unwrap_or(worklist.places[0]));
        }

        theme::side_list(ui, "items", LIST_WIDTH).show(ui, |ui| {
            if task == Task::Label {
                labelled(ui, "Labelling as", |ui| self.show_annotator_field(ui, &worklist.annotator));
            }
            show_progress(ui, &worklist);
            self.show_rows(ui, view, &worklist);
        });
        theme::canvas(ui).show(ui, |ui| {
            egui::Panel::bottom("labels").frame(theme::bar(ui)).show(ui, |ui| self.show_buttons(ui, view, &worklist));
            page(ui, (&sample.id, self.cursor), MAX_PAGE_WIDTH, |ui| self.show_card(ui, view, &worklist));
        });
    }

    fn show_annotator_field(&mut self, ui: &mut Ui, annotator: &Annotator) {
        if let Some(edited) = text_field(ui, "Annotator", annotator.as_ref(), "your name")
            && !edited.value.is_empty()
        {
            self.label_as(edited.value.as_str().into());
        }
    }

    fn show_rows(&mut self, ui: &mut Ui, view: &View, worklist: &Worklist) {
        let places = &worklist.places;
        let cursor_position = places.partition_point(|&place| place < self.cursor);
        let scroll_target = std::mem::take(&mut self.scrolls_to_cursor).then_some(cursor_position);

        virtual_list(ui, "items", places.len(), ROW_HEIGHT, scroll_target, |ui, position| {
            let place = places[position];
            if item_row(ui, view, worklist, place, place == self.cursor).clicked() {
                self.select(place);
            }
        });
    }

    fn show_buttons(&self, ui: &mut Ui, view: &View, worklist: &Worklist) {
        ui.horizontal_wrapped(|ui| {
            for (command, label) in LABEL_COMMANDS {
                command_button(ui, view, command, label.name());
            }
            command_button(ui, view, Command::Skip, "Skip");
            if worklist.answer(self.cursor).is_some() {
                command_button(ui, view, Command::TakeBack, "Take back");
            }
        });
    }

    fn show_card(&self, ui: &mut Ui, view: &View, worklist: &Worklist) {
        let item = worklist.item(self.cursor);
        show_title(ui, view, worklist.sample, self.cursor, worklist.answer(self.cursor));
        show_subject(ui, view, &item.subject);
        match worklist.task {
            Task::Label => self.show_note(ui, view, worklist),
            Task::Settle => show_labels(ui, item),
        }
    }

    fn show_note(&self, ui: &mut Ui, view: &View, worklist: &Worklist) {
        section(ui, "Note");
        let hint = "a note, kept with or without a label…";
        if let Some(edited) = text_field(ui, "Note on the label", worklist.note(self.cursor), hint) {
            let sample = worklist.sample.id.clone();
            let annotator = worklist.annotator.clone();
            let edit = Edit::NoteItem { sample, item: self.cursor, annotator, note: edited.value };
            view.edit_typing(edit, edited.typing);
        }
    }
}

fn show_progress(ui: &mut Ui, worklist: &Worklist) {
    let total = worklist.places.len();
    let done = worklist.places.iter().filter(|&&place| worklist.answer(place).is_some()).count();
    let participle = match worklist.task {
        Task::Label => "labelled",
        Task::Settle => "settled",
    };

    progress_bar(ui, "Progress of the sample", done as f32 / total as f32);
    ui.label(weak(format!("{done} of {total} {participle}")).small());
}

fn item_row(ui: &mut Ui, view: &View, worklist: &Worklist, place: usize, is_open: bool) -> Response {
    let number = place + 1;
    let title = |ui: &mut Ui| {
        ui.label(weak(number.to_string()).small());
        ui.label(worklist.item(place).subject.title(view.lexicon));
    };
    let answer = |ui: &mut Ui| {
        if let Some(label) = worklist.answer(place) {
            label_chip(ui, label).show(ui);
        }
    };
    list_row(ui, ROW_HEIGHT, is_open, &format!("Item {number}"), |ui| two_sides(ui, title, answer))
}
