use super::{Bench, Outcome};
use crate::alternation::learned::{Learning, Weights, fit_weights};
use crate::alternation::{Extraction, Rankings};
use crate::lexicon::{Annotator, Change, Edit, Label, Lexicon, Link};

/// A link as tables write it.
#[derive(Clone, Debug)]
pub struct Card {
    pub base: String,
    pub derived: String,
    pub mapping: String,
    pub confidence: f64,
    link: Link,
}

fn card(link: &Link, confidence: f64, lexicon: &Lexicon) -> Card {
    let mapping = lexicon.frames_of(link).map(|(base, derived)| link.mapping.text(&base, &derived)).unwrap_or_default();
    Card { base: link.base.to_string(), derived: link.derived.to_string(), mapping, confidence, link: link.clone() }
}

impl Bench {
    /// A dictionary of just the words that pass, with the same thesaurus.
    pub fn part(&self, keeps: impl Fn(&str) -> bool) -> Self {
        let mut part = Lexicon::default();
        part.apply(Change::Settings(self.0.settings().clone()));
        part.apply(Change::Thesaurus(self.0.thesaurus().clone()));
        for word in self.0.words().filter(|word| keeps(&word.orthography)) {
            part.push_word(
                (**word).clone(),
                word.frames.iter().filter_map(|id| Some((**self.0.entry(id)?).clone())).collect(),
            );
        }
        Self(part)
    }

    pub fn frame_count(&self) -> usize {
        self.0.frame_count()
    }

    /// The text of a weights file.
    pub fn fit(&self, all_words: bool, is_valid: impl Fn(&Card) -> bool) -> Outcome<String> {
        Ok(fit_weights(&self.extraction(all_words)?, |link| is_valid(&card(link, 0.0, &self.0))))
    }

    /// `weights: None` starts from no weights at all.
    pub fn review(&self, weights: Option<&str>, refits: bool) -> Outcome<Review> {
        let weights = weights.map(|text| Weights::parse(text).ok_or("not a weights file")).transpose()?;
        Ok(Review { lexicon: self.0.clone(), extraction: self.extraction(false)?, weights, refits })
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
        let rankings = Rankings::new(
            &self.extraction,
            &self.lexicon,
            Learning { start: self.weights.as_ref(), refits: self.refits },
        );
        rankings.learned.rows.into_iter().map(|row| card(row.link(), row.confidence, &self.lexicon))
    }

    pub fn judge(&mut self, card: Card, is_valid: bool) -> Outcome<()> {
        let label = if is_valid { Label::Ok } else { Label::None };
        Edit::Judge { link: card.link, annotator: Annotator::unnamed(), label, note: None }.apply(&mut self.lexicon)?;
        Ok(())
    }
}
