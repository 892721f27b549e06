//! All clauses of an index, matched with one revision of a lexicon.

use super::matched::{MatchedVerb, Matcher, subject_marker};
use super::{Attestation, FitCounts, Index, Line, MissingFrame, Occurrence};
use crate::alternation::CorpusNouns;
use crate::lexicon::{Frame, FrameId, Lexicon, PartOfSpeech, Word, WordId};
use crate::progress::{Cancelled, Progress};
use crate::selection::{Coverage, MarkerMap, Selector};
use crate::text::thousands;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::sync::Arc;

/// So many clauses are enough to see how the corpus's markers correspond to the lexicon's.
const CLAUSES_FOR_MARKERS: usize = 20_000;
/// And so many to see what marks a subject, or why nothing fits.
const CLAUSES_FOR_A_GLANCE: usize = 2_000;
/// Of each slot's typical nouns.
const NOUNS_FOR_RANKING: usize = 16;

#[derive(Default)]
pub struct WordEvidence {
    pub counts: FitCounts,
    /// The proposed ones first, and among those the commonest.
    pub missing: Vec<Arc<MissingFrame>>,
}

pub struct Evidence {
    pub index: Arc<Index>,
    pub selector: Selector,
    pub markers: MarkerMap,
    pub counts: FitCounts,
    /// The proposed ones first, and among those the commonest.
    pub missing: Vec<Arc<MissingFrame>>,
    pub nouns: Arc<CorpusNouns>,
    /// Why almost nothing fits, where that is so.
    pub diagnosis: Option<String>,
    /// For each verb of the index.
    verbs: Vec<Arc<MatchedVerb>>,
    frames: FxHashMap<FrameId, Arc<Attestation>>,
    words: FxHashMap<WordId, WordEvidence>,
}

impl Evidence {
    /// Takes from `earlier` what it has of the verbs that no edit has touched since.
    pub fn new(
        index: Arc<Index>,
        lexicon: &Lexicon,
        earlier: Option<&Self>,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let selector = Selector::new(lexicon);
        let markers = MarkerMap::propose(&selector, index.sample(CLAUSES_FOR_MARKERS).iter());
        let mut evidence = Self {
            verbs: vec![Arc::default(); index.verbs.len()],
            index,
            selector,
            markers,
            counts: FitCounts::default(),
            missing: Vec::new(),
            nouns: Arc::default(),
            diagnosis: None,
            frames: FxHashMap::default(),
            words: FxHashMap::default(),
        };

        let outdated = match earlier.filter(|earlier| earlier.matches_like(&evidence)) {
            Some(earlier) => evidence.take_over(earlier),
            None => (0..evidence.verbs.len()).collect(),
        };
        evidence.match_verbs(outdated, progress)?;
        evidence.sum_up();
        if 2 * evidence.counts.fitted < evidence.counts.all() {
            let sample = evidence.index.sample(CLAUSES_FOR_A_GLANCE);
            evidence.diagnosis = Coverage::new(&evidence.selector, &sample).diagnosis();
        }
        if let Some(earlier) = earlier.filter(|earlier| earlier.nouns == evidence.nouns) {
            evidence.nouns = earlier.nouns.clone();
        }
        Ok(evidence)
    }

    /// Whether the same frames would take the same clauses.
    fn matches_like(&self, other: &Self) -> bool {
        let (own, theirs) = (&self.selector.lexicon, &other.selector.lexicon);
        let mut rows = self.markers.rows.iter();
        Arc::ptr_eq(&self.index, &other.index)
            && rows.all(|row| self.markers.own(&row.corpus) == other.markers.own(&row.corpus))
            && own.thesaurus().is_same_but_for_names(theirs.thesaurus())
            && own.settings().languages == theirs.settings().languages
            && own.settings().parts_of_speech == theirs.settings().parts_of_speech
            && own.grammar().permutations == theirs.grammar().permutations
    }

    /// Returns the verbs that must be matched again.
    fn take_over(&mut self, earlier: &Self) -> Vec<usize> {
        let (old, new) = (&earlier.selector.lexicon, &self.selector.lexicon);
        let is_changed = |word: &&Arc<Word>| {
            old.word(&word.id) != new.word(&word.id) || word.frames.iter().any(|id| old.frame(id) != new.frame(id))
        };
        let deleted = old.words().filter(|word| new.word(&word.id).is_none());
        let changed: Vec<_> = new.words().filter(is_changed).chain(deleted).collect();
        let ids: FxHashSet<&WordId> = changed.iter().map(|word| &word.id).collect();
        let spellings: FxHashSet<_> = changed.iter().flat_map(|word| word.spellings()).collect();
        // A new word may be recognised in a clause that spells it in another way.
        let has_new_word = changed.iter().any(|word| old.word(&word.id).is_none_or(|old| !is_spelled_alike(old, word)));

        self.verbs = earlier.verbs.clone();
        self.frames = earlier.frames.clone();
        self.frames.retain(|frame, _| old.entry(frame).is_some_and(|entry| !ids.contains(&entry.word)));

        let is_outdated = |&place: &usize| {
            let matched = &earlier.verbs[place];
            matched.words.iter().any(|word| ids.contains(word))
                || self.index.verbs[place].forms.iter().any(|form| spellings.contains(form))
                || (has_new_word && matched.counts.unknown > 0)
        };
        (0..self.verbs.len()).filter(is_outdated).collect()
    }

    /// A word's frames may take the clauses of several verbs, which are then all matched again.
    fn match_verbs(&mut self, mut waiting: Vec<usize>, progress: &Progress) -> Result<(), Cancelled> {
        let lexicon = &self.selector.lexicon;
        let words = lexicon.words().flat_map(|word| word.spellings().map(move |spelling| (spelling, word))).collect();
        let subject = subject_marker(&self.index.sample(CLAUSES_FOR_A_GLANCE), &self.selector);
        let (index, drafts) = (&*self.index, self.index.drafts());
        let matcher = Matcher { index, drafts, selector: &self.selector, markers: &self.markers, subject, words };

        let mut is_done = vec![false; self.verbs.len()];
        let mut touched: FxHashSet<WordId> = FxHashSet::default();
        let mut found: FxHashMap<FrameId, (Arc<Frame>, Vec<Occurrence>)> = FxHashMap::default();
        while !waiting.is_empty() {
            progress.start(waiting.len());
            let run = |&place: &usize| progress.step().map(|()| matcher.run(&self.index.verbs[place]));
            let results: Vec<_> = waiting.par_iter().map(run).collect::<Result<_, _>>()?;

            for (place, (verb, matches)) in waiting.into_iter().zip(results) {
                touched.extend(verb.words.iter().chain(&self.verbs[place].words).cloned());
                for one in matches {
                    found.entry(one.frame.id.clone()).or_insert((one.frame, Vec::new())).1.push(one.occurrence);
                }
                self.verbs[place] = Arc::new(verb);
                is_done[place] = true;
            }
            let shares_a_word = |place: usize| self.verbs[place].words.iter().any(|word| touched.contains(word));
            waiting = (0..is_done.len()).filter(|&place| !is_done[place] && shares_a_word(place)).collect();
        }

        self.frames.retain(|frame, _| lexicon.entry(frame).is_some_and(|entry| !touched.contains(&entry.word)));
        let attest = |(id, (frame, occurrences)): (FrameId, (Arc<Frame>, _))| {
            (id, Arc::new(Attestation::new(frame.arguments.clone(), occurrences, &self.index)))
        };
        let attested: Vec<_> = found.into_par_iter().map(attest).collect();
        self.frames.extend(attested);
        Ok(())
    }

    fn sum_up(&mut self) {
        for verb in &self.verbs {
            self.counts.add(verb.counts);
            self.missing.extend_from_slice(&verb.missing);
            for word in &verb.words {
                self.words.entry(word.clone()).or_default().counts.add(verb.counts);
            }
        }

        self.missing.sort_by_key(|frame| {
            // "Is friendly" is common, and says nothing of valency.
            let is_telling = frame.part_of_speech == PartOfSpeech::Verb || frame.attestation.arguments.len() > 1;
            Reverse((frame.is_proposed, is_telling, frame.attestation.count()))
        });
        for frame in &self.missing {
            if let Some(word) = &frame.word {
                self.words.entry(word.clone()).or_default().missing.push(frame.clone());
            }
        }

        let nouns = |attestation: &Attestation| {
            (0..attestation.slots.len()).map(|slot| attestation.typical_nouns(slot, NOUNS_FOR_RANKING)).collect()
        };
        let by_frame = self.frames.iter().map(|(id, attestation)| (id.clone(), nouns(attestation))).collect();
        self.nouns = Arc::new(CorpusNouns { by_frame });
    }

    /// `None` if no clause shows the frame.
    pub fn of_frame(&self, frame: &FrameId) -> Option<&Arc<Attestation>> {
        self.frames.get(frame)
    }

    /// `None` if the corpora lack the word.
    pub fn of_word(&self, word: &WordId) -> Option<&WordEvidence> {
        self.words.get(word)
    }

    /// The frames that some clause shows, the commonest first.
    pub fn attested(&self) -> Vec<(&FrameId, &Arc<Attestation>)> {
        let mut frames: Vec<_> = self.frames.iter().collect();
        frames.sort_unstable_by_key(|&(id, attestation)| (Reverse(attestation.count()), id));
        frames
    }

    /// Without its text.
    pub fn clause(&self, occurrence: &Occurrence) -> crate::lexicon::Clause {
        self.index.clause(occurrence.clause)
    }

    /// Fails if the temporary file cannot be read.
    pub fn line(&self, occurrence: &Occurrence) -> std::io::Result<Line> {
        Line::of(occurrence, &self.index)
    }

    pub fn summary(&self) -> String {
        let FitCounts { fitted, misfits, unknown } = self.counts;
        format!(
            "{} of {} clauses fit a frame ({:.1}%). {} have an unknown verb, and {} fit no frame of theirs.",
            thousands(fitted),
            thousands(self.counts.all()),
            100.0 * fitted as f64 / self.counts.all().max(1) as f64,
            thousands(unknown),
            thousands(misfits)
        )
    }
}

fn is_spelled_alike(a: &Word, b: &Word) -> bool {
    a.spellings().eq(b.spellings())
        && a.reading == b.reading
        && a.conjugation == b.conjugation
        && a.frames.is_empty() == b.frames.is_empty()
}
