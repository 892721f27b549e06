//! All candidates of a lexicon, kept up to date frame by frame.

use super::candidate::Candidate;
use super::corpus_nouns::CorpusNouns;
use super::distant::DistantPairs;
use super::learned::RankerInput;
use super::pairing::{Analysis, Pairing, pair};
use super::profile::{Profile, RelationKey};
use super::slot_match::slot_match;
use crate::hierarchy::{Cohesion, Hierarchy};
use crate::lexicon::{FrameId, Lexicon, Link, Settings};
use crate::lists::sorted_set;
use crate::progress::{Cancelled, Progress};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::cmp::Reverse;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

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

/// What was found for a pair of related frames.
#[derive(Clone, Debug)]
struct Finding {
    base: Place,
    derived: Place,
    kind: FindingKind,
}

#[derive(Clone, Debug)]
enum FindingKind {
    Candidate(Arc<Candidate>),
    /// Two frames of one spelling that match unchanged.
    Duplicate(Box<Link>),
}

impl Finding {
    fn candidate(&self) -> Option<&Arc<Candidate>> {
        match &self.kind {
            FindingKind::Candidate(candidate) => Some(candidate),
            FindingKind::Duplicate(_) => None,
        }
    }

    fn duplicate(&self) -> Option<&Link> {
        match &self.kind {
            FindingKind::Duplicate(link) => Some(link),
            FindingKind::Candidate(_) => None,
        }
    }
}

pub struct Extraction {
    /// The settings and the thesaurus that the scores rest on, with no words.
    basis: Lexicon,
    cohesion: Arc<Cohesion>,
    places: FxHashMap<FrameId, Place>,
    profiles: Vec<Option<Arc<Profile>>>,
    /// The frames that have each key, and so are related to each other.
    by_relation_key: FxHashMap<RelationKey, SmallVec<[Place; 2]>>,
    /// By the place of the derived frame.
    findings: Vec<Vec<Finding>>,
    distant: Option<DistantPairs>,
    pub(super) corpus_nouns: Arc<CorpusNouns>,
    /// It rests on counts over the whole lexicon, so any change to a frame outdates it.
    ranker_input: OnceLock<Arc<RankerInput>>,
    outdated_input: Mutex<Option<OutdatedInput>>,
}

/// Kept for its proposals: making those of unchanged frames again would hold each twice in memory.
struct OutdatedInput {
    input: Arc<RankerInput>,
    changed: FxHashSet<FrameId>,
}

impl OutdatedInput {
    fn valid_proposals(self) -> Vec<Arc<Candidate>> {
        let mut proposals = self.input.proposals();
        proposals.retain(|kept| !self.changed.contains(&kept.link.base) && !self.changed.contains(&kept.link.derived));
        proposals
    }
}

impl Extraction {
    pub fn new(lexicon: &Lexicon, scope: Scope, progress: &Progress) -> Result<Self, Cancelled> {
        let mut extraction = Self::with_profiles(lexicon);
        extraction.compare_all_relatives(progress)?;
        if scope == Scope::All {
            extraction.distant = Some(DistantPairs::new(extraction.input(), progress)?);
        }
        Ok(extraction)
    }

    /// Every frame has its place and is indexed, but none has been compared yet.
    fn with_profiles(lexicon: &Lexicon) -> Self {
        let cohesion = Arc::new(Cohesion::new(lexicon.thesaurus()));
        let ids: Vec<FrameId> = Vec::from_iter(lexicon.word_order())
            .into_par_iter()
            .filter_map(|id| lexicon.word(id))
            .flat_map_iter(|word| word.frames.iter().cloned())
            .collect();
        let profiles = ids
            .par_iter()
            .map(|id| Some(Arc::new(Profile::of(lexicon.frame(id)?, lexicon.settings(), &cohesion))))
            .collect();
        let expected_keys = 2 * lexicon.word_order().len();

        let mut extraction = Self {
            basis: Lexicon::new(Settings::clone(lexicon.settings()), lexicon.thesaurus().clone()),
            cohesion,
            profiles,
            findings: vec![Vec::new(); ids.len()],
            places: ids.into_iter().zip(0..).collect(),
            by_relation_key: FxHashMap::with_capacity_and_hasher(expected_keys, Default::default()),
            distant: None,
            corpus_nouns: Arc::default(),
            ranker_input: OnceLock::new(),
            outdated_input: Mutex::default(),
        };
        for place in 0..extraction.profiles.len() {
            extraction.add_to_index(place);
        }
        extraction
    }

    fn compare_all_relatives(&mut self, progress: &Progress) -> Result<(), Cancelled> {
        progress.start(self.profiles.len());
        let by_frame = (0..self.profiles.len()).into_par_iter().map(|place| {
            progress.step()?;
            let later = self.relatives(place).into_iter().filter(|&other| other > place);
            Ok(later.filter_map(|other| self.compare(place, other)).collect())
        });
        let by_frame: Vec<Vec<Finding>> = by_frame.collect::<Result<_, Cancelled>>()?;

        for finding in by_frame.into_iter().flatten() {
            self.findings[finding.derived].push(finding);
        }
        Ok(())
    }

    /// Whether the same frames would get the same scores. A new thesaurus, language fact or type changes them all.
    pub fn scores_alike(a: &Lexicon, b: &Lexicon) -> bool {
        a.thesaurus().is_same_but_for_names(b.thesaurus())
            && a.settings().languages == b.settings().languages
            && a.settings().types == b.settings().types
    }

    /// Whether [`Extraction::rescore`] can catch up with this lexicon.
    pub fn can_follow(&self, lexicon: &Lexicon, scope: Scope) -> bool {
        self.scope() == scope && Self::scores_alike(&self.basis, lexicon)
    }

    /// Redoes the pairs of these frames, which may have been changed, added or deleted.
    pub fn rescore(&mut self, lexicon: &Lexicon, frames: &[FrameId]) {
        let mut changed = FxHashSet::default();
        for id in frames {
            let profile = lexicon.frame(id).map(|frame| Arc::new(Profile::of(frame, self.settings(), &self.cohesion)));
            let place = self.place_for(id);
            if self.profiles[place] != profile {
                self.replace_profile(place, profile);
                changed.insert(id.clone());
            }
        }
        self.outdate_ranker_input(changed);
    }

    /// Returns the frames for which they differ from the earlier ones.
    pub fn set_corpus_nouns(&mut self, nouns: Arc<CorpusNouns>) -> Vec<FrameId> {
        let changed =
            if Arc::ptr_eq(&nouns, &self.corpus_nouns) { Vec::new() } else { nouns.differences(&self.corpus_nouns) };
        self.corpus_nouns = nouns;
        self.outdate_ranker_input(changed.iter().cloned().collect());
        changed
    }

    fn outdate_ranker_input(&mut self, changed: FxHashSet<FrameId>) {
        if changed.is_empty() {
            return;
        }

        let outdated = self.outdated_input.get_mut().unwrap_or_else(PoisonError::into_inner);
        if let Some(input) = self.ranker_input.take() {
            *outdated = Some(OutdatedInput { input, changed });
        } else if let Some(outdated) = outdated {
            outdated.changed.extend(changed);
        }
    }

    /// A new frame gets an empty place at the end.
    fn place_for(&mut self, id: &FrameId) -> Place {
        if let Some(&place) = self.places.get(id) {
            return place;
        }
        let place = self.profiles.len();
        self.profiles.push(None);
        self.findings.push(Vec::new());
        self.places.insert(id.clone(), place);
        place
    }

    fn replace_profile(&mut self, place: Place, profile: Option<Arc<Profile>>) {
        self.forget_findings(place);
        self.remove_from_index(place);
        self.profiles[place] = profile;
        self.add_to_index(place);

        for other in self.relatives(place) {
            if let Some(finding) = self.compare(place, other) {
                self.findings[finding.derived].push(finding);
            }
        }

        if let Some(mut distant) = self.distant.take() {
            distant.rescore(self.input(), place);
            self.distant = Some(distant);
        }
    }

    pub fn cohesion(&self) -> &Arc<Cohesion> {
        &self.cohesion
    }

    /// Worked out when it is first asked for.
    pub(super) fn ranker_input(&self) -> &Arc<RankerInput> {
        self.ranker_input.get_or_init(|| {
            let outdated = self.outdated_input.lock().unwrap_or_else(PoisonError::into_inner).take();
            Arc::new(RankerInput::new(self, &outdated.map_or(Vec::new(), OutdatedInput::valid_proposals)))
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
        let related = self.findings.iter().flatten().filter_map(Finding::candidate);
        let unrelated = self.distant.iter().flat_map(DistantPairs::candidates);
        related.chain(unrelated).cloned().collect()
    }

    /// Those between related words that lead to this frame.
    pub(super) fn candidates_for(&self, derived: &FrameId) -> impl Iterator<Item = &Arc<Candidate>> {
        self.findings_for(derived).iter().filter_map(Finding::candidate)
    }

    /// Frames of one spelling that match with no change of marking.
    pub fn duplicates(&self) -> Vec<Link> {
        sorted_set(self.findings.iter().flatten().filter_map(Finding::duplicate).cloned())
    }

    pub(super) fn duplicates_for(&self, derived: &FrameId) -> impl Iterator<Item = &Link> {
        self.findings_for(derived).iter().filter_map(Finding::duplicate)
    }

    fn findings_for(&self, derived: &FrameId) -> &[Finding] {
        self.place(derived).map_or(&[], |place| &self.findings[place])
    }

    pub(super) fn scope(&self) -> Scope {
        if self.distant.is_some() { Scope::All } else { Scope::Stem }
    }

    /// Scores any link. `None` if one of its frames is gone.
    pub fn score(&self, link: &Link) -> Option<Candidate> {
        let base = self.profile(&link.base)?;
        let derived = self.profile(&link.derived)?;
        Some(Candidate::scored(base, derived, link.mapping, self.settings(), &self.cohesion))
    }

    pub(super) fn are_related(&self, link: &Link) -> bool {
        let Some(base) = self.profile(&link.base) else { return false };
        let Some(derived) = self.profile(&link.derived) else { return false };
        base.is_related_to(derived)
    }

    pub(super) fn input(&self) -> ScoringInput<'_> {
        ScoringInput { profiles: &self.profiles, settings: self.basis.settings(), cohesion: &self.cohesion }
    }

    pub(super) fn place(&self, id: &FrameId) -> Option<Place> {
        self.places.get(id).copied()
    }

    pub(super) fn profile(&self, id: &FrameId) -> Option<&Arc<Profile>> {
        self.profiles[self.place(id)?].as_ref()
    }

    /// The other frames whose words are related to this one's.
    pub(super) fn relatives(&self, place: Place) -> Vec<Place> {
        let Some(profile) = &self.profiles[place] else { return Vec::new() };
        let sharing_a_key = profile.relation_keys.iter().filter_map(|key| self.by_relation_key.get(key)).flatten();
        sorted_set(sharing_a_key.copied().filter(|&other| other != place))
    }

    fn add_to_index(&mut self, place: Place) {
        let Some(profile) = &self.profiles[place] else { return };
        for &key in &profile.relation_keys {
            self.by_relation_key.entry(key).or_default().push(place);
        }
    }

    fn remove_from_index(&mut self, place: Place) {
        let Some(profile) = &self.profiles[place] else { return };
        for &key in &profile.relation_keys {
            self.by_relation_key.entry(key).or_default().retain(|other| *other != place);
        }
    }

    /// Drops all that was found for a frame, as base or as derived.
    fn forget_findings(&mut self, place: Place) {
        for other in self.relatives(place) {
            self.findings[other].retain(|finding| finding.base != place);
        }
        self.findings[place].clear();
    }

    fn compare(&self, one: Place, other: Place) -> Option<Finding> {
        let mut frames = [(one, self.profiles[one].as_deref()?), (other, self.profiles[other].as_deref()?)];
        // The same order whichever frame was edited last.
        frames.sort_by_key(|(_, profile)| (Reverse(profile.valency()), &profile.frame.id));
        let [(large_place, large), (small_place, small)] = frames;

        let slot_match =
            |from: usize, to: usize| slot_match(&self.cohesion, &large.slots[from].classes, &small.slots[to].classes);
        let candidate = |base: &Profile, derived: &Profile, analysis: Analysis| {
            FindingKind::Candidate(Arc::new(Candidate::new(base, derived, analysis, self.settings())))
        };

        match pair(large, small, large.language(self.settings()), slot_match) {
            Pairing::Forward(analysis) => {
                Some(Finding { base: large_place, derived: small_place, kind: candidate(large, small, analysis) })
            }
            Pairing::Backward(analysis) => {
                Some(Finding { base: small_place, derived: large_place, kind: candidate(small, large, analysis) })
            }
            Pairing::Unchanged(mapping) if large.spelling() == small.spelling() => {
                let link = Link { base: large.frame.id.clone(), derived: small.frame.id.clone(), mapping };
                Some(Finding { base: large_place, derived: small_place, kind: FindingKind::Duplicate(link.into()) })
            }
            Pairing::Unchanged(_) | Pairing::Nothing => None,
        }
    }
}

/// What candidates are made from.
#[derive(Clone, Copy)]
pub(super) struct ScoringInput<'a> {
    pub profiles: &'a [Option<Arc<Profile>>],
    pub settings: &'a Settings,
    pub cohesion: &'a Cohesion,
}
