//! The thesaurus from a wordnet's nouns, and the lattice's concepts from its verbs.

use super::database::{Database, noun_counts};
use super::records::{Lemma, PartOfSpeech};
use crate::formats::{Error, Report};
use crate::hierarchy::{Class, ClassId, Hierarchy, Noun, Parent};
use crate::lists::union;
use std::path::Path;

/// The number of the first lexicographer's file for verbs.
const FIRST_VERB_FILE: u8 = 29;

/// The lexicographer's files for verbs, in order. Each becomes a domain.
const DOMAINS: [&str; 15] = [
    "body",
    "change",
    "cognition",
    "communication",
    "competition",
    "consumption",
    "contact",
    "creation",
    "emotion",
    "motion",
    "perception",
    "possession",
    "social",
    "stative",
    "weather",
];

/// The nouns of a wordnet, with their counts.
pub fn read_thesaurus(folder: &Path, report: &mut Report) -> Result<Hierarchy, Error> {
    let nouns = Database::read(folder, PartOfSpeech::Noun, report)?;
    let counts = noun_counts(folder, report)?;

    let mut thesaurus = nouns.hierarchy();
    if let Some(cycle) = thesaurus.find_cycle() {
        return Err(Error::new(&nouns.path, nouns.line_of(&cycle[0]), thesaurus.describe_cycle(&cycle)));
    }

    let counted_nouns = nouns.lemmas.into_iter().map(|lemma| {
        let frequency = counts.get(&lemma.text).copied().unwrap_or(0.0);
        (lemma.text, Noun { classes: lemma.synsets, frequency })
    });
    thesaurus.nouns = counted_nouns.collect();
    Ok(thesaurus)
}

/// Adds a wordnet's nouns to a thesaurus. A class that both have keeps its names and takes the wordnet's parents.
pub fn add_to_thesaurus(own: &Hierarchy, folder: &Path, report: &mut Report) -> Result<Hierarchy, Error> {
    let mut joined = read_thesaurus(folder, report)?;
    for (id, class) in &own.classes {
        let parents = joined.classes.get(id).unwrap_or(class).parents.clone();
        joined.classes.insert(id.clone(), Class { parents, ..class.clone() });
    }
    for (name, noun) in &own.nouns {
        let classes = match joined.nouns.get(name) {
            Some(known) => union(&noun.classes, &known.classes),
            None => noun.classes.clone(),
        };
        joined.nouns.insert(name.clone(), Noun { classes, ..*noun });
    }
    Ok(joined)
}

/// A noun that is there already gains the new classes.
pub fn add_nouns(thesaurus: &mut Hierarchy, lemmas: &[Lemma]) {
    for lemma in lemmas {
        let noun = thesaurus.nouns.entry(lemma.text.clone()).or_default();
        noun.classes = union(&noun.classes, &lemma.synsets);
    }
}

/// The verb synsets, with each root under its domain.
pub fn concepts(verbs: &Database, report: &mut Report) -> Hierarchy {
    let mut concepts = verbs.hierarchy();
    cut_cycles(&mut concepts, verbs, report);

    for synset in &verbs.synsets {
        if let Some(concept) = concepts.classes.get_mut(&synset.id)
            && concept.parents.is_empty()
        {
            let name = domain_name(synset.file);
            let domain = ClassId::from(format!("verb.{name}").as_str());
            concept.parents.push(Parent::is_a(domain.clone()));
            concepts.classes.insert(domain, Class { label: format!("{name} verbs").into(), ..Class::default() });
        }
    }
    concepts
}

/// WordNet 3.0 itself has a cycle among its verbs, so one cannot be a reason to refuse it.
fn cut_cycles(concepts: &mut Hierarchy, verbs: &Database, report: &mut Report) {
    while let Some(cycle) = concepts.find_cycle() {
        let cause = format!("{}. The first of these links was left out", concepts.describe_cycle(&cycle));
        report.warn(&verbs.path, verbs.line_of(&cycle[0]), cause);
        if let Some(concept) = concepts.classes.get_mut(&cycle[0]) {
            concept.parents.retain(|parent| parent.class != cycle[1]);
        }
    }
}

fn domain_name(file: u8) -> &'static str {
    let place = file.checked_sub(FIRST_VERB_FILE);
    place.and_then(|place| DOMAINS.get(usize::from(place))).unwrap_or(&"other")
}
