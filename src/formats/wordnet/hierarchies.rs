//! The thesaurus from a wordnet's nouns, and the lattice's concepts from its verbs.

use super::database::{self, Database, noun_counts};
use super::lmf;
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

/// The nouns of a wordnet in either format, with their counts.
pub fn read_thesaurus(path: &Path, report: &mut Report) -> Result<Hierarchy, Error> {
    match database::folder_at(path) {
        Some(folder) => database_nouns(folder, report),
        None => Ok(lmf::read(&[path.to_owned()], report)?.thesaurus),
    }
}

pub fn database_nouns(folder: &Path, report: &mut Report) -> Result<Hierarchy, Error> {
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
pub fn add_to_thesaurus(own: &Hierarchy, path: &Path, report: &mut Report) -> Result<Hierarchy, Error> {
    let mut joined = read_thesaurus(path, report)?;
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
    // WordNet 3.0 itself has a cycle among its verbs, so one cannot be a reason to refuse it.
    cut_cycles(&mut concepts, |id, cause| report.warn(&verbs.path, verbs.line_of(id), cause));
    put_under_domains(&mut concepts, |id| domain_name(verbs.synset(id)?.file));
    concepts
}

/// `domain_of` gives a word such as "change", if the root has one.
pub fn put_under_domains<'a>(concepts: &mut Hierarchy, domain_of: impl Fn(&ClassId) -> Option<&'a str>) {
    let roots: Vec<ClassId> = concepts.roots().cloned().collect();
    for root in roots {
        let name = domain_of(&root).unwrap_or("other");
        let domain = ClassId::from(format!("verb.{name}").as_str());
        if root != domain
            && let Some(concept) = concepts.classes.get_mut(&root)
        {
            concept.parents.push(Parent::is_a(domain.clone()));
            concepts.classes.insert(domain, Class { label: format!("{name} verbs").into(), ..Class::default() });
        }
    }
}

/// `warn` is told of each link that is cut, with its child.
pub fn cut_cycles(hierarchy: &mut Hierarchy, mut warn: impl FnMut(&ClassId, String)) {
    while let Some(cycle) = hierarchy.find_cycle() {
        warn(&cycle[0], format!("{}. The first of these links was left out", hierarchy.describe_cycle(&cycle)));
        if let Some(class) = hierarchy.classes.get_mut(&cycle[0]) {
            class.parents.retain(|parent| parent.class != cycle[1]);
        }
    }
}

fn domain_name(file: u8) -> Option<&'static str> {
    DOMAINS.get(usize::from(file.checked_sub(FIRST_VERB_FILE)?)).copied()
}
