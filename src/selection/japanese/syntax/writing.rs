//! Stops, brackets and quotation marks: where a sentence ends, and what in it is an aside.

use crate::lexicon::languages::japanese::{hiragana, is_hiragana};
use crate::text::is_ideograph;

const ASIDE_OPENS: [char; 6] = ['（', '(', '［', '[', '〔', '【'];
const ASIDE_CLOSES: [char; 6] = ['）', ')', '］', ']', '〕', '】'];
const QUOTE_OPENS: [char; 5] = ['「', '『', '“', '〈', '《'];
const QUOTE_CLOSES: [char; 5] = ['」', '』', '”', '〉', '》'];
pub const STOPS: [char; 6] = ['。', '｡', '！', '？', '!', '?'];

/// Aozora Bunko writes a word's reading as ｜漢字《かんじ》.
const RUBY_START: char = '｜';
const RUBY_OPEN: char = '《';
const RUBY_CLOSE: char = '》';

/// In bytes, which is some 500 letters. Past this a stop inside brackets ends a sentence too, and so does a comma:
/// attachment takes time with the cube of the length.
const LONG_SENTENCE: usize = 1500;
/// A line with no punctuation at all is cut here.
const LONGEST_SENTENCE: usize = 2 * LONG_SENTENCE;

/// A sentence ends with its line, or with a stop that is outside all brackets.
pub fn sentences(line: &str) -> Vec<&str> {
    let is_close = |letter: char| ASIDE_CLOSES.contains(&letter) || QUOTE_CLOSES.contains(&letter);
    let last_close = line.rfind(is_close).unwrap_or_default();
    let mut sentences = Vec::new();
    let (mut start, mut depth) = (0, 0usize);

    for (place, letter) in line.char_indices() {
        let end = place + letter.len_utf8();
        if ASIDE_OPENS.contains(&letter) || QUOTE_OPENS.contains(&letter) {
            depth += usize::from(place < last_close);
        } else if is_close(letter) {
            depth = depth.saturating_sub(1);
        }

        let is_long = end - start > LONG_SENTENCE;
        let has_stop = (depth == 0 || is_long) && ends_sentence(letter, &line[..place], &line[end..]);
        if has_stop || (is_long && letter == '、') || end - start > LONGEST_SENTENCE {
            sentences.push(line[start..end].trim());
            (start, depth) = (end, 0);
        }
    }
    sentences.push(line[start..].trim());
    sentences.retain(|sentence| !sentence.is_empty());
    sentences
}

/// A stop inside a name or a number, as in Yahoo!が and ３．５, ends nothing.
fn ends_sentence(letter: char, before: &str, after: &str) -> bool {
    if after.starts_with(STOPS) {
        return false;
    }
    match letter {
        // No word starts with を, but のどが and がっこう start like particles.
        '。' | '｡' => !after.starts_with('を'),
        // A line of dialogue that nothing reports.
        '」' => before.ends_with(STOPS) && !after.starts_with(|next: char| is_hiragana(next) || next == '、'),
        '．' | '.' => before.ends_with(|last: char| is_hiragana(last) || (letter == '．' && !last.is_numeric())),
        _ => {
            let is_in_name = after.starts_with(['が', 'を', 'の']) || before.ends_with(|last: char| last.is_ascii());
            STOPS.contains(&letter) && !is_in_name
        }
    }
}

/// The sentence with spaces in place of its asides, byte for byte.
pub fn without_asides(sentence: &str) -> String {
    let mut text = String::with_capacity(sentence.len());
    let mut opened = Vec::new();
    for letter in sentence.chars() {
        let place = text.len();
        if ASIDE_OPENS.contains(&letter) {
            opened.push(place);
        }

        let blank_from = if letter.is_whitespace() || letter.is_control() || letter == RUBY_START {
            Some(place)
        } else if ASIDE_CLOSES.contains(&letter) {
            opened.pop()
        } else if letter == RUBY_CLOSE {
            ruby_start(&text)
        } else {
            None
        };
        text.push(letter);
        if let Some(start) = blank_from {
            let length = text.len() - start;
            text.truncate(start);
            text.extend(std::iter::repeat_n(' ', length));
        }
    }
    text
}

/// Of the reading that a text ends with, before its closing mark.
fn ruby_start(text: &str) -> Option<usize> {
    let (word, reading) = text.rsplit_once(RUBY_OPEN)?;
    let is_kana = hiragana(reading).chars().all(|letter| is_hiragana(letter) || letter == 'ー');
    (is_kana && word.ends_with(|last: char| is_ideograph(last) || last == '々')).then_some(word.len())
}

/// A noun as a thesaurus would list it.
pub fn without_quotation_marks(mut noun: String) -> String {
    let is_mark = |letter: char| QUOTE_OPENS.contains(&letter) || QUOTE_CLOSES.contains(&letter);
    if !noun.chars().all(is_mark) {
        noun.retain(|letter| !is_mark(letter));
    }
    noun
}
