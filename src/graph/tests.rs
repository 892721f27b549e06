use super::*;
use crate::formats::{Report, picture, sample, wordnet};
use crate::hierarchy::Hierarchy;
use crate::translation::Senses;

fn around(hierarchy: &Hierarchy, children: &Children, class: &ClassId) -> Graph {
    let expanded = children.of(Some(class)).iter().map(|child| child.0.clone()).collect();
    let opened = [class].into_iter().chain(hierarchy.parents(class)).collect();
    Window { hierarchy, children, focus: vec![class], opened, expanded: &expanded, pages: &Default::default() }.graph()
}

#[track_caller]
fn check_layout(graph: &Graph) {
    let boxes = graph.layout();
    assert!((1..200).contains(&boxes.len()));
    for (place, a) in boxes.iter().enumerate() {
        for (other, b) in boxes[..place].iter().enumerate() {
            let is_apart =
                a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y || b.y + b.height <= a.y;
            assert!(is_apart, "{:?} overlaps {:?}", graph.nodes[place], graph.nodes[other]);
        }
    }
    assert!(graph.edges.iter().all(|edge| boxes[edge.from].x + boxes[edge.from].width < boxes[edge.to].x));
}

#[test]
fn no_labels_overlap_around_any_class_or_concept_of_the_sample() {
    let lexicon = sample();
    let senses = Senses::new(&lexicon);
    for hierarchy in [lexicon.thesaurus(), &lexicon.lattice().concepts] {
        let children = Children::new(hierarchy);
        for class in hierarchy.classes.keys() {
            let mut graph = around(hierarchy, &children, class);
            senses.annotate(&mut graph);
            check_layout(&graph);
        }
    }
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn no_labels_overlap_around_wordnets_widest_and_most_tangled_nouns() {
    let nouns = wordnet::read_thesaurus(&crate::testing::data("wordnet-3.0"), &mut Report::default()).unwrap();
    let children = Children::new(&nouns);
    let mut classes: Vec<_> = nouns.classes.keys().collect();
    classes.sort_by_cached_key(|class| std::cmp::Reverse(children.of(Some(class)).len()));
    assert!(classes.len() == 82_115 && children.of(Some(classes[0])).len() > 600);
    let tangled = classes.iter().filter(|class| nouns.parents(class).count() > 2);
    for class in classes[..50].iter().chain(tangled) {
        check_layout(&around(&nouns, &children, class));
    }
}

#[test]
fn pictures_keep_a_users_text_as_text() {
    let mut thesaurus = crate::testing::lexicon(&[]).thesaurus().clone();
    thesaurus.classes[&ClassId::from("door")].label = "<a & \"b\\".into();
    let graph = around(&thesaurus, &Children::new(&thesaurus), &"door".into());
    assert!(picture::svg(&graph).contains(">&lt;a &amp; \"b\\</text>"));
    assert!(picture::dot(&graph).contains(r#"[label="<a &amp; \"b\\"]"#));
    assert_eq!(picture::dot(&graph).matches("->").count(), 4);
}
