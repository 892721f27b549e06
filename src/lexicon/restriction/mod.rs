//! Selectional restrictions.

mod notation;

use super::{Marker, Participant};
use crate::hierarchy::ClassId;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Restriction {
    Class(ClassId),
    AnyOf(Vec<Restriction>),
    AllOf(Vec<Restriction>),
    Not(Box<Restriction>),
    /// A part of another participant, as a hand is of the subject. Written `@subject`.
    PartOf(Participant),
    /// Holds in place of the other alternatives when this marker is used. Written `@(では)class`.
    Marked(Marker, Box<Restriction>),
}

/// Whether a list of classes has those that stand under a negation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Negated {
    Included,
    LeftOut,
}

impl Restriction {
    pub(super) fn collect_classes<'a>(&'a self, negated: Negated, classes: &mut Vec<&'a ClassId>) {
        match self {
            Self::Class(class) => classes.push(class),
            Self::AnyOf(terms) | Self::AllOf(terms) => {
                for term in terms {
                    term.collect_classes(negated, classes);
                }
            }
            Self::Marked(_, term) => term.collect_classes(negated, classes),
            Self::Not(term) if negated == Negated::Included => term.collect_classes(negated, classes),
            Self::Not(_) | Self::PartOf(_) => {}
        }
    }

    /// Every class that it names.
    pub fn classes(&self) -> Vec<&ClassId> {
        let mut classes = Vec::new();
        self.collect_classes(Negated::Included, &mut classes);
        classes
    }

    /// Makes alternatives that name `class` name `successor`, and drops any that then repeat another.
    pub fn redirect_list(terms: &mut Vec<Self>, class: &ClassId, successor: &ClassId) {
        for named in terms.iter_mut().flat_map(Self::classes_mut).filter(|named| *named == class) {
            *named = successor.clone();
        }

        let mut seen = rustc_hash::FxHashSet::default();
        terms.retain(|term| seen.insert(term.clone()));
    }

    pub fn classes_mut(&mut self) -> Vec<&mut ClassId> {
        match self {
            Self::Class(class) => vec![class],
            Self::AnyOf(terms) | Self::AllOf(terms) => terms.iter_mut().flat_map(Self::classes_mut).collect(),
            Self::Not(term) | Self::Marked(_, term) => term.classes_mut(),
            Self::PartOf(_) => Vec::new(),
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Not(term) => *term,
            term => Self::Not(Box::new(term)),
        }
    }

    pub fn and(self, other: Self) -> Self {
        let terms = |restriction| if let Self::AllOf(terms) = restriction { terms } else { vec![restriction] };
        Self::AllOf([terms(self), terms(other)].concat())
    }
}
