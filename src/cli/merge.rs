use super::Outcome;
use crate::document::LexiconFile;
use crate::formats::{Error, Source, native};
use crate::text::counted;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The common ancestor. It may be empty
    base: PathBuf,
    /// Our version, which becomes the result
    ours: PathBuf,
    theirs: PathBuf,
}

pub fn run(Arguments { base, ours, theirs }: &Arguments) -> Outcome {
    // Git passes an empty ancestor for a file that both sides added.
    let bytes = Source::bytes(base)?;
    let base = (!bytes.is_empty()).then(|| native::read(base, &bytes)).transpose()?;
    let (merged, conflicts) =
        native::merge(base.as_ref(), &LexiconFile::open(ours)?.1, &LexiconFile::open(theirs)?.1, ours)?;
    LexiconFile::create(ours, &merged)?;
    let cause = format!("it is merged, with {}. Open it and settle them in Problems", counted(conflicts, "conflict"));
    if conflicts == 0 { Ok(()) } else { Err(Error::new(ours, None, cause).into()) }
}
