//! Words of the lexicon that IPADIC has cut up although it was told of them, since their parts are commoner words.

use crate::selection::Selector;
use crate::selection::japanese::analyser::{Tag, Token};

const MOST_PARTS: usize = 3;

/// Makes one word of the last few, if they spell a predicate of the lexicon: 限り and ない, 一方 and 的 before だ.
pub fn join_listed<'a>(tokens: &mut Vec<Token<'a>>, next: &Token, text: &'a str, selector: &'a Selector) {
    let [.., before, last] = tokens[..] else { return };
    let (tag, ending) = match last.tag {
        // 大きくする and 大きくなる are two words, whatever a lexicon lists.
        Tag::Verb | Tag::DependentVerb if !before.tag.is_adjective() => (Tag::Verb, last.lemma),
        Tag::Adjective | Tag::DependentAdjective if last.lemma != "ない" => (Tag::Adjective, last.lemma),
        _ if last.lemma == "ない" && !before.tag.inflects() => (Tag::Adjective, last.lemma),
        _ if last.tag.is_nominal() && matches!(next.lemma, "だ" | "です") => (Tag::AdjectivalNoun, last.text),
        _ => return,
    };
    // A noun with する is put together later, with its potential and its polite forms.
    if last.lemma == "する" && before.tag == Tag::VerbalNoun {
        return;
    }

    let copula = if tag == Tag::AdjectivalNoun { "だ" } else { "" };
    for first in tokens.len().saturating_sub(MOST_PARTS)..tokens.len() - 1 {
        let start = tokens[first].start;
        if tokens[first..tokens.len() - 1].iter().all(can_be_part)
            && let Some(word) = selector.listed(&[&text[start..last.start], ending, copula].concat())
        {
            let lemma = word.strip_suffix(copula).unwrap_or(word);
            tokens.truncate(first);
            return tokens.push(Token { text: &text[start..last.end()], start, tag, lemma, reading: "", ..last });
        }
    }
}

/// A particle is none, so the phrase of an idiom such as 身に付ける stays a phrase.
fn can_be_part(token: &Token) -> bool {
    let tag = token.tag;
    tag.is_nominal() || tag.is_verb() || tag.is_adjective() || matches!(tag, Tag::Adverb | Tag::Conjunction)
}
