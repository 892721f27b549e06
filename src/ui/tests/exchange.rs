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
    assert!(window.click("Field of Entry").click("verb").shows("開ける  [が] [を]"));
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
    let start =
        |window: &mut Window| window.harness.state_mut().as_mut().unwrap().keep_journals_in(journals.path().into());
    assert!(!start(&mut crashing));
    crashing.click("Add a sense");
    let mut next = Window::open(&lexicon(&[]));
    assert!(!start(&mut next));
    let Window { harness, folder } = crashing;
    drop(harness);
    assert!(start(&mut next) && next.settle().click("Recover").lexicon().frame_count() == 2);
    next.ctrl(Key::S);
    assert_eq!(LexiconFile::open(&folder.path().join("lexicon.ron")).unwrap().1.frame_count(), 2);
    assert_eq!(std::fs::read_dir(journals.path()).unwrap().count(), 0);
}
