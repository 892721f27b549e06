//! Files: the lexicon's own format, and the tables that go in and out.

mod atomic;
mod bad_rows;
pub mod clauses;
pub mod conllu;
pub mod corpus;
pub mod corpus_files;
mod decode;
mod diagnostic;
#[cfg(test)]
mod exchange_tests;
mod export;
mod file_kind;
mod html;
pub mod lift;
pub mod native;
mod omissions;
pub mod picture;
pub mod report;
mod sample;
#[cfg(test)]
mod saved_as_tests;
pub mod table;
pub mod tables;
#[cfg(test)]
mod tests;
pub mod treebank;
pub mod verbnet;
pub mod wordnet;
pub mod workbook;
mod xml;
mod xml_stream;

pub use atomic::{stream_atomically, write_atomically, write_backup};
pub use bad_rows::BadRows;
pub use decode::Source;
pub use diagnostic::{Diagnostic, Error, Report};
pub use export::{Export, save_export};
pub use file_kind::FileKind;
pub use sample::{
    ENGLISH_CORPUS, ENGLISH_CORPUS_FILE, ENGLISH_SAMPLE, ENGLISH_SAMPLE_FILE, SAMPLE, english_sample, sample,
    translated_sample, unpack_english_corpus,
};

pub fn has_extension(path: &std::path::Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}
