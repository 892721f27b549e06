//! Precision against the cutoff, for each of the two rankings.

use super::accuracy::{Accuracy, Labels, Sums, observations};
use super::tables::{INTERVAL_HEADINGS, accuracy_cells};
use crate::lexicon::{Item, Proposer, Sample};
use crate::report_table::{ReportTable, percent};

/// A table has a row for the best tenth of the items, for the best quarter, and so on.
const SHARES_KEPT: [f64; 5] = [0.1, 0.25, 0.5, 0.75, 1.0];
/// Sums of weights are not exact.
const TOLERANCE: f64 = 1e-6;

/// The accuracy of the items at or above a cutoff.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    /// A score, or a confidence from 0 to 1.
    pub cutoff: f64,
    pub accuracy: Accuracy,
}

pub struct Curve {
    pub ranking: Proposer,
    title: &'static str,
    /// One for each value that a labelled item has, from the highest down.
    pub steps: Vec<Step>,
}

impl Curve {
    pub fn new(sample: &Sample, labels: &Labels, ranking: Proposer) -> Self {
        let value = |item: &Item| match ranking {
            Proposer::Paper => item.score,
            Proposer::Learned => item.confidence,
        };
        let mut observations = observations(sample, labels);
        observations.retain(|observation| observation.item.subject.is_proposed_by(ranking));
        observations.sort_by(|a, b| value(b.item).total_cmp(&value(a.item)));

        let mut sums = Sums::default();
        let mut steps = Vec::new();
        for equals in observations.chunk_by(|a, b| value(a.item) == value(b.item)) {
            for observation in equals {
                sums.add(observation);
            }
            steps.extend(sums.accuracy().map(|accuracy| Step { cutoff: value(equals[0].item), accuracy }));
        }

        let has_links = sample.items.iter().any(|item| item.subject.link().is_some());
        let title = match ranking {
            Proposer::Paper if has_links => "Precision by Baldwin & Bond's score",
            Proposer::Learned if has_links => "Precision by the learned ranking",
            Proposer::Paper => "Precision by score",
            Proposer::Learned => "Precision by confidence",
        };
        Self { ranking, title, steps }
    }

    /// How many of the population it has in all, by the sample's estimate.
    pub fn extent(&self) -> f64 {
        self.steps.last().map_or(0.0, |step| step.accuracy.stands_for)
    }

    /// The rows keep the same shares of `extent` in the table of each ranking, so that they can be read across.
    pub fn table(&self, extent: f64) -> ReportTable {
        let first_to_keep = |count: f64| self.steps.iter().find(|step| step.accuracy.stands_for >= count - TOLERANCE);
        let mut steps: Vec<&Step> = SHARES_KEPT.iter().filter_map(|share| first_to_keep(share * extent)).collect();
        steps.extend(self.steps.last());
        steps.dedup();

        let cutoff = match self.ranking {
            Proposer::Paper => "Score from",
            Proposer::Learned => "Confidence from",
        };
        let header = [&[cutoff, "Kept", "Valid", "Labelled", "Precision"][..], &INTERVAL_HEADINGS].concat();
        ReportTable::new(self.title, &header, steps.into_iter().map(|step| self.row(step)).collect())
    }

    fn row(&self, step: &Step) -> Vec<String> {
        // Rounded down, so that the cutoff as it is printed keeps the item that it came from.
        let rounded = |scale: f64| (step.cutoff * scale + TOLERANCE).floor() / scale;
        let cutoff = match self.ranking {
            Proposer::Paper => format!("{:.2}", rounded(100.0)),
            Proposer::Learned => percent(rounded(1000.0)),
        };
        [vec![cutoff, format!("{:.0}", step.accuracy.stands_for)], accuracy_cells(Some(step.accuracy))].concat()
    }
}
