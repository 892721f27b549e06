//! A lexicon from a wordnet: its nouns as the thesaurus, and its verb synsets as the lattice.

mod database;
#[cfg(test)]
mod tests;

use super::tables::{TaggedUse, read_tagged_uses};
use super::{Error, Report, Source};
use crate::hierarchy::{Class, ClassId, Hierarchy, Noun, Parent};
use crate::ids::derived_id;
use crate::lexicon::languages::settings_for;
use crate::lexicon::{
    Argument, Body, Change, Details, Entry, FrameId, LanguageCode, Lattice, Lexicon, SlotNumbers, Word, WordId,
};
use crate::text::Text;
use database::{Omw, Part, noun_counts};
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::{Path, PathBuf};

/// The lexicographer's files for verbs, which are numbered from 29. Each becomes a domain.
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

/// The sentence frames with a direct object.
const TRANSITIVE: [u8; 17] = [5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 25, 30, 31];

#[derive(Clone, Debug)]
pub struct WordnetFiles {
    pub folder: PathBuf,
    /// A table of the Open Multilingual Wordnet.
    pub omw: Option<PathBuf>,
    /// Uses with their synsets, to learn restrictions from.
    pub uses: Option<PathBuf>,
}

pub struct Wordnet {
    /// Its senses have no restrictions yet.
    pub lexicon: Lexicon,
    pub examples: Vec<TaggedUse>,
}

/// The nouns of a wordnet, with their counts.
pub fn read_thesaurus(folder: &Path, report: &mut Report) -> Result<Hierarchy, Error> {
    let (nouns, counts) = (Part::read(folder, "noun", report)?, noun_counts(folder, report)?);
    let mut thesaurus = nouns.hierarchy();
    if let Some(cycle) = thesaurus.find_cycle() {
        return Err(Error::new(&nouns.path, nouns.line_of(&cycle[0]), thesaurus.describe_cycle(&cycle)));
    }
    let noun = |(lemma, classes): (Text, _)| {
        (lemma.clone(), Noun { classes, frequency: counts.get(&lemma).copied().unwrap_or(0.0) })
    };
    thesaurus.nouns = nouns.lemmas.into_iter().map(noun).collect();
    Ok(thesaurus)
}

/// Adds a wordnet's nouns to a thesaurus. A class that both have keeps its names and takes the wordnet's parents.
pub fn add_to_thesaurus(own: &Hierarchy, folder: &Path, report: &mut Report) -> Result<Hierarchy, Error> {
    let mut joined = read_thesaurus(folder, report)?;
    for (id, class) in &own.classes {
        let parents = joined.classes.get(id).map_or(&class.parents, |known| &known.parents).clone();
        joined.classes.insert(id.clone(), Class { parents, ..class.clone() });
    }
    for (name, noun) in &own.nouns {
        let classes = crate::lists::union(&noun.classes, joined.nouns.get(name).map_or(&[], |known| &known.classes));
        joined.nouns.insert(name.clone(), Noun { classes, ..*noun });
    }
    Ok(joined)
}

fn concepts(verbs: &Part, report: &mut Report) -> Hierarchy {
    let mut concepts = verbs.hierarchy();
    // WordNet 3.0 itself has a cycle among its verbs, so one cannot be a reason to refuse it.
    while let Some(cycle) = concepts.find_cycle() {
        report.warn(
            &verbs.path,
            verbs.line_of(&cycle[0]),
            format!("{}. The first of these links was left out", concepts.describe_cycle(&cycle)),
        );
        concepts
            .classes
            .get_mut(&cycle[0])
            .into_iter()
            .for_each(|class| class.parents.retain(|parent| parent.class != cycle[1]));
    }
    for synset in &verbs.synsets {
        if let Some(root) = concepts.classes.get_mut(&synset.id).filter(|class| class.parents.is_empty()) {
            let name = DOMAINS.get(usize::from(synset.file).wrapping_sub(29)).unwrap_or(&"other");
            let domain = ClassId::from(format!("verb.{name}").as_str());
            root.parents.push(Parent::is_a(domain.clone()));
            concepts.classes.insert(domain, Class { label: format!("{name} verbs").into(), ..Class::default() });
        }
    }
    concepts
}

/// `break-00334186-v`.
pub(super) fn sense_id(lemma: &str, synset: &str) -> FrameId {
    format!("{}-{synset}", lemma.replace(' ', "_")).as_str().into()
}

fn add_word(
    lexicon: &mut Lexicon,
    lemma: &Text,
    language: Option<&LanguageCode>,
    synsets: &[ClassId],
    has_object: impl Fn(&ClassId, &FrameId) -> bool,
) {
    let id: WordId = derived_id('w', [lemma.as_str(), language.map_or("", AsRef::as_ref)]);
    let entries = synsets.iter().map(|synset| {
        let prefix = language.map(|code| format!("{code}:")).unwrap_or_default();
        let frame = sense_id(&format!("{prefix}{lemma}"), &format!("{}-v", &synset.as_ref()[1..]));
        let markers = ["subject", "object"].into_iter().take(1 + usize::from(has_object(synset, &frame)));
        let arguments =
            markers.map(|marker| Argument { markers: vec![marker.into()], ..Argument::default() }).collect();
        let details =
            Details { concepts: vec![synset.clone()], ..Details::default() }.overrides_of(&Details::default());
        Entry {
            id: frame,
            word: id.clone(),
            slot_numbers: SlotNumbers::default(),
            details,
            body: Body::Base(arguments),
        }
    });
    let entries = entries.collect();
    lexicon.push_word(Word { id, orthography: lemma.clone(), language: language.cloned(), ..Word::default() }, entries);
}

impl WordnetFiles {
    pub fn read(&self, report: &mut Report) -> Result<Wordnet, Error> {
        let (mut thesaurus, verbs) = (read_thesaurus(&self.folder, report)?, Part::read(&self.folder, "verb", report)?);
        let concepts = concepts(&verbs, report);
        let is_known = |id: &ClassId| thesaurus.classes.contains_key(id) || concepts.classes.contains_key(id);
        let omw = self.omw.as_deref().map(|path| Omw::read(path, is_known, report)).transpose()?;
        let senses = verbs.lemmas.iter().flat_map(|(lemma, synsets)| {
            synsets.iter().map(move |id| sense_id(lemma, &format!("{}-v", &id.as_ref()[1..])))
        });
        let senses: FxHashSet<FrameId> = senses.collect();
        let examples = self
            .uses
            .as_deref()
            .map(|path| read_tagged_uses(&Source::read(path, report)?, |sense| senses.contains(sense), report));
        let examples = examples.transpose()?.unwrap_or_default();

        let mut settings = settings_for("en");
        settings.title = "WordNet".into();
        let mut foreign: Vec<(Text, Vec<ClassId>)> = Vec::new();
        if let Some(omw) = &omw {
            // Frame ids start with this code, and those of Mandarin have always started with zh.
            let mut language = settings_for(if omw.language == "cmn" {
                "zh"
            } else if omw.language.is_empty() {
                "und"
            } else {
                &omw.language
            })
            .languages
            .remove(0);
            // The table gives no case marking, so its verbs get positions as English does.
            (language.markers, language.object_markers) =
                (vec!["subject".into(), "object".into()], vec!["object".into()]);
            settings.languages.push(language);
            let mut places: FxHashMap<&Text, usize> = FxHashMap::default();
            for (lemma, synset) in &omw.lemmas {
                let synsets = if concepts.classes.contains_key(synset) {
                    let place = *places.entry(lemma).or_insert(foreign.len());
                    foreign.extend((place == foreign.len()).then(|| (lemma.clone(), Vec::new())));
                    &mut foreign[place].1
                } else {
                    &mut thesaurus.nouns.entry(lemma.clone()).or_default().classes
                };
                synsets.extend((!synsets.contains(synset)).then(|| synset.clone()));
            }
        }

        let code = settings.languages.get(1).map(|language| language.code.clone());
        let mut lexicon = Lexicon::new(settings, thesaurus);
        lexicon.apply(Change::Lattice(Box::new(Lattice { concepts, ..Lattice::default() })));
        let transitive =
            verbs.synsets.iter().filter(|synset| synset.frames.iter().any(|frame| TRANSITIVE.contains(frame)));
        let transitive: FxHashSet<&ClassId> = transitive.map(|synset| &synset.id).collect();
        let seen_with_object: FxHashSet<&FrameId> = examples
            .iter()
            .filter(|example| !example.given.nouns[1].is_empty())
            .map(|example| &example.sense)
            .collect();
        for (lemma, synsets) in &verbs.lemmas {
            add_word(&mut lexicon, lemma, None, synsets, |synset, frame| {
                transitive.contains(synset) || seen_with_object.contains(frame)
            });
        }
        foreign.iter().for_each(|(lemma, synsets)| add_word(&mut lexicon, lemma, code.as_ref(), synsets, |_, _| true));
        Ok(Wordnet { lexicon, examples })
    }
}
