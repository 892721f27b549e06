//! The Evaluate workspace: label a sample, settle the disagreements, read the results.

mod card;
mod handover;
mod items;
mod plot;
mod results;

use crate::formats::report::Markup;
use crate::lexicon::{Decision, Edit, Item, Lexicon, Sample, SampleId};
use crate::text::counted;
use crate::ui::dialogs::WriteFile;
use crate::ui::dialogs::import::ReadFiles;
use crate::ui::view::{Action, Command, Commands, Descriptor, Place, Tabs, View, Workspace, WorkspaceId, tabs};
use crate::ui::widgets::{
    choice, empty_state, focus_later, more_menu, offer, offer_workspace, page, primary_button, right_aligned, theme,
};
use egui::Ui;
use egui_phosphor::regular as icon;
use handover::Handover;
use items::{Items, Task};
use results::Results;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Evaluate"),
    name: "Evaluate",
    icon: icon::CHART_LINE_UP,
    help: "Label a sample and measure the accuracy",
    keys: &[],
    takes_verdicts: true,
};

tabs!(Label "Label", Settle "Disagreements", Results "Results");

const MAX_RESULTS_WIDTH: f32 = 1300.0;

#[derive(Default)]
pub struct EvaluateWorkspace {
    sample: Option<SampleId>,
    tab: Tab,
    items: Items,
    /// While the next annotator is being chosen.
    handover: Option<Handover>,
    results: Results,
    /// The annotator has chosen to see the others' labels before finishing.
    shows_others_early: bool,
}

impl Workspace for EvaluateWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        let Some(sample) = self.sample(view.lexicon) else {
            theme::canvas(ui).show(ui, |ui| show_no_sample(ui, view));
            return;
        };
        self.select(sample.id.clone());

        egui::Panel::top("evaluate tabs").frame(theme::bar(ui)).show(ui, |ui| self.show_tab_bar(ui, view, sample));
        self.handover.take_if(|_| self.tab != Tab::Label);
        if self.handover.is_some() {
            theme::canvas(ui).show(ui, |ui| self.show_handover(ui, view, sample));
        } else if self.is_blinded(sample, view) {
            theme::canvas(ui).show(ui, |ui| self.show_blinding_notice(ui));
        } else if let Some(task) = self.task() {
            self.show_next_steps(ui, view, sample, task);
            self.items.show(ui, view, sample, task);
        } else {
            theme::canvas(ui).show(ui, |ui| {
                page(ui, &sample.id, MAX_RESULTS_WIDTH, |ui| self.results.show(ui, view, sample));
            });
        }
    }

    fn place(&self) -> Option<Place> {
        self.sample.clone().map(|sample| Place::Item(sample, self.items.cursor()))
    }

    fn arrive(&mut self, place: &Place, _: &Lexicon) -> bool {
        match place {
            Place::Sample(sample) => self.select(sample.clone()),
            Place::Item(sample, item) => self.select_item(sample.clone(), *item),
            _ => return false,
        }
        true
    }

    fn tabs(&self) -> Option<&dyn Tabs> {
        Some(&self.tab)
    }

    fn tabs_mut(&mut self) -> Option<&mut dyn Tabs> {
        Some(&mut self.tab)
    }

    fn follow_undo(&mut self, decision: Decision) {
        if let Decision::Label(sample, item) = decision {
            self.select_item(sample, item);
        }
    }
}

pub enum Operation {
    ChangeAnnotator,
    ExportResults,
    OnItem(Task, items::Operation),
}

impl Commands for EvaluateWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, view: &View) -> Option<Operation> {
        let sample = self.sample(view.lexicon)?;
        match command {
            Command::ChangeAnnotator => Some(Operation::ChangeAnnotator),
            Command::ExportResults => Some(Operation::ExportResults),
            _ if self.handover.is_some() || self.is_blinded(sample, view) => None,
            _ => Some(Operation::OnItem(self.task()?, items::Operation::of(command)?)),
        }
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        let Some(sample) = self.sample(view.lexicon) else { return };
        match operation {
            Operation::ChangeAnnotator => {
                self.tab = Tab::Label;
                self.handover = Some(Handover::default());
                focus_later(context, handover::NAME_FIELD);
            }
            Operation::ExportResults => {
                self.tab = Tab::Results;
                if !self.is_blinded(sample, view) {
                    view.save_tables("results", self.results.tables(sample), Markup::Csv);
                }
            }
            Operation::OnItem(task, operation) => self.items.perform(operation, view, sample, task),
        }
    }
}

impl EvaluateWorkspace {
    fn select(&mut self, sample: SampleId) {
        if self.sample.as_ref() != Some(&sample) {
            *self = Self { sample: Some(sample), ..Self::default() };
        }
    }

    fn select_item(&mut self, sample: SampleId, item: usize) {
        self.select(sample);
        self.items.select(item);
    }

    /// The selected sample, or else the newest.
    fn sample<'a>(&self, lexicon: &'a Lexicon) -> Option<&'a Sample> {
        let selected = lexicon.samples().iter().find(|sample| Some(&sample.id) == self.sample.as_ref());
        selected.or(lexicon.samples().last())
    }

    /// Before finishing a sample, an annotator should not see what the others said.
    fn is_blinded(&self, sample: &Sample, view: &View) -> bool {
        self.tab != Tab::Label && self.would_see_others_early(sample, view)
    }

    fn would_see_others_early(&self, sample: &Sample, view: &View) -> bool {
        if self.shows_others_early {
            return false;
        }

        let annotator = self.items.annotator(view);
        let is_unfinished = sample.labelled_by(annotator) < sample.items.len();
        is_unfinished && sample.annotators().iter().any(|other| *other != annotator)
    }

    fn task(&self) -> Option<Task> {
        match self.tab {
            Tab::Label => Some(Task::Label),
            Tab::Settle => Some(Task::Settle),
            Tab::Results => None,
        }
    }

    fn show_tab_bar(&mut self, ui: &mut Ui, view: &View, sample: &Sample) {
        ui.horizontal(|ui| {
            self.tab.show(ui);
            right_aligned(ui, |ui| {
                more_menu(ui, "Sample actions", |ui| self.show_menu(ui, view, sample));
                if ui.button("New sample…").clicked() {
                    view.run(Command::DrawSample);
                }

                let name = |sample: &&Sample| sample.name.to_string();
                if let Some(chosen) = choice(ui, "Sample", 200.0, &sample, view.lexicon.samples(), name) {
                    self.select(chosen.id.clone());
                }
            });
        });
    }

    fn show_menu(&self, ui: &mut Ui, view: &View, sample: &Sample) {
        show_sheet_items(ui, view, sample);
        let button = egui::Button::new("Export the items with their labels…");
        let export = ui.add_enabled(!self.would_see_others_early(sample, view), button);
        if export.on_disabled_hover_text("It shows what the others said, so label all items first").clicked() {
            view.save_tables("items", vec![self.results.items(sample, view.lexicon)], Markup::Csv);
        }
        ui.separator();
        show_sample_items(ui, view, sample);
    }

    /// What there is to do once the open task is done.
    fn show_next_steps(&mut self, ui: &mut Ui, view: &View, sample: &Sample, task: Task) {
        let unsettled = sample.count(Item::awaits_settling);
        let done = match task {
            Task::Label if sample.labelled_by(self.items.annotator(view)) == sample.items.len() => {
                format!("{} has labelled every item.", self.items.annotator(view))
            }
            Task::Settle if unsettled == 0 && sample.count(Item::has_disagreement) > 0 => {
                "Every disagreement is settled.".to_owned()
            }
            Task::Label | Task::Settle => return,
        };

        egui::Panel::top("next steps").frame(theme::bar(ui)).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.colored_label(theme::colors(ui).good, done);
                if unsettled > 0 {
                    let text = format!("Settle {}", counted(unsettled, "disagreement"));
                    if ui.add(primary_button(ui, &text)).clicked() {
                        self.tab = Tab::Settle;
                    }
                } else if ui.add(primary_button(ui, "See the results")).clicked() {
                    self.tab = Tab::Results;
                }
                if task == Task::Label && ui.button(Command::ChangeAnnotator.label()).clicked() {
                    view.run(Command::ChangeAnnotator);
                }
            });
        });
    }

    fn show_handover(&mut self, ui: &mut Ui, view: &View, sample: &Sample) {
        let Some(handover) = &mut self.handover else { return };
        if let Some(annotator) = handover.show(ui, sample, self.items.annotator(view)) {
            self.items.label_as(annotator);
            self.handover = None;
            // The last one's choice to see the others' labels was hers alone.
            self.shows_others_early = false;
        }
    }

    fn show_blinding_notice(&mut self, ui: &mut Ui) {
        let advice = "This page shows what the others said. Labels count as independent only if you give yours first.";
        empty_state(ui, "You have not labelled all of this sample", advice, |ui| {
            if ui.add(primary_button(ui, "Go on labelling")).clicked() {
                self.tab = Tab::Label;
            }
            if ui.button("Show it anyway").clicked() {
                self.shows_others_early = true;
            }
        });
    }
}

fn show_no_sample(ui: &mut Ui, view: &View) {
    let lexicon = view.lexicon;
    let has_no_candidates = view.current_rankings().is_some_and(|rankings| rankings.learned.rows.is_empty());
    let has_other_claims = !lexicon.settings().corpora.is_empty()
        || !lexicon.corpus().cases.is_empty()
        || !lexicon.lattice().concepts.classes.is_empty();
    if has_no_candidates && !has_other_claims {
        let advice = "A sample is drawn from the candidate alternations, or from what a corpus shows. \
            This lexicon has neither.";
        return empty_state(ui, "Nothing to evaluate yet", advice, |ui| {
            offer_workspace(ui, view, WorkspaceId("Review"));
            offer(ui, view, Command::AddCorpus);
        });
    }

    let advice = "Draw some candidates at random, label them blind, and read off how accurate the extraction is.";
    empty_state(ui, "No evaluation sample yet", advice, |ui| {
        if ui.add(primary_button(ui, Command::DrawSample.label())).clicked() {
            view.run(Command::DrawSample);
        }
    });
}

fn show_sheet_items(ui: &mut Ui, view: &View, sample: &Sample) {
    if ui.button("Export a sheet for a colleague…").clicked() {
        view.open_dialog(WriteFile::sheet(&view.absolute_path().with_file_name("sheet.csv"), sample.clone()));
    }
    if ui.button("Import a labelled sheet…").clicked() {
        view.open_dialog(ReadFiles::sheet(&view.folder(), sample.clone()));
    }
}

fn show_sample_items(ui: &mut Ui, view: &View, sample: &Sample) {
    let agreed = sample.count(|item| can_become_verdict(item, view.lexicon));
    let apply = ui.add_enabled(agreed > 0, egui::Button::new("Apply its labels to the lexicon"));
    if apply.on_hover_text("Agreed and settled labels become verdicts, and accepted links are folded").clicked() {
        view.edit(Edit::ApplySample(sample.id.clone()));
        view.act(Action::Tell(format!("Recorded {} from the sample.", counted(agreed, "verdict"))));
    }
    if ui.button("Delete the sample").clicked() {
        view.edit(Edit::DeleteSample(sample.id.clone()));
    }
}

fn can_become_verdict(item: &Item, lexicon: &Lexicon) -> bool {
    item.consensus().is_some() && item.subject.link().is_some_and(|link| lexicon.fits(link))
}
