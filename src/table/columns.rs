//! What a column shows, and what it is called.

use crate::formats::tables::frames::Known;
use crate::lexicon::{ArgumentField, ColumnName, DetailField, Level, is_default};

/// A column that is worked out, and cannot be edited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Summary {
    FrameCount,
    /// The markers of all arguments.
    Arguments,
    Base,
}

impl Summary {
    pub const ALL: [Self; 3] = [Self::FrameCount, Self::Arguments, Self::Base];

    pub fn heading(self) -> &'static str {
        match self {
            Self::FrameCount => "word.frames",
            Self::Arguments => "frame.arguments",
            Self::Base => "frame.base",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Known(Known),
    Summary(Summary),
    /// One of the user's own columns.
    Own(Level),
}

/// Where the lexicon keeps a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// In the word, under this label.
    Word(&'static str),
    Detail(DetailField),
    Argument(ArgumentField),
    /// It follows from other things.
    Nowhere(Level, &'static str),
}

impl Field {
    pub fn storage(self) -> Storage {
        match self {
            Self::Known(known) => storage_of(known),
            Self::Summary(Summary::FrameCount) => Storage::Nowhere(Level::Word, "Frames"),
            Self::Summary(Summary::Arguments) => Storage::Nowhere(Level::Frame, "Arguments"),
            Self::Summary(Summary::Base) => Storage::Nowhere(Level::Frame, "Derived from"),
            Self::Own(Level::Argument) => Storage::Argument(ArgumentField::Other),
            Self::Own(_) => Storage::Detail(DetailField::Other),
        }
    }
}

fn storage_of(known: Known) -> Storage {
    match known {
        Known::Verb => Storage::Word("Word"),
        Known::Reading => Storage::Word("Reading"),
        Known::Citation => Storage::Word("Citation form"),
        Known::Variants => Storage::Word("Variants"),
        Known::Stem => Storage::Word("Stem"),
        Known::Language => Storage::Word("Language"),
        Known::PartOfSpeech => Storage::Word("Word class"),
        Known::Conjugation => Storage::Word("Conjugation"),

        Known::Frame => Storage::Nowhere(Level::Frame, "Frame id"),
        Known::Class => Storage::Detail(DetailField::Classes),
        Known::Translation => Storage::Detail(DetailField::Translations),
        Known::Definition => Storage::Detail(DetailField::Definitions),
        Known::Sentence => Storage::Detail(DetailField::Sentences),
        Known::SensePartOfSpeech => Storage::Detail(DetailField::PartOfSpeech),
        Known::Attributes => Storage::Detail(DetailField::Attributes),
        Known::Concepts => Storage::Detail(DetailField::Concepts),
        Known::Frequency => Storage::Detail(DetailField::Frequency),
        Known::Name => Storage::Detail(DetailField::Name),
        Known::Note => Storage::Detail(DetailField::Note),
        Known::Status => Storage::Detail(DetailField::Status),
        Known::TranslationLanguage => Storage::Nowhere(Level::Frame, "Language of the translation"),
        Known::DefinitionLanguage => Storage::Nowhere(Level::Frame, "Language of the definition"),
        Known::SentenceLanguage => Storage::Nowhere(Level::Frame, "Language of the sentence"),
        Known::SentenceTranslation => Storage::Nowhere(Level::Frame, "Translation of the sentence"),
        Known::SentenceSource => Storage::Nowhere(Level::Frame, "Source of the sentence"),
        Known::Comments => Storage::Nowhere(Level::Frame, "Comments"),
        Known::Fields => Storage::Nowhere(Level::Frame, "Definitions of fields"),

        Known::Slot => Storage::Nowhere(Level::Argument, "Slot"),
        Known::Markers => Storage::Argument(ArgumentField::Markers),
        Known::Restrictions => Storage::Argument(ArgumentField::Restrictions),
        Known::Fillers => Storage::Argument(ArgumentField::Fillers),
        Known::Examples => Storage::Argument(ArgumentField::Examples),
        Known::Role => Storage::Argument(ArgumentField::Roles),
        Known::Obligatory => Storage::Argument(ArgumentField::Obligatory),
        Known::Relation => Storage::Argument(ArgumentField::Relation),
        Known::Category => Storage::Argument(ArgumentField::Category),
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    pub name: ColumnName,
    pub(super) field: Field,
}

impl Column {
    /// A heading that is none of ours is one of the user's own.
    pub fn named(name: &ColumnName) -> Self {
        let summary = Summary::ALL.into_iter().find(|summary| summary.heading() == name.heading);
        let ours = summary.map(Field::Summary).or_else(|| Known::named(&name.heading).map(Field::Known));
        let field = name.own.map(Field::Own).or(ours).unwrap_or(Field::Own(Level::Frame));
        Self { name: name.clone(), field }
    }

    pub(super) fn known(known: Known) -> Self {
        Self {
            name: ColumnName { heading: known.heading().into(), ..ColumnName::default() },
            field: Field::Known(known),
        }
    }

    pub(super) fn summary(summary: Summary) -> Self {
        Self::named(&ColumnName { heading: summary.heading().into(), ..ColumnName::default() })
    }

    /// The same field of one argument only, counted from 1.
    pub fn of_argument(&self, number: usize) -> Self {
        Self { name: ColumnName { argument: Some(number), ..self.name.clone() }, field: self.field }
    }

    pub fn level(&self) -> Level {
        match self.field.storage() {
            Storage::Word(_) => Level::Word,
            Storage::Detail(_) => Level::Frame,
            Storage::Argument(_) => Level::Argument,
            Storage::Nowhere(level, _) => level,
        }
    }

    pub fn label(&self) -> String {
        let mut label = match (self.field, self.field.storage()) {
            (Field::Own(_), _) => self.name.heading.to_string(),
            (_, Storage::Word(label) | Storage::Nowhere(_, label)) => label.to_owned(),
            (_, Storage::Detail(field)) => field.label().to_owned(),
            (_, Storage::Argument(field)) => field.label().to_owned(),
        };
        if let Some(language) = self.name.language.as_ref().filter(|language| !is_default(*language)) {
            label += &format!(" ({language})");
        }
        if let Some(number) = self.name.argument {
            label += &format!(" {number}");
        }
        label
    }

    /// Whether `|` separates several values in it.
    pub fn is_list(&self) -> bool {
        use Known::*;
        matches!(
            self.field,
            Field::Known(
                Variants
                    | Class
                    | Translation
                    | Definition
                    | Sentence
                    | Attributes
                    | Concepts
                    | Markers
                    | Restrictions
                    | Fillers
                    | Examples
                    | Role
            )
        )
    }

    /// Whether a cell in such a row gathers the values of several frames or arguments.
    pub fn gathers(&self, rows: Level) -> bool {
        let is_one_argument = self.name.argument.is_some() && rows == Level::Frame;
        self.level() > rows && !is_one_argument
    }

    pub fn is_editable(&self, rows: Level) -> bool {
        !self.gathers(rows) && !matches!(self.field.storage(), Storage::Nowhere(..))
    }

    pub fn is_headword(&self) -> bool {
        self.field == Field::Known(Known::Verb)
    }

    pub fn is_markers(&self) -> bool {
        self.field == Field::Known(Known::Markers)
    }

    pub fn is_all_arguments(&self) -> bool {
        self.field == Field::Summary(Summary::Arguments)
    }
}
