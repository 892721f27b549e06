use super::*;
use crate::formats::treebank::{Counts, Treebank};
use crate::formats::{Error, Report};
use crate::testing::conllu;

const SLEEPS: &str = "Kim PROPN 2 nsubj, sleeps=sleep VERB 0 root";

fn read(bytes: &[u8], report: &mut Report) -> Result<(Counts, Vec<Clause>), Error> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("t.conllu");
    std::fs::write(&path, bytes).unwrap();

    let mut clauses = Vec::new();
    let counts = Treebank::open(&[path], report)?.read(report, |clause| clauses.push(clause))?;
    Ok((counts, clauses))
}

#[test]
fn spans_point_into_the_text_through_multiword_tokens() {
    let words = "Der DET 2 det, Mann NOUN 3 nsubj, geht=gehen VERB 0 root, 4-5 zum, zu ADP 6 case, dem DET 6 det, \
                 Arzt NOUN 3 obl, mit ADP 3 compound:prt, . PUNCT 3 punct";
    for comment in ["# text = Der  Mann geht zum Arzt mit.\n", "# text = Something else\n", ""] {
        let (_, clauses) = read(format!("{comment}{}", conllu(&[words])).as_bytes(), &mut Report::default()).unwrap();
        let Clause { text, span, particles, phrases, .. } = &clauses[0];
        let spans = [*span, particles[0], phrases[1].span, phrases[1].head];
        assert_eq!(spans.map(|span| span.of(text)), ["geht", "mit", "zum Arzt", "Arzt"], "{comment}");
    }
}

#[test]
fn a_malformed_sentence_is_named_counted_and_passed_over() {
    let text = conllu(&[SLEEPS, "a NOUN 2 nsubj, b VERB 1 conj", "c VERB 9 root", "ÿ VERB 0 root", SLEEPS]);
    let mut bytes = format!("# ééé\n{text}").into_bytes();
    let damaged = bytes.iter().position(|&byte| byte == 0xBF).unwrap();
    bytes[damaged] = b'?';

    let mut report = Report::default();
    let (counts, clauses) = read(&bytes, &mut report).unwrap();
    assert_eq!(counts, Counts { sentences: 2, clauses: 2, passed_over: 3 });
    assert_eq!((clauses[1].id.as_str(), clauses[1].origin.as_ref().unwrap().line), ("5-2", 12));

    let warnings: Vec<_> = report.warnings.iter().map(|warning| (warning.line, warning.cause.as_str())).collect();
    assert_eq!(
        warnings,
        [
            (Some(5), "the sentence is passed over, since the word depends on itself"),
            (Some(8), "the sentence is passed over, since the sentence has no word 9"),
            (Some(10), "the sentence is passed over, since there are bytes that are not valid UTF-8"),
            (None, "passed over 3 malformed sentences"),
        ]
    );
}

#[test]
fn a_file_with_no_sound_sentence_is_refused() {
    let error = read(b"verb\tmarkers\ngive\tsubject\n", &mut Report::default()).unwrap_err();
    assert!(error.to_string().contains("line 1: a word has 10 fields"), "{error}");
}

#[test]
fn line_ends_and_encodings_make_no_difference() {
    let text = conllu(&[SLEEPS, "Zoë PROPN 2 nsubj, naps=nap VERB 0 root"]);
    let expected = read(text.as_bytes(), &mut Report::default()).unwrap();
    for bytes in [
        format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.trim_end().into(),
        format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ] {
        assert_eq!(read(&bytes, &mut Report::default()).unwrap(), expected);
    }
}

#[test]
fn reading_stops_when_it_is_cancelled() {
    let mut report = Report::default();
    let treebank = Treebank::of_source(crate::testing::source(&conllu(&[SLEEPS; 5])), &report).unwrap();
    let progress = report.progress.clone();
    let mut taken = 0;
    let outcome = treebank.read(&mut report, |_| {
        taken += 1;
        progress.cancel();
    });
    assert_eq!((outcome.is_err(), taken), (true, 1));
    assert_eq!(progress.fraction(), 0.2);
}
