//! Short strings, and the types made of them.

mod counts;
mod search;
mod unicode;

pub use counts::{counted, thousands};
pub use search::{
    FITS_PART, FITS_START, FITS_WHOLE, OPTIONAL_MARKS, PLAIN_LETTERS, exact_fit, fit, has_key, loose_key,
    push_loose_key, search_key,
};
pub use unicode::{compose, is_ideograph};

/// A string that is cheap to clone. Nearly all of a lexicon is made of them.
pub type Text = smol_str::SmolStr;

/// Declares a string type that cannot be mixed up with other strings.
macro_rules! text_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[serde(transparent)]
        pub struct $name($crate::text::Text);

        impl From<&str> for $name {
            fn from(text: &str) -> Self {
                Self(text.into())
            }
        }

        impl AsRef<str> for $name {
            fn as_ref(&self) -> &str {
                &self.0
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(&self.0)
            }
        }
    };
}
pub(crate) use text_type;

pub fn join<T: AsRef<str>>(values: impl IntoIterator<Item = T>, separator: &str) -> String {
    let mut joined = String::new();
    for (i, value) in values.into_iter().enumerate() {
        if i > 0 {
            joined.push_str(separator);
        }
        joined.push_str(value.as_ref());
    }
    joined
}
