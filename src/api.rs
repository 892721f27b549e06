//! What other programs can rely on.

use crate::document::LexiconFile;
use crate::formats::table::Delimiter;
use crate::formats::tables::write_frames;
use crate::formats::{self, Error};
use std::path::Path;

/// A valency lexicon with its thesaurus and verdicts.
///
/// ```
/// let lexicon = framewright::Lexicon::sample();
/// assert!(lexicon.frames_table().contains("開ける"));
/// ```
#[derive(Clone, Debug)]
pub struct Lexicon(crate::lexicon::Lexicon);

impl Lexicon {
    /// The built-in sample, which is model-written.
    pub fn sample() -> Self {
        Self(formats::sample())
    }

    /// Reads a `.ron` file. A file that cannot be read whole is refused.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        LexiconFile::open(path.as_ref()).map(|(_, lexicon)| Self(lexicon))
    }

    /// Writes a `.ron` file. If it fails, what was there before is untouched.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        LexiconFile::create(path.as_ref(), &self.0).map(drop)
    }

    /// Base and derived frames together.
    pub fn frame_count(&self) -> usize {
        self.0.frame_count()
    }

    /// The flat dictionary as tab-separated text, with one row for each slot.
    pub fn frames_table(&self) -> String {
        write_frames(&self.0, Delimiter::Tab)
    }
}
