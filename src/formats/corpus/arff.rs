//! Weka's ARFF, with nominal attributes.

use super::Raw;
use crate::formats::{Error, Report, Source};
use crate::lexicon::{Attribute, MISSING};
use crate::text::{Text, compose, counted};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

fn lines(source: &Source) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(source.text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty() && !line.starts_with('%'))
}

fn after<'a>(keyword: &str, line: &'a str) -> Option<&'a str> {
    line.split_at_checked(keyword.len())
        .filter(|parts| parts.0.eq_ignore_ascii_case(keyword))
        .map(|parts| parts.1.trim())
}

pub fn is_arff(source: &Source) -> bool {
    lines(source).next().is_some_and(|(_, line)| after("@relation", line).is_some())
}

/// One name or value, quoted or not, and what follows it.
fn value(text: &str, is_end: impl Fn(u8) -> bool) -> Result<(Text, &str), &'static str> {
    let tidy = |word: &str| if word.is_ascii() { Text::new(word) } else { compose(word).into() };
    let Some(quote) = text.chars().next().filter(|c| matches!(c, '\'' | '"')) else {
        let (word, rest) = text.split_at(text.bytes().position(is_end).unwrap_or(text.len()));
        return Ok((tidy(word.trim_ascii_end()), rest));
    };
    let (mut word, mut characters) = (String::new(), text[1..].chars());
    loop {
        match characters.next().ok_or("a quotation mark is not closed")? {
            '\\' => word.extend(characters.next()),
            end if end == quote => return Ok((tidy(&word), characters.as_str().trim_ascii_start())),
            other => word.push(other),
        }
    }
}

fn values(mut text: &str, expected: usize) -> Result<Vec<Text>, &'static str> {
    let mut values = Vec::with_capacity(expected);
    loop {
        let (word, rest) = value(text.trim_ascii_start(), |byte| byte == b',' || byte == b'%')?;
        values.push(word);
        match rest.strip_prefix(',') {
            Some(rest) => text = rest,
            None if rest.is_empty() || rest.starts_with('%') => return Ok(values),
            None => return Err("a comma is missing after a quoted value"),
        }
    }
}

fn attribute(text: &str) -> Result<Attribute, String> {
    let (name, kind) = value(text, |byte| byte.is_ascii_whitespace() || byte == b'{')?;
    let declared = match kind.trim().strip_prefix('{') {
        Some(list) => values(list.rsplit_once('}').ok_or("the list of values is not closed with }")?.0, 0)?,
        None if kind.trim().eq_ignore_ascii_case("string") => Vec::new(),
        None => {
            return Err(format!("the attribute “{name}” is not nominal, and only nominal ones can be learned from"));
        }
    };
    Ok(Attribute { declared, ..Attribute::new(&name) })
}

pub fn read(source: &Source, report: &mut Report) -> Result<Raw, Error> {
    let (mut lines, mut columns) = (lines(source), Vec::<Attribute>::new());
    let header_line = lines.next().map_or(1, |first| first.0);
    for (line, text) in lines.by_ref().take_while(|(_, text)| after("@data", text).is_none()) {
        match after("@attribute", text).ok_or("this should be @attribute or @data".to_owned()).and_then(attribute) {
            Ok(new) if columns.iter().any(|old| old.name == new.name) => {
                report.fault(&source.path, line, format!("there are two attributes called “{}”", new.name))
            }
            Ok(new) => columns.push(new),
            Err(cause) => report.fault(&source.path, line, cause),
        }
    }
    report.check()?;
    let allowed: Vec<FxHashSet<&str>> =
        columns.iter().map(|column| column.declared.iter().map(Text::as_str).collect()).collect();
    let row = |text: &str| {
        let row = if text.starts_with('{') { Err("sparse rows cannot be read") } else { values(text, columns.len()) }?;
        if row.len() != columns.len() {
            return Err(format!("the row has {} but the header has {}", counted(row.len(), "value"), columns.len()));
        }
        let is_strange = |&place: &usize| {
            !allowed[place].is_empty() && !allowed[place].contains(row[place].as_str()) && row[place] != MISSING
        };
        match (0..row.len()).find(is_strange) {
            Some(place) => Err(format!("“{}” is not a declared value of {}", row[place], columns[place].name)),
            None => Ok(row),
        }
    };
    let rows: Vec<_> = lines.collect::<Vec<_>>().into_par_iter().map(|(line, text)| (line, row(text))).collect();
    let rows = rows
        .into_iter()
        .filter_map(|(line, row)| row.map_err(|cause| report.fault(&source.path, line, cause)).ok())
        .collect();
    report.check().map(|()| Raw { columns, header_line, rows })
}
