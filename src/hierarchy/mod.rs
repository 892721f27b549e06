//! A directed acyclic graph of classes with the nouns in them: the thesaurus, and the lattice of concepts.

mod cohesion;
mod cycle;
mod english;
mod graph;
mod search;
mod similarity;
#[cfg(test)]
mod tests;

pub use cohesion::{Cohesion, Node};
pub use graph::ClassGraph;
pub use similarity::{CommonAncestor, Concept, Similarity};

use crate::text::{Text, text_type};
use imbl::OrdMap;

text_type!(
    /// Names a class, as in the thesaurus table it came from.
    ClassId
);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Relation {
    #[default]
    IsA,
    HasA,
}

impl Relation {
    pub fn name(self) -> &'static str {
        match self {
            Self::IsA => "is-a",
            Self::HasA => "has-a",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parent {
    pub class: ClassId,
    pub relation: Relation,
}

impl Parent {
    pub fn is_a(class: ClassId) -> Self {
        Self { class, relation: Relation::IsA }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Class {
    pub label: Text,
    pub gloss: Text,
    pub parents: Vec<Parent>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Noun {
    /// The most salient sense comes first.
    pub classes: Vec<ClassId>,
    pub frequency: f64,
}

impl Noun {
    /// Keeps sums finite, and is far above any corpus.
    pub const HIGHEST_FREQUENCY: f64 = 1e15;

    pub fn is_frequency(number: f64) -> bool {
        (0.0..=Self::HIGHEST_FREQUENCY).contains(&number)
    }
}

/// The record that edits work on. Cloning shares structure, so a snapshot or an undo step costs nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Hierarchy {
    pub classes: OrdMap<ClassId, Class>,
    pub nouns: OrdMap<Text, Noun>,
}

impl Hierarchy {
    /// What to call a class on screen.
    pub fn label<'a>(&'a self, id: &'a ClassId) -> &'a str {
        match self.classes.get(id) {
            Some(class) if !class.label.is_empty() => &class.label,
            _ => id.as_ref(),
        }
    }

    pub fn parents<'a>(&'a self, id: &ClassId) -> impl Iterator<Item = &'a ClassId> + use<'a> {
        self.classes.get(id).into_iter().flat_map(|class| &class.parents).map(|parent| &parent.class)
    }

    pub fn roots(&self) -> impl Iterator<Item = &ClassId> {
        self.classes.iter().filter(|(_, class)| class.parents.is_empty()).map(|(id, _)| id)
    }

    /// A blank class, placed under the root if there is just one and it has classes below it.
    pub fn class_under_root(&self) -> Class {
        let roots: Vec<_> = self.roots().take(2).collect();
        let parents = match roots[..] {
            [only] if self.classes.len() > 1 => vec![Parent::is_a(only.clone())],
            _ => Vec::new(),
        };
        Class { parents, ..Class::default() }
    }

    /// Whether two snapshots of one hierarchy differ in labels and glosses at most.
    pub fn is_same_but_for_names(&self, other: &Self) -> bool {
        if !self.nouns.ptr_eq(&other.nouns) {
            return false;
        }
        self.classes.ptr_eq(&other.classes) || self.structure().eq(other.structure())
    }

    fn structure(&self) -> impl Iterator<Item = (&ClassId, &Vec<Parent>)> {
        self.classes.iter().map(|(id, class)| (id, &class.parents))
    }

    /// Whether both are the very same snapshot. Takes no time, unlike `==`.
    pub fn is_same_snapshot(&self, other: &Self) -> bool {
        self.classes.ptr_eq(&other.classes) && self.nouns.ptr_eq(&other.nouns)
    }
}
