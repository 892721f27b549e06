//! What a column shows, and what it is called.

use crate::formats::tables::frames::Known;
use crate::lexicon::{ArgumentField, ColumnName, DetailField, Gloss, Level, is_default};

/// A column that is worked out, and cannot be edited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Summary {
    FrameCount,
    /// The markers of all arguments.
    Arguments,
    Base,
    /// The type of the alternation that derives the frame.
    Alternation,
}

impl Summary {
    pub const ALL: [Self; 4] = [Self::FrameCount, Self::Arguments, Self::Base, Self::Alternation];

    pub fn heading(self) -> &'static str {
        match self {
            Self::FrameCount => "word.frames",
            Self::Arguments => "frame.arguments",
            Self::Base => "frame.base",
            Self::Alternation => "frame.alternation",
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
            Self::Summary(Summary::Alternation) => Storage::Nowhere(Level::Frame, "Alternation"),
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
        Known::Comments => Storage::Detail(DetailField::Comments),
        Known::SentenceTranslation | Known::SentenceSource => Storage::Detail(DetailField::Sentences),
        Known::TranslationLanguage | Known::DefinitionLanguage | Known::SentenceLanguage | Known::Fields => {
            Storage::Nowhere(Level::Frame, known.heading())
        }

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

    pub(super) fn of_all_arguments(&self) -> Self {
        Self { name: ColumnName { argument: None, ..self.name.clone() }, field: self.field }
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
            (Field::Known(Known::SentenceTranslation), _) => "Sentence translation".to_owned(),
            (Field::Known(Known::SentenceSource), _) => "Sentence source".to_owned(),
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

    pub(super) fn is_built_in_list(&self) -> bool {
        use Known::*;
        matches!(
            self.field,
            Field::Known(
                Variants
                    | Class
                    | Translation
                    | Definition
                    | Sentence
                    | SentenceTranslation
                    | SentenceSource
                    | Comments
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

    /// Whether it holds labels that recur, such as roles, and not running text.
    pub fn has_vocabulary(&self) -> bool {
        use Known::*;
        matches!(
            self.field,
            Field::Own(_)
                | Field::Known(
                    Conjugation
                        | SensePartOfSpeech
                        | Class
                        | Attributes
                        | Concepts
                        | SentenceSource
                        | Markers
                        | Restrictions
                        | Role
                        | Relation
                )
        )
    }

    pub fn is_prose(&self) -> bool {
        use Known::*;
        matches!(self.field, Field::Known(Sentence | SentenceTranslation | Definition | Note | Comments))
    }

    /// Whether its texts are in the language that the lexicon describes.
    pub(super) fn is_vernacular(&self) -> bool {
        use Known::*;
        matches!(
            self.field,
            Field::Summary(_)
                | Field::Known(Verb | Reading | Citation | Variants | Stem | Sentence | Markers | Fillers | Examples)
        )
    }

    pub(super) fn is_of_glosses(&self) -> bool {
        matches!(self.field, Field::Known(Known::Translation | Known::Definition | Known::SentenceTranslation))
    }

    /// A column with no language shows the glosses of all.
    pub(super) fn shows(&self, gloss: &Gloss) -> bool {
        self.name.language.as_ref().is_none_or(|own| *own == gloss.language)
    }

    pub(super) fn is_about_sentences(&self) -> bool {
        matches!(self.field, Field::Known(Known::SentenceTranslation | Known::SentenceSource))
    }

    pub fn is_status(&self) -> bool {
        self.field == Field::Known(Known::Status)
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
