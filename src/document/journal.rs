//! Unsaved work, to offer after a crash: one whole copy of the lexicon, and beside it what has changed since.
//!
//! A lock tells other windows that its owner is alive.

use super::LexiconFile;
use crate::formats::native::{self, Part};
use crate::formats::{Error, Report, Source, stream_atomically, write_atomically};
use crate::ids::fresh_id;
use crate::lexicon::Lexicon;
use crate::text::Text;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

/// A new copy is written once the changes are more than this fraction of it.
const MOST_CHANGES_DIVISOR: usize = 4;

/// The label is within so many bytes of the copy's end.
const LABEL_ROOM: u64 = 1 << 16;

pub struct Journal {
    path: PathBuf,
    copy: Mutex<Option<WholeCopy>>,
    is_discarded: AtomicBool,
    _lock: File,
}

/// The copy is an ordinary lexicon, with this as its last comment.
#[derive(Serialize, Deserialize)]
struct Label {
    /// Tells its changes from those of an earlier copy.
    name: Text,
    file: Option<LexiconFile>,
}

struct WholeCopy {
    label: Label,
    lexicon: Lexicon,
    places: FxHashMap<Part, Range<usize>>,
    length: usize,
}

/// A later text of the lexicon, as pieces.
#[derive(Serialize, Deserialize)]
struct Changes {
    of: Text,
    pieces: Vec<Piece>,
}

#[derive(Serialize, Deserialize)]
enum Piece {
    /// These bytes of the copy.
    Kept(Range<usize>),
    New(String),
}

impl WholeCopy {
    fn write(lexicon: &Lexicon, file: Option<LexiconFile>, path: &Path) -> Result<Self, Error> {
        let label = Label { name: fresh_id('c'), file };
        let mut copy = Self { places: FxHashMap::default(), length: 0, lexicon: lexicon.clone(), label };
        stream_atomically(path, |out: &mut dyn Write| {
            let mut text = String::new();
            for part in Part::all(lexicon) {
                text.clear();
                part.write(lexicon, &mut text);
                out.write_all(text.as_bytes())?;
                copy.places.insert(part, copy.length..copy.length + text.len());
                copy.length += text.len();
            }
            writeln!(out, "// {}", ron::to_string(&copy.label).map_err(std::io::Error::other)?)
        })?;
        Ok(copy)
    }

    fn changes(&self, lexicon: &Lexicon) -> Changes {
        let mut pieces = Vec::new();
        for part in Part::all(lexicon) {
            match (self.places.get(&part).filter(|_| part.is_shared(&self.lexicon, lexicon)), pieces.last_mut()) {
                (Some(place), Some(Piece::Kept(last))) if last.end == place.start => last.end = place.end,
                (Some(place), _) => pieces.push(Piece::Kept(place.clone())),
                (None, _) => {
                    let mut text = String::new();
                    part.write(lexicon, &mut text);
                    pieces.push(Piece::New(text));
                }
            }
        }
        Changes { of: self.label.name.clone(), pieces }
    }
}

impl Journal {
    fn claim(path: PathBuf) -> std::io::Result<Self> {
        let lock = File::create(path.with_extension("lock"))?;
        lock.try_lock()?;
        Ok(Self { path, copy: Mutex::default(), is_discarded: false.into(), _lock: lock })
    }

    pub fn new(folder: &Path) -> Result<Self, Error> {
        let name: Text = fresh_id('j');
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

    pub fn write(&self, lexicon: &Lexicon, file: Option<&LexiconFile>) -> Result<(), Error> {
        let file = file
            .cloned()
            .map(|file| LexiconFile { path: std::path::absolute(&file.path).unwrap_or(file.path), ..file });
        // RON cannot write a path that is not Unicode. The work is then recovered without its file.
        let file = file.filter(|file| file.path.to_str().is_some());

        let mut copy = self.copy.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        let changes = copy.as_ref().filter(|copy| copy.label.file == file).and_then(|copy| {
            ron::to_string(&copy.changes(lexicon))
                .ok()
                .filter(|changes| changes.len() < copy.length / MOST_CHANGES_DIVISOR)
        });
        let outcome = match changes {
            Some(changes) => write_atomically(&self.changes_path(), changes.as_bytes()),
            None => WholeCopy::write(lexicon, file, &self.path).map(|new| *copy = Some(new)),
        };

        if self.is_discarded.load(SeqCst) {
            self.discard();
        }
        outcome
    }

    fn changes_path(&self) -> PathBuf {
        self.path.with_extension("changes")
    }

    fn label(&self) -> Option<Label> {
        let mut file = File::open(&self.path).ok()?;
        let mut end = Vec::new();
        file.seek(SeekFrom::Start(file.metadata().ok()?.len().saturating_sub(LABEL_ROOM))).ok()?;
        file.read_to_end(&mut end).ok()?;
        ron::from_str(String::from_utf8_lossy(&end).lines().next_back()?.strip_prefix("// ")?).ok()
    }

    /// The file that the work belongs to.
    pub fn file(&self) -> Option<LexiconFile> {
        self.label()?.file
    }

    /// With a warning if the changes are damaged, so that only the copy could be read.
    pub fn read(&self, report: &mut Report) -> Result<Lexicon, Error> {
        let copy = Source::bytes(&self.path)?;
        if let Some(lexicon) = self.with_changes(&copy) {
            return Ok(lexicon);
        }

        if self.changes_path().exists() {
            report.warn(&self.changes_path(), None, "it is damaged, so the latest edits could not be recovered");
        }
        native::read(&self.path, &copy)
    }

    /// `None` if there are no changes, or they cannot be read.
    fn with_changes(&self, copy: &[u8]) -> Option<Lexicon> {
        let path = self.changes_path();
        let changes: Changes = ron::de::from_bytes(&fs::read(&path).ok()?).ok()?;
        if changes.of != self.label()?.name {
            // They are of an earlier copy, and this one has them.
            return native::read(&self.path, copy).ok();
        }

        let mut text = Vec::new();
        for piece in &changes.pieces {
            match piece {
                Piece::Kept(place) => text.extend(copy.get(place.clone())?),
                Piece::New(new) => text.extend(new.as_bytes()),
            }
        }
        native::read(&path, &text).ok()
    }

    /// A write that is under way removes its own files when it ends.
    pub fn discard(&self) {
        self.is_discarded.store(true, SeqCst);
        // A copy that cannot be removed is only offered once more.
        for extension in ["ron", "changes", "lock"] {
            let _ = fs::remove_file(self.path.with_extension(extension));
        }
    }
}
