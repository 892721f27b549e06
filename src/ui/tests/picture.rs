use super::*;
use crate::lexicon::{Label, Status};
use crate::testing::{flat, lexicon, link};

fn picture(lexicon: &Lexicon, frame: &str) -> Window {
    let mut window = Window::open(lexicon);
    window.go(Place::Frame(frame.into())).click("Picture of the verb");
    if window.shows("unlikely candidate") {
        window.harness.get_by_label_contains("unlikely candidate").click();
    }
    window.settle();
    window
}

fn opening() -> Lexicon {
    lexicon(&["a 開ける が:person を:door", "b 開く が:door", "c 焼く が:person を:food", "d 焼ける が:food"])
}

#[test]
fn a_candidate_is_judged_in_the_picture_as_it_is_in_review() {
    let lexicon = opening();
    let candidate = link(&lexicon, "a", "b", "1>0 2>1");
    let mut window = picture(&lexicon, "a");
    assert!(window.shows("Node 開く: が") && !window.shows("Node 焼") && window.shows("1 dashed arrow to judge"));
    assert!(!window.editor().can_run(Command::Accept));

    window.press(Key::S).press(Key::A);
    assert!(window.lexicon().status(&candidate) == Status::Folded && flat(window.lexicon()) == flat(&lexicon));
    assert!(window.shows("No dashed arrow") && window.shows("Edge causative-inchoative"));

    let mut reviewed = Window::open(&lexicon);
    reviewed.go(Place::Link(candidate.clone())).press(Key::A);
    assert_eq!(window.lexicon().verdicts(), reviewed.lexicon().verdicts());
    assert_eq!(window.ctrl(Key::Z).lexicon().status(&candidate), Status::Pending);
}

#[test]
fn the_keys_reach_an_arrow_and_a_rejected_one_goes() {
    let lexicon = opening();
    let candidate = link(&lexicon, "a", "b", "1>0 2>1");
    let mut window = picture(&lexicon, "a");
    window.press(Key::ArrowRight).press(Key::ArrowRight).press(Key::N);
    assert!(window.lexicon().label(&candidate) == Some(Label::None) && !window.shows("Node 開く"));
    assert!(window.ctrl(Key::G).shows("Frame 1: 開ける") && window.alt(Key::ArrowLeft).shows("Node 開ける"));
}

#[test]
fn a_sense_leads_to_its_concept_and_that_to_the_verbs_that_share_it() {
    let wordnet = PathBuf::from(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/wordnet-english.xml"));
    let lexicon = crate::import::Request::new(&crate::import::wordnet::SOURCE, wordnet).run(&mut Default::default());
    let window = picture(&lexicon.unwrap(), "break-00000011-v");
    assert!(window.shows("Node break 2") && window.shows("Node ‹violate›") && window.shows("Node violate"));
    assert!(!window.shows("Node sleep"));
}
