//! What the wording of a sense says for a use: which of its nouns are the use's, or are like them.

use super::english::is_form_of;
use super::wording::{Mention, Passage, WordingReader, words};
use crate::hierarchy::{Concept, Similarity};
use crate::lexicon::{Participant, Use};
use crate::text::search_key;

/// Nouns with no more ConSim than this are not alike at all.
const UNLIKE: f64 = 0.5;
/// Nouns are compared by this many of their classes.
const CLASSES_COMPARED: i32 = 3;
/// ConSim is multiplied by this for each class of either noun that is more salient than the one compared.
const LATER_CLASS: f64 = 0.9;
/// The points of a noun that is not the use's main one count for this much.
const OTHER_PARTICIPANT: f64 = 0.25;

/// What one kind of passage gives. A point multiplies a sense's odds by e.
struct Points {
    for_the_same_noun: f64,
    /// If it is as like as can be.
    for_a_like_noun: f64,
    /// Only so many nouns count, the best first.
    nouns: usize,
}

const EXAMPLE_NOUN: Points = Points { for_the_same_noun: 1.5, for_a_like_noun: 1.5, nouns: 1 };
const SAME_PART_IN_SENTENCE: Points = Points { for_the_same_noun: 4.5, for_a_like_noun: 2.0, nouns: 1 };
const ELSEWHERE_IN_SENTENCE: Points = Points { for_the_same_noun: 2.0, for_a_like_noun: 0.0, nouns: 1 };
const DEFINITION: Points = Points { for_the_same_noun: 3.0, for_a_like_noun: 1.0, nouns: 1 };
const NARROWER_SENSE: Points = Points { for_the_same_noun: 1.0, for_a_like_noun: 0.75, nouns: 3 };

/// How a noun of the use stands to one that is mentioned.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kinship {
    Same,
    /// It lies under the other, and its gloss says so: a piano is "a keyboard instrument".
    Kind,
    /// With their ConSim.
    Like(f64),
}

#[derive(Clone, Debug)]
pub struct Clue {
    pub participant: Participant,
    pub mention: Mention,
    pub kinship: Kinship,
    pub points: f64,
    is_of_main_noun: bool,
}

impl Clue {
    /// Whether the sense itself has the very noun that says most about it.
    pub fn names_the_noun(&self) -> bool {
        self.is_of_main_noun && self.kinship == Kinship::Same && self.mention.passage != Passage::NarrowerSense
    }

    /// Whether one of its sentences has the verb with this very object.
    pub fn shows_the_phrase(&self) -> bool {
        self.names_the_noun()
            && self.participant == Participant::Object
            && self.mention.passage == Passage::Sentence(Some(Participant::Object))
    }

    /// “window” is like “plate” in the example “He broke the plate”.
    pub fn describe(&self, given: &Use) -> String {
        let own = given.noun(self.participant).unwrap_or_default();
        let Mention { noun, passage, text, .. } = &self.mention;
        let kinship = match self.kinship {
            Kinship::Same => format!("“{own}” is"),
            Kinship::Kind => format!("“{own}” is a kind of “{noun}”"),
            Kinship::Like(_) => format!("“{own}” is like “{noun}”"),
        };
        match passage {
            Passage::ExampleNouns(_) => format!("{kinship} among its example nouns"),
            Passage::Sentence(_) => format!("{kinship} in the example “{text}”"),
            Passage::Definition => format!("{kinship} in the definition “{text}”"),
            Passage::NarrowerSense => format!("{kinship} in “{text}”, of a narrower sense"),
        }
    }
}

struct GivenNoun {
    participant: Participant,
    key: String,
    classes: Vec<Concept>,
    /// Of the gloss of its first class.
    gloss_words: Vec<String>,
    is_main: bool,
}

/// A use with its nouns looked up, which finds the clues to it among the mentions of a sense.
pub struct ClueFinder<'a> {
    given_nouns: Vec<GivenNoun>,
    nouns: &'a Similarity,
}

impl<'a> ClueFinder<'a> {
    pub fn new(given: &Use, reader: &WordingReader<'a>) -> Self {
        let thesaurus = reader.lexicon.thesaurus();

        let mut given_nouns = Vec::new();
        for participant in Participant::ALL {
            let Some(noun) = given.noun(participant) else { continue };
            let first_class = thesaurus.classes_of(noun).first().and_then(|class| thesaurus.classes.get(class));
            given_nouns.push(GivenNoun {
                participant,
                key: search_key(noun.trim()).replace('_', " "),
                classes: reader.classes(noun),
                gloss_words: first_class.map(|class| words(&class.gloss)).unwrap_or_default(),
                is_main: participant == given.main_participant(),
            });
        }
        Self { given_nouns, nouns: reader.nouns }
    }

    /// The best first.
    pub fn clues(&self, mentions: &[Mention]) -> Vec<Clue> {
        let mut clues = Vec::new();
        for noun in &self.given_nouns {
            let own = Some(noun.participant);
            let mut add = |points: Points, is_counted: &dyn Fn(Passage) -> bool| {
                let counted = mentions.iter().filter(|mention| is_counted(mention.passage));
                clues.extend(self.best_clues(noun, counted, &points));
            };
            add(EXAMPLE_NOUN, &|passage| passage == Passage::ExampleNouns(noun.participant));
            add(SAME_PART_IN_SENTENCE, &|passage| passage == Passage::Sentence(own));
            add(ELSEWHERE_IN_SENTENCE, &|passage| matches!(passage, Passage::Sentence(part) if part != own));
            add(DEFINITION, &|passage| passage == Passage::Definition);
            add(NARROWER_SENSE, &|passage| passage == Passage::NarrowerSense);
        }
        clues.sort_by(|a, b| b.points.total_cmp(&a.points));
        clues
    }

    fn best_clues<'m>(
        &self,
        noun: &GivenNoun,
        mentions: impl Iterator<Item = &'m Mention>,
        points: &Points,
    ) -> Vec<Clue> {
        let weight = if noun.is_main { 1.0 } else { OTHER_PARTICIPANT };
        let mut clues = Vec::new();
        for mention in mentions {
            let kinship = self.kinship(noun, mention);
            let points = match kinship {
                Kinship::Same | Kinship::Kind => points.for_the_same_noun,
                Kinship::Like(con_sim) => points.for_a_like_noun * likeness(con_sim),
            };
            if points > 0.0 && clues.iter().all(|known: &Clue| known.mention.noun != mention.noun) {
                clues.push(Clue {
                    participant: noun.participant,
                    mention: mention.clone(),
                    kinship,
                    points: weight * points,
                    is_of_main_noun: noun.is_main,
                });
            }
        }

        // A synonym may have as many points as the noun itself.
        let is_same = |clue: &Clue| clue.kinship == Kinship::Same;
        clues.sort_by(|a, b| b.points.total_cmp(&a.points).then(is_same(b).cmp(&is_same(a))));
        clues.truncate(points.nouns);
        clues
    }

    fn kinship(&self, noun: &GivenNoun, mention: &Mention) -> Kinship {
        if is_form_of(&mention.noun, &noun.key) || is_form_of(&noun.key, &mention.noun) {
            return Kinship::Same;
        }
        if mention.passage == Passage::Definition
            && noun.gloss_words.iter().any(|word| *word == mention.noun)
            && let Some(&own) = noun.classes.first()
            && mention.classes.iter().any(|&class| self.nouns.is_under(own, class))
        {
            return Kinship::Kind;
        }

        let mut best: f64 = 0.0;
        for (&own, own_rank) in noun.classes.iter().zip(0..CLASSES_COMPARED) {
            for (&other, other_rank) in mention.classes.iter().zip(0..CLASSES_COMPARED) {
                best = best.max(self.nouns.con_sim(own, other) * LATER_CLASS.powi(own_rank + other_rank));
            }
        }
        Kinship::Like(best)
    }
}

/// From 0 to 1. It is squared, since only close nouns say much.
fn likeness(con_sim: f64) -> f64 {
    ((con_sim - UNLIKE).max(0.0) / (1.0 - UNLIKE)).powi(2)
}
