//! Where each word stands in the text of its sentence.

use super::{Sentence, Token, value_in};
use crate::lexicon::Span;
use std::ops::Range;

/// A token as the text has it: one word, or a contraction of several.
pub struct Written<'a> {
    pub form: &'a str,
    pub misc: &'a str,
    /// Places among the sentence's words.
    pub words: Range<usize>,
}

/// Gives each word its span. A text that is missing, or is not that of the words, is put together from them.
pub fn align(sentence: &mut Sentence, written: &[Written]) {
    if !find_all(&sentence.text, written, &mut sentence.tokens) {
        sentence.text = text_of(written);
        find_all(&sentence.text, written, &mut sentence.tokens);
    }
}

fn text_of(written: &[Written]) -> String {
    let mut text = String::new();
    for token in written {
        text += token.form;
        if value_in(token.misc, "SpaceAfter") != Some("No") {
            text.push(' ');
        }
    }
    text.trim_end().into()
}

fn find_all(text: &str, written: &[Written], words: &mut [Token]) -> bool {
    let mut end = 0;
    for token in written {
        let rest = &text[end..];
        // Searching passes over what an annotator left out.
        let skipped = match rest.strip_prefix(' ') {
            Some(next) if next.starts_with(token.form) => Some(1),
            _ if rest.starts_with(token.form) => Some(0),
            _ => rest.find(token.form),
        };
        let Some(skipped) = skipped else { return false };
        let start = end + skipped;
        end = start + token.form.len();
        divide(token.form, start, &mut words[token.words.clone()]);
    }
    true
}

/// The words of "don't" get a part each. Those of "zum", which cannot be cut into "zu dem", get the whole.
fn divide(form: &str, start: usize, words: &mut [Token]) {
    let is_cut = words.iter().try_fold(form, |rest, word| rest.strip_prefix(word.form)) == Some("");
    let mut next = start;
    for word in words {
        word.span = Span::new(if is_cut { next..next + word.form.len() } else { start..start + form.len() });
        next += word.form.len();
    }
}
