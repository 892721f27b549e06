//! Kinds of problem, and the record that one of them is no fault but a real difference.

use super::{Fingerprint, FrameId};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum ProblemKind {
    MergeConflict,
    DanglingLink,
    RestrictionMismatch,
    FillerMismatch,
    MarkerMismatch,
    StaleVerdict,
    RedundantOverride,
    InconsistentDeepCase,
    DuplicateFrame,
    RepeatedMarker,
    SimilarFrame,
}

impl ProblemKind {
    /// The gravest first.
    pub const ALL: [Self; 11] = [
        Self::MergeConflict,
        Self::DanglingLink,
        Self::RestrictionMismatch,
        Self::FillerMismatch,
        Self::MarkerMismatch,
        Self::StaleVerdict,
        Self::RedundantOverride,
        Self::InconsistentDeepCase,
        Self::DuplicateFrame,
        Self::RepeatedMarker,
        Self::SimilarFrame,
    ];

    /// What `check` prints. Scripts rely on these.
    pub fn code(self) -> &'static str {
        match self {
            Self::MergeConflict => "merge-conflict",
            Self::DanglingLink => "dangling-link",
            Self::RestrictionMismatch => "restriction-mismatch",
            Self::FillerMismatch => "filler-mismatch",
            Self::MarkerMismatch => "marker-mismatch",
            Self::StaleVerdict => "stale-verdict",
            Self::RedundantOverride => "redundant-override",
            Self::InconsistentDeepCase => "inconsistent-deep-case",
            Self::DuplicateFrame => "duplicate-frame",
            Self::RepeatedMarker => "repeated-marker",
            Self::SimilarFrame => "similar-frame",
        }
    }
}

/// It holds only while the values that were looked at stay as they were.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RealDifference {
    pub frames: Vec<FrameId>,
    pub kind: ProblemKind,
    pub seen: Fingerprint,
}
