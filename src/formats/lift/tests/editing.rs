use super::*;

fn glosses(frame: &Frame, glosses: &[(&str, &str)]) -> Edit {
    let glosses = glosses.iter().map(|(language, text)| Gloss::new(text, language)).collect();
    Edit::SetDetail(frame.id.clone(), DetailValue::Translations(glosses))
}

/// The export is the original with these replacements, and with a new date on its first entry.
#[track_caller]
fn check(edit: Edit, replacements: &[(&str, &str)]) {
    let mut expected = DICTIONARY.replace("2020-01-01T00:00:00Z", NOW);
    for (old, new) in replacements {
        assert!(expected.contains(old), "{old}");
        expected = expected.replacen(old, new, 1);
    }
    assert_eq!(exported(&edited(dictionary(), [edit])), expected);
}

#[test]
fn a_retyped_gloss_keeps_its_language_and_its_annotation() {
    let net = glossed(&dictionary(), "net");
    check(glosses(&net, &[("en", "net"), ("es", "red")]), &[("malla", "red")]);
    check(glosses(&net, &[("", "net"), ("", "red")]), &[("malla", "red")]);
}

#[test]
fn an_edited_example_keeps_its_translations_its_note_and_its_sound() {
    let net = glossed(&dictionary(), "net");
    let sentence = Sentence { text: "wholly new".into(), ..net.details.sentences[0].clone() };
    let edit = Edit::SetDetail(net.id, DetailValue::Sentences(vec![sentence]));
    check(edit, &[("kasunu <span class=\"Strong\">we</span> lopa", "wholly new")]);
}

#[test]
fn an_edited_source_changes_the_note_that_repeats_it() {
    let original = DICTIONARY.replace("page 4", "Notebook 2");
    let lexicon = from_lift(&original).unwrap();
    let net = glossed(&lexicon, "net");
    let sentence = Sentence { source: "Tape 7".into(), ..net.details.sentences[0].clone() };
    let lexicon = edited(lexicon, [Edit::SetDetail(net.id, DetailValue::Sentences(vec![sentence]))]);
    assert_eq!(exported(&lexicon), original.replace("Notebook 2", "Tape 7").replace("2020-01-01T00:00:00Z", NOW));
}

#[test]
fn definitions_citation_forms_and_parts_of_speech_change_in_place() {
    let fish = glossed(&dictionary(), "fish");
    let definitions = vec![fish.details.definitions[0].clone(), Gloss::new("con red", "es")];
    check(
        Edit::SetDetail(fish.id.clone(), DetailValue::Definitions(definitions)),
        &[("<text/>", "<text>con red</text>")],
    );
    check(Edit::SetDetail(fish.id, DetailValue::PartOfSpeech("vi".into())), &[("Verbo transitivo", "vi")]);

    let word = Word::clone(&fish.word);
    check(Edit::SetWord(Word { citation: "musunu".into(), ..word.clone() }.into()), &[(">kasunu<", ">musunu<")]);
    check(Edit::SetWord(Word { orthography: "suno".into(), ..word }.into()), &[(">sunu<", ">suno<")]);
}

#[test]
fn duplicates_keep_their_languages_and_get_guids_that_stay() {
    let net = glossed(&dictionary(), "net");
    let edits = [
        Edit::DuplicateWord { word: net.word.id.clone(), copy: "twin".into() },
        Edit::DuplicateFrame { frame: net.id.clone(), copy: "copy".into() },
    ];
    let lexicon = edited(dictionary(), edits);
    let text = exported(&lexicon);
    assert_eq!(text.matches("<gloss lang=\"es\"><text>malla").count(), 3);
    assert_eq!(text.matches("net it tear").count(), 3);
    assert_eq!(text.matches("<subsense").count(), 2);
    assert_eq!(there_and_back(&lexicon).frame(&"copy".into()).unwrap().details, net.details);

    let document = roxmltree::Document::parse(&text).unwrap();
    let ids = document.descendants().filter_map(|node| node.attribute("guid").or(node.attribute("id")));
    let new: Vec<&str> = ids.filter(|id| !DICTIONARY.contains(id)).collect();
    assert!(new.iter().all(|id| uuid::Uuid::try_parse(id).is_ok()), "{new:?}");
    assert_eq!((new.len(), crate::lists::sorted_set(&new).len()), (5, 5));
    assert!(new.iter().all(|id| lift::write(&lexicon).unwrap().contains(id)));
}

#[test]
fn senses_that_are_moved_or_nested_are_numbered_anew() {
    let [net, web, fish] = ["net", "cobweb", "fish"].map(|text| glossed(&dictionary(), text).id);
    let text = exported(&edited(dictionary(), [Edit::MoveFrame(fish.clone(), Step::Up)]));
    assert!(
        text.find("<sense id=\"fish\" order=\"0\">").unwrap() < text.find("<sense id=\"net\" order=\"1\">").unwrap()
    );

    let nest =
        |frame: &FrameId, parent: &FrameId| Edit::NestSense { frame: frame.clone(), parent: Some(parent.clone()) };
    let text = exported(&edited(dictionary(), [nest(&fish, &web)]));
    assert!(text.contains("<subsense id=\"fish\">") && text.contains("</subsense>\n</subsense>\n</sense>"), "{text}");
    assert!(nest(&net, &web).apply(&mut dictionary()).is_err());

    let back = there_and_back(&edited(dictionary(), [Edit::DeleteFrame(net)]));
    assert!(word(&back, "sunu").subsenses.is_empty());
    assert_eq!(glossed(&back, "cobweb").details.part_of_speech, "Nome");
}

#[test]
fn an_entry_edited_within_the_second_still_gets_a_later_date() {
    let once = there_and_back(&edited(dictionary(), [glosses(&glossed(&dictionary(), "net"), &[("en", "net")])]));
    let twice = edited(once.clone(), [glosses(&glossed(&once, "net"), &[("en", "trap")])]);
    assert!(exported(&twice).contains("dateModified=\"2030-01-01T00:00:01Z\""));
}

#[test]
fn two_peoples_glosses_merge_by_language() {
    let net = glossed(&dictionary(), "net");
    let side = |english, spanish| edited(dictionary(), [glosses(&net, &[("en", english), ("es", spanish)])]);
    let merge = |ours, theirs| native::merge(Some(&dictionary()), &ours, &theirs, "".as_ref()).unwrap();

    let (merged, conflicts) = merge(side("trap", "malla"), side("net", "red"));
    let translations = crate::lists::sorted_set(merged.frame(&net.id).unwrap().details.translations);
    assert_eq!((tagged(&translations).as_str(), conflicts), ("es:red en:trap", 0));

    let (merged, conflicts) = merge(side("net", "trampa"), side("net", "red"));
    let conflict = &merged.settings().conflicts[0];
    let settled = native::settled(&merged, conflict, &conflict.theirs).unwrap();
    assert_eq!((tagged(&glossed(&settled, "net").details.translations).as_str(), conflicts), ("en:net es:red", 1));
}

#[test]
fn merged_senses_keep_the_languages_of_both() {
    let twins =
        edited(dictionary(), [Edit::DuplicateFrame { frame: glossed(&dictionary(), "fish").id, copy: "copy".into() }]);
    let copy = twins.frame(&"copy".into()).unwrap();
    let sentence = Sentence { translations: vec![Gloss::new("otra", "es")], ..Sentence::from("another") };
    let slot = |frame: FrameId| [Edit::AddArgument(frame)];
    let edits = [
        slot(glossed(&twins, "fish").id),
        slot(copy.id.clone()),
        [Edit::SetDetail(copy.id, DetailValue::Sentences(vec![sentence]))],
    ];
    let twins = edited(twins, edits.concat());

    let repair =
        problems(&twins).into_iter().flat_map(|problem| problem.repairs).find(|repair| repair.name.contains("first"));
    let merged =
        there_and_back(&edited(twins.clone(), [crate::document::repair_edit(&repair.unwrap(), &twins).unwrap()]));
    let details = glossed(&merged, "fish").details;
    assert_eq!(
        tagged(&crate::lists::sorted_set(details.glosses().cloned())),
        "en:I catch a trout en:fish es:otra es:pescar en:to catch with a net"
    );
    assert_eq!(merged.frame_count(), dictionary().frame_count());
}
