//! Clocks and memory.

use super::Outcome;
use std::time::{Duration, Instant};

pub fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    let result = std::hint::black_box(work());
    (result, start.elapsed())
}

/// What all living threads have spent on the work, which other programs do not lengthen. Off Linux, the time by the clock.
pub fn processor_time<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let so_far = || -> Option<u64> {
        // The count of a running thread is brought up to date when it gives way.
        std::thread::yield_now();
        let threads = std::fs::read_dir("/proc/self/task").ok()?.flatten();
        let counts = threads.filter_map(|thread| std::fs::read_to_string(thread.path().join("schedstat")).ok());
        counts.map(|line| line.split(' ').next()?.parse::<u64>().ok()).sum()
    };

    let before = so_far();
    let (result, by_the_clock) = timed(work);
    match before.zip(so_far()) {
        Some((before, after)) if after > before => (result, Duration::from_nanos(after - before)),
        _ => (result, by_the_clock),
    }
}

/// The mean, the 95th percentile and the longest.
pub fn spread(mut times: Vec<Duration>) -> [Duration; 3] {
    times.sort();
    let mean = times.iter().sum::<Duration>() / times.len() as u32;
    [mean, times[times.len() * 95 / 100], times[times.len() - 1]]
}

pub fn median_of(runs: usize, mut measure: impl FnMut() -> Outcome<Duration>) -> Outcome<Duration> {
    let mut times = (0..runs).map(|_| measure()).collect::<Outcome<Vec<_>>>()?;
    times.sort();
    Ok(times[runs / 2])
}

/// `None` on a system that does not tell.
pub fn peak_megabytes() -> Option<usize> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: usize = peak.trim().trim_end_matches(" kB").parse().ok()?;
    Some(kibibytes * 1024 / 1_000_000)
}

pub fn peak_memory() -> String {
    match peak_megabytes() {
        Some(megabytes) => format!("{megabytes} MB"),
        None => "unknown on this system".into(),
    }
}
