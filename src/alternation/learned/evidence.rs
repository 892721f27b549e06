//! What the model knows of one state of the flat dictionary. Verdicts play no part here.

use super::agency::Agency;
use super::feature::{Feature, Features};
use super::measuring::Agreement;
use super::model::Model;
use super::nouns::Nouns;
use super::pair::Pair;
use super::pairs::Pairs;
use super::readings::KnownReadings;
use super::regularities::Regularities;
use super::relations::AffixedVerbs;
use super::siblings::{Siblings, count_siblings};
use super::slot_facts::SlotFacts;
use super::support::LexiconSupport;
use crate::alternation::Extraction;
use crate::alternation::extraction::Place;
use crate::alternation::functions::{Functions, MarkedFrame};
use crate::alternation::profile::Profile;
use crate::hierarchy::{Cohesion, Node};
use crate::lexicon::{Argument, FrameId, Function, Link, Mapping, Settings, WordId};
use crate::lists::sorted_set;
use crate::text::Text;
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::Arc;

/// This many pairs give the typical value of each feature closely enough.
const PAIRS_SAMPLED: usize = 4000;

/// Where a frame is in [`Evidence::frames`]. It differs from its [`Place`] in the extraction.
pub type FrameNumber = usize;

pub struct FrameFacts {
    pub profile: Arc<Profile>,
    pub slots: Box<[SlotFacts]>,
    pub functions: SmallVec<[Function; 4]>,
    /// A hash of the markers of its slots, whatever their order. It is a sum over the slots.
    pub shape_hash: u64,
    /// A hash of them in their order.
    pub marker_sequence: u64,
    pub siblings: Siblings,
    /// The first frame of its word, which stands for the word.
    pub word: FrameNumber,
    /// The first frame with its spelling, which stands for the verb.
    pub spelling: FrameNumber,
    /// How many other frames are related to it.
    pub relatives: usize,
    /// The best plain fit of any link to it.
    pub best_fit: f64,
}

impl FrameFacts {
    pub fn valency(&self) -> usize {
        self.slots.len()
    }

    pub fn arguments(&self) -> &[Argument] {
        &self.profile.frame.arguments
    }

    pub fn has(&self, function: Function) -> bool {
        self.functions.contains(&function)
    }

    /// Whether it has the same markers, and no other roles.
    pub fn is_twin_of(&self, other: &Self) -> bool {
        let clashes = |(a, b): (&Argument, &Argument)| Agreement::of(&a.roles, &b.roles) == Agreement::Disjoint;
        self.shape_hash == other.shape_hash && !self.arguments().iter().zip(other.arguments()).any(clashes)
    }
}

pub struct Evidence {
    /// By spelling and id, so that no sum depends on the order of edits, and relatives are close in memory.
    pub frames: Vec<FrameFacts>,
    numbers: FxHashMap<FrameId, u32>,
    pub settings: Arc<Settings>,
    pub cohesion: Arc<Cohesion>,
    pub model: Model,
    nouns: Arc<Nouns>,
    pub agency: Agency,
    /// The frames that have a slot with each set of classes.
    pub frames_by_classes: FxHashMap<Box<[Node]>, Vec<u32>>,
    pub verbs: Arc<AffixedVerbs>,
    pub functions: Arc<Functions>,
    pub regularities: Arc<Regularities>,
    pub known_readings: Arc<KnownReadings>,
    pub support: Arc<LexiconSupport>,
    /// The mean of each measured feature. Reasons say how a link differs from these.
    pub typical: Features,
}

impl Evidence {
    /// Both are made at once: the pairs need the frames' facts, and the counts over the lexicon need the pairs.
    pub fn with_pairs(extraction: &Extraction) -> (Self, Pairs) {
        let numbering = Numbering::new(extraction, 0..extraction.input().profiles.len());
        let settings = extraction.settings();
        let verbs = AffixedVerbs::new(&numbering.profiles, settings);
        let functions = guess_functions(&numbering.profiles, &verbs, settings);
        let (nouns, agency) = rayon::join(
            || Nouns::new(&numbering.profiles, &extraction.corpus_nouns),
            || Agency::new(&numbering.profiles, extraction.thesaurus(), extraction.cohesion()),
        );
        let slots = SlotFacts::of_all(&numbering.profiles, &extraction.corpus_nouns, &nouns, &agency);
        let frames = frame_facts(extraction, &numbering, slots, &functions);

        let mut evidence = Self {
            regularities: Arc::new(Regularities::of_frames(&frames, &verbs)),
            frames,
            numbers: numbering.by_id(),
            settings: settings.clone(),
            cohesion: extraction.cohesion().clone(),
            model: Model::for_language(settings.main_language()),
            nouns: Arc::new(nouns),
            agency,
            frames_by_classes: numbering.by_classes(),
            verbs: Arc::new(verbs),
            functions: Arc::new(functions),
            known_readings: Arc::default(),
            support: Arc::default(),
            typical: Features::default(),
        };
        let pairs = evidence.pair_up(extraction, &numbering);

        match evidence.model {
            Model::General => {
                Arc::make_mut(&mut evidence.regularities).count_pairs(&pairs, &evidence.frames, &evidence.verbs);
            }
            Model::Japanese => evidence.support = Arc::new(LexiconSupport::new(&evidence, &pairs)),
        }
        // Last, since the features rest on all the rest.
        evidence.typical = evidence.typical_features(&pairs);
        (evidence, pairs)
    }

    /// For some frames as they are now, under this one's counts. All their relatives must be among them.
    pub fn of_family(
        &self,
        extraction: &Extraction,
        family: impl IntoIterator<Item = Place>,
        agency: Agency,
    ) -> (Self, Pairs) {
        let numbering = Numbering::new(extraction, family);
        let slots = SlotFacts::of_all(&numbering.profiles, &extraction.corpus_nouns, &self.nouns, &agency);

        let mut evidence = Self {
            frames: frame_facts(extraction, &numbering, slots, &self.functions),
            numbers: numbering.by_id(),
            settings: self.settings.clone(),
            cohesion: self.cohesion.clone(),
            model: self.model,
            nouns: self.nouns.clone(),
            agency,
            frames_by_classes: numbering.by_classes(),
            verbs: self.verbs.clone(),
            functions: self.functions.clone(),
            regularities: self.regularities.clone(),
            known_readings: self.known_readings.clone(),
            support: self.support.clone(),
            typical: self.typical.clone(),
        };
        let pairs = evidence.pair_up(extraction, &numbering);
        (evidence, pairs)
    }

    fn pair_up(&mut self, extraction: &Extraction, numbering: &Numbering) -> Pairs {
        let pairs = Pairs::new(self, |frame| {
            let by_stem =
                extraction.relatives(numbering.places[frame]).into_iter().map(|place| numbering.numbers[&place]);
            sorted_set(by_stem.chain(self.relatives_by_affix(frame)))
        });
        if self.model == Model::Japanese {
            self.find_best_fits(&pairs);
        }
        pairs
    }

    fn relatives_by_affix(&self, frame: FrameNumber) -> Vec<FrameNumber> {
        let profile = &self.frames[frame].profile;
        let partners = self.verbs.partners(profile.spelling()).iter();
        let frames = partners.flat_map(|partner| self.frames_of_verb(&partner.verb));
        frames.filter(|&other| self.frames[other].profile.kind == profile.kind).collect()
    }

    pub fn frames_of_verb(&self, verb: &Text) -> Range<FrameNumber> {
        let start = self.frames.partition_point(|frame| frame.profile.spelling() < verb);
        let count = self.frames[start..].iter().take_while(|frame| frame.profile.spelling() == verb).count();
        start..start + count
    }

    fn find_best_fits(&mut self, pairs: &Pairs) {
        let best_fit =
            |pair: &Pair| pair.mappings.iter().map(|&mapping| self.plain_fit(pair, mapping)).fold(0.0, f64::max);
        let fits: Vec<_> = pairs.par_iter().map(|pair| (pair.derived, best_fit(pair))).collect();

        for (derived, fit) in fits {
            let frame = &mut self.frames[derived];
            frame.best_fit = frame.best_fit.max(fit);
        }
    }

    fn typical_features(&self, pairs: &Pairs) -> Features {
        let mut sample: Vec<Features> = Vec::new();
        for pair in pairs.sample(PAIRS_SAMPLED) {
            sample.extend(pair.mappings.iter().map(|&mapping| self.features(pair, mapping)));
        }

        let mut typical = Features::default();
        for feature in Feature::measured() {
            let sum: f64 = sample.iter().map(|features| features[feature]).sum();
            typical[feature] = sum / sample.len().max(1) as f64;
        }
        typical[Feature::Bias] = 1.0;
        typical
    }

    pub fn number(&self, id: &FrameId) -> Option<FrameNumber> {
        self.numbers.get(id).map(|&number| number as FrameNumber)
    }

    /// The base and the derived frame.
    pub fn frames_of(&self, link: &Link) -> Option<[&FrameFacts; 2]> {
        Some([&self.frames[self.number(&link.base)?], &self.frames[self.number(&link.derived)?]])
    }

    /// All the frames of this frame's word, rising.
    pub fn frames_of_word(&self, frame: FrameNumber) -> Vec<FrameNumber> {
        let word = &self.frames[frame].profile.frame.word;
        sorted_set(word.frames.iter().filter_map(|id| self.number(id)))
    }

    pub fn is_same_verb(&self, pair: &Pair) -> bool {
        self.frames[pair.base].spelling == self.frames[pair.derived].spelling
    }

    /// In the pair's own direction.
    pub fn link(&self, pair: &Pair, mapping: Mapping) -> Link {
        let id = |frame: FrameNumber| self.frames[frame].profile.frame.id.clone();
        Link { base: id(pair.base), derived: id(pair.derived), mapping }
    }
}

/// Frames of an extraction in the order of [`Evidence::frames`].
struct Numbering {
    /// By number.
    profiles: Vec<Arc<Profile>>,
    /// By number.
    places: Vec<Place>,
    /// By place.
    numbers: FxHashMap<Place, FrameNumber>,
}

impl Numbering {
    fn new(extraction: &Extraction, places: impl IntoIterator<Item = Place>) -> Self {
        let by_place = extraction.input().profiles;
        let mut frames: Vec<(Place, &Arc<Profile>)> =
            places.into_iter().filter_map(|place| Some((place, by_place[place].as_ref()?))).collect();
        frames.par_sort_by_cached_key(|(_, profile)| (profile.spelling().clone(), profile.frame.id.clone()));

        let (places, profiles): (Vec<_>, Vec<_>) =
            frames.into_iter().map(|(place, profile)| (place, profile.clone())).unzip();
        let numbers = places.iter().copied().zip(0..).collect();
        Self { profiles, places, numbers }
    }

    fn by_classes(&self) -> FxHashMap<Box<[Node]>, Vec<u32>> {
        let mut frames: FxHashMap<&[Node], Vec<u32>> = FxHashMap::default();
        for (profile, number) in self.profiles.iter().zip(0..) {
            for slot in &profile.slots {
                frames.entry(&slot.classes).or_default().push(number);
            }
        }
        frames.into_iter().map(|(classes, frames)| (classes.into(), frames)).collect()
    }

    fn by_id(&self) -> FxHashMap<FrameId, u32> {
        self.profiles.iter().map(|profile| profile.frame.id.clone()).zip(0..).collect()
    }
}

fn guess_functions(profiles: &[Arc<Profile>], verbs: &AffixedVerbs, settings: &Settings) -> Functions {
    let language = settings.main_language();
    let mut frames = Vec::with_capacity(profiles.len());
    for profile in profiles.iter().filter(|profile| profile.language(settings).code == language.code) {
        frames.push(MarkedFrame {
            arguments: &profile.frame.arguments,
            is_affixed: verbs.is_affixed(profile.spelling()),
        });
    }
    Functions::guess(&frames, language)
}

fn frame_facts(
    extraction: &Extraction,
    numbering: &Numbering,
    slots: Vec<Vec<SlotFacts>>,
    functions: &Functions,
) -> Vec<FrameFacts> {
    let relatives: Vec<usize> = numbering.places.par_iter().map(|&place| extraction.relatives(place).len()).collect();

    let mut first_of_word: FxHashMap<&WordId, FrameNumber> = FxHashMap::default();
    let mut first_of_spelling: FxHashMap<&Text, FrameNumber> = FxHashMap::default();
    let mut frames = Vec::with_capacity(slots.len());
    for (number, (profile, slots)) in numbering.profiles.iter().zip(slots).enumerate() {
        let marker_hashes: SmallVec<[u64; 4]> = slots.iter().map(|slot| slot.hash_if_kept).collect();
        frames.push(FrameFacts {
            profile: profile.clone(),
            slots: slots.into(),
            functions: functions.of_slots(&profile.frame.arguments),
            shape_hash: marker_hashes.iter().copied().fold(0, u64::wrapping_add),
            marker_sequence: FxBuildHasher.hash_one(&marker_hashes),
            siblings: Siblings::default(),
            word: *first_of_word.entry(&profile.frame.word.id).or_insert(number),
            spelling: *first_of_spelling.entry(profile.spelling()).or_insert(number),
            relatives: relatives[number],
            best_fit: 0.0,
        });
    }
    count_siblings(&mut frames);
    frames
}
