//! What a sense says in words: translations and definitions in their languages, and example sentences.
//!
//! The file has one that is nothing but its text as a plain string, and any other as a record.

use super::{LanguageCode, is_default};
use crate::text::Text;
use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A translation or a definition.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(remote = "Self", deny_unknown_fields)]
pub struct Gloss {
    pub text: Text,
    /// Empty: not stated.
    #[serde(default, skip_serializing_if = "is_default")]
    pub language: LanguageCode,
}

/// An example of a sense.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(remote = "Self", deny_unknown_fields)]
pub struct Sentence {
    pub text: Text,
    /// Empty: that of its word.
    #[serde(default, skip_serializing_if = "is_default")]
    pub language: LanguageCode,
    #[serde(default, skip_serializing_if = "is_default")]
    pub translations: Vec<Gloss>,
    /// Who said it, or where it is from.
    #[serde(default, skip_serializing_if = "is_default")]
    pub source: Text,
}

impl Gloss {
    pub fn new(text: &str, language: &str) -> Self {
        Self { text: text.into(), language: language.into() }
    }

    /// Whether it is nothing but its text.
    pub fn is_bare(&self) -> bool {
        is_default(&self.language)
    }
}

impl Sentence {
    /// Whether it is nothing but its text.
    pub fn is_bare(&self) -> bool {
        is_default(&self.language) && self.translations.is_empty() && self.source.is_empty()
    }
}

/// Lets a record stand for its `text`, in code and in the file. `remote = "Self"` has made the derived
/// `serialize` and `deserialize` inherent functions, which these fall back on.
macro_rules! stands_for_its_text {
    ($record:ident) => {
        impl From<Text> for $record {
            fn from(text: Text) -> Self {
                Self { text, ..Self::default() }
            }
        }

        impl From<&str> for $record {
            fn from(text: &str) -> Self {
                Text::from(text).into()
            }
        }

        impl AsRef<str> for $record {
            fn as_ref(&self) -> &str {
                &self.text
            }
        }

        #[cfg(test)]
        impl PartialEq<&str> for $record {
            fn eq(&self, text: &&str) -> bool {
                self.text == *text
            }
        }

        impl Serialize for $record {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                if self.is_bare() { serializer.serialize_str(&self.text) } else { $record::serialize(self, serializer) }
            }
        }

        impl<'de> Deserialize<'de> for $record {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                struct TextOrRecord;

                impl<'de> Visitor<'de> for TextOrRecord {
                    type Value = $record;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
                        formatter.write_str("a string, or a record with a `text`")
                    }

                    fn visit_str<E>(self, text: &str) -> Result<$record, E> {
                        Ok(text.into())
                    }

                    fn visit_map<Fields: MapAccess<'de>>(self, fields: Fields) -> Result<$record, Fields::Error> {
                        $record::deserialize(MapAccessDeserializer::new(fields))
                    }
                }

                deserializer.deserialize_any(TextOrRecord)
            }
        }
    };
}

stands_for_its_text!(Gloss);
stands_for_its_text!(Sentence);
