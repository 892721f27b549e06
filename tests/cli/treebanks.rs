use super::*;
use std::collections::HashSet;

/// A model-written sentence: "Mia gibt Ben Brot", with another object.
fn giving(object: &str) -> String {
    let words = [
        "1 Mia Mia NOUN _ Case=Nom 2 nsubj _ _".to_owned(),
        "2 gibt geben VERB _ _ 0 root _ _".to_owned(),
        "3 Ben Ben NOUN _ Case=Dat 2 iobj _ _".to_owned(),
        format!("4 {object} {object} NOUN _ Case=Acc 2 obj _ _"),
    ];
    words.join("\n").replace(' ', "\t") + "\n\n"
}

#[test]
fn a_lexicon_is_drafted_past_a_malformed_sentence_and_fits_its_treebank() {
    let desk = Desk::empty();
    desk.write("german.conllu", &[giving("Brot"), giving("Salz").replace("\t0\t", "\t9\t"), giving("Tee")].concat());
    desk.run("import --conllu german.conllu -o german.ron");
    assert!(desk.read("german.ron").contains("(file: \"german.conllu\""));

    let rows = desk.rows("export german.ron");
    let slots: Vec<_> = rows.iter().map(|row| [&row["markers"], &row["examples"]]).collect();
    assert_eq!(slots, [["Nom", "Mia"], ["Acc", "Brot|Tee"], ["Dat", "Ben"]]);
    let rows = desk.rows("select german.ron --conllu german.conllu");
    assert_eq!(Vec::from_iter(rows.iter().map(|row| &row["cases"])), ["Nom|Dat|Acc"; 2]);
}

/// A verb with its sorted markers, but for the subject's.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Pattern {
    verb: String,
    markers: Vec<String>,
}

impl Pattern {
    fn new<'a>(verb: &str, markers: impl Iterator<Item = &'a str>) -> Self {
        let mut markers: Vec<_> = markers.filter(|own| !["", "subject"].contains(own)).map(str::to_owned).collect();
        markers.sort();
        Self { verb: verb.to_owned(), markers }
    }

    fn is_oblique(&self) -> bool {
        self.markers.iter().any(|marker| !["object", "object2", "clause"].contains(&marker.as_str()))
    }
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn english_drafts_agree_with_propbank_better_than_counting_does() {
    let desk = Desk::empty();
    desk.fetch("treebanks", &["english-ewt.conllu", "english-key.tsv"]);
    desk.run("import --conllu english-ewt.conllu -o english.ron");

    let key = table(&desk.read("english-key.tsv"));
    let entry = |row: &Row| (Pattern::new(&row["verb"], row["markers"].split('|')), row["uses"].parse().unwrap());
    let uses: HashMap<Pattern, usize> = key.iter().map(entry).collect();
    let verbs: HashSet<&String> = key.iter().map(|row| &row["verb"]).collect();

    let rows = desk.rows("export english.ron");
    let frames = rows.chunk_by(|a, b| a["frame"] == b["frame"]).filter(|slots| verbs.contains(&slots[0]["verb"]));
    let drafted: HashSet<Pattern> = frames
        .map(|slots| Pattern::new(&slots[0]["verb"], slots.iter().map(|slot| slot["markers"].as_str())))
        .collect();

    for (name, only_oblique, by_counting) in [("all", false, 0.899), ("oblique", true, 0.756)] {
        let counts = |pattern: &&Pattern| !only_oblique || pattern.is_oblique();
        let given: Vec<_> = drafted.iter().filter(counts).collect();
        let wanted: Vec<_> = uses.keys().filter(counts).filter(|&pattern| uses[pattern] >= 2).collect();
        let precision = given.iter().filter(|&&own| uses.contains_key(own)).count() as f64 / given.len() as f64;
        let recall = wanted.iter().filter(|&&own| drafted.contains(own)).count() as f64 / wanted.len() as f64;
        let f_score = 2.0 * precision * recall / (precision + recall);
        println!("{name}: precision {precision:.3}, recall {recall:.3}, F {f_score:.3}");
        assert!(f_score > by_counting);
    }
}
