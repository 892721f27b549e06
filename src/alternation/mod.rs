//! Finding alternations between frames, after Baldwin & Bond (2002). `docs/ranking.md` has the method.

mod affixes;
mod candidate;
mod corpus_nouns;
mod distant;
mod explanation;
mod extraction;
mod functions;
pub mod grouping;
mod induced;
pub mod learned;
mod live;
mod pairing;
mod profile;
mod ranking;
mod rankings;
mod slot_match;
mod summary;
#[cfg(test)]
mod tests;

pub use candidate::{Candidate, Mismatch};
pub use corpus_nouns::CorpusNouns;
pub use explanation::{SlotTerm, slot_terms};
pub use extraction::{Extraction, Scope};
pub use functions::{Functions, MarkedFrame, MarkerUse};
pub use induced::{AffixSummary, Induced, Tendency};
pub use live::LiveRankings;
pub use ranking::{Rank, Ranking, Row};
pub use rankings::{LIKELY, Rankings};
pub use slot_match::covering_pairs;
pub use summary::{Savings, Tally, TypeSummary};
