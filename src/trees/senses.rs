//! An accepted case frame as a sense of the lexicon.

use super::{CaseFrameTree, NodeId};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{
    ABSENT, Argument, Attribute, CATEGORY, Condition, Corpus, CorpusRow, DetailValue, Details, Edit, Lexicon, MISSING,
    Restriction, RuleVerdict,
};
use crate::lists::sorted_set;
use crate::text::Text;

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
fn arguments(conditions: &[Condition], cases: &[&CorpusRow], corpus: &Corpus) -> Vec<Argument> {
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
        // A particle belongs to the verb, so one that all the cases have is kept although it is not tested.
        let is_in_all = |word: &&Text| cases.iter().all(|case| case.values[column] == **word);
        let particle = if attribute.name == "D" { words(column).next().filter(is_in_all) } else { None };
        let is_wanted = is_tested(&attribute.name)
            || particle.is_some()
            || marked_by.is_some_and(|marker| is_tested(&corpus.attributes[marker].name))
            || (attribute.holds_nouns && 2 * words(column).count() > cases.len());
        if is_marker || !is_wanted || attribute.name == CATEGORY {
            return None;
        }

        let usual = commonest(marked_by.into_iter().flat_map(words))
            .into_iter()
            .take_while(|(_, count)| 4 * count >= words(column).count());
        let mut markers: Vec<_> = usual.map(|(word, _)| word.as_str().into()).collect();
        if marked_by.is_some() && markers.is_empty() && !is_tested(&attribute.name) {
            return None;
        }
        markers.extend(markers.is_empty().then(|| Attribute::gloss(&attribute.name).into()));
        let mut argument =
            Argument { markers, fillers: particle.cloned().into_iter().collect(), ..Argument::default() };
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

/// The sense that a leaf stands for. `corpus` is the one that the tree came from.
pub fn sense(tree: &CaseFrameTree, leaf: NodeId, corpus: &Corpus, thesaurus: &Hierarchy) -> (Details, Vec<Argument>) {
    let (rule, all) = (tree.rule(leaf), tree.cases(leaf));
    // A relabelled leaf may have no case of its class. The editor then holds that its cases are wrongly labelled.
    let is_overruled = all.iter().all(|case| case.1);
    let cases: Vec<_> = all.iter().filter(|case| is_overruled || !case.1).map(|case| &corpus.cases[case.0]).collect();
    let sentences = cases.iter().map(|case| case.sentence.clone()).filter(|sentence| !sentence.is_empty());
    let details = Details {
        sentences: sorted_set(sentences.take(SENTENCES_KEPT)),
        translations: vec![rule.class.clone()],
        frequency: cases.len() as u32,
        note: format!("From the tree {}: {}", rule.path.tree, rule.path.text(thesaurus)).into(),
        ..Details::default()
    };
    let conditions: Vec<_> = rule.path.essentials(thesaurus).cloned().collect();
    (details, arguments(&conditions, &cases, corpus))
}

/// Records the verdict, and adds the sense and its word. A sense that the leaf gave under another class takes the new one.
pub fn accept(tree: &CaseFrameTree, leaf: NodeId, corpus: &Corpus, lexicon: &Lexicon) -> Edit {
    let (rule, verb, mut ruled) = (tree.rule(leaf), &tree.table.verb, lexicon.corpus().clone());
    let is_earlier = |(other, verdict): &mut (_, _)| {
        *verdict == RuleVerdict::Accepted && crate::lexicon::Rule::frame(other) == rule.frame()
    };
    let earlier: Vec<_> = ruled.rule_verdicts.extract_if(.., is_earlier).map(|(other, _)| other.class).collect();
    // The class that the sense was made with, whatever has become of that verdict.
    let is_overruled = |old: &Text| earlier.is_empty() && tree.table.classes.contains(old);
    let mut edits = match lexicon.frame(&rule.frame()) {
        Some(frame) => {
            let kept = frame
                .details
                .translations
                .into_iter()
                .filter(|old| *old != rule.class && !earlier.contains(old) && !is_overruled(old));
            vec![Edit::SetDetail(
                frame.id,
                DetailValue::Translations([rule.class.clone()].into_iter().chain(kept).collect()),
            )]
        }
        None => {
            let english =
                lexicon.settings().languages.iter().find(|language| language.code.as_ref() == "en" && verb.is_ascii());
            let (details, arguments) = sense(tree, leaf, corpus, lexicon.thesaurus());
            Edit::add_to_word(verb, english, rule.frame(), details, arguments, lexicon)
        }
    };
    edits.push(Edit::SetCorpus(Box::new(ruled.with_verdict(rule, Some(RuleVerdict::Accepted)))));
    Edit::Several("Accept case frame".into(), edits)
}
