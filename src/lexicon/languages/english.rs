//! What is true only of English and is not in its language file.

use crate::lexicon::{Language, Settings};

pub const CODE: &str = "en";

/// Stands before the instrument when a use is written out.
pub const INSTRUMENT_PREPOSITION: &str = "with";

/// The noun that a personal pronoun is looked up as.
pub const PERSON: &str = "person";

/// Pronouns for people, in lower case. A wordnet would read them as iodine, helium and so on.
pub const PERSONAL_PRONOUNS: [&str; 15] =
    ["i", "you", "he", "she", "we", "they", "me", "him", "her", "us", "them", "who", "someone", "anyone", "everyone"];

/// Pronouns that could stand for anything, in lower case.
pub const OTHER_PRONOUNS: [&str; 7] = ["it", "this", "that", "what", "which", "there", "one"];

/// English, if the lexicon has it and the word is spelled as an English one could be.
pub fn language_for<'a>(word: &str, settings: &'a Settings) -> Option<&'a Language> {
    if !word.is_ascii() {
        return None;
    }
    settings.languages.iter().find(|language| language.code.as_ref() == CODE)
}
