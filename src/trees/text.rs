//! A tree as indented text.

use super::subtree::EPSILON;
use super::{CaseFrameTree, Node};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Condition, unquoted};
use crate::text::counted;

/// C4.5's "(12.0/3.0)".
fn tally(weight: f64, errors: f64) -> String {
    let rounded = |value: f64| (value * 100.0).round() / 100.0;
    if errors > EPSILON {
        format!("({:?}/{:?})", rounded(weight), rounded(errors))
    } else {
        format!("({:?})", rounded(weight))
    }
}

/// "(12/3)".
pub fn short_tally(weight: f64, errors: f64) -> String {
    tally(weight, errors).replace(".0/", "/").replace(".0)", ")")
}

impl Node {
    pub fn tally(&self) -> String {
        short_tally(self.weight, self.errors)
    }

    fn leaf_text(&self) -> String {
        format!(": {} {}\n", unquoted(&self.class), tally(self.weight, self.errors))
    }
}

impl CaseFrameTree {
    /// As J48 prints it. Empty branches appear only for values that an ARFF header declared.
    pub fn text(&self, thesaurus: &Hierarchy) -> String {
        if self.root().is_leaf() {
            return self.root().leaf_text();
        }
        let mut text = String::new();
        self.write(self.root(), "", thesaurus, &mut text);
        text
    }

    /// The well-supported rules as a tree, and then the exceptions as a list.
    pub fn text_with_exceptions_apart(&self, thesaurus: &Hierarchy) -> String {
        let mut text = String::new();
        for node in self.nodes.iter().filter(|node| !node.is_exception()) {
            if let Some(condition) = node.condition() {
                text += &"|   ".repeat(self.ancestors(node.id).count() - 2);
                text += &condition.text(thesaurus);
            }
            if !self.has_supported_children(node) {
                text += &node.leaf_text();
            } else if node.branch.is_some() {
                text.push('\n');
            }
        }

        let count = self.exceptions().count();
        if count > 0 {
            text += &format!("{}, from one row each\n", counted(count, "exception"));
        }
        for leaf in self.exceptions() {
            text += &format!("    {}: {}\n", self.path(leaf.id).text(thesaurus), unquoted(&leaf.class));
        }
        text
    }

    fn write(&self, node: &Node, indent: &str, thesaurus: &Hierarchy, text: &mut String) {
        for condition in self.conditions_to_print(node) {
            text.push_str(indent);
            match &condition {
                Condition::Is(attribute, word) => text.push_str(&format!("{attribute} = {}", unquoted(word))),
                other => text.push_str(&other.text(thesaurus)),
            }

            match self.children(node).find(|child| child.condition() == Some(&condition)) {
                None => text.push_str(&format!(": {} (0.0)\n", unquoted(&node.class))),
                Some(child) if child.is_leaf() => text.push_str(&child.leaf_text()),
                Some(child) => {
                    text.push('\n');
                    self.write(child, &format!("{indent}|   "), thesaurus, text);
                }
            }
        }
    }

    /// Those of the node's branches, or one for each declared value if the branches all test one declared attribute.
    fn conditions_to_print(&self, node: &Node) -> Vec<Condition> {
        if let Some(attribute) = self.children(node).next().and_then(Node::attribute)
            && self.children(node).all(|child| child.attribute() == Some(attribute))
            && let Some(place) = self.table.column(attribute)
            && self.table.columns[place].is_declared
        {
            let words = self.table.columns[place].words.iter();
            return words.map(|word| Condition::Is(attribute.clone(), word.clone())).collect();
        }
        self.children(node).filter_map(Node::condition).cloned().collect()
    }
}
