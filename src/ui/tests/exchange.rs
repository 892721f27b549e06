use super::*;
use crate::testing::{lexicon, restrict, restrictions};

#[test]
fn a_sheet_with_other_headings_goes_through_the_wizard() {
    let mut window = Window::open(&lexicon(&[]));
    std::fs::write(window.path("sheet.csv"), "Entry,Case 1,Case 2\n開ける,が,を\n開く,が,\n").unwrap();
    assert!(
        window
            .command("import a dict")
            .fill("Frames", "sheet.csv")
            .press(Key::Enter)
            .shows("no column is mapped to “verb”")
    );
    window.click("Field of Entry").click("verb");
    assert!(window.shows("2 frames of 2 words") && window.shows("開ける"));
    window.click("Save the mapping…").press(Key::Enter).click("Import");
    assert!(
        window.lexicon().frame_count() == 2
            && std::fs::read_to_string(window.path("columns.ron")).unwrap().contains("Entry")
    );
}

#[test]
fn a_colleagues_copy_is_merged_and_its_conflict_settled() {
    let mut theirs = lexicon(&["a 開く が:door"]);
    let mut window = Window::open(&theirs);
    restrict("a", 0, "box").apply(&mut theirs).unwrap();
    LexiconFile::create(&window.path("theirs.ron"), &theirs).unwrap();
    window.command("merge a coll").fill("Their copy", "theirs.ron").press(Key::Enter).ctrl(Key::Num9).press(Key::Num2);
    assert!(restrictions(window.lexicon(), "a", 0) == "box" && window.lexicon().settings().conflicts.is_empty());
}

#[test]
fn unsaved_edits_come_back_after_a_crash_and_not_before() {
    let mut crashing = Window::open(&lexicon(&["a 開く が:door"]));
    let journals = tempfile::tempdir().unwrap();
    let start = |window: &mut Window| {
        window.harness.state_mut().as_mut().unwrap().keep_journals_in(journals.path().into());
        window.settle().shows("Recover unsaved work?")
    };
    assert!(!start(&mut crashing));
    crashing.click("Add a sense");
    let mut next = start_page();
    assert!(!start(&mut next));
    let Window { harness, folder } = crashing;
    drop(harness);
    assert!(start(&mut next) && next.settle().click("Recover").lexicon().frame_count() == 2);
    next.ctrl(Key::S);
    assert_eq!(LexiconFile::open(&folder.path().join("lexicon.ron")).unwrap().1.frame_count(), 2);
    assert_eq!(std::fs::read_dir(journals.path()).unwrap().count(), 0);
}

#[test]
fn the_wizard_follows_the_header_row_and_the_language() {
    let mut window = Window::open(&lexicon(&[]));
    std::fs::write(window.path("czech.csv"), "Slovo,Rámec\nLemma,Frame\ndávat,ACT(1;obl) ADDR(3;opt)\n").unwrap();
    window.command("import a dict").fill("Frames", "czech.csv").press(Key::Enter);
    assert!(window.shows("no column is mapped to “verb”"));

    window.click("Header row").click("2: Lemma, Frame");
    assert!(window.shows("1 frame of 1 word") && window.shows("ADDR  ·  optional"));
    window.fill("Language", "czech").press(Key::Enter).click("Import");
    assert_eq!(window.frame("f1").name(), "dávat (1 3)");
    assert_eq!(window.lexicon().settings().main_language().code, "cs".into());
}

#[test]
fn an_undetermined_language_can_be_named_later() {
    let mut window = Window::open(&lexicon(&[]));
    std::fs::write(window.path("verbs.csv"), "verb,arguments\ngehen,nom\n").unwrap();
    window.command("import a dict").fill("Frames", "verbs.csv").press(Key::Enter).click("Import");
    assert!(window.shows("so it is undetermined"));

    window.click("Close").ctrl(Key::Comma).fill("Language", "german").press(Key::Enter).click("Apply");
    assert_eq!(window.lexicon().settings().main_language().name, "German");
}

#[test]
fn bad_rows_are_listed_and_exported_and_the_rest_is_imported() {
    let mut window = Window::open(&lexicon(&[]));
    std::fs::write(window.path("verbs.csv"), "frame,verb,markers\na,開く,が\nb,,が\n").unwrap();
    window.command("import a dict").fill("Frames", "verbs.csv").press(Key::Enter);
    assert!(window.shows("1 row cannot be imported") && window.lexicon().frame_count() == 0);

    window.click("Export these rows…").press(Key::Enter);
    let listed = std::fs::read_to_string(window.path("bad-rows.tsv")).unwrap();
    assert!(listed.ends_with("verbs.csv\t3\tthe “verb” cell is empty\tb\t\tが\n"), "{listed}");
    assert!(window.click("Import the rest").shows("Left out 1 row. Japanese was guessed"));
    assert_eq!(window.lexicon().frame_count(), 1);
}
