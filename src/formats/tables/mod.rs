//! The tables of the command-line contract. `docs/tables.md` describes them.

mod columns;
mod frames_in;
mod frames_out;
mod mapping;
mod sheet;
mod thesaurus;
mod uses;
mod verdicts;

pub use mapping::{ColumnMap, any_table, fields};
pub use sheet::{read_sheet, write_sheet};
pub use uses::{TaggedUse, read_tagged_uses, read_uses};
pub use verdicts::read_verdicts;

pub use frames_in::{SCHEMA as FRAMES_SCHEMA, read as read_frames};
pub use frames_out::write as write_frames;
pub use thesaurus::{Classes, read as read_thesaurus, write_classes, write_nouns};
pub use verdicts::write as write_verdicts;
