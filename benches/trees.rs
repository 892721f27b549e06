//! `learn` beside Weka's J48 on the same ARFF file. `WEKA` names weka.jar, which is by default Debian's.

use framewright::bench::{data, timed};
use std::collections::BTreeSet;
use std::process::Command;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// The columns before the sentence. The last of them is the class.
const COLUMNS: usize = 12;

const DEBIAN_WEKA: &str = "/usr/share/java/weka.jar";

fn main() -> Outcome {
    let table = std::fs::read_to_string(data("en-verbs/train.tsv")?)?;
    let jar = std::env::var("WEKA").unwrap_or(DEBIAN_WEKA.into());
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("verbs.arff");

    for copies in [1, 100] {
        std::fs::write(&path, arff(&table, copies))?;
        let ours = run(Command::new(env!("CARGO_BIN_EXE_framewright")).args(["learn", "--class", "sense"]).arg(&path))?;
        let j48 =
            run(Command::new("java").args(["-cp", &jar, "weka.classifiers.trees.J48", "-no-cv", "-t"]).arg(&path))?;

        let building = seconds_to_build(&j48.output)?;
        let is_same = j48.output.contains(&ours.output);
        println!(
            "{copies} times the rows: {:.3}s; J48 {:.2}s ({:.1} times), of which building {building:.2}s ({:.1} times); same tree: {is_same}",
            ours.seconds,
            j48.seconds,
            j48.seconds / ours.seconds,
            building / ours.seconds
        );
    }
    Ok(())
}

/// The table without its sentences, with each case `copies` times.
fn arff(table: &str, copies: usize) -> String {
    let rows: Vec<Vec<String>> =
        table.lines().map(|line| line.split('\t').take(COLUMNS).map(quoted).collect()).collect();
    let header = &rows[0];
    let cases = &rows[1..];

    let mut text = "@relation verbs\n".to_owned();
    for (column, name) in header.iter().enumerate() {
        let values: BTreeSet<&str> = cases.iter().map(|case| case[column].as_str()).collect();
        text += &format!("@attribute {name} {{{}}}\n", Vec::from_iter(values).join(","));
    }

    let lines: String = cases.iter().map(|case| case.join(",") + "\n").collect();
    text + "@data\n" + &lines.repeat(copies)
}

/// ARFF would read a question mark as a missing value.
fn quoted(cell: &str) -> String {
    format!("'{}'", cell.replace('\\', "\\\\").replace('\'', "\\'").replace('?', "what"))
}

struct Run {
    output: String,
    seconds: f64,
}

/// The middle one of three runs, by time.
fn run(command: &mut Command) -> Outcome<Run> {
    let mut runs: [_; 3] = std::array::from_fn(|_| timed(|| command.output()));
    runs.sort_by_key(|&(_, time)| time);
    let [_, (output, time), _] = runs;

    let output = output?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    Ok(Run { output: String::from_utf8(output.stdout)?, seconds: time.as_secs_f64() })
}

fn seconds_to_build(j48_output: &str) -> Outcome<f64> {
    let line = j48_output.lines().find_map(|line| line.strip_prefix("Time taken to build model: "));
    let seconds = line.and_then(|line| line.split(' ').next()).ok_or("J48 reported no build time")?;
    Ok(seconds.parse()?)
}
