//! Fields that the user defines. Their values are kept with the cells of her own imported columns.

use super::{Argument, Body, Entry, Lexicon, OtherColumns, Settings, is_default};
use crate::text::{Text, join};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Stands between several values of one field, as in a table.
const VALUE_SEPARATOR: &str = "|";

/// What a field describes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum FieldLevel {
    #[default]
    Sense,
    Argument,
}

impl FieldLevel {
    pub const ALL: [Self; 2] = [Self::Sense, Self::Argument];

    pub fn name(self) -> &'static str {
        match self {
            Self::Sense => "each sense",
            Self::Argument => "each argument",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OwnField {
    /// Also the heading of its column.
    pub name: Text,
    #[serde(default, skip_serializing_if = "is_default")]
    pub level: FieldLevel,
    /// Its closed list. Empty: it takes any text.
    #[serde(default, rename = "allowed", skip_serializing_if = "is_default")]
    pub values: Vec<Text>,
}

impl OwnField {
    pub fn is_closed(&self) -> bool {
        !self.values.is_empty()
    }

    /// An empty cell is always admitted.
    pub fn admits(&self, cell: &str) -> bool {
        !self.is_closed() || Self::values_in(cell).all(|value| self.values.iter().any(|listed| listed == value))
    }

    /// Why it does not admit a cell.
    pub fn objection_to(&self, cell: &str) -> String {
        format!("“{cell}” is not among the values of {}: {}.", self.name, join(&self.values, ", "))
    }

    pub fn values_in(cell: &str) -> impl Iterator<Item = &str> {
        cell.split(VALUE_SEPARATOR).map(str::trim).filter(|value| !value.is_empty())
    }

    pub fn cell_of<T: AsRef<str>>(values: impl IntoIterator<Item = T>) -> Text {
        join(values, VALUE_SEPARATOR).into()
    }
}

impl Settings {
    /// `None` also for an imported column that has not been defined.
    pub fn field(&self, name: &str) -> Option<&OwnField> {
        self.fields.iter().find(|field| field.name == name)
    }
}

impl Entry {
    /// The cells that it stores itself.
    fn own_cells(&self) -> impl Iterator<Item = (FieldLevel, &OtherColumns)> {
        let of_arguments: Vec<&OtherColumns> = match &self.body {
            Body::Base(arguments) => arguments.iter().map(|argument: &Argument| &argument.other).collect(),
            Body::Derived(alternation) => alternation.slots.iter().flat_map(|slot| &slot.overrides.other).collect(),
        };
        let of_sense = self.details.other.iter().map(|cells| (FieldLevel::Sense, cells));
        of_sense.chain(of_arguments.into_iter().map(|cells| (FieldLevel::Argument, cells)))
    }
}

impl Lexicon {
    /// The fields that are defined, and then the other columns that have cells. It reads every frame.
    pub fn own_fields(&self) -> Vec<OwnField> {
        let mut levels: BTreeMap<&Text, FieldLevel> = BTreeMap::new();
        let defaults = self.words.values().map(|word| (FieldLevel::Sense, &word.defaults.other));
        for (level, cells) in self.unordered_entries().flat_map(|entry| entry.own_cells()).chain(defaults) {
            for name in cells.keys() {
                let known = levels.entry(name).or_default();
                *known = level.max(*known);
            }
        }

        let mut fields = self.settings.fields.clone();
        for (name, level) in levels {
            if self.settings.field(name).is_none() {
                fields.push(OwnField { name: name.clone(), level, values: Vec::new() });
            }
        }
        fields
    }

    /// How often each value of a field occurs in the flat dictionary.
    pub fn values_of_field(&self, name: &str) -> BTreeMap<Text, usize> {
        let mut counts = BTreeMap::new();
        for frame in self.frames() {
            for value in frame.cells_of(name).flat_map(|cell| OwnField::values_in(cell)) {
                *counts.entry(value.into()).or_default() += 1;
            }
        }
        counts
    }
}

impl super::Frame {
    /// Its cell in one of the user's fields, or those of its arguments.
    pub fn cells_of(&self, name: &str) -> impl Iterator<Item = &Text> {
        let of_arguments = self.arguments.iter().map(|argument| &argument.other);
        [&self.details.other].into_iter().chain(of_arguments).filter_map(move |cells| cells.get(name))
    }
}
