//! Modal dialogs. They stack, so that an error can stand over the dialog that led to it.

mod alternation;
mod bulk;
mod draw;
mod export_options;
mod fold;
mod history;
pub mod import;
mod language;
mod language_rules;
mod markers;
mod new_lexicon;
mod new_word;
mod parts;
mod path;
mod settings;
mod stack;
mod unsaved;
mod voice;
mod write;

pub use alternation::AddAlternation;
pub use bulk::{BulkEdit, show_value_changes};
pub use draw::DrawSample;
pub use fold::FoldBest;
pub use history::EditHistory;
pub use markers::MatchMarkers;
pub use new_lexicon::NewLexicon;
pub use new_word::NewWord;
pub use parts::{CANCEL, body, buttons, confirm_or_cancel, focus_once, input};
pub use path::PathField;
pub use settings::SettingsForm;
pub use stack::Dialogs;
pub use unsaved::{ChangedElsewhere, ChangedMeanwhile, Unsaved};
pub use voice::VoiceForms;
pub use write::WriteFile;
