//! The user's own fields in an entry. Those that she has defined have a row each, and imported columns fold away.

use super::fields::{chip_row, paragraph_field};
use super::memory::recall;
use super::theme::colors;
use super::{Chip, Edited, Named, Origin, Parent, field_row, follow_focus, labelled, note, open_by_arrow, remember};
use crate::lexicon::{FieldLevel, OtherColumns, OwnField};
use crate::lists::sorted_set;
use crate::text::{Text, join};
use crate::ui::view::View;
use egui::{Button, Id, Ui};
use egui_phosphor::regular as icon;

/// More imported columns than this are folded into one line.
const MOST_COLUMNS_UNFOLDED: usize = 2;

/// The cells of one frame or one argument.
pub struct OwnCells<'a> {
    pub level: FieldLevel,
    /// Goes into the names of the controls: "the base frame".
    pub owner: &'a str,
    pub cells: &'a OtherColumns,
    /// What it inherits from, with that one's cells.
    pub parent: Option<(&'a Parent, &'a OtherColumns)>,
}

impl OwnCells<'_> {
    /// Returns all the cells if the user changed one.
    pub fn show(&self, ui: &mut Ui, view: &View) -> Option<Edited<OtherColumns>> {
        let fields = view.lexicon.settings().fields.iter();
        let defined: Vec<&OwnField> = fields.filter(|field| field.level == self.level).collect();
        let mut edited = None;
        for field in &defined {
            edited = self.show_field(ui, field).or(edited);
        }

        // A cell that she empties is gone from the frame, and its row must stay while she retypes it.
        let id = ui.id().with("edited columns");
        let edited_before: Vec<Text> = recall(ui, id).unwrap_or_default();
        let inherited = self.parent.iter().flat_map(|(_, cells)| cells.keys());
        let mut columns = sorted_set(self.cells.keys().chain(inherited).chain(&edited_before).cloned());
        columns.retain(|name| defined.iter().all(|field| field.name != *name));
        let headings = &view.lexicon.settings().table.columns;
        columns.sort_by_key(|name| headings.iter().position(|heading| heading == name));

        if columns.len() <= MOST_COLUMNS_UNFOLDED || self.show_summary(ui, &columns) {
            for name in columns {
                let field = OwnField { name, level: self.level, values: Vec::new() };
                if let Some(typed) = self.show_field(ui, &field) {
                    let is_emptied = typed.value.get(&field.name).is_none_or(|cell| cell.is_empty());
                    remember(ui, id, is_emptied.then(|| vec![field.name]));
                    edited = Some(typed);
                }
            }
        }
        edited
    }

    /// The cells on one line. Returns whether they are unfolded, which they then are in every entry.
    fn show_summary(&self, ui: &mut Ui, columns: &[Text]) -> bool {
        let id = Id::new(("unfolded columns", self.level));
        let is_open = recall(ui, id).unwrap_or(false);
        let cells = columns.iter().filter_map(|name| Some(format!("{name}: {}", self.cells.get(name)?)));
        let text = match is_open {
            true => format!("{} fold away", icon::CARET_DOWN),
            false => format!("{} {}", icon::CARET_RIGHT, join(cells, "  ·  ")),
        };

        let button = Button::new(note(text)).frame_when_inactive(false).truncate();
        let line = labelled(ui, "Other columns", |ui| {
            ui.spacing_mut().button_padding.x = 5.0;
            ui.add(button).named(format!("Other columns of {}", self.owner))
        });
        if line.clicked() {
            remember(ui, id, Some(!is_open));
        }
        is_open
    }

    fn show_field(&self, ui: &mut Ui, field: &OwnField) -> Option<Edited<OtherColumns>> {
        let cell_in = |cells: &OtherColumns| cells.get(&field.name).cloned().unwrap_or_default();
        let cell = cell_in(self.cells);
        let inherited = self.parent.map(|(_, cells)| cell_in(cells));
        let origin = match self.parent {
            Some((parent, _)) => Origin::of(parent, inherited.as_ref() != Some(&cell), !cell.is_empty()),
            None => Origin::Own,
        };

        let name = format!("{} of {}", field.name, self.owner);
        let editor = |ui: &mut Ui, is_inherited| cell_editor(ui, &name, field, &cell, is_inherited);
        let edited = field_row(ui, (&field.name, &name), &origin, inherited, editor)?;
        Some(edited.map(|cell| {
            let mut cells = self.cells.clone();
            cells.insert(field.name.clone(), cell);
            cells
        }))
    }
}

/// A text box, or for a closed list its values as chips. One that the list lacks has the colour of a warning.
pub fn cell_editor(ui: &mut Ui, name: &str, field: &OwnField, cell: &str, is_inherited: bool) -> Option<Edited<Text>> {
    if !field.is_closed() {
        return paragraph_field(ui, name, cell, "none");
    }

    let warning = colors(ui).warning;
    let chip = |value: &Text| match field.admits(value) {
        true => Chip::new(value.as_str()).outlined(is_inherited),
        false => Chip::new(format!("{value} (not in the list)")).color(warning).outlined(is_inherited),
    };
    let values: Vec<Text> = OwnField::values_in(cell).map(Text::from).collect();
    let edited = chip_row(ui, name, &values, chip, |_| {}, |ui| choose_value(ui, name, field, &values))?;
    Some(edited.map(OwnField::cell_of))
}

fn choose_value(ui: &mut Ui, name: &str, field: &OwnField, values: &[Text]) -> Vec<Text> {
    let text = if values.is_empty() { format!("choose {}", icon::CARET_DOWN) } else { icon::CARET_DOWN.to_owned() };
    ui.spacing_mut().button_padding.x = 5.0;
    let button = ui.add(Button::new(note(text)).frame_when_inactive(false)).named(format!("Add to {name}"));
    open_by_arrow(&button);

    let mut chosen = Vec::new();
    egui::Popup::menu(&button).show(|ui| {
        egui::ScrollArea::vertical().max_height(ui.ctx().content_rect().height() / 2.0).show(ui, |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            ui.spacing_mut().item_spacing.y = 1.0;
            for value in &field.values {
                if ui.selectable_label(values.contains(value), value.as_str()).clicked() {
                    chosen.push(value.clone());
                }
            }
            follow_focus(ui);
        });
    });
    chosen
}
