//! Telling what a file is from its content.

#[cfg(test)]
mod tests;

use super::table::heading_key;
use super::{Source, conllu, corpus, decode, has_extension, wordnet, workbook};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

/// How many bytes of a file are looked at.
const HEAD: u64 = 1 << 16;
/// How many lines of text decide whether it is a table.
const LINES_COMPARED: usize = 20;
const DELIMITERS: [char; 3] = ['\t', ',', ';'];

/// For a file whose content says nothing, as when it is damaged. The right reader can then name the fault.
const EXTENSIONS: [(&str, FileKind); 5] = [
    ("ron", FileKind::Lexicon),
    ("conllu", FileKind::Treebank),
    ("conllup", FileKind::Treebank),
    ("lift", FileKind::Lift),
    ("arff", FileKind::CaseFrameTable),
];

/// In the order in which files that are dropped together are taken: the main ones before those that go with them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FileKind {
    Lexicon,
    Wordnet,
    Verbnet,
    Lift,
    /// A workbook or delimited text, and none of the tables below.
    Table,
    Treebank,
    Thesaurus,
    Verdicts,
    Clauses,
    /// ARFF, or a tagged corpus.
    CaseFrameTable,
    /// Text with no columns.
    Prose,
    Folder,
    /// It may not even be there.
    Unknown,
}

impl FileKind {
    pub fn of(path: &Path) -> Self {
        if path.is_dir() {
            return of_folder(path);
        }
        // What is read from a pipe is gone.
        let head = if path.is_file() { head(path) } else { None };
        let Some(head) = head else { return by_extension(path).unwrap_or(Self::Unknown) };

        if workbook::is_workbook(&head) {
            return of_archive(path);
        }
        if wordnet::is_lmf(path) || wordnet::folder_at(path).is_some() {
            return Self::Wordnet;
        }

        let encoding = decode::unicode_encoding(&head).unwrap_or(encoding_rs::UTF_8);
        let text = encoding.decode(&head).0.replace("\r\n", "\n").replace('\r', "\n");
        if text.contains('\0') || text.starts_with("%PDF") {
            return by_extension(path).unwrap_or(Self::Unknown);
        }
        // With no name, so that no reader goes by the extension.
        of_text(&Source::new("", text), by_extension(path))
    }

    /// The files of this kind in a folder, by name.
    pub fn files_in(self, folder: &Path) -> Vec<PathBuf> {
        let mut files: Vec<PathBuf> = files_of(folder).filter(|path| Self::of(path) == self).collect();
        files.sort();
        files
    }
}

fn head(path: &Path) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path).ok()?.take(HEAD).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

fn by_extension(path: &Path) -> Option<FileKind> {
    EXTENSIONS.iter().find(|(extension, _)| has_extension(path, extension)).map(|&(_, kind)| kind)
}

fn files_of(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).filter(|path| path.is_file())
}

fn of_folder(folder: &Path) -> FileKind {
    if wordnet::folder_at(folder).is_some() || wordnet::is_lmf(folder) {
        FileKind::Wordnet
    } else if files_of(folder).any(|path| has_extension(&path, "xml") && FileKind::of(&path) == FileKind::Verbnet) {
        FileKind::Verbnet
    } else {
        FileKind::Folder
    }
}

fn of_archive(path: &Path) -> FileKind {
    // An old Excel file is no zip. Of a damaged one, the reader says what is wrong.
    let Some(archive) = File::open(path).ok().and_then(|file| zip::ZipArchive::new(file).ok()) else {
        return if has_extension(path, "zip") { FileKind::Lift } else { FileKind::Table };
    };
    let has = |is_wanted: fn(&str) -> bool| archive.file_names().any(|name| name.is_ok_and(|name| is_wanted(&name)));
    if has(|name| has_extension(Path::new(name), "lift")) {
        FileKind::Lift
    } else if has(|name| name.starts_with("xl/") || name == "content.xml") {
        FileKind::Table
    } else {
        FileKind::Unknown
    }
}

fn of_text(source: &Source, named: Option<FileKind>) -> FileKind {
    let lines: Vec<&str> = source.text.lines().filter(|line| !line.trim().is_empty()).take(LINES_COMPARED).collect();
    if let Some(root) = root_element(&source.text) {
        match root {
            "lift" => FileKind::Lift,
            "VNCLASS" => FileKind::Verbnet,
            "LexicalResource" => FileKind::Wordnet,
            _ => named.unwrap_or(FileKind::Unknown),
        }
    } else if lines.iter().any(|line| line.trim_start().starts_with("Lexicon(")) {
        FileKind::Lexicon
    } else if conllu::is_conllu(source) {
        FileKind::Treebank
    } else if corpus::is_arff_or_tagged(source) {
        FileKind::CaseFrameTable
    } else if let Some(named) = named.filter(|_| !has_even_columns(&lines)) {
        named
    } else if lines.is_empty() {
        FileKind::Unknown
    } else if 2 * lines.iter().filter(|line| line.contains(DELIMITERS)).count() >= lines.len() {
        of_table(&lines)
    } else {
        FileKind::Prose
    }
}

/// `None` if the text is not XML.
fn root_element(text: &str) -> Option<&str> {
    let mut rest = text.trim_start().strip_prefix('<')?;
    while rest.starts_with(['?', '!']) {
        let end = if rest.starts_with("!--") { "-->" } else { ">" };
        rest = rest.split_once(end)?.1.split_once('<')?.1;
    }
    rest.split(|letter: char| letter.is_whitespace() || letter == '>' || letter == '/').next()
}

/// Whether a heading and the rows under it have one number of cells.
fn has_even_columns(lines: &[&str]) -> bool {
    let [heading, first, ..] = lines else { return false };
    let starts_with_word = heading.trim_start_matches('"').starts_with(char::is_alphabetic);
    let is_shared = |delimiter: &char| {
        let count = heading.matches(*delimiter).count();
        count > 0 && first.matches(*delimiter).count() >= count
    };
    starts_with_word && DELIMITERS.iter().any(is_shared)
}

fn of_table(lines: &[&str]) -> FileKind {
    let headings: Vec<_> = lines[0].split(DELIMITERS).map(|cell| heading_key(cell.trim_matches('"'))).collect();
    let has = |wanted: &[&str]| wanted.iter().all(|name| headings.contains(&heading_key(name)));
    // A dictionary with a row for each frame has these headings too, but no `noun:particle`.
    let names_nouns = || lines[1..].iter().all(|line| line.contains([':', '：']) && !line.contains('('));

    if has(&["id", "parents"]) {
        FileKind::Thesaurus
    } else if has(&["base", "derived", "mapping", "verdict"]) {
        FileKind::Verdicts
    } else if has(&["id", "verb", "arguments"]) && names_nouns() {
        FileKind::Clauses
    } else {
        FileKind::Table
    }
}
