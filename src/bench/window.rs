use super::{Outcome, spread, timed};
use crate::document::LexiconFile;
use crate::lexicon::HierarchyKind;
use crate::ui::{Editor, Place};
use egui::{Event, Key, Modifiers};
use std::path::Path;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

/// What the user does at one moment.
pub type Input = Vec<Event>;

/// A fast typist's pace, and a screen's.
const BETWEEN_INPUTS: Duration = Duration::from_millis(80);
const BETWEEN_FRAMES: Duration = Duration::from_millis(16);

const SCREEN: egui::Vec2 = egui::vec2(1440.0, 900.0);
const INPUTS_IN_A_REPORT: usize = 60;

/// The editor without a display. A frame covers layout and tessellation, but not the GPU.
pub struct Window {
    context: egui::Context,
    editor: Editor,
    /// The times at which the editor has asked to be drawn.
    repaint_requests: Receiver<Instant>,
    /// The earliest request that has not been met.
    due: Option<Instant>,
    start: Instant,
}

impl Window {
    /// Returns once the first frame is drawn. It keeps its crash journal beside the file.
    pub fn open(path: &Path) -> Outcome<Self> {
        let context = egui::Context::default();
        let (sender, repaint_requests) = channel();
        context.set_request_repaint_callback(move |request| {
            if let Some(due) = Instant::now().checked_add(request.delay) {
                // A job may ask after the window is gone, and then nobody needs to hear it.
                let _ = sender.send(due);
            }
        });

        let mut editor = Editor::new(&context, Default::default(), Some(LexiconFile::open(path)?));
        editor.install_system_fonts(&context);
        editor.keep_journals_in(path.with_extension("recovery"));

        let mut window = Self { context, editor, repaint_requests, due: None, start: Instant::now() };
        // The first frame only installs the fonts.
        window.draw_frames(2);
        Ok(window)
    }

    pub fn key(key: Key) -> Input {
        chord(Modifiers::NONE, key)
    }

    pub fn ctrl(key: Key) -> Input {
        chord(Modifiers::COMMAND, key)
    }

    pub fn alt(key: Key) -> Input {
        chord(Modifiers::ALT, key)
    }

    pub fn paste(text: &str) -> Input {
        vec![Event::Paste(text.into())]
    }

    /// How many edits have been made, so that a benchmark can tell that its inputs had their effect.
    pub fn edit_count(&self) -> usize {
        self.editor.document.history().steps_done()
    }

    pub fn text(text: &str) -> Input {
        vec![Event::Text(text.into())]
    }

    pub fn wheel(x: f32, y: f32) -> Input {
        let wheel = Event::MouseWheel {
            unit: egui::MouseWheelUnit::Point,
            delta: egui::vec2(0.0, -90.0),
            phase: egui::TouchPhase::Move,
            modifiers: Modifiers::NONE,
        };
        vec![Event::PointerMoved(egui::pos2(x, y)), wheel]
    }

    /// Gives the focus to the control with this accessible name.
    pub fn focus(&mut self, name: &str) -> Outcome<()> {
        crate::ui::focus_later(&self.context, name);
        self.draw_frames(4);
        if self.context.text_edit_focused() { Ok(()) } else { Err(format!("no field is called “{name}”").into()) }
    }

    /// Whether the text is on screen, so that a benchmark can tell that it is where it meant to go.
    pub fn shows(&mut self, wanted: &str) -> bool {
        let mut output = self.context.run_ui(self.input(Vec::new()), |ui| self.editor.show(ui));
        output.textures_delta.clear();
        let has_it =
            |shape: &egui::Shape| matches!(shape, egui::Shape::Text(text) if text.galley.text().contains(wanted));
        output.shapes.iter().any(|clipped| has_it(&clipped.shape))
    }

    /// Makes one input, and returns the time until all the work that it led to is on screen.
    pub fn answer(&mut self, input: Input) -> Duration {
        let start = Instant::now();
        self.frame(input);
        self.frames_until_quiet(Duration::ZERO);
        start.elapsed()
    }

    /// Opens classes of the thesaurus or else of the lattice at random, and takes one step by an arrow key from each.
    /// Returns the mean times of a jump and of a step, each up to the end of any work that it starts.
    pub fn moving_the_focus(&mut self, in_thesaurus: bool, classes: usize, seed: u64) -> [Duration; 2] {
        let kind = if in_thesaurus { HierarchyKind::Thesaurus } else { HierarchyKind::Lattice };
        let all: Vec<_> = self.editor.document.lexicon().hierarchy(kind).classes.keys().cloned().collect();
        let arrows = [Key::ArrowLeft, Key::ArrowRight, Key::ArrowUp, Key::ArrowDown];
        let mut random = fastrand::Rng::with_seed(seed);

        let [mut jumps, mut steps] = [Duration::ZERO; 2];
        for _ in 0..classes {
            let place = Place::Class(kind, all[random.usize(..all.len())].clone());
            jumps += timed(|| self.editor.go(place)).1 + self.answer(Vec::new());
            steps += self.answer(Self::key(arrows[random.usize(..arrows.len())]));
        }
        [jumps, steps].map(|total| total / classes as u32)
    }

    /// The mean, the 95th percentile and the longest of the frames that these inputs cause, up to the end of their work.
    pub fn frames_for(&mut self, inputs: impl IntoIterator<Item = Input>) -> [Duration; 3] {
        let mut times = Vec::new();
        for input in inputs {
            times.push(self.frame(input));
            times.extend(self.frames_within(BETWEEN_INPUTS, BETWEEN_FRAMES));
        }
        times.extend(self.frames_until_quiet(BETWEEN_FRAMES));
        spread(times)
    }

    /// How many frames it asks for when it is left alone.
    pub fn idle_frames(&mut self, time: Duration) -> usize {
        self.frames_within(time, BETWEEN_FRAMES).len()
    }

    /// Prints the time of a frame in a workspace, under the same input again and again.
    pub fn report(&mut self, activity: &str, workspace: Key, input: &Input) {
        self.answer(Self::ctrl(workspace));
        let [mean, high, longest] = self.frames_for(std::iter::repeat_n(input.clone(), INPUTS_IN_A_REPORT));
        println!("a frame while {activity}: mean {mean:.1?}, 95th percentile {high:.1?}, longest {longest:.1?}");
    }

    fn draw_frames(&mut self, count: usize) {
        for _ in 0..count {
            self.frame(Vec::new());
        }
    }

    /// Draws until no job is running and a frame starts none.
    fn frames_until_quiet(&mut self, pause: Duration) -> Vec<Duration> {
        let mut times = Vec::new();
        loop {
            let before = self.editor.jobs_done();
            if before.is_some() {
                times.push(self.frame(Vec::new()));
                if self.editor.jobs_done() == before {
                    return times;
                }
            }
            times.extend(self.frames_within(pause.max(Duration::from_millis(1)), BETWEEN_FRAMES));
        }
    }

    /// Draws when the editor asks for it, as a real window does.
    fn frames_within(&mut self, time: Duration, pause: Duration) -> Vec<Duration> {
        let end = Instant::now() + time;
        let mut times = Vec::new();
        while let Some(left) = end.checked_duration_since(Instant::now()) {
            std::thread::sleep(pause.min(left));
            self.due = self.repaint_requests.try_iter().chain(self.due).min();
            if left >= pause && self.due.is_some_and(|due| due <= Instant::now()) {
                self.due = None;
                times.push(self.frame(Vec::new()));
            }
        }
        times
    }

    fn input(&self, events: Input) -> egui::RawInput {
        let screen_rect = Some(egui::Rect::from_min_size(egui::Pos2::ZERO, SCREEN));
        let time = Some(self.start.elapsed().as_secs_f64());
        egui::RawInput { screen_rect, events, time, ..Default::default() }
    }

    fn frame(&mut self, events: Input) -> Duration {
        let input = self.input(events);
        let draw = || {
            let mut output = self.context.run_ui(input, |ui| self.editor.show(ui));
            output.textures_delta.clear();
            self.context.tessellate(output.shapes, output.pixels_per_point)
        };
        let (_, time) = timed(draw);
        time
    }
}

fn chord(modifiers: Modifiers, key: Key) -> Input {
    [true, false].map(|pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers }).to_vec()
}
