//! Excel's xlsx (ECMA-376): the list of sheets, and the parts that all sheets share.

mod relationships;
mod strings;
mod styles;
mod worksheet;

use super::fault::Fault;
use super::grid::Grid;
use super::notices::Notice;
use super::number_format::NumberFormat;
use super::package::Package;
use super::position::Position;
use super::{Book, SheetName};
use crate::text::Text;
use relationships::Relationships;
use ssfmt::DateSystem;

const USUAL_MAIN_PART: &str = "xl/workbook.xml";

pub struct XlsxBook<'a> {
    package: Package<'a>,
    relationships: Relationships,
    tabs: Vec<Tab>,
    settings: Settings,
    /// Read with the first sheet, since the list of sheets does not need it.
    shared: Option<Shared>,
}

struct Tab {
    sheet: SheetName,
    part: String,
}

#[derive(Clone, Copy, Default)]
struct Settings {
    date_system: DateSystem,
    /// Libraries that cannot calculate store 0 for each formula, and ask for a calculation on opening.
    awaits_calculation: bool,
}

/// What a cell refers to by number.
struct Shared {
    strings: Vec<Text>,
    /// The number format of each style.
    formats: Vec<NumberFormat>,
}

/// The name of the part that lists the sheets.
pub fn main_part(package: &mut Package) -> Result<String, Fault> {
    match Relationships::of(package, "")?.first("officeDocument") {
        Some(part) => Ok(part.to_owned()),
        None if package.has(USUAL_MAIN_PART) => Ok(USUAL_MAIN_PART.to_owned()),
        None => Err(Fault::NotAWorkbook),
    }
}

impl<'a> XlsxBook<'a> {
    pub fn open(mut package: Package<'a>, main_part: &str) -> Result<Self, Fault> {
        let relationships = Relationships::of(&mut package, main_part)?;
        let mut tabs = Vec::new();
        let mut settings = Settings::default();

        let mut xml = package.xml(main_part)?;
        let root = xml.root()?;
        if root.name() != "workbook" {
            return Err(Fault::NotAWorkbook);
        }
        while let Some(element) = xml.next_child(&root)? {
            match element.name() {
                "workbookPr" if element.is_true("date1904")? => settings.date_system = DateSystem::Date1904,
                "calcPr" => settings.awaits_calculation = element.is_true("fullCalcOnLoad")?,
                "sheets" => {
                    while let Some(tab) = xml.next_named(&element, "sheet")? {
                        let name = tab.required("name")?;
                        let is_hidden = tab.has_value("state", &["hidden", "veryHidden"])?;
                        if let Some(part) = relationships.target(&tab.required("id")?, "worksheet") {
                            tabs.push(Tab { sheet: SheetName { name, is_hidden }, part: part.to_owned() });
                        }
                    }
                }
                _ => {}
            }
        }
        drop(xml);
        Ok(Self { package, relationships, tabs, settings, shared: None })
    }

    fn read_shared(&mut self) -> Result<Shared, Fault> {
        let mut shared = Shared { strings: Vec::new(), formats: Vec::new() };
        if let Some(part) = self.relationships.first("sharedStrings").filter(|part| self.package.has(part)) {
            shared.strings = strings::read_table(self.package.xml(part)?)?;
        }
        if let Some(part) = self.relationships.first("styles").filter(|part| self.package.has(part)) {
            shared.formats = styles::read(self.package.xml(part)?)?;
        }
        Ok(shared)
    }

    fn note_comments(&mut self, sheet: usize, grid: &mut Grid) -> Result<(), Fault> {
        let relationships = Relationships::of(&mut self.package, &self.tabs[sheet].part)?;
        let Some(part) = relationships.first("comments").filter(|part| self.package.has(part)) else { return Ok(()) };

        let mut xml = self.package.xml(part)?;
        let root = xml.root()?;
        while let Some(comment) = xml.next_named(&root, "comment")? {
            if let Some(position) = Position::parse(&comment.required("ref")?) {
                grid.note(position, Notice::Comment)?;
            }
        }
        Ok(())
    }
}

impl Book for XlsxBook<'_> {
    fn sheets(&self) -> Vec<SheetName> {
        self.tabs.iter().map(|tab| tab.sheet.clone()).collect()
    }

    fn read(&mut self, sheet: usize) -> Result<Grid, Fault> {
        let shared = match self.shared.take() {
            Some(shared) => shared,
            None => self.read_shared()?,
        };
        let shared = self.shared.insert(shared);

        let mut grid = worksheet::read(self.package.xml(&self.tabs[sheet].part)?, shared, self.settings)?;
        self.note_comments(sheet, &mut grid)?;
        Ok(grid)
    }

    fn has_content(&mut self, sheet: usize) -> Result<bool, Fault> {
        worksheet::has_content(self.package.xml(&self.tabs[sheet].part)?)
    }
}
