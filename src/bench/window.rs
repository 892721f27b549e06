use super::{Outcome, spread, timed};
use crate::document::LexiconFile;
use crate::ui::Editor;
use egui::{Event, Key, Modifiers};
use std::path::Path;
use std::time::Duration;

/// The editor without a display. A frame covers layout and tessellation, but not the GPU.
pub struct Window {
    context: egui::Context,
    editor: Editor,
}

impl Window {
    /// Returns once the first scores are in.
    pub fn open(path: &Path) -> Outcome<Self> {
        let context = egui::Context::default();
        let mut editor = Editor::new(&context, Default::default(), Some(LexiconFile::open(path)?));
        editor.install_system_fonts(&context);
        let mut window = Self { context, editor };
        window.settle();
        Ok(window)
    }

    fn settle(&mut self) {
        Editor::settle(self, |window| &window.editor, |window| _ = window.frame(Vec::new()));
    }

    pub fn key(key: Key) -> Vec<Event> {
        chord(Modifiers::NONE, key)
    }

    pub fn wheel(x: f32, y: f32) -> Vec<Event> {
        let (unit, phase) = (egui::MouseWheelUnit::Point, egui::TouchPhase::Move);
        let wheel = Event::MouseWheel { unit, delta: egui::vec2(0.0, -90.0), phase, modifiers: Modifiers::NONE };
        vec![Event::PointerMoved(egui::pos2(x, y)), wheel]
    }

    /// Prints the time of 200 frames in a workspace, each with the same input.
    pub fn report(&mut self, activity: &str, workspace: Key, events: &[Event]) {
        self.frame(chord(Modifiers::COMMAND, workspace));
        self.settle();
        let frames = (0..200).map(|_| {
            std::thread::sleep(Duration::from_millis(16));
            self.frame(events.to_vec())
        });
        let [mean, high, longest] = spread(frames.collect());
        println!("a frame while {activity}: mean {mean:.1?}, 95th percentile {high:.1?}, longest {longest:.1?}");
    }

    fn frame(&mut self, events: Vec<Event>) -> Duration {
        let screen_rect = Some(egui::Rect::from_min_size(egui::Pos2::ZERO, egui::vec2(1440.0, 900.0)));
        let input = egui::RawInput { screen_rect, events, ..Default::default() };
        let draw = || {
            let mut output = self.context.run_ui(input, |ui| self.editor.show(ui));
            output.textures_delta.clear();
            self.context.tessellate(output.shapes, output.pixels_per_point)
        };
        timed(draw).1
    }
}

fn chord(modifiers: Modifiers, key: Key) -> Vec<Event> {
    [true, false].map(|pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers }).to_vec()
}
