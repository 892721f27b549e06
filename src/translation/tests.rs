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
    let (_, fit) = translate(words).sources.into_iter().find(|source| source.0.sense_name() == sense).unwrap();
    fit.terms.into_iter().map(|term| (term.participant, term.finding, term.degree)).collect()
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
        assert!(translation.sources[0].1.degree() < 0.0 && translation.choice().unwrap().text != target, "{words}");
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
    let frame = translate("break man window").sources.remove(0).0;
    let mut lexicon = sample();
    crate::testing::restrict(frame.id.as_ref(), 2, "@subject").apply(&mut lexicon).unwrap();
    let translator = Translator::new(&lexicon);
    let is_met = |words| {
        let sources = translator.translate(&given(words), None, false).sources;
        sources.iter().find(|source| source.0.id == frame.id).unwrap().1.terms[2].degree > 0.0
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
