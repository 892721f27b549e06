//! Where a link stands: its verdicts, whether it is folded, and what keeps it from folding.

use super::{Fingerprint, Frame, FrameId, Label, Lexicon, Link, Status, Verdict};

/// Why a link cannot be folded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// The derived frame has this other base, or this base by another mapping.
    OtherBase(FrameId),
    /// The base frame is itself derived, from this frame.
    BaseIsDerived(FrameId),
    /// The derived frame is the base of this frame.
    DerivedIsBase(FrameId),
    /// A frame is gone, or its slots no longer fit the mapping.
    Misfit,
}

impl Lexicon {
    /// The base and the derived frame of a link.
    pub fn frames_of(&self, link: &Link) -> Option<(Frame, Frame)> {
        Some((self.frame(&link.base)?, self.frame(&link.derived)?))
    }

    /// "開ける → 開く".
    pub fn link_title(&self, link: &Link) -> String {
        let spelling = |frame| match self.entry(frame).and_then(|entry| self.word(&entry.word)) {
            Some(word) => word.orthography.as_str(),
            None => "(deleted)",
        };
        format!("{} → {}", spelling(&link.base), spelling(&link.derived))
    }

    pub fn derived_from(&self, base: &FrameId) -> &[FrameId] {
        self.derived.get(base).map_or(&[], Vec::as_slice)
    }

    /// The link that a frame is folded along, if it is folded.
    pub fn fold_of(&self, frame: &FrameId) -> Option<Link> {
        self.entries.get(frame)?.link()
    }

    /// All folded links, in no order.
    pub fn folds(&self) -> impl Iterator<Item = Link> {
        self.derived.values().flatten().filter_map(|frame| self.fold_of(frame))
    }

    pub fn is_folded(&self, link: &Link) -> bool {
        self.fold_of(&link.derived).as_ref() == Some(link)
    }

    pub fn verdicts_on(&self, link: &Link) -> &[Verdict] {
        self.verdicts.get(link).map_or(&[], Vec::as_slice)
    }

    /// The verdict that stands for a link. Where annotators differ, the one that agrees with its folding.
    pub fn label(&self, link: &Link) -> Option<Label> {
        let labels = self.verdicts.get(link)?.iter().map(|verdict| verdict.label);
        if self.is_folded(link) { labels.min() } else { labels.max() }
    }

    pub fn status(&self, link: &Link) -> Status {
        let label = self.label(link);
        if self.is_folded(link) {
            return if label.is_some_and(Label::accepts) { Status::Folded } else { Status::Unreviewed };
        }
        match label {
            Some(label) if label.accepts() => Status::CrossReference,
            Some(_) => Status::Rejected,
            None => Status::Pending,
        }
    }

    /// Whether the frames have changed since the verdict was given.
    pub fn is_stale(&self, link: &Link, verdict: &Verdict) -> bool {
        let Some((base, derived)) = self.frames_of(link) else { return true };
        Fingerprint::of(&base, &derived, link.mapping) != verdict.seen
    }

    /// Whether both frames exist and the mapping fits their slots.
    pub fn fits(&self, link: &Link) -> bool {
        let Some(base) = self.entry(&link.base) else { return false };
        let Some(derived) = self.entry(&link.derived) else { return false };
        link.base != link.derived && link.mapping.is_monotonic(base.valency(), derived.valency())
    }

    /// The folds that stand in the way of folding `link`.
    pub fn folds_blocking(&self, link: &Link) -> Vec<Link> {
        let frames = [&link.derived, &link.base].into_iter().chain(self.derived_from(&link.derived));
        frames.filter_map(|frame| self.fold_of(frame)).filter(|fold| fold != link).collect()
    }

    /// What would stop an accepted link from folding. Unreviewed folds give way to it.
    pub fn obstacle(&self, link: &Link) -> Option<Obstacle> {
        if !self.fits(link) {
            return Some(Obstacle::Misfit);
        }

        let fold = self.folds_blocking(link).into_iter().find(|fold| self.status(fold) == Status::Folded)?;
        Some(if fold.derived == link.derived {
            Obstacle::OtherBase(fold.base)
        } else if fold.derived == link.base {
            Obstacle::BaseIsDerived(fold.base)
        } else {
            Obstacle::DerivedIsBase(fold.derived)
        })
    }
}
