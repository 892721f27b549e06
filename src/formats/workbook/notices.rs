//! What the user must hear about the cells of a sheet: one warning for each kind, which names the cells.

use super::position::{Position, column_name};
use crate::formats::Report;
use crate::text::{Text, join, thousands};
use std::collections::BTreeMap;
use std::path::Path;

/// A whole column of errors must not make a warning of megabytes.
const MOST_NAMED: usize = 1000;
/// Where nothing was lost, a few places are enough.
const MOST_NAMED_IF_READ: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Notice {
    /// With its code, such as `#REF!`.
    Error(Text),
    FormulaWithoutValue,
    CoveredByMerge,
    Comment,
    UnknownNumberFormat,
    HiddenRow,
    HiddenColumn,
}

impl Notice {
    fn describe(&self, places: &str) -> String {
        match self {
            Self::Error(code) => format!("the error {code} was read as an empty cell, in {places}"),
            Self::FormulaWithoutValue => format!(
                "a formula with no stored value was read as an empty cell, in {places}. \
                 Recalculate the workbook in a spreadsheet program, and save it"
            ),
            Self::CoveredByMerge => format!("text that a merged cell covers was left out, in {places}"),
            Self::Comment => format!("comments were left out, in {places}"),
            Self::UnknownNumberFormat => format!(
                "numbers were read without their format, in {places}. \
                 If the sheet shows them otherwise, save it as xlsx or ods, or make them text"
            ),
            Self::HiddenRow => format!("hidden rows were read like the others: {places}"),
            Self::HiddenColumn => format!("hidden columns were read like the others: {places}"),
        }
    }

    fn name_of(&self, position: Position) -> String {
        match self {
            Self::HiddenRow => position.line().to_string(),
            Self::HiddenColumn => column_name(position.column),
            _ => position.to_string(),
        }
    }

    /// Whether a cell's content is missing from the rows.
    fn is_loss(&self) -> bool {
        matches!(self, Self::Error(_) | Self::FormulaWithoutValue | Self::CoveredByMerge)
    }
}

#[derive(Default)]
struct Places {
    named: Vec<Position>,
    more: usize,
}

#[derive(Default)]
pub struct Notices(BTreeMap<Notice, Places>);

impl Notices {
    pub fn add(&mut self, notice: Notice, position: Position) {
        let most = if notice.is_loss() { MOST_NAMED } else { MOST_NAMED_IF_READ };
        let places = self.0.entry(notice).or_default();
        if places.named.len() < most {
            places.named.push(position);
        } else {
            places.more += 1;
        }
    }

    pub fn has_loss(&self) -> bool {
        self.0.keys().any(Notice::is_loss)
    }

    pub fn warn(&self, path: &Path, report: &mut Report) {
        for (notice, places) in &self.0 {
            let mut names = join(places.named.iter().map(|&position| notice.name_of(position)), ", ");
            if places.more > 0 {
                names += &format!(" and {} more", thousands(places.more));
            }
            let line = match notice {
                Notice::HiddenColumn => None,
                _ => places.named.first().map(|position| position.line()),
            };
            report.warn(path, line, notice.describe(&names));
        }
    }
}
