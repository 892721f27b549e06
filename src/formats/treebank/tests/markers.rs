use super::*;

const GIVES: &str =
    "Frau NOUN 2 nsubj Case=Nom, gibt=geben VERB 0 root, Kind NOUN 2 obl:arg Case=Dat, Brot NOUN 2 obj Case=Acc";

#[test]
fn an_adposition_of_several_words_is_one_marker() {
    check(
        &["Left=leave VERB 0 root, According=accord VERB 4 case, to ADP 2 fixed, plan NOUN 1 obl, \
           out ADP 7 case, of ADP 7 case, fear NOUN 1 obl"],
        "leave: plan/according to fear/out of",
    );
}

#[test]
fn cases_name_the_markers_where_most_nouns_have_them() {
    check(&[GIVES], "geben: Frau/Nom Kind/Dat Brot/Acc");
    check(&["She=she PRON 2 nsubj Case=Nom, ate=eat VERB 0 root, cake NOUN 2 obj"], "eat: she/subject cake/object");

    // A name with no case has the usual one, and a determiner may show what its noun does not.
    check(
        &[
            GIVES,
            "Mia PROPN 2 nsubj, wartet=warten VERB 0 root, auf ADP 5 case, den DET 5 det Case=Acc, Bus PROPN 2 obl, \
                  Tag NOUN 2 obl Case=Acc",
        ],
        "warten: Mia/Nom Bus/auf+Acc",
    );
    check(
        &[GIVES, "Brot NOUN 3 nsubj:pass Case=Nom, wird AUX 3 aux:pass, gegeben=geben VERB 0 root"],
        "geben: Brot/Acc",
    );
}

#[test]
fn a_counted_noun_has_the_case_of_its_numeral() {
    check(
        &[GIVES, "Pět NUM 2 nummod:gov Case=Nom, žen=žena NOUN 3 nsubj Case=Gen, spí=spát VERB 0 root"],
        "spát: žena/Nom",
    );
}

#[test]
fn a_case_that_subjects_and_objects_all_share_names_nothing() {
    check(
        &["katt NOUN 2 nsubj Case=Nom, äter=äta VERB 0 root, fisk NOUN 2 obj Case=Nom"],
        "äta: katt/subject fisk/object",
    );
}

#[test]
fn a_shared_subject_takes_the_case_that_its_own_verb_gives_in_an_ergative_language() {
    let eats = "katu NOUN 3 nsubj Case=Erg, arrain NOUN 3 obj Case=Abs, jan VERB 0 root";
    check(
        &[eats, "txakur NOUN 2 nsubj Case=Abs, etorri VERB 0 root, ur NOUN 4 obj Case=Abs, edan VERB 2 conj"],
        "etorri: txakur/Abs; edan: txakur/Erg(shared) ur/Abs",
    );
}

#[test]
fn particles_name_the_markers_where_they_mark_the_core_arguments() {
    check(
        &["Bumili=bili VERB 0 root, ang ADP 3 case, bata NOUN 1 nsubj, ng ADP 5 case, isda NOUN 1 obj"],
        "bili: bata/ang isda/ng",
    );
}

#[test]
fn japanese_keeps_its_topics_and_gets_its_dictionary_forms() {
    let sentence = "町 NOUN 5 nsubj, は ADP 1 case, 名前 NOUN 5 obj, を ADP 3 case, 変更 VERB 0 root, し=する AUX 5 aux, た AUX 5 aux";
    check(&[sentence], "変更する: 町/は 名前/を");
    check(&["町 NOUN 3 nsubj, が ADP 1 case, 静か ADJ 0 root"], "静かだ: 町/が");
}

#[test]
fn korean_particles_are_taken_from_inside_their_words() {
    check(
        &["아이는=아이+는 NOUN/NNG+JX 5 nsubj, 집에서=집+에서 ADV/NNG+JKB 5 advmod, 한국 NOUN/NNP 5 obj, \
           역사를=역사+를 NOUN/NNG+JKO 3 flat, 공부했다=공부+하+았+다 VERB/NNG+XSV+EP+EF 0 root"],
        "공부하다: 아이/가 집/에서 역사/를",
    );
    check(&["산으로=산+으로 ADV/ncn+jca 2 obl, 간다=가+ㄴ다 VERB/pvg+ef 0 root"], "가다: 산/로");
}
