use super::*;
use crate::evidence::tests::{SENTENCES, english, treebank};

fn with_corpus() -> Window {
    let mut window = Window::open(&english());
    std::fs::write(window.path("news.conllu"), treebank(&SENTENCES)).unwrap();
    window.drop_file("news.conllu");
    window
}

fn names(window: &Window) -> Vec<String> {
    window.lexicon().frames().map(|frame| frame.name()).collect()
}

#[test]
fn one_key_takes_a_sentence_with_its_source_or_a_noun() {
    let mut window = with_corpus();
    window.go(Place::Frame("b1".into())).press(Key::C).settle().press(Key::ArrowDown).press(Key::Enter);
    let sentences = window.frame("b1").details.sentences;
    assert_eq!((&*sentences[0].text, &*sentences[0].source), ("child break window", "news.conllu, s3"));

    window.tab_to("Corpus noun vase of base argument 2").press(Key::Enter);
    assert_eq!(window.frame("b1").arguments[1].examples, ["vase"]);
    assert!(window.press(Key::Enter).frame("b1").arguments[1].examples.is_empty());
}

#[test]
fn an_entry_lists_its_unattested_frames_and_its_uncovered_patterns() {
    let mut window = with_corpus();
    assert!(window.go(Place::Frame("g1".into())).shows("Unattested frame 1"));
    window.click("1 pattern that no frame covers").press(Key::A);
    assert!(names(&window).contains(&"give (subject object object2)".into()) && !window.shows("no frame covers"));
}

#[test]
fn a_card_shows_sentences_for_both_frames_and_the_nouns_that_they_share() {
    let mut window = with_corpus();
    window.go(Place::Link(crate::testing::link(&english(), "b1", "b2", "1>0 2>1")));
    for text in ["child break window", "vase break", "share 1 noun"] {
        assert!(window.shows(text), "{text}");
    }
}

#[test]
fn a_corpus_that_has_moved_is_reported_and_can_be_located() {
    let window = with_corpus();
    std::fs::rename(window.path("news.conllu"), window.path("moved.conllu")).unwrap();
    let mut window = window.reopened();
    window.click("news.conllu is missing").click("Locate news.conllu").fill("Corpus", "moved.conllu").press(Key::Enter);
    assert!(!window.shows("is missing") && window.go(Place::Frame("b1".into())).shows("3 clauses"));
}

#[test]
fn a_treebank_that_is_dropped_on_no_lexicon_is_drafted_and_stays_its_corpus() {
    let mut window = first_run();
    std::fs::write(window.path("english.conllu"), treebank(&SENTENCES)).unwrap();
    window.drop_file("english.conllu");
    assert_eq!(names(&window), ["break (subject object)", "sell (subject object)", "sleep (subject)"]);
    assert!(window.go(Place::Frame("sell-1".into())).shows("farmer sell bread") && window.shows("2 clauses"));
}

#[test]
fn proposals_are_decided_by_key_and_a_rejected_one_does_not_come_back() {
    let mut window = with_corpus();
    window.press(Key::A).press(Key::N);
    assert!(names(&window).contains(&"sell (subject object)".into()));

    let mut window = window.reopened();
    window.command("Sentences").click("Proposals");
    assert!(!window.shows("Pattern sleep") && window.click("Rejected").shows("Pattern sleep (subject)"));
}

#[test]
fn one_key_deletes_a_bare_draft_but_none_that_she_has_written_in() {
    use crate::lexicon::FrameStatus::Draft;
    use crate::testing::{comment, edited, set_status};
    let edits = [set_status("w1", Draft), set_status("g1", Draft), comment("g1", "editor", 1, "Is this right?")];
    let mut window = Window::open(&edited(english(), edits));
    std::fs::write(window.path("news.conllu"), treebank(&SENTENCES)).unwrap();
    window.drop_file("news.conllu");

    assert!(window.go(Place::Frame("g1".into())).press(Key::N).shows("holds more than a corpus can draft"));
    window.go(Place::Frame("w1".into())).press(Key::N);
    assert_eq!(names(&window), ["break (subject object)", "break (subject)", "give (subject object)"]);
}

#[test]
fn guessed_markers_are_shown_and_kept_in_the_file() {
    use crate::lexicon::{ArgumentValue, Edit};
    let slots = [("b1", 0), ("b1", 1), ("b2", 0), ("g1", 0), ("g1", 1), ("w1", 0)];
    let rename = |(frame, slot): (&str, usize)| {
        Edit::SetArgument(frame.into(), slot, ArgumentValue::Markers(vec![["nom", "acc"][slot].into()]))
    };
    let mut window = Window::open(&crate::testing::edited(english(), slots.map(rename)));
    std::fs::write(window.path("news.conllu"), treebank(&SENTENCES)).unwrap();
    assert!(window.drop_file("news.conllu").shows("subject = nom, object = acc"));

    window.click("Check the markers").click("Keep");
    assert!(!window.shows("Markers are guessed"));
    let window = window.reopened();
    let kept = &window.lexicon().settings().main_language().correspondences;
    assert!(kept.iter().any(|pair| pair.corpus == "object".into() && pair.own == ["acc".into()]));
}
