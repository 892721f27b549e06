//! Computed lattices, and what the index of ancestors saves.

use super::{Outcome, timed};
use crate::concept_analysis::{Basis, Context, FormalLattice};
use crate::formats::{Report, verbnet, wordnet};
use crate::hierarchy::{ClassGraph, CommonAncestor, Concept, Similarity};
use crate::lexicon::Lexicon;
use crate::text::join;
use fastrand::Rng;
use petgraph::algo::dijkstra;
use petgraph::graph::NodeIndex;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

const SEED: u64 = 1993;

pub struct VerbNet(Lexicon);

/// The lattice of some verbs by their frames.
pub struct LatticePart {
    /// A line for each verb, with the numbers of its frames.
    pub rows: Vec<String>,
    /// A line for each concept: the numbers of its verbs, a tab, and how many parents it has.
    pub concepts: Vec<String>,
    /// From the table of verbs and frames to the labelled diagram.
    pub time: Duration,
}

impl VerbNet {
    pub fn read(folder: &Path) -> Outcome<Self> {
        Ok(Self(verbnet::read(folder, &mut Report::default())?))
    }

    /// Of this many verbs, drawn at random, or of all if there are fewer.
    pub fn lattice(&self, verbs: usize) -> LatticePart {
        let mut context = Context::new(&self.0, Basis::Frames);
        Rng::with_seed(SEED).shuffle(&mut context.verbs);
        context.verbs.truncate(verbs);
        let context = Arc::new(context);
        let (lattice, time) = timed(|| FormalLattice::within(&context, 1, usize::MAX));

        let rows =
            context.verbs.iter().map(|verb| join(verb.behaviours.iter().map(|own| own.place().to_string()), " "));
        let concepts = lattice.concepts.iter().map(|concept| {
            let verbs = join(concept.verbs.iter().map(|verb| verb.place().to_string()), " ");
            format!("{verbs}\t{}", lattice.hierarchy.parents(&concept.id).count())
        });
        LatticePart { rows: rows.collect(), concepts: concepts.collect(), time }
    }
}

/// What ConSim takes for the same random pairs of a wordnet's nouns.
pub struct ConSimTimes {
    pub building_the_index: Duration,
    pub by_index: Duration,
    /// With petgraph's search for shortest paths, upwards from both nouns.
    pub by_search: Duration,
}

impl ConSimTimes {
    pub fn measure(folder: &Path, pairs: usize) -> Outcome<Self> {
        let nouns = wordnet::read_thesaurus(folder, &mut Report::default())?;
        let (index, building_the_index) = timed(|| Similarity::new(&nouns));
        let graph = ClassGraph::new(&nouns).graph;
        let concepts: Vec<Concept> = graph.node_weights().filter_map(|id| index.concept(id)).collect();

        let mut random = Rng::with_seed(SEED);
        let pairs: Vec<[usize; 2]> = (0..pairs).map(|_| [(); 2].map(|()| random.usize(..concepts.len()))).collect();
        let search = |pair: &[usize; 2]| {
            let [above_a, above_b] = pair.map(|noun| dijkstra(&graph, NodeIndex::new(noun), None, |_| 1));
            let common = above_a.iter().filter_map(|(node, &steps)| {
                let ancestor = concepts[node.index()];
                Some(CommonAncestor { ancestor, steps: (steps, *above_b.get(node)?), depth: index.depth(ancestor) })
            });
            common.map(CommonAncestor::con_sim).fold(0.0, f64::max)
        };

        let (indexed, by_index) =
            timed(|| pairs.iter().map(|&[a, b]| index.con_sim(concepts[a], concepts[b])).collect::<Vec<_>>());
        let (searched, by_search) = timed(|| pairs.iter().map(search).collect::<Vec<_>>());
        if indexed != searched {
            return Err("the index and the search give different values".into());
        }
        Ok(Self { building_the_index, by_index, by_search })
    }
}
