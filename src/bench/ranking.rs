//! Fitting the ranker on part of a dictionary, and reviewing another part with it.

use super::{Bench, Outcome};
use crate::alternation::learned::{Learning, Lessons, Start, Weights, fit_general_weights, fit_weights};
use crate::alternation::{Extraction, Rankings, Scope};
use crate::lexicon::{Annotator, Change, Edit, Entry, Label, Lexicon, Link, Word};

/// A link as tables write it.
#[derive(Clone, Debug)]
pub struct Card {
    pub base: String,
    pub derived: String,
    pub mapping: String,
    pub confidence: f64,
    link: Link,
}

impl Card {
    fn new(link: &Link, confidence: f64, lexicon: &Lexicon) -> Self {
        let (base, derived) = lexicon.frames_of(link).expect("a candidate joins two frames of its lexicon");
        Self {
            base: link.base.to_string(),
            derived: link.derived.to_string(),
            mapping: link.mapping.text(&base, &derived),
            confidence,
            link: link.clone(),
        }
    }
}

impl Bench {
    /// A dictionary of just the words that pass, with the same thesaurus.
    pub fn part(&self, keeps: impl Fn(&str) -> bool) -> Self {
        let mut part = Lexicon::default();
        part.apply(Change::Settings(self.lexicon.settings().clone()));
        part.apply(Change::Thesaurus(self.lexicon.thesaurus().clone()));

        for word in self.lexicon.words().filter(|word| keeps(&word.orthography)) {
            let entries = word.frames.iter().filter_map(|id| self.lexicon.entry(id));
            part.push_word(Word::clone(word), entries.map(|entry| Entry::clone(entry)).collect());
        }
        Self { lexicon: part }
    }

    /// What this dictionary teaches the weights for all languages.
    pub fn lessons(&self, is_valid: impl Fn(&Card) -> bool) -> Outcome<Lessons> {
        Ok(Lessons::new(&self.extraction(Scope::Stem)?, |link| is_valid(&Card::new(link, 0.0, &self.lexicon))))
    }

    /// The text of the file of weights for all languages.
    pub fn fit_general(dictionaries: &[&Lessons]) -> String {
        fit_general_weights(dictionaries)
    }

    /// The text of the file of Japanese weights.
    pub fn fit(&self, all_words: bool, is_valid: impl Fn(&Card) -> bool) -> Outcome<String> {
        let scope = if all_words { Scope::All } else { Scope::Stem };
        let extraction = self.extraction(scope)?;
        Ok(fit_weights(&extraction, |link| is_valid(&Card::new(link, 0.0, &self.lexicon))))
    }

    /// `weights: None` starts from no weights at all.
    pub fn review(&self, weights: Option<&str>, refits: bool) -> Outcome<Review> {
        let weights = match weights {
            Some(text) => Some(Weights::parse(text).ok_or("not a weights file")?),
            None => None,
        };
        Ok(Review { lexicon: self.lexicon.clone(), extraction: self.extraction(Scope::Stem)?, weights, refits })
    }
}

/// A review in progress.
pub struct Review {
    lexicon: Lexicon,
    extraction: Extraction,
    weights: Option<Weights>,
    refits: bool,
}

impl Review {
    /// What `candidates` would list.
    pub fn cards(&self) -> impl Iterator<Item = Card> {
        let learning = Learning { start: self.weights.as_ref().map_or(Start::Zero, Start::Given), refits: self.refits };
        let rankings = Rankings::new(&self.extraction, &self.lexicon, learning);
        rankings.learned.rows.into_iter().map(|row| Card::new(row.link(), row.confidence, &self.lexicon))
    }

    pub fn judge(&mut self, card: Card, is_valid: bool) -> Outcome<()> {
        self.give(card, if is_valid { Label::Ok } else { Label::None })
    }

    /// The frames belong together, but not by this mapping.
    pub fn reject_mapping(&mut self, card: Card) -> Outcome<()> {
        self.give(card, Label::X)
    }

    fn give(&mut self, card: Card, label: Label) -> Outcome<()> {
        Edit::Judge { link: card.link, annotator: Annotator::unnamed(), label, note: None }.apply(&mut self.lexicon)?;
        Ok(())
    }
}
