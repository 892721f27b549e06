//! The records that an edit replaced: its undo step, and what they tell of it.

use crate::lexicon::{Change, FrameId, Lexicon, Link, SampleId, WordId};
use crate::lists::sorted_set;

/// A patch with more changes than this is about no one word or link.
const MOST_CHANGES_WITH_A_SUBJECT: usize = 12;

/// What an edit decided on: a link, or an item of a sample.
pub enum Decision {
    Verdict(Link),
    Label(SampleId, usize),
}

/// The changes that undo an edit.
#[derive(Clone, Debug, Default)]
pub struct Patch {
    /// In the order in which the edit made them. They are applied from the last.
    pub(super) changes: Vec<Change>,
    pub(super) reopened: Vec<FrameId>,
}

impl Patch {
    /// Returns the patch that undoes this one.
    pub fn apply(self, lexicon: &mut Lexicon) -> Self {
        let mut changes = Vec::with_capacity(self.changes.len());
        for change in self.changes.into_iter().rev() {
            changes.push(lexicon.apply(change));
        }
        Self { changes, reopened: Vec::new() }
    }

    /// Makes this patch undo a later edit too.
    pub fn extend(&mut self, later: Self) {
        self.changes.extend(later.changes);
    }

    /// The approved frames that the edit changed, and so made drafts again.
    pub fn reopened(&self) -> &[FrameId] {
        &self.reopened
    }

    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// The card whose verdict, label or note differs between `lexicon` and what this patch would make of it.
    pub fn decision(&self, lexicon: &Lexicon) -> Option<Decision> {
        self.changes.iter().rev().find_map(|change| match change {
            Change::Verdicts(link, _) | Change::PendingNotes(link, _) => Some(Decision::Verdict(link.clone())),
            Change::Samples(samples) => samples.iter().zip(lexicon.samples()).find_map(|(old, new)| {
                let item = old.items.iter().zip(&new.items).position(|(old, new)| old != new)?;
                Some(Decision::Label(new.id.clone(), item))
            }),
            _ => None,
        })
    }

    /// The link or the word that it is about. `None` for neither, and for many.
    pub fn subject(&self, lexicon: &Lexicon) -> Option<String> {
        if self.changes.len() > MOST_CHANGES_WITH_A_SUBJECT {
            return None;
        }

        let spelling = |id| lexicon.word(id).map(|word| word.orthography.to_string());
        self.changes.iter().find_map(|change| match change {
            Change::Verdicts(link, _) | Change::PendingNotes(link, _) if lexicon.frames_of(link).is_some() => {
                Some(lexicon.link_title(link))
            }
            Change::Entry(id, old) => spelling(&lexicon.entry(id).or(old.as_ref())?.word),
            Change::Word(id, old) => spelling(id).or_else(|| Some(old.as_ref()?.orthography.to_string())),
            _ => None,
        })
    }

    /// The words whose own fields or lists of frames it changes.
    pub fn touched_words(&self) -> impl Iterator<Item = &WordId> {
        self.changes.iter().filter_map(|change| if let Change::Word(id, _) = change { Some(id) } else { None })
    }

    /// Whether it changes anything that candidates and their confidences rest on.
    pub fn bears_on_scores(&self) -> bool {
        self.changes.iter().any(|change| {
            use Change::*;
            matches!(change, Word(..) | Entry(..) | Verdicts(..) | Thesaurus(_) | Settings(_))
        })
    }

    /// Whether it changes anything that decides which frame takes a clause.
    pub fn bears_on_evidence(&self) -> bool {
        use Change::*;
        self.changes
            .iter()
            .any(|change| matches!(change, Word(..) | Entry(..) | Thesaurus(_) | Grammar(_) | Settings(_)))
    }

    /// The frames that may differ between `lexicon` and what this patch would make of it.
    pub fn touched_frames(&self, lexicon: &Lexicon) -> Vec<FrameId> {
        let mut frames = Vec::new();
        for change in &self.changes {
            match change {
                Change::Entry(id, _) => frames.push(id),
                Change::Word(id, _) => frames.extend(lexicon.word(id).into_iter().flat_map(|word| &word.frames)),
                _ => {}
            }
        }

        let derived = frames.iter().flat_map(|frame| lexicon.descendants(frame));
        sorted_set(derived.chain(frames.iter().copied()).cloned())
    }
}
