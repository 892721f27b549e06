//! The lexicon's verdicts, by the pairs of frames and of verbs that they bear on.

use super::evidence::{Evidence, FrameNumber};
use super::feature::{Feature, Features};
use super::pair::Pair;
use super::pairs::OrientedLink;
use super::relations::Relation;
use crate::alternation::ranking::closes_pair;
use crate::lexicon::{Label, Mapping};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PairKey {
    pub base: FrameNumber,
    pub derived: FrameNumber,
}

impl PairKey {
    fn of(pair: &Pair) -> Self {
        Self { base: pair.base, derived: pair.derived }
    }

    fn reversed(self) -> Self {
        Self { base: self.derived, derived: self.base }
    }
}

/// The verdict that stands for one mapping of a pair.
#[derive(Clone, Copy)]
struct JudgedMapping {
    mapping: Mapping,
    label: Label,
}

/// A set of verdicts that bear on a link. Each feeds the feature of the same name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Neighbourhood {
    DerivedRejected(FrameNumber),
    BaseRejected(FrameNumber),
    VerbsRejected(PairKey),
    VerbsAccepted(PairKey),
}

impl Neighbourhood {
    fn all_of(pair: &Pair, evidence: &Evidence) -> [Self; 4] {
        let verbs =
            PairKey { base: evidence.frames[pair.base].spelling, derived: evidence.frames[pair.derived].spelling };
        [
            Self::DerivedRejected(pair.derived),
            Self::BaseRejected(pair.base),
            Self::VerbsRejected(verbs),
            Self::VerbsAccepted(verbs),
        ]
    }

    fn feature(self) -> Feature {
        match self {
            Self::DerivedRejected(_) => Feature::DerivedRejected,
            Self::BaseRejected(_) => Feature::BaseRejected,
            Self::VerbsRejected(_) => Feature::VerbsRejected,
            Self::VerbsAccepted(_) => Feature::VerbsAccepted,
        }
    }

    fn counts(self, label: Label) -> bool {
        match self {
            Self::VerbsAccepted(_) => label.accepts(),
            // X says nothing against the frames, only against the mapping.
            Self::DerivedRejected(_) | Self::BaseRejected(_) | Self::VerbsRejected(_) => label == Label::None,
        }
    }
}

/// A change of markers under one relation.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MarkerChange {
    pub relation: Relation,
    pub marker_hash: u64,
}

pub struct JudgedLink<'a> {
    pub link: OrientedLink<'a>,
    pub label: Label,
}

#[derive(Default)]
pub struct Verdicts {
    by_pair: FxHashMap<PairKey, Vec<JudgedMapping>>,
    counts: FxHashMap<Neighbourhood, f64>,
    /// The accepted links that merge, less those that delete.
    lead_of_merges: FxHashMap<MarkerChange, i32>,
}

impl Verdicts {
    pub fn new(judged: &[JudgedLink], evidence: &Evidence) -> Self {
        let mut verdicts = Self::default();
        for JudgedLink { link, label } in judged {
            let of_pair = verdicts.by_pair.entry(PairKey::of(&link.pair)).or_default();
            of_pair.push(JudgedMapping { mapping: link.mapping, label: *label });

            if label.accepts()
                && let Some(change) = evidence.mergeable_change(&link.pair, link.mapping)
            {
                *verdicts.lead_of_merges.entry(change).or_default() += if link.merges { 1 } else { -1 };
            }
        }
        verdicts
    }

    /// From here on, verdicts are evidence for the links near them.
    pub fn count_neighbourhoods(&mut self, judged: &[JudgedLink], evidence: &Evidence) {
        for JudgedLink { link, label } in judged {
            for neighbourhood in Neighbourhood::all_of(&link.pair, evidence) {
                if neighbourhood.counts(*label) {
                    *self.counts.entry(neighbourhood).or_default() += 1.0;
                }
            }
        }
    }

    /// A merge and a deletion are one mapping here, and so are a link and its reverse. An acceptance of either stands.
    pub fn label(&self, pair: &Pair, mapping: Mapping) -> Option<Label> {
        let judged = self.by_pair.get(&PairKey::of(pair))?;
        let labels = judged.iter().filter(|judged| judged.mapping == mapping).map(|judged| judged.label);
        labels.min_by_key(|label| !label.accepts())
    }

    pub fn is_closed(&self, pair: &Pair) -> bool {
        let key = PairKey::of(pair);
        let mut judged = [key, key.reversed()].into_iter().filter_map(|key| self.by_pair.get(&key)).flatten();
        judged.any(|judged| closes_pair(judged.label))
    }

    /// Whether the user reads this change as a merge. `None` if her verdicts do not say.
    pub fn prefers_merge(&self, change: MarkerChange) -> Option<bool> {
        self.lead_of_merges.get(&change).filter(|&&lead| lead != 0).map(|&lead| lead > 0)
    }

    pub fn prefers_the_same_merges(&self, other: &Self) -> bool {
        let mut changes = self.lead_of_merges.keys().chain(other.lead_of_merges.keys());
        changes.all(|&change| self.prefers_merge(change) == other.prefers_merge(change))
    }

    /// A preference holds for the whole lexicon, and so for any part of it.
    pub fn take_merges_from(&mut self, whole: &Self) {
        self.lead_of_merges.clone_from(&whole.lead_of_merges);
    }

    pub fn pairs(&self) -> impl Iterator<Item = &PairKey> {
        self.by_pair.keys()
    }

    /// Sets the features that count verdicts. A link's own verdict is no evidence for it.
    pub fn measure(&self, features: &mut Features, pair: &Pair, own: Option<Label>, evidence: &Evidence) {
        if self.counts.is_empty() {
            return;
        }
        for neighbourhood in Neighbourhood::all_of(pair, evidence) {
            if let Some(count) = self.counts.get(&neighbourhood) {
                let includes_own = own.is_some_and(|own| neighbourhood.counts(own));
                features[neighbourhood.feature()] = (count - f64::from(includes_own)).ln_1p();
            }
        }
    }
}
