use super::*;
use crate::hierarchy::Similarity;
use crate::testing::{data, restrictions, small_wordnet};
use std::path::Path;

fn import(folder: &Path) -> Result<Lexicon, Error> {
    let [omw, uses] = ["zh.tab", "uses.tsv"].map(|name| Some(folder.join(name)));
    crate::import::wordnet::read(&WordnetFiles { paths: vec![folder.into()], omw, uses }, &mut Report::default())
}

#[test]
fn nouns_become_the_thesaurus_and_verbs_the_lattice() {
    let lexicon = import(small_wordnet().path()).unwrap();
    assert_eq!(lexicon.thesaurus().classes.len(), 5);
    assert_eq!(lexicon.thesaurus().nouns["law"].frequency, 7.0);
    let concepts = |id: &str| lexicon.frame(&id.into()).unwrap().details.concepts;
    assert_eq!(concepts("zh:打碎-00000002-v"), concepts("break-00000002-v"));
    assert_eq!(["break-00000002-v", "break-00000003-v"].map(|id| restrictions(&lexicon, id, 1)), ["", "n00000004"]);
}

/// The small wordnet with other verbs, and with a table of lemmas.
fn read_with(data: &str, index: &str, table: &str, report: &mut Report) -> Lexicon {
    let folder = small_wordnet();
    for (name, text) in [("data.verb", data), ("index.verb", index), ("omw.tab", table)] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let files =
        WordnetFiles { paths: vec![folder.path().into()], omw: Some(folder.path().join("omw.tab")), uses: None };
    files.read(report).unwrap().lexicon
}

fn read_table(table: &str, report: &mut Report) -> Lexicon {
    read_with("00000001 30 v 01 slim 0 000 01 + 02 00 | x", "slim v 1 0 1 0 00000001", table, report)
}

#[test]
fn a_frame_with_a_word_number_holds_for_that_word_alone() {
    let words = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "Give_Up", "k"];
    let data = format!("00000001 30 v 0b {} 0 000 02 + 02 00 + 08 0a | stop: \"She gave up\"", words.join(" 0 "));
    let index = "a v 1 0 1 0 00000001\ngive_up v 1 0 1 0 00000001\nk v 1 0 1 0 00000001";
    let lexicon = read_with(&data, index, "00000001-n\tfra:lemma\tchose", &mut Report::default());

    let names: Vec<_> = lexicon.frames().map(|frame| frame.name()).collect();
    assert_eq!(names, ["a (subject)", "give up (subject object)", "k (subject)"]);
    assert_eq!(lexicon.lattice().concepts.classes[&ClassId::from("v00000001")].gloss, "stop");
    let sentences: Vec<_> = lexicon.frames().map(|frame| frame.details.sentences.len()).collect();
    assert_eq!(sentences, [0, 1, 0]);
}

#[test]
fn a_plus_is_dropped_only_where_it_joins_chinese_words() {
    for (tag, written, read) in [
        ("jpn", "C++", "C++"),
        ("jpn", "A+型", "A+型"),
        ("cmn", "中意+的人", "中意的人"),
        ("cmn", "C++语言", "C++语言"),
    ] {
        let lexicon = read_table(&format!("00000001-n\t{tag}:lemma\t{written}"), &mut Report::default());
        assert!(lexicon.thesaurus().nouns.contains_key(read), "{read}");
    }
}

#[test]
fn a_table_has_one_language_which_keeps_its_rules() {
    let by_heading = read_table("# Wordnet\tjpn\turl\n00000001-v\tlemma\t痩せる", &mut Report::default());
    let japanese = &by_heading.settings().languages[1];
    assert_eq!(japanese.object_markers, ["object".into(), "を".into()]);
    assert!(by_heading.frame(&"jpn:痩せる-00000001-v".into()).is_some());

    let mut report = Report::default();
    let table = "00000001-v\tita:lemma\tdimagrire\n00000001-v\tita:lemma\tGAP!\n00000001-v\tfra:lemma\tmaigrir\n\
        00000001-v\tita:def\t0\tperdere peso";
    assert_eq!(read_table(table, &mut report).frame_count(), 2);
    assert_eq!(report.warnings[0].cause, "only the lemmas in “ita” were read, and not 1 row in another language");
}

#[test]
fn a_fault_is_reported_by_name() {
    for (file, old, new, message) in [
        ("data.noun", "entity 0 000", "entity 0 001 @ 00000003 n 0000", "teapot"),
        ("data.noun", "@ 00000004", "@ 00000009", "line 6: the hypernym n00000009 of “by law”"),
        ("data.noun", "teapot 0 001", "teapot 0 002", "line 4: this is not a whole synset record"),
        ("index.verb", "00000003", "00000008", "line 2: “break” is in the synset v00000008"),
        ("zh.tab", "00000003-v", "00000033-v", "line 3: the wordnet has no synset 00000033-v"),
        ("uses.tsv", "law\t00000003", "law\t00000001", "line 4: the wordnet does not have the verb “break”"),
    ] {
        let folder = small_wordnet();
        let path = folder.path().join(file);
        std::fs::write(&path, std::fs::read_to_string(&path).unwrap().replace(old, new)).unwrap();
        let error = import(folder.path()).map(drop).unwrap_err().to_string();
        assert!(error.contains(file) && error.contains(message), "{error}");
    }
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn con_sim_has_nltks_values() {
    let similarity = Similarity::new(&read_thesaurus(&data("wordnet-3.0"), &mut Report::default()).unwrap());
    // From NLTK 3.10. The wordnet benchmark compares 20,000 pairs.
    for (a, b, value) in [
        ("n02121620", "n02129604", 0.896552),
        ("n04587648", "n03614007", 0.588235),
        ("n07739125", "n05820620", 0.142857),
        ("n03481172", "n04538552", 0.631579),
    ] {
        let [a, b] = [a, b].map(|id| similarity.concept(&id.into()).unwrap());
        assert!((similarity.con_sim(a, b) - value).abs() < 1e-6);
    }
}
