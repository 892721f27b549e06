//! The lattice with its words, as in Figure 8 of Palmer & Wu.

use super::senses::{Meaning, Senses};
use crate::graph::{Edge, EdgeKind, Graph, GraphNode, LabelStyle, NodeKey};
use crate::hierarchy::Concept;
use crate::text::join;

/// The first of the CJK radicals. The scripts from here on, up to Hangul, have a comma of their own.
const FIRST_WITH_WIDE_COMMA: char = '\u{2e80}';
const FIRST_HANGUL_SYLLABLE: char = '\u{ac00}';

/// Chinese and Japanese words get their own comma, which also keeps the line in one font and so quick to set.
fn listed(words: &[&str]) -> String {
    let is_wide = |word: &&str| word.ends_with(|last| (FIRST_WITH_WIDE_COMMA..FIRST_HANGUL_SYLLABLE).contains(&last));
    join(words, if words.iter().all(is_wide) { "、" } else { ", " })
}

impl Senses {
    fn concept_of(&self, node: &GraphNode) -> Option<Concept> {
        let NodeKey::Class(class) = &node.key else { return None };
        self.concepts.concept(class)
    }

    /// Writes each concept's words under it, a line for each language.
    pub fn annotate(&self, graph: &mut Graph) {
        for node in &mut graph.nodes {
            let Some(concept) = self.concept_of(node) else { continue };

            for (place, code) in self.languages.iter().enumerate() {
                let senses = self.at(concept).filter(|sense| sense.language == *code);
                let mut words: Vec<_> = senses.map(|sense| sense.word.orthography.as_str()).collect();
                words.dedup();
                if self.languages.len() > 1 && !words.is_empty() {
                    node.lines.push((format!("{code}: {}", listed(&words)), LabelStyle::Language(place)));
                } else if !words.is_empty() && words != [node.title()] {
                    node.lines.push((listed(&words), LabelStyle::Language(place)));
                }
            }
        }
    }

    /// Names the languages that have no word at a concept where another has one.
    pub fn mark_gaps(&self, graph: &mut Graph) {
        for node in &mut graph.nodes {
            let Some(concept) = self.concept_of(node) else { continue };
            node.lines.extend(self.lacking(concept).map(|code| (format!("{code}: no word"), LabelStyle::Warning)));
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
            let edge = Edge { is_highlighted: true, ..Edge::new(pair[0], pair[1], EdgeKind::Sense) };
            if !graph.edges.contains(&edge) {
                graph.edges.push(edge);
            }
        }
    }
}
