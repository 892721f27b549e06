//! Reading a file one sentence at a time, so that its size costs no memory.

use super::Sentence;
use super::columns::Columns;
use super::reader::{Draft, Fault};
use crate::formats::decode::unicode_encoding;
use crate::formats::{Error, Report, Source, workbook};
use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

/// So much of a file's start shows its encoding.
const START: usize = 1 << 16;
/// In bytes. What runs on for longer with no blank line is not CoNLL-U.
const LONGEST_SENTENCE: usize = 1 << 24;
const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// A file that can be read more than once.
pub enum Input {
    /// In UTF-8, as CoNLL-U should be.
    File { path: PathBuf, size: usize },
    /// A file in another encoding, or a pipe, which must be held whole.
    Decoded(Source),
}

impl Input {
    pub fn open(path: &Path, report: &mut Report) -> Result<Self, Error> {
        let unreadable = |error| Error::io(path, "read", &error);
        let about = std::fs::metadata(path).map_err(unreadable)?;
        if about.is_file() {
            let mut start = Vec::new();
            File::open(path).and_then(|file| file.take(START as u64).read_to_end(&mut start)).map_err(unreadable)?;
            let is_text = start.contains(&b'\n') && !start.contains(&0) && !workbook::is_workbook(&start);
            if is_text && unicode_encoding(&start) == Some(encoding_rs::UTF_8) {
                return Ok(Self::File { path: path.to_owned(), size: about.len() as usize });
            }
        }
        Source::read(path, report).map(Self::Decoded)
    }

    pub fn path(&self) -> &Path {
        match self {
            Self::File { path, .. } => path,
            Self::Decoded(source) => &source.path,
        }
    }

    /// In bytes.
    pub fn size(&self) -> usize {
        match self {
            Self::File { size, .. } => *size,
            Self::Decoded(source) => source.text.len(),
        }
    }

    pub fn sentences(&self) -> Result<Sentences<'_>, Error> {
        let bytes: Box<dyn BufRead> = match self {
            Self::File { path, .. } => {
                let file = File::open(path).map_err(|error| Error::io(path, "read", &error))?;
                Box::new(BufReader::with_capacity(START, file))
            }
            Self::Decoded(source) => Box::new(source.text.as_bytes()),
        };
        Ok(Sentences { path: self.path(), bytes, columns: Columns::standard(), block: Vec::new(), lines: 0, done: 0 })
    }
}

pub struct Sentences<'a> {
    path: &'a Path,
    bytes: Box<dyn BufRead + 'a>,
    columns: Columns,
    /// The lines of the latest sentence.
    block: Vec<u8>,
    /// How many lines and how many bytes have been read.
    lines: usize,
    done: usize,
}

impl Sentences<'_> {
    /// Gives each sentence, or its first fault, to `take` with the count of bytes read, until that returns `false`.
    pub fn visit(
        mut self,
        mut take: impl FnMut(Result<&Sentence, Fault>, usize) -> Result<bool, Error>,
    ) -> Result<(), Error> {
        while let Some(first_line) = self.read_block()? {
            let goes_on = match parse(&self.block, first_line, &mut self.columns, self.path)? {
                Ok(None) => true,
                Ok(Some(sentence)) => take(Ok(&sentence), self.done)?,
                Err(fault) => take(Err(fault), self.done)?,
            };
            if !goes_on {
                break;
            }
        }
        Ok(())
    }

    /// Reads up to the next blank line, and returns the number of the first line read. `None` at the end of the file.
    fn read_block(&mut self) -> Result<Option<usize>, Error> {
        self.block.clear();
        let mut first_line = None;
        loop {
            let start = self.block.len();
            self.read_line().map_err(|error| Error::io(self.path, "read", &error))?;
            let length = self.block.len() - start;
            self.done += length;
            self.lines += 1;

            if self.block.len() >= LONGEST_SENTENCE {
                let cause = "no blank line ends the sentence that starts here, so this is not CoNLL-U";
                return Err(Error::new(self.path, first_line.or(Some(self.lines)), cause));
            }
            if self.block[start..].trim_ascii().is_empty() {
                self.block.truncate(start);
                if length == 0 || first_line.is_some() {
                    return Ok(first_line);
                }
            } else if first_line.is_none() {
                first_line = Some(self.lines);
            }
        }
    }

    /// Adds it to the block. `read_until` would do, but its search takes a tenth of all the reading.
    fn read_line(&mut self) -> std::io::Result<()> {
        while self.block.len() < LONGEST_SENTENCE {
            let buffer = self.bytes.fill_buf()?;
            let end = memchr::memchr(b'\n', buffer);
            let length = end.map_or(buffer.len(), |end| end + 1);
            self.block.extend_from_slice(&buffer[..length]);
            self.bytes.consume(length);
            if end.is_some() || length == 0 {
                break;
            }
        }
        Ok(())
    }
}

/// A sentence, nothing but comments, or the first fault of a malformed sentence.
type Parsed<'a> = Result<Option<Sentence<'a>>, Fault>;

fn parse<'a>(block: &'a [u8], first_line: usize, columns: &mut Columns, file: &Path) -> Result<Parsed<'a>, Error> {
    let count_lines = |bytes| memchr::memchr_iter(b'\n', bytes).count();
    let text = match std::str::from_utf8(block) {
        Ok(text) => text,
        Err(error) => {
            let line = first_line + count_lines(&block[..error.valid_up_to()]);
            return Ok(Err(Fault { line, cause: "there are bytes that are not valid UTF-8".into() }));
        }
    };

    let mut draft = Draft::with_room(count_lines(block));
    let mut start = text.len() - text.trim_start_matches(BYTE_ORDER_MARK).len();
    for (line, end) in (first_line..).zip(memchr::memchr_iter(b'\n', block).chain([block.len()])) {
        let text = text[start..end].trim_end_matches('\r');
        start = end + 1;
        if !text.is_empty() {
            draft.add_line(line, text, columns, file)?;
        }
    }
    Ok(draft.finish().map_err(|mut faults| faults.swap_remove(0)))
}
