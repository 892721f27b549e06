//! Modal dialogs. They stack, so that an error can stand over the dialog that led to it.

mod alternation;
mod bulk;
mod draw;
mod fold;
mod history;
mod import;
mod new;
mod parts;
mod path;
mod settings;
mod stack;
mod unsaved;
mod voice;
mod write;

pub use alternation::AddAlternation;
pub use bulk::BulkEdit;
pub use draw::DrawSample;
pub use fold::FoldBest;
pub use history::EditHistory;
pub use import::{ChooseColumns, ImportDialog, ReadFiles};
pub use new::{NewLexicon, NewWord};
pub use parts::{CANCEL, body, buttons, confirm_or_cancel, focus_once, input};
pub use settings::SettingsForm;
pub use stack::Dialogs;
pub use unsaved::{ChangedElsewhere, Unsaved};
pub use voice::VoiceForms;
pub use write::WriteFile;
