use super::{Outcome, print, say};
use crate::document::LexiconFile;
use crate::formats::Export;
use crate::formats::table::Delimiter;
use crate::query::Extent;
use crate::text::counted;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The lexicon
    file: PathBuf,
    #[arg(long, value_enum, default_value_t = Export::Frames)]
    format: Export,
    /// Keep only what the search box would find for this text, in its order
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    query: Option<String>,
    /// Put the words in dictionary order, and not in that of the file. The HTML page always is
    #[arg(long)]
    sorted: bool,
    /// The file to write, whose name may end in .csv or .xlsx, or for LIFT in .zip [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let (_, lexicon) = LexiconFile::open(&arguments.file)?;
    let extent = Extent { query: arguments.query.clone().unwrap_or_default(), is_sorted: arguments.sorted };
    let lexicon = extent.of(&lexicon).map_err(|reason| format!("--query: {reason}"))?;
    if arguments.query.is_some() {
        say(format!("The query found {}.", counted(lexicon.frame_count(), "frame")));
    }

    let omissions = arguments.format.omissions(&lexicon, arguments.output.as_deref());
    match &arguments.output {
        Some(path) => arguments.format.save(&lexicon, path)?,
        None => print(&arguments.format.text(&lexicon, Delimiter::Tab)?)?,
    }

    for omission in omissions {
        say(omission);
    }
    Ok(())
}
