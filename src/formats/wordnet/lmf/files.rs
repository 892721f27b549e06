//! Finding WN-LMF files, and opening them whether or not they are gzipped.

use super::parse::{ROOT, Resource, ResourceReader};
use crate::formats::xml_stream::{Malformed, XmlStream};
use crate::formats::{Error, Report, has_extension};
use flate2::bufread::MultiGzDecoder;
use std::fs::File;
use std::io::{BufRead, BufReader, Read, Seek};
use std::path::{Path, PathBuf};

const GZIP: &[u8] = b"\x1f\x8b";
/// How other files start that a wordnet may come as, and what to do with them.
const OTHER_STARTS: [(&[u8], &str); 4] = [
    (b"\xfd7zXZ", "it is packed with xz. Unpack it first"),
    (b"PK\x03\x04", "it is a zip archive. Unpack it first"),
    (b"\xff\xfe", "it is in UTF-16. Save it as UTF-8"),
    (b"\xfe\xff", "it is in UTF-16. Save it as UTF-8"),
];
/// Unpacked. The Open English Wordnet is a tenth of it.
const MOST_BYTES: u64 = 1 << 30;
/// A file's root element starts within this many bytes.
const HEAD: u64 = 1 << 16;

fn open(path: &Path, file: File, most_bytes: u64) -> Result<XmlStream<'static>, Error> {
    let mut bytes = BufReader::new(file);
    let start = bytes.fill_buf().map_err(|error| Error::io(path, "read", &error))?;
    if let Some((_, advice)) = OTHER_STARTS.iter().find(|(magic, _)| start.starts_with(magic)) {
        return Err(Error::new(path, None, *advice));
    }
    Ok(if start.starts_with(GZIP) {
        XmlStream::new(MultiGzDecoder::new(bytes).take(most_bytes))
    } else {
        XmlStream::new(bytes.take(most_bytes))
    })
}

fn is_lmf_file(path: &Path) -> bool {
    let root = || open(path, File::open(path).ok()?, HEAD).ok()?.root().ok();
    path.is_file() && root().is_some_and(|root| root.name() == ROOT)
}

fn contents(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

/// The Open Multilingual Wordnet has a subfolder for each language.
fn in_folder(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let files = contents(folder).flat_map(|path| contents(&path).chain([path]));
    files.filter(|path| (has_extension(path, "xml") || has_extension(path, "gz")) && is_lmf_file(path))
}

/// Whether it is such a file, or a folder that has one.
pub fn is_lmf(path: &Path) -> bool {
    is_lmf_file(path) || in_folder(path).next().is_some()
}

/// The file itself, or those in the folder by name.
pub fn at(path: &Path) -> Result<Vec<PathBuf>, Error> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files: Vec<_> = in_folder(path).collect();
    files.sort();
    if files.is_empty() {
        return Err(Error::new(path, None, "it has neither WordNet's data.noun nor a WN-LMF file"));
    }
    Ok(files)
}

/// The wordnets in one file.
pub fn read(path: &Path, report: &mut Report) -> Result<Vec<Resource>, Error> {
    report.begin(path)?;
    let unreadable = |error| Error::io(path, "read", &error);
    let mut file = File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    // The two handles share one position, which tells how far the reader is.
    let mut xml = open(path, file.try_clone().map_err(unreadable)?, MOST_BYTES)?;
    let mut go_on = || report.reach(path, file.stream_position().unwrap_or(0) as usize, size as usize).is_ok();

    let outcome = ResourceReader { xml: &mut xml, path, go_on: &mut go_on }.read_all();
    report.go_on(path)?;
    match outcome {
        Ok(resources) if resources.is_empty() => Err(Error::new(path, None, "it has no <Lexicon>")),
        Ok(resources) => Ok(resources),
        Err(_) if xml.bytes_read() >= MOST_BYTES => {
            Err(Error::new(path, None, "it holds more than 1 GB, which is the limit for a file"))
        }
        Err(Malformed(cause)) => {
            Err(Error::new(path, Some(xml.line()), format!("it cannot be read as WN-LMF: {cause}")))
        }
    }
}
