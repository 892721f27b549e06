//! Where a link stands: its verdicts, whether it is folded, and what keeps it from folding.

use super::{Entry, Fingerprint, Frame, FrameId, Label, Lexicon, Link, Mapping, Status, Verdict};

/// Why a link cannot be folded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// The derived frame has this other base, or this base by another mapping.
    OtherBase(FrameId),
    /// The base derives from the derived frame already. This is the base's own base, on the way there.
    Cycle(FrameId),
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

    /// The link with its frames exchanged. A slot cannot be split, so a merged one goes back to the source that it is
    /// most like, and its other sources count as added.
    pub fn turned(&self, link: &Link) -> Link {
        let mut mapping = link.mapping;
        if let Some((base, derived)) = self.frames_of(link) {
            for slot in derived.slots_under(&base, link.mapping) {
                mapping = slot.sources.into_iter().skip(1).fold(mapping, Mapping::without);
            }
        }
        Link { mapping, ..link.clone() }.turned()
    }

    pub fn derived_from(&self, base: &FrameId) -> &[FrameId] {
        self.derived.get(base).map_or(&[], Vec::as_slice)
    }

    /// The frames that inherit from this one, directly or through others. Each comes after its own base.
    pub fn descendants(&self, base: &FrameId) -> Vec<&FrameId> {
        let mut found = Vec::new();
        let mut waiting: Vec<&FrameId> = self.derived_from(base).iter().rev().collect();
        while let Some(frame) = waiting.pop() {
            found.push(frame);
            waiting.extend(self.derived_from(frame).iter().rev());
        }
        found
    }

    /// The entry's base, the base of that, and so on to the top of its chain.
    pub fn bases_of<'a>(&'a self, entry: &Entry) -> impl Iterator<Item = &'a Entry> + use<'a> {
        let base_of = |entry: &Entry| Some(&**self.entries.get(&entry.alternation()?.base)?);
        // A file that is still being checked may hold a cycle.
        std::iter::successors(base_of(entry), move |entry| base_of(entry)).take(self.entries.len())
    }

    /// The same by id.
    pub fn ancestors<'a>(&'a self, frame: &FrameId) -> impl Iterator<Item = &'a FrameId> + use<'a> {
        self.entry(frame).into_iter().flat_map(|entry| self.bases_of(entry)).map(|base| &base.id)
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

    /// Of its two frames as they read now. `None` if one is gone.
    pub fn fingerprint(&self, link: &Link) -> Option<Fingerprint> {
        let (base, derived) = self.frames_of(link)?;
        Some(Fingerprint::of(&base, &derived, link.mapping))
    }

    /// Whether the frames have changed since the verdict was given.
    pub fn is_stale(&self, link: &Link, verdict: &Verdict) -> bool {
        self.fingerprint(link) != Some(verdict.seen)
    }

    /// Whether both frames exist and the mapping fits their slots.
    pub fn fits(&self, link: &Link) -> bool {
        let Some(base) = self.entry(&link.base) else { return false };
        let Some(derived) = self.entry(&link.derived) else { return false };
        link.base != link.derived && link.mapping.fits(base.valency(), derived.valency())
    }

    /// Whether folding the link would put it in a chain with another fold, or give a frame two bases.
    pub fn meets_a_fold(&self, link: &Link) -> bool {
        let is_derived = |frame| self.fold_of(frame).is_some();
        is_derived(&link.base) || is_derived(&link.derived) || !self.derived_from(&link.derived).is_empty()
    }

    /// The folds with which the link would make a cycle, from that of its base upwards. Empty if it would make none.
    pub fn cycle_with(&self, link: &Link) -> Vec<Link> {
        let mut folds = Vec::new();
        for frame in [&link.base].into_iter().chain(self.ancestors(&link.base)) {
            if *frame == link.derived {
                return folds;
            }
            folds.extend(self.fold_of(frame));
        }
        Vec::new()
    }

    /// What would stop an accepted link from folding. Unreviewed folds give way to it.
    pub fn obstacle(&self, link: &Link) -> Option<Obstacle> {
        if !self.fits(link) {
            return Some(Obstacle::Misfit);
        }

        let is_reviewed = |fold: &Link| self.status(fold) == Status::Folded;
        if let Some(fold) = self.fold_of(&link.derived)
            && fold != *link
            && is_reviewed(&fold)
        {
            return Some(Obstacle::OtherBase(fold.base));
        }

        let cycle = self.cycle_with(link);
        let first = cycle.first()?;
        if cycle.iter().all(is_reviewed) { Some(Obstacle::Cycle(first.base.clone())) } else { None }
    }
}
