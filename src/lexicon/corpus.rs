//! The primitive case-frame table of Tanaka (1994), and what the editor decided about its trees.

use super::{FrameId, is_default};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::ids::derived_id;
use crate::text::{Text, join, text_type};
use serde::{Deserialize, Serialize};

/// The use has no such case. It is a value like any other.
pub const ABSENT: &str = "0";
/// Nobody knows the value.
pub const MISSING: &str = "?";
/// The attribute that holds the sentence category.
pub const CATEGORY: &str = "category";

text_type!(
    /// A verb, followed by a sentence category if each has its own tree.
    TreeName
);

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
        let holds_nouns = ![CATEGORY, "verb", "V", "D", "DD", "AX", "PN", "C", "CO"].contains(&name);
        Self { name: name.into(), holds_nouns, declared: Vec::new() }
    }

    /// What one of the paper's labels stands for. Any other name stands for itself.
    pub fn gloss(name: &str) -> &str {
        match name {
            "SN" => "subject",
            "ON" => "object",
            "IN" => "indirect object",
            "D" => "particle",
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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct TreeOptions {
    /// A class with fewer rows in a tree's table is left out of it.
    pub least_count: u32,
    pub least_leaf: u32,
    pub prunes: bool,
    pub generalises: bool,
    pub by_category: bool,
}

impl CorpusRow {
    /// Its sentence, or else its values.
    pub fn text(&self) -> String {
        if self.sentence.is_empty() { join(&self.values, " ") } else { self.sentence.to_string() }
    }
}

impl TreeOptions {
    /// C4.5's 2 is for two branches among many. A test for one word may rest on one case.
    pub fn usual_leaf(generalises: bool) -> u32 {
        if generalises { 1 } else { 2 }
    }
}

impl Default for TreeOptions {
    fn default() -> Self {
        Self { least_count: 1, least_leaf: 2, prunes: true, generalises: false, by_category: false }
    }
}

/// What sends a use down a branch. Each holds the attribute's name first.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Condition {
    Is(Text, Text),
    Under(Text, ClassId),
    /// None of the branches before it.
    Otherwise,
}

impl Condition {
    pub fn attribute(&self) -> Option<&Text> {
        match self {
            Self::Is(attribute, _) | Self::Under(attribute, _) => Some(attribute),
            Self::Otherwise => None,
        }
    }

    /// A word as it is, and a class in angle brackets.
    pub fn value(&self, thesaurus: &Hierarchy) -> String {
        match self {
            Self::Is(_, word) => word.to_string(),
            Self::Under(_, class) => format!("<{}>", thesaurus.label(class)),
            Self::Otherwise => "otherwise".into(),
        }
    }

    pub fn text(&self, thesaurus: &Hierarchy) -> String {
        join(self.attribute().map(Text::to_string).into_iter().chain([self.value(thesaurus)]), " = ")
    }
}

/// A node, by the conditions that lead to it. So it can be found again in a tree that was learned afresh.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NodePath {
    pub tree: TreeName,
    pub conditions: Vec<Condition>,
}

impl NodePath {
    /// Without a class test that a narrower one further down makes needless.
    pub fn essentials<'a>(&'a self, thesaurus: &'a Hierarchy) -> impl Iterator<Item = &'a Condition> {
        self.conditions.iter().filter(move |condition| {
            !self.conditions.iter().any(|other| {
                matches!((condition, other), (Condition::Under(a, wide), Condition::Under(b, narrow))
                if a == b && wide != narrow && thesaurus.ancestors(narrow).contains(&wide))
            })
        })
    }

    /// "there is no particle; the object is “him”".
    pub fn in_words(&self, thesaurus: &Hierarchy) -> String {
        let parts = self.essentials(thesaurus).map(|condition| match condition {
            Condition::Is(name, word) if word == ABSENT => format!("there is no {}", Attribute::gloss(name)),
            Condition::Is(name, word) => format!("the {} is “{word}”", Attribute::gloss(name)),
            Condition::Under(name, class) => {
                format!("the {} is a kind of {}", Attribute::gloss(name), thesaurus.label(class))
            }
            Condition::Otherwise => "no other branch holds".into(),
        });
        join(parts, "; ")
    }

    /// As in the paper's Figure 3b: `ON[him] PN[to]`.
    pub fn text(&self, thesaurus: &Hierarchy) -> String {
        let parts = self.essentials(thesaurus).map(|condition| match condition.attribute() {
            Some(attribute) => format!("{attribute}[{}]", condition.value(thesaurus)),
            None => condition.value(thesaurus),
        });
        if self.conditions.is_empty() { "any use".into() } else { join(parts, " ") }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum NodeEdit {
    Prune,
    /// Makes it a leaf of this class.
    Relabel(Text),
    /// Splits on this attribute, and regrows below it.
    Split(Text),
}

/// A linear case frame: one leaf with its path.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    pub path: NodePath,
    pub class: Text,
}

impl Rule {
    /// The id of the sense that accepting it adds. It does not depend on the class, so a relabelled leaf keeps its sense.
    pub fn frame(&self) -> FrameId {
        let parts = self.path.conditions.iter().flat_map(|condition| match condition {
            Condition::Is(attribute, word) => [attribute.as_str(), "=", word.as_str()],
            Condition::Under(attribute, class) => [attribute.as_str(), "<", class.as_ref()],
            Condition::Otherwise => [""; 3],
        });
        derived_id('r', parts.chain([self.path.tree.as_ref()]))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RuleVerdict {
    Accepted,
    Rejected,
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
        self.rule_verdicts.iter().find(|(known, _)| known == rule).map(|found| found.1)
    }

    pub fn with_verdict(mut self, rule: Rule, verdict: Option<RuleVerdict>) -> Self {
        self.rule_verdicts.retain(|(known, _)| *known != rule);
        self.rule_verdicts.extend(verdict.map(|verdict| (rule, verdict)));
        self
    }

    pub fn with_node_edit(mut self, path: NodePath, node_edit: Option<NodeEdit>) -> Self {
        self.node_edits.retain(|(known, _)| *known != path);
        self.node_edits.extend(node_edit.map(|node_edit| (path, node_edit)));
        self
    }

    /// Adds another table's rows. An attribute that only one of the two has is absent from the other's.
    pub fn append(&mut self, other: &Self) {
        let new: Vec<_> = other.attributes.iter().filter(|new| self.attribute(&new.name).is_none()).cloned().collect();
        self.attributes.extend(new);
        self.cases.iter_mut().for_each(|case| case.values.resize(self.attributes.len(), ABSENT.into()));
        let sources: Vec<_> = self.attributes.iter().map(|attribute| other.attribute(&attribute.name)).collect();
        self.cases.extend(other.cases.iter().map(|case| {
            let values =
                sources.iter().map(|source| source.map_or(ABSENT.into(), |source| case.values[source].clone()));
            CorpusRow { values: values.collect(), ..case.clone() }
        }));
    }

    /// Follows a class of the thesaurus that was merged into another.
    pub fn redirect(&mut self, old: &ClassId, new: &ClassId) {
        let paths = self.node_edits.iter_mut().map(|entry| &mut entry.0);
        for path in paths.chain(self.rule_verdicts.iter_mut().map(|entry| &mut entry.0.path)) {
            for condition in &mut path.conditions {
                if let Condition::Under(_, class) = condition
                    && class == old
                {
                    *class = new.clone();
                }
            }
        }
    }
}
