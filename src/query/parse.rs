//! Reading a query such as `marker:を restriction:food -status:derived`.

use crate::hierarchy::ClassId;
use crate::lexicon::{ArgumentField, DetailField, FrameStatus, Lexicon, OwnField, PartOfSpeech, Timestamp};
use crate::text::{join, search_key};
use rustc_hash::FxHashSet;

/// Each key with an example and what it finds. The help beside the search box shows them.
pub const KEYS: [(&str, &str, &str); 20] = [
    ("marker", "marker:に|へ", "an argument with one of these markers"),
    ("restriction", "restriction:person", "an argument restricted to this class or to one below it"),
    ("role", "role:agent", "an argument with this role"),
    ("filler", "filler:*", "an argument with this filler; * stands for any value"),
    ("type", "type:inchoative", "frames derived by a type with this in its name or pattern"),
    ("overrides", "overrides:restrictions", "derived frames that override this field"),
    ("status", "status:unreviewed", "base, derived, alone, unreviewed, cross-reference or stale"),
    ("status", "status:draft|checked", "draft, checked, approved or none"),
    ("slots", "slots:3", "frames with this many arguments"),
    ("class", "class:*", "frames in this verb class"),
    ("translation", "translation:open", "frames with this in a translation"),
    ("definition", "definition:tree", "frames with this in a definition"),
    ("sentence", "sentence:*", "frames with this in a sentence"),
    ("gloss", "gloss:en", "frames with a translation or a definition in this language"),
    ("letter", "letter:b", "frames of the words that stand under this letter"),
    ("pos", "pos:adjective", "frames that count as a verb, an adjective, a noun or other"),
    ("comment", "comment:*", "frames with this in a comment"),
    ("by", "by:ana", "frames with a comment under this name"),
    ("since", "since:2026-03-01", "frames with a comment from this day or later"),
    ("field", "field:register=formal", "frames with this value in a field of your own"),
];

/// What `status:` can ask of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// Has derived frames.
    Base,
    Derived,
    Alone,
    Unreviewed,
    CrossReference,
    Stale,
    Marked(FrameStatus),
}

const STATES: [(&str, State); 10] = [
    ("base", State::Base),
    ("derived", State::Derived),
    ("alone", State::Alone),
    ("unreviewed", State::Unreviewed),
    ("cross-reference", State::CrossReference),
    ("stale", State::Stale),
    ("draft", State::Marked(FrameStatus::Draft)),
    ("checked", State::Marked(FrameStatus::Checked)),
    ("approved", State::Marked(FrameStatus::Approved)),
    ("none", State::Marked(FrameStatus::Unstated)),
];

/// Stands for any value.
pub const ANY: &str = "*";

/// A search key, or [`ANY`].
pub type Wanted = String;

#[derive(Debug)]
pub enum ArgumentTest {
    Marker(Wanted),
    Role(Wanted),
    Filler(Wanted),
    AnyRestriction,
    Restriction(FxHashSet<ClassId>),
}

#[derive(Debug)]
pub enum Test {
    Text(String),
    Argument(ArgumentTest),
    Type(Wanted),
    Overrides { details: Vec<DetailField>, arguments: Vec<ArgumentField> },
    Status(State),
    Slots(usize),
    Class(Wanted),
    Translation(Wanted),
    Definition(Wanted),
    Sentence(Wanted),
    GlossLanguage(Wanted),
    Letter(Wanted),
    PartOfSpeech(PartOfSpeech),
    Comment(Wanted),
    Commenter(Wanted),
    CommentSince(Timestamp),
    Field(OwnField, Wanted),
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

impl Query {
    /// Whether the text is a query and not just something to look for.
    pub fn is_query(text: &str) -> bool {
        let looks_like_key = |key: &str| !key.is_empty() && key.chars().all(|c| c.is_ascii_alphabetic() || c == '-');
        words(text).iter().filter_map(|word| word.split_once(':')).any(|(key, _)| looks_like_key(key))
    }

    pub fn parse(text: &str, lexicon: &Lexicon) -> Result<Self, String> {
        let mut query = Self::default();
        for word in words(text) {
            query.add(parse_term(&word, lexicon)?);
        }
        Ok(query)
    }

    fn add(&mut self, term: Term) {
        // A negated test of arguments means that no argument passes it, which is a fact about the frame.
        let starts_argument = match term.tests.first() {
            Some(Test::Argument(test)) if !term.is_negated => matches!(test, ArgumentTest::Marker(_)),
            _ => {
                self.of_frame.push(term);
                return;
            }
        };

        match self.of_arguments.last_mut() {
            Some(terms) if !starts_argument => terms.push(term),
            _ => self.of_arguments.push(vec![term]),
        }
    }
}

/// Splits at spaces outside quotation marks, which it drops. Full-width punctuation counts as its ASCII twin.
fn words(text: &str) -> Vec<String> {
    let mut words = Vec::new();
    let mut word = String::new();
    let mut is_quoted = false;
    for c in search_key(text).chars() {
        if matches!(c, '"' | '“' | '”') {
            is_quoted = !is_quoted;
        } else if c.is_whitespace() && !is_quoted {
            words.push(std::mem::take(&mut word));
        } else {
            word.push(c);
        }
    }
    words.push(word);

    words.retain(|word| !word.is_empty());
    words
}

fn parse_term(word: &str, lexicon: &Lexicon) -> Result<Term, String> {
    // A hyphen on its own is text to look for.
    let is_negated = word.starts_with('-') && word != "-";
    let word = if is_negated { &word[1..] } else { word };

    let Some((key, values)) = word.split_once(':') else {
        return Ok(Term { tests: vec![Test::Text(word.to_owned())], is_negated });
    };
    if key == "field" {
        return Ok(Term { tests: parse_field(values, lexicon)?, is_negated });
    }
    let tests = values.split('|').map(|value| parse_test(key, value, lexicon)).collect::<Result<_, _>>()?;
    Ok(Term { tests, is_negated })
}

fn parse_test(key: &str, value: &str, lexicon: &Lexicon) -> Result<Test, String> {
    let Some((_, example, _)) = KEYS.into_iter().find(|&(name, _, _)| name == key) else {
        return Err(unknown_key(key));
    };
    if value.is_empty() {
        return Err(format!("“{key}:” needs a value, as in {example}."));
    }

    let wanted = value.to_owned();
    let test = match key {
        "marker" => Test::Argument(ArgumentTest::Marker(wanted)),
        "role" => Test::Argument(ArgumentTest::Role(wanted)),
        "filler" => Test::Argument(ArgumentTest::Filler(wanted)),
        "restriction" if value == ANY => Test::Argument(ArgumentTest::AnyRestriction),
        "restriction" => Test::Argument(ArgumentTest::Restriction(classes_under(value, lexicon)?)),
        "type" => Test::Type(wanted),
        "class" => Test::Class(wanted),
        "translation" => Test::Translation(wanted),
        "slots" => Test::Slots(value.parse().map_err(|_| format!("“slots:” takes a number, as in {example}."))?),
        "definition" => Test::Definition(wanted),
        "sentence" => Test::Sentence(wanted),
        "gloss" => Test::GlossLanguage(wanted),
        "letter" => Test::Letter(wanted),
        "pos" => Test::PartOfSpeech(one_of(key, value, &PartOfSpeech::ALL.map(|pos| (pos.name(), pos)))?),
        "status" => Test::Status(one_of(key, value, &STATES)?),
        "comment" => Test::Comment(wanted),
        "by" => Test::Commenter(wanted),
        "since" => {
            Test::CommentSince(Timestamp::parse(value).ok_or(format!("“since:” takes a day, as in {example}."))?)
        }
        "overrides" => parse_overrides(value, example)?,
        _ => return Err(unknown_key(key)),
    };
    Ok(test)
}

fn unknown_key(key: &str) -> String {
    let mut keys = KEYS.map(|(name, _, _)| name).to_vec();
    keys.dedup();
    format!("There is no “{key}:”. The keys are: {}.", join(keys, ", "))
}

/// `register=formal|slang`, or the name alone for any value.
fn parse_field(text: &str, lexicon: &Lexicon) -> Result<Vec<Test>, String> {
    let (name, values) = text.split_once('=').unwrap_or((text, ANY));
    let fields = lexicon.own_fields();
    let Some(field) = fields.iter().find(|field| search_key(&field.name) == name) else {
        let names = join(fields.iter().map(|field| &field.name), ", ");
        let advice = if names.is_empty() { "You have none yet".to_owned() } else { format!("Yours are: {names}") };
        return Err(format!("No field of your own is called “{name}”. {advice}."));
    };
    Ok(values.split('|').map(|value| Test::Field(field.clone(), value.to_owned())).collect())
}

/// The first choice whose name begins with the value.
fn one_of<T: Copy>(key: &str, value: &str, choices: &[(&str, T)]) -> Result<T, String> {
    for &(name, choice) in choices {
        if name.starts_with(value) {
            return Ok(choice);
        }
    }
    Err(format!("“{key}:” takes one of: {}.", join(choices.iter().map(|(name, _)| name), ", ")))
}

/// The value stands for every field whose label begins with it.
fn parse_overrides(value: &str, example: &str) -> Result<Test, String> {
    let is_named = |label: &str| value == ANY || search_key(label).starts_with(value);
    let details: Vec<_> = DetailField::ALL.iter().copied().filter(|field| is_named(field.label())).collect();
    let arguments: Vec<_> = ArgumentField::ALL.iter().copied().filter(|field| is_named(field.label())).collect();

    if details.is_empty() && arguments.is_empty() {
        return Err(format!("No field is called “{value}”. Write its name as in {example}."));
    }
    Ok(Test::Overrides { details, arguments })
}

/// The classes with this label, gloss or id, and all below them.
fn classes_under(name: &str, lexicon: &Lexicon) -> Result<FxHashSet<ClassId>, String> {
    let thesaurus = lexicon.thesaurus();
    let mut named: Vec<&ClassId> = Vec::new();
    for (id, class) in &thesaurus.classes {
        let names: [&str; 3] = [id.as_ref(), thesaurus.label(id), &class.gloss];
        if names.iter().any(|known| search_key(known) == name) {
            named.push(id);
        }
    }

    if named.is_empty() {
        let mut message = format!("No class is called “{name}”.");
        if let Some(nearest) = thesaurus.search(name).first() {
            message += &format!(" Try restriction:\"{}\".", thesaurus.label(nearest));
        }
        return Err(message);
    }

    let is_under_named = |id: &&ClassId| thesaurus.ancestors(id).iter().any(|above| named.contains(above));
    Ok(thesaurus.classes.keys().filter(is_under_named).cloned().collect())
}
