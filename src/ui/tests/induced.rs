//! Groups of cards, affixes and markers in Review.

use super::*;
use crate::lexicon::{Function, Label, Status};
use crate::testing::{link, source};

fn review(table: &str) -> Window {
    let lexicon = crate::import::dictionary::read_texts(&source(table), None, None, &mut Default::default()).unwrap();
    let mut window = Window::open(&lexicon);
    window.ctrl(Key::Num2);
    window
}

const CLASS: [&str; 3] = ["break", "burn", "melt"];

/// One card, for three verbs whose sentences have this form.
fn class_with(form: &str) -> Window {
    let mut table = "frame,verb,arguments,class,sentence\n".to_owned();
    for verb in CLASS {
        table += &format!("{verb}1,{verb},Agent(subject) Patient(object),45.1,Tony {form} it.\n");
        table += &format!("{verb}2,{verb},Patient(subject),45.1,It {form}.\n");
    }
    review(&table)
}

fn statuses(window: &Window, from: &str, to: &str, mapping: &str) -> [Status; 3] {
    let lexicon = window.lexicon();
    CLASS.map(|verb| lexicon.status(&link(lexicon, &format!("{verb}{from}"), &format!("{verb}{to}"), mapping)))
}

#[test]
fn one_verdict_reaches_a_whole_class_but_for_its_exceptions_in_one_step() {
    let mut window = class_with("shattered");
    assert!(window.shows("3 candidates on 1 card") && window.shows("with another verb than “break”"));

    window.click("Take out melt").press(Key::A);
    assert_eq!(statuses(&window, "1", "2", "1>0 2>1"), [Status::Folded, Status::Folded, Status::Pending]);
    assert!(window.shows("melt → melt") && !window.shows("also goes to"));

    assert!(window.ctrl(Key::Z).lexicon().verdicts().is_empty() && window.shows("also goes to 2 other verbs"));
    assert_eq!(window.click("Take all out").press(Key::N).lexicon().verdicts().len(), 1);
}

#[test]
fn a_group_is_shown_by_the_verb_of_its_sentences() {
    let window = class_with("melted");
    assert!(window.shows("melt → melt") && !window.shows("with another verb"));
}

#[test]
fn a_group_is_turned_round_and_picked_as_a_whole() {
    let mut window = class_with("shattered");
    window.press(Key::D).press(Key::A);
    assert_eq!(statuses(&window, "2", "1", "1>2"), [Status::Folded; 3]);

    assert!(
        window
            .ctrl(Key::Z)
            .click("Group by verb class")
            .click("Group by verb class")
            .ctrl(Key::A)
            .shows("3 candidates picked")
    );
    let verdicts = window.press(Key::Q).lexicon().verdicts().clone();
    assert!(verdicts.len() == 3 && verdicts.values().all(|own| own[0].label == Label::Quirk));
}

fn reflexives() -> Window {
    let mut table = "frame,verb,arguments\nx,lámat,1 4\ny,rozlámat,1 4\n".to_owned();
    for verb in ["mýt", "učit", "česat", "otevřít", "vrátit", "změnit"] {
        table += &format!("{verb},{verb},1 4\n{verb} se,{verb} se,1\n");
    }
    review(&table)
}

#[test]
fn affixes_are_listed_and_can_be_named_switched_off_and_added() {
    let mut window = reflexives();
    assert!(window.click("Affixes").shows("separate word in 6 pairs"));

    window.fill("Name of ~ se", "reflexive").press(Key::Enter).click("Use ~ se");
    assert!(window.fill("New affix", "roz-").press(Key::Enter).shows("prefix in 1 pair, added by you"));

    let rule =
        |text| window.lexicon().settings().main_language().affix_rule(&crate::lexicon::Affix::parse(text).unwrap());
    assert!(rule("~ se").off && rule("~ se").name == "reflexive" && rule("roz-").added);
}

#[test]
fn the_guess_at_a_marker_can_be_corrected_and_taken_again() {
    let mut window = reflexives();
    let stated = |window: &Window| window.lexicon().settings().main_language().stated_function(&"4".into());
    window.click("Markers").click("Function of 4").click(Function::Oblique.name());
    assert_eq!(stated(&window), Some(Function::Oblique));
    assert!(window.shows("set by you") && stated(window.click("Guess for 4")).is_none());
}
