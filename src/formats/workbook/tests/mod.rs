mod ods;
mod xlsx;

use super::*;
use std::io::{Cursor, Write};

/// What reading a sheet gave: each row as `line: cell|cell`, and the warnings.
#[derive(Debug)]
struct Outcome {
    rows: Vec<String>,
    warnings: Vec<String>,
}

fn outcome_of(bytes: &[u8], name: Option<&str>) -> Result<Outcome, Error> {
    let mut report = Report::default();
    let sheet = read_sheet(Path::new("book"), bytes, name, &mut report)?;
    Ok(Outcome {
        rows: sheet.rows.iter().map(|row| format!("{}: {}", row.line, join(&row.cells, "|"))).collect(),
        warnings: report.warnings.into_iter().map(|warning| warning.cause).collect(),
    })
}

fn outcome(bytes: &[u8]) -> Outcome {
    outcome_of(bytes, None).unwrap()
}

fn refusal(bytes: &[u8]) -> String {
    outcome_of(bytes, None).unwrap_err().to_string()
}

fn tabs(bytes: &[u8]) -> String {
    listed(&sheet_names(Path::new("book"), bytes).unwrap())
}

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn other_files_are_refused_with_their_cause() {
    let not_a_workbook = "book: it is a zip archive, but not a workbook";
    assert_eq!(refusal(&zipped(&[("notes.txt", "hello")])), not_a_workbook);
    assert_eq!(refusal(&zipped(&[("content.xml", "<document><body><text/></body></document>")])), not_a_workbook);

    let manifest = "<manifest><file-entry><encryption-data/></file-entry></manifest>";
    assert!(refusal(&zipped(&[("META-INF/manifest.xml", manifest)])).contains("protected by a password"));

    let whole = write(Path::new("book"), "verb\ngo\n").unwrap();
    assert!(refusal(&whole[..whole.len() / 2]).contains("cannot be read as a workbook"));
    assert!(refusal(COMPOUND_FILE_SIGNATURE).contains("cannot be read as a workbook"));
}
