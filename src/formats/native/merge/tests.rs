use crate::formats::native;
use crate::lexicon::*;
use crate::testing::*;
use proptest::prelude::any;

fn merged(ours: Vec<Edit>, theirs: Vec<Edit>) -> (Lexicon, usize) {
    native::merge(Some(&tangle()), &edited(tangle(), ours), &edited(tangle(), theirs), "ours.ron".as_ref()).unwrap()
}

#[test]
fn separate_edits_and_two_annotators_verdicts_merge() {
    let verdict = |name: &str| Edit::Judge {
        link: link(&tangle(), "a", "b", "1>0 2>1"),
        annotator: name.into(),
        label: Label::Ok,
        note: None,
    };
    let example = |noun: &str| Edit::SetArgument("g".into(), 1, ArgumentValue::Examples(vec![noun.into()]));
    let (lexicon, conflicts) = merged(
        vec![restrict("g", 0, "firm"), example("パン"), verdict("one")],
        vec![restrict("g", 2, "place"), example("箱"), verdict("two"), Edit::DeleteFrame("k".into())],
    );
    assert_eq!(
        (conflicts, [0, 2].map(|slot| restrictions(&lexicon, "g", slot))),
        (0, ["firm", "place"].map(String::from))
    );
    assert_eq!(
        (
            lexicon.verdicts().values().flatten().count(),
            lexicon.frame(&"g".into()).unwrap().arguments[1].examples.len(),
            lexicon.frame_count()
        ),
        (2, 2, 10)
    );
}

#[test]
fn a_conflict_keeps_both_values_until_it_is_settled() {
    let (lexicon, conflicts) = merged(vec![restrict("g", 0, "firm")], vec![restrict("g", 0, "place")]);
    let problem = problems(&native::read("".as_ref(), native::write(&lexicon).as_bytes()).unwrap()).remove(0);
    assert!(
        conflicts == 1 && problem.message.contains(r#"Yours has ["firm"], and theirs has ["place"]"#),
        "{}",
        problem.message
    );
    let take_theirs = crate::document::repair_edit(&problem.repairs[1], &lexicon).unwrap();
    let settled = edited(lexicon, [take_theirs]);
    assert!(restrictions(&settled, "g", 0) == "place" && settled.settings().conflicts.is_empty());
}

#[test]
fn changes_that_do_not_go_together_are_conflicts() {
    let fold = |base, derived, mapping| judge(&link(&tangle(), base, derived, mapping), Label::Ok);
    for (ours, theirs) in [
        (Edit::MoveArgument("g".into(), 0, crate::lexicon::Step::Down), restrict("g", 0, "place")),
        (Edit::DeleteFrame("g".into()), restrict("g", 0, "place")),
        (Edit::DeleteFrame("a".into()), fold("a", "b", "1>0 2>1")),
        (fold("b", "a", "1>2"), fold("a", "b", "1>0 2>1")),
    ] {
        let (lexicon, conflicts) = merged(vec![ours], vec![theirs]);
        assert_eq!((conflicts, lexicon.frame_count()), (1, 11), "{:?}", lexicon.settings().conflicts);
    }
}

#[test]
fn folds_of_both_sides_join_into_a_chain() {
    let fold = |base, derived, mapping| judge(&link(&tangle(), base, derived, mapping), Label::Ok);
    let (lexicon, conflicts) = merged(vec![fold("b", "a", "1>2")], vec![fold("a", "i", "1>1 2>1")]);
    assert_eq!((conflicts, lexicon.ancestors(&"i".into()).count(), flat(&lexicon)), (0, 2, flat(&tangle())));
}

#[test]
fn only_the_fold_that_would_close_a_cycle_is_left_out_and_the_reason_is_given() {
    let [above, below, closing, apart] =
        [("b", "a", "1>2"), ("a", "f", "1>2 2>1"), ("f", "b", "1>1 2>0"), ("h", "i", "1>0 2>1 3>0")]
            .map(|(base, derived, mapping)| link(&tangle(), base, derived, mapping));
    let accept = |links: [&Link; 2]| links.map(|link| judge(link, Label::Ok)).to_vec();
    let (lexicon, conflicts) = merged(accept([&above, &below]), accept([&closing, &apart]));

    assert_eq!(
        [&below, &closing, &apart].map(|link| lexicon.status(link)),
        [Status::Folded, Status::CrossReference, Status::Folded]
    );
    assert_eq!((conflicts, flat(&lexicon)), (1, flat(&tangle())));
    let problem = problems(&lexicon).remove(0);
    assert!(problem.message.contains("would make a cycle"), "{}", problem.message);
    let refusal = crate::document::repair_edit(&problem.repairs[1], &lexicon).unwrap_err();
    assert!(refusal.to_string().contains("cycle"), "{refusal}");
}

#[test]
fn edits_to_one_added_argument_merge_field_by_field() {
    let base = edited(tangle(), [judge(&link(&tangle(), "b", "a", "1>2"), Label::Ok)]);
    let ours = edited(base.clone(), [restrict("a", 0, "firm")]);
    let theirs = edited(base.clone(), [Edit::SetArgument("a".into(), 0, ArgumentValue::Examples(vec!["人".into()]))]);
    let (lexicon, conflicts) = native::merge(Some(&base), &ours, &theirs, "".as_ref()).unwrap();
    let examples = lexicon.frame(&"a".into()).unwrap().arguments[0].examples.len();
    assert_eq!((conflicts, restrictions(&lexicon, "a", 0).as_str(), examples), (0, "firm", 1));
}

#[test]
fn links_follow_the_slots_that_the_other_side_has_moved_added_or_deleted() {
    let fold = link(&tangle(), "h", "i", "1>0 2>1 3>0");
    let rejected = link(&tangle(), "g", "h", "1>3 2>2 3>1");
    let links = vec![judge(&fold, Label::Ok), judge(&rejected, Label::None)];
    for change in [
        Edit::MoveArgument("h".into(), 0, Step::Down),
        Edit::DuplicateArgument("h".into(), 0),
        Edit::DeleteArgument("h".into(), 0),
        Edit::AddArgument("i".into()),
    ] {
        let expected = edited(tangle(), links.iter().cloned().chain([change.clone()]));
        for (ours, theirs) in [(links.clone(), vec![change.clone()]), (vec![change.clone()], links.clone())] {
            let (lexicon, conflicts) = merged(ours, theirs);
            assert_eq!((conflicts, flat(&lexicon)), (0, flat(&expected)), "{change:?}");
            assert_eq!(lexicon.verdicts(), expected.verdicts(), "{change:?}");
        }
    }
}

#[test]
fn a_frame_keeps_the_slot_that_the_other_side_has_deleted_from_its_new_base() {
    let fold = judge(&link(&tangle(), "h", "i", "1>0 2>1 3>0"), Label::Ok);
    let (lexicon, conflicts) = merged(vec![fold], vec![Edit::DeleteArgument("h".into(), 1)]);
    assert_eq!((conflicts, restrictions(&lexicon, "i", 0).as_str()), (0, "food"));
    assert_eq!(lexicon.status(&link(&lexicon, "h", "i", "1>0 2>0")), Status::Folded);
}

#[test]
fn a_fold_follows_whichever_order_a_conflict_is_settled_in() {
    let fold = judge(&link(&tangle(), "h", "i", "1>0 2>1 3>0"), Label::Ok);
    let folding = vec![fold, restrict("h", 2, "agent")];
    let moving = vec![Edit::MoveArgument("h".into(), 0, Step::Down)];
    for (ours, theirs) in [(folding.clone(), moving.clone()), (moving, folding)] {
        let (lexicon, conflicts) = merged(ours, theirs);
        let take_theirs = crate::document::repair_edit(&problems(&lexicon)[0].repairs[1], &lexicon).unwrap();
        let settled = edited(lexicon.clone(), [take_theirs]);
        assert_ne!(lexicon.fold_of(&"i".into()), settled.fold_of(&"i".into()));
        for lexicon in [lexicon, settled] {
            let status = lexicon.status(&lexicon.fold_of(&"i".into()).unwrap());
            assert_eq!((conflicts, restrictions(&lexicon, "i", 0).as_str(), status), (1, "food", Status::Folded));
        }
    }
}

proptest::proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn merging_with_an_unchanged_or_equal_side_gives_the_other(seed in any::<u64>()) {
        let base = tangle();
        let side = at_random(tangle(), seed, 12);
        for (ours, theirs) in [(&base, &side), (&side, &base), (&side, &side)] {
            let (merged, conflicts) = native::merge(Some(&base), ours, theirs, "".as_ref()).unwrap();
            assert_eq!((native::write(&merged), conflicts), (native::write(&side), 0));
        }
    }

    #[test]
    fn a_merge_loses_no_frame_that_either_side_added(one in any::<u64>(), two in any::<u64>()) {
        let base = tangle();
        let ours = at_random(tangle(), one, 4);
        let theirs = at_random(tangle(), two, 4);
        let (merged, _) = native::merge(Some(&base), &ours, &theirs, "".as_ref()).unwrap();
        assert!(ours.entries().chain(theirs.entries()).all(|entry| base.entry(&entry.id).is_some() || merged.entry(&entry.id).is_some()));
        let undone = Edit::Replace(Box::new(merged.clone())).apply(&mut ours.clone()).unwrap();
        assert_eq!(undone.is_empty(), native::write(&merged) == native::write(&ours));
    }
}
