//! What the editor decided about the nodes and leaves of case-frame trees, and the paths that name those.

use super::{ABSENT, Attribute, FrameId};
use crate::hierarchy::{ClassId, Hierarchy};
use crate::ids::derived_id;
use crate::text::{Text, join, text_type};
use serde::{Deserialize, Serialize};

text_type!(
    /// A verb, followed by a sentence category if each has its own tree.
    TreeName
);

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
        match self.attribute() {
            Some(attribute) => format!("{attribute} = {}", self.value(thesaurus)),
            None => self.value(thesaurus),
        }
    }

    /// Whether both test one attribute for a class, and this one's class is above the other's.
    fn is_wider_than(&self, other: &Self, thesaurus: &Hierarchy) -> bool {
        let Self::Under(attribute, wide) = self else { return false };
        let Self::Under(other_attribute, narrow) = other else { return false };
        attribute == other_attribute && wide != narrow && thesaurus.is_under(narrow, wide)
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
    pub fn essential_conditions<'a>(&'a self, thesaurus: &'a Hierarchy) -> impl Iterator<Item = &'a Condition> {
        let is_needless =
            |condition: &Condition| self.conditions.iter().any(|other| condition.is_wider_than(other, thesaurus));
        self.conditions.iter().filter(move |condition| !is_needless(condition))
    }

    pub(super) fn redirect(&mut self, old: &ClassId, new: &ClassId) {
        for condition in &mut self.conditions {
            if let Condition::Under(_, class) = condition
                && class == old
            {
                *class = new.clone();
            }
        }
    }

    /// "there is no particle; the object is “him”".
    pub fn in_words(&self, thesaurus: &Hierarchy) -> String {
        let parts = self.essential_conditions(thesaurus).map(|condition| match condition {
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
        let parts = self.essential_conditions(thesaurus).map(|condition| match condition.attribute() {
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
