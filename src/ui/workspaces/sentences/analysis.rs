//! A pasted text as its sentences, and the open sentence with the user's corrections.

use crate::document::Shared;
use crate::lexicon::TestSentence;
use crate::selection::{Selection, Selector, Sentence};
use crate::text::Text;
use rayon::prelude::*;
use std::collections::BTreeMap;

/// For the place of a clause in its sentence, the segmentation that the user has given it.
pub type Corrections = BTreeMap<usize, Text>;

pub struct Paragraph {
    pub selector: Shared<Selector>,
    pub text: Text,
    pub sentences: Vec<Sentence>,
    /// For each sentence, how many of its clauses a frame fits.
    pub fitted: Vec<usize>,
}

impl Paragraph {
    pub fn new(selector: Shared<Selector>, text: Text) -> Self {
        let sentences = selector.reader().read(&text);
        let count_fitted = |sentence: &Sentence| {
            let selections = sentence.clauses.iter().map(|part| selector.readings(part.clause.clone(), false));
            selections.filter(|selection| selection.fit().is_some()).count()
        };
        Self { fitted: sentences.par_iter().map(count_fitted).collect(), sentences, selector, text }
    }

    /// The sentence and the clause that a segmentation stands for. With none, the first sentence's main clause.
    pub fn locate(&self, segmentation: &str) -> Option<(usize, usize)> {
        if segmentation.is_empty() {
            return Some((0, self.sentences.first()?.main_place()));
        }
        let retyped = self.selector.parse_segmentation(segmentation);
        let has_verb = |sentence: &Sentence| sentence.clauses.iter().any(|part| part.clause.verbs == retyped.verbs);
        let sentence = self.sentences.iter().rposition(has_verb).or(self.sentences.len().checked_sub(1))?;
        Some((sentence, self.sentences[sentence].place_of(&retyped)))
    }
}

/// One clause of the open sentence.
pub struct AnalysedClause {
    pub selection: Selection,
    /// Empty unless the user has corrected the clause, now or when she kept it as a test.
    pub correction: Text,
    /// Its place among the lexicon's tests, if it is kept as one.
    pub test: Option<usize>,
}

pub struct Analysis {
    pub sentence: Sentence,
    pub clauses: Vec<AnalysedClause>,
}

impl Analysis {
    pub fn new(paragraph: &Paragraph, place: usize, corrections: &Corrections) -> Self {
        let selector = &paragraph.selector;
        let parsed = &paragraph.sentences[place];
        // A test of an earlier version may hold several sentences, and is then about the last.
        let is_last = place + 1 == paragraph.sentences.len();
        let is_own = |test: &TestSentence| test.text == parsed.text || (is_last && test.text == paragraph.text.trim());

        let mut tests = BTreeMap::new();
        let mut retyped = Corrections::new();
        for (number, test) in selector.lexicon.grammar().tests.iter().enumerate().filter(|(_, test)| is_own(test)) {
            let segmentation = selector.segmentation_of(test);
            let clause = match segmentation.as_str() {
                "" => parsed.main_place(),
                own => parsed.place_of(&selector.parse_segmentation(own)),
            };
            tests.insert(clause, number);
            retyped.insert(clause, segmentation);
        }
        retyped.extend(corrections.clone());
        retyped.retain(|&clause, own| {
            !own.is_empty() && parsed.clauses.get(clause).is_some_and(|part| part.clause.segmentation() != *own)
        });

        let mut sentence = parsed.clone();
        for (&clause, segmentation) in &retyped {
            sentence.replace(clause, selector.parse_segmentation(segmentation));
        }
        let clauses = sentence.clauses.iter().enumerate().map(|(clause, part)| AnalysedClause {
            selection: selector.readings(part.clause.clone(), true),
            correction: retyped.remove(&clause).unwrap_or_default(),
            test: tests.get(&clause).copied(),
        });
        Self { clauses: clauses.collect(), sentence }
    }

    /// What a test of this clause must store. The main clause needs nothing unless it was corrected.
    pub fn segmentation_to_keep(&self, place: usize) -> String {
        let clause = &self.clauses[place];
        if clause.correction.is_empty() && place != self.sentence.main_place() {
            clause.selection.clause.segmentation()
        } else {
            clause.correction.to_string()
        }
    }
}
