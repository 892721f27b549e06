//! The features of any link in one state of the flat dictionary. Verdicts play no part here.

use super::feature::{Category, FEATURES, Feature, Features, Group, Key, hash, hash_of_change};
use super::survey::{SlotFacts, survey};
use crate::alternation::pairing::{closest_mapping, runs_forward};
use crate::alternation::profile::Profile;
use crate::alternation::slot_match::slot_match;
use crate::alternation::{Candidate, Extraction};
use crate::hierarchy::Cohesion;
use crate::lexicon::{FrameId, Link, Mapping, MarkerMatch, Settings, WordId};
use crate::text::Text;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use smol_str::format_smolstr;
use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

/// Two frames with more mappings than this are offered only by their closest one.
const MOST_MAPPINGS: usize = 120;

pub(super) struct FrameFacts {
    pub profile: Arc<Profile>,
    slots: Vec<SlotFacts>,
    /// The first frame of its word, and of its spelling.
    word: usize,
    pub spelling: usize,
    relatives: usize,
}

/// One base slot against one derived slot.
#[derive(Clone, Copy)]
struct Cell {
    clash: f32,
    common: f32,
    lin: f32,
    overlap: f32,
    is_changed: bool,
}

/// Two frames, with all that does not depend on the mapping.
#[derive(Clone)]
pub(super) struct Pair {
    pub base: usize,
    pub derived: usize,
    cells: Box<[Cell]>,
    pub mappings: SmallVec<[Mapping; 2]>,
    endings: u64,
    has_shape: bool,
    is_related: bool,
    /// Its first proposal, which later boards are likely to make again.
    pub proposal: OnceLock<Arc<Candidate>>,
}

/// The links of one type: how many, and the sum of their closest nouns.
type Support = (f64, f64);

pub struct Evidence {
    /// In the order of their ids, so that no sum depends on the order of edits.
    pub(super) frames: Vec<FrameFacts>,
    places: FxHashMap<FrameId, usize>,
    /// Sorted by base, then by derived frame.
    pub(super) pairs: Vec<Pair>,
    pub(super) settings: Arc<Settings>,
    pub(super) cohesion: Arc<Cohesion>,
    best_fit: Vec<f64>,
    of_type: FxHashMap<(Key, bool), Support>,
    /// By [`Key::between`] two words.
    of_words: FxHashMap<u64, Support>,
    mean_support: f64,
    /// The mean of each measured feature, which reasons are told against.
    pub(super) typical: [f64; FEATURES],
}

impl Evidence {
    pub(in crate::alternation) fn new(extraction: &Extraction) -> Self {
        let stored = extraction.material().profiles.iter().enumerate();
        let mut stored: Vec<_> = stored.filter_map(|(place, profile)| Some((place, profile.clone()?))).collect();
        stored.sort_by(|a, b| a.1.frame.id.cmp(&b.1.frame.id));
        let numbers: FxHashMap<usize, usize> = stored.iter().map(|frame| frame.0).zip(0..).collect();
        let relatives = |(place, _): &(usize, _)| {
            crate::text::sorted_set(extraction.relatives(*place).iter().map(|other| numbers[other]))
        };
        let relatives: Vec<Vec<usize>> = stored.par_iter().map(relatives).collect();
        let profiles: Vec<_> = stored.into_iter().map(|frame| frame.1).collect();

        let (mut words, mut spellings) = (FxHashMap::<&WordId, _>::default(), FxHashMap::<&Text, _>::default());
        let slots = survey(&profiles, extraction.thesaurus(), extraction.cohesion());
        let frames = profiles.iter().zip(slots).enumerate().map(|(place, (profile, slots))| FrameFacts {
            profile: profile.clone(),
            slots,
            word: *words.entry(&profile.frame.word.id).or_insert(place),
            spelling: *spellings.entry(&profile.frame.word.orthography).or_insert(place),
            relatives: relatives[place].len(),
        });
        let mut evidence = Self {
            frames: frames.collect(),
            places: profiles.iter().map(|profile| profile.frame.id.clone()).zip(0..).collect(),
            pairs: Vec::new(),
            settings: extraction.settings().clone(),
            cohesion: extraction.cohesion().clone(),
            best_fit: vec![0.0; profiles.len()],
            of_type: FxHashMap::default(),
            of_words: FxHashMap::default(),
            mean_support: 0.0,
            typical: [0.0; FEATURES],
        };
        let pairs = relatives
            .par_iter()
            .enumerate()
            .flat_map_iter(|(base, relatives)| relatives.iter().map(move |&derived| (base, derived)));
        evidence.pairs = pairs.filter_map(|(base, derived)| evidence.alternating_pair(base, derived)).collect();
        evidence.count_rivals_and_types();
        evidence
    }

    fn count_rivals_and_types(&mut self) {
        let (mut links, mut support) = (0.0, 0.0);
        for pair in &self.pairs {
            let (base, derived) = (&self.frames[pair.base], &self.frames[pair.derived]);
            for &mapping in &pair.mappings {
                let (key, closest) = (
                    self.type_key(pair, mapping),
                    self.mapped(pair, mapping).map(|cell| f64::from(cell.overlap)).fold(0.0, f64::max),
                );
                self.best_fit[pair.derived] = self.best_fit[pair.derived].max(self.plain_fit(pair, mapping));
                let of_type = self.of_type.entry((key, base.spelling == derived.spelling)).or_default();
                for sums in [of_type, self.of_words.entry(key.between(base.word, derived.word)).or_default()] {
                    *sums = (sums.0 + 1.0, sums.1 + closest);
                }
                (links, support) = (links + 1.0, support + closest);
            }
        }
        self.mean_support = (support + 1.0) / (links + 100.0);
        // A few thousand pairs give the means closely enough.
        let some = self.pairs.iter().step_by(self.pairs.len() / 4000 + 1);
        let some: Vec<Features> =
            some.flat_map(|pair| pair.mappings.iter().map(|&mapping| self.features(pair, mapping))).collect();
        for &feature in Feature::ALL.iter().filter(|feature| feature.assumed_weight().is_none()) {
            self.typical[feature as usize] =
                some.iter().map(|features| features[feature]).sum::<f64>() / some.len().max(1) as f64;
        }
        self.typical[Feature::Bias as usize] = 1.0;
    }

    /// The pair with every mapping that deletes a slot or changes a marker.
    fn alternating_pair(&self, base: usize, derived: usize) -> Option<Pair> {
        let (large, small) = (&self.frames[base].profile, &self.frames[derived].profile);
        let (width, height) = (large.slots.len(), small.slots.len());
        if width < height {
            return None;
        }
        let mut pair = self.pair(base, derived);
        let mut mappings: SmallVec<[Mapping; 2]> = smallvec![Mapping::default()];
        if (width - height + 1..=width).fold(1, usize::saturating_mul) > MOST_MAPPINGS {
            let fit = |cell: Cell| f64::from(cell.overlap + cell.lin) + 0.01 * f64::from(!cell.is_changed);
            mappings[0] = closest_mapping(width, height, |from, to| fit(pair.cells[to * width + from]))?;
        } else {
            for to in 0..height {
                let longer = |mapping: Mapping| {
                    (0..width)
                        .filter(move |&from| mapping.target(from).is_none())
                        .map(move |from| mapping.with(from, to))
                };
                mappings = mappings.into_iter().flat_map(longer).collect();
            }
        }
        mappings.retain(|&mut mapping| {
            width > height
                || (self.mapped(&pair, mapping).any(|cell| cell.is_changed)
                    && self.runs_forward(base, derived, mapping))
        });
        pair.mappings = mappings;
        Some(pair).filter(|pair| !pair.mappings.is_empty())
    }

    /// For frames of equal valency. Between two words the transitive one is the base, so that a passive derives from its active.
    fn runs_forward(&self, base: usize, derived: usize, mapping: Mapping) -> bool {
        let (first, second) = (&self.frames[base], &self.frames[derived]);
        let language = first.profile.language(&self.settings);
        match [first, second].map(|frame| language.is_transitive(&frame.profile.frame)) {
            [is_first, is_second] if is_first != is_second && first.spelling != second.spelling => is_first,
            _ => runs_forward(&first.profile, &second.profile, mapping, language),
        }
    }

    /// The link in the direction that the model knows. `None` if a frame is gone or the mapping does not fit.
    pub(super) fn oriented(&self, link: &Link) -> Option<(Cow<'_, Pair>, Mapping)> {
        let (base, derived) = (*self.places.get(&link.base)?, *self.places.get(&link.derived)?);
        let (width, height) = (self.frames[base].slots.len(), self.frames[derived].slots.len());
        link.mapping.is_monotonic(width, height).then(|| {
            match width > height || self.runs_forward(base, derived, link.mapping) {
                true => (self.known_pair(base, derived), link.mapping),
                false => (self.known_pair(derived, base), link.mapping.inverse()),
            }
        })
    }

    pub(super) fn link(&self, pair: &Pair, mapping: Mapping) -> Link {
        let id = |place: usize| self.frames[place].profile.frame.id.clone();
        Link { base: id(pair.base), derived: id(pair.derived), mapping }
    }

    fn known_pair(&self, base: usize, derived: usize) -> Cow<'_, Pair> {
        let place = self.pairs.binary_search_by_key(&(base, derived), |pair| (pair.base, pair.derived));
        place.map_or_else(|_| Cow::Owned(self.pair(base, derived)), |place| Cow::Borrowed(&self.pairs[place]))
    }

    fn pair(&self, base: usize, derived: usize) -> Pair {
        let (large, small) = (&self.frames[base], &self.frames[derived]);
        let width = large.slots.len();
        fn shape(frame: &FrameFacts) -> SmallVec<[&Text; 4]> {
            let mut markers: SmallVec<_> = frame.slots.iter().map(|slot| &slot.markers).collect();
            markers.sort_unstable();
            markers
        }
        let mut siblings = large.profile.frame.word.frames.iter().filter_map(|id| self.places.get(id));
        Pair {
            base,
            derived,
            cells: (0..width * small.slots.len())
                .map(|cell| self.cell(large, cell % width, small, cell / width))
                .collect(),
            mappings: SmallVec::new(),
            endings: hash(&self.endings(base, derived)),
            has_shape: large.word != small.word
                && siblings.any(|&sibling| shape(&self.frames[sibling]) == shape(small)),
            is_related: large.profile.is_related_to(&small.profile),
            proposal: OnceLock::new(),
        }
    }

    fn cell(&self, base: &FrameFacts, from: usize, derived: &FrameFacts, to: usize) -> Cell {
        let (a, b, cohesion) = (&base.profile.slots[from], &derived.profile.slots[to], &self.cohesion);
        let (mut common, mut lin) = (0f64, 0f64);
        for (&x, &y) in a.classes.iter().flat_map(|x| b.classes.iter().map(move |y| (x, y))) {
            let shared = cohesion.cohesion(cohesion.subsumer(x, y));
            common = common.max(shared);
            lin = lin.max(2.0 * shared / (cohesion.cohesion(x) + cohesion.cohesion(y)).max(f64::MIN_POSITIVE));
        }
        let is_changed =
            base.profile.language(&self.settings).marker_match(&a.markers, &b.markers) == MarkerMatch::Different;
        Cell {
            clash: (-slot_match(cohesion, &a.classes, &b.classes)).max(0.0) as f32,
            common: common as f32,
            lin: lin as f32,
            overlap: base.slots[from].overlap(&derived.slots[to]) as f32,
            is_changed,
        }
    }

    /// What the verbs do not share, if that is just endings, or for one verb its longest ending. Never a whole verb.
    fn endings(&self, base: usize, derived: usize) -> Text {
        let profile = &self.frames[base].profile;
        let (a, b) =
            (profile.frame.word.orthography.as_str(), self.frames[derived].profile.frame.word.orthography.as_str());
        let known = || profile.language(&self.settings).ending_families.iter().flatten().map(Text::as_str);
        if a == b {
            let ending = known()
                .filter(|ending| a.len() > ending.len() && a.ends_with(ending))
                .max_by_key(|ending| ending.len());
            return format_smolstr!("={}", ending.unwrap_or_default());
        }
        let shared: usize = a.chars().zip(b.chars()).take_while(|(x, y)| x == y).map(|(x, _)| x.len_utf8()).sum();
        let is_ending = |rest: &str| known().any(|ending| ending.ends_with(rest));
        let (a, b) = (&a[shared..], &b[shared..]);
        if shared > 0 && is_ending(a) && is_ending(b) { format_smolstr!("{a}→{b}") } else { "other".into() }
    }

    fn mapped<'a>(&self, pair: &'a Pair, mapping: Mapping) -> impl Iterator<Item = Cell> + use<'a> {
        let width = self.frames[pair.base].slots.len();
        mapping.pairs().map(move |(from, to)| pair.cells[to * width + from])
    }

    fn plain_fit(&self, pair: &Pair, mapping: Mapping) -> f64 {
        let sum: f64 = self.mapped(pair, mapping).map(|cell| f64::from(cell.overlap + cell.lin)).sum();
        sum / (2 * self.frames[pair.derived].slots.len()).max(1) as f64
    }

    /// For each base slot: the hash of what happens to it, and how agent-like it is before and after.
    fn steps(&self, pair: &Pair, mapping: Mapping) -> impl Iterator<Item = (u64, &'static str)> {
        let (base, derived) = (&self.frames[pair.base].slots, &self.frames[pair.derived].slots);
        base.iter().enumerate().map(move |(from, slot)| {
            let before = usize::from(slot.agency > 0.5);
            match mapping.target(from) {
                None => (slot.deleted, ["thing", "agent"][before]),
                Some(to) => {
                    let names = [["thing→thing", "thing→agent"], ["agent→thing", "agent→agent"]];
                    let is_changed = pair.cells[to * base.len() + from].is_changed;
                    (
                        if is_changed { hash_of_change(&slot.markers, &derived[to].markers) } else { slot.kept },
                        names[before][usize::from(derived[to].agency > 0.5)],
                    )
                }
            }
        })
    }

    fn type_key(&self, pair: &Pair, mapping: Mapping) -> Key {
        Key::new(Group::Type, 0, self.steps(pair, mapping).map(|step| step.0).fold(0, u64::wrapping_add))
    }

    pub(super) fn features(&self, pair: &Pair, mapping: Mapping) -> Features {
        use Feature::*;
        let (base, derived) = (&self.frames[pair.base], &self.frames[pair.derived]);
        let (count, is_same_verb) = (derived.slots.len() as f64, base.spelling == derived.spelling);
        let mut x = Features::default();
        (x[Bias], x[WeakestSlot]) = (1.0, count.min(1.0));
        for ((from, to), cell) in mapping.pairs().zip(self.mapped(pair, mapping)) {
            let (a, b) = (&base.slots[from], &derived.slots[to]);
            x[SimilarNouns] += f64::from(cell.overlap) / count;
            x[ClosestNouns] = x[ClosestNouns].max(cell.overlap.into());
            x[RareNouns] += b.rarity / count;
            x[CommonClass] += f64::from(cell.common) / count / 10.0;
            x[WeakestSlot] = x[WeakestSlot].min(cell.lin.into());
            x[ClassesClash] += f64::from(cell.clash) / 10.0;
            x[AgencyGap] = x[AgencyGap].max((a.agency - b.agency).abs());
            x[AgentKept] += if (from, to) == (0, 0) { a.agency.min(b.agency) } else { 0.0 };
            x[MarkersChanged] += f64::from(cell.is_changed);

            let (a, b) = (&base.profile.slots[from], &derived.profile.slots[to]);
            x[FillersClash] += f64::from(!a.admits(b));
            x[FillersShared] += f64::from(!a.fillers.is_empty() && a.admits(b));
            let roles =
                agreement(&base.profile.frame.arguments[from].roles, &derived.profile.frame.arguments[to].roles);
            (x[RolesAgree], x[RolesClash]) = (x[RolesAgree] + roles.0 / count, x[RolesClash] + roles.1);
        }
        x[SubjectDeleted] = f64::from(mapping.target(0).is_none());
        x[SlotsDeleted] = base.slots.len() as f64 - count;
        x[SameVerbSubjectDeleted] = f64::from(is_same_verb) * x[SubjectDeleted];
        x[OtherVerbSubjectKept] = f64::from(!is_same_verb && mapping.source(0) == Some(0));
        x[Crowding] = if pair.is_related { (base.relatives.max(1) as f64 / 8.0).ln() } else { 0.0 };
        (x[CrowdingNouns], x[CrowdingClasses]) = (x[Crowding] * x[ClosestNouns], x[Crowding] * x[CommonClass]);
        x[DerivedFrames] = (derived.profile.frame.word.frames.len().max(1) as f64).ln();
        (x[BaseWordHasShape], x[Unrelated]) = (f64::from(pair.has_shape), f64::from(!pair.is_related));
        x[BetterBase] = (self.best_fit[pair.derived] - self.plain_fit(pair, mapping)).max(0.0);
        let (a, b) = (&base.profile.frame.details, &derived.profile.frame.details);
        (x[SameTranslation], x[OtherTranslation]) = agreement(&a.translations, &b.translations);
        (x[SameVerbClass], x[OtherVerbClass]) = agreement(&a.classes, &b.classes);

        let mut steps = 0u64;
        for (step, agency) in self.steps(pair, mapping) {
            x.keys.extend([Key::new(Group::Slot, 0, step), Key::new(Group::SlotAgency, hash(agency), step)]);
            steps = steps.wrapping_add(step);
        }
        let of_type = Key::new(Group::Type, 0, steps);
        x.keys.extend([of_type, Key::new(Group::Endings, pair.endings, steps)]);

        // The two words' own links are left out, or a type seen once would vouch for itself.
        let all = self.of_type.get(&(of_type, is_same_verb)).copied().unwrap_or_default();
        let own = self.of_words.get(&of_type.between(base.word, derived.word)).copied().unwrap_or_default();
        let rate = ((all.1 - own.1).max(0.0) + 10.0 * self.mean_support) / (all.0 - own.0 + 10.0);
        x[RegularType] = (rate / self.mean_support).ln();
        x
    }

    /// The names of a link's keys, in the same order.
    pub(super) fn categories(&self, pair: &Pair, mapping: Mapping) -> Vec<Category> {
        let (base, derived) = (&self.frames[pair.base].slots, &self.frames[pair.derived].slots);
        let text = |from: usize| {
            step_text(
                &base[from],
                mapping.target(from).map(|to| (&derived[to], pair.cells[to * base.len() + from].is_changed)),
            )
        };
        let category = |group, steps, qualifier: &str| Category { group, steps, qualifier: qualifier.into() };
        let of_slots = self.steps(pair, mapping).enumerate();
        let of_slots = of_slots.flat_map(|(from, (_, agency))| {
            [category(Group::Slot, vec![text(from)], ""), category(Group::SlotAgency, vec![text(from)], agency)]
        });
        let mut steps: Vec<Text> = (0..base.len()).map(text).collect();
        steps.sort();
        of_slots
            .chain([
                category(Group::Type, steps.clone(), ""),
                category(Group::Endings, steps, &self.endings(pair.base, pair.derived)),
            ])
            .collect()
    }
}

/// `to` is the derived slot and whether its marking differs.
fn step_text(from: &SlotFacts, to: Option<(&SlotFacts, bool)>) -> Text {
    match to {
        None => format_smolstr!("{}→∅", from.markers),
        Some((to, true)) => format_smolstr!("{}→{}", from.markers, to.markers),
        Some((_, false)) => from.markers.clone(),
    }
}

/// (1, 0) if the lists share a value, (0, 1) if they do not, and (0, 0) if either is empty.
fn agreement<T: PartialEq>(a: &[T], b: &[T]) -> (f64, f64) {
    let is_shared = a.iter().any(|value| b.contains(value));
    (f64::from(is_shared), f64::from(!is_shared && !a.is_empty() && !b.is_empty()))
}
