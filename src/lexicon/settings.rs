//! What holds for the lexicon as a whole.

use super::{Language, Pattern, Word, is_default};
use crate::text::Text;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NamedType {
    pub name: Text,
    pub pattern: Pattern,
}

/// How the imported frames table was laid out, so that an export looks like it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TableLayout {
    #[serde(skip_serializing_if = "is_default")]
    pub columns: Vec<Text>,
    /// How the `obligatory` column spells its two values.
    #[serde(skip_serializing_if = "is_default")]
    pub yes: Text,
    #[serde(skip_serializing_if = "is_default")]
    pub no: Text,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub title: Text,
    pub description: Text,
    /// The first is the language of every word that names none.
    pub languages: Vec<Language>,
    pub types: Vec<NamedType>,
    pub table: TableLayout,
    /// The LIFT file that it came from, without its entries.
    pub lift: Text,
    /// What merges have left to be settled.
    pub conflicts: Vec<super::Conflict>,
}

impl Settings {
    pub fn main_language(&self) -> &Language {
        static NONE: LazyLock<Language> = LazyLock::new(Language::default);
        self.languages.first().unwrap_or(&NONE)
    }

    pub fn language_of(&self, word: &Word) -> &Language {
        if let Some(code) = &word.language
            && let Some(stated) = self.languages.iter().find(|language| language.code == *code)
        {
            return stated;
        }
        self.main_language()
    }

    pub fn type_name(&self, pattern: &Pattern) -> Option<&str> {
        self.types.iter().find(|named| named.pattern == *pattern).map(|named| named.name.as_str())
    }

    /// The type's name, or its pattern if it has none.
    pub fn type_title(&self, pattern: &Pattern) -> String {
        match self.type_name(pattern) {
            Some(name) => name.to_owned(),
            None => pattern.text(self.main_language()),
        }
    }
}
