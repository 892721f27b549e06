use super::{Outcome, say};
use crate::formats::table::Delimiter;
use crate::formats::{self, Error, Export, write_atomically};
use crate::lexicon::Edit;
use crate::lists::sorted_set;
use crate::text::join;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// Where to write them. It is made if need be
    folder: PathBuf,
}

pub fn run(Arguments { folder }: &Arguments) -> Outcome {
    // Tables cannot carry the lattice, so they leave out the words that are attached to it.
    let mut sample = formats::sample();
    let attached = sorted_set(
        sample.frames().filter(|frame| !frame.details.concepts.is_empty()).map(|frame| frame.word.id.clone()),
    );
    Edit::Several(String::new(), attached.into_iter().map(Edit::DeleteWord).collect()).apply(&mut sample)?;

    let table = |export: Export| export.text(&sample, Delimiter::Tab);
    let files = [
        ("sample.ron", formats::SAMPLE.to_owned()),
        ("frames.tsv", table(Export::Frames)?),
        ("thesaurus.tsv", table(Export::Thesaurus)?),
        ("nouns.tsv", table(Export::Nouns)?),
        ("corpus.txt", include_str!("../../sample_lexicons/corpus.txt").to_owned()),
    ];

    // The user may have worked on an earlier copy, or have a frames.tsv of their own.
    for (name, text) in &files {
        let path = folder.join(name);
        if path.exists() && !std::fs::read(&path).is_ok_and(|old| old == text.as_bytes()) {
            let cause = "it exists already, so nothing was written. Name another folder";
            return Err(Error::new(&path, None, cause).into());
        }
    }

    std::fs::create_dir_all(folder).map_err(|error| Error::io(folder, "write", &error))?;
    for (name, text) in &files {
        write_atomically(&folder.join(name), text.as_bytes())?;
    }
    say(format!("Wrote {} to {}.", join(files.iter().map(|(name, _)| name), ", "), folder.display()));
    Ok(())
}
