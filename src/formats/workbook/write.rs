//! A table as an xlsx workbook.

use crate::formats::Error;
use crate::formats::table::raw_records;
use crate::report_table::ReportTable;
use rust_xlsxwriter::{Format, Workbook, XlsxError};
use std::path::Path;

/// Every cell is written as text, so none is ever a formula, a number or a date.
pub fn write(path: &Path, tab_separated: &str) -> Result<Vec<u8>, Error> {
    workbook_bytes(tab_separated).map_err(|error| too_large(path, &error))
}

/// The tables one under another, with their figures as numbers that a spreadsheet can work with.
pub fn write_results(path: &Path, tables: &[ReportTable]) -> Result<Vec<u8>, Error> {
    results_bytes(tables).map_err(|error| too_large(path, &error))
}

fn too_large(path: &Path, error: &XlsxError) -> Error {
    Error::new(path, None, format!("the table does not fit in a workbook: {error}"))
}

fn results_bytes(tables: &[ReportTable]) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    let bold = Format::new().set_bold();
    let mut row = 0;
    for table in tables {
        for (column, heading) in (0..u16::MAX).zip(&table.header) {
            sheet.write_string_with_format(row, column, heading, &bold)?;
        }
        for cells in &table.rows {
            row += 1;
            for (column, cell) in (0..u16::MAX).zip(cells) {
                match figure(cell).filter(|_| usize::from(column) >= table.word_columns) {
                    Some((number, format)) => sheet.write_number_with_format(row, column, number, &format)?,
                    None => sheet.write_string(row, column, cell)?,
                };
            }
        }
        row += 2;
    }
    book.save_to_buffer()
}

/// The number in a cell, with a format that shows it as it was written.
fn figure(cell: &str) -> Option<(f64, Format)> {
    let digits = cell.strip_suffix('%').unwrap_or(cell);
    let number = digits.parse::<f64>().ok().filter(|number| number.is_finite())?;
    let places = digits.split_once('.').map_or(String::new(), |(_, places)| format!(".{}", "0".repeat(places.len())));
    let (scale, sign) = if digits == cell { (1.0, "") } else { (100.0, "%") };
    Some((number / scale, Format::new().set_num_format(format!("0{places}{sign}"))))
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
