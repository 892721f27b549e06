//! The verdicts table.

use crate::formats::table::{Column, Delimiter, Row, Schema, Table, TableWriter, heading_key};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{Label, Lexicon, Link, Mapping, SheetVerdict};
use crate::text::{counted, join};

const SCHEMA: Schema = Schema { name: "verdicts", required: &["base", "derived", "mapping", "verdict"] };

/// Fails unless every row fits the lexicon. Rows with no verdict are passed over with a warning.
pub fn read_verdicts(source: &Source, lexicon: &Lexicon, report: &mut Report) -> Result<Vec<SheetVerdict>, Error> {
    let table = Table::parse(source, &SCHEMA, report)?;
    let link_columns = ["base", "derived", "mapping"].map(|name| table.column(name));
    let [verdict, annotator, note] = ["verdict", "annotator", "note"].map(|name| table.column(name));
    let (mut verdicts, mut lines) = (Vec::new(), rustc_hash::FxHashMap::default());
    for row in judged_rows(&table, verdict, report) {
        let filled = |column| Some(row.cell(column)).filter(|cell| !cell.is_empty());
        match (read_link(row, link_columns, lexicon), read_label(row.cell(verdict))) {
            (Ok(link), Ok(label)) => {
                if let Some((line, _)) = lines
                    .insert((link.clone(), row.cell(annotator)), (row.line, label))
                    .filter(|earlier| earlier.1 != label)
                {
                    report.warn(
                        &table.path,
                        row.line,
                        format!("this verdict replaces another on the same link, on line {line}"),
                    );
                }
                verdicts.push(SheetVerdict {
                    link,
                    label,
                    annotator: filled(annotator).map(Into::into),
                    note: filled(note).map(Into::into),
                });
            }
            (link, label) => {
                link.err().into_iter().chain(label.err()).for_each(|cause| report.fault(&table.path, row.line, cause))
            }
        }
    }
    report.check().map(|()| verdicts)
}

pub(super) fn judged_rows<'a>(table: &'a Table, verdict: Column, report: &mut Report) -> Vec<&'a Row> {
    let (blank, judged): (Vec<_>, Vec<_>) = table.rows.iter().partition(|row| row.cell(verdict).is_empty());
    if let Some(first) = blank.first() {
        report.warn(
            &table.path,
            first.line,
            format!("the row has no verdict and was passed over ({} in all)", counted(blank.len(), "such row")),
        );
    }
    judged
}

pub(super) fn read_label(cell: &str) -> Result<Label, String> {
    let label = Label::ALL.into_iter().find(|label| label.code() == heading_key(cell));
    label.ok_or_else(|| format!("“{cell}” is not a verdict. Write one of: {}", join(Label::ALL.map(Label::code), ", ")))
}

fn read_link(row: &Row, [base, derived, mapping]: [Column; 3], lexicon: &Lexicon) -> Result<Link, String> {
    let frame = |column| {
        lexicon
            .frame(&row.cell(column).into())
            .ok_or_else(|| format!("there is no frame “{}” in the lexicon", row.cell(column)))
    };
    let (base, derived, text) = (frame(base)?, frame(derived)?, row.cell(mapping));
    if base.id == derived.id {
        return Err(format!("frame {} cannot derive from itself", base.id));
    }
    let mapping = Mapping::parse(&heading_key(text), &base, &derived)
        .map_err(|cause| format!("the mapping “{text}” does not fit: {cause}"))?;
    Ok(Link { base: base.id, derived: derived.id, mapping })
}

pub fn write(lexicon: &Lexicon, delimiter: Delimiter) -> String {
    let mut table =
        TableWriter::new(delimiter, ["base", "derived", "mapping", "verdict", "annotator", "note", "status", "stale"]);
    for (link, verdicts) in lexicon.verdicts() {
        let mapping = match lexicon.frames_of(link) {
            Some((base, derived)) => link.mapping.text(&base, &derived),
            None => join(link.mapping.pairs().map(|(base, derived)| format!("{}>{}", base + 1, derived + 1)), " "),
        };
        for verdict in verdicts {
            let (status, stale) =
                (lexicon.status(link).name(), if lexicon.is_stale(link, verdict) { "yes" } else { "no" });
            table.row([
                link.base.as_ref(),
                link.derived.as_ref(),
                &mapping,
                verdict.label.code(),
                verdict.annotator.as_ref(),
                &verdict.note,
                status,
                stale,
            ]);
        }
    }
    table.finish()
}
