use super::*;
use crate::formats::picture::{dot, svg};
use crate::formats::sample;
use crate::hierarchy::{Class, Hierarchy, Parent};
use crate::lexicon::Step;
use crate::translation::Senses;

/// What a graph has of a 1280×720 window, and of the same at 150% with a panel open.
const ROOM: Size = Size { width: 800.0, height: 560.0 };
const SMALL_ROOM: Size = Size { width: 460.0, height: 320.0 };

struct Typewriter;

impl Ruler for Typewriter {
    fn advance(&self, _: char, size: f32) -> f32 {
        size * 0.55
    }

    fn width(&self, text: &str, size: f32) -> f32 {
        text.chars().map(|character| self.advance(character, size)).sum()
    }
}

/// Each line is a class and then its parents.
fn hierarchy(lines: impl IntoIterator<Item = impl AsRef<str>>) -> Hierarchy {
    let mut hierarchy = Hierarchy::default();
    for line in lines {
        let mut names = line.as_ref().split(' ');
        let name = names.next().unwrap();
        let parents = names.map(|parent| Parent::is_a(parent.into())).collect();
        hierarchy.classes.insert(name.into(), Class { label: name.into(), parents, ..Class::default() });
    }
    hierarchy
}

fn wide_family() -> Hierarchy {
    hierarchy((0..100).map(|number| format!("child{number:02} root")).chain(["root".into()]))
}

fn draw(graph: &Graph, open: usize, room: Size, before: &Places) -> Picture {
    Picture::new(graph, &Request { open, room, before, shows_all: false }, &Typewriter)
}

fn draw_class(hierarchy: &Hierarchy, class: &str, before: &Places) -> (Graph, Picture) {
    let class = ClassId::from(class);
    let graph = Graph::around(hierarchy, &Children::new(hierarchy), &[&class]);
    let picture = draw(&graph, graph.place_of(&class).unwrap(), ROOM, before);
    (graph, picture)
}

fn overlap(a: Bounds, b: Bounds) -> bool {
    a.x + 0.01 < b.right() && b.x + 0.01 < a.right() && a.y + 0.01 < b.bottom() && b.y + 0.01 < a.bottom()
}

#[track_caller]
fn check(graph: &Graph, picture: &Picture, room: Size) {
    let chips =
        picture.nodes.iter().flat_map(PlacedNode::chips).chain(picture.edges.iter().flat_map(|edge| &edge.label));
    let boxes: Vec<_> = picture.nodes.iter().map(|node| node.bounds).chain(chips.map(|chip| chip.bounds)).collect();
    for (place, &a) in boxes.iter().enumerate() {
        assert!(a.x >= 0.0 && a.y >= 0.0 && a.right() <= room.width && a.bottom() <= room.height, "{a:?} is outside");
        assert!(!boxes[..place].iter().any(|&b| overlap(a, b)), "{a:?} overlaps");
    }

    let open = picture.open().unwrap().node;
    assert!(picture.links.parents(open).into_iter().all(|parent| picture.placed(parent).is_some()));
    for placed in &picture.nodes {
        let left_out = picture.left_out_below(placed.node).len() + graph.nodes[placed.node].hidden;
        let chip = placed.below.as_ref().map(|chip| chip.line.text.clone());
        assert_eq!(chip, (left_out > 0).then(|| format!("+{left_out}")));
    }
}

#[test]
fn every_class_and_concept_of_the_sample_fits() {
    let lexicon = sample();
    let senses = Senses::new(&lexicon);
    for hierarchy in [lexicon.thesaurus(), &lexicon.lattice().concepts] {
        let children = Children::new(hierarchy);
        for room in [ROOM, SMALL_ROOM] {
            let mut before = Places::default();
            for class in hierarchy.classes.keys() {
                let mut graph = Graph::around(hierarchy, &children, &[class]);
                senses.annotate(&mut graph);
                let picture = draw(&graph, graph.place_of(class).unwrap(), room, &before);
                check(&graph, &picture, room);
                before = picture.places(&graph);
            }
        }
    }
}

#[test]
fn random_graphs_fit_with_their_cycles_and_labelled_edges() {
    let mut random = fastrand::Rng::with_seed(15);
    for _ in 0..150 {
        let mut graph = Graph::default();
        let count = random.usize(1..60);
        for node in 0..count {
            graph.nodes.push(GraphNode::new(NodeKey::Branch(NodeId(node)), "word ".repeat(random.usize(..12))));
            graph.nodes[node].is_highlighted = random.u8(..10) == 0;
        }
        for _ in 0..random.usize(..2 * count) {
            let kind = [EdgeKind::IsA, EdgeKind::IsA, EdgeKind::Candidate, EdgeKind::Sense][random.usize(..4)];
            let label = if kind == EdgeKind::Candidate { "passive" } else { "" };
            graph.edges.push(Edge::new(random.usize(..count), random.usize(..count), kind).labelled(label));
        }

        let first = draw(&graph, random.usize(..count), ROOM, &Places::default());
        check(&graph, &first, ROOM);
        check(&graph, &draw(&graph, random.usize(..count), ROOM, &first.places(&graph)), ROOM);
    }
}

fn with_parents(count: usize) -> (Graph, Picture) {
    let parents: Vec<_> = (0..count).map(|number| format!("a-parent-with-a-long-name-{number}")).collect();
    let hierarchy = hierarchy(parents.iter().cloned().chain([format!("child {}", parents.join(" "))]));
    let graph = Graph::around(&hierarchy, &Children::new(&hierarchy), &[&"child".into()]);
    let picture = draw(&graph, graph.place_of(&"child".into()).unwrap(), SMALL_ROOM, &Places::default());
    (graph, picture)
}

#[test]
fn two_dozen_parents_fit_a_small_room() {
    let (graph, picture) = with_parents(24);
    check(&graph, &picture, SMALL_ROOM);
    assert_eq!(picture.nodes.len(), 25);
}

#[test]
fn parents_that_cannot_fit_are_counted() {
    let (_, picture) = with_parents(90);
    assert!(picture.extent().right() <= SMALL_ROOM.width && picture.extent().bottom() <= SMALL_ROOM.height);
    assert_eq!((picture.nodes.len(), picture.open().unwrap().above.as_ref().unwrap().line.text.as_str()), (11, "+80"));
}

#[test]
fn a_long_path_to_the_root_is_folded() {
    let hierarchy = hierarchy((1..30).map(|level| format!("level{level} level{}", level - 1)).chain(["level0".into()]));
    let (graph, picture) = draw_class(&hierarchy, "level29", &Places::default());
    let first = &picture.nodes[0];
    assert_eq!(first.above.as_ref().unwrap().line.text, format!("+{}", 30 - picture.nodes.len()));
    assert_eq!(graph.nodes[picture.left_out_above(first.node)[0]].title(), "level0");
}

#[test]
fn nodes_keep_their_places_when_a_sibling_is_opened() {
    let hierarchy = wide_family();
    let (graph, picture) = draw_class(&hierarchy, "child50", &Places::default());
    let before = picture.places(&graph);
    let (graph, picture) = draw_class(&hierarchy, "child55", &before);
    assert_eq!(picture.places(&graph), before);
}

#[test]
fn the_arrows_reach_every_sibling_in_order() {
    let hierarchy = wide_family();
    let (mut graph, mut picture) = draw_class(&hierarchy, "child00", &Places::default());
    let mut reached = 1;
    while let Some(next) = picture.neighbour(Direction::InColumn(Step::Down), None) {
        let title = graph.nodes[next].title().to_owned();
        assert_eq!(title, format!("child{reached:02}"));
        (graph, picture) = draw_class(&hierarchy, &title, &picture.places(&graph));
        reached += 1;
    }
    assert_eq!(reached, 100);
}

#[test]
fn the_order_of_the_alphabet_gives_way_to_avoid_a_crossing() {
    let hierarchy = hierarchy(["r", "a r", "b r", "c r", "x a c", "y b"]);
    let (graph, picture) = draw_class(&hierarchy, "r", &Places::default());
    let y = |class: &str| picture.placed(graph.place_of(&class.into()).unwrap()).unwrap().bounds.y;
    assert_eq!([y("a") < y("b"), y("c") < y("b")], [y("x") < y("y"); 2]);
}

#[test]
fn a_gloss_is_shown_where_classes_share_a_label() {
    let mut hierarchy = hierarchy(["root", "bank root", "shore root"]);
    hierarchy.classes[&ClassId::from("root")].gloss = "anything".into();
    hierarchy.classes[&ClassId::from("bank")].gloss = "for money".into();
    let shore = &mut hierarchy.classes[&ClassId::from("shore")];
    (shore.label, shore.gloss) = ("bank".into(), "of a river".into());

    let (graph, _) = draw_class(&hierarchy, "root", &Places::default());
    let lines: Vec<_> = graph.nodes.iter().flat_map(|node| &node.lines).map(|(text, _)| text).collect();
    assert_eq!(lines, ["bank", "for money", "bank", "of a river", "root"]);
}

#[test]
fn numbered_classes_come_in_the_order_of_their_numbers() {
    let hierarchy = hierarchy(["root", "10.1 root", "9.10 root", "9.2 root"]);
    let (graph, _) = draw_class(&hierarchy, "root", &Places::default());
    assert_eq!(graph.nodes.iter().map(GraphNode::title).collect::<Vec<_>>(), ["9.2", "9.10", "10.1", "root"]);
}

#[test]
fn pictures_keep_a_users_text_as_text() {
    let mut hierarchy = hierarchy(["root", "door root"]);
    hierarchy.classes[&ClassId::from("door")].label = "<a & \"b\\".into();
    let (graph, picture) = draw_class(&hierarchy, "door", &Places::default());
    assert!(svg(&picture).contains(">&lt;a &amp; \"b\\</text>"));
    assert!(dot(&graph, &picture).contains(r#"[label="<a &amp; \"b\\"]"#));
    assert_eq!(dot(&graph, &picture).matches("->").count(), 1);
}
