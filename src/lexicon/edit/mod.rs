//! What a user can do to a lexicon, as values. An edit happens whole or not at all.
//!
//! [`transaction`] carries an edit out, by a method from the module for the records that it changes.

mod arguments;
mod arranging;
mod attaching;
mod batches;
mod folding;
mod frames;
mod names;
mod own_fields;
mod patch;
mod redirect;
mod renaming;
mod reopening;
mod replace;
mod samples;
mod senses;
mod settings;
mod step;
mod thesaurus;
mod transaction;
mod verdicts;
mod words;

pub use patch::{Decision, Patch};
pub use step::Step;

use crate::hierarchy::{Class, ClassId, Hierarchy, Noun};
use crate::lexicon::{
    Annotator, Argument, ArgumentValue, Comment, Conflict, Corpus, CorpusFile, DetailValue, Details, Division, FrameId,
    Grammar, HierarchyKind, Label, Lattice, Lexicon, Link, Mapping, OwnField, Pattern, PlannedSlot, RealDifference,
    Renaming, Sample, SampleId, Settings, VerbPattern, Word, WordId,
};
use crate::text::Text;

/// Ids of new things are chosen by the caller, so that it can go to them afterwards.
#[derive(Clone, Debug)]
pub enum Edit {
    AddWord {
        word: Box<Word>,
        after: Option<WordId>,
    },
    /// Replaces all but the word's list of frames.
    SetWord(Box<Word>),
    DuplicateWord {
        word: WordId,
        copy: WordId,
    },
    MoveWord(WordId, Step),
    DeleteWord(WordId),

    AddSense {
        word: WordId,
        frame: FrameId,
    },
    /// Adds a sense that is filled in already.
    AddFrame {
        word: WordId,
        frame: FrameId,
        details: Box<Details>,
        arguments: Vec<Argument>,
    },
    /// Makes a new frame of `word` that derives from `base`. Base slots that none of `slots` names are deleted.
    AddAlternation {
        base: FrameId,
        slots: Vec<PlannedSlot>,
        word: WordId,
        frame: FrameId,
        annotator: Annotator,
    },
    DuplicateFrame {
        frame: FrameId,
        copy: FrameId,
    },
    /// Past the next sense of the same level, with its subsenses.
    MoveFrame(FrameId, Step),
    /// Makes a frame a subsense of another frame of its word, or with `None` a sense of its own.
    NestSense {
        frame: FrameId,
        parent: Option<FrameId>,
    },
    /// The new sense follows the old one.
    SplitSense {
        frame: FrameId,
        new: FrameId,
        division: Box<Division>,
    },
    /// `kept` takes over all that `other` has, and `other` goes. The mapping runs from the slots of `kept`.
    MergeSenses {
        kept: FrameId,
        other: FrameId,
        mapping: Mapping,
    },
    DeleteFrame(FrameId),
    /// Setting a field to the value that it would inherit makes it inherit again.
    SetDetail(FrameId, DetailValue),
    AddComment(FrameId, Comment),

    /// In a derived frame, it is a slot that the alternation adds.
    AddArgument(FrameId),
    /// Brings a deleted base argument back into a derived frame.
    RestoreArgument {
        frame: FrameId,
        from: usize,
    },
    SetArgument(FrameId, usize, ArgumentValue),
    DuplicateArgument(FrameId, usize),
    MoveArgument(FrameId, usize, Step),
    DeleteArgument(FrameId, usize),

    /// `note: None` keeps the note of an earlier verdict. A pending note joins the verdict.
    Judge {
        link: Link,
        annotator: Annotator,
        label: Label,
        note: Option<Text>,
    },
    /// Sets the annotator's note on the link, whether or not she has given a verdict.
    NoteLink {
        link: Link,
        annotator: Annotator,
        note: Text,
    },
    /// The verdict's note stays, as a pending one.
    Withdraw {
        link: Link,
        annotator: Annotator,
    },
    /// Folds each link that nothing stands in the way of, in order and with no verdict.
    FoldUnreviewed(Vec<Link>),
    /// Makes a derived frame a sense of its own, and takes back the verdicts that accepted it.
    Unfold(FrameId),
    /// Lets the verdicts on a link stand for its frames as they are now.
    Reaffirm(Link),
    /// `true` marks a problem as a real difference, and `false` takes the mark away.
    MarkDifference(RealDifference, bool),
    NameType(Pattern, Text),
    SetSettings(Box<Settings>),
    /// Defines a field. If it is, or was an imported column, under the name `old`, its values follow it.
    PutField {
        old: Option<Text>,
        field: OwnField,
    },
    /// With all its values.
    DeleteField(Text),
    Rename(Renaming),
    /// Adds the view, or replaces the one with its name.
    SaveView(Box<crate::lexicon::TableView>),
    DeleteView(Text),
    /// Adds the corpus, or replaces the one with its path.
    PutCorpusFile(CorpusFile),
    RemoveCorpusFile(CorpusFile),
    /// `true` keeps the corpora from proposing it again, and `false` lets them.
    RejectDraft(VerbPattern, bool),

    /// Adds the sample, or replaces the one with its id.
    PutSample(Box<Sample>),
    DeleteSample(SampleId),
    /// `label: None` removes the annotator's label, and leaves the note as a pending one.
    Annotate {
        sample: SampleId,
        item: usize,
        annotator: Annotator,
        label: Option<Label>,
        note: Text,
    },
    /// Sets the annotator's note on the item, whether or not she has given a label.
    NoteItem {
        sample: SampleId,
        item: usize,
        annotator: Annotator,
        note: Text,
    },
    SettleItem {
        sample: SampleId,
        item: usize,
        label: Option<Label>,
    },
    /// Turns the agreed labels into verdicts.
    ApplySample(SampleId),

    SetClass(HierarchyKind, ClassId, Class),
    DeleteClass(HierarchyKind, ClassId),
    /// The first class goes, and the second takes over all that it had.
    MergeClass(HierarchyKind, ClassId, ClassId),
    SetLattice(Box<Lattice>),
    SetCorpus(Box<Corpus>),
    SetGrammar(Box<Grammar>),
    SetNoun(Text, Option<Noun>),
    SetThesaurus(Hierarchy),

    Replace(Box<Lexicon>),
    /// Drops the record of a merge conflict, and leaves the value as it is.
    SettleConflict(Box<Conflict>),

    /// One undo step with this name.
    Several(String, Vec<Edit>),
}

/// Why an edit was not made, in words for the user.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(pub String);
