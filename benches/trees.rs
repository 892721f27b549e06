//! `learn` beside Weka's J48 on the same ARFF file. `WEKA` names weka.jar, which is by default Debian's.

use framewright::bench::{data, timed};
use std::collections::BTreeSet;
use std::process::Command;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// The table without its sentences. The class is then the last column.
fn arff(table: &str, copies: usize) -> String {
    let quoted = |cell: &str| format!("'{}'", cell.replace('\\', "\\\\").replace('\'', "\\'").replace('?', "what"));
    let rows: Vec<Vec<String>> = table.lines().map(|line| line.split('\t').take(12).map(quoted).collect()).collect();
    let attributes = rows[0].iter().enumerate().map(|(column, name)| {
        let values: BTreeSet<_> = rows[1..].iter().map(|row| row[column].as_str()).collect();
        format!("@attribute {name} {{{}}}\n", Vec::from_iter(values).join(","))
    });
    let cases: String = rows[1..].iter().map(|row| row.join(",") + "\n").collect();
    format!("@relation verbs\n{}@data\n{}", attributes.collect::<String>(), cases.repeat(copies))
}

/// The output and the seconds of the middle one of three runs.
fn run(command: &mut Command) -> Outcome<(String, f64)> {
    let mut runs = [(); 3].map(|()| timed(|| command.output()));
    runs.sort_by_key(|run| run.1);
    let [_, (output, time), _] = runs;
    match output? {
        output if output.status.success() => Ok((String::from_utf8(output.stdout)?, time.as_secs_f64())),
        output => Err(String::from_utf8_lossy(&output.stderr).into()),
    }
}

fn main() -> Outcome {
    let (table, folder) = (std::fs::read_to_string(data("en-verbs/train.tsv")?)?, tempfile::tempdir()?);
    let (path, jar) =
        (folder.path().join("verbs.arff"), std::env::var("WEKA").unwrap_or("/usr/share/java/weka.jar".into()));
    for copies in [1, 100] {
        std::fs::write(&path, arff(&table, copies))?;
        let (tree, ours) =
            run(Command::new(env!("CARGO_BIN_EXE_framewright")).args(["learn", "--class", "sense"]).arg(&path))?;
        let (report, theirs) =
            run(Command::new("java").args(["-cp", &jar, "weka.classifiers.trees.J48", "-no-cv", "-t"]).arg(&path))?;
        let build = report
            .lines()
            .find_map(|line| line.strip_prefix("Time taken to build model: ")?.split(' ').next()?.parse().ok());
        let build: f64 = build.ok_or("J48 reported no build time")?;
        let is_same = report.contains(&tree);
        println!(
            "{copies} times the rows: {ours:.3}s; J48 {theirs:.2}s ({:.1} times), of which building {build:.2}s ({:.1} times); same tree: {is_same}",
            theirs / ours,
            build / ours
        );
    }
    Ok(())
}
