//! The tables of a sample's results, and of the alternation types.

use super::accuracy::{Accuracy, Labels, accuracy};
use super::agreement::{cohen_kappa, fleiss_kappa, krippendorff_alpha};
use crate::alternation::{Tally, TypeSummary};
use crate::lexicon::{Annotator, Item, Label, Paradigm, Sample, Settings};
use crate::lists::sorted_set;
use crate::report_table::{ReportTable, UNDEFINED, percent};

/// The paper's Table 3, the accuracy of each part, and the agreement if there are several annotators.
pub fn sample_tables(sample: &Sample, labels: &Labels) -> Vec<ReportTable> {
    let mut tables = vec![label_table(sample, labels), accuracy_table(sample, labels)];
    let annotators = sample.annotators();
    if annotators.len() > 1 {
        tables.push(agreement_table(sample, &annotators));
    }
    tables
}

fn groups(sample: &Sample) -> Vec<&str> {
    sorted_set(sample.items.iter().map(|item| item.subject.group()))
}

fn label_table(sample: &Sample, labels: &Labels) -> ReportTable {
    let all_labels: Vec<Label> = sample.items.iter().filter_map(|item| labels.of(item)).collect();

    let mut rows = Vec::new();
    for group in groups(sample) {
        let items = sample.items.iter().filter(|item| item.subject.group() == group);
        let group_labels: Vec<Label> = items.filter_map(|item| labels.of(item)).collect();
        rows.push(label_row(group, &group_labels, all_labels.len()));
    }
    rows.push(label_row("all", &all_labels, all_labels.len()));

    let header = ["", "OK", "Quirk", "Wrong mapping", "None", "Total"];
    ReportTable::new("Labels, with their share of all labelled items", &header, rows)
}

fn label_row(name: &str, labels: &[Label], labelled_in_sample: usize) -> Vec<String> {
    let cell = |count: usize| format!("{count} ({:.2})", count as f64 / labelled_in_sample.max(1) as f64);

    let mut row = vec![name.to_owned()];
    for label in Label::ALL {
        row.push(cell(labels.iter().filter(|&&given| given == label).count()));
    }
    row.push(cell(labels.len()));
    row
}

fn accuracy_table(sample: &Sample, labels: &Labels) -> ReportTable {
    let mut rows = vec![accuracy_row("All", accuracy(sample, labels, |_| true))];

    let sides = sorted_set(sample.items.iter().map(|item| item.subject.side()));
    for side in sides.into_iter().rev() {
        rows.push(accuracy_row(side, accuracy(sample, labels, |item| item.subject.side() == side)));
    }

    let groups = groups(sample);
    for &group in &groups {
        rows.push(accuracy_row(group, accuracy(sample, labels, |item| item.subject.group() == group)));
    }

    let is_stratified = sample.strata.len() > 1;
    if is_stratified {
        for (place, stratum) in sample.strata.iter().enumerate() {
            let has_row = groups.contains(&stratum.name.as_str());
            if !has_row {
                rows.push(accuracy_row(&stratum.name, accuracy(sample, labels, |item| item.stratum == place)));
            }
        }
    }

    let title = if is_stratified { "Accuracy (OK or Quirk), weighted by stratum" } else { "Accuracy (OK or Quirk)" };
    ReportTable::new(title, &["", "Valid", "Labelled", "Accuracy", "95% Wilson interval"], rows)
}

fn accuracy_row(name: &str, accuracy: Option<Accuracy>) -> Vec<String> {
    let Some(Accuracy { valid, labelled, share, low, high }) = accuracy else {
        return [name, "0", "0", UNDEFINED, UNDEFINED].map(str::to_owned).into();
    };
    let interval = format!("{} to {}", percent(low), percent(high));
    vec![name.to_owned(), valid.to_string(), labelled.to_string(), percent(share), interval]
}

fn agreement_table(sample: &Sample, annotators: &[&Annotator]) -> ReportTable {
    let mut rows = Vec::new();
    for (place, &first) in annotators.iter().enumerate() {
        for &second in &annotators[place + 1..] {
            let labelled_by_both = labels_by_item(sample, &[first, second], 2);
            rows.push(agreement_row(&format!("Cohen's kappa, {first} and {second}"), &labelled_by_both, cohen_kappa));
        }
    }

    let labelled_by_all = labels_by_item(sample, annotators, annotators.len());
    rows.push(agreement_row("Fleiss's kappa", &labelled_by_all, fleiss_kappa));

    let labelled_twice = labels_by_item(sample, annotators, 2);
    rows.push(agreement_row("Krippendorff's alpha", &labelled_twice, krippendorff_alpha));

    ReportTable::new("Agreement", &["", "Items", "Four labels", "Valid or not"], rows)
}

/// The labels that these annotators gave, for each item that has at least `fewest` of them.
fn labels_by_item(sample: &Sample, annotators: &[&Annotator], fewest: usize) -> Vec<Vec<Label>> {
    let labels_of = |item: &Item| -> Vec<Label> {
        annotators.iter().filter_map(|annotator| item.annotation(annotator)).map(|given| given.label).collect()
    };
    sample.items.iter().map(labels_of).filter(|labels| labels.len() >= fewest).collect()
}

fn agreement_row(name: &str, items: &[Vec<Label>], measure: fn(&[Vec<Label>]) -> Option<f64>) -> Vec<String> {
    let cell = |items: &[Vec<Label>]| match measure(items) {
        Some(value) => format!("{value:.3}"),
        None => UNDEFINED.to_owned(),
    };

    let valid_or_not = |label: &Label| if label.accepts() { Label::Ok } else { Label::None };
    let by_validity: Vec<Vec<Label>> = items.iter().map(|labels| labels.iter().map(valid_or_not).collect()).collect();
    vec![name.to_owned(), items.len().to_string(), cell(items), cell(&by_validity)]
}

/// The paper's Tables 1 and 2 in one.
pub fn type_table(types: &[TypeSummary], settings: &Settings) -> ReportTable {
    let mut header = vec!["Slots".to_owned(), "Name".to_owned()];
    let word_columns = header.len();
    header.extend(tally_headings("all"));
    for paradigm in Paradigm::ALL {
        header.extend(tally_headings(paradigm.name()));
    }

    let rows = types.iter().map(|summary| type_row(summary, settings)).collect();
    ReportTable { title: "Alternation types".into(), header, rows, word_columns }
}

fn type_row(summary: &TypeSummary, settings: &Settings) -> Vec<String> {
    let name = settings.type_name(&summary.pattern).unwrap_or("");
    let mut row = vec![summary.pattern.text(settings.main_language()), name.to_owned()];
    row.extend(tally_cells(&summary.total));
    for tally in &summary.paradigms {
        row.extend(tally_cells(tally));
    }
    row
}

fn tally_headings(group: &str) -> [String; 3] {
    ["score", "count", "inconsistent"].map(|figure| format!("{group} {figure}"))
}

fn tally_cells(tally: &Tally) -> [String; 3] {
    let inconsistent =
        if tally.count == 0 { UNDEFINED.to_owned() } else { percent(tally.inconsistent as f64 / tally.count as f64) };
    [format!("{:.1}", tally.score), tally.count.to_string(), inconsistent]
}
