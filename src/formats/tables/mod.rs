//! The tables of the command-line contract. `docs/tables.md` describes them.

mod columns;
mod frames_in;
mod frames_out;
mod import;
mod mapping;
mod sheet;
mod thesaurus;
mod uses;
mod verdicts;

pub use mapping::{ColumnMap, any_table, fields};
pub use sheet::{read_sheet, write_sheet};
pub use uses::{read_examples, read_uses};
pub use verdicts::read_verdicts;

pub use frames_out::write as write_frames;
pub use import::{Import, import_thesaurus};
pub use thesaurus::{write_classes, write_nouns};
pub use verdicts::write as write_verdicts;
