use super::{Outcome, say};
use crate::document::LexiconFile;
use crate::formats::tables::Import;
use crate::formats::{Error, Report};
use crate::text::counted;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The table of frames, with one row for each slot
    #[arg(long, value_name = "TABLE")]
    frames: PathBuf,
    /// The table of noun classes
    #[arg(long, value_name = "TABLE")]
    thesaurus: Option<PathBuf>,
    /// The table of nouns, with their classes and frequencies
    #[arg(long, value_name = "TABLE")]
    nouns: Option<PathBuf>,
    /// The language: ja, en and ja-Latn come with rules [default: guessed]
    #[arg(long, value_name = "CODE")]
    language: Option<String>,
    /// The lexicon to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub fn run(arguments: Arguments, report: &mut Report) -> Outcome {
    let Arguments { frames, thesaurus, nouns, language, output } = arguments;
    let target = std::fs::canonicalize(&output).ok();
    if target.is_some()
        && [&frames]
            .into_iter()
            .chain(&thesaurus)
            .chain(&nouns)
            .any(|input| std::fs::canonicalize(input).ok() == target)
    {
        return Err(
            Error::new(&output, None, "this is one of the tables to import, so it cannot be the output too").into()
        );
    }
    let lexicon = Import { frames, thesaurus, nouns, language }.run(report)?;
    LexiconFile::create(&output, &lexicon)?;
    let (frames, words) = (counted(lexicon.frame_count(), "frame"), counted(lexicon.word_order().len(), "word"));
    say(format!(
        "Imported {frames} of {words} ({}) into {}.",
        lexicon.settings().main_language().name,
        output.display()
    ));
    Ok(())
}
