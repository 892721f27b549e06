use super::*;
use crate::lexicon::Status;
use crate::testing::{NOUNS, THESAURUS, flat, lexicon, link};

fn pair() -> Window {
    Window::open(&lexicon(&["a 開ける が:person を:door", "b 開く が:door"]))
}

fn on_disk(window: &Window, name: &str) -> Lexicon {
    LexiconFile::open(&window.path(name)).unwrap().1
}

#[test]
fn work_is_saved_reopened_and_exported() {
    let mut window = pair();
    window.ctrl(Key::Num2).press(Key::A).ctrl(Key::Num1);
    // Still in its box when the save comes.
    window.click("Add to Translations of the base frame").write("open").ctrl(Key::S);
    assert!(!window.editor().document.is_modified());
    assert_eq!(window.command("open the japanese sample").lexicon().settings().title, "Sample");
    window.ctrl(Key::O).write("lexicon.ron").press(Key::Enter);
    assert_eq!(window.lexicon().status(&link(window.lexicon(), "a", "b", "1>0 2>1")), Status::Folded);
    assert_eq!(window.frame("b").details.translations, ["open"]);
    window.click("File menu").click("Export…").write("flat").press(Key::Enter);
    let sorted = crate::query::Extent { is_sorted: true, ..Default::default() }.of(window.lexicon()).unwrap();
    assert_eq!(sorted.words().next().unwrap().orthography, "開く");
    assert_eq!(std::fs::read_to_string(window.path("flat.tsv")).unwrap(), flat(&sorted));
}

#[test]
fn leaving_with_unsaved_work_asks_first() {
    let mut window = pair();
    window.click("Add a sense");
    window
        .harness
        .input_mut()
        .viewports
        .entry(egui::ViewportId::ROOT)
        .or_default()
        .events
        .push(egui::ViewportEvent::Close);
    window.settle().click("Cancel").command("open the japanese sample").press(Key::Escape);
    assert!(!window.editor().files.may_close() && window.lexicon().frame_count() == 3);
    window.ctrl(Key::Q).click("Save");
    assert!(window.editor().files.may_close() && on_disk(&window, "lexicon.ron").frame_count() == 3);
}

#[test]
fn a_failed_save_keeps_the_edits_and_does_not_leave() {
    let mut window = pair();
    window
        .command("open the japanese sample")
        .click("Add a sense")
        .ctrl(Key::Q)
        .click("Save")
        .write("missing/new.ron")
        .press(Key::Enter);
    assert!(
        window.shows("cannot write it") && window.editor().document.is_modified() && !window.editor().files.may_close()
    );
}

#[test]
fn other_files_are_overwritten_only_when_asked_twice() {
    let mut window = pair();
    std::fs::write(window.path("lexicon.ron"), "theirs").unwrap();
    window.click("Add a sense").ctrl(Key::S).click("Save under another name…").click("Save");
    assert_eq!(std::fs::read_to_string(window.path("lexicon.ron")).unwrap(), "theirs");
    window.fill("File", "mine").click("Save");
    assert_eq!(on_disk(&window, "mine.ron").frame_count(), 3);
}

#[test]
fn a_broken_table_is_reported_and_can_be_imported_once_mended() {
    let mut window = pair();
    let frames = "frame\tverb\tmarkers\trestrictions\nx\t焼く\tが\tbaker\n";
    for (name, text) in [("frames.tsv", frames), ("classes.tsv", THESAURUS), ("nouns.tsv", NOUNS)] {
        std::fs::write(window.path(name), text).unwrap();
    }
    window
        .ctrl(Key::I)
        .click("Pick frames.tsv")
        .click("Thesaurus")
        .click("Pick classes.tsv")
        .fill("Nouns", "nouns.tsv")
        .click("Import");
    assert!(window.shows("line 2: the class “baker” is not in the thesaurus") && window.lexicon().frame_count() == 2);
    std::fs::write(window.path("frames.tsv"), frames.replace("baker", "person")).unwrap();
    window.click("Close").click("Import");
    assert_eq!((window.frame("x").name().as_str(), window.lexicon().thesaurus().nouns.len()), ("焼く (が)", 5));
    assert!(window.editor().document.is_modified());
}

#[test]
fn settings_apply_unchanged_as_no_edit_and_new_endings_pair_new_words() {
    let mut window = Window::open(&lexicon(&["a darken subject:person object:place", "b dark subject:place"]));
    window.ctrl(Key::Comma).click("Apply");
    assert!(!window.editor().document.is_modified());
    window.ctrl(Key::Comma).fill("Ending families", "en, -").click("Apply").ctrl(Key::Num2);
    assert!(window.shows("Candidate darken → dark"));
}

#[test]
fn every_command_runs_in_every_workspace_of_an_empty_lexicon() {
    let mut window = Window::open(&lexicon(&[]));
    for workspace in Workspaces::default().descriptors() {
        for command in all_commands().iter().filter(|command| {
            !matches!(
                command,
                Command::Quit
                    | Command::OpenEnglishSample
                    | Command::OpenJapaneseSample
                    | Command::Close
                    | Command::ZoomIn
                    | Command::NewClass
                    | Command::Guide
            )
        }) {
            window.click(&format!("{} workspace", workspace.name)).command(command.label()).press(Key::Escape);
        }
    }
    assert!(window.editor().dialogs.is_empty() && !window.editor().document.is_modified());
}

/// Another program restricts the first slot of frame `b`, and the user comes back to the window.
fn change_on_disk(window: &mut Window, class: &str) {
    let path = window.path("lexicon.ron");
    let (_, mut theirs) = LexiconFile::open(&path).unwrap();
    crate::testing::restrict("b", 0, class).apply(&mut theirs).unwrap();
    LexiconFile::create(&path, &theirs).unwrap();
    come_back(window);
}

fn come_back(window: &mut Window) {
    window.harness.event(egui::Event::WindowFocused(true));
    window.settle();
}

#[test]
fn a_file_that_changed_meanwhile_is_noticed_once_and_reloaded() {
    let mut window = pair();
    come_back(&mut window);
    assert!(!window.shows("has changed on disk"));

    change_on_disk(&mut window, "box");
    come_back(window.click("Not now"));
    assert!(!window.shows("has changed on disk"));

    change_on_disk(&mut window, "food");
    window.click("Reload");
    assert_eq!(crate::testing::restrictions(window.lexicon(), "b", 0), "food");
    assert!(!window.editor().document.is_modified());
}

#[test]
fn a_file_that_changed_meanwhile_is_merged_with_unsaved_edits_and_then_saved() {
    let mut window = pair();
    window.click("Add a sense");
    change_on_disk(&mut window, "box");
    window.click("Merge").ctrl(Key::S);

    let (_, saved) = LexiconFile::open(&window.path("lexicon.ron")).unwrap();
    assert_eq!((saved.frame_count(), crate::testing::restrictions(&saved, "b", 0)), (3, "box".into()));
    assert_eq!(saved.settings().conflicts, []);
}
