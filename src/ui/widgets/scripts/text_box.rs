//! egui's text box, with a caret that follows any script.

use super::pieces::{has_right_to_left, runs_right_to_left};
use super::reorder::reordered;
use egui::epaint::text::Row;
use egui::text::{LayoutJob, TextWrapping};
use egui::text_edit::TextEditOutput;
use egui::{Color32, Event, FontSelection, Galley, Id, Key, Pos2, TextBuffer, TextEdit, Ui};
use std::sync::Arc;

/// Farther than any row is wide.
const FAR: f32 = 1e6;
/// A press this far to the right of a text is in the blank part of its box.
const BLANK_FROM: f32 = 14.0;

/// Where the pointer is, and where its button went down, from the left edge of the text.
#[derive(Clone, Copy)]
struct Pointing {
    x: f32,
    pressed_x: f32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Lines {
    One,
    /// One that is not being edited, and is cut at its end. egui would show its left part, which may be the end.
    Cut,
    Several,
}

/// A box of one line. `style` sets all but its id and its layout.
pub fn text_box(ui: &mut Ui, id: Id, text: &mut String, style: impl FnOnce(TextEdit) -> TextEdit) -> TextEditOutput {
    show(ui, id, text, Lines::One, style)
}

/// The same with several lines.
pub fn text_area(ui: &mut Ui, id: Id, text: &mut String, style: impl FnOnce(TextEdit) -> TextEdit) -> TextEditOutput {
    show(ui, id, text, Lines::Several, style)
}

fn show(
    ui: &mut Ui,
    id: Id,
    text: &mut String,
    mut lines: Lines,
    style: impl FnOnce(TextEdit) -> TextEdit,
) -> TextEditOutput {
    if runs_right_to_left(text) {
        if ui.memory(|memory| memory.has_focus(id)) {
            swap_left_and_right(ui);
        } else if lines == Lines::One {
            lines = Lines::Cut;
        }
    }

    let origin: Option<Pos2> = ui.data(|data| data.get_temp(id));
    let pointing = ui.input(|input| {
        let is_pointing = input.pointer.any_down() || input.pointer.any_released();
        let (origin, pointer) = (origin?, input.pointer.interact_pos().filter(|_| is_pointing)?);
        let pressed = input.pointer.press_origin().unwrap_or(pointer);
        Some(Pointing { x: pointer.x - origin.x, pressed_x: pressed.x - origin.x })
    });
    let mut layouter = |ui: &Ui, text: &dyn TextBuffer, width| lay_out(ui, text.as_str(), lines, width, pointing);

    let edit = if lines == Lines::Several { TextEdit::multiline(text) } else { TextEdit::singleline(text) };
    let output = style(edit.id(id).layouter(&mut layouter)).show(ui);
    if !output.galley.text().is_ascii() {
        ui.data_mut(|data| data.insert_temp(id, output.galley_pos));
    }
    output
}

/// So that the caret goes the way that the arrow points.
fn swap_left_and_right(ui: &Ui) {
    ui.input_mut(|input| {
        for event in &mut input.events {
            match event {
                Event::Key { key: key @ Key::ArrowLeft, .. } => *key = Key::ArrowRight,
                Event::Key { key: key @ Key::ArrowRight, .. } => *key = Key::ArrowLeft,
                _ => {}
            }
        }
    });
}

fn lay_out(ui: &Ui, text: &str, lines: Lines, width: f32, pointing: Option<Pointing>) -> Arc<Galley> {
    let font = FontSelection::Default.resolve(ui.style());
    let line_height = ui.fonts_mut(|fonts| fonts.row_height(&font)) + ui.spacing().extra_text_line_spacing;
    let mut job = match lines {
        Lines::One | Lines::Cut => LayoutJob::simple_singleline(text.into(), font, Color32::PLACEHOLDER),
        Lines::Several => LayoutJob::simple(text.into(), font, Color32::PLACEHOLDER, width),
    };
    if lines == Lines::Cut {
        job.wrap = TextWrapping::truncate_at_width(width);
    }
    job.keep_trailing_whitespace = true;
    for section in &mut job.sections {
        section.format.line_height = Some(line_height);
    }

    // egui's cursor counts glyphs, and a vowel of Thai or Tamil can be two.
    let plain = ui.fonts_mut(|fonts| fonts.layout_job(job));
    if !has_right_to_left(text) && plain.end().index.0 == text.chars().count() {
        return plain;
    }

    let mut galley = reordered(&plain, ui.ctx());
    for placed in &mut galley.rows {
        let row = Arc::make_mut(&mut placed.row);
        // egui puts the last caret at the row's width.
        row.size.x = row.glyphs.last().map_or(0.0, |last| last.max_x());
        if let Some(Pointing { x, pressed_x }) = pointing {
            // A click in the blank part goes to the end of the text, whichever side that is on.
            let is_in_blank = x.min(pressed_x) > plain.rect.width() + BLANK_FROM;
            lead_to_nearest_caret(row, if is_in_blank { row.size.x } else { x });
        }
    }
    Arc::new(galley)
}

/// egui takes the first glyph whose middle is right of the pointer. This moves the middles so that it is the nearest one.
fn lead_to_nearest_caret(row: &mut Row, x: f32) {
    let carets = row.glyphs.iter().map(|glyph| glyph.pos.x).chain([row.size.x]);
    let nearest = carets.enumerate().min_by(|(_, a), (_, b)| (a - x).abs().total_cmp(&(b - x).abs()));
    let Some((nearest, _)) = nearest else { return };
    for (place, glyph) in row.glyphs.iter_mut().enumerate() {
        glyph.advance_width = if place < nearest { -FAR } else { FAR };
    }
}
