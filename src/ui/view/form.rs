//! What a dialog must provide.

use super::View;
use egui::Ui;
use std::any::Any;
use std::path::Path;

/// The content of a dialog.
pub trait Form: Any {
    fn title(&self) -> String;

    /// Returns whether the dialog is finished.
    fn show(&mut self, ui: &mut Ui, view: &View) -> bool;

    fn width(&self) -> f32 {
        520.0
    }

    /// A file was dropped on the window. Returns whether the dialog took it.
    fn take_file(&mut self, _: &Path) -> bool {
        false
    }
}
