//! What a user can do to a lexicon, as values. An edit happens whole or not at all.

mod arguments;
mod frames;
mod patch;
mod samples;
mod thesaurus;
mod verdicts;
mod whole;
mod words;

pub use patch::{Decision, Patch};

use crate::hierarchy::{Class, ClassId, Hierarchy, Noun};
use crate::lexicon::{
    Annotator, Argument, ArgumentValue, Change, Conflict, Corpus, DetailValue, Details, Entry, Frame, FrameId, Grammar,
    HierarchyKind, Label, Language, Lattice, Lexicon, Link, Pattern, RealDifference, Sample, SampleId, Settings,
    SheetVerdict, SlotChange, Word, WordId,
};
use crate::text::Text;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Up,
    Down,
}

impl Step {
    /// The place next to `place` in a list of `len`, if there is one.
    pub fn neighbour(self, place: usize, len: usize) -> Option<usize> {
        let next = if self == Self::Up { place.checked_sub(1)? } else { place + 1 };
        (place < len && next < len).then_some(next)
    }

    /// From no place, the first.
    pub fn from(self, place: Option<usize>, len: usize) -> Option<usize> {
        place.map_or((len > 0).then_some(0), |place| self.neighbour(place, len))
    }
}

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
    /// Makes a new frame of `word` by making one change to each slot of `base`.
    AddAlternation {
        base: FrameId,
        changes: Vec<SlotChange>,
        word: WordId,
        frame: FrameId,
        annotator: Annotator,
    },
    DuplicateFrame {
        frame: FrameId,
        copy: FrameId,
    },
    MoveFrame(FrameId, Step),
    DeleteFrame(FrameId),
    /// Setting a field to the value that it would inherit makes it inherit again.
    SetDetail(FrameId, DetailValue),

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

    /// `note: None` keeps the note of an earlier verdict.
    Judge {
        link: Link,
        annotator: Annotator,
        label: Label,
        note: Option<Text>,
    },
    NoteVerdict {
        link: Link,
        annotator: Annotator,
        note: Text,
    },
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
    MarkDifference(RealDifference, bool),
    NameType(Pattern, Text),
    SetSettings(Box<Settings>),

    /// Adds the sample, or replaces the one with its id.
    PutSample(Box<Sample>),
    DeleteSample(SampleId),
    /// `label: None` removes the annotator's label.
    Annotate {
        sample: SampleId,
        item: usize,
        annotator: Annotator,
        label: Option<Label>,
        note: Text,
    },
    Settle {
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

type Outcome = Result<(), Refusal>;

fn refuse<T>(reason: impl Into<String>) -> Result<T, Refusal> {
    Err(Refusal(reason.into()))
}

impl Edit {
    /// A sheet of verdicts as one step. `annotator` signs the rows that name nobody.
    pub fn judge_all(verdicts: &[SheetVerdict], annotator: &Annotator) -> Self {
        let edits = verdicts.iter().cloned().map(|row| Self::Judge {
            link: row.link,
            annotator: row.annotator.unwrap_or_else(|| annotator.clone()),
            label: row.label,
            note: row.note,
        });
        Self::Several("Apply verdicts".into(), edits.collect())
    }

    /// Makes the edit and returns what undoes it. A refused edit changes nothing.
    pub fn apply(self, lexicon: &mut Lexicon) -> Result<Patch, Refusal> {
        let mut transaction = Transaction { lexicon, undo: Patch::default() };
        match transaction.run(self) {
            Ok(()) => Ok(transaction.undo),
            Err(refusal) => {
                transaction.undo.apply(transaction.lexicon);
                Err(refusal)
            }
        }
    }

    /// What it is about, where the records that it replaces would not tell. `lexicon` is as before the edit.
    pub fn subject(&self, lexicon: &Lexicon) -> Option<String> {
        match self {
            Self::SetClass(_, _, class) => Some(class.label.to_string()).filter(|label| !label.is_empty()),
            Self::SetNoun(noun, _) => Some(noun.to_string()),
            Self::Annotate { sample, item, .. } | Self::Settle { sample, item, .. } => {
                Some(lexicon.samples().iter().find(|own| own.id == *sample)?.items.get(*item)?.subject.title(lexicon))
            }
            Self::DeleteClass(tree, id) | Self::MergeClass(tree, id, _) => {
                Some(lexicon.hierarchy(*tree).label(id).to_owned())
            }
            _ => None,
        }
    }

    /// The edits that give the word of this spelling another sense. They add the word, in `language`, if there is none.
    pub fn add_to_word(
        spelling: &Text,
        language: Option<&Language>,
        frame: FrameId,
        details: Details,
        arguments: Vec<Argument>,
        lexicon: &Lexicon,
    ) -> Vec<Self> {
        let known = lexicon.words().find(|word| word.orthography == *spelling).map(|word| word.id.clone());
        let language = language.filter(|&language| language != lexicon.settings().main_language());
        let new = Word {
            id: crate::ids::fresh_id('w'),
            orthography: spelling.clone(),
            language: language.map(|language| language.code.clone()),
            ..Word::default()
        };
        let add_frame = Self::AddFrame {
            word: known.clone().unwrap_or_else(|| new.id.clone()),
            frame,
            details: details.into(),
            arguments,
        };
        known
            .is_none()
            .then(|| Self::AddWord { word: new.into(), after: None })
            .into_iter()
            .chain([add_frame])
            .collect()
    }

    /// What the Undo command calls it.
    pub fn name(&self) -> String {
        let name = match self {
            Self::SetDetail(_, value) => return format!("Edit {}", value.field().label().to_lowercase()),
            Self::SetArgument(_, _, value) => return format!("Edit {}", value.field().label().to_lowercase()),
            Self::Judge { label, .. } => return format!("Verdict: {}", label.name()),
            Self::Annotate { annotator, label: Some(label), .. } => {
                return format!("Label by {annotator}: {}", label.name());
            }
            Self::Several(name, _) => name,
            Self::AddWord { .. } => "Add word",
            Self::SetWord(_) => "Edit word",
            Self::DuplicateWord { .. } => "Duplicate word",
            Self::MoveWord(..) => "Move word",
            Self::DeleteWord(_) => "Delete word",
            Self::AddSense { .. } | Self::AddFrame { .. } => "Add sense",
            Self::AddAlternation { .. } => "Add alternation",
            Self::DuplicateFrame { .. } => "Duplicate frame",
            Self::MoveFrame(..) => "Move frame",
            Self::DeleteFrame(_) => "Delete frame",
            Self::AddArgument(_) | Self::RestoreArgument { .. } => "Add argument",
            Self::DuplicateArgument(..) => "Duplicate argument",
            Self::MoveArgument(..) => "Move argument",
            Self::DeleteArgument(..) => "Delete argument",
            Self::NoteVerdict { .. } => "Edit note",
            Self::Withdraw { .. } => "Take back verdict",
            Self::FoldUnreviewed(_) => "Fold best candidates",
            Self::Unfold(_) => "Unfold",
            Self::Reaffirm(_) => "Confirm verdict",
            Self::MarkDifference(..) => "Mark difference",
            Self::PutSample(_) => "Edit sample",
            Self::DeleteSample(_) => "Delete sample",
            Self::Annotate { .. } => "Take back label",
            Self::Settle { .. } => "Settle item",
            Self::ApplySample(_) => "Apply labels",
            Self::NameType(..) => "Name type",
            Self::SetSettings(_) => "Edit settings",
            Self::SetClass(..) => "Edit class",
            Self::DeleteClass(..) => "Delete class",
            Self::MergeClass(..) => "Merge classes",
            Self::SetLattice(_) => "Edit lattice",
            Self::SetCorpus(_) => "Edit corpus",
            Self::SetGrammar(_) => "Edit grammar",
            Self::Replace(_) => "Merge",
            Self::SettleConflict(..) => "Settle conflict",
            Self::SetNoun(..) => "Edit noun",
            Self::SetThesaurus(_) => "Replace thesaurus",
        };
        name.to_owned()
    }
}

struct Transaction<'a> {
    lexicon: &'a mut Lexicon,
    undo: Patch,
}

impl Transaction<'_> {
    fn run(&mut self, edit: Edit) -> Outcome {
        match edit {
            Edit::AddWord { word, after } => self.add_word(*word, after.as_ref()),
            Edit::SetWord(word) => self.set_word(*word),
            Edit::DuplicateWord { word, copy } => self.duplicate_word(&word, copy),
            Edit::MoveWord(word, step) => self.move_word(&word, step),
            Edit::DeleteWord(word) => self.delete_word(&word),
            Edit::AddSense { word, frame } => self.add_sense(&word, frame),
            Edit::AddFrame { word, frame, details, arguments } => self.add_frame(&word, frame, &details, arguments),
            Edit::AddAlternation { base, changes, word, frame, annotator } => {
                self.add_alternation(&base, changes, &word, frame, annotator)
            }
            Edit::DuplicateFrame { frame, copy } => self.duplicate_frame(&frame, copy),
            Edit::MoveFrame(frame, step) => self.move_frame(&frame, step),
            Edit::DeleteFrame(frame) => self.delete_frame(&frame),
            Edit::SetDetail(frame, value) => self.set_detail(&frame, value),
            Edit::AddArgument(frame) => self.add_argument(&frame),
            Edit::RestoreArgument { frame, from } => self.restore_argument(&frame, from),
            Edit::SetArgument(frame, slot, value) => self.set_argument(&frame, slot, value),
            Edit::DuplicateArgument(frame, slot) => self.duplicate_argument(&frame, slot),
            Edit::MoveArgument(frame, slot, step) => self.move_argument(&frame, slot, step),
            Edit::DeleteArgument(frame, slot) => self.delete_argument(&frame, slot),
            Edit::Judge { link, annotator, label, note } => self.judge(&link, annotator, label, note),
            Edit::NoteVerdict { link, annotator, note } => self.note_verdict(&link, &annotator, &note),
            Edit::Withdraw { link, annotator } => self.withdraw(&link, &annotator),
            Edit::FoldUnreviewed(links) => links.iter().try_for_each(|link| self.fold_unreviewed(link)),
            Edit::Unfold(frame) => self.detach(&frame),
            Edit::Reaffirm(link) => self.reaffirm(&link),
            Edit::MarkDifference(difference, is_real) => {
                let marks = self.lexicon.real_differences();
                self.change(Change::RealDifferences(if is_real {
                    marks.update(difference)
                } else {
                    marks.without(&difference)
                }))
            }
            Edit::PutSample(sample) => self.put_sample(*sample),
            Edit::DeleteSample(sample) => self.delete_sample(&sample),
            Edit::Annotate { sample, item, annotator, label, note } => {
                self.annotate(&sample, item, annotator, label, note)
            }
            Edit::Settle { sample, item, label } => self.settle(&sample, item, label),
            Edit::ApplySample(sample) => self.apply_sample(&sample),
            Edit::NameType(pattern, name) => self.name_type(pattern, name),
            Edit::SetSettings(settings) => self.change(Change::Settings(Arc::new(*settings))),
            Edit::SetClass(tree, id, class) => self.set_class(tree, id, class),
            Edit::DeleteClass(tree, id) => self.delete_class(tree, &id),
            Edit::MergeClass(tree, id, into) => self.merge_class(tree, &id, &into),
            Edit::SetLattice(lattice) => self.set_lattice(*lattice),
            Edit::SetCorpus(corpus) => self.change(Change::Corpus(corpus.into())),
            Edit::SetGrammar(grammar) => self.change(Change::Grammar(grammar.into())),
            Edit::Replace(lexicon) => self.replace(&lexicon),
            Edit::SettleConflict(conflict) => self.settle_conflict(&conflict),
            Edit::SetNoun(name, noun) => self.set_noun(name, noun),
            Edit::SetThesaurus(thesaurus) => self.change(Change::Thesaurus(thesaurus)),
            Edit::Several(_, edits) => edits.into_iter().try_for_each(|edit| self.run(edit)),
        }
    }

    /// Never fails. It returns an outcome so that it can end an operation.
    fn change(&mut self, change: Change) -> Outcome {
        if !self.lexicon.already_has(&change) {
            self.undo.0.push(self.lexicon.apply(change));
        }
        Ok(())
    }

    fn word(&self, id: &WordId) -> Result<Word, Refusal> {
        self.lexicon
            .word(id)
            .map_or_else(|| refuse("That word is no longer in the lexicon."), |word| Ok((**word).clone()))
    }

    fn entry(&self, id: &FrameId) -> Result<Entry, Refusal> {
        self.lexicon.entry(id).map(|entry| (**entry).clone()).ok_or_else(frame_is_gone)
    }

    fn frame(&self, id: &FrameId) -> Result<Frame, Refusal> {
        self.lexicon.frame(id).ok_or_else(frame_is_gone)
    }
}

fn frame_is_gone() -> Refusal {
    Refusal("That frame is no longer in the lexicon.".into())
}
