use super::*;
use crate::alternation::Scope;
use crate::formats::{Report, native};
use crate::hierarchy::{Class, Parent};
use crate::lexicon::Edit;
use crate::lexicon::*;
use crate::testing::*;
use fastrand::Rng;
use proptest::collection::vec;
use proptest::prelude::*;

fn play(document: &mut Document, seed: u64, edit: fn(&Lexicon, &mut Rng) -> Option<Edit>) {
    if let Some(edit) = edit(document.lexicon(), &mut Rng::with_seed(seed)) {
        let before = native::write(document.lexicon());
        if document.apply(edit, None).is_err() {
            assert_eq!(native::write(document.lexicon()), before, "a refused edit left a trace");
        }
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn verdicts_folds_and_unfolds_leave_the_flat_export_unchanged(edits in vec(any::<u64>(), 0..10), decisions in vec(any::<u64>(), 1..60)) {
        let mut document = document(tangle());
        for seed in edits { play(&mut document, seed, random_edit); }
        let before = flat(document.lexicon());
        for seed in decisions {
            play(&mut document, seed, random_decision);
            let lexicon = document.lexicon();
            prop_assert_eq!(&flat(lexicon), &before);
            prop_assert!(lexicon.folds().all(|fold| lexicon.cycle_with(&fold).is_empty()), "a cycle");
        }
    }

    #[test]
    fn edits_undo_and_redo_to_the_same_bytes(seeds in vec(any::<u64>(), 1..50)) {
        let mut document = document(tangle());
        let mut states = vec![native::write(document.lexicon())];
        for seed in seeds {
            let revision = document.revision();
            play(&mut document, seed, random_edit);
            if document.revision() != revision {
                states.push(native::write(document.lexicon()));
            }
        }
        for state in states.iter().rev().skip(1) {
            document.undo();
            prop_assert_eq!(&native::write(document.lexicon()), state);
        }
        prop_assert!(!document.is_modified());
        for state in &states[1..] {
            document.redo();
            prop_assert_eq!(&native::write(document.lexicon()), state);
        }
    }

    #[test]
    fn the_journal_gives_back_every_state(seeds in vec(any::<u64>(), 1..12)) {
        let (mut document, folder) = (document(tangle()), tempfile::tempdir().unwrap());
        let journal = Journal::new(folder.path()).unwrap();
        for seed in seeds {
            play(&mut document, seed, if seed % 2 == 0 { random_edit } else { random_decision });
            journal.write(document.lexicon(), None).unwrap();
            prop_assert_eq!(native::write(&journal.read(&mut Report::default()).unwrap()), native::write(document.lexicon()));
        }
    }

    #[test]
    fn the_search_index_finds_what_a_pass_over_the_frames_finds(seeds in vec(any::<u64>(), 1..40)) {
        let mut document = document(tangle());
        for seed in seeds {
            if seed % 5 == 0 { drop(document.undo()) } else { play(&mut document, seed, random_edit) }
        }
        let (lexicon, finder) = (document.lexicon(), document.finder());
        let fillers = lexicon.frames().flat_map(|frame| frame.arguments.to_vec()).flat_map(|argument| [argument.fillers, argument.examples].concat());
        for query in fillers.chain(["開", "く", "e", "a"].map(Into::into)) {
            let key = crate::text::search_key(&query);
            let fits = |word: &&std::sync::Arc<Word>| {
                word.spellings().chain([&word.reading]).any(|name| crate::text::fit(&key, name).is_some())
                    || word.frames.iter().any(|id| lexicon.frame(id).unwrap().mentions(&key))
            };
            let expected = crate::lists::sorted_set(lexicon.words().filter(fits).map(|word| &word.id));
            prop_assert_eq!(crate::lists::sorted_set(finder.words_mentioning(&query)), expected);
        }
    }

    #[test]
    fn live_scores_equal_recomputed_ones(seeds in vec(any::<u64>(), 1..40), is_all: bool) {
        let (mut document, scope) = (document(tangle()), if is_all { Scope::All } else { Scope::Stem });
        document.set_scope(scope);
        for seed in seeds {
            if seed % 7 == 0 { drop(document.undo()) } else { play(&mut document, seed, random_edit) }
            // Some edits arrive while a job is still running.
            document.poll().unwrap();
            if seed % 3 != 0 {
                settle(&mut document);
                let (live, fresh) = (document.scores().rankings().unwrap(), rankings(document.lexicon(), scope));
                prop_assert_eq!(&live.paper.rows, &fresh.paper.rows);
                prop_assert_eq!(&live.learned.rows, &fresh.learned.rows);
                prop_assert_eq!(&live.duplicates, &fresh.duplicates);
            }
        }
    }

    #[test]
    fn any_edited_lexicon_reopens_and_reimports_whole(seeds in vec(any::<u64>(), 1..60)) {
        let mut document = document(tangle());
        for seed in seeds { play(&mut document, seed, random_edit); }
        let (lexicon, saved) = (document.lexicon(), native::write(document.lexicon()));
        let reopened = native::read("test.ron".as_ref(), saved.as_bytes()).unwrap();
        prop_assert_eq!(native::write(&reopened), saved);
        prop_assert_eq!(reopened.frames().collect::<Vec<_>>(), lexicon.frames().collect::<Vec<_>>());
        prop_assert_eq!(reopened.frames().count(), lexicon.frame_count());
        prop_assert_eq!(reopened.verdicts(), lexicon.verdicts());
        prop_assert_eq!(reopened.samples(), lexicon.samples());

        let reimported = crate::import::dictionary::read_texts(&source(&flat(lexicon)), None, None, &mut Report::default()).unwrap();
        for frame in lexicon.frames() {
            let again = reimported.frame(&frame.id).unwrap();
            prop_assert_eq!((again.details, again.arguments), (frame.details, frame.arguments));
        }
    }
}

fn apply(lexicon: &mut Lexicon, edit: Edit) {
    edit.apply(lexicon).unwrap();
}

fn folded() -> (Lexicon, Link) {
    let mut lexicon = tangle();
    let link = link(&lexicon, "a", "b", "1>0 2>1");
    apply(&mut lexicon, judge(&link, Label::Ok));
    (lexicon, link)
}

#[test]
fn a_field_is_inherited_overridden_or_overridden_to_be_empty() {
    let (mut lexicon, _) = folded();
    apply(&mut lexicon, restrict("a", 1, "box"));
    assert_eq!(restrictions(&lexicon, "b", 0), "box");
    apply(&mut lexicon, restrict("b", 0, ""));
    apply(&mut lexicon, restrict("a", 1, "food"));
    let mut lexicon = native::read("test.ron".as_ref(), native::write(&lexicon).as_bytes()).unwrap();
    assert!(restrictions(&lexicon, "b", 0).is_empty());
    apply(&mut lexicon, restrict("b", 0, "food"));
    apply(&mut lexicon, restrict("a", 1, "door"));
    assert_eq!(restrictions(&lexicon, "b", 0), "door");
}

#[test]
fn a_words_defaults_reach_its_senses_and_their_derived_frames() {
    let (mut lexicon, _) = folded();
    let mut word = (*lexicon.frame(&"a".into()).unwrap().word).clone();
    word.defaults.translations = vec!["open".into()];
    apply(&mut lexicon, Edit::SetWord(Box::new(word)));
    let translated =
        lexicon.frames().filter(|frame| frame.details.translations == ["open"]).map(|frame| frame.id.to_string());
    assert_eq!(translated.collect::<Vec<_>>(), ["a", "c", "b"]);
}

#[test]
fn a_second_base_stays_a_cross_reference_until_the_way_is_clear() {
    let (mut lexicon, first) = folded();
    let rival = link(&lexicon, "e", "b", "1>0 2>1");
    apply(&mut lexicon, judge(&rival, Label::Quirk));
    assert_eq!(lexicon.status(&rival), Status::CrossReference);
    apply(&mut lexicon, judge(&first, Label::None));
    assert_eq!([&first, &rival].map(|link| lexicon.status(link)), [Status::Rejected, Status::Folded]);
}

#[test]
fn a_verdict_displaces_an_unreviewed_fold() {
    let mut lexicon = tangle();
    let guess = link(&lexicon, "e", "b", "1>0 2>1");
    let chosen = link(&lexicon, "a", "b", "1>0 2>1");
    apply(&mut lexicon, Edit::FoldUnreviewed(vec![guess.clone(), chosen.clone()]));
    assert_eq!([&guess, &chosen].map(|link| lexicon.status(link)), [Status::Unreviewed, Status::Pending]);
    apply(&mut lexicon, judge(&chosen, Label::Ok));
    assert_eq!([&guess, &chosen].map(|link| lexicon.status(link)), [Status::Pending, Status::Folded]);
}

#[test]
fn a_verdict_follows_moved_slots_and_goes_stale_only_when_content_changes() {
    let (mut lexicon, _) = folded();
    apply(&mut lexicon, Edit::MoveArgument("a".into(), 0, Step::Down));
    let moved = link(&lexicon, "a", "b", "1>1 2>0");
    assert_eq!(lexicon.status(&moved), Status::Folded);
    assert!(!lexicon.is_stale(&moved, &lexicon.verdicts_on(&moved)[0]));
    apply(&mut lexicon, restrict("b", 0, "food"));
    assert!(lexicon.is_stale(&moved, &lexicon.verdicts_on(&moved)[0]));
}

#[test]
fn deleting_a_base_keeps_its_derived_frames_whole() {
    let (mut lexicon, _) = folded();
    let before = lexicon.frame(&"b".into());
    apply(&mut lexicon, Edit::DeleteFrame("a".into()));
    assert_eq!(lexicon.frame(&"b".into()), before);
    assert!(lexicon.verdicts().is_empty());
}

#[test]
fn the_thesaurus_refuses_cycles_and_restrictions_follow_their_classes() {
    let (mut lexicon, _) = folded();
    let under_door = Class { parents: vec![Parent::is_a("door".into())], ..Class::default() };
    let merge = |class: &str, into: &str| Edit::MergeClass(HierarchyKind::Thesaurus, class.into(), into.into());
    assert!(
        Edit::SetClass(HierarchyKind::Thesaurus, "object".into(), under_door)
            .apply(&mut lexicon)
            .unwrap_err()
            .0
            .contains("its own ancestor")
    );
    assert!(merge("object", "door").apply(&mut lexicon).unwrap_err().0.contains("cycle"));
    apply(&mut lexicon, merge("door", "box"));
    assert_eq!([("a", 1), ("b", 0), ("d", 0)].map(|(frame, slot)| restrictions(&lexicon, frame, slot)), ["box"; 3]);
    assert_eq!(lexicon.thesaurus().nouns["ドア"].classes, ["box".into()]);
    for class in ["object", "box"] {
        apply(&mut lexicon, Edit::DeleteClass(HierarchyKind::Thesaurus, class.into()));
    }
    assert_eq!(
        (restrictions(&lexicon, "b", 0), lexicon.thesaurus().parents(&"food".into()).collect()),
        ("thing".into(), vec![&"thing".into()])
    );
    assert!(
        Edit::DeleteClass(HierarchyKind::Thesaurus, "thing".into())
            .apply(&mut lexicon)
            .unwrap_err()
            .0
            .contains("no parent")
    );
}

#[test]
fn one_spell_of_typing_is_one_undo_step() {
    let mut document = document(tangle());
    for (text, spell) in [("a", 1), ("ab", 1), ("abc", 2)] {
        document.apply(Edit::SetDetail("a".into(), DetailValue::Note(text.into())), Some(Typing(spell))).unwrap();
    }
    let notes = [(); 2].map(|()| {
        document.undo();
        document.lexicon().frame(&"a".into()).unwrap().details.note
    });
    assert_eq!(notes, ["ab", ""]);
}

#[test]
fn a_file_changed_by_another_program_is_not_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lexicon.ron");
    let file = LexiconFile::create(&path, &tangle()).unwrap().save(&folded().0).unwrap();
    std::fs::write(&path, "theirs").unwrap();
    assert!(matches!(file.save(&tangle()), Err(SaveError::ChangedElsewhere(_))));
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "theirs");
    assert_eq!(flat(&LexiconFile::open(&path.with_added_extension("bak")).unwrap().1), flat(&tangle()));
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn a_panic_in_a_job_is_reported() {
    let runner = Runner::new(|| {});
    let job: Job<()> = Job::spawn(&runner, |_| std::panic::resume_unwind(Box::new("out of luck")));
    let outcome = std::iter::repeat_with(|| job.poll()).flatten().next().unwrap();
    assert!(outcome.unwrap_err().to_string().contains("out of luck"));
}

#[test]
fn the_journal_writes_a_later_edit_as_a_change_and_survives_damage_to_it() {
    let (mut lexicon, folder) = (crate::formats::sample(), tempfile::tempdir().unwrap());
    let journal = Journal::new(folder.path()).unwrap();
    let first = native::write(&lexicon);
    let mut report = Report::default();
    journal.write(&lexicon, None).unwrap();
    Edit::DeleteWord(lexicon.word_order()[3].clone()).apply(&mut lexicon).unwrap();
    journal.write(&lexicon, None).unwrap();
    let files = std::fs::read_dir(folder.path()).unwrap().map(|entry| entry.unwrap().path());
    let changes = files.into_iter().find(|path| path.extension().unwrap() == "changes").unwrap();
    assert!(changes.metadata().unwrap().len() < first.len() as u64 / 100);
    assert_eq!(native::write(&journal.read(&mut report).unwrap()), native::write(&lexicon));
    std::fs::write(changes, "(of:").unwrap();
    assert_eq!((native::write(&journal.read(&mut report).unwrap()), report.warnings.len()), (first, 1));
}

#[test]
#[cfg(unix)]
fn the_journal_of_a_file_whose_name_is_not_unicode_keeps_its_changes() {
    use std::os::unix::ffi::OsStrExt;
    let (mut lexicon, folder) = (crate::formats::sample(), tempfile::tempdir().unwrap());
    let file = LexiconFile { path: std::ffi::OsStr::from_bytes(b"caf\xe9.ron").into(), content: 0 };
    let journal = Journal::new(folder.path()).unwrap();
    journal.write(&lexicon, Some(&file)).unwrap();
    Edit::DeleteWord(lexicon.word_order()[3].clone()).apply(&mut lexicon).unwrap();
    journal.write(&lexicon, Some(&file)).unwrap();
    assert_eq!(native::write(&journal.read(&mut Report::default()).unwrap()), native::write(&lexicon));
}
