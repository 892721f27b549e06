//! Handles on the internals for `benches/` and the tests on real data. This is no part of the public API and may change at any time.

mod ranking;
mod scale;
mod selection;
#[cfg(feature = "gui")]
mod window;
mod wordnet;

pub use ranking::{Card, Review};
#[cfg(feature = "gui")]
pub use window::{Input, Window};
pub use wordnet::{Nouns, import_wordnet};

use crate::alternation::{Extraction, Rankings, Scope};
use crate::document::LexiconFile;
use crate::formats::Report;
use crate::import::{Request, dictionary};
use crate::lexicon::{ArgumentValue, Edit, Lexicon, Restriction};
use crate::progress::Progress;
use std::path::Path;
use std::time::{Duration, Instant};

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

pub fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    (std::hint::black_box(work()), start.elapsed())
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
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(kilobytes.trim().trim_end_matches(" kB").parse::<usize>().ok()? * 1024 / 1_000_000)
}

pub fn peak_memory() -> String {
    peak_megabytes().map_or("unknown on this system".into(), |megabytes| format!("{megabytes} MB"))
}

pub fn data(name: &str) -> Outcome<std::path::PathBuf> {
    let data =
        std::env::var_os("FRAMEWRIGHT_DATA").ok_or(format!("set FRAMEWRIGHT_DATA to the folder that holds {name}"))?;
    Ok(Path::new(&data).join(name))
}

pub struct Bench(Lexicon);

impl Bench {
    pub fn import(folder: &Path) -> Outcome<Self> {
        let mut request = Request::new(&dictionary::SOURCE, folder.join("frames.tsv"));
        request.give(&dictionary::THESAURUS, folder.join("thesaurus.tsv"));
        request.give(&dictionary::NOUNS, folder.join("nouns.tsv"));
        Ok(Self(request.run(&mut Report::default())?))
    }

    pub fn save(&self, path: &Path) -> Outcome<Duration> {
        let (outcome, time) = timed(|| LexiconFile::create(path, &self.0));
        Ok(outcome.map(|_| time)?)
    }

    pub fn extract(&self, all_words: bool) -> Outcome<Duration> {
        let (outcome, time) = timed(|| self.extraction(all_words));
        outcome.map(|_| time)
    }

    fn extraction(&self, all_words: bool) -> Outcome<Extraction> {
        Ok(Extraction::new(&self.0, if all_words { Scope::All } else { Scope::Stem }, &Progress::default())?)
    }

    /// Gives a slot of every `stride`-th frame another class. Each time covers the edit and its rescoring.
    pub fn edit_slots(&self, all_words: bool, stride: usize) -> Outcome<Vec<Duration>> {
        let (mut lexicon, mut extraction) = (self.0.clone(), self.extraction(all_words)?);
        let classes: Vec<_> = self.0.thesaurus().classes.keys().collect();
        let edits = self.0.frames().step_by(stride).zip(classes.into_iter().cycle()).map(|(frame, class)| {
            let edit =
                Edit::SetArgument(frame.id, 0, ArgumentValue::Restrictions(vec![Restriction::Class(class.clone())]));
            let (outcome, time) = timed(|| {
                edit.apply(&mut lexicon).map(|patch| extraction.rescore(&lexicon, &patch.touched_frames(&lexicon)))
            });
            Ok(outcome.map(|()| time)?)
        });
        edits.collect()
    }

    /// What follows each rescoring in the background: after an edit to a frame, and after a verdict.
    pub fn rank(&self) -> Outcome<[Duration; 2]> {
        let extraction = self.extraction(false)?;
        Ok([(); 2].map(|()| timed(|| Rankings::new(&extraction, &self.0, Default::default())).1))
    }
}
