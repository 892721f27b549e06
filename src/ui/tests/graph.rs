//! Walking and editing on the graph.

use super::*;
use crate::formats::sample;
use crate::hierarchy::ClassId;
use crate::lexicon::HierarchyKind::{Lattice, Thesaurus};
use crate::testing::lexicon;
use egui::{Event, Pos2, vec2};

fn thesaurus() -> Window {
    let mut window = Window::open(&lexicon(&["a 開ける が:person を:door", "b 開く が:box"]));
    window.ctrl(Key::Num3).click("Node object").click("Node door");
    window
}

impl Window {
    fn middle_of(&self, name: &str) -> Pos2 {
        self.harness.get_by_label(name).rect().center()
    }

    /// Presses at one point and moves to another, with the button still down.
    fn carry(&mut self, from: Pos2, to: Pos2) -> &mut Self {
        self.harness.hover_at(from);
        self.harness.drag_at(from);
        for share in [0.3, 0.6, 1.0] {
            self.harness.hover_at(from.lerp(to, share));
        }
        self.settle()
    }

    fn drag(&mut self, name: &str, onto: &str, modifiers: Modifiers) -> &mut Self {
        let (from, to) = (self.middle_of(name), self.middle_of(onto));
        self.harness.event(Event::ModifiersChanged(modifiers));
        self.carry(from, to).harness.drop_at(to);
        self.harness.event(Event::ModifiersChanged(Modifiers::NONE));
        self.settle()
    }

    fn parents_of(&self, class: &str) -> Vec<&str> {
        self.lexicon().thesaurus().parents(&class.into()).map(AsRef::as_ref).collect()
    }

    fn open_class(&self) -> ClassId {
        let Place::Class(_, class) = self.editor().workspaces.here().place else { panic!("no class is open") };
        class
    }

    fn steps_done(&self) -> usize {
        self.editor().document.history().steps_done()
    }
}

#[test]
fn dragging_a_node_to_a_new_parent_changes_a_score_and_is_undone() {
    let score = |window: &Window| {
        let rankings = window.editor().document.scores().rankings().unwrap();
        let [door, other] = ["door", "box"].map(|class| rankings.cohesion.node(&class.into()).unwrap());
        rankings.cohesion.class_match(door, other)
    };
    let mut window = thesaurus();
    assert!(window.add("Compare", "box").shows("2×2 / (1 + 1 + 2×2) = 0.67"));
    let before = score(&window);

    window.drag("Node door", "Node box", Modifiers::NONE);
    assert_eq!((window.parents_of("door"), window.steps_done()), (vec!["box"], 1));
    assert!(window.shows("2×3 / (1 + 0 + 2×3) = 0.86") && score(&window) > before);

    window.ctrl(Key::Z);
    assert_eq!((window.parents_of("door"), score(&window)), (vec!["object"], before));
    assert!(window.shows("2×2 / (1 + 1 + 2×2) = 0.67"));
}

#[test]
fn ctrl_adds_a_parent_and_shift_merges() {
    let mut window = thesaurus();
    assert_eq!(window.drag("Node door", "Node food", Modifiers::COMMAND).parents_of("door"), ["object", "food"]);
    window.drag("Node box", "Node door", Modifiers::SHIFT);
    assert_eq!((crate::testing::restrictions(window.lexicon(), "b", 0).as_str(), window.steps_done()), ("door", 2));
}

#[test]
fn a_cycle_is_refused_with_its_reason_before_and_after_the_drop() {
    let reason = "“door” is below “object”, which would become its own ancestor.";
    let mut window = thesaurus();
    let (from, to) = (window.middle_of("Node object"), window.middle_of("Node door"));
    assert!(window.carry(from, to).shows(reason));
    window.harness.drop_at(to);
    assert!(window.settle().shows(reason) && window.steps_done() == 0);
}

#[test]
fn escape_gives_up_a_drag_and_a_pan_picks_up_no_node() {
    let mut window = thesaurus();
    let (door, food) = (window.middle_of("Node door"), window.middle_of("Node food"));
    window.carry(door, food).press(Key::Escape).harness.drop_at(food);
    assert_eq!(window.settle().steps_done(), 0);

    let empty = window.harness.get_by_label("Graph").rect().min + vec2(20.0, 20.0);
    window.carry(empty, empty + vec2(0.0, 90.0)).harness.drop_at(empty + vec2(0.0, 90.0));
    assert!(window.settle().middle_of("Node door").distance(door + vec2(0.0, 90.0)) < 1.0 && window.steps_done() == 0);
}

#[test]
fn each_edit_has_a_key_and_is_one_step() {
    let mut window = thesaurus();
    window.press(Key::F2).write("gate").press(Key::Enter);
    assert!(window.shows("Node gate") && window.steps_done() == 1);

    window.press(Key::Insert).write("hatch").press(Key::Enter);
    let hatch = window.open_class().to_string();
    assert_eq!((window.parents_of(&hatch), window.steps_done()), (vec!["door"], 2));

    window.harness.key_press_modifiers(Modifiers::SHIFT, Key::M);
    assert_eq!(window.settle().write("box").press(Key::Enter).parents_of(&hatch), ["door", "box"]);
    assert_eq!(window.press(Key::U).press(Key::Enter).parents_of(&hatch), ["box"]);
    assert_eq!(window.press(Key::M).write("food").press(Key::Enter).parents_of(&hatch), ["food"]);
    assert!(!window.press(Key::Delete).shows("Node hatch") && window.steps_done() == 6);
    assert_eq!(window.press(Key::F2).write("nothing").press(Key::Escape).steps_done(), 6);
}

#[test]
fn a_node_and_an_edge_have_context_menus() {
    let mut window = thesaurus();
    window.harness.get_by_label("Node box").click_secondary();
    window.settle().click("Rename").write("chest").press(Key::Enter);
    assert_eq!(window.lexicon().thesaurus().label(&"box".into()), "chest");

    let pos = window.harness.get_by_label("Node door").rect().left_center() - vec2(3.0, 0.0);
    window.harness.hover_at(pos);
    for pressed in [true, false] {
        let button = egui::PointerButton::Secondary;
        window.harness.event(Event::PointerButton { pos, button, pressed, modifiers: Modifiers::NONE });
    }
    assert!(window.settle().click("Delete the edge").parents_of("door").is_empty());
}

#[test]
fn the_arrows_walk_the_graph_and_come_back_the_same_way() {
    let mut window = thesaurus();
    let mut walk = |key| window.press(key).open_class().to_string();
    let keys = [Key::ArrowDown, Key::ArrowLeft, Key::ArrowRight, Key::ArrowUp, Key::ArrowUp];
    assert_eq!(keys.map(&mut walk), ["food", "object", "food", "door", "box"]);
    assert_eq!(window.tab_to("Graph").press(Key::ArrowDown).open_class(), "door".into());
}

#[test]
fn a_sense_is_dragged_onto_another_concept() {
    let lexicon = sample();
    let concepts = &lexicon.lattice().concepts;
    let id = |label: &str| concepts.classes.keys().find(|id| concepts.label(id) == label).unwrap().clone();
    let cut = lexicon.frames().find(|frame| frame.word.orthography == "cut").unwrap();

    let mut window = Window::open(&lexicon);
    window.go(Place::Class(Lattice, id("change of integrity"))).drag("Drag cut", "Node discontinue", Modifiers::NONE);
    let moved = window.frame(cut.id.as_ref()).details.concepts;
    assert!(moved.contains(&id("discontinue")) && !moved.contains(&id("change of integrity")));
    assert_eq!(window.ctrl(Key::Z).frame(cut.id.as_ref()).details.concepts, cut.details.concepts);
}

#[test]
fn the_graph_has_most_of_a_small_window_and_all_of_it_on_request() {
    let mut window = thesaurus();
    window.harness.set_size(vec2(1280.0, 720.0));
    let width = |window: &Window| window.harness.get_by_label("Graph").rect().width();
    assert!(width(window.settle()) > 780.0 && window.shows("Compare") && !window.shows("Class door"));
    assert!(width(window.press(Key::F8)) > 1100.0 && !window.shows("Compare"));
    assert!(window.ctrl(Key::F).shows("Class door"));
}

#[test]
fn a_chip_lists_the_nodes_that_are_left_out() {
    let mut window = Window::open(&sample());
    window.harness.set_size(vec2(853.0, 300.0));
    let thesaurus = window.lexicon().thesaurus().clone();
    let children = crate::graph::Children::new(&thesaurus);
    let widest = thesaurus.classes.keys().max_by_key(|class| children.of(Some(class)).len()).unwrap();
    let family = children.of(Some(widest));
    let last = &family[family.len() - 1].0;

    window.go(Place::Class(Thesaurus, widest.clone()));
    let is_shown =
        |class: &ClassId| window.harness.query_by_label(&format!("Node {}", thesaurus.label(class))).is_some();
    let left_out = family.iter().filter(|(class, _)| !is_shown(class)).count();
    window.click(&format!("+{left_out} below {}", thesaurus.label(widest)));
    window.harness.get_by_label(&format!("Go to {}", thesaurus.label(last))).click_accesskit();
    assert_eq!(window.settle().open_class(), *last);
}

#[test]
fn a_window_with_a_graph_comes_to_rest() {
    let mut window = thesaurus();
    window.harness.hover_at(window.middle_of("Node box"));
    assert!(window.harness.try_run().is_ok() || window.harness.try_run().is_ok());
}
