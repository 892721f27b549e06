//! The primitive case-frame table of Tanaka (1994), with the options and decisions that its trees are learned by.

use super::{NodeEdit, NodePath, RowWeight, Rule, RuleVerdict, is_default};
use crate::hierarchy::ClassId;
use crate::text::{Text, join};
use serde::{Deserialize, Serialize};

/// The use has no such case. It is a value like any other.
pub const ABSENT: &str = "0";
/// Nobody knows the value.
pub const MISSING: &str = "?";
/// The attribute that holds the sentence category.
pub const CATEGORY: &str = "category";
/// The attribute that holds the particle of a phrasal verb.
pub const VERB_PARTICLE: &str = "D";
/// The attributes, by the paper's labels, whose values are not nouns.
const WITHOUT_NOUNS: [&str; 9] = [CATEGORY, "verb", "V", VERB_PARTICLE, "DD", "AX", "PN", "C", "CO"];

/// A question mark and an empty word are values in ARFF if they are quoted. Unquoted, both would mean [`MISSING`].
pub fn quoted_if_reserved(word: Text) -> Text {
    if word.is_empty() || word == MISSING { format!("'{word}'").into() } else { word }
}

/// The word that [`quoted_if_reserved`] was given.
pub fn unquoted(value: &str) -> &str {
    match value {
        "'?'" => MISSING,
        "''" => "",
        other => other,
    }
}

/// A case category, such as ON for the object noun.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Attribute {
    pub name: Text,
    /// Whether a tree may look its values up in the thesaurus.
    pub holds_nouns: bool,
    /// The values that an ARFF header lists.
    #[serde(default, skip_serializing_if = "is_default")]
    pub declared: Vec<Text>,
}

impl Attribute {
    pub fn new(name: &str) -> Self {
        Self { name: name.into(), holds_nouns: !WITHOUT_NOUNS.contains(&name), declared: Vec::new() }
    }

    /// What one of the paper's labels stands for. Any other name stands for itself.
    pub fn gloss(name: &str) -> &str {
        match name {
            "SN" => "subject",
            "ON" => "object",
            "IN" => "indirect object",
            VERB_PARTICLE => "particle",
            "PN" => "preposition",
            "PNc" => "noun after the preposition",
            "AX" => "auxiliary",
            "DD" => "adverb",
            "CO" => "complement",
            CATEGORY => "sentence category",
            other => other,
        }
    }
}

/// One use of a verb: a row of the table.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CorpusRow {
    pub verb: Text,
    /// One for each attribute.
    pub values: Vec<Text>,
    /// What is to be learned: a translation or a sense.
    pub class: Text,
    #[serde(default, skip_serializing_if = "is_default")]
    pub sentence: Text,
    #[serde(default, skip_serializing_if = "is_default")]
    pub weight: RowWeight,
}

impl CorpusRow {
    /// Its sentence, or else its values.
    pub fn text(&self) -> String {
        if self.sentence.is_empty() { join(&self.values, " ") } else { self.sentence.to_string() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct TreeOptions {
    /// A class with fewer rows in a tree's table is left out of it.
    pub least_count: u32,
    /// The fewest rows that a branch may have.
    pub least_leaf: u32,
    pub prunes: bool,
    /// Whether a branch may test for a class of the thesaurus.
    pub generalises: bool,
    /// Whether each sentence category has its own tree.
    pub by_category: bool,
}

impl TreeOptions {
    /// C4.5 asks for 2 rows in two of a split's many branches. A tree that generalises tests one word at a time,
    /// and there one row is enough.
    pub fn usual_leaf(generalises: bool) -> u32 {
        if generalises { 1 } else { 2 }
    }
}

impl Default for TreeOptions {
    fn default() -> Self {
        Self { least_count: 1, least_leaf: 2, prunes: true, generalises: false, by_category: false }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Corpus {
    pub attributes: Vec<Attribute>,
    /// The classes that an ARFF header lists. The first wins a tie.
    pub declared: Vec<Text>,
    pub cases: imbl::Vector<CorpusRow>,
    pub learning: TreeOptions,
    pub node_edits: Vec<(NodePath, NodeEdit)>,
    pub rule_verdicts: Vec<(Rule, RuleVerdict)>,
}

impl Corpus {
    pub fn attribute(&self, name: &str) -> Option<usize> {
        self.attributes.iter().position(|attribute| attribute.name == name)
    }

    pub fn verdict(&self, rule: &Rule) -> Option<RuleVerdict> {
        self.rule_verdicts.iter().find(|(known, _)| known == rule).map(|&(_, verdict)| verdict)
    }

    pub fn with_verdict(mut self, rule: Rule, verdict: Option<RuleVerdict>) -> Self {
        self.rule_verdicts.retain(|(known, _)| *known != rule);
        if let Some(verdict) = verdict {
            self.rule_verdicts.push((rule, verdict));
        }
        self
    }

    pub fn with_node_edit(mut self, path: NodePath, node_edit: Option<NodeEdit>) -> Self {
        self.node_edits.retain(|(known, _)| *known != path);
        if let Some(node_edit) = node_edit {
            self.node_edits.push((path, node_edit));
        }
        self
    }

    /// Adds another table's rows. An attribute that only one of the two has is absent from the other's.
    pub fn append(&mut self, other: &Self) {
        let new: Vec<_> = other.attributes.iter().filter(|new| self.attribute(&new.name).is_none()).cloned().collect();
        self.attributes.extend(new);
        for row in self.cases.iter_mut() {
            row.values.resize(self.attributes.len(), ABSENT.into());
        }

        let columns: Vec<_> = self.attributes.iter().map(|attribute| other.attribute(&attribute.name)).collect();
        for row in &other.cases {
            let values = columns.iter().map(|column| match *column {
                Some(column) => row.values[column].clone(),
                None => ABSENT.into(),
            });
            self.cases.push_back(CorpusRow { values: values.collect(), ..row.clone() });
        }
    }

    /// Follows a class of the thesaurus that was merged into another.
    pub fn redirect(&mut self, old: &ClassId, new: &ClassId) {
        for (path, _) in &mut self.node_edits {
            path.redirect(old, new);
        }
        for (rule, _) in &mut self.rule_verdicts {
            rule.path.redirect(old, new);
        }
    }
}
