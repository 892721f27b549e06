//! The ranking in languages that it knows nothing about. The verbs are made up.

use super::model::Model;
use super::regression::logistic;
use super::*;
use crate::alternation::{Rankings, Row, Scope};
use crate::lexicon::languages::settings_for;
use crate::lexicon::{Affix, AffixRule, Change, Function, Label, Language, Lexicon, Link, Paradigm, Settings, Status};
use crate::testing::*;

/// Each of these frames for each of 24 verbs. A frame is written `id verb marker:role …`, with `~` for the stem.
fn dictionary(frames: &[&str]) -> Lexicon {
    let mut table = "frame\tverb\tmarkers\trole\n".to_owned();
    for stem in "bdfgklmnprst".chars().flat_map(|letter| [format!("{letter}aq{letter}"), format!("{letter}oz{letter}")])
    {
        for frame in frames {
            let [id, verb, slots @ ..] = &frame.split(' ').collect::<Vec<_>>()[..] else { panic!("{frame}") };
            for slot in slots {
                let (marker, role) = slot.split_once(':').unwrap_or((slot, ""));
                table += &format!("{stem}-{id}\t{}\t{marker}\t{role}\n", verb.replace('~', &stem).replace('_', " "));
            }
        }
    }
    let lexicon = crate::import::dictionary::read_texts(&source(&table), None, None, &mut Default::default()).unwrap();
    with_settings(lexicon, settings_for("und"))
}

fn with_settings(mut lexicon: Lexicon, settings: Settings) -> Lexicon {
    lexicon.apply(Change::Settings(settings.into()));
    lexicon
}

fn with_language(lexicon: Lexicon, change: impl Fn(&mut Language)) -> Lexicon {
    let mut settings = Settings::clone(lexicon.settings());
    change(&mut settings.languages[0]);
    with_settings(lexicon, settings)
}

fn ranked(lexicon: &Lexicon) -> Rankings {
    rankings(lexicon, Scope::Stem)
}

/// The undecided link between two frames of the verb `baqb`.
fn pending<'a>(rankings: &'a Rankings, one: &str, other: &str) -> Option<&'a Row> {
    let other = format!("baqb-{other}").as_str().into();
    let mut rows = rankings.learned.links_of(&format!("baqb-{one}").as_str().into());
    rows.find(|row| row.status == Status::Pending && row.link().touches(&other))
}

/// As `base derived mapping`.
fn proposed(lexicon: &Lexicon, one: &str, other: &str) -> String {
    let rankings = ranked(lexicon);
    let link = pending(&rankings, one, other).unwrap().link();
    let (base, derived) = lexicon.frames_of(link).unwrap();
    format!("{} {} {}", base.id, derived.id, link.mapping.text(&base, &derived)).replace("baqb-", "")
}

#[test]
fn links_that_add_delete_and_merge_are_proposed_the_usual_way_round() {
    let cases: [(&[&str], &str); 8] = [
        (&["a ~ x", "b ~ti x y", "c ~ x y"], "a b 1>2"),
        (&["a ~ x y", "b ~ti x z y"], "a b 1>2 2>3"),
        (&["a ~ x y", "b mu~ x z"], "a b 1>2 2>1"),
        (&["a ~ x y", "b ~ti x y"], "a b 1>1 2>2"),
        (&["b ~ x", "a ~ x y"], "a b 1>0 2>1"),
        (&["b ~ x y z", "a ~ x y"], "a b 1>1 2>2"),
        (&["a ~ 1:A 4:P", "b ~_se 1:A"], "a b 1>1 2>1"),
        (&["a ~ x:A y:P", "b ~ x:A+P"], "a b 1>1 2>1"),
    ];
    for (frames, expected) in cases {
        assert_eq!(proposed(&dictionary(frames), "a", "b"), expected, "{frames:?}");
    }
}

#[test]
fn an_ergative_causative_keeps_its_absolutive() {
    assert_eq!(proposed(&dictionary(&["a ~ abs", "b ~ti erg abs", "c ~ erg abs"]), "a", "b"), "a b 1>2");
}

#[test]
fn the_spelling_of_markers_and_affixes_does_not_count() {
    let confidence = |frames: &[&str]| pending(&ranked(&dictionary(frames)), "a", "b").unwrap().confidence;
    assert_eq!(confidence(&["a ~ nom acc", "b ~pass nom by"]), confidence(&["a ~ u v", "b ~caus u w"]));
    let weights = include_str!("../../../assets/general-weights.tsv");
    assert!(
        weights
            .lines()
            .skip(1)
            .all(|line| ["feature\t", "step\t", "change\t"].iter().any(|group| line.starts_with(group)))
    );
}

#[test]
fn an_affix_is_listed_with_what_it_does_and_can_be_switched_off() {
    let lexicon = dictionary(&["a ~ x y", "b mu~ x z"]);
    let rankings = ranked(&lexicon);
    let tendency = rankings.induced.affixes[0].tendency.as_ref().unwrap();
    assert_eq!(tendency.description, "the subject becomes an oblique, the object becomes the subject");
    assert_eq!((tendency.pairs, pending(&rankings, "a", "b").unwrap().candidate.paradigm), (24, Paradigm::Synthetic));

    let off = AffixRule { off: true, ..AffixRule::new(Affix::parse("mu~").unwrap()) };
    assert!(ranked(&with_language(lexicon, |language| language.set_affix_rule(off.clone()))).learned.rows.is_empty());
}

#[test]
fn a_corrected_function_changes_the_reading() {
    let lexicon = with_language(dictionary(&["a ~ y x", "b ~ x", "c ~ y x z"]), |language| {
        language.state_function("y".into(), Some(Function::Object));
    });
    assert_eq!(proposed(&lexicon, "a", "b"), "a b 1>1 2>0");
}

#[test]
fn a_named_type_runs_the_way_that_it_is_named() {
    let frames = ["b ~ subject:A object:R object2:T", "a ~ subject:A object:T to:R"];
    let lexicon = with_settings(dictionary(&frames), settings_for("en"));
    assert_eq!(proposed(&lexicon, "a", "b"), "a b 1>1 2>3 3>2");
    assert!(pending(&ranked(&lexicon), "a", "b").unwrap().confidence > 0.5);
}

#[test]
fn a_verdict_moves_its_own_type_and_hardly_any_other() {
    let mut lexicon = dictionary(&["a ~ x y", "b ~ x", "c ~ x y z"]);
    let confidences = |lexicon: &Lexicon| {
        let rankings = ranked(lexicon);
        ["b", "c"].map(|other| pending(&rankings, "a", other).unwrap().confidence)
    };
    let [own, other] = confidences(&lexicon);
    judge(&link(&lexicon, "dozd-a", "dozd-b", "1>0 2>1"), Label::None).apply(&mut lexicon).unwrap();
    let [own_after, other_after] = confidences(&lexicon);
    assert!(own - own_after > 0.05 && (other - other_after).abs() < 0.02, "{own} {own_after} {other} {other_after}");
}

#[test]
fn verdicts_teach_it_what_an_affix_does() {
    let mut lexicon = dictionary(&["a ~ x y", "b ~ti x"]);
    assert_eq!(proposed(&lexicon, "a", "b"), "a b 1>0 2>1");
    for stem in ["dozd", "fozf", "gozg"] {
        let reflexive = link(&lexicon, &format!("{stem}-a"), &format!("{stem}-b"), "1>1 2>1");
        judge(&reflexive, Label::Ok).apply(&mut lexicon).unwrap();
    }
    assert_eq!(proposed(&lexicon, "a", "b"), "a b 1>1 2>1");
}

#[test]
fn with_only_markers_to_go_on_it_says_so_and_holds_back() {
    let bare = ranked(&dictionary(&["a ~ x y", "b ~ x"]));
    assert!(bare.induced.has_little_to_go_on && bare.learned.rows[0].confidence <= 0.85);
    let affixed = ranked(&dictionary(&["a ~ x y", "b mu~ x z"]));
    assert!(!affixed.induced.has_little_to_go_on && affixed.learned.rows[0].confidence <= 0.97);
}

#[test]
fn the_reasons_add_up_and_are_the_same_from_either_side() {
    let rankings = ranked(&dictionary(&["a ~ x y", "b ~ x", "c mu~ x z", "d ~ti x z y"]));
    for row in &rankings.learned.rows {
        let Reasons { confidence, start, pulls } = rankings.ranker.reasons(row.link()).unwrap();
        let sum = (start / (1.0 - start)).ln() + pulls.iter().map(|(_, pull)| pull).sum::<f64>();
        assert!((confidence - row.confidence).abs() < 1e-12 && (logistic(sum) - confidence).abs() < 1e-9);

        let Link { base, derived, mapping } = row.link().clone();
        let turned = Link { base: derived, derived: base, mapping: mapping.inverse() };
        assert_eq!(rankings.ranker.reasons(&turned).unwrap().confidence, confidence);
    }
}

#[test]
fn weights_that_are_fitted_on_a_dictionary_follow_its_key() {
    let lexicon = dictionary(&["a ~ x y", "b ~ x"]);
    let extraction = extraction(&lexicon, Scope::Stem);
    let lessons = Lessons::new(&extraction, |link| link.mapping.target(0) == Some(0));
    let weights = Weights::parse(&fit_general_weights(&[&lessons; 8])).unwrap();
    let rankings = Rankings::new(&extraction, &lexicon, Learning { start: Start::Given(&weights), refits: true });
    assert_eq!(rankings.learned.rows[0].link().mapping.target(0), Some(0));
}

#[test]
fn every_tag_for_japanese_in_its_own_script_gets_the_japanese_weights() {
    let model = |code| Model::for_language(settings_for(code).main_language());
    assert_eq!(["ja", "ja-JP", "jpn"].map(model), [Model::Japanese; 3]);
    assert_eq!(["ja-Latn", "und", "en"].map(model), [Model::General; 3]);
}

#[test]
fn an_affix_that_changes_nothing_within_a_class_is_no_alternation() {
    let mut lexicon = dictionary(&["a ~ x:A y:P", "b un~ x:A y:P"]);
    for frame in ["baqb-a", "baqb-b"] {
        let class = crate::lexicon::DetailValue::Classes(vec!["41.1".into()]);
        crate::lexicon::Edit::SetDetail(frame.into(), class).apply(&mut lexicon).unwrap();
    }
    let rankings = ranked(&lexicon);
    let with_no_class = rankings.learned.links_of(&"daqd-b".into()).next().unwrap();
    assert!(pending(&rankings, "a", "b").unwrap().confidence < with_no_class.confidence - 0.1);
}

#[test]
fn without_roles_the_restrictions_tell_an_instrument_subject_from_a_dropped_instrument() {
    let mapping = |subject: &str| {
        let table = format!(
            "frame\tverb\tmarkers\trestrictions\n\
             baqb-a\tbaqb\tsubject\tperson\nbaqb-a\tbaqb\tobject\tthing\nbaqb-a\tbaqb\twith\ttool\n\
             baqb-b\tbaqb\tsubject\t{subject}\nbaqb-b\tbaqb\tobject\tthing\n"
        );
        let thesaurus = source("id\tparents\nthing\t\nperson\tthing\ntool\tthing\n");
        let read =
            crate::import::dictionary::read_texts(&source(&table), Some(&thesaurus), None, &mut Default::default());
        proposed(&with_settings(read.unwrap(), settings_for("en")), "a", "b")
    };
    assert_eq!(mapping("tool"), "a b 1>0 2>2 3>1");
    assert_eq!([mapping("person"), mapping("")], ["a b 1>1 2>2 3>0"; 2]);
}
