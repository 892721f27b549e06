mod editing;
mod migration;
mod package;
mod random_edits;
mod reading;

use crate::formats::{Error, Report, Source, html, lift, native};
use crate::lexicon::*;
use crate::testing::*;
use proptest::prelude::any;

const LIFT: &str = "<lift version=\"0.13\"><header/><entry id=\"a\"><lexical-unit><form lang=\"ja\"><text>開く</text></form></lexical-unit>\
    <sense id=\"s\"><gloss lang=\"en\"><text>open</text></gloss><trait name=\"x\" value=\"y\"/></sense><sense/></entry></lift>";

/// Model-written, and laid out as FieldWorks does.
const DICTIONARY: &str = include_str!("../../../../tests/fixtures/dictionary.lift");

fn dictionary() -> Lexicon {
    from_lift(DICTIONARY).unwrap()
}

fn word(lexicon: &Lexicon, spelling: &str) -> Word {
    Word::clone(lexicon.words().find(|word| word.orthography == spelling).unwrap())
}

/// The first frame with this translation.
fn glossed(lexicon: &Lexicon, text: &str) -> Frame {
    lexicon.frames().find(|frame| frame.details.translations.iter().any(|gloss| gloss.text == text)).unwrap()
}

/// For instance "en:rope es:cuerda".
fn tagged(glosses: &[Gloss]) -> String {
    crate::text::join(glosses.iter().map(|gloss| format!("{}:{}", gloss.language, gloss.text)), " ")
}

const NOW: &str = "2030-01-01T00:00:00Z";

fn exported(lexicon: &Lexicon) -> String {
    super::write::write_at(lexicon, humantime::parse_rfc3339(NOW).unwrap()).unwrap()
}

fn there_and_back(lexicon: &Lexicon) -> Lexicon {
    from_lift(&exported(lexicon)).unwrap()
}

fn from_lift(text: &str) -> Result<Lexicon, Error> {
    lift::read(&source(text), &mut Report::default())
}

#[test]
fn a_lift_export_changes_only_what_was_edited() {
    let lexicon = from_lift(LIFT).unwrap();
    assert!(lift::write(&lexicon).unwrap().replace('\n', "").ends_with(LIFT));
    let [first, second] = &lexicon.frames().map(|frame| frame.id).collect::<Vec<_>>()[..] else { panic!() };
    let lexicon = edited(
        lexicon.clone(),
        [
            Edit::SetDetail(first.clone(), DetailValue::Translations(vec![Gloss::new("<b>", "en")])),
            Edit::AddArgument(second.clone()),
        ],
    );
    let text = lift::write(&lexicon).unwrap();
    assert!(text.contains("<gloss lang=\"en\"><text>&lt;b&gt;</text></gloss><trait name=\"x\" value=\"y\"/>"));
    assert!(!text.contains("open"));
    assert_eq!(flat(&from_lift(&text).unwrap()), flat(&lexicon));
    assert!(html::write(&lexicon).contains(">&lt;b&gt;</span>"));
}

#[test]
fn a_lift_sense_whose_id_is_taken_gets_a_free_one() {
    let read = |senses: &str| {
        let text = format!(
            "<lift><entry id='e'><lexical-unit><form lang='en'><text>go</text></form></lexical-unit>{senses}</entry></lift>"
        );
        lift::read(&source(&text), &mut Report::default()).unwrap()
    };
    let second = read("<sense/><sense/>").frames().last().unwrap().id;
    let lexicon = read(&format!(
        "<sense><field type='{}'><form lang='en'><text>(id: \"{second}\")</text></form></field></sense><sense/>",
        super::content::FIELD
    ));
    assert_eq!((lexicon.frame_count(), lexicon.frames().next().unwrap().id), (2, second));
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn every_lift_example_comes_back_with_the_same_content() {
    let content = |text: &str| {
        let parts = roxmltree::Document::parse(text)
            .unwrap()
            .descendants()
            .filter(|node| !node.is_comment())
            .map(|node| {
                format!(
                    "{:?}{:?}{}",
                    node.tag_name(),
                    node.attributes().map(|own| (own.name(), own.value())).collect::<Vec<_>>(),
                    node.text().filter(|_| node.is_text()).unwrap_or_default().trim()
                )
            })
            .collect::<Vec<_>>();
        parts.into_iter().filter(|part| part != "[]").collect::<Vec<_>>()
    };
    let paths = std::fs::read_dir(data("lift"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|own| own == "lift"));
    let checked = paths.map(|path| {
        let source = Source::read(&path, &mut Report::default()).unwrap();
        let saved = native::write(&lift::read(&source, &mut Report::default()).unwrap());
        assert_eq!(
            content(&lift::write(&native::read(&path, saved.as_bytes()).unwrap()).unwrap()),
            content(&source.text),
            "{path:?}"
        );
    });
    assert_eq!(checked.count(), 20);
}

proptest::proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn frames_come_back_from_lift(seed in any::<u64>()) {
        // LIFT gives every translation a language.
        let untagged = |details: Details| Details { translations: details.translations.iter().map(|gloss| gloss.text.clone().into()).collect(), ..details };
        let frames = |lexicon: &Lexicon| lexicon.frames().map(|frame| (frame.id, frame.word.orthography.clone(), untagged(frame.details), frame.arguments)).collect::<Vec<_>>();
        let lexicon = at_random(tangle(), seed, 12);
        assert_eq!(frames(&from_lift(&lift::write(&lexicon).unwrap()).unwrap()), frames(&lexicon));
    }
}
