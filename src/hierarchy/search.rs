//! Finding nouns and classes by what someone typed.

use super::{Class, ClassId, Hierarchy, Noun, english};
use crate::text::{fit, search_key};
use rustc_hash::FxHashSet;

/// Ranks are on the scale of [`fit`]: 0 for the whole text, 1 for its start and 2 for a part within it.
const EXACT: u8 = 0;
/// The classes of a noun rank with the labels that start with what was typed.
const CLASS_OF_NOUN: u8 = 1;
/// A gloss may be a whole definition, in which a partial match says little.
const GLOSS_PENALTY: u8 = 2;

/// Sorts best first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Match<'a> {
    rank: u8,
    /// The length of the label, or the number of the noun's sense.
    tie_break: usize,
    class: &'a ClassId,
}

impl Hierarchy {
    /// The classes of a noun as someone typed it: in any case, in the plural, or as the head of a compound.
    pub fn classes_of(&self, noun: &str) -> &[ClassId] {
        let typed = noun.trim();
        let spaced = search_key(typed).replace('_', " ");
        let unhyphenated = spaced.replace('-', " ");
        let head = match unhyphenated.rsplit_once(' ') {
            Some((_, last_word)) => last_word,
            None => &unhyphenated,
        };

        for form in [typed, &spaced, &unhyphenated, head] {
            if let Some(noun) = self.noun_or_its_singular(form) {
                return &noun.classes;
            }
        }
        &[]
    }

    fn noun_or_its_singular(&self, form: &str) -> Option<&Noun> {
        let look_up = |form: &str| if form.is_empty() { None } else { self.nouns.get(form) };
        look_up(form).or_else(|| english::possible_singulars(form).find_map(|singular| look_up(&singular)))
    }

    /// The classes whose name fits what was typed, and those of the noun that was typed, best first.
    pub fn search(&self, query: &str) -> Vec<&ClassId> {
        let query = query.trim();
        let key = search_key(query);

        let mut matches = Vec::new();
        for (id, class) in &self.classes {
            let label = self.label(id);
            let is_its_id = id.as_ref() == query;
            if let Some(rank) = rank_by_name(&key, label, class).or(is_its_id.then_some(EXACT)) {
                matches.push(Match { rank, tie_break: label.len(), class: id });
            }
        }
        if let Some(noun) = self.nouns.get(query) {
            for (sense, class) in noun.classes.iter().enumerate() {
                matches.push(Match { rank: CLASS_OF_NOUN, tie_break: sense, class });
            }
        }
        matches.sort_unstable();

        let mut listed = FxHashSet::default();
        matches.into_iter().map(|found| found.class).filter(|&class| listed.insert(class)).collect()
    }
}

fn rank_by_name(key: &str, label: &str, class: &Class) -> Option<u8> {
    if let Some(rank) = fit(key, label) {
        return Some(rank);
    }
    match fit(key, &class.gloss)? {
        EXACT => Some(EXACT),
        partial => Some(partial + GLOSS_PENALTY),
    }
}
