//! A copy of unsaved work, to offer after a crash. A lock beside it tells other windows that its owner is alive.

use super::LexiconFile;
use crate::formats::{Error, Source, native, write_atomically};
use crate::lexicon::Lexicon;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

pub struct Journal {
    path: PathBuf,
    _lock: File,
}

impl Journal {
    fn claim(path: PathBuf) -> std::io::Result<Self> {
        let lock = File::create(path.with_extension("lock"))?;
        lock.try_lock()?;
        Ok(Self { path, _lock: lock })
    }

    pub fn new(folder: &Path) -> Result<Self, Error> {
        let name: crate::text::Text = crate::text::fresh_id('j');
        let claimed = fs::create_dir_all(folder).and_then(|()| Self::claim(folder.join(format!("{name}.ron"))));
        claimed.map_err(|error| Error::io(folder, "write", &error))
    }

    /// Those whose windows are gone, the newest last.
    pub fn abandoned(folder: &Path) -> Vec<Self> {
        let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let journals = paths
            .filter(|path| path.extension().is_some_and(|own| own == "ron"))
            .filter_map(|path| Self::claim(path).ok());
        let mut journals: Vec<_> = journals.collect();
        journals.sort_by_cached_key(|journal| fs::metadata(&journal.path).and_then(|about| about.modified()).ok());
        journals
    }

    /// It is an ordinary lexicon, with a last comment that says which file it belongs to.
    pub fn write(&self, lexicon: &Lexicon, file: Option<&LexiconFile>) -> Result<(), Error> {
        let file =
            file.map(|file| (std::path::absolute(&file.path).unwrap_or_else(|_| file.path.clone()), file.content));
        write_atomically(
            &self.path,
            format!("{}// {}\n", native::write(lexicon), ron::to_string(&file).unwrap_or_default()).as_bytes(),
        )
    }

    pub fn file(&self) -> Option<LexiconFile> {
        let text = fs::read_to_string(&self.path).ok()?;
        let (path, content) = ron::from_str::<Option<_>>(text.lines().next_back()?.strip_prefix("// ")?).ok()??;
        Some(LexiconFile { path, content })
    }

    pub fn read(&self) -> Result<Lexicon, Error> {
        native::read(&self.path, &Source::bytes(&self.path)?)
    }

    pub fn discard(&self) {
        // A copy that cannot be removed is only offered once more.
        let _ = fs::remove_file(&self.path).and_then(|()| fs::remove_file(self.path.with_extension("lock")));
    }
}
