use super::{Outcome, print, say};
use crate::document::LexiconFile;
use crate::formats::table::{Delimiter, TableWriter};
use crate::formats::{Report, Source, clauses};
use crate::lexicon::Clause;
use crate::selection::{Coverage, Selector};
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
    let clauses = read_clauses(arguments, &selector, report)?;

    let coverage = Coverage::new(&selector, &clauses);
    say(coverage.summary());
    print(&if arguments.unfitted { unfitted_table(&coverage) } else { clause_table(&coverage, &selector) })
}

fn read_clauses(arguments: &Arguments, selector: &Selector, report: &mut Report) -> Outcome<Vec<Clause>> {
    if let Some(path) = &arguments.clauses {
        return Ok(clauses::read_table(&Source::read(path, report)?, report)?);
    }
    if let Some(path) = &arguments.conllu {
        return Ok(clauses::read_parses(&Source::read(path, report)?, report)?);
    }

    let source = Source::read(arguments.sentences.as_ref().ok_or("name the clauses")?, report)?;
    let lines: Vec<(usize, &str)> =
        (1..).zip(source.text.lines()).filter(|(_, line)| !line.trim().is_empty()).collect();
    let parse = |(number, line): (usize, &str)| Clause { id: number.to_string().into(), ..selector.parse(line) };
    Ok(lines.into_par_iter().map(parse).collect())
}

fn unfitted_table(coverage: &Coverage) -> String {
    let mut table = TableWriter::new(Delimiter::Tab, ["verb", "pattern", "count", "known"]);
    for group in &coverage.unfitted {
        let is_known = if group.is_known { "yes" } else { "no" };
        table.row([group.verb.as_str(), &group.pattern, &group.members.len().to_string(), is_known]);
    }
    table.finish()
}

fn clause_table(coverage: &Coverage, selector: &Selector) -> String {
    let header = ["id", "frame", "reading", "cases", "score", "verb", "segmentation", "problem"];
    let mut table = TableWriter::new(Delimiter::Tab, header);
    for selection in &coverage.selections {
        let clause = &selection.clause;
        let best = selection.readings.first();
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
    table.finish()
}
