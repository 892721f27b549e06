use super::*;
use crate::formats::{Export, Report, table::Delimiter};
use crate::lexicon::{DetailValue, Edit, Label};
use crate::testing::{edited, flat, judge, lexicon, link, problems, source, tangle};

/// Each concept after the labels of its parents.
fn outline(concepts: &Hierarchy) -> Vec<String> {
    let parents = |id| join(concepts.parents(id).map(|parent| concepts.label(parent)), "+");
    sorted_set(concepts.classes.keys().map(|id| format!("{}/{}", parents(id), concepts.label(id))))
}

fn outline_of(names: &[&str]) -> Vec<String> {
    let names: Vec<Text> = names.iter().copied().map(Text::from).collect();
    let mut concepts = Hierarchy::default();
    VerbClasses::from_iter(ClassName::all_in(&names)).add_to(&mut concepts);
    outline(&concepts)
}

fn labels(lexicon: &Lexicon, frame: &str) -> String {
    let concepts = lexicon.frame(&frame.into()).unwrap().details.concepts;
    join(concepts.iter().map(|id| lexicon.lattice().concepts.label(id)), ", ")
}

fn classify(frame: &str, class: &str) -> Edit {
    Edit::SetDetail(frame.into(), DetailValue::Classes(class.split_terminator('|').map(Text::from).collect()))
}

#[test]
fn a_name_says_where_its_class_goes() {
    assert_eq!(outline_of(&["go > up", "go>down", " > ", "be > up"]), ["/be", "/go", "be/up", "go/down", "go/up"]);
    assert_eq!(outline_of(&["give (to", "from) others", "other (a"]), ["/give (to|from) others", "/other (a"]);
    assert_eq!(outline_of(&["2.1", "type-1", "self-care"]), ["/2", "/self-care", "/type-1", "2/2.1"]);
    assert_eq!(
        outline_of(&["snap-7.10-1", "fold-7.2"]),
        ["/7 fold, snap", "7 fold, snap/fold-7.2", "7 fold, snap/snap-7.10", "snap-7.10/snap-7.10-1"]
    );
}

#[test]
fn many_top_classes_get_one_root() {
    let outline = outline_of(&"a b c d e f g h i j k l m".split(' ').collect::<Vec<_>>());
    assert_eq!((outline.len(), &outline[..2]), (14, &["/Verb classes".to_owned(), "Verb classes/a".to_owned()][..]));
}

#[test]
fn stated_nesting_outranks_names_and_makes_no_cycle() {
    let mut classes = VerbClasses::default();
    classes.state("a-1-1", None);
    classes.state("a-1", Some("a-1-1"));
    classes.state("misspelt-1-2", Some("a-1"));
    let mut concepts = Hierarchy::default();
    classes.add_to(&mut concepts);
    assert_eq!(outline(&concepts), ["/a-1-1", "a-1-1/a-1", "a-1/misspelt-1-2"]);
}

#[test]
fn a_tables_classes_become_concepts_and_its_export_stays() {
    let table = "frame\tverb\tmarkers\tclass\na\trun\tsubject\tmotion > manner\nb\tgo\tsubject\tmotion|change\n";
    let lexicon = crate::import::dictionary::read_texts(&source(table), None, None, &mut Report::default()).unwrap();
    assert_eq!(outline(&lexicon.lattice().concepts), ["/change", "/motion", "motion/manner"]);
    assert_eq!([labels(&lexicon, "a"), labels(&lexicon, "b")], ["manner", "motion, change"]);
    assert_eq!(flat(&lexicon), table);
}

#[test]
fn an_earlier_lexicon_gets_them_in_one_step_that_changes_no_export_or_problem() {
    let folds = [("a", "b", "1>0 2>1"), ("h", "i", "1>0 2>1 3>0")];
    let folds = folds.map(|(base, derived, mapping)| judge(&link(&tangle(), base, derived, mapping), Label::Ok));
    let classes = [classify("a", "change > open"), classify("h", "trade"), classify("i", "")];
    let before = edited(tangle(), folds.into_iter().chain(classes));
    assert!(!before.has_classes_in_lattice());

    let mut after = before.clone();
    let undo = Edit::add_verb_classes(&before.verb_classes(), &before).apply(&mut after).unwrap();
    assert_eq!(["a", "b", "h", "i"].map(|frame| labels(&after, frame)), ["open", "open", "trade", ""]);
    assert_eq!(after.entry(&"b".into()).unwrap().details.concepts, None, "a derived frame inherits its concept");
    assert!(after.has_classes_in_lattice() && problems(&after).len() == problems(&before).len());
    for export in [Export::Frames, Export::Html] {
        assert_eq!(export.text(&after, Delimiter::Tab).unwrap(), export.text(&before, Delimiter::Tab).unwrap());
    }
    assert!(!Export::Lift.text(&after, Delimiter::Tab).unwrap().contains(ID_START));

    undo.apply(&mut after);
    assert!(after.lattice() == before.lattice() && after.entries().eq(before.entries()));
}

#[test]
fn a_frame_follows_its_class() {
    let before = edited(lexicon(&["a 開く が"]), [classify("a", "change > open")]);
    assert_eq!(labels(&before, "a"), "");
    let edits = [Edit::add_verb_classes(&before.verb_classes(), &before), classify("a", "change > shut")];
    let after = edited(before, edits);
    assert_eq!(labels(&after, "a"), "shut");
    assert_eq!(outline(&after.lattice().concepts), ["/change", "change/open", "change/shut"]);
}
