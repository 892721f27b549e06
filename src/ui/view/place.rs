//! The places that the user can go to.

use super::{TabPosition, WorkspaceId};
use crate::hierarchy::ClassId;
use crate::lexicon::{FrameId, HierarchyKind, Link, NodePath, ProblemKind, SampleId, Use, WordId};
use crate::text::Text;

/// What a link on screen can lead to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    Workspace(WorkspaceId),
    Word(WordId),
    Frame(FrameId),
    /// What a query finds, in the list of the lexicon.
    Search(Text),
    Progress,
    /// A word with its frames and their links, as a graph.
    Picture(WordId),
    Link(Link),
    Class(HierarchyKind, ClassId),
    /// The lattice, as it was left.
    Lattice,
    /// A concept of a computed lattice.
    FormalConcept(ClassId),
    WordInLattice(WordId),
    SenseInLattice(FrameId),
    /// The frame codes, to start a new sense of this word from.
    CodesFor(WordId),
    Sample(SampleId),
    Item(SampleId, usize),
    Use(Use),
    Branch(NodePath),
    Sentence {
        text: Text,
        segmentation: Text,
    },
    /// A position in the list of one kind of problem, or of all.
    Problem(Option<ProblemKind>, usize),
    Tab(WorkspaceId, TabPosition),
}
