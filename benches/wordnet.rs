//! WordNet in the window, and ConSim beside NLTK. `PYTHON` names a Python that has NLTK.

use egui::Key;
use framewright::bench::{Nouns, Window, data, import_wordnet, peak_memory, timed};
use std::path::Path;
use std::process::Command;

type Outcome = Result<(), Box<dyn std::error::Error>>;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> Outcome {
    let folder = tempfile::tempdir()?;
    let (path, omw, uses) =
        (folder.path().join("wordnet.ron"), data("chinese-wordnet/wn-data-cmn.tab")?, data("en-zh/train.tsv")?);
    let wordnet = data("wordnet-3.0")?;
    let (imported, time) = timed(|| import_wordnet(wordnet.clone(), omw, uses, &path));
    println!("importing and saving: {:.1?}", imported.map(|()| time)?);
    let (window, time) = timed(|| Window::open(&path));
    let mut window = window?;
    let time = time + window.answer(Vec::new());
    println!("opening, up to the first scores: {time:.1?}");
    window.report("stepping through the thesaurus", Key::Num3, &Window::key(Key::ArrowDown));
    window.report("panning its graph", Key::Num3, &Window::wheel(700.0, 400.0));
    window.report("stepping through the lattice", Key::Num4, &Window::key(Key::ArrowDown));
    window.report("Translate is open", Key::Num5, &Vec::new());
    println!("peak memory, the import included: {}", peak_memory());
    drop(window);
    beside_nltk(&wordnet, &folder.path().join("pairs"))
}

fn beside_nltk(wordnet: &Path, list: &Path) -> Outcome {
    let nouns = Nouns::read(wordnet)?;
    let (ids, mut random) = (nouns.with_one_path(), fastrand::Rng::with_seed(1995));
    let pairs: Vec<_> = (0..20_000).map(|_| [(); 2].map(|()| ids[random.usize(..ids.len())])).collect();
    std::fs::write(list, pairs.iter().map(|pair| pair.join(" ") + "\n").collect::<String>())?;
    let python = std::env::var_os("PYTHON").unwrap_or("python3".into());
    let output = Command::new(python).arg("benches/wu_palmer.py").args([wordnet, list]).output()?;
    let mut theirs = String::from_utf8(output.stdout)?.lines().map(str::parse).collect::<Result<Vec<f64>, _>>()?;
    let seconds = theirs.pop().ok_or_else(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
    let pass = || timed(|| pairs.iter().map(|[a, b]| nouns.con_sim(a, b)).collect::<Vec<_>>());
    let [_, (ours, time)] = [pass(), pass()];
    let equal = ours
        .iter()
        .zip(&theirs)
        .filter(|(ours, theirs)| ours.is_some_and(|ours| (ours - **theirs).abs() < 1e-12))
        .count();
    println!("ConSim equals NLTK's on {equal} of {} pairs", pairs.len());
    println!("it takes {time:.1?}, and NLTK {seconds:.2}s ({:.0} times)", seconds / time.as_secs_f64());
    if equal == pairs.len() { Ok(()) } else { Err("the values differ".into()) }
}
