//! An accepted case frame as a sense of the lexicon.

use super::{CaseFrameTree, NodeId};
use crate::hierarchy::Hierarchy;
use crate::lexicon::languages::english;
use crate::lexicon::{
    ABSENT, Argument, Attribute, CATEGORY, Condition, Corpus, CorpusRow, DetailValue, Details, Edit, Frame, Lexicon,
    MISSING, Marker, Restriction, Rule, RuleVerdict, VERB_PARTICLE,
};
use crate::lists::sorted_set;
use crate::text::Text;
use std::cmp::Reverse;
use std::collections::BTreeMap;

const SENTENCES_KEPT: usize = 3;
const NOUNS_KEPT: usize = 12;
/// A function word is a marker of its noun's slot if it comes with one noun in this many.
const NOUNS_PER_MARKER: usize = 4;
/// A noun's attribute is named after that of its function word, with this at the end: PNc after PN.
const NOUN_SUFFIX: char = 'c';

/// The sense that a leaf stands for. `corpus` is the one that the tree came from.
pub fn sense(tree: &CaseFrameTree, leaf: NodeId, corpus: &Corpus, thesaurus: &Hierarchy) -> (Details, Vec<Argument>) {
    let rule = tree.rule(leaf);
    let mut cases = tree.cases(leaf);
    // A relabelled leaf may have no row of its class. The editor then holds that its rows are wrongly labelled.
    if cases.iter().any(|&(_, is_wrong)| !is_wrong) {
        cases.retain(|&(_, is_wrong)| !is_wrong);
    }
    let rows: Vec<_> = cases.into_iter().map(|(place, _)| &corpus.cases[place]).collect();

    let sentences = rows.iter().map(|row| row.sentence.clone()).filter(|sentence| !sentence.is_empty());
    let details = Details {
        sentences: sorted_set(sentences.take(SENTENCES_KEPT).map(Into::into)),
        translations: vec![rule.class.clone().into()],
        frequency: rows.len() as u32,
        note: format!("From the tree {}: {}", rule.path.tree, rule.path.text(thesaurus)).into(),
        ..Details::default()
    };

    let leaf = Leaf { conditions: rule.path.essential_conditions(thesaurus).collect(), rows, corpus };
    let arguments = (0..corpus.attributes.len()).filter_map(|column| leaf.argument(column)).collect();
    (details, arguments)
}

/// What the arguments of a sense are read from.
struct Leaf<'a> {
    conditions: Vec<&'a Condition>,
    rows: Vec<&'a CorpusRow>,
    corpus: &'a Corpus,
}

impl Leaf<'_> {
    /// There is one for each attribute that the path tests, and for each noun that most of the rows have.
    fn argument(&self, column: usize) -> Option<Argument> {
        let attribute = &self.corpus.attributes[column];
        let holds_markers = self.corpus.attribute(&format!("{}{NOUN_SUFFIX}", attribute.name)).is_some();
        if holds_markers || attribute.name == CATEGORY {
            return None;
        }

        let marker_column = attribute.name.strip_suffix(NOUN_SUFFIX).and_then(|name| self.corpus.attribute(name));
        let particle = self.verb_particle(column);
        let is_wanted = self.is_tested(column)
            || particle.is_some()
            || marker_column.is_some_and(|markers| self.is_tested(markers))
            || (attribute.holds_nouns && 2 * self.words(column).count() > self.rows.len());
        if !is_wanted {
            return None;
        }

        let mut argument = Argument { markers: self.markers(column, marker_column)?, ..Argument::default() };
        if let Some(particle) = particle {
            argument.fillers.push(particle.clone());
        }
        for condition in self.conditions_on(column) {
            constrain(&mut argument, condition);
        }
        if argument.fillers.is_empty() {
            let commonest = by_frequency(self.words(column)).into_iter().take(NOUNS_KEPT);
            argument.examples = commonest.map(|(word, _)| word.clone()).collect();
        }
        Some(argument)
    }

    /// The usual function words of a noun, or else the name of its attribute.
    /// `None` for an untested noun whose function words vary too much.
    fn markers(&self, column: usize, marker_column: Option<usize>) -> Option<Vec<Marker>> {
        if let Some(marker_column) = marker_column {
            let nouns = self.words(column).count();
            let words = by_frequency(self.words(marker_column)).into_iter();
            let usual = words.filter(|(_, count)| NOUNS_PER_MARKER * count >= nouns);
            let markers: Vec<Marker> = usual.map(|(word, _)| word.as_str().into()).collect();

            if !markers.is_empty() {
                return Some(markers);
            }
            if !self.is_tested(column) {
                return None;
            }
        }
        Some(vec![Attribute::gloss(&self.corpus.attributes[column].name).into()])
    }

    /// A particle belongs to the verb, so one that all the rows have is kept although it is not tested.
    fn verb_particle(&self, column: usize) -> Option<&Text> {
        if self.corpus.attributes[column].name != VERB_PARTICLE {
            return None;
        }
        let first = self.words(column).next()?;
        self.rows.iter().all(|row| row.values[column] == *first).then_some(first)
    }

    fn words(&self, column: usize) -> impl Iterator<Item = &Text> {
        self.rows.iter().map(move |row| &row.values[column]).filter(|value| is_word(value))
    }

    fn conditions_on(&self, column: usize) -> impl Iterator<Item = &Condition> {
        let name = &self.corpus.attributes[column].name;
        self.conditions.iter().copied().filter(move |condition| condition.attribute() == Some(name))
    }

    /// A test that the attribute is absent does not count.
    fn is_tested(&self, column: usize) -> bool {
        self.conditions_on(column).any(|condition| match condition {
            Condition::Is(_, value) => is_word(value),
            _ => true,
        })
    }
}

/// A test for a word becomes a filler, and one for a class a restriction.
fn constrain(argument: &mut Argument, condition: &Condition) {
    match condition {
        Condition::Is(_, word) => argument.fillers = vec![word.clone()],
        Condition::Under(_, class) => {
            let new = Restriction::Class(class.clone());
            let whole = match argument.restrictions.pop() {
                Some(old) => old.and(new),
                None => new,
            };
            argument.restrictions.push(whole);
        }
        Condition::Otherwise => {}
    }
}

fn is_word(value: &Text) -> bool {
    value != ABSENT && value != MISSING
}

/// Each word with its count, the commonest first.
fn by_frequency<'a>(words: impl Iterator<Item = &'a Text>) -> Vec<(&'a Text, usize)> {
    let mut counts = BTreeMap::new();
    for word in words {
        *counts.entry(word).or_default() += 1;
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts
}

/// Records the verdict, and adds the sense and its word. A sense that the leaf gave under another class takes the new one.
pub fn accept(tree: &CaseFrameTree, leaf: NodeId, corpus: &Corpus, lexicon: &Lexicon) -> Edit {
    let rule = tree.rule(leaf);
    let id = rule.frame();
    let mut new_corpus = lexicon.corpus().clone();
    let earlier = new_corpus
        .rule_verdicts
        .extract_if(.., |(other, verdict)| *verdict == RuleVerdict::Accepted && other.frame() == id);
    let earlier_classes: Vec<Text> = earlier.map(|(other, _)| other.class).collect();

    let mut edits = match lexicon.frame(&id) {
        // With no verdict to say which class the sense was made with, it could be any of the tree's.
        Some(frame) if earlier_classes.is_empty() => vec![retranslate(frame, &rule, &tree.table.classes)],
        Some(frame) => vec![retranslate(frame, &rule, &earlier_classes)],
        None => {
            let verb = &tree.table.verb;
            let (details, arguments) = sense(tree, leaf, corpus, lexicon.thesaurus());
            Edit::add_to_word(verb, english::language_for(verb, lexicon.settings()), id, details, arguments, lexicon)
        }
    };
    edits.push(Edit::SetCorpus(Box::new(new_corpus.with_verdict(rule, Some(RuleVerdict::Accepted)))));
    Edit::Several("Accept case frame".into(), edits)
}

/// Makes the rule's class the first translation of its sense, in place of any that is `outdated`.
fn retranslate(frame: Frame, rule: &Rule, outdated: &[Text]) -> Edit {
    let mut translations = frame.details.translations;
    translations.retain(|old| old.text != rule.class && !outdated.contains(&old.text));
    translations.insert(0, rule.class.clone().into());
    Edit::SetDetail(frame.id, DetailValue::Translations(translations))
}
