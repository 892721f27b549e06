//! A lexicon from a wordnet, with restrictions learned from uses of its senses.

use super::{ImportSource, Input, InputKind, Request};
use crate::formats::wordnet::WordnetFiles;
use crate::formats::{Error, FileKind, Report};
use crate::lexicon::Lexicon;
use crate::translation::learn;
use std::path::Path;

pub const WORDNET: Input = Input {
    flag: "wordnet",
    help: "WN-LMF files, plain or gzipped, or a folder of them or of WordNet's database files. With --frames, just its nouns join the thesaurus",
    label: "Wordnet",
    hint: "a WN-LMF file, or a folder of them or of database files",
    kind: InputKind::Files(&["xml", "gz", "noun"]),
};

const LEMMAS: Input = Input {
    flag: "omw",
    help: "Another language's lemmas, as a table of the Open Multilingual Wordnet",
    label: "Lemmas",
    hint: "an Open Multilingual Wordnet .tab file",
    kind: InputKind::File(&["tab", "tsv"]),
};

const USES: Input = Input {
    flag: "uses",
    help: "Uses with their synsets, to learn each sense's restrictions from",
    label: "Uses",
    hint: "columns: verb, object, synset",
    kind: InputKind::Table,
};

pub const SOURCE: ImportSource = ImportSource {
    label: "Import a wordnet…",
    help: "Build a new lexicon from wordnets of one language or several",
    main: &WORDNET,
    optional: &[&LEMMAS, &USES],
    settings: &[],
    kind: FileKind::Wordnet,
    read: read_request,
};

fn read_request(request: &Request, report: &mut Report) -> Result<Lexicon, Error> {
    let files = WordnetFiles {
        paths: request.mains().cloned().collect(),
        omw: request.path(&LEMMAS).map(Path::to_owned),
        uses: request.path(&USES).map(Path::to_owned),
    };
    read(&files, report)
}

pub fn read(files: &WordnetFiles, report: &mut Report) -> Result<Lexicon, Error> {
    let mut wordnet = files.read(report)?;
    let restrictions = learn(&wordnet.examples, &wordnet.lexicon);
    restrictions.apply(&mut wordnet.lexicon).map_err(|refusal| Error::new(&files.paths[0], None, refusal.0))?;
    Ok(wordnet.lexicon)
}
