//! Reading a query such as `marker:を restriction:food -status:derived`.

use crate::hierarchy::ClassId;
use crate::lexicon::{ArgumentField, DetailField, Lexicon, PartOfSpeech};
use crate::text::{fit, join, search_key};
use rustc_hash::FxHashSet;

/// Each key with an example and what it finds. The help beside the search box shows them.
pub const KEYS: [(&str, &str, &str); 11] = [
    ("marker", "marker:に|へ", "an argument with one of these markers"),
    ("restriction", "restriction:person", "an argument restricted to this class or to one below it"),
    ("role", "role:agent", "an argument with this role"),
    ("filler", "filler:*", "an argument with this filler; * stands for any value"),
    ("type", "type:inchoative", "frames derived by a type with this in its name or pattern"),
    ("overrides", "overrides:restrictions", "derived frames that override this field"),
    ("status", "status:unreviewed", "base, derived, alone, unreviewed, cross-reference or stale"),
    ("slots", "slots:3", "frames with this many arguments"),
    ("class", "class:*", "frames in this verb class"),
    ("translation", "translation:open", "frames with this in a translation"),
    ("pos", "pos:adjective", "frames of a verb, or of an adjective"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// Has derived frames.
    Base,
    Derived,
    Alone,
    Unreviewed,
    CrossReference,
    Stale,
}

/// A search key, or `*` for any value.
pub type Wanted = String;

#[derive(Debug)]
pub enum ArgumentTest {
    Marker(Wanted),
    Role(Wanted),
    Filler(Wanted),
    /// `None` for any restriction.
    Restriction(Option<FxHashSet<ClassId>>),
}

#[derive(Debug)]
pub enum Test {
    Text(String),
    Argument(ArgumentTest),
    Type(Wanted),
    Overrides(Vec<DetailField>, Vec<ArgumentField>),
    Status(State),
    Slots(usize),
    Class(Wanted),
    Translation(Wanted),
    PartOfSpeech(PartOfSpeech),
}

/// One of the tests must hold, or none if it is negated.
#[derive(Debug)]
pub struct Term {
    pub tests: Vec<Test>,
    pub is_negated: bool,
}

#[derive(Debug, Default)]
pub struct Query {
    pub(super) of_frame: Vec<Term>,
    /// The terms of each list must all hold of one argument. Each `marker:` starts a list.
    pub(super) of_arguments: Vec<Vec<Term>>,
}

/// Splits at spaces outside quotation marks, which it drops. Full-width punctuation counts as its ASCII twin.
fn words(text: &str) -> Vec<String> {
    let (mut words, mut is_quoted) = (vec![String::new()], false);
    for c in search_key(text).chars() {
        match c {
            '"' | '“' | '”' => is_quoted = !is_quoted,
            _ if c.is_whitespace() && !is_quoted => words.push(String::new()),
            _ => words.last_mut().into_iter().for_each(|word| word.push(c)),
        }
    }
    words.retain(|word| !word.is_empty());
    words
}

impl Query {
    /// Whether the text is a query and not just something to look for.
    pub fn is_query(text: &str) -> bool {
        words(text).iter().any(|word| {
            word.split_once(':')
                .is_some_and(|(key, _)| !key.is_empty() && key.chars().all(|c| c.is_ascii_alphabetic() || c == '-'))
        })
    }

    pub fn parse(text: &str, lexicon: &Lexicon) -> Result<Self, String> {
        let mut query = Self::default();
        for word in words(text) {
            let (is_negated, word) =
                word.strip_prefix('-').filter(|rest| !rest.is_empty()).map_or((false, &word[..]), |rest| (true, rest));
            let tests = match word.split_once(':') {
                Some((key, values)) => {
                    values.split('|').map(|value| test(key, value, lexicon)).collect::<Result<_, _>>()?
                }
                None => vec![Test::Text(word.to_owned())],
            };
            let term = Term { tests, is_negated };
            match (&term.tests[..], query.of_arguments.last_mut()) {
                _ if is_negated => query.of_frame.push(term),
                ([Test::Argument(ArgumentTest::Marker(_)), ..], _) | ([Test::Argument(_), ..], None) => {
                    query.of_arguments.push(vec![term])
                }
                ([Test::Argument(_), ..], Some(terms)) => terms.push(term),
                _ => query.of_frame.push(term),
            }
        }
        Ok(query)
    }
}

fn one_of<T: Copy>(key: &str, value: &str, choices: &[(&str, T)]) -> Result<T, String> {
    let found = choices.iter().find(|(name, _)| name.starts_with(value));
    found
        .map(|choice| choice.1)
        .ok_or_else(|| format!("“{key}:” takes one of: {}.", join(choices.iter().map(|choice| choice.0), ", ")))
}

fn test(key: &str, value: &str, lexicon: &Lexicon) -> Result<Test, String> {
    let Some((_, example, _)) = KEYS.iter().find(|known| known.0 == key) else {
        return Err(format!("There is no “{key}:”. The keys are: {}.", join(KEYS.map(|known| known.0), ", ")));
    };
    let wanted = value.to_owned();
    Ok(match key {
        _ if value.is_empty() => return Err(format!("“{key}:” needs a value, as in {example}.")),
        "marker" => Test::Argument(ArgumentTest::Marker(wanted)),
        "role" => Test::Argument(ArgumentTest::Role(wanted)),
        "filler" => Test::Argument(ArgumentTest::Filler(wanted)),
        "restriction" => Test::Argument(ArgumentTest::Restriction(if value == "*" {
            None
        } else {
            Some(classes_under(value, lexicon)?)
        })),
        "type" => Test::Type(wanted),
        "class" => Test::Class(wanted),
        "translation" => Test::Translation(wanted),
        "slots" => Test::Slots(value.parse().map_err(|_| format!("“slots:” takes a number, as in {example}."))?),
        "pos" => Test::PartOfSpeech(one_of(key, value, &PartOfSpeech::ALL.map(|pos| (pos.name(), pos)))?),
        "status" => {
            use State::*;
            let states = [
                ("base", Base),
                ("derived", Derived),
                ("alone", Alone),
                ("unreviewed", Unreviewed),
                ("cross-reference", CrossReference),
                ("stale", Stale),
            ];
            Test::Status(one_of(key, value, &states)?)
        }
        _ => {
            let is_named = |label: &str| value == "*" || fit(value, label).is_some_and(|fit| fit < 2);
            let details: Vec<_> = DetailField::ALL.iter().copied().filter(|field| is_named(field.label())).collect();
            let arguments: Vec<_> =
                ArgumentField::ALL.iter().copied().filter(|field| is_named(field.label())).collect();
            if details.is_empty() && arguments.is_empty() {
                return Err(format!("No field is called “{value}”. Write its name as in {example}."));
            }
            Test::Overrides(details, arguments)
        }
    })
}

/// The classes with this label, gloss or id, and all below them.
fn classes_under(name: &str, lexicon: &Lexicon) -> Result<FxHashSet<ClassId>, String> {
    let thesaurus = lexicon.thesaurus();
    let is_named = |id: &&ClassId| {
        [id.as_ref(), thesaurus.label(id), &thesaurus.classes[*id].gloss].iter().any(|known| search_key(known) == name)
    };
    let named: Vec<&ClassId> = thesaurus.classes.keys().filter(is_named).collect();
    if named.is_empty() {
        let hint =
            thesaurus.search(name).first().map(|near| format!(" Try restriction:\"{}\".", thesaurus.label(near)));
        return Err(format!("No class is called “{name}”.{}", hint.unwrap_or_default()));
    }
    Ok(thesaurus
        .classes
        .keys()
        .filter(|id| thesaurus.ancestors(id).iter().any(|above| named.contains(above)))
        .cloned()
        .collect())
}
