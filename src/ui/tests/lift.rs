use super::*;
use crate::lexicon::{Gloss, PartOfSpeech};
use crate::testing::lexicon;

/// A window that has imported the dictionary, and shows the first sense of its first word.
fn imported() -> Window {
    let mut window = Window::open(&lexicon(&[]));
    std::fs::write(window.path("d.lift"), include_str!("../../../tests/fixtures/dictionary.lift")).unwrap();
    window.command("import lift").fill("File", "d.lift").press(Key::Enter);
    let first = window.lexicon().frames().next().unwrap().id;
    window.go(Place::Frame(first));
    window
}

fn first_frame(window: &Window) -> Frame {
    window.lexicon().frames().next().unwrap()
}

#[test]
fn a_sense_is_edited_in_each_language_and_goes_back_so() {
    let mut window = imported();
    assert!(window.shows("kasunu") && window.shows("Nome, Verbo transitivo") && window.shows("cobweb"));

    window.click("Remove net from Translations of the base frame in en");
    window.add("Translations of the base frame in en", "trap");
    window.fill("Definition of the base frame in es", "tejido de hilos");
    window.fill("Line 1 of Sentences of the base frame", "kasunu lopa");
    window.click("Word fields").fill("Citation form", "musunu");
    assert_eq!(first_frame(&window).details.translations, [Gloss::new("trap", "en"), Gloss::new("malla", "es")]);

    window.command("export").fill("File", "out.lift").press(Key::Enter);
    let text = std::fs::read_to_string(window.path("out.lift")).unwrap();
    for wanted in ["<form lang=\"es\"><text>tejido de hilos<", ">kasunu lopa<", "the net is torn", ">musunu<"] {
        assert!(text.contains(wanted), "{wanted} is not in {text}");
    }
}

#[test]
fn a_part_of_speech_is_typed_and_told_what_it_counts_as() {
    let mut window = imported();
    let counts_as = |window: &Window| window.lexicon().settings().part_of_speech(&first_frame(window));
    window.fill("Part of speech of the base frame", "Tendo");
    assert_eq!(counts_as(&window), PartOfSpeech::Other);
    window.click("What the Part of speech of the base frame counts as").click("verb");
    assert_eq!(counts_as(&window), PartOfSpeech::Verb);
}

#[test]
fn a_subsense_is_added_and_moved_up_a_level() {
    let mut window = imported();
    let numbers = |window: &Window| {
        crate::text::join(first_frame(window).word.outline().into_iter().map(|item| item.number), " ")
    };
    window.click("Actions for the base frame").click("Add a subsense");
    assert_eq!(numbers(&window), "1 1.1 1.2 2");
    window.click("Actions for the base frame").click("Move it up a level");
    assert_eq!(numbers(&window), "1 1.1 2 3");
    window.ctrl(Key::Z).ctrl(Key::Z);
    assert_eq!(numbers(&window), "1 1.1 2");
}

#[test]
fn the_export_dialog_says_what_is_not_carried() {
    let mut window = imported();
    window.command("export").click("Format").click("frames");
    assert!(window.shows("The frames table does not carry the nesting of 1 subsense"));
}
