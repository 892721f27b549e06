//! How the scores are spread, with the cutoff as a handle on it.

use crate::alternation::Rank;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{Named, weak};
use egui::{Rect, Sense, Ui, pos2, vec2};

const BINS: usize = 40;
/// On a scale of this length or more, the cutoff is a whole number. On a shorter one it has a decimal.
const LONG_SCALE: f64 = 50.0;
/// In a window lower than this, the histogram has half its height.
const LOW_WINDOW: f32 = 600.0;
const HEIGHT: f32 = 44.0;

#[derive(Default)]
pub struct Histogram {
    counts: Vec<usize>,
    /// The scale runs from 0 to this.
    scale_end: f64,
}

impl Histogram {
    /// Values below 0 fall into the first bin.
    pub fn new(values: &[f64], scale_end: f64) -> Self {
        let mut counts = vec![0; BINS];
        for value in values {
            let bin = (value / scale_end * BINS as f64) as usize;
            counts[bin.min(BINS - 1)] += 1;
        }
        Self { counts, scale_end }
    }

    /// A click or a drag moves the cutoff.
    pub fn show(&self, ui: &mut Ui, cutoff: &mut f64) {
        let height = if ui.ctx().content_rect().height() < LOW_WINDOW { HEIGHT / 2.0 } else { HEIGHT };
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::CLICK | Sense::DRAG);
        if let Some(pointer) = response.interact_pointer_pos() {
            let share = ((pointer.x - rect.left()) / rect.width()).clamp(0.0, 1.0);
            *cutoff = self.rounded(f64::from(share) * self.scale_end);
        }
        response.named("Histogram").on_hover_cursor(egui::CursorIcon::ResizeHorizontal);

        let handle_x = rect.left() + rect.width() * (*cutoff / self.scale_end).min(1.0) as f32;
        self.paint_bars(ui, rect, handle_x);

        let colors = colors(ui);
        ui.painter().hline(rect.x_range(), rect.bottom(), (1.0, colors.border));
        ui.painter().vline(handle_x, rect.y_range(), (1.5, colors.text));
        ui.painter().circle_filled(pos2(handle_x, rect.bottom()), 4.5, colors.text);
    }

    /// The cutoff as a number that can be typed.
    pub fn show_cutoff_field(&self, ui: &mut Ui, rank: Rank, cutoff: &mut f64) {
        let (label, unit) = match rank {
            Rank::Paper => ("Score at least", ""),
            Rank::Learned => ("At least", "%"),
        };
        let field = egui::DragValue::new(cutoff)
            .range(0.0..=f64::MAX)
            .speed(self.scale_end / 200.0)
            .max_decimals(if self.has_long_scale() { 0 } else { 1 })
            .suffix(unit);

        ui.label(weak(label).small());
        ui.add(field).named("Cutoff");
        ui.label(weak(format!("of {:.0}{unit}", self.scale_end)).small());
    }

    fn has_long_scale(&self) -> bool {
        self.scale_end >= LONG_SCALE
    }

    fn rounded(&self, value: f64) -> f64 {
        if self.has_long_scale() { value.round() } else { (value * 10.0).round() / 10.0 }
    }

    /// The heights follow the square roots of the counts, which keeps the thin tail of high scores visible.
    fn paint_bars(&self, ui: &Ui, rect: Rect, handle_x: f32) {
        let colors = colors(ui);
        let largest_count = self.counts.iter().copied().max().unwrap_or(0);
        let width = rect.width() / BINS as f32;

        for (bin, &count) in self.counts.iter().enumerate() {
            if count == 0 {
                continue;
            }
            let left = rect.left() + bin as f32 * width;
            let height = (rect.height() * (count as f32).sqrt() / (largest_count as f32).sqrt()).max(1.5);
            let bar =
                Rect::from_min_max(pos2(left + 0.5, rect.bottom() - height), pos2(left + width - 0.5, rect.bottom()));

            let passes_cutoff = left + width / 2.0 >= handle_x;
            let color = if passes_cutoff { colors.accent.gamma_multiply(0.7) } else { colors.border };
            ui.painter().rect_filled(bar, 1.0, color);
        }
    }
}
