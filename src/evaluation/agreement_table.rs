//! How far the annotators of a sample agreed before they settled anything.

use super::accuracy::wilson_interval;
use super::agreement::{cohen_kappa, fleiss_kappa, interval, krippendorff_alpha};
use crate::lexicon::{Annotator, Item, Label, Sample};
use crate::report_table::{ReportTable, UNDEFINED, percent};

/// The intervals come last, so that the first four columns stand where scripts have always found them.
const HEADER: [&str; 8] =
    ["", "Items", "Four labels", "Valid or not", "Four: low", "Four: high", "Valid: low", "Valid: high"];

type Measure = fn(&[Vec<Label>]) -> Option<f64>;

/// `None` with fewer than two annotators.
pub fn agreement_table(sample: &Sample) -> Option<ReportTable> {
    let annotators = sample.annotators();
    if annotators.len() < 2 {
        return None;
    }

    let mut rows = Vec::new();
    let mut plain_rows = Vec::new();
    for (place, &first) in annotators.iter().enumerate() {
        for &second in &annotators[place + 1..] {
            let of_both = labels_by_item(sample, &[first, second], 2);
            rows.push(measure_row(&format!("Cohen's kappa, {first} and {second}"), &of_both, cohen_kappa));
            plain_rows.push(row(&format!("Same label, {first} and {second}"), &of_both, share_alike));
        }
    }

    rows.push(measure_row("Fleiss's kappa", &labels_by_item(sample, &annotators, annotators.len()), fleiss_kappa));
    rows.push(measure_row("Krippendorff's alpha", &labels_by_item(sample, &annotators, 2), krippendorff_alpha));
    rows.extend(plain_rows);
    Some(ReportTable::new("Agreement before settling, with 95% intervals", &HEADER, rows))
}

/// The labels that these annotators gave, for each item that has at least `fewest` of them.
fn labels_by_item(sample: &Sample, annotators: &[&Annotator], fewest: usize) -> Vec<Vec<Label>> {
    let labels_of = |item: &Item| -> Vec<Label> {
        annotators.iter().filter_map(|annotator| item.annotation(annotator)).map(|given| given.label).collect()
    };
    sample.items.iter().map(labels_of).filter(|labels| labels.len() >= fewest).collect()
}

/// `cells` gives a figure with the two ends of its interval.
fn row(name: &str, items: &[Vec<Label>], cells: impl Fn(&[Vec<Label>]) -> [String; 3]) -> Vec<String> {
    let valid_or_not = |label: &Label| if label.accepts() { Label::Ok } else { Label::None };
    let by_validity: Vec<Vec<Label>> = items.iter().map(|labels| labels.iter().map(valid_or_not).collect()).collect();

    let [four, four_low, four_high] = cells(items);
    let [valid, valid_low, valid_high] = cells(&by_validity);
    vec![name.to_owned(), items.len().to_string(), four, valid, four_low, four_high, valid_low, valid_high]
}

fn measure_row(name: &str, items: &[Vec<Label>], measure: Measure) -> Vec<String> {
    row(name, items, |items| {
        let [low, high] = interval(items, measure).map_or([None; 2], |ends| ends.map(Some));
        [measure(items), low, high].map(|value| value.map_or(UNDEFINED.to_owned(), |value| format!("{value:.3}")))
    })
}

fn share_alike(items: &[Vec<Label>]) -> [String; 3] {
    if items.is_empty() {
        return [UNDEFINED; 3].map(str::to_owned);
    }
    let size = items.len() as f64;
    let share = items.iter().filter(|labels| labels[0] == labels[1]).count() as f64 / size;
    let [low, high] = wilson_interval(share, size);
    [share, low, high].map(percent)
}
