//! Where a lexicon's corpora are: absolute while it is open, and relative to it in its file.

use super::Error;
use crate::lexicon::{Change, Checksum, CorpusFile, Lexicon, Settings};
use crate::text::{Text, join};
// The standard one gives Windows paths a prefix that means nothing to a user.
#[cfg(windows)]
use dunce::canonicalize;
#[cfg(not(windows))]
use std::fs::canonicalize;
use std::path::{Component, Path, PathBuf};

/// The record by which a lexicon remembers this file as it is now.
pub fn remember(path: &Path) -> Result<CorpusFile, Error> {
    let seen = checksum(path)?;
    let whole = folder_of(path).join(path.file_name().unwrap_or_default());
    match whole.to_str() {
        Some(file) => Ok(CorpusFile { file: file.into(), seen }),
        None => Err(Error::new(path, None, "its path is not Unicode, so a lexicon cannot remember it")),
    }
}

/// The length and the CRC-32 of a file.
pub fn checksum(path: &Path) -> Result<Checksum, Error> {
    let unreadable = |error| Error::io(path, "read", &error);
    // A pipe could be read only once, and a device for ever.
    if !std::fs::metadata(path).map_err(unreadable)?.is_file() {
        return Err(Error::new(path, None, "it is not a file"));
    }

    let mut reader = flate2::CrcReader::new(std::fs::File::open(path).map_err(unreadable)?);
    let length = std::io::copy(&mut reader, &mut std::io::sink()).map_err(unreadable)?;
    Ok(format!("{length}-{:08x}", reader.crc().sum()).as_str().into())
}

/// The lexicon that was read from this file, with the paths of its corpora made absolute.
pub fn as_opened(lexicon: &Lexicon, file: &Path) -> Lexicon {
    let folder = folder_of(file);
    with_paths(lexicon, |path| resolved(path, &folder))
}

/// The lexicon as this file is to hold it.
pub fn as_saved(lexicon: &Lexicon, file: &Path) -> Lexicon {
    let folder = folder_of(file);
    with_paths(lexicon, |path| relative(path, &folder))
}

/// A colleague's copy that was opened from `copy`, as it is to be merged into the lexicon at `own`.
///
/// A copy that came by mail has left its corpora behind. Its paths are then meant from our own folder.
pub fn as_merged(theirs: &Lexicon, copy: &Path, ours: &Lexicon, own: &Path) -> Lexicon {
    let (their_folder, our_folder) = (folder_of(copy), folder_of(own));
    let is_ours = |path: &Path| ours.settings().corpora.iter().any(|corpus| corpus.path() == path);
    with_paths(theirs, |path| {
        let beside_ours = resolved(Path::new(&relative(path, &their_folder)?), &our_folder)?;
        let has_moved = !is_ours(path) && (is_ours(Path::new(&beside_ours)) || !path.exists());
        has_moved.then_some(beside_ours)
    })
}

/// A path for which `new_path` has no answer stays as it is.
fn with_paths(lexicon: &Lexicon, new_path: impl Fn(&Path) -> Option<Text>) -> Lexicon {
    let mut lexicon = lexicon.clone();
    if !lexicon.settings().corpora.is_empty() {
        let mut settings = Settings::clone(lexicon.settings());
        for corpus in &mut settings.corpora {
            if let Some(path) = new_path(corpus.path()) {
                corpus.file = path;
            }
        }
        lexicon.apply(Change::Settings(settings.into()));
    }
    lexicon
}

/// With its links followed, so that `..` leads where it seems to.
fn folder_of(file: &Path) -> PathBuf {
    let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    let folder = file.parent().unwrap_or(&file);
    canonicalize(folder).unwrap_or_else(|_| folder.to_owned())
}

fn resolved(path: &Path, folder: &Path) -> Option<Text> {
    let mut whole = folder.to_owned();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir => drop(whole.pop()),
            _ => whole.push(part),
        }
    }
    whole.to_str().map(Into::into)
}

/// With `/` on every system. `None` for a path that is relative already, or on another drive.
fn relative(path: &Path, folder: &Path) -> Option<Text> {
    if path.is_relative() || path.components().next() != folder.components().next() {
        return None;
    }
    let steps = pathdiff::diff_paths(path, folder)?;
    let names: Option<Vec<&str>> = steps.iter().map(|name| name.to_str()).collect();
    Some(join(names?, "/").into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::LexiconFile;
    use crate::formats::native;
    use crate::lexicon::{Edit, VerbPattern};
    use crate::testing::{edited, tangle};
    use std::fs;

    /// A lexicon in `project`, with a corpus in `project/texts`.
    fn project(root: &Path) -> (PathBuf, Lexicon) {
        let corpus = root.join("project/texts/news.conllu");
        fs::create_dir_all(root.join("project/texts")).unwrap();
        fs::write(&corpus, "123456789").unwrap();

        let lexicon = edited(tangle(), [Edit::PutCorpusFile(remember(&corpus).unwrap())]);
        let path = root.join("project/verbs.ron");
        LexiconFile::create(&path, &lexicon).unwrap();
        (path, lexicon)
    }

    #[test]
    fn a_corpus_is_saved_by_its_relative_path_wherever_the_lexicon_goes() {
        let root = tempfile::tempdir().unwrap();
        let (path, lexicon) = project(root.path());
        let line = "(file: \"texts/news.conllu\", seen: \"9-cbf43926\")";
        assert!(fs::read_to_string(&path).unwrap().contains(line));

        fs::create_dir(root.path().join("copies")).unwrap();
        let copy = root.path().join("copies/verbs.ron");
        LexiconFile::create(&copy, &LexiconFile::open(&path).unwrap().1).unwrap();
        assert!(fs::read_to_string(&copy).unwrap().contains("\"../project/texts/news.conllu\""));
        assert_eq!(LexiconFile::open(&copy).unwrap().1.settings().corpora, lexicon.settings().corpora);

        fs::rename(root.path().join("project"), root.path().join("moved")).unwrap();
        let (_, moved) = LexiconFile::open(&root.path().join("moved/verbs.ron")).unwrap();
        assert!(moved.settings().corpora[0].path().is_file());
    }

    #[test]
    fn a_copy_that_came_without_its_corpus_means_ours() {
        let root = tempfile::tempdir().unwrap();
        let (path, ours) = project(root.path());
        let copy = root.path().join("mailed.ron");
        fs::copy(&path, &copy).unwrap();
        let theirs = as_merged(&LexiconFile::open(&copy).unwrap().1, &copy, &ours, &path);
        assert_eq!(theirs.settings().corpora, ours.settings().corpora);
    }

    #[test]
    fn a_merge_keeps_the_corpora_and_the_rejections_of_both_sides() {
        let side = |name: &str| {
            let corpus = CorpusFile { file: name.into(), seen: Checksum::default() };
            let pattern = |verb: &str| VerbPattern { verb: verb.into(), markers: vec!["Nom".into()] };
            let rejections = [name, "both"].map(|verb| Edit::RejectDraft(pattern(verb), true));
            edited(edited(tangle(), [Edit::PutCorpusFile(corpus)]), rejections)
        };
        let (merged, conflicts) = native::merge(Some(&tangle()), &side("a"), &side("b"), "x".as_ref()).unwrap();
        let settings = merged.settings();
        assert_eq!((settings.corpora.len(), settings.rejected_drafts.len(), conflicts), (2, 3, 0));
    }
}
