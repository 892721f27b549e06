//! Somebody's own spreadsheet layout, and how it becomes the frames table.

mod apply;
mod guess;

use super::frames::columns::Known;
use super::frames::one_cell::ARGUMENTS;
use crate::formats::table::{HeaderHint, Schema, Table, heading_key};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{LanguageCode, is_default};
use crate::text::Text;
use ron::extensions::Extensions;
use serde::{Deserialize, Serialize};

/// One column of the sheet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mapped {
    pub heading: Text,
    /// A column of the frames table, or a name to keep it under.
    pub field: Text,
    /// Where a row is a whole frame: the slot that the column describes, from 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub slot: u16,
}

impl Mapped {
    fn kept(heading: &Text) -> Self {
        Self { heading: heading.clone(), field: heading.clone(), slot: 0 }
    }

    fn is(&self, field: &str) -> bool {
        heading_key(&self.field) == field
    }
}

/// A column that it does not list is kept under its own heading.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ColumnMap {
    /// Of a workbook. `None`: the first that has these headings.
    #[serde(skip_serializing_if = "is_default")]
    pub sheet: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub language: Option<LanguageCode>,
    /// Each of these characters stands between alternative markers, as `|` does.
    pub marker_separators: String,
    /// An example noun is written with its marker after it.
    pub examples_have_markers: bool,
    pub columns: Vec<Mapped>,
}

/// What a column can be mapped to.
pub fn fields() -> impl Iterator<Item = &'static str> {
    let mut fields: Vec<&str> = Known::ALL.iter().map(|column| column.heading()).collect();
    fields.insert(Known::Markers as usize + 1, ARGUMENTS);
    fields.into_iter()
}

pub fn any_table(source: &Source, hint: &HeaderHint, report: &mut Report) -> Result<Table, Error> {
    Table::parse_with(source, &Schema { name: "frames", required: &[] }, hint, report)
}

fn ron_options() -> ron::Options {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME)
}

impl ColumnMap {
    pub fn read(source: &Source) -> Result<Self, Error> {
        ron_options().from_str(&source.text).map_err(|error| {
            Error::new(&source.path, Some(error.span.end.line), format!("this is not a column mapping: {}", error.code))
        })
    }

    pub fn is_mapping(text: &str) -> bool {
        ron_options().from_str::<Self>(text).is_ok()
    }

    pub fn text(&self) -> String {
        let layout = ron::ser::PrettyConfig::new().depth_limit(2).new_line("\n");
        ron_options().to_string_pretty(self, layout).expect("strings, numbers and lists can always be written") + "\n"
    }

    /// Keeps every column as it is.
    pub fn identity(table: &Table) -> Self {
        let columns =
            table.header.iter().filter(|heading| !heading.is_empty()).map(|heading| match Known::named(heading) {
                Some(known) => Mapped { field: known.heading().into(), ..Mapped::kept(heading) },
                None => Mapped::kept(heading),
            });
        Self { columns: columns.collect(), ..Self::default() }
    }

    pub fn heading_keys(&self) -> Vec<String> {
        self.columns.iter().map(|column| heading_key(&column.heading)).collect()
    }

    /// Whether the source has a row with all the headings that it names.
    pub fn fits(&self, source: &Source, hint: &HeaderHint) -> bool {
        let keys = self.heading_keys();
        let required: Vec<&str> = keys.iter().map(String::as_str).collect();
        Table::fits(source, &Schema { name: "frames", required: &required }, hint)
    }

    /// What stands in the way of an import.
    pub fn lack(&self) -> Option<&'static str> {
        lack(&self.columns)
    }
}

fn lack(columns: &[Mapped]) -> Option<&'static str> {
    let has = |field| columns.iter().any(|column| column.is(field));
    if !has(Known::Verb.heading()) {
        Some("no column is mapped to “verb”")
    } else if has(Known::Markers.heading()) {
        None
    } else if !has(ARGUMENTS) {
        Some("no column is mapped to “markers”, or to “arguments” for a whole frame in one cell")
    } else if columns.iter().any(|column| column.slot > 0) {
        Some("“arguments” holds a whole frame, so no column can be that of one slot")
    } else {
        None
    }
}
