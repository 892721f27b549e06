//! VerbNet's computed lattice beside the Python package `concepts`, and the index of ancestors beside a search.
//!
//! `PYTHON` names a Python that has that package.

use framewright::bench::{ConSimTimes, LatticePart, VerbNet, data};
use std::collections::BTreeSet;
use std::process::Command;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Each further part has twice the verbs.
const FIRST_PART: usize = 100;
/// The seconds of processor time that the package gets for one part.
const PATIENCE: &str = "60";
const PAIRS: usize = 100_000;

fn main() -> Outcome {
    let verbnet = VerbNet::read(&data("verbnet-3.4")?)?;
    let whole = verbnet.lattice(usize::MAX);
    println!("all {} verbs: {} concepts in {:.1?}", whole.rows.len(), whole.concepts.len(), whole.time);

    let mut verbs = FIRST_PART;
    while beside_the_package(&verbnet.lattice(verbs))? && verbs < whole.rows.len() {
        verbs *= 2;
    }

    let ConSimTimes { building_the_index, by_index, by_search } = ConSimTimes::measure(&data("wordnet-3.0")?, PAIRS)?;
    let ratio = by_search.as_secs_f64() / by_index.as_secs_f64();
    println!("ConSim of {PAIRS} pairs: {by_index:.1?} by the index, {by_search:.1?} by search ({ratio:.0} times)");
    println!("building the index: {building_the_index:.1?}");
    Ok(())
}

/// Returns whether the package finished.
fn beside_the_package(part: &LatticePart) -> Outcome<bool> {
    let rows = tempfile::NamedTempFile::new()?;
    std::fs::write(&rows, part.rows.join("\n"))?;
    let python = std::env::var_os("PYTHON").unwrap_or("python3".into());
    let output = Command::new(python).arg("benches/formal_concepts.py").arg(rows.path()).arg(PATIENCE).output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }

    print!("{} verbs: {} concepts in {:.1?}; ", part.rows.len(), part.concepts.len(), part.time);
    let text = String::from_utf8(output.stdout)?;
    let mut lines = text.lines();
    let Some(seconds) = lines.next() else {
        println!("the package does not finish in {PATIENCE} s");
        return Ok(false);
    };

    let seconds: f64 = seconds.parse()?;
    println!("the package takes {seconds:.2} s ({:.0} times)", seconds / part.time.as_secs_f64());
    let are_equal = lines.collect::<BTreeSet<_>>() == part.concepts.iter().map(String::as_str).collect();
    if are_equal { Ok(true) } else { Err("the lattices differ".into()) }
}
