use super::*;
use crate::selection::Coverage;
use crate::testing::{edited, lexicon, parsed_clauses};

const GERMAN: [&str; 2] = [
    "Frau NOUN 2 nsubj Case=Nom, gibt=geben VERB 0 root, Kind NOUN 2 iobj Case=Dat, Brot NOUN 2 obj Case=Acc",
    "Mann NOUN 2 nsubj Case=Nom, wartet=warten VERB 0 root, auf ADP 4 case, Bus NOUN 2 obl Case=Acc",
];

fn coverage(lexicon: &Lexicon, sentences: &[&str]) -> Coverage {
    Coverage::new(&Selector::new(lexicon), &parsed_clauses(sentences))
}

#[test]
fn markers_correspond_by_their_names_or_their_functions() {
    for (frames, expected) in [
        (["g geben Nom Acc Dat", "w warten Nom auf+Acc"], ""),
        (["g geben 1 4 3", "w warten 1 auf+4"], "Nom = 1, Acc = 4, Dat = 3, auf+Acc = auf+4"),
        (
            ["g geben NP-nom NP-acc NP-dat", "w warten NP-nom auf+NP-acc"],
            "Nom = NP-nom, Acc = NP-acc, Dat = NP-dat, auf+Acc = auf+NP-acc",
        ),
        (
            ["g geben subject object object2", "w warten subject auf"],
            "Nom = subject, Acc = object, Dat = object2, auf+Acc = auf",
        ),
    ] {
        let coverage = coverage(&lexicon(&frames), &GERMAN);
        assert_eq!(coverage.markers.text(Basis::is_proposal), expected);
        let placed = |selection: &crate::selection::Selection| selection.fit().unwrap().placements.clone();
        let slots = coverage.selections.iter().flat_map(placed).collect::<Vec<_>>();
        assert_eq!(slots, [0, 2, 1, 0, 1].map(crate::selection::Placement::Slot), "{frames:?}");
    }
}

#[test]
fn the_usual_marker_of_subjects_counts_though_a_rare_one_has_the_name() {
    let frames = ["g geben nom.agr acc dat", "w warten nom.agr", "s sehen nom.agr acc", "b bleiben nom.agr nom"];
    let coverage = coverage(&lexicon(&frames), &GERMAN);
    assert!(coverage.unfitted.is_empty());

    let subject = Argument { markers: vec!["Nom".into()], relation: "subject".into(), ..Argument::default() };
    assert_eq!(marker_text(&coverage.markers.in_own_markers(&subject).markers), "nom.agr");
}

#[test]
fn a_marker_with_no_telling_name_goes_by_the_verbs_that_take_it() {
    let frames = ["a geben wer wen wem", "b schenken wer wen wem", "c leihen wer wen wem", "d sehen wer wen"];
    let sentences = ["geben", "schenken", "leihen"].map(|verb| GERMAN[0].replace("geben", verb));
    let coverage = coverage(&lexicon(&frames), &sentences.each_ref().map(String::as_str));
    assert_eq!(coverage.markers.text(|basis| basis == Basis::Verbs), "Dat = wem");
    assert!(coverage.unfitted.is_empty());
}

#[test]
fn a_japanese_lexicon_may_name_its_particles_otherwise() {
    let sentence = "パン NOUN 3 nsubj, が ADP 1 case, 食べ=食べる VERB 0 root, られる AUX 3 aux";
    let active = "パン NOUN 3 obj, を ADP 1 case, 食べる VERB 0 root";
    let coverage = coverage(&lexicon(&["t 食べる nom acc"]), &[sentence, active]);
    assert_eq!(coverage.markers.text(Basis::is_proposal), "が = nom, を = acc");
    let slots = coverage.selections.iter().map(|selection| selection.fit().unwrap().slot(0).unwrap().source);
    assert_eq!(slots.collect::<Vec<_>>(), [Some(1), Some(1)]);
}

#[test]
fn what_the_file_states_holds_against_names_and_is_saved() {
    let lexicon = lexicon(&["g geben Nom Acc Dat"]);
    let mut markers = coverage(&lexicon, &GERMAN).markers;
    for row in markers.rows.iter_mut().filter(|row| row.corpus != "Nom".into()) {
        row.own = vec![if row.corpus == "Acc".into() { "Dat" } else { "Acc" }.into()];
        row.basis = Basis::Stated;
    }
    let text = crate::formats::native::write(&edited(lexicon.clone(), [markers.keep(&lexicon)]));
    let saved = crate::formats::native::read("t.ron".as_ref(), text.as_bytes()).unwrap();

    let coverage = coverage(&saved, &GERMAN);
    assert_eq!(coverage.markers.text(|basis| basis == Basis::Stated), "Acc = Dat, Dat = Acc");
    assert_eq!(coverage.selections[0].fit().unwrap().placements, [0, 1, 2].map(crate::selection::Placement::Slot));
}
