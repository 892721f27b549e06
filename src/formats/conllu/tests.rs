use super::*;
use crate::formats::Report;
use crate::testing::source;

/// The tests write a space for each tab.
fn file(comments: &str, words: &[&str]) -> Source {
    source(&format!("{comments}\n{}", words.join("\n").replace(' ', "\t")))
}

fn fault(comments: &str, words: &[&str]) -> String {
    read(&file(comments, words), &mut Report::default()).map(drop).unwrap_err().to_string()
}

#[test]
fn multiword_tokens_and_empty_nodes_are_no_words_but_the_text_is_as_written() {
    let source = file(
        "# sent_id = s1",
        &[
            "1 Geh gehen VERB _ Mood=Imp,Ind 0 root _ _",
            "1.1 du du PRON _ _ _ _ 1:nsubj _",
            "2-3 zum _ _ _ _ _ _ _ _",
            "2 zu zu ADP _ _ 4 case _ _",
            "3 dem der DET _ _ 4 det _ _",
            "4 Arzt _ NOUN _ _ 1 obl:arg _ SpaceAfter=No",
            "5 ! ! PUNCT _ _ 1 punct _ _",
        ],
    );
    let sentences = read(&source, &mut Report::default()).unwrap();
    let Sentence { id, text, tokens, .. } = &sentences[0];
    assert_eq!([id, text.as_str()], ["s1", "Geh zum Arzt!"]);
    assert_eq!(tokens.iter().map(|token| token.lemma).collect::<Vec<_>>(), ["gehen", "zu", "der", "Arzt", "!"]);

    assert!(tokens[0].has_feature("Mood", "Ind") && !tokens[0].has_feature("Mood", "Im"));
    assert!(tokens[3].has_relation("obl") && tokens[3].has_relation("obl:arg") && !tokens[3].has_relation("ob"));
}

#[test]
fn a_plus_file_is_read_by_its_own_columns() {
    let source = file("# global.columns = FORM DEPREL MY:SENSE HEAD ID", &["Kim nsubj * 2 1", "counts root rely 0 2"]);
    assert!(is_conllu(&source));

    let sentences = read(&source, &mut Report::default()).unwrap();
    let [subject, verb] = &sentences[0].tokens[..] else { panic!("two words were written") };
    assert_eq!((subject.lemma, subject.head, subject.field("my:sense")), ("Kim", 2, None));
    assert_eq!((verb.relation, verb.field("my:sense")), ("root", Some("rely")));
}

#[test]
fn a_fault_has_its_line_and_cause() {
    let plus = "# global.columns = ID FORM HEAD DEPREL";
    for (comments, words, message) in [
        ("# global.columns = ID FORM", &["1 go"][..], "line 1: global.columns has no HEAD"),
        (plus, &["1 go 0"], "line 2: a word has 4 fields with tabs between, and this line has 3"),
        (plus, &["1 go _ _"], "line 2: the word has no HEAD"),
        (plus, &["1 go 0 root", "3 on 2 obl"], "line 3: the sentence has no word 2"),
        (plus, &["1 go 0 root", "1 go 0 root"], "line 3: the ids start again"),
    ] {
        let fault = fault(comments, words);
        assert!(fault.contains(message), "{fault}");
    }
}
