//! The columns of the frames table that Framewright understands.

use crate::formats::table::{heading_key, whole_number};
use crate::lexicon::Obligatoriness;
use crate::lexicon::languages::PRESETS;

/// In the `markers` column: the only row of a frame with no arguments.
pub const NO_ARGUMENTS: &str = "(no arguments)";

/// How we write the `obligatory` column.
pub const YES: &str = "yes";
pub const NO: &str = "no";

const OBLIGATORY: [&str; 6] = [YES, "true", "y", "t", "obligatory", "obl"];
const OPTIONAL: [&str; 6] = [NO, "false", "n", "f", "optional", "opt"];

/// Takes the words of each built-in language too, and 1 and 0.
pub fn obligatoriness(cell: &str) -> Option<Obligatoriness> {
    let key = heading_key(cell);
    let number = whole_number::<u8>(cell);
    let words = || PRESETS.iter().map(|preset| &preset.tables);

    if number == Some(1) || OBLIGATORY.contains(&key.as_str()) || words().any(|own| own.obligatory.contains(&key)) {
        Some(Obligatoriness::Obligatory)
    } else if number == Some(0) || OPTIONAL.contains(&key.as_str()) || words().any(|own| own.optional.contains(&key)) {
        Some(Obligatoriness::Optional)
    } else {
        None
    }
}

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
    Status "frame.status",
    Relation "slot.relation",
    Category "slot.category",
    Citation "word.citation",
    SensePartOfSpeech "frame.pos",
    Definition "frame.definition",
    TranslationLanguage "translation.language",
    DefinitionLanguage "definition.language",
    SentenceLanguage "sentence.language",
    SentenceTranslation "sentence.translation",
    SentenceSource "sentence.source",
    Comments "frame.comments",
    Fields "lexicon.fields",
}

impl Known {
    pub fn named(heading: &str) -> Option<Self> {
        let key = heading_key(heading);
        Self::ALL.iter().copied().find(|column| column.heading() == key)
    }

    /// Whether it describes one slot, and not the frame or its word.
    pub fn is_of_slot(self) -> bool {
        use Known::*;
        matches!(self, Slot | Markers | Restrictions | Fillers | Examples | Role | Obligatory | Relation | Category)
    }
}
