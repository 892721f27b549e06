//! Case frames from dependency parses.

use super::Raw;
use crate::formats::conllu::{self, Sentence, Token};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{ABSENT, Attribute, CATEGORY};
use crate::text::{Text, compose};

fn row(sentence: &Sentence, verb: &Token, class: &str) -> Vec<Text> {
    let under =
        |head: &Token, relations: &[&str]| sentence.dependents(head).find(|token| relations.contains(&token.relation));
    let lemma =
        |token: Option<&Token>| Text::from(token.map_or(ABSENT.into(), |token| compose(&token.lemma.to_lowercase())));
    let word = |relations: &[&str]| lemma(under(verb, relations));
    let category = match () {
        () if verb.features.contains("Mood=Imp") => "IMV",
        () if verb.features.contains("Voice=Pass") => "PASV",
        () if sentence.dependents(verb).any(|token| token.relation == "mark" && token.lemma == "to") => "IV",
        () => "V",
    };
    let obliques = sentence.dependents(verb).filter(|token| token.relation == "obl");
    let phrase = obliques.filter_map(|noun| Some((under(noun, &["case"])?, noun))).next();
    let complement = under(verb, &["xcomp", "ccomp"]).map_or(ABSENT, |token| token.part_of_speech);
    vec![
        lemma(Some(verb)),
        category.into(),
        word(&["nsubj", "nsubj:pass"]),
        word(&["obj"]),
        word(&["iobj"]),
        word(&["compound:prt"]),
        lemma(phrase.map(|phrase| phrase.0)),
        lemma(phrase.map(|phrase| phrase.1)),
        word(&["aux"]),
        word(&["advmod"]),
        complement.into(),
        compose(class).into(),
        sentence.text.as_str().into(),
    ]
}

/// A row for each word that has the field `class` in MISC.
pub fn read(source: &Source, class: &str, report: &mut Report) -> Result<Raw, Error> {
    let sentences = conllu::read(source, report)?;
    let uses = sentences.iter().flat_map(|sentence| {
        sentence.tokens.iter().filter_map(move |verb| Some(row(sentence, verb, verb.field(class)?)))
    });
    let names = ["verb", CATEGORY, "SN", "ON", "IN", "D", "PN", "PNc", "AX", "DD", "CO", class, "sentence"];
    match uses.collect::<Vec<_>>() {
        rows if rows.is_empty() => {
            Err(Error::new(&source.path, Some(1), format!("no word has the field “{class}=” in its MISC column")))
        }
        rows => Ok(Raw { columns: names.map(Attribute::new).into(), header_line: 1, rows }),
    }
}
