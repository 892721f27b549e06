use super::*;
use crate::formats::sample;
use crate::testing::small_wordnet;

fn translate() -> Window {
    let mut window = Window::open(&sample());
    window.ctrl(Key::Num5);
    window
}

#[test]
fn an_accepted_extension_is_a_sense_that_needs_no_extending() {
    let mut window = translate();
    assert!(window.shows("without (28 of 32)") && window.click("Test price hit peak").shows("extended by analogy"));
    assert!(!window.click("Accept proposal 1").shows("extended by analogy") && window.shows("without (30 of 32)"));
    assert!(window.ctrl(Key::Z).shows("without (28 of 32)"));
}

#[test]
fn an_unknown_noun_is_placed_on_the_spot_and_its_use_kept() {
    let mut window = translate();
    assert!(window.fill("Object", "baguette").shows("“baguette” is not in the thesaurus"));
    window.click("Place baguette").write("stick").press(Key::Enter).click("Keep as a test use");
    assert_eq!(window.lexicon().lattice().tests.back().unwrap().expected, ["打断"]);
}

#[test]
fn an_unknown_noun_is_looked_up_in_a_wordnet() {
    let mut window = translate();
    let wordnet = small_wordnet();
    window.fill("Object", "teapot").click("Look it up in a wordnet…");
    window.fill("Wordnet", wordnet.path().to_str().unwrap()).press(Key::Enter).click("Place it there");
    assert!(!window.lexicon().thesaurus().classes_of("teapot").is_empty());
}

#[test]
fn a_guess_shows_its_rivals_and_one_click_teaches_the_entry() {
    let wordnet = small_wordnet();
    let source = &crate::import::wordnet::SOURCE;
    let mut request = crate::import::Request::new(source, wordnet.path().into());
    request.give(source.optional[0], wordnet.path().join("zh.tab"));
    let mut window = Window::open(&request.run(&mut Default::default()).unwrap());

    window.ctrl(Key::Num5).fill("Verb", "break").fill("Object", "law");
    assert!(window.shows("this is the commonest sense") && window.shows("违反"));
    assert!(!window.click("This one: break 2").shows("commonest sense") && window.shows("this very use"));
    assert_eq!(window.frame("break-00000003-v").arguments[1].examples, ["law"]);
    assert!(window.ctrl(Key::Z).shows("this is the commonest sense"));
}
