use super::*;
use crate::alternation::Scope;
use crate::hierarchy::ClassId;
use crate::lexicon::{Edit, Label, Lexicon};
use crate::testing::{edited, flat, judge, lexicon, link, rankings, seeded};
use crate::text::join;
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

const MARKERS: [&str; 7] = ["a", "b", "c", "d", "e", "f", "g"];

fn lattice(lexicon: &Lexicon, basis: Basis, least_verbs: usize) -> FormalLattice {
    FormalLattice::new(Arc::new(Context::new(lexicon, basis)), least_verbs, usize::MAX).unwrap()
}

fn verbs_of(lattice: &FormalLattice, id: &ClassId) -> String {
    join(lattice.context.spellings(&lattice.concepts[lattice.place_of(id).unwrap()].verbs), " ")
}

fn find<'a>(lattice: &'a FormalLattice, verbs: &str) -> &'a FormalConcept {
    lattice.concepts.iter().find(|concept| verbs_of(lattice, &concept.id) == verbs).unwrap()
}

/// A verb for each row, with a frame of one slot for each bit that is set.
fn from_rows(rows: &[u8]) -> Lexicon {
    let mut frames = Vec::new();
    for (verb, row) in rows.iter().enumerate() {
        let markers = MARKERS.iter().enumerate().filter(|(bit, _)| row >> bit & 1 == 1);
        frames.extend(markers.map(|(_, marker)| format!("{verb}{marker} v{verb} {marker}")));
    }
    lexicon(&frames.iter().map(String::as_str).collect::<Vec<_>>())
}

/// Tries every set of frames, and then every three of the sets of verbs. Gives each set with its parents.
fn brute_force(rows: &[u8], least_verbs: usize) -> BTreeMap<String, BTreeSet<String>> {
    let having = |wanted: u8| (0..rows.len()).filter(|&verb| rows[verb] & wanted == wanted).collect::<BTreeSet<_>>();
    let mut sets: BTreeSet<_> = (0..1 << MARKERS.len()).map(having).collect();
    sets.retain(|set| set.len() >= least_verbs || set.len() == rows.len());

    let is_within = |a: &BTreeSet<usize>, b: &BTreeSet<usize>| a != b && a.is_subset(b);
    let is_parent = |a, b| is_within(a, b) && !sets.iter().any(|other| is_within(a, other) && is_within(other, b));
    let name = |set: &BTreeSet<usize>| join(set.iter().map(|verb| format!("v{verb}")), " ");
    sets.iter().map(|set| (name(set), sets.iter().filter(|other| is_parent(set, other)).map(name).collect())).collect()
}

#[test]
fn the_verbs_of_a_concept_are_in_dictionary_order() {
    let lattice = lattice(&lexicon(&["a zurren x", "b üben x", "c Arbeiten x", "d ächzen x"]), Basis::Frames, 1);
    assert_eq!(verbs_of(&lattice, &lattice.concepts[0].id), "ächzen Arbeiten üben zurren");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn concepts_and_links_equal_brute_force(rows in prop::collection::vec(1..128u8, 1..10), least_verbs in 1..5usize) {
        let lattice = lattice(&from_rows(&rows), Basis::Frames, least_verbs);
        let parents = |id| lattice.hierarchy.parents(id).map(|parent| verbs_of(&lattice, parent)).collect();
        let found: BTreeMap<_, _> = lattice.concepts.iter().map(|own| (verbs_of(&lattice, &own.id), parents(&own.id))).collect();
        prop_assert_eq!(found.len(), lattice.concepts.len());
        prop_assert_eq!(found, brute_force(&rows, least_verbs));
    }

    #[test]
    fn reduced_labels_add_up_to_the_whole(rows in prop::collection::vec(1..128u8, 1..10), least_verbs in 1..4usize) {
        let lattice = lattice(&from_rows(&rows), Basis::Frames, least_verbs);
        let is_under = |a: &FormalConcept, b: &FormalConcept| lattice.hierarchy.is_under(&a.id, &b.id);
        for concept in &lattice.concepts {
            let above = lattice.concepts.iter().filter(|other| is_under(concept, other));
            let mut behaviours: Vec<_> = above.flat_map(|other| other.own_behaviours.clone()).collect();
            behaviours.sort();
            prop_assert_eq!(&behaviours, &concept.shared);

            let below = lattice.concepts.iter().filter(|other| is_under(other, concept));
            let verbs = crate::lists::sorted_set(below.flat_map(|other| other.own_verbs.clone()));
            prop_assert_eq!(&verbs[..], &concept.verbs[..]);
        }
    }
}

#[test]
fn frames_are_alike_in_any_order_but_not_with_a_slot_more() {
    let lexicon = lexicon(&["a give subject to|for", "b hand for|to subject", "c pay subject to|for to|for"]);
    let lattice = lattice(&lexicon, Basis::Frames, 1);
    let sets: Vec<_> = lattice.concepts.iter().map(|concept| verbs_of(&lattice, &concept.id)).collect();
    assert_eq!(sets, ["give hand pay", "give hand", "pay"]);
}

#[test]
fn too_many_concepts_are_refused_or_cut_from_below() {
    // Each verb lacks another frame, so every set of them is a concept.
    let context = Arc::new(Context::new(&from_rows(&[14, 13, 11, 7]), Basis::Frames));
    assert_eq!(FormalLattice::new(context.clone(), 1, 15).unwrap().concepts.len(), 15);
    assert!(FormalLattice::new(context.clone(), 1, 14).is_err());
    let cut = FormalLattice::within(&context, 1, 10);
    assert_eq!((cut.least_verbs, cut.concepts.len()), (3, 5));
}

/// Four verbs with the conative. Break has the causative too, and snap has the frame for it.
fn levin() -> Lexicon {
    let mut frames = vec!["break3 break subject:door".to_owned(), "snap3 snap subject:door".to_owned()];
    let verbs = ["break", "cut", "hit", "snap"];
    for verb in verbs {
        frames.push(format!("{verb}1 {verb} subject:person object:door"));
        frames.push(format!("{verb}2 {verb} subject:person at:door"));
    }
    let lexicon = lexicon(&frames.iter().map(String::as_str).collect::<Vec<_>>());
    let conatives = verbs.map(|verb| link(&lexicon, &format!("{verb}1"), &format!("{verb}2"), "1>1 2>2"));
    let links = conatives.into_iter().chain([link(&lexicon, "break1", "break3", "1>0 2>1")]);
    edited(lexicon, links.map(|link| judge(&link, Label::Ok)))
}

#[test]
fn only_accepted_links_count_as_types() {
    let causative = link(&levin(), "snap1", "snap3", "1>0 2>1");
    for (edit, expected) in [
        (judge(&causative, Label::Quirk), "break snap"),
        (judge(&causative, Label::None), "break"),
        (Edit::FoldUnreviewed(vec![causative.clone()]), "break"),
    ] {
        let lattice = lattice(&edited(levin(), [edit]), Basis::Types, 1);
        assert_eq!((lattice.concepts.len(), verbs_of(&lattice, &lattice.concepts[1].id).as_str()), (2, expected));
    }
}

#[test]
fn a_near_miss_leads_to_its_candidate_or_to_a_new_frame() {
    let lexicon = levin();
    let lattice = lattice(&lexicon, Basis::Types, 1);
    let [miss] = &lattice.context.near_misses(find(&lattice, "break"), None)[..] else { panic!("one group") };
    assert_eq!(join(lattice.context.spellings(&miss.verbs), " "), "cut hit snap");

    let rankings = rankings(&lexicon, Scope::Stem);
    let remedy =
        |place: usize, lexicon| lattice.context.remedy(miss.verbs[place], miss.lacking, lexicon, Some(&rankings));
    let causative = link(&lexicon, "snap1", "snap3", "1>0 2>1");
    assert!(
        matches!(remedy(0, &lexicon), Remedy::Derive { base, slots } if base.as_ref() == "cut1" && slots.len() == 1)
    );
    assert_eq!(remedy(2, &lexicon), Remedy::Judge(causative.clone()));
    let rejected = edited(lexicon.clone(), [judge(&causative, Label::None)]);
    assert_eq!(remedy(2, &rejected), Remedy::Reconsider(causative));
}

#[test]
fn the_new_frame_of_a_near_miss_brings_its_verb_into_the_same_concept() {
    let before = lattice(&levin(), Basis::Frames, 1);
    let concept = find(&before, "break snap");
    let miss = &before.context.near_misses(concept, None)[0];
    let Remedy::AddFrame { beside, slots } = before.context.remedy(miss.verbs[0], miss.lacking, &levin(), None) else {
        panic!("a frame is lacking")
    };
    let lexicon = edited(levin(), [Remedy::new_frame(&levin().frame(&beside).unwrap(), &slots, "new".into())]);
    assert_eq!(verbs_of(&lattice(&lexicon, Basis::Frames, 1), &concept.id), "break cut snap");
}

#[test]
fn kept_concepts_nest_by_their_verbs_and_change_no_export() {
    let mut lexicon = from_rows(&[1, 3, 7, 8]);
    let before = flat(&lexicon);
    let lattice = lattice(&lexicon, Basis::Frames, 1);
    for (verbs, name) in [("v2", "narrow"), ("v0 v1 v2", "wide"), ("v1 v2", "between"), ("v1 v2", "middle")] {
        lattice.context.keep(find(&lattice, verbs), name, &lexicon).apply(&mut lexicon).unwrap();
    }

    let concepts = &lexicon.lattice().concepts;
    let narrow = find(&lattice, "v2").kept_id();
    assert_eq!(
        join(concepts.ancestors(&narrow).iter().map(|id| concepts.label(id)), ", "),
        "narrow, middle, wide, Kept classes"
    );
    assert!(concepts.classes.values().all(|class| class.parents.len() <= 1));

    let middle = find(&lattice, "v1 v2").kept_id();
    let members = lexicon.frames().filter(|frame| frame.details.concepts.contains(&middle));
    assert_eq!(join(members.map(|frame| frame.id), " "), "1a 1b 2a 2b");
    assert_eq!(flat(&lexicon), before);
}

#[test]
fn candidates_lead_the_near_misses_and_are_all_of_them_for_one_type() {
    let near_misses = |lexicon: &Lexicon| {
        let lattice = lattice(lexicon, Basis::Types, 1);
        let misses = lattice.context.near_misses(find(&lattice, "break"), Some(&rankings(lexicon, Scope::Stem)));
        join(misses.iter().flat_map(|miss| lattice.context.spellings(&miss.verbs)), " ")
    };
    assert_eq!(near_misses(&levin()), "snap cut hit");
    assert_eq!(near_misses(&edited(levin(), [Edit::DeleteFrame("break2".into())])), "snap");
}

#[test]
fn kept_concepts_change_no_translation_and_open_no_gap() {
    let outcome = |lexicon: &Lexicon| {
        let translator = crate::translation::Translator::new(lexicon);
        let senses = &translator.senses;
        let concepts = lexicon.lattice().concepts.classes.keys().filter_map(|id| senses.concepts.concept(id));
        let gaps = concepts.flat_map(|concept| senses.lacking(concept)).count();

        let translations = lexicon.lattice().tests.iter().map(|test| translator.translate(&test.given, None, true));
        let targets = translations.flat_map(|translation| translation.targets);
        (gaps, targets.map(|target| (target.text, target.similarity.value)).collect::<Vec<_>>())
    };
    let mut lexicon = crate::formats::sample();
    let before = outcome(&lexicon);
    assert!(before.0 > 0 && !before.1.is_empty());

    let lattice = lattice(&lexicon, Basis::Frames, 20);
    for concept in &lattice.concepts[1..] {
        lattice.context.keep(concept, "kept", &lexicon).apply(&mut lexicon).unwrap();
    }
    assert!(lattice.concepts.len() > 2 && outcome(&lexicon) == before);
}
