//! Japanese clauses, from a table or from dependency parses.

use super::conllu::{self, Sentence, Token};
use super::table::{Row, Schema, Table};
use super::{Error, Report, Source};
use crate::lexicon::Auxiliary;
use crate::selection::{Clause, Nominal, Phrase, particle};
use crate::text::{Text, compose};

/// They may stand among a table's auxiliaries, and change no case.
const PLAIN_AUXILIARIES: [&str; 9] = ["た", "ta", "ない", "nai", "ぬ", "ます", "masu", "いる", "iru"];

fn auxiliary(name: &str) -> Option<Auxiliary> {
    Auxiliary::ALL.into_iter().find(|auxiliary| auxiliary.spellings().contains(&name))
}

pub fn read(source: &Source, report: &mut Report) -> Result<Vec<Clause>, Error> {
    if conllu::is_conllu(source) { read_parses(source, report) } else { read_table(source, report) }
}

pub fn read_table(source: &Source, report: &mut Report) -> Result<Vec<Clause>, Error> {
    let table = Table::parse(source, &Schema { name: "clauses", required: &["id", "verb", "arguments"] }, report)?;
    let [id, verb, arguments, auxiliaries, sentence] =
        ["id", "verb", "arguments", "auxiliaries", "sentence"].map(|name| table.column(name));
    let clause = |row: &Row| {
        let parts = |column| row.cell(column).split(['|', '｜']).map(str::trim).filter(|part| !part.is_empty());
        let phrases = parts(arguments).map(|part| match part.rsplit_once([':', '：']) {
            Some((noun, own))
                if !noun.contains([':', '：']) && particle(own.trim()).chars().all(char::is_alphabetic) =>
            {
                Ok(Phrase { noun: noun.trim().into(), particle: particle(own.trim()) })
            }
            _ => Err(format!("the argument “{part}” should be noun:particle, with | between arguments")),
        });
        let voice = parts(auxiliaries).filter(|name| !PLAIN_AUXILIARIES.contains(name));
        let voice = voice.map(|name| {
            auxiliary(name).ok_or_else(|| format!("“{name}” is not an auxiliary such as れる, せる, たい or た"))
        });
        Ok::<_, String>(Clause {
            id: row.cell(id).into(),
            text: row.cell(sentence).into(),
            verbs: vec![Some(row.cell(verb)).filter(|verb| !verb.is_empty()).ok_or("the “verb” cell is empty")?.into()],
            auxiliaries: voice.collect::<Result<_, _>>()?,
            is_perfective: parts(auxiliaries).any(|name| PLAIN_AUXILIARIES[..2].contains(&name)),
            phrases: phrases.collect::<Result<_, _>>()?,
            ..Clause::default()
        })
    };
    let clauses = table
        .rows
        .iter()
        .filter_map(|row| clause(row).map_err(|cause| report.fault(&table.path, row.line, cause)).ok())
        .collect();
    report.check().map(|()| clauses)
}

/// A clause for each verb or adjective that has a case element.
pub fn read_parses(source: &Source, report: &mut Report) -> Result<Vec<Clause>, Error> {
    let sentences = conllu::read(source, report)?;
    let clauses = sentences
        .iter()
        .zip(1..)
        .flat_map(|(sentence, number)| sentence.tokens.iter().filter_map(move |verb| parsed(sentence, number, verb)));
    Ok(clauses.collect())
}

fn parsed(sentence: &Sentence, number: usize, verb: &Token) -> Option<Clause> {
    if !matches!(verb.part_of_speech, "VERB" | "ADJ") || matches!(verb.relation, "fixed" | "compound" | "aux") {
        return None;
    }
    let is_case_element = |token: &&Token| {
        ["nsubj", "obj", "iobj", "obl"].contains(&token.relation.split(':').next().unwrap_or_default())
    };
    let phrases = sentence.dependents(verb).filter(is_case_element).filter_map(|noun| {
        let cases = sentence.dependents(noun).filter(|token| token.relation == "case");
        let parts = cases.flat_map(|case| {
            [case].into_iter().chain(sentence.dependents(case).filter(|part| part.relation == "fixed"))
        });
        let particle: Text = parts.map(|part| part.form).collect();
        let before = sentence.dependents(noun).filter(|part| part.relation == "compound" && part.id < noun.id);
        let after = sentence.dependents(noun).filter(|part| part.relation == "mark" && part.id == noun.id + 1);
        let whole: String = before.chain([noun]).chain(after).map(|part| part.form).collect();
        (!particle.is_empty()).then(|| Phrase { noun: compose(&whole).into(), particle })
    });
    let mut phrases: Vec<Phrase> = phrases.collect();
    phrases.first()?;
    let head = sentence.tokens.iter().find(|token| token.id == verb.head && verb.relation == "acl");
    let is_nominal = head.is_some_and(|head| head.form == "こと")
        || sentence.dependents(verb).any(|token| token.relation == "mark" && token.form == "の");
    phrases.extend(
        head.filter(|_| !is_nominal).map(|head| Phrase { noun: compose(head.form).into(), particle: Text::default() }),
    );

    let suffixes: Vec<_> = sentence
        .tokens
        .iter()
        .filter(|token| token.id > verb.id)
        .take_while(|token| token.head == verb.id && token.relation == "aux")
        .collect();
    // 変更 + する is one verb of the lexicon, and so is 静か + だ.
    let is_light = suffixes
        .first()
        .is_some_and(|first| verb.form == verb.lemma && ["する", "為る", "できる", "出来る"].contains(&first.lemma));
    let ending = if is_light {
        "する"
    } else if verb.part_of_speech == "ADJ" && !verb.lemma.ends_with(['い', 'だ']) {
        "だ"
    } else {
        ""
    };
    let lemma = verb.field("PrevUDLemma").unwrap_or(verb.lemma);
    Some(Clause {
        id: format!("{}-{}", if sentence.id.is_empty() { number.to_string() } else { sentence.id.into() }, verb.id)
            .into(),
        text: sentence.text.as_str().into(),
        verbs: vec![compose(&format!("{lemma}{ending}")).into()],
        surface: compose(&[verb].iter().chain(&suffixes).map(|token| token.form).collect::<String>()).into(),
        auxiliaries: suffixes.iter().filter_map(|token| auxiliary(token.lemma)).collect(),
        is_perfective: suffixes.iter().any(|token| token.lemma == "た"),
        nominal: if is_nominal { Nominal::Yes } else { Nominal::No },
        phrases,
    })
}
