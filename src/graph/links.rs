//! Who is whose parent in a graph.

use super::{EdgeKind, Graph};
use petgraph::Direction::{self, Incoming, Outgoing};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Bfs, DfsPostOrder, EdgeRef, Reversed, Walker};

/// The edges that decide the layout. Those of a sense do not, nor does one that would close a cycle.
#[derive(Default)]
pub struct Links {
    /// An edge's weight is its place in the graph's edges.
    dag: DiGraph<(), usize>,
    /// A parent's is lower than its child's.
    ranks: Vec<usize>,
}

impl Links {
    pub fn new(graph: &Graph) -> Self {
        let mut dag = DiGraph::with_capacity(graph.nodes.len(), graph.edges.len());
        for _ in &graph.nodes {
            dag.add_node(());
        }
        for (place, edge) in graph.edges.iter().enumerate().filter(|(_, edge)| edge.kind != EdgeKind::Sense) {
            dag.add_edge(NodeIndex::new(edge.from), NodeIndex::new(edge.to), place);
        }

        // The search starts from the roots, so that a cycle is cut where it leads back.
        let mut ranks = vec![0; graph.nodes.len()];
        let mut rank = graph.nodes.len();
        let mut search = DfsPostOrder::empty(&dag);
        for start in dag.externals(Incoming).chain(dag.node_indices()) {
            search.move_to(start);
            while let Some(node) = search.next(&dag) {
                rank -= 1;
                ranks[node.index()] = rank;
            }
        }

        dag.retain_edges(|dag, edge| ranks[graph.edges[dag[edge]].from] < ranks[graph.edges[dag[edge]].to]);
        Self { dag, ranks }
    }

    pub fn rank(&self, node: usize) -> usize {
        self.ranks[node]
    }

    fn neighbours(&self, node: usize, direction: Direction) -> Vec<usize> {
        let mut found: Vec<_> =
            self.dag.neighbors_directed(NodeIndex::new(node), direction).map(NodeIndex::index).collect();
        found.sort_unstable();
        found.dedup();
        found
    }

    pub fn parents(&self, node: usize) -> Vec<usize> {
        self.neighbours(node, Incoming)
    }

    pub fn children(&self, node: usize) -> Vec<usize> {
        self.neighbours(node, Outgoing)
    }

    pub fn roots(&self) -> impl Iterator<Item = usize> {
        self.dag.externals(Incoming).map(NodeIndex::index)
    }

    /// Nearest first, without the node itself.
    pub fn ancestors(&self, node: usize) -> impl Iterator<Item = usize> {
        let upwards = Reversed(&self.dag);
        Bfs::new(upwards, NodeIndex::new(node)).iter(upwards).skip(1).map(NodeIndex::index)
    }

    /// The edges of a shortest path. `None` if there is no path.
    pub fn path(&self, ancestor: usize, node: usize) -> Option<Vec<usize>> {
        let is_end = |reached: NodeIndex| reached.index() == node;
        let (_, nodes) = petgraph::algo::astar(&self.dag, NodeIndex::new(ancestor), is_end, |_| 1, |_| 0)?;
        let edge = |pair: &[NodeIndex]| Some(self.dag[self.dag.edges_connecting(pair[0], pair[1]).next()?.id()]);
        nodes.windows(2).map(edge).collect()
    }
}
