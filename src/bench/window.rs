use super::{Outcome, timed};
use crate::document::LexiconFile;
use crate::ui::Editor;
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

    pub fn settle(&mut self) {
        Editor::settle(self, |window| &window.editor, |window| _ = window.frame(Vec::new()));
    }

    pub fn frame(&mut self, events: Vec<egui::Event>) -> Duration {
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
