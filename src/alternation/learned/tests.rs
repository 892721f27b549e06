use super::regression::logistic;
use super::*;
use crate::alternation::Scope;
use crate::formats::sample;
use crate::lexicon::{Edit, *};
use crate::testing::*;

fn confidence(lexicon: &Lexicon, link: &Link) -> f64 {
    rankings(lexicon, Scope::Stem).ranker.reasons(link).unwrap().confidence
}

#[test]
fn the_weights_file_names_the_categories_that_links_are_scored_by() {
    let lexicon = tangle();
    let extraction = extraction(&lexicon, Scope::Stem);
    let input = extraction.ranker_input();
    let RankerInput { evidence, pairs } = input.as_ref();
    for (pair, mapping) in pairs.links() {
        let named: Vec<_> = evidence.categories(pair, mapping).iter().map(category::Category::key).collect();
        assert_eq!(named, evidence.features(pair, mapping).keys.to_vec());
    }
    let valid = link(&lexicon, "a", "b", "1>0 2>1");
    let weights = Weights::parse(&fit_weights(&extraction, |link| *link == valid)).unwrap();
    let ranker = Ranker::new(input, &lexicon, Learning { start: Start::Given(&weights), refits: false });
    let best = ranker.proposals(input).into_iter().max_by(|a, b| a.confidence.total_cmp(&b.confidence)).unwrap();
    assert_eq!(best.candidate.link, valid);
}

#[test]
fn no_built_in_weight_names_a_verb() {
    let text = include_str!("../../../assets/ranking-weights.tsv");
    assert!(text.lines().count() > 100);
    assert!(text.lines().all(|line| !line.split('\t').nth(2).unwrap().contains(crate::text::is_ideograph)));
}

#[test]
fn the_reasons_add_up_to_the_confidence() {
    let rankings = rankings(&sample(), Scope::All);
    for row in &rankings.learned.rows {
        let Reasons { confidence, start, pulls } = rankings.ranker.reasons(row.link()).unwrap();
        let sum = (start / (1.0 - start)).ln() + pulls.iter().map(|pull| pull.1).sum::<f64>();
        assert!(confidence == row.confidence && (logistic(sum) - confidence).abs() < 1e-9);
    }
}

#[test]
fn it_proposes_what_the_paper_drops_and_derives_a_passive_from_its_active() {
    let lexicon = lexicon(&[
        "a 開ける が:person を:door",
        "b 開く が:food",
        "c 叱る が:firm を:person",
        "d 叱られる が:person に:firm",
    ]);
    let rankings = rankings(&lexicon, Scope::Stem);
    let dropped = link(&lexicon, "a", "b", "1>0 2>1");
    let passive = link(&lexicon, "c", "d", "1>2 2>1");
    assert_eq!(confidence(&lexicon, &link(&lexicon, "d", "c", "1>2 2>1")), confidence(&lexicon, &passive));
    assert!(rankings.paper.place_of(&dropped).is_none() && rankings.learned.place_of(&dropped).is_some());
    assert_eq!(
        lexicon
            .settings()
            .type_title(&rankings.learned.rows[rankings.learned.place_of(&passive).unwrap()].candidate.pattern),
        "passive"
    );
}

#[test]
fn verdicts_on_a_type_move_its_other_links_and_their_order_does_not_matter() {
    let frames: Vec<_> = "書読泳焼飲歩鳴咲"
        .chars()
        .flat_map(|stem| [format!("{stem}1 {stem}く が:person を:food"), format!("{stem}2 {stem}く が:person")])
        .collect();
    let start = lexicon(&frames.iter().map(String::as_str).collect::<Vec<_>>());
    let mut links: Vec<_> = "書読泳焼飲歩鳴咲"
        .chars()
        .map(|stem| link(&start, &format!("{stem}1"), &format!("{stem}2"), "1>1 2>0"))
        .collect();
    let other = links.pop().unwrap();
    let after = |label, links: &mut dyn Iterator<Item = &Link>| {
        let mut lexicon = start.clone();
        for link in links {
            judge(link, label).apply(&mut lexicon).unwrap();
        }
        confidence(&lexicon, &other)
    };
    let before = confidence(&start, &other);
    assert!(after(Label::Ok, &mut links.iter()) > before + 0.05 && after(Label::None, &mut links.iter()) < before);
    assert_eq!(after(Label::Ok, &mut links.iter()), after(Label::Ok, &mut links.iter().rev()));
}

#[test]
fn translations_verb_classes_roles_and_fillers_are_evidence() {
    let start = lexicon(&["a 開ける が:person を:door", "b 開く が:door"]);
    let link = link(&start, "a", "b", "1>0 2>1");
    let edits: [fn(&str, usize, &str) -> Edit; 4] = [
        |frame, _, value| Edit::SetDetail(frame.into(), DetailValue::Translations(vec![value.into()])),
        |frame, _, value| Edit::SetDetail(frame.into(), DetailValue::Classes(vec![value.into()])),
        |frame, slot, value| Edit::SetArgument(frame.into(), slot, ArgumentValue::Roles(vec![value.into()])),
        |frame, slot, value| Edit::SetArgument(frame.into(), slot, ArgumentValue::Fillers(vec![value.into()])),
    ];
    for edit in edits {
        let [same, other] = ["x", "y"].map(|value| {
            let mut lexicon = start.clone();
            Edit::Several(String::new(), vec![edit("a", 1, "x"), edit("b", 0, value)]).apply(&mut lexicon).unwrap();
            confidence(&lexicon, &link)
        });
        assert!(other < confidence(&start, &link) && confidence(&start, &link) < same);
    }
}

#[test]
fn x_brings_up_another_mapping_and_none_closes_the_pair() {
    let start = lexicon(&["a 開く が:person を:door", "b 開く が:door|person"]);
    let pending = |label| {
        let mut lexicon = start.clone();
        judge(&link(&start, "a", "b", "1>0 2>1"), label).apply(&mut lexicon).unwrap();
        let rows = rankings(&lexicon, Scope::Stem).learned.rows;
        rows.iter().filter(|row| row.status == Status::Pending).map(|row| row.link().clone()).collect::<Vec<_>>()
    };
    assert_eq!((pending(Label::X), pending(Label::None)), (vec![link(&start, "a", "b", "1>1 2>0")], vec![]));
}
