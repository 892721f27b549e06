//! The start page, files that are known by their content, and the guide.

use super::*;
use crate::formats::ENGLISH_CORPUS;
use crate::lexicon::Label;
use crate::testing::lexicon;

const TRY_ENGLISH: &str = "Try the English sample";

#[test]
fn a_newcomer_needs_only_enter_and_a_for_a_right_verdict() {
    let mut window = start_page();
    // A look at a dialog does not lose the way.
    window.ctrl(Key::I).press(Key::Escape).press(Key::Escape).press(Key::Enter);
    assert!(window.shows("Read the two sentences") && window.shows("The water boiled."));

    window.press(Key::A);
    let link = window.lexicon().fold_of(&"boil-2".into()).unwrap();
    assert_eq!((window.lexicon().label(&link), link.base), (Some(Label::Ok), "boil-1".into()));
}

#[test]
fn the_guide_goes_on_when_a_step_is_done_and_not_before() {
    let mut window = start_page();
    window.click(TRY_ENGLISH).press(Key::S);
    assert!(window.shows("1. Give a verdict") && !window.shows("Show me"));

    window.press(Key::A).click("Show me");
    assert!(!window.shows("1. Give a verdict") && window.shows("nobody grows them"));
    window.write("person").press(Key::Enter);
    assert_eq!(window.frame("grow-2").arguments[0].restrictions.len(), 2);
    assert_eq!(window.frame("grow-1").arguments[1].restrictions.len(), 1);

    window.click("Show me");
    assert!(window.shows("3. Explore the lattice") && window.shows("The senses of “break”"));
    assert!(window.press(Key::ArrowDown).shows("That is the heart of it"));
}

#[test]
fn a_closed_guide_stays_away_until_it_is_asked_for() {
    let mut window = start_page();
    let preferences = window.click(TRY_ENGLISH).click("Close the guide").editor().preferences_to_keep();
    let mut again = Window::start(window.folder, None, preferences);
    assert!(!again.click(TRY_ENGLISH).shows("1. Give a verdict"));
    assert!(again.command("guide for newcomers").shows("1. Give a verdict"));
}

#[test]
fn the_english_sample_has_its_corpus_with_no_file_of_its_own() {
    let mut window = start_page();
    let document = &window.click(TRY_ENGLISH).editor().document;
    assert!(document.corpora().evidence().is_some() && document.file().is_none() && !document.is_modified());
}

#[test]
fn the_japanese_card_has_translations() {
    let mut window = start_page();
    window.click("Try the Japanese sample");
    let link = window.lexicon().fold_of(&"aku-1".into()).unwrap();
    assert!(window.go(Place::Link(link)).shows("‘The door opens quietly.’"));
}

#[test]
fn the_start_page_offers_the_last_file_first_and_closing_leads_back_to_it() {
    let window = Window::open(&lexicon(&["a 開ける が:person を:door"]));
    let preferences = window.editor().preferences_to_keep();
    let mut again = Window::start(window.folder, None, preferences);
    assert!(!again.editor().can_run(Command::Save) && !again.shows("Review workspace"));
    assert_eq!(again.press(Key::Enter).lexicon().frame_count(), 1);
    assert!(again.command("close the lexicon").shows("Start from nothing"));
}

#[test]
fn a_file_is_taken_for_what_it_holds() {
    let mut window = start_page();
    std::fs::write(window.path("photo.csv"), b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").unwrap();
    assert!(window.drop_file("photo.csv").shows("photo.csv is not of a kind that can be read"));

    LexiconFile::create(&window.path("verbs.txt"), &lexicon(&["a 開ける が:person を:door"])).unwrap();
    assert_eq!(window.press(Key::Escape).drop_file("verbs.txt").lexicon().frame_count(), 1);

    std::fs::write(window.path("trees.ron"), ENGLISH_CORPUS).unwrap();
    let path = window.path("trees.ron").display().to_string();
    window.ctrl(Key::O).fill("File", &path).click("Open");
    assert_eq!(window.lexicon().settings().corpora[0].name(), "trees.ron");
}

#[test]
fn a_folder_of_treebanks_on_the_start_page_is_drafted_from() {
    let mut window = start_page();
    std::fs::create_dir(window.path("ud")).unwrap();
    for name in ["ud/train", "ud/dev"] {
        std::fs::write(window.path(name), ENGLISH_CORPUS).unwrap();
    }
    let drafted = window.drop_file("ud").lexicon();
    assert!(drafted.settings().corpora.len() == 2 && drafted.words().any(|word| word.orthography == "melt"));
}

#[test]
fn the_queue_of_the_english_sample_starts_with_named_alternations_and_has_false_ones() {
    let mut window = start_page();
    window.click(TRY_ENGLISH);
    let rankings = window.editor().document.scores().rankings().unwrap().clone();
    let has = |base: &str, derived: &str, least: f64| {
        let is_it = |link: &crate::lexicon::Link| link.base == base.into() && link.derived == derived.into();
        rankings.learned.rows.iter().any(|row| is_it(row.link()) && row.confidence > least)
    };
    for verb in ["melt", "give", "buy", "load", "kick", "eat", "slice", "swarm", "unlock", "argue"] {
        assert!(has(&format!("{verb}-1"), &format!("{verb}-2"), 0.99), "{verb}");
    }
    assert!(has("decline-1", "decline-2", 0.5) && has("run-2", "run-1", 0.5));
}

#[test]
fn a_workspace_that_cannot_serve_the_lexicon_offers_what_it_needs() {
    let empty = lexicon(&[]);
    let bare = lexicon(&["a 売る が を"]);
    for (lexicon, workspace, button, sign) in [
        (&empty, "Lexicon", "Add a word", "Cancel"),
        (&empty, "Review", "Draft from a treebank…", "Least count"),
        (&empty, "Problems", "Add a word", "Cancel"),
        (&bare, "Review", "Add an affix", "No affixes"),
        (&bare, "Translate", "Add a language…", "Language rules"),
        (&bare, "Trees", "Import a corpus for Trees…", "Class column"),
        (&bare, "Evaluate", "Go to Review", "No alternations found"),
        (&bare, "Problems", "Go to Review", "No alternations found"),
    ] {
        let mut window = Window::open(lexicon);
        assert!(!window.click(&format!("{workspace} workspace")).shows(sign), "{workspace}");
        assert!(window.click(button).shows(sign), "{workspace}: {button}");
    }
}
