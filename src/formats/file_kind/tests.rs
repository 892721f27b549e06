use super::FileKind::{self, *};
use crate::formats::sample::{ENGLISH_CORPUS, ENGLISH_SAMPLE};
use std::io::Write;

fn kind_of(name: &str, bytes: &[u8]) -> FileKind {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, bytes).unwrap();
    FileKind::of(&path)
}

fn zip_of(member: &str) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file(member, zip::write::SimpleFileOptions::default()).unwrap();
    zip.write_all(b"text").unwrap();
    zip.finish().unwrap().into_inner()
}

const NAMES: [&str; 6] = ["bare", "a.txt", "a.ron", "a.conllu", "a.xml", "a.zip"];

#[test]
fn text_is_known_under_any_name_and_however_it_was_saved() {
    for (text, expected) in [
        (ENGLISH_SAMPLE, Lexicon),
        (ENGLISH_CORPUS, Treebank),
        ("<?xml version=\"1.0\"?>\n<!-- <a> -->\n<lift version=\"0.13\"></lift>", Lift),
        ("<!DOCTYPE VNCLASS SYSTEM \"vn.dtd\">\n<VNCLASS ID=\"a-1\"/>", Verbnet),
        ("<?xml version=\"1.0\"?>\n<LexicalResource></LexicalResource>", Wordnet),
        ("% weather\n@relation play\n@attribute a {b}\n", CaseFrameTable),
        (include_str!("../../../sample_lexicons/corpus.txt"), CaseFrameTable),
        ("frame\tverb\tmarkers\nf1\topen\tsubject\n", Table),
        ("Verbo;Caso\nabrir;nom\n", Table),
        ("id,verb,arguments\n1,dát,ACT(1) ADDR(3)\n", Table),
        ("id\tverb\targuments\n1\t開く\tドア:が\n", Clauses),
        ("\"ID\",\"Parents\"\ndog,animal\n", Thesaurus),
        ("base\tderived\tmapping\tverdict\na\tb\t1>1\tok\n", Verdicts),
    ] {
        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for name in NAMES {
            for bytes in [text.as_bytes(), windows.as_bytes(), &utf16] {
                assert_eq!(kind_of(name, bytes), expected, "{name}: {}", text.lines().next().unwrap());
            }
        }
    }
}

#[test]
fn an_archive_is_known_by_its_members() {
    for (member, expected) in [("Sena/Sena.lift", Lift), ("xl/workbook.xml", Table), ("word/document.xml", Unknown)] {
        for name in NAMES {
            assert_eq!(kind_of(name, &zip_of(member)), expected, "{name}: {member}");
        }
    }
}

#[test]
fn the_name_decides_only_where_the_content_says_nothing() {
    assert_eq!(kind_of("cut.ron", b"  (id: \"w1\", frames: [\n  (id: \"w2\", frames: [\n"), Lexicon);
    assert_eq!(kind_of("empty.conllu", b""), Treebank);
    assert_eq!(kind_of("empty.txt", b""), Unknown);
    assert_eq!(kind_of("photo.csv", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), Unknown);
    assert_eq!(kind_of("page.xml", b"<html></html>"), Unknown);
    assert_eq!(kind_of("story.txt", "母が窓を開けた。\nドアが開いた。\n".as_bytes()), Prose);
}
