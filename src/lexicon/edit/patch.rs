//! The records that an edit replaced: its undo step, and what they tell of it.

use crate::lexicon::{Change, FrameId, Lexicon, Link, SampleId, WordId};

pub enum Decision {
    Verdict(Link),
    Label(SampleId, usize),
}

/// The changes that undo an edit.
#[derive(Clone, Debug, Default)]
pub struct Patch(pub(super) Vec<Change>);

impl Patch {
    /// Returns the patch that undoes this one.
    pub fn apply(self, lexicon: &mut Lexicon) -> Self {
        Self(self.0.into_iter().rev().map(|change| lexicon.apply(change)).collect())
    }

    /// Makes this patch undo a later edit too.
    pub fn extend(&mut self, later: Self) {
        self.0.extend(later.0);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The card whose verdict or label differs between `lexicon` and what this patch would make of it.
    pub fn decision(&self, lexicon: &Lexicon) -> Option<Decision> {
        self.0.iter().rev().find_map(|change| match change {
            Change::Verdicts(link, _) => Some(Decision::Verdict(link.clone())),
            Change::Samples(samples) => samples.iter().zip(lexicon.samples()).find_map(|(old, new)| {
                let item = old.items.iter().zip(&new.items).position(|(old, new)| old != new)?;
                Some(Decision::Label(new.id.clone(), item))
            }),
            _ => None,
        })
    }

    /// The link or the word that it is about. `None` for neither, and for many.
    pub fn subject(&self, lexicon: &Lexicon) -> Option<String> {
        const MOST_CHANGES: usize = 12;
        let spelling = |id| lexicon.word(id).map(|word| word.orthography.to_string());
        self.0.iter().filter(|_| self.0.len() <= MOST_CHANGES).find_map(|change| match change {
            Change::Verdicts(link, _) if lexicon.frames_of(link).is_some() => Some(lexicon.link_title(link)),
            Change::Entry(id, old) => spelling(&lexicon.entry(id).or(old.as_ref())?.word),
            Change::Word(id, old) => spelling(id).or_else(|| Some(old.as_ref()?.orthography.to_string())),
            _ => None,
        })
    }

    /// The words whose own fields or lists of frames it changes.
    pub fn touched_words(&self) -> impl Iterator<Item = &WordId> {
        self.0.iter().filter_map(|change| if let Change::Word(id, _) = change { Some(id) } else { None })
    }

    /// Whether it changes anything that candidates and their confidences rest on.
    pub fn bears_on_scores(&self) -> bool {
        self.0.iter().any(|change| {
            use Change::*;
            matches!(change, Word(..) | Entry(..) | Verdicts(..) | Thesaurus(_) | Settings(_))
        })
    }

    /// The frames that may differ between `lexicon` and what this patch would make of it.
    pub fn touched_frames(&self, lexicon: &Lexicon) -> Vec<FrameId> {
        let mut frames = Vec::new();
        for change in &self.0 {
            match change {
                Change::Entry(id, _) => frames.push(id),
                Change::Word(id, _) => frames.extend(lexicon.word(id).into_iter().flat_map(|word| &word.frames)),
                _ => {}
            }
        }
        let heirs = frames.iter().flat_map(|frame| lexicon.derived_from(frame));
        crate::lists::sorted_set(heirs.chain(frames.iter().copied()).cloned())
    }
}
