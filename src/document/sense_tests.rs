//! Splitting and merging senses, renaming everywhere, and the inheritance of the user's own fields.

use crate::formats::native;
use crate::lexicon::FrameStatus::{Approved, Draft};
use crate::lexicon::*;
use crate::testing::*;

fn frame(lexicon: &Lexicon, id: &str) -> Frame {
    lexicon.frame(&id.into()).unwrap()
}

fn fold(base: &str, derived: &str, mapping: &str) -> Edit {
    judge(&link(&tangle(), base, derived, mapping), Label::Ok)
}

fn translate(frame: &str, texts: &[&str]) -> Edit {
    Edit::SetDetail(frame.into(), DetailValue::Translations(texts.iter().map(|&text| text.into()).collect()))
}

fn merge(kept: &str, other: &str, lexicon: &Lexicon) -> Edit {
    let mapping = Mapping::by_markers(&frame(lexicon, kept).arguments, &frame(lexicon, other).arguments);
    Edit::MergeSenses { kept: kept.into(), other: other.into(), mapping }
}

fn rename(vocabulary: Vocabulary, old: &str, new: &str) -> Edit {
    Edit::Rename(Renaming { vocabulary, old: old.into(), new: new.into() })
}

fn markers() -> Vocabulary {
    Vocabulary::Markers(tangle().settings().main_language().code.clone())
}

#[test]
fn a_merged_sense_has_the_values_arguments_comments_and_alternations_of_both() {
    let before = edited(
        tangle(),
        [
            Edit::MoveArgument("c".into(), 0, Step::Down),
            translate("a", &["open"]),
            translate("c", &["empty", "open"]),
            set_cell("a", "id", "1"),
            set_cell("c", "id", "6"),
            comment("c", "Ana", 1, "Same as 1?"),
            set_status("a", Approved),
        ],
    );
    let before = edited(before.clone(), [judge(&link(&before, "c", "d", "1>1 2>0 3>2"), Label::Ok)]);
    let mut after = before.clone();
    let undo = merge("a", "c", &before).apply(&mut after).unwrap();

    let merged = frame(&after, "a");
    assert_eq!((merged.name().as_str(), restrictions(&after, "a", 1).as_str()), ("開ける (が を に|へ)", "door|box"));
    assert_eq!(merged.details.translations, ["open", "empty"]);
    assert_eq!((merged.details.other["id"].as_str(), merged.details.comments.len()), ("1|6", 1));
    assert_eq!((merged.arguments[2].obligatory, merged.details.status), (Obligatoriness::Optional, Draft));
    assert_eq!((undo.reopened(), after.entry(&"c".into())), (&["a".into()][..], None));

    assert_eq!(after.status(&link(&after, "a", "d", "1>0 2>1 3>2")), Status::Folded);
    assert_eq!(frame(&after, "d"), frame(&before, "d"));
    undo.apply(&mut after);
    assert_eq!(native::write(&after), native::write(&before));
}

#[test]
fn a_sense_can_be_merged_with_its_own_base_or_derived_frame() {
    let before = edited(tangle(), [fold("a", "e", "1>1 2>2"), fold("e", "b", "1>0 2>1")]);
    for (kept, other) in [("a", "e"), ("e", "a")] {
        let after = edited(before.clone(), [merge(kept, other, &before)]);
        assert_eq!(after.folds().collect::<Vec<_>>(), [link(&after, kept, "b", "1>0 2>1")]);
        assert_eq!((frame(&after, kept).arguments[0].restrictions.len(), after.verdicts().len()), (2, 1));
    }
}

#[test]
fn a_split_divides_the_values_and_hands_over_an_alternation_with_its_verdict() {
    let both = ["open", "unpack", "undo"];
    let before = edited(tangle(), [translate("e", &both), translate("b", &both), fold("e", "b", "1>0 2>1")]);
    let class = |name: &str| SensePart::Restriction(1, Restriction::Class(name.into()));
    let division = Division {
        only_old: vec![SensePart::Translation("unpack".into()), class("box")],
        only_new: vec![SensePart::Translation("open".into()), class("door"), SensePart::Alternation("b".into())],
    };
    let after = edited(before, [Edit::SplitSense { frame: "e".into(), new: "new".into(), division: division.into() }]);

    for (id, translations, class) in [("e", ["unpack", "undo"], "box"), ("new", ["open", "undo"], "door")] {
        assert_eq!(frame(&after, id).details.translations, translations);
        assert_eq!(restrictions(&after, id, 1), class);
    }
    assert_eq!(frame(&after, "b").details.translations, ["open", "undo"]);
    assert_eq!((after.status(&link(&after, "new", "b", "1>0 2>1")), after.verdicts().len()), (Status::Folded, 1));
}

#[test]
fn a_renamed_marker_changes_everywhere_and_leaves_approvals_verdicts_and_types_as_they_were() {
    let edits = [restrict("c", 2, "place|@(へ)school"), fold("a", "b", "1>0 2>1"), set_status("a", Approved)];
    let before = edited(tangle(), edits);
    let after = edited(before.clone(), [rename(markers(), "を", "ACC"), rename(markers(), "へ", "ALL")]);
    assert_eq!(
        (frame(&after, "c").name().as_str(), restrictions(&after, "c", 2).as_str()),
        ("開ける (が ACC に|ALL)", "place|@(ALL)school")
    );

    let (fold, language) = (link(&after, "a", "b", "1>0 2>1"), after.settings().main_language());
    let pattern = Pattern::of(&frame(&after, "a").arguments, &frame(&after, "b").arguments, fold.mapping, language);
    assert_eq!(after.settings().type_name(&pattern), Some("causative-inchoative"));
    assert!(language.is_transitive(&frame(&after, "a").arguments));
    assert!(after.is_approved(&"a".into()) && !after.is_stale(&fold, &after.verdicts_on(&fold)[0]));

    let back = edited(after, [rename(markers(), "ACC", "を"), rename(markers(), "ALL", "へ")]);
    assert_eq!(native::write(&back), native::write(&before));
    assert!(rename(markers(), "へ", "to (a place)").apply(&mut before.clone()).unwrap_err().0.contains("開ける"));
}

#[test]
fn a_rejected_draft_follows_a_renamed_marker_and_keeps_its_fillers() {
    let pattern = |slots: [&str; 2]| VerbPattern { verb: "立てる".into(), markers: slots.map(Marker::from).into() };
    let edits = [Edit::RejectDraft(pattern(["が", "を:腹|を"]), true), rename(markers(), "を", "ACC")];
    let renamed = edited(tangle(), edits);
    assert_eq!(Vec::from_iter(&renamed.settings().rejected_drafts), [&pattern(["ACC:腹|を", "が"])]);
}

#[test]
fn two_values_that_are_made_one_reopen_the_senses_that_change() {
    let roles = |frame: &str, roles: &[&str]| {
        Edit::SetArgument(frame.into(), 0, ArgumentValue::Roles(roles.iter().map(|&role| role.into()).collect()))
    };
    let edits = [roles("a", &["Agent+goal", "agent+goal", "Agent"]), roles("g", &["agent"])];
    let before = edited(tangle(), edits.into_iter().chain(["a", "g"].map(|id| set_status(id, Approved))));
    let after = edited(before, [rename(Vocabulary::Roles, "Agent", "agent")]);
    assert_eq!(frame(&after, "a").arguments[0].roles, ["agent+goal".into(), "agent".into()]);
    assert_eq!(["a", "g"].map(|id| frame(&after, id).details.status), [Draft, Approved]);

    let counts: Vec<_> =
        after.values_in_use(&Vocabulary::Roles).into_iter().map(|used| (used.value, used.count)).collect();
    assert_eq!(counts, [("agent".into(), 3), ("goal".into(), 1)]);
}

#[test]
fn a_value_is_renamed_in_its_list_and_glosses_are_given_a_language() {
    let field = closed_field("register", FieldLevel::Sense, &["formal", "slang"]);
    let edits = [
        Edit::PutField { old: None, field },
        set_cell("a", "register", "slang|formal"),
        translate("a", &["open"]),
        rename(Vocabulary::Field("register".into()), "formal", "polite"),
        rename(Vocabulary::GlossLanguages, "", "en"),
    ];
    let lexicon = edited(tangle(), edits);
    let (settings, details) = (lexicon.settings(), frame(&lexicon, "a").details);
    assert_eq!(
        (&settings.fields[0].values[..], details.other["register"].as_str()),
        (&["polite".into(), "slang".into()][..], "slang|polite")
    );
    assert_eq!(
        (&settings.gloss_languages[..], details.translations),
        (&["en".into()][..], vec![Gloss::new("open", "en")])
    );
}

#[test]
fn each_own_field_is_inherited_by_itself_down_a_chain() {
    let cells = |frame: &str, id: &str, register: &str| {
        let cells = [("id".into(), id.into()), ("register".into(), register.into())];
        Edit::SetDetail(frame.into(), DetailValue::Other(cells.into()))
    };
    let edits = [cells("a", "1", ""), cells("b", "2", ""), cells("f", "3", ""), cells("i", "4", "slang")];
    let folds = [fold("a", "b", "1>0 2>1"), fold("b", "f", "1>1"), fold("a", "i", "1>0 2>1")];
    let lexicon = edited(tangle(), edits.into_iter().chain(folds).chain([cells("a", "9", "formal")]));
    let described = ["b", "f", "i"].map(|id| crate::text::join(frame(&lexicon, id).details.other.values(), " "));
    assert_eq!(described, ["2 formal", "3 formal", "4 slang"]);
}
