use super::*;
use crate::formats::corpus::{self, Roles};
use crate::formats::{Report, Source, sample};
use crate::hierarchy::Hierarchy;
use crate::lexicon::*;
use crate::testing::{data, lexicon, source};

/// The paper's Table 1, with its glosses for the translations.
const TABLE_1: &str = "SN,verb,ON,PN,PNc,class\nI,take,him,to,theater,escort\nyou,take,him,to,school,escort\nyou,take,him,to,park,escort\n\
    you,take,box,to,theater,bring\nyou,take,box,to,park,bring\nI,take,box,to,school,bring\nI,take,him,0,0,select\nyou,take,him,0,0,select\n";

fn read(source: &Source, class: &str) -> Corpus {
    corpus::read(source, &Roles { class: class.into(), ..Roles::default() }, &mut Report::default()).unwrap()
}

fn table(text: &str) -> Corpus {
    read(&source(text), "class")
}

fn tree(corpus: &Corpus) -> CaseFrameTree {
    learn(corpus, &Hierarchy::default()).remove(0)
}

fn rules(tree: &CaseFrameTree, thesaurus: &Hierarchy) -> Vec<String> {
    tree.leaves()
        .map(|leaf| format!("{} {} {}", tree.path(leaf.id).text(thesaurus), leaf.class, leaf.tally()))
        .collect()
}

fn edited(corpus: Corpus, path: &[(&str, &str)], node_edit: NodeEdit) -> Corpus {
    let conditions = path.iter().map(|&(attribute, word)| Condition::Is(attribute.into(), word.into())).collect();
    corpus.with_node_edit(NodePath { tree: "take".into(), conditions }, Some(node_edit))
}

#[test]
fn table_1_gives_figure_3a() {
    let expected = "ON = him\n|   PN = to: escort (3.0)\n|   PN = 0: select (2.0)\nON = box: bring (3.0)\n";
    assert_eq!(tree(&table(TABLE_1)).text(&Hierarchy::default()), expected);
}

#[test]
fn an_unseen_word_stops_at_its_node_and_a_missing_one_goes_down_every_branch() {
    let tree = tree(&table(TABLE_1));
    let classify = |values: [&str; 4]| {
        let (class, ends) = tree.classify(&values.map(Into::into), &Hierarchy::default());
        (class.to_string(), ends.len())
    };
    assert_eq!(classify(["I", "him", "from", "0"]), ("escort".into(), 1));
    assert_eq!(classify(["I", "?", "0", "0"]), ("select".into(), 2));
}

#[test]
fn rare_classes_are_left_out_and_counted() {
    let learning = TreeOptions { least_count: 3, ..TreeOptions::default() };
    let tree = tree(&Corpus { learning, ..table(TABLE_1) });
    assert_eq!((&tree.table.left_out[..], tree.leaves().count()), (&[6, 7][..], 2));
}

#[test]
fn the_editors_decisions_are_applied() {
    let after = |path: &[_], node_edit| rules(&tree(&edited(table(TABLE_1), path, node_edit)), &Hierarchy::default());
    assert_eq!(after(&[("ON", "him")], NodeEdit::Prune), ["ON[him] escort (5/2)", "ON[box] bring (3)"]);
    assert_eq!(after(&[("ON", "box")], NodeEdit::Relabel("select".into()))[2], "ON[box] select (3/3)");
    assert_eq!(
        after(&[], NodeEdit::Split("PN".into())),
        ["PN[to] ON[him] escort (3)", "PN[to] ON[box] bring (3)", "PN[0] select (2)"]
    );
}

#[test]
fn a_decision_outlives_rows_that_would_give_another_tree() {
    let more = TABLE_1.to_owned() + &"we,take,him,0,0,fetch\nthey,take,him,0,0,drive\n".repeat(9);
    assert_eq!(tree(&table(&more)).nodes[1].condition().unwrap().attribute().unwrap(), "SN");
    let tree = tree(&edited(table(&more), &[("ON", "box")], NodeEdit::Relabel("carry".into())));
    let rules = rules(&tree, &Hierarchy::default());
    assert!(rules[0] == "ON[box] carry (3/3)" && rules.contains(&"otherwise SN[we] fetch (9)".into()), "{rules:?}");
}

#[test]
fn a_branch_tests_the_class_that_the_nouns_share_and_fits_an_unseen_noun() {
    let learning = TreeOptions { generalises: true, least_leaf: 1, ..TreeOptions::default() };
    let corpus = Corpus {
        learning,
        ..table(&("ON,class\n".to_owned() + &"ドア,open\n箱,open\n人,meet\n0,rest\n0,rest\n0,rest\n".repeat(3)))
    };
    let lexicon = lexicon(&[]);
    let tree = learn(&corpus, lexicon.thesaurus()).remove(0);
    assert_eq!(rules(&tree, lexicon.thesaurus()), ["ON[0] rest (9)", "ON[人] meet (3)", "otherwise open (6)"]);

    let sample = sample();
    let trees = learn(sample.corpus(), sample.thesaurus());
    let take = trees.iter().find(|tree| tree.table.verb == "take").unwrap();
    let object = sample.corpus().attribute("ON").unwrap();
    let mut values = vec![ABSENT.into(); sample.corpus().attributes.len()];
    values[object] = "バス".into();
    assert_eq!(take.classify(&values, sample.thesaurus()).0, "乗る");
}

#[test]
fn the_statistics_count_what_table_3_does() {
    let corpus = edited(table(TABLE_1), &[("ON", "him")], NodeEdit::Prune);
    let thesaurus = Hierarchy::default();
    let trees = learn(&corpus, &thesaurus);
    let validations = [Validation::new(&trees[0], &corpus, &thesaurus)];
    assert_eq!(overview(&trees, &validations).rows[0][..9], ["take", "8", "0", "4", "3", "1", "2", "0", "25.0%"]);
    assert_eq!(confusion(&trees[0], &validations[0]).rows[2], ["c  select", "2", "", ""]);
}

#[test]
fn rules_from_one_row_are_exceptions_until_the_editor_decides_on_them() {
    let rows = "verb,ON,class\n".to_owned()
        + &"take,bus,ride\n".repeat(3)
        + "take,pill,swallow\ntake,pill,swallow\ntake,nap,sleep\n";
    let corpus = Corpus { learning: TreeOptions { prunes: false, ..TreeOptions::default() }, ..table(&rows) };
    let thesaurus = Hierarchy::default();
    let learned = tree(&corpus);
    let expected =
        "ON = bus: ride (3.0)\nON = pill: swallow (2.0)\n1 exception, from one row each\n    ON[nap]: sleep\n";
    assert_eq!(learned.text_with_exceptions_apart(&thesaurus), expected);

    let nap = ["nap".into()];
    assert_eq!(
        [learned.classify(&nap, &thesaurus).0, learned.classify_without_exceptions(&nap, &thesaurus)],
        ["sleep", "ride"]
    );
    let drawn = |lit: &[NodeId]| learned.graph(&thesaurus, lit).nodes.len();
    assert_eq!([drawn(&[]), drawn(&[NodeId(3)])], [3, 4]);
    assert_eq!(tree(&edited(corpus, &[("ON", "nap")], NodeEdit::Relabel("doze".into()))).exceptions().count(), 0);
}

#[test]
fn cross_validation_shows_what_the_exceptions_are_worth() {
    // With one of its two rows held out, "nap" is an exception.
    let rows = "verb,ON,class\n".to_owned()
        + &"take,bus,ride\n".repeat(5)
        + &"take,pill,swallow\n".repeat(3)
        + &"take,nap,sleep\n".repeat(2);
    let corpus = Corpus { learning: TreeOptions { prunes: false, ..TreeOptions::default() }, ..table(&rows) };
    let validation = Validation::new(&tree(&corpus), &corpus, &Hierarchy::default());
    assert_eq!(Validation::figures(&[validation]), ["0.0%", "100.0%", "80.0%"]);
}

#[test]
fn an_accepted_frame_becomes_a_sense_once() {
    let corpus = table(TABLE_1);
    let mut lexicon = lexicon(&[]);
    let tree = tree(&corpus);
    let leaf = tree.leaves().next().unwrap().id;
    for _ in 0..2 {
        accept(&tree, leaf, &corpus, &lexicon).apply(&mut lexicon).unwrap();
    }
    let [frame] = &lexicon.frames().collect::<Vec<_>>()[..] else { panic!() };
    assert_eq!((frame.name(), &frame.details.translations[0].text[..]), ("take (subject object to)".into(), "escort"));
    assert!(frame.arguments[1].fillers == ["him"] && frame.arguments[2].examples == ["park", "school", "theater"]);
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_trees_equal_those_of_j48() {
    for (name, class) in [
        ("weather.nominal", "play"),
        ("contact-lenses", "contact-lenses"),
        ("vote", "class"),
        ("breast-cancer", "class"),
        ("soybean", "class"),
    ] {
        let corpus = read(&Source::read(&data(&format!("j48/{name}.arff")), &mut Report::default()).unwrap(), class);
        for (kind, prunes) in [("pruned", true), ("unpruned", false)] {
            let report = std::fs::read_to_string(data(&format!("j48/{name}.{kind}.txt"))).unwrap();
            let theirs = report.split("-----\n").last().unwrap().split("\nNumber of Leaves").next().unwrap();
            let ours = tree(&Corpus { learning: TreeOptions { prunes, ..TreeOptions::default() }, ..corpus.clone() })
                .text(&Hierarchy::default());
            for (ours, theirs) in ours.lines().zip(theirs.trim().lines()) {
                assert_eq!(ours, theirs, "{name}, {kind}");
            }
            assert_eq!(ours.lines().count(), theirs.trim().lines().count());
        }
    }
}
