//! What went wrong with a file, and where.

use super::BadRows;
use crate::progress::Progress;
use crate::text::counted;
use std::collections::BTreeSet;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A fault or a warning in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The file, as it was named.
    pub file: PathBuf,
    /// Counted from 1. `None` if the cause is the file as a whole.
    pub line: Option<usize>,
    /// In words for the user.
    pub cause: String,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}, line {line}: {}", self.file.display(), self.cause),
            None => write!(f, "{}: {}", self.file.display(), self.cause),
        }
    }
}

/// Every fault that stopped a file from being read or written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Vec<Diagnostic>);

impl Error {
    pub(crate) fn new(file: &Path, line: Option<usize>, cause: impl Into<String>) -> Self {
        Self(vec![Diagnostic { file: file.to_owned(), line, cause: cause.into() }])
    }

    pub(crate) fn io(file: &Path, action: &str, error: &std::io::Error) -> Self {
        if is_held(error) {
            return Self::new(file, None, format!("cannot {action} it: another program has it open. Close it there"));
        }
        let cause = error.to_string();
        // Libraries append the code and their own temporary path, which mean nothing to a user.
        Self::new(file, None, format!("cannot {action} it: {}", cause.split(" (os error").next().unwrap_or(&cause)))
    }

    /// The faults, in the order of their lines.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }
}

/// Whether Windows refused because another program has the file open.
pub(super) fn is_held(error: &std::io::Error) -> bool {
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    cfg!(windows) && matches!(error.raw_os_error(), Some(SHARING_VIOLATION | LOCK_VIOLATION))
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 200;
        f.write_str(&crate::text::join(self.0.iter().take(SHOWN).map(Diagnostic::to_string), "\n"))?;
        if self.0.len() > SHOWN {
            write!(f, "\n… and {}", counted(self.0.len() - SHOWN, "more fault"))?;
        }
        Ok(())
    }
}

impl std::error::Error for Error {}

/// Collects faults, so that the user hears of all bad rows at once.
#[derive(Debug, Default)]
pub struct Report {
    faults: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// Sentences on what was guessed on good grounds. They are told, but need no answer.
    pub guesses: Vec<String>,
    pub bad_rows: BadRows,
    /// How far the reader is in its present file.
    pub progress: Arc<Progress>,
}

impl Report {
    pub fn watched_by(progress: &Arc<Progress>) -> Self {
        Self { progress: progress.clone(), ..Self::default() }
    }

    /// Forgets what one reading said, but for its bad rows.
    pub fn start_again(&mut self) {
        self.faults.clear();
        self.warnings.clear();
        self.guesses.clear();
    }

    pub fn begin(&self, file: &Path) -> Result<(), Error> {
        self.progress.begin(format!("Reading {}", file.file_name().unwrap_or_default().display()));
        self.go_on(file)
    }

    /// Fails if the work on this file has been cancelled.
    pub fn go_on(&self, file: &Path) -> Result<(), Error> {
        self.progress.check().map_err(|cancelled| Error::new(file, None, cancelled.to_string()))
    }

    /// The same, once `done` of `total` are done.
    pub fn reach(&self, file: &Path, done: usize, total: usize) -> Result<(), Error> {
        self.progress.reach(done, total);
        self.go_on(file)
    }

    pub fn fault(&mut self, file: &Path, line: impl Into<Option<usize>>, cause: impl Into<String>) {
        self.faults.push(Diagnostic { file: file.to_owned(), line: line.into(), cause: cause.into() });
    }

    pub fn warn(&mut self, file: &Path, line: impl Into<Option<usize>>, cause: impl Into<String>) {
        self.warnings.push(Diagnostic { file: file.to_owned(), line: line.into(), cause: cause.into() });
    }

    /// The lines of `file` that have a fault so far.
    pub fn faulty_lines(&self, file: &Path) -> BTreeSet<usize> {
        self.faults.iter().filter(|fault| fault.file == file).filter_map(|fault| fault.line).collect()
    }

    /// Fails if any fault has been reported.
    pub fn check(&mut self) -> Result<(), Error> {
        let mut faults = std::mem::take(&mut self.faults);
        faults.sort_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
        faults.dedup();
        if faults.is_empty() { Ok(()) } else { Err(Error(faults)) }
    }
}
