use super::*;
use crate::formats::sample;
use crate::lexicon::{Edit, *};
use std::sync::LazyLock;

static SAMPLE: LazyLock<Translator> = LazyLock::new(|| Translator::new(&sample()));

/// Written as the paper does: verb, subject, object, instrument.
fn given(words: &str) -> Use {
    let mut words = words.split(' ').chain([""; 3]).map(Into::into);
    Use { verb: words.next().unwrap(), nouns: [(); 3].map(|()| words.next().unwrap()) }
}

fn translate(words: &str) -> Translation {
    SAMPLE.translate(&given(words), None, true)
}

fn terms(words: &str, sense: &str) -> Vec<(Participant, Finding, f64)> {
    let source = translate(words).sources.into_iter().find(|source| source.frame.sense_name() == sense).unwrap();
    source.satisfaction.terms.into_iter().map(|term| (term.participant, term.finding, term.degree)).collect()
}

fn with_lattice(change: impl FnOnce(&mut Lattice)) -> Translator {
    let mut lexicon = sample();
    let mut lattice = SAMPLE.lexicon.lattice().clone();
    change(&mut lattice);
    Edit::SetLattice(Box::new(lattice)).apply(&mut lexicon).unwrap();
    Translator::new(&lexicon)
}

#[test]
fn the_papers_uses_get_the_papers_translations() {
    for (words, target, extension) in [
        ("break man window", "打碎", None),
        ("break man stick", "打断", None),
        ("break man window hammer", "砸碎", None),
        ("break man window vise", "夹碎", None),
        ("break man language-barrier", "打破", Some("superconcept")),
        ("hit price peak", "达到", Some("analogy")),
    ] {
        let translation = translate(words);
        let found = (translation.choice().unwrap().text.as_str(), translation.extensions.first().map(Extension::kind));
        assert_eq!(found, (target, extension), "{words}");
    }
    assert_eq!(translate("break man window").sense().unwrap().sense_name(), "BREAK-I-1C");
    assert_eq!(translate("break man window").sources.len(), 8);
}

#[test]
fn without_extension_the_metaphors_go_wrong() {
    for (words, target) in [("break man language-barrier", "打破"), ("hit price peak", "达到")] {
        let translation = SAMPLE.translate(&given(words), None, false);
        assert!(translation.sources[0].degree() < 0.0 && translation.choice().unwrap().text != target, "{words}");
    }
}

#[test]
fn absent_arguments_count_only_if_obligatory() {
    assert_eq!(terms("break man window", "BREAK-I-1C").len(), 2);
    assert_eq!(terms("break man", "BREAK-I-1C")[1], (Participant::Object, Finding::Missing, -100.0));
    assert_eq!(terms("break man window", "BREAK-I-1A")[1], (Participant::Object, Finding::Surplus, -100.0));
    assert_eq!(translate("break man teapot").unknown_nouns, [Participant::Object]);
}

#[test]
fn a_part_must_belong_to_its_owner() {
    let frame = translate("break man window").sources.remove(0).frame;
    let mut lexicon = sample();
    crate::testing::restrict(frame.id.as_ref(), 2, "@subject").apply(&mut lexicon).unwrap();
    let translator = Translator::new(&lexicon);
    let is_met = |words| {
        let sources = translator.translate(&given(words), None, false).sources;
        sources.iter().find(|source| source.frame.id == frame.id).unwrap().satisfaction.terms[2].degree > 0.0
    };
    assert_eq!(
        ["break boy window foot", "break steamroller window foot", "break boy window hammer"].map(is_met),
        [true, false, false]
    );
}

#[test]
fn a_blocked_compound_is_shown_and_gives_way_to_the_next_rule() {
    let translator = with_lattice(|lattice| lattice.compounding.blocked.push("砸碎".into()));
    let translation = translator.translate(&given("break man window hammer"), None, true);
    assert!(translation.targets[0].is_blocked && translation.targets[0].text == "砸碎");
    assert_eq!(translation.choice().unwrap().text, "打碎");
}

#[test]
fn word_sim_is_the_weighted_mean_over_the_domains() {
    let value = |translator: &Translator| {
        translator.translate(&given("break man window"), None, true).targets[0].similarity.value
    };
    // The action is in the target only, causation is the same, and the change of state has a ConSim of 4/5.
    assert!((value(&SAMPLE) - (0.0 + 1.0 + 3.0 * 0.8) / 5.0).abs() < 1e-12);
    assert!((value(&with_lattice(|lattice| lattice.weights.clear())) - 1.8 / 3.0).abs() < 1e-12);
}

#[test]
fn restrictions_are_suggested_at_the_level_that_covers_the_examples() {
    let lexicon = crate::testing::lexicon(&[]);
    let suggest = |nouns: &[&str]| {
        let nouns: Vec<_> = nouns.iter().map(|&noun| noun.into()).collect();
        crate::text::join(suggest_restrictions(&nouns, lexicon.thesaurus()).iter().map(Restriction::expression), "|")
    };
    assert_eq!(
        [&["ドア"][..], &["ドア", "パン"], &["ドア", "パン", "人"], &["謎"]].map(suggest),
        ["door", "object", "object|person", ""]
    );
}

/// The small wordnet with no uses, and with these words in the glosses of its two senses of "break".
fn worded(smash: &str, violate: &str) -> Lexicon {
    let folder = crate::testing::small_wordnet();
    let path = folder.path().join("data.verb");
    let verbs = std::fs::read_to_string(&path).unwrap().replace("smash", smash).replace("violate", violate);
    std::fs::write(path, verbs).unwrap();

    let mut request = crate::import::Request::new(&crate::import::wordnet::SOURCE, folder.path().into());
    request.give(crate::import::wordnet::SOURCE.optional[0], folder.path().join("zh.tab"));
    request.run(&mut crate::formats::Report::default()).unwrap()
}

fn outcome(lexicon: &Lexicon, words: &str) -> (String, Basis) {
    let translation = Translator::new(lexicon).translate(&given(words), None, true);
    (translation.choice().unwrap().text.to_string(), translation.basis.unwrap())
}

#[test]
fn the_wording_of_a_sense_decides_and_anything_less_is_a_guess() {
    for (violate, words, word, basis) in [
        ("violate", "break  law", "打碎", Basis::Commonest),
        ("violate; \"They broke the town's old laws today\"", "break  law", "违反", Basis::Wording),
        ("violate; \"They broke the town's old laws today\"", "break  teapot", "打碎", Basis::Commonest),
        ("violate; \"Teapots broke the law\"", "break teapot", "违反", Basis::Wording),
        ("violate; \"They broke an oath\"", "break  oath", "违反", Basis::Likeness),
        ("go against a law", "break  law", "违反", Basis::Wording),
    ] {
        assert_eq!(outcome(&worded("smash", violate), words), (word.into(), basis), "{violate}: {words}");
    }

    let both = worded("smash; \"break a law\"", "violate; \"break a law\"");
    assert!(outcome(&both, "break  law").1.is_guess());
}

#[test]
fn the_basis_says_what_decided() {
    let bases = ["break man window", "break man teapot", "hit price peak"].map(|words| translate(words).basis.unwrap());
    assert_eq!(bases.map(Basis::is_guess), [false, true, true]);
    assert!(translate("break man window").rivals().is_empty() && !translate("break man teapot").rivals().is_empty());
}

#[test]
fn teaching_settles_a_use_and_can_be_corrected() {
    let mut lexicon = worded("smash; \"He broke the law\"", "violate");
    let use_ = given("break  law");
    for (sense, word) in [("break-00000003-v", "违反"), ("break-00000002-v", "打碎")] {
        let sources = Translator::new(&lexicon).translate(&use_, None, true).sources;
        teach(&use_, &sense.into(), &sources, &lexicon).apply(&mut lexicon).unwrap();
        assert_eq!(outcome(&lexicon, "break  law"), (word.into(), Basis::Taught));
        assert_eq!(lexicon.frame(&sense.into()).unwrap().arguments[1].examples, ["law"]);
    }
    let corrected = lexicon.frame(&"break-00000003-v".into()).unwrap();
    assert!(corrected.details.sentences.is_empty() && corrected.arguments[1].examples.is_empty());
}

#[test]
fn a_word_that_the_sense_names_wins_a_tie() {
    let folder = crate::testing::small_wordnet();
    let table = folder.path().join("zh.tab");
    std::fs::write(&table, std::fs::read_to_string(&table).unwrap() + "00000002-v\tcmn:lemma\t砸\n").unwrap();
    let mut request = crate::import::Request::new(&crate::import::wordnet::SOURCE, folder.path().into());
    request.give(crate::import::wordnet::SOURCE.optional[0], table);
    let mut lexicon = request.run(&mut crate::formats::Report::default()).unwrap();

    for word in ["砸", "打碎", "砸"] {
        let sense = lexicon.frame(&"break-00000002-v".into()).unwrap();
        teach_word(&sense, crate::lexicon::Gloss::new(word, "zh")).apply(&mut lexicon).unwrap();
        assert_eq!(outcome(&lexicon, "break  teapot").0, word);
    }
    assert_eq!(lexicon.frame(&"break-00000002-v".into()).unwrap().details.translations.len(), 2);
}

#[test]
fn teaching_widens_a_restriction_that_the_noun_violates() {
    let mut lexicon = sample();
    let before = translate("break man window");
    let device = before.sources.iter().find(|source| source.frame.sense_name() == "BREAK-II-1C").unwrap();
    assert!(device.degree() < 0.0);

    teach(&given("break man window"), &device.frame.id, &before.sources, &lexicon).apply(&mut lexicon).unwrap();
    let after = Translator::new(&lexicon).translate(&given("break boy window"), None, true);
    assert!(after.sources[0].frame.id == device.frame.id && after.sources[0].degree() > 0.0);
}
