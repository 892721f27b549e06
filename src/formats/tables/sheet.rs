//! A sample as a sheet that a colleague labels in a spreadsheet. It shows no score and nobody else's labels.

use super::verdicts::{judged_rows, read_label};
use crate::formats::table::{Delimiter, Schema, Table, TableWriter};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{Annotation, Annotator, Frame, Lexicon, Sample, Subject, marker_text};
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

pub fn write_sheet(sample: &Sample, lexicon: &Lexicon, delimiter: Delimiter) -> String {
    if has_claims(sample) {
        return write_claims(sample, delimiter);
    }
    let header = [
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
    let mut table = TableWriter::new(delimiter, header);
    let describe = |frame: &Frame| {
        let slots = frame
            .arguments
            .iter()
            .map(|argument| format!("{} {}", marker_text(&argument.markers), argument.filling(lexicon.thesaurus())));
        format!("{}: {}", frame.word.orthography, join(slots, "; "))
    };
    for (item, number) in sample.items.iter().zip(1..) {
        let Some(link) = item.subject.link() else { continue };
        let Some((base, derived)) = lexicon.frames_of(link) else { continue };
        let slots = base.arguments.iter().enumerate().map(|(slot, argument)| {
            let target = link.mapping.target(slot).and_then(|slot| derived.arguments.get(slot));
            format!(
                "{}→{}",
                marker_text(&argument.markers),
                target.map_or("∅".into(), |target| marker_text(&target.markers))
            )
        });
        let (sentences, ids) =
            ([&base, &derived].map(Frame::example_or_name), [&base, &derived].map(|frame| frame.id.to_string()));
        let cells = [format!("{number}")]
            .into_iter()
            .chain(sentences)
            .chain([join(slots, " ")])
            .chain([""; 3].map(String::from));
        let cells = cells.chain([&base, &derived].map(describe)).chain(ids).chain([link.mapping.text(&base, &derived)]);
        table.row(cells);
    }
    table.finish()
}

/// The labelled rows, by the place of their item. `annotator` signs those that name nobody.
pub fn read_sheet(
    source: &Source,
    sample: &Sample,
    annotator: Option<&Annotator>,
    report: &mut Report,
) -> Result<Vec<(usize, Annotation)>, Error> {
    let table = Table::parse(source, if has_claims(sample) { &CLAIMS } else { &SCHEMA }, report)?;
    let [item, base, derived, verdict, note, signed] =
        ["item", "base", "derived", "verdict", "note", "annotator"].map(|name| table.column(name));
    // A name written once at the top of the column stands for the whole sheet.
    let names = crate::lists::sorted_set(table.rows.iter().map(|row| row.cell(signed)).filter(|name| !name.is_empty()));
    let usual = annotator.cloned().or_else(|| if let [only] = names[..] { Some(only.into()) } else { None });
    if usual.is_none() && names.is_empty() {
        report.fault(&table.path, None, "it names no annotator. Say who labelled it");
    }
    let usual = usual.or(names.is_empty().then(Annotator::unnamed));
    let mut annotations: Vec<(usize, Annotation)> = Vec::new();
    for row in judged_rows(&table, verdict, report) {
        let read = || {
            let place = row
                .cell(item)
                .parse::<usize>()
                .ok()
                .and_then(|number| number.checked_sub(1))
                .filter(|&place| place < sample.items.len());
            let place = place.ok_or_else(|| format!("the sample has no item “{}”", row.cell(item)))?;
            let cell = |column| row.cell(column);
            let other = match &sample.items[place].subject {
                Subject::Alternation { link, .. } => ([base, derived].map(cell)
                    != [link.base.as_ref(), link.derived.as_ref()])
                .then(|| format!("the frames {} and {}", link.base, link.derived)),
                Subject::Claim(claim) => {
                    (cell(table.column("claim")) != claim.statement).then(|| format!("“{}”", claim.statement))
                }
            };
            if let Some(other) = other {
                return Err(format!("item {} is about {other}. The sheet may be of another sample", place + 1));
            }
            let label = read_label(row.cell(verdict))?;
            let own = Some(row.cell(signed)).filter(|name| !name.is_empty()).map(Annotator::from);
            let annotator =
                own.or(usual.clone()).ok_or("the row names no annotator, and none was given for the sheet")?;
            if annotations.iter().any(|(other, earlier)| *other == place && earlier.annotator == annotator) {
                return Err(format!("{annotator} labels item {} twice", place + 1));
            }
            Ok((place, Annotation { annotator, label, note: row.cell(note).into() }))
        };
        match read() {
            Ok(annotation) => annotations.push(annotation),
            Err(cause) => report.fault(&table.path, row.line, cause),
        }
    }
    report.check().map(|()| annotations)
}
