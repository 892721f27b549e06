//! The lattice with its words, as in Figure 8 of Palmer & Wu.

use super::senses::{Meaning, Senses};
use crate::graph::{Edge, EdgeKind, Graph, LabelStyle, NodeKey, shortened};
use crate::text::join;

impl Senses {
    /// Writes each concept's words under it, a line for each language, and marks the languages that have none.
    pub fn annotate(&self, graph: &mut Graph) {
        for node in &mut graph.nodes {
            let NodeKey::Class(class) = &node.key else { continue };
            let Some(concept) = self.concepts.concept(class) else { continue };

            for (place, code) in self.languages.iter().enumerate() {
                let senses = self.at(concept).filter(|sense| sense.language == *code);
                let mut words: Vec<_> = senses.map(|sense| &sense.word.orthography).collect();
                words.dedup();
                if !words.is_empty() {
                    let line = shortened(&format!("{code}: {}", join(words, ", ")));
                    node.lines.push((line, LabelStyle::Language(place)));
                }
            }
            for code in self.lacking(concept) {
                node.lines.push((format!("{code}: no word"), LabelStyle::Warning));
            }
        }
    }

    /// Lights the concepts of one sense, and joins those in different domains.
    pub fn highlight(&self, meaning: &Meaning, graph: &mut Graph) {
        let places: Vec<usize> =
            meaning.concepts().filter_map(|concept| graph.place_of(self.concepts.id(concept))).collect();
        for &place in &places {
            graph.nodes[place].is_highlighted = true;
        }

        for pair in places.windows(2) {
            let edge = Edge { from: pair[0], to: pair[1], kind: EdgeKind::Sense, is_highlighted: true };
            if !graph.edges.contains(&edge) {
                graph.edges.push(edge);
            }
        }
    }
}
