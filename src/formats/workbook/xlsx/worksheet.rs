//! The cells of one xlsx worksheet.

use super::{Settings, Shared, strings};
use crate::formats::workbook::fault::Fault;
use crate::formats::workbook::grid::Grid;
use crate::formats::workbook::notices::Notice;
use crate::formats::workbook::number_format::{self, NumberFormat};
use crate::formats::workbook::position::{Area, Position};
use crate::formats::xml_stream::{Element, XmlStream};
use crate::text::Text;

pub fn read(xml: XmlStream, shared: &Shared, settings: Settings) -> Result<Grid, Fault> {
    let mut reader = Reader { xml, shared, settings, grid: Grid::default() };
    let root = reader.xml.root()?;
    while let Some(section) = reader.xml.next_child(&root)? {
        match section.name() {
            "cols" => reader.read_columns(&section)?,
            "sheetData" => reader.read_rows(&section)?,
            "mergeCells" => reader.read_merges(&section)?,
            _ => {}
        }
    }
    Ok(reader.grid)
}

/// Stops at the first value or formula.
pub fn has_content(mut xml: XmlStream) -> Result<bool, Fault> {
    let root = xml.root()?;
    let Some(rows) = xml.next_named(&root, "sheetData")? else { return Ok(false) };
    while let Some(element) = xml.next_descendant(&rows)? {
        if matches!(element.name(), "v" | "is" | "f") {
            return Ok(true);
        }
    }
    Ok(false)
}

struct Reader<'a> {
    xml: XmlStream<'a>,
    shared: &'a Shared,
    settings: Settings,
    grid: Grid,
}

/// A cell as the file has it.
struct StoredCell {
    /// `n` for a number, `s` for a shared string, and so on.
    kind: String,
    style: usize,
    value: Option<Text>,
    has_formula: bool,
}

impl Reader<'_> {
    fn read_columns(&mut self, columns: &Element) -> Result<(), Fault> {
        while let Some(group) = self.xml.next_named(columns, "col")? {
            if group.is_true("hidden")? {
                let first: u32 = group.number("min")?.unwrap_or(1);
                let last: u32 = group.number("max")?.unwrap_or(first);
                self.grid.hide_columns(first.saturating_sub(1)..=last.saturating_sub(1));
            }
        }
        Ok(())
    }

    fn read_merges(&mut self, merges: &Element) -> Result<(), Fault> {
        while let Some(merge) = self.xml.next_named(merges, "mergeCell")? {
            let reference = merge.required("ref")?;
            let area = Area::parse(&reference).ok_or_else(|| Fault::damaged(format!("“{reference}” is no range")))?;
            self.grid.merge(area);
        }
        Ok(())
    }

    /// A row or a cell that does not give its place follows the one before.
    fn read_rows(&mut self, rows: &Element) -> Result<(), Fault> {
        let mut line: u32 = 0;
        while let Some(element) = self.xml.next_named(rows, "row")? {
            line = element.number("r")?.unwrap_or(line.saturating_add(1));
            let row = line.saturating_sub(1);
            if element.is_true("hidden")? {
                self.grid.hide_rows(row..=row);
            }

            let mut position = Position { row, column: 0 };
            while let Some(cell) = self.xml.next_named(&element, "c")? {
                if let Some(reference) = cell.attribute("r")? {
                    position = Position::parse(&reference).ok_or(Fault::DamagedCell(position))?;
                }
                let stored = self.read_cell(&cell)?;
                self.put(position, stored)?;
                position.column = position.column.saturating_add(1);
            }
        }
        Ok(())
    }

    fn read_cell(&mut self, cell: &Element) -> Result<StoredCell, Fault> {
        let mut stored = StoredCell {
            kind: cell.attribute("t")?.unwrap_or_else(|| "n".into()),
            style: cell.number("s")?.unwrap_or(0),
            value: None,
            has_formula: false,
        };
        while let Some(part) = self.xml.next_child(cell)? {
            match part.name() {
                "f" => stored.has_formula = true,
                "v" => stored.value = Some(strings::unescape(&self.xml.text(&part)?)),
                "is" => {
                    stored.kind = "inlineStr".into();
                    stored.value = Some(strings::read_runs(&mut self.xml, &part)?);
                }
                _ => {}
            }
        }
        Ok(stored)
    }

    fn lacks_result(&self, cell: &StoredCell) -> bool {
        match cell.value.as_deref() {
            None => true,
            Some("") => !matches!(cell.kind.as_str(), "str" | "inlineStr"),
            Some("0") => cell.kind == "n" && self.settings.awaits_calculation,
            Some(_) => false,
        }
    }

    fn put(&mut self, position: Position, cell: StoredCell) -> Result<(), Fault> {
        if cell.has_formula && self.lacks_result(&cell) {
            return self.grid.note(position, Notice::FormulaWithoutValue);
        }
        let Some(value) = cell.value.filter(|value| !value.trim().is_empty()) else { return Ok(()) };

        let general = NumberFormat::default();
        let format = self.shared.formats.get(cell.style).unwrap_or(&general);
        let damaged = || Fault::DamagedCell(position);
        let shown = match cell.kind.as_str() {
            "e" => return self.grid.note(position, Notice::Error(value)),
            "b" => number_format::boolean(matches!(value.trim(), "1" | "true")),
            "d" => number_format::iso_moment(&value),
            "str" | "inlineStr" => format.show_text(value),
            "s" => {
                let index: usize = value.trim().parse().map_err(|_| damaged())?;
                format.show_text(self.shared.strings.get(index).ok_or_else(damaged)?.clone())
            }
            _ => {
                let number = value.trim().parse().map_err(|_| damaged())?;
                self.show_number(position, number, format)?.into()
            }
        };
        self.grid.put(position, shown)
    }

    fn show_number(&mut self, position: Position, number: f64, format: &NumberFormat) -> Result<String, Fault> {
        if let Some(shown) = format.show_number(number, self.settings.date_system) {
            return Ok(shown);
        }
        self.grid.note(position, Notice::UnknownNumberFormat)?;
        Ok(number_format::general(number))
    }
}
