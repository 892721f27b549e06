//! The uses table: verbs with their arguments.

use crate::formats::table::{Schema, Table};
use crate::formats::wordnet::sense_id;
use crate::formats::{Error, Report, Source};
use crate::lexicon::{FrameId, Participant, TaggedUse, TestUse, Use};

/// Its unfinished rows are left out.
fn parse(source: &Source, required: &[&str], report: &mut Report) -> Result<Table, Error> {
    let mut table = Table::parse(source, &Schema { name: "uses", required }, report)?;
    table.leave_out_placeholders(&["verb", "subject", "object", "instrument"], report);
    Ok(table)
}

/// One for each row.
fn uses(table: &Table, report: &mut Report) -> Vec<Use> {
    let verb = table.column("verb");
    let nouns = Participant::ALL.map(|participant| table.column(participant.name()));

    let mut uses = Vec::new();
    for row in &table.rows {
        if row.filled(verb).is_none() {
            report.fault(&table.path, row.line, "the “verb” cell is empty");
        }
        uses.push(Use { verb: row.cell(verb).into(), nouns: nouns.map(|column| row.cell(column).into()) });
    }
    uses
}

/// The right answers come from a column `translation`, `expected` or `chinese`, if there is one.
pub fn read_uses(source: &Source, report: &mut Report) -> Result<Vec<TestUse>, Error> {
    let table = parse(source, &["verb"], report)?;
    let expected = ["translation", "expected", "chinese"].into_iter().find_map(|name| table.column(name));
    let known = ["verb", "subject", "object", "instrument", "synset", "sentence"].map(|name| table.column(name));
    table.warn_of_other_columns(&[&known[..], &[expected]].concat(), report);

    let rows = table.rows.iter().zip(uses(&table, report));
    report.check()?;
    Ok(rows.map(|(row, given)| TestUse { given, expected: row.values(expected) }).collect())
}

/// Uses with the synset of each, written as `01009240-v`.
pub fn read_tagged_uses(
    source: &Source,
    is_sense: impl Fn(&FrameId) -> bool,
    report: &mut Report,
) -> Result<Vec<TaggedUse>, Error> {
    let table = parse(source, &["verb", "synset"], report)?;
    let synsets = table.column("synset");

    let mut tagged = Vec::new();
    for (row, given) in table.rows.iter().zip(uses(&table, report)) {
        let synset = row.cell(synsets);
        let sense = sense_id(&given.verb.to_lowercase(), &synset.to_lowercase());
        if is_sense(&sense) {
            tagged.push(TaggedUse { given, sense });
        } else {
            let cause = format!("the wordnet does not have the verb “{}” in the synset “{synset}”", given.verb);
            report.fault(&table.path, row.line, cause);
        }
    }
    report.check()?;
    Ok(tagged)
}
