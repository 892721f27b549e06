use super::*;
use crate::formats::sample;
use crate::lexicon::{RuleVerdict, Subject};

fn imported() -> Window {
    let mut window = Window::open(&crate::testing::lexicon(&[]));
    let rows =
        "verb,ON,PN,sense\n".to_owned() + &"take,him,to,escort\ntake,box,to,bring\ntake,him,0,select\n".repeat(3);
    std::fs::write(window.path("table.csv"), rows).unwrap();
    window
        .command("trees")
        .click(Command::ImportCorpus.label())
        .fill("Corpus", "table.csv")
        .fill("Class column", "sense")
        .press(Key::Enter);
    window
}

#[test]
fn a_tree_is_learned_pruned_saved_and_restored() {
    let mut window = imported();
    assert!(window.shows("Branch PN = to") && window.shows("0.0% training error"));
    assert!(
        !window.click("Branch ON = him").click("Prune to a leaf").shows("Branch PN = to")
            && window.shows("33.3% training error")
    );
    let path = window.ctrl(Key::S).path("lexicon.ron");
    assert_eq!(LexiconFile::open(&path).unwrap().1.corpus(), window.lexicon().corpus());
    assert!(window.ctrl(Key::Z).shows("Branch PN = to"));
}

#[test]
fn a_typed_use_is_classified_and_a_row_corrected() {
    let mut window = imported();
    assert!(
        window.fill("Typed ON", "him").shows("It gives select")
            && window.fill("Typed PN", "to").shows("It gives escort")
    );
    window.click("Sentence him to").fill("Class", "bring").click("Tree");
    assert!(window.shows("11.1% training error") && window.shows("1 misclassified"));
}

#[test]
fn case_frames_are_judged_from_the_keyboard() {
    let mut window = imported();
    assert!(window.click("Case frames").press(Key::A).press(Key::N).shows("2 of 3 reviewed"));
    let rule_verdicts: Vec<_> = window.lexicon().corpus().rule_verdicts.iter().map(|entry| entry.1).collect();
    assert_eq!(
        (rule_verdicts, window.lexicon().frame_count()),
        (vec![RuleVerdict::Accepted, RuleVerdict::Rejected], 1)
    );
}

#[test]
fn case_frames_are_sampled_and_labelled_in_evaluate() {
    let mut window = Window::open(&sample());
    window.command("draw a sample").click("Case frames").click("Draw").press(Key::A).ctrl(Key::S);
    let saved = LexiconFile::open(&window.path("lexicon.ron")).unwrap().1;
    let item = &saved.samples().last().unwrap().items[0];
    assert!(
        matches!(&item.subject, Subject::Claim(claim) if claim.statement.contains('→')) && item.consensus().is_some()
    );
}

#[test]
fn exceptions_are_folded_away_until_they_are_asked_for() {
    let mut window = Window::open(&crate::testing::lexicon(&[]));
    let rows = "verb,ON,sense\n".to_owned() + &"take,bus,ride\ntake,pill,swallow\n".repeat(4) + "take,nap,sleep\n";
    std::fs::write(window.path("table.csv"), rows).unwrap();
    window.command("trees").click(Command::ImportCorpus.label()).fill("Corpus", "table.csv").press(Key::Enter);
    assert!(window.shows("Branch ON = bus") && !window.shows("ON[nap]") && window.shows("without the exceptions"));
    assert!(window.click("1 exception").shows("Branch ON[nap]") && !window.click("1 exception").shows("ON[nap]"));

    assert!(window.click("Case frames").shows("0 of 2 reviewed") && !window.shows("ON[nap]"));
    assert!(window.press(Key::A).press(Key::A).shows("Case frame ON[nap]"));
    assert!(window.press(Key::N).shows("one row each, 1 of 1 reviewed"));
}

#[test]
fn the_outline_is_put_away_and_the_arrows_then_walk_the_graph() {
    let mut window = imported();
    window.harness.set_size(egui::vec2(1280.0, 720.0));
    let width = |window: &Window| window.harness.get_by_label("Graph").rect().width();
    assert!(width(window.settle()) > 780.0 && window.shows("Branch ON = him"));
    assert!(width(window.press(Key::F7)) > 1100.0 && !window.shows("Branch ON = him"));

    let depth = |window: &Window| match window.editor().workspaces.here().place {
        Place::Branch(path) => path.conditions.len(),
        _ => panic!("no node is open"),
    };
    assert_eq!([Key::ArrowRight, Key::ArrowLeft].map(|key| depth(window.press(key))), [1, 0]);
}
