//! Drafts on clauses that they were not made from, indexing beside Python's `conllu`, and a corpus of ten times the size.
//!
//! `PYTHON` names a Python that has that package. `halves`, `python` or `scale` runs just that part.

use egui::Key;
use framewright::bench::{Bench, HeldOut, Window, data, peak_megabytes, processor_time};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const TREEBANKS: [&str; 5] = [
    "treebanks/english-ewt.conllu",
    "treebanks/german-gsd.conllu",
    "treebanks/czech-cac.conllu",
    "treebanks/korean-gsd.conllu",
    "ud-japanese/ja_gsd-ud-dev.conllu",
];
/// The least figure of this many runs counts.
const RUNS: usize = 3;
const COPIES: usize = 10;
/// How many inputs an activity in the window is measured over.
const INPUTS: usize = 24;
/// What a measuring process prints, in this order.
const FIGURES: [&str; 9] = [
    "clauses",
    "reading and indexing, ms",
    "peak memory after that, MB",
    "drafting and matching, ms",
    "peak memory after that, MB",
    "a frame while stepping through entries, ms",
    "a frame while scrolling a concordance, ms",
    "a frame while stepping through cards, ms",
    "a frame while stepping through patterns, ms",
];

fn main() -> Outcome {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    if let Some(lexicon) = words.iter().find(|word| word.ends_with(".ron")) {
        return measure(Path::new(lexicon));
    }

    let folder = tempfile::tempdir()?;
    let is_wanted = |part: &str| words.is_empty() || words.iter().any(|word| word == part);
    for name in TREEBANKS.into_iter().filter(|_| is_wanted("halves")) {
        halves(name, folder.path())?;
    }
    for name in TREEBANKS.into_iter().filter(|_| is_wanted("python")) {
        beside_python(name)?;
    }
    if is_wanted("scale") {
        compare_sizes(folder.path())?;
    }
    Ok(())
}

/// Drafts from the first half of the sentences, and tries the second.
fn halves(name: &str, folder: &Path) -> Outcome {
    let text = std::fs::read_to_string(data(name)?)?;
    let sentences: Vec<&str> = text.split_inclusive("\n\n").collect();
    let (first, second) = sentences.split_at(sentences.len() / 2);
    let [first_file, second_file] = ["first.conllu", "second.conllu"].map(|name| folder.join(name));
    std::fs::write(&first_file, first.concat())?;
    std::fs::write(&second_file, second.concat())?;

    let drafted = Bench::draft(&first_file)?;
    let HeldOut { known, fitted, slots, optional } = drafted.try_on(&second_file)?;
    let [fit, optional] = [fitted as f64 / known as f64, optional as f64 / slots as f64];
    let frames = drafted.frame_count();
    println!("{name}: {frames} frames; {fit:.3} of {known} clauses fit; {optional:.2} of {slots} slots are optional");
    Ok(())
}

fn beside_python(name: &str) -> Outcome {
    let file = data(name)?;
    let bench = Bench::sample().with_corpus(&file)?;
    let python = std::env::var_os("PYTHON").unwrap_or("python3".into());

    let [mut ours, mut theirs] = [f64::MAX; 2];
    for _ in 0..RUNS {
        let (index, time) = processor_time(|| bench.index());
        index?;
        ours = ours.min(time.as_secs_f64());
        theirs = theirs.min(figures_of(Command::new(&python).arg("benches/parse_conllu.py").arg(&file))?[0]);
    }
    println!("{name}: read and indexed in {ours:.3} s; conllu parses it in {theirs:.2} s ({:.1} times)", theirs / ours);
    Ok(())
}

/// The numbers that a process prints. There is at least one.
fn figures_of(command: &mut Command) -> Outcome<Vec<f64>> {
    let output = command.output()?;
    let figures: Vec<f64> = String::from_utf8(output.stdout)?.lines().map(str::parse).collect::<Result<_, _>>()?;
    let has_failed = figures.is_empty() || !output.status.success();
    if has_failed { Err(String::from_utf8_lossy(&output.stderr).into()) } else { Ok(figures) }
}

/// Each size has a process of its own, so that its memory is its own.
fn compare_sizes(folder: &Path) -> Outcome {
    let small = data(TREEBANKS[0])?;
    let large = folder.join("large.conllu");
    write_copies(&small, &large)?;

    let drafted = Bench::draft(&small)?;
    let lexicons = ["small.ron", "large.ron"].map(|name| folder.join(name));
    drafted.save(&lexicons[0])?;
    drafted.with_corpus(&large)?.save(&lexicons[1])?;

    let mut least = [[f64::MAX; FIGURES.len()]; 2];
    for _ in 0..RUNS {
        for (lexicon, least) in lexicons.iter().zip(&mut least) {
            let figures = figures_of(Command::new(std::env::current_exe()?).arg(lexicon))?;
            for (least, figure) in least.iter_mut().zip(figures) {
                *least = least.min(figure);
            }
        }
    }

    println!("{:48}{:>10}{:>10}{:>8}", "", "1×", "10×", "ratio");
    for (name, (small, large)) in FIGURES.iter().zip(least[0].iter().zip(least[1])) {
        println!("{name:48}{small:10.1}{large:10.1}{:8.2}", large / small);
    }
    Ok(())
}

/// Each copy has nouns of its own, so that the vocabulary grows as much as the text.
fn write_copies(original: &Path, copies: &Path) -> Outcome {
    let text = std::fs::read_to_string(original)?;
    let mut file = BufWriter::new(std::fs::File::create(copies)?);
    for letter in ('a'..).take(COPIES) {
        for line in text.lines() {
            writeln!(file, "{}", line.replacen("\tNOUN\t", &format!("{letter}\tNOUN\t"), 1))?;
        }
    }
    Ok(file.flush()?)
}

/// Prints the [`FIGURES`].
fn measure(lexicon: &Path) -> Outcome {
    let milliseconds = |time: Duration| time.as_secs_f64() * 1000.0;
    let megabytes = || peak_megabytes().unwrap_or(0);

    let bench = Bench::open(lexicon)?;
    let (index, indexing) = processor_time(|| bench.index());
    let (index, after_indexing) = (index?, megabytes());
    let (clauses, matching) = processor_time(|| bench.gather_evidence(&index));
    println!("{}\n{}\n{after_indexing}\n{}\n{}", clauses?, milliseconds(indexing), milliseconds(matching), megabytes());
    drop(index);

    let mut window = Window::open(lexicon)?;
    window.answer(Vec::new());
    let frames = |window: &mut Window| {
        let [mean, ..] = window.frames_for(vec![Window::key(Key::ArrowDown); INPUTS]);
        println!("{}", milliseconds(mean));
    };
    frames(&mut window);

    // The commonest verb has the longest concordance.
    for input in [Window::ctrl(Key::K), Window::text("have"), Window::key(Key::Enter), Window::key(Key::C)] {
        window.answer(input);
    }
    frames(&mut window);
    for workspace in [Key::Num2, Key::Num7] {
        window.answer(Window::ctrl(workspace));
        frames(&mut window);
    }
    Ok(())
}
