//! What holds for the lexicon as a whole.

use super::{Language, LanguageCode, NamedPartOfSpeech, Pattern, Word, WordId, is_default};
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

/// What came with an imported LIFT file and is no part of the dictionary, so that an export can give it back.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct LiftPackage {
    /// The name of the LIFT file among its `files`.
    #[serde(skip_serializing_if = "is_default")]
    pub name: Text,
    /// How many other files its zip held: sound and pictures, mostly.
    #[serde(skip_serializing_if = "is_default")]
    pub files_left_out: usize,
    #[serde(skip_serializing_if = "is_default")]
    pub deleted_entries: Vec<DeletedEntry>,
    /// Its ranges and writing systems.
    #[serde(skip_serializing_if = "is_default")]
    pub files: Vec<KeptFile>,
}

/// A LIFT entry that is marked as deleted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DeletedEntry {
    /// The word whose entry it followed.
    #[serde(default, skip_serializing_if = "is_default")]
    pub after: Option<WordId>,
    pub lift: Text,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct KeptFile {
    pub name: Text,
    pub text: Text,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub title: Text,
    pub description: Text,
    pub authors: Text,
    pub licence: Text,
    /// The first is the language of every word that names none.
    pub languages: Vec<Language>,
    /// The languages of translations and definitions, the main one first. With none, they state no language.
    pub gloss_languages: Vec<LanguageCode>,
    /// The dictionary's own, which its senses name.
    pub parts_of_speech: Vec<NamedPartOfSpeech>,
    pub types: Vec<NamedType>,
    /// The fields that the user has defined.
    pub fields: Vec<super::OwnField>,
    /// The fields of her own that the HTML page shows. `None` until she has chosen.
    pub published: Option<Vec<Text>>,
    pub table: TableLayout,
    /// In the order of their names.
    pub views: Vec<super::TableView>,
    /// The LIFT file that it came from, without its entries.
    pub lift: Text,
    pub lift_package: LiftPackage,
    /// What merges have left to be settled.
    pub conflicts: Vec<super::Conflict>,
    pub corpora: Vec<super::CorpusFile>,
    /// The corpora do not propose these again.
    pub rejected_drafts: std::collections::BTreeSet<super::VerbPattern>,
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
