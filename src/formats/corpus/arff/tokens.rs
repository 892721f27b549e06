//! The tokens of an ARFF line, as Weka splits them: at commas and spaces alike, up to a `%`.

use crate::text::{Text, compose};
use std::iter::Peekable;
use std::str::CharIndices;

#[derive(Debug, PartialEq)]
pub enum Token {
    /// A name or a value, with or without quotation marks.
    Word(Text),
    /// A `?` without quotation marks.
    Missing,
    OpeningBrace,
    ClosingBrace,
}

pub struct Tokens<'a> {
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub fn new(line: &'a str) -> Self {
        Self { rest: line }
    }

    /// `None` at the end of the line.
    pub fn next(&mut self) -> Result<Option<Token>, String> {
        let start = self.rest.bytes().position(|byte| !is_separator(byte)).unwrap_or(self.rest.len());
        self.rest = &self.rest[start..];

        let token = match self.rest.bytes().next() {
            None | Some(b'%') => return Ok(None),
            Some(b'{') => self.brace(Token::OpeningBrace),
            Some(b'}') => self.brace(Token::ClosingBrace),
            Some(quote @ (b'\'' | b'"')) => self.quoted(quote.into())?,
            Some(_) => self.bare(),
        };
        Ok(Some(token))
    }

    fn brace(&mut self, token: Token) -> Token {
        self.rest = &self.rest[1..];
        token
    }

    fn bare(&mut self) -> Token {
        let end = self.rest.bytes().position(|byte| is_separator(byte) || matches!(byte, b'%' | b'{' | b'}'));
        let (text, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        if text == "?" { Token::Missing } else { word(text) }
    }

    fn quoted(&mut self, quote: char) -> Result<Token, String> {
        let inside = &self.rest[1..];
        // Nearly all values have no escape, and need not be copied.
        if let Some(end) = inside.bytes().position(|byte| byte == b'\\' || char::from(byte) == quote)
            && inside[end..].starts_with(quote)
        {
            self.rest = &inside[end + 1..];
            return Ok(word(&inside[..end]));
        }

        let mut text = String::new();
        let mut characters = inside.char_indices().peekable();
        while let Some((place, character)) = characters.next() {
            if character == quote {
                self.rest = &inside[place + 1..];
                return Ok(word(&text));
            } else if character == '\\' {
                text.extend(escaped(&mut characters));
            } else {
                text.push(character);
            }
        }
        Err("a quotation mark is not closed".into())
    }
}

fn is_separator(byte: u8) -> bool {
    byte <= b' ' || byte == b','
}

fn word(text: &str) -> Token {
    Token::Word(if text.is_ascii() { Text::new(text) } else { compose(text).into() })
}

/// What the characters after a backslash stand for, by the rules of Java's `StreamTokenizer`.
fn escaped(characters: &mut Peekable<CharIndices>) -> Option<char> {
    let (_, first) = characters.next()?;
    if let Some(mut code) = first.to_digit(8) {
        let further_digits = if first <= '3' { 2 } else { 1 };
        for _ in 0..further_digits {
            let Some((_, digit)) = characters.next_if(|(_, next)| next.is_digit(8)) else { break };
            code = code * 8 + digit.to_digit(8)?;
        }
        return char::from_u32(code);
    }
    Some(match first {
        'a' => '\u{7}',
        'b' => '\u{8}',
        'f' => '\u{C}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\u{B}',
        other => other,
    })
}
