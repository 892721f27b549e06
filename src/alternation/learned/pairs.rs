//! The pairs of related frames, each with all that does not depend on the mapping.

use super::evidence::{Evidence, FrameFacts};
use super::feature::{Key, hash};
use crate::alternation::Candidate;
use crate::alternation::pairing::{closest_mapping, runs_forward};
use crate::alternation::slot_match::slot_match;
use crate::lexicon::{Link, MOST_SLOTS, Mapping, MarkerMatch};
use crate::text::Text;
use rayon::prelude::*;
use smallvec::SmallVec;
use std::borrow::Cow;
use std::sync::{Arc, LazyLock, OnceLock};

/// Two frames with more mappings than this are offered only by their closest one.
const MOST_MAPPINGS: usize = 120;

/// One base slot against one derived slot.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub clash: f32,
    pub common: f32,
    pub lin: f32,
    pub overlap: f32,
    pub is_changed: bool,
}

#[derive(Clone)]
pub(super) struct Pair {
    pub base: usize,
    pub derived: usize,
    pub cells: Box<[Cell]>,
    pub mappings: Arc<[Mapping]>,
    pub endings: u64,
    pub has_shape: bool,
    pub is_related: bool,
    /// Shared by all the pairs between its two words.
    pub of_words: Supports,
    /// Its first proposal, which later rankings are likely to make again.
    pub proposal: OnceLock<Arc<Candidate>>,
}

/// For each type between two words, in order: how many links it has, and the sum of their closest nouns.
#[derive(Clone, Default)]
pub(super) struct Supports(pub Arc<[(u64, f32, f32)]>);

impl Supports {
    pub fn of(&self, key: Key) -> (f64, f64) {
        let place = self.0.binary_search_by_key(&key.hash(), |support| support.0);
        place.map_or((0.0, 0.0), |place| (self.0[place].1.into(), self.0[place].2.into()))
    }
}

/// By base, then by derived frame. They take most of the model's memory, so the rankings do not keep them.
#[derive(Default)]
pub struct Pairs(Vec<Box<[Pair]>>);

impl Pairs {
    /// `relatives` gives the places of a frame's relatives, rising.
    pub(super) fn new(evidence: &Evidence, relatives: impl Fn(usize) -> Vec<usize> + Sync) -> Self {
        let firsts = (0..evidence.frames.len()).into_par_iter().filter(|&place| evidence.frames[place].word == place);
        let of_words = firsts.flat_map_iter(|first| {
            let bases = evidence.siblings(first);
            let of_base = |&base: &usize| {
                relatives(base).into_iter().filter_map(|derived| evidence.alternating_pair(base, derived)).collect()
            };
            let mut lists: Vec<Box<[Pair]>> = bases.iter().map(of_base).collect();
            let mut pairs: Vec<&mut Pair> = lists.iter_mut().flatten().collect();
            pairs.sort_by_key(|pair| evidence.frames[pair.derived].word);
            for pairs in pairs.chunk_by_mut(|a, b| evidence.frames[a.derived].word == evidence.frames[b.derived].word) {
                let supports = evidence.supports(pairs.iter().map(|pair| &**pair));
                pairs.iter_mut().for_each(|pair| pair.of_words = supports.clone());
            }
            bases.into_iter().zip(lists)
        });
        let mut by_base = vec![Box::default(); evidence.frames.len()];
        of_words.collect::<Vec<_>>().into_iter().for_each(|(base, pairs)| by_base[base] = pairs);
        Self(by_base)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &Pair> {
        self.0.iter().flatten()
    }

    pub(super) fn par_iter(&self) -> impl ParallelIterator<Item = &Pair> {
        self.0.par_iter().flat_map_iter(|pairs| pairs.iter())
    }

    pub(in crate::alternation) fn proposals(&self) -> Vec<Arc<Candidate>> {
        self.iter().filter_map(|pair| pair.proposal.get()).cloned().collect()
    }

    pub(in crate::alternation) fn take_over(&self, proposals: &[Arc<Candidate>], evidence: &Evidence) {
        let pair = |link: &Link| self.get(evidence.place(&link.base)?, evidence.place(&link.derived)?);
        proposals
            .par_iter()
            .for_each(|candidate| _ = pair(&candidate.link).map(|pair| pair.proposal.set(candidate.clone())));
    }

    fn get(&self, base: usize, derived: usize) -> Option<&Pair> {
        let pairs = self.0.get(base)?;
        pairs.binary_search_by_key(&derived, |pair| pair.derived).ok().map(|place| &pairs[place])
    }
}

/// Every way to fill `height` slots from `width`, unless there are too many. Most pairs share one of these lists.
fn all_mappings(width: usize, height: usize) -> Option<Arc<[Mapping]>> {
    fn list(width: usize, height: usize) -> Option<Arc<[Mapping]>> {
        ((width - height + 1..=width).fold(1, usize::saturating_mul) <= MOST_MAPPINGS).then(|| {
            let longer = |mapping: Mapping, to| {
                (0..width).filter(move |&from| mapping.target(from).is_none()).map(move |from| mapping.with(from, to))
            };
            let grow =
                |shorter: Vec<Mapping>, to| shorter.into_iter().flat_map(|mapping| longer(mapping, to)).collect();
            (0..height).fold(vec![Mapping::default()], grow).into()
        })
    }
    type ByHeight = Vec<Option<Arc<[Mapping]>>>;
    static LISTS: LazyLock<Vec<ByHeight>> = LazyLock::new(|| {
        (0..=MOST_SLOTS).map(|width| (0..=width).map(|height| list(width, height)).collect()).collect()
    });
    LISTS.get(width)?.get(height)?.clone()
}

impl Evidence {
    /// The link in the direction that the model knows. `None` if a frame is gone or the mapping does not fit.
    /// A pair that is not among the `known` is worked out.
    pub(super) fn oriented<'a>(&self, link: &Link, known: &'a Pairs) -> Option<(Cow<'a, Pair>, Mapping)> {
        let (base, derived) = (self.place(&link.base)?, self.place(&link.derived)?);
        let (width, height) = (self.frames[base].slots.len(), self.frames[derived].slots.len());
        let pair = |base, derived| {
            known.get(base, derived).map_or_else(|| Cow::Owned(self.lone_pair(base, derived)), Cow::Borrowed)
        };
        link.mapping.is_monotonic(width, height).then(|| {
            match width > height || self.runs_forward(base, derived, link.mapping) {
                true => (pair(base, derived), link.mapping),
                false => (pair(derived, base), link.mapping.inverse()),
            }
        })
    }

    fn lone_pair(&self, base: usize, derived: usize) -> Pair {
        let pair = self.pair(base, derived);
        let (bases, heirs) = (self.siblings(base), if pair.is_related { self.siblings(derived) } else { Vec::new() });
        let others = bases.iter().flat_map(|&base| {
            heirs.iter().filter(move |&&derived| derived != base).map(move |&derived| (base, derived))
        });
        let others: Vec<_> = others.filter_map(|(base, derived)| self.alternating_pair(base, derived)).collect();
        Pair { of_words: self.supports(others.iter()), ..pair }
    }

    /// The places of the frames of a frame's word, rising.
    fn siblings(&self, place: usize) -> Vec<usize> {
        crate::lists::sorted_set(self.frames[place].profile.frame.word.frames.iter().filter_map(|id| self.place(id)))
    }

    fn supports<'a>(&self, pairs: impl Iterator<Item = &'a Pair>) -> Supports {
        let links = pairs.flat_map(|pair| {
            let closest = move |mapping| self.mapped(pair, mapping).map(|cell| cell.overlap).fold(0.0, f32::max);
            pair.mappings.iter().map(move |&mapping| (self.type_key(pair, mapping).hash(), closest(mapping)))
        });
        let mut links: Vec<_> = links.collect();
        links.sort_by_key(|link| link.0);
        let types = links.chunk_by(|a, b| a.0 == b.0);
        Supports(types.map(|links| (links[0].0, links.len() as f32, links.iter().map(|link| link.1).sum())).collect())
    }

    /// The pair with every mapping that deletes a slot or changes a marker.
    fn alternating_pair(&self, base: usize, derived: usize) -> Option<Pair> {
        let (large, small) = (&self.frames[base].profile, &self.frames[derived].profile);
        let (width, height) = (large.slots.len(), small.slots.len());
        if width < height {
            return None;
        }
        let mut pair = self.pair(base, derived);
        let all = all_mappings(width, height).or_else(|| {
            let fit = |cell: Cell| f64::from(cell.overlap + cell.lin) + 0.01 * f64::from(!cell.is_changed);
            Some([closest_mapping(width, height, |from, to| fit(pair.cells[to * width + from]))?].into())
        })?;
        let alternates = |&mapping: &Mapping| {
            self.mapped(&pair, mapping).any(|cell| cell.is_changed) && self.runs_forward(base, derived, mapping)
        };
        pair.mappings = if width > height { all } else { all.iter().copied().filter(alternates).collect() };
        Some(pair).filter(|pair| !pair.mappings.is_empty())
    }

    /// For frames of equal valency. Between two words the transitive one is the base, so that a passive derives from its active.
    fn runs_forward(&self, base: usize, derived: usize, mapping: Mapping) -> bool {
        let (first, second) = (&self.frames[base], &self.frames[derived]);
        let language = first.profile.language(&self.settings);
        match [first, second].map(|frame| language.is_transitive(&frame.profile.frame.arguments)) {
            [is_first, is_second] if is_first != is_second && first.spelling != second.spelling => is_first,
            _ => runs_forward(&first.profile, &second.profile, mapping, language),
        }
    }

    fn pair(&self, base: usize, derived: usize) -> Pair {
        let (large, small) = (&self.frames[base], &self.frames[derived]);
        let width = large.slots.len();
        fn shape(frame: &FrameFacts) -> SmallVec<[&Text; 4]> {
            let mut markers: SmallVec<_> = frame.slots.iter().map(|slot| &slot.markers).collect();
            markers.sort_unstable();
            markers
        }
        let mut siblings = large.profile.frame.word.frames.iter().filter_map(|id| self.place(id));
        Pair {
            base,
            derived,
            cells: (0..width * small.slots.len())
                .map(|cell| self.cell(large, cell % width, small, cell / width))
                .collect(),
            mappings: Arc::default(),
            of_words: Supports::default(),
            endings: hash(&self.endings(base, derived)),
            has_shape: large.word != small.word && siblings.any(|sibling| shape(&self.frames[sibling]) == shape(small)),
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
}
