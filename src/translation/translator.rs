//! From a use to its source sense, and from there to a target word: Palmer & Wu, section 6.

use super::extension::{Extension, extend};
use super::satisfaction::{Satisfaction, UseScorer};
use super::senses::{Sense, Senses};
use super::targets::{Target, TargetSearch};
use crate::hierarchy::Similarity;
use crate::lexicon::{Frame, Language, LanguageCode, Lexicon, Participant, Use};

#[derive(Clone, Debug, Default)]
pub struct Translation {
    pub unknown_nouns: Vec<Participant>,
    /// Best first. Empty if the verb has no sense in the lattice.
    pub sources: Vec<(Frame, Satisfaction)>,
    /// Best first. Empty unless no sense scores above 0.
    pub extensions: Vec<Extension>,
    /// Best first, with blocked compounds where they would have stood.
    pub targets: Vec<Target>,
}

impl Translation {
    /// The sense that was translated, as extended if it was.
    pub fn sense(&self) -> Option<&Frame> {
        match self.extensions.first() {
            Some(extension) => Some(&extension.proposed),
            None => self.sources.first().map(|(frame, _)| frame),
        }
    }

    pub fn choice(&self) -> Option<&Target> {
        self.targets.iter().find(|target| !target.is_blocked)
    }
}

pub struct Translator {
    pub lexicon: Lexicon,
    pub nouns: Similarity,
    pub senses: Senses,
}

impl Translator {
    pub fn new(lexicon: &Lexicon) -> Self {
        let (nouns, senses) = rayon::join(|| Similarity::new(lexicon.thesaurus()), || Senses::new(lexicon));
        Self { lexicon: lexicon.clone(), nouns, senses }
    }

    /// `into: None` means the first language in the lattice that is not the verb's.
    pub fn translate(&self, given: &Use, into: Option<&LanguageCode>, may_extend: bool) -> Translation {
        let scorer = UseScorer::new(given, self.lexicon.thesaurus(), &self.nouns);
        let source_senses: Vec<&Sense> =
            self.senses.spelled(&given.verb).filter(|sense| Some(&sense.language) != into).collect();
        let mut translation = Translation {
            unknown_nouns: Participant::ALL.into_iter().filter(|&participant| scorer.is_unknown(participant)).collect(),
            sources: self.rank_sources(&source_senses, &scorer),
            ..Translation::default()
        };

        let fits_no_sense = translation.sources.first().is_some_and(|(_, best)| best.degree() < 0.0);
        if may_extend && fits_no_sense {
            translation.extensions = self.extensions(&translation.sources, &scorer);
        }

        if let Some(sense) = translation.sense()
            && let Some(into) = into.or_else(|| self.other_language(sense))
        {
            let search = TargetSearch {
                lexicon: &self.lexicon,
                senses: &self.senses,
                scorer: &scorer,
                source_senses: &source_senses,
                meaning: self.senses.meaning(&sense.details.concepts),
                into,
            };
            translation.targets = search.run();
        }
        translation
    }

    /// By how well the use meets their restrictions, and then by frequency.
    fn rank_sources(&self, senses: &[&Sense], scorer: &UseScorer) -> Vec<(Frame, Satisfaction)> {
        let mut sources = Vec::new();
        for frame in senses.iter().filter_map(|sense| self.lexicon.frame(&sense.frame)) {
            let satisfaction = scorer.frame(&frame.arguments, self.language_of(&frame));
            sources.push((frame, satisfaction));
        }

        sources.sort_by(|(a, a_fit), (b, b_fit)| {
            b_fit.degree().total_cmp(&a_fit.degree()).then(b.details.frequency.cmp(&a.details.frequency))
        });
        sources
    }

    /// Of the senses that have the use's arguments. The one that changes least comes first.
    fn extensions(&self, sources: &[(Frame, Satisfaction)], scorer: &UseScorer) -> Vec<Extension> {
        let extendable = sources.iter().filter(|(_, satisfaction)| satisfaction.has_the_arguments());
        let mut extensions: Vec<_> = extendable
            .filter_map(|(frame, _)| {
                extend(frame, &self.senses, self.lexicon.lattice(), scorer, self.language_of(frame))
            })
            .collect();
        extensions.sort_by(|a, b| b.similarity.total_cmp(&a.similarity));
        extensions
    }

    fn language_of(&self, frame: &Frame) -> &Language {
        self.lexicon.settings().language_of(&frame.word)
    }

    /// The first language in the lattice that is not the frame's.
    fn other_language(&self, frame: &Frame) -> Option<&LanguageCode> {
        self.senses.languages.iter().find(|code| **code != self.language_of(frame).code)
    }
}
