//! What a sample's labels say, live.

use crate::document::{Memo, Revision};
use crate::evaluation::{Accuracy, Labels, accuracy, by_cutoff, sample_tables};
use crate::lexicon::{Edit, Sample};
use crate::report_table::ReportTable;
use crate::text::counted;
use crate::ui::view::{Command, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::Ui;
use egui_plot::{Line, LineStyle, Plot, uniform_grid_spacer};

struct Figures {
    overall: Option<Accuracy>,
    tables: Vec<ReportTable>,
    curve: Vec<(f64, Accuracy)>,
}

#[derive(Default)]
pub struct Results {
    labels: Labels,
    plots_confidence: bool,
    figures: Memo<(Revision, Labels, bool), Figures>,
}

impl Results {
    pub fn tables(&self, sample: &Sample) -> Vec<ReportTable> {
        sample_tables(sample, &self.labels)
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, sample: &Sample) {
        self.heading(ui, view, sample);
        let (labels, plots_confidence) = (&self.labels, self.plots_confidence);
        let source = (view.document.revision(), labels.clone(), plots_confidence);
        let figures = self.figures.get(source, || Figures {
            overall: accuracy(sample, labels, |_| true),
            tables: sample_tables(sample, labels),
            curve: by_cutoff(
                sample,
                labels,
                |item| if plots_confidence { 100.0 * item.confidence } else { item.score },
            ),
        });
        let Some(Accuracy { valid, labelled, share, low, high }) = figures.overall else {
            return empty_state(ui, "Nothing is labelled yet", "The results fill in as you label.", |_| {});
        };
        ui.horizontal_wrapped(|ui| {
            ui.label(bold(format!("{:.1}% valid", 100.0 * share)).size(20.0));
            let weighting = if sample.strata.len() > 1 { ", weighted by stratum" } else { "" };
            ui.label(format!(
                "{valid} of {labelled}{weighting}. The 95% interval is {:.1}% to {:.1}%.",
                100.0 * low,
                100.0 * high
            ));
            ui.button(Command::ExportResults.label()).clicked().then(|| view.run(Command::ExportResults));
        });
        for gap in gaps(sample, labels) {
            ui.colored_label(colors(ui).warning, gap);
        }
        ui.add_space(4.0);
        let (first, rest) = figures.tables.split_at(2);
        let left = |ui: &mut Ui| first.iter().for_each(|table| report_table(ui, view, table));
        let mut right = |ui: &mut Ui| {
            plot(ui, &figures.curve, &mut self.plots_confidence);
            rest.iter().for_each(|table| report_table(ui, view, table));
        };
        if ui.available_width() < 1100.0 {
            left(ui);
            right(ui);
        } else {
            let width = ui.available_width() - ui.spacing().item_spacing.x;
            ui.horizontal_top(|ui| {
                column(ui, (width * 0.5).floor(), left);
                column(ui, (width * 0.5).floor(), right);
            });
        }
    }

    fn heading(&mut self, ui: &mut Ui, view: &View, sample: &Sample) {
        let annotators = sample.annotators();
        if matches!(&self.labels, Labels::Of(annotator) if !annotators.contains(&annotator)) {
            self.labels = Labels::Consensus;
        }
        let name = |ui: &mut Ui| {
            if let Some(edited) =
                text_field(ui, "Name of the sample", &sample.name, "").filter(|edited| !edited.value.is_empty())
            {
                view.edit_typing(
                    Edit::PutSample(Box::new(Sample { name: edited.value, ..sample.clone() })),
                    edited.typing,
                );
            }
        };
        two_sides(ui, name, |ui| {
            let options = [Labels::Consensus].into_iter().chain(annotators.into_iter().cloned().map(Labels::Of));
            let name = |labels: &Labels| {
                if let Labels::Of(annotator) = labels { annotator.to_string() } else { "all annotators".into() }
            };
            self.labels =
                choice(ui, "Whose labels", 180.0, &self.labels, options, name).unwrap_or_else(|| self.labels.clone());
            ui.label(weak("Labels of"));
        });
        let population: usize = sample.strata.iter().map(|stratum| stratum.population).fold(0, usize::saturating_add);
        ui.label(
            weak(format!(
                "{}: {} of {}, with seed {}.",
                sample.source,
                sample.items.len(),
                counted(population, "item"),
                sample.seed
            ))
            .small(),
        );
    }
}

/// What the figures leave out.
fn gaps(sample: &Sample, labels: &Labels) -> Vec<String> {
    let open = sample
        .items
        .iter()
        .filter(|item| *labels == Labels::Consensus && item.has_disagreement() && item.settled.is_none())
        .count();
    let is_unlabelled =
        |place: &usize| !sample.items.iter().any(|item| item.stratum == *place && labels.of(item).is_some());
    let strata = (0..sample.strata.len())
        .filter(is_unlabelled)
        .map(|place| format!("The stratum “{}” has no label yet, and is left out.", sample.strata[place].name));
    (open > 0)
        .then(|| format!("Left out until settled: {}.", counted(open, "disagreement")))
        .into_iter()
        .chain(strata)
        .collect()
}

fn plot(ui: &mut Ui, curve: &[(f64, Accuracy)], plots_confidence: &mut bool) {
    theme::card(ui).show(ui, |ui| {
        two_sides(
            ui,
            |ui| drop(ui.label(bold("Accuracy against cutoff"))),
            |ui| {
                ui.selectable_value(plots_confidence, true, "confidence");
                ui.selectable_value(plots_confidence, false, "score");
            },
        );
        let (colors, all) = (colors(ui), curve.first().map_or(1, |step| step.1.labelled) as f64);
        let line = |name: &str, value: &dyn Fn(&Accuracy) -> f64| {
            Line::new(name, curve.iter().map(|(cutoff, step)| [*cutoff, 100.0 * value(step)]).collect::<Vec<_>>())
        };
        let plot = Plot::new("accuracy")
            .height(240.0)
            .include_y(0.0)
            .include_y(100.0)
            .show_background(false)
            .y_axis_min_width(34.0);
        let plot = plot
            .allow_drag(false)
            .allow_zoom(false)
            .allow_scroll(false)
            .allow_boxed_zoom(false)
            .allow_axis_zoom_drag(false);
        let range = curve.first().zip(curve.last()).map_or(1.0, |(first, last)| last.0 - first.0);
        let step = [0.5, 1.0, 2.0, 5.0, 10.0].into_iter().find(|step| range / step <= 5.0).unwrap_or(25.0);
        let plot = plot
            .grid_color(colors.border)
            .x_grid_spacer(uniform_grid_spacer(move |_| [step; 3]))
            .y_grid_spacer(uniform_grid_spacer(|_| [25.0; 3]));
        plot.y_axis_formatter(|mark, _| format!("{}%", mark.value)).show(ui, |plot| {
            plot.line(line("95% interval", &|step| step.low).color(colors.accent.gamma_multiply(0.4)));
            plot.line(line("95% interval", &|step| step.high).color(colors.accent.gamma_multiply(0.4)));
            plot.line(
                line("items kept", &|step| step.labelled as f64 / all)
                    .color(colors.warning)
                    .style(LineStyle::dashed_dense()),
            );
            plot.line(line("accuracy", &|step| step.share).color(colors.accent).width(2.5));
        });
        ui.label(
            weak(
                "Thick: the accuracy at or above the cutoff. Thin: its 95% interval. Dashed: the share of items kept.",
            )
            .small(),
        );
    });
}
