//! The bracketed phrases of a `CASE:` or `JAP:` line.

use super::{Fault, Field};
use crate::lexicon::ABSENT;
use crate::text::{Text, compose, join};

/// `ON<those [ruble]>`, `PN<{to} the [park]>`.
pub struct Phrase {
    pub label: Text,
    pub head: Text,
    pub function_word: Option<Text>,
}

impl Phrase {
    /// V, IMV, PASV, IV, PVQ and the like name the sentence category.
    pub fn is_verb(&self) -> bool {
        self.label.ends_with('V') || self.label.ends_with("VQ")
    }
}

/// A fault has the line of the bracket that causes it.
pub fn read(field: &Field) -> Result<Vec<Phrase>, Fault> {
    let mut characters = field.characters();
    let mut phrases = Vec::new();
    let mut label = String::new();
    while let Some((line, character)) = characters.next() {
        match character {
            '<' => phrases.push(read_phrase(&std::mem::take(&mut label), line, &mut characters)?),
            '>' | '[' | ']' | '{' | '}' => return Err(unmatched(character, line)),
            _ => label.push(character),
        }
    }

    if !label.trim().is_empty() {
        return Err(Fault::new(field.last_line(), format!("“{}” stands outside any category", label.trim())));
    }
    Ok(phrases)
}

/// Reads from after the `<` on `start_line` up to its `>`.
fn read_phrase(
    label: &str,
    start_line: usize,
    characters: &mut impl Iterator<Item = (usize, char)>,
) -> Result<Phrase, Fault> {
    let label = tidy(label);
    if label.is_empty() || label.contains(' ') {
        return Err(Fault::new(start_line, format!("“<” needs one label before it, not “{label}”")));
    }

    let mut heads = Vec::new();
    let mut function_words = Vec::new();
    let mut unmarked = String::new();
    loop {
        match characters.next() {
            Some((_, '>')) => break,
            Some((line, '[')) => heads.push(read_enclosed('[', ']', line, characters)?),
            Some((line, '{')) => function_words.push(read_enclosed('{', '}', line, characters)?),
            Some((line, bracket @ (']' | '}'))) => return Err(unmatched(bracket, line)),
            Some((_, '<')) | None => return Err(unclosed('<', start_line)),
            Some((_, other)) => unmarked.push(other),
        }
    }

    let head = if heads.is_empty() { tidy(&unmarked) } else { heads.join(" ") };
    Ok(Phrase {
        label: label.into(),
        head: if head.is_empty() { ABSENT.into() } else { head.into() },
        function_word: if function_words.is_empty() { None } else { Some(function_words.join(" ").into()) },
    })
}

fn read_enclosed(
    opening: char,
    closing: char,
    start_line: usize,
    characters: &mut impl Iterator<Item = (usize, char)>,
) -> Result<String, Fault> {
    let mut text = String::new();
    for (_, character) in characters {
        match character {
            _ if character == closing => return Ok(tidy(&text)),
            '<' | '>' | '[' | ']' | '{' | '}' => break,
            _ => text.push(character),
        }
    }
    Err(unclosed(opening, start_line))
}

fn tidy(text: &str) -> String {
    compose(&join(text.split_whitespace(), " "))
}

fn unclosed(bracket: char, line: usize) -> Fault {
    Fault::new(line, format!("“{bracket}” is not closed"))
}

fn unmatched(bracket: char, line: usize) -> Fault {
    Fault::new(line, format!("“{bracket}” has no bracket to match it"))
}
