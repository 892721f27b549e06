use super::{Outcome, print, say};
use crate::document::LexiconFile;
use crate::formats::Export;
use crate::formats::table::Delimiter;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The lexicon
    file: PathBuf,
    #[arg(long, value_enum, default_value_t = Export::Frames)]
    format: Export,
    /// The file to write, whose name may end in .csv or .xlsx, or for LIFT in .zip [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let (_, lexicon) = LexiconFile::open(&arguments.file)?;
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
