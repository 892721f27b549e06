//! How good a tree is: on its own rows, under cross-validation, and as in the paper's Table 3.

use super::table::Column;
use super::{CaseFrameTree, Node};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{ABSENT, Corpus};
use crate::lists::sorted_set;
use crate::report_table::{ReportTable, percent};
use crate::text::Text;
use rayon::prelude::*;

const FOLDS: u32 = 10;
/// The confusion matrix joins the rarer classes.
const CLASSES_SHOWN: usize = 12;

/// A row's class, and what a tree took it for.
struct Prediction {
    right: Text,
    given: Text,
    without_exceptions: Text,
}

pub struct Validation {
    training: Vec<Prediction>,
    held_out: Vec<Prediction>,
}

/// For the rows of the tree's table that `is_asked` picks.
fn predict(
    tree: &CaseFrameTree,
    is_asked: impl Fn(u32) -> bool,
    corpus: &Corpus,
    thesaurus: &Hierarchy,
) -> Vec<Prediction> {
    let mut predictions = Vec::new();
    for (&place, number) in tree.table.places.iter().zip(0..) {
        if is_asked(number) {
            let row = &corpus.cases[place];
            let (given, _) = tree.classify(&row.values, thesaurus);
            let without_exceptions = tree.classify_without_exceptions(&row.values, thesaurus).clone();
            predictions.push(Prediction { right: row.class.clone(), given: given.clone(), without_exceptions });
        }
    }
    predictions
}

/// `None` if there are no predictions.
fn error_rate<'a>(
    predictions: impl Iterator<Item = &'a Prediction> + Clone,
    answer: fn(&Prediction) -> &Text,
) -> Option<f64> {
    let all = predictions.clone().count();
    let wrong = predictions.filter(|prediction| prediction.right != *answer(prediction)).count();
    if all == 0 { None } else { Some(wrong as f64 / all as f64) }
}

impl Validation {
    /// The rows are sorted by class, so taking every tenth gives stratified folds.
    pub fn new(tree: &CaseFrameTree, corpus: &Corpus, thesaurus: &Hierarchy) -> Self {
        let held_out = (0..FOLDS).into_par_iter().flat_map(|fold| {
            let without = CaseFrameTree::new(tree.table.clone(), |row| row % FOLDS != fold, corpus);
            predict(&without, |row| row % FOLDS == fold, corpus, thesaurus)
        });
        Self { training: predict(tree, |_| true, corpus, thesaurus), held_out: held_out.collect() }
    }

    /// Of some trees together: the training error, and the cross-validated accuracy with and without the exceptions.
    pub fn figures(all: &[Self]) -> [String; 3] {
        let accuracy = |answer| error_rate(all.iter().flat_map(|one| &one.held_out), answer).map(|error| 1.0 - error);
        let training_error = error_rate(all.iter().flat_map(|one| &one.training), |prediction| &prediction.given);
        [
            training_error,
            accuracy(|prediction| &prediction.given),
            accuracy(|prediction| &prediction.without_exceptions),
        ]
        .map(percent)
    }
}

/// A row for each tree, and one for all of them. There is a validation for each tree.
pub fn overview(trees: &[CaseFrameTree], validations: &[Validation]) -> ReportTable {
    let row = |name: String, counts: [String; 7], validations: &[Validation]| {
        [name].into_iter().chain(counts).chain(Validation::figures(validations)).collect()
    };

    let mut rows = Vec::new();
    for (tree, validation) in trees.iter().zip(validations) {
        let counts = counts(tree).map(|count| count.to_string());
        rows.push(row(tree.table.name.to_string(), counts, std::slice::from_ref(validation)));
    }
    rows.push(row("All".into(), Default::default(), validations));

    let header = [
        "Tree",
        "Rows",
        "Left out",
        "Cases",
        "Classes",
        "Cases tested",
        "Leaves",
        "Exceptions",
        "Training error",
        "Cross-validated",
        "Without exceptions",
    ];
    ReportTable::new("The trees, as in Tanaka's Table 3", &header, rows)
}

/// The columns of the overview from "Rows" to "Exceptions".
fn counts(tree: &CaseFrameTree) -> [usize; 7] {
    let table = &tree.table;
    let is_in_use = |column: &&Column| column.cells.iter().flatten().any(|&word| column.words[word as usize] != ABSENT);
    let in_use = table.columns.iter().filter(is_in_use).count();
    let tested = sorted_set(tree.nodes.iter().filter_map(Node::attribute)).len();
    [
        table.places.len(),
        table.left_out.len(),
        in_use,
        table.classes.len(),
        tested,
        tree.leaves().count(),
        tree.exceptions().count(),
    ]
}

pub fn confusion(tree: &CaseFrameTree, validation: &Validation) -> ReportTable {
    let classes = &tree.table.classes[..tree.table.classes.len().min(CLASSES_SHOWN)];
    let place = |class: &Text| classes.iter().position(|known| known == class).unwrap_or(classes.len());

    let mut matrix = [[0; CLASSES_SHOWN + 1]; CLASSES_SHOWN + 1];
    let mut size = 0;
    for prediction in &validation.held_out {
        let right = place(&prediction.right);
        let given = place(&prediction.given);
        matrix[right][given] += 1;
        size = size.max(right.max(given) + 1);
    }

    let letters: Vec<String> = ('a'..).take(size).map(String::from).collect();
    let cell = |&count: &usize| if count == 0 { String::new() } else { count.to_string() };
    let mut rows = Vec::new();
    for (right, letter) in letters.iter().enumerate() {
        let mut row = vec![format!("{letter}  {}", classes.get(right).map_or("all others", Text::as_str))];
        row.extend(matrix[right][..size].iter().map(cell));
        rows.push(row);
    }

    let mut header = vec!["Class, and what it was taken for"];
    header.extend(letters.iter().map(String::as_str));
    ReportTable::new(&format!("Confusion in {}, cross-validated", tree.table.name), &header, rows)
}
