use super::{Outcome, say};
use crate::document::LexiconFile;
use crate::formats::tables::read_verdicts;
use crate::formats::{Report, Source};
use crate::lexicon::{Annotator, Edit, Lexicon, Link, Obstacle, Status};
use crate::text::{counted, join};
use std::path::PathBuf;

const MOST_REASONS_SHOWN: usize = 20;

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

    let unfolded = verdicts.iter().filter(|verdict| lexicon.status(&verdict.link) == Status::CrossReference);
    let reasons: Vec<String> = unfolded.filter_map(|verdict| why_not_folded(&verdict.link, &lexicon)).collect();
    for reason in reasons.iter().take(MOST_REASONS_SHOWN) {
        say(reason);
    }
    if reasons.len() > MOST_REASONS_SHOWN {
        say(format!("And {} more. `export --format verdicts` lists them.", reasons.len() - MOST_REASONS_SHOWN));
    }
    Ok(())
}

fn why_not_folded(link: &Link, lexicon: &Lexicon) -> Option<String> {
    let Link { base, derived, .. } = link;
    let reason = match lexicon.obstacle(link)? {
        Obstacle::OtherBase(other) if other == *base => "the two are folded by another mapping".to_owned(),
        Obstacle::OtherBase(other) => format!("{derived} has a base already, {other}"),
        Obstacle::Cycle(_) => {
            let bases = lexicon.cycle_with(link).into_iter().map(|fold| fold.base);
            format!("it would make a cycle, since {base} derives from {}", join(bases, ", which derives from "))
        }
        Obstacle::Misfit => "the mapping does not fit the slots".to_owned(),
    };
    Some(format!("{base} → {derived} is not folded: {reason}."))
}
