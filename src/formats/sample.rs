//! The built-in samples.

use super::{Error, corpus_files, native, write_atomically};
use crate::lexicon::{Change, Entry, Gloss, Lexicon};
use std::collections::BTreeMap;
use std::path::Path;

/// The Japanese sample, as it was first released.
pub const SAMPLE: &str = include_str!("../../sample_lexicons/sample.ron");
const SAMPLE_TRANSLATIONS: &str = include_str!("../../sample_lexicons/sample-translations.tsv");

pub const ENGLISH_SAMPLE: &str = include_str!("../../sample_lexicons/english.ron");
pub const ENGLISH_CORPUS: &str = include_str!("../../sample_lexicons/english.conllu");
/// The names that the English sample and its corpus have in a folder.
pub const ENGLISH_SAMPLE_FILE: &str = "english.ron";
pub const ENGLISH_CORPUS_FILE: &str = "english.conllu";

fn built_in(text: &str) -> Lexicon {
    native::read(Path::new("sample"), text.as_bytes()).expect("the built-in samples are covered by tests")
}

pub fn sample() -> Lexicon {
    built_in(SAMPLE)
}

/// The Japanese sample, with an English translation of each Japanese and Chinese sentence.
pub fn translated_sample() -> Lexicon {
    let translations: BTreeMap<&str, &str> =
        SAMPLE_TRANSLATIONS.lines().skip(1).filter_map(|line| line.split_once('\t')).collect();

    let plain = sample();
    let mut translated = plain.clone();
    for entry in plain.words().flat_map(|word| &word.frames).filter_map(|id| plain.entry(id)) {
        let mut entry = Entry::clone(entry);
        for sentence in entry.details.sentences.iter_mut().flatten() {
            sentence.translations.extend(translations.get(sentence.text.as_str()).map(|text| Gloss::new(text, "en")));
        }
        translated.apply(Change::entry(entry));
    }
    translated
}

/// The English sample, as if it lay in this folder. Its corpus is looked for there.
pub fn english_sample(folder: &Path) -> Lexicon {
    corpus_files::as_opened(&built_in(ENGLISH_SAMPLE), &folder.join(ENGLISH_SAMPLE_FILE))
}

/// A lexicon keeps only the path of a corpus, so the built-in one has to be a file before it can be used.
pub fn unpack_english_corpus(folder: &Path) -> Result<(), Error> {
    let path = folder.join(ENGLISH_CORPUS_FILE);
    if std::fs::read(&path).is_ok_and(|old| old == ENGLISH_CORPUS.as_bytes()) {
        return Ok(());
    }
    std::fs::create_dir_all(folder).map_err(|error| Error::io(folder, "write", &error))?;
    write_atomically(&path, ENGLISH_CORPUS.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_sentence_that_is_not_english_has_a_translation() {
        let (plain, translated) = (sample(), translated_sample());
        assert_eq!(plain.frame_count(), translated.frame_count());
        for frame in translated.frames() {
            for sentence in &frame.details.sentences {
                assert_eq!(sentence.translations.len(), usize::from(!sentence.text.is_ascii()), "{}", sentence.text);
            }
        }
    }

    #[test]
    fn the_english_sample_is_saved_as_it_stands_and_names_its_corpus() {
        assert_eq!(native::write(&built_in(ENGLISH_SAMPLE)), ENGLISH_SAMPLE);

        let home = tempfile::tempdir().unwrap();
        let folder = home.path().join("samples");
        unpack_english_corpus(&folder).unwrap();
        let corpus = english_sample(&folder).settings().corpora[0].clone();
        assert_eq!(std::fs::read_to_string(corpus.path()).unwrap(), ENGLISH_CORPUS);
    }
}
