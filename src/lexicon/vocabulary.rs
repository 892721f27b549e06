//! The short names that recur all over a lexicon: which are in use, and how one is replaced in a frame.

use super::{
    Argument, Details, Entry, Frame, Gloss, LanguageCode, Lexicon, OtherColumns, OwnField, Restriction, Settings,
};
use crate::lists::distinct;
use crate::tally::Tally;
use crate::text::{Text, join};

/// Joins the roles that overlap in one argument.
const OVERLAP: &str = "+";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Vocabulary {
    Roles,
    /// Those of one language, since two may spell different markers alike.
    Markers(LanguageCode),
    /// An empty value stands for the glosses that state none.
    GlossLanguages,
    /// The values of one of the user's own fields.
    Field(Text),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ValueInUse {
    pub value: Text,
    /// How often the flat dictionary has it.
    pub count: usize,
}

impl Vocabulary {
    /// What one of its values is called.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Roles => "role",
            Self::Markers(_) => "marker",
            Self::GlossLanguages => "language",
            Self::Field(_) => "value",
        }
    }

    /// The values that the settings list, whether or not a frame has them.
    pub fn listed(&self, settings: &Settings) -> Vec<Text> {
        match self {
            Self::Roles => Vec::new(),
            Self::Markers(code) => {
                let languages = settings.languages.iter().filter(|language| language.code == *code);
                languages.flat_map(|language| &language.markers).map(|marker| marker.as_ref().into()).collect()
            }
            Self::GlossLanguages => settings.gloss_languages.iter().map(|code| code.as_ref().into()).collect(),
            Self::Field(name) => settings.field(name).map(|field| field.values.clone()).unwrap_or_default(),
        }
    }

    /// Why a text cannot be one of its values.
    pub fn objection_to(&self, value: &str) -> Option<String> {
        let is_tag = || value.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
        if value.trim().is_empty() {
            Some(format!("A {} needs a name.", self.noun()))
        } else if value.contains('|') {
            Some(format!("A {} cannot hold “|”, which separates values.", self.noun()))
        } else if *self == Self::GlossLanguages && !is_tag() {
            Some(format!("“{value}” is not a language tag such as en or pt-BR."))
        } else {
            None
        }
    }

    /// Roles and markers are counted as she types, so for them only the arguments are expanded.
    fn count_in(&self, entry: &Entry, lexicon: &Lexicon, tally: &mut Tally<Text>) -> Option<()> {
        match self {
            Self::Roles => {
                for role in lexicon.arguments_of(entry)?.iter().flat_map(|argument| &argument.roles) {
                    tally.extend(role.as_ref().split(OVERLAP).map(|part| part.trim().into()));
                }
            }
            Self::Markers(code) if lexicon.settings.language_of(lexicon.word(&entry.word)?).code == *code => {
                for argument in lexicon.arguments_of(entry)?.iter() {
                    tally.extend(argument.markers.iter().map(|marker| marker.as_ref().into()));
                }
            }
            Self::Markers(_) => {}
            Self::GlossLanguages => {
                tally.extend(lexicon.frame(&entry.id)?.details.glosses().map(|gloss| gloss.language.as_ref().into()));
            }
            Self::Field(name) => {
                for cell in lexicon.frame(&entry.id)?.cells_of(name) {
                    tally.extend(OwnField::values_in(cell).map(Text::from));
                }
            }
        }
        Some(())
    }
}

impl Lexicon {
    /// The listed ones in their order, and then the others, the commonest first. It reads every frame.
    pub fn values_in_use(&self, vocabulary: &Vocabulary) -> Vec<ValueInUse> {
        let mut tally = Tally::default();
        for entry in self.unordered_entries() {
            vocabulary.count_in(entry, self, &mut tally);
        }

        let listed = vocabulary.listed(&self.settings);
        let others = tally.ranked().into_iter().map(|(value, _)| value).filter(|value| !listed.contains(value));
        let counted = |value: &Text| ValueInUse { value: value.clone(), count: tally.count(value) };
        listed.iter().chain(others).map(counted).collect()
    }

    /// It stops at the first use, so it is quick for all but rare values.
    pub fn uses_value(&self, vocabulary: &Vocabulary, value: &str) -> bool {
        let value = Text::from(value);
        let mut tally = Tally::default();
        self.unordered_entries().any(|entry| {
            vocabulary.count_in(entry, self, &mut tally);
            tally.count(&value) > 0
        })
    }
}

/// One value gets another name. If that is in use, the two become one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Renaming {
    pub vocabulary: Vocabulary,
    pub old: Text,
    pub new: Text,
}

impl Renaming {
    pub fn joins_two(&self, lexicon: &Lexicon) -> bool {
        lexicon.uses_value(&self.vocabulary, &self.new)
    }

    pub(super) fn of<'a>(&'a self, value: &'a str) -> &'a str {
        if value == self.old { &self.new } else { value }
    }

    pub(super) fn in_list<T: AsRef<str> + PartialEq + for<'a> From<&'a str>>(&self, values: &mut Vec<T>) {
        if values.iter().any(|value| value.as_ref() == self.old) {
            *values = distinct(values.iter().map(|value| T::from(self.of(value.as_ref()))));
        }
    }

    /// Also as one of several roles that overlap.
    pub(super) fn of_role(&self, role: &str) -> String {
        let parts = || role.split(OVERLAP).map(str::trim);
        if parts().all(|part| part != self.old) {
            return role.to_owned();
        }
        join(distinct(parts().map(|part| self.of(part))), OVERLAP)
    }

    pub(super) fn in_frame(&self, frame: &Frame, settings: &Settings) -> Frame {
        let mut renamed = frame.clone();
        self.in_details(&mut renamed.details);
        if !matches!(&self.vocabulary, Vocabulary::Markers(code) if *code != settings.language_of(&frame.word).code) {
            for argument in std::sync::Arc::make_mut(&mut renamed.arguments) {
                self.in_argument(argument);
            }
        }
        renamed
    }

    pub(super) fn in_details(&self, details: &mut Details) {
        self.in_cells(&mut details.other);
        if self.vocabulary == Vocabulary::GlossLanguages {
            self.in_glosses(&mut details.translations);
            self.in_glosses(&mut details.definitions);
            for sentence in &mut details.sentences {
                self.in_glosses(&mut sentence.translations);
            }
        }
    }

    fn in_glosses(&self, glosses: &mut Vec<Gloss>) {
        if glosses.iter().any(|gloss| gloss.language.as_ref() == self.old) {
            *glosses = distinct(glosses.iter().map(|gloss| Gloss::new(&gloss.text, self.of(gloss.language.as_ref()))));
        }
    }

    fn in_argument(&self, argument: &mut Argument) {
        self.in_cells(&mut argument.other);
        match self.vocabulary {
            Vocabulary::Roles => {
                argument.roles =
                    distinct(argument.roles.iter().map(|role| self.of_role(role.as_ref()).as_str().into()));
            }
            Vocabulary::Markers(_) => {
                self.in_list(&mut argument.markers);
                self.in_restrictions(&mut argument.restrictions);
            }
            Vocabulary::GlossLanguages | Vocabulary::Field(_) => {}
        }
    }

    fn in_restrictions(&self, terms: &mut [Restriction]) {
        for term in terms {
            match term {
                Restriction::Marked(marker, inner) => {
                    *marker = self.of(marker.as_ref()).into();
                    self.in_restrictions(std::slice::from_mut(inner));
                }
                Restriction::AnyOf(inner) | Restriction::AllOf(inner) => self.in_restrictions(inner),
                Restriction::Not(inner) => self.in_restrictions(std::slice::from_mut(inner)),
                Restriction::Class(_) | Restriction::PartOf(_) => {}
            }
        }
    }

    fn in_cells(&self, cells: &mut OtherColumns) {
        if let Vocabulary::Field(name) = &self.vocabulary
            && let Some(cell) = cells.get_mut(name)
            && OwnField::values_in(cell).any(|value| value == self.old)
        {
            *cell = OwnField::cell_of(distinct(OwnField::values_in(cell).map(|value| self.of(value))));
        }
    }
}
