//! Choosing the sheet of a workbook that holds the dictionary.

use crate::formats::workbook::{is_workbook, read_sheet, sheet_names};
use crate::formats::{Error, Report, Source};
use crate::text::join;
use std::path::Path;

/// The sheet of this name, or else the first visible one that fits, or else the first. Any other file is read whole.
pub fn read(
    path: &Path,
    name: Option<&str>,
    fits: impl Fn(&Source) -> bool,
    report: &mut Report,
) -> Result<Source, Error> {
    report.begin(path)?;
    let bytes = Source::bytes(path)?;
    if !is_workbook(&bytes) {
        if let Some(name) = name {
            report.warn(path, None, format!("it is no workbook, so it was read whole and not as the sheet “{name}”"));
        }
        return Source::decode(path, &bytes, report);
    }

    let earlier_warnings = report.warnings.len();
    let first_sheet = read_sheet(path, &bytes, name, report)?;
    let first_name = first_sheet.name.clone();
    let first = Source::of_sheet(path, first_sheet);
    if name.is_some() || fits(&first) {
        return Ok(first);
    }

    let visible: Vec<String> =
        sheet_names(path, &bytes)?.into_iter().filter(|sheet| !sheet.is_hidden).map(|sheet| sheet.name).collect();
    for name in visible.iter().filter(|name| **name != first_name) {
        let mut own_report = Report::watched_by(&report.progress);
        let source = Source::of_sheet(path, read_sheet(path, &bytes, Some(name), &mut own_report)?);
        if fits(&source) {
            report.warnings.truncate(earlier_warnings);
            report.warnings.append(&mut own_report.warnings);

            let others = join(visible.iter().filter(|other| *other != name).map(|other| format!("“{other}”")), ", ");
            report.warn(path, None, format!("the sheet “{name}” was read for its headings, and not {others}"));
            return Ok(source);
        }
    }
    Ok(first)
}
