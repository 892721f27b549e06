use super::{Outcome, say};
use crate::document::LexiconFile;
use crate::formats::{Error, Source, native, write_atomically};
use crate::text::counted;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// The common ancestor. It may be empty
    base: PathBuf,
    /// Our version, which becomes the result
    ours: PathBuf,
    theirs: PathBuf,
}

pub fn run(Arguments { base, ours, theirs }: &Arguments) -> Outcome {
    let base_bytes = Source::bytes(base)?;
    let our_bytes = Source::bytes(ours)?;
    let their_bytes = Source::bytes(theirs)?;
    // Git gives the driver every `.ron` file, and column mappings are among them.
    if ![&base_bytes, &our_bytes, &their_bytes].into_iter().any(|bytes| may_be_lexicon(bytes)) {
        return merge_text(&base_bytes, &our_bytes, &their_bytes, ours);
    }

    // Git passes an empty ancestor for a file that both sides added.
    let base = if base_bytes.is_empty() { None } else { Some(native::read(base, &base_bytes)?) };
    let our_lexicon = native::read(ours, &our_bytes)?;
    let their_lexicon = native::read(theirs, &their_bytes)?;
    let (merged, conflicts) = native::merge(base.as_ref(), &our_lexicon, &their_lexicon, ours)?;
    LexiconFile::create(ours, &merged)?;

    let reopened = merged.count_reopened_since(&[&our_lexicon, &their_lexicon]);
    if reopened > 0 {
        say(format!("{}: the merge changed and reopened {}", ours.display(), counted(reopened, "approved sense")));
    }
    if conflicts > 0 {
        let cause =
            format!("it is merged, with {}. Open it and settle them in Problems", counted(conflicts, "conflict"));
        return Err(Error::new(ours, None, cause).into());
    }
    Ok(())
}

/// A damaged lexicon counts, so that it is refused and not merged by its lines. So does whatever is not UTF-8.
fn may_be_lexicon(bytes: &[u8]) -> bool {
    let Ok(text) = std::str::from_utf8(bytes) else { return true };
    let starts_lexicon =
        |line: &str| ["Lexicon(", "format:", "(format:"].iter().any(|start| line.trim_start().starts_with(start));
    text.contains('\0') || text.lines().any(starts_lexicon)
}

/// Line by line, with git's markers round each conflict.
fn merge_text(base: &[u8], ours: &[u8], theirs: &[u8], path: &Path) -> Outcome {
    match diffy::merge_bytes(base, ours, theirs) {
        Ok(merged) => Ok(write_atomically(path, &merged)?),
        Err(marked) => {
            write_atomically(path, &marked)?;
            let line = marked.split(|&byte| byte == b'\n').position(|line| line.starts_with(b"<<<<<<<"));
            let cause = "it is no lexicon, so it was merged as text, and both sides changed these lines";
            Err(Error::new(path, line.map(|place| place + 1), cause).into())
        }
    }
}
