//! The words and compounds of the target language that are closest to a meaning: Palmer & Wu, section 6.

use super::compounds::{Action, ActionSource, actions};
use super::satisfaction::{Satisfaction, UseScorer};
use super::senses::{Meaning, Sense, Senses, WordSim};
use crate::lexicon::{FrameId, Gloss, LanguageCode, Lexicon, Participant};
use crate::text::Text;
use std::cmp::Reverse;

/// Only the most similar senses have their restrictions tried, and any that tie with the last of them.
const TARGETS_TRIED: usize = 24;
/// However many tie, no more than this are tried.
const MOST_WITH_TIES: usize = 8 * TARGETS_TRIED;
/// Scores are compared to nine decimal places, so that rounding errors break no tie.
const PRECISION: f64 = 1e9;
/// In a target's support, a shared sense counts 1, and each time that the sense was seen counts this much.
const SUPPORT_PER_USE: u64 = 100;

#[derive(Clone, Debug)]
pub struct Target {
    pub text: Text,
    /// The sense of the word, or of a compound's adjective.
    pub frame: FrameId,
    /// For a compound.
    pub action: Option<ActionSource>,
    pub is_blocked: bool,
    pub similarity: WordSim,
    pub satisfaction: Satisfaction,
    /// It is the first of the source sense's own translations that is a target. It breaks ties before `support`.
    pub is_named: bool,
    /// How much of the source verb's use the word shares, over all its senses. It breaks ties.
    pub support: u64,
}

impl Target {
    /// The higher is the better.
    pub(super) fn rank(&self) -> impl Ord + use<> {
        let rounded = |value: f64| (value * PRECISION).round() as i64;
        (self.satisfaction.has_the_arguments(), rounded(self.similarity.value), rounded(self.satisfaction.degree()))
    }
}

/// A word or a compound, before its restrictions are tried.
struct Candidate<'a> {
    /// The word, or a compound's adjective.
    sense: &'a Sense,
    action: Option<&'a Action<'a>>,
    meaning: Meaning,
    word_sim: f64,
}

pub struct TargetSearch<'a> {
    pub lexicon: &'a Lexicon,
    pub senses: &'a Senses,
    pub scorer: &'a UseScorer<'a>,
    /// All the senses of the source verb.
    pub source_senses: &'a [&'a Sense],
    /// Of the one that was chosen.
    pub meaning: Meaning,
    /// Of the same sense.
    pub translations: &'a [Gloss],
    pub into: &'a LanguageCode,
}

impl TargetSearch<'_> {
    /// The best first. Among those that take the use's arguments, similarity goes before restrictions.
    pub fn run(&self) -> Vec<Target> {
        // Only a caused event is expressed by a compound.
        let actions = if self.scorer.given.noun(Participant::Object).is_some() {
            actions(self.senses, &self.lexicon.lattice().compounding, &self.meaning, self.scorer, self.into)
        } else {
            Vec::new()
        };

        let mut candidates = self.candidates(&actions);
        candidates.retain(|candidate| candidate.word_sim > 0.0);
        candidates.sort_by(|a, b| b.word_sim.total_cmp(&a.word_sim));
        let least = candidates.get(TARGETS_TRIED - 1).map_or(0.0, |last| last.word_sim);
        let tried = candidates.iter().take_while(|candidate| candidate.word_sim >= least).take(MOST_WITH_TIES);

        let mut targets: Vec<Target> = tried.filter_map(|candidate| self.target(candidate)).collect();
        let is_a_target = |gloss: &&Gloss| targets.iter().any(|target| target.text == gloss.text);
        if let Some(named) = self.translations.iter().find(is_a_target) {
            for target in targets.iter_mut().filter(|target| target.text == named.text) {
                target.is_named = true;
            }
        }
        targets.sort_by_key(|target| Reverse((target.rank(), target.is_named, target.support)));
        targets.truncate(TARGETS_TRIED);
        targets
    }

    /// Every sense of the target language. Where there are actions, an adjective comes only in compounds with them.
    fn candidates<'a>(&'a self, actions: &'a [Action]) -> Vec<Candidate<'a>> {
        let added = self.senses.meaning(&self.lexicon.lattice().compounding.adds);
        let candidate = |sense, action, meaning: Meaning| Candidate {
            sense,
            action,
            word_sim: self.senses.word_sim(&self.meaning, &meaning),
            meaning,
        };

        let mut candidates = Vec::new();
        for sense in self.senses.all.iter().filter(|sense| sense.language == *self.into) {
            if !sense.is_result || actions.is_empty() {
                candidates.push(candidate(sense, None, sense.meaning.clone()));
            } else if self.senses.word_sim(&self.meaning, &sense.meaning) > 0.0 {
                // Each blocked compound is shown, and then the first that is allowed.
                for action in actions {
                    let concepts = sense.meaning.concepts().chain(added.concepts()).chain([action.concept]);
                    candidates.push(candidate(sense, Some(action), self.senses.meaning_of(concepts)));
                    if !self.is_blocked(&compound(action, sense)) {
                        break;
                    }
                }
            }
        }
        candidates
    }

    fn is_blocked(&self, compound: &Text) -> bool {
        self.lexicon.lattice().compounding.blocked.contains(compound)
    }

    fn target(&self, candidate: &Candidate) -> Option<Target> {
        let Candidate { sense, action, .. } = *candidate;
        let text = match action {
            Some(action) => compound(action, sense),
            None => sense.word.orthography.clone(),
        };
        Some(Target {
            is_blocked: action.is_some() && self.is_blocked(&text),
            text,
            frame: sense.frame.clone(),
            action: action.map(|action| action.source),
            similarity: self.senses.explained_word_sim(&self.meaning, &candidate.meaning),
            satisfaction: self.satisfaction(candidate)?,
            is_named: false,
            support: self.support(sense),
        })
    }

    fn satisfaction(&self, candidate: &Candidate) -> Option<Satisfaction> {
        let frame = self.lexicon.frame(&candidate.sense.frame)?;
        let language = self.lexicon.settings().language_of(&candidate.sense.word);
        if candidate.action.is_none() {
            return Some(self.scorer.frame(&frame.arguments, language));
        }

        // The adjective's subject is the compound's object.
        let subjects =
            frame.arguments.iter().filter(|argument| language.participant(argument) == Some(Participant::Subject));
        Some(Satisfaction {
            terms: subjects.map(|argument| self.scorer.argument(argument, Participant::Object)).collect(),
        })
    }

    /// From the senses of the source verb that the target's word has too.
    fn support(&self, target: &Sense) -> u64 {
        let mut support = 0;
        for source in self.source_senses {
            if self.senses.spelled(&target.word.orthography).any(|other| other.meaning == source.meaning) {
                support += SUPPORT_PER_USE * u64::from(source.frequency) + 1;
            }
        }
        support
    }
}

fn compound(action: &Action, result: &Sense) -> Text {
    [action.verb.word.orthography.as_str(), &result.word.orthography].into_iter().collect()
}
