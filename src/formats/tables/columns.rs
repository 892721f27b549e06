//! The columns of the frames table that Framewright understands.

use crate::formats::table::heading_key;

/// In the `markers` column: the only row of a frame with no arguments.
pub const NO_ARGUMENTS: &str = "(no arguments)";

/// Spellings of the `obligatory` column. The first of each is ours.
pub const YES: [&str; 8] = ["yes", "true", "y", "t", "1", "obligatory", "必須", "○"];
pub const NO: [&str; 8] = ["no", "false", "n", "f", "0", "optional", "任意", "×"];

macro_rules! columns {
    ($($variant:ident $heading:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Known {
            $($variant,)*
        }

        impl Known {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn heading(self) -> &'static str {
                match self {
                    $(Self::$variant => $heading,)*
                }
            }
        }
    };
}

// The dotted headings are unlikely to be a user's own columns, which must come back untouched.
columns! {
    Frame "frame",
    Verb "verb",
    Reading "reading",
    Slot "slot",
    Markers "markers",
    Restrictions "restrictions",
    Fillers "fillers",
    Examples "examples",
    Role "role",
    Obligatory "obligatory",
    Class "class",
    Translation "translation",
    Sentence "sentence",
    Variants "word.variants",
    Stem "word.stem",
    Language "word.language",
    PartOfSpeech "word.pos",
    Conjugation "word.conjugation",
    Attributes "frame.attributes",
    Concepts "frame.concepts",
    Frequency "frame.frequency",
    Name "frame.name",
    Note "frame.note",
    Relation "slot.relation",
    Category "slot.category",
}

impl Known {
    pub fn named(heading: &str) -> Option<Self> {
        let key = heading_key(heading);
        Self::ALL.iter().copied().find(|column| column.heading() == key)
    }
}
