//! The name of what marks a phrase: its position, its case, its adposition or its particle.

use super::conventions::{Conventions, Naming, Script};
use super::korean;
use crate::formats::conllu::Node;
use crate::lexicon::Relation;
use crate::text::{Text, compose, join};

pub const CLAUSE: &str = Relation::Clause.name();

/// `None` too where the form could be several cases.
pub fn own_case<'a>(word: Node<'a>) -> Option<&'a str> {
    word.feature("Case").filter(|case| !case.contains(','))
}

/// The case of a whole phrase, which need not be that of its noun.
pub fn case<'a>(noun: Node<'a>) -> Option<&'a str> {
    // In "for five years", a Slavic numeral has the phrase's case and puts the noun in the genitive.
    if let Some(numeral) = noun.dependents().find(|word| word.relation.ends_with("gov")) {
        return own_case(numeral);
    }
    let agreeing = noun.dependents().filter(|word| matches!(word.relation, "det" | "amod" | "nummod"));
    [noun].into_iter().chain(agreeing).find_map(own_case)
}

/// All the words of a noun's adposition: "on", "out of", "because of".
pub fn adposition(noun: Node) -> Option<Text> {
    // The 's of "went to Kim's" is no part of "to".
    let has_adposition = noun.all("case").any(|word| word.part_of_speech == "ADP");
    let is_part = |word: &Node| word.part_of_speech != "PUNCT" && !(has_adposition && word.part_of_speech == "PART");
    let cases = noun.all("case").filter(is_part);
    let words = join(cases.map(expression), " ");
    (!words.is_empty()).then(|| compose(&words).into())
}

/// A word with those that are fixed to it. They keep their forms: "according to" is not "accord to".
pub fn expression(first: Node) -> String {
    let is_inflected = first.part_of_speech != "ADP" && first.part_of_speech != "PART";
    let start = if is_inflected { first.form } else { first.lemma };
    join([start].into_iter().chain(first.all("fixed").map(|word| word.form)), " ").to_lowercase()
}

impl Conventions {
    /// The marker of a core argument that has no word of its own to show one.
    pub fn usual_marker(&self, relation: Relation, is_transitive: bool) -> Text {
        match relation {
            Relation::Subject if is_transitive => self.core.agent.clone(),
            Relation::Subject => self.core.subject.clone(),
            Relation::SecondObject => self.core.second_object.clone(),
            Relation::Clause => CLAUSE.into(),
            _ => self.core.object.clone(),
        }
    }

    /// Of a subject or an object.
    pub fn core_marker(&self, noun: Node, relation: Relation, is_transitive: bool) -> Text {
        let usual = self.usual_marker(relation, is_transitive);
        let own = match self.naming {
            _ if self.script == Script::Korean && relation != Relation::SecondObject => None,
            Naming::Positions if relation != Relation::SecondObject => None,
            _ => self.own_marker(noun),
        };

        let other = match relation {
            Relation::Subject if is_transitive || self.core.subject != self.core.object => Some(&self.core.object),
            Relation::Object => Some(&self.core.agent),
            _ => None,
        };
        own.filter(|own| !self.keeps_cases_apart || Some(own) != other).unwrap_or(usual)
    }

    /// `None` for a bare phrase of time or measure, which no marker tells from a subject or an object.
    pub fn oblique_marker(&self, noun: Node, relation: Relation) -> Option<Text> {
        let marker = self.own_marker(noun)?;
        let is_core = [&self.core.subject, &self.core.agent, &self.core.object].contains(&&marker);
        (!is_core || relation == Relation::Governed).then_some(marker)
    }

    /// What the words of a phrase show.
    pub fn own_marker(&self, noun: Node) -> Option<Text> {
        if self.script == Script::Korean {
            return korean::particle(noun);
        }
        let adposition = adposition(noun);
        match adposition {
            _ if self.naming != Naming::Cases => adposition,
            Some(adposition) => Some(self.with_case(adposition, case(noun))),
            None => case(noun).map(Text::from),
        }
    }

    /// `auf+Acc`, where markers are cases.
    pub fn with_case(&self, adposition: Text, case: Option<&str>) -> Text {
        let case = match self.government.get(&adposition) {
            Some(usual) if usual.is_fixed || case.is_none() => Some(usual.case.as_str()),
            _ => case,
        };
        match case {
            Some(case) if self.naming == Naming::Cases => format!("{adposition}+{case}").into(),
            _ => adposition,
        }
    }
}
