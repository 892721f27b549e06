//! Speed and memory on the real dictionary, as ratios within one run. `docs/figures.md` has the results.

#[allow(dead_code, reason = "the tests use the rest of it")]
#[path = "../tests/cli/brute_force.rs"]
mod brute_force;

use brute_force::Dictionary;

use framewright::bench::{Bench, data, median_of, peak_memory, spread, timed};
use rayon::prelude::*;
use std::path::Path;
use std::time::Duration;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> Outcome {
    let folder = data("ja-valency")?;
    let bench = Bench::import(&folder)?;
    println!("{} threads", rayon::current_num_threads());
    let all_words = rescoring(&bench)?;
    against_brute_force(&folder, all_words);
    println!("peak memory so far: {}", peak_memory());
    for (copies, is_small) in [(1, true), (1, false), (10, false)] {
        let (frames, clauses, indexing, time) = bench.select(&folder.join("clauses.tsv"), copies, is_small)?;
        let rate = clauses as f64 / time.as_secs_f64();
        println!(
            "{clauses} clauses, {frames} frames: {time:.0?} ({rate:.0} a second), after {indexing:.0?} of indexing"
        );
    }
    Ok(())
}

/// Returns the time of a full extraction over all words.
fn rescoring(bench: &Bench) -> Outcome<Duration> {
    let mut full = Duration::ZERO;
    for (scope, all_words) in [("stem", false), ("all", true)] {
        full = median_of(5, || bench.extract(all_words))?;
        let [mean, high, _] = spread(bench.edit_slots(all_words, 40)?);
        let [of_mean, of_high] = [mean, high].map(|time| full.div_duration_f64(time));
        println!(
            "scope {scope}: full extraction {full:.1?}; slot edit mean {mean:.1?} (1/{of_mean:.0}), 95th percentile {high:.1?} (1/{of_high:.0})"
        );
    }
    Ok(full)
}

/// Brute force runs on all cores too, on every 100th frame against all others.
fn against_brute_force(folder: &Path, all_words: Duration) {
    let dictionary = Dictionary::read(folder);
    let frames = &dictionary.frames;
    let comparable = |a| frames.iter().filter(move |b| Dictionary::same_part_of_speech(a, b) && a.id != b.id);
    let sample: Vec<_> = frames.iter().step_by(100).flat_map(|a| comparable(a).map(move |b| (a, b))).collect();
    let (_, time) = timed(|| sample.par_iter().filter_map(|(a, b)| dictionary.analyse(a, b)).count());
    let like_first = comparable(&frames[0]).count() + 1;
    let pairs: usize =
        [like_first, frames.len() - like_first].iter().map(|count| count * count.saturating_sub(1) / 2).sum();
    let (slow, fast) = (sample.len() as f64 / time.as_secs_f64(), pairs as f64 / all_words.as_secs_f64());
    println!("pairs a second, of {pairs}: {fast:.0}, against {slow:.0} by brute force ({:.0} times)", fast / slow);
}
