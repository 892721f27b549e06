//! Workbooks: a sheet as delimited text for the one table reader, and a table as xlsx.

use super::table::{Delimiter, Row, TableWriter};
use super::{Error, Report};
use calamine::{Data, Reader, Sheets};
use std::collections::BTreeSet;
use std::io::{Cursor, Read};
use std::path::Path;

const MOST_UNPACKED: u64 = 1 << 30;
const MOST_COLUMNS: u32 = 2000;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

/// Counts what really comes out, since an archive can lie about its sizes.
fn is_too_large(bytes: &[u8]) -> bool {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else { return false };
    let mut left = MOST_UNPACKED;
    (0..archive.len()).any(|place| {
        let size = archive
            .by_index(place)
            .ok()
            .and_then(|part| std::io::copy(&mut part.take(left), &mut std::io::sink()).ok());
        left -= size.unwrap_or(0);
        left == 0
    })
}

type Cells = Vec<((u32, u32), String)>;

fn text(cell: &Data) -> String {
    match cell {
        Data::DateTime(date) if date.is_datetime() => {
            let (year, month, day, hour, minute, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}").trim_end_matches(" 00:00").into()
        }
        other => other.to_string(),
    }
}

fn cells(book: &mut Sheets<Cursor<&[u8]>>, name: &str) -> Result<Cells, calamine::Error> {
    let mut cells = Vec::new();
    if let Sheets::Xlsx(book) = book {
        // Cell by cell, since one stray cell in a far corner would make a range of billions.
        let mut reader = book.worksheet_cells_reader(name)?;
        while let Some(cell) = reader.next_cell()? {
            cells.push((cell.get_position(), text(&cell.get_value().clone().into())));
        }
    } else {
        let range = book.worksheet_range(name)?;
        let (top, left) = range.start().unwrap_or_default();
        cells.extend(
            range.used_cells().map(|(row, column, cell)| ((top + row as u32, left + column as u32), text(cell))),
        );
    }
    cells.retain(|cell| !cell.1.is_empty());
    cells.sort_by_key(|cell| cell.0);
    Ok(cells)
}

/// A worksheet's tab.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SheetName {
    pub name: String,
    pub is_hidden: bool,
}

/// The rows of a worksheet that have content, each with its own row number.
#[derive(Debug)]
pub struct Sheet {
    pub name: String,
    pub rows: Vec<Row>,
}

fn failure(path: &Path, error: calamine::Error) -> Error {
    Error::new(path, None, format!("it cannot be read as a workbook: {error}"))
}

fn open<'a>(path: &Path, bytes: &'a [u8]) -> Result<Sheets<Cursor<&'a [u8]>>, Error> {
    if is_too_large(bytes) {
        return Err(Error::new(path, None, "it unpacks to more than 1 GB, which is the limit for a workbook"));
    }
    calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|error| failure(path, error))
}

/// The worksheets, without the chart tabs.
pub fn sheet_names(path: &Path, bytes: &[u8]) -> Result<Vec<SheetName>, Error> {
    let book = open(path, bytes)?;
    let worksheets = book.sheets_metadata().iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
    Ok(worksheets
        .map(|sheet| SheetName {
            name: sheet.name.clone(),
            is_hidden: sheet.visible != calamine::SheetVisible::Visible,
        })
        .collect())
}

/// Reads the named sheet, or else the first visible one that has content.
pub fn read_sheet(path: &Path, bytes: &[u8], name: Option<&str>, report: &mut Report) -> Result<Sheet, Error> {
    let names = sheet_names(path, bytes)?;
    let mut book = open(path, bytes)?;
    let mut first = None;
    for sheet in &names {
        let is_wanted = match name {
            Some(name) => sheet.name == name,
            None => !sheet.is_hidden,
        };
        if !is_wanted {
            continue;
        }
        let cells = cells(&mut book, &sheet.name).map_err(|error| failure(path, error))?;
        if cells.is_empty() && name.is_none() {
            continue;
        }
        if first.is_some() {
            report.warn(path, None, format!("only the first sheet with content was read, and not “{}”", sheet.name));
        } else {
            first = Some(Sheet { name: sheet.name.clone(), rows: rows(path, &cells)? });
        }
    }
    first.ok_or_else(|| {
        let names = crate::text::join(names.iter().map(|sheet| format!("“{}”", sheet.name)), ", ");
        Error::new(path, None, format!("there is no such sheet with content. Its sheets are {names}"))
    })
}

fn rows(path: &Path, cells: &Cells) -> Result<Vec<Row>, Error> {
    if let Some(((row, _), _)) = cells.iter().find(|cell| cell.0.1 >= MOST_COLUMNS || cell.0.0 > 1 << 20) {
        let cause = format!("a sheet may have {MOST_COLUMNS} columns and a million rows");
        return Err(Error::new(path, Some(*row as usize + 1), cause));
    }
    let columns: BTreeSet<u32> = cells.iter().map(|cell| cell.0.1).collect();
    let columns = Vec::from_iter(columns);
    let mut rows = Vec::new();
    for row in cells.chunk_by(|a, b| a.0.0 == b.0.0) {
        let mut cells = Vec::new();
        for ((_, column), value) in row {
            cells.resize(columns.partition_point(|other| other < column), Default::default());
            cells.push(value.into());
        }
        rows.push(Row { line: row[0].0.0 as usize + 1, cells });
    }
    Ok(rows)
}

/// The first sheet as tab-separated text. Empty rows are kept, so that lines are the sheet's row numbers.
pub fn read(path: &Path, bytes: &[u8], report: &mut Report) -> Result<String, Error> {
    let sheet = read_sheet(path, bytes, None, report)?;
    let width = sheet.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let mut text = String::new();
    let mut next_line = 1;
    for row in &sheet.rows {
        text.extend(std::iter::repeat_n('\n', row.line - next_line));
        text += &TableWriter::new(Delimiter::Tab, (0..width).map(|column| row.cell(Some(column)))).finish();
        next_line = row.line + 1;
    }
    Ok(text)
}

/// Every cell is written as text, so none is ever a formula, a number or a date.
pub fn write(path: &Path, tab_separated: &str) -> Result<Vec<u8>, Error> {
    let write = || {
        let mut book = rust_xlsxwriter::Workbook::new();
        let sheet = book.add_worksheet().set_freeze_panes(1, 0)?;
        for (record, row) in super::table::raw_records(tab_separated, b'\t', true).zip(0..) {
            for (cell, column) in record.iter().zip(0..u16::MAX).filter(|cell| !cell.0.is_empty()) {
                sheet.write_string(row, column, cell)?;
            }
        }
        book.save_to_buffer()
    };
    write().map_err(|error| Error::new(path, None, format!("the table does not fit in a workbook: {error}")))
}
