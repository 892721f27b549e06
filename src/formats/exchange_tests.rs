//! Round trips, merging, and damaged input for each reader.

use super::tables::{ColumnMap, Import, any_table};
use super::*;
use crate::lexicon::{Edit, *};
use crate::testing::*;
use proptest::prelude::any;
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
    let columns = Some(ColumnMap::guess(&any_table(&Source::read(path, &mut report)?, &mut report)?));
    Import { frames: path.into(), columns, ..Import::default() }.run(&mut report)
}

fn from_lift(text: &str) -> Result<Lexicon, Error> {
    lift::read(&source(text), &mut Report::default())
}

fn edited(mut lexicon: Lexicon, edits: impl IntoIterator<Item = Edit>) -> Lexicon {
    edits.into_iter().for_each(|edit| drop(edit.apply(&mut lexicon).unwrap()));
    lexicon
}

fn at_random(mut lexicon: Lexicon, seed: u64, count: usize) -> Lexicon {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..count).for_each(|_| drop(random_edit(&lexicon, &mut random).map(|edit| edit.apply(&mut lexicon))));
    lexicon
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
            Import { frames: path.into(), ..Import::default() }.run(&mut Report::default()).unwrap()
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
}

#[test]
fn a_lift_export_changes_only_what_was_edited() {
    let lexicon = from_lift(LIFT).unwrap();
    assert!(lift::write(&lexicon).replace('\n', "").ends_with(LIFT));
    let [first, second] = &lexicon.frames().map(|frame| frame.id).collect::<Vec<_>>()[..] else { panic!() };
    let lexicon = edited(
        lexicon.clone(),
        [
            Edit::SetDetail(first.clone(), DetailValue::Translations(vec!["<b>".into()])),
            Edit::AddArgument(second.clone()),
        ],
    );
    let text = lift::write(&lexicon);
    assert!(
        text.contains("<trait name=\"x\" value=\"y\"/><gloss lang=\"en\"><text>&lt;b&gt;<") && !text.contains("open")
    );
    assert_eq!(flat(&from_lift(&text).unwrap()), flat(&lexicon));
    assert!(html::write(&lexicon).contains("<i>&lt;b&gt;</i>"));
}

#[test]
fn limits_are_refused_by_name_and_twelve_slots_are_no_trouble() {
    assert!(from_lift(&"<lift>".repeat(100_000)).unwrap_err().to_string().contains("200 deep"));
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

fn merged(ours: Vec<Edit>, theirs: Vec<Edit>) -> (Lexicon, usize) {
    native::merge(Some(&tangle()), &edited(tangle(), ours), &edited(tangle(), theirs), "ours.ron".as_ref()).unwrap()
}

#[test]
fn separate_edits_and_two_annotators_verdicts_merge() {
    let verdict = |name: &str| Edit::Judge {
        link: link(&tangle(), "a", "b", "1>0 2>1"),
        annotator: name.into(),
        label: Label::Ok,
        note: None,
    };
    let example = |noun: &str| Edit::SetArgument("g".into(), 1, ArgumentValue::Examples(vec![noun.into()]));
    let (lexicon, conflicts) = merged(
        vec![restrict("g", 0, "firm"), example("パン"), verdict("one")],
        vec![restrict("g", 2, "place"), example("箱"), verdict("two"), Edit::DeleteFrame("k".into())],
    );
    assert_eq!(
        (conflicts, [0, 2].map(|slot| restrictions(&lexicon, "g", slot))),
        (0, ["firm", "place"].map(String::from))
    );
    assert_eq!(
        (
            lexicon.verdicts().values().flatten().count(),
            lexicon.frame(&"g".into()).unwrap().arguments[1].examples.len(),
            lexicon.frame_count()
        ),
        (2, 2, 10)
    );
}

#[test]
fn a_conflict_keeps_both_values_until_it_is_settled() {
    let (lexicon, conflicts) = merged(vec![restrict("g", 0, "firm")], vec![restrict("g", 0, "place")]);
    let problem = problems(&native::read("".as_ref(), native::write(&lexicon).as_bytes()).unwrap()).remove(0);
    assert!(
        conflicts == 1 && problem.message.contains(r#"Yours has ["firm"], and theirs has ["place"]"#),
        "{}",
        problem.message
    );
    let take_theirs = crate::document::repair_edit(&problem.repairs[1], &lexicon).unwrap();
    let settled = edited(lexicon, [take_theirs]);
    assert!(restrictions(&settled, "g", 0) == "place" && settled.settings().conflicts.is_empty());
}

#[test]
fn changes_that_do_not_go_together_are_conflicts() {
    let fold = |base, derived, mapping| judge(&link(&tangle(), base, derived, mapping), Label::Ok);
    for (ours, theirs) in [
        (Edit::MoveArgument("g".into(), 0, crate::lexicon::Step::Down), restrict("g", 0, "place")),
        (Edit::DeleteFrame("g".into()), restrict("g", 0, "place")),
        (Edit::DeleteFrame("a".into()), fold("a", "b", "1>0 2>1")),
        (fold("c", "a", "1>1 2>2 3>0"), fold("a", "b", "1>0 2>1")),
    ] {
        let (lexicon, conflicts) = merged(vec![ours], vec![theirs]);
        assert_eq!((conflicts, lexicon.frame_count()), (1, 11), "{:?}", lexicon.settings().conflicts);
    }
}

proptest::proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn merging_with_an_unchanged_or_equal_side_gives_the_other(seed in any::<u64>()) {
        let (base, side) = (tangle(), at_random(tangle(), seed, 12));
        for (ours, theirs) in [(&base, &side), (&side, &base), (&side, &side)] {
            let (merged, conflicts) = native::merge(Some(&base), ours, theirs, "".as_ref()).unwrap();
            assert_eq!((native::write(&merged), conflicts), (native::write(&side), 0));
        }
    }

    #[test]
    fn a_merge_loses_no_frame_that_either_side_added(one in any::<u64>(), two in any::<u64>()) {
        let (base, ours, theirs) = (tangle(), at_random(tangle(), one, 4), at_random(tangle(), two, 4));
        let (merged, _) = native::merge(Some(&base), &ours, &theirs, "".as_ref()).unwrap();
        assert!(ours.entries().chain(theirs.entries()).all(|entry| base.entry(&entry.id).is_some() || merged.entry(&entry.id).is_some()));
        let undone = Edit::Replace(Box::new(merged.clone())).apply(&mut ours.clone()).unwrap();
        assert_eq!(undone.is_empty(), native::write(&merged) == native::write(&ours));
    }

    #[test]
    fn frames_come_back_from_lift(seed in any::<u64>()) {
        let frames = |lexicon: &Lexicon| lexicon.frames().map(|frame| (frame.id, frame.word.orthography.clone(), frame.details, frame.arguments)).collect::<Vec<_>>();
        let lexicon = at_random(tangle(), seed, 12);
        assert_eq!(frames(&from_lift(&lift::write(&lexicon)).unwrap()), frames(&lexicon));
    }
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
    let sheet = any_table(&Source::read(&path, &mut report).unwrap(), &mut report).unwrap();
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
    sheet.rows.iter().for_each(|row| table.row(&row.cells));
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
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn every_lift_example_comes_back_with_the_same_content() {
    let content = |text: &str| {
        let parts = roxmltree::Document::parse(text)
            .unwrap()
            .descendants()
            .filter(|node| !node.is_comment())
            .map(|node| {
                format!(
                    "{:?}{:?}{}",
                    node.tag_name(),
                    node.attributes().map(|own| (own.name(), own.value())).collect::<Vec<_>>(),
                    node.text().filter(|_| node.is_text()).unwrap_or_default().trim()
                )
            })
            .collect::<Vec<_>>();
        parts.into_iter().filter(|part| part != "[]").collect::<Vec<_>>()
    };
    let paths = std::fs::read_dir(data("lift"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|own| own == "lift"));
    let checked = paths.map(|path| {
        let source = Source::read(&path, &mut Report::default()).unwrap();
        let saved = native::write(&lift::read(&source, &mut Report::default()).unwrap());
        assert_eq!(
            content(&lift::write(&native::read(&path, saved.as_bytes()).unwrap())),
            content(&source.text),
            "{path:?}"
        );
    });
    assert_eq!(checked.count(), 20);
}

#[test]
fn a_lift_sense_whose_id_is_taken_gets_a_free_one() {
    let read = |senses: &str| {
        let text = format!(
            "<lift><entry id='e'><lexical-unit><form lang='en'><text>go</text></form></lexical-unit>{senses}</entry></lift>"
        );
        lift::read(&source(&text), &mut Report::default()).unwrap()
    };
    let second = read("<sense/><sense/>").frames().last().unwrap().id;
    let lexicon = read(&format!(
        "<sense><field type='{}'><form lang='en'><text>(id: \"{second}\")</text></form></field></sense><sense/>",
        lift::FIELD
    ));
    assert_eq!((lexicon.frame_count(), lexicon.frames().next().unwrap().id), (2, second));
}

#[test]
fn a_language_is_added_once_however_its_code_is_cased() {
    let table = source("frame\tverb\tmarkers\tword.language\na\t開く\tが\t\nb\tgo\tsubject\tEN\nc\tbe\tsubject\tEn\n");
    let lexicon = Import { language: Some("ja".into()), ..Import::default() }
        .read(&table, None, None, &mut Report::default())
        .unwrap();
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
    let thesaurus = tables::import_thesaurus(&classes, Some(&nouns), &lexicon, &mut Report::default()).unwrap();
    assert_eq!(crate::text::join(thesaurus.classes.keys(), " "), "all door");
}

#[test]
fn results_in_a_workbook_keep_their_columns() {
    let table = |header| crate::report_table::ReportTable::new("", header, Vec::new());
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("results.xlsx");
    save_export(&path, &report::text_for(&path, &[table(&["a", "b"]), table(&["c", "d", "e"])])).unwrap();
    assert_eq!(Source::read(&path, &mut Report::default()).unwrap().text, "a\tb\t\nc\td\te\n");
}
