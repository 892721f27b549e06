//! Opening a file: its version, its syntax, and then its records.

use super::records::{self, options};
use super::{FORMAT_VERSION, build, parse};
use crate::formats::{Error, Report, Source, lift};
use crate::lexicon::Lexicon;
use std::path::Path;

/// The version stands within so many lines of the top.
const LINES_OF_HEAD: usize = 10;

/// Refuses a file that it cannot take whole, so that saving never drops anything.
pub fn read(path: &Path, bytes: &[u8]) -> Result<Lexicon, Error> {
    read_watched(Source::decode_unicode(path, bytes)?, &Report::default())
}

/// Tells `watcher` how far it is.
pub fn read_watched(source: Source, watcher: &Report) -> Result<Lexicon, Error> {
    // A newer file may not even parse, and its version is then the better explanation.
    if let Some(version) = stated_version(&source.text)
        && version > FORMAT_VERSION
    {
        return Err(version_error(&source, version));
    }

    let file = parse_records(&source, watcher)?;
    let version = file.format;
    if !(1..=FORMAT_VERSION).contains(&version) {
        return Err(version_error(&source, version));
    }

    // The records of format 1 are among those of format 2.
    let mut lexicon = build::lexicon(file, &source)?;
    if version == 1 {
        lift::migrate_from_format_1(&mut lexicon);
    }
    Ok(lexicon)
}

fn parse_records(source: &Source, watcher: &Report) -> Result<records::Lexicon, Error> {
    let parsed = parse::in_batches(&source.text, &watcher.progress);
    watcher.go_on(&source.path)?;
    match parsed {
        Some(file) => Ok(file),
        None => options().from_str(&source.text).map_err(|error| syntax_error(source, &error)),
    }
}

fn stated_version(text: &str) -> Option<u32> {
    let number = text.lines().take(LINES_OF_HEAD).find_map(|line| line.trim().strip_prefix("format:"))?;
    number.trim_matches([' ', ',']).parse().ok()
}

fn version_error(source: &Source, version: u32) -> Error {
    let advice = if version > FORMAT_VERSION { ". Open it with a newer Framewright" } else { "" };
    let cause = format!(
        "the file has format version {version}, and this Framewright reads versions 1 to {FORMAT_VERSION}{advice}"
    );
    let line = source.text.find("format:").map(|place| source.line_at(place));
    Error::new(&source.path, line, cause)
}

fn syntax_error(source: &Source, error: &ron::error::SpannedError) -> Error {
    let line = error.span.end.line;
    let faulty_line = source.text.lines().nth(line.saturating_sub(1));

    let cause = if source.text.trim().is_empty() {
        "the file is empty".to_owned()
    } else if faulty_line.is_some_and(|text| text.starts_with("<<<<<<<")) {
        "a merge left its conflict marks here".to_owned()
    } else if !source.text.contains("format:") {
        "this is not a Framewright lexicon. A table must be imported, not opened".to_owned()
    } else if source.text.trim_end().ends_with(')') {
        format!("{} (column {})", error.code, error.span.end.col)
    } else {
        format!("{} (column {}). The file seems to be cut short", error.code, error.span.end.col)
    };
    Error::new(&source.path, Some(line), cause)
}
