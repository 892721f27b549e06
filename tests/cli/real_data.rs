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

/// The duplicate and similar frames, as pairs of ids in order.
fn duplicates(desk: &Desk, file: &str) -> Vec<[String; 2]> {
    let mut problems = desk.rows(&format!("check {file}"));
    problems.retain(|row| ["duplicate-frame", "similar-frame"].contains(&row["code"].as_str()));
    let pairs = problems.iter().map(|row| {
        let mut pair = ["frame", "other"].map(|column| row[column].clone());
        pair.sort();
        pair
    });
    pairs.collect()
}

/// Few duplicates are reported in `lexicon.ron`, and a copy of every 200th frame is found.
fn check_duplicates(desk: &Desk) {
    let flat = desk.run("export lexicon.ron");
    let mut ids: Vec<String> = table(&flat).into_iter().map(|row| row["frame"].clone()).collect();
    ids.dedup();
    let reported = duplicates(desk, "lexicon.ron").len();
    println!("{reported} among {} frames", ids.len());
    assert!(100 * reported <= 5 * ids.len());

    let copied: Vec<&String> = ids.iter().step_by(200).collect();
    let mut planted = flat.clone();
    for line in flat.lines() {
        let (id, rest) = line.split_once('\t').unwrap_or_default();
        if copied.iter().any(|copied| *copied == id) {
            planted += &format!("{id}+copy\t{rest}\n");
        }
    }
    desk.write("planted.tsv", &planted);
    desk.run("export lexicon.ron --format thesaurus -o classes.tsv");
    desk.run("import --frames planted.tsv --thesaurus classes.tsv -o planted.ron");

    let found = duplicates(desk, "planted.ron");
    let missed: Vec<_> = copied.iter().filter(|id| !found.contains(&[id.to_string(), format!("{id}+copy")])).collect();
    assert!(missed.is_empty(), "{missed:?}");
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn verbnet_has_few_duplicates_and_planted_ones_are_found() {
    let desk = Desk::empty();
    desk.run(&format!(
        "import --verbnet {} -o lexicon.ron",
        framewright::bench::data("verbnet-3.4").unwrap().display()
    ));
    check_duplicates(&desk);
}

fn with_source_layout() -> Desk {
    let desk = Desk::empty();
    desk.fetch("ja-valency", &["source-layout.csv"]);
    desk.write("map.ron", include_str!("../../docs/examples/wide-columns.ron"));
    desk.run("import --frames source-layout.csv --columns map.ron -o lexicon.ron");
    desk
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_authors_own_layout_has_few_duplicates_and_planted_ones_are_found() {
    check_duplicates(&with_source_layout());
}

/// With a chart tab first, a title, each run of one verb merged, and an unfinished row now and then.
fn untidy_workbook(csv: &str) -> Vec<u8> {
    use rust_xlsxwriter::{Chart, ChartType, Format, Workbook};
    const VERB: u16 = 2;
    let records = csv::ReaderBuilder::new().has_headers(false).from_reader(csv.as_bytes()).into_records();
    let records: Vec<csv::StringRecord> = records.map(Result::unwrap).collect();

    let mut book = Workbook::new();
    let mut chart = Chart::new(ChartType::Column);
    chart.add_series().set_values("Verbs!$A$4:$A$9");
    book.add_chartsheet().insert_chart(0, 0, &chart).unwrap();
    let sheet = book.add_worksheet().set_name("Verbs").unwrap();
    sheet.merge_range(0, 0, 0, 12, "Verbs and their frames", &Format::new()).unwrap();

    let mut row = 2;
    for (number, run) in records.chunk_by(|a, b| a[VERB as usize] == b[VERB as usize]).enumerate() {
        let first = row;
        for record in run {
            sheet.write_row(row, 0, record).unwrap();
            row += 1;
        }
        if run.len() > 1 {
            sheet.merge_range(first, VERB, row - 1, VERB, &run[0][VERB as usize], &Format::new()).unwrap();
        }
        if number % 2000 == 1 {
            sheet.write_number(row, 0, 90_000 + row).unwrap().write_string(row, 48, "to do").unwrap();
            row += 1;
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_authors_own_layout_reads_alike_from_an_untidy_workbook() {
    let desk = with_source_layout();
    std::fs::write(desk.path("book.xlsx"), untidy_workbook(&desk.read("source-layout.csv"))).unwrap();
    desk.run("import --frames book.xlsx --columns map.ron -o book.ron");
    assert!(desk.run("export book.ron") == desk.run("export lexicon.ron"));
}
