//! From text to records. The words are most of a file, so they are parsed in batches on all cores.

use super::part::{END_OF_LIST, START_OF_WORDS};
use super::records::{self, options};
use crate::progress::Progress;
use rayon::prelude::*;

const BATCH_BYTES: usize = 1 << 16;
const START_OF_WORD: &str = "\n    (id: ";
/// Takes the place of all the words while the rest of the file is parsed.
const STAND_IN: &str = "(id: \"\", orthography: \"\")";

/// `None` if the work is cancelled, or the text is faulty or not laid out as we write it. It must then be parsed whole.
pub fn in_batches(text: &str, progress: &Progress) -> Option<records::Lexicon> {
    let (head, rest) = text.split_once(START_OF_WORDS)?;
    let (words, tail) = rest.split_at(rest.find(&format!("\n{END_OF_LIST}"))?);
    let batches = split_into_batches(words)?;
    let all_but_words = format!("{head}{START_OF_WORDS}{STAND_IN}{tail}");

    progress.start(batches.len());
    let (file, words) = rayon::join(
        || options().from_str::<records::Lexicon>(&all_but_words).ok(),
        || batches.into_par_iter().map(|batch| parse_batch(batch, progress)).collect::<Option<Vec<_>>>(),
    );
    let file = file?;

    // The stand-in shows that what was cut out was the list of words, and not a comment that looks like it.
    if !matches!(&file.words[..], [only] if only.orthography.is_empty()) {
        return None;
    }
    Some(records::Lexicon { words: words?.into_iter().flatten().collect(), ..file })
}

fn split_into_batches(mut words: &str) -> Option<Vec<&str>> {
    let mut batches = Vec::new();
    while !words.is_empty() {
        let least = words.ceil_char_boundary(BATCH_BYTES);
        let end = words[least..].find(START_OF_WORD).map_or(words.len(), |more| least + more);
        let (batch, later) = words.split_at(end);
        // Else a missing comma between two batches would pass.
        if !batch.ends_with(',') {
            return None;
        }
        batches.push(batch);
        words = later;
    }
    Some(batches)
}

fn parse_batch(batch: &str, progress: &Progress) -> Option<Vec<records::Word>> {
    progress.step().ok()?;
    let words: Vec<records::Word> = options().from_str(&format!("[{batch}]")).ok()?;
    // The parser leaves spare room in every list, and a copy has none.
    Some(words.clone())
}

#[test]
fn batches_give_the_records_of_the_whole_text_or_nothing() {
    let text = crate::formats::SAMPLE;
    let progress = Progress::default();
    assert_eq!(in_batches(text, &progress), Some(options().from_str(text).unwrap()));
    let commented = text.replacen(START_OF_WORDS, &format!("/*\n{START_OF_WORDS}"), 1).replacen(
        "  verdicts: [",
        "*/  verdicts: [",
        1,
    );
    assert!(options().from_str::<records::Lexicon>(&commented).is_ok() && in_batches(&commented, &progress).is_none());
}
