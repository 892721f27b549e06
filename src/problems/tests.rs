use super::*;
use crate::lexicon::*;
use crate::testing::*;

fn folded(frames: &[&str], mapping: &str) -> Lexicon {
    let mut lexicon = lexicon(frames);
    judge(&link(&lexicon, "a", "b", mapping), Label::Ok).apply(&mut lexicon).unwrap();
    lexicon
}

fn codes(lexicon: &Lexicon) -> Vec<&'static str> {
    problems(lexicon).iter().filter(|problem| !problem.is_marked).map(|problem| problem.kind.code()).collect()
}

fn repaired(lexicon: &Lexicon, name: &str) -> Lexicon {
    let mut lexicon = lexicon.clone();
    let repair = problems(&lexicon).remove(0).repairs.into_iter().find(|repair| repair.name == name).unwrap();
    crate::document::repair_edit(&repair, &lexicon).unwrap().apply(&mut lexicon).unwrap();
    lexicon
}

/// The lexicon has just this problem, and each of its repairs leaves none.
#[track_caller]
fn check_only(lexicon: &Lexicon, code: &str) {
    assert_eq!(codes(lexicon), [code]);
    for repair in problems(lexicon).remove(0).repairs {
        assert_eq!(codes(&repaired(lexicon, repair.name)), [""; 0], "after “{}”", repair.name);
    }
}

fn edited(mut lexicon: Lexicon, edits: Vec<Edit>) -> Lexicon {
    Edit::Several(String::new(), edits).apply(&mut lexicon).unwrap();
    lexicon
}

#[test]
fn each_check_finds_its_fault_and_each_repair_mends_it() {
    let pair = ["a 開ける が:person を:door", "b 開く が:door"];
    let sound = folded(&pair, "1>0 2>1");
    assert!(codes(&sound).is_empty() && codes(&lexicon(&["a 高い が:person が:food"])).is_empty());
    check_only(&folded(&["a 開ける が:person を:door", "b 開く が:box"], "1>0 2>1"), "restriction-mismatch");
    check_only(&folded(&["a 立てる が:person を::腹|はら", "b 立つ が::腹"], "1>0 2>1"), "filler-mismatch");
    check_only(
        &folded(&["a 入れる が:person を:box に|へ:place", "b 入る が:box に:place"], "1>0 2>1 3>2"),
        "marker-mismatch",
    );
    check_only(&lexicon(&["a 行く が:person に:place", "b 行く に:place が:person"]), "duplicate-frame");
    check_only(&lexicon(&["a 行く が:person に:place", "b 行く が:person に|へ:school"]), "similar-frame");
    check_only(&lexicon(&["a 会う が:person に|と:firm で|に:place"]), "repeated-marker");
    check_only(&edited(sound.clone(), vec![restrict("a", 0, "firm")]), "stale-verdict");
    let reaffirm = Edit::Reaffirm(link(&sound, "a", "b", "1>0 2>1"));
    check_only(
        &edited(sound.clone(), vec![restrict("b", 0, "box"), restrict("a", 1, "box"), reaffirm]),
        "redundant-override",
    );

    check_only(&edited(lexicon(&pair), vec![restrict("a", 0, "person|ghost")]), "dangling-link");
    let word = (*sound.frame(&"a".into()).unwrap().word).clone();
    let alternants = vec![Alternant { word: "gone".into(), paradigm: Paradigm::Lexical }];
    for word in [Word { alternants, ..word.clone() }, Word { language: Some("xx".into()), ..word }] {
        check_only(&edited(sound.clone(), vec![Edit::SetWord(Box::new(word))]), "dangling-link");
    }
    let noun = crate::hierarchy::Noun { classes: vec!["ghost".into()], frequency: 1.0 };
    check_only(&edited(sound.clone(), vec![Edit::SetNoun("霊".into(), Some(noun))]), "dangling-link");
    let mut orphaned = lexicon(&pair);
    let fold = sound.folds().next().unwrap();
    orphaned
        .apply(Change::Verdicts(Link { derived: "gone".into(), ..fold.clone() }, sound.verdicts_on(&fold).to_vec()));
    check_only(&orphaned, "dangling-link");
}

#[test]
fn repairs_of_a_mismatch_give_both_frames_one_value_which_is_then_inherited() {
    let lexicon = folded(&["a 開ける が:person を:door|place", "b 開く が:box|school"], "1>0 2>1");
    for (name, expected) in [
        ("Take the base's value", "door|place"),
        ("Take the derived value", "box|school"),
        ("Generalise both", "place|object"),
    ] {
        let lexicon = repaired(&lexicon, name);
        assert_eq!([restrictions(&lexicon, "a", 1), restrictions(&lexicon, "b", 0)], [expected; 2]);
        assert_eq!(restrictions(&edited(lexicon, vec![restrict("a", 1, "food")]), "b", 0), "food");
    }
    let wider = repaired(&folded(&["a 開ける が:person を:door|box", "b 開く が:door"], "1>0 2>1"), "Generalise both");
    assert_eq!(restrictions(&wider, "b", 0), "door|box");
    let apart = repaired(&folded(&["a 開ける が:person を:door", "b 開く が:place"], "1>0 2>1"), "Generalise both");
    assert_eq!(restrictions(&apart, "b", 0), "door|place");
}

#[test]
fn a_real_difference_changes_no_entry_and_lapses_when_the_values_change() {
    let lexicon = folded(&["a 開ける が:person を:door", "b 開く が:box"], "1>0 2>1");
    let marked = repaired(&lexicon, "Mark as a real difference");
    assert_eq!(flat(&marked), flat(&lexicon));
    assert_eq!(codes(&repaired(&marked, "Report it again")), ["restriction-mismatch"]);
    assert_eq!(codes(&edited(marked, vec![restrict("b", 0, "food")])), ["restriction-mismatch", "stale-verdict"]);
}

#[test]
fn merging_keeps_what_either_frame_said() {
    let sentence = |frame: &str| Edit::SetDetail(frame.into(), DetailValue::Sentences(vec![frame.into()]));
    let twins = edited(
        lexicon(&["a 行く が:person に:place", "b 行く に|へ:school が:person"]),
        vec![sentence("a"), sentence("b")],
    );
    let merged = repaired(&twins, "Merge into the second");
    let [frame] = &merged.frames().collect::<Vec<_>>()[..] else { panic!() };
    assert_eq!((frame.name(), restrictions(&merged, "b", 0)), ("行く (に|へ が)".into(), "school|place".into()));
    assert_eq!(frame.details.sentences, ["b", "a"]);
}

#[test]
fn frames_of_one_concept_must_agree_on_their_deep_cases() {
    use crate::lexicon::{ArgumentValue, DetailValue};
    // The paper's smear example, with a door for the window and food for the paint.
    let mut lexicon = crate::testing::lexicon(&["a 塗る を:door で:food", "b 塗る を:food に:door"]);
    for (frame, slot, role) in [("a", 0, "patient"), ("a", 1, "instrument"), ("b", 0, "patient"), ("b", 1, "goal")] {
        Edit::SetArgument(frame.into(), slot, ArgumentValue::Roles(vec![role.into()])).apply(&mut lexicon).unwrap();
    }
    let mut found = |concept_of_b: &str| {
        for (frame, concept) in [("a", "smear"), ("b", concept_of_b)] {
            Edit::SetDetail(frame.into(), DetailValue::Concepts(vec![concept.into()])).apply(&mut lexicon).unwrap();
        }
        deep_cases::inconsistent(&lexicon)
    };
    assert!(found("smear")[0].message.contains("door is goal here and patient there") && found("put").is_empty());
}

/// Two frames of 切る with one slot, whose cells in these columns are `first` and `second`.
fn twins(columns: &str, first: &str, second: &str) -> Lexicon {
    let table = format!("frame,verb,markers,{columns}\na,切る,を,{first}\nb,切る,を,{second}\n");
    let classes = source(THESAURUS);
    crate::import::dictionary::read_texts(&source(&table), Some(&classes), None, &mut Default::default()).unwrap()
}

#[test]
fn frames_that_their_authors_told_apart_are_no_duplicates() {
    for (column, first, second) in [
        ("class", "21.1", "45.1"),
        ("role", "patient", "theme"),
        ("translation", "cut", "switch off"),
        ("examples", "紙|糸", "電源"),
        ("reading", "きる", "ぎる"),
        ("frame.note", "cut(e1)", "end(e1)"),
        ("frame.name", "I-1", "I-2"),
        ("slot.relation", "+sc_to_inf", "+that_comp"),
        ("slot.category", "np", "clause"),
        ("Description", "NP V NP", "NP V NP-Middle"),
    ] {
        let columns = format!("restrictions,{column}");
        let [first, second] = [first, second].map(|cell| format!("door,{cell}"));
        assert_eq!(codes(&twins(&columns, &first, &second)), [""; 0], "{column}");
        assert_eq!(codes(&twins(&columns, &first, &first)), ["duplicate-frame"], "{column}");
        assert_eq!(codes(&twins(&columns, &first, "door,")), ["duplicate-frame"], "{column} on one side");
    }
    assert_eq!(codes(&twins("restrictions,row number", "door,1", "door,2")), ["duplicate-frame"]);
}

#[test]
fn having_no_restrictions_is_no_evidence_of_being_the_same() {
    assert_eq!(codes(&twins("sentence", "紙を切る", "電源を切る")), [""; 0]);
    assert_eq!(codes(&twins("restrictions", "door", "")), [""; 0]);
    assert_eq!(codes(&twins("sentence,source", "紙を切る,x", "紙を切る,y")), ["duplicate-frame"]);
    assert_eq!(codes(&twins("examples", "紙|糸", "紙")), ["duplicate-frame"]);
    assert_eq!(codes(&twins("sentence", "", "")), ["duplicate-frame"]);
}
