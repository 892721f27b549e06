//! The user's own columns, and the cell that carries the definitions of her fields.

use super::columns::Known;
use super::read::Reader;
use crate::formats::native::{read_fields, write_fields};
use crate::formats::table::Row;
use crate::lexicon::{FieldLevel, OtherColumns, OwnField};

pub fn definitions_cell(fields: &[OwnField]) -> String {
    if fields.is_empty() { String::new() } else { write_fields(fields) }
}

impl<'a> Reader<'a> {
    /// They are written on the first row, and read from any, since the rows may have been sorted.
    pub(super) fn defined_fields(&mut self) -> Vec<OwnField> {
        let mut fields: Vec<OwnField> = Vec::new();
        for row in &self.table.rows {
            let Some(cell) = row.filled(self.column(Known::Fields)) else { continue };
            match read_fields(cell) {
                Ok(read) => {
                    for field in read {
                        if fields.iter().all(|earlier| earlier.name != field.name) {
                            fields.push(field);
                        }
                    }
                }
                Err(cause) => self.fault(row, format!("“{}” is damaged: {cause}", Known::Fields.heading())),
            }
        }
        fields
    }

    /// A column is of the frame if it is the same on all rows of each, unless its definition says otherwise.
    pub(super) fn sort_other_columns(&mut self, frames: &[Vec<&Row>], fields: &[OwnField]) {
        for (column, heading) in self.table.header.iter().enumerate() {
            if Known::ALL.iter().any(|&known| self.column(known) == Some(column)) {
                continue;
            }

            let level = fields.iter().find(|field| field.name == *heading).map(|field| field.level);
            let is_constant = |rows: &Vec<&Row>| {
                // The value of a sense may stand on only one of its rows.
                let cells = rows.iter().map(|row| row.cell(Some(column)));
                let mut cells = cells.filter(|cell| level.is_none() || !cell.is_empty());
                let first = cells.next();
                cells.all(|cell| Some(cell) == first)
            };
            if level != Some(FieldLevel::Argument) && frames.iter().all(is_constant) {
                self.of_frame.push(column);
            } else {
                self.of_slot.push(column);
            }
        }
    }

    pub(super) fn other_cells(&self, rows: &[&Row], columns: &[usize]) -> OtherColumns {
        let mut cells = OtherColumns::default();
        for &column in columns {
            if let Some(cell) = rows.iter().find_map(|row| row.filled(Some(column))) {
                cells.insert(self.table.header[column].clone(), cell.into());
            }
        }
        cells
    }
}
