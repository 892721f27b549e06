use super::{Outcome, corpus_index, print, say};
use crate::alternation::{Extraction, Scope};
use crate::document::LexiconFile;
use crate::formats::table::{Delimiter, TableWriter};
use crate::problems::check;
use crate::progress::Progress;
use crate::text::{counted, join};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The lexicon
    file: PathBuf,
    /// Fail if there is any problem
    #[arg(long)]
    strict: bool,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let (_, lexicon) = LexiconFile::open(&arguments.file)?;
    corpus_index(&lexicon)?;
    let extraction = Extraction::new(&lexicon, Scope::Stem, &Progress::default())?;
    let mut problems = check(&lexicon, extraction.cohesion(), &extraction.duplicates());
    problems.retain(|problem| !problem.is_marked);

    let mut table = TableWriter::new(Delimiter::Tab, ["code", "frame", "other", "entry", "message", "repairs"]);
    for problem in &problems {
        let frames = problem.site.frames();
        let frame = |place: usize| frames.get(place).map_or("", AsRef::as_ref);
        let repairs = join(problem.repairs.iter().map(|repair| repair.name), "|");
        table.row([problem.kind.code(), frame(0), frame(1), &problem.title, &problem.message, &repairs]);
    }
    print(&table.finish())?;

    let summary = format!("{} has {}", arguments.file.display(), counted(problems.len(), "problem"));
    if arguments.strict && !problems.is_empty() {
        return Err(summary.into());
    }
    say(summary + ".");
    Ok(())
}
