//! Finding a table's header, and the delimiter that splits it.

use super::cells::{heading_key, tidy};
use super::delimited::{self, TAB};
use super::{Row, Schema};
use crate::formats::{Error, Source};
use crate::text::{Text, join};
use std::cmp::Reverse;

/// In the order in which they win a tie.
const DELIMITERS: [u8; 3] = [TAB, b',', b';'];

/// A title or a note may stand above the header.
const ROWS_SEARCHED: usize = 20;

/// The rows that show how well a delimiter fits.
const ROWS_SAMPLED: usize = 80;

/// A header may leave a few columns unnamed, so it need not be the fullest row. A title is far emptier.
const LEAST_SHARE_FILLED: f64 = 0.75;

/// What the user has said of the header.
#[derive(Clone, Debug, Default)]
pub struct HeaderHint {
    pub line: Option<usize>,
    /// Keys of the headings that it should have.
    pub headings: Vec<String>,
}

/// One way to read the top of a file.
pub(super) struct Header<'a> {
    pub row: Row,
    pub delimiter: u8,
    /// The required columns that it lacks.
    missing: Vec<&'a str>,
    hints_missing: usize,
    /// How many rows from it on are split into its columns, less those that are not. `None` for a single column.
    consistency: Option<isize>,
}

fn sample(source: &Source, delimiter: u8, first_line: usize) -> Vec<Row> {
    let rows: Box<dyn Iterator<Item = Row>> = match &source.sheet {
        Some(sheet) => Box::new(sheet_rows(&sheet.rows)),
        None => Box::new(delimited::rows(&source.text, delimiter, true, 1)),
    };
    rows.skip_while(|row| row.line < first_line).take(ROWS_SAMPLED).collect()
}

/// Those that have content once they are tidied.
pub(super) fn sheet_rows(rows: &[Row]) -> impl Iterator<Item = Row> {
    let tidy_cell = |cell: &Text| if cell.contains('\r') { tidy(&cell.replace("\r\n", "\n")) } else { tidy(cell) };
    let tidied = rows.iter().map(move |row| Row { line: row.line, cells: row.cells.iter().map(tidy_cell).collect() });
    tidied.filter(|row| row.width() > 0)
}

fn filled_count(row: &Row) -> usize {
    row.cells.iter().filter(|cell| !cell.is_empty()).count()
}

fn consistency(header: &Row, rows: &[Row]) -> Option<isize> {
    if filled_count(header) < 2 {
        return None;
    }
    let fits = |row: &Row| row.cells.len() > 1 && row.width() <= header.cells.len();
    Some(rows.iter().filter(|row| row.line >= header.line).map(|row| if fits(row) { 1 } else { -1 }).sum())
}

fn header_with<'a>(delimiter: u8, source: &Source, schema: &Schema<'a>, hint: &HeaderHint) -> Option<Header<'a>> {
    let rows = sample(source, delimiter, hint.line.unwrap_or(1));
    let mut candidates: Vec<&Row> = rows.iter().take(ROWS_SEARCHED).collect();
    if let Some(line) = hint.line {
        candidates.retain(|row| row.line == line);
    }
    let fullest = candidates.iter().map(|row| filled_count(row)).max()?;

    let headers = candidates.into_iter().map(|row| {
        let keys: Vec<String> = row.cells.iter().map(|cell| heading_key(cell)).collect();
        Header {
            row: row.clone(),
            delimiter,
            missing: schema.required.iter().copied().filter(|name| keys.iter().all(|key| key != name)).collect(),
            hints_missing: hint.headings.iter().filter(|name| !keys.contains(name)).count(),
            consistency: consistency(row, &rows),
        }
    });
    headers.min_by_key(|header| {
        let is_sparse = (filled_count(&header.row) as f64) < LEAST_SHARE_FILLED * fullest as f64;
        (header.missing.len(), header.hints_missing, schema.required.is_empty() && is_sparse)
    })
}

fn best_header<'a>(source: &Source, schema: &Schema<'a>, hint: &HeaderHint) -> Option<Header<'a>> {
    let delimiters = if source.sheet.is_some() { &DELIMITERS[..1] } else { &DELIMITERS };
    let headers = delimiters.iter().filter_map(|&delimiter| header_with(delimiter, source, schema, hint));
    headers.min_by_key(|header| (header.missing.len(), header.hints_missing, Reverse(header.consistency)))
}

pub(super) fn find<'a>(source: &Source, schema: &Schema<'a>, hint: &HeaderHint) -> Result<Header<'a>, Error> {
    let Some(header) = best_header(source, schema, hint) else {
        return Err(match hint.line {
            Some(line) => Error::new(&source.path, Some(line), "there is nothing here, so it cannot be the header"),
            None => Error::new(&source.path, Some(1), "the file is empty"),
        });
    };
    if header.missing.is_empty() {
        return Ok(header);
    }

    let missing = join(header.missing.iter().map(|name| format!("“{name}”")), " or ");
    let needed = schema.required.join(", ");
    let cause = format!("the header has no column {missing}. A {} table needs: {needed}", schema.name);
    Err(Error::new(&source.path, Some(header.row.line), cause))
}

/// The rows that could be the header, for the user to choose from.
pub fn top_rows(source: &Source) -> Vec<Row> {
    let any = Schema { name: "", required: &[] };
    let Some(header) = best_header(source, &any, &HeaderHint::default()) else { return Vec::new() };
    let mut rows = sample(source, header.delimiter, 1);
    rows.truncate(ROWS_SEARCHED);
    rows
}
