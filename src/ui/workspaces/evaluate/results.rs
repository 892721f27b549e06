//! What a sample's labels say, live.

use super::plot::{Curve, Measure};
use crate::document::{Memo, Revision};
use crate::evaluation::{Accuracy, Labels, accuracy, sample_tables};
use crate::lexicon::{Edit, Sample};
use crate::report_table::ReportTable;
use crate::text::counted;
use crate::ui::view::{Command, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{bold, choice, column, empty_state, report_table, text_field, two_sides, weak};
use egui::Ui;

const TABLES_BEFORE_PLOT: usize = 2;
const MIN_WIDTH_FOR_TWO_COLUMNS: f32 = 1100.0;

struct Figures {
    overall: Option<Accuracy>,
    tables: Vec<ReportTable>,
    curve: Curve,
}

#[derive(Default)]
pub struct Results {
    labels: Labels,
    measure: Measure,
    figures: Memo<(Revision, Labels, Measure), Figures>,
}

impl Results {
    pub fn tables(&self, sample: &Sample) -> Vec<ReportTable> {
        sample_tables(sample, &self.labels)
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, sample: &Sample) {
        two_sides(ui, |ui| show_name_field(ui, view, sample), |ui| self.show_labels_choice(ui, sample));
        show_origin(ui, sample);

        let key = (view.document.revision(), self.labels.clone(), self.measure);
        let figures = self.figures.get(key, || Figures {
            overall: accuracy(sample, &self.labels, |_| true),
            tables: sample_tables(sample, &self.labels),
            curve: Curve::new(sample, &self.labels, self.measure),
        });
        let Some(overall) = &figures.overall else {
            empty_state(ui, "Nothing is labelled yet", "The results fill in as you label.", |_| {});
            return;
        };

        show_overall_accuracy(ui, view, sample, overall);
        for omission in omissions(sample, &self.labels) {
            ui.colored_label(colors(ui).warning, omission);
        }
        ui.add_space(4.0);
        show_tables_and_plot(ui, view, figures, &mut self.measure);
    }

    fn show_labels_choice(&mut self, ui: &mut Ui, sample: &Sample) {
        let annotators = sample.annotators();
        if let Labels::Of(annotator) = &self.labels
            && !annotators.contains(&annotator)
        {
            self.labels = Labels::Consensus;
        }

        let options = std::iter::once(Labels::Consensus).chain(annotators.into_iter().cloned().map(Labels::Of));
        let name = |labels: &Labels| match labels {
            Labels::Of(annotator) => annotator.to_string(),
            Labels::Consensus => "all annotators".to_owned(),
        };
        if let Some(chosen) = choice(ui, "Whose labels", 180.0, &self.labels, options, name) {
            self.labels = chosen;
        }
        ui.label(weak("Labels of"));
    }
}

fn show_name_field(ui: &mut Ui, view: &View, sample: &Sample) {
    if let Some(edited) = text_field(ui, "Name of the sample", &sample.name, "")
        && !edited.value.is_empty()
    {
        let renamed = Sample { name: edited.value, ..sample.clone() };
        view.edit_typing(Edit::PutSample(Box::new(renamed)), edited.typing);
    }
}

/// What the sample was drawn from, and how.
fn show_origin(ui: &mut Ui, sample: &Sample) {
    let Sample { source, items, seed, strata, .. } = sample;
    let population = strata.iter().map(|stratum| stratum.population).fold(0, usize::saturating_add);
    let text = format!("{source}: {} of {}, with seed {seed}.", items.len(), counted(population, "item"));
    ui.label(weak(text).small());
}

fn show_overall_accuracy(ui: &mut Ui, view: &View, sample: &Sample, accuracy: &Accuracy) {
    let Accuracy { valid, labelled, share, low, high } = accuracy;
    let weighting = if sample.strata.len() > 1 { ", weighted by stratum" } else { "" };
    let interval = format!("{:.1}% to {:.1}%", 100.0 * low, 100.0 * high);

    ui.horizontal_wrapped(|ui| {
        ui.label(bold(format!("{:.1}% valid", 100.0 * share)).size(20.0));
        ui.label(format!("{valid} of {labelled}{weighting}. The 95% interval is {interval}."));
        if ui.button(Command::ExportResults.label()).clicked() {
            view.run(Command::ExportResults);
        }
    });
}

/// What the figures leave out, in words.
fn omissions(sample: &Sample, labels: &Labels) -> Vec<String> {
    let mut omissions = Vec::new();

    if *labels == Labels::Consensus {
        let unsettled = sample.items.iter().filter(|item| item.has_disagreement() && item.settled.is_none()).count();
        if unsettled > 0 {
            omissions.push(format!("Left out until settled: {}.", counted(unsettled, "disagreement")));
        }
    }

    for (place, stratum) in sample.strata.iter().enumerate() {
        let has_label = sample.items.iter().any(|item| item.stratum == place && labels.of(item).is_some());
        if !has_label {
            omissions.push(format!("The stratum “{}” has no label yet, and is left out.", stratum.name));
        }
    }
    omissions
}

fn show_tables_and_plot(ui: &mut Ui, view: &View, figures: &Figures, measure: &mut Measure) {
    let (first_tables, other_tables) = figures.tables.split_at(TABLES_BEFORE_PLOT);
    let first_half = |ui: &mut Ui| show_tables(ui, view, first_tables);
    let mut second_half = |ui: &mut Ui| {
        figures.curve.show(ui, measure);
        show_tables(ui, view, other_tables);
    };

    if ui.available_width() < MIN_WIDTH_FOR_TWO_COLUMNS {
        first_half(ui);
        second_half(ui);
    } else {
        let width = ((ui.available_width() - ui.spacing().item_spacing.x) / 2.0).floor();
        ui.horizontal_top(|ui| {
            column(ui, width, first_half);
            column(ui, width, second_half);
        });
    }
}

fn show_tables(ui: &mut Ui, view: &View, tables: &[ReportTable]) {
    for table in tables {
        report_table(ui, view, table);
    }
}
