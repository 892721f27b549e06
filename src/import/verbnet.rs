//! A lexicon from VerbNet.

use super::{ImportSource, Input, InputKind};
use crate::formats::{FileKind, verbnet};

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
    kind: FileKind::Verbnet,
    read: |request, report| verbnet::read(&request.main, report),
};
