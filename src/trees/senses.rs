//! An accepted case frame as a sense of the lexicon.

use super::{CaseFrameTree, NodeId};
use crate::document::Edit;
use crate::lexicon::{
    ABSENT, Argument, CATEGORY, Case, Condition, Corpus, Details, Lexicon, MISSING, Restriction, Ruling, Word,
};
use crate::text::{Text, fresh_id, sorted_set};

const SENTENCES_KEPT: usize = 3;
const NOUNS_KEPT: usize = 12;

fn is_word(value: &Text) -> bool {
    value != ABSENT && value != MISSING
}

fn commonest<'a>(words: impl Iterator<Item = &'a Text>) -> Vec<(&'a Text, usize)> {
    let mut counts = std::collections::BTreeMap::new();
    words.for_each(|word| *counts.entry(word).or_default() += 1);
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|found| std::cmp::Reverse(found.1));
    counts
}

/// An argument for each attribute that the rule tests, and for each noun that most of its cases have.
fn arguments(conditions: &[Condition], cases: &[&Case], corpus: &Corpus) -> Vec<Argument> {
    let words = |column: usize| cases.iter().map(move |case| &case.values[column]).filter(|value| is_word(value));
    let is_tested = |name: &str| {
        conditions.iter().any(|condition| {
            condition.attribute().is_some_and(|own| own == name)
                && !matches!(condition, Condition::Is(_, word) if !is_word(word))
        })
    };
    let arguments = corpus.attributes.iter().enumerate().filter_map(|(column, attribute)| {
        // A noun's column is named after that of its function word: PNc after PN.
        let marked_by = attribute.name.strip_suffix('c').and_then(|name| corpus.attribute(name));
        let is_marker = corpus.attribute(&format!("{}c", attribute.name)).is_some();
        let is_wanted = is_tested(&attribute.name)
            || marked_by.is_some_and(|marker| is_tested(&corpus.attributes[marker].name))
            || (attribute.holds_nouns && 2 * words(column).count() > cases.len());
        if is_marker || !is_wanted || attribute.name == CATEGORY {
            return None;
        }
        let name =
            [("SN", "subject"), ("ON", "object"), ("D", "particle")].into_iter().find(|pair| attribute.name == pair.0);
        let usual = commonest(marked_by.into_iter().flat_map(words))
            .into_iter()
            .take_while(|(_, count)| 4 * count >= words(column).count());
        let mut markers: Vec<_> = usual.map(|(word, _)| word.as_str().into()).collect();
        if marked_by.is_some() && markers.is_empty() && !is_tested(&attribute.name) {
            return None;
        }
        markers.extend(markers.is_empty().then(|| name.map_or(attribute.name.as_str(), |pair| pair.1).into()));
        let mut argument = Argument { markers, ..Argument::default() };
        for condition in conditions.iter().filter(|condition| condition.attribute() == Some(&attribute.name)) {
            match condition {
                Condition::Is(_, word) => argument.fillers = vec![word.clone()],
                Condition::Under(_, class) => {
                    let new = Restriction::Class(class.clone());
                    argument.restrictions = vec![argument.restrictions.pop().map_or(new.clone(), |old| old.and(new))];
                }
                Condition::Otherwise => {}
            }
        }
        if argument.fillers.is_empty() {
            argument.examples =
                commonest(words(column)).into_iter().take(NOUNS_KEPT).map(|found| found.0.clone()).collect();
        }
        Some(argument)
    });
    arguments.collect()
}

/// Records the ruling, and adds the sense and its word unless they are there. `corpus` is the one that the tree came from.
pub fn accept(tree: &CaseFrameTree, leaf: NodeId, corpus: &Corpus, lexicon: &Lexicon) -> Edit {
    let (rule, verb, mut edits) = (tree.rule(leaf), &tree.table.verb, Vec::new());
    if lexicon.entry(&rule.frame()).is_none() {
        let word =
            lexicon.words().find(|word| word.orthography == *verb).map(|word| word.id.clone()).unwrap_or_else(|| {
                let english = lexicon
                    .settings()
                    .languages
                    .iter()
                    .skip(1)
                    .find(|language| language.code.as_ref() == "en" && verb.is_ascii());
                let word = Word {
                    id: fresh_id('w'),
                    orthography: verb.clone(),
                    language: english.map(|language| language.code.clone()),
                    ..Word::default()
                };
                edits.push(Edit::AddWord { word: Box::new(word.clone()), after: None });
                word.id
            });
        let cases: Vec<_> =
            tree.cases(leaf).into_iter().filter(|case| !case.1).map(|case| &corpus.cases[case.0]).collect();
        let sentences = cases.iter().map(|case| case.sentence.clone()).filter(|sentence| !sentence.is_empty());
        let details = Details {
            sentences: sorted_set(sentences.take(SENTENCES_KEPT)),
            translations: vec![rule.class.clone()],
            frequency: cases.len() as u32,
            note: format!("From the tree {}: {}", rule.path.tree, rule.path.text(lexicon.thesaurus())).into(),
            ..Details::default()
        };
        let conditions: Vec<_> = rule.path.essentials(lexicon.thesaurus()).cloned().collect();
        let arguments = arguments(&conditions, &cases, corpus);
        edits.push(Edit::AddFrame { word, frame: rule.frame(), details: Box::new(details), arguments });
    }
    edits.push(Edit::SetCorpus(Box::new(lexicon.corpus().clone().with_ruling(rule, Some(Ruling::Accepted)))));
    Edit::Several("Accept case frame".into(), edits)
}
