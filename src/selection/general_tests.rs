use super::*;
use crate::lexicon::{ArgumentValue, Clause, Edit, Lexicon, Obligatoriness, Phrase};
use crate::testing::{edited, lexicon, parsed_clauses};
use crate::text::join;

fn english() -> Lexicon {
    let frames = [
        "p put subject object on",
        "e1 eat subject",
        "e2 eat subject object",
        "s sleep subject",
        "t tell subject object2",
    ];
    let required = [("p", 0), ("p", 1), ("p", 2), ("e2", 1)];
    let require = |(frame, slot): (&str, _)| {
        Edit::SetArgument(frame.into(), slot, ArgumentValue::Obligatory(Obligatoriness::Obligatory))
    };
    edited(lexicon(&frames), required.map(require))
}

/// The frame and each phrase's slot, or why none fits.
fn best(clauses: &[Clause]) -> String {
    let selector = Selector::new(&english());
    let selection = &Coverage::new(&selector, clauses).selections[0];
    let Some(best) = selection.fit() else { return selector.explain(selection).unwrap() };
    let slots = (0..best.placements.len()).map(|place| best.slot(place).map_or("-".into(), |slot| slot.text()));
    format!("{} {}", best.frame.frame.id, join(slots, ""))
}

#[test]
fn arguments_need_slots_and_obligatory_slots_need_phrases_but_for_the_subject() {
    for (sentence, expected) in [
        ("Kim PROPN 2 nsubj, eats=eat VERB 0 root", "e1 [subject]"),
        ("Kim PROPN 2 nsubj, eats=eat VERB 0 root, at ADP 4 case, home NOUN 2 obl", "e1 [subject]-"),
        ("cake NOUN 0 root, Kim PROPN 3 nsubj, ate=eat VERB 1 acl:relcl", "e2 [object][subject]"),
        ("Cake NOUN 3 nsubj:pass, was AUX 3 aux:pass, eaten=eat VERB 0 root", "e2 [object]"),
        ("Kim PROPN 2 nsubj:pass, told=tell VERB 0 root", "t [object2]"),
        ("Put=put VERB 0 root, it PRON 1 obj, on ADP 4 case, top NOUN 1 obl", "p [object][on]"),
        (
            "put VERB 0 root, it PRON 1 obj, on ADP 4 case, top NOUN 1 obl:arg, on ADP 6 case, purpose NOUN 1 obl",
            "p [object][on]-",
        ),
        ("put VERB 0 root, it PRON 1 obj", "The nearest frame, put (subject object on), needs its on slot filled."),
        ("sleep VERB 0 root, it PRON 1 obj", "No frame of sleep has a place for every case element."),
        ("stolz ADJ 0 root, auf ADP 3 case, Mia PROPN 1 obl", "The lexicon has no frame for “stolz”."),
    ] {
        assert_eq!(best(&parsed_clauses(&[sentence])), expected, "{sentence}");
    }
}

#[test]
fn a_clause_with_no_parse_goes_by_how_the_lexicon_uses_its_markers() {
    let clause = |marker| {
        let phrases = vec![Phrase::new("Kim", "subject"), Phrase::new("it", marker)];
        [Clause { verbs: vec!["sleep".into()], phrases, ..Clause::default() }]
    };
    assert_eq!(best(&clause("on")), "s [subject]-");
    assert_eq!(best(&clause("object")), "No frame of sleep has a place for every case element.");
}

#[test]
fn where_almost_nothing_fits_the_cause_is_named() {
    let diagnosis = |sentence| Coverage::new(&Selector::new(&english()), &parsed_clauses(&[sentence])).diagnosis();
    assert_eq!(diagnosis("sleep VERB 0 root"), None);
    for (sentence, cause) in [
        ("gehen VERB 0 root", "has none of these verbs, such as gehen"),
        ("eat VERB 0 root, at ADP 3 case, it PRON 1 obl:arg", "has no name for the markers at"),
        ("sleep VERB 0 root, it PRON 1 obj", "has no slots for object"),
        ("put VERB 0 root, it PRON 1 obj", "obligatory that the clauses leave empty, such as on"),
        ("cake NOUN 0 root", "There are no clauses"),
    ] {
        assert!(diagnosis(sentence).unwrap().contains(cause), "{sentence}: {:?}", diagnosis(sentence));
    }
}
