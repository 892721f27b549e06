use super::*;
use crate::hierarchy::Similarity;
use crate::testing::{data, restrictions, small_wordnet};

fn import(folder: &Path) -> Result<Lexicon, Error> {
    let [omw, uses] = ["zh.tab", "uses.tsv"].map(|name| Some(folder.join(name)));
    crate::import::wordnet::read(&WordnetFiles { folder: folder.into(), omw, uses }, &mut Report::default())
}

#[test]
fn nouns_become_the_thesaurus_and_verbs_the_lattice() {
    let lexicon = import(small_wordnet().path()).unwrap();
    assert_eq!((lexicon.thesaurus().classes.len(), lexicon.thesaurus().nouns["law"].frequency), (5, 7.0));
    let concepts = |id: &str| lexicon.frame(&id.into()).unwrap().details.concepts;
    assert_eq!(concepts("zh:打碎-00000002-v"), concepts("break-00000002-v"));
    assert_eq!(["break-00000002-v", "break-00000003-v"].map(|id| restrictions(&lexicon, id, 1)), ["", "n00000004"]);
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
