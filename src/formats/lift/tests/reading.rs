use super::*;
use crate::formats::Export;

#[test]
fn an_unedited_file_comes_back_byte_for_byte_also_after_saving() {
    let saved = native::write(&dictionary());
    let reopened = native::read("x.ron".as_ref(), saved.as_bytes()).unwrap();
    assert_eq!(exported(&reopened), DICTIONARY);
    assert_eq!(native::write(&reopened), saved);
}

#[test]
fn a_deleted_entry_is_no_word_and_a_sound_file_no_headword() {
    let lexicon = dictionary();
    let words: Vec<_> = lexicon.words().map(|word| format!("{} {}", word.orthography, word.headword())).collect();
    assert_eq!(words, ["sunu kasunu", "doli doli", "ke ke"]);
    let languages: Vec<_> = lexicon.settings().languages.iter().map(|language| language.code.as_ref()).collect();
    assert_eq!(languages, ["qaa"]);
}

#[test]
fn a_sense_has_its_languages_definition_translated_example_and_subsenses() {
    let lexicon = dictionary();
    let net = glossed(&lexicon, "net");
    assert_eq!(tagged(&net.details.translations), "en:net es:malla");
    let [sentence] = &net.details.sentences[..] else { panic!() };
    assert_eq!((sentence.text.as_str(), sentence.source.as_str()), ("kasunu we lopa", "Notebook 2"));
    assert_eq!(tagged(&sentence.translations), "en:the net is torn");
    assert_eq!(tagged(&glossed(&lexicon, "fish").details.definitions), "en:to catch with a net");

    let numbers: Vec<_> = net.word.outline().into_iter().map(|item| item.number).collect();
    assert_eq!(numbers, ["1", "1.1", "2"]);
    assert_eq!(crate::text::join(&lexicon.settings().gloss_languages, " "), "en es");
}

#[test]
fn a_noun_is_no_verb_and_is_not_paired_with_one() {
    use PartOfSpeech::*;
    let lexicon = dictionary();
    let kinds: Vec<_> = lexicon.frames().map(|frame| lexicon.settings().part_of_speech(&frame)).collect();
    assert_eq!(kinds, [Noun, Noun, Verb, Noun, Other]);

    let [net, fish] = ["net", "fish"].map(|text| glossed(&lexicon, text).id);
    let marker = |frame: &FrameId, slot, marker: &str| {
        [
            Edit::AddArgument(frame.clone()),
            Edit::SetArgument(frame.clone(), slot, ArgumentValue::Markers(vec![marker.into()])),
        ]
    };
    let lexicon = edited(lexicon, [marker(&fish, 0, "a"), marker(&fish, 1, "b"), marker(&net, 0, "a")].concat());
    let candidates = |lexicon: &Lexicon| {
        let rows = rankings(lexicon, crate::alternation::Scope::Stem).learned.rows;
        rows.iter().filter(|row| row.link().base == fish && row.link().derived == net).count()
    };
    assert_eq!(candidates(&lexicon), 0);
    assert!(candidates(&edited(lexicon, [Edit::SetDetail(net.clone(), DetailValue::PartOfSpeech("vi".into()))])) > 0);
}

#[test]
fn citation_forms_definitions_parts_of_speech_and_subsenses_are_searched() {
    let lexicon = dictionary();
    let finder = Finder::new(lexicon.clone(), SearchIndex::new(&lexicon));
    for (query, expected) in
        [("kasu", "sunu"), ("gourd", "doli"), ("transitivo", "sunu"), ("cobweb", "sunu"), ("trout", "sunu")]
    {
        assert_eq!(finder.words_mentioning(query), [&word(&lexicon, expected).id], "{query}");
    }
}

#[test]
fn the_page_and_the_table_show_them() {
    let lexicon = dictionary();
    let page = html::write(&lexicon);
    for wanted in ["<h2>kasunu <small>sunu", "Nome", "a gourd for water", ">1.1</a>", "the net is torn", "Notebook 2"] {
        assert!(page.contains(wanted), "{wanted}");
    }

    let table = flat(&lexicon);
    assert!(table.lines().next().unwrap().contains("word.citation\tframe.pos\tframe.definition"), "{table}");
    let again = crate::import::dictionary::read_texts(&source(&table), None, None, &mut Report::default());
    assert_eq!(flat(&again.unwrap()), table);
}

#[test]
fn a_tag_with_a_region_gets_its_languages_rules_and_stays_in_the_file() {
    let lexicon = from_lift(&LIFT.replace("\"ja\"", "\"ja-JP\"")).unwrap();
    assert!(!lexicon.settings().main_language().ending_families.is_empty());

    let new = Word { id: "new".into(), orthography: "開ける".into(), ..Word::default() };
    let text = exported(&edited(lexicon, [Edit::AddWord { word: new.into(), after: None }]));
    assert!(text.contains("<form lang=\"ja-JP\"><text>開ける"), "{text}");
}

#[test]
fn an_export_says_what_it_could_not_carry() {
    let folded = edited(tangle(), [judge(&link(&tangle(), "a", "b", "1>0 2>1"), Label::Ok)]);
    let says = |export: Export, lexicon| export.omissions(lexicon, None).join(" ");
    assert!(says(Export::Lift, &folded).starts_with("LIFT does not carry 1 verdict, 1 fold or the thesaurus."));
    assert!(says(Export::Frames, &folded).contains("1 verdict or 1 fold."));
    assert_eq!(says(Export::Verdicts, &folded), "");

    let lexicon = dictionary();
    assert_eq!(says(Export::Lift, &lexicon), "");
    assert!(says(Export::Frames, &lexicon).contains("the nesting of 1 subsense or the other fields"));
}

#[test]
fn damaged_xml_in_a_lexicon_fails_the_export_by_name() {
    let broken = Word { lift: "<entry>".into(), ..word(&dictionary(), "doli") };
    let error = lift::write(&edited(dictionary(), [Edit::SetWord(broken.into())])).unwrap_err();
    assert!(error.to_string().contains("“doli”"), "{error}");
}
