//! The window around the workspaces. It owns the document, and carries out what the views ask for.

mod bars;
mod commands;
mod dispatch;
mod editor;
mod files;
mod help;
mod import_dialogs;
mod palette;
mod preferences;
mod reading;
mod recovery;
mod tour;
mod writing;

pub use editor::Editor;
