use super::*;

/// `dictionary.lift` as format 1 saved it, before any edit. `ENTRY_1` and the others stand for its entries.
const FORMAT_1: &str = r#"Lexicon(
  format: 1,
  lift: SHELL,
  languages: [(code: "qaa-Zxxx-x-audio", name: "qaa-Zxxx-x-audio"), (code: "qaa", name: "qaa")],
  words: [
    (id: "w1", orthography: "0412sunu.wav", lift: ENTRY_1, frames: [
      Sense(id: "w1-1", details: (sentences: ["kasunu we lopa"], translations: ["net", "malla"])),
      Sense(id: "w1-2", details: (sentences: ["mi sunu pako"], translations: ["fish", "pescar"])),
    ]),
    (id: "w2", orthography: "old_1", lift: ENTRY_2),
    (id: "w3", orthography: "doli", language: "qaa", lift: ENTRY_3, frames: [Sense(id: "w3-1")]),
    (id: "w4", orthography: "ke", language: "qaa", lift: ENTRY_4, frames: [
      Sense(id: "w4-1", details: (translations: ["CONJ", "CONJ"])),
    ]),
  ],
)"#;

/// That file with edits of format 1, opened.
fn migrated(edits: &[(&str, &str)]) -> Lexicon {
    let mut text = FORMAT_1.to_owned();
    for (old, new) in edits {
        assert!(text.contains(old), "{old}");
        text = text.replacen(old, new, 1);
    }

    text = text.replace("SHELL", &ron::to_string(&dictionary().settings().lift).unwrap());
    let document = roxmltree::Document::parse(DICTIONARY).unwrap();
    for (entry, number) in document.descendants().filter(|node| node.has_tag_name("entry")).zip(1..) {
        text = text.replace(&format!("ENTRY_{number}"), &ron::to_string(&DICTIONARY[entry.range()]).unwrap());
    }
    native::read("old.ron".as_ref(), text.as_bytes()).unwrap()
}

#[test]
fn an_unedited_import_becomes_what_an_import_is_now() {
    let content = |lexicon: Lexicon| {
        let frames = lexicon
            .frames()
            .map(|frame| (frame.word.headword().clone(), frame.word.orthography.clone(), frame.details));
        (frames.collect::<Vec<_>>(), lexicon.words().count(), lexicon.settings().languages.clone())
    };
    assert_eq!(content(migrated(&[])), content(dictionary()));
    assert_eq!(exported(&migrated(&[])), DICTIONARY);
}

#[test]
fn a_retyped_gloss_takes_the_language_of_the_one_that_it_replaced() {
    for (glosses, expected) in [
        (r#"["net", "red"]"#, "en:net es:red"),
        (r#"["malla", "trap"]"#, "es:malla en:trap"),
        (r#"["trap", "red"]"#, "en:trap es:red"),
        (r#"["mallas", "nets"]"#, "es:mallas en:nets"),
        (r#"["net", "fish"]"#, "en:net es:fish"),
        (r#"["net", "malla", "trap"]"#, "en:net es:malla en:trap"),
        (r#"["net", "malla", "pescar"]"#, "en:net es:malla es:pescar"),
        (r#"["malla", "pescar", "trap"]"#, "es:malla es:pescar en:trap"),
    ] {
        let lexicon = there_and_back(&migrated(&[(r#"["net", "malla"]"#, glosses)]));
        assert_eq!(tagged(&lexicon.frames().next().unwrap().details.translations), expected);
    }
}

#[test]
fn an_edited_example_keeps_its_translation_and_only_its_entry_gets_a_date() {
    let expected = DICTIONARY.replace("mi sunu pako", "other words").replace("2020-01-01T00:00:00Z", NOW);
    assert_eq!(exported(&migrated(&[("mi sunu pako", "other words")])), expected);

    let added = migrated(&[(r#""mi sunu pako""#, r#""mi sunu pako", "mi sunu""#)]);
    assert!(glossed(&added, "fish").details.sentences[1].is_bare());
}

#[test]
fn duplicated_and_merged_senses_keep_their_languages() {
    let copy = r#"Sense(id: "copy", details: (sentences: ["mi sunu pako"], translations: ["fish", "atrapar"])),"#;
    let lexicon = migrated(&[(r#"Sense(id: "w1-2""#, &format!(r#"{copy} Sense(id: "w1-2""#))]);
    let details = there_and_back(&lexicon).frame(&"copy".into()).unwrap().details;
    assert_eq!(tagged(&details.glosses().cloned().collect::<Vec<_>>()), "en:fish es:atrapar en:I catch a trout");
    assert_eq!(details.part_of_speech, "Verbo transitivo");

    let merged = migrated(&[
        (r#"Sense(id: "w1-1", details: (sentences: ["kasunu we lopa"], translations: ["net", "malla"])),"#, ""),
        (
            r#"pako"], translations: ["fish", "pescar""#,
            r#"pako", "kasunu we lopa"], translations: ["fish", "pescar", "net", "malla""#,
        ),
    ]);
    assert_eq!(tagged(&glossed(&merged, "fish").details.translations), "en:fish es:pescar en:net es:malla");
    assert!(exported(&merged).contains("net it tear") && !exported(&merged).contains("cobweb"));
}

#[test]
fn a_folded_frame_keeps_its_own_definition_and_part_of_speech() {
    let fold = r#"Alternation(id: "w3-1", base: "w1-2", details: (sentences: [], translations: []))"#;
    let lexicon = migrated(&[(r#"Sense(id: "w3-1")"#, fold)]);
    assert_eq!(exported(&lexicon), DICTIONARY);
    assert_eq!(lexicon.folds().count(), 1);
}

#[test]
fn a_deleted_entry_that_was_worked_on_stays_a_word() {
    let lexicon = migrated(&[("ENTRY_2)", r#"ENTRY_2, frames: [Sense(id: "f", details: (translations: ["back"]))])"#)]);
    assert_eq!(glossed(&there_and_back(&lexicon), "back").word.orthography, "old_1");
}
