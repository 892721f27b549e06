//! The classes of a slot's typical nouns.

use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::Restriction;
use crate::text::Text;
use crate::translation::suggest_restrictions;
use std::cmp::Reverse;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NounClass {
    pub class: ClassId,
    pub nouns: Vec<Text>,
}

/// The classes that would be suggested as restrictions, the fullest first. Each noun is in the narrowest that has it.
pub fn noun_classes(nouns: &[Text], thesaurus: &Hierarchy) -> Vec<NounClass> {
    let suggested = suggest_restrictions(nouns, thesaurus);
    let empty = |class: &ClassId| NounClass { class: class.clone(), nouns: Vec::new() };
    let mut classes: Vec<NounClass> = suggested.iter().flat_map(Restriction::classes).map(empty).collect();

    for noun in nouns {
        let Some(own) = thesaurus.classes_of(noun).first() else { continue };
        let above = classes.iter_mut().filter(|above| thesaurus.is_under(own, &above.class));
        if let Some(narrowest) = above.reduce(|a, b| if thesaurus.is_under(&b.class, &a.class) { b } else { a }) {
            narrowest.nouns.push(noun.clone());
        }
    }
    classes.retain(|class| !class.nouns.is_empty());
    classes.sort_by_key(|class| Reverse(class.nouns.len()));
    classes
}
