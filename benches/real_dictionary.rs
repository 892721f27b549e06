//! Speed and memory on the real dictionary, as ratios within one run. `docs/figures.md` has the results.

#[allow(dead_code, reason = "the tests use the rest of it")]
#[path = "../tests/cli/brute_force.rs"]
mod brute_force;

use brute_force::Dictionary;
use egui::{Event, Key, Modifiers};
use framewright::bench::{Bench, Window, timed};
use rayon::prelude::*;
use std::path::{Path, PathBuf};
use std::time::Duration;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

fn main() -> Outcome {
    let data =
        std::env::var_os("FRAMEWRIGHT_DATA").ok_or("set FRAMEWRIGHT_DATA to the folder that holds ja-valency")?;
    let folder = PathBuf::from(data).join("ja-valency");
    let bench = Bench::import(&folder)?;
    println!("{} threads", rayon::current_num_threads());
    let all_words = rescoring(&bench)?;
    against_brute_force(&folder, all_words);
    println!("peak memory so far: {}", peak_memory().unwrap_or("unknown on this system".into()));
    window(&bench)
}

fn spread(mut times: Vec<Duration>) -> [Duration; 3] {
    times.sort();
    let mean = times.iter().sum::<Duration>() / times.len() as u32;
    [mean, times[times.len() * 95 / 100], times[times.len() - 1]]
}

fn median_of_5(mut measure: impl FnMut() -> Outcome<Duration>) -> Outcome<Duration> {
    let mut times = (0..5).map(|_| measure()).collect::<Outcome<Vec<_>>>()?;
    times.sort();
    Ok(times[2])
}

/// Returns the time of a full extraction over all words.
fn rescoring(bench: &Bench) -> Outcome<Duration> {
    let mut full = Duration::ZERO;
    for (scope, all_words) in [("stem", false), ("all", true)] {
        full = median_of_5(|| bench.extract(all_words))?;
        let [mean, high, _] = spread(bench.edit_slots(all_words, 40)?);
        let [of_mean, of_high] = [mean, high].map(|time| full.div_duration_f64(time));
        println!(
            "scope {scope}: full extraction {full:.1?}; slot edit mean {mean:.1?} (1/{of_mean:.0}), 95th percentile {high:.1?} (1/{of_high:.0})"
        );
    }
    let [after_edit, after_verdict] = [0, 1].map(|which| median_of_5(|| Ok(bench.rank()?[which])));
    println!("confidences and queue: {:.0?} after an edit, {:.0?} after a verdict", after_edit?, after_verdict?);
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

fn peak_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes: usize =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().trim_end_matches(" kB").parse().ok()?;
    Some(format!("{} MB", kilobytes / 1000))
}

fn window(bench: &Bench) -> Outcome {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("lexicon.ron");
    println!("saving: {:.0?}", median_of_5(|| bench.save(&path))?);
    let (window, time) = timed(|| Window::open(&path));
    let mut window = window?;
    println!("opening, up to the first scores: {time:.0?}");

    let key = |modifiers, key| {
        [true, false].map(|pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers }).to_vec()
    };
    let wheel = Event::MouseWheel {
        unit: egui::MouseWheelUnit::Point,
        delta: egui::vec2(0.0, -90.0),
        phase: egui::TouchPhase::Move,
        modifiers: Modifiers::NONE,
    };
    for (name, workspace, events) in [
        ("scrolling the words", Key::Num1, vec![Event::PointerMoved(egui::pos2(250.0, 400.0)), wheel]),
        ("stepping through the words", Key::Num1, key(Modifiers::NONE, Key::ArrowDown)),
        ("accepting candidates", Key::Num2, key(Modifiers::NONE, Key::A)),
    ] {
        window.frame(key(Modifiers::COMMAND, workspace));
        window.settle();
        let frames = (0..200).map(|_| {
            std::thread::sleep(Duration::from_millis(16));
            window.frame(events.clone())
        });
        let [mean, high, longest] = spread(frames.collect());
        println!("a frame while {name}: mean {mean:.1?}, 95th percentile {high:.1?}, longest {longest:.1?}");
    }
    Ok(())
}
