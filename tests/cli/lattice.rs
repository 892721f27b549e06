//! The `lattice` subcommand, beside a plain implementation that shares no code with it.

use super::*;
use std::collections::{BTreeMap, BTreeSet};

type Verbs = BTreeSet<String>;

fn values(cell: &str) -> Verbs {
    cell.split_terminator('|').map(str::to_owned).collect()
}

/// The verbs of each frame, and all their intersections until no new one comes.
fn brute_force(slots: &[Row], least_verbs: usize) -> BTreeSet<Verbs> {
    let mut frames: BTreeMap<[&str; 2], Vec<Verbs>> = BTreeMap::new();
    for slot in slots {
        frames.entry([&slot["frame"], &slot["verb"]]).or_default().push(values(&slot["markers"]));
    }
    let mut verbs_of: BTreeMap<Vec<Verbs>, Verbs> = BTreeMap::new();
    for ([_, verb], mut markers) in frames {
        markers.sort();
        verbs_of.entry(markers).or_default().insert(verb.to_owned());
    }

    let mut sets = BTreeSet::from([verbs_of.values().flatten().cloned().collect::<Verbs>()]);
    for verbs in verbs_of.values() {
        let narrower: Vec<Verbs> = sets.iter().map(|set| set & verbs).collect();
        sets.extend(narrower.into_iter().filter(|set| set.len() >= least_verbs));
    }
    sets
}

fn assert_equals_brute_force(desk: &Desk, least_verbs: usize) {
    let rows = desk.rows(&format!("lattice lexicon.ron --by frames --least-verbs {least_verbs}"));
    let expected = brute_force(&table(&desk.read("frames.tsv")), least_verbs);
    let found: HashMap<&str, Verbs> = rows.iter().map(|row| (row["id"].as_str(), values(&row["verbs"]))).collect();
    assert!(rows.len() == expected.len() && found.values().cloned().collect::<BTreeSet<_>>() == expected);

    for row in &rows {
        let verbs = &found[row["id"].as_str()];
        let above: Vec<_> = expected.iter().filter(|set| set.len() > verbs.len() && set.is_superset(verbs)).collect();
        let nearest =
            above.iter().filter(|set| !above.iter().any(|other| other.len() < set.len() && other.is_subset(set)));
        let parents: BTreeSet<_> = row["parents"].split_terminator('|').map(|id| &found[id]).collect();
        assert_eq!(parents, nearest.copied().collect(), "{}", row["label"]);
    }
    println!("{} concepts of at least {least_verbs} verbs equal brute force", rows.len());
}

#[test]
fn it_lists_stored_and_computed_concepts_and_states_its_limit() {
    let desk = Desk::empty();
    desk.write(
        "frames.tsv",
        "frame\tverb\tmarkers\tclass\na\trun\tsubject\tmotion > manner\nb\trun\tsubject\t\nb\trun\tto\t\n\
        c\tgo\tto\tmotion\nc\tgo\tsubject\tmotion\nd\tsleep\tsubject\t\n",
    );
    desk.run("import --frames frames.tsv -o lexicon.ron");
    assert_eq!(
        desk.run("lattice lexicon.ron --by concepts"),
        "id\tparents\tlabel\tverbs\nverb-class:motion\t\tmotion\tgo\n\
        verb-class:motion > manner\tverb-class:motion\tmanner\trun\n"
    );
    for least_verbs in [1, 2, 9] {
        assert_equals_brute_force(&desk, least_verbs);
    }
    assert_eq!(desk.rows("lattice lexicon.ron --by types")[0]["verbs"], "go|run|sleep");
    assert!(desk.attempt("lattice lexicon.ron --by frames --most-concepts 3").unwrap_err().contains("more than 3"));
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_spanish_lattice_equals_brute_force() {
    let desk = Desk::empty();
    desk.fetch("alternations/spanish", &["frames.tsv"]);
    desk.run("import --frames frames.tsv -o lexicon.ron");
    for least_verbs in [1, 5] {
        assert_equals_brute_force(&desk, least_verbs);
    }
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn real_classes_become_concepts() {
    let desk = Desk::empty();
    desk.fetch("ja-valency", &["source-layout.csv"]);
    desk.write("columns.ron", include_str!("../../docs/examples/wide-columns.ron"));
    let verbnet = format!("--verbnet {}", framewright::bench::data("verbnet-3.4").unwrap().display());

    for (source, least) in [("--frames source-layout.csv --columns columns.ron", 900), (&verbnet, 600)] {
        desk.run(&format!("import {source} -o lexicon.ron"));
        let count = desk.rows("lattice lexicon.ron --by concepts").len();
        println!("{source}: {count} concepts");
        assert!(count >= least);
    }
}
