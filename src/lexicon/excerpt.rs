//! Part of a lexicon as a lexicon of its own, for an export.

use super::{Body, Entry, FrameId, Lexicon, Link, Word, WordId};
use rustc_hash::FxHashSet;

impl Lexicon {
    /// These words in this order, each with its frames that are to be kept. Every frame reads as it did.
    pub fn excerpt(&self, words: &[WordId], keeps: impl Fn(&FrameId) -> bool) -> Self {
        let words: Vec<&Word> = words.iter().filter_map(|id| self.word(id)).map(AsRef::as_ref).collect();
        let kept_words: FxHashSet<&WordId> = words.iter().map(|word| &word.id).collect();
        let kept: FxHashSet<&FrameId> = words.iter().flat_map(|word| &word.frames).filter(|id| keeps(id)).collect();
        let is_inside = |link: &Link| kept.contains(&link.base) && kept.contains(&link.derived);

        let mut excerpt = Self {
            settings: self.settings.clone(),
            thesaurus: self.thesaurus.clone(),
            lattice: self.lattice.clone(),
            verdicts: self.verdicts.clone().into_iter().filter(|(link, _)| is_inside(link)).collect(),
            ..Self::default()
        };
        for original in words {
            let mut word = original.clone();
            word.alternants.retain(|alternant| kept_words.contains(&alternant.word));
            for frame in original.frames.iter().filter(|frame| !kept.contains(frame)) {
                word.remove_frame(frame);
            }
            let entries = word.frames.iter().filter_map(|id| self.entry_among(id, &kept)).collect();
            excerpt.push_word(word, entries);
        }
        excerpt
    }

    /// A frame whose base is left out holds all its values itself.
    fn entry_among(&self, id: &FrameId, kept: &FxHashSet<&FrameId>) -> Option<Entry> {
        let entry = Entry::clone(self.entry(id)?);
        if entry.alternation().is_none_or(|alternation| kept.contains(&alternation.base)) {
            return Some(entry);
        }
        let frame = self.frame(id)?;
        Some(Entry {
            details: frame.details.overrides_of(&frame.word.defaults),
            body: Body::Base(frame.arguments),
            ..entry
        })
    }
}
