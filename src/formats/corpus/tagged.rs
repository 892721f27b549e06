//! The tagged bilingual corpus of Tanaka's Figure 4.

use super::Raw;
use crate::formats::{Error, Report, Source};
use crate::lexicon::{ABSENT, Attribute, CATEGORY};
use crate::text::{Text, compose, join};

/// `ON<those [ruble]>`, `PN<{to} the [park]>`.
struct Phrase {
    label: Text,
    head: Text,
    function_word: Option<Text>,
}

impl Phrase {
    /// V, IMV, PASV, IV, PVQ and the like name the sentence category.
    fn is_verb(&self) -> bool {
        self.label.ends_with('V') || self.label.ends_with("VQ")
    }
}

/// A line that starts with a key, joined with those that continue it. Each part has its line number.
struct Field<'a> {
    key: &'a str,
    parts: Vec<(usize, &'a str)>,
}

fn keyed(line: &str) -> Option<(&str, &str)> {
    let (key, rest) = line.split_once([':', '：']).map(|(key, rest)| (key.trim(), rest))?;
    let known = ["ENG", "CASE", "JAP"].into_iter().find(|known| known.eq_ignore_ascii_case(key));
    known.or(key.parse::<u64>().ok().map(|_| "")).map(|key| (key, rest))
}

pub fn is_tagged(source: &Source) -> bool {
    source.text.lines().take(200).any(|line| keyed(line).is_some_and(|(key, _)| key == "CASE"))
}

/// The error has the line of the bracket at fault.
fn phrases(field: &Field) -> Result<Vec<Phrase>, (usize, String)> {
    let (mut phrases, mut open, mut text) = (Vec::<Phrase>::new(), Vec::<(char, usize)>::new(), String::new());
    let (mut label, mut heads, mut functions, mut plain) = (Text::default(), Vec::new(), Vec::new(), String::new());
    let unclosed = |&(bracket, line): &(char, usize)| (line, format!("“{bracket}” is not closed"));
    let tidy = |text: &mut String| compose(&join(std::mem::take(text).split_whitespace(), " "));
    for (line, c) in field.parts.iter().flat_map(|&(line, part)| part.chars().chain([' ']).map(move |c| (line, c))) {
        match (c, &open[..]) {
            ('<', []) => {
                label = tidy(&mut text).into();
                if label.is_empty() || label.contains(' ') {
                    return Err((line, format!("“<” needs one label before it, not “{label}”")));
                }
                open.push((c, line));
            }
            ('[' | '{', [_]) => open.push((c, line)),
            (']', [_, ('[', _)]) | ('}', [_, ('{', _)]) => {
                (if c == ']' { &mut heads } else { &mut functions }).push(tidy(&mut text));
                open.pop();
            }
            ('>', [_]) => {
                let (rest, function_word) =
                    (tidy(&mut plain), (!functions.is_empty()).then(|| join(functions.drain(..), " ").into()));
                let head = if heads.is_empty() { rest } else { join(heads.drain(..), " ") };
                phrases.push(Phrase {
                    label: label.clone(),
                    head: if head.is_empty() { ABSENT.into() } else { head.into() },
                    function_word,
                });
                open.pop();
            }
            (']' | '}', [] | [_]) | ('>' | '[' | '{', []) => {
                return Err((line, format!("“{c}” has no bracket to match it")));
            }
            ('<' | '>' | '[' | ']' | '{' | '}', [.., last]) => return Err(unclosed(last)),
            (_, [_]) => plain.push(c),
            _ => text.push(c),
        }
    }
    match (open.last(), field.parts.last()) {
        (Some(last), _) => Err(unclosed(last)),
        (None, Some(&(line, _))) if !text.trim().is_empty() => {
            Err((line, format!("“{}” stands outside any category", text.trim())))
        }
        _ => Ok(phrases),
    }
}

/// The verb's row, as pairs of column and value.
fn row(case: &Field, japanese: Option<&Field>, sentence: &str) -> Result<Vec<(Text, Text)>, (usize, String)> {
    let (line, english) = (case.parts[0].0, phrases(case)?);
    let japanese =
        japanese.filter(|next| next.key == "JAP").ok_or((line, "no JAP line follows this CASE line".to_owned()))?;
    let verb = english
        .iter()
        .find(|phrase| phrase.is_verb())
        .ok_or((line, "no category is a verb, such as V<[take]>".to_owned()))?;
    let translation = phrases(japanese)?.into_iter().find(|phrase| phrase.label == verb.label);
    let translation =
        translation.ok_or((japanese.parts[0].0, format!("it has no {}<…> to translate the verb", verb.label)))?;
    let known = [
        ("verb", &verb.head),
        (CATEGORY, &verb.label),
        ("translation", &translation.head),
        ("sentence", &sentence.into()),
    ];
    let mut row: Vec<(Text, Text)> = known.map(|(name, value)| (name.into(), value.clone())).into();
    for (place, phrase) in english.iter().enumerate().filter(|(_, phrase)| phrase.label != verb.label) {
        let name = match english[..place].iter().filter(|earlier| earlier.label == phrase.label).count() {
            0 => phrase.label.to_string(),
            earlier => format!("{}{}", phrase.label, earlier + 1),
        };
        row.push((name.as_str().into(), phrase.function_word.as_ref().unwrap_or(&phrase.head).clone()));
        row.extend(phrase.function_word.as_ref().map(|_| (format!("{name}c").into(), phrase.head.clone())));
    }
    Ok(row)
}

pub fn read(source: &Source, report: &mut Report) -> Result<Raw, Error> {
    let mut fields: Vec<Field> = Vec::new();
    for (line, text) in
        (1..).zip(source.text.lines().map(str::trim)).filter(|(_, text)| !text.is_empty() && !text.starts_with('#'))
    {
        match (keyed(text), fields.last_mut()) {
            (Some((key, rest)), _) => fields.push(Field { key, parts: vec![(line, rest)] }),
            (None, Some(last)) => last.parts.push((line, text)),
            (None, None) => report.warn(&source.path, line, "this line is above the first record, and was left out"),
        }
    }
    let (mut rows, mut sentence) = (Vec::new(), String::new());
    for (place, field) in fields.iter().enumerate() {
        let before = place.checked_sub(1).map(|before| fields[before].key);
        match field.key {
            "CASE" => match row(field, fields.get(place + 1), &std::mem::take(&mut sentence)) {
                Ok(row) => rows.push(row),
                Err((line, cause)) => report.fault(&source.path, line, cause),
            },
            "JAP" if before != Some("CASE") => {
                report.fault(&source.path, field.parts[0].0, "no CASE line comes before this JAP line")
            }
            "JAP" => {}
            _ => sentence = join(field.parts.iter().map(|part| part.1.trim()), " "),
        }
    }
    let mut names: Vec<&Text> = Vec::new();
    rows.iter().flatten().for_each(|(name, _)| names.extend((!names.contains(&name)).then_some(name)));
    let cell = |row: &[(Text, Text)], name: &Text| {
        row.iter().find(|pair| pair.0 == *name).map_or(ABSENT.into(), |pair| pair.1.clone())
    };
    let rows = rows.iter().map(|row| names.iter().map(|name| cell(row, name)).collect()).collect();
    // A category with a function word has its noun in a column of its own.
    let column = |name: &&Text| {
        let usual = Attribute::new(name);
        Attribute { holds_nouns: usual.holds_nouns && !names.contains(&&format!("{name}c").into()), ..usual }
    };
    report.check().map(|()| Raw { columns: names.iter().map(column).collect(), header_line: 1, rows })
}
