//! A LIFT file with the files that belong to it: in a zip, as FieldWorks users pass it on, or side by side.
//!
//! Nothing is ever unpacked to the disk. The lexicon keeps the ranges and the writing systems, and not the media.

use super::{ranges, read, write};
use crate::formats::{Error, Report, Source, has_extension};
use crate::lexicon::{Change, KeptFile, Lexicon, LiftPackage, Settings};
use crate::text::{counted, join};
use std::io::{Cursor, Read, Write};
use std::path::Path;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

const LARGEST_LIFT: u64 = 1 << 30;
/// Of all the files that the lexicon keeps. FieldWorks' ranges take 1 MB for each of their languages.
const MOST_KEPT: u64 = 32 << 20;
const RANGES: &str = "lift-ranges";
const KEPT_EXTENSIONS: [&str; 2] = [RANGES, "ldml"];

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Reads a `.lift` file, or a zip that holds one.
pub fn open(path: &Path, report: &mut Report) -> Result<Lexicon, Error> {
    report.begin(path)?;
    let bytes = Source::bytes(path)?;
    let (source, package) = if is_zip(&bytes) {
        unpack(path, &bytes, report)?
    } else {
        (Source::decode(path, &bytes, report)?, files_beside(path, report))
    };
    drop(bytes);

    let mut lexicon = read(&source, report)?;
    let mut settings = Settings::clone(lexicon.settings());
    for file in package.files.iter().filter(|file| has_extension(Path::new(&file.name), RANGES)) {
        add_ranges(file, &mut settings, report);
    }
    settings.lift_package = LiftPackage { deleted_entries: settings.lift_package.deleted_entries, ..package };
    lexicon.apply(Change::Settings(settings.into()));
    Ok(lexicon)
}

fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK")
}

/// What the ranges say of a part of speech replaces the guess from its name.
fn add_ranges(file: &KeptFile, settings: &mut Settings, report: &mut Report) {
    let path = Path::new(&file.name);
    match Source::decode_unicode(path, file.text.as_bytes()).and_then(|source| ranges::in_file(&source)) {
        Ok(listed) => {
            settings.parts_of_speech.retain(|guessed| listed.iter().all(|own| own.name != guessed.name));
            settings.parts_of_speech.splice(0..0, listed);
        }
        Err(error) => {
            for fault in error.diagnostics() {
                report.warn(path, fault.line, format!("{}. Parts of speech are told by their names", fault.cause));
            }
        }
    }
}

/// The ranges, if they lie beside the LIFT file under its name.
fn files_beside(path: &Path, report: &mut Report) -> LiftPackage {
    let ranges = path.with_extension(RANGES);
    if !ranges.is_file() {
        return LiftPackage::default();
    }

    let file_name = |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into();
    match std::fs::File::open(&ranges).and_then(|file| read_text(file, MOST_KEPT)) {
        Ok(text) => {
            let files = vec![KeptFile { name: file_name(&ranges), text: text.into() }];
            LiftPackage { name: file_name(path), files, ..LiftPackage::default() }
        }
        Err(error) => {
            report.warn(&ranges, None, format!("it was left out: {error}"));
            LiftPackage::default()
        }
    }
}

/// Counts what really comes out, since an archive can lie about its sizes.
fn read_at_most(file: impl Read, limit: u64) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if file.take(limit + 1).read_to_end(&mut bytes)? as u64 > limit {
        return Err(std::io::Error::other("it is too large"));
    }
    Ok(bytes)
}

fn read_text(file: impl Read, limit: u64) -> std::io::Result<String> {
    String::from_utf8(read_at_most(file, limit)?).map_err(|_| std::io::Error::other("it is not UTF-8"))
}

/// A file in a zip.
struct Member {
    index: usize,
    /// With `/` between its parts.
    name: String,
}

impl Member {
    fn has_extension(&self, extension: &str) -> bool {
        has_extension(Path::new(&self.name), extension)
    }
}

/// All files but those that macOS adds by itself.
fn members(archive: &mut Archive) -> zip::result::ZipResult<Vec<Member>> {
    let mut members = Vec::new();
    for index in 0..archive.len() {
        let name = archive.by_index_raw(index)?.name()?.replace('\\', "/");
        let is_clutter = name.split('/').any(|part| part == "__MACOSX" || part.starts_with("._"));
        if !name.ends_with('/') && !is_clutter {
            members.push(Member { index, name });
        }
    }
    Ok(members)
}

/// Whether a file of this name would be unpacked inside the folder, on any system.
fn stays_inside(name: &str) -> bool {
    !name.contains(':') && name.split(['/', '\\']).all(|part| !matches!(part, "" | ".."))
}

fn only_lift<'a>(path: &Path, members: &'a [Member]) -> Result<&'a Member, Error> {
    let found: Vec<&Member> = members.iter().filter(|member| member.has_extension("lift")).collect();
    match found[..] {
        [only] => Ok(only),
        [] => Err(Error::new(path, None, "this zip holds no .lift file")),
        _ => {
            let names = join(found.iter().map(|member| &member.name), ", ");
            Err(Error::new(path, None, format!("this zip holds several LIFT files ({names}). Unpack it, and name one")))
        }
    }
}

fn unreadable(path: &Path, error: impl std::fmt::Display) -> Error {
    Error::new(path, None, format!("it cannot be read as a zip: {error}"))
}

fn unpack(path: &Path, bytes: &[u8], report: &mut Report) -> Result<(Source, LiftPackage), Error> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| unreadable(path, error))?;
    let members = members(&mut archive).map_err(|error| unreadable(path, error))?;
    let lift = only_lift(path, &members)?;

    let file = archive.by_index(lift.index).map_err(|error| unreadable(path, error))?;
    if file.size() > LARGEST_LIFT {
        let cause = format!("“{}” unpacks to more than 1 GB, which is the limit for a file", lift.name);
        return Err(Error::new(path, None, cause));
    }
    let size = file.size();
    let text = read_at_most(file, size).map_err(|error| unreadable(path, format!("“{}”: {error}", lift.name)))?;
    let source = Source::decode(Path::new(&format!("{}/{}", path.display(), lift.name)), &text, report)?;

    let mut package = keep_files(path, &mut archive, &members, report);
    if stays_inside(&lift.name) {
        package.name = lift.name.as_str().into();
    }
    Ok((source, package))
}

fn keep_files(path: &Path, archive: &mut Archive, members: &[Member], report: &mut Report) -> LiftPackage {
    let mut package = LiftPackage::default();
    let mut room = MOST_KEPT;
    let mut left_out = Vec::new();
    for member in members.iter().filter(|member| !member.has_extension("lift")) {
        if !stays_inside(&member.name) {
            report.warn(path, None, format!("“{}” was left out, since its name leads outside the zip", member.name));
            continue;
        }
        let is_repeat = package.files.iter().any(|earlier| earlier.name == member.name);
        if is_repeat || !KEPT_EXTENSIONS.iter().any(|extension| member.has_extension(extension)) {
            left_out.push(&member.name);
            continue;
        }

        let file = archive.by_index(member.index).map_err(std::io::Error::other);
        match file.and_then(|file| read_text(file, room)) {
            Ok(text) => {
                room -= text.len() as u64;
                package.files.push(KeptFile { name: member.name.as_str().into(), text: text.into() });
            }
            Err(cause) => {
                report.warn(path, None, format!("“{}” could not be kept: {cause}", member.name));
                // Else many files that are each too large would each be unpacked up to the limit.
                room /= 2;
                left_out.push(&member.name);
            }
        }
    }

    if let Some(first) = left_out.first() {
        let files = counted(left_out.len(), "other file");
        let advice = "To send such files back, export over a copy of this zip";
        report.warn(path, None, format!("the lexicon does not keep {files}, such as “{first}”. {advice}"));
    }
    package.files_left_out = left_out.len();
    package
}

/// The zip that `path` is to hold. If it holds a FieldWorks zip now, the media and other files of that one stay.
pub fn zipped(lexicon: &Lexicon, path: &Path) -> Result<Vec<u8>, Error> {
    let package = &lexicon.settings().lift_package;
    let old_bytes = if path.is_file() { Source::bytes(path)? } else { Vec::new() };
    let mut old = None;
    let mut lift_name = package.name.to_string();
    if is_zip(&old_bytes) {
        let mut archive = ZipArchive::new(Cursor::new(&old_bytes[..])).map_err(|error| unreadable(path, error))?;
        let members = members(&mut archive).map_err(|error| unreadable(path, error))?;
        let refusal = "it is a zip that does not hold one LIFT file, so it was not overwritten";
        lift_name = only_lift(path, &members).map_err(|_| Error::new(path, None, refusal))?.name.clone();
        old = Some(OldZip { archive, members });
    }
    if !stays_inside(&lift_name) {
        lift_name = format!("{}.lift", path.file_stem().unwrap_or_default().display());
    }

    let lift = KeptFile { name: lift_name.into(), text: write(lexicon)?.into() };
    pack(&lift, package, old).map_err(|error| Error::new(path, None, format!("cannot write the zip: {error}")))
}

struct OldZip<'a> {
    archive: Archive<'a>,
    members: Vec<Member>,
}

fn pack(lift: &KeptFile, package: &LiftPackage, old: Option<OldZip>) -> zip::result::ZipResult<Vec<u8>> {
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Deflated);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut names = rustc_hash::FxHashSet::default();
    names.insert(lift.name.to_string());
    zip.start_file(lift.name.as_str(), options)?;
    zip.write_all(lift.text.as_bytes())?;

    if let Some(OldZip { mut archive, members }) = old {
        for member in members {
            if !member.has_extension("lift") && stays_inside(&member.name) && names.insert(member.name.clone()) {
                zip.raw_copy_file_rename(archive.by_index_raw(member.index)?, member.name)?;
            }
        }
    }
    for file in &package.files {
        if stays_inside(&file.name) && names.insert(file.name.to_string()) {
            zip.start_file(file.name.as_str(), options)?;
            zip.write_all(file.text.as_bytes())?;
        }
    }
    Ok(zip.finish()?.into_inner())
}
