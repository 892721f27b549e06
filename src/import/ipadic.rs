//! The Japanese dictionary: found where it is installed, built once, and kept in the user's cache.

use crate::formats::{Error, Report, Source, stream_atomically};
use crate::selection::{BadRow, Ipadic, IpadicBuilder};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// It names the folder of IPADIC's sources. Set to nothing, it turns the dictionary off.
const VARIABLE: &str = "FRAMEWRIGHT_IPADIC";
/// It names the folder that the built dictionary is kept in, in place of the user's cache.
const CACHE_VARIABLE: &str = "FRAMEWRIGHT_CACHE";

pub const ADVICE: &str = "On Debian and Ubuntu, install the package mecab-ipadic. Elsewhere, download \
    mecab-ipadic-2.7.0-20070801.tar.gz from https://taku910.github.io/mecab/ and unpack it.";

const INSTALLED: [&str; 2] = ["/usr/share/mecab/dic/ipadic", "/usr/local/share/mecab/dic/ipadic"];
const KEPT_NAME: &str = "ipadic.bin";
const MATRIX: &str = "matrix.def";
const CHARACTERS: &str = "char.def";
const UNKNOWN_WORDS: &str = "unk.def";

/// The last one that this process has loaded. The lock also keeps two jobs from building at once.
static LOADED: Mutex<Option<Kept>> = Mutex::new(None);

#[derive(Clone)]
struct Kept {
    /// Of the names and sizes of its source files.
    sources: u32,
    ipadic: Arc<Ipadic>,
}

/// The folder that the environment names.
pub fn named_folder() -> Option<PathBuf> {
    #[cfg(test)]
    if tests::IS_OFF.get() {
        return Some(PathBuf::new());
    }
    std::env::var_os(VARIABLE).map(PathBuf::from)
}

/// The dictionary from the folder that is named, or else the one that was kept, or else the one that is installed.
/// `None` if there is none. A folder that is named must hold one, and an empty name asks for none.
pub fn load(named: Option<&Path>, report: &mut Report) -> Result<Option<Arc<Ipadic>>, Error> {
    if named.is_some_and(|folder| folder.as_os_str().is_empty()) {
        return Ok(None);
    }
    let sources = named.map(Sources::list).transpose()?;
    let is_wanted = |kept: &Kept| sources.as_ref().is_none_or(|sources| sources.checksum == kept.sources);

    let mut loaded = LOADED.lock().unwrap_or_else(PoisonError::into_inner);
    if !loaded.as_ref().is_some_and(is_wanted) {
        let path = cache_folder().map(|folder| folder.join(KEPT_NAME));
        let _lock = path.as_deref().and_then(lock);
        let kept = match path.as_deref().and_then(read_kept).filter(is_wanted) {
            Some(kept) => kept,
            None => {
                let installed = || INSTALLED.iter().find_map(|folder| Sources::list(Path::new(folder)).ok());
                let Some(sources) = sources.or_else(installed) else { return Ok(None) };
                build_and_keep(&sources, path.as_deref(), report)?
            }
        };
        *loaded = Some(kept);
    }
    Ok(loaded.as_ref().map(|kept| kept.ipadic.clone()))
}

fn cache_folder() -> Option<PathBuf> {
    if let Some(folder) = std::env::var_os(CACHE_VARIABLE).filter(|folder| !folder.is_empty()) {
        Some(folder.into())
    } else if cfg!(test) {
        // Cargo's `target/tmp`, which the tests of the program use too.
        Some(std::env::current_exe().ok()?.ancestors().nth(3)?.join("tmp"))
    } else {
        Some(dirs::cache_dir()?.join("framewright"))
    }
}

/// Makes other processes wait for this one's build. Where it cannot be had, each builds its own.
fn lock(kept: &Path) -> Option<File> {
    fs::create_dir_all(kept.parent()?).ok()?;
    let file = File::create(kept.with_extension("lock")).ok()?;
    file.lock().ok()?;
    Some(file)
}

fn checksum(parts: &[&[u8]]) -> u32 {
    let mut crc = flate2::Crc::new();
    for part in parts {
        crc.update(part);
    }
    crc.sum()
}

/// The file ends with the checksum of its sources, and with one of its layout and all its other bytes.
/// `None` if it is missing, damaged or another version's: it is then built again.
fn read_kept(path: &Path) -> Option<Kept> {
    let mut bytes = fs::read(path).ok()?;
    let (rest, whole) = bytes.split_last_chunk()?;
    let (content, sources) = rest.split_last_chunk()?;
    if u32::from_le_bytes(*whole) != checksum(&[Ipadic::layout().as_bytes(), rest]) {
        return None;
    }

    let sources = u32::from_le_bytes(*sources);
    bytes.truncate(content.len());
    Some(Kept { sources, ipadic: Arc::new(Ipadic::from_bytes(bytes)?) })
}

fn write_kept(path: &Path, kept: &Kept) -> Result<(), Error> {
    let parts = [kept.ipadic.bytes(), &kept.sources.to_le_bytes()];
    let whole = checksum(&[Ipadic::layout().as_bytes(), parts[0], parts[1]]).to_le_bytes();
    stream_atomically(path, |out: &mut dyn std::io::Write| {
        parts.iter().chain([&&whole[..]]).try_for_each(|part| out.write_all(part))
    })
}

fn build_and_keep(sources: &Sources, path: Option<&Path>, report: &mut Report) -> Result<Kept, Error> {
    let kept = Kept { sources: sources.checksum, ipadic: Arc::new(sources.build(report)?) };
    if let Some(Err(error)) = path.map(|path| write_kept(path, &kept)) {
        for fault in error.diagnostics() {
            report.warn(&fault.file, None, format!("{}, so the Japanese dictionary will be built again", fault.cause));
        }
    }
    Ok(kept)
}

/// The source files in one folder.
struct Sources {
    folder: PathBuf,
    word_lists: Vec<PathBuf>,
    checksum: u32,
}

impl Sources {
    fn list(folder: &Path) -> Result<Self, Error> {
        let entries = fs::read_dir(folder).map_err(|error| Error::io(folder, "read", &error))?;
        let mut word_lists: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
        word_lists.retain(|path| crate::formats::has_extension(path, "csv"));
        word_lists.sort();

        let definitions = [MATRIX, CHARACTERS, UNKNOWN_WORDS].map(|name| folder.join(name));
        if word_lists.is_empty() || !definitions.iter().all(|path| path.is_file()) {
            let cause = format!(
                "it should hold IPADIC's sources: {MATRIX}, {CHARACTERS}, {UNKNOWN_WORDS} and word lists such as Verb.csv"
            );
            return Err(Error::new(folder, None, cause));
        }

        let mut listing = String::new();
        for path in word_lists.iter().chain(&definitions) {
            let size = fs::metadata(path).map_err(|error| Error::io(path, "read", &error))?.len();
            listing += &format!("{:?} {size}\n", path.file_name());
        }
        Ok(Self { folder: folder.to_owned(), word_lists, checksum: checksum(&[listing.as_bytes()]) })
    }

    fn build(&self, report: &Report) -> Result<Ipadic, Error> {
        report.progress.begin("Building the Japanese dictionary, which is done only once".into());
        // The last step, which is vibrato's, takes about as long as all the word lists.
        let steps = 2 * self.word_lists.len();
        let bad_row = |path: &Path, BadRow { line, cause }| Error::new(path, Some(line), cause);

        let mut builder = IpadicBuilder::default();
        for (done, path) in self.word_lists.iter().enumerate() {
            report.reach(path, done, steps)?;
            builder.add_words(&read_text(path)?).map_err(|row| bad_row(path, row))?;
        }
        let unknown_words = self.folder.join(UNKNOWN_WORDS);
        builder.add_unknown_words(&read_text(&unknown_words)?).map_err(|row| bad_row(&unknown_words, row))?;

        report.reach(&self.folder, self.word_lists.len(), steps)?;
        let built = builder.finish(&read_text(&self.folder.join(MATRIX))?, &read_text(&self.folder.join(CHARACTERS))?);
        built.map_err(|cause| Error::new(&self.folder, None, format!("no dictionary can be built from it: {cause}")))
    }
}

/// IPADIC is in EUC-JP, and some copies of it have been converted to UTF-8.
fn read_text(path: &Path) -> Result<String, Error> {
    let bytes = match String::from_utf8(Source::bytes(path)?) {
        Ok(text) => return Ok(text.trim_start_matches('\u{FEFF}').to_owned()),
        Err(error) => error.into_bytes(),
    };
    let (text, _) = encoding_rs::EUC_JP.decode_without_bom_handling(&bytes);
    match text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER)) {
        Some(before) => Err(Error::new(path, Some(before + 1), "it is neither EUC-JP nor UTF-8")),
        None => Ok(text.into_owned()),
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;

    thread_local! {
        /// The tests share one environment, so one that wants no dictionary sets this for its own thread.
        pub static IS_OFF: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
    }

    /// It is built by the first test that ever asks for it.
    pub fn installed() -> Arc<Ipadic> {
        load(named_folder().as_deref(), &mut Report::default())
            .unwrap()
            .expect("the tests need mecab-ipadic, which scripts/setup installs")
    }

    const WORDS: &str = "猫,0,0,1,名詞,一般,*,*,*,*,猫,ネコ,ネコ\n";

    fn folder_with(words: &[u8]) -> tempfile::TempDir {
        let folder = tempfile::tempdir().unwrap();
        let unknown = "DEFAULT,0,0,9,記号,一般,*,*,*,*,*\n";
        for (name, text) in [(MATRIX, "1 1\n0 0 0\n"), (CHARACTERS, "DEFAULT 0 1 0\n"), (UNKNOWN_WORDS, unknown)] {
            fs::write(folder.path().join(name), text).unwrap();
        }
        fs::write(folder.path().join("Noun.csv"), words).unwrap();
        folder
    }

    fn build(words: &[u8]) -> Result<Ipadic, Error> {
        Sources::list(folder_with(words).path())?.build(&Report::default())
    }

    #[test]
    fn either_encoding_gives_the_same_dictionary() {
        let (in_euc, _, _) = encoding_rs::EUC_JP.encode(WORDS);
        assert_eq!(build(&in_euc).unwrap().bytes(), build(WORDS.as_bytes()).unwrap().bytes());
    }

    #[test]
    fn a_bad_source_is_named_with_its_line() {
        let cause = |words: &[u8]| build(words).err().unwrap().to_string();
        assert!(cause(format!("{WORDS}犬,0,0\n").as_bytes()).contains("Noun.csv, line 2: it has fewer"));
        assert!(cause(b"\n\n\xFF\xFF").contains("Noun.csv, line 3: it is neither"));
        assert!(cause(WORDS.replace(",0,0,", ",7,0,").as_bytes()).contains("invalid connection ids"));
        let empty = tempfile::tempdir().unwrap();
        assert!(load(Some(empty.path()), &mut Report::default()).err().unwrap().to_string().contains("should hold"));
    }

    #[test]
    fn a_kept_dictionary_is_read_back_unless_it_is_damaged() {
        let folder = folder_with(WORDS.as_bytes());
        let path = folder.path().join(KEPT_NAME);
        let built =
            build_and_keep(&Sources::list(folder.path()).unwrap(), Some(&path), &mut Report::default()).unwrap();
        let kept = read_kept(&path).unwrap();
        assert_eq!((kept.sources, kept.ipadic.bytes()), (built.sources, built.ipadic.bytes()));

        let mut bytes = fs::read(&path).unwrap();
        bytes[40] ^= 1;
        fs::write(&path, bytes).unwrap();
        assert!(read_kept(&path).is_none());
    }
}
