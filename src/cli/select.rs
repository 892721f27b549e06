use super::{Outcome, print, say};
use crate::document::LexiconFile;
use crate::formats::table::{Delimiter, TableWriter};
use crate::formats::{Report, Source, clauses};
use crate::selection::{Clause, Coverage, Selector};
use crate::text::join;
use rayon::prelude::*;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true))]
pub struct Arguments {
    /// The lexicon
    file: PathBuf,
    /// A table with the columns id, verb, arguments and auxiliaries
    #[arg(long, value_name = "TABLE", group = "input")]
    clauses: Option<PathBuf>,
    /// Parsed Japanese sentences
    #[arg(long, value_name = "FILE", group = "input")]
    conllu: Option<PathBuf>,
    /// Plain Japanese sentences, one on each line
    #[arg(long, value_name = "FILE", group = "input")]
    sentences: Option<PathBuf>,
    /// List the patterns that no frame fits, commonest first, in place of the clauses
    #[arg(long)]
    unfitted: bool,
}

pub fn run(arguments: &Arguments, report: &mut Report) -> Outcome {
    let selector = Selector::new(&LexiconFile::open(&arguments.file)?.1);
    let path = arguments
        .clauses
        .as_ref()
        .or(arguments.conllu.as_ref())
        .or(arguments.sentences.as_ref())
        .ok_or("name the clauses")?;
    let source = Source::read(path, report)?;
    let clauses = match arguments {
        Arguments { clauses: Some(_), .. } => clauses::read_table(&source, report)?,
        Arguments { conllu: Some(_), .. } => clauses::read_parses(&source, report)?,
        _ => {
            let lines: Vec<_> = (1..).zip(source.text.lines()).filter(|(_, line)| !line.trim().is_empty()).collect();
            lines
                .into_par_iter()
                .map(|(number, line): (usize, _)| Clause { id: number.to_string().into(), ..selector.parse(line) })
                .collect()
        }
    };
    let coverage = Coverage::new(&selector, &clauses);
    say(coverage.summary());
    if arguments.unfitted {
        let mut table = TableWriter::new(Delimiter::Tab, ["verb", "pattern", "count", "known"]);
        for group in &coverage.unfitted {
            table.row([
                group.verb.as_str(),
                &group.pattern,
                &group.members.len().to_string(),
                if group.is_known { "yes" } else { "no" },
            ]);
        }
        return print(&table.finish());
    }
    let mut table = TableWriter::new(
        Delimiter::Tab,
        ["id", "frame", "reading", "cases", "score", "verb", "segmentation", "problem"],
    );
    for selection in &coverage.selections {
        let (clause, best) = (&selection.clause, selection.readings.first());
        table.row([
            clause.id.as_str(),
            best.map_or("", |best| best.frame.frame.id.as_ref()),
            &best.map(|best| best.frame.voice()).unwrap_or_default(),
            &join(selection.cases(), "|"),
            &best.map(|best| format!("{:.4}", best.points)).unwrap_or_default(),
            best.map_or(clause.verb(), |best| &best.frame.frame.word.orthography),
            &clause.segmentation(),
            &selector.explain(selection).unwrap_or_default(),
        ]);
    }
    print(&table.finish())
}
