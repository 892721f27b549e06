//! From a file's text or sheet to a table whose rows fit its header.

use super::cells::heading_key;
use super::delimited::{self, TAB, broken_quote};
use super::header::{self, Header, HeaderHint, sheet_rows};
use super::{Row, Schema, Table};
use crate::formats::{Error, Report, Source};
use crate::text::{Text, counted};

impl Table {
    pub fn parse(source: &Source, schema: &Schema, report: &mut Report) -> Result<Self, Error> {
        Self::parse_with(source, schema, &HeaderHint::default(), report)
    }

    /// Whether the source has the columns that this kind of table needs.
    pub fn fits(source: &Source, schema: &Schema, hint: &HeaderHint) -> bool {
        header::find(source, schema, hint).is_ok()
    }

    /// Fails if there is no header. Faults of rows go to `report`, and the other rows are read.
    pub fn parse_with(source: &Source, schema: &Schema, hint: &HeaderHint, report: &mut Report) -> Result<Self, Error> {
        let header = header::find(source, schema, hint)?;
        if hint.line.is_none() {
            warn_of_title(source, header.row.line, report);
        }

        let mut table = Self {
            path: source.path.clone(),
            header: Vec::new(),
            header_line: header.row.line,
            rows: Vec::new(),
            broken_rows: Vec::new(),
        };
        report.begin(&source.path)?;
        match &source.sheet {
            Some(sheet) => table.rows.extend(sheet_rows(&sheet.rows).filter(|row| row.line >= header.row.line)),
            None => table.split_text(source, &header, report)?,
        }
        table.header = match table.rows.first() {
            Some(first) if first.line == table.header_line => table.rows.remove(0).cells,
            _ => return Err(Error::new(&source.path, Some(table.header_line), UNCLOSED_QUOTE)),
        };

        report.bad_rows.take_from(&mut table);
        for row in &table.broken_rows {
            report.fault(&table.path, row.line, UNCLOSED_QUOTE);
        }
        if source.sheet.is_some() {
            table.square_off();
        } else {
            table.check_widths(schema, report);
        }
        table.check_headings(report);
        Ok(table)
    }

    fn split_text(&mut self, source: &Source, header: &Header, report: &Report) -> Result<(), Error> {
        let start: usize = source.text.split_inclusive('\n').take(header.row.line - 1).map(str::len).sum();
        let mut text = &source.text[start..];
        let mut line = header.row.line;
        let last_line = source.line_at(source.text.len());

        // Tab-separated files are often written with no quoting at all, and then a quotation mark is just text.
        let quoting = header.delimiter != TAB || broken_quote(text, TAB).is_none();
        while !text.is_empty() {
            let broken = if quoting { broken_quote(text, header.delimiter) } else { None };
            let sound_end = broken.map_or(text.len(), |place| text[..place].rfind('\n').map_or(0, |end| end + 1));
            let (sound, rest) = text.split_at(sound_end);
            for row in delimited::rows(sound, header.delimiter, quoting, line) {
                report.reach(&source.path, row.line, last_line)?;
                self.rows.push(row);
            }

            let (broken_line, rest) = rest.split_once('\n').unwrap_or((rest, ""));
            line += sound.matches('\n').count();
            self.broken_rows.extend(delimited::rows(broken_line, header.delimiter, false, line));
            line += 1;
            text = rest;
        }
        Ok(())
    }

    /// A sheet's cells cannot slip into another column, so a row of any width is sound.
    fn square_off(&mut self) {
        let width = self.rows.iter().map(Row::width).max().unwrap_or(0).max(self.header.len());
        self.header.resize(width, Text::default());
    }

    fn check_widths(&mut self, schema: &Schema, report: &mut Report) {
        let width = self.header.iter().rposition(|heading| !heading.is_empty()).map_or(0, |last| last + 1);
        let required: Vec<usize> = schema.required.iter().filter_map(|name| self.column(name)).collect();

        let mut short_lines = Vec::new();
        for row in std::mem::take(&mut self.rows) {
            // A row with nothing but its id is unfinished, not cut off.
            let is_begun = required.iter().skip(1).any(|&column| row.filled(Some(column)).is_some());
            let is_cut_off = is_begun && required.iter().any(|&column| column >= row.cells.len());
            if is_cut_off || row.width() > self.header.len() {
                let cause = format!("the row has {} but the header has {width}", counted(row.cells.len(), "cell"));
                report.fault(&self.path, row.line, cause);
                self.broken_rows.push(row);
                continue;
            }
            if row.cells.len() < width {
                short_lines.push(row.line);
            }
            self.rows.push(row);
        }

        if let Some(&first) = short_lines.first() {
            let count = counted(short_lines.len(), "such row");
            let cause = format!("the row ends early ({count} in all). The missing cells were read as empty");
            report.warn(&self.path, first, cause);
        }
    }

    fn check_headings(&mut self, report: &mut Report) {
        let mut keys = rustc_hash::FxHashSet::default();
        for column in 0..self.header.len() {
            if self.header[column].is_empty() {
                let Some(row) = self.rows.iter().find(|row| row.filled(Some(column)).is_some()) else { continue };
                let heading = format!("column {}", column + 1);
                let value = row.cell(Some(column));
                let cause = format!("“{value}” stands in a column with no heading, which was called “{heading}”");
                report.warn(&self.path, row.line, cause);
                self.header[column] = heading.into();
            }

            let heading = &self.header[column];
            if !keys.insert(heading_key(heading)) {
                report.fault(&self.path, self.header_line, format!("there are two columns called “{heading}”"));
            }
        }
    }
}

const UNCLOSED_QUOTE: &str = "a cell that starts with a quotation mark does not end with one";

fn warn_of_title(source: &Source, header_line: usize, report: &mut Report) {
    let above = header_line - 1;
    let has_title = match &source.sheet {
        Some(sheet) => sheet_rows(&sheet.rows).next().is_some_and(|first| first.line < header_line),
        None => source.text.lines().take(above).any(|line| line.contains(char::is_alphanumeric)),
    };
    if has_title {
        let verb = if above == 1 { "was" } else { "were" };
        report.warn(&source.path, 1, format!("{} above the header {verb} left out", counted(above, "line")));
    }
}
