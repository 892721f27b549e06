//! The Hasse diagram around one concept, and finding a concept to open.

use super::lattice::{FormalConcept, FormalLattice};
use crate::graph::{Children, Graph, GraphNode, LabelStyle, NodeKey};
use crate::text::{counted, has_key, join, search_key};

/// More than any node has room for.
const VERBS_ON_NODE: usize = 12;

impl FormalLattice {
    /// The larger of two siblings comes first, so it is the smaller that a crowded picture leaves out.
    pub fn picture(&self, children: &Children, open: &FormalConcept) -> Graph {
        let Graph { nodes, mut edges } = Graph::around(&self.hierarchy, children, &[&open.id]);
        let mut nodes: Vec<(usize, GraphNode)> = nodes.into_iter().enumerate().collect();
        nodes.sort_by_cached_key(|(_, node)| self.place_of_node(node));

        let mut new_places = vec![0; nodes.len()];
        for (new, (old, node)) in nodes.iter_mut().enumerate() {
            new_places[*old] = new;
            if let Some(place) = self.place_of_node(node) {
                self.annotate(node, &self.concepts[place], open);
            }
        }
        for edge in &mut edges {
            edge.from = new_places[edge.from];
            edge.to = new_places[edge.to];
        }
        Graph { nodes: nodes.into_iter().map(|(_, node)| node).collect(), edges }
    }

    fn place_of_node(&self, node: &GraphNode) -> Option<usize> {
        if let NodeKey::Class(id) = &node.key { self.place_of(id) } else { None }
    }

    fn annotate(&self, node: &mut GraphNode, concept: &FormalConcept, open: &FormalConcept) {
        let mut line = counted(concept.verbs.len(), "verb");
        let is_named_by_verbs = concept.own_behaviours.is_empty() && !concept.shared.is_empty();

        if is_named_by_verbs {
            // The concepts that would tell what it shares may be out of sight.
            for (sign, with, without) in [("+", concept, open), ("−", open, concept)] {
                let only: Vec<_> =
                    with.shared.iter().rev().copied().filter(|own| !without.shared.contains(own)).collect();
                if !only.is_empty() {
                    line += &format!("  {sign} {}", join(self.context.titles(&only), "; "));
                    // All its siblings lack the same, so that would tell none of them apart.
                    break;
                }
            }
        } else if !concept.own_verbs.is_empty() {
            line += &format!(": {}", join(self.context.spellings(&concept.own_verbs).take(VERBS_ON_NODE), ", "));
        }
        node.lines.push((line, LabelStyle::Weak));
    }

    /// The places of the concepts that have the verb, the narrowest first. If it is no verb, of those that share a
    /// behaviour with that text, the widest first.
    pub fn search(&self, query: &str) -> Vec<usize> {
        let key = search_key(query.trim());
        let context = &self.context;
        let places = 0..self.concepts.len();
        if key.is_empty() {
            return places.collect();
        }

        let verbs: Vec<_> =
            context.verb_numbers().filter(|&verb| search_key(&context.verb(verb).word.orthography) == key).collect();
        if !verbs.is_empty() {
            let has_verb =
                |&place: &usize| verbs.iter().any(|verb| self.concepts[place].verbs.binary_search(verb).is_ok());
            return places.rev().filter(has_verb).collect();
        }

        let fits: Vec<bool> = context.behaviours.iter().map(|behaviour| has_key(&behaviour.title, &key)).collect();
        places.filter(|&place| self.concepts[place].shared.iter().any(|own| fits[own.place()])).collect()
    }
}
