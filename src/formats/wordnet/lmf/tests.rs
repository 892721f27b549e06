use crate::formats::{Error, Report};
use crate::hierarchy::ClassId;
use crate::import::{Request, wordnet};
use crate::lexicon::{Lexicon, Use};
use crate::translation::{Basis, Translator};
use std::io::Write;

const ENGLISH: &str = include_str!("../../../../tests/fixtures/wordnet-english.xml");
const JAPANESE: &str = include_str!("../../../../tests/fixtures/wordnet-japanese.xml");

const EXTENSION: &str = r#"<LexicalResource><LexiconExtension id="more" label="More" language="en"><Extends ref="en"/>
    <ExternalLexicalEntry id="en-sleep"><Sense id="more-1" synset="more-house"/></ExternalLexicalEntry>
    <LexicalEntry id="more-lodge"><Lemma writtenForm="lodge" partOfSpeech="v"/><Sense id="more-2" synset="more-house"/></LexicalEntry>
    <Synset id="more-house" ili="in"><ILIDefinition>have beds for</ILIDefinition></Synset>
    <ExternalSynset id="en-00000013-v"><SynsetRelation relType="hyponym" target="more-house"/></ExternalSynset>
    </LexiconExtension></LexicalResource>"#;

fn gzipped(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

fn import(files: &[&[u8]], report: &mut Report) -> Result<Lexicon, Error> {
    let folder = tempfile::tempdir().unwrap();
    let mut paths = Vec::new();
    for (number, bytes) in files.iter().enumerate() {
        paths.push(folder.path().join(format!("{number}.xml")));
        std::fs::write(&paths[number], bytes).unwrap();
    }
    let mut request = Request::new(&wordnet::SOURCE, paths.remove(0));
    request.more = paths;
    request.run(report)
}

fn read(texts: &[&str], report: &mut Report) -> Lexicon {
    import(&texts.iter().map(|text| text.as_bytes()).collect::<Vec<_>>(), report).unwrap()
}

fn above(lexicon: &Lexicon, concept: &str) -> Vec<String> {
    let concepts = &lexicon.lattice().concepts;
    concepts.ancestors(&concept.into()).into_iter().map(|id| concepts.label(id).to_owned()).collect()
}

#[test]
fn a_wordnet_gives_its_nouns_senses_frames_and_examples() {
    let lexicon = read(&[ENGLISH], &mut Report::default());
    let ids: Vec<_> = lexicon.frames().map(|frame| format!("{} {}", frame.id, frame.arguments.len())).collect();
    assert_eq!(ids, ["break-00000011-v 2", "break-00000012-v 2", "violate-00000012-v 2", "sleep-00000013-v 1"]);
    assert_eq!(above(&lexicon, "v00000012"), ["violate", "social verbs"]);

    let sense = lexicon.frame(&"break-00000012-v".into()).unwrap();
    assert_eq!((&sense.details.sentences[..], sense.details.frequency), (&["They broke the law".into()][..], 2));
    let thesaurus = lexicon.thesaurus();
    let law = &thesaurus.classes[&ClassId::from("n00000003")];
    assert_eq!((law.gloss.as_str(), law.parents.len()), ("a rule of a state & its courts", 1));
    assert_eq!((thesaurus.classes.len(), thesaurus.nouns["law"].frequency), (3, 7.0));
}

#[test]
fn languages_are_joined_by_ili_in_any_order_and_gzipped() {
    let mut report = Report::default();
    let lexicon = import(&[&gzipped(JAPANESE), ENGLISH.as_bytes()], &mut report).unwrap();
    assert!(report.warnings.is_empty() && lexicon.frames().eq(read(&[ENGLISH, JAPANESE], &mut report).frames()));

    let sense = lexicon.frame(&"ja:破る-00000012-v".into()).unwrap();
    assert_eq!(
        (sense.word.reading.as_str(), sense.details.definitions[0].text.as_str()),
        ("やぶる", "決まりに従わない")
    );
    assert_eq!(lexicon.thesaurus().classes_of("法律"), lexicon.thesaurus().classes_of("law"));

    let given = Use { verb: "break".into(), nouns: ["", "law", ""].map(Into::into) };
    let translation = Translator::new(&lexicon).translate(&given, None, true);
    assert_eq!((translation.choice().unwrap().text.as_str(), translation.basis), ("破る", Some(Basis::Wording)));
}

#[test]
fn wordnets_with_the_same_ids_and_no_ili_stand_apart() {
    let other = ENGLISH.replace(r#"id="en" "#, r#"id="other" "#).replace(r#"ili="i"#, r#"ili="i9"#);
    let third = other.replace(r#"id="other" "#, r#"id="third" "#).replace(r#"ili="i"#, r#"ili="i9"#);
    let mut report = Report::default();
    assert_eq!(read(&[ENGLISH, &other, &third], &mut report).thesaurus().classes.len(), 9);
    assert!(report.warnings.len() == 2 && report.warnings[0].cause.contains("shares no ILI id"));
}

#[test]
fn an_extension_adds_to_its_wordnet_and_says_when_that_is_missing() {
    let mut report = Report::default();
    let lexicon = read(&[EXTENSION, ENGLISH], &mut report);
    assert!(report.warnings.is_empty() && lexicon.frame(&"sleep-more-house".into()).is_some());
    assert_eq!(above(&lexicon, "more-house")[1..], ["sleep", "body verbs"]);

    assert_eq!(read(&[EXTENSION], &mut report).frame_count(), 1);
    assert!(report.warnings[0].cause.contains("extends the wordnet “en”, which was not given"));
}

#[test]
fn a_cycle_is_cut_and_a_second_copy_left_out() {
    let cyclic = ENGLISH.replacen(r#"relType="hyponym""#, r#"relType="hypernym""#, 1);
    let mut report = Report::default();
    let lexicon = read(&[&cyclic, ENGLISH], &mut report);
    assert!(lexicon.thesaurus().find_cycle().is_none() && lexicon.frame_count() == 4);
    assert!(report.warnings[0].cause.contains("read already") && report.warnings[1].cause.contains("form a cycle"));
}

#[test]
fn a_fault_has_its_line() {
    for (old, new, message) in [
        (r#"synset="en-00000013-v""#, r#"synset="gone""#, "the synset gone is not in the wordnet"),
        (r#"target="en-00000001-n""#, r#"target="gone""#, "the synset gone is not in the wordnet"),
        (r#"writtenForm="sleep""#, "", "a <Lemma> has no writtenForm"),
        (r#"writtenForm="sleep""#, r#"writtenForm=" ""#, "has no lemma"),
        ("<Count>7", "<Count>many", "a <Count> cannot be “many”"),
        ("</Count>", "</Tally>", "Tally"),
        ("<LexicalResource", "<LIFT", "its root is <LIFT>"),
    ] {
        let line = ENGLISH[..ENGLISH.find(old).unwrap()].matches('\n').count() + 1;
        let outcome = import(&[ENGLISH.replacen(old, new, 1).as_bytes()], &mut Report::default());
        let error = outcome.map(drop).unwrap_err().to_string();
        assert!(error.contains(&format!("0.xml, line {line}: ")) && error.contains(message), "{error}");
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let packed = gzipped(ENGLISH);
    for whole in [ENGLISH.trim_end().as_bytes(), &packed] {
        for length in (0..whole.len()).step_by(97).chain([whole.len() - 1]) {
            assert!(import(&[&whole[..length]], &mut Report::default()).is_err(), "{length}");
        }
    }
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_examples_of_every_version_are_read_together() {
    let lexicon = Request::new(&wordnet::SOURCE, crate::testing::data("wn-lmf")).run(&mut Report::default()).unwrap();
    let translator = Translator::new(&lexicon);
    let given = Use { verb: "exemplify".into(), ..Use::default() };
    let word = |code: &str| translator.translate(&given, Some(&code.into()), true).choice().unwrap().text.clone();
    assert_eq!(["es", "ja"].map(word), ["ejemplificar", "示す"]);
}
