//! A whole entry, and where the work stands.

use super::*;
use crate::lexicon::{FrameStatus, Gloss};
use crate::testing::{edited, flat, restrictions, set_status, tangle};

impl Window {
    fn ctrl_shift(&mut self, key: Key) -> &mut Self {
        self.harness.key_press_modifiers(Modifiers::COMMAND | Modifiers::SHIFT, key);
        self.settle()
    }

    fn status(&self, frame: &str) -> FrameStatus {
        self.frame(frame).details.status
    }
}

fn at(frame: &str) -> Window {
    let mut window = Window::open(&tangle());
    window.go(Place::Frame(frame.into()));
    window
}

#[test]
fn a_sense_is_approved_and_commented_by_key_and_a_change_reopens_it() {
    let mut window = at("g");
    window.ctrl_shift(Key::A).ctrl(Key::M).write("Is から optional?").press(Key::Enter).press(Key::Escape);
    let mut window = window.reopened();
    let comments = window.go(Place::Frame("g".into())).frame("g").details.comments;
    assert_eq!((window.status("g"), comments[0].author.as_ref()), (FrameStatus::Approved, "editor"));
    assert!(comments[0].date.is_some() && window.shows("Is から optional?"));

    window.add("Example nouns of base argument 2", "パン");
    assert!(window.status("g") == FrameStatus::Draft && window.shows("is a draft again"));
    assert_eq!(window.press(Key::N).lexicon().frame_count(), 11, "N rejects only what a corpus may have drafted");
    window.click("Status of the base frame").click("Mark as checked").click("Delete comment 1 on the base frame");
    assert_eq!((window.status("g"), window.frame("g").details.comments.len()), (FrameStatus::Checked, 0));
}

#[test]
fn the_progress_leads_to_the_drafts_and_a_key_goes_from_one_to_the_next() {
    let mut window = Window::open(&edited(tangle(), ["b", "g", "k"].map(|id| set_status(id, FrameStatus::Draft))));
    assert!(window.ctrl_shift(Key::P).click("3 draft").alt(Key::ArrowLeft).shows("0 of 11 senses approved"));
    window.click("3 draft").ctrl_shift(Key::A).ctrl_shift(Key::A);
    assert!(window.ctrl_shift(Key::P).shows("2 of 11 senses approved") && window.shows("1 draft"));
}

#[test]
fn a_field_with_a_closed_list_is_defined_filled_in_and_edited_in_bulk() {
    let mut window = at("g");
    window.click("Show another field").click("A field of your own…").write("Role").press(Key::Enter);
    assert!(window.shows("The frames table has a column “Role”"));
    window.fill("Name of the new field", "register").fill("Values of the new field", "formal, slang").press(Key::Enter);
    window.click("Close").click("Add to register of the base frame").click("slang");
    assert_eq!(window.frame("g").details.other["register"], "slang");

    window.fill("Search words", "slots:3").click("Edit all…").click("Field to edit").click("register");
    window.click("Add to the value").click("formal").click("Apply");
    assert_eq!(["g", "h"].map(|id| window.frame(id).details.other["register"].clone()), ["slang|formal", "formal"]);
}

#[test]
fn a_role_completes_from_those_in_use_and_is_renamed_everywhere() {
    let mut window = at("g");
    window.click("Show another field").click("Role").add("Role of base argument 1", "agent");
    window.add("Role of base argument 3", "ag").add("Markers of base argument 2", "か");
    assert_eq!(
        (window.frame("g").name().as_str(), &window.frame("g").arguments[2].roles[..]),
        ("買う (が を|から から)", &["agent".into()][..])
    );

    window.click("Actions for base argument 1").click("Rename a role everywhere…").click("Value agent");
    window.fill("New name", "ACT").press(Key::Enter).click("List its senses");
    assert!(window.shows("Found 買う") && window.frame("g").arguments[2].roles == ["ACT".into()]);
}

#[test]
fn a_sense_is_split_moved_and_merged_again() {
    let mut window = at("e");
    window.command("split the sense").click("door: stays").click("box: moves").click("Split");
    let new = window.frame("e").word.frames[3].clone();
    assert_eq!(["e", new.as_ref()].map(|id| restrictions(window.lexicon(), id, 1)), ["door", "box"]);

    window.harness.key_press_modifiers(Modifiers::ALT | Modifiers::SHIFT, Key::ArrowUp);
    assert_eq!(window.settle().frame("e").word.frames[2], new);
    window.go(Place::Frame("e".into())).command("merge another sense").click("Merge");
    assert_eq!(flat(window.lexicon()), flat(&tangle()));
}

#[test]
fn a_sentence_gets_a_translation_in_a_new_language_and_a_source() {
    let mut window = at("g");
    let line = "line 1 of Sentences of the base frame";
    window.click("Show another field").click("A language of glosses…").fill("Find or add a language", "de");
    window.press(Key::Enter).click("Close").add("Sentences of the base frame", "パンを買う");
    window
        .click(&format!("Translation and source of {line}"))
        .fill(&format!("Translation of {line} in de"), "Brot kaufen");
    let sentences = window.fill(&format!("Source of {line}"), "Heft 2").frame("g").details.sentences;
    assert_eq!(
        (&sentences[0].translations[..], &*sentences[0].source),
        (&[Gloss::new("Brot kaufen", "de")][..], "Heft 2")
    );
}
