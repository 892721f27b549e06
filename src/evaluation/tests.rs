use super::*;
use crate::alternation::Scope;
use crate::formats;
use crate::lexicon::{Edit, *};
use crate::report_table::ReportTable;
use crate::testing::*;
use crate::text::join;

fn item(paradigm: Paradigm, stratum: usize, score: f64, labels: &[Option<Label>]) -> Item {
    let link = Link { base: "a".into(), derived: "b".into(), mapping: Mapping::default() };
    let subject = Subject::Alternation {
        link,
        paradigm,
        preserves_restrictions: score > 0.0,
        seen: Fingerprint::default(),
        is_taught: false,
        only_in: None,
    };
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

fn findings(sample: &Sample) -> Findings {
    Findings::new(sample, &Labels::Consensus)
}

#[track_caller]
fn check_row(table: &ReportTable, expected: &str) {
    assert!(table.rows.iter().any(|row| row.join("; ") == expected), "{:#?}", table.rows);
}

// The intervals and the agreement figures below are those of statsmodels 0.15, scikit-learn 1.9 and krippendorff 0.9.
// The intervals of agreement come from running those again without each item in turn.

#[test]
fn table_3_gives_157_of_261() {
    let counts = Paradigm::ALL.into_iter().zip([[90, 19, 13, 21], [30, 0, 4, 26], [17, 1, 1, 39]]);
    let cells = counts.flat_map(|(paradigm, counts)| {
        Label::ALL
            .into_iter()
            .zip(counts)
            .map(move |(label, count)| vec![item(paradigm, 0, 0.0, &[Some(label)]); count])
    });
    let findings = findings(&sample(&[1653], cells.flatten()));
    check_row(&findings.labels, "analytical; 90; 19; 13; 21; 143");
    check_row(&findings.shares, "analytical; 0.34; 0.07; 0.05; 0.08; 0.55");
    check_row(&findings.shares, "lexical; 0.11; 0.00; 0.02; 0.10; 0.23");
    check_row(&findings.accuracy, "All; 157; 261; 60.2%; 54.1%; 65.9%");
}

#[test]
fn strata_are_weighted_by_their_populations_in_every_figure() {
    let stratum = |stratum, valid, score| {
        (0..10).map(move |place| {
            item(Paradigm::Lexical, stratum, score, &[Some(if place < valid { Label::Ok } else { Label::X })])
        })
    };
    let sample = sample(&[900, 100], stratum(0, 9, 5.0).chain(stratum(1, 2, 0.0)));
    let findings = findings(&sample);
    check_row(&findings.accuracy, "All; 11; 20; 83.0%; 55.1%; 95.1%");
    check_row(&findings.accuracy, "Restrictions preserved; 9; 10; 90.0%; 59.6%; 98.2%");
    check_row(&findings.shares, "all; 0.83; 0.00; 0.17; 0.00; 1.00");
    check_row(&findings.precision[0], "5.00; 900; 9; 10; 90.0%; 59.6%; 98.2%");
    check_row(&findings.precision[0], "0.00; 1000; 11; 20; 83.0%; 55.1%; 95.1%");
}

#[test]
fn each_ranking_is_measured_on_its_own_links_at_the_same_numbers_kept() {
    // The paper has ten links and puts the five valid ones last. The model has those five, and three more valid ones.
    let link = |place: u8, proposer| {
        let label = if place < 5 { Label::None } else { Label::Ok };
        let mut item = item(Paradigm::Lexical, 0, f64::from(20 - place), &[Some(label)]);
        item.confidence = f64::from(place) / 20.0;
        if let Subject::Alternation { only_in, .. } = &mut item.subject {
            *only_in = proposer;
        }
        item
    };
    let items = (0..13).map(|place| match place {
        0..5 => link(place, Some(Proposer::Paper)),
        5..10 => link(place, None),
        _ => link(place, Some(Proposer::Learned)),
    });

    let findings = findings(&sample(&[130], items));
    let rows = |table: &ReportTable| join(table.rows.iter().map(|row| format!("{} {}", row[1], row[4])), ", ");
    assert_eq!(rows(&findings.precision[0]), "10 0.0%, 20 0.0%, 40 0.0%, 60 16.7%, 80 37.5%, 100 50.0%");
    assert_eq!(rows(&findings.precision[1]), "10 100.0%, 20 100.0%, 40 100.0%, 60 100.0%, 80 100.0%");
    check_row(&findings.accuracy, "Links of Baldwin & Bond's score; 5; 10; 50.0%; 23.7%; 76.3%");
}

#[test]
fn every_cell_of_figures_holds_one_number() {
    let lexicon = formats::sample();
    let sample = &lexicon.samples()[0];
    let mut tables = findings(sample).into_tables();
    tables.push(item_table(sample, &Labels::Consensus, &lexicon));
    assert_eq!(tables.len(), 8);
    for table in tables {
        for row in &table.rows {
            assert_eq!(row.len(), table.header.len());
            for cell in &row[table.word_columns..] {
                assert!(cell == "n/a" || cell.trim_end_matches('%').parse::<f64>().is_ok(), "{}: {cell}", table.title);
            }
        }
    }
}

#[test]
fn agreement_equals_that_of_other_libraries() {
    let given = ["ooooqqxnnnnoonqoxnoo", "oooqqoxnnxnoonqonnon", "ooqoqq-nn-no-nxoxnoo"];
    let labels = |place: usize| {
        given.map(|codes| Label::ALL.into_iter().find(|label| label.code().as_bytes()[0] == codes.as_bytes()[place]))
    };
    let sample = sample(&[20], (0..20).map(|place| item(Paradigm::Lexical, 0, 0.0, &labels(place))));
    let table = &findings(&sample).agreement.unwrap();
    check_row(table, "Cohen's kappa, A and B; 20; 0.634; 0.898; 0.267; 0.840; 0.400; 0.987");
    check_row(table, "Cohen's kappa, A and C; 17; 0.827; 0.876; 0.423; 0.957; 0.291; 0.984");
    check_row(table, "Cohen's kappa, B and C; 17; 0.480; 0.757; 0.108; 0.734; 0.209; 0.943");
    check_row(table, "Fleiss's kappa; 17; 0.648; 0.835; 0.374; 0.818; 0.425; 0.961");
    check_row(table, "Krippendorff's alpha; 20; 0.649; 0.859; 0.395; 0.810; 0.503; 0.966");
    check_row(table, "Same label, A and B; 20; 75.0%; 95.0%; 53.1%; 88.8%; 76.4%; 99.1%");
}

#[test]
fn agreement_is_undefined_without_variation_or_shared_items() {
    for labels in [[Some(Label::Ok); 2], [Some(Label::Ok), None]] {
        let items =
            [item(Paradigm::Lexical, 0, 0.0, &labels), item(Paradigm::Lexical, 0, 0.0, &[labels[1], labels[0]])];
        let table = findings(&sample(&[2], items)).agreement.unwrap();
        assert!(table.rows[..3].iter().all(|row| row[2..].iter().all(|cell| cell == "n/a")));
    }
}

#[test]
fn a_seed_draws_one_sample_and_strata_get_equal_shares() {
    let lexicon = formats::sample();
    let links = Population::Paper.links(&rankings(&lexicon, Scope::Stem), &lexicon);
    let draw = |strata, size, seed| links.draw(Design { strata, ..Design::at_random(size, seed) }, &lexicon);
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
fn strata_divide_all_the_links_and_get_what_the_dialog_foretold() {
    let lexicon = formats::sample();
    let rankings = rankings(&lexicon, Scope::Stem);
    let links = Links::new("all".into(), &rankings.learned.rows, &lexicon);
    for strata in Strata::ALL {
        let design = Design { strata, ..Design::at_random(40, 1) };
        let sample = links.draw(design, &lexicon);
        assert_eq!((sample.population(), sample.items.len()), (rankings.learned.rows.len(), 40));
        for (place, quota) in links.quotas(design, &lexicon).into_iter().enumerate() {
            assert_eq!(
                (&sample.strata[place], sample.count(|item| item.stratum == place)),
                (&quota.stratum, quota.items)
            );
        }

        for item in &sample.items {
            let name = &sample.strata[item.stratum].name;
            let row = rankings.learned.rows.iter().find(|row| Some(row.link()) == item.subject.link()).unwrap();
            match strata {
                Strata::Type if name.ends_with("other types") => {}
                Strata::Type => assert_eq!(*name, lexicon.settings().type_title(&row.candidate.pattern)),
                Strata::Confidence => assert_eq!(name.contains("90% and above"), row.confidence >= 0.9),
                _ => {}
            }
        }
    }
}

#[test]
fn links_that_taught_the_ranking_are_left_out_or_counted() {
    let lexicon =
        lexicon(&["a 開ける が:person を:door", "b 開く が:door", "c 焼く が:person を:food", "d 焼ける が:food"]);
    // A verdict on another mapping of the two frames teaches too.
    let verdict = judge(&link(&lexicon, "a", "b", "1>1 2>0"), Label::X);
    let lexicon = edited(lexicon, [verdict]);
    let links = Population::Both.links(&rankings(&lexicon, Scope::Stem), &lexicon);

    let with = links.draw(Design::at_random(9, 1), &lexicon);
    let taught = with.count(|item| item.subject.link().unwrap().touches(&"a".into()));
    assert!(taught > 0 && taught == with.count(|item| item.subject.is_taught()) && taught == links.taught_count());
    check_row(&findings(&with).design, &format!("Items that had taught the learned ranking; {taught}"));

    let without = links.draw(Design { leaves_out_taught: true, ..Design::at_random(9, 1) }, &lexicon);
    assert_eq!((without.population(), without.count(|item| item.subject.is_taught())), (with.population() - taught, 0));
    assert!(without.source.contains(&format!("without the {taught} link")) && !without.items.is_empty());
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
    let sample =
        Population::Paper.links(&rankings(&lexicon, Scope::Stem), &lexicon).draw(Design::at_random(1, 1), &lexicon);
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
