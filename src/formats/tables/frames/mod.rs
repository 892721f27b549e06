//! The flat dictionary: a row for each slot, or a row for each frame with its arguments in one cell.

pub(super) mod columns;
mod glosses;
pub(super) mod one_cell;
mod own_columns;
mod read;
mod slots;
pub mod values;
mod write;

pub use columns::Known;
pub use read::read;
pub use write::{FlatRow, obligatory_cell, write};

use crate::formats::table::{HeaderHint, Schema, Table, heading_key};
use crate::formats::{Error, Report, Source};

const BY_SLOT: Schema = Schema { name: "frames", required: &["frame", "verb", "markers"] };
const BY_FRAME: Schema = Schema { name: "frames", required: &["verb", one_cell::ARGUMENTS] };
/// Tells which of the two a table is meant to be, so that the error names what it lacks as that.
const HAS_ARGUMENTS: Schema = Schema { name: "frames", required: &[one_cell::ARGUMENTS] };

/// Whether a column of this name would be read as one of Framewright's, so that no field of the user's can have it.
pub fn is_our_heading(heading: &str) -> bool {
    columns::Known::named(heading).is_some() || heading_key(heading) == one_cell::ARGUMENTS
}

/// Whether it can be read without a mapping.
pub fn has_our_headings(source: &Source, hint: &HeaderHint) -> bool {
    Table::fits(source, &BY_SLOT, hint) || Table::fits(source, &BY_FRAME, hint)
}

pub fn parse(source: &Source, hint: &HeaderHint, report: &mut Report) -> Result<Table, Error> {
    let is_by_frame = !Table::fits(source, &BY_SLOT, hint) && Table::fits(source, &HAS_ARGUMENTS, hint);
    Table::parse_with(source, if is_by_frame { &BY_FRAME } else { &BY_SLOT }, hint, report)
}
