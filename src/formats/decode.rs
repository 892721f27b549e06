//! The one place where a user's bytes become text.

use super::workbook::{self, Sheet};
use super::{Error, Report};
use crate::text::join;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const LARGEST_FILE: u64 = 1 << 30;

/// The text of a file, with `\n` line ends.
#[derive(Clone)]
pub struct Source {
    pub path: PathBuf,
    pub text: String,
    /// If the file is a workbook. `text` then has a line for each of the sheet's rows, with tabs between the cells.
    pub sheet: Option<Arc<Sheet>>,
}

impl std::fmt::Debug for Source {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Source").field("path", &self.path).finish_non_exhaustive()
    }
}

impl Source {
    pub fn new(path: impl Into<PathBuf>, text: impl Into<String>) -> Self {
        Self { path: path.into(), text: text.into(), sheet: None }
    }

    pub fn bytes(path: &Path) -> Result<Vec<u8>, Error> {
        let too_large = || Error::new(path, None, "it is larger than 1 GB, which is the limit for a file");
        if std::fs::metadata(path).is_ok_and(|about| about.len() > LARGEST_FILE) {
            return Err(too_large());
        }

        // A pipe or a device does not say how much it holds.
        let mut bytes = Vec::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(LARGEST_FILE + 1).read_to_end(&mut bytes))
            .map_err(|error| Error::io(path, "read", &error))?;
        if bytes.len() as u64 > LARGEST_FILE {
            return Err(too_large());
        }
        Ok(bytes)
    }

    pub fn read(path: &Path, report: &mut Report) -> Result<Self, Error> {
        report.begin(path)?;
        Self::decode(path, &Self::bytes(path)?, report)
    }

    pub fn read_if_named(path: Option<&Path>, report: &mut Report) -> Result<Option<Self>, Error> {
        path.map(|path| Self::read(path, report)).transpose()
    }

    /// Takes a workbook or any common encoding, and warns if it had to guess which.
    pub fn decode(path: &Path, bytes: &[u8], report: &mut Report) -> Result<Self, Error> {
        if workbook::is_workbook(bytes) {
            return Ok(Self::of_sheet(path, workbook::read_sheet(path, bytes, None, report)?));
        }
        if let Some(encoding) = unicode_encoding(bytes) {
            return Self::decode_as(path, bytes, encoding);
        }

        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        let guess = detector.guess(None, Utf8Detection::Deny);
        let advice = "If the text looks wrong, save the file as UTF-8";
        report.warn(path, None, format!("it is not UTF-8, so it was read as {}. {advice}", guess.name()));
        Self::decode_as(path, bytes, guess)
    }

    pub fn of_sheet(path: &Path, sheet: Sheet) -> Self {
        let mut text = String::new();
        let mut lines = 0;
        for row in &sheet.rows {
            text.extend(std::iter::repeat_n('\n', row.line.saturating_sub(lines + 1)));
            text += &join(&row.cells, "\t").replace(['\r', '\n'], " ");
            text.push('\n');
            lines = row.line;
        }
        Self { path: path.to_owned(), text, sheet: Some(Arc::new(sheet)) }
    }

    /// For files that we wrote: bytes that are not Unicode are damage, and a guess would spread it.
    pub fn decode_unicode(path: &Path, bytes: &[u8]) -> Result<Self, Error> {
        Self::decode_as(path, bytes, unicode_encoding(bytes).unwrap_or(UTF_8))
    }

    fn decode_as(path: &Path, bytes: &[u8], encoding: &'static Encoding) -> Result<Self, Error> {
        let mut decoder = encoding.new_decoder_with_bom_removal();
        let capacity = decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0);
        let mut text = String::with_capacity(capacity);
        let (outcome, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }

        let source = Self::new(path, text);
        if let Some(place) = source.text.find('\0') {
            return Err(Error::new(path, Some(source.line_at(place)), "it holds binary data, not text"));
        }
        if outcome != DecoderResult::InputEmpty {
            let line = source.line_at(source.text.len());
            return Err(Error::new(
                path,
                Some(line),
                format!("there are bytes that are not valid {}", encoding.name()),
            ));
        }
        Ok(source)
    }

    pub fn line_at(&self, offset: usize) -> usize {
        self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
    }
}

pub(super) fn unicode_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    // Without a mark, UTF-16 shows by the zero half of its ASCII characters.
    let zeros = |first| bytes.iter().take(400).skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > 3 && odd > 4 * even => Some(UTF_16LE),
        (even, odd) if even > 3 && even > 4 * odd => Some(UTF_16BE),
        _ => is_mostly_utf8(bytes).then_some(UTF_8),
    }
}

/// A UTF-8 file with a few bad bytes must be reported, not read as another encoding.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut good = 0;
    let mut bad = 0;
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= 3 * bad
}
