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
    assert!(accuracy("all", &|_| true) >= 0.89);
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

#[test]
fn all_clauses_adds_rows_before_the_main_clause_of_each_line() {
    let desk = Desk::with_sample();
    desk.write("text.txt", "\n母が飾った花を子供が食べた。\n犬が満足する。\n");
    let summary = |flag: &str| {
        let rows = desk.rows(&format!("select sample.ron --sentences text.txt {flag}"));
        Vec::from_iter(rows.iter().map(|row| ["id", "verb", "segmentation"].map(|column| &row[column][..]).join(" ")))
    };
    let rows = ["2.1 飾る 母-が 飾った 花", "2 食べる 花-を 子供-が 食べた", "3 満足する 犬-が 満足する"];
    assert_eq!(summary("--all-clauses"), rows);
    assert_eq!(summary(""), rows[1..]);
    assert!(
        desk.attempt("select sample.ron --sentences text.txt --ipadic .").unwrap_err().contains("IPADIC's sources")
    );
}

/// The が, を, に and は phrases, each by its particle and its noun's last letter, so that the noun's extent does not matter.
fn core_phrases<'a>(phrases: impl Iterator<Item = &'a str>, separator: char) -> Vec<(String, &'a str)> {
    let last_letter = |noun: &str| unicode_normalization::UnicodeNormalization::nfkc(noun).last().map(String::from);
    let parts = phrases.filter_map(|phrase| phrase.rsplit_once(separator));
    let core = parts.filter(|(_, particle)| ["が", "を", "に", "は"].contains(particle));
    let mut core: Vec<_> = core.filter_map(|(noun, particle)| Some((last_letter(noun)?, particle))).collect();
    core.sort();
    core
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn real_sentences_get_their_verbs_and_their_arguments() {
    let desk = real_data::imported();
    desk.fetch("ja-valency", &["sentences.tsv"]);
    let gold = table(&desk.read("sentences.tsv"));
    desk.write("sentences.txt", &gold.iter().map(|row| row["sentence"].clone() + "\n").collect::<String>());
    let answers = desk.rows("select lexicon.ron --sentences sentences.txt");

    // Two spellings are one verb if they share a reading.
    let mut sounds: HashMap<String, Vec<String>> = HashMap::new();
    for row in table(&desk.read("frames.tsv")) {
        let shifted = |letter: char| char::from_u32(letter as u32 - ('ァ' as u32 - 'ぁ' as u32)).unwrap();
        let kana: String = row["reading"]
            .chars()
            .map(|letter| if ('ァ'..='ヶ').contains(&letter) { shifted(letter) } else { letter })
            .collect();
        for spelling in [&row["verb"], &kana] {
            sounds.entry(spelling.clone()).or_default().push(kana.clone());
        }
    }
    let has_verb = |&(row, answer): &(&Row, &Row)| {
        !answer["frame"].is_empty() && sounds[&answer["verb"]].iter().any(|sound| sounds[&row["verb"]].contains(sound))
    };
    let has_arguments = |&(row, answer): &(&Row, &Row)| {
        core_phrases(answer["segmentation"].split(' '), '-') == core_phrases(row["arguments"].split('|'), ':')
    };

    for (first, half) in ["odd", "even"].into_iter().enumerate() {
        let pairs = gold.iter().zip(&answers).skip(first).step_by(2);
        let (known, unknown): (Vec<_>, Vec<_>) = pairs.partition(|(row, _)| sounds.contains_key(&row["verb"]));
        assert!(share(&format!("{half}: verb"), known.iter().map(has_verb)) >= 0.97);
        assert!(share("arguments", known.iter().map(|pair| has_verb(pair) && has_arguments(pair))) >= 0.86);
        assert!(share("false fit", unknown.iter().map(|(_, answer)| !answer["frame"].is_empty())) <= 0.05);
    }
}
