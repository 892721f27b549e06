//! The tagged bilingual corpus of Tanaka's Figure 4.

mod phrases;

use super::{RawColumn, RawRow, RawTable, SENTENCE, VERB};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{ABSENT, Attribute, CATEGORY};
use crate::text::{Text, join};

const LINES_SEARCHED_FOR_CASE: usize = 200;

/// What stands before the colon of a line.
#[derive(Clone, Copy, PartialEq)]
enum Key {
    /// The record's number, or `ENG`.
    Sentence,
    Case,
    Translation,
}

/// A line that starts with a key, and those that continue it.
struct Field<'a> {
    key: Key,
    /// Never empty.
    lines: Vec<Line<'a>>,
}

struct Line<'a> {
    number: usize,
    text: &'a str,
}

struct Fault {
    line: usize,
    cause: String,
}

/// One value of a verb's row. Rows differ in their columns until all have been read.
struct Cell {
    column: Text,
    value: Text,
}

impl Field<'_> {
    fn first_line(&self) -> usize {
        self.lines[0].number
    }

    fn last_line(&self) -> usize {
        self.lines[self.lines.len() - 1].number
    }

    /// Each with its line number, and with a space after each line.
    fn characters(&self) -> impl Iterator<Item = (usize, char)> {
        self.lines.iter().flat_map(|line| line.text.chars().chain([' ']).map(|character| (line.number, character)))
    }
}

impl Fault {
    fn new(line: usize, cause: impl Into<String>) -> Self {
        Self { line, cause: cause.into() }
    }
}

impl Cell {
    fn new(column: &str, value: &str) -> Self {
        Self { column: column.into(), value: value.into() }
    }
}

/// The key of a line, and the rest of it.
fn split_key(line: &str) -> Option<(Key, &str)> {
    let (name, rest) = line.split_once([':', '：'])?;
    let key = match name.trim().to_ascii_uppercase().as_str() {
        "CASE" => Key::Case,
        "JAP" => Key::Translation,
        "ENG" => Key::Sentence,
        number if number.parse::<u64>().is_ok() => Key::Sentence,
        _ => return None,
    };
    Some((key, rest))
}

pub fn is_tagged(source: &Source) -> bool {
    source.text.lines().take(LINES_SEARCHED_FOR_CASE).any(|line| matches!(split_key(line), Some((Key::Case, _))))
}

pub fn read(source: &Source, report: &mut Report) -> Result<RawTable, Error> {
    let fields = read_fields(source, report);
    let mut rows = Vec::new();
    let mut sentence = String::new();
    for (place, field) in fields.iter().enumerate() {
        let follows_case = place > 0 && fields[place - 1].key == Key::Case;
        match field.key {
            Key::Sentence => sentence = join(field.lines.iter().map(|line| line.text.trim()), " "),
            Key::Case => match read_row(field, fields.get(place + 1), &std::mem::take(&mut sentence)) {
                Ok(row) => rows.push(row),
                Err(fault) => report.fault(&source.path, fault.line, fault.cause),
            },
            Key::Translation if follows_case => {}
            Key::Translation => {
                report.fault(&source.path, field.first_line(), "no CASE line comes before this JAP line")
            }
        }
    }

    report.check()?;
    Ok(tabulate(&rows))
}

fn read_fields<'a>(source: &'a Source, report: &mut Report) -> Vec<Field<'a>> {
    let mut fields: Vec<Field> = Vec::new();
    for (number, text) in (1..).zip(source.text.lines().map(str::trim)) {
        if text.is_empty() || text.starts_with('#') {
            continue;
        }
        if let Some((key, text)) = split_key(text) {
            fields.push(Field { key, lines: vec![Line { number, text }] });
        } else if let Some(field) = fields.last_mut() {
            field.lines.push(Line { number, text });
        } else {
            report.warn(&source.path, number, "this line is above the first record, and was left out");
        }
    }
    fields
}

fn read_row(case: &Field, next: Option<&Field>, sentence: &str) -> Result<Vec<Cell>, Fault> {
    let phrases = phrases::read(case)?;
    let Some(translated) = next.filter(|field| field.key == Key::Translation) else {
        return Err(Fault::new(case.first_line(), "no JAP line follows this CASE line"));
    };
    let Some(verb) = phrases.iter().find(|phrase| phrase.is_verb()) else {
        return Err(Fault::new(case.first_line(), "no category is a verb, such as V<[take]>"));
    };
    let Some(translation) = phrases::read(translated)?.into_iter().find(|phrase| phrase.label == verb.label) else {
        return Err(Fault::new(translated.first_line(), format!("it has no {}<…> to translate the verb", verb.label)));
    };

    let mut row = vec![
        Cell::new(VERB, &verb.head),
        Cell::new(CATEGORY, &verb.label),
        Cell::new("translation", &translation.head),
        Cell::new(SENTENCE, sentence),
    ];
    for (place, phrase) in phrases.iter().enumerate().filter(|(_, phrase)| phrase.label != verb.label) {
        let column = match phrases[..place].iter().filter(|earlier| earlier.label == phrase.label).count() {
            0 => phrase.label.to_string(),
            earlier => format!("{}{}", phrase.label, earlier + 1),
        };
        match &phrase.function_word {
            Some(function_word) => {
                row.push(Cell::new(&column, function_word));
                row.push(Cell::new(&noun_column(&column), &phrase.head));
            }
            None => row.push(Cell::new(&column, &phrase.head)),
        }
    }
    Ok(row)
}

/// A category with a function word has its noun in a column of its own: PN and PNc.
fn noun_column(column: &str) -> Text {
    format!("{column}c").into()
}

/// Gives every row every column, in the order in which they first occur.
fn tabulate(rows: &[Vec<Cell>]) -> RawTable {
    let mut names: Vec<&Text> = Vec::new();
    for cell in rows.iter().flatten() {
        if !names.contains(&&cell.column) {
            names.push(&cell.column);
        }
    }

    let mut columns = Vec::new();
    for name in &names {
        let mut attribute = Attribute::new(name);
        if names.contains(&&noun_column(name)) {
            attribute.holds_nouns = false;
        }
        columns.push(RawColumn::nominal(attribute));
    }

    let rows = rows.iter().map(|row| RawRow::unweighted(names.iter().map(|name| value_in(row, name)).collect()));
    RawTable { columns, header_line: 1, rows: rows.collect() }
}

fn value_in(row: &[Cell], column: &str) -> Text {
    match row.iter().find(|cell| cell.column == column) {
        Some(cell) => cell.value.clone(),
        None => ABSENT.into(),
    }
}
