use super::{Outcome, print, say, with_progress_bar};
use crate::document::LexiconFile;
use crate::formats::table::{Delimiter, TableWriter};
use crate::formats::treebank::Treebank;
use crate::formats::{Report, Source, clauses};
use crate::import::ipadic;
use crate::lexicon::{Clause, Phrase, Voice, marker_text};
use crate::selection::{Basis, Coverage, Ipadic, MarkerMap, Placement, Reading, Selection, Selector};
use crate::text::{counted, join};
use std::path::PathBuf;
use std::sync::Arc;

/// A treebank with so many clauses, of which none fits, was given by mistake.
const MANY_CLAUSES: usize = 20;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true))]
pub struct Arguments {
    /// The lexicon
    file: PathBuf,
    /// A table with the columns id, verb, arguments and auxiliaries
    #[arg(long, value_name = "TABLE", group = "input")]
    clauses: Option<PathBuf>,
    /// A treebank in any language
    #[arg(long, value_name = "FILE", group = "input")]
    conllu: Option<PathBuf>,
    /// Plain Japanese sentences, one on each line
    #[arg(long, value_name = "FILE", group = "input")]
    sentences: Option<PathBuf>,
    /// With --sentences, add a row for each clause but the main one
    #[arg(long, conflicts_with_all = ["clauses", "conllu"])]
    all_clauses: bool,
    /// The folder of IPADIC's source files, if it is not where Debian puts it. It is needed only once
    #[arg(long, value_name = "DIR", conflicts_with_all = ["clauses", "conllu"])]
    ipadic: Option<PathBuf>,
    /// List the patterns that no frame fits, commonest first, in place of the clauses
    #[arg(long)]
    unfitted: bool,
    /// Save in the lexicon which of its markers were taken for those of the clauses
    #[arg(long)]
    keep_markers: bool,
}

pub fn run(arguments: &Arguments, report: &mut Report) -> Outcome {
    let (file, mut lexicon) = LexiconFile::open(&arguments.file)?;
    let dictionary = if arguments.sentences.is_some() { load_dictionary(arguments, report)? } else { None };
    let selector = Selector::with_dictionary(&lexicon, dictionary.as_ref())?;
    let clauses = read_clauses(arguments, &selector, report)?;

    let coverage = Coverage::new(&selector, &clauses);
    say(coverage.summary());
    tell_markers(&coverage.markers, arguments.keep_markers);
    print(&if arguments.unfitted { unfitted_table(&coverage) } else { clause_table(&coverage, &selector) })?;

    if let Some(diagnosis) = coverage.diagnosis() {
        let is_mistake = arguments.conllu.is_some() && coverage.fitted.is_empty() && clauses.len() >= MANY_CLAUSES;
        if is_mistake && !arguments.unfitted {
            return Err(diagnosis.into());
        }
        say(diagnosis);
    }
    if arguments.keep_markers && coverage.markers.has_proposals() {
        coverage.markers.keep(&lexicon).apply(&mut lexicon)?;
        file.save(&lexicon)?;
    }
    Ok(())
}

fn tell_markers(markers: &MarkerMap, are_kept: bool) {
    let stated = markers.text(|basis| basis == Basis::Stated);
    if !stated.is_empty() {
        say(format!("Markers, as the lexicon states them: {stated}."));
    }
    if markers.has_proposals() {
        let advice = if are_kept { "" } else { " --keep-markers saves this in the lexicon." };
        say(format!("Markers, as proposed: {}.{advice}", markers.text(Basis::is_proposal)));
    }
}

fn load_dictionary(arguments: &Arguments, report: &mut Report) -> Outcome<Option<Arc<Ipadic>>> {
    let folder = arguments.ipadic.clone().or_else(ipadic::named_folder);
    let dictionary = with_progress_bar(&report.progress.clone(), || ipadic::load(folder.as_deref(), report))?;
    if dictionary.is_none() {
        say("warning: there is no Japanese dictionary, so each sentence is read as one clause with its particles.");
        say(format!("{} Name the folder once with --ipadic.", ipadic::ADVICE));
    }
    Ok(dictionary)
}

fn read_clauses(arguments: &Arguments, selector: &Selector, report: &mut Report) -> Outcome<Vec<Clause>> {
    if let Some(path) = &arguments.clauses {
        return Ok(clauses::read_table(&Source::read(path, report)?, report)?);
    }
    if let Some(path) = &arguments.conllu {
        return Ok(Treebank::open(std::slice::from_ref(path), report)?.clauses(report)?);
    }

    let source = Source::read(arguments.sentences.as_ref().ok_or("name the clauses")?, report)?;
    let lines = selector.read_lines(&Vec::from_iter((1..).zip(source.text.lines())));
    let with_several = lines.iter().filter(|line| line.sentences.len() > 1).count();
    if with_several > 0 && !arguments.all_clauses {
        say(format!(
            "warning: only the last sentence is listed for {} with several. --all-clauses lists all.",
            counted(with_several, "line")
        ));
    }

    let mut clauses = Vec::new();
    for line in lines {
        let mut own = line.into_clauses();
        clauses.extend(own.drain(if arguments.all_clauses { 0 } else { own.len() - 1 }..));
    }
    Ok(clauses)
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
    let header = ["id", "frame", "reading", "cases", "score", "verb", "segmentation", "problem", "slots", "adjuncts"];
    let mut table = TableWriter::new(Delimiter::Tab, header);
    for selection in &coverage.selections {
        let clause = &selection.clause;
        let best = selection.readings.first();
        table.row([
            clause.id.as_str(),
            best.map_or("", |best| best.frame.frame.id.as_ref()),
            &best.map(|best| voice(clause, best)).unwrap_or_default(),
            &surface_cases(selection),
            &best.map(|best| format!("{:.4}", best.points)).unwrap_or_default(),
            best.map_or(clause.verb(), |best| &best.frame.frame.word.orthography),
            &clause.segmentation(),
            &selector.explain(selection).unwrap_or_default(),
            &best.map(slots).unwrap_or_default(),
            &join(&clause.bare_adjuncts, "|"),
        ]);
    }
    table.finish()
}

fn voice(clause: &Clause, reading: &Reading) -> String {
    match clause.voice {
        Some(Voice::Passive) => "passive".into(),
        Some(Voice::Causative) => "causative".into(),
        _ => reading.frame.voice(),
    }
}

fn surface_cases(selection: &Selection) -> String {
    let surface = |(phrase, case): (&Phrase, _)| match phrase.surface_marker.as_str() {
        "" => case,
        own => own.into(),
    };
    join(selection.clause.phrases.iter().zip(selection.cases()).map(surface), "|")
}

/// For each phrase, the markers that the lexicon gives its slot.
fn slots(reading: &Reading) -> String {
    let arguments = &reading.frame.frame.arguments;
    let slot = |placement: &Placement| match *placement {
        Placement::Slot(place) => match &reading.frame.slots[place] {
            slot if let Some(source) = slot.source => marker_text(&arguments[source].markers).replace('|', "/"),
            added => join(&added.markers, "/"),
        },
        Placement::Adjunct => "adjunct".into(),
        Placement::Refused => "none".into(),
    };
    join(reading.placements.iter().map(slot), "|")
}
