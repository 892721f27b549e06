//! A directed acyclic graph of classes with the nouns in them: the thesaurus, and the lattice of concepts.

mod cohesion;
mod numbered;
mod similarity;
#[cfg(test)]
mod tests;

pub use cohesion::{Cohesion, Node};
pub use similarity::{CommonAncestor, Concept, Similarity};

use crate::text::{Text, fit, search_key, text_type};
use imbl::OrdMap;
use rustc_hash::{FxHashMap, FxHashSet};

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

/// Cloning shares structure, so a snapshot or an undo step costs nothing.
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

    /// The classes of a noun as someone typed it: in any case, in an English plural, or as the head of a compound.
    pub fn classes_of(&self, noun: &str) -> &[ClassId] {
        const PLURALS: [(&str, &str); 5] = [("", ""), ("s", ""), ("es", ""), ("ies", "y"), ("men", "man")];
        let spaced = search_key(noun.trim()).replace('_', " ");
        let unhyphenated = spaced.replace('-', " ");
        let forms = [noun.trim(), &spaced, &unhyphenated, unhyphenated.rsplit(' ').next().unwrap_or_default()];
        let mut forms = forms.into_iter().flat_map(|form| {
            PLURALS.iter().filter_map(move |(plural, singular)| Some([form.strip_suffix(plural)?, singular].concat()))
        });
        forms
            .find_map(|form| self.nouns.get(form.as_str()).filter(|_| !form.is_empty()))
            .map_or(&[], |noun| &noun.classes)
    }

    pub fn roots(&self) -> impl Iterator<Item = &ClassId> {
        self.classes.iter().filter(|(_, class)| class.parents.is_empty()).map(|(id, _)| id)
    }

    /// A blank class, placed under the root if there is just one and it has classes below it.
    pub fn class_under_root(&self) -> Class {
        let roots: Vec<_> = self.roots().take(2).collect();
        let parents = roots.iter().filter(|_| roots.len() == 1 && self.classes.len() > 1);
        Class { parents: parents.map(|&root| Parent::is_a(root.clone())).collect(), ..Class::default() }
    }

    /// The class and all that lies above it, nearest first, each once.
    pub fn ancestors<'a>(&'a self, id: &'a ClassId) -> Vec<&'a ClassId> {
        let mut found = vec![id];
        let mut seen: FxHashSet<_> = [id].into_iter().collect();
        let mut next = 0;
        while let Some(class) = found.get(next) {
            found.extend(self.parents(class).filter(|parent| seen.insert(parent)));
            next += 1;
        }
        found
    }

    /// The classes whose name fits what was typed, best first, and then those of the noun that was typed.
    pub fn search(&self, query: &str) -> Vec<&ClassId> {
        let key = search_key(query.trim());
        let named = self.classes.iter().filter_map(|(id, class)| {
            // A gloss may be a whole definition, in which a match says little.
            let by_name = fit(&key, self.label(id))
                .or_else(|| fit(&key, &class.gloss).map(|fit| if fit == 0 { 0 } else { fit + 2 }));
            Some((by_name.or((id.as_ref() == query.trim()).then_some(0))?, self.label(id).len(), id))
        });
        let of_noun = self.nouns.get(query.trim()).into_iter().flat_map(|noun| noun.classes.iter().zip(0..));
        let mut found: Vec<_> = named.chain(of_noun.map(|(id, rank)| (1, rank, id))).collect();
        found.sort_unstable();
        let mut seen = FxHashSet::default();
        found.into_iter().map(|hit| hit.2).filter(|id| seen.insert(*id)).collect()
    }

    /// Whether two snapshots of one hierarchy differ in labels and glosses at most.
    pub fn is_same_but_for_names(&self, other: &Self) -> bool {
        let [own, others] =
            [self, other].map(|hierarchy| hierarchy.classes.iter().map(|(id, class)| (id, &class.parents)));
        self.nouns.ptr_eq(&other.nouns) && (self.classes.ptr_eq(&other.classes) || own.eq(others))
    }

    /// Whether both are the very same snapshot. Takes no time, unlike `==`.
    pub fn is_same_snapshot(&self, other: &Self) -> bool {
        self.classes.ptr_eq(&other.classes) && self.nouns.ptr_eq(&other.nouns)
    }

    /// Some classes that are their own ancestors, from child to parent and back to the first.
    pub fn find_cycle(&self) -> Option<Vec<ClassId>> {
        // False while a class is on the path, true once all above it is known to be sound.
        let mut finished: FxHashMap<&ClassId, bool> = FxHashMap::default();
        for start in self.classes.keys() {
            if finished.contains_key(start) {
                continue;
            }
            finished.insert(start, false);
            let mut path = vec![(start, self.parents(start))];
            while let Some((class, parents)) = path.last_mut() {
                match parents.next().map(|parent| (parent, finished.get(parent))) {
                    Some((_, Some(true))) => {}
                    Some((parent, Some(false))) => {
                        let cycle = path.iter().map(|step| step.0).skip_while(|id| *id != parent);
                        return Some(cycle.chain([parent]).cloned().collect());
                    }
                    Some((parent, None)) => {
                        finished.insert(parent, false);
                        path.push((parent, self.parents(parent)));
                    }
                    None => {
                        finished.insert(class, true);
                        path.pop();
                    }
                }
            }
        }
        None
    }

    /// A cycle in words, for an error message.
    pub fn describe_cycle(&self, cycle: &[ClassId]) -> String {
        let names = cycle.iter().map(|id| match self.label(id) {
            label if label == id.as_ref() => label.to_owned(),
            label => format!("{label} ({id})"),
        });
        format!("a class cannot be its own ancestor, but these form a cycle: {}", crate::text::join(names, " → "))
    }
}
