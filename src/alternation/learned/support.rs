//! How well the lexicon supports each alternation type: whether its links tend to keep their nouns.

use super::category::Key;
use super::evidence::Evidence;
use super::pair::Pair;
use super::pairs::Pairs;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// The mean support starts from this much overlap in this many links, so that it is never 0.
const PRIOR_OVERLAP: f64 = 1.0;
const PRIOR_LINKS: f64 = 100.0;

/// Each type starts with this many links of the mean support.
const PRIOR_LINKS_OF_A_TYPE: f64 = 10.0;

#[derive(Clone, Copy, Default)]
struct Support {
    links: f64,
    /// The sum, over the links, of the overlap of their closest nouns.
    overlap: f64,
}

impl Support {
    fn add(&mut self, other: Self) {
        self.links += other.links;
        self.overlap += other.overlap;
    }
}

/// The [`Support`] of one type between two words, in less memory.
#[derive(Clone, Copy)]
struct PackedSupport {
    type_hash: u64,
    links: f32,
    overlap: f32,
}

impl PackedSupport {
    fn unpack(self) -> Support {
        Support { links: self.links.into(), overlap: self.overlap.into() }
    }
}

/// The support of each type between two words, sorted by type. All the pairs between those words share it.
#[derive(Clone, Default)]
pub struct WordSupport(Arc<[PackedSupport]>);

impl WordSupport {
    /// `pairs` are all those between the two words.
    pub fn new<'a>(evidence: &Evidence, pairs: impl Iterator<Item = &'a Pair>) -> Self {
        let mut links = Vec::new();
        for pair in pairs {
            for &mapping in pair.mappings.iter() {
                links.push(PackedSupport {
                    type_hash: evidence.type_key(pair, mapping).hash,
                    links: 1.0,
                    overlap: evidence.mapped_slots(pair, mapping).map(|slots| slots.overlap).fold(0.0, f32::max),
                });
            }
        }
        links.sort_by_key(|link| link.type_hash);

        let total = |links: &[PackedSupport]| PackedSupport {
            type_hash: links[0].type_hash,
            links: links.len() as f32,
            overlap: links.iter().map(|link| link.overlap).sum(),
        };
        Self(links.chunk_by(|a, b| a.type_hash == b.type_hash).map(total).collect())
    }

    fn types(&self) -> &[PackedSupport] {
        &self.0
    }

    fn of(&self, type_key: Key) -> Support {
        match self.types().binary_search_by_key(&type_key.hash, |support| support.type_hash) {
            Ok(index) => self.types()[index].unpack(),
            Err(_) => Support::default(),
        }
    }
}

/// A type is counted apart within one verb and between two.
#[derive(PartialEq, Eq, Hash)]
struct TypeUse {
    type_hash: u64,
    is_same_verb: bool,
}

/// The support of each type over all words.
#[derive(Default)]
pub struct LexiconSupport {
    by_type: FxHashMap<TypeUse, Support>,
    /// The overlap of an average link.
    mean: f64,
}

impl LexiconSupport {
    pub fn new(evidence: &Evidence, pairs: &Pairs) -> Self {
        let mut by_type: FxHashMap<TypeUse, Support> = FxHashMap::default();
        let mut total = Support::default();
        let mut counted = FxHashSet::default();

        for pair in pairs.iter() {
            // The pairs between two words share one list, which must count only once.
            let types = pair.word_support.types();
            if !counted.insert(types.as_ptr()) {
                continue;
            }

            let is_same_verb = evidence.is_same_verb(pair);
            for support in types {
                by_type
                    .entry(TypeUse { type_hash: support.type_hash, is_same_verb })
                    .or_default()
                    .add(support.unpack());
                total.add(support.unpack());
            }
        }
        Self { by_type, mean: (total.overlap + PRIOR_OVERLAP) / (total.links + PRIOR_LINKS) }
    }

    /// ln of the type's support over the mean.
    ///
    /// The pair's own words are left out, or a type seen once would vouch for itself.
    pub fn regularity(&self, evidence: &Evidence, pair: &Pair, type_key: Key) -> f64 {
        let type_use = TypeUse { type_hash: type_key.hash, is_same_verb: evidence.is_same_verb(pair) };
        let all = self.by_type.get(&type_use).copied().unwrap_or_default();
        let own = pair.word_support.of(type_key);

        let overlap = (all.overlap - own.overlap).max(0.0) + PRIOR_LINKS_OF_A_TYPE * self.mean;
        let links = (all.links - own.links).max(0.0) + PRIOR_LINKS_OF_A_TYPE;
        (overlap / links / self.mean).ln()
    }
}
