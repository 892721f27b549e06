use super::{Outcome, say};
use crate::document::LexiconFile;
use crate::formats::tables::{ColumnMap, Import};
use crate::formats::wordnet::WordnetImport;
use crate::formats::{self, Error, Report, Source, native, write_atomically};
use crate::text::{counted, join};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The table of frames, with one row for each slot
    #[arg(long, value_name = "TABLE", required_unless_present_any = ["wordnet", "verbnet", "lift"])]
    frames: Option<PathBuf>,
    /// What the columns of --frames mean, as the import wizard saves it
    #[arg(long, value_name = "MAP", requires = "frames")]
    columns: Option<PathBuf>,
    /// A folder of VerbNet's XML files
    #[arg(long, value_name = "DIR", conflicts_with_all = ["frames", "wordnet", "lift"])]
    verbnet: Option<PathBuf>,
    /// A LIFT file
    #[arg(long, value_name = "FILE", conflicts_with_all = ["frames", "wordnet"])]
    lift: Option<PathBuf>,
    /// The table of noun classes
    #[arg(long, value_name = "TABLE", requires = "frames")]
    thesaurus: Option<PathBuf>,
    /// The table of nouns, with their classes and frequencies
    #[arg(long, value_name = "TABLE", requires = "frames")]
    nouns: Option<PathBuf>,
    /// The language: ja, en, zh and ja-Latn come with rules [default: guessed]
    #[arg(long, value_name = "CODE", requires = "frames")]
    language: Option<String>,
    /// A folder of WordNet database files. With --frames, just its nouns join the thesaurus
    #[arg(long, value_name = "DIR")]
    wordnet: Option<PathBuf>,
    /// Another language's lemmas, as a table of the Open Multilingual Wordnet
    #[arg(long, value_name = "TAB", requires = "wordnet", conflicts_with = "frames")]
    omw: Option<PathBuf>,
    /// Uses with their synsets, to learn each sense's restrictions from
    #[arg(long, value_name = "TABLE", requires = "wordnet", conflicts_with = "frames")]
    uses: Option<PathBuf>,
    /// The lexicon to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub fn run(arguments: Arguments, report: &mut Report) -> Outcome {
    let Arguments { frames, columns, verbnet, lift, thesaurus, nouns, language, wordnet, omw, uses, output } =
        arguments;
    let target = std::fs::canonicalize(&output).ok();
    if target.is_some()
        && [&frames, &thesaurus, &nouns, &omw, &uses, &columns, &verbnet, &lift]
            .into_iter()
            .flatten()
            .any(|input| std::fs::canonicalize(input).ok() == target)
    {
        return Err(
            Error::new(&output, None, "this is one of the tables to import, so it cannot be the output too").into()
        );
    }
    let lexicon = match (frames, verbnet, lift) {
        (Some(frames), ..) => {
            let columns = columns.map(|path| ColumnMap::read(&Source::read(&path, report)?)).transpose()?;
            Import { frames, thesaurus, nouns, wordnet, language, columns }.run(report)?
        }
        (_, Some(folder), _) => formats::verbnet::read(&folder, report)?,
        (.., Some(path)) => formats::lift::read(&Source::read(&path, report)?, report)?,
        _ => WordnetImport { folder: wordnet.unwrap_or_default(), omw, uses }.run(report)?,
    };
    if lexicon.frame_count() == 0 {
        report.warn(&output, None, "there were no frames to import");
    }
    // The file may be years of work, and its name typed by mistake.
    if let Some(old) = std::fs::read(&output)
        .ok()
        .filter(|old| output.is_file() && !old.is_empty() && *old != native::write(&lexicon).as_bytes())
    {
        let mut names = (1..).map(|number| output.with_added_extension(format!("{number}.bak")));
        let backup = names.find(|name| !name.exists()).unwrap_or_default();
        write_atomically(&backup, &old)?;
        report.warn(&output, None, format!("it existed already. What it held is now in {}", backup.display()));
    }
    LexiconFile::create(&output, &lexicon)?;
    let (frames, words) = (counted(lexicon.frame_count(), "frame"), counted(lexicon.word_order().len(), "word"));
    let languages = join(lexicon.settings().languages.iter().map(|language| &language.name), ", ");
    say(format!("Imported {frames} of {words} ({languages}) into {}.", output.display()));
    Ok(())
}
