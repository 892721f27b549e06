//! How the scores are spread, with the cutoff as a handle on it.

use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{Named, two_sides, weak};
use egui::{Rect, Sense, Ui, pos2, vec2};

const BINS: usize = 40;

#[derive(Default)]
pub struct Histogram {
    counts: Vec<usize>,
    /// The upper end of the scale.
    top: f64,
}

impl Histogram {
    /// Values below 0 fall into the first bin.
    pub fn new(values: &[f64], top: f64) -> Self {
        let mut counts = vec![0; BINS];
        values.iter().for_each(|value| counts[((value / top * BINS as f64) as usize).min(BINS - 1)] += 1);
        Self { counts, top }
    }

    pub fn show(&self, ui: &mut Ui, label: &str, unit: &str, cutoff: &mut f64, right: impl FnOnce(&mut Ui)) {
        let colors = colors(ui);
        let height = if ui.ctx().content_rect().height() < 600.0 { 22.0 } else { 44.0 };
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::CLICK | Sense::DRAG);
        if let Some(pointer) = response.interact_pointer_pos() {
            let share = f64::from(((pointer.x - rect.left()) / rect.width()).clamp(0.0, 1.0));
            *cutoff =
                if self.top >= 50.0 { (share * self.top).round() } else { (share * self.top * 10.0).round() / 10.0 };
        }
        response.named("Histogram").on_hover_cursor(egui::CursorIcon::ResizeHorizontal);
        let handle = rect.left() + rect.width() * (*cutoff / self.top).min(1.0) as f32;
        // Square roots keep the thin tail of high scores visible.
        let tallest = (self.counts.iter().copied().max().unwrap_or(0).max(1) as f32).sqrt();
        let width = rect.width() / BINS as f32;
        for (bin, &count) in self.counts.iter().enumerate().filter(|(_, count)| **count > 0) {
            let left = rect.left() + bin as f32 * width;
            let top = rect.bottom() - (rect.height() * (count as f32).sqrt() / tallest).max(1.5);
            let color = if left + width / 2.0 >= handle { colors.accent.gamma_multiply(0.7) } else { colors.border };
            ui.painter().rect_filled(
                Rect::from_min_max(pos2(left + 0.5, top), pos2(left + width - 0.5, rect.bottom())),
                1.0,
                color,
            );
        }
        ui.painter().hline(rect.x_range(), rect.bottom(), (1.0, colors.border));
        ui.painter().vline(handle, rect.y_range(), (1.5, colors.text));
        ui.painter().circle_filled(pos2(handle, rect.bottom()), 4.5, colors.text);

        let left = |ui: &mut Ui| {
            ui.label(weak(label).small());
            ui.add(
                egui::DragValue::new(cutoff)
                    .range(0.0..=f64::MAX)
                    .speed(self.top / 200.0)
                    .max_decimals(usize::from(self.top < 50.0))
                    .suffix(unit),
            )
            .named("Cutoff");
            ui.label(weak(format!("of {:.0}{unit}", self.top)).small());
        };
        two_sides(ui, left, right);
    }
}
