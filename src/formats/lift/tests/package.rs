use super::*;
use crate::formats::Export;
use std::io::{Cursor, Read, Write};
use std::path::Path;

const RANGES: &str = "<lift-ranges>\r\n<range id='grammatical-info'>\
    <range-element id='Tendo'><label><form lang='en'><text>Verb</text></form></label></range-element>\
    <range-element id='Verbo transitivo' parent='Tendo'/><range-element id='Saidizi' parent='Tendo'/></range></lift-ranges>";

fn write_zip(path: &Path, files: &[(&str, &str)]) {
    let mut zip = zip::ZipWriter::new(std::fs::File::create(path).unwrap());
    for (name, text) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap();
}

pub fn read_zip(path: &Path) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(std::fs::read(path).unwrap())).unwrap();
    let mut files = Vec::new();
    for index in 0..archive.len() {
        let mut file = archive.by_index(index).unwrap();
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).unwrap();
        files.push((file.name().unwrap().to_string(), bytes));
    }
    files
}

#[test]
fn a_zip_opens_and_goes_back_with_its_other_files() {
    let folder = tempfile::tempdir().unwrap();
    let [original, new] = ["original.zip", "new.zip"].map(|name| folder.path().join(name));
    let files = [
        ("D/D.lift", DICTIONARY),
        ("D/D.lift-ranges", RANGES),
        ("D/WritingSystems/qaa.ldml", "<ldml/>"),
        ("D/audio/0413.wav", "RIFF\0"),
        ("__MACOSX/D/._D.lift", "\0"),
        ("../outside.ldml", ""),
        ("/absolute.ldml", ""),
        ("C:\\drive.ldml", ""),
    ];
    write_zip(&original, &files);

    let mut report = Report::default();
    let saved = native::write(&lift::open(&original, &mut report).unwrap());
    let lexicon = native::read("x.ron".as_ref(), saved.as_bytes()).unwrap();
    assert_eq!(lexicon.settings().counts_as("Saidizi"), PartOfSpeech::Verb);
    assert_eq!(report.warnings.iter().filter(|warning| warning.cause.contains("leads outside")).count(), 3);
    assert!(report.warnings[3].cause.contains("1 other file, such as “D/audio/0413.wav”"));
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);

    let expected = files.map(|(name, text)| (name.to_owned(), text.as_bytes().to_vec()));
    assert!(Export::Lift.omissions(&lexicon, Some(&new))[0].contains("lacks 1 other file"));
    Export::Lift.save(&lexicon, &new).unwrap();
    assert_eq!(read_zip(&new), expected[..3]);
    Export::Lift.save(&lexicon, &original).unwrap();
    assert_eq!(read_zip(&original), expected[..4]);
}

#[test]
fn ranges_beside_a_lift_file_are_read() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("D.lift"), DICTIONARY).unwrap();
    std::fs::write(folder.path().join("D.lift-ranges"), RANGES).unwrap();
    let lexicon = lift::open(&folder.path().join("D.lift"), &mut Report::default()).unwrap();
    assert_eq!(lexicon.settings().counts_as("Tendo"), PartOfSpeech::Verb);
}

#[test]
fn a_zip_that_is_not_one_dictionary_is_refused_and_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("x.zip");
    let refusal = || lift::open(&path, &mut Report::default()).unwrap_err().to_string();

    write_zip(&path, &[("a.lift", DICTIONARY), ("b.lift", DICTIONARY)]);
    assert!(refusal().contains("several LIFT files (a.lift, b.lift)"));
    write_zip(&path, &[("a.lift", "<lift>\n<entry>\n</lift>")]);
    assert!(refusal().contains("x.zip/a.lift, line 3"), "{}", refusal());
    write_zip(&path, &[("photo.jpg", "")]);
    assert!(refusal().contains("no .lift file"));
    assert!(Export::Lift.save(&dictionary(), &path).unwrap_err().to_string().contains("not overwritten"));
    std::fs::write(&path, "PK\x03\x04 cut short").unwrap();
    assert!(refusal().contains("cannot be read as a zip"));
}

#[test]
fn a_lift_file_is_held_to_the_limit_and_to_its_stated_size() {
    const SIZE_IN_DIRECTORY: usize = 24;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("x.zip");
    for (stated, cause) in [(2u32 << 30, "more than 1 GB"), (10, "cannot be read as a zip")] {
        write_zip(&path, &[("a.lift", DICTIONARY)]);
        let mut bytes = std::fs::read(&path).unwrap();
        let place = memchr::memmem::rfind(&bytes, b"PK\x01\x02").unwrap() + SIZE_IN_DIRECTORY;
        bytes[place..place + 4].copy_from_slice(&stated.to_le_bytes());
        std::fs::write(&path, bytes).unwrap();

        let error = lift::open(&path, &mut Report::default()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
