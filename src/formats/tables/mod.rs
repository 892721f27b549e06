//! The tables of the command-line contract. `docs/tables.md` describes them.

pub mod frames;
mod mapping;
mod sheet;
mod thesaurus;
mod uses;
mod verdicts;

pub use frames::write as write_frames;
pub use mapping::{ColumnMap, Mapped, any_table, fields};
pub use sheet::{SheetLabel, read_sheet, write_sheet};
pub use thesaurus::{Classes, read as read_thesaurus, write_classes, write_nouns};
pub use uses::{read_tagged_uses, read_uses};
pub use verdicts::{read_verdicts, write as write_verdicts};
