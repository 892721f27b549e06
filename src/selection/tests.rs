use super::*;
use crate::formats::sample;
use crate::lexicon::Auxiliary::*;
use crate::lexicon::*;
use crate::testing::{lexicon, restrict};
use crate::text::join;
use std::sync::{Arc, LazyLock};

static SAMPLE: LazyLock<Selector> = LazyLock::new(|| Selector::new(&sample()));

/// The frame, the voice, and each phrase with its case and deep case.
pub(super) fn best_in(selector: &Selector, sentence: &str) -> String {
    let selection = selector.read(sentence, "", false);
    let Some(best) = selection.fit() else { return selector.explain(&selection).unwrap() };
    let phrases = selection.clause.phrases.iter().zip(best.cases(&selection.clause)).enumerate();
    let phrases = phrases.map(|(place, (phrase, case))| {
        format!("{}{case}{}", phrase.noun, best.slot(place).map_or("-".into(), |slot| deep_case(&slot.roles)))
    });
    format!("{} {}: {}", best.frame.frame.id, best.frame.voice(), join(crate::lists::sorted_set(phrases), " "))
}

#[track_caller]
fn check(sentence: &str, expected: &str) {
    assert_eq!(best_in(&SAMPLE, sentence), expected, "{sentence}");
}

fn ageru() -> Selector {
    Selector::new(&lexicon(&["a あげる が:person を:object に|へ:agent"]))
}

#[test]
fn vt31_covers_27_patterns_and_each_finds_its_slots() {
    let selector = ageru();
    let phrases = [("X-ga", 0), ("Y-wo", 1), ("Z-ni", 2), ("Z-he", 2)];
    let mut patterns = vec![Vec::new()];
    for next in 0.. {
        let Some(start) = patterns.get(next).cloned() else { break };
        let free = phrases.iter().filter(|phrase| start.iter().all(|taken: &(&str, usize)| taken.1 != phrase.1));
        patterns.extend(free.map(|&phrase| [&start[..], &[phrase]].concat()));
    }
    assert_eq!((patterns.len(), Inventory::new(&selector.lexicon).codes[0].surface_patterns()), (27, 27.0));
    for pattern in patterns {
        let sentence = join(pattern.iter().map(|phrase| phrase.0).chain(["age-ru"]), " ");
        let slots: Vec<_> = pattern.iter().map(|phrase| Placement::Slot(phrase.1)).collect();
        assert_eq!(selector.read(&sentence, "", false).fit().unwrap().placements, slots, "{sentence}");
    }
}

#[test]
fn two_topics_are_told_apart_by_their_nouns_and_else_by_order() {
    let check = |sentence, expected| assert_eq!(best_in(&ageru(), sentence), expected);
    check("X-ha Y-ha Z-ni age-ru", "a active: Xが Yを Zに");
    check("Y-ha X-ha Z-ni age-ru", "a active: Xを Yが Zに");
    check("パンは人は学校にあげる", "a active: パンを 人が 学校に");
}

#[test]
fn ni_with_he_breaks_the_unique_case_principle() {
    let selection = ageru().read("X-ga Y-wo Z-ni Z'-he age-ta", "", true);
    assert!(selection.fit().is_none() && selection.readings[0].placements[2] == Placement::Refused);
    assert!(selection.trace[1].1[0].contains("unique case") && selection.trace[1].1[1].contains("resurrected"));
    assert_eq!(best_in(&ageru(), "三時に学校にあげる"), "a active: 三時に- 学校に");
}

#[test]
fn a_frame_without_the_next_marker_loses_95_percent_and_is_then_abandoned() {
    let selection = Selector::new(&lexicon(&["a 開く が を に", "b 開く が に"])).read("X-wo Y-ni 開く", "", true);
    assert!(selection.trace[0].1.contains(&"開く 2, active loses 95%: it has no を".into()));
    assert!(selection.readings.iter().all(|reading| reading.frame.frame.id.as_ref() == "a"));
}

#[test]
fn causative_b_is_blocked_for_taberu() {
    let frame = Arc::new(SAMPLE.lexicon.frame(&"taberu-1".into()).unwrap());
    let steps = derive(frame, &[Saseru, Rareru], &SAMPLE.lexicon);
    assert_eq!(steps[1].blocked, [("Causative B".into(), "it would give a second を".into())]);
    assert_eq!(
        join(steps[1].frames[0].slots.iter().map(|slot| slot.text()), " "),
        "[が causer] [に/によって agent] [を patient]"
    );
    assert_eq!(conjugate("食べる", "", &[Saseru, Rareru, Tai]), "食べさせられたい");
}

#[test]
fn the_reru_procedure_reaches_each_of_its_leaves() {
    for (sentence, answers, is_passive) in [
        ("X-ni Y-wo tabe-rareru", "yy", true),
        ("Y-wo tabe-rare-ta", "yny", true),
        ("Y-wo tabe-rareru", "ynn", false),
        ("Y-ga X-ni tabe-rare-ta", "nyy", true),
        ("Y-ga X-ni tabe-rareru-no-ha ima-da", "nynyy", false),
        ("Y-ga X-ni tabe-rareru-koto", "nynyn", true),
        ("Y-ga X-ni tabe-rareru", "nynn", true),
        ("X-ni-ha Y-ga tabe-rare-ta", "nny", false),
        ("Y-ga tabe-rare-ta-koto", "nnny", false),
        ("Y-ga tabe-rare-ta", "nnnny", true),
        ("Y-ga tabe-rareru", "nnnnn", false),
    ] {
        let selection = SAMPLE.read(sentence, "", false);
        let (sense, path) = selection.reru.clone().unwrap();
        let path: String = path.iter().map(|step| if step.1 { 'y' } else { 'n' }).collect();
        assert_eq!((path.as_str(), sense == ReruSense::Passive), (answers, is_passive), "{sentence}");
        assert_eq!(selection.fit().unwrap().frame.sense, Some(sense), "{sentence}");
    }
}

#[test]
fn one_clause_is_split_at_its_particles_with_no_dictionary() {
    for (sentence, segmentation, verb, auxiliaries) in [
        ("子供がパンを食べました。", "子供-が パン-を 食べました", "食べる", &[][..]),
        ("母は、部屋には花を飾っていない", "母-は 部屋-には 花-を 飾っていない", "飾る", &[]),
        ("子供がゆっくりパンを食べたがる", "子供-が ゆっくりパン-を 食べたがる", "食べる", &[Tai, Garu]),
        ("犬もパンを食べることができた", "犬-も パン-を 食べることができた", "食べる", &[KotoGaDekiru]),
        ("母が飾った花", "母-が 飾った 花", "飾る", &[]),
        ("子供がパンをたべる", "子供-が パン-を たべる", "食べる", &[]),
    ] {
        let clause = SAMPLE.parse(sentence);
        assert_eq!(
            (clause.segmentation().as_str(), clause.verb(), &clause.auxiliaries[..]),
            (segmentation, verb, auxiliaries)
        );
        assert_eq!(SAMPLE.parse(segmentation).phrases, clause.phrases);
    }
    assert_eq!(
        ["食べさせる", "食べ-させる"].map(|verb| SAMPLE.parse(&format!("母-が {verb}")).auxiliaries.len()),
        [0, 1]
    );
    check("子供が食べたパン", "taberu-1 active: パンをPAT 子供がAGT");
    check("パンを食べた子供", "taberu-1 active: パンをPAT 子供がAGT");
}

#[test]
fn what_cannot_be_read_is_explained() {
    check("子供がパンをもぐもぐる", "The lexicon has no frame for “もぐもぐる”.");
    check(
        "X-ga tabe-sase-rare-ta-garu",
        "It has 4 voice auxiliaries, and frames are generated for 3 at most. Leave one out.",
    );
    check("X-ga", "No predicate was found. End the sentence with a verb or an adjective.");
}

#[test]
fn an_alternative_marker_has_its_own_restriction() {
    let mut lexicon = lexicon(&["a 売る が|では を"]);
    restrict("a", 0, "person|@(では)firm").apply(&mut lexicon).unwrap();
    let selector = Selector::new(&lexicon);
    let [person, school, by_person, by_school] = ["人が", "学校が", "人では", "学校では"]
        .map(|start| selector.read(&format!("{start}売る"), "", false).readings[0].points);
    assert!(person > school && by_school > by_person);
}

#[test]
fn a_drafted_frame_fits_the_passive_clause_that_it_came_from() {
    let mut lexicon = lexicon(&["a 売る が に"]);
    let selector = Selector::new(&lexicon);
    let clauses = ["パンを売る", "箱を売る", "人が売る"].map(|sentence| selector.parse(sentence));
    let coverage = Coverage::new(&selector, &clauses);
    assert_eq!((&coverage.unfitted[0].members[..], coverage.fitted.len()), (&[0, 1][..], 1));
    draft(&selector.parse("パンが人によって売られた"), "b".into(), &lexicon).apply(&mut lexicon).unwrap();
    assert_eq!(best_in(&Selector::new(&lexicon), "人がパンを売る"), "b active: パンを 人が");
    assert_eq!(crate::testing::restrictions(&lexicon, "b", 1), "food");
}

#[test]
fn deep_cases_are_written_as_the_paper_does() {
    let text = |roles: &[&str]| deep_case(&roles.iter().map(|&role| role.into()).collect::<Vec<_>>());
    assert_eq!(
        [&["agent", "INS", "reason", "means"][..], &["agent+source"], &["theme"]].map(text),
        ["AIRM", "AGT&SOR", "theme"]
    );
}

#[test]
fn the_samples_test_sentences_pass() {
    let tests = &SAMPLE.lexicon.grammar().tests;
    assert!(tests.len() >= 10);
    for test in tests {
        assert!(SAMPLE.passes(test), "{}", best_in(&SAMPLE, &test.text));
    }
}

proptest::proptest! {
    #![proptest_config(crate::testing::seeded(300))]
    #[test]
    fn any_text_gives_a_case_for_each_phrase(text in "(食べ|飾|られ|させ|る|た|の|は|が|を|に|し|来|パン|-| |ga|wa|n|X|。|\\(|\\PC){0,14}") {
        let selection = SAMPLE.read(&text, "", true);
        assert_eq!(selection.cases().len(), selection.clause.phrases.len());
    }
}
