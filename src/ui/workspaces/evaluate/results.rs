//! What a sample's labels say, live.

use super::plot;
use crate::document::{Memo, Revision};
use crate::evaluation::{Accuracy, Findings, Labels, item_table};
use crate::lexicon::{Edit, Item, Lexicon, Sample};
use crate::report_table::{ReportTable, percent};
use crate::text::counted;
use crate::ui::view::{Command, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{
    bold, choice, column, empty_state, report_table, report_table_under, text_field, two_sides, weak,
};
use egui::Ui;

const MIN_WIDTH_FOR_TWO_COLUMNS: f32 = 1040.0;

#[derive(Default)]
pub struct Results {
    labels: Labels,
    findings: Memo<(Revision, Labels), Findings>,
}

impl Results {
    pub fn tables(&self, sample: &Sample) -> Vec<ReportTable> {
        Findings::new(sample, &self.labels).into_tables()
    }

    pub fn items(&self, sample: &Sample, lexicon: &Lexicon) -> ReportTable {
        item_table(sample, &self.labels, lexicon)
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, sample: &Sample) {
        two_sides(ui, |ui| show_name_field(ui, view, sample), |ui| self.show_labels_choice(ui, sample));
        show_origin(ui, sample);

        let key = (view.document.revision(), self.labels.clone());
        let findings = self.findings.get(key, || Findings::new(sample, &self.labels));
        if let Some(overall) = &findings.overall {
            show_overall_accuracy(ui, view, sample, overall);
        } else if sample.annotators().is_empty() {
            empty_state(ui, "Nothing is labelled yet", "The results fill in as you label.", |_| {});
            return;
        }

        for caution in cautions(sample, &self.labels) {
            ui.colored_label(colors(ui).warning, caution);
        }
        ui.add_space(4.0);
        show_findings(ui, view, findings);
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
    let Sample { source, items, seed, .. } = sample;
    let text = format!("{source}. It has {} of {}, by seed {seed}.", items.len(), counted(sample.population(), "item"));
    ui.label(weak(text).small());
}

fn show_overall_accuracy(ui: &mut Ui, view: &View, sample: &Sample, accuracy: &Accuracy) {
    let &Accuracy { valid, labelled, share, low, high, .. } = accuracy;
    let weighting = if sample.strata.len() > 1 { ", weighted by stratum" } else { "" };
    let interval = format!("{} to {}", percent(low), percent(high));

    ui.horizontal_wrapped(|ui| {
        ui.label(bold(format!("{} valid", percent(share))).size(20.0));
        ui.label(format!("{valid} of {labelled}{weighting}. The 95% interval is {interval}."));
        if ui.button(Command::ExportResults.label()).clicked() {
            view.run(Command::ExportResults);
        }
    });
}

/// What a reader of the figures should know, in words.
fn cautions(sample: &Sample, labels: &Labels) -> Vec<String> {
    let mut cautions = Vec::new();

    let unsettled = sample.count(Item::awaits_settling);
    if *labels == Labels::Consensus && unsettled > 0 {
        cautions.push(format!("Left out until settled: {}.", counted(unsettled, "disagreement")));
    }

    for (place, stratum) in sample.strata.iter().enumerate() {
        if sample.strata.len() > 1 && sample.count(|item| item.stratum == place && labels.of(item).is_some()) == 0 {
            cautions.push(format!("The stratum “{}” has no label yet, and is left out.", stratum.name));
        }
    }

    let taught = sample.count(|item| item.subject.is_taught());
    if taught > 0 {
        let links = counted(taught, "link");
        cautions.push(format!("It holds {links} that had taught the learned ranking, which flatters that ranking."));
    }
    cautions
}

fn show_findings(ui: &mut Ui, view: &View, findings: &Findings) {
    in_two_columns(ui, |ui, side| {
        report_table_under(ui, view, &findings.precision[side], |ui| plot::show(ui, &findings.curves[side]));
    });
    if let Some(agreement) = &findings.agreement {
        report_table_under(ui, view, agreement, |ui| {
            let guide = "Agreement is measured on the four labels, and on valid against invalid. \
                The last four columns are the ends of the two intervals.";
            ui.label(weak(guide).small());
        });
    }

    let sides = [vec![&findings.accuracy], vec![&findings.labels, &findings.shares]];
    in_two_columns(ui, |ui, side| {
        for table in &sides[side] {
            report_table(ui, view, table);
        }
    });
}

/// Shows side 0 and side 1, one under the other where there is no room.
fn in_two_columns(ui: &mut Ui, show: impl Fn(&mut Ui, usize)) {
    if ui.available_width() < MIN_WIDTH_FOR_TWO_COLUMNS {
        show(ui, 0);
        show(ui, 1);
        return;
    }

    let width = ((ui.available_width() - ui.spacing().item_spacing.x) / 2.0).floor();
    ui.horizontal_top(|ui| {
        column(ui, width, |ui| show(ui, 0));
        column(ui, width, |ui| show(ui, 1));
    });
}
