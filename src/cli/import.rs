//! The flags of this subcommand come from the list of sources.

use super::{Outcome, say};
use crate::document::LexiconFile;
use crate::drafting::LEAST_COUNT;
use crate::formats::{Error, Report, corpus_files, native, write_atomically};
use crate::import::{ImportSource, Input, InputKind, Options, Request, SOURCES, Setting};
use crate::lexicon::Lexicon;
use crate::text::{counted, join};
use clap::error::ErrorKind;
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

const OUTPUT: &str = "output";
const SKIP_BAD_ROWS: &str = "skip-bad-rows";
const SOURCE_GROUP: &str = "source";

pub struct Arguments {
    request: Request,
    output: PathBuf,
}

fn input_flag(input: &Input) -> Arg {
    let value_name = match input.kind {
        InputKind::Table => "TABLE",
        InputKind::File(_) => "FILE",
        InputKind::Folder(_) => "DIR",
        InputKind::Files(_) => "PATH",
    };
    let flag = Arg::new(input.flag).long(input.flag).value_name(value_name).help(input.help);
    let flag = flag.value_parser(value_parser!(PathBuf));
    if matches!(input.kind, InputKind::Files(_)) { flag.num_args(1..).action(ArgAction::Append) } else { flag }
}

fn setting_flag(setting: Setting) -> Arg {
    let flag = |name| Arg::new(name).long(name);
    match setting {
        Setting::Language => flag("language")
            .value_name("CODE")
            .help("The language: ja, en, zh and ja-Latn come with rules [default: guessed]"),
        Setting::Sheet => {
            flag("sheet").value_name("NAME").help("The sheet of a workbook [default: the first that fits]")
        }
        Setting::HeaderRow => flag("header-row")
            .value_name("N")
            .value_parser(value_parser!(NonZeroUsize))
            .help("The row that holds the headings [default: looked for]"),
        Setting::LeastCount => flag("least-count")
            .value_name("N")
            .value_parser(value_parser!(NonZeroUsize))
            .help(format!("How many clauses a drafted frame needs [default: {LEAST_COUNT}]")),
    }
}

fn flags_of(source: &ImportSource) -> Vec<Arg> {
    let settings = source.settings.iter().map(|&setting| setting_flag(setting));
    source.inputs().map(input_flag).chain(settings).collect()
}

impl clap::Args for Arguments {
    fn augment_args(mut command: Command) -> Command {
        for flag in SOURCES.iter().copied().flat_map(flags_of) {
            if command.get_arguments().all(|known| known.get_id() != flag.get_id()) {
                command = command.arg(flag);
            }
        }

        let main_flags = SOURCES.iter().map(|source| source.main.flag);
        let output = Arg::new(OUTPUT).short('o').long(OUTPUT).value_name("OUT").value_parser(value_parser!(PathBuf));
        let skip = Arg::new(SKIP_BAD_ROWS).long(SKIP_BAD_ROWS).action(ArgAction::SetTrue);
        command
            .arg(skip.help("Leave out the rows that would refuse a table, and list them"))
            .group(ArgGroup::new(SOURCE_GROUP).args(main_flags).required(true).multiple(true))
            .arg(output.required(true).help("The lexicon to write"))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Arguments {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let path = |flag: &str| matches.get_one::<PathBuf>(flag).cloned();
        let chosen = SOURCES.iter().find_map(|source| Some(Request::new(source, path(source.main.flag)?)));
        let (Some(mut request), Some(output)) = (chosen, path(OUTPUT)) else {
            return Err(clap::Error::new(ErrorKind::MissingRequiredArgument));
        };
        refuse_other_flags(request.source, matches)?;

        let further = |input: &Input| matches.get_many::<PathBuf>(input.flag).into_iter().flatten().skip(1).cloned();
        request.more = further(request.source.main).collect();
        for input in request.source.optional {
            if further(input).next().is_some() {
                let message = format!("with --{}, --{} takes one path", request.source.main.flag, input.flag);
                return Err(clap::Error::raw(ErrorKind::TooManyValues, message));
            }
            if let Some(path) = path(input.flag) {
                request.give(input, path);
            }
        }
        request.options = Options {
            language: matches.get_one::<String>("language").map(|code| code.as_str().into()),
            columns: None,
            sheet: matches.get_one("sheet").cloned(),
            header_line: matches.get_one::<NonZeroUsize>("header-row").map(|line| line.get()),
            least_count: matches.get_one::<NonZeroUsize>("least-count").map(|count| count.get()),
            skips_bad_rows: matches.get_flag(SKIP_BAD_ROWS),
        };
        Ok(Self { request, output })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

fn refuse_other_flags(chosen: &ImportSource, matches: &ArgMatches) -> Result<(), clap::Error> {
    let own = flags_of(chosen);
    for flag in SOURCES.iter().copied().flat_map(flags_of) {
        let name = flag.get_id();
        let is_given = matches.value_source(name.as_str()) == Some(ValueSource::CommandLine);
        if is_given && own.iter().all(|own| own.get_id() != name) {
            let message = format!("--{name} cannot be used with --{}", chosen.main.flag);
            return Err(clap::Error::raw(ErrorKind::ArgumentConflict, message));
        }
    }
    Ok(())
}

pub fn run(Arguments { request, output }: &Arguments, report: &mut Report) -> Outcome {
    if request.paths().any(|input| is_same_file(input, output)) {
        let cause = "this is one of the tables to import, so it cannot be the output too";
        return Err(Error::new(output, None, cause).into());
    }

    let lexicon = match request.run(report) {
        Ok(lexicon) => lexicon,
        Err(error) if !request.options.skips_bad_rows && report.bad_rows.mark(&error) => {
            return Err(format!("{error}\nnothing was imported. --{SKIP_BAD_ROWS} would leave these rows out").into());
        }
        Err(error) => return Err(error.into()),
    };
    let left_out = report.bad_rows.diagnostics();
    for row in &left_out {
        report.warn(&row.file, row.line, format!("left out, since {}", row.cause));
    }
    if lexicon.frame_count() == 0 {
        report.warn(output, None, "there were no frames to import");
    }
    keep_what_was_there(output, &lexicon, report)?;
    LexiconFile::create(output, &lexicon)?;

    let frames = counted(lexicon.frame_count(), "frame");
    let words = counted(lexicon.word_order().len(), "word");
    let languages = join(lexicon.settings().languages.iter().map(|language| &language.name), ", ");
    say(format!("Imported {frames} of {words} ({languages}) into {}.", output.display()));
    if !left_out.is_empty() {
        say(format!("Left out {}.", counted(left_out.len(), "row")));
    }
    for guess in &report.guesses {
        say(guess);
    }
    Ok(())
}

fn is_same_file(first: &Path, second: &Path) -> bool {
    match (first.canonicalize(), second.canonicalize()) {
        (Ok(first), Ok(second)) => first == second,
        _ => false,
    }
}

/// The file may be years of work, and its name typed by mistake.
fn keep_what_was_there(output: &Path, new: &Lexicon, report: &mut Report) -> Result<(), Error> {
    if !output.is_file() {
        return Ok(());
    }
    let old = std::fs::read(output).map_err(|error| Error::io(output, "read", &error))?;
    if old.is_empty() || old == native::write(&corpus_files::as_saved(new, output)).as_bytes() {
        return Ok(());
    }

    let name = |number: usize| output.with_added_extension(format!("{number}.bak"));
    let mut number = 1;
    while name(number).exists() {
        number += 1;
    }
    write_atomically(&name(number), &old)?;
    report.warn(output, None, format!("it existed already. What it held is now in {}", name(number).display()));
    Ok(())
}
