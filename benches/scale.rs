//! The real dictionary beside one with ten times its verbs. `docs/figures.md` has the results.
//!
//! Each size is measured in a process of its own, so that its memory is its own. Given a `.ron` file, it measures just that.

use egui::Key;
use framewright::bench::{Bench, Input, Window, data, median_of, peak_megabytes, timed};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const INPUTS: usize = 48;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> Outcome {
    if let Some(path) = std::env::args().find(|argument| argument.ends_with(".ron")) {
        return measure(Path::new(&path));
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let paths = ["1x.ron", "10x.ron"].map(|name| folder.join(name));
    let real = Bench::import(&data("ja-valency")?)?;
    real.tenfold().reviewed()?.save(&paths[1])?;
    real.reviewed()?.save(&paths[0])?;
    let run = |path| -> Outcome<String> {
        let output = Command::new(std::env::current_exe()?).arg(path).stderr(Stdio::inherit()).output()?;
        if output.status.success() { Ok(String::from_utf8(output.stdout)?) } else { Err("a measurement failed".into()) }
    };
    let (small, large) = (run(&paths[0])?, run(&paths[1])?);
    println!("{:64}{:>10}{:>10}{:>8}", "", "1×", "10×", "ratio");
    for (small, large) in small.lines().zip(large.lines()) {
        let ((name, small), (_, large)) =
            small.split_once('\t').zip(large.split_once('\t')).ok_or("a line has no value")?;
        let (small, large): (f64, f64) = (small.parse()?, large.parse()?);
        let ratio = if small > 0.0 { format!("{:.2}", large / small) } else { String::new() };
        println!("{name:64}{small:10.1}{large:10.1}{ratio:>8}");
    }
    Ok(())
}

fn print_time(name: &str, time: Duration) {
    println!("{name}, ms\t{}", time.as_secs_f64() * 1000.0);
}

fn measure(path: &Path) -> Outcome {
    // The window comes first, so that the peak of memory is its own.
    window(path)?;
    println!("peak memory, MB\t{}", peak_megabytes().unwrap_or(0));
    print_time("reading the file", median_of(3, || Ok(timed(|| Bench::open(path)).1))?);
    let (bench, copy) = (Bench::open(path)?, path.with_extension("saved"));
    println!("frames\t{}", bench.frame_count());
    print_time("saving", median_of(3, || bench.save(&copy))?);
    print_time("extraction among related stems", median_of(3, || bench.extract(false))?);
    let [after_edit, after_verdict] = bench.rank()?;
    print_time("learned confidences after an edit", after_edit);
    print_time("learned confidences after a verdict", after_verdict);
    Ok(std::fs::remove_file(copy)?)
}

fn window(path: &Path) -> Outcome {
    let (window, opening) = timed(|| Window::open(path));
    let mut window = window?;
    print_time("opening, up to the first frame", opening);
    print_time("opening, up to the first scores", opening + window.answer(Vec::new()));
    let repeated = |input: Input| vec![input; INPUTS];
    let typed = |text: &str| -> Vec<Input> {
        let erased = text.chars().map(|_| Window::key(Key::Backspace));
        text.chars().map(|letter| Window::text(&letter.to_string())).chain(erased).cycle().take(INPUTS).collect()
    };
    frames(&mut window, "scrolling the words", repeated(Window::wheel(250.0, 400.0)));
    frames(&mut window, "stepping through the words", repeated(Window::key(Key::ArrowDown)));
    window.focus("Line 1 of Sentences of the base frame")?;
    frames(&mut window, "typing in an entry", typed("かきくけこさ"));
    // Unlike a sentence, a marker changes the scores.
    window.focus("Add to Markers of base argument 1")?;
    frames(
        &mut window,
        "adding markers",
        ["へ", "まで", "より"].into_iter().flat_map(|marker| [Window::text(marker), Window::key(Key::Enter)]).collect(),
    );
    window.focus("Search words")?;
    frames(&mut window, "typing a search", typed("ひらける"));
    for (name, text) in [("a word", "あける"), ("a common letter", "る"), ("a query", "marker:から")] {
        let times = (0..5).map(|_| {
            let time = window.answer(Window::text(text));
            window.answer([Window::ctrl(Key::A), Window::key(Key::Backspace)].concat());
            time
        });
        let mut times: Vec<_> = times.collect();
        times.sort();
        print_time(&format!("search results for {name}"), times[2]);
    }
    window.answer(Window::ctrl(Key::K));
    frames(&mut window, "typing in the palette", typed("ひらける"));
    window.answer(Window::key(Key::Escape));
    window.answer(Window::ctrl(Key::Num2));
    frames(&mut window, "scrolling the queue", repeated(Window::wheel(250.0, 400.0)));
    frames(
        &mut window,
        "giving verdicts",
        [Key::A, Key::N].map(Window::key).into_iter().cycle().take(INPUTS).collect(),
    );
    window.focus("Filter by word")?;
    frames(&mut window, "filtering the queue", typed("ひらける"));
    window.idle_frames(Duration::from_secs(2));
    println!("frames drawn in 2 s of idling\t{}", window.idle_frames(Duration::from_secs(2)));
    Ok(std::fs::remove_dir_all(path.with_extension("recovery"))?)
}

fn frames(window: &mut Window, activity: &str, inputs: Vec<Input>) {
    for (measure, time) in ["mean", "95th percentile", "longest"].into_iter().zip(window.frames_for(inputs)) {
        print_time(&format!("a frame while {activity}: {measure}"), time);
    }
}
