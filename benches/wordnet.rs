//! WordNet in the window, and ConSim beside NLTK. `PYTHON` names a Python that has NLTK.

use egui::Key;
use framewright::bench::{Nouns, Window, data, import_wordnet, peak_memory, timed};
use std::path::Path;
use std::process::Command;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const PAIRS: usize = 20_000;
const SEED: u64 = 1995;
/// Values this close count as equal.
const TOLERANCE: f64 = 1e-12;

fn main() -> Outcome {
    let folder = tempfile::tempdir()?;
    let lexicon = folder.path().join("wordnet.ron");
    let omw = data("chinese-wordnet/wn-data-cmn.tab")?;
    let uses = data("en-zh/train.tsv")?;
    let wordnet = data("wordnet-3.0")?;

    let (imported, time) = timed(|| import_wordnet(wordnet.clone(), omw, uses, &lexicon));
    imported?;
    println!("importing and saving: {time:.1?}");

    in_the_window(&lexicon)?;
    beside_nltk(&wordnet, &folder.path().join("pairs"))
}

fn in_the_window(lexicon: &Path) -> Outcome {
    let (window, opening) = timed(|| Window::open(lexicon));
    let mut window = window?;
    let scoring = window.answer(Vec::new());
    println!("opening, up to the first scores: {:.1?}", opening + scoring);

    window.report("panning its graph", Key::Num3, &Window::wheel(700.0, 400.0));
    window.report("Translate is open", Key::Num5, &Vec::new());
    println!("peak memory, the import included: {}", peak_memory());
    Ok(())
}

fn beside_nltk(wordnet: &Path, pairs_file: &Path) -> Outcome {
    let nouns = Nouns::read(wordnet)?;
    let pairs = random_pairs(&nouns.with_one_path());
    std::fs::write(pairs_file, pairs.iter().map(|pair| pair.join(" ") + "\n").collect::<String>())?;
    let nltk = run_nltk(wordnet, pairs_file)?;

    // The first pass warms the caches.
    let pass = || timed(|| pairs.iter().map(|[a, b]| nouns.con_sim(a, b)).collect::<Vec<_>>());
    pass();
    let (values, time) = pass();

    let mut equal = 0;
    for (ours, theirs) in values.iter().zip(&nltk.values) {
        if ours.is_some_and(|ours| (ours - theirs).abs() < TOLERANCE) {
            equal += 1;
        }
    }
    println!("ConSim equals NLTK's on {equal} of {} pairs", pairs.len());
    println!("it takes {time:.1?}, and NLTK {:.2}s ({:.0} times)", nltk.seconds, nltk.seconds / time.as_secs_f64());
    if equal == pairs.len() { Ok(()) } else { Err("the values differ".into()) }
}

fn random_pairs<'a>(ids: &[&'a str]) -> Vec<[&'a str; 2]> {
    let mut random = fastrand::Rng::with_seed(SEED);
    let mut pick = || ids[random.usize(..ids.len())];
    (0..PAIRS).map(|_| [pick(), pick()]).collect()
}

struct NltkRun {
    /// For each pair.
    values: Vec<f64>,
    seconds: f64,
}

fn run_nltk(wordnet: &Path, pairs_file: &Path) -> Outcome<NltkRun> {
    let python = std::env::var_os("PYTHON").unwrap_or("python3".into());
    let output = Command::new(python).arg("benches/wu_palmer.py").args([wordnet, pairs_file]).output()?;

    // The script prints a line for each pair, and then its time.
    let mut values: Vec<f64> = String::from_utf8(output.stdout)?.lines().map(str::parse).collect::<Result<_, _>>()?;
    let Some(seconds) = values.pop() else { return Err(String::from_utf8_lossy(&output.stderr).into()) };
    Ok(NltkRun { values, seconds })
}
