//! The real dictionary beside one with ten times its verbs. `docs/figures.md` has the results.
//!
//! Each size has a process of its own, so that its memory is its own. They take turns, so that a machine whose speed
//! drifts treats them alike. Given a `.ron` file, it measures just that, a step for each line of its input.

use egui::Key;
use framewright::bench::{Bench, Input, Scope, Window, data, peak_megabytes, timed};
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

// As the program has it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Each figure is the median of this many processes.
const ROUNDS: usize = 3;
/// How many inputs an activity in the window is measured over.
const INPUTS: usize = 24;
/// What a measuring process prints after its last step.
const DONE: &str = "done";

fn main() -> Outcome {
    match std::env::args().find(|argument| argument.ends_with(".ron")) {
        Some(path) => measure(Path::new(&path)),
        None => compare_sizes(),
    }
}

/// One measurement at both sizes.
struct Figure {
    name: String,
    small: f64,
    large: f64,
}

fn compare_sizes() -> Outcome {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let small_file = folder.join("1x.ron");
    let large_file = folder.join("10x.ron");
    let real = Bench::import(&data("ja-valency")?)?;
    real.tenfold().reviewed()?.save(&large_file)?;
    real.reviewed()?.save(&small_file)?;

    let mut rounds = Vec::new();
    for _ in 0..ROUNDS {
        rounds.push(round(&small_file, &large_file)?);
    }

    println!("{:64}{:>10}{:>10}{:>8}", "", "1×", "10×", "ratio");
    for (line, Figure { name, .. }) in rounds[0].iter().enumerate() {
        let small = median(rounds.iter().map(|round| round[line].small).collect());
        let large = median(rounds.iter().map(|round| round[line].large).collect());
        let ratio = if small > 0.0 { format!("{:.2}", large / small) } else { String::new() };
        println!("{name:64}{small:10.1}{large:10.1}{ratio:>8}");
    }
    Ok(())
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn round(small_file: &Path, large_file: &Path) -> Outcome<Vec<Figure>> {
    let mut small_process = start_measuring(small_file)?;
    let mut large_process = start_measuring(large_file)?;

    let mut figures = Vec::new();
    loop {
        let small_line = take_turn(&mut small_process)?;
        let large_line = take_turn(&mut large_process)?;
        if small_line == DONE && large_line == DONE {
            break;
        }

        for (small, large) in small_line.split('\t').zip(large_line.split('\t')) {
            let (name, small) = parse_measurement(small)?;
            let (_, large) = parse_measurement(large)?;
            figures.push(Figure { name: name.to_owned(), small, large });
        }
    }

    small_process.wait()?;
    large_process.wait()?;
    Ok(figures)
}

fn start_measuring(file: &Path) -> Outcome<Child> {
    Ok(Command::new(std::env::current_exe()?).arg(file).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?)
}

/// Lets the process take one step, and returns the line that it prints.
fn take_turn(process: &mut Child) -> Outcome<String> {
    writeln!(process.stdin.as_mut().ok_or("no pipe")?)?;

    let mut line = String::new();
    BufReader::new(process.stdout.as_mut().ok_or("no pipe")?).read_line(&mut line)?;
    Ok(line.trim_end().to_owned())
}

/// Reads `name=value`.
fn parse_measurement(text: &str) -> Outcome<(&str, f64)> {
    let (name, value) = text.split_once('=').ok_or("a measurement failed")?;
    Ok((name, value.parse()?))
}

// The rest runs in a measuring process. Each step waits for its turn, and ends by reporting one line.

fn wait_for_turn() -> Outcome {
    std::io::stdin().read_line(&mut String::new())?;
    Ok(())
}

fn report(measurements: &[String]) {
    println!("{}", measurements.join("\t"));
}

/// A step that measures one time.
fn timed_step(name: &str, work: impl FnOnce() -> Outcome<Duration>) -> Outcome {
    wait_for_turn()?;
    report(&[time(name, work()?)]);
    Ok(())
}

fn time(name: &str, time: Duration) -> String {
    format!("{name}, ms={}", time.as_secs_f64() * 1000.0)
}

/// 0 on a system that does not tell.
fn memory(name: &str) -> String {
    format!("peak memory {name}, MB={}", peak_megabytes().unwrap_or(0))
}

fn measure(path: &Path) -> Outcome {
    measure_window(path)?;
    measure_library(path)?;
    std::fs::remove_dir_all(path.with_extension("recovery"))?;

    wait_for_turn()?;
    println!("{DONE}");
    Ok(())
}

fn measure_library(path: &Path) -> Outcome {
    wait_for_turn()?;
    let bench = Bench::open(path)?;
    report(&[format!("frames={}", bench.frame_count())]);

    let copy = path.with_extension("saved");
    timed_step("a first save", || bench.save(&copy))?;
    timed_step("saving", || bench.save(&copy))?;
    timed_step("a first extraction", || bench.extract(Scope::Stem))?;
    timed_step("extraction among related stems", || bench.extract(Scope::Stem))?;

    wait_for_turn()?;
    let ranking = bench.rank()?;
    report(&[
        time("learned confidences in full", ranking.in_full),
        time("learned confidences after an edit", ranking.after_edit),
        time("learned confidences after a verdict", ranking.after_verdict),
        time("learned confidences after the median verdict", ranking.after_median_verdict),
        format!("largest gap to a full ranking, in thousandths={}", 1000.0 * ranking.gap),
    ]);

    std::fs::remove_file(copy)?;
    Ok(())
}

fn measure_window(path: &Path) -> Outcome {
    wait_for_turn()?;
    let (window, opening) = timed(|| Window::open(path));
    let window = &mut window?;
    let scoring = window.answer(Vec::new());
    report(&[
        time("opening, up to the first frame", opening),
        time("opening, up to the first scores", opening + scoring),
        memory("after opening"),
    ]);

    edit_entries(window)?;
    search(window)?;
    review(window)?;
    browse(window, "classes", Key::Num3)?;
    browse(window, "problems", Key::Num9)?;
    wait_for_turn()?;
    report(&[memory("after editing and reviewing")]);

    timed_step("opening the sentences", || Ok(window.answer(Window::ctrl(Key::Num7))))?;
    frames(window, "typing a sentence", Some("Japanese sentence"), typed("母が窓を開ける"))?;

    wait_for_turn()?;
    // The first second lets work that is under way finish.
    window.idle_frames(Duration::from_secs(1));
    let drawn = window.idle_frames(Duration::from_secs(1));
    report(&[format!("frames drawn in a second of idling={drawn}"), memory("with Sentences too")]);

    table(window)
}

fn table(window: &mut Window) -> Outcome {
    const ROWS_PASTED: usize = 200;

    timed_step("opening the table", || {
        window.answer(Window::ctrl(Key::Num1));
        Ok(window.answer(Window::ctrl(Key::Tab)))
    })?;
    frames(window, "scrolling the table", None, scrolling())?;
    frames(window, "stepping through the table", None, stepping())?;

    // The sentences are the slowest to sort by, since hardly two are alike. They stand before the status.
    window.answer(Window::key(Key::End));
    window.answer(Window::key(Key::ArrowLeft));
    // The menu's first two items sort.
    let open_menu = |window: &mut Window, item: usize| {
        window.answer(Window::alt(Key::ArrowDown));
        for _ in 0..item {
            window.answer(Window::key(Key::ArrowDown));
        }
    };
    open_menu(window, 1);
    timed_step("sorting the table, in the background", || Ok(window.answer(Window::key(Key::Enter))))?;
    open_menu(window, 2);
    frames(window, "the table is sorted", None, vec![Window::key(Key::Enter)])?;
    if !window.shows("Sorted by Sentences, descending") {
        return Err("the table was not sorted".into());
    }

    let edits_before = window.edit_count();
    let typing = [Window::text("あ"), Window::key(Key::Enter)].into_iter().cycle().take(INPUTS).collect();
    frames(window, "editing cells", None, typing)?;
    frames(window, "pasting 200 cells", None, vec![Window::paste(&"い\n".repeat(ROWS_PASTED))])?;
    if window.edit_count() != edits_before + INPUTS / 2 + 1 {
        return Err("the cells were not edited".into());
    }

    wait_for_turn()?;
    report(&[memory("with the table too")]);
    Ok(())
}

fn edit_entries(window: &mut Window) -> Outcome {
    frames(window, "scrolling the words", None, scrolling())?;
    frames(window, "stepping through the words", None, stepping())?;
    frames(window, "typing in an entry", Some("Line 1 of Sentences of the base frame"), typed("かきくけこさ"))?;

    // Unlike a sentence, a marker changes the scores.
    let mut markers = Vec::new();
    for marker in ["へ", "まで", "より", "から", "と", "で"] {
        markers.push(Window::text(marker));
        markers.push(Window::key(Key::Enter));
    }
    frames(window, "adding markers", Some("Add to Markers of base argument 1"), markers)
}

fn search(window: &mut Window) -> Outcome {
    frames(window, "typing a search", Some("Search words"), typed("ひらける"))?;
    for (name, text) in [("a word", "あける"), ("a common letter", "る"), ("a query", "marker:から")] {
        timed_step(&format!("search results for {name}"), || {
            let taken = window.answer(Window::text(text));
            window.answer([Window::ctrl(Key::A), Window::key(Key::Backspace)].concat());
            Ok(taken)
        })?;
    }

    window.answer(Window::ctrl(Key::K));
    frames(window, "typing in the palette", None, typed("ひらける"))?;
    window.answer(Window::key(Key::Escape));
    Ok(())
}

fn review(window: &mut Window) -> Outcome {
    timed_step("opening the queue", || Ok(window.answer(Window::ctrl(Key::Num2))))?;
    frames(window, "scrolling the queue", None, scrolling())?;

    let verdicts = [Key::A, Key::N].map(Window::key).into_iter().cycle().take(INPUTS).collect();
    frames(window, "giving verdicts", None, verdicts)?;

    frames(window, "filtering the queue", Some("Filter by word"), typed("ひらける"))?;
    window.answer(Window::key(Key::Escape));
    Ok(())
}

/// Opens the workspace that Ctrl and `key` lead to, and steps through its list.
fn browse(window: &mut Window, name: &str, key: Key) -> Outcome {
    timed_step(&format!("opening the {name}"), || Ok(window.answer(Window::ctrl(key))))?;
    frames(window, &format!("stepping through the {name}"), None, stepping())
}

/// A step that measures the frames drawn for these inputs, given to `field` if there is one.
fn frames(window: &mut Window, activity: &str, field: Option<&str>, inputs: Vec<Input>) -> Outcome {
    wait_for_turn()?;
    if let Some(field) = field {
        window.focus(field)?;
    }

    let [mean, _, longest] = window.frames_for(inputs);
    report(&[time(&format!("a frame while {activity}: mean"), mean), time("  and the longest", longest)]);
    Ok(())
}

fn scrolling() -> Vec<Input> {
    vec![Window::wheel(250.0, 400.0); INPUTS]
}

fn stepping() -> Vec<Input> {
    vec![Window::key(Key::ArrowDown); INPUTS]
}

/// Types the text letter by letter and erases it, over and over.
fn typed(text: &str) -> Vec<Input> {
    let letters = text.chars().map(|letter| Window::text(&letter.to_string()));
    let erasures = text.chars().map(|_| Window::key(Key::Backspace));
    letters.chain(erasures).cycle().take(INPUTS).collect()
}
