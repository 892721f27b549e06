use super::*;
use crate::formats::sample;
use crate::testing::{lexicon, restrictions, small_wordnet};

fn thesaurus() -> Window {
    let mut window = Window::open(&lexicon(&["a 開ける が:person を:door", "b 開く が:door"]));
    window.ctrl(Key::Num3).click("Node door");
    window
}

#[test]
fn two_classes_are_compared_in_their_terms() {
    let mut window = thesaurus();
    assert!(window.add("Compare", "food").shows("2×2 / (1 + 1 + 2×2) = 0.67") && window.shows("classmatch"));
}

#[test]
fn restrictions_follow_a_merge_and_a_cycle_is_refused() {
    let mut window = thesaurus();
    window.press(Key::J).write("box").press(Key::Enter);
    assert_eq!(restrictions(window.lexicon(), "b", 0), "box");
    window.press(Key::Escape).ctrl(Key::Z).click("Node object").press(Key::M).write("door").press(Key::Enter);
    assert!(window.shows("its own ancestor") && !window.editor().document.is_modified());
}

#[test]
fn the_graph_is_saved_as_svg() {
    let mut window = thesaurus();
    window.click("Export the graph").click("Save as SVG…").press(Key::Enter);
    assert!(std::fs::read_to_string(window.path("graph.svg")).unwrap().contains(">door</text>"));
}

#[test]
fn a_word_shows_its_senses_and_neighbours_and_a_gap_can_be_filled() {
    let mut window = Window::open(&sample());
    window.ctrl(Key::Num4).click("Word").click("Choose a word").write("break").press(Key::Enter);
    assert!(window.shows("8 senses in the lattice") && window.shows("Neighbour 碎") && window.shows("Node cause"));
    window.click("Gaps").click("Gap blow").click("Attach a sense").write("kick").press(Key::Enter);
    assert!(!window.shows("Gap blow") && window.ctrl(Key::Z).shows("Gap blow"));
}

#[test]
fn a_wordnets_nouns_join_the_thesaurus() {
    let mut window = thesaurus();
    let wordnet = small_wordnet();
    window.command("add a wordnet").fill("Wordnet", wordnet.path().to_str().unwrap()).press(Key::Enter);
    assert_eq!(window.lexicon().thesaurus().classes.len(), 15);
}
