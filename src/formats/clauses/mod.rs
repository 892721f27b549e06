//! Clauses, from a table or from dependency parses.

mod japanese;

use super::conllu;
use super::table::{Schema, Table};
use super::{Error, Report, Source};
use crate::lexicon::{Auxiliary, Clause, Phrase};
use crate::text::Text;

const SCHEMA: Schema = Schema { name: "clauses", required: &["id", "verb", "arguments"] };

/// Each separator may be typed in its full-width form too.
const BETWEEN_ITEMS: [char; 2] = ['|', '｜'];
const BEFORE_PARTICLE: [char; 2] = [':', '：'];

/// How a language's particles and auxiliaries are written in a table.
struct Notation {
    /// A particle in its standard spelling.
    particle: fn(&str) -> Text,
    /// What a word among the auxiliaries does, or why it cannot stand there.
    auxiliary: fn(&str) -> Result<AuxiliaryKind, String>,
}

enum AuxiliaryKind {
    /// It can change the cases.
    Voice(Auxiliary),
    Perfective,
    /// Frame selection has no use for it.
    Other,
}

/// The cells of one row.
struct Cells<'a> {
    id: &'a str,
    verb: &'a str,
    arguments: &'a str,
    auxiliaries: &'a str,
    sentence: &'a str,
}

pub fn read(source: &Source, report: &mut Report) -> Result<Vec<Clause>, Error> {
    if conllu::is_conllu(source) { read_parses(source, report) } else { read_table(source, report) }
}

/// A clause for each verb or adjective that has a case element.
pub fn read_parses(source: &Source, report: &mut Report) -> Result<Vec<Clause>, Error> {
    let mut clauses = Vec::new();
    for (sentence, number) in conllu::read(source, report)?.iter().zip(1..) {
        clauses.extend(sentence.tokens.iter().filter_map(|token| japanese::clause_of(token, sentence, number)));
    }
    Ok(clauses)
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
        match read_clause(&cells, &japanese::NOTATION) {
            Ok(clause) => clauses.push(clause),
            Err(cause) => report.fault(&table.path, row.line, cause),
        }
    }

    report.check()?;
    Ok(clauses)
}

fn read_clause(cells: &Cells, notation: &Notation) -> Result<Clause, String> {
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
        match (notation.auxiliary)(name)? {
            AuxiliaryKind::Voice(auxiliary) => clause.auxiliaries.push(auxiliary),
            AuxiliaryKind::Perfective => clause.is_perfective = true,
            AuxiliaryKind::Other => {}
        }
    }

    for argument in items(cells.arguments) {
        let Some(phrase) = read_phrase(argument, notation) else {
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
fn read_phrase(argument: &str, notation: &Notation) -> Option<Phrase> {
    let (noun, particle) = argument.rsplit_once(BEFORE_PARTICLE)?;
    let particle = (notation.particle)(particle.trim());
    if noun.contains(BEFORE_PARTICLE) || !particle.chars().all(char::is_alphabetic) {
        return None;
    }
    Some(Phrase { noun: noun.trim().into(), particle })
}
