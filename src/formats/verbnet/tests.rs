use super::*;
use crate::alternation::Scope;
use crate::lexicon::Category;
use crate::testing::{link, rankings};
use crate::text::join;

const AGENT: &str = r#"<NP value="Agent"/>"#;
const PATIENT: &str = r#"<NP value="Patient"/>"#;

/// The verb "poke" with a frame for each syntax.
fn poke(syntaxes: &[&str]) -> Lexicon {
    let frames = join(syntaxes.iter().map(|syntax| format!("<FRAME><SYNTAX>{syntax}</SYNTAX></FRAME>")), "");
    let role = |name, kind| {
        format!(r#"<THEMROLE type="{name}"><SELRESTRS><SELRESTR Value="+" type="{kind}"/></SELRESTRS></THEMROLE>"#)
    };
    let class = format!(
        r#"<VNCLASS ID="c"><MEMBERS><MEMBER name="poke"/></MEMBERS>
        <THEMROLES>{}{}</THEMROLES><FRAMES>{frames}</FRAMES></VNCLASS>"#,
        role("Agent", "human"),
        role("Patient", "concrete"),
    );
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("c.xml"), class).unwrap();
    read(folder.path(), &mut Report::default()).unwrap()
}

fn arguments(syntax: &str) -> Vec<Argument> {
    poke(&[syntax]).frames().next().unwrap().arguments.to_vec()
}

/// Each slot as its markers, and then its role or its fixed words.
fn slots(syntax: &str) -> String {
    let slots = arguments(syntax)
        .into_iter()
        .map(|slot| format!("{}:{}{}", join(&slot.markers, "|"), join(&slot.roles, "|"), join(&slot.fillers, "|")));
    join(slots, ", ")
}

#[test]
fn a_fixed_preposition_is_a_marker_and_gives_the_conative() {
    let conative = format!(r#"{AGENT}<VERB/><LEX value="at"/>{PATIENT}"#);
    assert_eq!(slots(&conative), "subject:Agent, at:Patient");

    let lexicon = poke(&[&format!("{AGENT}<VERB/>{PATIENT}"), &conative]);
    let either_way =
        [link(&lexicon, "poke:c:1", "poke:c:2", "1>1 2>2"), link(&lexicon, "poke:c:2", "poke:c:1", "1>1 2>2")];
    assert!(rankings(&lexicon, Scope::Stem).paper.rows.iter().any(|row| either_way.contains(row.link())));
}

#[test]
fn other_fixed_words_are_read_by_what_they_do() {
    for (syntax, expected) in [
        (format!(r#"{AGENT}<VERB/><LEX value="up"/>{PATIENT}"#), "subject:Agent, word:up, object:Patient"),
        (format!(r#"{AGENT}<VERB/>{PATIENT}<LEX value="in"/>"#), "subject:Agent, object:Patient, word:in"),
        (format!(r#"<LEX value="there"/><VERB/>{PATIENT}"#), "word:there, object:Patient"),
        (r#"<LEX value="it[+be]"/><LEX value="[+be]"/><VERB/>"#.into(), "word:it"),
        (format!(r#"{AGENT}<LEX value="and"/>{PATIENT}<VERB/>"#), "subject:Agent, and:Patient"),
        (format!(r#"<VERB/>{AGENT}<LEX value="'s"/>{PATIENT}"#), "'s:Agent, object:Patient"),
        (format!(r#"<VERB/>{AGENT}<LEX value="to"/><LEX value="be"/>{PATIENT}"#), "object:Agent, to be:Patient"),
        (format!(r#"<VERB/>{AGENT}<LEX value="to be"/>{PATIENT}"#), "object:Agent, to be:Patient"),
    ] {
        assert_eq!(slots(&syntax), expected);
    }
}

#[test]
fn prepositions_keep_their_words_and_their_logic() {
    let classes = r#"<SELRESTR Value="+" type="path"/><SELRESTR Value="-" type="dir"/>"#;
    for (preposition, expected) in [
        (r#"<PREP value="like | as if"/>"#.into(), "as if|like"),
        (r#"<PREP value="?from out_of"/>"#.into(), "from|out of"),
        (format!("<PREP><SELRESTRS>{classes}</SELRESTRS></PREP>"), "(preposition +path -dir)"),
        (
            format!(r#"<PREP><SELRESTRS logic="or">{classes}</SELRESTRS></PREP>"#),
            "(preposition +path)|(preposition -dir)",
        ),
    ] {
        assert_eq!(slots(&format!("<VERB/>{preposition}{PATIENT}")), format!("{expected}:Patient"));
    }
    assert_eq!(slots(&format!(r#"{AGENT}<VERB/><PREP value="about"/>"#)), "subject:Agent, about:");
}

#[test]
fn an_adverb_keeps_its_role_and_a_question_is_a_clause() {
    assert_eq!(slots(r#"<VERB/><ADV value="Manner"/><ADJ/>"#), "adverb:Manner, adjective:");

    let question = r#"<VERB/><NP value="Topic"><SYNRESTRS><SYNRESTR Value="+" type="what_extract"/></SYNRESTRS></NP>"#;
    assert_eq!(arguments(question)[0].category, Category::Clause);
}
