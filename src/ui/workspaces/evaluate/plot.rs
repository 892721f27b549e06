//! The plot of accuracy against the cutoff.

use crate::evaluation::{Accuracy, Labels, by_cutoff};
use crate::lexicon::Sample;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{bold, two_sides, weak};
use egui::Ui;
use egui_plot::{Line, LineStyle, Plot, uniform_grid_spacer};

const HEIGHT: f32 = 240.0;
/// The x axis takes the first of these steps that divides it into few enough parts, or else the widest.
const GRID_STEPS: [f64; 5] = [0.5, 1.0, 2.0, 5.0, 10.0];
const WIDEST_GRID_STEP: f64 = 25.0;
const MAX_GRID_PARTS: f64 = 5.0;

/// The value that the cutoff applies to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Measure {
    #[default]
    Score,
    Confidence,
}

pub struct Curve {
    /// Each cutoff, rising, with the accuracy at or above it.
    points: Vec<(f64, Accuracy)>,
}

impl Curve {
    pub fn new(sample: &Sample, labels: &Labels, measure: Measure) -> Self {
        let points = by_cutoff(sample, labels, |item| match measure {
            Measure::Score => item.score,
            Measure::Confidence => 100.0 * item.confidence,
        });
        Self { points }
    }

    pub fn show(&self, ui: &mut Ui, measure: &mut Measure) {
        theme::card(ui).show(ui, |ui| {
            let title = |ui: &mut Ui| {
                ui.label(bold("Accuracy against cutoff"));
            };
            two_sides(ui, title, |ui| {
                ui.selectable_value(measure, Measure::Confidence, "confidence");
                ui.selectable_value(measure, Measure::Score, "score");
            });

            self.show_plot(ui);

            let legend =
                "Thick: the accuracy at or above the cutoff. Thin: its 95% interval. Dashed: the share of items kept.";
            ui.label(weak(legend).small());
        });
    }

    fn show_plot(&self, ui: &mut Ui) {
        let colors = colors(ui);
        let grid_step = self.grid_step();
        let plot = Plot::new("accuracy")
            .height(HEIGHT)
            .include_y(0.0)
            .include_y(100.0)
            .show_background(false)
            .allow_drag(false)
            .allow_zoom(false)
            .allow_scroll(false)
            .allow_boxed_zoom(false)
            .allow_axis_zoom_drag(false)
            .grid_color(colors.border)
            .x_grid_spacer(uniform_grid_spacer(move |_| [grid_step; 3]))
            .y_grid_spacer(uniform_grid_spacer(|_| [25.0; 3]))
            .y_axis_min_width(34.0)
            .y_axis_formatter(|mark, _| format!("{}%", mark.value));

        // The lowest cutoff keeps every labelled item.
        let labelled = self.points.first().map_or(1, |(_, accuracy)| accuracy.labelled);
        let share_kept = |accuracy: &Accuracy| accuracy.labelled as f64 / labelled as f64;
        let faint = colors.accent.gamma_multiply(0.4);
        plot.show(ui, |plot| {
            plot.line(self.line("95% interval", |accuracy| accuracy.low).color(faint));
            plot.line(self.line("95% interval", |accuracy| accuracy.high).color(faint));
            plot.line(self.line("items kept", share_kept).color(colors.warning).style(LineStyle::dashed_dense()));
            plot.line(self.line("accuracy", |accuracy| accuracy.share).color(colors.accent).width(2.5));
        });
    }

    /// A share from 0 to 1, drawn in percent.
    fn line(&self, name: &str, share: impl Fn(&Accuracy) -> f64) -> Line<'static> {
        let points: Vec<[f64; 2]> =
            self.points.iter().map(|(cutoff, accuracy)| [*cutoff, 100.0 * share(accuracy)]).collect();
        Line::new(name, points)
    }

    fn grid_step(&self) -> f64 {
        let range = match (self.points.first(), self.points.last()) {
            (Some((lowest, _)), Some((highest, _))) => highest - lowest,
            _ => 1.0,
        };
        GRID_STEPS.into_iter().find(|step| range / step <= MAX_GRID_PARTS).unwrap_or(WIDEST_GRID_STEP)
    }
}
