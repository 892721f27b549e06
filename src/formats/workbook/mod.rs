//! Workbooks: a sheet as rows of the text that it shows, and a table as xlsx.
//!
//! Each format's reader puts the filled cells into a `Grid`, so that the cost never follows the sheet's rectangle.

mod binary;
mod fault;
mod grid;
mod notices;
mod number_format;
mod ods;
mod package;
mod position;
#[cfg(test)]
mod tests;
mod write;
mod xlsx;

pub use write::{write, write_results};

use super::table::Row;
use super::{Error, Report};
use crate::text::join;
use fault::Fault;
use grid::Grid;
use package::Package;
use std::path::Path;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// The container of xls files, and of any Excel file that has a password.
const COMPOUND_FILE_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0";

/// A worksheet's tab.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SheetName {
    pub name: String,
    pub is_hidden: bool,
}

/// The rows of a worksheet that have content, each with its own row number. Empty columns are closed up.
#[derive(Debug)]
pub struct Sheet {
    pub name: String,
    pub rows: Vec<Row>,
}

/// An open workbook of any format. A sheet is known by its place in `sheets`.
trait Book {
    fn sheets(&self) -> Vec<SheetName>;

    fn read(&mut self, sheet: usize) -> Result<Grid, Fault>;

    fn has_content(&mut self, sheet: usize) -> Result<bool, Fault> {
        Ok(self.read(sheet)?.has_content())
    }
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(COMPOUND_FILE_SIGNATURE)
}

/// The worksheets, without the chart tabs.
pub fn sheet_names(path: &Path, bytes: &[u8]) -> Result<Vec<SheetName>, Error> {
    let book = open(bytes).map_err(|fault| fault.in_file(path))?;
    Ok(book.sheets())
}

/// Reads the named sheet, or else the first visible one that has content.
pub fn read_sheet(path: &Path, bytes: &[u8], name: Option<&str>, report: &mut Report) -> Result<Sheet, Error> {
    report.begin(path)?;
    let mut book = open(bytes).map_err(|fault| fault.in_file(path))?;
    let sheet = match name {
        Some(name) => read_named(book.as_mut(), name, path, report),
        None => read_first(book.as_mut(), path, report),
    };
    sheet.map_err(|fault| fault.in_file(path))
}

fn open(bytes: &[u8]) -> Result<Box<dyn Book + '_>, Fault> {
    if bytes.starts_with(COMPOUND_FILE_SIGNATURE) {
        return Ok(Box::new(binary::XlsBook::open(bytes)?));
    }

    let mut package = Package::open(bytes)?;
    if package.has(ods::CONTENT) || package.has(ods::MANIFEST) {
        return Ok(Box::new(ods::OdsBook::open(package)?));
    }

    let main_part = xlsx::main_part(&mut package)?;
    if main_part.ends_with(".bin") {
        Ok(Box::new(binary::XlsbBook::open(bytes)?))
    } else {
        Ok(Box::new(xlsx::XlsxBook::open(package, &main_part)?))
    }
}

fn read_named(book: &mut dyn Book, name: &str, path: &Path, report: &mut Report) -> Result<Sheet, Fault> {
    let sheets = book.sheets();
    let Some(place) = sheets.iter().position(|sheet| sheet.name == name) else {
        return Err(Fault::NoSuchSheet { name: name.into(), sheets: listed(&sheets) });
    };
    let rows = book.read(place)?.into_rows(path, report)?;
    Ok(Sheet { name: name.into(), rows })
}

fn read_first(book: &mut dyn Book, path: &Path, report: &mut Report) -> Result<Sheet, Fault> {
    let sheets = book.sheets();
    for (place, sheet) in sheets.iter().enumerate() {
        if sheet.is_hidden {
            continue;
        }
        let grid = book.read(place)?;
        if !grid.has_content() {
            continue;
        }

        let unread = unread_sheets(book, place);
        if !unread.is_empty() {
            let cause = format!("only the sheet “{}” was read, and not {}", sheet.name, listed(&unread));
            report.warn(path, None, cause);
        }
        return Ok(Sheet { name: sheet.name.clone(), rows: grid.into_rows(path, report)? });
    }
    Err(Fault::NoContent { sheets: listed(&sheets) })
}

/// The sheets with content, other than the first visible one.
fn unread_sheets(book: &mut dyn Book, first: usize) -> Vec<SheetName> {
    let mut unread = Vec::new();
    for (place, sheet) in book.sheets().into_iter().enumerate() {
        let is_candidate = sheet.is_hidden || place > first;
        // A fault in a sheet that is not wanted does not refuse the one that is, but the sheet is named.
        if is_candidate && !matches!(book.has_content(place), Ok(false)) {
            unread.push(sheet);
        }
    }
    unread
}

fn listed(sheets: &[SheetName]) -> String {
    if sheets.is_empty() {
        return "no worksheet".into();
    }
    let names = sheets.iter().map(|sheet| {
        let remark = if sheet.is_hidden { " (hidden)" } else { "" };
        format!("“{}”{remark}", sheet.name)
    });
    join(names, ", ")
}
