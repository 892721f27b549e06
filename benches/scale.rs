//! The real dictionary beside one with ten times its verbs. `docs/figures.md` has the results.
//!
//! Each size has a process of its own, so that its memory is its own. They take turns, so that a machine whose speed
//! drifts treats them alike. Given a `.ron` file, it measures just that, a step for each line of its input.

use egui::Key;
use framewright::bench::{Bench, Input, Window, data, peak_megabytes, timed};
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Each figure is the median of this many processes.
const ROUNDS: usize = 3;
const INPUTS: usize = 24;

fn main() -> Outcome {
    if let Some(path) = std::env::args().find(|argument| argument.ends_with(".ron")) {
        return measure(Path::new(&path));
    }
    let paths = ["1x.ron", "10x.ron"].map(|name| Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
    let real = Bench::import(&data("ja-valency")?)?;
    real.tenfold().reviewed()?.save(&paths[1])?;
    real.reviewed()?.save(&paths[0])?;
    let rounds = (0..ROUNDS).map(|_| round(&paths)).collect::<Outcome<Vec<_>>>()?;
    println!("{:64}{:>10}{:>10}{:>8}", "", "1×", "10×", "ratio");
    for (line, (name, _)) in rounds[0].iter().enumerate() {
        let [small, large] = [0, 1].map(|size| {
            let mut values: Vec<f64> = rounds.iter().map(|round| round[line].1[size]).collect();
            values.sort_by(f64::total_cmp);
            values[ROUNDS / 2]
        });
        let ratio = if small > 0.0 { format!("{:.2}", large / small) } else { String::new() };
        println!("{name:64}{small:10.1}{large:10.1}{ratio:>8}");
    }
    Ok(())
}

/// Each figure with its name, for both sizes.
fn round(paths: &[impl AsRef<std::ffi::OsStr>; 2]) -> Outcome<Vec<(String, [f64; 2])>> {
    let start =
        |path| Command::new(std::env::current_exe()?).arg(path).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let (mut children, mut figures) = ([start(&paths[0])?, start(&paths[1])?], Vec::new());
    loop {
        let mut lines = [String::new(), String::new()];
        for (child, line) in children.iter_mut().zip(&mut lines) {
            let (input, output) = child.stdin.as_mut().zip(child.stdout.as_mut()).ok_or("no pipe")?;
            writeln!(input).and_then(|()| BufReader::new(output).read_line(line))?;
        }
        if lines.iter().all(|line| line.trim() == "done") {
            children.iter_mut().try_for_each(|child| child.wait().map(drop))?;
            return Ok(figures);
        }
        for (small, large) in lines[0].trim_end().split('\t').zip(lines[1].trim_end().split('\t')) {
            let ((name, small), (_, large)) =
                small.split_once('=').zip(large.split_once('=')).ok_or("a measurement failed")?;
            figures.push((name.to_owned(), [small.parse()?, large.parse()?]));
        }
    }
}

/// Waits for its turn, and prints the figures of one step.
fn step(work: impl FnOnce() -> Outcome<Vec<String>>) -> Outcome {
    std::io::stdin().read_line(&mut String::new())?;
    println!("{}", work()?.join("\t"));
    Ok(())
}

fn time(name: &str, time: Duration) -> String {
    format!("{name}, ms={}", time.as_secs_f64() * 1000.0)
}

fn memory(name: &str) -> String {
    format!("peak memory {name}, MB={}", peak_megabytes().unwrap_or(0))
}

fn measure(path: &Path) -> Outcome {
    let mut window = None;
    step(|| {
        let (opened, opening) = timed(|| Window::open(path));
        let scoring = window.insert(opened?).answer(Vec::new());
        let times =
            [("opening, up to the first frame", opening), ("opening, up to the first scores", opening + scoring)];
        Ok(times.map(|(name, taken)| time(name, taken)).into_iter().chain([memory("after opening")]).collect())
    })?;
    work(window.ok_or("no window")?)?;
    let (mut bench, copy) = (None, path.with_extension("saved"));
    step(|| Ok(vec![format!("frames={}", bench.insert(Bench::open(path)?).frame_count())]))?;
    let bench = bench.ok_or("no lexicon")?;
    for name in ["a first save", "saving"] {
        step(|| Ok(vec![time(name, bench.save(&copy)?)]))?;
    }
    for name in ["a first extraction", "extraction among related stems"] {
        step(|| Ok(vec![time(name, bench.extract(false)?)]))?;
    }
    step(|| {
        let times =
            ["learned confidences after an edit", "learned confidences after a verdict"].into_iter().zip(bench.rank()?);
        Ok(times.map(|(name, taken)| time(name, taken)).collect())
    })?;
    std::fs::remove_file(copy).and_then(|()| std::fs::remove_dir_all(path.with_extension("recovery")))?;
    step(|| Ok(vec!["done".into()]))
}

fn work(mut window: Window) -> Outcome {
    let window = &mut window;
    let repeated = |input: Input| vec![input; INPUTS];
    let typed = |text: &str| -> Vec<Input> {
        let erased = text.chars().map(|_| Window::key(Key::Backspace));
        text.chars().map(|letter| Window::text(&letter.to_string())).chain(erased).cycle().take(INPUTS).collect()
    };
    frames(window, "scrolling the words", None, repeated(Window::wheel(250.0, 400.0)))?;
    frames(window, "stepping through the words", None, repeated(Window::key(Key::ArrowDown)))?;
    frames(window, "typing in an entry", Some("Line 1 of Sentences of the base frame"), typed("かきくけこさ"))?;
    // Unlike a sentence, a marker changes the scores.
    let markers = ["へ", "まで", "より", "から", "と", "で"]
        .into_iter()
        .flat_map(|marker| [Window::text(marker), Window::key(Key::Enter)]);
    frames(window, "adding markers", Some("Add to Markers of base argument 1"), markers.collect())?;
    frames(window, "typing a search", Some("Search words"), typed("ひらける"))?;
    for (name, text) in [("a word", "あける"), ("a common letter", "る"), ("a query", "marker:から")] {
        step(|| {
            let taken = window.answer(Window::text(text));
            window.answer([Window::ctrl(Key::A), Window::key(Key::Backspace)].concat());
            Ok(vec![time(&format!("search results for {name}"), taken)])
        })?;
    }
    window.answer(Window::ctrl(Key::K));
    frames(window, "typing in the palette", None, typed("ひらける"))?;
    window.answer(Window::key(Key::Escape));
    step(|| Ok(vec![time("opening the queue", window.answer(Window::ctrl(Key::Num2)))]))?;
    frames(window, "scrolling the queue", None, repeated(Window::wheel(250.0, 400.0)))?;
    frames(
        window,
        "giving verdicts",
        None,
        [Key::A, Key::N].map(Window::key).into_iter().cycle().take(INPUTS).collect(),
    )?;
    frames(window, "filtering the queue", Some("Filter by word"), typed("ひらける"))?;
    window.answer(Window::key(Key::Escape));
    for (name, key) in [("classes", Key::Num3), ("problems", Key::Num9)] {
        step(|| Ok(vec![time(&format!("opening the {name}"), window.answer(Window::ctrl(key)))]))?;
        frames(window, &format!("stepping through the {name}"), None, repeated(Window::key(Key::ArrowDown)))?;
    }
    step(|| Ok(vec![memory("after editing and reviewing")]))?;
    step(|| Ok(vec![time("opening the sentences", window.answer(Window::ctrl(Key::Num7)))]))?;
    frames(window, "typing a sentence", Some("Japanese sentence"), typed("母が窓を開ける"))?;
    step(|| {
        window.idle_frames(Duration::from_secs(1));
        Ok(vec![
            format!("frames drawn in a second of idling={}", window.idle_frames(Duration::from_secs(1))),
            memory("with Sentences too"),
        ])
    })
}

fn frames(window: &mut Window, activity: &str, field: Option<&str>, inputs: Vec<Input>) -> Outcome {
    step(|| {
        field.map(|field| window.focus(field)).transpose()?;
        let [mean, _, longest] = window.frames_for(inputs);
        Ok(vec![time(&format!("a frame while {activity}: mean"), mean), time("  and the longest", longest)])
    })
}
