//! Running a query.

use super::parse::{ArgumentTest, Query, State, Term, Test};
use crate::lexicon::{Argument, Body, Entry, Frame, FrameId, Lexicon, Pattern, Status};
use crate::text::{fit, has_key};
use rustc_hash::FxHashSet;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hit {
    pub frame: FrameId,
    /// The arguments that the query picked out, or all of them if it asks nothing of arguments.
    pub slots: Vec<usize>,
}

struct Search<'a> {
    lexicon: &'a Lexicon,
    cross_referenced: FxHashSet<&'a FrameId>,
    stale: FxHashSet<&'a FrameId>,
}

impl Query {
    /// In dictionary order.
    pub fn run(&self, lexicon: &Lexicon) -> Vec<Hit> {
        let mut search = Search { lexicon, cross_referenced: FxHashSet::default(), stale: FxHashSet::default() };
        let asks_status = self.of_frame.iter().flat_map(|term| &term.tests).any(|test| matches!(test, Test::Status(_)));
        for (link, verdicts) in lexicon.verdicts().iter().take_while(|_| asks_status) {
            if lexicon.status(link) == Status::CrossReference {
                search.cross_referenced.extend([&link.base, &link.derived]);
            }
            if verdicts.iter().any(|verdict| lexicon.is_stale(link, verdict)) {
                search.stale.extend([&link.base, &link.derived]);
            }
        }
        let holds =
            |term: &Term, frame: &Frame| term.tests.iter().any(|test| search.passes(test, frame)) != term.is_negated;
        let hit = |entry: &Entry| {
            // Most frames store their arguments whole, and need not be expanded to be ruled out.
            let slots = match &entry.body {
                Body::Base(arguments) => self.slots(arguments)?,
                Body::Derived(_) => self.slots(&lexicon.frame(&entry.id)?.arguments)?,
            };
            let fits = |frame: Frame| self.of_frame.iter().all(|term| holds(term, &frame));
            (self.of_frame.is_empty() || fits(lexicon.frame(&entry.id)?)).then_some(slots)
        };
        lexicon.find_entries(hit).into_iter().map(|(frame, slots)| Hit { frame, slots }).collect()
    }

    fn slots(&self, arguments: &[Argument]) -> Option<Vec<usize>> {
        let fits = |terms: &[Term], argument: &Argument| {
            terms.iter().all(|term| {
                term.tests.iter().any(|test| matches!(test, Test::Argument(test) if test.holds_of(argument)))
            })
        };
        let is_picked =
            |argument| self.of_arguments.is_empty() || self.of_arguments.iter().any(|terms| fits(terms, argument));
        let is_hit = self.of_arguments.iter().all(|terms| arguments.iter().any(|argument| fits(terms, argument)));
        is_hit.then(|| (0..arguments.len()).filter(|&slot| is_picked(&arguments[slot])).collect())
    }
}

fn has<T: AsRef<str>>(values: impl IntoIterator<Item = T>, wanted: &str) -> bool {
    values.into_iter().any(|value| wanted == "*" || has_key(value.as_ref(), wanted))
}

fn contains<T: AsRef<str>>(values: impl IntoIterator<Item = T>, wanted: &str) -> bool {
    values.into_iter().any(|value| wanted == "*" || fit(wanted, value.as_ref()).is_some())
}

impl ArgumentTest {
    fn holds_of(&self, argument: &Argument) -> bool {
        match self {
            Self::Marker(wanted) => has(&argument.markers, wanted),
            Self::Role(wanted) => {
                has(argument.roles.iter().flat_map(|role| role.as_ref().split('+').chain([role.as_ref()])), wanted)
            }
            Self::Filler(wanted) => has(&argument.fillers, wanted),
            Self::Restriction(None) => !argument.restrictions.is_empty(),
            Self::Restriction(Some(classes)) => {
                argument.wanted_classes().into_iter().any(|class| classes.contains(class))
            }
        }
    }
}

impl Search<'_> {
    fn passes(&self, test: &Test, frame: &Frame) -> bool {
        let (lexicon, settings) = (self.lexicon, self.lexicon.settings());
        let (fold, language) = (|| lexicon.fold_of(&frame.id), settings.language_of(&frame.word));
        let is_base = !lexicon.derived_from(&frame.id).is_empty();
        match test {
            Test::Text(key) => {
                contains(frame.word.spellings().chain([&frame.word.reading]), key) || frame.mentions(key)
            }
            Test::Argument(test) => frame.arguments.iter().any(|argument| test.holds_of(argument)),
            Test::Type(wanted) => fold().and_then(|link| Some((lexicon.frame(&link.base)?, link.mapping))).is_some_and(
                |(base, mapping)| {
                    let pattern = Pattern::of(&base.arguments, &frame.arguments, mapping, language);
                    contains([settings.type_title(&pattern), pattern.text(language)], wanted)
                },
            ),
            Test::Overrides(details, arguments) => lexicon.entry(&frame.id).is_some_and(|entry| {
                entry.alternation().is_some_and(|alternation| {
                    let in_slots = |&field| alternation.slots.iter().any(|slot| slot.overrides.has(field));
                    details.iter().any(|&field| entry.details.has(field)) || arguments.iter().any(in_slots)
                })
            }),
            Test::Status(State::Base) => is_base,
            Test::Status(State::Derived) => fold().is_some(),
            Test::Status(State::Alone) => !is_base && fold().is_none(),
            Test::Status(State::Unreviewed) => fold().is_some_and(|link| lexicon.status(&link) == Status::Unreviewed),
            Test::Status(State::CrossReference) => self.cross_referenced.contains(&frame.id),
            Test::Status(State::Stale) => self.stale.contains(&frame.id),
            Test::Slots(count) => frame.arguments.len() == *count,
            Test::Class(wanted) => has(&frame.details.classes, wanted),
            Test::Translation(wanted) => contains(&frame.details.translations, wanted),
            Test::PartOfSpeech(wanted) => language.part_of_speech(&frame.word) == *wanted,
        }
    }
}
