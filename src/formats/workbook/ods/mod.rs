//! OpenDocument spreadsheets: the sheets, and their rows and columns, which may each stand for many alike.

mod cell;

use super::fault::Fault;
use super::grid::Grid;
use super::notices::Notice;
use super::package::Package;
use super::position::{Area, Position};
use super::{Book, SheetName};
use crate::formats::xml_stream::{Element, XmlStream};
use cell::{Cell, Value};

pub const CONTENT: &str = "content.xml";
pub const MANIFEST: &str = "META-INF/manifest.xml";

pub struct OdsBook<'a> {
    package: Package<'a>,
    tabs: Vec<Tab>,
}

struct Tab {
    sheet: SheetName,
    has_content: bool,
}

impl<'a> OdsBook<'a> {
    pub fn open(mut package: Package<'a>) -> Result<Self, Fault> {
        if is_encrypted(&mut package)? {
            return Err(Fault::Password);
        }
        if !package.has(CONTENT) {
            return Err(Fault::NotAWorkbook);
        }
        let tabs = read_tabs(package.xml(CONTENT)?)?;
        Ok(Self { package, tabs })
    }
}

impl Book for OdsBook<'_> {
    fn sheets(&self) -> Vec<SheetName> {
        self.tabs.iter().map(|tab| tab.sheet.clone()).collect()
    }

    fn read(&mut self, sheet: usize) -> Result<Grid, Fault> {
        let mut xml = self.package.xml(CONTENT)?;
        let root = xml.root()?;
        let spreadsheet = xml.next_named(&root, "spreadsheet")?.ok_or(Fault::NotAWorkbook)?;

        let mut place = 0;
        while let Some(table) = next_table(&mut xml, &spreadsheet)? {
            if place == sheet {
                return read_table(&mut xml, &table);
            }
            place += 1;
        }
        Err(Fault::damaged("a sheet is missing"))
    }

    fn has_content(&mut self, sheet: usize) -> Result<bool, Fault> {
        Ok(self.tabs[sheet].has_content)
    }
}

fn is_encrypted(package: &mut Package) -> Result<bool, Fault> {
    if !package.has(MANIFEST) {
        return Ok(false);
    }
    let mut xml = package.xml(MANIFEST)?;
    let root = xml.root()?;
    Ok(xml.next_named(&root, "encryption-data")?.is_some())
}

/// Only a child is a sheet: links to other files keep tables of their own further down.
fn next_table(xml: &mut XmlStream, spreadsheet: &Element) -> Result<Option<Element>, Fault> {
    while let Some(child) = xml.next_child(spreadsheet)? {
        if child.name() == "table" {
            return Ok(Some(child));
        }
    }
    Ok(None)
}

fn read_tabs(mut xml: XmlStream) -> Result<Vec<Tab>, Fault> {
    let root = xml.root()?;
    // A sheet is hidden by its style, and the styles come first.
    let mut hiding_styles = Vec::new();
    let spreadsheet = loop {
        let element = xml.next_descendant(&root)?.ok_or(Fault::NotAWorkbook)?;
        match element.name() {
            "spreadsheet" => break element,
            "style" if hides_table(&mut xml, &element)? => hiding_styles.push(element.required("name")?),
            _ => {}
        }
    };

    let mut tabs = Vec::new();
    while let Some(table) = next_table(&mut xml, &spreadsheet)? {
        let name = table.attribute("name")?.unwrap_or_else(|| format!("Sheet{}", tabs.len() + 1));
        let has_hiding_style = table.attribute("style-name")?.is_some_and(|style| hiding_styles.contains(&style));
        let is_hidden = has_hiding_style || table.has_value("display", &["false"])?;
        tabs.push(Tab { sheet: SheetName { name, is_hidden }, has_content: has_content(&mut xml, &table)? });
    }
    Ok(tabs)
}

fn hides_table(xml: &mut XmlStream, style: &Element) -> Result<bool, Fault> {
    match xml.next_named(style, "table-properties")? {
        Some(properties) => Ok(properties.has_value("display", &["false"])?),
        None => Ok(false),
    }
}

fn has_content(xml: &mut XmlStream, table: &Element) -> Result<bool, Fault> {
    while let Some(element) = xml.next_descendant(table)? {
        match element.name() {
            "shapes" => xml.skip(&element)?,
            "table-cell" if Cell::read(xml, &element)?.value != Value::Empty => return Ok(true),
            _ => {}
        }
    }
    Ok(false)
}

fn read_table(xml: &mut XmlStream, table: &Element) -> Result<Grid, Fault> {
    let mut grid = Grid::default();
    let mut row: u32 = 0;
    let mut column: u32 = 0;
    // Rows and columns may stand in groups, to any depth.
    while let Some(element) = xml.next_descendant(table)? {
        match element.name() {
            "shapes" => xml.skip(&element)?,
            "table-column" => {
                let repeats = count(&element, "number-columns-repeated")?;
                if is_hidden(&element)? {
                    grid.hide_columns(column..=column.saturating_add(repeats - 1));
                }
                column = column.saturating_add(repeats);
            }
            "table-row" => {
                let repeats = count(&element, "number-rows-repeated")?;
                if is_hidden(&element)? {
                    grid.hide_rows(row..=row.saturating_add(repeats - 1));
                }
                read_row(xml, &element, row, repeats, &mut grid)?;
                row = row.saturating_add(repeats);
            }
            _ => {}
        }
    }
    Ok(grid)
}

fn is_hidden(row_or_column: &Element) -> Result<bool, Fault> {
    Ok(row_or_column.has_value("visibility", &["collapse", "filter"])?)
}

/// A number of repeats or of spanned cells, which is at least 1.
fn count(element: &Element, attribute: &str) -> Result<u32, Fault> {
    let count: u64 = element.number(attribute)?.unwrap_or(1);
    Ok(count.clamp(1, u32::MAX.into()) as u32)
}

fn read_row(xml: &mut XmlStream, element: &Element, row: u32, row_repeats: u32, grid: &mut Grid) -> Result<(), Fault> {
    let mut position = Position { row, column: 0 };
    while let Some(child) = xml.next_child(element)? {
        if !matches!(child.name(), "table-cell" | "covered-table-cell") {
            continue;
        }
        let column_repeats = count(&child, "number-columns-repeated")?;
        let cell = Cell::read(xml, &child)?;
        if cell.has_comment {
            grid.note(position, Notice::Comment)?;
        }

        let rows_spanned = count(&child, "number-rows-spanned")?;
        let columns_spanned = count(&child, "number-columns-spanned")?;
        if rows_spanned > 1 || columns_spanned > 1 {
            grid.merge(Area::sized(position, rows_spanned, columns_spanned));
        }

        fill(grid, Area::sized(position, row_repeats, column_repeats), &cell.value)?;
        position.column = position.column.saturating_add(column_repeats);
    }
    Ok(())
}

fn fill(grid: &mut Grid, area: Area, value: &Value) -> Result<(), Fault> {
    if *value == Value::Empty {
        return Ok(());
    }
    grid.check_room(area)?;

    for row in area.first.row..=area.last.row {
        for column in area.first.column..=area.last.column {
            let position = Position { row, column };
            match value {
                Value::Shown(text) => grid.put(position, text.clone())?,
                Value::Unusable(notice) => grid.note(position, notice.clone())?,
                Value::Empty => {}
            }
        }
    }
    Ok(())
}
