//! The status and the comments of a frame. They are taken out before a merge and put back after it, so that they
//! never conflict: not with each other, and not with a fold, which changes the kind of the frame's record.

use crate::lexicon::{Change, Comment, Entry, FrameId, FrameStatus, Lexicon};
use crate::lists::union;

/// Those of a frame that one side lacks stay in, so that deleting a frame conflicts with commenting on it.
pub fn taken_out(lexicon: &Lexicon, sides: [&Lexicon; 2]) -> Lexicon {
    let mut bare = lexicon.clone();
    for entry in lexicon.unordered_entries() {
        let has_standing = entry.status() != FrameStatus::Unstated || !entry.comments().is_empty();
        if has_standing && sides.iter().all(|side| side.entry(&entry.id).is_some()) {
            bare.apply(Change::entry(entry.with_status(FrameStatus::Unstated).with_comments(Vec::new())));
        }
    }
    bare
}

/// An approval holds only if the frame reads as it did on a side that approved it.
pub fn put_back(merged: &mut Lexicon, base: Option<&Lexicon>, ours: &Lexicon, theirs: &Lexicon) {
    for entry in merged.clone().unordered_entries() {
        let Some(versions) = Versions::of(&entry.id, base, ours, theirs) else { continue };
        let change = Change::entry(entry.with_status(versions.status()).with_comments(versions.comments()));
        if !merged.already_has(&change) {
            merged.apply(change);
        }
    }
    merged.reopen_unless_approved_in(&[ours, theirs]);
}

/// The values that a conflict holds have no status and no comments, so settling it must leave those as they were.
pub fn keep(settled: &mut Lexicon, before: &Lexicon) {
    for old in before.unordered_entries() {
        if let Some(entry) = settled.entry(&old.id)
            && (entry.status() != old.status() || entry.comments() != old.comments())
        {
            settled.apply(Change::entry(entry.with_status(old.status()).with_comments(old.comments().to_vec())));
        }
    }
}

/// A frame that both sides have.
struct Versions<'a> {
    base: Option<&'a Entry>,
    ours: &'a Entry,
    theirs: &'a Entry,
}

impl<'a> Versions<'a> {
    fn of(frame: &FrameId, base: Option<&'a Lexicon>, ours: &'a Lexicon, theirs: &'a Lexicon) -> Option<Self> {
        let base = base.and_then(|base| base.entry(frame)).map(|entry| &**entry);
        Some(Self { base, ours: ours.entry(frame)?, theirs: theirs.entry(frame)? })
    }

    /// Where both changed it, the one that claims less stands.
    fn status(&self) -> FrameStatus {
        let old = self.base.map(Entry::status).unwrap_or_default();
        let changed = [self.ours.status(), self.theirs.status()].into_iter().filter(|&status| status != old);
        changed.min().unwrap_or(old)
    }

    /// All that either side has, but for those that one of them deleted.
    fn comments(&self) -> Vec<Comment> {
        let old = self.base.map_or(&[][..], Entry::comments);
        let (ours, theirs) = (self.ours.comments(), self.theirs.comments());
        if ours == old || ours == theirs {
            return theirs.to_vec();
        }
        if theirs == old {
            return ours.to_vec();
        }

        let mut comments = union(ours, theirs);
        comments.retain(|comment| !old.contains(comment) || (ours.contains(comment) && theirs.contains(comment)));
        comments.sort_by(|a, b| (&a.date, &a.author).cmp(&(&b.date, &b.author)));
        comments
    }
}
