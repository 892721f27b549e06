//! The clauses of one verb, matched with its frames.

use super::Occurrence;
use super::index::{ClauseId, Index, Verb};
use super::missing::{LooseClause, MissingFrame, MissingFrames};
use crate::drafting::Draft;
use crate::lexicon::{Clause, Frame, Marker, Relation, Word, WordId};
use crate::selection::{MarkerMap, Selection, Selector};
use crate::tally::Tally;
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// A reading with no more of the plausibility than this has a rival that is as good.
const TIE: f64 = 0.5 + 1e-6;

/// What became of some clauses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FitCounts {
    pub fitted: usize,
    /// The lexicon has frames for their verb, and none takes them.
    pub misfits: usize,
    pub unknown: usize,
}

impl FitCounts {
    pub fn all(self) -> usize {
        self.fitted + self.misfits + self.unknown
    }

    pub(super) fn add(&mut self, other: Self) {
        self.fitted += other.fitted;
        self.misfits += other.misfits;
        self.unknown += other.unknown;
    }
}

#[derive(Default)]
pub(super) struct MatchedVerb {
    /// The words of the lexicon that its clauses were tried on.
    pub words: Vec<WordId>,
    pub counts: FitCounts,
    pub missing: Vec<Arc<MissingFrame>>,
}

/// A clause that a frame takes.
pub(super) struct Match {
    pub frame: Arc<Frame>,
    pub occurrence: Occurrence,
}

pub(super) struct Matcher<'a> {
    pub index: &'a Index,
    /// In the order of their verbs.
    pub drafts: &'a [Draft],
    pub selector: &'a Selector,
    pub markers: &'a MarkerMap,
    /// The corpus's usual marker of a subject.
    pub subject: Option<Marker>,
    /// The selector does not know a word that has no frames yet.
    pub words: FxHashMap<&'a Text, &'a Arc<Word>>,
}

impl<'a> Matcher<'a> {
    pub fn drafts_of(&self, verb: &Verb) -> &'a [Draft] {
        let Some(name) = verb.forms.first() else { return &[] };
        let later = &self.drafts[self.drafts.partition_point(|draft| draft.verb < *name)..];
        &later[..later.partition_point(|draft| draft.verb == *name)]
    }

    pub fn run(&self, verb: &Verb) -> (MatchedVerb, Vec<Match>) {
        let mut matched = MatchedVerb::default();
        let mut matches = Vec::new();
        let mut missing = MissingFrames::new(verb, self);
        let mut word = verb.forms.iter().find_map(|form| self.words.get(form)).map(|&word| word.clone());
        matched.words.extend(word.as_ref().map(|word| word.id.clone()));

        for &id in &verb.clauses {
            let clause = self.index.clause(id);
            let selection = self.selector.best(&clause, self.markers);
            let mut is_known = false;
            for frame in self.selector.frames_of(&selection.clause) {
                is_known = true;
                if !matched.words.contains(&frame.word.id) {
                    matched.words.push(frame.word.id.clone());
                    word.get_or_insert_with(|| frame.word.clone());
                }
            }

            match self.match_of(id, &selection) {
                Some(found) => {
                    matched.counts.fitted += 1;
                    matches.push(found);
                }
                None if is_known => matched.counts.misfits += 1,
                None => matched.counts.unknown += 1,
            }
            missing.add(LooseClause { id, clause: &clause, reading: selection.fit() });
        }

        matched.missing = missing.finish(word.as_deref());
        (matched, matches)
    }

    fn match_of(&self, id: ClauseId, selection: &Selection) -> Option<Match> {
        let reading = selection.fit()?;
        let frame = reading.frame.frame.clone();
        let clause = &selection.clause;

        let slots: Vec<_> = (0..clause.phrases.len()).map(|phrase| reading.slot(phrase)?.source).collect();
        let mut occurrence = Occurrence::new(id, clause, &slots, frame.arguments.len(), self.index);
        occurrence.is_tie = selection.confidence <= TIE;
        Some(Match { frame, occurrence })
    }
}

/// The commonest marker of the subjects of these clauses.
pub(super) fn subject_marker(clauses: &[Clause], selector: &Selector) -> Option<Marker> {
    let mut subjects = Tally::default();
    for clause in clauses {
        let markers = clause.phrases.iter().zip(selector.active_markers(clause));
        subjects.extend(
            markers.filter(|(phrase, _)| phrase.relation == Relation::Subject).filter_map(|(_, marker)| marker),
        );
    }
    subjects.commonest().cloned()
}
