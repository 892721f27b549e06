//! From text to records. The words are most of a file, so they are parsed in batches on all cores.

use super::records::{self, options};
use super::write::{END_OF_LIST, WORDS};
use crate::progress::Progress;
use rayon::prelude::*;

const BATCH_BYTES: usize = 1 << 16;
const START_OF_WORD: &str = "\n    (id: ";

/// `None` if the work is cancelled, or the text is faulty or not laid out as we write it. It must then be parsed whole.
pub fn in_batches(text: &str, progress: &Progress) -> Option<records::Lexicon> {
    let (head, rest) = text.split_once(WORDS)?;
    let (mut words, tail) = rest.split_at(rest.find(&format!("\n{END_OF_LIST}"))?);
    let mut batches = Vec::new();
    while !words.is_empty() {
        let from = words.ceil_char_boundary(BATCH_BYTES);
        let (batch, later) = words.split_at(words[from..].find(START_OF_WORD).map_or(words.len(), |end| from + end));
        // Else a missing comma between two batches would pass.
        batches.push(Some(batch).filter(|batch| batch.ends_with(','))?);
        words = later;
    }
    progress.start(batches.len());
    let parse = |batch| {
        progress.step().ok()?;
        // The parser leaves spare room in every list, and a copy has none.
        options().from_str::<Vec<records::Word>>(&format!("[{batch}]")).ok().as_ref().cloned()
    };
    let others = format!("{head}{WORDS}(id: \"\", orthography: \"\"){tail}");
    let (file, words) = rayon::join(
        || options().from_str::<records::Lexicon>(&others).ok(),
        || batches.into_par_iter().map(parse).collect::<Option<Vec<_>>>(),
    );
    // The stand-in shows that what was cut out was the list of words, and not a comment that looks like it.
    let file = file.filter(|file| matches!(&file.words[..], [only] if only.orthography.is_empty()))?;
    Some(records::Lexicon { words: words?.into_iter().flatten().collect(), ..file })
}

#[test]
fn batches_give_the_records_of_the_whole_text_or_nothing() {
    let (text, progress) = (crate::formats::SAMPLE, Progress::default());
    assert_eq!(in_batches(text, &progress), Some(options().from_str(text).unwrap()));
    let commented = text.replacen(WORDS, &format!("/*\n{WORDS}"), 1).replacen("  verdicts: [", "*/  verdicts: [", 1);
    assert!(options().from_str::<records::Lexicon>(&commented).is_ok() && in_batches(&commented, &progress).is_none());
}
