//! A sense in full: its base frame and its derived frames side by side, aligned by argument.

use super::arguments::{show_argument, show_base_argument};
use super::frame::FrameColumn;
use crate::alternation::Row;
use crate::lexicon::{ArgumentField, DetailField, FieldLevel, Frame, FrameId, Status, Vocabulary};
use crate::ui::dialogs::fields::FieldsDialog;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, column, frame_link, link_row, section, weak};
use egui::Ui;
use egui_phosphor::regular as icon;
use std::ops::Range;

const MIN_COLUMN_WIDTH: f32 = 400.0;
const COLUMN_GAP: f32 = 24.0;

/// The fields that are shown even when they are empty.
const USUAL_DETAIL_FIELDS: [DetailField; 2] = [DetailField::Sentences, DetailField::Translations];
const USUAL_IN_LIFT: [DetailField; 2] = [DetailField::PartOfSpeech, DetailField::Definitions];
const USUAL_ARGUMENT_FIELDS: [ArgumentField; 3] =
    [ArgumentField::Markers, ArgumentField::Restrictions, ArgumentField::Examples];

/// How many pending candidates are listed under a sense, and how likely each must be.
const MAX_CANDIDATES: usize = 4;
const MIN_CANDIDATE_CONFIDENCE: f64 = 0.05;

/// A field that has been shown stays while the sense is open, even when it is emptied.
#[derive(Default)]
pub struct SenseEditor {
    detail_fields: Vec<DetailField>,
    argument_fields: Vec<ArgumentField>,
    has_own_cells: bool,
    /// The first derived frame on show, when not all fit.
    first_derived: Option<usize>,
}

impl SenseEditor {
    pub fn show(&mut self, ui: &mut Ui, view: &View, open_frame: &FrameId) {
        let lexicon = view.lexicon;
        let base_id = match lexicon.fold_of(open_frame) {
            Some(link) => link.base,
            None => open_frame.clone(),
        };
        let derived = lexicon.derived_from(&base_id);
        let visible = self.visible_derived(ui.available_width(), derived, open_frame);

        let ids = std::iter::once(&base_id).chain(&derived[visible.clone()]);
        let columns: Vec<FrameColumn> =
            ids.enumerate().filter_map(|(position, id)| FrameColumn::new(lexicon, id, position)).collect();
        let Some(base) = columns.first().map(|column| &column.frame) else { return };
        self.add_fields_in_use(&columns);

        theme::card(ui).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            show_chain(ui, view, open_frame);
            if visible.len() < derived.len() {
                self.show_derived_choice(ui, view, derived, visible);
            }

            row_of_cells(ui, "heads", &columns, |ui, column| column.show_heading(ui, view, open_frame));
            row_of_cells(ui, "standing", &columns, |ui, column| column.show_standing(ui, view, open_frame));
            self.show_details(ui, view, &columns);
            self.show_arguments(ui, view, &columns, base);

            ui.separator();
            row_of_cells(ui, "buttons", &columns, |ui, column| self.show_buttons(ui, view, column));
            show_other_links(ui, view, open_frame);
        });
    }

    /// The derived frames that fit beside the base. There is always room for one.
    fn visible_derived(&self, width: f32, derived: &[FrameId], open_frame: &FrameId) -> Range<usize> {
        let column_count = ((width / MIN_COLUMN_WIDTH) as usize).max(2);
        let count = derived.len().min(column_count - 1);

        let open_position = derived.iter().position(|frame| frame == open_frame);
        let wanted_first = self.first_derived.or(open_position).unwrap_or(0);
        let first = wanted_first.min(derived.len() - count);
        first..first + count
    }

    fn add_fields_in_use(&mut self, columns: &[FrameColumn]) {
        let is_from_lift = columns.iter().any(|column| !column.frame.word.lift.is_empty());
        for field in plain_detail_fields() {
            if self.detail_fields.contains(&field) {
                continue;
            }
            let is_usual = USUAL_DETAIL_FIELDS.contains(&field) || (is_from_lift && USUAL_IN_LIFT.contains(&field));
            if is_usual || columns.iter().any(|column| column.frame.details.has(field)) {
                self.detail_fields.push(field);
            }
        }

        for field in plain_argument_fields() {
            if self.argument_fields.contains(&field) {
                continue;
            }
            let mut arguments = columns.iter().flat_map(|column| column.frame.arguments.iter());
            if USUAL_ARGUMENT_FIELDS.contains(&field) || arguments.any(|argument| argument.has(field)) {
                self.argument_fields.push(field);
            }
        }
    }

    fn show_derived_choice(&mut self, ui: &mut Ui, view: &View, derived: &[FrameId], visible: Range<usize>) {
        ui.horizontal_wrapped(|ui| {
            ui.label(weak("Beside the base:"));
            let frames = derived.iter().filter_map(|id| view.lexicon.frame(id));
            for (position, frame) in frames.enumerate() {
                if ui.selectable_label(visible.contains(&position), frame.name()).clicked() {
                    self.first_derived = Some(position);
                }
            }
        });
        ui.separator();
    }

    fn show_details(&mut self, ui: &mut Ui, view: &View, columns: &[FrameColumn]) {
        for &field in DetailField::ALL {
            if self.detail_fields.contains(&field) {
                row_of_cells(ui, field, columns, |ui, column| column.show_detail(ui, view, field));
            }
        }

        // An emptied cell keeps its row while she retypes it.
        self.has_own_cells |= columns.iter().any(|column| !column.frame.details.other.is_empty());
        if self.has_own_cells || view.lexicon.settings().fields.iter().any(|field| field.level == FieldLevel::Sense) {
            row_of_cells(ui, "own", columns, |ui, column| column.show_own_fields(ui, view));
        }
    }

    fn show_arguments(&self, ui: &mut Ui, view: &View, columns: &[FrameColumn], base: &Frame) {
        let fields_in_order: Vec<ArgumentField> =
            ArgumentField::ALL.iter().copied().filter(|field| self.argument_fields.contains(field)).collect();

        for slot in 0..base.arguments.len() {
            ui.separator();
            row_of_cells(ui, slot, columns, |ui, column| show_base_argument(ui, view, column, slot, &fields_in_order));
        }

        let most_added = columns.iter().map(|column| column.added_slots().len()).max().unwrap_or(0);
        for row in 0..most_added {
            ui.separator();
            row_of_cells(ui, ("added", row), columns, |ui, column| {
                if let Some(&slot) = column.added_slots().get(row) {
                    show_argument(ui, view, column, slot, &fields_in_order);
                }
            });
        }
    }

    fn show_buttons(&mut self, ui: &mut Ui, view: &View, column: &FrameColumn) {
        ui.horizontal_wrapped(|ui| {
            column.show_buttons(ui, view);
            if column.is_first {
                self.show_hidden_fields_menu(ui, view);
            }
        });
    }

    fn show_hidden_fields_menu(&mut self, ui: &mut Ui, view: &View) {
        let menu = ui.menu_button(format!("{} Field", icon::PLUS), |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            for field in plain_detail_fields() {
                if !self.detail_fields.contains(&field) && ui.button(field.label()).clicked() {
                    self.detail_fields.push(field);
                }
            }
            for field in plain_argument_fields() {
                if !self.argument_fields.contains(&field) && ui.button(field.label()).clicked() {
                    self.argument_fields.push(field);
                }
            }

            ui.separator();
            if ui.button("A language of glosses…").clicked() {
                view.open_dialog(FieldsDialog::new(Vocabulary::GlossLanguages));
            }
            if ui.button("A field of your own…").clicked() {
                view.open_dialog(FieldsDialog::for_new_field());
            }
        });
        menu.response.named("Show another field");
    }
}

/// Those that have one row with one editor.
fn plain_detail_fields() -> impl Iterator<Item = DetailField> {
    let all = DetailField::ALL.iter().copied();
    all.filter(|field| !matches!(field, DetailField::Status | DetailField::Comments | DetailField::Other))
}

fn plain_argument_fields() -> impl Iterator<Item = ArgumentField> {
    ArgumentField::ALL.iter().copied().filter(|&field| field != ArgumentField::Other)
}

/// The way from the top of a chain down to the open frame, and on to the frames that derive from it.
///
/// The columns show only one step of it.
fn show_chain(ui: &mut Ui, view: &View, open_frame: &FrameId) {
    let lexicon = view.lexicon;
    let ancestors: Vec<Frame> = lexicon.ancestors(open_frame).filter_map(|id| lexicon.frame(id)).collect();
    let derived = lexicon.derived_from(open_frame);
    let has_second_step = derived.iter().any(|frame| !lexicon.derived_from(frame).is_empty());
    let steps = ancestors.len() + usize::from(!derived.is_empty()) + usize::from(has_second_step);
    if steps < 2 {
        return;
    }
    let Some(open) = lexicon.frame(open_frame) else { return };

    ui.horizontal_wrapped(|ui| {
        ui.label(weak("Chain:"));
        for ancestor in ancestors.iter().rev() {
            frame_link(ui, view, ancestor);
            ui.label(weak("→"));
        }
        ui.label(open.name());

        for (position, frame) in derived.iter().filter_map(|id| lexicon.frame(id)).enumerate() {
            ui.label(weak(if position == 0 { "→" } else { "·" }));
            frame_link(ui, view, &frame);
            let further = lexicon.descendants(&frame.id).len();
            if further > 0 {
                ui.label(weak(format!("→ {further} more")).small());
            }
        }
    });
    ui.separator();
}

/// One cell for each frame, with a line between each two.
fn row_of_cells(
    ui: &mut Ui,
    id: impl egui::AsIdSalt + Copy,
    columns: &[FrameColumn],
    mut show_cell: impl FnMut(&mut Ui, &FrameColumn),
) {
    let count = columns.len() as f32;
    let width = ((ui.available_width() - COLUMN_GAP * (count - 1.0)) / count).floor();
    let spacing = ui.spacing().item_spacing;

    let row = ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = COLUMN_GAP;
        for frame_column in columns {
            column(ui, width, |ui| {
                ui.spacing_mut().item_spacing = spacing;
                ui.push_id((id, &frame_column.frame.id), |ui| show_cell(ui, frame_column));
            });
        }
    });

    let rect = row.response.rect.expand2(egui::vec2(0.0, spacing.y));
    for position in 1..columns.len() {
        let x = rect.left() + position as f32 * (width + COLUMN_GAP) - COLUMN_GAP / 2.0;
        ui.painter().vline(x, rect.y_range(), (1.0, colors(ui).border));
    }
}

/// Accepted links that are not folded, and the best candidates that wait for this frame.
fn show_other_links(ui: &mut Ui, view: &View, frame: &FrameId) {
    let Some(rankings) = view.rankings() else { return };
    let status = |row: &Row| view.lexicon.status(row.link());

    let cross_references = rankings.learned.links_of(frame).filter(|row| status(row) == Status::CrossReference);
    let candidates = rankings
        .learned
        .links_of(frame)
        .filter(|row| status(row) == Status::Pending && !row.is_settled && row.confidence >= MIN_CANDIDATE_CONFIDENCE)
        .take(MAX_CANDIDATES);

    for (position, row) in cross_references.chain(candidates).enumerate() {
        if position == 0 {
            section(ui, "Cross-references and candidates");
        }
        if link_row(ui, view, row, frame, &format!("Review link {}", position + 1)).clicked() {
            view.go(Place::Link(row.link().clone()));
        }
    }
}
