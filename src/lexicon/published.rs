//! Which of the user's own texts are for the readers of her dictionary.

use super::{Lexicon, Settings};
use crate::text::Text;

/// Stands for the senses' notes among the names of fields. It is their column, so no field of her own can have it.
pub const NOTES_FIELD: &str = "frame.note";

impl Settings {
    /// Until she chooses, they are the fields that she has defined. Notes and imported columns are often working notes.
    pub fn published_fields(&self) -> Vec<Text> {
        self.published.clone().unwrap_or_else(|| self.fields.iter().map(|field| field.name.clone()).collect())
    }
}

impl Lexicon {
    /// All that she can choose among. It reads every frame.
    pub fn publishable_fields(&self) -> Vec<Text> {
        self.own_fields().into_iter().map(|field| field.name).chain([NOTES_FIELD.into()]).collect()
    }
}
