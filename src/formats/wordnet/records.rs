//! One line of a WordNet data or index file, as the manual page wndb(5) describes it.

use crate::hierarchy::ClassId;
use crate::text::Text;
use std::str::SplitAsciiWhitespace;

const OFFSET_DIGITS: usize = 8;
const HEXADECIMAL: u32 = 16;
/// The pointers to a hypernym, and from an instance to its class.
const UPWARD_POINTERS: [&str; 2] = ["@", "@i"];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum PartOfSpeech {
    Noun,
    Verb,
}

pub struct Synset {
    pub id: ClassId,
    pub line: usize,
    /// The number of its lexicographer's file.
    pub file: u8,
    pub label: Text,
    pub hypernyms: Vec<ClassId>,
    pub definition: Text,
    pub examples: Vec<Text>,
    /// Spelled as in the index.
    pub verbs: Vec<Text>,
    pub frames: Vec<SentenceFrame>,
}

/// A pattern such as "Somebody ----s something".
pub struct SentenceFrame {
    pub number: u8,
    /// The one word of the synset that it holds for, spelled as in the index. `None` if it holds for all.
    pub only_for: Option<Text>,
}

pub struct Lemma {
    pub text: Text,
    /// The commonest first.
    pub synsets: Vec<ClassId>,
}

impl PartOfSpeech {
    /// `None` for an adjective and the like.
    pub fn of_letter(letter: &str) -> Option<Self> {
        match letter {
            "n" => Some(Self::Noun),
            "v" => Some(Self::Verb),
            _ => None,
        }
    }

    /// As in the names of its files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Noun => "noun",
            Self::Verb => "verb",
        }
    }

    /// `n00001740`, from the offset.
    pub fn synset_id(self, offset: &str) -> Option<ClassId> {
        if offset.len() != OFFSET_DIGITS || !offset.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let letter = &self.name()[..1];
        Some(format!("{letter}{offset}").as_str().into())
    }
}

/// The files write `_` for a space.
pub fn spaced(lemma: &str) -> Text {
    lemma.replace('_', " ").into()
}

impl Synset {
    /// `offset file type word_count (word id)… pointer_count (pointer)… [frames] | gloss`
    pub fn parse(text: &str, part: PartOfSpeech, line: usize) -> Option<Self> {
        let (record, gloss) = text.split_once('|').unwrap_or((text, ""));
        let mut fields = record.split_ascii_whitespace();
        let id = part.synset_id(fields.next()?)?;
        let file = fields.next()?.parse().ok()?;
        let _synset_type = fields.next()?;

        let words = parse_words(&mut fields)?;
        let hypernyms = parse_hypernyms(&mut fields, part)?;
        let frames = parse_frames(&mut fields, &words)?;
        let definition = definition(gloss);
        let (examples, verbs) = match part {
            PartOfSpeech::Noun => Default::default(),
            PartOfSpeech::Verb => (
                examples(&gloss.trim_start()[definition.len()..]),
                words.iter().map(|word| spaced(&word.to_lowercase())).collect(),
            ),
        };
        Some(Self { id, line, file, label: spaced(words.first()?), hypernyms, definition, examples, verbs, frames })
    }
}

fn parse_words<'a>(fields: &mut SplitAsciiWhitespace<'a>) -> Option<Vec<&'a str>> {
    let count = u8::from_str_radix(fields.next()?, HEXADECIMAL).ok()?;
    let mut words = Vec::with_capacity(count.into());
    for _ in 0..count {
        words.push(fields.next()?);
        let _lexical_id = fields.next()?;
    }
    Some(words)
}

fn parse_hypernyms(fields: &mut SplitAsciiWhitespace, part: PartOfSpeech) -> Option<Vec<ClassId>> {
    let count: u16 = fields.next()?.parse().ok()?;
    let mut hypernyms = Vec::new();
    for _ in 0..count {
        let symbol = fields.next()?;
        let target = part.synset_id(fields.next()?)?;
        let _target_part_of_speech = fields.next()?;
        let _word_numbers = fields.next()?;
        if UPWARD_POINTERS.contains(&symbol) && !hypernyms.contains(&target) {
            hypernyms.push(target);
        }
    }
    Some(hypernyms)
}

/// `count (+ frame word)…`, where the word 0 stands for all. Only verbs have them.
fn parse_frames(fields: &mut SplitAsciiWhitespace, words: &[&str]) -> Option<Vec<SentenceFrame>> {
    let Some(count) = fields.next() else { return Some(Vec::new()) };
    let mut frames = Vec::new();
    for _ in 0..count.parse::<u8>().ok()? {
        let _plus = fields.next()?;
        let number = fields.next()?.parse().ok()?;
        let only_for = match usize::from_str_radix(fields.next()?, HEXADECIMAL).ok()? {
            0 => None,
            word => Some(spaced(&words.get(word - 1)?.to_lowercase())),
        };
        frames.push(SentenceFrame { number, only_for });
    }
    Some(frames)
}

/// A gloss without its examples, which are quoted and follow a semicolon, a colon or a comma.
fn definition(gloss: &str) -> Text {
    const BEFORE_EXAMPLE: [char; 3] = [';', ':', ','];
    for (place, _) in gloss.match_indices('"') {
        let before = gloss[..place].trim();
        let is_in_brackets = before.matches('(').count() > before.matches(')').count();
        if before.ends_with(';') || (before.ends_with(BEFORE_EXAMPLE) && !is_in_brackets && !before.ends_with("e.g.,"))
        {
            return before.trim_end_matches(BEFORE_EXAMPLE).trim_end().into();
        }
    }
    gloss.trim().into()
}

/// What stands between quotation marks.
fn examples(after_definition: &str) -> Vec<Text> {
    let quoted = after_definition.split('"').skip(1).step_by(2).map(str::trim);
    quoted.filter(|example| example.contains(char::is_alphabetic)).map(Into::into).collect()
}

impl Lemma {
    /// `lemma part_of_speech synset_count … offset…`
    pub fn parse(text: &str, part: PartOfSpeech) -> Option<Self> {
        let fields: Vec<&str> = text.split_ascii_whitespace().collect();
        let [lemma, _, count, rest @ ..] = &fields[..] else { return None };
        let first_offset = rest.len().checked_sub(count.parse().ok()?)?;
        let synsets = rest[first_offset..].iter().map(|offset| part.synset_id(offset)).collect::<Option<_>>()?;
        Some(Self { text: spaced(lemma), synsets })
    }
}
