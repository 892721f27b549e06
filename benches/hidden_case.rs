//! The case behind は and も, on verbs that the points were not fitted on. `docs/figures.md` has the results.
//!
//! With `-- --write` it also fits the points on all verbs, and replaces `assets/topic-points.tsv`.

use framewright::bench::{Accuracy, Bench, data};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = data("ja-valency")?;
    let mut cases = Bench::import(&folder)?.hidden_cases(&folder.join("clauses.tsv"))?;

    let results = cases.cross_validate();
    for (fold, accuracy) in (1..).zip(&results) {
        print(&if fold < results.len() { format!("fold {fold}") } else { "all folds".into() }, accuracy);
    }
    print("built-in points, rows as written", &cases.built_in(true));
    print("built-in points, rows made by a program", &cases.built_in(false));

    if std::env::args().any(|argument| argument == "--write") {
        std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/topic-points.tsv"), cases.fitted_table())?;
    }
    Ok(())
}

fn print(name: &str, Accuracy { rows, verbs, over_rows, over_verbs }: &Accuracy) {
    println!("{name}: {over_rows:.3} of {rows} rows, and a mean of {over_verbs:.3} over {verbs} verbs");
}
