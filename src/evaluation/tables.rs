//! The tables of a sample's results. No cell holds more than one number.

use super::accuracy::{Accuracy, Labels, Observation, accuracy, observations};
use super::agreement_table::agreement_table;
use super::precision::Curve;
use crate::lexicon::{Item, Label, Lexicon, Proposer, Sample};
use crate::lists::sorted_set;
use crate::report_table::{ReportTable, UNDEFINED, percent};

pub(super) const INTERVAL_HEADINGS: [&str; 2] = ["95% low", "95% high"];
const ALL_GROUPS: &str = "all";

/// All that a sample's labels say.
pub struct Findings {
    /// `None` while nothing is labelled.
    pub overall: Option<Accuracy>,
    /// The counts of the paper's Table 3.
    pub labels: ReportTable,
    /// Its shares.
    pub shares: ReportTable,
    pub accuracy: ReportTable,
    pub agreement: Option<ReportTable>,
    /// Both in the order of [`Proposer::ALL`].
    pub curves: [Curve; 2],
    pub precision: [ReportTable; 2],
    /// How the sample was drawn, and what the figures leave out.
    pub design: ReportTable,
}

impl Findings {
    pub fn new(sample: &Sample, labels: &Labels) -> Self {
        let observations = observations(sample, labels);
        let curves = Proposer::ALL.map(|ranking| Curve::new(sample, labels, ranking));
        let shared_extent = curves[0].extent().min(curves[1].extent());
        Self {
            overall: accuracy(sample, labels, |_| true),
            labels: count_table(sample, &observations),
            shares: share_table(sample, &observations),
            accuracy: accuracy_table(sample, labels),
            agreement: agreement_table(sample),
            precision: curves.each_ref().map(|curve| curve.table(shared_extent)),
            curves,
            design: design_table(sample, labels),
        }
    }

    /// In the order of an export.
    pub fn into_tables(self) -> Vec<ReportTable> {
        let first = [self.labels, self.accuracy].into_iter().chain(self.agreement);
        first.chain(self.precision).chain([self.shares, self.design]).collect()
    }
}

fn groups(sample: &Sample) -> Vec<&str> {
    sorted_set(sample.items.iter().map(|item| item.subject.group()))
}

fn weighted(title: &str, sample: &Sample) -> String {
    if sample.strata.len() > 1 { format!("{title}, weighted by stratum") } else { title.to_owned() }
}

/// A row for each group and one for all, with a cell for each label and one for all.
fn label_rows(
    sample: &Sample,
    observations: &[Observation],
    cell: impl Fn(&[&Observation]) -> String,
) -> Vec<Vec<String>> {
    let mut rows = Vec::new();
    for group in groups(sample).into_iter().map(Some).chain([None]) {
        let mut row = vec![group.unwrap_or(ALL_GROUPS).to_owned()];
        for label in Label::ALL.map(Some).into_iter().chain([None]) {
            let belongs = |one: &&Observation| {
                group.is_none_or(|group| group == one.item.subject.group())
                    && label.is_none_or(|label| label == one.label)
            };
            row.push(cell(&observations.iter().filter(belongs).collect::<Vec<_>>()));
        }
        rows.push(row);
    }
    rows
}

fn count_table(sample: &Sample, observations: &[Observation]) -> ReportTable {
    let rows = label_rows(sample, observations, |cell| cell.len().to_string());
    ReportTable::new("Labels", &["", "OK", "Quirk", "Wrong mapping", "None", "Total"], rows)
}

fn share_table(sample: &Sample, observations: &[Observation]) -> ReportTable {
    let total: f64 = observations.iter().map(|one| one.weight).sum();
    let rows = label_rows(sample, observations, |cell| {
        // An empty sum is -0.
        let weight = cell.iter().fold(0.0, |sum, one| sum + one.weight);
        if total > 0.0 { format!("{:.2}", weight / total) } else { UNDEFINED.to_owned() }
    });
    let header = ["Share", "OK", "Quirk", "Wrong mapping", "None", "Total"];
    ReportTable::new(&weighted("Labels as shares of all", sample), &header, rows)
}

fn accuracy_table(sample: &Sample, labels: &Labels) -> ReportTable {
    let mut rows = Vec::new();
    let mut add_row = |name: &str, filter: &dyn Fn(&Item) -> bool| {
        rows.push([vec![name.to_owned()], accuracy_cells(accuracy(sample, labels, filter))].concat());
    };

    add_row("All", &|_| true);
    for side in sorted_set(sample.items.iter().map(|item| item.subject.side())).into_iter().rev() {
        add_row(side, &|item| item.subject.side() == side);
    }

    let groups = groups(sample);
    for &group in &groups {
        add_row(group, &|item| item.subject.group() == group);
    }
    for (place, stratum) in sample.strata.iter().enumerate() {
        if sample.strata.len() > 1 && !groups.contains(&stratum.name.as_str()) {
            add_row(&stratum.name, &|item| item.stratum == place);
        }
    }

    if sample.count(|item| Proposer::ALL.iter().any(|&ranking| !item.subject.is_proposed_by(ranking))) > 0 {
        add_row("Links of Baldwin & Bond's score", &|item| item.subject.is_proposed_by(Proposer::Paper));
        add_row("Links of the learned ranking", &|item| item.subject.is_proposed_by(Proposer::Learned));
    }
    if sample.count(|item| item.subject.is_taught()) > 0 {
        add_row("Links that taught the ranking", &|item| item.subject.is_taught());
        add_row("Links that were new to it", &|item| !item.subject.is_taught());
    }

    let header = [&["", "Valid", "Labelled", "Accuracy"][..], &INTERVAL_HEADINGS].concat();
    ReportTable::new(&weighted("Accuracy (OK or Quirk)", sample), &header, rows)
}

/// The valid and the labelled items, the share, and the two ends of its interval.
pub(super) fn accuracy_cells(accuracy: Option<Accuracy>) -> Vec<String> {
    let Some(Accuracy { valid, labelled, share, low, high, .. }) = accuracy else {
        return ["0", "0", UNDEFINED, UNDEFINED, UNDEFINED].map(str::to_owned).into();
    };
    vec![valid.to_string(), labelled.to_string(), percent(share), percent(low), percent(high)]
}

fn design_table(sample: &Sample, labels: &Labels) -> ReportTable {
    let row = |name: &str, number: usize| vec![name.to_owned(), number.to_string()];
    let mut rows = vec![row(&sample.source, sample.items.len()), row("Items to draw from", sample.population())];
    if sample.strata.len() > 1 {
        rows.extend(sample.strata.iter().map(|stratum| row(&format!("Of them, {}", stratum.name), stratum.population)));
    }
    rows.push(row("Seed", sample.seed as usize));

    let labelled = sample.count(|item| labels.of(item).is_some());
    match labels {
        Labels::Of(annotator) => rows.push(row(&format!("Items labelled by {annotator}"), labelled)),
        Labels::Consensus => {
            rows.push(row("Items with an agreed or settled label", labelled));
            rows.push(row("Disagreements settled", sample.count(|item| item.settled.is_some())));
            rows.push(row("Disagreements left out", sample.count(Item::awaits_settling)));
        }
    }

    let taught = sample.count(|item| item.subject.is_taught());
    if taught > 0 {
        rows.push(row("Items that had taught the learned ranking", taught));
    }
    ReportTable::new("The sample", &["The sample", "Number"], rows)
}

/// A row for each item, from which every figure can be worked out again.
pub fn item_table(sample: &Sample, labels: &Labels, lexicon: &Lexicon) -> ReportTable {
    let annotators = sample.annotators();
    let mut header = ["subject", "group", "stratum", "label"].map(str::to_owned).to_vec();
    header.extend(annotators.iter().map(|annotator| format!("label of {annotator}")));
    let word_columns = header.len();
    header.extend(["item", "population", "score", "confidence", "paper", "learned", "taught"].map(str::to_owned));

    let code = |label: Option<Label>| label.map_or("", Label::code).to_owned();
    let flag = |holds: bool| u8::from(holds).to_string();
    let mut rows = Vec::new();
    for (item, number) in sample.items.iter().zip(1usize..) {
        let (subject, stratum) = (&item.subject, &sample.strata[item.stratum]);
        let mut row =
            vec![subject.title(lexicon), subject.group().to_owned(), stratum.name.to_string(), code(labels.of(item))];
        row.extend(annotators.iter().map(|annotator| code(item.annotation(annotator).map(|given| given.label))));
        row.extend([number, stratum.population].map(|count| count.to_string()));
        row.extend([item.score, item.confidence].map(|value| value.to_string()));
        row.extend(Proposer::ALL.map(|ranking| flag(subject.is_proposed_by(ranking))));
        row.push(flag(subject.is_taught()));
        rows.push(row);
    }
    ReportTable { title: "Items".into(), header, rows, word_columns }
}
