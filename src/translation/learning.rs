//! Restrictions from example nouns, and a place for a noun that the thesaurus lacks.

use crate::hierarchy::{ClassId, Concept, Hierarchy, Similarity};
use crate::lexicon::{
    ArgumentValue, DetailValue, Edit, Frame, FrameId, Lexicon, Participant, Restriction, Use, WordId,
};
use crate::text::{Text, search_key};
use std::collections::BTreeMap;

/// A use whose sense is known.
#[derive(Clone, Debug)]
pub struct Example {
    pub given: Use,
    pub sense: FrameId,
}

/// Each noun by its most salient class.
fn first_classes<'a>(nouns: impl Iterator<Item = &'a str>, thesaurus: &Hierarchy, index: &Similarity) -> Vec<Concept> {
    nouns.filter_map(|noun| index.concept(thesaurus.classes_of(noun).first()?)).collect()
}

fn restrictions(index: &Similarity, examples: &[Concept], rivals: &[Concept]) -> Vec<Restriction> {
    index.generalise(examples, rivals).into_iter().map(|class| Restriction::Class(index.id(class).clone())).collect()
}

/// Empty if the thesaurus has none of the nouns.
pub fn suggest_restrictions(nouns: &[Text], thesaurus: &Hierarchy) -> Vec<Restriction> {
    let index = Similarity::around(thesaurus, nouns.iter().filter_map(|noun| thesaurus.classes_of(noun).first()));
    restrictions(&index, &first_classes(nouns.iter().map(Text::as_str), thesaurus, &index), &[])
}

/// Gives each sense its frequency and example nouns. A word's commonest sense stays unrestricted,
/// and each other sense gets the classes in which its examples outnumber those of the rest.
pub fn learn(examples: &[Example], lexicon: &Lexicon) -> Edit {
    let (thesaurus, index) = (lexicon.thesaurus(), Similarity::new(lexicon.thesaurus()));
    let mut by_word: BTreeMap<WordId, Vec<&Example>> = BTreeMap::new();
    for (example, entry) in examples.iter().filter_map(|example| Some((example, lexicon.entry(&example.sense)?))) {
        by_word.entry(entry.word.clone()).or_default().push(example);
    }
    let mut edits = Vec::new();
    for (word, examples) in by_word.iter().filter_map(|(word, examples)| Some((lexicon.word(word)?, examples))) {
        let count = |frame: &Frame| examples.iter().filter(|example| example.sense == frame.id).count();
        let mut frames: Vec<Frame> =
            word.frames.iter().filter_map(|id| lexicon.frame(id)).filter(|frame| count(frame) > 0).collect();
        frames.sort_by_key(|frame| std::cmp::Reverse(count(frame)));
        for (frame, rank) in frames.iter().zip(0..) {
            edits.push(Edit::SetDetail(frame.id.clone(), DetailValue::Frequency(count(frame) as u32)));
            for (slot, argument) in frame.arguments.iter().enumerate() {
                let Some(participant) = lexicon.settings().language_of(word).participant(argument) else { continue };
                let nouns = |is_own| nouns_of(examples, participant, move |sense| (*sense == frame.id) == is_own);
                let seen = crate::lists::sorted_set(nouns(true).map(|noun| Text::from(noun.replace('_', " "))));
                if !seen.is_empty() {
                    let [own, rivals] = [true, false].map(|is_own| first_classes(nouns(is_own), thesaurus, &index));
                    let learned = if rank == 0 { Vec::new() } else { restrictions(&index, &own, &rivals) };
                    edits.extend(
                        [ArgumentValue::Examples(seen), ArgumentValue::Restrictions(learned)]
                            .map(|value| Edit::SetArgument(frame.id.clone(), slot, value)),
                    );
                }
            }
        }
    }
    Edit::Several("Learn from uses".into(), edits)
}

fn nouns_of<'a>(
    examples: &[&'a Example],
    participant: Participant,
    is_wanted: impl Fn(&FrameId) -> bool,
) -> impl Iterator<Item = &'a str> {
    examples
        .iter()
        .filter(move |example| is_wanted(&example.sense))
        .filter_map(move |example| example.given.noun(participant))
}

/// Climbs from a noun in a wordnet to the first class that the thesaurus knows: by id, as a noun, or by label.
/// Returns the thesaurus's classes, and the name of the wordnet's class that led there.
pub fn place_by_wordnet<'a>(
    noun: &str,
    wordnet: &'a Hierarchy,
    thesaurus: &Hierarchy,
) -> Option<(Vec<ClassId>, &'a str)> {
    wordnet.ancestors(wordnet.classes_of(noun).first()?).into_iter().find_map(|above| {
        let name = wordnet.label(above);
        let by_noun =
            || thesaurus.nouns.get(name).map(|noun| noun.classes.clone()).filter(|classes| !classes.is_empty());
        let by_label = || {
            thesaurus
                .classes
                .keys()
                .find(|id| search_key(thesaurus.label(id)) == search_key(name))
                .map(|id| vec![id.clone()])
        };
        Some((
            thesaurus.classes.contains_key(above).then(|| vec![above.clone()]).or_else(by_noun).or_else(by_label)?,
            name,
        ))
    })
}
