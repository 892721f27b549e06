//! Finding and replacing text in a block of cells, with a preview.

use super::cells::{Cells, Row};
use super::changes::{Faults, Plan};
use super::columns::Column;
use super::selection::{Block, Position, Sheet};
use crate::formats::table::join_values;
use crate::lexicon::{ColumnName, Level};
use crate::query::ValueChange;
use crate::text::{Text, compose};
use rustc_hash::FxHashSet;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Replacement {
    pub find: String,
    pub replace: String,
    pub matches_case: bool,
    /// Only a whole value is found. With nothing to find, that is an empty cell.
    pub matches_whole: bool,
}

pub struct ReplacementPreview {
    pub plan: Plan,
    pub changes: Vec<ValueChange>,
}

impl Replacement {
    /// Columns that cannot be edited are passed over.
    pub fn preview(&self, sheet: Sheet, block: &Block) -> Result<ReplacementPreview, Faults> {
        let composed = Self { find: compose(&self.find), ..self.clone() };
        let texts = sheet.cell_texts(block, |position| composed.in_cell(sheet, position));
        let found: Vec<(&Row, &Column)> = texts.iter().map(|cell| (cell.row, cell.column)).collect();
        let plan = sheet.cells.plan("Replace", texts)?;

        let mut changes = Changes::new(sheet.cells, Cells { lexicon: &plan.outcome, ..sheet.cells });
        let owners =
            found.into_iter().filter_map(|(row, column)| Some((sheet.cells.record(row)?.owner(column).ok()?, column)));
        let owners: Vec<(Row, &Column)> = owners.collect();
        for (owner, column) in &owners {
            changes.add(owner.clone(), column, false);
        }
        for (owner, column) in &owners {
            for heir in heirs(owner, sheet.cells) {
                changes.add(heir, column, true);
            }
        }

        let changes = changes.list;
        Ok(ReplacementPreview { plan, changes })
    }

    /// The new text, if anything is found. Each value of a list is searched by itself.
    fn in_cell(&self, sheet: Sheet, position: Position) -> Option<Text> {
        let column = &sheet.columns[position.column];
        let record = sheet.cells.record(&sheet.rows[position.row])?;
        record.owner(column).ok()?;

        let mut values = sheet.cells.values(&record, column);
        if values.is_empty() {
            values.push(Text::default());
        }
        let replaced: Vec<Text> = values.iter().map(|value| self.in_value(value)).collect();
        if replaced == values {
            return None;
        }
        if !sheet.cells.is_list(column) {
            return replaced.into_iter().next();
        }

        // A bar in the replacement separates values, and one that a value had stays within it.
        let escaped = Self { find: join_values([&self.find]), ..self.clone() };
        Some(crate::text::join(values.iter().map(|value| escaped.in_value(&join_values([value]))), "|").into())
    }

    fn in_value(&self, value: &str) -> Text {
        if self.matches_whole {
            let is_found = self.length_at_start(value) == Some(value.len());
            return if is_found { self.replace.as_str().into() } else { value.into() };
        }

        let mut replaced = String::new();
        let mut rest = value;
        while let Some(first) = rest.chars().next() {
            match self.length_at_start(rest) {
                Some(length @ 1..) => {
                    replaced.push_str(&self.replace);
                    rest = &rest[length..];
                }
                _ => {
                    replaced.push(first);
                    rest = &rest[first.len_utf8()..];
                }
            }
        }
        replaced.into()
    }

    /// How much of the text is what is to be found, if it starts with that.
    fn length_at_start(&self, text: &str) -> Option<usize> {
        let mut rest = text.chars();
        for wanted in self.find.chars() {
            let found = rest.next()?;
            if found != wanted && (self.matches_case || !found.to_lowercase().eq(wanted.to_lowercase())) {
                return None;
            }
        }
        Some(text.len() - rest.as_str().len())
    }
}

/// The frames or the arguments that may inherit from this one.
fn heirs(owner: &Row, cells: Cells) -> Vec<Row> {
    let mut heirs = Vec::new();
    for frame in owner.frame().map(|frame| cells.lexicon.descendants(frame)).unwrap_or_default() {
        if owner.level() == Level::Frame {
            heirs.push(Row::Frame(frame.clone()));
        } else if let Some(entry) = cells.lexicon.entry(frame) {
            heirs.extend((0..entry.valency()).map(|slot| Row::Argument(frame.clone(), slot)));
        }
    }
    heirs
}

/// The values that differ between two lexicons, each once.
struct Changes<'a> {
    before: Cells<'a>,
    after: Cells<'a>,
    seen: FxHashSet<(Row, ColumnName)>,
    list: Vec<ValueChange>,
}

impl<'a> Changes<'a> {
    fn new(before: Cells<'a>, after: Cells<'a>) -> Self {
        Self { before, after, seen: FxHashSet::default(), list: Vec::new() }
    }

    fn add(&mut self, owner: Row, column: &Column, is_inherited: bool) {
        // The owner says which argument is meant.
        let column = column.of_all_arguments();
        if !self.seen.insert((owner.clone(), column.name.clone())) {
            return;
        }
        let Some(record) = self.before.record(&owner) else { return };

        let before = self.before.text(&record, &column);
        let after = self.after.text_at(&owner, &column);
        if before != after {
            let or_none = |text: String| if text.is_empty() { "none".into() } else { text };
            let place = format!("{} of {}", column.label(), record.title());
            self.list.push(ValueChange { place, before: or_none(before), after: or_none(after), is_inherited });
        }
    }
}
