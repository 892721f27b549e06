//! The words of one sentence, with asides left out, titles made one word, and IPADIC's known slips mended.

use super::grammar::GRAMMAR;
use crate::selection::japanese::analyser::{Inflection, Splitter, Tag, Token};
use std::ops::Range;

const ASIDE_OPENS: [char; 5] = ['（', '(', '［', '[', '〔'];
const ASIDE_CLOSES: [char; 5] = ['）', ')', '］', ']', '〕'];
const QUOTE_OPENS: [char; 5] = ['「', '『', '“', '〈', '《'];
const QUOTE_CLOSES: [char; 5] = ['」', '』', '”', '〉', '》'];
const STOPS: [char; 6] = ['。', '｡', '！', '？', '!', '?'];

/// What stands after the last word.
static END: Token = Token::new("", 0, Tag::Stop);

/// A sentence ends with its line, or with a stop that is outside all brackets.
pub fn sentences(text: &str) -> Vec<&str> {
    let mut sentences = Vec::new();
    for line in text.lines() {
        let (mut start, mut depth) = (0, 0usize);
        for (place, letter) in line.char_indices() {
            let end = place + letter.len_utf8();
            if ASIDE_OPENS.contains(&letter) || QUOTE_OPENS.contains(&letter) {
                depth += usize::from(line[end..].contains(ASIDE_CLOSES) || line[end..].contains(QUOTE_CLOSES));
            } else if ASIDE_CLOSES.contains(&letter) || QUOTE_CLOSES.contains(&letter) {
                depth = depth.saturating_sub(1);
            } else if depth == 0 && ends_sentence(letter, &line[..place], &line[end..]) {
                sentences.push(line[start..end].trim());
                start = end;
            }
        }
        sentences.push(line[start..].trim());
    }
    sentences.retain(|sentence| !sentence.is_empty());
    sentences
}

/// A stop inside a name or a number, as in Yahoo!が and ３．５, ends nothing.
fn ends_sentence(letter: char, before: &str, after: &str) -> bool {
    let is_stop = STOPS.contains(&letter) || (letter == '．' && !before.ends_with(char::is_numeric));
    is_stop
        && !after.starts_with(STOPS)
        && !after.starts_with(['が', 'を', 'の'])
        && (letter == '。' || !before.ends_with(|last: char| last.is_ascii_alphanumeric()))
}

/// The sentence with spaces in place of its asides, byte for byte.
pub fn without_asides(sentence: &str) -> String {
    let mut text = String::with_capacity(sentence.len());
    let mut opened = Vec::new();
    for letter in sentence.chars() {
        if ASIDE_OPENS.contains(&letter) {
            opened.push(text.len());
        }
        text.push(letter);

        let blank_from = if letter.is_whitespace() || letter.is_control() {
            Some(text.len() - letter.len_utf8())
        } else if ASIDE_CLOSES.contains(&letter) {
            opened.pop()
        } else {
            None
        };
        if let Some(start) = blank_from {
            let length = text.len() - start;
            text.truncate(start);
            text.extend(std::iter::repeat_n(' ', length));
        }
    }
    text
}

pub struct Tokens<'a>(Vec<Token<'a>>);

impl<'a> Tokens<'a> {
    pub fn new<'s: 'a>(text: &'a str, splitter: &mut Splitter<'s>) -> Self {
        let words = Self(splitter.split(text));
        let mut tokens = Vec::with_capacity(words.len());
        let mut quotes = Vec::new();

        for (place, &word) in words.0.iter().enumerate() {
            let next = words.at(place + 1);
            match word.tag {
                Tag::Open => quotes.push(Quote { first_token: tokens.len(), start: word.start }),
                Tag::Close => {
                    if let Some(quote) = quotes.pop() {
                        quote.close(&text[quote.start..word.end()], next, &mut tokens);
                    }
                }
                Tag::Symbol => tokens.push(Token { tag: punctuation(&word, tokens.last(), next), ..word }),
                Tag::CompoundParticle if is_verb_again(&word, next) => split_particle(word, &mut tokens),
                _ => tokens.push(word),
            }
        }
        Self(tokens)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Past the last word there are only stops.
    pub fn at(&self, place: usize) -> &Token<'a> {
        self.0.get(place).unwrap_or(&END)
    }

    pub fn tag(&self, place: usize) -> Tag {
        self.at(place).tag
    }

    /// The place after the words from `start` that spell this text.
    pub fn after(&self, start: usize, mut text: &str) -> Option<usize> {
        let mut place = start;
        while !text.is_empty() {
            text = text.strip_prefix(self.0.get(place)?.text)?;
            place += 1;
        }
        Some(place)
    }

    /// A space is kept only between words in Latin letters.
    pub fn text(&self, places: Range<usize>) -> String {
        let mut text = String::new();
        for place in places.clone() {
            let token = self.at(place);
            let follows_space = place > places.start && self.at(place - 1).end() < token.start;
            if follows_space && token.text.is_ascii() && self.at(place - 1).text.is_ascii() {
                text.push(' ');
            }
            text.push_str(token.text);
        }
        text
    }

    /// In bytes of the sentence.
    pub fn bytes(&self, places: Range<usize>) -> Range<usize> {
        self.at(places.start).start..self.at(places.end - 1).end()
    }
}

/// A quotation mark that is still open.
struct Quote {
    first_token: usize,
    start: usize,
}

impl Quote {
    /// Speech stays as its words. Anything else is a title or a term, and becomes one noun.
    fn close<'a>(&self, whole: &'a str, next: &Token, tokens: &mut Vec<Token<'a>>) {
        let inside = &mut tokens[self.first_token..];
        let ends_as_clause = |last: &Token| last.tag.inflects() || matches!(last.tag, Tag::Stop | Tag::FinalParticle);
        let is_reported = next.text.starts_with('と') || next.text == "って" || next.tag == Tag::Stop;
        if is_reported && inside.last().is_some_and(ends_as_clause) {
            for token in inside {
                token.is_quoted = true;
            }
            tokens.pop_if(|last| last.tag == Tag::Stop);
        } else {
            tokens.truncate(self.first_token);
            tokens.push(Token::new(whole, self.start, Tag::Name));
        }
    }
}

/// IPADIC knows only the full-width comma and stop.
fn punctuation(sign: &Token, before: Option<&Token>, next: &Token) -> Tag {
    let is_in_number = before.is_some_and(|before| before.tag == Tag::Number) && next.start == sign.end();
    if matches!(sign.text, "," | "､") && !(is_in_number && next.tag == Tag::Number) {
        Tag::Comma
    } else if next.tag == Tag::Stop
        && sign.text.chars().all(|letter| STOPS.contains(&letter) || ".…\"".contains(letter))
    {
        Tag::Stop
    } else {
        Tag::Symbol
    }
}

/// 東部にあたる。 ends in a verb, and so does 球場としている.
fn is_verb_again(particle: &Token, next: &Token) -> bool {
    if particle.text.ends_with('て') {
        matches!(next.lemma, "いる" | "おる" | "くる" | "いく")
    } else {
        matches!(next.tag, Tag::Stop | Tag::Conjunctive) || (next.tag == Tag::Auxiliary && next.lemma != "だ")
    }
}

fn split_particle<'a>(word: Token<'a>, tokens: &mut Vec<Token<'a>>) {
    let (case, rest) = word.text.split_at(word.text.ceil_char_boundary(1));
    let Some((_, lemma)) = GRAMMAR.verbs_in_particles.iter().find(|(start, _)| rest.starts_with(start.as_str())) else {
        return tokens.push(word);
    };

    let stem = rest.strip_suffix('て').unwrap_or(rest);
    let verb = Token { lemma, inflection: Inflection::Plain, ..Token::new(stem, word.start + case.len(), Tag::Verb) };
    tokens.extend([Token::new(case, word.start, Tag::CaseParticle), verb]);
    if stem != rest {
        tokens.push(Token::new(&rest[stem.len()..], verb.end(), Tag::Conjunctive));
    }
}
