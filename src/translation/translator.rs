//! From a use to its source sense, and from there to a target word: Palmer & Wu, section 6.

use super::choice::{Basis, SourceSense, choose};
use super::clues::{Clue, ClueFinder};
use super::commonness::commonness;
use super::extension::{Extension, extend};
use super::satisfaction::UseScorer;
use super::senses::{Sense, Senses};
use super::targets::{Target, TargetSearch};
use super::wording::WordingReader;
use crate::hierarchy::Similarity;
use crate::lexicon::{Frame, Language, LanguageCode, Lexicon, Participant, Use};
use crate::text::Text;

/// How many other senses are offered beside a guess.
const RIVALS: usize = 4;

#[derive(Clone, Debug, Default)]
pub struct Translation {
    pub unknown_nouns: Vec<Participant>,
    /// Best first. Empty if the verb has no sense in the lattice.
    pub sources: Vec<SourceSense>,
    /// Why the first of them is first.
    pub basis: Option<Basis>,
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
            None => self.sources.first().map(|source| &source.frame),
        }
    }

    pub fn choice(&self) -> Option<&Target> {
        self.targets.iter().find(|target| !target.is_blocked)
    }

    /// The other words that are as close to the sense as the chosen one, and fit the use as well.
    pub fn equals(&self) -> Vec<&Text> {
        let Some(choice) = self.choice() else { return Vec::new() };
        let mut words = Vec::new();
        for target in self.targets.iter().filter(|target| !target.is_blocked && target.rank() == choice.rank()) {
            if target.text != choice.text && !words.contains(&&target.text) {
                words.push(&target.text);
            }
        }
        words
    }

    /// The clue that the choice rests on, if it rests on one.
    pub fn clue(&self) -> Option<&Clue> {
        let rests_on_one = matches!(self.basis?, Basis::Wording | Basis::Likeness);
        self.sources.first().filter(|_| rests_on_one)?.main_clue()
    }

    pub fn is_guess(&self) -> bool {
        self.basis.is_some_and(Basis::is_guess)
    }

    /// The likeliest other senses that have the use's arguments. None unless the choice is a guess.
    pub fn rivals(&self) -> Vec<&SourceSense> {
        let mut rivals: Vec<_> = self.sources.iter().skip(1).collect();
        rivals.retain(|rival| self.is_guess() && rival.satisfaction.has_the_arguments());
        rivals.sort_by(|a, b| b.points().total_cmp(&a.points()));
        rivals.truncate(RIVALS);
        rivals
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
        let mut sources = self.sources(&scorer, into);
        let basis = choose(&mut sources);
        let mut translation = Translation {
            unknown_nouns: Participant::ALL.into_iter().filter(|&participant| scorer.is_unknown(participant)).collect(),
            sources,
            basis,
            ..Translation::default()
        };

        if may_extend && basis == Some(Basis::NoFit) {
            translation.extensions = self.extensions(&translation.sources, &scorer);
        }
        if let Some(sense) = translation.sense() {
            translation.targets = self.targets(sense, &scorer, into);
        }
        translation
    }

    /// What each of a translation's rivals would give. A text is empty where there is no word.
    pub fn rival_words(&self, given: &Use, translation: &Translation, into: Option<&LanguageCode>) -> Vec<Text> {
        let scorer = UseScorer::new(given, self.lexicon.thesaurus(), &self.nouns);
        let word = |rival: &SourceSense| {
            let allowed = self.targets(&rival.frame, &scorer, into).into_iter().find(|target| !target.is_blocked);
            allowed.map(|target| target.text).unwrap_or_default()
        };
        translation.rivals().into_iter().map(word).collect()
    }

    fn senses_of(&self, verb: &str, into: Option<&LanguageCode>) -> Vec<&Sense> {
        self.senses.spelled(verb).filter(|sense| Some(&sense.language) != into).collect()
    }

    /// In dictionary order.
    fn sources(&self, scorer: &UseScorer, into: Option<&LanguageCode>) -> Vec<SourceSense> {
        let reader = WordingReader { lexicon: &self.lexicon, senses: &self.senses, nouns: &self.nouns };
        let finder = ClueFinder::new(scorer.given, &reader);

        let mut sources = Vec::new();
        let of_verb = self.senses_of(&scorer.given.verb, into);
        for (sense, commonness) in of_verb.iter().zip(commonness(&of_verb, &self.senses)) {
            let Some(frame) = self.lexicon.frame(&sense.frame) else { continue };
            let satisfaction = scorer.frame(&frame.arguments, self.language_of(&frame));
            let clues = finder.clues(sense.mentions.get_or_init(|| reader.mentions(sense)));
            sources.push(SourceSense::new(frame, commonness, satisfaction, clues, scorer.given));
        }
        sources
    }

    fn targets(&self, sense: &Frame, scorer: &UseScorer, into: Option<&LanguageCode>) -> Vec<Target> {
        let Some(language) = into.or_else(|| self.other_language(sense)) else { return Vec::new() };
        let search = TargetSearch {
            lexicon: &self.lexicon,
            senses: &self.senses,
            scorer,
            source_senses: &self.senses_of(&scorer.given.verb, into),
            meaning: self.senses.meaning(&sense.details.concepts),
            translations: &sense.details.translations,
            into: language,
        };
        search.run()
    }

    /// Of the senses that have the use's arguments. The one that changes least comes first.
    fn extensions(&self, sources: &[SourceSense], scorer: &UseScorer) -> Vec<Extension> {
        let extendable = sources.iter().filter(|source| source.satisfaction.has_the_arguments());
        let mut extensions: Vec<_> = extendable
            .filter_map(|SourceSense { frame, .. }| {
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
