//! Rows that would refuse their table, and that a second reading leaves out.

use super::table::{Delimiter, Row, Table, TableWriter};
use super::{Diagnostic, Error};
use crate::text::Text;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default)]
struct BadRow {
    causes: Vec<String>,
    /// `None` until a reading has met the row.
    cells: Option<Vec<Text>>,
}

#[derive(Clone, Debug, Default)]
struct TableRows {
    header: Vec<Text>,
    header_line: usize,
    by_line: BTreeMap<usize, BadRow>,
}

/// For each table that has been read.
#[derive(Clone, Debug, Default)]
pub struct BadRows {
    tables: BTreeMap<PathBuf, TableRows>,
    /// Sound rows that make no sense without a faulty one.
    dependents: Vec<Diagnostic>,
}

impl BadRows {
    /// Removes the table's bad rows, and keeps their cells for the list.
    pub(super) fn take_from(&mut self, table: &mut Table) {
        let known = self.tables.entry(table.path.clone()).or_default();
        known.header = table.header.clone();
        known.header_line = table.header_line;

        let mut keep = |row: &Row| match known.by_line.get_mut(&row.line) {
            Some(bad) => {
                bad.cells = Some(row.cells.clone());
                false
            }
            None => true,
        };
        table.rows.retain(&mut keep);
        table.broken_rows.retain(&mut keep);
    }

    /// The row is no fault, but it goes if the faulty rows go.
    pub(super) fn add_dependent(&mut self, file: &Path, line: usize, cause: String) {
        self.dependents.push(Diagnostic { file: file.to_owned(), line: Some(line), cause });
    }

    /// Marks the rows that `error` names. Returns whether any is new, so that another reading could get further.
    pub fn mark(&mut self, error: &Error) -> bool {
        let mut is_new = false;
        for fault in error.diagnostics().iter().chain(&std::mem::take(&mut self.dependents)) {
            if let Some(table) = self.tables.get_mut(&fault.file)
                && let Some(line) = fault.line
                && line > table.header_line
            {
                is_new |= !table.by_line.contains_key(&line);
                table.by_line.entry(line).or_default().causes.push(fault.cause.clone());
            }
        }
        is_new
    }

    /// Each row that was left out, with why.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut all = Vec::new();
        for (file, table) in &self.tables {
            for (&line, row) in table.by_line.iter().filter(|(_, row)| row.cells.is_some()) {
                all.push(Diagnostic { file: file.clone(), line: Some(line), cause: row.causes.join("; ") });
            }
        }
        all
    }

    /// The rows under their own headings, so that they can be mended and put back.
    pub fn text(&self, delimiter: Delimiter) -> String {
        let mut blocks = Vec::new();
        for (file, table) in self.tables.iter().filter(|(_, table)| !table.by_line.is_empty()) {
            let own = ["left out of", "left out at line", "left out because"];
            let mut writer = TableWriter::new(delimiter, own.into_iter().chain(table.header.iter().map(Text::as_str)));
            for (line, row) in &table.by_line {
                let Some(cells) = &row.cells else { continue };
                let name = file.file_name().unwrap_or_default().display().to_string();
                let own = [name, line.to_string(), row.causes.join("; ")];
                writer.row(own.iter().map(String::as_str).chain(cells.iter().map(Text::as_str)));
            }
            blocks.push(writer.finish());
        }
        blocks.join("\n")
    }
}
