//! What the table in the window shows, as it is saved under a name.

use super::{LanguageCode, is_default};
use crate::text::Text;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// What a row stands for, and what a value belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Level {
    Word,
    #[default]
    Frame,
    Argument,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Word, Self::Frame, Self::Argument];

    pub fn name(self) -> &'static str {
        match self {
            Self::Word => "word",
            Self::Frame => "frame",
            Self::Argument => "argument",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ColumnName {
    /// As the frames table has it.
    pub heading: Text,
    /// What it belongs to, if it is one of the user's own columns.
    #[serde(skip_serializing_if = "is_default")]
    pub own: Option<Level>,
    /// Narrows translations or definitions to one language.
    #[serde(skip_serializing_if = "is_default")]
    pub language: Option<LanguageCode>,
    /// Narrows a field of arguments to one of them, counted from 1.
    #[serde(skip_serializing_if = "is_default")]
    pub argument: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sorting {
    pub column: ColumnName,
    #[serde(default, skip_serializing_if = "is_default")]
    pub descending: bool,
}

/// Keeps the rows that have one of the values in the column. An empty value stands for an empty cell.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ValueFilter {
    pub column: ColumnName,
    pub values: BTreeSet<Text>,
    /// Keeps the other rows instead.
    #[serde(default, skip_serializing_if = "is_default")]
    pub excludes: bool,
}

/// Which rows are listed, and in what order.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct RowChoice {
    pub level: Level,
    /// Plain text or a query, as in the search box.
    #[serde(skip_serializing_if = "is_default")]
    pub search: Text,
    #[serde(skip_serializing_if = "is_default")]
    pub filters: Vec<ValueFilter>,
    /// Each breaks the ties of the one before, and dictionary order breaks the rest.
    #[serde(skip_serializing_if = "is_default")]
    pub sort: Vec<Sorting>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TableView {
    pub name: Text,
    pub rows: RowChoice,
    pub columns: Vec<ColumnName>,
}

impl TableView {
    /// The columns that it shows, filters by and sorts by.
    pub(super) fn column_names_mut(&mut self) -> impl Iterator<Item = &mut ColumnName> {
        let filtered = self.rows.filters.iter_mut().map(|filter| &mut filter.column);
        let sorted = self.rows.sort.iter_mut().map(|sorting| &mut sorting.column);
        self.columns.iter_mut().chain(filtered).chain(sorted)
    }

    /// Follows one of the user's own fields to its new name.
    pub fn rename_field(&mut self, old: &Text, new: &Text) {
        for column in self.column_names_mut().filter(|column| column.is_of_field(old)) {
            column.heading = new.clone();
        }
    }

    pub(super) fn remove_field(&mut self, name: &Text) {
        self.columns.retain(|column| !column.is_of_field(name));
        self.rows.filters.retain(|filter| !filter.column.is_of_field(name));
        self.rows.sort.retain(|sorting| !sorting.column.is_of_field(name));
    }
}

impl ColumnName {
    pub(super) fn is_of_field(&self, name: &Text) -> bool {
        self.own.is_some() && self.heading == *name
    }
}
