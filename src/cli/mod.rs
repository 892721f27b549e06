//! The command line. `docs/command-line.md` describes it.

mod candidates;
mod check;
mod desktop;
mod export;
mod fold;
mod import;
mod judge;
mod lattice;
mod learn;
mod merge;
mod sample;
mod select;
mod translate;
#[cfg(windows)]
mod windows;

use crate::alternation::{Extraction, Rankings, Scope};
use crate::evidence::{Evidence, Index};
use crate::formats::Report;
use crate::import::corpora;
use crate::lexicon::Lexicon;
use crate::progress::Progress;
use clap::{CommandFactory, Parser, Subcommand};
use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// An editor for verb valency lexicons. With no subcommand, it opens the window.
#[derive(Parser)]
#[command(name = "framewright", version, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// The lexicon to edit, or a file to import [default: the start page]
    file: Option<PathBuf>,
    /// Open the built-in Japanese sample
    #[arg(long, conflicts_with = "file")]
    sample: bool,
    /// Open the built-in English sample
    #[arg(long, conflicts_with_all = ["file", "sample"])]
    english_sample: bool,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Build a lexicon from tables, a treebank, VerbNet, LIFT or a wordnet
    Import(import::Arguments),
    /// Write a lexicon as a table, LIFT or HTML
    Export(export::Arguments),
    /// List candidate alternations, best first
    Candidates(candidates::Arguments),
    /// Apply a table of verdicts to a lexicon
    Judge(judge::Arguments),
    /// Fold the best candidate for each frame, marked as unreviewed
    Fold(fold::Arguments),
    /// List the problems of a lexicon, with their codes
    Check(check::Arguments),
    /// List the concepts of the stored lattice, or of one computed from how the verbs behave
    Lattice(lattice::Arguments),
    /// Choose a sense and a translation for each use of a verb
    Translate(translate::Arguments),
    /// Learn case-frame trees from a table or a corpus
    Learn(learn::Arguments),
    /// Choose a frame for each Japanese clause, and resolve its cases
    Select(select::Arguments),
    /// Merge two versions of a lexicon into OURS, as a git merge driver
    Merge(merge::Arguments),
    /// Write a built-in sample, its tables and its corpus to a folder
    Sample(sample::Arguments),
    /// Print a script that completes these commands in a shell
    Completions { shell: clap_complete::Shell },
    /// Print the entry for a desktop's menu of programs, or install it
    DesktopEntry(desktop::Arguments),
}

/// Runs the `framewright` program on the arguments of this process.
pub fn run() -> ExitCode {
    #[cfg(windows)]
    windows::attach_console();

    let arguments = Arguments::parse();
    #[cfg(all(windows, feature = "gui"))]
    let opens_window = arguments.command.is_none();
    let mut report = Report::default();
    let outcome = match arguments.command {
        Some(Command::Import(arguments)) => import::run(&arguments, &mut report),
        Some(Command::Export(arguments)) => export::run(&arguments),
        Some(Command::Candidates(arguments)) => candidates::run(&arguments),
        Some(Command::Judge(arguments)) => judge::run(&arguments, &mut report),
        Some(Command::Fold(arguments)) => fold::run(&arguments),
        Some(Command::Check(arguments)) => check::run(&arguments),
        Some(Command::Lattice(arguments)) => lattice::run(&arguments),
        Some(Command::Translate(arguments)) => translate::run(&arguments, &mut report),
        Some(Command::Learn(arguments)) => learn::run(&arguments, &mut report),
        Some(Command::Select(arguments)) => select::run(&arguments, &mut report),
        Some(Command::Merge(arguments)) => merge::run(&arguments),
        Some(Command::Sample(arguments)) => sample::run(&arguments),
        Some(Command::Completions { shell }) => completions(shell),
        Some(Command::DesktopEntry(arguments)) => desktop::run(&arguments),
        None => open_window(arguments),
    };

    for warning in &report.warnings {
        say(format!("warning: {warning}"));
    }
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            for line in error.to_string().lines() {
                say(format!("error: {line}"));
            }
            #[cfg(all(windows, feature = "gui"))]
            if opens_window {
                windows::show_if_unseen(&error.to_string());
            }
            ExitCode::FAILURE
        }
    }
}

#[cfg(feature = "gui")]
fn open_window(arguments: Arguments) -> Outcome {
    use crate::ui::{BuiltInSample, Start};
    crate::ui::run(match arguments.file {
        Some(path) => Start::File(path),
        None if arguments.english_sample => Start::Sample(BuiltInSample::English),
        None if arguments.sample => Start::Sample(BuiltInSample::Japanese),
        None => Start::Page,
    })
}

#[cfg(not(feature = "gui"))]
fn open_window(_: Arguments) -> Outcome {
    Err("this build has no window. `framewright --help` lists the subcommands".into())
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "framewright", &mut script);
    print(&String::from_utf8(script)?)
}

/// A reader that stops early, as `head` does, is no failure.
fn print(text: &str) -> Outcome {
    let mut out = std::io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot write the output: {error}").into()),
        _ => Ok(()),
    }
}

/// Unlike `eprintln!`, it does not panic if standard error is closed.
fn say(message: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "{message}");
}

fn rankings(lexicon: &Lexicon, scope: Scope) -> Outcome<Rankings> {
    let progress = Progress::default();
    let mut extraction = with_progress_bar(&progress, || Extraction::new(lexicon, scope, &progress))?;
    if let Some(index) = corpus_index(lexicon)? {
        extraction.set_corpus_nouns(Evidence::new(index, lexicon, None, &progress)?.nouns);
    }
    Ok(Rankings::new(&extraction, lexicon, Default::default()))
}

/// The bar is shown if a terminal is watching and the work takes a while.
fn with_progress_bar<T>(progress: &Progress, work: impl FnOnce() -> T) -> T {
    const STEPS: u64 = 1000;
    const REDRAW: Duration = Duration::from_millis(250);

    let (done, finished) = std::sync::mpsc::channel::<()>();
    std::thread::scope(|threads| {
        threads.spawn(move || {
            let bar = indicatif::ProgressBar::new(STEPS);
            while finished.recv_timeout(REDRAW) == Err(std::sync::mpsc::RecvTimeoutError::Timeout) {
                bar.set_position((progress.fraction() * STEPS as f32) as u64);
            }
            bar.finish_and_clear();
        });
        let _ends_the_bar = done;
        work()
    })
}

/// Reads the lexicon's corpora, and warns of any that is missing or has changed. `None` if it has none.
fn corpus_index(lexicon: &Lexicon) -> Outcome<Option<Arc<Index>>> {
    let files = &lexicon.settings().corpora;
    if files.is_empty() {
        return Ok(None);
    }

    let indexed = corpora::index(lexicon, &Arc::default())?;
    for (file, reading) in files.iter().zip(&indexed.readings) {
        if let Some(trouble) = reading.trouble(file) {
            say(format!("warning: the corpus {} {}", file.file, trouble.text()));
        }
    }
    Ok(Some(indexed.index))
}
