//! How good a tree is: on its own rows, under cross-validation, and as in the paper's Table 3.

use super::{CaseFrameTree, Node};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{ABSENT, Condition, Corpus};
use crate::lists::sorted_set;
use crate::report_table::{ReportTable, percent};
use crate::text::Text;
use rayon::prelude::*;

const FOLDS: u32 = 10;
/// The confusion matrix joins the rarer classes.
const CLASSES_SHOWN: usize = 12;

/// Each row's class, and what a tree answered.
type Answers = Vec<(Text, Text)>;

pub struct Validation {
    training: Answers,
    held_out: Answers,
}

fn answers(tree: &CaseFrameTree, is_asked: impl Fn(u32) -> bool, corpus: &Corpus, thesaurus: &Hierarchy) -> Answers {
    let cases =
        tree.table.places.iter().zip(0..).filter(|(_, row)| is_asked(*row)).map(|(&place, _)| &corpus.cases[place]);
    cases.map(|case| (case.class.clone(), tree.classify(&case.values, thesaurus).0.clone())).collect()
}

/// The share that is wrong.
fn error<'a>(answers: impl Iterator<Item = &'a (Text, Text)>) -> Option<f64> {
    let (wrong, all) = answers.fold((0, 0), |sums, answer| (sums.0 + u32::from(answer.0 != answer.1), sums.1 + 1));
    (all > 0).then(|| f64::from(wrong) / f64::from(all))
}

impl Validation {
    /// The rows are sorted by class, so taking every tenth gives stratified folds.
    pub fn new(tree: &CaseFrameTree, corpus: &Corpus, thesaurus: &Hierarchy) -> Self {
        let held_out = (0..FOLDS).into_par_iter().flat_map(|fold| {
            let without = CaseFrameTree::new(tree.table.clone(), |row| row % FOLDS != fold, corpus);
            answers(&without, |row| row % FOLDS == fold, corpus, thesaurus)
        });
        Self { training: answers(tree, |_| true, corpus, thesaurus), held_out: held_out.collect() }
    }

    /// The training error and the cross-validated accuracy of some trees together.
    pub fn figures(all: &[Self]) -> [String; 2] {
        let accuracy = error(all.iter().flat_map(|one| &one.held_out)).map(|error| 1.0 - error);
        [error(all.iter().flat_map(|one| &one.training)), accuracy].map(percent)
    }
}

pub fn overview(trees: &[CaseFrameTree], validations: &[Validation]) -> ReportTable {
    let counts = |tree: &CaseFrameTree| {
        let table = &tree.table;
        let present = table
            .columns
            .iter()
            .filter(|column| column.cells.iter().flatten().any(|&word| column.words[word as usize] != ABSENT));
        let tested = sorted_set(tree.nodes.iter().filter_map(Node::condition).filter_map(Condition::attribute));
        [
            table.places.len(),
            table.left_out.len(),
            present.count(),
            table.classes.len(),
            tested.len(),
            tree.leaves().count(),
        ]
        .map(|count| count.to_string())
    };
    let row = |name: String, counts: [String; 6], own| {
        [name].into_iter().chain(counts).chain(Validation::figures(own)).collect()
    };
    let rows =
        trees.iter().zip(validations.chunks(1)).map(|(tree, own)| row(tree.table.name.to_string(), counts(tree), own));
    let header =
        ["Tree", "Rows", "Left out", "Cases", "Classes", "Cases tested", "Leaves", "Training error", "Cross-validated"];
    let rows = rows.chain([row("All".into(), Default::default(), validations)]);
    ReportTable::new("The trees, as in Tanaka's Table 3", &header, rows.collect())
}

pub fn confusion(tree: &CaseFrameTree, validation: &Validation) -> ReportTable {
    let classes = &tree.table.classes[..tree.table.classes.len().min(CLASSES_SHOWN)];
    let place = |class: &Text| classes.iter().position(|known| known == class).unwrap_or(classes.len());
    let pairs: Vec<_> = validation.held_out.iter().map(|(right, given)| (place(right), place(given))).collect();
    let size = pairs.iter().map(|pair| pair.0.max(pair.1) + 1).max().unwrap_or(0);
    let letters: Vec<String> = ('a'..).take(size).map(String::from).collect();
    let rows = letters.iter().enumerate().map(|(row, letter)| {
        let counts = (0..size).map(|column| pairs.iter().filter(|&&pair| pair == (row, column)).count());
        let name = format!("{letter}  {}", classes.get(row).map_or("all others", Text::as_str));
        [name]
            .into_iter()
            .chain(counts.map(|count| if count == 0 { String::new() } else { count.to_string() }))
            .collect()
    });
    let header: Vec<_> =
        ["Class, and what it was taken for"].into_iter().chain(letters.iter().map(String::as_str)).collect();
    ReportTable::new(&format!("Confusion in {}, cross-validated", tree.table.name), &header, rows.collect())
}
