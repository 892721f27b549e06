use super::*;
use crate::lexicon::{DetailValue, Edit, FrameStatus};
use crate::testing::{edited, lexicon, set_cell};

#[test]
fn approved_senses_are_published_with_the_chosen_fields_and_the_choice_is_kept() {
    let edits =
        [set_cell("a", "register", "formal"), Edit::SetDetail("a".into(), DetailValue::Status(FrameStatus::Approved))];
    let mut window = Window::open(&edited(lexicon(&["a 開ける が:person を:door", "b 開く が:door"]), edits));
    assert!(window.command("Publish a dictionary").shows("does not carry 1 field of your own"));
    assert!(window.click("Approved senses only").click("register").shows("1 frame of 1 word"));
    window.click("Export");

    let page = std::fs::read_to_string(window.path("lexicon.html")).unwrap();
    assert!(page.contains("開ける") && page.contains("formal") && !page.contains("開く"));
    assert_eq!(window.reopened().lexicon().settings().published_fields(), ["register"]);
}

#[test]
fn an_accepted_alternation_is_not_said_to_be_missing_from_the_page() {
    let frames = ["a 開ける が:person を:door", "b 開く が:door", "c 焼く が:person を:food", "d 焼ける が:food"];
    let mut window = Window::open(&lexicon(&frames));
    window.ctrl(Key::Num2).press(Key::A).press(Key::N).command("Publish a dictionary");
    assert!(window.shows("The page does not carry 1 rejected candidate."));
}

#[test]
fn nothing_is_published_while_nothing_is_approved() {
    let mut window = Window::open(&lexicon(&["a 開ける が:person を:door"]));
    assert!(window.command("Publish a dictionary").click("Approved senses only").shows("is approved yet"));
    assert!(!window.click("Export").path("lexicon.html").exists());
}
