//! Why a workbook is refused.

use super::grid::{MOST_CELLS, MOST_COLUMNS};
use super::position::Position;
use crate::formats::Error;
use crate::formats::xml_stream::Malformed;
use crate::text::thousands;
use std::path::Path;

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("it is a zip archive, but not a workbook")]
    NotAWorkbook,
    #[error("it is protected by a password. Save a copy without one")]
    Password,
    #[error("it unpacks to more than 1 GB, which is the limit for a workbook")]
    TooLarge,
    #[error("it cannot be read as a workbook: {0}")]
    Damaged(String),
    #[error("it cannot be read as a workbook: the cell {0} is damaged")]
    DamagedCell(Position),
    #[error("the cell {0} is too far out: a sheet may have {columns} columns and a million rows", columns = thousands(MOST_COLUMNS as usize))]
    FarCell(Position),
    #[error("a sheet may have {} cells", thousands(MOST_CELLS))]
    TooManyCells,
    #[error("there is no sheet “{name}”. The workbook has {sheets}")]
    NoSuchSheet { name: String, sheets: String },
    #[error("every visible sheet is empty. The workbook has {sheets}")]
    NoContent { sheets: String },
}

impl From<Malformed> for Fault {
    fn from(Malformed(cause): Malformed) -> Self {
        Self::Damaged(cause)
    }
}

impl Fault {
    pub fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string())
    }

    pub fn in_file(self, path: &Path) -> Error {
        let line = match self {
            Self::DamagedCell(position) | Self::FarCell(position) => Some(position.line()),
            _ => None,
        };
        Error::new(path, line, self.to_string())
    }
}
