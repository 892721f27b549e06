//! A lexicon from a FieldWorks export.

use super::{ImportSource, Input, InputKind, Request};
use crate::formats::{Error, Report, Source, has_extension, lift};
use crate::lexicon::Lexicon;

pub const SOURCE: ImportSource = ImportSource {
    label: "Import LIFT…",
    help: "Build a new lexicon from a FieldWorks export",
    main: &Input {
        flag: "lift",
        help: "A LIFT file",
        label: "File",
        hint: "a .lift file",
        kind: InputKind::File(&["lift", "xml"]),
    },
    optional: &[],
    settings: &[],
    recognises: |path| has_extension(path, "lift"),
    read,
};

fn read(request: &Request, report: &mut Report) -> Result<Lexicon, Error> {
    lift::read(&Source::read(&request.main, report)?, report)
}
