//! A lexicon from tables: a dictionary of frames, with its thesaurus and nouns.

mod sheets;
mod survey;
#[cfg(test)]
mod tests;

pub use survey::{Preview, Survey};

use super::{ImportSource, Input, InputKind, Options, Request, Setting};
use crate::formats::table::HeaderHint;
use crate::formats::tables::{Classes, ColumnMap, any_table, frames, read_thesaurus};
use crate::formats::{Error, FileKind, Report, Source, wordnet};
use crate::lexicon::{Body, Change, Lexicon};
use crate::text::counted;
use crate::translation::suggest_restrictions;
use std::sync::Arc;

const FRAMES: Input = Input {
    flag: "frames",
    help: "The table of frames, with a row for each slot or for each frame",
    label: "Frames",
    hint: "a row for each slot, or for each frame",
    kind: InputKind::Table,
};

pub const THESAURUS: Input = Input {
    flag: "thesaurus",
    help: "The table of noun classes",
    label: "Thesaurus",
    hint: "columns: id, parents",
    kind: InputKind::Table,
};

pub const NOUNS: Input = Input {
    flag: "nouns",
    help: "The table of nouns, with their classes and frequencies",
    label: "Nouns",
    hint: "columns: noun, classes",
    kind: InputKind::Table,
};

pub const COLUMNS: Input = Input {
    flag: "columns",
    help: "What the columns of --frames mean, as the import wizard saves it",
    label: "Mapping",
    hint: "as the wizard saved it",
    kind: InputKind::File(&["ron"]),
};

const WORDNET: Input =
    Input { hint: "a file or a folder, whose nouns join the thesaurus", ..crate::import::wordnet::WORDNET };

pub const SOURCE: ImportSource = ImportSource {
    label: "Import a dictionary…",
    help: "Build a new lexicon from CSV, TSV or a workbook, whatever its headings",
    main: &FRAMES,
    optional: &[&THESAURUS, &NOUNS, &WORDNET, &COLUMNS],
    settings: &[Setting::Language, Setting::Sheet, Setting::HeaderRow],
    kind: FileKind::Table,
    read: read_request,
};

fn read_request(request: &Request, report: &mut Report) -> Result<Lexicon, Error> {
    let mut options = request.options.clone();
    if options.columns.is_none()
        && let Some(source) = Source::read_if_named(request.path(&COLUMNS), report)?
    {
        options.columns = Some(ColumnMap::read(&source)?);
    }
    if let Some(map) = &options.columns {
        options.sheet = options.sheet.or_else(|| map.sheet.clone());
        options.language = options.language.or_else(|| map.language.clone());
    }

    let thesaurus = Source::read_if_named(request.path(&THESAURUS), report)?;
    let nouns = Source::read_if_named(request.path(&NOUNS), report)?;
    let hint = header_hint(&options);
    let fits = |source: &Source| match &options.columns {
        Some(map) => map.fits(source, &hint),
        None => frames::has_our_headings(source, &hint),
    };
    let frames = sheets::read(&request.main, options.sheet.as_deref(), fits, report)?;

    let mut classes = read_thesaurus(thesaurus.as_ref(), nouns.as_ref(), report)?;
    if let Some(folder) = request.path(&WORDNET) {
        classes = Classes::given(wordnet::add_to_thesaurus(&classes.thesaurus, folder, report)?);
    }
    // Last, since the steps above stop at any fault, and those of its rows should be told all at once.
    read(&frames, classes, &options, report)
}

fn header_hint(options: &Options) -> HeaderHint {
    let headings = options.columns.as_ref().map_or_else(Vec::new, ColumnMap::heading_keys);
    HeaderHint { line: options.header_line, headings }
}

pub fn read(source: &Source, classes: Classes, options: &Options, report: &mut Report) -> Result<Lexicon, Error> {
    let hint = header_hint(options);
    let table = match &options.columns {
        Some(map) => map.apply(&any_table(source, &hint, report)?)?,
        None => frames::parse(source, &hint, report)?,
    };
    let mut lexicon = frames::read(table, classes, options.language.as_ref(), report)?;
    report.check()?;
    lexicon.add_verb_classes(&lexicon.verb_classes());

    let suggested = suggest_all(&mut lexicon);
    if suggested > 0 {
        let slots = counted(suggested, "slot");
        let cause = format!("it has no restrictions, so those of {slots} were suggested from their example nouns");
        report.warn(&source.path, None, cause);
    }
    Ok(lexicon)
}

/// Returns how many slots got restrictions. A dictionary that has any of its own is left alone.
fn suggest_all(lexicon: &mut Lexicon) -> usize {
    if lexicon.thesaurus().nouns.is_empty() || has_restrictions(lexicon) {
        return 0;
    }

    let before = lexicon.clone();
    let mut count = 0;
    for entry in before.entries() {
        let mut entry = (**entry).clone();
        if let Body::Base(arguments) = &mut entry.body {
            for argument in Arc::make_mut(arguments) {
                argument.restrictions = suggest_restrictions(&argument.examples, before.thesaurus());
                count += usize::from(!argument.restrictions.is_empty());
            }
        }
        lexicon.apply(Change::entry(entry));
    }
    count
}

fn has_restrictions(lexicon: &Lexicon) -> bool {
    lexicon.frames().any(|frame| frame.arguments.iter().any(|argument| !argument.restrictions.is_empty()))
}

/// From texts in place of files.
#[cfg(test)]
pub fn read_texts(
    frames: &Source,
    thesaurus: Option<&Source>,
    nouns: Option<&Source>,
    report: &mut Report,
) -> Result<Lexicon, Error> {
    read(frames, read_thesaurus(thesaurus, nouns, report)?, &Options::default(), report)
}
