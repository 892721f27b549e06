//! Whole jobs with no mouse.

use super::*;
use crate::formats::sample;
use crate::lexicon::Status;
use crate::testing::{lexicon, restrictions};

impl Window {
    fn enter(&mut self, text: &str) -> &mut Self {
        self.write(text).press(Key::Enter)
    }

    /// In the open sense. A class that is new takes a second Enter.
    fn argument(&mut self, number: usize, marker: &str, class: &str) -> &mut Self {
        self.tab_to(&format!("Add to Markers of base argument {number}")).enter(marker);
        self.tab_to(&format!("Add to Restrictions of base argument {number}")).enter(class).press(Key::Enter)
    }
}

#[test]
fn a_german_lexicon_is_started_and_its_alternation_found() {
    let mut window = Window::open(&lexicon(&[]));
    window
        .command("new lexicon")
        .write("Verben")
        .tab_to("Language")
        .press(Key::Space)
        .press(Key::ArrowUp)
        .press(Key::Enter);
    window.tab_to("Language code").write("de").tab_to("Case markers").enter("Nom, Akk");
    assert_eq!(window.lexicon().settings().main_language().markers, ["Nom".into(), "Akk".into()]);
    window.ctrl(Key::N).enter("brechen").argument(1, "Nom", "Mensch");
    window.tab_to("Add an argument").press(Key::Enter).argument(2, "Akk", "Ding");
    window.command("new sense").argument(1, "Nom", "Ding").ctrl(Key::Num2).press(Key::A);
    let fold = window.lexicon().folds().next().unwrap();
    let (base, derived) = window.lexicon().frames_of(&fold).unwrap();
    assert_eq!(
        (fold.mapping.text(&base, &derived).as_str(), window.lexicon().status(&fold)),
        ("1>0 2>1", Status::Folded)
    );
    window.ctrl(Key::Num3).command("new class").enter("Kind");
    assert!(window.shows("Class Kind") && !window.shows("unnamed"));
}

#[test]
fn a_sense_leads_to_its_neighbours_and_its_classes_and_back() {
    let mut window = Window::open(&sample());
    window.command("break").ctrl(Key::L).press(Key::ArrowDown);
    assert!(window.shows("Nearest to this sense") && !window.shows("Neighbour crack"));
    let here = |window: &Window| window.editor().workspaces.here().place;
    let start = here(&window);
    window.tab_to("Nearest words").press(Key::ArrowDown).press(Key::Enter);
    assert_ne!(here(&window), start);
    assert_eq!(here(window.alt(Key::ArrowLeft)), start);
    window.alt(Key::ArrowLeft).press(Key::F6);
    let first = window.lexicon().words().find(|word| word.orthography == "break").unwrap().frames[0].clone();
    let class = window.frame(first.as_ref()).arguments[0].wanted_classes()[0].clone();
    let label = window.lexicon().thesaurus().label(&class).to_owned();
    window.tab_to(&label).press(Key::Enter);
    assert_eq!(here(&window), Place::Class(crate::lexicon::HierarchyKind::Thesaurus, class));
    assert_eq!(here(window.alt(Key::ArrowLeft)), Place::Frame(first));
}

#[test]
fn two_annotators_label_settle_and_export() {
    let mut window = Window::open(&lexicon(&[
        "a 開ける が:person を:door",
        "b 開く が:door",
        "c 焼く が:person を:food",
        "d 焼ける が:food",
    ]));
    window.command("draw a sample").enter("1").press(Key::A);
    assert_eq!(window.lexicon().samples()[0].items.len(), 1);
    window.command("another annotator").enter("second").press(Key::N).ctrl(Key::Tab).press(Key::Q);
    window.command("export the results").enter("table.md");
    let tables = std::fs::read_to_string(window.path("table.md")).unwrap();
    assert!(tables.contains("| All | 1 | 1 | 100.0% |") && tables.contains("editor and second"), "{tables}");
}

#[test]
fn a_relabelled_leaf_keeps_its_one_sense() {
    let mut window = Window::open(&lexicon(&[]));
    let rows = "verb,ON,D,sense\n".to_owned() + &"take,box,over,bring\ntake,him,over,escort\n".repeat(5);
    std::fs::write(window.path("table.csv"), rows).unwrap();
    window
        .command("import corpus")
        .enter("table.csv")
        .press(Key::ArrowDown)
        .ctrl(Key::Tab)
        .press(Key::A)
        .press(Key::ArrowUp);
    window.press(Key::R).press(Key::Space).press(Key::ArrowDown).press(Key::Enter).ctrl(Key::Tab);
    assert!(window.shows("Senses from leaves that have changed"));
    window.press(Key::A).press(Key::ArrowUp).press(Key::E);
    let frames: Vec<_> = window.lexicon().frames().collect();
    assert_eq!((frames.len(), &frames[0].details.translations[..]), (1, &["escort".into()][..]));
    assert!(window.shows("Frame 1: take (object particle)"));
    assert!(window.alt(Key::ArrowLeft).shows("1 of 2 reviewed"));
    window
        .press(Key::T)
        .press(Key::R)
        .press(Key::Space)
        .press(Key::ArrowDown)
        .press(Key::Enter)
        .ctrl(Key::Tab)
        .press(Key::A);
    assert_eq!(window.lexicon().frames().next().unwrap().details.translations, ["bring"]);
}

#[test]
fn a_misfit_is_seen_in_a_reading_and_mended_in_its_entry() {
    let mut window = Window::open(&lexicon(&["a 売る が:person を:place"]));
    window.ctrl(Key::Num7).ctrl(Key::F).enter("パンが人に売られた");
    assert!(window.shows("food does not fit"));
    window.tab_to("Open its entry").press(Key::Enter).press(Key::F6).tab_to("place").press(Key::Delete).enter("food");
    assert_eq!(restrictions(window.lexicon(), "a", 1), "food");
    assert!(window.alt(Key::ArrowLeft).shows("food fits"));
}

#[test]
fn a_menu_keeps_the_arrow_keys_and_closes_on_enter() {
    let mut window = Window::open(&lexicon(&["a 売る が:person"]));
    window.tab_to("Word actions").press(Key::Enter).press(Key::ArrowUp).press(Key::ArrowDown).press(Key::Enter);
    assert!(window.lexicon().word_order().len() == 2 && !window.shows("Delete word"));
    assert!(window.press(Key::F10).press(Key::ArrowDown).press(Key::ArrowRight).shows("Import verdicts…"));
    assert!(window.press(Key::ArrowLeft).press(Key::ArrowDown).press(Key::Enter).shows("Create"));
}

#[test]
fn tab_runs_from_left_to_right_and_goes_on_from_the_last_field() {
    let mut window = Window::open(&lexicon(&["a 売る が:person"]));
    let has_focus = |window: &Window, name: &str| window.harness.query_all_by_label(name).any(|node| node.is_focused());
    assert!(has_focus(window.press(Key::Tab), "Search words"));
    assert!(has_focus(window.tab_to("Word fields").press(Key::Tab), Command::ShowPicture.label()));
    assert!(has_focus(window.press(Key::Tab), "Add a sense"));
    assert!(has_focus(window.press(Key::Escape).press(Key::Tab), "Word actions"));
    assert!(has_focus(window.press(Key::F6), "Actions for the base frame"));
}

#[test]
fn tab_chooses_nothing_for_text_that_was_left_in_a_picker() {
    let mut window = Window::open(&lexicon(&["a 開く が:door"]));
    window.click("Add to Restrictions of base argument 1").write("humna").press(Key::Tab);
    window.click("Add to Restrictions of base argument 1").press(Key::Tab);
    window
        .ctrl(Key::Num3)
        .click("Node door")
        .click("Add to A kind of")
        .write("box")
        .click("Gloss")
        .tab_to("Add to Compare");
    assert!(!window.editor().document.is_modified());
}

#[test]
fn a_card_that_has_left_the_queue_cannot_be_picked() {
    let mut window = Window::open(&lexicon(&[
        "a 開ける が:person を:door",
        "b 開く が:door",
        "c 焼く が:person を:food",
        "d 焼ける が:food",
    ]));
    assert!(!window.ctrl(Key::Num2).press(Key::A).press(Key::ArrowUp).press(Key::Space).shows("picked"));
}

#[test]
fn a_quick_shift_tab_goes_back_and_a_first_tab_does_not_lead_to_discard() {
    let mut window = Window::open(&lexicon(&["a 売る が:person"]));
    let shift_tab = egui::Event::Key {
        key: Key::Tab,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers: Modifiers::SHIFT,
    };
    window.tab_to("Word actions").harness.event(shift_tab);
    window.settle().press(Key::Enter).ctrl(Key::Q).press(Key::Tab);
    assert!(window.lexicon().frame_count() == 2 && window.harness.get_by_label("Save").is_focused());
}
