//! How far the work on a frame has come, and what an approval covers.

use super::{Change, Details, Entry, Frame, FrameId, Lexicon, Word, is_default};
use serde::{Deserialize, Serialize};

/// In the order of the work.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum FrameStatus {
    #[default]
    Unstated,
    /// Begun, made from a corpus, or changed since it was approved.
    Draft,
    Checked,
    /// It holds only until the frame changes.
    Approved,
}

impl FrameStatus {
    pub const ALL: [Self; 4] = [Self::Unstated, Self::Draft, Self::Checked, Self::Approved];

    pub fn name(self) -> &'static str {
        match self {
            Self::Unstated => "not stated",
            Self::Draft => "draft",
            Self::Checked => "checked",
            Self::Approved => "approved",
        }
    }

    /// In any letter case. An empty name is that of no status.
    pub fn named(name: &str) -> Option<Self> {
        if name.is_empty() {
            return Some(Self::Unstated);
        }
        Self::ALL.into_iter().find(|status| status.name().eq_ignore_ascii_case(name))
    }

    /// For a new frame that is made from one with this status. Nobody has checked that one.
    pub fn of_copy(self) -> Self {
        self.min(Self::Draft)
    }
}

impl Details {
    /// What it says of the language: all but the status, the comments and the concepts that only repeat its classes.
    pub fn content(&self) -> Self {
        Self { status: FrameStatus::Unstated, comments: Vec::new(), concepts: self.meaning(), ..self.clone() }
    }
}

impl Word {
    /// Compares what the flat dictionary shows of a word.
    fn reads_as(&self, other: &Self) -> bool {
        self.orthography == other.orthography
            && self.citation == other.citation
            && self.variants == other.variants
            && self.reading == other.reading
            && self.stem == other.stem
            && self.language == other.language
            && self.part_of_speech == other.part_of_speech
            && self.conjugation == other.conjugation
    }
}

impl Frame {
    /// Whether an approval of one holds for the other. How they are stored, and where in their word, does not count.
    pub fn reads_as(&self, other: &Self) -> bool {
        self.arguments == other.arguments
            && self.slot_numbers == other.slot_numbers
            && self.word.reads_as(&other.word)
            && self.details.content() == other.details.content()
    }
}

impl Entry {
    /// A status is never inherited, so the frame need not be expanded for it.
    pub fn status(&self) -> FrameStatus {
        self.details.status.unwrap_or_default()
    }

    pub fn with_status(&self, status: FrameStatus) -> Self {
        let mut entry = self.clone();
        entry.details.status = (!is_default(&status)).then_some(status);
        entry
    }
}

impl Lexicon {
    pub fn is_approved(&self, frame: &FrameId) -> bool {
        self.entry(frame).is_some_and(|entry| entry.status() == FrameStatus::Approved)
    }

    /// Makes a draft of each approved frame that none of the `versions` has approved as it now reads.
    pub fn reopen_unless_approved_in(&mut self, versions: &[&Self]) {
        let mut reopened = Vec::new();
        for entry in self.unordered_entries().filter(|entry| entry.status() == FrameStatus::Approved) {
            let Some(frame) = self.frame(&entry.id) else { continue };
            let mut approved = versions.iter().filter(|version| version.is_approved(&entry.id));
            if !approved.any(|version| version.frame(&entry.id).is_some_and(|seen| seen.reads_as(&frame))) {
                reopened.push(entry.with_status(FrameStatus::Draft));
            }
        }
        for entry in reopened {
            self.apply(Change::entry(entry));
        }
    }

    /// How many of its drafts were approved in one of the `versions`, and drafts in none.
    pub fn count_reopened_since(&self, versions: &[&Self]) -> usize {
        let was = |frame: &FrameId, status| {
            versions.iter().any(|version| version.entry(frame).is_some_and(|entry| entry.status() == status))
        };
        let drafts = self.unordered_entries().filter(|entry| entry.status() == FrameStatus::Draft);
        drafts.filter(|entry| was(&entry.id, FrameStatus::Approved) && !was(&entry.id, FrameStatus::Draft)).count()
    }
}
