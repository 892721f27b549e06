//! An export differs from the original only in the edits and their dates.
//!
//! The two files are compared as lists of facts, which are read here without the code under test.

use super::*;
use crate::text::Text;
use fastrand::Rng;
use roxmltree::{Document, Node};
use std::collections::{BTreeMap, BTreeSet};

const KINDS: usize = 20;

/// An edit, and the start of each fact that it may change in its word's entry.
struct Planned {
    edit: Edit,
    word: WordId,
    may_change: Vec<String>,
}

/// The `id` of the sense that a frame was read from, or "new".
fn sense_id(frame: &Frame) -> String {
    let Some(place) = frame.word.lift_senses.iter().position(|id| *id == frame.id) else { return "new".into() };
    let document = Document::parse(&frame.word.lift).unwrap();
    document.descendants().filter(is_sense).nth(place).unwrap().attribute("id").unwrap().into()
}

fn is_sense(node: &Node) -> bool {
    node.has_tag_name("sense") || node.has_tag_name("subsense")
}

/// `None` if this kind of edit does not fit the frame.
fn plan(kind: usize, frame: &Frame, random: &mut Rng) -> Option<Planned> {
    let id = frame.id.clone();
    let mut word = Word::clone(&frame.word);
    let Details { mut translations, mut sentences, mut definitions, .. } = frame.details.clone();
    let fresh = format!("new{}", random.u32(..));
    let text = Text::from(format!("<{fresh}> & \"ñ\""));
    let own = |part: &str| vec![format!("{}/{part}", sense_id(frame))];
    let set = |value| Edit::SetDetail(id.clone(), value);
    // A subsense that gets another parent may have to state the part of speech that it inherited.
    let layout = || vec!["order".to_owned(), "new/".into(), "*/grammatical-info/@value".into()];

    let (edit, may_change) = match kind {
        0 | 1 => {
            let gloss = if kind == 0 { translations.first_mut()? } else { translations.get_mut(1)? };
            gloss.text = text;
            let part = format!("gloss[{}]/text", gloss.language);
            (set(DetailValue::Translations(translations)), own(&part))
        }
        2 => {
            translations.push(Gloss::new(&text, "fr"));
            (set(DetailValue::Translations(translations)), own("gloss[fr]"))
        }
        3 => {
            let part = format!("gloss[{}]", translations.pop()?.language);
            (set(DetailValue::Translations(translations)), own(&part))
        }
        4 => {
            sentences.first_mut().filter(|sentence| !sentence.translations.is_empty())?.text = text;
            (set(DetailValue::Sentences(sentences)), own("example/form"))
        }
        5 => {
            sentences.first_mut()?.translations.first_mut()?.text = text;
            (set(DetailValue::Sentences(sentences)), own("example/translation/form"))
        }
        6 => {
            let translations = vec![Gloss::new(&fresh, "en")];
            sentences.push(Sentence { translations, source: fresh.into(), ..text.into() });
            (set(DetailValue::Sentences(sentences)), own("example"))
        }
        7 => {
            sentences.pop()?;
            (set(DetailValue::Sentences(sentences)), own("example"))
        }
        8 => {
            definitions.first_mut()?.text = text;
            (set(DetailValue::Definitions(definitions)), own("definition/form"))
        }
        9 if definitions.is_empty() => {
            (set(DetailValue::Definitions(vec![Gloss::new(&text, "en")])), own("definition"))
        }
        10 => (set(DetailValue::PartOfSpeech(fresh.into())), layout()),
        11 => (Edit::AddArgument(id), own("field")),
        12 => {
            word.orthography = text;
            (Edit::SetWord(word.into()), vec!["lexical-unit".into()])
        }
        13 => {
            word.citation = text;
            word.reading = fresh.into();
            (Edit::SetWord(word.into()), vec!["citation".into(), "pronunciation".into(), "lexical-unit".into()])
        }
        14 => (Edit::AddSense { word: word.id, frame: fresh.as_str().into() }, layout()),
        15 => (Edit::DuplicateFrame { frame: id, copy: fresh.as_str().into() }, layout()),
        16 => (Edit::DuplicateWord { word: word.id, copy: fresh.as_str().into() }, Vec::new()),
        17 if word.senses_under(None).last().is_some_and(|last| **last != id) && word.parent_sense(&id).is_none() => {
            (Edit::MoveFrame(id, Step::Down), layout())
        }
        18 if word.frames.len() > 1 => (Edit::DeleteFrame(id), [own(""), layout()].concat()),
        19 if word.frames[0] != id && word.parent_sense(&id).is_none() => {
            (Edit::NestSense { frame: id, parent: Some(word.frames[0].clone()) }, layout())
        }
        _ => return None,
    };
    Some(Planned { edit, word: frame.word.id.clone(), may_change })
}

/// Every element, attribute and text, under the id of its sense if it is in one. The entry's date is left out.
fn collect_facts(node: Node, path: &str, original: &str, facts: &mut BTreeMap<String, usize>) {
    let mut add = |fact: String| *facts.entry(fact).or_default() += 1;
    for attribute in node.attributes() {
        match attribute.name() {
            "dateModified" if path.is_empty() => {}
            "order" if is_sense(&node) => add(format!("order {path}{}", attribute.value())),
            name => add(format!("{path}@{name}={}", attribute.value())),
        }
    }
    for text in node.children().filter(Node::is_text).filter_map(|part| part.text()) {
        if !text.trim().is_empty() {
            add(format!("{path}{text}"));
        }
    }

    for child in node.children().filter(Node::is_element) {
        let name = child.tag_name().name();
        let path = match (child.attribute("id"), child.attribute("lang")) {
            (Some(id), _) if is_sense(&child) && original.contains(&format!("id=\"{id}\"")) => format!("{id}/"),
            _ if is_sense(&child) => "new/".to_owned(),
            (_, Some(language)) => format!("{path}{name}[{language}]/"),
            _ => format!("{path}{name}/"),
        };
        collect_facts(child, &path, original, facts);
    }
}

fn changed_facts(old: Node, new: Node) -> BTreeSet<String> {
    let original = &old.document().input_text()[old.range()];
    let [old, new] = [old, new].map(|entry| {
        let mut facts = BTreeMap::new();
        collect_facts(entry, "", original, &mut facts);
        facts
    });
    old.keys().chain(new.keys()).filter(|fact| old.get(*fact) != new.get(*fact)).cloned().collect()
}

fn entries<'a>(document: &'a Document) -> Vec<Node<'a, 'a>> {
    document.root_element().children().filter(|node| node.has_tag_name("entry")).collect()
}

/// All that LIFT is to carry of a lexicon.
fn content(lexicon: &Lexicon) -> Vec<String> {
    let mut lines = Vec::new();
    for word in lexicon.words() {
        lines.push(format!("{} {} {}", word.orthography, word.citation, word.reading));
        for item in word.outline() {
            let frame = lexicon.frame(item.frame).unwrap();
            lines.push(format!("{} {:?} {:?}", item.number, frame.details, frame.arguments));
        }
    }
    lines
}

/// Makes one edit of each of `kinds`, checks the export against `original`, and returns it with the number of dated entries.
fn check_edits(original: &str, unedited: &Lexicon, kinds: &[usize], random: &mut Rng) -> (String, usize) {
    let mut lexicon = unedited.clone();
    let mut may_change: BTreeMap<Text, Vec<String>> = BTreeMap::new();
    for &kind in kinds {
        let mut frames: Vec<Frame> = lexicon.frames().collect();
        random.shuffle(&mut frames);
        if let Some(planned) = frames.iter().find_map(|frame| plan(kind, frame, random)) {
            may_change.entry(lexicon.word(&planned.word).unwrap().lift.clone()).or_default().extend(planned.may_change);
            planned.edit.apply(&mut lexicon).unwrap();
        }
    }

    let saved = native::write(&lexicon);
    let text = exported(&native::read("x.ron".as_ref(), saved.as_bytes()).unwrap());
    assert!(content(&from_lift(&text).unwrap()) == content(&lexicon), "the edits did not come back:\n{text}");

    let [old, new] = [original, &text].map(|text| Document::parse(text).unwrap());
    let header = |text: &str| text[text.find("<lift").unwrap()..text.find("<entry").unwrap()].to_owned();
    assert_eq!(header(&text), header(original));
    let (kept, added): (Vec<Node>, Vec<Node>) =
        entries(&new).into_iter().partition(|entry| !entry.attribute("id").unwrap().starts_with("new"));
    assert_eq!((kept.len(), added.len()), (entries(&old).len(), lexicon.words().count() - unedited.words().count()));

    let mut dated = 0;
    for (old, new) in entries(&old).into_iter().zip(kept) {
        if original[old.range()] == text[new.range()] {
            continue;
        }
        dated += 1;
        assert_eq!(new.attribute("dateModified"), Some(NOW));
        let allowed = &may_change[&original[old.range()]];
        for fact in changed_facts(old, new) {
            let is_allowed = |start: &String| match start.strip_prefix('*') {
                Some(part) => fact.contains(part),
                None => fact.starts_with(start),
            };
            assert!(allowed.iter().any(is_allowed), "{fact} is not in {allowed:?}");
        }
    }
    (text, dated)
}

fn random_kinds(count: usize, random: &mut Rng) -> Vec<usize> {
    (0..count).map(|_| random.usize(..KINDS)).collect()
}

proptest::proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn an_export_differs_only_in_random_edits_and_their_dates(seed in any::<u64>()) {
        let mut random = Rng::with_seed(seed);
        check_edits(DICTIONARY, &dictionary(), &random_kinds(random.usize(1..12), &mut random), &mut random);
    }
}

#[track_caller]
fn check_schema(text: &str) {
    // libxml2 takes the drive in FieldWorks' own `file://C:/…` for a bad port, and so refuses the original too.
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text.replace("href=\"file://C:", "href=\"file:///C:")).unwrap();

    let mut xmllint = std::process::Command::new("xmllint");
    xmllint.args(["--noout", "--relaxng"]).arg(data("lift/lift-0.13.rng")).arg(file.path());
    let output = xmllint.output().expect("this test needs xmllint, from libxml2");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn exports_are_valid_against_the_schema() {
    check_schema(&exported(&crate::formats::sample()));
    let mut random = Rng::with_seed(13);
    for _ in 0..30 {
        check_schema(&check_edits(DICTIONARY, &dictionary(), &random_kinds(20, &mut random), &mut random).0);
    }
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn sena_goes_back_valid_and_changed_only_by_twenty_edits() {
    let path = data("fieldworks/sena.zip");
    let lexicon = lift::open(&path, &mut Report::default()).unwrap();
    let count = |wanted| lexicon.frames().filter(|frame| lexicon.settings().part_of_speech(frame) == wanted).count();
    assert_eq!((lexicon.words().count(), lexicon.frame_count()), (1462, 1725));
    assert_eq!((count(PartOfSpeech::Noun), count(PartOfSpeech::Verb)), (866, 596));

    let (_, bytes) = super::package::read_zip(&path).into_iter().find(|(name, _)| name.ends_with(".lift")).unwrap();
    let original = String::from_utf8(bytes).unwrap().replace("\r\n", "\n");
    let mut random = Rng::with_seed(13);
    let (text, dated) = check_edits(&original, &lexicon, &Vec::from_iter(0..KINDS), &mut random);
    // Duplicating a word adds an entry, and changes none.
    assert_eq!(dated, KINDS - 1);
    check_schema(&text);

    for _ in 0..3 {
        check_schema(&check_edits(&original, &lexicon, &random_kinds(100, &mut random), &mut random).0);
    }
}
