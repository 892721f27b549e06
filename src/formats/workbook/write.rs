//! A table as an xlsx workbook.

use crate::formats::Error;
use crate::formats::table::raw_records;
use rust_xlsxwriter::{Workbook, XlsxError};
use std::path::Path;

/// Every cell is written as text, so none is ever a formula, a number or a date.
pub fn write(path: &Path, tab_separated: &str) -> Result<Vec<u8>, Error> {
    workbook_bytes(tab_separated)
        .map_err(|error| Error::new(path, None, format!("the table does not fit in a workbook: {error}")))
}

fn workbook_bytes(tab_separated: &str) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_freeze_panes(1, 0)?;
    for (row, record) in (0..).zip(raw_records(tab_separated, b'\t', true)) {
        for (column, cell) in (0..u16::MAX).zip(&record) {
            if !cell.is_empty() {
                sheet.write_string(row, column, cell)?;
            }
        }
    }
    book.save_to_buffer()
}
