use super::*;
use crate::testing::lexicon;

fn close(a: f64, b: f64) {
    assert!((a - b).abs() < 1e-12, "{a} is not {b}");
}

#[test]
fn frequencies_are_shared_by_rank_and_reach_each_ancestor_once() {
    let cohesion = Cohesion::new(lexicon(&[]).thesaurus());
    let population = |class: &str| cohesion.population(cohesion.node(&class.into()).unwrap());
    // 箱 has 9 tokens: two thirds as a box and one third as a place. Each class adds one of its own.
    close(population("box"), 6.0 + 1.0);
    close(population("place"), 3.0 + 1.0 + 6.0);
    close(population("agent"), 1.0 + 51.0 + 1.0 + 6.0);
    // A school is a place and a firm, and still counts once at the root.
    close(population("thing"), 75.0 + 10.0);
}

#[test]
fn class_match_follows_equations_1_and_2() {
    let cohesion = Cohesion::new(lexicon(&[]).thesaurus());
    let node = |class: &str| cohesion.node(&class.into()).unwrap();
    let of = |tokens: f64| (85.0 / tokens).ln();
    close(cohesion.cohesion(node("thing")), 0.0);
    close(cohesion.class_match(node("door"), node("door")), of(5.0));
    close(cohesion.class_match(node("door"), node("box")), 3.0 * of(21.0) - of(5.0) - of(7.0));
    close(cohesion.class_match(node("door"), node("person")), -of(5.0) - of(51.0));
    assert_eq!(cohesion.subsumer(node("school"), node("person")), node("agent"));
    assert_eq!(cohesion.node_set([]), [node("thing")]);
}

#[test]
fn classes_under_different_roots_meet_at_zero_cohesion() {
    let mut hierarchy = Hierarchy::default();
    hierarchy
        .classes
        .extend([("a", Class::default()), ("b", Class::default())].map(|(id, class)| (ClassId::from(id), class)));
    let cohesion = Cohesion::new(&hierarchy);
    let [a, b] = ["a", "b"].map(|id| cohesion.node(&id.into()).unwrap());
    close(cohesion.class_match(a, b), -2.0 * 2f64.ln());
    assert_eq!(cohesion.class(cohesion.subsumer(a, b)), None);
}

#[test]
fn con_sim_has_the_papers_worked_values() {
    // Figure 7: the physical object is the sixth node. The window is 5 steps below it, and the keyboard 8.
    let mut hierarchy = Hierarchy::default();
    for (name, length, top) in [("trunk", 6, None), ("glass", 5, Some("trunk6")), ("keys", 8, Some("trunk6"))] {
        for step in 1..=length {
            let parent = if step == 1 { top.map(String::from) } else { Some(format!("{name}{}", step - 1)) };
            let parents = parent.map(|id| Parent::is_a(id.as_str().into())).into_iter().collect();
            hierarchy.classes.insert(format!("{name}{step}").as_str().into(), Class { parents, ..Class::default() });
        }
    }
    let similarity = Similarity::new(&hierarchy);
    let [window, brittle, keyboard] = ["glass5", "glass4", "keys8"].map(|id| similarity.concept(&id.into()).unwrap());
    close(similarity.con_sim(window, keyboard), 12.0 / 25.0);
    close(similarity.con_sim(brittle, window), 20.0 / 21.0);
    close(similarity.con_sim(keyboard, brittle), 1.0 / 2.0);
}

#[test]
fn a_class_with_two_parents_is_compared_by_the_nearer() {
    let similarity = Similarity::new(lexicon(&[]).thesaurus());
    let [school, person, door] = ["school", "person", "door"].map(|id| similarity.concept(&id.into()).unwrap());
    close(similarity.con_sim(school, person), 4.0 / 7.0);
    close(similarity.con_sim(school, door), 2.0 / 6.0);
}

#[test]
fn renaming_a_class_is_told_from_moving_it() {
    let before = crate::testing::lexicon(&[]).thesaurus().clone();
    let mut renamed = before.clone();
    let mut moved = before.clone();
    renamed.classes.get_mut(&ClassId::from("door")).unwrap().label = "gate".into();
    moved.classes.get_mut(&ClassId::from("door")).unwrap().parents.clear();
    assert!(before.is_same_but_for_names(&renamed) && !before.is_same_but_for_names(&moved));
}

/// Each link is written `child>parent`.
fn linked(links: &str) -> Hierarchy {
    let mut hierarchy = Hierarchy::default();
    for (child, parent) in links.split_whitespace().filter_map(|link| link.split_once('>')) {
        hierarchy.classes.entry(parent.into()).or_default();
        hierarchy.classes.entry(child.into()).or_default().parents.push(Parent::is_a(parent.into()));
    }
    hierarchy
}

#[test]
fn a_cycle_is_named_from_where_it_is_entered() {
    for (links, expected) in [("a>b a>c b>d c>d", ""), ("a>a", "a a"), ("a>c c>d d>b b>c d>e", "c d b c")] {
        assert_eq!(crate::text::join(linked(links).find_cycle().unwrap_or_default(), " "), expected);
    }
}

#[test]
fn a_cycle_may_be_longer_than_the_call_stack_is_deep() {
    const LENGTH: usize = 20_000;
    let links: String = (0..LENGTH).map(|class| format!("c{class}>c{} ", (class + 1) % LENGTH)).collect();
    assert_eq!(linked(&links).find_cycle().unwrap().len(), LENGTH + 1);
}

#[test]
fn ancestors_come_nearest_first_and_reduction_keeps_them() {
    let mut hierarchy = linked("a>b a>d a>e b>c c>d");
    assert_eq!(crate::text::join(hierarchy.ancestors(&"a".into()), " "), "a b d e c");
    hierarchy.reduce(&["a", "b", "c", "d", "e"].map(ClassId::from));
    assert_eq!(hierarchy, linked("a>b a>e b>c c>d"));
    assert!(hierarchy.is_under(&"a".into(), &"d".into()) && !hierarchy.is_under(&"d".into(), &"a".into()));
}
