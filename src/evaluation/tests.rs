use super::*;
use crate::alternation::Scope;
use crate::formats;
use crate::lexicon::{Edit, *};
use crate::report_table::ReportTable;
use crate::testing::*;

fn item(paradigm: Paradigm, stratum: usize, score: f64, labels: &[Option<Label>]) -> Item {
    let link = Link { base: "a".into(), derived: "b".into(), mapping: Mapping::default() };
    let subject =
        Subject::Alternation { link, paradigm, preserves_restrictions: score > 0.0, seen: Fingerprint::default() };
    let annotations = labels
        .iter()
        .zip(["A", "B", "C"])
        .filter_map(|(label, name)| Some(Annotation { annotator: name.into(), label: (*label)?, note: "".into() }));
    Item {
        subject,
        stratum,
        score,
        confidence: 0.0,
        annotations: annotations.collect(),
        pending_notes: Vec::new(),
        settled: None,
    }
}

fn sample(populations: &[usize], items: impl IntoIterator<Item = Item>) -> Sample {
    let strata =
        populations.iter().map(|&population| Stratum { name: population.to_string().into(), population }).collect();
    Sample {
        id: SampleId::default(),
        name: "test".into(),
        source: "".into(),
        seed: 0,
        strata,
        items: items.into_iter().collect(),
    }
}

#[track_caller]
fn check_row(table: &ReportTable, expected: &str) {
    assert!(table.rows.iter().any(|row| row.join("; ") == expected), "{:#?}", table.rows);
}

// The intervals and the agreement figures below are those of statsmodels 0.15, scikit-learn 1.9 and krippendorff 0.9.

#[test]
fn table_3_gives_157_of_261() {
    let counts = Paradigm::ALL.into_iter().zip([[90, 19, 13, 21], [30, 0, 4, 26], [17, 1, 1, 39]]);
    let cells = counts.flat_map(|(paradigm, counts)| {
        Label::ALL
            .into_iter()
            .zip(counts)
            .map(move |(label, count)| vec![item(paradigm, 0, 0.0, &[Some(label)]); count])
    });
    let tables = sample_tables(&sample(&[1653], cells.flatten()), &Labels::Consensus);
    check_row(&tables[0], "analytical; 90 (0.34); 19 (0.07); 13 (0.05); 21 (0.08); 143 (0.55)");
    check_row(&tables[0], "synthetic; 17 (0.07); 1 (0.00); 1 (0.00); 39 (0.15); 58 (0.22)");
    check_row(&tables[1], "All; 157; 261; 60.2%; 54.1% to 65.9%");
}

#[test]
fn strata_are_weighted_by_their_populations_in_every_figure() {
    let stratum = |stratum, valid, score| {
        (0..10).map(move |place| {
            item(Paradigm::Lexical, stratum, score, &[Some(if place < valid { Label::Ok } else { Label::X })])
        })
    };
    let sample = sample(&[900, 100], stratum(0, 9, 5.0).chain(stratum(1, 2, 0.0)));
    let tables = sample_tables(&sample, &Labels::Consensus);
    check_row(&tables[1], "All; 11; 20; 83.0%; 55.1% to 95.1%");
    assert_eq!(
        [&tables[1].rows[1][..4], &tables[1].rows[2][..4]],
        [["Restrictions preserved", "9", "10", "90.0%"], ["Restrictions differ", "2", "10", "20.0%"]]
    );
    let curve = by_cutoff(&sample, &Labels::Consensus, |item| item.score);
    assert_eq!(
        curve.iter().map(|(cutoff, step)| format!("{cutoff} {:.2}", step.share)).collect::<Vec<_>>(),
        ["0 0.83", "5 0.90"]
    );
}

#[test]
fn agreement_equals_that_of_other_libraries() {
    let given = ["ooooqqxnnnnoonqoxnoo", "oooqqoxnnxnoonqonnon", "ooqoqq-nn-no-nxoxnoo"];
    let labels = |place: usize| {
        given.map(|codes| Label::ALL.into_iter().find(|label| label.code().as_bytes()[0] == codes.as_bytes()[place]))
    };
    let sample = sample(&[20], (0..20).map(|place| item(Paradigm::Lexical, 0, 0.0, &labels(place))));
    let table = &sample_tables(&sample, &Labels::Consensus)[2];
    check_row(table, "Cohen's kappa, A and B; 20; 0.634; 0.898");
    check_row(table, "Cohen's kappa, A and C; 17; 0.827; 0.876");
    check_row(table, "Cohen's kappa, B and C; 17; 0.480; 0.757");
    check_row(table, "Fleiss's kappa; 17; 0.648; 0.835");
    check_row(table, "Krippendorff's alpha; 20; 0.649; 0.859");
}

#[test]
fn agreement_is_undefined_without_variation_or_shared_items() {
    for labels in [[Some(Label::Ok); 2], [Some(Label::Ok), None]] {
        let items =
            [item(Paradigm::Lexical, 0, 0.0, &labels), item(Paradigm::Lexical, 0, 0.0, &[labels[1], labels[0]])];
        assert!(sample_tables(&sample(&[2], items), &Labels::Consensus)[2].rows.iter().all(|row| row[2] == "n/a"));
    }
}

#[test]
fn a_seed_draws_one_sample_and_strata_get_equal_shares() {
    let lexicon = formats::sample();
    let rankings = rankings(&lexicon, Scope::Stem);
    let draw = |strata, size, seed| draw_alternations(&lexicon, &rankings, Population::Paper, strata, size, seed);
    assert_eq!(draw(Strata::None, 30, 1), draw(Strata::None, 30, 1));
    assert_ne!(draw(Strata::None, 30, 1).items, draw(Strata::None, 30, 2).items);
    let all = draw(Strata::None, 9999, 1);
    assert_eq!(all.items.len(), all.strata[0].population);
    assert!(all.items.iter().any(|item| lexicon.status(item.subject.link().unwrap()) == Status::Rejected));

    let stratified = draw(Strata::Paradigm, 30, 1);
    let count = |stratum| stratified.items.iter().filter(|item| item.stratum == stratum).count();
    assert!(
        count(2) == stratified.strata[2].population && count(0).abs_diff(count(1)) <= 1 && stratified.items.len() == 30
    );
}

#[test]
fn every_link_is_about_as_likely_to_be_drawn() {
    let mut counts = [0; 10];
    for seed in 0..2000 {
        let subject = item(Paradigm::Lexical, 0, 0.0, &[]).subject;
        let member = |place: u8| draw::Member::new(format!("f{place}"), subject.clone(), place.into(), 0.0);
        let pool = draw::Pool { name: "all".into(), members: (0..10).map(member).collect() };
        for item in draw::draw(vec![pool], 3, seed, "".into()).items.iter() {
            counts[item.score as usize] += 1;
        }
    }
    assert!(counts.iter().all(|count| (530..670).contains(count)), "{counts:?}");
}

#[test]
fn a_sampled_link_follows_its_slots_and_a_changed_label_reopens_a_settled_item() {
    let mut lexicon = lexicon(&["a 開ける が:person を:door", "b 開く が:door"]);
    let sample = draw_alternations(&lexicon, &rankings(&lexicon, Scope::Stem), Population::Paper, Strata::None, 1, 1);
    let label = |name: &str, label| Edit::Annotate {
        sample: SampleId::default(),
        item: 0,
        annotator: name.into(),
        label: Some(label),
        note: "".into(),
    };
    let settle = Edit::SettleItem { sample: SampleId::default(), item: 0, label: Some(Label::Ok) };
    let edits = vec![
        Edit::PutSample(Box::new(sample)),
        label("A", Label::Ok),
        label("B", Label::None),
        settle,
        Edit::MoveArgument("a".into(), 1, crate::lexicon::Step::Up),
    ];
    Edit::Several(String::new(), edits).apply(&mut lexicon).unwrap();
    let item = &lexicon.samples()[0].items[0];
    assert_eq!(
        (item.subject.link().unwrap(), item.consensus()),
        (&link(&lexicon, "a", "b", "1>1 2>0"), Some(Label::Ok))
    );
    label("B", Label::X).apply(&mut lexicon).unwrap();
    assert_eq!(lexicon.samples()[0].items[0].consensus(), None);
}
