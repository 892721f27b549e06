//! The nouns that a corpus has in the slots of each frame.

use crate::lexicon::FrameId;
use crate::text::Text;
use rustc_hash::FxHashMap;

/// The ranking compares them as it does example nouns.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct CorpusNouns {
    /// For each slot, the most typical first.
    pub by_frame: FxHashMap<FrameId, Vec<Vec<Text>>>,
}

impl CorpusNouns {
    pub(super) fn of(&self, frame: &FrameId, slot: usize) -> &[Text] {
        self.by_frame.get(frame).and_then(|slots| slots.get(slot)).map_or(&[], Vec::as_slice)
    }

    /// The frames whose nouns are not the same in both.
    pub(super) fn differences(&self, other: &Self) -> Vec<FrameId> {
        let frames = self.by_frame.keys().chain(other.by_frame.keys());
        frames.filter(|frame| self.by_frame.get(frame) != other.by_frame.get(frame)).cloned().collect()
    }
}
