//! The one reader and writer of delimited text.

use super::{Error, Report, Source};
use crate::text::{Text, compose, counted, join, search_key};
use std::path::PathBuf;

/// A title or a note may stand above the header.
const LINES_SEARCHED_FOR_HEADER: usize = 20;

/// What a kind of table must look like.
pub struct Schema<'a> {
    pub name: &'static str,
    pub required: &'a [&'a str],
}

#[derive(Debug)]
pub struct Table {
    pub path: PathBuf,
    pub header: Vec<Text>,
    pub header_line: usize,
    pub rows: Vec<Row>,
}

#[derive(Debug)]
pub struct Row {
    pub line: usize,
    pub cells: Vec<Text>,
}

/// The place of a column, if the table has it.
pub type Column = Option<usize>;

impl Row {
    /// Empty if the table has no such column.
    pub fn cell(&self, column: Column) -> &str {
        column.and_then(|column| self.cells.get(column)).map_or("", Text::as_str)
    }

    pub fn values<T: for<'a> From<&'a str> + PartialEq>(&self, column: Column) -> Vec<T> {
        split_values(self.cell(column))
    }
}

/// What makes two headings the same: not case, width or a byte-order mark left in the text.
pub fn heading_key(heading: &str) -> String {
    search_key(trim(heading))
}

fn trim(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}'))
}

impl Table {
    pub fn parse(source: &Source, schema: &Schema, report: &mut Report) -> Result<Self, Error> {
        let path = &source.path;
        let (skipped, delimiter) = find_header(source, schema)?;
        let start: usize = source.text.split_inclusive('\n').take(skipped).map(str::len).sum();
        let (title, text) = source.text.split_at(start);
        if title.contains(char::is_alphanumeric) {
            report.warn(
                path,
                1,
                format!(
                    "{} above the header {} left out",
                    counted(skipped, "line"),
                    if skipped == 1 { "was" } else { "were" }
                ),
            );
        }
        // Tab-separated files are often written with no quoting at all, and then a quotation mark is just text.
        let quoting = match broken_quote(text, delimiter) {
            None => true,
            Some(_) if delimiter == b'\t' => false,
            Some(place) => {
                let cause = "a cell that starts with a quotation mark does not end with one";
                return Err(Error::new(path, Some(source.line_at(start + place)), cause));
            }
        };
        let mut rows =
            records(text, delimiter, quoting, skipped + 1).filter(|row| row.cells.iter().any(|cell| !cell.is_empty()));
        let Row { line, cells: header } = rows.next().ok_or_else(|| Error::new(path, None, "the file is empty"))?;
        report.begin(path)?;
        let lines = source.line_at(source.text.len());
        let rows = rows.map(|row| report.reach(path, row.line, lines).map(|()| row)).collect::<Result<_, _>>()?;
        let mut table = Self { path: path.clone(), header, header_line: line, rows };
        table.check_header(line, report);
        table.check_rows(schema, report);
        Ok(table)
    }

    pub fn column(&self, name: &str) -> Column {
        self.header.iter().position(|heading| heading_key(heading) == name)
    }

    /// Warns of columns with content that the reader has no use for.
    pub fn warn_of_other_columns(&self, used: &[Column], report: &mut Report) {
        let is_left = |&column: &usize| !used.contains(&Some(column)) && self.has_content(column);
        let left: Vec<_> =
            (0..self.header.len()).filter(is_left).map(|column| format!("“{}”", self.header[column])).collect();
        if !left.is_empty() {
            report.warn(&self.path, None, format!("these columns are not used and were left out: {}", left.join(", ")));
        }
    }

    fn has_content(&self, column: usize) -> bool {
        self.rows.iter().any(|row| !row.cell(Some(column)).is_empty())
    }

    fn check_header(&self, line: usize, report: &mut Report) {
        for (column, heading) in self.header.iter().enumerate() {
            if heading.is_empty() && self.has_content(column) {
                report.fault(&self.path, line, format!("column {} has values but no heading", column + 1));
            } else if !heading.is_empty() && self.column(&heading_key(heading)) != Some(column) {
                report.fault(&self.path, line, format!("there are two columns called “{heading}”"));
            }
        }
    }

    fn check_rows(&mut self, schema: &Schema, report: &mut Report) {
        let width = self.header.iter().rposition(|heading| !heading.is_empty()).map_or(0, |last| last + 1);
        let needed = schema.required.iter().filter_map(|name| self.column(name)).max().map_or(0, |last| last + 1);
        let mut short = Vec::new();
        self.rows.retain(|row| {
            let is_ragged =
                row.cells.len() < needed || row.cells.iter().skip(self.header.len()).any(|cell| !cell.is_empty());
            if is_ragged {
                report.fault(
                    &self.path,
                    row.line,
                    format!("the row has {} but the header has {width}", counted(row.cells.len(), "cell")),
                );
            } else if row.cells.len() < width {
                short.push(row.line);
            }
            !is_ragged
        });
        if let Some(&first) = short.first() {
            let cause = format!(
                "the row ends early ({} in all). The missing cells were read as empty",
                counted(short.len(), "such row")
            );
            report.warn(&self.path, first, cause);
        }
    }
}

/// The number of lines above the header, and its delimiter.
fn find_header(source: &Source, schema: &Schema) -> Result<(usize, u8), Error> {
    let lines =
        source.text.lines().take(LINES_SEARCHED_FOR_HEADER).enumerate().filter(|(_, line)| !trim(line).is_empty());
    let readings = lines.flat_map(|(number, line)| {
        [b'\t', b',', b';'].map(|delimiter| {
            let headings: Vec<_> =
                records(line, delimiter, true, 0).flat_map(|row| row.cells).map(|cell| heading_key(&cell)).collect();
            let missing: Vec<_> =
                schema.required.iter().filter(|name| !headings.iter().any(|heading| heading == *name)).collect();
            // Where any headings will do, the header is the first of the fullest lines.
            let width = headings.iter().filter(|heading| schema.required.is_empty() && !heading.is_empty()).count();
            ((missing, number, delimiter), std::cmp::Reverse(width))
        })
    });
    match readings.min_by_key(|(reading, width)| (reading.0.len(), *width)).map(|best| best.0) {
        None => Err(Error::new(&source.path, Some(1), "the file is empty")),
        Some((missing, number, delimiter)) if missing.is_empty() => Ok((number, delimiter)),
        Some((missing, number, _)) => {
            let missing = join(missing.iter().map(|name| format!("“{name}”")), " or ");
            let cause = format!(
                "the header has no column {missing}. A {} table needs: {}",
                schema.name,
                schema.required.join(", ")
            );
            Err(Error::new(&source.path, Some(number + 1), cause))
        }
    }
}

pub(super) fn raw_records(text: &str, delimiter: u8, quoting: bool) -> impl Iterator<Item = csv::StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    let reader =
        builder.delimiter(delimiter).quoting(quoting).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // Text in memory, with any number of cells allowed, gives the reader no cause to fail.
    reader.into_records().flatten()
}

fn records(text: &str, delimiter: u8, quoting: bool, first_line: usize) -> impl Iterator<Item = Row> {
    raw_records(text, delimiter, quoting).map(move |record| {
        let (line, offset) =
            record.position().map_or((1, 0), |position| (position.line() as usize, position.byte() as usize));
        // The reader places a record before the blank lines that it skipped.
        let blank = text.bytes().skip(offset).take_while(|&byte| byte == b'\n').count();
        Row {
            line: first_line + line - 1 + blank,
            cells: record
                .iter()
                .map(|cell| compose(trim(if delimiter == b'\t' { cell } else { from_spreadsheet(cell) })).into())
                .collect(),
        }
    })
}

/// The start of the first quoted cell that does not end properly. The `csv` crate would accept it and lose text.
fn broken_quote(text: &str, delimiter: u8) -> Option<usize> {
    let (bytes, mut place) = (text.as_bytes(), 0);
    let is_boundary = |byte: Option<&u8>| byte.is_none_or(|&byte| byte == delimiter || byte == b'\n');
    while let Some(found) = text[place..].find('"') {
        let start = place + found;
        place = start + 1;
        if !is_boundary(bytes[..start].last()) {
            continue;
        }
        loop {
            let Some(closing) = text[place..].find('"') else { return Some(start) };
            place += closing + 1;
            match bytes.get(place) {
                Some(b'"') => place += 1,
                next if is_boundary(next) => break,
                _ => return Some(start),
            }
        }
    }
    None
}

/// The values of one cell, each once. `|` separates them, and `\|` is a bar within a value.
pub fn split_values<T: for<'a> From<&'a str> + PartialEq>(cell: &str) -> Vec<T> {
    let (mut values, mut start) = (Vec::new(), 0);
    let bars = cell.match_indices('|').map(|bar| bar.0).filter(|&bar| !cell[..bar].ends_with('\\'));
    for end in bars.chain([cell.len()]) {
        let text = trim(&cell[start..end]);
        let value = if text.contains('|') { T::from(&text.replace("\\|", "|")) } else { T::from(text) };
        if !text.is_empty() && !values.contains(&value) {
            values.push(value);
        }
        start = end + 1;
    }
    values
}

pub fn join_values<T: AsRef<str>>(values: impl IntoIterator<Item = T>) -> String {
    let escaped = values.into_iter().map(|value| {
        // The space, which reading trims, keeps a last backslash from escaping the separator.
        value.as_ref().replace('|', "\\|") + if value.as_ref().ends_with('\\') { " " } else { "" }
    });
    join(escaped, "|")
}

/// Keeps a spreadsheet from taking the cell for a formula.
fn for_spreadsheet(cell: &str) -> String {
    if is_risky(cell) { format!("'{cell}") } else { cell.to_owned() }
}

fn is_risky(cell: &str) -> bool {
    cell.trim_start_matches('\'').starts_with(['=', '+', '-', '@']) && cell.parse::<f64>().is_err()
}

fn from_spreadsheet(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| is_risky(rest)).unwrap_or(cell)
}

/// Builds delimited text.
pub struct TableWriter(csv::Writer<Vec<u8>>, Delimiter);

impl TableWriter {
    pub fn new<T: AsRef<str>>(delimiter: Delimiter, header: impl IntoIterator<Item = T>) -> Self {
        let mut writer = Self(
            csv::WriterBuilder::new().delimiter(delimiter as u8).flexible(true).from_writer(Vec::new()),
            delimiter,
        );
        writer.row(header);
        writer
    }

    pub fn row<T: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = T>) {
        // Writing to memory, with any number of cells allowed, cannot fail.
        for cell in cells {
            let _ = match self.1 {
                Delimiter::Tab => self.0.write_field(cell.as_ref()),
                Delimiter::Comma => self.0.write_field(for_spreadsheet(cell.as_ref())),
            };
        }
        let _ = self.0.write_record(None::<&[u8]>);
    }

    pub fn finish(self) -> String {
        self.0.into_inner().ok().and_then(|bytes| String::from_utf8(bytes).ok()).unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Delimiter {
    Tab = b'\t',
    Comma = b',',
}

impl Delimiter {
    /// Commas for a `.csv` file, and tabs for all else.
    pub fn for_path(path: &std::path::Path) -> Self {
        if super::has_extension(path, "csv") { Self::Comma } else { Self::Tab }
    }
}
