use super::{Outcome, rankings, say};
use crate::alternation::{Savings, Scope};
use crate::document::LexiconFile;
use crate::lexicon::Edit;
use crate::text::{counted, thousands};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The lexicon, which is changed in place
    file: PathBuf,
    /// Leave candidates that score less than this
    #[arg(long, value_name = "S", default_value_t = 0.0, allow_negative_numbers = true, value_parser = score)]
    min_score: f64,
}

fn score(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|score: &f64| score.is_finite()).ok_or("it must be a number")
}

pub fn run(arguments: &Arguments) -> Outcome {
    let (file, mut lexicon) = LexiconFile::open(&arguments.file)?;
    let rankings = rankings(&lexicon, Scope::Stem)?;
    let links = rankings.best_pending(arguments.min_score);
    let offered = links.len();

    Edit::FoldUnreviewed(links).apply(&mut lexicon)?;
    file.save(&lexicon)?;

    let savings = Savings::of(&lexicon);
    let folded = savings.folded - rankings.savings.folded;
    say(format!(
        "Folded {}, marked as unreviewed, and left {} that would have made a chain. The lexicon stores {:.1}% fewer fields than its flat form.",
        counted(folded, "frame"),
        thousands(offered - folded),
        100.0 * savings.share_saved(),
    ));
    Ok(())
}
