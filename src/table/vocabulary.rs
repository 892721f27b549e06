//! The values that a column takes: a closed list, or else those that are in use.

use super::cells::{Cells, Row};
use super::columns::{Column, Field};
use crate::formats::table::heading_key;
use crate::formats::tables::frames::{Known, obligatory_cell};
use crate::lexicon::{FrameStatus, Obligatoriness, OwnField, PartOfSpeech};
use crate::text::{Text, join};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

impl<'a> Cells<'a> {
    /// The values that a column is limited to, in their own order. Empty if it takes any.
    pub fn closed_list(self, column: &Column) -> Vec<Text> {
        let settings = self.lexicon.settings();
        match column.field {
            Field::Known(Known::Status) => {
                let stated = FrameStatus::ALL.into_iter().filter(|&status| status != FrameStatus::Unstated);
                stated.map(|status| status.name().into()).collect()
            }
            Field::Known(Known::Language) => settings.languages.iter().map(|own| own.code.as_ref().into()).collect(),
            Field::Known(Known::PartOfSpeech) => PartOfSpeech::ALL.map(|known| known.name().into()).into(),
            Field::Known(Known::Obligatory) => [Obligatoriness::Obligatory, Obligatoriness::Optional]
                .map(|value| obligatory_cell(value, &settings.table).into())
                .into(),
            Field::Known(Known::Category) => vec!["np".into(), "clause".into()],
            _ => self.closed_field(column).map(|field| field.values.clone()).unwrap_or_default(),
        }
    }

    /// Whether `|` separates several values in its cells.
    pub fn is_list(self, column: &Column) -> bool {
        column.is_built_in_list() || self.closed_field(column).is_some()
    }

    pub(super) fn closed_field(self, column: &Column) -> Option<&'a OwnField> {
        let Field::Own(_) = column.field else { return None };
        self.lexicon.settings().field(&column.name.heading).filter(|field| field.is_closed())
    }

    /// The text as the column's closed list spells it, if it has one.
    pub(super) fn listed(self, column: &Column, text: &str) -> Result<Text, String> {
        let list = self.closed_list(column);
        if text.is_empty() || list.is_empty() || list.iter().any(|value| value == text) {
            return Ok(text.into());
        }
        let respelled = list.iter().find(|value| heading_key(value) == heading_key(text));
        respelled.cloned().ok_or_else(|| format!("“{text}” is not one of: {}", join(&list, ", ")))
    }

    /// The commonest first. It reads every frame.
    pub fn values_in_use(self, column: &Column) -> Vec<Text> {
        let column = column.of_all_arguments();
        let mut counts: FxHashMap<Text, usize> = FxHashMap::default();
        for word in self.lexicon.words() {
            let row = Row::Word(word.id.clone());
            for value in self.record(&row).map(|record| self.values(&record, &column)).unwrap_or_default() {
                *counts.entry(value).or_default() += 1;
            }
        }

        let mut values = Vec::from_iter(counts.keys().cloned());
        values.sort_by_cached_key(|value| (Reverse(counts[value]), value.clone()));
        values
    }
}
