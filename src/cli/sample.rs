use super::{Outcome, say};
use crate::formats::table::Delimiter;
use crate::formats::{self, Error, Export, write_atomically};
use crate::lexicon::{Edit, Lexicon};
use crate::lists::sorted_set;
use crate::text::join;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// Where to write them. It is made if need be
    folder: PathBuf,
    /// Write the English sample in place of the Japanese one
    #[arg(long)]
    english: bool,
}

/// The name of each file, with its text.
type Files = Vec<(&'static str, String)>;

fn japanese_files() -> Outcome<Files> {
    // Tables cannot carry the lattice, so they leave out the words that are attached to it.
    let mut sample = formats::sample();
    let attached = sorted_set(
        sample.frames().filter(|frame| !frame.details.concepts.is_empty()).map(|frame| frame.word.id.clone()),
    );
    Edit::Several(String::new(), attached.into_iter().map(Edit::DeleteWord).collect()).apply(&mut sample)?;

    let mut files = vec![("sample.ron", formats::SAMPLE.to_owned())];
    files.extend(tables(&sample)?);
    files.push(("corpus.txt", include_str!("../../sample_lexicons/corpus.txt").to_owned()));
    Ok(files)
}

fn english_files(folder: &Path) -> Outcome<Files> {
    // The tables are to look like a dictionary of one language, so they leave out the Spanish words.
    let mut sample = formats::english_sample(folder);
    let spanish = sample.words().filter(|word| word.language.is_some()).map(|word| Edit::DeleteWord(word.id.clone()));
    Edit::Several(String::new(), spanish.collect()).apply(&mut sample)?;

    let mut files = vec![(formats::ENGLISH_SAMPLE_FILE, formats::ENGLISH_SAMPLE.to_owned())];
    files.extend(tables(&sample)?);
    files.push((formats::ENGLISH_CORPUS_FILE, formats::ENGLISH_CORPUS.to_owned()));
    Ok(files)
}

fn tables(sample: &Lexicon) -> Outcome<Files> {
    let table = |export: Export| export.text(sample, Delimiter::Tab);
    Ok(vec![
        ("frames.tsv", table(Export::Frames)?),
        ("thesaurus.tsv", table(Export::Thesaurus)?),
        ("nouns.tsv", table(Export::Nouns)?),
    ])
}

pub fn run(Arguments { folder, english }: &Arguments) -> Outcome {
    let files = if *english { english_files(folder)? } else { japanese_files()? };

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
