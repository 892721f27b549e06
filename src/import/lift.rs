//! A lexicon from a FieldWorks export.

use super::{ImportSource, Input, InputKind, Request};
use crate::formats::{Error, FileKind, Report, lift};
use crate::lexicon::Lexicon;

pub const SOURCE: ImportSource = ImportSource {
    label: "Import LIFT…",
    help: "Build a new lexicon from a FieldWorks export",
    main: &Input {
        flag: "lift",
        help: "A LIFT file, or a zip that holds one",
        label: "File",
        hint: "a .lift file, or the zip that holds it",
        kind: InputKind::File(&["lift", "zip", "xml"]),
    },
    optional: &[],
    settings: &[],
    kind: FileKind::Lift,
    read,
};

fn read(request: &Request, report: &mut Report) -> Result<Lexicon, Error> {
    lift::open(&request.main, report)
}
