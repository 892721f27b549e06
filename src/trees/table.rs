//! The table of one tree, with its words and noun classes numbered.

use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::{ABSENT, Attribute, CATEGORY, Condition, Corpus, CorpusRow, MISSING, TreeName, TreeOptions};
use crate::lists::sorted_set;
use crate::text::Text;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// A noun is under the classes of this many of its senses.
const SENSES: usize = 3;
/// A wordnet would read these as iodine, helium and so on.
const PERSONS: [&str; 15] =
    ["i", "you", "he", "she", "we", "they", "me", "him", "her", "us", "them", "who", "someone", "anyone", "everyone"];
const NO_NOUNS: [&str; 8] = [ABSENT, "it", "this", "that", "what", "which", "there", "one"];

/// Every class that a word is under.
pub fn classes_above<'a>(word: &str, thesaurus: &'a Hierarchy) -> Vec<&'a ClassId> {
    let (noun, senses) = match word.to_lowercase().as_str() {
        lower if NO_NOUNS.contains(&lower) => return Vec::new(),
        lower if PERSONS.contains(&lower) && !thesaurus.classes_of("person").is_empty() => ("person", 1),
        _ => (word, SENSES),
    };
    sorted_set(thesaurus.classes_of(noun).iter().take(senses).flat_map(|class| thesaurus.ancestors(class)))
}

/// A numbered [`Condition`], with the place of its column first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Test {
    Is(usize, u32),
    Under(usize, u32),
    Otherwise,
}

#[derive(Default)]
pub(super) struct Column {
    pub name: Text,
    pub words: Vec<Text>,
    pub is_declared: bool,
    /// Each row's word. `None` where it is missing.
    pub cells: Vec<Option<u32>>,
    /// The deepest first, so that the narrowest of equally good classes is chosen.
    pub classes: Vec<ClassId>,
    /// For each word, sorted.
    pub above: Vec<Vec<u32>>,
}

/// Numbers values in the order of `first`, and then as they come.
fn number<'a>(first: &'a [Text], values: impl Iterator<Item = &'a Text>) -> (Vec<Text>, Vec<Option<u32>>) {
    let (mut known, mut numbers) = (Vec::new(), FxHashMap::<&str, u32>::default());
    let mut of = |value: &'a Text| {
        *numbers.entry(value).or_insert_with(|| {
            known.push(value.clone());
            known.len() as u32 - 1
        })
    };
    first.iter().for_each(|value| _ = of(value));
    let cells = values.map(|value| (value != MISSING).then(|| of(value))).collect();
    (known, cells)
}

impl Column {
    fn new<'a>(
        attribute: &'a Attribute,
        values: impl Iterator<Item = &'a Text>,
        thesaurus: Option<&Hierarchy>,
    ) -> Self {
        let (words, cells) = number(&attribute.declared, values);
        let thesaurus = thesaurus.filter(|_| attribute.holds_nouns);
        let lists: Vec<_> =
            words.iter().map(|word| thesaurus.map(|known| classes_above(word, known)).unwrap_or_default()).collect();
        let mut classes = sorted_set(lists.iter().flatten().copied());
        classes.sort_by_cached_key(|class| std::cmp::Reverse(thesaurus.map(|known| known.ancestors(class).len())));
        let numbers: FxHashMap<_, u32> = classes.iter().copied().zip(0..).collect();
        let above = lists.iter().map(|list| sorted_set(list.iter().map(|class| numbers[class]))).collect();
        let (name, classes) = (attribute.name.clone(), classes.into_iter().cloned().collect());
        Self { name, words, is_declared: !attribute.declared.is_empty(), cells, classes, above }
    }
}

pub struct Table {
    pub name: TreeName,
    pub verb: Text,
    pub learning: TreeOptions,
    /// Each row's place in the corpus. The rows are sorted by class, which the learners rely on.
    pub places: Vec<usize>,
    /// The places of the rows whose class is too rare or unknown.
    pub left_out: Vec<usize>,
    /// The commonest first, unless they were declared. The first wins a tie.
    pub classes: Vec<Text>,
    pub(super) class_of: Vec<u32>,
    pub(super) columns: Vec<Column>,
}

impl Table {
    /// One for each tree, by name.
    pub fn all(corpus: &Corpus, thesaurus: &Hierarchy) -> Vec<Self> {
        let category = corpus.attribute(CATEGORY).filter(|_| corpus.learning.by_category);
        let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (place, case) in corpus.cases.iter().enumerate() {
            groups.entry((&case.verb, category.map(|column| &case.values[column]))).or_default().push((place, case));
        }
        let thesaurus = corpus.learning.generalises.then_some(thesaurus);
        let tables = groups.into_par_iter().map(|((verb, category), cases)| {
            let name = category.map_or(verb.to_string(), |category| format!("{verb} {category}"));
            Self::new(name.as_str().into(), &cases, corpus, thesaurus)
        });
        tables.collect()
    }

    fn new(name: TreeName, cases: &[(usize, &CorpusRow)], corpus: &Corpus, thesaurus: Option<&Hierarchy>) -> Self {
        let (names, numbers) = number(&corpus.declared, cases.iter().map(|case| &case.1.class));
        let mut members = vec![Vec::new(); names.len()];
        let mut left_out = Vec::new();
        for (row, number) in numbers.into_iter().enumerate() {
            number.map_or(&mut left_out, |number| &mut members[number as usize]).push(row);
        }
        let least = corpus.learning.least_count.max(1) as usize;
        let (mut kept, rare): (Vec<_>, Vec<_>) =
            names.into_iter().zip(members).partition(|class| class.1.len() >= least);
        if corpus.declared.is_empty() {
            kept.sort_by_key(|class| std::cmp::Reverse(class.1.len()));
        }
        let rows = || kept.iter().flat_map(|class| &class.1);
        let columns = corpus.attributes.par_iter().enumerate().map(|(place, attribute)| {
            // Numbered in the corpus's order, which is also its order in memory.
            let column = Column::new(attribute, cases.iter().map(|case| &case.1.values[place]), thesaurus);
            Column { cells: rows().map(|&row| column.cells[row]).collect(), ..column }
        });
        Self {
            name,
            verb: cases.first().map(|case| case.1.verb.clone()).unwrap_or_default(),
            learning: corpus.learning,
            places: rows().map(|&row| cases[row].0).collect(),
            left_out: sorted_set(rare.iter().flat_map(|class| &class.1).chain(&left_out).map(|&row| cases[row].0)),
            class_of: kept.iter().zip(0..).flat_map(|(class, number)| vec![number; class.1.len()]).collect(),
            columns: columns.collect(),
            classes: kept.iter().map(|class| class.0.clone()).collect(),
        }
    }

    pub(super) fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.name == name)
    }

    pub(super) fn passes(&self, row: u32, test: Test) -> bool {
        let word = |column: usize| self.columns[column].cells[row as usize];
        match test {
            Test::Is(column, wanted) => word(column) == Some(wanted),
            Test::Under(column, class) => {
                word(column).is_some_and(|word| self.columns[column].above[word as usize].contains(&class))
            }
            Test::Otherwise => true,
        }
    }

    pub(super) fn condition(&self, test: Test) -> Condition {
        match test {
            Test::Is(column, word) => {
                Condition::Is(self.columns[column].name.clone(), self.columns[column].words[word as usize].clone())
            }
            Test::Under(column, class) => Condition::Under(
                self.columns[column].name.clone(),
                self.columns[column].classes[class as usize].clone(),
            ),
            Test::Otherwise => Condition::Otherwise,
        }
    }

    /// `None` if the table has no such word or class.
    pub(super) fn test(&self, condition: &Condition) -> Option<Test> {
        let Some(name) = condition.attribute() else { return Some(Test::Otherwise) };
        let (place, column) = self.column(name).map(|place| (place, &self.columns[place]))?;
        match condition {
            Condition::Is(_, word) => {
                Some(Test::Is(place, column.words.iter().position(|known| known == word)? as u32))
            }
            Condition::Under(_, class) => {
                Some(Test::Under(place, column.classes.iter().position(|known| known == class)? as u32))
            }
            Condition::Otherwise => None,
        }
    }
}
