//! One case slot of a frame.

use super::inherit::inheritable;
use super::restriction::Negated;
use super::{OtherColumns, Restriction, describe_columns, or_none};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lists::sorted_set;
use crate::text::{Text, join, text_type};
use serde::{Deserialize, Serialize};

text_type!(
    /// A case particle, a preposition or a position.
    Marker
);

text_type!(
    /// A deep role. Roles that overlap in one argument are joined by `+`.
    Role
);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Category {
    #[default]
    NounPhrase,
    Clause,
}

impl Category {
    pub const ALL: [Self; 2] = [Self::NounPhrase, Self::Clause];

    pub fn name(self) -> &'static str {
        match self {
            Self::NounPhrase => "noun phrase",
            Self::Clause => "clause",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Obligatoriness {
    #[default]
    Unstated,
    Obligatory,
    Optional,
}

impl Obligatoriness {
    pub const ALL: [Self; 3] = [Self::Unstated, Self::Obligatory, Self::Optional];

    pub fn name(self) -> &'static str {
        match self {
            Self::Unstated => "not stated",
            Self::Obligatory => "obligatory",
            Self::Optional => "optional",
        }
    }
}

inheritable! {
    Argument, ArgumentOverrides, ArgumentField, ArgumentValue {
        /// Alternatives: any one of them marks the slot.
        markers as Markers("Markers"): Vec<Marker>,
        /// Alternatives: a noun must meet one of them.
        restrictions as Restrictions("Restrictions"): Vec<Restriction>,
        /// The only words that can fill the slot.
        fillers as Fillers("Fillers"): Vec<Text>,
        /// Words seen in the slot: evidence, not a constraint.
        examples as Examples("Example nouns"): Vec<Text>,
        /// Alternatives.
        roles as Roles("Role"): Vec<Role>,
        relation as Relation("Relation"): Text,
        category as Category("Category"): Category,
        obligatory as Obligatory("Obligatory"): Obligatoriness,
        other as Other("Other columns"): OtherColumns,
    }
}

impl ArgumentField {
    pub const fn is_inherited(self) -> bool {
        true
    }
}

impl Argument {
    pub fn marker_set(&self) -> Vec<Marker> {
        sorted_set(self.markers.iter().cloned())
    }

    /// What fills it, in a word or two.
    pub fn filling(&self, thesaurus: &Hierarchy) -> String {
        match self.fillers[..] {
            [] => self.get(ArgumentField::Restrictions).describe(thesaurus),
            _ => format!("“{}”", join(&self.fillers, ", ")),
        }
    }

    /// The classes that the restrictions ask for. Negated ones are left out.
    pub fn wanted_classes(&self) -> Vec<&ClassId> {
        let mut classes = Vec::new();
        for restriction in &self.restrictions {
            restriction.collect_classes(Negated::LeftOut, &mut classes);
        }
        classes
    }

    /// Every class that the restrictions name.
    pub fn named_classes(&self) -> Vec<&ClassId> {
        self.restrictions.iter().flat_map(Restriction::classes).collect()
    }
}

impl ArgumentValue {
    /// In words for the user.
    pub fn describe(&self, thesaurus: &Hierarchy) -> String {
        or_none(match self {
            Self::Markers(markers) => super::marker_text(markers),
            Self::Restrictions(terms) if terms.is_empty() => "anything".into(),
            Self::Restrictions(terms) => join(terms.iter().map(|term| term.describe(thesaurus)), ", "),
            Self::Fillers(words) | Self::Examples(words) => join(words, ", "),
            Self::Roles(roles) => join(roles, ", "),
            Self::Relation(relation) => relation.to_string(),
            Self::Category(category) => category.name().into(),
            Self::Obligatory(obligatory) => obligatory.name().into(),
            Self::Other(cells) => describe_columns(cells),
        })
    }
}
