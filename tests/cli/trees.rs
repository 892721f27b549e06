use super::*;

#[test]
fn learn_prints_trees_or_classifies_a_test_table() {
    let desk = Desk::empty();
    desk.write(
        "train.csv",
        &("verb,ON,class\n".to_owned() + &"take,bus,ride\ntake,pill,swallow\nrun,shop,manage\n".repeat(2)),
    );
    desk.write("test.csv", "class,ON,verb\nswallow,pill,take\nswallow,syrup,take\ngo,0,walk\n");
    let learn = "learn train.csv --class class --by verb";
    assert_eq!(desk.run(learn), "run\n: manage (2.0)\n\ntake\nON = bus: ride (2.0)\nON = pill: swallow (2.0)\n");
    assert_eq!(
        desk.run(&format!("{learn} --test test.csv")),
        "predicted\tgold\nswallow\tswallow\nride\tswallow\n\tgo\n"
    );
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn trees_for_english_verbs_match_j48_and_gain_from_wordnet() {
    let desk = Desk::empty();
    desk.fetch("en-verbs", &["train.tsv", "test.tsv", "train.conllu", "test.conllu"]);
    desk.fetch("wordnet-3.0", &["data.noun", "index.noun", "index.sense"]);
    let accuracy = |format: &str, options: &str| {
        let rows = desk.rows(&format!(
            "learn train.{format} --class sense --by verb --ignore sentence --test test.{format} --exceptions-apart {options}"
        ));
        let [accuracy, without] = ["predicted", "without_exceptions"]
            .map(|column| rows.iter().filter(|row| row[column] == row["gold"]).count() as f64 / rows.len() as f64);
        println!("{format} {options}: {accuracy:.3}, and {without:.3} without the exceptions");
        accuracy
    };
    let [pruned, unpruned, generalised] = ["", "--unpruned", "--wordnet ."].map(|options| {
        let [table, parsed] = ["tsv", "conllu"].map(|format| accuracy(format, options));
        assert!((table - parsed).abs() < 0.02);
        table
    });
    assert!(pruned >= 0.693 && unpruned >= 0.722 && generalised >= 0.75);
}
