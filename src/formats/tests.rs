use super::table::Delimiter;
use super::tables::read_verdicts;
use super::*;
use crate::lexicon::*;
use crate::testing::*;

const FRAMES: &str = "frame\tverb\tslot\tmarkers\trestrictions\tsentence\n\
    a\t開ける\t1\tが\tperson\t彼がドアを開ける\n\
    a\t開ける\t2\tを\tdoor|box\t彼がドアを開ける\n\
    b\t開く\t1\tが\tdoor\tドアが静かに開く\n";

fn read(frames: &[u8], thesaurus: &str, nouns: &str) -> Result<Lexicon, Error> {
    let mut report = Report::default();
    let frames = Source::decode("test.tsv".as_ref(), frames, &mut report)?;
    crate::import::dictionary::read_texts(&frames, Some(&source(thesaurus)), Some(&source(nouns)), &mut report)
}

#[test]
fn export_equals_import_with_the_users_own_columns_and_spellings() {
    let table = "Verb\tnote\tframe\tmarkers\tslot\trole\tobligatory\tsource\tclass\trestrictions\tfillers\n\
        開ける\tfirst\ta\tが\t1\tagent+source|cause\tTRUE\t\"say \"\"x\"\"\"\t12\tperson&!firm|school\t\n\
        開ける\t\ta\tを|に\t3\t\tFALSE\t\"say \"\"x\"\"\"\t12\t\ta\\|b|c\n\
        降る\t\tb\t(no arguments)\t\t\t\t\t\t\t\n\
        行く\t\tc\t(unmarked)\t1\t\t\t\t\t\t\n";
    let lexicon = read(table.as_bytes(), THESAURUS, NOUNS).unwrap();
    assert_eq!(flat(&lexicon), table);
    let frame = lexicon.frame(&"a".into()).unwrap();
    assert_eq!(frame.arguments[1].fillers, ["a|b", "c"]);
    assert_eq!(Mapping::from_sources([1]).text(&frame, &lexicon.frame(&"c".into()).unwrap()), "1>0 3>1");
}

#[test]
fn tables_read_the_same_however_they_were_saved() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let variants: Vec<Vec<u8>> = vec![
        format!("\u{FEFF}{FRAMES}").into(),
        FRAMES.replace('\n', "\r\n").into(),
        FRAMES.replace('\n', "\r").into(),
        FRAMES.replace('\t', ",").into(),
        FRAMES.replace('\t', ";").into(),
        FRAMES.replace('\t', " \t\u{3000}").into(),
        FRAMES.replace('\n', "\t\t\n\n\t\n").into(),
        FRAMES.replace('が', "か\u{3099}").into(),
        FRAMES.replace("\t2\t", "\t2.0\t").into(),
        format!("My dictionary, 2026\n\n{FRAMES}").into(),
        utf16(&format!("\u{FEFF}{FRAMES}"), u16::to_le_bytes),
        utf16(FRAMES, u16::to_be_bytes),
        encoding_rs::SHIFT_JIS.encode(FRAMES).0.into(),
        encoding_rs::EUC_JP.encode(FRAMES).0.into(),
    ];
    for (place, bytes) in variants.iter().enumerate() {
        assert_eq!(flat(&read(bytes, THESAURUS, NOUNS).unwrap()), FRAMES, "variant {place}");
    }
}

#[test]
fn a_stray_quotation_mark_loses_no_text() {
    let lexicon = read(FRAMES.replace("ドアが静かに", "\"ドア\"が").as_bytes(), THESAURUS, NOUNS).unwrap();
    assert_eq!(lexicon.frame(&"b".into()).unwrap().details.sentences, ["\"ドア\"が開く"]);
    check_faults(
        read(FRAMES.replace('\t', ",").replace("door|", "\"door|").as_bytes(), THESAURUS, NOUNS),
        &[(3, "quotation mark")],
    );
}

#[test]
fn broken_frame_tables_are_refused_by_line() {
    let check = |from: &str, to: &str, expected| {
        check_faults(read(FRAMES.replacen(from, to, 1).as_bytes(), THESAURUS, NOUNS), expected)
    };
    check("markers", "case", &[(1, "no column “markers”")]);
    check("sentence", "Slot", &[(1, "two columns")]);
    check("\t2\t", "\t1\t", &[(3, "slot 1 already, on line 2")]);
    check("\t2\t", "\ttwo\t", &[(3, "“two” is not a whole number")]);
    check("\tを\t", "\t\t", &[(3, "“markers” cell is empty")]);
    check("開ける\t2", "開く\t2", &[(3, "but “開ける” on line 2")]);
    check("door|box", "gate|lid", &[(3, "“gate” is not in the thesaurus"), (3, "“lid”")]);
    check("door|box", "door&", &[(3, "a class is missing")]);
    check("\nb\t", "\n\n\n\t", &[(6, "“frame” cell is empty")]);
    check("静かに", "\t", &[(4, "7 cells but the header has 6")]);
    check("b\t開く\t", "b\t開く\nc\t\t", &[(4, "2 cells"), (5, "“verb” cell is empty")]);
    check_faults(read(b"", THESAURUS, NOUNS), &[(1, "empty")]);
    check_faults(read(&[FRAMES.as_bytes(), b"c\t\xE9\x96"].concat(), THESAURUS, NOUNS), &[(5, "not valid UTF-8")]);
}

#[test]
fn broken_thesaurus_and_noun_tables_are_refused_by_line() {
    let classes = |from: &str, to: &str| read(FRAMES.as_bytes(), &THESAURUS.replace(from, to), NOUNS);
    check_faults(classes("agent\tthing", "agent\tperson"), &[(3, "agent → person → agent")]);
    check_faults(classes("box\tobject", "box\tcrate"), &[(8, "parent “crate”")]);
    check_faults(classes("box\tobject", "door\tobject"), &[(8, "already, on line 7")]);
    let nouns = |frequency: &str| read(FRAMES.as_bytes(), THESAURUS, &NOUNS.replace("\t50", &format!("\t{frequency}")));
    for (cell, cause) in [
        ("many", "not a number"),
        ("-1", "not a number"),
        ("NaN", "not a number"),
        ("1,234", "thousands or a decimal"),
        ("3.530", "thousands or a decimal"),
    ] {
        check_faults(nouns(cell), &[(2, cause)]);
    }
    for (cell, value) in [
        ("2,5", 2.5),
        ("1,234,567", 1_234_567.0),
        ("1.234,5", 1234.5),
        ("1 234", 1234.0),
        ("3.5310", 3.531),
        ("3.530\n猫\tthing\t0,5", 3530.0),
        ("3.530\n猫\tthing\t0.5", 3.53),
        ("１２", 12.0),
        ("", 0.0),
    ] {
        assert_eq!(nouns(cell).unwrap().thesaurus().nouns["人"].frequency, value, "{cell}");
    }
}

#[test]
fn a_verdict_sheet_is_refused_whole_with_every_bad_row() {
    let sheet = "base\tderived\tmapping\tverdict\na\tb\t1>0 2>1\tOK\na\tzz\t1>0 2>1\tok\na\tb\t1>0 2>1\tmaybe\n\
        a\tb\t2>1\tok\na\tb\t1>1 1>0\tok\na\tb\t1>0 2>2\tok\na\tb\t1>0 3>1\tok\na\ta\t1>2 2>1\tok\n";
    let expected = [
        (3, "no frame “zz”"),
        (4, "“maybe” is not a verdict"),
        (5, "all 2 slots"),
        (6, "listed twice"),
        (7, "no slot “2”"),
        (8, "no slot “3”"),
        (9, "itself"),
    ];
    check_faults(read_verdicts(&source(sheet), &tangle(), &mut Report::default()), &expected);
}

#[test]
fn the_sample_is_stored_as_we_write_it_and_its_tables_read_back() {
    let sample = super::sample();
    assert_eq!(native::write(&sample), SAMPLE);
    let [frames, classes, nouns] =
        [Export::Frames, Export::Thesaurus, Export::Nouns].map(|table| table.text(&sample, Delimiter::Comma).unwrap());
    let again = read(frames.as_bytes(), &classes, &nouns).unwrap();
    assert_eq!((flat(&again), again.thesaurus()), (flat(&sample), sample.thesaurus()));
}

const VERSION_1: &str = include_str!("../../tests/fixtures/format-1.ron");

#[test]
fn damaged_files_never_panic() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut damaged = |text: &str| {
        let mut bytes = text.as_bytes().to_vec();
        for _ in 0..random.usize(1..4) {
            let place = random.usize(..bytes.len());
            match random.u8(..8) {
                0 => bytes.truncate(place + 1),
                1..4 => bytes[place] = random.choice(*b"0129\t\n\"|&(),\\\xff").unwrap(),
                _ => bytes.insert(place, random.choice(*b"019\t\n\"|!)").unwrap()),
            }
        }
        bytes
    };
    let mut opened = 0;
    for _ in 0..1500 {
        for lexicon in [native::read("x".as_ref(), &damaged(VERSION_1)), read(&damaged(FRAMES), THESAURUS, NOUNS)]
            .into_iter()
            .flatten()
        {
            assert_eq!(rankings(&lexicon, crate::alternation::Scope::Stem).savings.frames, lexicon.frames().count());
            opened += 1;
        }
    }
    assert!(opened > 100, "too few damaged files were accepted to test what comes after reading");
}

#[test]
fn users_text_stays_text_in_tables_of_results() {
    use report::Markup;
    let rows = vec![vec!["=a|b_1 & 5%".to_owned(), "-0.5".to_owned()]];
    let table = crate::report_table::ReportTable {
        title: "T".into(),
        header: vec!["".into(), "n".into()],
        rows,
        word_columns: 1,
    };
    assert_eq!(Markup::Csv.text(&table), ",n\n'=a|b_1 & 5%,-0.5\n");
    assert_eq!(Markup::Markdown.text(&table), "**T**\n\n|  | n |\n| :-- | --: |\n| =a\\|b\\_1 \\& 5% | -0.5 |\n");
    let latex = Markup::Latex.text(&table);
    assert!(latex.contains("{tabular}{lr}") && latex.contains(r"=a\textbar{}b\_1 \& 5\% & -0.5 \\"), "{latex}");
}

#[test]
fn a_sheet_comes_back_sorted_any_way_and_is_refused_whole_by_line() {
    use crate::evaluation::{Design, Population};
    let lexicon = tangle();
    let links = Population::Paper.links(&rankings(&lexicon, crate::alternation::Scope::Stem), &lexicon);
    let sample = links.draw(Design::at_random(3, 1), &lexicon);
    let sheet = tables::write_sheet(&sample, &lexicon, Delimiter::Tab);
    let [header, first, second, third] = sheet.lines().collect::<Vec<_>>()[..] else { panic!("{sheet}") };
    let fill = |line: &str, cells: &str| line.replacen("\t\t\t\t", &format!("\t{cells}\t"), 1);
    let read = |lines: [&str; 3]| {
        tables::read_sheet(&source(&[header, &lines.join("\n")].join("\n")), &sample, None, &mut Report::default())
    };

    let labels = read([&fill(third, "OK\tsure\tcolleague"), second, &fill(first, "x\t\t")]).unwrap();
    let labels: Vec<_> = labels
        .iter()
        .map(|tables::SheetLabel { item, annotation: said }| {
            (*item, said.annotator.as_ref(), said.label, said.note.as_str())
        })
        .collect();
    assert_eq!(labels, [(2, "colleague", Label::Ok, "sure"), (0, "colleague", Label::X, "")]);
    let moved = fill(&second.replacen('2', "3", 1), "ok\t\t");
    check_faults(
        read([&fill(first, "yes\t\t"), &moved, &fill(third, "ok\t\tcolleague")]),
        &[(2, "not a verdict"), (3, "another sample")],
    );
}

#[test]
fn cancelled_work_stops_with_no_result() {
    let mut report = Report::default();
    report.progress.cancel();
    let sample = Source::new("sample.ron", SAMPLE);
    assert_eq!(native::read_watched(sample, &report).unwrap_err().to_string(), "sample.ron: cancelled");
    assert!(
        crate::import::dictionary::read_texts(&source(FRAMES), None, None, &mut report)
            .unwrap_err()
            .to_string()
            .ends_with("cancelled")
    );
}

#[test]
fn markers_with_a_lost_character_are_kept_with_a_warning() {
    let mut report = Report::default();
    let lexicon = crate::import::dictionary::read_texts(
        &source("frame\tverb\tmarkers\na\t会う\tが\na\t会う\tと?に\n"),
        None,
        None,
        &mut report,
    )
    .unwrap();
    assert_eq!(lexicon.frames().next().unwrap().name(), "会う (が と?に)");
    assert!(report.warnings.iter().any(|warning| warning.line == Some(3) && warning.cause.contains("“と?に”")));
}
