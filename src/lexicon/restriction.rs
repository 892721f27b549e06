//! Selectional restrictions, and their written form: `a|b&!c`.

use super::Participant;
use crate::hierarchy::{ClassId, Hierarchy};
use crate::text::join;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

const OPERATORS: [char; 7] = ['|', '&', '!', '(', ')', '"', '@'];
const DEEPEST_NESTING: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Restriction {
    Class(ClassId),
    AnyOf(Vec<Restriction>),
    AllOf(Vec<Restriction>),
    Not(Box<Restriction>),
    /// A part of another participant, as a hand is of the subject. Written `@subject`.
    PartOf(Participant),
    /// Holds in place of the other alternatives when this marker is used. Written `@(では)class`.
    Marked(super::Marker, Box<Restriction>),
}

impl Restriction {
    pub(super) fn collect_classes<'a>(&'a self, with_negated: bool, classes: &mut Vec<&'a ClassId>) {
        match self {
            Self::Class(class) => classes.push(class),
            Self::AnyOf(terms) | Self::AllOf(terms) => {
                terms.iter().for_each(|term| term.collect_classes(with_negated, classes));
            }
            Self::Marked(_, term) => term.collect_classes(with_negated, classes),
            Self::Not(term) if with_negated => term.collect_classes(with_negated, classes),
            Self::Not(_) | Self::PartOf(_) => {}
        }
    }

    /// Every class that it names.
    pub fn classes(&self) -> Vec<&ClassId> {
        let mut classes = Vec::new();
        self.collect_classes(true, &mut classes);
        classes
    }

    /// Makes alternatives that name `class` name `heir`, and drops any that then repeat another.
    pub fn redirect_list(terms: &mut Vec<Self>, class: &ClassId, heir: &ClassId) {
        terms.iter_mut().for_each(|term| term.redirect(class, heir));
        let mut seen = rustc_hash::FxHashSet::default();
        terms.retain(|term| seen.insert(term.clone()));
    }

    fn redirect(&mut self, class: &ClassId, heir: &ClassId) {
        match self {
            Self::Class(own) if own == class => *own = heir.clone(),
            Self::AnyOf(terms) | Self::AllOf(terms) => terms.iter_mut().for_each(|term| term.redirect(class, heir)),
            Self::Not(term) | Self::Marked(_, term) => term.redirect(class, heir),
            Self::Class(_) | Self::PartOf(_) => {}
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Not(term) => *term,
            term => Self::Not(Box::new(term)),
        }
    }

    pub fn and(self, other: Self) -> Self {
        let terms = |restriction| if let Self::AllOf(terms) = restriction { terms } else { vec![restriction] };
        Self::AllOf([terms(self), terms(other)].concat())
    }

    /// In words, with the classes' labels.
    pub fn describe(&self, thesaurus: &Hierarchy) -> String {
        self.write(&|class| thesaurus.label(class).to_owned(), [" or ", " and ", "not ", "part of the "])
    }

    /// In the form that [`Restriction::parse_list`] reads.
    pub fn expression(&self) -> String {
        let name = |class: &ClassId| match class.as_ref() {
            id if id.contains(OPERATORS) => format!("\"{}\"", id.replace('"', "\"\"")),
            id => id.to_owned(),
        };
        self.write(&name, ["|", "&", "!", "@"])
    }

    fn write(&self, name: &dyn Fn(&ClassId) -> String, words @ [or, and, not, part_of]: [&str; 4]) -> String {
        let operand = |term: &Self| match term {
            Self::AllOf(_) => format!("({})", term.write(name, words)),
            _ => term.write(name, words),
        };
        match self {
            Self::Class(class) => name(class),
            Self::AnyOf(terms) => format!("({})", join(terms.iter().map(|term| term.write(name, words)), or)),
            Self::AllOf(terms) => join(terms.iter().map(operand), and),
            Self::Not(term) => format!("{not}{}", operand(term)),
            Self::PartOf(owner) => format!("{part_of}{}", owner.name()),
            Self::Marked(marker, term) if part_of == "@" => format!("@({marker}){}", operand(term)),
            Self::Marked(marker, term) => format!("{marker}: {}", operand(term)),
        }
    }

    /// Reads alternatives separated by `|`. `&` binds tighter, and `!` tighter still.
    pub fn parse_list(text: &str) -> Result<Vec<Self>, String> {
        let mut parser = Parser { rest: text.trim() };
        if parser.rest.is_empty() {
            return Ok(Vec::new());
        }
        let list = parser.alternatives(0).and_then(|list| match parser.rest.trim_start().chars().next() {
            None => Ok(list),
            Some(c) => Err(format!("“{c}” is out of place")),
        });
        list.map_err(|cause| format!("cannot read the restriction “{text}”: {cause}"))
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl Parser<'_> {
    fn eat(&mut self, operator: char) -> bool {
        self.rest.trim_start().strip_prefix(operator).map(|rest| self.rest = rest).is_some()
    }

    fn alternatives(&mut self, depth: usize) -> Result<Vec<Restriction>, String> {
        let mut alternatives = Vec::new();
        while alternatives.is_empty() || self.eat('|') {
            let mut terms = vec![self.term(depth)?];
            while self.eat('&') {
                terms.push(self.term(depth)?);
            }
            alternatives.push(group(terms, Restriction::AllOf));
        }
        Ok(alternatives)
    }

    fn term(&mut self, depth: usize) -> Result<Restriction, String> {
        if depth > DEEPEST_NESTING {
            Err(format!("it is nested more than {DEEPEST_NESTING} deep"))
        } else if self.eat('!') {
            Ok(Restriction::Not(Box::new(self.term(depth + 1)?)))
        } else if self.eat('(') {
            let terms = self.alternatives(depth + 1)?;
            if self.eat(')') { Ok(group(terms, Restriction::AnyOf)) } else { Err("a “(” is never closed".into()) }
        } else if let Some(after) = self.rest.trim_start().strip_prefix("@(") {
            let (marker, rest) = after.split_once(')').ok_or("a “(” is never closed")?;
            self.rest = rest;
            Ok(Restriction::Marked(marker.trim().into(), Box::new(self.term(depth + 1)?)))
        } else if self.eat('@') {
            let owner = self.term(depth + 1)?.expression();
            let owner = Participant::ALL.into_iter().find(|participant| participant.name() == owner);
            owner.map(Restriction::PartOf).ok_or_else(|| "“@” must be followed by subject, object or instrument".into())
        } else if self.eat('"') {
            self.quoted()
        } else {
            let (id, rest) = self.rest.split_at(self.rest.find(OPERATORS).unwrap_or(self.rest.len()));
            self.rest = rest;
            match id.trim() {
                "" => Err("a class is missing".into()),
                id => Ok(Restriction::Class(id.into())),
            }
        }
    }

    fn quoted(&mut self) -> Result<Restriction, String> {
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
