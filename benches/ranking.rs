//! Validates the learned ranking on verbs that it was not fitted on. With `--write`, fits the default weights.

#[allow(dead_code, reason = "the tests use the rest of it")]
#[path = "../tests/cli/brute_force.rs"]
mod brute_force;
#[path = "../tests/cli/key.rs"]
mod key;

use framewright::bench::Bench;
use key::{Key, calibration, share_of};
use std::path::PathBuf;

const FOLDS: u32 = 3;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let data =
        std::env::var_os("FRAMEWRIGHT_DATA").ok_or("set FRAMEWRIGHT_DATA to the folder that holds ja-valency")?;
    let folder = PathBuf::from(data).join("ja-valency");
    let (whole, key) = (Bench::import(&folder)?, Key::read(&folder));
    if std::env::args().any(|argument| argument == "--write") {
        let weights = whole.fit(true, |card| key.accepts(card))?;
        return Ok(std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/ranking-weights.tsv"), weights)?);
    }

    println!("fold  frames  precision at 2.5%, 5%  pairs  yield: default refitted, fixed; zero refitted, fixed");
    let (mut sums, mut outcomes) = ([0.0; 7], Vec::new());
    for fold in 0..FOLDS {
        let held = key.hold_out(&whole, fold, FOLDS);
        let mut figures = vec![held.precision[0], held.precision[1], held.pairs.0 as f64 / held.pairs.1 as f64];
        for (weights, refits) in
            [(Some(&held.weights[..]), true), (Some(&held.weights), false), (None, true), (None, false)]
        {
            figures.push(key.review_yield(held.part.review(weights, refits)?, share_of(held.part.frame_count(), 0.05)));
        }
        println!("{fold:4}  {:6}  {figures:.3?}", held.part.frame_count());
        sums.iter_mut().zip(figures).for_each(|(sum, figure)| *sum += figure / f64::from(FOLDS));
        outcomes.extend(held.outcomes);
    }
    println!("mean          {sums:.3?}");
    for band in [0.1..0.3, 0.3..0.5, 0.5..0.75, 0.75..0.85, 0.85..1.0] {
        let (count, shown, valid) = calibration(&outcomes, band.clone());
        println!("confidence {band:?}: {count} links, shown as {shown:.3}, valid {valid:.3}");
    }
    Ok(())
}
