use super::*;
use crate::formats;
use crate::lexicon::languages;
use crate::lexicon::{Edit, *};
use crate::testing::*;

/// Each candidate is expected as `base derived mapping paradigm`.
#[track_caller]
fn check_in(scope: Scope, frames: &[&str], expected: &[&str]) {
    let lexicon = lexicon(frames);
    let found = extraction(&lexicon, scope).candidates().into_iter().map(|candidate| {
        let (base, derived) = lexicon.frames_of(&candidate.link).unwrap();
        format!(
            "{} {} {} {}",
            base.id,
            derived.id,
            candidate.link.mapping.text(&base, &derived),
            candidate.paradigm.name()
        )
    });
    assert_eq!(found.collect::<Vec<_>>(), expected);
}

#[track_caller]
fn check(frames: &[&str], expected: &[&str]) {
    check_in(Scope::Stem, frames, expected);
}

#[test]
fn the_best_mapping_is_chosen_and_the_larger_frame_is_the_base() {
    check(&["b 開く が:door", "a 開ける が:person を:door"], &["a b 1>0 2>1 lexical"]);
    check(&["a 開く が:person を:door", "b 開く が:person"], &["a b 1>1 2>0 analytical"]);
}

#[test]
fn a_negative_score_goes_and_zero_stays() {
    check(&["a 開ける が:person を:door", "b 開く が:place"], &[]);
    check(&["a 開ける が:person を", "b 開く が"], &["a b 1>0 2>1 lexical"]);
}

#[test]
fn fillers_must_overlap_by_more_than_half() {
    check(&["a 立てる が:person を::腹|はら|ハラ", "b 立つ が::腹|はら"], &["a b 1>0 2>1 lexical"]);
    check(&["a 立てる が:person を::腹|はら", "b 立つ が::腹"], &[]);
    check(&["a 立てる が:person を:door:腹", "b 立つ が:door"], &[]);
}

#[test]
fn a_tie_goes_to_the_mapping_that_preserves_marking_or_else_to_none() {
    check(&["a 誘う が:person を:person", "b 誘う が:person"], &["a b 1>1 2>0 analytical"]);
    check(&["a 誘う を:person に:person", "b 誘う が:person"], &[]);
}

#[test]
fn equal_valency_runs_in_alphabetical_order_whichever_frame_comes_first() {
    check(&["a 配慮する が:person を:door", "b 配慮する が:person に:door"], &["b a 1>1 2>2 analytical"]);
    check(&["b 配慮する が:person を:door", "a 配慮する に:door が:person"], &["a b 1>2 2>1 analytical"]);
    // Table 1 lists type 7 against the alphabet.
    check(&["a 脱出する が:person から|より:place", "b 脱出する が:person を:place"], &["b a 1>1 2>2 analytical"]);
}

#[test]
fn unchanged_frames_and_marker_subsets_are_duplicates_and_no_alternation() {
    let frames = ["a 行く が:person に:place", "b 行く に|へ:place が:person"];
    check(&frames, &[]);
    let lexicon = lexicon(&frames);
    assert_eq!(rankings(&lexicon, Scope::Stem).duplicates, [link(&lexicon, "a", "b", "1>2 2>1")]);
}

#[test]
fn ni_against_ni_or_kara_is_a_real_change() {
    check(&["a 習う が:person に:firm", "b 習う が:person に|から:firm"], &["b a 1>1 2>2 analytical"]);
}

#[test]
fn mismatches_are_found_and_a_marker_subset_does_not_change_the_type() {
    let lexicon = lexicon(&["a 入れる が:person を:door:a|b|c に:place", "b 入る が:door|box:a|b に|へ:place"]);
    let candidate = &rankings(&lexicon, Scope::Stem).paper.rows[0].candidate;
    assert_eq!(*candidate.mismatches, [(0, Mismatch::Restrictions), (0, Mismatch::Fillers), (1, Mismatch::Markers)]);
    assert_eq!(lexicon.settings().type_title(&candidate.pattern), "causative-inchoative with direction");
}

#[test]
fn voice_morphology_is_synthetic_only_where_the_frames_fit_the_voice() {
    check(&["a 叱る が:person を:door", "b 叱られる が:door"], &["a b 1>0 2>1 synthetic"]);
    check(&["a 食べさせる が:firm に:person を:food", "b 食べる が:person を:food"], &["a b 1>0 2>1 3>2 synthetic"]);
    check(&["a 読む が:person を:box", "b 読める に:person が:box"], &["b a 1>1 2>2 synthetic"]);
    check(&["a 切る が:person を:food", "b 切れる が:food"], &["a b 1>0 2>1 lexical"]);
}

#[test]
fn stems_relate_kana_words_and_adjectives_but_not_parts_of_speech() {
    check(&["a はめる が:person を:door", "b はまる が:door", "c はねる が:door"], &["a b 1>0 2>1 lexical"]);
    check(&["a 高い が:person が:door", "b 高い が:door", "c 高める が:person を:door"], &["a b 1>0 2>1 analytical"]);
}

#[test]
fn english_and_romanised_japanese_have_their_own_rules() {
    check(
        &["a raise subject:person object:box", "b rise subject:box", "c rinse subject:box"],
        &["a b 1>0 2>1 lexical"],
    );
    check(&["a akeru ga:person o:door", "b aku ga:door"], &["a b 1>0 2>1 lexical"]);
}

#[test]
fn a_link_by_hand_relates_words_and_sets_their_paradigm() {
    let mut lexicon = lexicon(&["a 殺す が:firm を:person", "b 死ぬ が:person"]);
    assert!(rankings(&lexicon, Scope::Stem).paper.rows.is_empty());
    let [kill, die] = ["a", "b"].map(|id| (*lexicon.frame(&id.into()).unwrap().word).clone());
    let alternants = vec![Alternant { word: die.id, paradigm: Paradigm::Lexical }];
    Edit::SetWord(Box::new(Word { alternants, ..kill })).apply(&mut lexicon).unwrap();
    assert_eq!(rankings(&lexicon, Scope::Stem).paper.rows[0].candidate.paradigm, Paradigm::Lexical);
}

#[test]
fn scope_all_adds_unrelated_words_and_keeps_three_for_each_frame() {
    let trade = ["a 買う が:person を:food から:firm", "b 売る が:firm を:food に:person"];
    check(&trade, &[]);
    check_in(Scope::All, &trade, &["a b 1>3 2>2 3>1 cognitive"]);
    let frames = [
        "z 落ちる が:door",
        "a 押す が:person を:door",
        "b 引く が:person を:door|box",
        "c 叩く が:person を:door",
        "d 拭く が:person を:door",
    ];
    check_in(Scope::All, &frames, &["a z 1>0 2>1 cognitive", "c z 1>0 2>1 cognitive", "d z 1>0 2>1 cognitive"]);
}

#[test]
fn sixteen_slots_are_mapped_without_trying_every_permutation() {
    let slots = |count| (0..count).map(|slot| format!("m{slot}:door")).collect::<Vec<_>>().join(" ");
    let mapping = (1..=15).map(|slot| format!("{slot}>{slot} ")).collect::<String>();
    check(
        &[&format!("a go {}", slots(16)), &format!("b go {}", slots(15))],
        &[&format!("a b {mapping}16>0 analytical")],
    );
}

#[test]
fn the_built_in_types_run_the_way_that_the_papers_rules_find_them() {
    for preset in languages::PRESETS.iter() {
        for named in preset.types.iter().filter(|named| named.name != "passive") {
            // The paper neither adds nor merges slots, and this notation cannot write VerbNet's classes of prepositions.
            if named.pattern.changes(&preset.language).into_iter().any(|change| match change.sources() {
                [markers] => marker_text(markers).contains(' '),
                _ => true,
            }) {
                continue;
            }

            let mut base = "a 動く".to_owned();
            let mut derived = "b 動く".to_owned();
            for (change, class) in named.pattern.changes(&preset.language).into_iter().zip(["person", "door", "place"])
            {
                base += &format!(" {}:{class}", marker_text(&change.sources()[0]));
                if let SlotChange::Kept(markers) | SlotChange::Changed(_, markers) = change {
                    derived += &format!(" {}:{class}", marker_text(markers));
                }
            }
            let mut lexicon = lexicon(&[&base, &derived]);
            Edit::SetSettings(Box::new(languages::settings_for(preset.language.code.as_ref())))
                .apply(&mut lexicon)
                .unwrap();

            // Between frames of one valency the paper goes by the alphabet, and English textbooks do not.
            let found = &rankings(&lexicon, Scope::Stem).paper.rows[0].candidate;
            let is_turned = !preset.language.is_japanese() && found.link.base == "b".into();
            let link = if is_turned { found.link.turned() } else { found.link.clone() };
            let (base, derived) = lexicon.frames_of(&link).unwrap();
            let pattern = Pattern::of(&base.arguments, &derived.arguments, link.mapping, &preset.language);
            assert_eq!(pattern, named.pattern, "{}", named.name);
        }
    }
}

#[test]
fn rejecting_the_best_candidate_promotes_the_next() {
    let mut lexicon = lexicon(&["a 開ける が:person を:door", "b 開ける が:person を:door|box", "c 開く が:door"]);
    let best = |lexicon: &Lexicon| rankings(lexicon, Scope::Stem).best_pending(0.0);
    let first = link(&lexicon, "a", "c", "1>0 2>1");
    let second = link(&lexicon, "b", "c", "1>0 2>1");
    assert_eq!(best(&lexicon), std::slice::from_ref(&first));
    judge(&first, Label::None).apply(&mut lexicon).unwrap();
    assert_eq!(best(&lexicon), [second]);
}

#[test]
fn the_table_of_types_and_the_savings_follow_a_fold() {
    let mut lexicon =
        lexicon(&["a 開ける が:person を:door", "b 開く が:door", "c 閉じる が:person を:box", "d 閉じる が:box|door"]);
    judge(&link(&lexicon, "a", "b", "1>0 2>1"), Label::Ok).apply(&mut lexicon).unwrap();
    let rankings = rankings(&lexicon, Scope::Stem);
    let [analytical, lexical, ..] = rankings.types[0].paradigms;
    assert_eq!([analytical, lexical].map(|tally| (tally.count, tally.inconsistent)), [(1, 1), (1, 0)]);
    assert!((lexical.score - 17f64.ln()).abs() < 1e-9);
    assert_eq!(rankings.accepted_types[0].total, lexical);
    assert_eq!(rankings.savings, Savings { frames: 4, folded: 1, flat_fields: 12, stored_fields: 11 });
}

#[test]
fn the_sample_has_what_it_promises() {
    let sample = formats::sample();
    let rankings = rankings(&sample, Scope::Stem);
    assert!(sample.frame_count() >= 300 && sample.thesaurus().classes.len() >= 150);
    assert!(sample.settings().description.contains("model-written"));
    assert_eq!(sample.status(&link(&sample, "akeru-1", "aku-1", "1>0 2>1")), Status::Folded);
    for named in &languages::settings_for("ja").types[..10] {
        assert!(rankings.types.iter().any(|summary| summary.pattern == named.pattern), "{}", named.name);
    }
    assert!(rankings.savings.folded >= 30 && rankings.likely >= 30);
    assert!(rankings.paper.rows.iter().any(|row| row.candidate.paradigm == Paradigm::Synthetic));
    for mismatch in Mismatch::ALL {
        assert!(rankings.paper.rows.iter().any(|row| row.candidate.mismatches.iter().any(|found| found.1 == mismatch)));
    }
    assert!(sample.verdicts().iter().all(|(link, verdicts)| !sample.is_stale(link, &verdicts[0])));
}
