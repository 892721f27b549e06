//! The words of one sentence, with titles made one word and IPADIC's known slips mended.

use super::grammar::GRAMMAR;
use super::listed::join_listed;
use super::writing::STOPS;
use crate::selection::Selector;
use crate::selection::japanese::analyser::{Inflection, Splitter, Tag, Token};
use std::ops::Range;

/// What stands after the last word.
static END: Token = Token::new("", 0, Tag::Stop);

pub struct Tokens<'a>(Vec<Token<'a>>);

impl<'a> Tokens<'a> {
    pub fn new<'s: 'a>(text: &'a str, splitter: &mut Splitter<'s>, selector: &'a Selector) -> Self {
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
                Tag::Comma if is_in_number(&word, tokens.last(), next) => {
                    tokens.push(Token { tag: Tag::Number, ..word })
                }
                Tag::Symbol => tokens.push(Token { tag: punctuation(&word, next), ..word }),
                Tag::CompoundParticle if is_verb_again(&word, next) => split_particle(word, &mut tokens),
                Tag::Verb if is_noun_again(&word, tokens.last(), next) => {
                    tokens.push(Token::new(word.text, word.start, Tag::Noun));
                }
                _ => {
                    tokens.push(word);
                    join_listed(&mut tokens, next, text, selector);
                }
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
        let is_reported =
            next.text.starts_with('と') || next.text == "って" || matches!(next.tag, Tag::Stop | Tag::Open);
        let is_among_titles = next.tag == Tag::Open && whole.starts_with('『');
        if is_reported && !is_among_titles && inside.last().is_some_and(ends_as_clause) {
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

/// As in 1,200.
fn is_in_number(comma: &Token, before: Option<&Token>, next: &Token) -> bool {
    let follows_number = before.is_some_and(|before| before.tag == Tag::Number);
    comma.text != "、" && follows_number && next.tag == Tag::Number && next.start == comma.end()
}

/// IPADIC knows only the full-width stop.
fn punctuation(sign: &Token, next: &Token) -> Tag {
    let is_stop = |letter: char| STOPS.contains(&letter) || ".…\"".contains(letter);
    if matches!(next.tag, Tag::Stop | Tag::Close) && sign.text.chars().all(is_stop) { Tag::Stop } else { Tag::Symbol }
}

/// 話し in 話しを聞く.
fn is_noun_again(verb: &Token, before: Option<&Token>, next: &Token) -> bool {
    let has_case = next.tag == Tag::CaseParticle && matches!(next.text, "を" | "が");
    verb.inflection == Inflection::Continuative && has_case && before.is_none_or(|before| !before.tag.is_verb())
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
