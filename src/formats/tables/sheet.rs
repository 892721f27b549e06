//! A sample as a sheet that a colleague labels in a spreadsheet. It shows no score and nobody else's labels.

use super::verdicts::{is_id, judged_rows, read_label};
use crate::formats::table::{Delimiter, Row, Schema, Table, TableWriter, whole_number};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{
    Annotation, Annotator, Frame, Lexicon, MERGED_WITH, Mapping, NO_SLOT, Sample, Subject, marker_text,
};
use crate::lists::sorted_set;
use crate::text::join;

const SCHEMA: Schema = Schema { name: "sample", required: &["item", "base", "derived", "verdict"] };

const CLAIMS: Schema = Schema { name: "sample", required: &["item", "claim", "verdict"] };

fn has_claims(sample: &Sample) -> bool {
    sample.items.iter().any(|item| item.subject.link().is_none())
}

fn write_claims(sample: &Sample, delimiter: Delimiter) -> String {
    let mut table = TableWriter::new(delimiter, ["item", "claim", "evidence", "verdict", "note", "annotator"]);
    for (item, number) in sample.items.iter().zip(1..) {
        if let Subject::Claim(claim) = &item.subject {
            table.row([&format!("{number}"), claim.statement.as_str(), &join(&claim.evidence, " / "), "", "", ""]);
        }
    }
    table.finish()
}

const HEADER: [&str; 12] = [
    "item",
    "base_sentence",
    "derived_sentence",
    "slots",
    "verdict",
    "note",
    "annotator",
    "base_frame",
    "derived_frame",
    "base",
    "derived",
    "mapping",
];

fn describe(frame: &Frame, lexicon: &Lexicon) -> String {
    let slots = frame.arguments.iter();
    let slots = slots.map(|slot| format!("{} {}", marker_text(&slot.markers), slot.filling(lexicon.thesaurus())));
    format!("{}: {}", frame.word.orthography, join(slots, "; "))
}

/// `が→∅ を→が`. An added slot is `∅→が`, and two that merge are `が=を→が`.
fn slot_changes(base: &Frame, derived: &Frame, mapping: Mapping) -> String {
    let markers = |frame: &Frame, slot: usize| match frame.arguments.get(slot) {
        Some(argument) => marker_text(&argument.markers),
        None => NO_SLOT.to_owned(),
    };

    let mut changes = Vec::new();
    for from in 0..base.arguments.len() {
        match mapping.target(from) {
            None => changes.push(format!("{}→{NO_SLOT}", markers(base, from))),
            Some(to) if mapping.source(to) == Some(from) => {
                let sources = join(mapping.sources(to).map(|source| markers(base, source)), MERGED_WITH);
                changes.push(format!("{sources}→{}", markers(derived, to)));
            }
            Some(_) => {}
        }
    }
    for to in mapping.added(derived.arguments.len()) {
        changes.push(format!("{NO_SLOT}→{}", markers(derived, to)));
    }
    join(changes, " ")
}

pub fn write_sheet(sample: &Sample, lexicon: &Lexicon, delimiter: Delimiter) -> String {
    if has_claims(sample) {
        return write_claims(sample, delimiter);
    }

    let mut table = TableWriter::new(delimiter, HEADER);
    for (item, number) in sample.items.iter().zip(1..) {
        let Some(link) = item.subject.link() else { continue };
        let Some((base, derived)) = lexicon.frames_of(link) else { continue };
        table.row([
            format!("{number}"),
            base.example_or_name(),
            derived.example_or_name(),
            slot_changes(&base, &derived, link.mapping),
            String::new(),
            String::new(),
            String::new(),
            describe(&base, lexicon),
            describe(&derived, lexicon),
            base.id.to_string(),
            derived.id.to_string(),
            link.mapping.text(&base, &derived),
        ]);
    }
    table.finish()
}

/// One row of a sheet that has come back.
#[derive(Debug)]
pub struct SheetLabel {
    /// A place in the sample.
    pub item: usize,
    pub annotation: Annotation,
}

/// `annotator` signs the rows that name nobody.
pub fn read_sheet(
    source: &Source,
    sample: &Sample,
    annotator: Option<&Annotator>,
    report: &mut Report,
) -> Result<Vec<SheetLabel>, Error> {
    let table = Table::parse(source, if has_claims(sample) { &CLAIMS } else { &SCHEMA }, report)?;

    let names = sorted_set(table.filled_cells(table.column("annotator")));
    let usual = match (annotator, &names[..]) {
        (Some(given), _) => Some(given.clone()),
        // A name written once at the top of the column stands for the whole sheet.
        (None, &[only]) => Some(only.into()),
        (None, []) => {
            report.fault(&table.path, None, "it names no annotator. Say who labelled it");
            // So that the fault is not repeated for each row.
            Some(Annotator::unnamed())
        }
        (None, _) => None,
    };

    let mut labels: Vec<SheetLabel> = Vec::new();
    for row in judged_rows(&table, table.column("verdict"), report) {
        match read_row(row, &table, sample, usual.as_ref()) {
            Ok(SheetLabel { item, annotation })
                if labels
                    .iter()
                    .any(|earlier| earlier.item == item && earlier.annotation.annotator == annotation.annotator) =>
            {
                report.fault(&table.path, row.line, format!("{} labels item {} twice", annotation.annotator, item + 1));
            }
            Ok(label) => labels.push(label),
            Err(cause) => report.fault(&table.path, row.line, cause),
        }
    }
    report.check()?;
    Ok(labels)
}

fn read_row(row: &Row, table: &Table, sample: &Sample, usual: Option<&Annotator>) -> Result<SheetLabel, String> {
    let cell = |name| row.cell(table.column(name));
    let number = whole_number::<usize>(cell("item")).filter(|number| (1..=sample.items.len()).contains(number));
    let number = number.ok_or_else(|| format!("the sample has no item “{}”", cell("item")))?;

    let mismatch = |subject: String| format!("item {number} is about {subject}. The sheet may be of another sample");
    match &sample.items[number - 1].subject {
        Subject::Alternation { link, .. }
            if !is_id(cell("base"), &link.base) || !is_id(cell("derived"), &link.derived) =>
        {
            return Err(mismatch(format!("the frames {} and {}", link.base, link.derived)));
        }
        Subject::Claim(claim) if cell("claim") != claim.statement => {
            return Err(mismatch(format!("“{}”", claim.statement)));
        }
        Subject::Alternation { .. } | Subject::Claim(_) => {}
    }

    let label = read_label(cell("verdict"))?;
    let annotator = match cell("annotator") {
        "" => usual.cloned().ok_or("the row names no annotator, and none was given for the sheet")?,
        name => name.into(),
    };
    Ok(SheetLabel { item: number - 1, annotation: Annotation { annotator, label, note: cell("note").into() } })
}

#[cfg(test)]
mod tests {
    use crate::testing::{lexicon, link};

    #[test]
    fn added_and_merged_slots_are_written_out() {
        let lexicon = lexicon(&["a 洗う が を で", "b 洗わせる が に"]);
        let link = link(&lexicon, "a", "b", "1>2 2>2 3>0");
        let (base, derived) = lexicon.frames_of(&link).unwrap();
        assert_eq!(super::slot_changes(&base, &derived, link.mapping), "が=を→に で→∅ ∅→が");
    }
}
