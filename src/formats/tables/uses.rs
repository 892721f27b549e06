//! The uses table: verbs with their arguments.

use crate::formats::table::{Row, Schema, Table};
use crate::formats::wordnet::sense_id;
use crate::formats::{Error, Report, Source};
use crate::lexicon::{FrameId, Participant, TestUse, Use};

/// A use whose sense is known.
pub struct TaggedUse {
    pub given: Use,
    pub sense: FrameId,
}

fn uses<'a>(table: &'a Table, report: &mut Report) -> Vec<(&'a Row, Use)> {
    let (verb, nouns) = (table.column("verb"), Participant::ALL.map(|participant| table.column(participant.name())));
    table
        .rows
        .iter()
        .filter(|row| row.cell(verb).is_empty())
        .for_each(|row| report.fault(&table.path, row.line, "the “verb” cell is empty"));
    table
        .rows
        .iter()
        .map(|row| (row, Use { verb: row.cell(verb).into(), nouns: nouns.map(|column| row.cell(column).into()) }))
        .collect()
}

/// The right answers come from a column `translation`, `expected` or `chinese`, if there is one.
pub fn read_uses(source: &Source, report: &mut Report) -> Result<Vec<TestUse>, Error> {
    let table = Table::parse(source, &Schema { name: "uses", required: &["verb"] }, report)?;
    let expected = ["translation", "expected", "chinese"].into_iter().find_map(|name| table.column(name));
    let known = ["verb", "subject", "object", "instrument", "synset", "sentence"].map(|name| table.column(name));
    table.warn_of_other_columns(&[&known[..], &[expected]].concat(), report);
    let tests = uses(&table, report)
        .into_iter()
        .map(|(row, given)| TestUse { given, expected: row.values(expected) })
        .collect();
    report.check().map(|()| tests)
}

/// Uses with the synset of each, written as `01009240-v`.
pub fn read_tagged_uses(
    source: &Source,
    is_sense: impl Fn(&FrameId) -> bool,
    report: &mut Report,
) -> Result<Vec<TaggedUse>, Error> {
    let table = Table::parse(source, &Schema { name: "uses", required: &["verb", "synset"] }, report)?;
    let (column, mut examples) = (table.column("synset"), Vec::new());
    for (row, given) in uses(&table, report) {
        let sense = sense_id(&given.verb.to_lowercase(), &row.cell(column).to_lowercase());
        if is_sense(&sense) {
            examples.push(TaggedUse { given, sense });
        } else {
            report.fault(
                &table.path,
                row.line,
                format!("the wordnet does not have the verb “{}” in the synset “{}”", given.verb, row.cell(column)),
            );
        }
    }
    report.check().map(|()| examples)
}
