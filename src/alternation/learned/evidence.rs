//! What the model knows of one state of the flat dictionary. Verdicts play no part here.

use super::feature::{Feature, Features};
use super::pair::Pair;
use super::pairs::Pairs;
use super::slot_facts::SlotFacts;
use super::support::LexiconSupport;
use crate::alternation::Extraction;
use crate::alternation::affixes::{FoundAffix, find_affixes};
use crate::alternation::extraction::Place;
use crate::alternation::functions::{Functions, MarkedFrame};
use crate::alternation::profile::Profile;
use crate::hierarchy::Cohesion;
use crate::lexicon::{FrameId, Link, Mapping, Settings, WordId};
use crate::lists::sorted_set;
use crate::text::Text;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::sync::Arc;

/// This many pairs give the typical value of each feature closely enough.
const PAIRS_SAMPLED: usize = 4000;

/// Where a frame is in [`Evidence::frames`]. It differs from its [`Place`] in the extraction.
pub type FrameNumber = usize;

pub struct FrameFacts {
    pub profile: Arc<Profile>,
    pub slots: Box<[SlotFacts]>,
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

    /// The markers of its slots, whatever their order.
    pub fn shape(&self) -> SmallVec<[&Text; 4]> {
        let mut markers: SmallVec<_> = self.slots.iter().map(|slot| &slot.markers).collect();
        markers.sort_unstable();
        markers
    }
}

pub struct Evidence {
    /// By spelling and id, so that no sum depends on the order of edits, and relatives are close in memory.
    pub frames: Vec<FrameFacts>,
    numbers: FxHashMap<FrameId, u32>,
    pub settings: Arc<Settings>,
    pub cohesion: Arc<Cohesion>,
    pub affixes: Vec<FoundAffix>,
    pub functions: Functions,
    pub support: LexiconSupport,
    /// The mean of each measured feature. Reasons say how a link differs from these.
    pub typical: Features,
}

impl Evidence {
    /// Both are made at once: the pairs need the frames' facts, and the counts over the lexicon need the pairs.
    pub fn with_pairs(extraction: &Extraction) -> (Self, Pairs) {
        let numbering = Numbering::new(extraction);
        let language = extraction.settings().main_language();
        let verbs = sorted_set(numbering.profiles.iter().map(|profile| profile.spelling()));
        let affixes = find_affixes(&verbs, language);
        let affixed: rustc_hash::FxHashSet<_> =
            affixes.iter().flat_map(|found| &found.pairs).map(|pair| &pair.affixed).collect();
        let marked = numbering.profiles.iter().map(|profile| MarkedFrame {
            arguments: &profile.frame.arguments,
            is_affixed: affixed.contains(profile.spelling()),
        });
        let functions = Functions::guess(&marked.collect::<Vec<_>>(), language);

        let mut evidence = Self {
            affixes,
            functions,
            frames: frame_facts(extraction, &numbering),
            numbers: numbering.profiles.iter().map(|profile| profile.frame.id.clone()).zip(0..).collect(),
            settings: extraction.settings().clone(),
            cohesion: extraction.cohesion().clone(),
            support: LexiconSupport::default(),
            typical: Features::default(),
        };

        let pairs = Pairs::new(&evidence, |frame| {
            let relatives = extraction.relatives(numbering.places[frame]);
            sorted_set(relatives.iter().map(|&place| numbering.numbers[place]))
        });

        evidence.find_best_fits(&pairs);
        evidence.support = LexiconSupport::new(&evidence, &pairs);
        // Last, since the features rest on the other two.
        evidence.typical = evidence.typical_features(&pairs);
        (evidence, pairs)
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
        let stride = pairs.iter().count() / PAIRS_SAMPLED + 1;
        let mut sample: Vec<Features> = Vec::new();
        for pair in pairs.iter().step_by(stride) {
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

    /// All the frames of this frame's word, rising.
    pub fn frames_of_word(&self, frame: FrameNumber) -> Vec<FrameNumber> {
        let word = &self.frames[frame].profile.frame.word;
        sorted_set(word.frames.iter().filter_map(|id| self.number(id)))
    }

    pub fn is_same_verb(&self, pair: &Pair) -> bool {
        self.frames[pair.base].spelling == self.frames[pair.derived].spelling
    }

    pub fn link(&self, pair: &Pair, mapping: Mapping) -> Link {
        let id = |frame: FrameNumber| self.frames[frame].profile.frame.id.clone();
        Link { base: id(pair.base), derived: id(pair.derived), mapping }
    }
}

/// The frames of an extraction in the order of [`Evidence::frames`].
struct Numbering {
    /// By number.
    profiles: Vec<Arc<Profile>>,
    /// By number.
    places: Vec<Place>,
    /// By place.
    numbers: Vec<FrameNumber>,
}

impl Numbering {
    fn new(extraction: &Extraction) -> Self {
        let by_place = extraction.input().profiles;
        let mut frames: Vec<(Place, &Arc<Profile>)> =
            by_place.iter().enumerate().filter_map(|(place, profile)| Some((place, profile.as_ref()?))).collect();
        frames.par_sort_by_cached_key(|(_, profile)| (profile.spelling().clone(), profile.frame.id.clone()));

        let (places, profiles): (Vec<_>, Vec<_>) =
            frames.into_iter().map(|(place, profile)| (place, profile.clone())).unzip();
        let mut numbers = vec![0; by_place.len()];
        for (number, &place) in places.iter().enumerate() {
            numbers[place] = number;
        }
        Self { profiles, places, numbers }
    }
}

fn frame_facts(extraction: &Extraction, numbering: &Numbering) -> Vec<FrameFacts> {
    let relatives: Vec<usize> = numbering.places.par_iter().map(|&place| extraction.relatives(place).len()).collect();
    let slots = SlotFacts::of_all(&numbering.profiles, extraction.thesaurus(), extraction.cohesion());

    let mut first_of_word: FxHashMap<&WordId, FrameNumber> = FxHashMap::default();
    let mut first_of_spelling: FxHashMap<&Text, FrameNumber> = FxHashMap::default();
    let mut frames = Vec::with_capacity(slots.len());
    for (number, (profile, slots)) in numbering.profiles.iter().zip(slots).enumerate() {
        frames.push(FrameFacts {
            profile: profile.clone(),
            slots: slots.into(),
            word: *first_of_word.entry(&profile.frame.word.id).or_insert(number),
            spelling: *first_of_spelling.entry(profile.spelling()).or_insert(number),
            relatives: relatives[number],
            best_fit: 0.0,
        });
    }
    frames
}
