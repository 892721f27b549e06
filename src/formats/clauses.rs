//! Clauses, from a table or from dependency parses.

use super::conllu;
use super::table::{Schema, Table};
use super::treebank::Treebank;
use super::{Error, Report, Source};
use crate::lexicon::languages::japanese::PERFECTIVE;
use crate::lexicon::{Auxiliary, Clause, Phrase};

const SCHEMA: Schema = Schema { name: "clauses", required: &["id", "verb", "arguments"] };

/// Each separator may be typed in its full-width form too.
const BETWEEN_ITEMS: [char; 2] = ['|', '｜'];
const BEFORE_PARTICLE: [char; 2] = [':', '：'];
/// A marker may have other signs, as `auf+Acc` has. One of these shows that the arguments were separated wrongly.
const NOT_IN_MARKERS: [char; 6] = [',', ';', '、', '，', '；', '。'];

/// Japanese auxiliaries that frame selection has no use for.
const IDLE_AUXILIARIES: [&str; 7] = ["ない", "nai", "ぬ", "ます", "masu", "いる", "iru"];

/// The cells of one row.
struct Cells<'a> {
    id: &'a str,
    verb: &'a str,
    arguments: &'a str,
    auxiliaries: &'a str,
    sentence: &'a str,
}

pub fn read(source: &Source, report: &mut Report) -> Result<Vec<Clause>, Error> {
    if conllu::is_conllu(source) {
        return Treebank::of_source(source.clone(), report)?.clauses(report);
    }
    read_table(source, report)
}

/// A clause for each row.
pub fn read_table(source: &Source, report: &mut Report) -> Result<Vec<Clause>, Error> {
    let mut table = Table::parse(source, &SCHEMA, report)?;
    table.leave_out_placeholders(&["verb", "arguments"], report);
    let [id, verb, arguments, auxiliaries, sentence] =
        ["id", "verb", "arguments", "auxiliaries", "sentence"].map(|name| table.column(name));

    let mut clauses = Vec::new();
    for row in &table.rows {
        let cells = Cells {
            id: row.cell(id),
            verb: row.cell(verb),
            arguments: row.cell(arguments),
            auxiliaries: row.cell(auxiliaries),
            sentence: row.cell(sentence),
        };
        match read_clause(&cells) {
            Ok(clause) => clauses.push(clause),
            Err(cause) => report.fault(&table.path, row.line, cause),
        }
    }

    report.check()?;
    Ok(clauses)
}

fn read_clause(cells: &Cells) -> Result<Clause, String> {
    if cells.verb.is_empty() {
        return Err("the “verb” cell is empty".into());
    }
    let mut clause = Clause {
        id: cells.id.into(),
        text: cells.sentence.into(),
        verbs: vec![cells.verb.into()],
        ..Clause::default()
    };

    for name in items(cells.auxiliaries) {
        if name == PERFECTIVE || name == "ta" {
            clause.is_perfective = true;
        } else if let Some(auxiliary) = Auxiliary::from_spelling(name) {
            clause.auxiliaries.push(auxiliary);
        } else if !IDLE_AUXILIARIES.contains(&name) {
            return Err(format!("“{name}” is not a Japanese auxiliary such as れる, せる, たい or た"));
        }
    }

    for argument in items(cells.arguments) {
        let Some(phrase) = read_phrase(argument) else {
            return Err(format!("the argument “{argument}” should be noun:particle, with | between arguments"));
        };
        clause.phrases.push(phrase);
    }
    Ok(clause)
}

fn items(cell: &str) -> impl Iterator<Item = &str> {
    cell.split(BETWEEN_ITEMS).map(str::trim).filter(|item| !item.is_empty())
}

/// `noun:particle`.
fn read_phrase(argument: &str) -> Option<Phrase> {
    let (noun, particle) = argument.rsplit_once(BEFORE_PARTICLE)?;
    if noun.contains(BEFORE_PARTICLE) || particle.contains(NOT_IN_MARKERS) {
        return None;
    }
    Some(Phrase::new(noun.trim(), particle.trim()))
}
