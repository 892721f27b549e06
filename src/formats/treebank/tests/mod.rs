//! The sentences and their parses are model-written.

mod arguments;
mod markers;
mod reading;

use crate::lexicon::{Clause, Presence};
use crate::testing::parsed_clauses;
use crate::text::join;

/// "give: Kim/subject cake/object", with a sign after a phrase that is not the verb's own dependent.
fn described(clause: &Clause) -> String {
    let phrases = clause.phrases.iter().map(|phrase| {
        let presence = match phrase.presence {
            Presence::Own => "",
            Presence::Shared => "(shared)",
            Presence::Controlled => "(controlled)",
            Presence::Relative => "(relative)",
            Presence::Understood => "(understood)",
        };
        format!(" {}/{}{presence}", phrase.noun, phrase.particle)
    });
    format!("{}:{}", clause.verb(), join(phrases, ""))
}

/// The last sentence's clauses. The others show the treebank's conventions.
#[track_caller]
fn check(sentences: &[&str], expected: &str) {
    let last = sentences.len().to_string();
    let mut clauses = parsed_clauses(sentences);
    clauses.retain(|clause| clause.origin.as_ref().unwrap().sentence == last);
    assert_eq!(join(clauses.iter().map(described), "; "), expected);
}
