//! Excel's binary workbooks, xls and xlsb. Their library tells dates from numbers, but gives no other format.

use super::fault::Fault;
use super::grid::Grid;
use super::notices::Notice;
use super::number_format::{self, CLOCK, DATE_AND_TIME, DURATION, NumberFormat};
use super::position::{Area, Position};
use super::{Book, SheetName};
use calamine::{Data, Dimensions, ExcelDateTime, Reader, SheetType, SheetVisible, Xls, Xlsb, Xlsx, XlsxError};
use ssfmt::DateSystem;
use std::io::Cursor;

pub struct XlsBook<'a>(Xls<Cursor<&'a [u8]>>);

pub struct XlsbBook<'a>(Xlsb<Cursor<&'a [u8]>>);

impl<'a> XlsBook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Fault> {
        match Xls::new(Cursor::new(bytes)) {
            Ok(book) => Ok(Self(book)),
            Err(calamine::XlsError::Password) => Err(Fault::Password),
            Err(_) if matches!(Xlsx::new(Cursor::new(bytes)), Err(XlsxError::Password)) => Err(Fault::Password),
            Err(error) => Err(Fault::damaged(error)),
        }
    }
}

impl Book for XlsBook<'_> {
    fn sheets(&self) -> Vec<SheetName> {
        worksheets(self.0.sheets_metadata())
    }

    fn read(&mut self, sheet: usize) -> Result<Grid, Fault> {
        let name = &self.sheets()[sheet].name;
        let merged = self.0.merge_cells_by_sheet_name(name).map_err(Fault::damaged)?;
        let mut cells = Cells::new(self.0.has_1904_epoch(), &merged);

        let range = self.0.worksheet_range(name).map_err(Fault::damaged)?;
        let (top, left) = range.start().unwrap_or((0, 0));
        for (row, column, value) in range.used_cells() {
            cells.put(Position { row: top + row as u32, column: left + column as u32 }, value)?;
        }
        Ok(cells.grid)
    }
}

impl<'a> XlsbBook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Fault> {
        Xlsb::new(Cursor::new(bytes)).map(Self).map_err(Fault::damaged)
    }
}

impl Book for XlsbBook<'_> {
    fn sheets(&self) -> Vec<SheetName> {
        worksheets(self.0.sheets_metadata())
    }

    fn read(&mut self, sheet: usize) -> Result<Grid, Fault> {
        let name = &self.sheets()[sheet].name;
        let merged = self.0.merge_cells_by_sheet_name(name).map_err(Fault::damaged)?;
        let mut cells = Cells::new(self.0.has_1904_epoch(), &merged);

        let mut reader = self.0.worksheet_cells_reader(name).map_err(Fault::damaged)?;
        while let Some(cell) = reader.next_cell().map_err(Fault::damaged)? {
            cells.put(position(cell.get_position()), &cell.get_value().clone().into())?;
        }
        Ok(cells.grid)
    }
}

fn worksheets(tabs: &[calamine::Sheet]) -> Vec<SheetName> {
    tabs.iter()
        .filter(|tab| tab.typ == SheetType::WorkSheet)
        .map(|tab| SheetName { name: tab.name.clone(), is_hidden: tab.visible != SheetVisible::Visible })
        .collect()
}

fn position((row, column): (u32, u32)) -> Position {
    Position { row, column }
}

/// Turns the library's values into the cells of a grid.
struct Cells {
    grid: Grid,
    date_system: DateSystem,
}

impl Cells {
    fn new(counts_from_1904: bool, merged: &[Dimensions]) -> Self {
        let mut grid = Grid::default();
        for area in merged {
            grid.merge(Area { first: position(area.start), last: position(area.end) });
        }
        let date_system = if counts_from_1904 { DateSystem::Date1904 } else { DateSystem::Date1900 };
        Self { grid, date_system }
    }

    fn put(&mut self, position: Position, value: &Data) -> Result<(), Fault> {
        match value {
            Data::Empty => Ok(()),
            Data::Error(error) => self.grid.note(position, Notice::Error(error.to_string().into())),
            Data::Bool(value) => self.grid.put(position, number_format::boolean(*value)),
            Data::Int(number) => self.put_number(position, *number as f64),
            Data::Float(number) => self.put_number(position, *number),
            Data::DateTime(moment) => self.put_moment(position, moment),
            Data::DateTimeIso(moment) => self.grid.put(position, number_format::iso_moment(moment)),
            Data::String(text) | Data::DurationIso(text) => self.grid.put(position, text.into()),
        }
    }

    fn put_number(&mut self, position: Position, number: f64) -> Result<(), Fault> {
        self.grid.note(position, Notice::UnknownNumberFormat)?;
        self.grid.put(position, number_format::general(number).into())
    }

    fn put_moment(&mut self, position: Position, moment: &ExcelDateTime) -> Result<(), Fault> {
        let days = moment.as_f64();
        let code = if moment.is_duration() {
            DURATION
        } else if days < 1.0 {
            CLOCK
        } else {
            DATE_AND_TIME
        };
        match NumberFormat::parse(code).show_number(days, self.date_system) {
            Some(shown) => self.grid.put(position, shown.into()),
            None => self.put_number(position, days),
        }
    }
}
