//! The nouns and verbs of WN-LMF wordnets, each at its concepts.

use super::parse::{LexicalEntry, Resource, Sense, Synset};
use super::synsets::{Family, Synsets};
use crate::formats::Report;
use crate::formats::wordnet::omw::spelling;
use crate::formats::wordnet::records::PartOfSpeech;
use crate::formats::wordnet::senses::{Verb, VerbSense, Verbs, examples_of};
use crate::hierarchy::Noun;
use crate::lexicon::languages::settings_for;
use crate::lexicon::{Gloss, Sentence};
use crate::lists::union;
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// What stands for the verb in an English sentence frame, and for an object after it.
const VERB_FORMS: [&str; 2] = ["----s", "----ing"];
const OBJECTS: [&str; 2] = ["something", "somebody"];

pub struct Words {
    pub nouns: BTreeMap<Text, Noun>,
    /// The first is that of the first wordnet. It may have no verbs.
    pub languages: Vec<Verbs>,
}

/// A sense with all that its ids stand for.
struct Member<'a> {
    family: Family,
    language: &'a Text,
    entry: &'a LexicalEntry,
    lemma: Text,
    sense: &'a Sense,
    /// A place among the concepts.
    concept: usize,
}

impl Words {
    /// It also names each concept after its first word.
    pub fn gather(resources: &[Resource], synsets: &mut Synsets, report: &mut Report) -> Self {
        let members = members(resources, synsets, report);
        let mut nouns: BTreeMap<Text, Noun> = BTreeMap::new();
        let mut verbs = Vec::new();
        for member in &members {
            let concept = &mut synsets.concepts[member.concept];
            let is_first = [&member.sense.id, &member.entry.id].contains(&&concept.synset.first_member);
            if concept.class.label.is_empty() || (is_first && member.sense.synset == concept.synset.id) {
                concept.class.label = member.lemma.clone();
            }

            if concept.part == PartOfSpeech::Verb {
                verbs.push(member);
            } else {
                let noun = nouns.entry(member.lemma.clone()).or_default();
                noun.classes = union(&noun.classes, std::slice::from_ref(&concept.id));
                noun.frequency += f64::from(member.sense.count);
            }
        }

        let mut tags: Vec<&Text> = resources.iter().take(1).map(|first| &first.language).collect();
        for member in &verbs {
            if !tags.iter().any(|tag| tag.eq_ignore_ascii_case(member.language)) {
                tags.push(member.language);
            }
        }
        let descriptions = Descriptions::new(resources, synsets);
        Self { nouns, languages: tags.into_iter().map(|tag| verbs_of(tag, &verbs, &descriptions, synsets)).collect() }
    }
}

fn members<'a>(resources: &'a [Resource], synsets: &Synsets, report: &mut Report) -> Vec<Member<'a>> {
    let mut entries: FxHashMap<(Family, &Text), (&LexicalEntry, &Text)> = FxHashMap::default();
    let mut members = Vec::new();
    for (resource, &family) in resources.iter().zip(&synsets.families) {
        for own in &resource.entries {
            if !own.is_external {
                entries.insert((family, &own.id), (own, &resource.language));
            }
            let Some(&(entry, language)) = entries.get(&(family, &own.id)) else {
                if !synsets.lacks_its_base(family) {
                    report.fault(&resource.path, own.line, format!("the entry {} is not in the wordnet", own.id));
                }
                continue;
            };
            let lemma = spelling(&entry.lemma, language);
            if lemma.is_empty() {
                report.fault(&resource.path, own.line, format!("the entry {} has no lemma", own.id));
                continue;
            }

            for sense in &own.senses {
                if let Some(concept) = synsets.resolve(&sense.synset, family, resource, sense.line, report) {
                    members.push(Member { family, language, entry, lemma: lemma.clone(), sense, concept });
                }
            }
        }
    }
    members
}

/// What a wordnet says of its senses, apart from the senses themselves.
#[derive(Default)]
struct Descriptions<'a> {
    /// An extension may add to a synset.
    synsets: FxHashMap<(Family, &'a str), Vec<&'a Synset>>,
    /// By the id of a behaviour, and by the ids of the senses that a behaviour names.
    frames: FxHashMap<(Family, &'a str), Vec<&'a Text>>,
}

impl<'a> Descriptions<'a> {
    fn new(resources: &'a [Resource], synsets: &Synsets) -> Self {
        let mut found = Self::default();
        for (resource, &family) in resources.iter().zip(&synsets.families) {
            for synset in &resource.synsets {
                found.synsets.entry((family, &synset.id)).or_default().push(synset);
            }
            for behaviour in &resource.behaviours {
                for id in behaviour.senses.split_whitespace().chain([behaviour.id.as_str()]) {
                    found.frames.entry((family, id)).or_default().push(&behaviour.frame);
                }
            }
        }
        found
    }

    fn synset_of(&self, member: &Member<'a>) -> impl Iterator<Item = &&'a Synset> {
        self.synsets.get(&(member.family, member.sense.synset.as_str())).into_iter().flatten()
    }

    /// Only English sentence frames can say that it may not.
    fn may_have_object(&self, member: &Member<'a>) -> bool {
        let ids = member.sense.subcat.split_whitespace().chain([member.sense.id.as_str()]);
        let frames: Vec<_> = ids.filter_map(|id| self.frames.get(&(member.family, id))).flatten().collect();
        frames.is_empty() || !frames.iter().all(|frame| is_intransitive(frame))
    }
}

fn is_intransitive(frame: &str) -> bool {
    let mut from_verb = frame.split(' ').skip_while(|word| !VERB_FORMS.contains(word));
    from_verb.next().is_some() && from_verb.next().is_none_or(|next| !OBJECTS.contains(&next))
}

fn verbs_of<'a>(tag: &Text, members: &[&Member<'a>], descriptions: &Descriptions<'a>, synsets: &Synsets) -> Verbs {
    let language = settings_for(tag).main_language().clone();
    let own = || members.iter().filter(|member| member.language.eq_ignore_ascii_case(tag));
    let mut synonyms: FxHashMap<usize, Vec<Text>> = FxHashMap::default();
    for member in own() {
        synonyms.entry(member.concept).or_default().push(member.lemma.clone());
    }

    let mut words: Vec<Verb> = Vec::new();
    let mut places = FxHashMap::default();
    for member in own() {
        let concept = &synsets.concepts[member.concept];
        let mut sense = VerbSense::at(&concept.id, descriptions.may_have_object(member));
        sense.details.frequency = member.sense.count;
        sense.details.sentences = member.sense.examples.iter().cloned().map(Sentence::from).collect();
        for synset in descriptions.synset_of(member) {
            let shared = examples_of(&member.lemma, &synonyms[&member.concept], &synset.examples, &language);
            sense.details.sentences = union(&sense.details.sentences, &shared);
            if !synset.definition.is_empty() && synset.definition != concept.class.gloss {
                sense.details.definitions.push(Gloss::new(&synset.definition, tag));
            }
        }

        let place = *places.entry(&member.lemma).or_insert_with(|| {
            words.push(Verb { text: member.lemma.clone(), reading: member.entry.reading.clone(), senses: Vec::new() });
            words.len() - 1
        });
        // Two wordnets of one language may both have the sense.
        if words[place].senses.iter().all(|known| known.synset != sense.synset) {
            words[place].senses.push(sense);
        }
    }
    Verbs { language: tag.clone(), words }
}
