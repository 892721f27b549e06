use super::*;
use crate::lexicon::Label;
use crate::testing::{edited, judge, lexicon, link, restrictions};
use egui::{Event, ImeEvent};

/// Its rows are 開く, which derives from 開ける, then 開ける with two, and 売る with two.
fn arguments() -> Window {
    let flat = lexicon(&["a 開ける が:person を:door", "b 開く が:door", "c 売る が:firm を:food"]);
    let mut edits = vec![judge(&link(&flat, "a", "b", "1>0 2>1"), Label::Ok)];
    for (word, reading) in flat.words().zip(["あける", "あく", "うる"]) {
        let word = crate::lexicon::Word { reading: reading.into(), ..(**word).clone() };
        edits.push(crate::lexicon::Edit::SetWord(word.into()));
    }

    let mut window = Window::open(&edited(flat, edits));
    window.click("Show the table").click("Rows").click("arguments");
    window
}

impl Window {
    fn send(&mut self, events: impl IntoIterator<Item = Event>) -> &mut Self {
        self.harness.input_mut().events.extend(events);
        self.settle()
    }

    fn shift(&mut self, key: Key) -> &mut Self {
        self.harness.key_press_modifiers(Modifiers::SHIFT, key);
        self.settle()
    }

    fn copied(&mut self) -> String {
        self.harness.input_mut().events.push(Event::Copy);
        self.harness.step();
        match &self.harness.output().platform_output.commands[..] {
            [egui::OutputCommand::CopyText(text)] => text.clone(),
            other => panic!("{other:?}"),
        }
    }

    fn undo_steps(&self) -> usize {
        self.editor().document.history().steps_done()
    }
}

fn key(key: Key) -> Event {
    Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers: Modifiers::NONE }
}

#[test]
fn a_sorted_and_filtered_paste_is_one_step_and_undoes_to_the_same_bytes() {
    let mut window = arguments();
    let before = std::fs::read(window.path("lexicon.ron")).unwrap();
    window
        .click("Sort by Reading")
        .click("Sort by Reading")
        .click("Markers in row 1: が")
        .click("Filter")
        .click("Value を");
    assert!(window.shows("2 of 5 arguments") && window.shows("Word in row 1: 売る"));

    window.click("Markers in row 1: を").send([Event::Paste("に\tplace\r\nへ|に\tbox\r\n".into())]);
    assert_eq!((window.undo_steps(), window.copied()), (1, "に\tplace\nへ|に\tbox\n".into()));
    assert_eq!(restrictions(window.lexicon(), "b", 0), "box");
    assert!(window.click("Sort and filter again").shows("No row fits"));

    window.ctrl(Key::S).ctrl(Key::Z).ctrl(Key::S);
    assert_eq!(std::fs::read(window.path("lexicon.ron")).unwrap(), before);
}

#[test]
fn a_bad_paste_names_its_cells_and_changes_nothing() {
    let mut window = arguments();
    window.click("Restrictions in row 2: person").send([Event::Paste("firm\ndor\nplace".into())]);
    assert!(window.shows("Row 3 (開ける), Restrictions: no class is called “dor”.") && window.undo_steps() == 0);
    window.press(Key::Escape).write("firm").press(Key::Enter);
    assert_eq!(restrictions(window.lexicon(), "a", 0), "firm");
}

#[test]
fn typing_replaces_a_cell_and_a_bad_text_stays_to_be_mended() {
    let mut window = arguments();
    window.click("Restrictions in row 1: door, inherited").write("bo").press(Key::Enter);
    assert!(window.shows("Not taken: no class is called “bo”") && window.undo_steps() == 0);
    assert!(window.write("x").press(Key::Enter).shows("Restrictions in row 1: box, overridden"));

    window.press(Key::F2).write("|firm").press(Key::Escape).press(Key::Enter).write("｜food").ctrl(Key::S);
    assert_eq!((restrictions(window.lexicon(), "a", 0).as_str(), window.undo_steps()), ("person|food", 2));
    assert!(!window.editor().document.is_modified());

    window.press(Key::ArrowUp).alt(Key::ArrowDown).click("Inherit again");
    assert!(window.shows("Restrictions in row 1: door, inherited"));
}

#[test]
fn keys_that_come_in_one_frame_reach_their_own_cells() {
    let mut window = arguments();
    let text = |text: &str| Event::Text(text.into());
    window.click("Markers in row 4: が").write("は").press(Key::Tab);
    window
        .send([text("box"), key(Key::Enter), text("door"), key(Key::ArrowLeft), text("も"), key(Key::Enter)])
        .settle()
        .settle();
    assert_eq!(window.frame("c").name(), "売る (は も)");
    assert_eq!([0, 1].map(|slot| restrictions(window.lexicon(), "c", slot)), ["box", "door"]);
}

#[test]
fn an_input_method_composes_straight_into_the_cell() {
    let mut window = arguments();
    let compose = |text: &str| Event::Ime(ImeEvent::Preedit { text: text.into(), active_range_chars: None });
    window.click("Reading in row 4: うる").send([compose("え")]).send([compose("")]).press(Key::ArrowDown);
    assert_eq!(window.undo_steps(), 0);

    window.send([compose("え")]).send([Event::Ime(ImeEvent::Commit("える".into())), key(Key::Enter)]);
    assert_eq!(window.undo_steps(), 0);
    assert_eq!(window.press(Key::Enter).frame("c").word.reading, "える");
}

#[test]
fn fill_down_and_replace_are_one_step_each() {
    let mut window = arguments();
    window.click("Restrictions in row 3: door").shift(Key::ArrowDown).shift(Key::ArrowDown).ctrl(Key::D);
    assert_eq!((restrictions(window.lexicon(), "c", 1).as_str(), window.undo_steps()), ("door", 1));

    window.press(Key::Escape).ctrl(Key::R).write("door").fill("Replacement", "bo");
    assert!(window.shows("cannot take the new text"));
    assert!(window.write("x").shows("4 values will change") && window.undo_steps() == 1);
    window.click("Replace all");
    assert!(window.shows("Restrictions in row 1: box, inherited") && window.undo_steps() == 2);
}

#[test]
fn a_closed_list_and_the_values_in_use_are_offered_under_the_cell() {
    let mut window = arguments();
    window.click("Restrictions in row 2: person").write("f");
    assert!(window.shows("Choose firm") && window.shows("Choose food") && !window.shows("Choose door"));
    assert_eq!(restrictions(window.click("Choose food").lexicon(), "a", 0), "food");

    window.click("Rows").click("frames").click("Status in row 1: ").write("a").press(Key::Enter);
    window.press(Key::Enter).press(Key::ArrowDown).press(Key::ArrowDown).press(Key::Enter);
    assert!(window.shows("Status in row 1: approved") && window.shows("Status in row 2: checked"));
    assert_eq!(window.undo_steps(), 3);
}

#[test]
fn a_step_back_after_an_edit_holds_when_the_rows_have_been_listed_again() {
    let mut window = arguments();
    window.click("Restrictions in row 1: door, inherited").write("box");
    assert!(window.send([key(Key::Enter), key(Key::ArrowUp)]).settle().shows("Cell: Restrictions, row 1"));
}

#[test]
fn the_keys_for_a_status_hold_for_all_selected_rows() {
    let mut window = arguments();
    window.ctrl(Key::A).harness.key_press_modifiers(Modifiers::COMMAND | Modifiers::SHIFT, Key::A);
    window.settle();
    assert!(["a", "b", "c"].iter().all(|&id| window.lexicon().is_approved(&id.into())) && window.undo_steps() == 1);
}

#[test]
fn the_entry_and_the_table_follow_each_other() {
    let mut window = arguments();
    assert!(window.ctrl(Key::End).shows("Frame 1: 売る"));
    assert!(window.go(Place::Frame("b".into())).shows("Cell: Restrictions, row 1"));
    assert!(!window.press(Key::F8).shows("Frame 1: 開く") && window.press(Key::F6).shows("Frame 1: 開く"));
}

#[test]
fn a_saved_view_brings_back_its_search_order_and_columns() {
    let mut window = arguments();
    window.ctrl(Key::F).write("marker:を").click("Sort by Restrictions").click("Sort by Restrictions");
    window.click("Columns").click("Column Note").click("Column Reading");
    window.click("Saved views").click("Save this view…").write("Objects").press(Key::Enter);

    let mut window = window.reopened();
    window.ctrl(Key::Tab).click("Saved views").click("View Objects");
    assert_eq!(window.text_of("Search words"), "marker:を");
    assert_eq!(window.ctrl(Key::A).copied(), "売る\tを\tfood\t\n開ける\tを\tdoor\t\n");
    assert!(window.click("Saved views").click("Delete “Objects”").lexicon().settings().views.is_empty());
}
