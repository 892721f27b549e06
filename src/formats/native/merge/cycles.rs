//! Folds that are sound on each side of a merge, and together would make a cycle.

use crate::lexicon::{FrameId, Lexicon};

/// The frames that only they folded, and that would then derive from themselves.
pub fn their_cyclic_folds<'a>(ancestor: &'a Lexicon, ours: &'a Lexicon, theirs: &'a Lexicon) -> Vec<&'a FrameId> {
    let takes_theirs = |frame: &FrameId| base_in(ours, frame) == base_in(ancestor, frame);
    let merged_base = |frame: &FrameId| base_in(if takes_theirs(frame) { theirs } else { ours }, frame);
    let most_steps = ours.frame_count() + theirs.frame_count();

    let mut cyclic = Vec::new();
    for frame in ours.unordered_entries().map(|entry| &entry.id) {
        if takes_theirs(frame) && base_in(theirs, frame) != base_in(ours, frame) {
            let bases = std::iter::successors(merged_base(frame), |base| merged_base(base));
            if bases.take(most_steps).any(|base| base == frame) {
                cyclic.push(frame);
            }
        }
    }
    cyclic
}

fn base_in<'a>(lexicon: &'a Lexicon, frame: &FrameId) -> Option<&'a FrameId> {
    Some(&lexicon.entry(frame)?.alternation()?.base)
}
