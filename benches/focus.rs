//! Moving the focus of a graph, on WordNet beside the sample.

use egui::Key;
use framewright::bench::{Bench, Window, data, import_wordnet};
use std::time::Duration;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The two windows take turns, so that both meet the same load on the machine.
const ROUNDS: u64 = 41;
const CLASSES_IN_A_ROUND: usize = 10;

fn main() -> Outcome {
    let folder = tempfile::tempdir()?;
    let [sample, wordnet] = ["sample.ron", "wordnet.ron"].map(|name| folder.path().join(name));
    Bench::sample().save(&sample)?;
    import_wordnet(data("wordnet-3.0")?, data("chinese-wordnet/wn-data-cmn.tab")?, data("en-zh/train.tsv")?, &wordnet)?;
    let mut windows = [Window::open(&sample)?, Window::open(&wordnet)?];

    for (name, workspace) in [("thesaurus", Key::Num3), ("lattice", Key::Num4)] {
        for window in &mut windows {
            window.answer(Window::ctrl(workspace));
        }

        let mut rounds = [Vec::new(), Vec::new()];
        for seed in 0..ROUNDS {
            for (window, rounds) in windows.iter_mut().zip(&mut rounds) {
                rounds.push(window.moving_the_focus(workspace == Key::Num3, CLASSES_IN_A_ROUND, seed));
            }
        }
        for (place, kind) in ["a jump to any node", "a step by an arrow key"].into_iter().enumerate() {
            let [small, large] = rounds.each_ref().map(|rounds| median(rounds.iter().map(|times| times[place])));
            let ratio = large.div_duration_f64(small);
            println!("{kind} in the {name}: {small:.2?} on the sample, {large:.2?} on WordNet ({ratio:.2} times)");
        }
    }
    Ok(())
}

fn median(times: impl Iterator<Item = Duration>) -> Duration {
    let mut times: Vec<_> = times.collect();
    times.sort_unstable();
    times[times.len() / 2]
}
