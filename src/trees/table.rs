//! The table of one tree, with its words and noun classes numbered.

use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::languages::english::{OTHER_PRONOUNS, PERSON, PERSONAL_PRONOUNS};
use crate::lexicon::{ABSENT, Attribute, CATEGORY, Condition, Corpus, CorpusRow, MISSING, TreeName, TreeOptions};
use crate::lists::sorted_set;
use crate::text::Text;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// A noun is under the classes of this many of its senses.
const SENSES: usize = 3;

/// Every class that a word is under. A personal pronoun counts as a person, and any other pronoun as no noun.
pub fn classes_above<'a>(word: &str, thesaurus: &'a Hierarchy) -> Vec<&'a ClassId> {
    let lower = word.to_lowercase();
    if word == ABSENT || OTHER_PRONOUNS.contains(&lower.as_str()) {
        return Vec::new();
    }

    let senses = if PERSONAL_PRONOUNS.contains(&lower.as_str()) && !thesaurus.classes_of(PERSON).is_empty() {
        &thesaurus.classes_of(PERSON)[..1]
    } else {
        thesaurus.classes_of(word)
    };
    sorted_set(senses.iter().take(SENSES).flat_map(|class| thesaurus.ancestors(class)))
}

/// A [`Condition`] by the numbers of its column, and of a word or a class of that column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Test {
    Is { column: usize, word: u32 },
    Under { column: usize, class: u32 },
    Otherwise,
}

#[derive(Default)]
pub(super) struct Column {
    pub name: Text,
    pub words: Vec<Text>,
    /// An ARFF header listed its words.
    pub is_declared: bool,
    /// Each row's word. `None` where it is missing.
    pub cells: Vec<Option<u32>>,
    /// The deepest first, so that the narrowest of equally good classes is chosen.
    pub classes: Vec<ClassId>,
    /// For each word, the numbers of the classes that it is under, sorted.
    pub above: Vec<Vec<u32>>,
}

/// A list of values as numbers.
struct Numbered {
    /// Each value once, at the place that is its number.
    distinct: Vec<Text>,
    /// `None` for a missing value.
    numbers: Vec<Option<u32>>,
}

impl Numbered {
    /// The `declared` values get the first numbers, and the others theirs as they come.
    fn new<'a>(declared: &'a [Text], values: impl Iterator<Item = &'a Text>) -> Self {
        let mut distinct = Vec::new();
        let mut known = FxHashMap::<&str, u32>::default();
        let mut number = |value: &'a Text| {
            *known.entry(value).or_insert_with(|| {
                distinct.push(value.clone());
                distinct.len() as u32 - 1
            })
        };

        for value in declared {
            number(value);
        }
        let mut numbers = Vec::with_capacity(values.size_hint().0);
        for value in values {
            numbers.push(if value == MISSING { None } else { Some(number(value)) });
        }
        Self { distinct, numbers }
    }
}

impl Column {
    /// With no thesaurus, no word is under any class.
    fn new<'a>(
        attribute: &'a Attribute,
        values: impl Iterator<Item = &'a Text>,
        thesaurus: Option<&Hierarchy>,
    ) -> Self {
        let Numbered { distinct: words, numbers: cells } = Numbered::new(&attribute.declared, values);
        let mut column = Self {
            name: attribute.name.clone(),
            is_declared: !attribute.declared.is_empty(),
            cells,
            classes: Vec::new(),
            above: vec![Vec::new(); words.len()],
            words,
        };

        if attribute.holds_nouns
            && let Some(thesaurus) = thesaurus
        {
            column.look_up_words(thesaurus);
        }
        column
    }

    fn look_up_words(&mut self, thesaurus: &Hierarchy) {
        let above: Vec<_> = self.words.iter().map(|word| classes_above(word, thesaurus)).collect();
        let mut classes = sorted_set(above.iter().flatten().copied());
        classes.sort_by_cached_key(|class| Reverse(thesaurus.ancestors(class).len()));

        let numbers: FxHashMap<_, u32> = classes.iter().copied().zip(0..).collect();
        self.above = above.iter().map(|own| sorted_set(own.iter().map(|class| numbers[class]))).collect();
        self.classes = classes.into_iter().cloned().collect();
    }
}

/// A row of the corpus, with its place there.
struct PlacedRow<'a> {
    place: usize,
    row: &'a CorpusRow,
}

/// The rows of one tree that have one class, by their positions among that tree's rows.
struct ClassRows {
    name: Text,
    members: Vec<usize>,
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
    /// Each row's class, as a place in `classes`.
    pub(super) class_of: Vec<u32>,
    pub(super) columns: Vec<Column>,
}

impl Table {
    /// One for each tree, by name.
    pub fn all(corpus: &Corpus, thesaurus: &Hierarchy) -> Vec<Self> {
        let category_column = if corpus.learning.by_category { corpus.attribute(CATEGORY) } else { None };
        let mut groups: BTreeMap<_, Vec<PlacedRow>> = BTreeMap::new();
        for (place, row) in corpus.cases.iter().enumerate() {
            let category = category_column.map(|column| &row.values[column]);
            groups.entry((&row.verb, category)).or_default().push(PlacedRow { place, row });
        }

        let thesaurus = corpus.learning.generalises.then_some(thesaurus);
        let tables = groups.into_par_iter().map(|((verb, category), rows)| {
            let name = match category {
                Some(category) => format!("{verb} {category}").as_str().into(),
                None => verb.as_str().into(),
            };
            Self::new(name, verb, &rows, corpus, thesaurus)
        });
        tables.collect()
    }

    fn new(name: TreeName, verb: &Text, rows: &[PlacedRow], corpus: &Corpus, thesaurus: Option<&Hierarchy>) -> Self {
        let Numbered { distinct, numbers } = Numbered::new(&corpus.declared, rows.iter().map(|own| &own.row.class));
        let mut classes: Vec<_> = distinct.into_iter().map(|name| ClassRows { name, members: Vec::new() }).collect();
        let mut left_out = Vec::new();
        for (position, number) in numbers.into_iter().enumerate() {
            match number {
                Some(class) => classes[class as usize].members.push(position),
                None => left_out.push(position),
            }
        }

        let least = corpus.learning.least_count.max(1) as usize;
        for rare in classes.extract_if(.., |class| class.members.len() < least) {
            left_out.extend(rare.members);
        }
        if corpus.declared.is_empty() {
            classes.sort_by_key(|class| Reverse(class.members.len()));
        }

        let kept = || classes.iter().flat_map(|class| &class.members);
        let columns = corpus.attributes.par_iter().enumerate().map(|(place, attribute)| {
            // Numbered in the corpus's order, which is also its order in memory.
            let column = Column::new(attribute, rows.iter().map(|own| &own.row.values[place]), thesaurus);
            Column { cells: kept().map(|&position| column.cells[position]).collect(), ..column }
        });
        Self {
            name,
            verb: verb.clone(),
            learning: corpus.learning,
            places: kept().map(|&position| rows[position].place).collect(),
            left_out: sorted_set(left_out.into_iter().map(|position| rows[position].place)),
            class_of: classes.iter().zip(0..).flat_map(|(class, number)| vec![number; class.members.len()]).collect(),
            columns: columns.collect(),
            classes: classes.iter().map(|class| class.name.clone()).collect(),
        }
    }

    pub(super) fn class_name(&self, row: u32) -> &Text {
        &self.classes[self.class_of[row as usize] as usize]
    }

    /// The least weight that a branch may have.
    pub(super) fn least_leaf(&self) -> f64 {
        f64::from(self.learning.least_leaf.max(1))
    }

    pub(super) fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.name == name)
    }

    pub(super) fn passes(&self, row: u32, test: Test) -> bool {
        let cell = |column: usize| self.columns[column].cells[row as usize];
        match test {
            Test::Is { column, word } => cell(column) == Some(word),
            Test::Under { column, class } => {
                cell(column).is_some_and(|word| self.columns[column].above[word as usize].contains(&class))
            }
            Test::Otherwise => true,
        }
    }

    pub(super) fn condition(&self, test: Test) -> Condition {
        match test {
            Test::Is { column, word } => {
                let column = &self.columns[column];
                Condition::Is(column.name.clone(), column.words[word as usize].clone())
            }
            Test::Under { column, class } => {
                let column = &self.columns[column];
                Condition::Under(column.name.clone(), column.classes[class as usize].clone())
            }
            Test::Otherwise => Condition::Otherwise,
        }
    }

    /// `None` if the table has no such word or class.
    pub(super) fn test(&self, condition: &Condition) -> Option<Test> {
        match condition {
            Condition::Is(attribute, word) => {
                let column = self.column(attribute)?;
                let word = self.columns[column].words.iter().position(|known| known == word)? as u32;
                Some(Test::Is { column, word })
            }
            Condition::Under(attribute, class) => {
                let column = self.column(attribute)?;
                let class = self.columns[column].classes.iter().position(|known| known == class)? as u32;
                Some(Test::Under { column, class })
            }
            Condition::Otherwise => Some(Test::Otherwise),
        }
    }
}
