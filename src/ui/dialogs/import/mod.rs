//! The dialogs that read files. Each stays open until its files have been read, so that a fault can be mended and tried again.

mod bad_rows;
mod corpora;
mod fields;
mod preview;
mod read_files;
mod source;
mod wizard;

pub use bad_rows::BadRowsDialog;
pub use corpora::CorporaDialog;
pub use read_files::ReadFiles;
pub use source::ImportDialog;
pub use wizard::Wizard;

const WIDTH: f32 = 660.0;
const IMPORT: &str = "Import";
