//! The sentences of the corpora, in a temporary file.
//!
//! So memory does not grow with the text, and a corpus that is changed or moved cannot garble a concordance.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::sync::{Mutex, PoisonError};

/// Where one text is in the file.
#[derive(Clone, Copy)]
pub struct TextPlace {
    offset: u64,
    length: usize,
}

pub struct TextWriter {
    file: BufWriter<File>,
    length: u64,
}

impl TextWriter {
    pub fn new() -> io::Result<Self> {
        Ok(Self { file: BufWriter::new(tempfile::tempfile()?), length: 0 })
    }

    pub fn add(&mut self, text: &str) -> io::Result<TextPlace> {
        let place = TextPlace { offset: self.length, length: text.len() };
        self.file.write_all(text.as_bytes())?;
        self.length += text.len() as u64;
        Ok(place)
    }

    pub fn finish(self) -> io::Result<Texts> {
        Ok(Texts(Mutex::new(self.file.into_inner()?)))
    }
}

pub struct Texts(Mutex<File>);

impl Texts {
    pub fn get(&self, place: TextPlace) -> io::Result<String> {
        // Each reading seeks first, so one that panicked leaves nothing behind.
        let mut file = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut bytes = vec![0; place.length];
        file.seek(SeekFrom::Start(place.offset))?;
        file.read_exact(&mut bytes)?;
        String::from_utf8(bytes).map_err(io::Error::other)
    }
}
