//! The verdicts table.

use crate::formats::table::{Column, Delimiter, Row, Schema, Table, TableWriter, heading_key, whole_number};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{Frame, FrameId, Label, Lexicon, Link, Mapping, SheetVerdict};
use crate::text::{counted, join};
use rustc_hash::FxHashMap;

const SCHEMA: Schema = Schema { name: "verdicts", required: &["base", "derived", "mapping", "verdict"] };

/// Fails unless every row fits the lexicon. Rows with no verdict are passed over with a warning.
pub fn read_verdicts(source: &Source, lexicon: &Lexicon, report: &mut Report) -> Result<Vec<SheetVerdict>, Error> {
    let table = Table::parse(source, &SCHEMA, report)?;
    let link_columns = ["base", "derived", "mapping"].map(|name| table.column(name));
    let [verdict, annotator, note] = ["verdict", "annotator", "note"].map(|name| table.column(name));

    let mut verdicts = Vec::new();
    let mut earlier_rows = FxHashMap::default();
    for row in judged_rows(&table, verdict, report) {
        let (link, label) = match (read_link(row, link_columns, lexicon), read_label(row.cell(verdict))) {
            (Ok(link), Ok(label)) => (link, label),
            (link, label) => {
                for cause in [link.err(), label.err()].into_iter().flatten() {
                    report.fault(&table.path, row.line, cause);
                }
                continue;
            }
        };

        if let Some((line, earlier)) = earlier_rows.insert((link.clone(), row.cell(annotator)), (row.line, label))
            && earlier != label
        {
            report.warn(
                &table.path,
                row.line,
                format!("this verdict replaces another on the same link, on line {line}"),
            );
        }
        let annotator = row.filled(annotator).map(Into::into);
        verdicts.push(SheetVerdict { link, label, annotator, note: row.filled(note).map(Into::into) });
    }
    report.check()?;
    Ok(verdicts)
}

pub(super) fn judged_rows<'a>(table: &'a Table, verdict: Column, report: &mut Report) -> Vec<&'a Row> {
    let (blank, judged): (Vec<_>, Vec<_>) = table.rows.iter().partition(|row| row.cell(verdict).is_empty());
    if let Some(first) = blank.first() {
        let count = counted(blank.len(), "such row");
        report.warn(&table.path, first.line, format!("the row has no verdict and was passed over ({count} in all)"));
    }
    judged
}

pub(super) fn read_label(cell: &str) -> Result<Label, String> {
    let label = Label::ALL.into_iter().find(|label| label.code() == heading_key(cell));
    label.ok_or_else(|| format!("“{cell}” is not a verdict. Write one of: {}", join(Label::ALL.map(Label::code), ", ")))
}

/// Whether the cell gives this frame id, which a spreadsheet may have turned from `35` into `35.0`.
pub(super) fn is_id(cell: &str, id: &FrameId) -> bool {
    cell == id.as_ref() || as_number(cell).as_ref() == Some(id)
}

fn as_number(cell: &str) -> Option<FrameId> {
    Some(whole_number::<u32>(cell)?.to_string().as_str().into())
}

fn read_frame(cell: &str, lexicon: &Lexicon) -> Result<Frame, String> {
    let frame = lexicon.frame(&cell.into()).or_else(|| lexicon.frame(&as_number(cell)?));
    frame.ok_or_else(|| format!("there is no frame “{cell}” in the lexicon"))
}

fn read_link(row: &Row, [base, derived, mapping]: [Column; 3], lexicon: &Lexicon) -> Result<Link, String> {
    let base = read_frame(row.cell(base), lexicon)?;
    let derived = read_frame(row.cell(derived), lexicon)?;
    if base.id == derived.id {
        return Err(format!("frame {} cannot derive from itself", base.id));
    }

    let text = row.cell(mapping);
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
            table.row([
                link.base.as_ref(),
                link.derived.as_ref(),
                &mapping,
                verdict.label.code(),
                verdict.annotator.as_ref(),
                &verdict.note,
                lexicon.status(link).name(),
                if lexicon.is_stale(link, verdict) { "yes" } else { "no" },
            ]);
        }
    }
    table.finish()
}
