use super::{Outcome, print, rankings};
use crate::alternation::{Rank, Scope};
use crate::document::LexiconFile;
use crate::formats::table::{Delimiter, TableWriter};
use crate::lexicon::Label;
use crate::lists::sorted_set;
use crate::text::join;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The lexicon
    file: PathBuf,
    #[arg(long, value_enum, default_value_t)]
    rank: Rank,
    #[arg(long, value_enum, default_value_t)]
    scope: Scope,
}

const HEADER: [&str; 14] = [
    "base",
    "derived",
    "mapping",
    "type",
    "paradigm",
    "score",
    "confidence",
    "verdict",
    "status",
    "best",
    "base_verb",
    "derived_verb",
    "pattern",
    "mismatches",
];

pub fn run(arguments: &Arguments) -> Outcome {
    let (_, lexicon) = LexiconFile::open(&arguments.file)?;
    let settings = lexicon.settings();

    let mut table = TableWriter::new(Delimiter::Tab, HEADER);
    for row in &rankings(&lexicon, arguments.scope)?.ranking(arguments.rank).rows {
        let candidate = &row.candidate;
        let Some((base, derived)) = lexicon.frames_of(&candidate.link) else { continue };
        table.row([
            base.id.as_ref(),
            derived.id.as_ref(),
            &candidate.link.mapping.text(&base, &derived),
            &settings.type_title(&candidate.pattern),
            candidate.paradigm.name(),
            &format!("{:.6}", candidate.score),
            &format!("{:.6}", row.confidence),
            row.label.map_or("", Label::code),
            row.status.name(),
            if row.is_best { "yes" } else { "no" },
            &base.word.orthography,
            &derived.word.orthography,
            &candidate.pattern.text(settings.language_of(&base.word)),
            &join(sorted_set(candidate.mismatches.iter().map(|(_, mismatch)| mismatch.name())), "|"),
        ]);
    }
    print(&table.finish())
}
