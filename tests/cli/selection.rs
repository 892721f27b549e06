use super::*;

#[test]
fn select_resolves_hidden_cases_and_reports_a_bad_row() {
    let desk = Desk::with_sample();
    let table = "id\tverb\targuments\tauxiliaries\na\t食べる\tパン:は|子供:も\t\nb\tたべる\tパン:は\tられる|た\nc\tない語\tパン:は\t\n";
    desk.write("clauses.tsv", table);
    let rows = desk.rows("select sample.ron --clauses clauses.tsv");
    let rows: Vec<_> = rows.iter().map(|row| ["frame", "reading", "cases"].map(|column| &row[column][..])).collect();
    assert_eq!(rows, [["taberu-1", "active", "を|が"], ["taberu-1", "Direct passive", "が"], ["", "", "が"]]);
    desk.write("clauses.tsv", &table.replace("は|", "は, "));
    assert!(
        desk.attempt("select sample.ron --clauses clauses.tsv")
            .unwrap_err()
            .contains("line 2: the argument “パン:は, 子供:も”")
    );
}

fn share(name: &str, marks: impl Iterator<Item = bool>) -> f64 {
    let (right, all) = marks.fold((0, 0), |sums, is_right| (sums.0 + u32::from(is_right), sums.1 + 1));
    println!("{name}: {:.3} of {all}", f64::from(right) / f64::from(all));
    f64::from(right) / f64::from(all)
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn hidden_cases_are_recovered_and_the_dictionarys_own_sentences_matched() {
    let desk = real_data::imported();
    desk.fetch("ja-valency", &["clauses.tsv"]);
    let (clauses, answers) = (table(&desk.read("clauses.tsv")), desk.rows("select lexicon.ron --clauses clauses.tsv"));
    let accuracy = |name, is_counted: &dyn Fn(&Row) -> bool| {
        let rows = clauses.iter().zip(&answers).filter(|pair| is_counted(pair.0));
        share(
            name,
            rows.map(|(row, answer)| {
                answer["cases"].split('|').nth(row["ask"].parse::<usize>().unwrap() - 1) == Some(&row["gold"])
            }),
        )
    };
    assert!(accuracy("all", &|_| true) >= 0.84);
    for origin in ["written", "topicalised"] {
        accuracy(origin, &|row| row["origin"] == origin);
    }
    accuracy("voice", &|row| !row["auxiliaries"].is_empty());

    let mut frames = table(&desk.read("frames.tsv"));
    frames.dedup_by_key(|row| row["frame"].clone());
    desk.write("sentences.txt", &frames.iter().map(|row| row["sentence"].clone() + "\n").collect::<String>());
    let answers = desk.rows("select lexicon.ron --sentences sentences.txt");
    let pairs = || frames.iter().zip(&answers);
    share("own frame", pairs().map(|(row, answer)| row["frame"] == answer["frame"]));
    assert!(
        share("own verb", pairs().map(|(row, answer)| row["verb"] == answer["verb"] && answer["problem"].is_empty()))
            >= 0.9
    );
}
