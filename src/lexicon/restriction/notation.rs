//! A restriction in words, and as an expression that can be read back: `a|b&!c`.

use super::Restriction;
use crate::hierarchy::{ClassId, Hierarchy};
use crate::lexicon::Participant;
use crate::text::join;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

const OPERATORS: [char; 7] = ['|', '&', '!', '(', ')', '"', '@'];
const DEEPEST_NESTING: usize = 16;
const UNCLOSED_BRACKET: &str = "a “(” is never closed";

/// How the operators are written.
struct Notation {
    or: &'static str,
    and: &'static str,
    not: &'static str,
    part_of: &'static str,
    before_marker: &'static str,
    after_marker: &'static str,
}

const WORDS: Notation =
    Notation { or: " or ", and: " and ", not: "not ", part_of: "part of the ", before_marker: "", after_marker: ": " };
const SYMBOLS: Notation =
    Notation { or: "|", and: "&", not: "!", part_of: "@", before_marker: "@(", after_marker: ")" };

impl Restriction {
    /// In words, with the classes' labels.
    pub fn describe(&self, thesaurus: &Hierarchy) -> String {
        self.write(&|class| thesaurus.label(class).to_owned(), &WORDS)
    }

    /// In the form that [`Restriction::parse_list`] reads.
    pub fn expression(&self) -> String {
        let name = |class: &ClassId| match class.as_ref() {
            id if id.contains(OPERATORS) => format!("\"{}\"", id.replace('"', "\"\"")),
            id => id.to_owned(),
        };
        self.write(&name, &SYMBOLS)
    }

    fn write(&self, name: &dyn Fn(&ClassId) -> String, notation: &Notation) -> String {
        let Notation { or, and, not, part_of, before_marker, after_marker } = notation;
        let operand = |term: &Self| match term {
            Self::AllOf(_) => format!("({})", term.write(name, notation)),
            _ => term.write(name, notation),
        };

        match self {
            Self::Class(class) => name(class),
            Self::AnyOf(terms) => format!("({})", join(terms.iter().map(|term| term.write(name, notation)), or)),
            Self::AllOf(terms) => join(terms.iter().map(operand), and),
            Self::Not(term) => format!("{not}{}", operand(term)),
            Self::PartOf(owner) => format!("{part_of}{}", owner.name()),
            Self::Marked(marker, term) => format!("{before_marker}{marker}{after_marker}{}", operand(term)),
        }
    }

    /// Reads alternatives separated by `|`. `&` binds tighter, and `!` tighter still.
    pub fn parse_list(text: &str) -> Result<Vec<Self>, String> {
        let parser = Parser { rest: text.trim() };
        parser.whole_list().map_err(|cause| format!("cannot read the restriction “{text}”: {cause}"))
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl Parser<'_> {
    fn whole_list(mut self) -> Result<Vec<Restriction>, String> {
        if self.rest.is_empty() {
            return Ok(Vec::new());
        }
        let list = self.alternatives(0)?;
        match self.rest.trim_start().chars().next() {
            None => Ok(list),
            Some(c) => Err(format!("“{c}” is out of place")),
        }
    }

    /// Passes over the operator if it comes next, and says whether it did.
    fn eat(&mut self, operator: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(operator) else { return false };
        self.rest = rest;
        true
    }

    fn alternatives(&mut self, depth: usize) -> Result<Vec<Restriction>, String> {
        let mut alternatives = Vec::new();
        while alternatives.is_empty() || self.eat("|") {
            let mut terms = vec![self.term(depth)?];
            while self.eat("&") {
                terms.push(self.term(depth)?);
            }
            alternatives.push(group(terms, Restriction::AllOf));
        }
        Ok(alternatives)
    }

    fn term(&mut self, depth: usize) -> Result<Restriction, String> {
        if depth > DEEPEST_NESTING {
            return Err(format!("it is nested more than {DEEPEST_NESTING} deep"));
        }

        if self.eat("!") {
            Ok(Restriction::Not(Box::new(self.term(depth + 1)?)))
        } else if self.eat("(") {
            self.bracketed(depth + 1)
        } else if self.eat("@(") {
            self.marked(depth + 1)
        } else if self.eat("@") {
            self.part_of(depth + 1)
        } else if self.eat("\"") {
            self.quoted_class()
        } else {
            self.bare_class()
        }
    }

    fn bracketed(&mut self, depth: usize) -> Result<Restriction, String> {
        let terms = self.alternatives(depth)?;
        if self.eat(")") { Ok(group(terms, Restriction::AnyOf)) } else { Err(UNCLOSED_BRACKET.into()) }
    }

    fn marked(&mut self, depth: usize) -> Result<Restriction, String> {
        let (marker, rest) = self.rest.split_once(')').ok_or(UNCLOSED_BRACKET)?;
        self.rest = rest;
        Ok(Restriction::Marked(marker.trim().into(), Box::new(self.term(depth)?)))
    }

    fn part_of(&mut self, depth: usize) -> Result<Restriction, String> {
        let name = self.term(depth)?.expression();
        match Participant::ALL.into_iter().find(|participant| participant.name() == name) {
            Some(owner) => Ok(Restriction::PartOf(owner)),
            None => Err("“@” must be followed by subject, object or instrument".into()),
        }
    }

    fn bare_class(&mut self) -> Result<Restriction, String> {
        let end = self.rest.find(OPERATORS).unwrap_or(self.rest.len());
        let (id, rest) = self.rest.split_at(end);
        self.rest = rest;
        match id.trim() {
            "" => Err("a class is missing".into()),
            id => Ok(Restriction::Class(id.into())),
        }
    }

    /// A doubled quotation mark stands for one in the id.
    fn quoted_class(&mut self) -> Result<Restriction, String> {
        let mut id = String::new();
        loop {
            let (part, rest) = self.rest.split_once('"').ok_or("a quotation mark is never closed")?;
            id.push_str(part);
            self.rest = rest.strip_prefix('"').unwrap_or(rest);
            if !rest.starts_with('"') {
                return Ok(Restriction::Class(id.as_str().into()));
            }
            id.push('"');
        }
    }
}

/// A single term as it is, and several in their group.
fn group(mut terms: Vec<Restriction>, several: fn(Vec<Restriction>) -> Restriction) -> Restriction {
    if terms.len() == 1 { terms.remove(0) } else { several(terms) }
}

impl Serialize for Restriction {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.expression())
    }
}

impl<'de> Deserialize<'de> for Restriction {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Self::parse_list(&String::deserialize(deserializer)?) {
            Ok(terms) if terms.is_empty() => Err(serde::de::Error::custom("a restriction is empty")),
            Ok(terms) => Ok(group(terms, Self::AnyOf)),
            Err(cause) => Err(serde::de::Error::custom(cause)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn expressions_read_back_as_written() {
        for text in [
            "a",
            "a|b",
            "a&!b|c",
            "(a|b)&c",
            "!(a&b)",
            "a&(b&c)",
            "a|!@subject",
            "a|@(では)(b&c)",
            r#""R&D"&"say ""x""""#,
        ] {
            let list = Restriction::parse_list(text).unwrap();
            assert_eq!(join(list.iter().map(Restriction::expression), "|"), text);
        }
        assert_eq!(Restriction::parse_list("a & ! b | c").unwrap().len(), 2);
    }

    #[test]
    fn broken_expressions_name_their_cause() {
        let deep = "!".repeat(100_000);
        for (text, cause) in [("a&", "missing"), ("(a", "never closed"), ("a)", "out of place"), (&deep, "nested")] {
            assert!(Restriction::parse_list(text).unwrap_err().contains(cause), "{text}");
        }
    }
}
