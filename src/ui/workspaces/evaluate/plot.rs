//! The plot of precision against the cutoff.

use crate::evaluation::{Curve, Step};
use crate::lexicon::Proposer;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::weak;
use egui::Ui;
use egui_plot::{FilledArea, Line, LineStyle, Plot, uniform_grid_spacer};

const HEIGHT: f32 = 170.0;
/// The x axis takes the first of these steps that divides it into few enough parts, or else a wider one.
const GRID_STEPS: [f64; 6] = [0.5, 1.0, 2.0, 5.0, 10.0, 20.0];
const MAX_GRID_PARTS: f64 = 6.0;

pub fn show(ui: &mut Ui, curve: &Curve) {
    let (measure, scale, unit) = match curve.ranking {
        Proposer::Paper => ("score", 1.0, ""),
        Proposer::Learned => ("confidence", 100.0, "%"),
    };
    let cutoffs: Vec<f64> = curve.steps.iter().rev().map(|step| scale * step.cutoff).collect();
    let percents = |share: &dyn Fn(&Step) -> f64| -> Vec<f64> {
        curve.steps.iter().rev().map(|step| 100.0 * share(step)).collect()
    };
    let line = |name: &str, share: &dyn Fn(&Step) -> f64| {
        Line::new(name, cutoffs.iter().zip(percents(share)).map(|(&x, y)| [x, y]).collect::<Vec<_>>())
    };

    let colors = colors(ui);
    let grid_step = grid_step(&cutoffs);
    let plot = Plot::new(measure)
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
        .x_axis_formatter(move |mark, _| format!("{}{unit}", mark.value))
        .y_axis_formatter(|mark, _| format!("{}%", mark.value));

    plot.show(ui, |plot| {
        if cutoffs.len() > 1 {
            let (lows, highs) = (percents(&|step| step.accuracy.low), percents(&|step| step.accuracy.high));
            let band = FilledArea::new("95% interval", &cutoffs, &lows, &highs);
            plot.add(band.fill_color(colors.accent.gamma_multiply(0.2)).allow_hover(false));
        }
        let kept = line("kept", &|step| step.accuracy.stands_for / curve.extent());
        plot.line(kept.color(colors.warning).style(LineStyle::dashed_dense()));
        plot.line(line("precision", &|step| step.accuracy.share).color(colors.accent).width(2.5));
    });

    let legend = format!("Line: precision from each {measure} up, in its 95% interval. Dashed: the share kept.");
    ui.label(weak(legend).small());
}

/// The cutoffs are in rising order.
fn grid_step(cutoffs: &[f64]) -> f64 {
    let range = cutoffs.last().zip(cutoffs.first()).map_or(1.0, |(highest, lowest)| highest - lowest);
    let fitting = GRID_STEPS.into_iter().find(|step| range / step <= MAX_GRID_PARTS);
    fitting.unwrap_or_else(|| 10f64.powf((range / MAX_GRID_PARTS).log10().ceil()))
}
