//! A file that we wrote, as a tree of records and lists. Merging works on this, so it covers every field there will be.

use crate::text::join;

const DEEPEST: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    /// A string with its quotation marks, a number or a name.
    Atom(String),
    /// A record, a list or a map. It opens with, for instance, `Sense(`, `[` or `{`.
    Group { opening: String, items: Vec<Item> },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Item {
    /// Empty in a list or a tuple.
    pub name: String,
    pub value: Value,
}

impl Value {
    pub fn parse(text: &str) -> Option<Self> {
        let rest = if text.starts_with("#!") { text.split_once('\n')?.1 } else { text };
        Parser { rest }.value(DEEPEST)
    }

    pub fn text(&self) -> String {
        match self {
            Self::Atom(text) => text.clone(),
            Self::Group { opening, items } => {
                let closing = match opening.as_str() {
                    "[" => ']',
                    "{" => '}',
                    _ => ')',
                };
                format!("{opening}{}{closing}", join(items.iter().map(Item::text), ", "))
            }
        }
    }

    pub fn is_atom(&self) -> bool {
        matches!(self, Self::Atom(_))
    }

    pub fn opening(&self) -> Option<&str> {
        match self {
            Self::Atom(_) => None,
            Self::Group { opening, .. } => Some(opening),
        }
    }

    pub fn items(&self) -> &[Item] {
        match self {
            Self::Atom(_) => &[],
            Self::Group { items, .. } => items,
        }
    }

    pub fn field(&self, name: &str) -> Option<&Self> {
        self.items().iter().find(|item| item.name == name).map(|item| &item.value)
    }
}

impl Item {
    fn text(&self) -> String {
        if self.name.is_empty() { self.value.text() } else { format!("{}: {}", self.name, self.value.text()) }
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn value(&mut self, depth_left: usize) -> Option<Value> {
        let name = self.token();
        let Some(bracket) = self.eat(&['(', '[', '{']) else {
            return (!name.is_empty()).then(|| Value::Atom(name.into()));
        };

        let mut items = Vec::new();
        while self.eat(&[')', ']', '}']).is_none() {
            items.push(self.item(depth_left.checked_sub(1)?)?);
            self.eat(&[',']);
        }
        Some(Value::Group { opening: format!("{name}{bracket}"), items })
    }

    fn item(&mut self, depth_left: usize) -> Option<Item> {
        let first = self.value(depth_left)?;
        if self.eat(&[':']).is_some() {
            Some(Item { name: first.text(), value: self.value(depth_left)? })
        } else {
            Some(Item { name: String::new(), value: first })
        }
    }

    /// A quoted string, or else all up to the next punctuation.
    fn token(&mut self) -> &'a str {
        let rest = self.rest.trim_start();
        let length = if rest.starts_with('"') {
            length_of_string(rest)
        } else {
            rest.find(['(', ')', '[', ']', '{', '}', ',', ':'])
        };

        let (token, after) = rest.split_at(length.unwrap_or(rest.len()));
        self.rest = after.trim_start();
        token.trim_end()
    }

    /// Passes over the next character if it is one of `marks`.
    fn eat(&mut self, marks: &[char]) -> Option<char> {
        let rest = self.rest.trim_start();
        self.rest = rest.strip_prefix(marks)?;
        rest.chars().next()
    }
}

/// Of the string that `text` starts with, both quotation marks included.
fn length_of_string(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    for (place, byte) in text.bytes().enumerate().skip(1) {
        if byte == b'"' && !is_escaped {
            return Some(place + 1);
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    None
}
