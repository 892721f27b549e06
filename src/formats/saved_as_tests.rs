//! Each reader gives the same result however its file was saved.

use super::*;
use crate::testing::{NOUNS, THESAURUS, flat, source, tangle};
use unicode_normalization::UnicodeNormalization;

type Reader = fn(&Source, &mut Report) -> String;
/// Each with its name.
type Variants = Vec<(&'static str, Vec<u8>)>;

const FRAMES: &str = "frame\tverb\tmarkers\trestrictions\na\t開く\tが\tdoor\n";

fn dictionary(frames: &Source, classes: &Source, nouns: &Source, report: &mut Report) -> String {
    let lexicon = crate::import::dictionary::read_texts(frames, Some(classes), Some(nouns), report).unwrap();
    format!("{} {:?}", flat(&lexicon).to_lowercase(), lexicon.thesaurus())
}

fn cases(source: &Source, report: &mut Report) -> String {
    let roles = corpus::Roles { class: "translation".into(), ..Default::default() };
    format!("{:?}", corpus::read(source, &roles, report).unwrap().cases)
}

fn any_text(text: &str) -> Variants {
    let utf16 = |order: fn(u16) -> [u8; 2]| [0xFEFF].into_iter().chain(text.encode_utf16()).flat_map(order).collect();
    vec![
        ("mark and CRLF", format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into()),
        ("CR", text.replace('\n', "\r").into()),
        ("no last line end", text.trim_end().into()),
        ("UTF-16 LE", utf16(u16::to_le_bytes)),
        ("UTF-16 BE", utf16(u16::to_be_bytes)),
    ]
}

fn any_table(text: &str) -> Variants {
    let (header, rows) = text.split_once('\n').unwrap();
    let mut variants = vec![
        ("commas", text.replace('\t', ",").into()),
        ("semicolons", text.replace('\t', ";").into()),
        ("a title and empty rows", format!("My table\n\n{}", text.replace('\n', "\n\n")).into()),
        ("capitals", format!("{}\n{rows}", header.to_uppercase()).into()),
        ("spaces", text.replace('\t', "\u{3000}\t ").into()),
        ("NFD", text.nfd().collect::<String>().into()),
        ("xlsx", workbook::write("".as_ref(), text).unwrap()),
    ];
    variants.extend(any_text(text));
    variants
}

#[track_caller]
fn check(text: &str, variants: fn(&str) -> Variants, read: Reader) {
    let expected = read(&source(text), &mut Report::default());
    for (name, bytes) in variants(text) {
        let mut report = Report::default();
        let saved = Source::decode("test.tsv".as_ref(), &bytes, &mut report).unwrap();
        assert_eq!(read(&saved, &mut report), expected, "{name}");
    }
}

#[test]
fn tables() {
    check(FRAMES, any_table, |own, report| dictionary(own, &source(THESAURUS), &source(NOUNS), report));
    check(THESAURUS, any_table, |own, report| dictionary(&source(FRAMES), own, &source(NOUNS), report));
    check(NOUNS, any_table, |own, report| dictionary(&source(FRAMES), &source(THESAURUS), own, report));
    check("base\tderived\tmapping\tverdict\na\tb\t1>0 2>1\tok\n", any_table, |own, report| {
        let verdicts = tables::read_verdicts(own, &tangle(), report).unwrap();
        format!("{:?}", verdicts.iter().map(|row| (&row.link, row.label)).collect::<Vec<_>>())
    });
    check("verb\tobject\n売る\tパン\n", any_table, |own, report| {
        format!("{:?}", tables::read_uses(own, report).unwrap())
    });
    check("id\tverb\targuments\na\t売る\tパン:が\n", any_table, |own, report| {
        format!("{:?}", clauses::read(own, report).unwrap())
    });
    check("verb\tON\ttranslation\ntake\tcoat\t脱ぐ\n", any_table, cases);
}

#[test]
fn other_formats() {
    check("1: Take it.\nCASE: IMV<[take]>\n ON<[it]>\nJAP: IMV<[脱ぐ]>\n", any_text, cases);
    check("@relation r\n@attribute a {x}\n@attribute translation {脱ぐ}\n@data\nx,脱ぐ\n", any_text, cases);
    check("# text = Go\n1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\ttranslation=行く\n", any_text, cases);
    let entry = "<lift>\n<entry id=\"脱ぐ\">\n<sense/>\n</entry>\n</lift>\n";
    check(entry, any_text, |own, report| lift::write(&lift::read(own, report).unwrap()).unwrap());
}
