//! From a use to its source sense, and from there to a target word: Palmer & Wu, section 6.

use super::compounds::{Action, ActionSource, actions};
use super::extension::{Extension, extend};
use super::satisfaction::{Fitter, Satisfaction};
use super::senses::{Meaning, Sense, Senses, WordSim};
use crate::hierarchy::Similarity;
use crate::lexicon::{Frame, FrameId, LanguageCode, Lexicon, Participant, Use};
use crate::text::Text;

/// Only the most similar senses have their restrictions tried, and any that tie with the last of them.
const TARGETS_TRIED: usize = 24;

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
    /// How much of the source verb's use the word shares, over all its senses. It breaks ties.
    pub support: u64,
}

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
        self.extensions.first().map(|extension| &extension.proposed).or(self.sources.first().map(|source| &source.0))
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
        let (lexicon, fitter) = (&self.lexicon, Fitter::new(given, self.lexicon.thesaurus(), &self.nouns));
        let language = |frame: &Frame| lexicon.settings().language_of(&frame.word);
        let own: Vec<&Sense> = self.senses.spelled(&given.verb).filter(|sense| Some(&sense.language) != into).collect();
        let frames = own.iter().filter_map(|sense| lexicon.frame(&sense.frame));
        let mut sources: Vec<_> =
            frames.map(|frame| (frame.clone(), fitter.frame(&frame.arguments, language(&frame)))).collect();
        sources.sort_by(|a, b| {
            b.1.degree().total_cmp(&a.1.degree()).then(b.0.details.frequency.cmp(&a.0.details.frequency))
        });

        let mut extensions = Vec::new();
        if may_extend && sources.first().is_some_and(|best| best.1.degree() < 0.0) {
            let shaped = sources.iter().filter(|source| source.1.has_the_shape());
            extensions.extend(
                shaped
                    .filter_map(|(frame, _)| extend(frame, &self.senses, lexicon.lattice(), &fitter, language(frame))),
            );
            extensions.sort_by(|a, b| b.similarity.total_cmp(&a.similarity));
        }
        let unknown_nouns =
            Participant::ALL.into_iter().filter(|&participant| fitter.is_unknown(participant)).collect();
        let mut translation = Translation { unknown_nouns, sources, extensions, targets: Vec::new() };
        if let Some(sense) = translation.sense()
            && let Some(into) = into.or(self.senses.languages.iter().find(|code| **code != language(sense).code))
        {
            translation.targets = self.targets(&self.senses.meaning(&sense.details.concepts), &own, &fitter, into);
        }
        translation
    }

    fn targets(&self, meaning: &Meaning, own: &[&Sense], fitter: &Fitter, into: &LanguageCode) -> Vec<Target> {
        let compounding = &self.lexicon.lattice().compounding;
        let is_caused = fitter.given.noun(Participant::Object).is_some();
        let actions = if is_caused { actions(&self.senses, compounding, meaning, fitter, into) } else { Vec::new() };
        let added = self.senses.meaning(&compounding.adds);
        let mut options: Vec<(f64, &Sense, Option<&Action>, Meaning)> = Vec::new();
        for sense in self.senses.all.iter().filter(|sense| sense.language == *into) {
            let mut offer =
                |action, target: Meaning| options.push((self.senses.word_sim(meaning, &target), sense, action, target));
            if !sense.is_result || actions.is_empty() {
                offer(None, sense.meaning.clone());
            } else if self.senses.word_sim(meaning, &sense.meaning) > 0.0 {
                // Each blocked compound is shown, and then the first that is allowed.
                let allowed =
                    actions.iter().position(|action| !compounding.blocked.contains(&spelling(sense, Some(action))));
                for action in &actions[..allowed.map_or(actions.len(), |allowed| allowed + 1)] {
                    offer(
                        Some(action),
                        self.senses
                            .meaning_of(sense.meaning.concepts().chain(added.concepts()).chain([action.concept])),
                    );
                }
            }
        }
        options.retain(|option| option.0 > 0.0);
        options.sort_by(|a, b| b.0.total_cmp(&a.0));
        let least = options.get(TARGETS_TRIED - 1).map_or(0.0, |last| last.0);
        let tried = options.into_iter().take_while(|option| option.0 >= least).take(8 * TARGETS_TRIED).filter_map(
            |(_, sense, action, target)| {
                let text = spelling(sense, action);
                let shares = |source: &&&Sense| {
                    self.senses.spelled(&sense.word.orthography).any(|other| other.meaning == source.meaning)
                };
                Some(Target {
                    is_blocked: action.is_some() && compounding.blocked.contains(&text),
                    text,
                    frame: sense.frame.clone(),
                    action: action.map(|action| action.source),
                    similarity: self.senses.explained_word_sim(meaning, &target),
                    satisfaction: self.satisfaction(sense, action, fitter)?,
                    support: own.iter().filter(shares).map(|source| 100 * u64::from(source.frequency) + 1).sum(),
                })
            },
        );
        let mut targets: Vec<Target> = tried.collect();
        let grade = |value: f64| (value * 1e9).round() as i64;
        targets.sort_by_key(|target| {
            std::cmp::Reverse((
                target.satisfaction.has_the_shape(),
                grade(target.similarity.value),
                grade(target.satisfaction.degree()),
                target.support,
            ))
        });
        targets.truncate(TARGETS_TRIED);
        targets
    }

    fn satisfaction(&self, sense: &Sense, action: Option<&Action>, fitter: &Fitter) -> Option<Satisfaction> {
        let (frame, language) = (self.lexicon.frame(&sense.frame)?, self.lexicon.settings().language_of(&sense.word));
        if action.is_none() {
            return Some(fitter.frame(&frame.arguments, language));
        }
        // The adjective's subject is the compound's object.
        let affected =
            frame.arguments.iter().filter(|argument| language.participant(argument) == Some(Participant::Subject));
        Some(Satisfaction { terms: affected.map(|argument| fitter.argument(argument, Participant::Object)).collect() })
    }
}

fn spelling(sense: &Sense, action: Option<&Action>) -> Text {
    [action.map_or("", |action| &action.verb.word.orthography), &sense.word.orthography].into_iter().collect()
}
