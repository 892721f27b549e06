//! Workbooks: a sheet as delimited text for the one table reader, and a table as xlsx.

use super::table::{Delimiter, TableWriter};
use super::{Error, Report};
use calamine::{Data, Reader, Sheets};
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

/// The first sheet that has content. Empty rows are kept, so that lines are the sheet's row numbers.
pub fn read(path: &Path, bytes: &[u8], report: &mut Report) -> Result<String, Error> {
    if is_too_large(bytes) {
        return Err(Error::new(path, None, "it unpacks to more than 1 GB, which is the limit for a workbook"));
    }
    let failure = |error: calamine::Error| Error::new(path, None, format!("it cannot be read as a workbook: {error}"));
    let (mut book, mut first) = (calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(failure)?, None);
    for name in book.sheet_names() {
        match cells(&mut book, &name).map_err(failure)? {
            cells if cells.is_empty() => {}
            cells if first.is_none() => first = Some(cells),
            _ => report.warn(path, None, format!("only the first sheet with content was read, and not “{name}”")),
        }
    }
    let cells = first.unwrap_or_default();
    if let Some(((row, _), _)) = cells.iter().find(|cell| cell.0.1 >= MOST_COLUMNS || cell.0.0 > 1 << 20) {
        return Err(Error::new(
            path,
            Some(*row as usize + 1),
            format!("a sheet may have {MOST_COLUMNS} columns and a million rows"),
        ));
    }
    let (width, mut text, mut line) =
        (cells.iter().map(|cell| cell.0.1 as usize + 1).max().unwrap_or(0), String::new(), 0);
    for row in cells.chunk_by(|a, b| a.0.0 == b.0.0) {
        let mut values = vec![""; width];
        row.iter().for_each(|((_, column), value)| values[*column as usize] = value);
        text.extend(std::iter::repeat_n('\n', (row[0].0.0 - line) as usize));
        text += &TableWriter::new(Delimiter::Tab, values).finish();
        line = row[0].0.0 + 1;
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
