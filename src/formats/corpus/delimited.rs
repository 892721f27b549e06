//! A case-frame table that is a table already.

use super::{RawColumn, RawRow, RawTable};
use crate::formats::table::{Schema, Table, heading_key};
use crate::formats::{Error, Report, Source};
use crate::lexicon::Attribute;
use crate::text::counted;

/// `class` helps to find the header, and may be empty.
pub fn read(source: &Source, class: &str, report: &mut Report) -> Result<RawTable, Error> {
    let table = parse(source, class, report)?;
    let width = table.header.iter().rposition(|heading| !heading.is_empty()).map_or(0, |last| last + 1);
    for row in table.rows.iter().filter(|row| row.cells.len() < width) {
        let cause = format!("the row has {} but the header has {width}", counted(row.cells.len(), "cell"));
        report.fault(&table.path, row.line, cause);
    }
    report.check()?;

    Ok(RawTable {
        columns: table.header[..width].iter().map(|name| RawColumn::nominal(Attribute::new(name))).collect(),
        header_line: table.header_line,
        rows: table.rows.into_iter().map(|row| RawRow::unweighted(row.cells)).collect(),
    })
}

fn parse(source: &Source, class: &str, report: &mut Report) -> Result<Table, Error> {
    const NAME: &str = "case-frame";
    if !class.is_empty()
        && let Ok(table) = Table::parse(source, &Schema { name: NAME, required: &[&heading_key(class)] }, report)
    {
        return Ok(table);
    }
    // Without the class's column, any header will do: the error can then list the columns that there are.
    Table::parse(source, &Schema { name: NAME, required: &[] }, report)
}
