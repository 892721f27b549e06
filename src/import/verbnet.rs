//! A lexicon from VerbNet.

use super::{ImportSource, Input, InputKind};
use crate::formats::{has_extension, verbnet};

pub const SOURCE: ImportSource = ImportSource {
    label: "Import VerbNet…",
    help: "Build a new lexicon from VerbNet's XML files",
    main: &Input {
        flag: "verbnet",
        help: "A folder of VerbNet's XML files",
        label: "Folder",
        hint: "the one that holds the class files",
        kind: InputKind::Folder(&["xml"]),
    },
    optional: &[],
    settings: &[],
    recognises: |path| path.is_dir() || has_extension(path, "xml"),
    read: |request, report| verbnet::read(&request.main, report),
};
