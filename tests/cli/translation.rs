use super::*;

#[test]
fn translate_answers_each_row_and_names_what_it_does_not_know() {
    let desk = Desk::with_sample();
    desk.write(
        "uses.tsv",
        "verb\tsubject\tobject\nbreak\tman\tstick\nhit\tprice\tpeak\nbreak\tman\tteapot\nfrobnicate\t\t\n",
    );
    let rows = desk.rows("translate sample.ron --uses uses.tsv");
    let rows: Vec<_> =
        rows.iter().map(|row| ["translation", "extension", "unknown"].map(|column| &row[column][..])).collect();
    assert_eq!(rows, [["打断", "", ""], ["达到", "analogy", ""], ["打碎", "", "teapot"], ["", "", "frobnicate"]]);
}

#[test]
fn an_import_keeps_the_file_that_it_replaces() {
    let desk = Desk::with_sample();
    desk.run("fold lexicon.ron");
    let folded = desk.read("lexicon.ron");
    desk.import();
    assert!(desk.read("lexicon.ron.1.bak") == folded && desk.read("lexicon.ron") != folded);
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn restrictions_learned_from_uses_beat_the_commonest_translation() {
    let desk = Desk::empty();
    desk.fetch("wordnet-3.0", &["data.noun", "data.verb", "index.noun", "index.verb", "index.sense"]);
    desk.fetch("chinese-wordnet", &["wn-data-cmn.tab"]);
    desk.fetch("en-zh", &["train.tsv", "test.tsv"]);
    desk.run("import --wordnet . --omw wn-data-cmn.tab --uses train.tsv -o wordnet.ron");
    let [train, test] = ["train.tsv", "test.tsv"].map(|name| table(&desk.read(name)));
    let is_ambiguous = |verb: &String| {
        let mut own = train.iter().filter(|row| row["verb"] == *verb).map(|row| &row["chinese"]);
        own.next().is_some_and(|first| own.any(|other| other != first))
    };
    let answers = desk.rows("translate wordnet.ron --uses test.tsv");
    let counted = test.iter().zip(&answers).filter(|(row, _)| is_ambiguous(&row["verb"]));
    let marks: Vec<bool> =
        counted.map(|(row, answer)| row["chinese"].split('|').any(|lemma| lemma == answer["translation"])).collect();
    let accuracy = marks.iter().filter(|&&is_right| is_right).count() as f64 / marks.len() as f64;
    println!("{accuracy:.3} of {} rows", marks.len());
    assert!(accuracy >= 0.77, "{accuracy}");

    desk.write("everyday.tsv", include_str!("../fixtures/everyday-phrases.tsv"));
    let (mut right, mut marked, mut unmarked) = (0, 0, 0);
    for (row, answer) in
        table(&desk.read("everyday.tsv")).iter().zip(desk.rows("translate wordnet.ron --uses everyday.tsv"))
    {
        if row["synset"].split('|').any(|synset| answer["sense"].ends_with(synset)) {
            right += 1;
        } else if answer["guess"] == "yes" {
            marked += 1;
        } else {
            unmarked += 1;
        }
    }
    println!("everyday phrases: {right} right, {marked} wrong and marked as a guess, {unmarked} wrong and not marked");
    assert!(right >= 24 && unmarked <= 1);
}
