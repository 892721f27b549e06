//! Tests on a real dictionary. They are ignored by default, and fail if asked for without their data.

use super::*;
use key::{Key, calibration, share_of};

fn folder() -> PathBuf {
    let folder = framewright::bench::data("ja-valency").unwrap();
    assert!(folder.join("frames.tsv").exists(), "{} has no frames.tsv", folder.display());
    folder
}

fn shared(name: &str) -> Vec<Row> {
    table(&std::fs::read_to_string(folder().join(name)).unwrap())
}

pub fn imported() -> Desk {
    let desk = Desk::empty();
    desk.fetch("ja-valency", &["frames.tsv", "thesaurus.tsv", "nouns.tsv"]);
    desk.import();
    desk
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_papers_ranking_agrees_with_brute_force_and_has_its_known_precision() {
    let rows = imported().rows("candidates lexicon.ron --rank paper");
    assert_agrees(&rows, related_pairs(&Dictionary::read(&folder())));
    let links = rows.iter().map(|row| ["base", "derived", "mapping"].map(|column| &row[column]));
    let precision = Key::read(&folder()).precision(links, share_of(16_577, 0.025));
    assert!((0.39..0.47).contains(&precision), "{precision}");
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn scope_all_agrees_with_brute_force_on_every_300th_frame() {
    let dictionary = Dictionary::read(&folder());
    let chosen: Vec<_> = dictionary.frames.iter().step_by(300).collect();
    let mut rows = imported().rows("candidates lexicon.ron --rank paper --scope all");
    rows.retain(|row| row["paradigm"] == "cognitive" && chosen.iter().any(|frame| frame.id == row["derived"]));
    assert_agrees(&rows, chosen.iter().flat_map(|frame| distant_pairs(&dictionary, frame)).collect());
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_folded_dictionary_exports_every_cell_that_was_imported() {
    let desk = imported();
    let flat = desk.run("export lexicon.ron --format frames");
    desk.run("fold lexicon.ron");
    assert!(desk.read("lexicon.ron").matches("Alternation(").count() > 1000);
    assert_eq!(desk.run("export lexicon.ron --format frames"), flat);
    let sorted = |mut rows: Vec<Row>| {
        rows.sort_by_cached_key(|row| (row["frame"].clone(), row["slot"].clone()));
        rows
    };
    assert!(sorted(table(&flat)) == sorted(shared("frames.tsv")));
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_learned_ranking_carries_over_to_verbs_that_it_was_not_fitted_on() {
    let (key, whole) = (Key::read(&folder()), framewright::bench::Bench::import(&folder()).unwrap());
    let halves = [0, 1].map(|fold| key.hold_out(&whole, fold, 2));
    let mean = |figure: &dyn Fn(&key::HeldOut) -> f64| halves.iter().map(figure).sum::<f64>() / 2.0;
    assert!(halves.iter().all(|half| half.precision[0] >= 0.8 && half.pairs.0 as f64 >= 0.9 * half.pairs.1 as f64));
    let outcomes: Vec<_> = halves.iter().flat_map(|half| half.outcomes.clone()).collect();
    assert!((0.73..0.87).contains(&calibration(&outcomes, 0.75..0.85).2));
    let [refitted, fixed] = [true, false].map(|refits| {
        mean(&|half| {
            key.review_yield(
                half.part.review(Some(&half.weights), refits).unwrap(),
                share_of(half.part.frame_count(), 0.05),
            )
        })
    });
    assert!(refitted >= 0.7 && refitted > fixed, "{refitted} against {fixed}");
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn candidates_lists_by_the_built_in_weights() {
    let rows = imported().rows("candidates lexicon.ron");
    assert!(rows.is_sorted_by_key(|row| std::cmp::Reverse(row["confidence"].clone())));
    let links = rows.iter().map(|row| ["base", "derived", "mapping"].map(|column| &row[column]));
    assert!(Key::read(&folder()).precision(links, share_of(16_577, 0.025)) > 0.85);
}
