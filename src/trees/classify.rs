//! What a tree answers for a use.

use super::table::classes_above;
use super::{CaseFrameTree, Node, NodeId};
use crate::hierarchy::Hierarchy;
use crate::lexicon::{Condition, MISSING};
use crate::text::Text;

impl CaseFrameTree {
    /// The class for a use that has a value for each attribute, and the nodes where it ends with their shares of it.
    pub fn classify(&self, values: &[Text], thesaurus: &Hierarchy) -> (&Text, Vec<(NodeId, f64)>) {
        self.classify_by(|_| true, values, thesaurus)
    }

    /// As if the exceptions were not there.
    pub fn classify_without_exceptions(&self, values: &[Text], thesaurus: &Hierarchy) -> &Text {
        self.classify_by(|node| !node.is_exception(), values, thesaurus).0
    }

    fn classify_by(
        &self,
        is_used: fn(&Node) -> bool,
        values: &[Text],
        thesaurus: &Hierarchy,
    ) -> (&Text, Vec<(NodeId, f64)>) {
        let ends = self.ends(is_used, values, thesaurus);
        let class = match ends[..] {
            [(only, _)] => &self[only].class,
            _ => self.vote(&ends).unwrap_or(&self.root().class),
        };
        (class, ends)
    }

    /// A use stops where no branch holds. Where its value is missing, it goes down every branch by their weights.
    fn ends(&self, is_used: fn(&Node) -> bool, values: &[Text], thesaurus: &Hierarchy) -> Vec<(NodeId, f64)> {
        let value = |attribute: &Text| {
            let value = self.table.column(attribute).and_then(|column| values.get(column));
            value.map_or(MISSING, Text::as_str)
        };
        let holds = |condition: &Condition| match condition {
            Condition::Is(attribute, word) => value(attribute) == word,
            Condition::Under(attribute, class) => classes_above(value(attribute), thesaurus).contains(&class),
            Condition::Otherwise => true,
        };

        let mut ends = Vec::new();
        let mut pending = vec![(self.root().id, 1.0)];
        while let Some((id, share)) = pending.pop() {
            let node = &self[id];
            let children = || self.children(node).filter(|child| is_used(child));
            if let Some(child) = children().find(|child| child.condition().is_none_or(holds)) {
                pending.push((child.id, share));
            } else if let Some(attribute) = children().next().and_then(|first| first.attribute())
                && value(attribute) == MISSING
            {
                pending.extend(children().map(|child| (child.id, share * child.weight / node.weight)));
            } else {
                ends.push((id, share));
            }
        }
        ends
    }

    /// The class with the most weight over several ends. The first wins a tie.
    fn vote(&self, ends: &[(NodeId, f64)]) -> Option<&Text> {
        let votes = |class: &Text| {
            let mut sum = 0.0;
            for &(id, share) in ends {
                for answer in self[id].answers.iter().filter(|answer| answer.class == *class) {
                    sum += answer.weight * (share / self[id].weight);
                }
            }
            sum
        };

        let classes = ends.iter().flat_map(|&(id, _)| &self[id].answers).map(|answer| &answer.class);
        classes.rev().max_by(|a, b| f64::total_cmp(&votes(a), &votes(b)))
    }
}
