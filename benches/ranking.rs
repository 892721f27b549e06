//! Validates the learned ranking on verbs that it was not fitted on. With `--write`, fits the default weights.

#[allow(dead_code, reason = "the tests use the rest of it")]
#[path = "../tests/cli/brute_force.rs"]
mod brute_force;
#[path = "../tests/cli/key.rs"]
mod key;

use framewright::bench::{Bench, data};
use key::{HeldOut, Key, calibration, share_of};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const FOLDS: u32 = 3;

/// A simulated review gives verdicts on this share of the frames.
const SHARE_REVIEWED: f64 = 0.05;

/// Two precisions, the share of known pairs that are found, and four yields.
const FIGURES: usize = 7;

fn main() -> Outcome {
    let folder = data("ja-valency")?;
    let whole = Bench::import(&folder)?;
    let key = Key::read(&folder);

    if std::env::args().any(|argument| argument == "--write") {
        write_weights(&whole, &key)
    } else {
        validate(&whole, &key)
    }
}

fn write_weights(whole: &Bench, key: &Key) -> Outcome {
    let weights = whole.fit(true, |card| key.accepts(card))?;
    std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/ranking-weights.tsv"), weights)?;
    Ok(())
}

fn validate(whole: &Bench, key: &Key) -> Outcome {
    println!("fold  frames  precision at 2.5%, 5%  pairs  yield: default refitted, fixed; zero refitted, fixed");
    let mut means = [0.0; FIGURES];
    let mut outcomes = Vec::new();
    for fold in 0..FOLDS {
        let held_out = key.hold_out(whole, fold, FOLDS);
        let figures = figures(&held_out, key)?;
        println!("{fold:4}  {:6}  {figures:.3?}", held_out.part.frame_count());

        for (mean, figure) in means.iter_mut().zip(figures) {
            *mean += figure / f64::from(FOLDS);
        }
        outcomes.extend(held_out.outcomes);
    }
    println!("mean          {means:.3?}");

    for band in [0.1..0.3, 0.3..0.5, 0.5..0.75, 0.75..0.85, 0.85..1.0] {
        let (count, shown, valid) = calibration(&outcomes, band.clone());
        println!("confidence {band:?}: {count} links, shown as {shown:.3}, valid {valid:.3}");
    }
    Ok(())
}

fn figures(held_out: &HeldOut, key: &Key) -> Outcome<Vec<f64>> {
    let mut figures = held_out.precision.to_vec();

    let (found, known) = held_out.pairs;
    figures.push(found as f64 / known as f64);

    let verdicts = share_of(held_out.part.frame_count(), SHARE_REVIEWED);
    for weights in [Some(held_out.weights.as_str()), None] {
        for refits in [true, false] {
            figures.push(key.review_yield(held_out.part.review(weights, refits)?, verdicts));
        }
    }
    Ok(figures)
}
