//! The features of any link in one state of the flat dictionary. Verdicts play no part here.

use super::feature::{Category, FEATURES, Feature, Features, Group, Key, hash, hash_of_change};
use super::pairs::{Cell, Pair, Pairs};
use super::survey::{SlotFacts, survey};
use crate::alternation::Extraction;
use crate::alternation::profile::Profile;
use crate::hierarchy::Cohesion;
use crate::lexicon::{FrameId, Link, Mapping, Settings, WordId};
use crate::lists::sorted_set;
use crate::text::Text;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smol_str::format_smolstr;
use std::sync::Arc;

pub(super) struct FrameFacts {
    pub profile: Arc<Profile>,
    pub slots: Box<[SlotFacts]>,
    /// The first frame of its word, and of its spelling.
    pub word: usize,
    pub spelling: usize,
    relatives: usize,
    /// The best plain fit of any link to it.
    best_fit: f64,
}

pub struct Evidence {
    /// By spelling and id, so that no sum depends on the order of edits, and relatives are close in memory.
    pub(super) frames: Vec<FrameFacts>,
    places: FxHashMap<FrameId, u32>,
    pub(super) settings: Arc<Settings>,
    pub(super) cohesion: Arc<Cohesion>,
    /// By type, and by whether the verb is the same: how many links there are, and the sum of their closest nouns.
    of_type: FxHashMap<(u64, bool), (f64, f64)>,
    mean_support: f64,
    /// The mean of each measured feature, which reasons are told against.
    pub(super) typical: [f64; FEATURES],
}

impl Evidence {
    pub(in crate::alternation) fn new(extraction: &Extraction) -> (Arc<Self>, Pairs) {
        let all = extraction.material().profiles;
        let stored = all.iter().enumerate().filter_map(|(place, profile)| Some((&profile.as_ref()?.frame, place)));
        let mut stored: Vec<_> = stored.collect();
        stored.par_sort_by_cached_key(|(frame, _)| (frame.word.orthography.clone(), frame.id.clone()));
        let mut numbers = vec![0; all.len()];
        stored.iter().zip(0..).for_each(|((_, place), number)| numbers[*place] = number);
        let profiles: Vec<_> = stored.iter().filter_map(|(_, place)| all[*place].clone()).collect();
        let relatives: Vec<usize> = stored.par_iter().map(|(_, place)| extraction.relatives(*place).len()).collect();
        let (mut words, mut spellings) = (FxHashMap::<&WordId, _>::default(), FxHashMap::<&Text, _>::default());
        let slots = survey(&profiles, extraction.thesaurus(), extraction.cohesion());
        let frames = profiles.iter().zip(slots).enumerate().map(|(place, (profile, slots))| FrameFacts {
            profile: profile.clone(),
            slots: slots.into(),
            word: *words.entry(&profile.frame.word.id).or_insert(place),
            spelling: *spellings.entry(&profile.frame.word.orthography).or_insert(place),
            relatives: relatives[place],
            best_fit: 0.0,
        });
        let mut evidence = Self {
            frames: frames.collect(),
            places: stored.iter().map(|(frame, _)| frame.id.clone()).zip(0..).collect(),
            settings: extraction.settings().clone(),
            cohesion: extraction.cohesion().clone(),
            of_type: FxHashMap::default(),
            mean_support: 0.0,
            typical: [0.0; FEATURES],
        };
        let pairs = Pairs::new(&evidence, |base| {
            sorted_set(extraction.relatives(stored[base].1).iter().map(|&other| numbers[other]))
        });
        evidence.count_rivals_and_types(&pairs);
        (Arc::new(evidence), pairs)
    }

    fn count_rivals_and_types(&mut self, pairs: &Pairs) {
        let best_of =
            |pair: &Pair| pair.mappings.iter().map(|&mapping| self.plain_fit(pair, mapping)).fold(0.0, f64::max);
        let fits: Vec<_> = pairs.par_iter().map(|pair| (pair.derived, best_of(pair))).collect();
        fits.iter().for_each(|&(derived, fit)| self.frames[derived].best_fit = self.frames[derived].best_fit.max(fit));
        let (mut links, mut support, mut counted) = (0.0, 0.0, rustc_hash::FxHashSet::default());
        for pair in pairs.iter().filter(|pair| counted.insert(pair.of_words.0.as_ptr())) {
            let is_same_verb = self.frames[pair.base].spelling == self.frames[pair.derived].spelling;
            for &(key, count, sum) in pair.of_words.0.iter() {
                let sums = self.of_type.entry((key, is_same_verb)).or_default();
                *sums = (sums.0 + f64::from(count), sums.1 + f64::from(sum));
                (links, support) = (links + f64::from(count), support + f64::from(sum));
            }
        }
        self.mean_support = (support + 1.0) / (links + 100.0);
        // A few thousand pairs give the means closely enough.
        let some = pairs.iter().step_by(fits.len() / 4000 + 1);
        let some: Vec<Features> =
            some.flat_map(|pair| pair.mappings.iter().map(|&mapping| self.features(pair, mapping))).collect();
        for &feature in Feature::ALL.iter().filter(|feature| feature.assumed_weight().is_none()) {
            self.typical[feature as usize] =
                some.iter().map(|features| features[feature]).sum::<f64>() / some.len().max(1) as f64;
        }
        self.typical[Feature::Bias as usize] = 1.0;
    }

    pub(super) fn place(&self, id: &FrameId) -> Option<usize> {
        self.places.get(id).map(|&place| place as usize)
    }

    pub(super) fn link(&self, pair: &Pair, mapping: Mapping) -> Link {
        let id = |place: usize| self.frames[place].profile.frame.id.clone();
        Link { base: id(pair.base), derived: id(pair.derived), mapping }
    }

    /// What the verbs do not share, if that is just endings, or for one verb its longest ending. Never a whole verb.
    pub(super) fn endings(&self, base: usize, derived: usize) -> Text {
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

    pub(super) fn mapped<'a>(&self, pair: &'a Pair, mapping: Mapping) -> impl Iterator<Item = Cell> + use<'a> {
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

    pub(super) fn type_key(&self, pair: &Pair, mapping: Mapping) -> Key {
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
        x[BetterBase] = (derived.best_fit - self.plain_fit(pair, mapping)).max(0.0);
        let (a, b) = (&base.profile.frame, &derived.profile.frame);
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
        let all = self.of_type.get(&(of_type.hash(), is_same_verb)).copied().unwrap_or_default();
        let own = pair.of_words.of(of_type);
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
