//! Links that add and merge slots, and chains of them.

use crate::alternation::{Savings, Scope};
use crate::formats::table::Delimiter;
use crate::formats::tables::read_verdicts;
use crate::formats::{Export, Report, native};
use crate::lexicon::*;
use crate::testing::*;
use fastrand::Rng;
use proptest::prelude::*;

fn unfolded() -> Lexicon {
    lexicon(&[
        "plain 開く が:door",
        "causative 開ける が:person を:door",
        "passive 開けられる が:door に:person",
        "reflexive 開け合う が:person",
    ])
}

/// The causative adds a slot. The passive derives from it, and so does the reflexive, which merges two.
fn links() -> [Link; 3] {
    [("plain", "causative", "1>2"), ("causative", "passive", "1>2 2>1"), ("causative", "reflexive", "1>1 2>1")]
        .map(|(base, derived, mapping)| link(&unfolded(), base, derived, mapping))
}

fn chain() -> Lexicon {
    edited(unfolded(), links().iter().map(|link| judge(link, Label::Ok)))
}

fn name(lexicon: &Lexicon, frame: &str) -> String {
    lexicon.frame(&frame.into()).unwrap().name()
}

fn pattern(lexicon: &Lexicon, link: &Link) -> Pattern {
    let (base, derived) = lexicon.frames_of(link).unwrap();
    Pattern::of(&base.arguments, &derived.arguments, link.mapping, lexicon.settings().main_language())
}

/// Whether some fold adds a slot, some merges two, and some starts from a derived frame.
fn forms_in(lexicon: &Lexicon) -> [bool; 3] {
    let slots = || lexicon.entries().filter_map(|entry| entry.alternation()).flat_map(|alternation| &alternation.slots);
    [
        slots().any(|slot| slot.sources.is_empty()),
        slots().any(|slot| slot.sources.len() > 1),
        lexicon.folds().any(|fold| lexicon.fold_of(&fold.base).is_some()),
    ]
}

#[test]
fn a_chain_folds_in_any_order_and_loses_nothing() {
    let backwards = edited(unfolded(), links().iter().rev().map(|link| judge(link, Label::Ok)));
    assert_eq!(native::write(&backwards), native::write(&chain()));
    assert_eq!(links().map(|link| backwards.status(&link)), [Status::Folded; 3]);
    assert_eq!(flat(&backwards), flat(&unfolded()));

    // Stored: both fields of the plain frame and of the added slot, and the three markers that change.
    let savings = Savings::of(&backwards);
    assert_eq!((savings.folded, savings.flat_fields, savings.stored_fields), (3, 12, 7));
    assert!(problems(&backwards).is_empty());
}

#[test]
fn types_name_added_and_merged_slots_and_make_them_again() {
    let lexicon = chain();
    let texts = links().map(|link| pattern(&lexicon, &link).text(lexicon.settings().main_language()));
    assert_eq!(texts, ["∅→が が→を", "が→に を→が", "が=を→が"]);

    for link in links() {
        let (base, derived) = lexicon.frames_of(&link).unwrap();
        let slots = pattern(&lexicon, &link).fit(&base.arguments).unwrap();
        let word = derived.word.id.clone();
        let add = Edit::AddAlternation { base: base.id, slots, word, frame: "new".into(), annotator: "one".into() };
        let added = edited(lexicon.clone(), [add]);
        assert_eq!(
            (name(&added, "new"), added.fold_of(&"new".into()).unwrap().mapping),
            (derived.name(), link.mapping)
        );
    }
}

#[test]
fn an_edit_at_the_top_reaches_the_bottom_unless_it_is_overridden_on_the_way() {
    let gloss = Edit::SetDetail("plain".into(), DetailValue::Translations(vec!["open".into()]));
    let lexicon = edited(chain(), [restrict("plain", 0, "box"), restrict("causative", 0, "firm"), gloss]);
    assert_eq!([0, 1].map(|slot| restrictions(&lexicon, "passive", slot)), ["box", "firm"]);
    assert_eq!(restrictions(&lexicon, "reflexive", 0), "firm");
    assert!(lexicon.frames().all(|frame| frame.details.translations.len() == 1));

    let lexicon = edited(lexicon, [restrict("causative", 1, ""), restrict("plain", 0, "food")]);
    assert_eq!(restrictions(&lexicon, "passive", 0), "");
}

#[test]
fn scores_search_and_problems_follow_an_edit_down_a_chain() {
    let mut document = document(chain());
    settle(&mut document);
    document.apply(Edit::SetArgument("plain".into(), 0, ArgumentValue::Fillers(vec!["窓".into()])), None).unwrap();
    document.apply(restrict("plain", 0, "food"), None).unwrap();
    settle(&mut document);

    let lexicon = document.lexicon();
    assert_eq!(document.scores().rankings().unwrap().paper.rows, rankings(lexicon, Scope::Stem).paper.rows);
    assert_eq!(document.finder().words_mentioning("窓").len(), 3);
    let stale = problems(lexicon).into_iter().filter(|problem| problem.kind == ProblemKind::StaleVerdict);
    assert_eq!(stale.count(), 3);
}

#[test]
fn a_deleted_slot_goes_all_the_way_down_and_a_merged_one_keeps_its_values() {
    let lexicon = edited(chain(), [Edit::DeleteArgument("plain".into(), 0)]);
    assert_eq!(
        ["causative", "passive", "reflexive"].map(|id| name(&lexicon, id)),
        ["開ける (が)", "開けられる (に)", "開け合う (が)"]
    );
    assert!(lexicon.folds().all(|fold| lexicon.status(&fold) == Status::Folded));

    let lexicon = edited(chain(), [Edit::DeleteArgument("causative".into(), 0)]);
    assert_eq!(lexicon.frame(&"reflexive".into()), chain().frame(&"reflexive".into()));
    assert_eq!(lexicon.status(&link(&lexicon, "causative", "reflexive", "1>1")), Status::Folded);
}

#[test]
fn an_argument_added_or_moved_in_the_middle_keeps_the_frames_below_as_they_are() {
    let edits = [Edit::AddArgument("causative".into()), Edit::MoveArgument("causative".into(), 0, Step::Down)];
    let lexicon = edited(chain(), edits);
    for id in ["plain", "passive", "reflexive"] {
        assert_eq!(lexicon.frame(&id.into()), chain().frame(&id.into()));
    }
    assert_eq!(lexicon.status(&link(&lexicon, "causative", "passive", "1>1 2>2 3>0")), Status::Folded);
}

#[test]
fn deleting_or_unfolding_the_middle_of_a_chain_keeps_the_rest_whole() {
    let lexicon = edited(chain(), [Edit::DeleteFrame("causative".into())]);
    assert!(lexicon.frames().all(|frame| Some(&frame) == chain().frame(&frame.id).as_ref()));

    let lexicon = edited(chain(), [Edit::Unfold("causative".into())]);
    assert_eq!((flat(&lexicon), lexicon.folds().count()), (flat(&chain()), 2));
}

#[test]
fn a_link_that_would_close_a_cycle_waits_until_any_link_of_the_cycle_goes() {
    let below = link(&unfolded(), "passive", "reflexive", "1>0 2>1");
    let closing = link(&unfolded(), "reflexive", "plain", "1>1");
    let [top, middle, _] = links();
    let lexicon = edited(unfolded(), [&top, &middle, &below, &closing].map(|link| judge(link, Label::Ok)));
    assert_eq!(lexicon.status(&closing), Status::CrossReference);
    assert_eq!(lexicon.obstacle(&closing), Some(Obstacle::Cycle("passive".into())));

    for opening in [judge(&middle, Label::None), Edit::DeleteFrame("passive".into())] {
        assert_eq!(edited(lexicon.clone(), [opening]).status(&closing), Status::Folded);
    }
}

#[test]
fn the_machine_makes_no_chains_and_its_fold_gives_way_to_the_reverse() {
    let [top, middle, _] = links();
    let lexicon = edited(unfolded(), [Edit::FoldUnreviewed(vec![top.clone(), middle.clone()])]);
    assert_eq!([&top, &middle].map(|link| lexicon.status(link)), [Status::Unreviewed, Status::Pending]);

    let reverse = lexicon.turned(&top);
    let lexicon = edited(lexicon, [judge(&reverse, Label::Ok)]);
    assert_eq!([&top, &reverse].map(|link| lexicon.status(link)), [Status::Pending, Status::Folded]);
}

#[test]
fn a_merged_slot_inherits_from_and_turns_back_to_the_source_that_it_is_most_like() {
    let lexicon = lexicon(&["a 洗う を:food が:person", "b 洗う が:person"]);
    let reflexive = link(&lexicon, "a", "b", "1>1 2>1");
    assert_eq!(lexicon.turned(&reflexive), link(&lexicon, "b", "a", "1>2"));

    let lexicon = edited(lexicon, [judge(&reflexive, Label::Ok), restrict("a", 0, "box"), restrict("a", 1, "agent")]);
    assert_eq!(restrictions(&lexicon, "b", 0), "agent");
}

#[test]
fn exported_verdicts_fold_the_same_chain_again() {
    let table = Export::Verdicts.text(&chain(), Delimiter::Tab).unwrap();
    let verdicts = read_verdicts(&source(&table), &unfolded(), &mut Report::default()).unwrap();
    let lexicon = edited(unfolded(), [Edit::judge_all(&verdicts, &Annotator::unnamed())]);
    assert_eq!(native::write(&lexicon), native::write(&chain()));
}

#[test]
fn mappings_are_small_and_stand_in_the_order_of_their_sources() {
    assert_eq!(size_of::<Mapping>(), MOST_SLOTS);
    let rising =
        [&[0, 1][..], &[0, 2], &[0], &[1, 0], &[1], &[]].map(|sources| Mapping::from_sources(sources.to_vec()));
    assert!(rising.is_sorted_by(|a, b| a < b));
}

#[test]
fn random_edits_and_decisions_often_add_merge_and_chain() {
    let mut counts = [0; 3];
    for seed in 0..40 {
        for (count, is_present) in counts.iter_mut().zip(forms_in(&at_random(tangle(), seed, 60))) {
            *count += usize::from(is_present);
        }
    }
    assert!(counts.iter().all(|&count| count >= 5), "{counts:?}");
}

#[test]
fn two_links_that_become_one_keep_both_notes() {
    let noted = |mapping, label, note: &str| Edit::Judge {
        link: link(&unfolded(), "causative", "passive", mapping),
        annotator: Annotator::unnamed(),
        label,
        note: Some(note.into()),
    };
    let verdicts = [noted("1>0 2>1", Label::X, "the agent stays"), noted("1>2 2>1", Label::Ok, "a plain passive")];
    let lexicon = edited(edited(unfolded(), verdicts), [Edit::DeleteArgument("passive".into(), 1)]);

    let [verdict] = lexicon.verdicts_on(&link(&lexicon, "causative", "passive", "1>0 2>1")) else { panic!() };
    assert_eq!((verdict.label, verdict.note.as_str()), (Label::Ok, "a plain passive; the agent stays"));
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn folding_with_added_and_merged_slots_and_chains_leaves_the_flat_export_unchanged(seed: u64) {
        let mut lexicon = at_random(tangle(), seed, 6);
        let before = flat(&lexicon);
        let mut random = Rng::with_seed(seed);
        let mut seen = [false; 3];

        // It goes on until all three forms have stood in the lexicon.
        for step in 0..2000 {
            if step >= 60 && seen == [true; 3] {
                break;
            }
            random_decision(&lexicon, &mut random).unwrap().apply(&mut lexicon).ok();
            prop_assert_eq!(&flat(&lexicon), &before);
            for (was_seen, is_present) in seen.iter_mut().zip(forms_in(&lexicon)) {
                *was_seen |= is_present;
            }
        }
        prop_assert_eq!(seen, [true; 3]);

        let reopened = native::read("".as_ref(), native::write(&lexicon).as_bytes()).unwrap();
        prop_assert_eq!(flat(&reopened), before);
    }
}
