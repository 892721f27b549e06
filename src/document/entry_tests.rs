//! Status, comments and the user's own fields: how edits treat them, and that they survive every way out and back.

use super::*;
use crate::formats::{Report, lift, native};
use crate::import::dictionary::read_texts;
use crate::lexicon::FrameStatus::{Approved, Checked, Draft, Unstated};
use crate::lexicon::*;
use crate::query::{Bulk, BulkField, Grouping, Operation, Overview, Query, status_query};
use crate::testing::*;
use fastrand::Rng;
use proptest::prelude::*;

fn fold() -> Edit {
    judge(&link(&tangle(), "a", "b", "1>0 2>1"), Label::Ok)
}

fn frame(lexicon: &Lexicon, id: &str) -> Frame {
    lexicon.frame(&id.into()).unwrap()
}

fn status(lexicon: &Lexicon, id: &str) -> FrameStatus {
    frame(lexicon, id).details.status
}

fn comment_texts(lexicon: &Lexicon, id: &str) -> Vec<String> {
    frame(lexicon, id).details.comments.iter().map(|comment| comment.text.to_string()).collect()
}

fn define(name: &str, level: FieldLevel, values: &[&str]) -> Edit {
    Edit::PutField { old: None, field: closed_field(name, level, values) }
}

/// They use everything that a whole entry can hold.
fn whole_entry() -> Vec<Edit> {
    let translated = Sentence {
        translations: vec![Gloss::new("He opens it: slowly", "en"), Gloss::new("Lo abre", "es")],
        source: "2019: Notebook | 2".into(),
        ..Sentence::from("彼が開ける")
    };
    let romanised = Sentence { language: "ja-Latn".into(), ..Sentence::from("akeru") };
    let glosses = vec![Gloss::new("taxi", "en"), Gloss::new("taxi", "es"), Gloss::new("open", "en")];
    let animacy = ArgumentValue::Other([("animacy".into(), "high".into())].into());
    vec![
        define("register", FieldLevel::Sense, &["formal", "informal", "slang, \"rough\""]),
        define("animacy", FieldLevel::Argument, &["high", "low"]),
        define("etymology", FieldLevel::Sense, &[]),
        fold(),
        set_cell("a", "register", "formal"),
        set_cell("g", "register", "informal"),
        Edit::SetArgument("i".into(), 0, animacy),
        Edit::SetDetail("a".into(), DetailValue::Sentences(vec![romanised, translated])),
        Edit::SetDetail("a".into(), DetailValue::Translations(glosses)),
        Edit::SetDetail("g".into(), DetailValue::Definitions(vec![Gloss::new("obtener pagando", "es")])),
        comment("a", "Ana", 1, "Is <this> right | or \"not\"?"),
        comment("a", "Bo", 2, "Yes."),
        set_status("a", Approved),
        set_status("b", Checked),
        set_status("g", Draft),
    ]
}

/// A table keeps no spaces around a value, and a part of speech from FieldWorks can have them.
fn trimmed(details: Details) -> Details {
    Details { part_of_speech: details.part_of_speech.trim().into(), ..details }
}

/// Makes the edits, and sends the result through the frames table, LIFT, a merge and a crash.
#[track_caller]
fn check_survival(start: &Lexicon, edits: Vec<Edit>) {
    let lexicon = edited(start.clone(), edits.clone());
    let table = read_texts(&source(&flat(&lexicon)), None, None, &mut Report::default()).unwrap();
    let from_lift = lift::read(&source(&lift::write(&lexicon).unwrap()), &mut Report::default()).unwrap();

    let ours = edited(start.clone(), [Edit::NameType(vec![SlotChange::Deleted(Vec::new())].into(), "ours".into())]);
    let (merged, conflicts) = native::merge(Some(start), &ours, &lexicon, "".as_ref()).unwrap();
    assert_eq!(conflicts, 0);

    let folder = tempfile::tempdir().unwrap();
    let journal = Journal::new(folder.path()).unwrap();
    for state in [&edited(start.clone(), edits[..edits.len() - 1].to_vec()), &lexicon] {
        journal.write(state, None).unwrap();
    }
    let recovered = journal.read(&mut Report::default()).unwrap();

    for (way, back) in [("table", table), ("LIFT", from_lift), ("merge", merged), ("crash", recovered)] {
        assert_eq!(back.settings().fields, lexicon.settings().fields, "{way}");
        for old in lexicon.frames() {
            let new = back.frame(&old.id).unwrap_or_else(|| panic!("{way}: {} is gone", old.id));
            assert_eq!((trimmed(new.details), new.arguments), (trimmed(old.details), old.arguments), "{way}");
        }
    }
}

#[test]
fn a_whole_entry_survives_the_frames_table_lift_a_merge_and_a_crash() {
    check_survival(&tangle(), whole_entry());
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_new_fields_survive_in_real_dictionaries() {
    let sena = lift::open(&data("fieldworks/sena.zip"), &mut Report::default()).unwrap();
    let spanish = std::fs::read_to_string(data("alternations/spanish/frames.tsv")).unwrap();
    for lexicon in [sena, read_texts(&source(&spanish), None, None, &mut Report::default()).unwrap()] {
        let mut edits = vec![define("register", FieldLevel::Sense, &["formal", "slang"])];
        for (frame, status) in lexicon.frames().step_by(7).zip(FrameStatus::ALL.into_iter().cycle()) {
            let id = frame.id.as_ref();
            edits.extend([
                set_cell(id, "register", "slang|formal"),
                comment(id, "Ana", 1, "¿a | b?"),
                set_status(id, status),
            ]);
        }
        check_survival(&lexicon, edits);
    }
}

#[test]
fn an_export_has_the_languages_of_glosses_and_no_field_that_was_deleted() {
    let lexicon = edited(tangle(), whole_entry());
    let from_table = read_texts(&source(&flat(&lexicon)), None, None, &mut Report::default()).unwrap();
    assert_eq!(flat(&from_table), flat(&lexicon));
    assert_eq!(from_table.settings().gloss_languages, ["en".into(), "es".into()]);

    let from_lift = lift::read(&source(&lift::write(&lexicon).unwrap()), &mut Report::default()).unwrap();
    let without = ["register", "animacy", "etymology"].map(|name| Edit::DeleteField(name.into()));
    assert!(!lift::write(&edited(from_lift, without)).unwrap().contains("register"));
}

#[test]
fn bad_cells_of_a_whole_entry_are_refused_by_line() {
    for (column, cell, cause) in [
        ("frame.status", "done", "“checked”, “approved” or empty"),
        ("sentence.source", "3: Genji", "The frame has 2 such values"),
        ("sentence.translation", "It opens", "must start with the number"),
        ("translation.language", "1: en", "The frame has 0 such values"),
        ("lexicon.fields", "[(name:", "is damaged"),
    ] {
        let table = format!("frame\tverb\tmarkers\tsentence\t{column}\na\t開く\tが\t一|二\t{cell}\n");
        check_faults(read_texts(&source(&table), None, None, &mut Report::default()), &[(2, cause)]);
    }
}

#[test]
fn status_and_comments_are_not_inherited_or_copied() {
    let copy = Edit::DuplicateFrame { frame: "a".into(), copy: "copy".into() };
    let lexicon = edited(tangle(), [fold(), comment("a", "Ana", 1, "Why?"), set_status("a", Approved), copy]);
    assert_eq!(["a", "b", "copy"].map(|id| status(&lexicon, id)), [Approved, Unstated, Draft]);
    assert_eq!(["a", "b", "copy"].map(|id| comment_texts(&lexicon, id).len()), [1, 0, 0]);
}

#[test]
fn a_change_reopens_the_frames_that_it_reaches_in_its_own_undo_step() {
    let approvals = ["a", "b", "c"].map(|id| set_status(id, Approved));
    let mut document = document(edited(tangle(), approvals));
    let statuses = |document: &Document| ["a", "b", "c"].map(|id| status(document.lexicon(), id));
    for edit in [fold(), comment("a", "Ana", 1, "Fine."), Edit::MoveFrame("a".into(), Step::Down)] {
        document.apply(edit, None).unwrap();
    }
    assert_eq!(statuses(&document), [Approved; 3]);

    let word = Word { reading: "あける".into(), ..Word::clone(&frame(&tangle(), "a").word) };
    for (edit, expected) in [
        (restrict("a", 0, "firm"), [Draft, Approved, Approved]),
        (restrict("a", 1, "food"), [Draft, Draft, Approved]),
        (Edit::SetWord(word.into()), [Draft, Approved, Draft]),
        (Edit::MergeClass(HierarchyKind::Thesaurus, "box".into(), "food".into()), [Approved, Approved, Draft]),
    ] {
        document.apply(edit, None).unwrap();
        assert_eq!(statuses(&document), expected);
        assert!(document.history().next_undo().unwrap().to_string().contains("which reopened"));
        document.undo();
        assert_eq!(statuses(&document), [Approved; 3]);
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_frame_is_reopened_just_when_its_rows_in_the_flat_table_change(seed in any::<u64>()) {
        let rows = |lexicon: &Lexicon, id: &FrameId| {
            let table = flat(lexicon);
            let header: Vec<&str> = table.lines().next().unwrap().split('\t').collect();
            let rows = table.lines().filter(|row| row.starts_with(&format!("{id}\t")));
            let cells = rows.flat_map(|row| header.iter().zip(row.split('\t')));
            let is_content = |heading: &str| !["frame.status", "frame.comments", "lexicon.fields"].contains(&heading);
            let cells = cells.filter(|(heading, cell)| is_content(heading) && !cell.is_empty());
            let mut cells: Vec<String> = cells.map(|(heading, cell)| format!("{heading}={cell}")).collect();
            cells.sort_by_key(|cell| cell.split('=').next().map(str::to_owned));
            cells
        };
        let mut before = at_random(tangle(), seed, 15);
        for id in before.frames().map(|frame| frame.id).collect::<Vec<_>>() {
            set_status(id.as_ref(), Approved).apply(&mut before).unwrap();
        }

        let mut random = Rng::with_seed(seed + 1);
        for edit in (0..6).filter_map(|_| random_edit(&before, &mut random)) {
            let mut after = before.clone();
            let Ok(patch) = edit.clone().apply(&mut after) else { continue };
            for entry in before.entries().filter(|entry| after.entry(&entry.id).is_some()) {
                let has_changed = rows(&before, &entry.id) != rows(&after, &entry.id);
                let only_renames = !edit.may_reopen(&before);
                prop_assert!(!has_changed || only_renames || !after.is_approved(&entry.id), "{edit:?}");
                prop_assert!(has_changed || !patch.reopened().contains(&entry.id), "{edit:?}");
            }
        }
    }
}

fn merged(base: Vec<Edit>, ours: Vec<Edit>, theirs: Vec<Edit>) -> (Lexicon, usize) {
    let base = edited(tangle(), base);
    native::merge(Some(&base), &edited(base.clone(), ours), &edited(base.clone(), theirs), "".as_ref()).unwrap()
}

#[test]
fn two_peoples_comments_are_both_kept_even_across_a_fold() {
    let deletion = Edit::SetDetail("b".into(), DetailValue::Comments(Vec::new()));
    let (lexicon, conflicts) = merged(
        vec![comment("b", "Ana", 1, "old")],
        vec![deletion, comment("b", "Ana", 3, "same"), fold()],
        vec![comment("b", "Bo", 2, "same"), comment("b", "Bo", 4, "last"), set_status("b", Approved)],
    );
    assert_eq!(comment_texts(&lexicon, "b"), ["same", "same", "last"]);
    assert_eq!((conflicts, status(&lexicon, "b"), lexicon.folds().count()), (0, Approved, 1));

    let (lexicon, conflicts) = merged(vec![], vec![Edit::DeleteFrame("b".into())], vec![comment("b", "Bo", 2, "keep")]);
    assert_eq!((conflicts, comment_texts(&lexicon, "b")), (1, vec!["keep".to_owned()]));
}

#[test]
fn a_merge_approves_only_what_somebody_saw() {
    let approve = || set_status("b", Approved);
    let change = || restrict("b", 0, "food");
    for (base, ours, theirs, expected) in [
        (vec![], vec![approve()], vec![set_status("b", Checked)], Checked),
        (vec![], vec![approve()], vec![change()], Draft),
        (vec![fold()], vec![approve()], vec![restrict("a", 1, "food")], Draft),
        (vec![approve()], vec![], vec![change(), approve()], Approved),
        (vec![approve()], vec![set_cell("b", "x", "y"), approve()], vec![change(), approve()], Draft),
    ] {
        let (lexicon, conflicts) = merged(base.clone(), ours.clone(), theirs);
        let in_window = edited(edited(edited(tangle(), base), ours), [Edit::Replace(lexicon.into())]);
        assert_eq!((conflicts, status(&in_window, "b")), (0, expected));
    }
}

#[test]
fn settling_a_conflict_keeps_the_comments_and_reopens_the_frame() {
    let ours = vec![fold(), comment("b", "Ana", 1, "mine"), set_status("b", Approved)];
    let (mut lexicon, conflicts) = merged(vec![], ours, vec![restrict("b", 0, "food")]);
    assert_eq!((conflicts, status(&lexicon, "b")), (1, Approved));

    let take_theirs = repair_edit(&problems(&lexicon)[0].repairs[1], &lexicon).unwrap();
    assert_eq!(take_theirs.apply(&mut lexicon).unwrap().reopened(), ["b".into()]);
    assert_eq!((restrictions(&lexicon, "b", 0), comment_texts(&lexicon, "b")), ("food".into(), vec!["mine".into()]));
}

#[test]
fn both_sides_may_add_to_a_closed_list() {
    let list =
        |values| Edit::PutField { old: Some("use".into()), field: closed_field("use", FieldLevel::Sense, values) };
    let (lexicon, conflicts) = merged(vec![list(&["a"])], vec![list(&["a", "b"])], vec![list(&["a", "c"])]);
    assert_eq!((conflicts, lexicon.settings().fields[0].values.len()), (0, 3));
}

#[test]
fn a_field_keeps_to_its_list_and_takes_its_values_along_when_it_is_renamed() {
    let mut lexicon = edited(tangle(), whole_entry());
    let mut refusal = |edit: Edit| edit.apply(&mut lexicon).unwrap_err().0;
    assert!(refusal(set_cell("a", "register", "formal|stiff")).contains("“stiff” is not among the values of register"));
    let low = ArgumentValue::Other([("animacy".into(), "none".into())].into());
    assert!(refusal(Edit::SetArgument("b".into(), 0, low)).contains("high, low"));
    assert!(refusal(define("Register", FieldLevel::Sense, &[])).contains("already"));
    let put = |name, level| Edit::PutField { old: Some("register".into()), field: closed_field(name, level, &[]) };
    assert!(refusal(put("register", FieldLevel::Argument)).contains("must stay"));

    let lexicon = edited(lexicon, [put("style", FieldLevel::Sense)]);
    assert_eq!(frame(&lexicon, "b").details.other, [("style".into(), "formal".into())].into());
    let lexicon = edited(lexicon, [Edit::DeleteField("style".into())]);
    assert!(!native::write(&lexicon).contains("formal") && !native::write(&lexicon).contains("other: {}"));
}

#[test]
fn status_comments_and_own_fields_can_be_queried() {
    let lexicon = edited(tangle(), whole_entry());
    for (query, expected) in [
        ("status:approved", "a"),
        ("status:draft|checked", "b g"),
        ("-status:none status:derived", "b"),
        ("comment:*", "a"),
        ("comment:yes by:bo since:2026-03-02", "a"),
        ("since:2026-03-03", ""),
        ("by:an", ""),
        ("field:register=formal", "a b"),
        ("field:Register=formal|informal", "a b g"),
        ("field:animacy", "i"),
        ("sentence:akeru -status:derived", "a"),
        ("gloss:es -gloss:en", "g"),
    ] {
        let hits = Query::parse(query, &lexicon).unwrap().run(&lexicon);
        assert_eq!(crate::text::join(hits.iter().map(|hit| &hit.frame), " "), expected, "{query}");
    }
    assert!(Query::parse("field:tone=x", &lexicon).unwrap_err().contains("register, animacy, etymology"));
    assert!(Query::parse("since:march", &lexicon).unwrap_err().contains("takes a day"));
}

#[test]
fn each_count_of_the_progress_is_what_its_query_finds() {
    let lexicon = edited(crate::formats::sample(), [define("way of use", FieldLevel::Sense, &["old word", "new"])]);
    let ids: Vec<String> = lexicon.frames().take(2).map(|frame| frame.id.to_string()).collect();
    let edits = [set_cell(&ids[0], "way of use", "old word|new"), comment(&ids[1], "Ana Li", 1, "Why?")];
    let lexicon = edited(lexicon, edits.into_iter().chain([set_status(&ids[0], Approved)]));
    let found = |query: &str| Query::parse(query, &lexicon).unwrap().run(&lexicon).len();

    for grouping in Grouping::all(lexicon.settings()) {
        let overview = Overview::new(&lexicon, grouping);
        assert!(overview.gaps.iter().any(|gap| gap.name == "no way of use") && overview.commenters.len() == 1);
        for group in &overview.groups {
            assert_eq!(found(&group.query), group.statuses.total(), "{}", group.query);
        }
        for count in &overview.commenters {
            assert_eq!(found(&count.query), count.senses, "{}", count.query);
        }
        for status in FrameStatus::ALL {
            assert_eq!(found(&status_query(status)), overview.statuses.count(&status));
        }
    }
}

#[test]
fn a_bulk_edit_names_what_the_lexicon_refuses_and_changes_nothing() {
    let mut lexicon = edited(tangle(), whole_entry());
    let field = BulkField::Own(lexicon.settings().fields[0].clone(), "stiff".into());
    let hits = Query::parse("slots:3", &lexicon).unwrap().run(&lexicon);
    let preview = Bulk { field, operation: Operation::Add }.preview(&hits, &lexicon);
    assert!(
        preview.refusals.len() == 3 && preview.refusals[1].0.starts_with("買う (が を から): “stiff” is not among")
    );
    assert!(preview.edit.apply(&mut lexicon).is_err());
}
