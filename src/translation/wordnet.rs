//! A place in the thesaurus for a noun that only a wordnet has.

use crate::hierarchy::{ClassId, Hierarchy};
use crate::text::search_key;

/// Climbs from a noun in a wordnet to the first class that the thesaurus knows.
/// Returns the thesaurus's classes, and the name of the wordnet's class that led there.
pub fn place_by_wordnet<'a>(
    noun: &str,
    wordnet: &'a Hierarchy,
    thesaurus: &Hierarchy,
) -> Option<(Vec<ClassId>, &'a str)> {
    let first_sense = wordnet.classes_of(noun).first()?;
    wordnet.ancestors(first_sense).into_iter().find_map(|above| {
        let name = wordnet.label(above);
        Some((counterparts(above, name, thesaurus)?, name))
    })
}

/// What the thesaurus has for a class of a wordnet: by its id, by its name as a noun, or by its name as a label.
fn counterparts(id: &ClassId, name: &str, thesaurus: &Hierarchy) -> Option<Vec<ClassId>> {
    if thesaurus.classes.contains_key(id) {
        return Some(vec![id.clone()]);
    }
    if let Some(noun) = thesaurus.nouns.get(name)
        && !noun.classes.is_empty()
    {
        return Some(noun.classes.clone());
    }

    let key = search_key(name);
    let labelled = thesaurus.classes.keys().find(|class| search_key(thesaurus.label(class)) == key)?;
    Some(vec![labelled.clone()])
}
