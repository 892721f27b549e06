use super::*;
use crate::lexicon::{Label, Status};
use crate::testing::{flat, judge, lexicon, link};

fn folded_pair() -> Window {
    let mut lexicon = lexicon(&["a 開ける が:person を:door", "b 開く が:door", "c ガタつく が:box"]);
    judge(&link(&lexicon, "a", "b", "1>0 2>1"), Label::Ok).apply(&mut lexicon).unwrap();
    let mut window = Window::open(&lexicon);
    window.go(Place::Frame("a".into()));
    window
}

fn restrictions(window: &Window, frame: &str, slot: usize) -> String {
    crate::testing::restrictions(window.lexicon(), frame, slot)
}

#[test]
fn a_base_edit_shows_in_the_derived_frame_until_it_is_overridden_and_again_once_reverted() {
    let mut window = folded_pair();
    window.add("Restrictions of base argument 2", "bo");
    assert_eq!(restrictions(&window, "b", 0), "door|box");
    assert!(window.shows("Restrictions of derived argument 1 is inherited"));

    window
        .click("Remove door from Restrictions of derived argument 1")
        .click("Remove box from Restrictions of derived argument 1");
    window.add("Restrictions of base argument 2", "パン");
    assert_eq!([restrictions(&window, "a", 1), restrictions(&window, "b", 0)], ["door|box|food", ""]);

    window.click("Revert Restrictions of derived argument 1");
    assert_eq!(restrictions(&window, "b", 0), "door|box|food");
    window.ctrl(Key::Z);
    assert_eq!(restrictions(&window, "b", 0), "");
    window.ctrl(Key::Y);
    assert_eq!(restrictions(&window, "b", 0), "door|box|food");
}

#[test]
fn restrictions_take_logic_a_click_on_a_suggestion_and_new_classes() {
    let mut window = folded_pair();
    window.add("Restrictions of base argument 1", "and not firm");
    window.click("Add to Restrictions of base argument 1").write("o").click("Choose school").press(Key::Escape);
    assert_eq!(restrictions(&window, "a", 0), "person&!firm|school");
    window.click("Add to Restrictions of base argument 1").write("robot").press(Key::Enter);
    assert_eq!(window.lexicon().thesaurus().classes.len(), 10, "Enter alone must not make a class of a typo");
    window.press(Key::ArrowDown).press(Key::Enter).press(Key::Escape);
    assert!(window.shows("robot") && window.lexicon().thesaurus().classes.len() == 11);
    window.ctrl(Key::Z);
    assert_eq!(
        (restrictions(&window, "a", 0).as_str(), window.lexicon().thesaurus().classes.len()),
        ("person&!firm|school", 10)
    );
}

#[test]
fn typing_edits_at_once_and_undoes_as_one_step() {
    let mut window = folded_pair();
    window.click("Word fields").click("Reading").write("あ").write("け ").write("る");
    assert_eq!(window.frame("a").word.reading, "あけ る");
    window.ctrl(Key::Z);
    assert!(window.frame("a").word.reading.is_empty() && !window.editor().document.is_modified());
}

#[test]
fn the_enter_that_ends_a_composition_adds_nothing() {
    let mut window = folded_pair();
    window.click("Add to Example nouns of base argument 1");
    let events = &mut window.harness.input_mut().events;
    events.push(egui::Event::Ime(egui::ImeEvent::Preedit { text: "はは".into(), active_range_chars: None }));
    events.push(egui::Event::Ime(egui::ImeEvent::Commit("母".into())));
    events.push(egui::Event::Key {
        key: Key::Enter,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers: Modifiers::NONE,
    });
    assert!(window.settle().frame("a").arguments[0].examples.is_empty());
    assert_eq!(window.write("親").press(Key::Enter).frame("a").arguments[0].examples, ["母親"]);
}

#[test]
fn the_input_method_stays_on_from_one_chip_to_the_next() {
    for (field, text) in [("Example nouns", "母"), ("Restrictions", "food")] {
        let mut window = folded_pair();
        let before = window.frame("a");
        window.click(&format!("Add to {field} of base argument 1")).write(text).harness.key_press(Key::Enter);
        for _ in 0..4 {
            window.harness.step();
            let input_method = window.harness.output().platform_output.ime;
            assert!(input_method.is_some_and(|output| !output.should_interrupt_composition), "{field}");
        }
        assert_ne!(window.settle().frame("a"), before, "{field}");
    }
}

#[test]
fn words_senses_and_arguments_are_created_duplicated_reordered_and_deleted() {
    let mut window = folded_pair();
    let start = flat(window.lexicon());
    let outline = |window: &Window| window.lexicon().frames().map(|frame| frame.name()).collect::<Vec<_>>().join(", ");
    window.ctrl(Key::N).write("置く").press(Key::Enter).click("Add an argument");
    window.click("Actions for base argument 2").click("Duplicate argument");
    window.click("Actions for base argument 1").click("Move down");
    window.click("Actions for the base frame").click("Duplicate frame");
    window.click("Actions for base argument 3").click("Delete argument");
    window.click("Actions for the base frame").click("Move up").click("Add a sense");
    assert!(outline(&window).contains("置く (を が), 置く (を が を), 置く (が)"), "{}", outline(&window));
    window.click("Actions for the base frame").click("Delete frame").click("Word actions").click("Duplicate word");
    assert_eq!(window.lexicon().frame_count(), 7);

    // Dictionary order leaves only homographs to be moved.
    let mut homographs = window.lexicon().words_in_dictionary_order();
    homographs.retain(|id| window.lexicon().word(id).unwrap().orthography == "置く");
    window.click("Word actions").click("Move up");
    assert!(
        window.lexicon().words_in_dictionary_order().windows(2).any(|pair| pair.iter().eq(homographs.iter().rev()))
    );
    window.click("Word actions").click("Delete word").click("Word 置く ").click("Word actions").click("Delete word");
    assert_eq!(flat(window.lexicon()), start);
}

#[test]
fn a_lexicon_opens_on_the_first_word_of_its_list() {
    assert!(Window::open(&lexicon(&["a sell subject", "b buy subject"])).shows("Frame 1: buy"));
}

#[test]
fn picking_a_type_makes_the_derived_frame() {
    let mut window = Window::open(&lexicon(&["a 閉める が:person を:door"]));
    window
        .click("Add an alternation")
        .click("Type causative-inchoative")
        .fill("Word of the derived frame", "閉まる")
        .click("Add");
    let fold = window.lexicon().folds().next().unwrap();
    assert_eq!(window.lexicon().status(&fold), Status::Folded);
    assert_eq!(
        (window.frame(fold.derived.as_ref()).name(), restrictions(&window, fold.derived.as_ref(), 0)),
        ("閉まる (が)".into(), "door".into())
    );
    assert_eq!(window.ctrl(Key::Z).lexicon().word_order().len(), 1);
}

#[test]
fn a_causative_and_its_reflexive_are_added_as_a_chain() {
    let mut window = Window::open(&lexicon(&["a 開く が:door"]));
    window.click("Add an alternation").fill("New markers of argument 1", "を").click("Add a new argument");
    window.fill("Markers of added argument 1", "が").fill("Word of the derived frame", "開ける").click("Add");
    assert!(window.shows("added by the alternation") && !window.shows("Chain:"));

    window.click("Add an alternation to the derived frame").click("Keep argument 2");
    window.click("What becomes of argument 2").click("merged into 1 が").click("Add");
    let names: Vec<String> = window.lexicon().frames().map(|frame| frame.name()).collect();
    assert_eq!(names, ["開く (が)", "開ける (が を)", "開ける (が)"]);
    assert!(window.shows("Chain:") && window.shows("merges が and を") && window.shows("Merged into argument 1"));

    // The base on show is derived itself, and its fields still tell what they inherit.
    window.add("Example nouns of base argument 2", "窓").click("Revert Example nouns of base argument 2");
    assert!(window.lexicon().frames().all(|frame| frame.arguments.iter().all(|slot| slot.examples.is_empty())));
}

#[test]
fn search_folds_kana_and_width_and_links_lead_there_and_back() {
    let mut window = folded_pair();
    window.ctrl(Key::F).write("ｶﾞた").press(Key::Enter);
    assert!(window.shows("Frame 1: ガタつく") && !window.shows("Word 開く"));
    assert!(window.click("box").shows("Restricts 1 frame"));
    assert!(window.click("Back").shows("Frame 1: ガタつく"));
}

#[test]
fn a_query_lists_frames_and_a_bulk_edit_previews_and_undoes_as_one_step() {
    let mut window = folded_pair();
    assert!(window.fill("Search words", "marker:を restriction:objekt").shows("No class is called"));
    window.fill("Search words", "restriction:object -status:derived");
    assert!(window.shows("Found 開ける") && window.shows("Found ガタつく") && !window.shows("Found 開く"));
    window.click("Edit all…").click("Add to the value").write("food").press(Key::Enter);
    assert!(window.shows("3 values will change") && restrictions(&window, "c", 0) == "box");
    window.click("Apply");
    assert_eq!(
        [("a", 0), ("a", 1), ("b", 0), ("c", 0)].map(|(frame, slot)| restrictions(&window, frame, slot)),
        ["person", "door|food", "door|food", "box|food"]
    );
    assert!(!window.ctrl(Key::Z).editor().document.is_modified());
}

#[test]
fn a_new_word_can_be_entered_from_the_keyboard_alone() {
    let mut window = Window::open(&lexicon(&["a 開く が:door"]));
    window.ctrl(Key::N).write("食べる").press(Key::Enter).write("猫が食べる").press(Key::Enter);
    for _ in 0..12 {
        if window.harness.get_by_label("Add to Restrictions of base argument 1").is_focused() {
            break;
        }
        window.press(Key::Tab);
    }
    let frame = window.write("pers").press(Key::Tab).lexicon().frames().last().unwrap();
    assert_eq!(
        (frame.example_or_name(), restrictions(&window, frame.id.as_ref(), 0)),
        ("猫が食べる".into(), "person".into())
    );
}
