//! The lexicon: words, frames with inheritance, verdicts and the thesaurus.
//!
//! It holds only what people decided. Scores and candidates are derived from it elsewhere.

mod affix;
mod argument;
mod change;
mod clause;
mod collation;
mod comment;
mod conflict;
mod corpus;
mod corpus_files;
mod decisions;
mod dictionary_order;
mod difference;
mod edit;
mod excerpt;
mod frame;
mod frame_status;
mod gloss;
mod grammar;
mod inherit;
mod language;
pub mod languages;
mod lattice;
mod links;
mod mapping;
mod notes;
mod own_field;
mod part_of_speech;
mod pattern;
mod published;
mod restriction;
mod row_weight;
mod sample;
mod search;
mod sense_parts;
mod settings;
mod slot_pairing;
mod subsenses;
mod table_view;
mod verb_classes;
mod verdict;
mod vocabulary;
mod word;

pub use affix::*;
pub use argument::*;
pub use change::Change;
pub use clause::{Clause, Nominal, NounKind, Origin, Phrase, Presence, Relation, Span};
pub use collation::{Collation, SortKey};
pub use comment::{Comment, Timestamp};
pub use conflict::Conflict;
pub use corpus::*;
pub use corpus_files::{Checksum, CorpusFile, VerbPattern};
pub use decisions::*;
pub use dictionary_order::DictionaryOrder;
pub use difference::*;
pub use edit::{Decision, Edit, Patch, Refusal, Step};
pub use frame::*;
pub use frame_status::FrameStatus;
pub use gloss::{Gloss, Sentence};
pub use grammar::*;
pub use inherit::is_default;
pub use language::*;
pub use languages::japanese::{Auxiliary, ReruSense};
pub use lattice::*;
pub use links::Obstacle;
pub use mapping::{Link, Mapping};
pub use notes::{PendingNote, join_notes};
pub use own_field::{FieldLevel, OwnField};
pub use part_of_speech::{NamedPartOfSpeech, PartOfSpeech};
pub use pattern::*;
pub use published::NOTES_FIELD;
pub use restriction::Restriction;
pub use row_weight::RowWeight;
pub use sample::*;
pub use search::{Finder, SearchIndex};
pub use sense_parts::{Division, SensePart};
pub use settings::*;
#[cfg(feature = "gui")]
pub use subsenses::OutlineItem;
pub use table_view::{ColumnName, Level, RowChoice, Sorting, TableView, ValueFilter};
pub use verb_classes::{ClassName, VerbClasses, is_verb_class, kept_class_id};
pub use verdict::*;
pub use vocabulary::{Renaming, ValueInUse, Vocabulary};
pub use word::*;

use crate::hierarchy::Hierarchy;
use std::sync::Arc;

type Map<K, V> = imbl::GenericHashMap<K, V, rustc_hash::FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

/// Frames that each derive from the next. Few chains are longer than this holds in place.
type Chain<'a> = smallvec::SmallVec<[&'a Entry; 4]>;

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
    /// Each list is sorted by annotator and never empty.
    pending_notes: imbl::OrdMap<Link, Vec<PendingNote>>,
    samples: Arc<[Sample]>,
    real_differences: imbl::OrdSet<RealDifference>,
    /// An index of `entries`: the frames derived from each base frame, sorted.
    derived: Map<FrameId, Vec<FrameId>>,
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

    pub fn hierarchy(&self, kind: HierarchyKind) -> &Hierarchy {
        match kind {
            HierarchyKind::Thesaurus => &self.thesaurus,
            HierarchyKind::Lattice => &self.lattice.concepts,
        }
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

    /// All stored frames, in the order of the file.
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
        let arguments = self.arguments_of(entry)?;
        let details = entry.details.applied_to(&self.inherited_details(entry)?);
        Some(Frame { id: id.clone(), word, slot_numbers: entry.slot_numbers.clone(), details, arguments })
    }

    /// Inheritance runs down from the top of the entry's chain.
    fn arguments_of(&self, entry: &Entry) -> Option<Arc<[Argument]>> {
        let mut chain: Chain = self.bases_of(entry).collect();
        chain.insert(0, entry);

        let Body::Base(top) = &chain.pop()?.body else { return None };
        let mut arguments = top.clone();
        for derived in chain.into_iter().rev() {
            arguments = derived.alternation()?.slots.iter().map(|slot| slot.argument(&arguments)).collect();
        }
        Some(arguments)
    }

    /// The details that an entry would have with no overrides.
    pub fn inherited_details(&self, entry: &Entry) -> Option<Details> {
        let bases: Chain = self.bases_of(entry).collect();
        let top = bases.last().copied().unwrap_or(entry);

        let mut details = self.words.get(&top.word)?.defaults.clone();
        for base in bases.into_iter().rev() {
            details = base.details.applied_to(&details);
        }
        Some(Details { status: FrameStatus::Unstated, comments: Vec::new(), ..details })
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
}
