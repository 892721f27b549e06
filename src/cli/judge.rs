use super::{Outcome, say};
use crate::document::LexiconFile;
use crate::formats::tables::read_verdicts;
use crate::formats::{Report, Source};
use crate::lexicon::{Annotator, Edit, Status};
use crate::text::counted;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The lexicon, which is changed in place
    file: PathBuf,
    /// A table with the columns base, derived, mapping and verdict
    verdicts: PathBuf,
    /// Who gave the verdicts [default: the table's annotator column, or "editor"]
    #[arg(long, value_name = "NAME", value_parser = clap::builder::NonEmptyStringValueParser::new())]
    annotator: Option<String>,
}

pub fn run(arguments: &Arguments, report: &mut Report) -> Outcome {
    let (file, mut lexicon) = LexiconFile::open(&arguments.file)?;
    let mut verdicts = read_verdicts(&Source::read(&arguments.verdicts, report)?, &lexicon, report)?;
    if let Some(name) = &arguments.annotator {
        for verdict in &mut verdicts {
            verdict.annotator = Some(name.as_str().into());
        }
    }

    Edit::judge_all(&verdicts, &Annotator::unnamed()).apply(&mut lexicon)?;
    file.save(&lexicon)?;

    let count = |status| verdicts.iter().filter(|verdict| lexicon.status(&verdict.link) == status).count();
    say(format!(
        "Recorded {}: {} folded, {} kept as cross-references, {} rejected.",
        counted(verdicts.len(), "verdict"),
        count(Status::Folded),
        count(Status::CrossReference),
        count(Status::Rejected),
    ));
    Ok(())
}
