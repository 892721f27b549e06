//! `select --sentences` against the `mecab` program on one long text. `docs/figures.md` has the results.
//!
//! Both run as whole programs, from their start to their last line of output. It needs `mecab` with a UTF-8 dictionary.

use framewright::bench::{Bench, data, median_of, timed};
use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Of the corpus's sentences. Nothing is remembered from one sentence to the next, so copies take as long as new text.
const COPIES: usize = 100;
const RUNS: usize = 3;

fn main() -> Outcome {
    let folder = data("ja-valency")?;
    let desk = tempfile::tempdir()?;
    let [lexicon, text, output] = ["lexicon.ron", "text.txt", "output"].map(|name| desk.path().join(name));
    Bench::import(&folder)?.save(&lexicon)?;

    let table = std::fs::read_to_string(folder.join("sentences.tsv"))?;
    let sentences = table.lines().skip(1).filter_map(|row| row.split('\t').next());
    let lines = sentences.map(|sentence| format!("{sentence}\n")).collect::<String>().repeat(COPIES);
    std::fs::write(&text, &lines)?;
    println!("{} sentences, {:.1} MB", lines.lines().count(), lines.len() as f64 / 1e6);

    let mecab = median_of(RUNS, || run(Command::new("mecab").arg(&text), &output))?;
    println!("mecab: {mecab:.2?}");
    for (flags, threads) in [(&[][..], 0), (&[], 1), (&["--all-clauses"], 0), (&["--all-clauses"], 1)] {
        let mut select = Command::new(env!("CARGO_BIN_EXE_framewright"));
        select.arg("select").arg(&lexicon).arg("--sentences").arg(&text).args(flags);
        let time = median_of(RUNS, || run(select.env("RAYON_NUM_THREADS", threads.to_string()), &output))?;
        let cores = if threads == 0 { "all cores" } else { "one core" };
        println!("select {} on {cores}: {time:.2?}, {:.2} times as long", flags.concat(), time.div_duration_f64(mecab));
    }
    Ok(())
}

fn run(command: &mut Command, output: &Path) -> Outcome<Duration> {
    let command = command.stdout(File::create(output)?).stderr(Stdio::null());
    match timed(|| command.status()) {
        (Ok(status), time) if status.success() => Ok(time),
        (outcome, _) => Err(format!("{:?} failed: {outcome:?}", command.get_program()).into()),
    }
}
