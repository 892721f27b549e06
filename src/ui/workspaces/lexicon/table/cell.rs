//! One cell: its text, and the mark of where its value comes from.

use crate::lexicon::{FrameStatus, Marker, marker_text};
use crate::table::{Cells, Column, Inheritance, Position, Record};
use crate::ui::widgets::status_color;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::weak;
use egui::text::{LayoutJob, TextFormat, TextWrapping};
use egui::{Align2, Color32, FontId, Id, Rect, Sense, Stroke, Ui, WidgetInfo, WidgetType, pos2};
use egui_phosphor::regular as icon;

pub const PADDING: f32 = 7.0;
const MARK_WIDTH: f32 = 16.0;
const GAP_AROUND_BAR: f32 = 4.0;
const GAP_BETWEEN_ARGUMENTS: f32 = 8.0;
/// No column is wide enough for more, and laying out a long text takes time.
const MOST_CHARACTERS: usize = 300;

pub fn font() -> FontId {
    FontId::proportional(14.0)
}

/// About how much wider than its plain text a cell is drawn.
pub fn gaps_in(text: &str, column: &Column) -> f32 {
    let (separator, gap) =
        if column.is_all_arguments() { (' ', GAP_BETWEEN_ARGUMENTS) } else { ('|', 2.0 * GAP_AROUND_BAR) };
    gap * text.matches(separator).count() as f32
}

pub struct Place {
    pub position: Position,
    pub rect: Rect,
    /// What lies outside it is hidden by the headings or the first column.
    pub room: Rect,
    pub is_selected: bool,
    pub is_in_active_row: bool,
    /// The next row is of the same word or frame, and only a faint line parts them.
    pub is_continued: bool,
}

pub fn show(ui: &Ui, place: &Place, cells: Cells, record: &Record, column: &Column) {
    let colors = colors(ui);
    let rect = place.rect;
    let painter = ui.painter().with_clip_rect(place.room);

    if place.is_selected || place.is_in_active_row {
        painter.rect_filled(rect, 0.0, if place.is_selected { colors.selected } else { colors.card });
    }
    let line = |strength| Stroke::new(1.0, colors.border.gamma_multiply(strength));
    painter.hline(rect.x_range(), rect.bottom() - 0.5, line(if place.is_continued { 0.25 } else { 1.0 }));
    painter.vline(rect.right() - 0.5, rect.y_range(), line(0.6));

    let text = cells.text(record, column);
    let inheritance = cells.inheritance(record, column);
    let mut width = rect.width() - 2.0 * PADDING;
    if let Some(inheritance) = &inheritance {
        let (glyph, color) = if inheritance.is_overridden {
            (icon::ARROW_COUNTER_CLOCKWISE, colors.warning)
        } else {
            (icon::ARROW_ELBOW_DOWN_RIGHT, colors.weak)
        };
        let end = pos2(rect.right() - PADDING, rect.center().y);
        painter.text(end, Align2::RIGHT_CENTER, glyph, FontId::proportional(12.0), color);
        width -= MARK_WIDTH;
    }

    let is_inherited = inheritance.as_ref().is_some_and(|inheritance| !inheritance.is_overridden);
    let mut job = contents(ui, &text, cells, record, column, if is_inherited { colors.weak } else { colors.text });
    job.wrap = TextWrapping::truncate_at_width(width);
    job.break_on_newline = false;
    let galley = painter.layout_job(job);
    let is_cut = galley.elided;
    painter.galley(pos2(rect.left() + PADDING, rect.center().y - galley.size().y / 2.0), galley, colors.text);

    let Position { row, column: number } = place.position;
    let response = ui.interact(rect.intersect(place.room), Id::new(("table cell", row, number)), Sense::hover());
    response.widget_info(|| {
        let state =
            inheritance.as_ref().map_or("", |own| if own.is_overridden { ", overridden" } else { ", inherited" });
        WidgetInfo::labeled(WidgetType::Label, true, format!("{} in row {}: {text}{state}", column.label(), row + 1))
    });
    if is_cut || inheritance.is_some() {
        response.on_hover_ui(|ui| show_tooltip(ui, is_cut.then_some(&text), inheritance.as_ref()));
    }
}

fn contents(ui: &Ui, text: &str, cells: Cells, record: &Record, column: &Column, color: Color32) -> LayoutJob {
    let language = cells.lexicon.settings().language_of(record.word);
    let format = |color| TextFormat::simple(font(), color);
    let mut job = LayoutJob::default();

    if column.is_all_arguments() && !column.gathers(record.row.level()) {
        for argument in record.frames().iter().flat_map(|frame| frame.arguments.iter()) {
            let gap = if job.is_empty() { 0.0 } else { GAP_BETWEEN_ARGUMENTS };
            job.append(&marker_text(&argument.markers), gap, format(colors(ui).marker(&argument.markers, language)));
        }
    } else if cells.is_list(column) || column.gathers(record.row.level()) {
        let closed_list = cells.closed_list(column);
        for value in cells.values(record, column) {
            let gap = if job.is_empty() { 0.0 } else { GAP_AROUND_BAR };
            if !job.is_empty() {
                job.append("|", gap, format(colors(ui).weak.gamma_multiply(0.6)));
            }
            let color = if column.is_markers() {
                colors(ui).marker(&[Marker::from(value.as_str())], language)
            } else if !closed_list.is_empty() && !closed_list.contains(&value) {
                colors(ui).warning
            } else {
                color
            };
            job.append(&on_one_line(&value), gap, format(color));
            if job.text.len() > 4 * MOST_CHARACTERS {
                break;
            }
        }
    } else {
        let status = FrameStatus::named(text).filter(|_| column.is_status());
        job.append(&on_one_line(text), 0.0, format(status.map_or(color, |status| status_color(ui, status))));
    }
    job
}

fn on_one_line(text: &str) -> String {
    text.chars().take(MOST_CHARACTERS).map(|c| if c.is_control() { ' ' } else { c }).collect()
}

fn show_tooltip(ui: &mut Ui, whole_text: Option<&String>, inheritance: Option<&Inheritance>) {
    if let Some(text) = whole_text {
        ui.label(text);
    }
    if let Some(Inheritance { is_overridden, parent, inherited }) = inheritance {
        ui.label(weak(match is_overridden {
            false => format!("Inherited from {parent}. Edit it to override."),
            true if inherited.is_empty() => format!("Overrides {parent}, which has nothing here."),
            true => format!("Overrides “{inherited}” in {parent}."),
        }));
    }
}
