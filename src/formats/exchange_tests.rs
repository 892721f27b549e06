//! Round trips, and damaged input for each reader.

use super::tables::{ColumnMap, any_table};
use super::*;
use crate::import::{Addition, Options, Request, dictionary};
use crate::lexicon::*;
use crate::testing::*;
use std::path::Path;

const WIDE: &str = "Headword,Case 1,Noun 1,Case 2,Noun 2,Source\n開ける,が,人が,を・から,ドアを,=book\n降る,,,,,\n";
const LIFT: &str = "<lift version=\"0.13\"><header/><entry id=\"a\"><lexical-unit><form lang=\"ja\"><text>開く</text></form></lexical-unit>\
    <sense id=\"s\"><gloss lang=\"en\"><text>open</text></gloss><trait name=\"x\" value=\"y\"/></sense><sense/></entry></lift>";
const VERBNET: &str = r#"<VNCLASS ID="c-1"><MEMBERS><MEMBER name="snap"/></MEMBERS><THEMROLES><THEMROLE type="Agent"><SELRESTRS logic="or">
    <SELRESTR Value="+" type="animate"/><SELRESTRS><SELRESTR Value="+" type="solid"/><SELRESTR Value="-" type="region"/></SELRESTRS></SELRESTRS></THEMROLE></THEMROLES>
    <FRAMES><FRAME><SYNTAX><NP value="Agent"/><VERB/><PREP value="at | on"/><NP value="Goal"/></SYNTAX></FRAME></FRAMES>
    <SUBCLASSES><VNSUBCLASS ID="c-1-1"><MEMBERS><MEMBER name="give_way"/></MEMBERS></VNSUBCLASS></SUBCLASSES></VNCLASS>"#;

fn with_file<T>(name: &str, bytes: &[u8], read: impl FnOnce(&Path) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    read(&folder.path().join(name))
}

fn by_guess(path: &Path) -> Result<Lexicon, Error> {
    let mut report = Report::default();
    let columns =
        Some(ColumnMap::guess(&any_table(&Source::read(path, &mut report)?, &Default::default(), &mut report)?));
    let mut request = Request::new(&dictionary::SOURCE, path.into());
    request.options.columns = columns;
    request.run(&mut report)
}

#[test]
fn a_wide_sheet_is_the_same_however_it_was_saved() {
    let expected = "frame\tslot\tverb\tmarkers\texamples\tSource\nf1\t1\t開ける\tが\t人\t=book\nf1\t2\t開ける\tを|から\tドア\t=book\nf2\t\t降る\t(no arguments)\t\t\n";
    let titled = format!("My verbs\r\n\r\n{}", WIDE.replace(',', " ;").replace('\n', "\r\n"));
    let utf16: Vec<u8> = [0xFEFF].into_iter().chain(WIDE.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let workbook = workbook::write("".as_ref(), &WIDE.replace(',', "\t")).unwrap();
    for bytes in [WIDE.as_bytes(), titled.as_bytes(), &utf16, &encoding_rs::SHIFT_JIS.encode(WIDE).0, &workbook] {
        assert_eq!(flat(&with_file("sheet", bytes, by_guess).unwrap()), expected);
    }
}

#[test]
fn a_formula_stays_text_and_comes_back() {
    let lexicon = with_file("sheet", WIDE.as_bytes(), by_guess).unwrap();
    for name in ["frames.csv", "frames.xlsx"] {
        let back = with_file(name, b"", |path| {
            Export::Frames.save(&lexicon, path).unwrap();
            assert!(name.ends_with("xlsx") || std::fs::read_to_string(path).unwrap().contains(",'=book"));
            Request::new(&dictionary::SOURCE, path.into()).run(&mut Report::default()).unwrap()
        });
        assert_eq!(flat(&back), flat(&lexicon));
    }
}

#[test]
fn a_verbnet_subclass_inherits_frames_and_restrictions() {
    let lexicon = with_file("c.xml", VERBNET.as_bytes(), |path| verbnet::read(path, &mut Report::default())).unwrap();
    assert_eq!(
        lexicon.frames().map(|frame| frame.name()).collect::<Vec<_>>(),
        ["give way (subject at|on)", "snap (subject at|on)"]
    );
    assert_eq!(restrictions(&lexicon, "give_way:c-1-1:1", 0), "animate|solid&!region");

    let concepts = lexicon.frame(&"give_way:c-1-1:1".into()).unwrap().details.concepts;
    let lattice = &lexicon.lattice().concepts;
    assert_eq!(
        lattice.ancestors(&concepts[0]).iter().map(|id| lattice.label(id)).collect::<Vec<_>>(),
        ["c-1-1", "c-1"]
    );
}

#[test]
fn limits_are_refused_by_name_and_twelve_slots_are_no_trouble() {
    assert!(
        lift::read(&source(&"<lift>".repeat(100_000)), &mut Report::default())
            .unwrap_err()
            .to_string()
            .contains("200 deep")
    );
    let table = format!("frame\tverb\tmarkers\trestrictions\na\t開く\tが\t{}a\n", "a|".repeat(500));
    assert!(
        with_file("t.tsv", table.as_bytes(), by_guess)
            .unwrap_err()
            .to_string()
            .contains("line 2: a restriction may name 500")
    );
    let slots = |count| crate::text::join((0..count).map(|slot| format!("m{slot}:door")), " ");
    let large = lexicon(&[&format!("a 開ける {}", slots(12)), &format!("b 開く {}", slots(11))]);
    assert!(!rankings(&large, crate::alternation::Scope::Stem).paper.rows.is_empty());
}

#[test]
fn damaged_files_never_panic_a_reader() {
    type Reader = fn(&Path) -> Result<(), Error>;
    fn text(path: &Path) -> Result<Source, Error> {
        Source::read(path, &mut Report::default())
    }
    let corpus: Reader = |path| {
        let roles = corpus::Roles { class: "translation".into(), ..Default::default() };
        let corpus = corpus::read(&text(path)?, &roles, &mut Report::default());
        corpus.map(|corpus| drop(crate::trees::learn(&corpus, &Default::default())))
    };
    let clauses: Reader = |path| clauses::read(&text(path)?, &mut Report::default()).map(drop);
    let parsed = "# text = x\n1\tパン\tパン\tNOUN\t_\t_\t3\tobj\t_\t_\n2\tを\tを\tADP\t_\t_\t1\tcase\t_\t_\n3\t売る\t売る\tVERB\t_\t_\t0\troot\t_\ttranslation=a\n";
    let readers: [(&str, Reader); 9] = [
        (WIDE, |path| by_guess(path).map(drop)),
        (LIFT, |path| lift::read(&text(path)?, &mut Report::default()).map(|lexicon| drop(lift::write(&lexicon)))),
        (VERBNET, |path| verbnet::read(path, &mut Report::default()).map(drop)),
        (include_str!("../../tests/fixtures/format-1.ron"), |path| {
            native::merge(None, &native::read(path, &Source::bytes(path)?)?, &tangle(), path).map(drop)
        }),
        ("1: x\nCASE: SN<[I]> V<[take]> PN<{to} [x]>\nJAP: V<[行く]>\n", corpus),
        ("@relation r\n@attribute a {x,'y z'}\n@attribute translation {p,q}\n@data\nx,q\n'y z',p\n?,p\n", corpus),
        (parsed, corpus),
        (parsed, clauses),
        ("id\tverb\targuments\tauxiliaries\na\t売る\tパン:は|人:に\tれる\n", clauses),
    ];
    let (mut random, folder) = (fastrand::Rng::with_seed(7), tempfile::tempdir().unwrap());
    for (original, read) in readers {
        let outcomes = (0..200).map(|round| {
            let mut characters: Vec<char> = original.chars().collect();
            for _ in 0..round % 4 {
                let (place, other) = (random.usize(..characters.len()), characters[random.usize(..characters.len())]);
                characters.splice(place..place + random.usize(..2), random.bool().then_some(other));
            }
            std::fs::write(folder.path().join("file"), String::from_iter(characters)).unwrap();
            read(&folder.path().join("file")).is_ok()
        });
        assert!((50..200).contains(&outcomes.filter(|&is_read| is_read).count()), "{original}");
    }
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_manuals_mapping_is_the_guess_for_the_real_sheet_which_reads_alike_as_xlsx() {
    let (path, mut report) = (data("ja-valency/source-layout.csv"), Report::default());
    let sheet = any_table(&Source::read(&path, &mut report).unwrap(), &Default::default(), &mut report).unwrap();
    assert_eq!(
        ColumnMap::guess(&sheet),
        ColumnMap::read(&source(include_str!("../../docs/examples/wide-columns.ron"))).unwrap()
    );
    let lexicon = by_guess(&path).unwrap();
    let with_roles = lexicon.frames().filter(|frame| {
        !frame.details.classes.is_empty() && frame.arguments.iter().any(|argument| !argument.roles.is_empty())
    });
    assert!(lexicon.frame_count() == sheet.rows.len() && with_roles.count() > 16_000);
    let mut table = table::TableWriter::new(table::Delimiter::Tab, &sheet.header);
    for row in &sheet.rows {
        table.row(&row.cells);
    }
    assert!(
        flat(&with_file("sheet.xlsx", &workbook::write(&path, &table.finish()).unwrap(), by_guess).unwrap())
            == flat(&lexicon)
    );
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn verbnet_has_its_counts_and_break_its_causative_alternation() {
    let lexicon = verbnet::read(&data("verbnet-3.4"), &mut Report::default()).unwrap();
    assert_eq!(
        (lexicon.settings().description.as_str(), lexicon.frame_count()),
        ("6740 members from 329 class files.", 30_456)
    );
    let named = |name: &str| {
        lexicon
            .frames()
            .find(|frame| frame.name() == name && frame.id.as_ref().starts_with("break:break-45.1:"))
            .unwrap()
            .id
    };
    let wanted = link(&lexicon, named("break (subject object)").as_ref(), named("break (subject)").as_ref(), "1>0 2>1");
    assert!(rankings(&lexicon, crate::alternation::Scope::Stem).paper.rows.iter().any(|row| *row.link() == wanted));
}

#[test]
fn a_language_is_added_once_however_its_code_is_cased() {
    let table = source("frame\tverb\tmarkers\tword.language\na\t開く\tが\t\nb\tgo\tsubject\tEN\nc\tbe\tsubject\tEn\n");
    let options = Options { language: Some("ja".into()), ..Options::default() };
    let no_classes = tables::read_thesaurus(None, None, &mut Report::default()).unwrap();
    let lexicon = dictionary::read(&table, no_classes, &options, &mut Report::default()).unwrap();
    assert_eq!((lexicon.settings().languages.len(), problems(&lexicon).len()), (2, 0));
}

#[test]
fn a_new_thesaurus_keeps_the_classes_that_only_the_lattice_names() {
    let (mut lexicon, folder) = (lexicon(&[]), tempfile::tempdir().unwrap());
    let expectation = Expectation { subject: vec![Restriction::Class("door".into())], object: Vec::new() };
    let lattice = Lattice {
        expectations: [("c".into(), expectation)]
            .into_iter()
            .collect::<std::collections::BTreeMap<crate::hierarchy::ClassId, _>>()
            .into(),
        ..Lattice::default()
    };
    lexicon.apply(Change::Lattice(lattice.into()));
    let [classes, nouns] = ["classes.tsv", "nouns.tsv"].map(|name| folder.path().join(name));
    std::fs::write(&classes, "id\tparents\nall\t\n")
        .and_then(|()| std::fs::write(&nouns, "noun\tclasses\n物\tall\n"))
        .unwrap();
    let added = Addition::Thesaurus { classes, nouns: Some(nouns) }.read(&lexicon, &mut Report::default()).unwrap();
    added.edit.apply(&mut lexicon).unwrap();
    assert_eq!(crate::text::join(lexicon.thesaurus().classes.keys(), " "), "all door");
}

#[test]
fn results_in_a_workbook_keep_their_columns() {
    let table = |header| crate::report_table::ReportTable::new("", header, Vec::new());
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("results.xlsx");
    report::save(&path, &[table(&["a", "b"]), table(&["c", "d", "e"])]).unwrap();
    assert_eq!(Source::read(&path, &mut Report::default()).unwrap().text, "a\tb\n\nc\td\te\n");
}
