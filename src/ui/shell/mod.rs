//! The window around the workspaces. It owns the document, and carries out what the views ask for.

mod commands;
mod dispatch;
mod editor;
mod files;
mod guide;
mod help;
mod import_dialogs;
mod keyboard;
mod menu_bar;
mod opening;
mod palette;
mod preferences;
mod rail;
mod reading;
mod recovery;
mod samples;
mod start_page;
mod status_bar;
mod watch;
mod writing;

pub use editor::Editor;
