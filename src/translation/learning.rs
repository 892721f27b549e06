//! Restrictions from example nouns.

use crate::hierarchy::{Concept, Hierarchy, Similarity};
use crate::lexicon::{ArgumentValue, DetailValue, Edit, Frame, FrameId, Lexicon, Restriction, TaggedUse, Word, WordId};
use crate::lists::sorted_set;
use crate::text::Text;
use std::cmp::Reverse;
use std::collections::BTreeMap;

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
pub fn learn(examples: &[TaggedUse], lexicon: &Lexicon) -> Edit {
    let mut by_word: BTreeMap<WordId, Vec<&TaggedUse>> = BTreeMap::new();
    for example in examples {
        if let Some(entry) = lexicon.entry(&example.sense) {
            by_word.entry(entry.word.clone()).or_default().push(example);
        }
    }

    let mut learner = Learner { lexicon, index: Similarity::new(lexicon.thesaurus()), edits: Vec::new() };
    for (word, examples) in &by_word {
        if let Some(word) = lexicon.word(word) {
            learner.learn_word(word, examples);
        }
    }
    Edit::Several("Learn from uses".into(), learner.edits)
}

struct Learner<'a> {
    lexicon: &'a Lexicon,
    index: Similarity,
    edits: Vec<Edit>,
}

impl Learner<'_> {
    fn learn_word(&mut self, word: &Word, examples: &[&TaggedUse]) {
        let count = |frame: &Frame| examples.iter().filter(|example| example.sense == frame.id).count();
        let frames = word.frames.iter().filter_map(|id| self.lexicon.frame(id));
        let mut frames: Vec<Frame> = frames.filter(|frame| count(frame) > 0).collect();
        frames.sort_by_key(|frame| Reverse(count(frame)));

        for frame in &frames {
            self.edits.push(Edit::SetDetail(frame.id.clone(), DetailValue::Frequency(count(frame) as u32)));
            self.learn_arguments(frame, examples, &frames[0].id);
        }
    }

    /// `examples` are those of all the senses of the frame's word.
    fn learn_arguments(&mut self, frame: &Frame, examples: &[&TaggedUse], commonest: &FrameId) {
        let language = self.lexicon.settings().language_of(&frame.word);
        let (own, rivals): (Vec<&TaggedUse>, Vec<&TaggedUse>) =
            examples.iter().partition(|example| example.sense == frame.id);

        for (slot, argument) in frame.arguments.iter().enumerate() {
            let Some(participant) = language.participant(argument) else { continue };
            let own_nouns = own.iter().filter_map(|example| example.given.noun(participant));
            let rival_nouns = rivals.iter().filter_map(|example| example.given.noun(participant));
            let seen = sorted_set(own_nouns.clone().map(|noun| Text::from(noun.replace('_', " "))));
            if seen.is_empty() {
                continue;
            }

            let learned = if frame.id == *commonest {
                Vec::new()
            } else {
                let own_classes = first_classes(own_nouns, self.lexicon.thesaurus(), &self.index);
                let rival_classes = first_classes(rival_nouns, self.lexicon.thesaurus(), &self.index);
                restrictions(&self.index, &own_classes, &rival_classes)
            };
            self.edits.push(Edit::SetArgument(frame.id.clone(), slot, ArgumentValue::Examples(seen)));
            self.edits.push(Edit::SetArgument(frame.id.clone(), slot, ArgumentValue::Restrictions(learned)));
        }
    }
}
