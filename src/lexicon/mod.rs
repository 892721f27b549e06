//! The lexicon: words, frames with inheritance, verdicts and the thesaurus.
//!
//! It holds only what people decided. Scores and candidates are derived from it elsewhere.

mod argument;
mod change;
mod clause;
mod conflict;
mod corpus;
mod difference;
mod edit;
mod frame;
mod grammar;
mod inherit;
mod language;
pub mod languages;
mod lattice;
mod mapping;
mod pattern;
mod restriction;
mod sample;
mod search;
mod settings;
mod verdict;
mod word;

pub use argument::*;
pub use change::Change;
pub use clause::{Clause, Nominal, Phrase};
pub use conflict::Conflict;
pub use corpus::*;
pub use difference::*;
pub use edit::{Decision, Edit, Patch, Refusal, Step};
pub use frame::*;
pub use grammar::*;
pub use inherit::is_default;
pub use language::*;
pub use languages::japanese::{Auxiliary, ReruSense};
pub use lattice::*;
pub use mapping::{Link, Mapping};
pub use pattern::*;
pub use restriction::Restriction;
pub use sample::*;
pub use search::{Finder, SearchIndex};
pub use settings::*;
pub use verdict::*;
pub use word::*;

use crate::hierarchy::Hierarchy;
use std::sync::Arc;

type Map<K, V> = imbl::GenericHashMap<K, V, rustc_hash::FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

/// Cloning shares structure, so a snapshot for a background job costs nothing.
#[derive(Clone, Debug, Default)]
pub struct Lexicon {
    settings: Arc<Settings>,
    thesaurus: Hierarchy,
    lattice: Arc<Lattice>,
    corpus: Arc<Corpus>,
    grammar: Arc<Grammar>,
    order: imbl::Vector<WordId>,
    words: Map<WordId, Arc<Word>>,
    entries: Map<FrameId, Arc<Entry>>,
    /// Each list is sorted by annotator and never empty.
    verdicts: imbl::OrdMap<Link, Vec<Verdict>>,
    samples: Arc<[Sample]>,
    real_differences: imbl::OrdSet<RealDifference>,
    /// An index of `entries`: the frames derived from each base frame, sorted.
    derived: Map<FrameId, Vec<FrameId>>,
}

/// Why a link cannot be folded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// The derived frame has this other base, or this base by another mapping.
    OtherBase(FrameId),
    /// The base frame is itself derived, from this frame.
    BaseIsDerived(FrameId),
    /// The derived frame is the base of this frame.
    DerivedIsBase(FrameId),
    /// A frame is gone, or its slots no longer fit the mapping.
    Misfit,
}

impl Lexicon {
    pub fn new(settings: Settings, thesaurus: Hierarchy) -> Self {
        Self { settings: Arc::new(settings), thesaurus, ..Self::default() }
    }

    pub fn settings(&self) -> &Arc<Settings> {
        &self.settings
    }

    pub fn thesaurus(&self) -> &Hierarchy {
        &self.thesaurus
    }

    pub fn lattice(&self) -> &Lattice {
        &self.lattice
    }

    pub fn corpus(&self) -> &Corpus {
        &self.corpus
    }

    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    pub fn hierarchy(&self, tree: HierarchyKind) -> &Hierarchy {
        if tree == HierarchyKind::Thesaurus { &self.thesaurus } else { &self.lattice.concepts }
    }

    pub fn word_order(&self) -> &imbl::Vector<WordId> {
        &self.order
    }

    pub fn words(&self) -> impl Iterator<Item = &Arc<Word>> {
        self.order.iter().filter_map(|id| self.words.get(id))
    }

    pub fn word(&self, id: &WordId) -> Option<&Arc<Word>> {
        self.words.get(id)
    }

    pub fn entry(&self, id: &FrameId) -> Option<&Arc<Entry>> {
        self.entries.get(id)
    }

    /// All stored frames, in dictionary order.
    pub fn entries(&self) -> impl Iterator<Item = &Arc<Entry>> {
        self.words().flat_map(|word| &word.frames).filter_map(|id| self.entries.get(id))
    }

    /// The same in no order, which is several times quicker.
    pub fn unordered_entries(&self) -> impl Iterator<Item = &Arc<Entry>> {
        self.entries.values()
    }

    pub fn frame_count(&self) -> usize {
        self.entries.len()
    }

    /// The flat dictionary.
    pub fn frames(&self) -> impl Iterator<Item = Frame> {
        self.entries().filter_map(|entry| self.frame(&entry.id))
    }

    /// A frame with everything that it inherits filled in.
    pub fn frame(&self, id: &FrameId) -> Option<Frame> {
        let entry = self.entries.get(id)?;
        let word = self.words.get(&entry.word)?.clone();
        let arguments = match &entry.body {
            Body::Base(arguments) => arguments.clone(),
            Body::Derived(alternation) => {
                let Body::Base(base) = &self.entries.get(&alternation.base)?.body else { return None };
                let slots = alternation.slots.iter();
                slots.map(|slot| Some(slot.overrides.applied_to(base.get(slot.from)?))).collect::<Option<_>>()?
            }
        };
        let details = entry.details.applied_to(&self.inherited_details(entry)?);
        Some(Frame { id: id.clone(), word, slot_numbers: entry.slot_numbers.clone(), details, arguments })
    }

    /// The details that an entry would have with no overrides.
    pub fn inherited_details(&self, entry: &Entry) -> Option<Details> {
        match entry.alternation() {
            None => Some(self.words.get(&entry.word)?.defaults.clone()),
            Some(alternation) => {
                let base = self.entries.get(&alternation.base)?;
                Some(base.details.applied_to(&self.words.get(&base.word)?.defaults))
            }
        }
    }

    /// The base and the derived frame of a link.
    pub fn frames_of(&self, link: &Link) -> Option<(Frame, Frame)> {
        Some((self.frame(&link.base)?, self.frame(&link.derived)?))
    }

    /// "開ける → 開く".
    pub fn link_title(&self, link: &Link) -> String {
        let spelling = |frame| {
            self.entry(frame).and_then(|entry| self.word(&entry.word)).map_or("(deleted)", |word| &word.orthography)
        };
        format!("{} → {}", spelling(&link.base), spelling(&link.derived))
    }

    pub fn derived_from(&self, base: &FrameId) -> &[FrameId] {
        self.derived.get(base).map_or(&[], Vec::as_slice)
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

    pub fn samples(&self) -> &[Sample] {
        &self.samples
    }

    pub fn real_differences(&self) -> &imbl::OrdSet<RealDifference> {
        &self.real_differences
    }

    pub fn verdicts(&self) -> &imbl::OrdMap<Link, Vec<Verdict>> {
        &self.verdicts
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
        match (self.is_folded(link), self.label(link).map(Label::accepts)) {
            (true, Some(true)) => Status::Folded,
            (true, _) => Status::Unreviewed,
            (false, Some(true)) => Status::CrossReference,
            (false, Some(false)) => Status::Rejected,
            (false, None) => Status::Pending,
        }
    }

    /// Whether the frames have changed since the verdict was given.
    pub fn is_stale(&self, link: &Link, verdict: &Verdict) -> bool {
        self.frames_of(link)
            .is_none_or(|(base, derived)| Fingerprint::of(&base, &derived, link.mapping) != verdict.seen)
    }

    /// Whether both frames exist and the mapping fits their slots.
    pub fn fits(&self, link: &Link) -> bool {
        let valency = |frame| self.entries.get(frame).map(|entry| entry.valency());
        let valencies = valency(&link.base).zip(valency(&link.derived));
        link.base != link.derived && valencies.is_some_and(|(base, derived)| link.mapping.is_monotonic(base, derived))
    }

    /// The folds that stand in the way of folding `link`.
    pub fn folds_blocking(&self, link: &Link) -> Vec<Link> {
        let frames = [&link.derived, &link.base].into_iter().chain(self.derived_from(&link.derived));
        frames.filter_map(|frame| self.fold_of(frame)).filter(|fold| fold != link).collect()
    }

    /// What would stop an accepted link from folding. Unreviewed folds give way to it.
    pub fn obstacle(&self, link: &Link) -> Option<Obstacle> {
        if !self.fits(link) {
            return Some(Obstacle::Misfit);
        }
        let fold = self.folds_blocking(link).into_iter().find(|fold| self.status(fold) == Status::Folded)?;
        Some(if fold.derived == link.derived {
            Obstacle::OtherBase(fold.base)
        } else if fold.derived == link.base {
            Obstacle::BaseIsDerived(fold.base)
        } else {
            Obstacle::DerivedIsBase(fold.derived)
        })
    }
}
