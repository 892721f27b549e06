//! A lexicon's file on disk, and the guard against overwriting somebody else's changes to it.

use crate::formats::{Error, Report, Source, corpus_files, native, write_atomically, write_backup};
use crate::lexicon::Lexicon;
use std::path::{Path, PathBuf};

/// A path, and what was there when we last read or wrote it.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct LexiconFile {
    pub path: PathBuf,
    pub(super) content: u64,
}

#[derive(Debug, thiserror::Error)]
pub enum SaveError {
    #[error("{}: another program has changed it since it was opened, so it was not overwritten", .0.display())]
    ChangedElsewhere(PathBuf),
    #[error(transparent)]
    Failed(#[from] Error),
}

impl LexiconFile {
    pub fn open(path: &Path) -> Result<(Self, Lexicon), Error> {
        Self::open_watched(path, &Report::default())
    }

    pub fn open_watched(path: &Path, watcher: &Report) -> Result<(Self, Lexicon), Error> {
        watcher.begin(path)?;
        let bytes = Source::bytes(path)?;
        let content = hash(&bytes);
        let source = Source::decode_unicode(path, &bytes)?;
        drop(bytes);
        let lexicon = corpus_files::as_opened(&native::read_watched(source, watcher)?, path);
        Ok((Self { path: path.to_owned(), content }, lexicon))
    }

    /// Writes whatever is there.
    pub fn create(path: &Path, lexicon: &Lexicon) -> Result<Self, Error> {
        let text = native::write(&corpus_files::as_saved(lexicon, path));
        write_atomically(path, text.as_bytes())?;
        Ok(Self { path: path.to_owned(), content: hash(text.as_bytes()) })
    }

    /// The file as it is now, if another program has changed it.
    pub fn changed_on_disk(&self) -> Result<Option<Self>, Error> {
        let content = hash(&Source::bytes(&self.path)?);
        Ok(if content == self.content { None } else { Some(Self { path: self.path.clone(), content }) })
    }

    /// Keeps what was there as a backup.
    pub fn save(&self, lexicon: &Lexicon) -> Result<Self, SaveError> {
        match std::fs::read(&self.path) {
            Ok(old) if hash(&old) != self.content => return Err(SaveError::ChangedElsewhere(self.path.clone())),
            Ok(old) => write_backup(&self.path, &old)?,
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => {}
            // What cannot be read could not be checked or kept, and may be what another program is writing.
            Err(error) => return Err(Error::io(&self.path, "write", &error).into()),
        }
        Ok(Self::create(&self.path, lexicon)?)
    }
}

/// A journal keeps it, so it must be the same in every build.
fn hash(bytes: &[u8]) -> u64 {
    crate::ids::hash_bytes(bytes.iter().copied())
}
