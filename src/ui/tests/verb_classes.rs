use super::*;
use crate::lexicon::{DetailValue, Edit, Label};
use crate::testing::{edited, flat, judge, lexicon, link};

/// Break, cut and snap have the conative. Break has the causative too, and snap has the frame for it.
fn verbs() -> Lexicon {
    let lexicon = lexicon(&[
        "break1 break subject:person object:door",
        "break2 break subject:person at:door",
        "break3 break subject:door",
        "cut1 cut subject:person object:door",
        "cut2 cut subject:person at:door",
        "snap1 snap subject:person object:door",
        "snap2 snap subject:person at:door",
        "snap3 snap subject:door",
        "sleep1 sleep subject:person",
    ]);
    let conatives =
        ["break", "cut", "snap"].map(|verb| link(&lexicon, &format!("{verb}1"), &format!("{verb}2"), "1>1 2>2"));
    let links = conatives.into_iter().chain([link(&lexicon, "break1", "break3", "1>0 2>1")]);
    edited(lexicon, links.map(|link| judge(&link, Label::Ok)))
}

/// With the narrowest concept of "break" open.
fn at_break(tab: &str) -> Window {
    let mut window = Window::open(&verbs());
    window.ctrl(Key::Num4).click(tab).ctrl(Key::F).write("break").press(Key::Enter);
    window
}

#[test]
fn with_no_stored_lattice_the_computed_one_opens_and_follows_the_slider() {
    let mut window = Window::open(&verbs());
    window.ctrl(Key::Num4);
    assert!(window.shows("Node All verbs") && window.shows("4 concepts") && !window.shows("Add the verb classes"));
    window.click("Node subject");
    assert!(window.shows("3 verbs with 1 frame") && window.shows("Verb sleep") && !window.shows("Verb cut"));
    window.tab_to("Least number of verbs").press(Key::ArrowRight).press(Key::ArrowRight);
    assert!(window.shows("3 concepts") && window.shows("3 verbs with 1 frame"));
}

#[test]
fn a_near_miss_gets_its_frame_and_joins_the_concept() {
    let mut window = at_break("By frames");
    assert!(window.shows("2 verbs with 3 frames") && window.shows("1 lacks only subject"));
    window.click("cut: Add the frame").ctrl(Key::Num4);
    assert!(window.shows("3 verbs with 3 frames") && window.shows("Verb cut"));
    assert!(window.ctrl(Key::Z).shows("2 verbs with 3 frames"));
}

#[test]
fn a_near_miss_leads_to_its_candidate_or_its_alternation_and_the_lattice_follows() {
    let mut window = at_break("By alternations");
    assert!(window.shows("1 verb with 2 alternations"));
    window.click("snap: Judge the candidate").press(Key::A).ctrl(Key::Num4);
    assert!(window.shows("2 verbs with 2 alternations"));
    window.click("cut: Add the alternation…").click("Add").ctrl(Key::Num4);
    assert!(window.shows("3 verbs with 2 alternations"));
}

#[test]
fn a_concept_is_named_and_kept_in_one_step() {
    let mut window = at_break("By frames");
    window.press(Key::F2).write("breaking").press(Key::Enter);
    assert!(window.shows("Kept as") && window.frame("snap3").details.concepts.len() == 1);
    assert!(window.ctrl(Key::Z).lexicon().lattice().concepts.classes.is_empty());

    window.click("Keep");
    let mut window = window.reopened();
    assert!(window.ctrl(Key::Num4).shows("Node breaking"));
}

#[test]
fn a_lexicon_with_classes_is_offered_their_lattice() {
    let before =
        edited(verbs(), [Edit::SetDetail("cut1".into(), DetailValue::Classes(vec!["contact > sharp".into()]))]);
    let mut window = Window::open(&before);
    window.ctrl(Key::Num4).click("Add the verb classes");
    assert!(window.shows("Node sharp") && !window.shows("Add the verb classes"));
    assert_eq!(flat(window.lexicon()), flat(&before));
    assert!(window.ctrl(Key::Z).shows("Add the verb classes") && !window.editor().document.is_modified());
    assert!(window.click("Add a domain").shows("Node unnamed"));
}

#[test]
fn a_card_leads_to_its_class_in_the_lattice_and_back() {
    let class = |frame: &str| Edit::SetDetail(frame.into(), DetailValue::Classes(vec!["opening".into()]));
    let frames = crate::testing::lexicon(&["a 開ける が:person を:door", "b 開く が:door"]);
    let mut window = Window::open(&edited(frames, ["a", "b"].map(class)));
    window.ctrl(Key::Num4).click("Add the verb classes").ctrl(Key::Num2);

    assert!(!window.shows("Node opening") && window.ctrl(Key::L).shows("Node opening"));
    assert!(window.alt(Key::ArrowLeft).click("Show the derived frame in the lattice").shows("Node opening"));
    assert_eq!(window.alt(Key::ArrowLeft).press(Key::A).lexicon().verdicts().len(), 1);
}
