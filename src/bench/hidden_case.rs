//! Fits the points of `selection/topics.rs` to clauses whose hidden case is known, and scores them on other verbs.

use super::{Bench, Outcome};
use crate::formats::table::{Schema, Table};
use crate::formats::{Report, Source, clauses};
use crate::lexicon::Clause;
use crate::selection::{FITTED, Selector, Sign, Signs, weigh};
use crate::tally::Tally;
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::path::Path;

const SCHEMA: Schema = Schema { name: "hidden cases", required: &["ask", "gold", "origin"] };

const FOLDS: usize = 5;
/// The pull of each weight towards 0, against a loss in which every verb counts once.
const PENALTY: f64 = 0.1;
const ROUNDS: usize = 80;
const FIRST_STEP: f64 = 0.2;

/// A clause, and the case that one of its topics hides.
struct Row {
    clause: Clause,
    asked: usize,
    gold: Text,
    /// It stands so in the corpus. In the others, a program has put は for が or を.
    is_written: bool,
    fold: usize,
    /// One over the number of its verb's rows.
    weight: f64,
    candidates: Vec<Candidate>,
}

/// A reading, as the fit sees it.
struct Candidate {
    other_points: f64,
    signs: Signs,
    is_right: bool,
}

/// The share of hidden cases that are right.
#[derive(Clone, Copy, Debug, Default)]
pub struct Accuracy {
    pub rows: usize,
    pub verbs: usize,
    pub over_rows: f64,
    pub over_verbs: f64,
}

pub struct HiddenCases {
    selector: Selector,
    rows: Vec<Row>,
}

impl Bench {
    /// The verbs are dealt to the folds in turn, the commonest first.
    pub fn hidden_cases(&self, table: &Path) -> Outcome<HiddenCases> {
        let mut report = Report::default();
        let source = Source::read(table, &mut report)?;
        let clauses = clauses::read_table(&source, &mut report)?;
        let table = Table::parse(&source, &SCHEMA, &mut report)?;
        let [ask, gold, origin] = ["ask", "gold", "origin"].map(|name| table.column(name));

        let mut verbs = Tally::default();
        verbs.extend(clauses.iter().map(|clause| Text::from(clause.verb())));
        let ranked = verbs.ranked().into_iter().enumerate();
        let ranks: FxHashMap<_, _> = ranked.map(|(rank, (verb, count))| (verb.clone(), (rank, count))).collect();

        let mut rows = Vec::new();
        for (clause, row) in clauses.into_iter().zip(&table.rows) {
            let (rank, count) = ranks[clause.verb()];
            rows.push(Row {
                clause,
                asked: row.cell(ask).parse::<usize>()?.saturating_sub(1),
                gold: row.cell(gold).into(),
                is_written: row.cell(origin) == "written",
                fold: rank % FOLDS,
                weight: 1.0 / count as f64,
                candidates: Vec::new(),
            });
        }

        // With no points, so that nothing of an earlier fit can reach this one.
        let mut selector = Selector::new(&self.lexicon);
        selector.set_topic_points(Signs::default());
        for row in &mut rows {
            row.candidates = candidates(row, &selector);
        }
        Ok(HiddenCases { selector, rows })
    }
}

fn candidates(row: &Row, selector: &Selector) -> Vec<Candidate> {
    let selection = selector.readings(row.clause.clone(), false);
    let mut candidates: Vec<Candidate> = Vec::new();
    for (reading, signs) in selection.readings.iter().zip(selector.topic_signs(&selection)) {
        let is_right = reading.cases(&row.clause).get(row.asked).is_some_and(|case| case.as_ref() == row.gold);
        if !candidates
            .iter()
            .any(|kept| kept.signs == signs && kept.is_right == is_right && kept.other_points >= reading.points)
        {
            candidates.push(Candidate { other_points: reading.points, signs, is_right });
        }
    }
    candidates
}

impl HiddenCases {
    /// Each fold by the points that were fitted on the others, and then all of them together.
    pub fn cross_validate(&mut self) -> Vec<Accuracy> {
        let mut results = Vec::new();
        let mut all = Vec::new();
        for fold in 0..FOLDS {
            let points = fit(self.rows.iter().filter(|row| row.fold != fold), Signs::default(), &Sign::ALL);
            let marks = self.marks(points, |row| row.fold == fold);
            results.push(accuracy(&marks));
            all.extend(marks);
        }
        results.push(accuracy(&all));
        results
    }

    /// By the built-in points, on the rows of one origin.
    pub fn built_in(&mut self, are_written: bool) -> Accuracy {
        accuracy(&self.marks(*FITTED, |row| row.is_written == are_written))
    }

    /// The points for all rows, as `assets/topic-points.tsv` has them.
    pub fn fitted_table(&mut self) -> String {
        let mut points = fit(self.rows.iter(), Signs::default(), &Sign::ALL);

        // The table has no sentences, so the signs of one are nowhere set. They are fitted last, to the rows as written.
        points = fit(self.written_rows().iter(), points, &Sign::WRITTEN);

        let rows = Sign::ALL.iter().zip(points).map(|(sign, points)| format!("{sign:?}\t{points:.2}\n"));
        std::iter::once("sign\tpoints\n".to_owned()).chain(rows).collect()
    }

    /// The rows that stand so in the corpus, each as if it came with its sentence.
    fn written_rows(&mut self) -> Vec<Row> {
        self.selector.set_topic_points(Signs::default());
        let with_sentence = |row: &Row| {
            let clause = Clause { text: row.clause.sentence(), ..row.clause.clone() };
            let row = Row { clause, gold: row.gold.clone(), candidates: Vec::new(), ..*row };
            Row { candidates: candidates(&row, &self.selector), ..row }
        };
        self.rows.iter().filter(|row| row.is_written).map(with_sentence).collect()
    }

    /// They come from frame selection itself, with the reru procedure and the guess for a topic in no slot.
    fn marks(&mut self, points: Signs, is_counted: impl Fn(&Row) -> bool) -> Vec<Mark> {
        self.selector.set_topic_points(points);
        let mark = |row: &Row| {
            let cases = self.selector.readings(row.clause.clone(), false).cases();
            Mark {
                verb: row.clause.verb().into(),
                is_right: cases.get(row.asked).is_some_and(|case| case.as_ref() == row.gold),
            }
        };
        self.rows.iter().filter(|row| is_counted(row)).map(mark).collect()
    }
}

struct Mark {
    verb: Text,
    is_right: bool,
}

fn accuracy(marks: &[Mark]) -> Accuracy {
    let mut by_verb: FxHashMap<&str, Vec<&Mark>> = FxHashMap::default();
    for mark in marks {
        by_verb.entry(&mark.verb).or_default().push(mark);
    }
    let share = |marks: &[&Mark]| marks.iter().filter(|mark| mark.is_right).count() as f64 / marks.len() as f64;
    Accuracy {
        rows: marks.len(),
        verbs: by_verb.len(),
        over_rows: share(&Vec::from_iter(marks)),
        over_verbs: by_verb.values().map(|own| share(own)).sum::<f64>() / by_verb.len() as f64,
    }
}

/// Logistic regression on the lead of the best right reading over the best wrong one. Only the `free` signs move.
///
/// The loss has corners where the best reading changes, so the steps go by the gradient's sign alone (Rprop).
fn fit<'a>(rows: impl Iterator<Item = &'a Row> + Clone, mut points: Signs, free: &[Sign]) -> Signs {
    let mut steps = [FIRST_STEP; Sign::ALL.len()];
    let mut last = Signs::default();
    for _ in 0..ROUNDS {
        let gradient = gradient(rows.clone(), &points);
        for place in free.iter().map(|&sign| sign as usize).filter(|&place| gradient[place] != 0.0) {
            steps[place] *= if gradient[place] * last[place] < 0.0 { 0.5 } else { 1.2 };
            points[place] -= steps[place] * gradient[place].signum();
        }
        last = gradient;
    }
    points
}

fn gradient<'a>(rows: impl Iterator<Item = &'a Row>, points: &Signs) -> Signs {
    let mut gradient = points.map(|points| PENALTY * points);
    for row in rows {
        let best = |is_right: bool| {
            let own = row.candidates.iter().filter(|candidate| candidate.is_right == is_right);
            own.map(|own| (own.other_points + weigh(&own.signs, points), own)).max_by(|a, b| a.0.total_cmp(&b.0))
        };
        let (Some((right_points, right)), Some((wrong_points, wrong))) = (best(true), best(false)) else { continue };

        let chance_of_wrong = 1.0 / (1.0 + (right_points - wrong_points).exp());
        for (place, slope) in gradient.iter_mut().enumerate() {
            *slope -= row.weight * chance_of_wrong * (right.signs[place] - wrong.signs[place]);
        }
    }
    gradient
}

#[cfg(test)]
mod tests {
    use crate::bench::{Bench, data};

    #[test]
    #[ignore = "needs FRAMEWRIGHT_DATA"]
    fn the_built_in_points_are_the_fitted_ones_and_hold_on_other_verbs() {
        let folder = data("ja-valency").unwrap();
        let mut cases = Bench::import(&folder).unwrap().hidden_cases(&folder.join("clauses.tsv")).unwrap();
        let folds = cases.cross_validate();
        for fold in &folds {
            println!("{fold:.3?}");
        }
        let fitted = cases.fitted_table();
        println!("{fitted}{:.3?}\n{:.3?}", cases.built_in(true), cases.built_in(false));
        assert!(folds.iter().all(|fold| fold.over_rows >= 0.89));
        assert_eq!(fitted, include_str!("../../assets/topic-points.tsv"));
    }
}
