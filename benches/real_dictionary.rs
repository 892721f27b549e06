//! Speed and memory on the real dictionary, as ratios within one run. `docs/figures.md` has the results.

#[allow(dead_code, reason = "the tests use the rest of it")]
#[path = "../tests/cli/brute_force.rs"]
mod brute_force;

use brute_force::Dictionary;
use framewright::bench::{Bench, Scope, SelectionTimes, data, median_of, peak_memory, spread, timed};
use rayon::prelude::*;
use std::path::Path;
use std::time::Duration;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// A full extraction takes the median time of this many.
const EXTRACTIONS: usize = 5;
/// One frame in this many is edited.
const EDIT_STRIDE: usize = 40;
/// Brute force compares one frame in this many with all others.
const BRUTE_FORCE_STRIDE: usize = 100;

fn main() -> Outcome {
    let folder = data("ja-valency")?;
    let bench = Bench::import(&folder)?;
    println!("{} threads", rayon::current_num_threads());

    rescoring(&bench, Scope::Stem, "stem")?;
    let all_words = rescoring(&bench, Scope::All, "all")?;
    against_brute_force(&folder, all_words);
    println!("peak memory so far: {}", peak_memory());

    let table = folder.join("clauses.tsv");
    print_selection(bench.with_only_verbs_of(&table)?.select(&table, 1)?);
    print_selection(bench.select(&table, 1)?);
    print_selection(bench.select(&table, 10)?);
    Ok(())
}

/// Returns the time of a full extraction.
fn rescoring(bench: &Bench, scope: Scope, scope_name: &str) -> Outcome<Duration> {
    let full = median_of(EXTRACTIONS, || bench.extract(scope))?;
    let [mean, high, _] = spread(bench.edit_slots(scope, EDIT_STRIDE)?);

    let of_mean = full.div_duration_f64(mean);
    let of_high = full.div_duration_f64(high);
    println!(
        "scope {scope_name}: full extraction {full:.1?}; slot edit mean {mean:.1?} (1/{of_mean:.0}), 95th percentile {high:.1?} (1/{of_high:.0})"
    );
    Ok(full)
}

/// Brute force runs on all cores too.
fn against_brute_force(folder: &Path, all_words: Duration) {
    let dictionary = Dictionary::read(folder);
    let frames = &dictionary.frames;
    let comparable = |a| frames.iter().filter(move |b| Dictionary::same_part_of_speech(a, b) && a.id != b.id);

    let mut sample = Vec::new();
    for a in frames.iter().step_by(BRUTE_FORCE_STRIDE) {
        sample.extend(comparable(a).map(|b| (a, b)));
    }
    let (_, time) = timed(|| sample.par_iter().filter_map(|(a, b)| dictionary.analyse(a, b)).count());

    // There are two parts of speech, and frames pair up only within one.
    let like_first = comparable(&frames[0]).count() + 1;
    let pairs = pairs_among(like_first) + pairs_among(frames.len() - like_first);

    let slow = sample.len() as f64 / time.as_secs_f64();
    let fast = pairs as f64 / all_words.as_secs_f64();
    println!("pairs a second, of {pairs}: {fast:.0}, against {slow:.0} by brute force ({:.0} times)", fast / slow);
}

fn pairs_among(count: usize) -> usize {
    count * count.saturating_sub(1) / 2
}

fn print_selection(times: SelectionTimes) {
    let SelectionTimes { frames, clauses, indexing, selecting } = times;
    let rate = clauses as f64 / selecting.as_secs_f64();
    println!(
        "{clauses} clauses, {frames} frames: {selecting:.0?} ({rate:.0} a second), after {indexing:.0?} of indexing"
    );
}
