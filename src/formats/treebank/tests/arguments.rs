use super::*;

#[test]
fn subtypes_count_as_their_relations_but_for_times_and_outer_subjects() {
    check(
        &[
            "Plan NOUN 4 nsubj:outer, is AUX 4 cop, we PRON 4 nsubj:xx, rely VERB 0 root, on ADP 6 case, Kim PROPN 4 obl:arg, \
           on ADP 8 case, Monday PROPN 4 obl:tmod, twice NOUN 4 obl:unmarked",
        ],
        "rely: we/subject Kim/on",
    );
}

#[test]
fn a_clause_is_one_marker_whether_it_is_finite_or_not() {
    check(
        &["Kim PROPN 2 nsubj, told=tell VERB 0 root, Lee PROPN 2 iobj, it PRON 5 expl, rained=rain VERB 2 ccomp"],
        "tell: Kim/subject Lee/object2 rain/clause; rain:",
    );
    check(&["Losing=lose VERB 2 csubj, hurts=hurt VERB 0 root"], "lose:; hurt: lose/subject");
}

#[test]
fn a_particle_belongs_to_its_verb_and_joins_it_where_the_treebank_also_writes_them_as_one() {
    check(&["Kim PROPN 2 nsubj, gave=give VERB 0 root, up ADP 2 compound:prt"], "give up: Kim/subject");
    let separated = "Mia PROPN 2 nsubj, fängt=fangen VERB 0 root, an ADP 2 compound:prt";
    check(&["anfangen VERB 0 root", separated], "anfangen: Mia/subject");
    check(&["Mia PROPN 2 nsubj, belt=op_bellen VERB 0 root, op ADP 2 compound:prt"], "op_bellen: Mia/subject");
    check(&["Ali PROPN 3 nsubj, yardım NOUN 3 compound:lvc, etti=et VERB 0 root"], "yardım et: Ali/subject");
}

#[test]
fn an_inherent_reflexive_belongs_to_its_verb_in_the_third_person() {
    let third = "Ana PROPN 3 nsubj, se=él PRON 3 expl:pv Person=3, queja=quejar VERB 0 root";
    check(&[third, third, "me=yo PRON 2 expl:pv Person=1, quejo=quejar VERB 0 root"], "quejar se:");
    assert_eq!(parsed_clauses(&[third])[0].verbs, ["quejar se", "se quejar", "quejarse"]);
    check(&["Ana PROPN 3 nsubj, se=él PRON 3 obj Reflex=Yes, lava=lavar VERB 0 root"], "lavar: Ana/subject se/object");
}

#[test]
fn a_passive_is_brought_back_to_the_active() {
    let eaten =
        "Cake=cake NOUN 3 nsubj:pass, was AUX 3 aux:pass, eaten=eat VERB 0 root, by ADP 5 case, Kim PROPN 3 obl:agent";
    check(&[eaten], "eat: cake/object Kim/subject");
    let surface: Vec<_> = parsed_clauses(&[eaten])[0].phrases.iter().map(|own| own.surface_marker.clone()).collect();
    assert_eq!(surface, ["subject", "by"]);

    check(
        &["Lee PROPN 3 nsubj:pass, was AUX 3 aux:pass, given=give VERB 0 root, tea NOUN 3 obj"],
        "give: Lee/object2 tea/object",
    );
    check(&["It=it PRON 3 nsubj:pass, was AUX 3 aux:pass, dealt=deal VERB 0 root, with ADP 3 obl"], "deal: it/with");
    check(&["Fue AUX 2 aux:pass, vendido=vender VERB 0 root"], "vender: /object(understood)");
    check(&["Se PRON 2 expl:pass, venden=vender VERB 0 root, casas=casa NOUN 2 nsubj:pass"], "vender: casa/object");
    check(&["Kapı=kapı NOUN 2 nsubj, açıldı=aç VERB 0 root Voice=Pass"], "aç: kapı/object");
    check(&[eaten, "Caesar PROPN 2 nsubj, loquitur=loquor VERB 0 root Voice=Pass"], "loquor: Caesar/subject");
    check(
        &[
            "Dům=dům NOUN 3 nsubj:pass, byl AUX 3 aux:pass, prodán=prodaný ADJ 0 root VerbForm=Part|Voice=Pass _ LDeriv=prodat",
        ],
        "prodat: dům/object",
    );
}

#[test]
fn a_dropped_subject_gives_no_phrase_and_a_doubled_object_gives_one() {
    check(
        &["Lo=él PRON 2 obj, vi=ver VERB 0 root, a ADP 4 case, Juan PROPN 2 obj, ayer ADV 2 advmod"],
        "ver: Juan/object",
    );
}

#[test]
fn conjuncts_share_a_subject_and_an_object_that_follows_both() {
    check(
        &["Kim PROPN 2 nsubj, washed=wash VERB 0 root, and CCONJ 4 cc, dried=dry VERB 2 conj, cups=cup NOUN 2 obj"],
        "wash: Kim/subject cup/object; dry: Kim/subject(shared) cup/object(shared)",
    );
    check(
        &["Kim PROPN 2 nsubj, ate=eat VERB 0 root, cake NOUN 2 obj, and CCONJ 5 cc, left=leave VERB 2 conj"],
        "eat: Kim/subject cake/object; leave: Kim/subject(shared)",
    );
    check(
        &["Ana PROPN 2 nsubj, canta=cantar VERB 0 root Person=3, y CCONJ 4 cc, bailo=bailar VERB 2 conj Person=1"],
        "cantar: Ana/subject; bailar:",
    );
    check(
        &[
            "Tee NOUN 3 nsubj:pass, wird AUX 3 aux:pass, gekocht=kochen VERB 0 root, serviert=servieren VERB 3 conj VerbForm=Part",
        ],
        "kochen: Tee/object; servieren: Tee/object(shared)",
    );
}

#[test]
fn a_controlled_subject_is_the_object_above_or_else_the_subject_unless_the_enhanced_graph_says() {
    check(
        &["Kim PROPN 2 nsubj, tried=try VERB 0 root, to PART 4 mark, leave VERB 2 xcomp"],
        "try: Kim/subject leave/clause; leave: Kim/subject(controlled)",
    );
    check(
        &["Kim PROPN 2 nsubj, let VERB 0 root, Lee PROPN 2 obj, leave VERB 2 xcomp"],
        "let: Kim/subject Lee/object leave/clause; leave: Lee/subject(controlled)",
    );
    check(
        &[
            "Kim PROPN 2 nsubj _ 2:nsubj|4:nsubj:xsubj, promised=promise VERB 0 root, Lee PROPN 2 iobj, leave VERB 2 xcomp",
        ],
        "promise: Kim/subject Lee/object2 leave/clause; leave: Kim/subject(controlled)",
    );
}

#[test]
fn a_relative_clause_gets_its_head_noun() {
    check(
        &["cake NOUN 0 root, which PRON 4 obj PronType=Rel, Kim PROPN 4 nsubj, ate=eat VERB 1 acl:relcl"],
        "eat: cake/object(relative) Kim/subject",
    );
    check(&["cake NOUN 0 root, Kim PROPN 3 nsubj, ate=eat VERB 1 acl:relcl"], "eat: cake/(relative) Kim/subject");
    check(
        &["cake NOUN 0 root _ 0:root|3:obj, Kim PROPN 3 nsubj, ate=eat VERB 1 acl:relcl"],
        "eat: cake/object(relative) Kim/subject",
    );
    check(
        &["house NOUN 0 root, we PRON 3 nsubj, live VERB 1 acl:relcl, in ADP 3 obl"],
        "live: we/subject house/in(relative)",
    );
    check(&["cake NOUN 0 root, eaten=eat VERB 1 acl VerbForm=Part|Voice=Pass"], "eat: cake/object(relative)");
    check(&["fact NOUN 0 root, that SCONJ 4 mark, Kim PROPN 4 nsubj, left=leave VERB 1 acl"], "leave: Kim/subject");
    check(
        &["town NOUN 0 root, where ADV 4 advmod PronType=Rel, we PRON 4 nsubj, met=meet VERB 1 acl:relcl"],
        "meet: we/subject",
    );
}

#[test]
fn an_elided_verb_has_a_clause_of_its_own() {
    check(
        &["Kim PROPN 2 nsubj, ate=eat VERB 0 root, cake NOUN 2 obj, Lee PROPN 2 conj _ 4.1:nsubj, \
           4.1 _ VERB _ _ _ 2:conj, soup NOUN 4 orphan _ 4.1:obj"],
        "eat: Kim/subject cake/object; eat: Lee/subject soup/object",
    );
}

#[test]
fn an_adjective_is_a_predicate_only_with_a_subject_or_a_complement() {
    check(&["red ADJ 3 amod, broken=break VERB 3 amod, cup NOUN 0 root"], "");
    check(&["stolz ADJ 0 root, auf ADP 3 case, Mia PROPN 1 obl"], "stolz: Mia/auf");
}

#[test]
fn a_phrase_is_set_off_by_a_comma_on_the_side_of_its_verb() {
    let clauses = parsed_clauses(&[
        "In ADP 2 case, May PROPN 4 obl, 、 PUNCT 2 punct, go VERB 0 root, to ADP 6 case, Ulm PROPN 4 obl, 、 PUNCT 4 punct",
    ]);
    assert_eq!(Vec::from_iter(clauses[0].phrases.iter().map(|phrase| phrase.is_set_off)), [true, false]);
}
