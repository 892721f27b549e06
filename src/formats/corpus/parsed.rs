//! Case frames from dependency parses.

use super::{RawColumn, RawRow, RawTable, SENTENCE, VERB};
use crate::formats::conllu::{self, Sentence, Token};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{ABSENT, Attribute, CATEGORY};
use crate::text::{Text, compose};

pub const USUAL_CLASS: &str = "Sense";

/// The English word that marks an infinitive, for a treebank that has no other sign of it.
const INFINITIVE_MARK: &str = "to";

/// A row for each word that has the field `class`.
pub fn read(source: &Source, class: &str, report: &mut Report) -> Result<RawTable, Error> {
    let mut rows = Vec::new();
    for sentence in &conllu::read(source, report)? {
        for verb in &sentence.tokens {
            if let Some(value) = verb.field(class) {
                rows.push(RawRow::unweighted(Use { sentence, verb }.values(value)));
            }
        }
    }
    if rows.is_empty() {
        return Err(Error::new(&source.path, Some(1), format!("no word has the field “{class}=” in its MISC column")));
    }

    let names = [VERB, CATEGORY, "SN", "ON", "IN", "D", "PN", "PNc", "AX", "DD", "CO", class, SENTENCE];
    let columns = names.map(|name| RawColumn::nominal(Attribute::new(name)));
    Ok(RawTable { columns: columns.into(), header_line: 1, rows })
}

/// A verb in its sentence.
struct Use<'a> {
    sentence: &'a Sentence<'a>,
    verb: &'a Token<'a>,
}

impl<'a> Use<'a> {
    /// In the order of the columns.
    fn values(&self, class: &str) -> Vec<Text> {
        let oblique = self.oblique();
        let complement = self.dependents().find(|token| token.has_relation("xcomp") || token.has_relation("ccomp"));
        vec![
            lemma(Some(self.verb)),
            self.category().into(),
            lemma(self.subject()),
            lemma(self.dependent("obj")),
            lemma(self.dependent("iobj")),
            lemma(self.dependent("compound:prt")),
            lemma(oblique.and_then(|noun| self.case_of(noun))),
            lemma(oblique),
            lemma(self.dependent("aux")),
            lemma(self.dependent("advmod")),
            complement.map_or(ABSENT, |token| token.part_of_speech).into(),
            compose(class).into(),
            self.sentence.text.as_str().into(),
        ]
    }

    fn dependents(&self) -> impl Iterator<Item = &'a Token<'a>> + Clone {
        self.sentence.dependents(self.verb)
    }

    fn dependent(&self, relation: &str) -> Option<&'a Token<'a>> {
        self.dependents().find(|token| token.has_relation(relation))
    }

    /// In "the plan is to take it", the plan is an outer subject, and not that of "take".
    fn subject(&self) -> Option<&'a Token<'a>> {
        self.dependents().find(|token| token.has_relation("nsubj") && !token.has_relation("nsubj:outer"))
    }

    fn case_of(&self, noun: &'a Token<'a>) -> Option<&'a Token<'a>> {
        self.sentence.dependents(noun).find(|token| token.has_relation("case"))
    }

    /// The noun of a phrase with an adposition: one that is marked as an argument, or else the first.
    fn oblique(&self) -> Option<&'a Token<'a>> {
        let mut nouns = self.dependents().filter(|token| token.has_relation("obl") && self.case_of(token).is_some());
        nouns.clone().find(|token| token.has_relation("obl:arg")).or_else(|| nouns.next())
    }

    fn category(&self) -> &'static str {
        let has_passive_dependent = self.dependents().any(|token| token.relation.ends_with(":pass"));
        if self.verb.has_feature("Mood", "Imp") {
            "IMV"
        } else if self.verb.has_feature("Voice", "Pass") || has_passive_dependent {
            "PASV"
        } else if self.dependents().any(|token| token.has_relation("mark") && token.lemma == INFINITIVE_MARK) {
            "IV"
        } else {
            "V"
        }
    }
}

fn lemma(token: Option<&Token>) -> Text {
    match token {
        Some(token) => compose(&token.lemma.to_lowercase()).into(),
        None => ABSENT.into(),
    }
}
