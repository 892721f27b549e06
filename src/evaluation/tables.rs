//! The tables of a sample's results, and of the alternation types.

use super::accuracy::{Accuracy, Labels, accuracy};
use super::agreement::{cohen_kappa, fleiss_kappa, krippendorff_alpha};
use crate::alternation::{Tally, TypeSummary};
use crate::lexicon::{Annotator, Item, Label, Paradigm, Sample, Settings};
use crate::lists::sorted_set;
use crate::report_table::{ReportTable, UNDEFINED, percent};

/// The paper's Table 3, the accuracy of each part, and the agreement if there are several annotators.
pub fn sample_tables(sample: &Sample, labels: &Labels) -> Vec<ReportTable> {
    [label_table(sample, labels), accuracy_table(sample, labels)].into_iter().chain(agreement_table(sample)).collect()
}

fn groups(sample: &Sample) -> Vec<&str> {
    sorted_set(sample.items.iter().map(|item| item.subject.group()))
}

fn label_table(sample: &Sample, labels: &Labels) -> ReportTable {
    let labelled: Vec<_> =
        sample.items.iter().filter_map(|item| Some((item.subject.group(), labels.of(item)?))).collect();
    let row = |group: Option<&str>| {
        let count = |label: Option<Label>| {
            let count = labelled
                .iter()
                .filter(|item| group.is_none_or(|group| group == item.0) && label.is_none_or(|label| label == item.1))
                .count();
            format!("{count} ({:.2})", count as f64 / labelled.len().max(1) as f64)
        };
        [group.unwrap_or("all").to_owned()]
            .into_iter()
            .chain(Label::ALL.map(Some).map(count))
            .chain([count(None)])
            .collect()
    };
    let rows = groups(sample).into_iter().map(Some).chain([None]).map(row).collect();
    ReportTable::new(
        "Labels, with their share of all labelled items",
        &["", "OK", "Quirk", "Wrong mapping", "None", "Total"],
        rows,
    )
}

fn accuracy_table(sample: &Sample, labels: &Labels) -> ReportTable {
    let row = |name: &str, filter: &dyn Fn(&Item) -> bool| match accuracy(sample, labels, filter) {
        Some(Accuracy { valid, labelled, share, low, high }) => {
            vec![
                name.to_owned(),
                valid.to_string(),
                labelled.to_string(),
                percent(share),
                format!("{} to {}", percent(low), percent(high)),
            ]
        }
        None => [name, "0", "0", UNDEFINED, UNDEFINED].map(str::to_owned).into(),
    };
    let mut rows = vec![row("All", &|_| true)];
    let sides = sorted_set(sample.items.iter().map(|item| item.subject.side()));
    rows.extend(sides.into_iter().rev().map(|side| row(side, &|item| item.subject.side() == side)));
    rows.extend(groups(sample).into_iter().map(|group| row(group, &|item| item.subject.group() == group)));
    let is_stratified = sample.strata.len() > 1;
    let strata = sample
        .strata
        .iter()
        .enumerate()
        .filter(|(_, stratum)| is_stratified && !groups(sample).contains(&stratum.name.as_str()));
    rows.extend(strata.map(|(place, stratum)| row(&stratum.name, &|item| item.stratum == place)));
    let title = if is_stratified { "Accuracy (OK or Quirk), weighted by stratum" } else { "Accuracy (OK or Quirk)" };
    ReportTable::new(title, &["", "Valid", "Labelled", "Accuracy", "95% Wilson interval"], rows)
}

fn agreement_table(sample: &Sample) -> Option<ReportTable> {
    let annotators = sample.annotators();
    let by_validity = |label: Label| if label.accepts() { Label::Ok } else { Label::None };
    let row =
        |name: String, annotators: &[&Annotator], least: usize, measure: &dyn Fn(&[Vec<Label>]) -> Option<f64>| {
            let labels = |item: &Item| {
                annotators.iter().filter_map(|annotator| Some(item.annotation(annotator)?.label)).collect::<Vec<_>>()
            };
            let fine: Vec<_> = sample.items.iter().map(labels).filter(|labels| labels.len() >= least).collect();
            let coarse: Vec<Vec<_>> =
                fine.iter().map(|labels| labels.iter().copied().map(by_validity).collect()).collect();
            let [of_fine, of_coarse] = [&fine, &coarse]
                .map(|items| measure(items).map_or(UNDEFINED.to_owned(), |value| format!("{value:.3}")));
            vec![name, fine.len().to_string(), of_fine, of_coarse]
        };
    let cohen =
        |items: &[Vec<Label>]| cohen_kappa(&items.iter().map(|labels| (labels[0], labels[1])).collect::<Vec<_>>());
    let pairs =
        annotators.iter().enumerate().flat_map(|(place, &a)| annotators[place + 1..].iter().map(move |&b| [a, b]));
    let mut rows: Vec<_> =
        pairs.map(|pair @ [a, b]| row(format!("Cohen's kappa, {a} and {b}"), &pair, 2, &cohen)).collect();
    rows.push(row("Fleiss's kappa".into(), &annotators, annotators.len(), &fleiss_kappa));
    rows.push(row("Krippendorff's alpha".into(), &annotators, 2, &krippendorff_alpha));
    (annotators.len() > 1).then(|| ReportTable::new("Agreement", &["", "Items", "Four labels", "Valid or not"], rows))
}

/// The paper's Tables 1 and 2 in one.
pub fn type_table(types: &[TypeSummary], settings: &Settings) -> ReportTable {
    let figures = |tally: &Tally| {
        let share = if tally.count == 0 {
            UNDEFINED.to_owned()
        } else {
            percent(tally.inconsistent as f64 / tally.count as f64)
        };
        [format!("{:.1}", tally.score), tally.count.to_string(), share]
    };
    let rows = types.iter().map(|summary| {
        let words = [
            summary.pattern.text(settings.main_language()),
            settings.type_name(&summary.pattern).unwrap_or_default().to_owned(),
        ];
        words.into_iter().chain([&summary.total].into_iter().chain(&summary.paradigms).flat_map(figures)).collect()
    });
    let groups = ["all"].into_iter().chain(Paradigm::ALL.map(Paradigm::name));
    let headings =
        groups.flat_map(|group| ["score", "count", "inconsistent"].map(|figure| format!("{group} {figure}")));
    let header = ["Slots", "Name"].map(str::to_owned).into_iter().chain(headings).collect();
    ReportTable { title: "Alternation types".into(), header, rows: rows.collect(), word_columns: 2 }
}
