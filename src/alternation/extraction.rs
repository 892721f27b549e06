//! All candidates of a lexicon, kept up to date frame by frame.

use super::candidate::Candidate;
use super::distant::DistantPairs;
use super::learned::{Evidence, Pairs};
use super::pairing::{Pairing, pair};
use super::profile::{Kinship, Profile};
use super::slot_match::slot_match;
use crate::hierarchy::{Cohesion, Hierarchy};
use crate::lexicon::{FrameId, Lexicon, Link, Mapping, Settings};
use crate::lists::sorted_set;
use crate::progress::{Cancelled, Progress};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::sync::{Arc, OnceLock};

/// Which frames are compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Scope {
    /// Frames of words with related stems
    #[default]
    Stem,
    /// Also unrelated words such as buy and sell, keeping the best three for each frame
    All,
}

/// Where a frame's profile is kept. A deleted frame leaves its place empty.
pub(super) type Place = usize;

/// What was found for a pair of related frames, kept with the derived one.
#[derive(Clone, Debug)]
enum Finding {
    Candidate(Arc<Candidate>),
    /// Two frames of one spelling that match unchanged.
    Duplicate(Box<Link>),
}

pub struct Extraction {
    /// The settings and the thesaurus that the scores rest on, with no words.
    basis: Lexicon,
    cohesion: Arc<Cohesion>,
    places: FxHashMap<FrameId, Place>,
    profiles: Vec<Option<Arc<Profile>>>,
    kin: FxHashMap<Kinship, SmallVec<[Place; 2]>>,
    /// For each derived frame: the place of the base, and the finding.
    findings: Vec<Vec<(Place, Finding)>>,
    distant: Option<DistantPairs>,
    /// It rests on counts over the whole lexicon, so any change to a frame drops it.
    evidence: OnceLock<(Arc<Evidence>, Pairs)>,
    /// The model's proposals whose frames have not changed since. Making them again would hold each twice in memory.
    proposals: Vec<Arc<Candidate>>,
}

impl Extraction {
    pub fn new(lexicon: &Lexicon, scope: Scope, progress: &Progress) -> Result<Self, Cancelled> {
        let cohesion = Arc::new(Cohesion::new(lexicon.thesaurus()));
        let ids: Vec<FrameId> = Vec::from_iter(lexicon.word_order())
            .into_par_iter()
            .filter_map(|id| lexicon.word(id))
            .flat_map_iter(|word| word.frames.iter().cloned())
            .collect();
        let kin = FxHashMap::with_capacity_and_hasher(2 * lexicon.word_order().len(), Default::default());
        let mut extraction = Self {
            basis: Lexicon::new((**lexicon.settings()).clone(), lexicon.thesaurus().clone()),
            profiles: ids
                .par_iter()
                .map(|id| Some(Arc::new(Profile::of(lexicon.frame(id)?, lexicon.settings(), &cohesion))))
                .collect(),
            cohesion,
            findings: vec![Vec::new(); ids.len()],
            places: ids.into_iter().zip(0..).collect(),
            kin,
            distant: None,
            evidence: OnceLock::new(),
            proposals: Vec::new(),
        };
        let count = extraction.profiles.len();
        (0..count).for_each(|place| extraction.enrol(place));
        progress.start(count);
        let found = (0..count).into_par_iter().map(|place| {
            progress.step()?;
            let later = extraction.relatives(place).into_iter().filter(|&other| other > place);
            Ok(later.filter_map(|other| extraction.compare(place, other)).collect())
        });
        for (derived, finding) in found.collect::<Result<Vec<Vec<_>>, Cancelled>>()?.into_iter().flatten() {
            extraction.findings[derived].push(finding);
        }
        if scope == Scope::All {
            extraction.distant = Some(DistantPairs::new(extraction.material(), progress)?);
        }
        Ok(extraction)
    }

    /// Whether the same frames would get the same scores. A new thesaurus or new language facts change them all.
    pub fn scores_alike(a: &Lexicon, b: &Lexicon) -> bool {
        a.thesaurus().is_same_but_for_names(b.thesaurus()) && a.settings().languages == b.settings().languages
    }

    /// Whether [`Extraction::rescore`] can catch up with this lexicon.
    pub fn can_follow(&self, lexicon: &Lexicon, scope: Scope) -> bool {
        self.distant.is_some() == (scope == Scope::All) && Self::scores_alike(&self.basis, lexicon)
    }

    /// Redoes the pairs of these frames, which may have been changed, added or deleted.
    pub fn rescore(&mut self, lexicon: &Lexicon, frames: &[FrameId]) {
        let mut changed = FxHashSet::default();
        for id in frames {
            let profile =
                lexicon.frame(id).map(|frame| Arc::new(Profile::of(frame, self.basis.settings(), &self.cohesion)));
            let place = *self.places.entry(id.clone()).or_insert_with(|| {
                self.profiles.push(None);
                self.findings.push(Vec::new());
                self.profiles.len() - 1
            });
            if self.profiles[place] == profile {
                continue;
            }
            changed.insert(id);
            self.withdraw(place);
            self.profiles[place] = profile;
            self.enrol(place);
            for other in self.relatives(place) {
                if let Some((derived, finding)) = self.compare(place, other) {
                    self.findings[derived].push(finding);
                }
            }
            if let Some(mut distant) = self.distant.take() {
                distant.rescore(self.material(), place);
                self.distant = Some(distant);
            }
        }
        if !changed.is_empty() {
            self.evidence.take().into_iter().for_each(|(_, pairs)| self.proposals = pairs.proposals());
            self.proposals.retain(|kept| !changed.contains(&kept.link.base) && !changed.contains(&kept.link.derived));
        }
    }

    pub fn cohesion(&self) -> &Arc<Cohesion> {
        &self.cohesion
    }

    pub fn evidence(&self) -> &(Arc<Evidence>, Pairs) {
        self.evidence.get_or_init(|| {
            let (evidence, pairs) = Evidence::new(self);
            pairs.take_over(&self.proposals, &evidence);
            (evidence, pairs)
        })
    }

    pub(super) fn settings(&self) -> &Arc<Settings> {
        self.basis.settings()
    }

    pub(super) fn thesaurus(&self) -> &Hierarchy {
        self.basis.thesaurus()
    }

    /// The paper's candidates, best first.
    pub fn candidates(&self) -> Vec<Arc<Candidate>> {
        let mut candidates = self.unordered_candidates();
        candidates.par_sort_unstable_by(|a, b| a.order().cmp(&b.order()));
        candidates
    }

    pub(super) fn unordered_candidates(&self) -> Vec<Arc<Candidate>> {
        let related = self.findings.iter().flatten().filter_map(|(_, finding)| match finding {
            Finding::Candidate(candidate) => Some(candidate),
            Finding::Duplicate(_) => None,
        });
        related.chain(self.distant.iter().flat_map(DistantPairs::candidates)).cloned().collect()
    }

    /// Frames of one spelling that match with no change of marking.
    pub fn duplicates(&self) -> Vec<Link> {
        sorted_set(self.findings.iter().flatten().filter_map(|(_, finding)| match finding {
            Finding::Duplicate(link) => Some(Link::clone(link)),
            Finding::Candidate(_) => None,
        }))
    }

    /// Scores any link. `None` if one of its frames is gone.
    pub fn score(&self, link: &Link) -> Option<Candidate> {
        Some(Candidate::scored(
            self.profile(&link.base)?,
            self.profile(&link.derived)?,
            link.mapping,
            self.basis.settings(),
            &self.cohesion,
        ))
    }

    pub(super) fn are_related(&self, link: &Link) -> bool {
        self.profile(&link.base)
            .zip(self.profile(&link.derived))
            .is_some_and(|(base, derived)| base.is_related_to(derived))
    }

    pub(super) fn material(&self) -> Material<'_> {
        Material { profiles: &self.profiles, settings: self.basis.settings(), cohesion: &self.cohesion }
    }

    pub(super) fn profile(&self, id: &FrameId) -> Option<&Profile> {
        self.profiles[*self.places.get(id)?].as_deref()
    }

    /// The other frames whose words are related to this one's.
    pub(super) fn relatives(&self, place: Place) -> Vec<Place> {
        let kinships = self.profiles[place].iter().flat_map(|profile| &profile.kinships);
        sorted_set(
            kinships.filter_map(|kinship| self.kin.get(kinship)).flatten().copied().filter(|&other| other != place),
        )
    }

    fn enrol(&mut self, place: Place) {
        for kinship in self.profiles[place].iter().flat_map(|profile| &profile.kinships) {
            self.kin.entry(*kinship).or_default().push(place);
        }
    }

    fn withdraw(&mut self, place: Place) {
        for other in self.relatives(place) {
            self.findings[other].retain(|(base, _)| *base != place);
        }
        self.findings[place].clear();
        for kinship in self.profiles[place].iter().flat_map(|profile| &profile.kinships) {
            self.kin.entry(*kinship).or_default().retain(|&mut other| other != place);
        }
    }

    /// The place of the derived frame, and what to keep there.
    fn compare(&self, one: Place, other: Place) -> Option<(Place, (Place, Finding))> {
        let mut frames = [(one, self.profiles[one].as_deref()?), (other, self.profiles[other].as_deref()?)];
        // The same order whichever frame was edited last.
        frames.sort_by_key(|(_, profile)| (std::cmp::Reverse(profile.slots.len()), &profile.frame.id));
        let [large, small] = frames;
        let slot_match =
            |i: usize, j: usize| slot_match(&self.cohesion, &large.1.slots[i].classes, &small.1.slots[j].classes);
        let candidate = |base: (Place, &Profile), derived: (Place, &Profile), mapping: Mapping, score| {
            let candidate = Candidate::new(base.1, derived.1, mapping, score, self.basis.settings());
            Some((derived.0, (base.0, Finding::Candidate(Arc::new(candidate)))))
        };
        match pair(large.1, small.1, large.1.language(self.basis.settings()), slot_match) {
            Pairing::Forward(mapping, score) => candidate(large, small, mapping, score),
            Pairing::Backward(mapping, score) => candidate(small, large, mapping, score),
            Pairing::Unchanged(mapping) if large.1.frame.word.orthography == small.1.frame.word.orthography => {
                let link = Link { base: large.1.frame.id.clone(), derived: small.1.frame.id.clone(), mapping };
                Some((small.0, (large.0, Finding::Duplicate(link.into()))))
            }
            Pairing::Unchanged(_) | Pairing::Nothing => None,
        }
    }
}

/// What candidates are made from.
#[derive(Clone, Copy)]
pub(super) struct Material<'a> {
    pub profiles: &'a [Option<Arc<Profile>>],
    pub settings: &'a Settings,
    pub cohesion: &'a Cohesion,
}
