//! Running a query.

use super::parse::{ANY, ArgumentTest, Query, State, Term, Test};
use crate::lexicon::{
    Argument, ArgumentField, Body, DetailField, DictionaryOrder, Entry, Frame, FrameId, Lexicon, OwnField, Pattern,
    Status,
};
use crate::text::{FITS_WHOLE, fit, has_key, search_key};
use rustc_hash::FxHashSet;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hit {
    pub frame: FrameId,
    /// The arguments that the query picked out, or all of them if it asks nothing of arguments.
    pub slots: Vec<usize>,
}

impl Query {
    /// In the order of the file.
    pub fn run(&self, lexicon: &Lexicon) -> Vec<Hit> {
        let mut search = Search::new(lexicon);
        if self.asks_about_verdicts() {
            search.index_verdicts();
        }

        let found = lexicon.find_entries(|entry| self.match_entry(entry, &search));
        found.into_iter().map(|(frame, slots)| Hit { frame, slots }).collect()
    }

    fn asks_about_verdicts(&self) -> bool {
        self.of_frame
            .iter()
            .flat_map(|term| &term.tests)
            .any(|test| matches!(test, Test::Status(State::CrossReference | State::Stale)))
    }

    /// The slots that the query picks out, if the entry is a hit.
    fn match_entry(&self, entry: &Entry, search: &Search) -> Option<Vec<usize>> {
        // Most frames store their arguments whole, and need not be expanded to be ruled out.
        let slots = match &entry.body {
            Body::Base(arguments) => self.match_arguments(arguments)?,
            Body::Derived(_) => self.match_arguments(&search.lexicon.frame(&entry.id)?.arguments)?,
        };
        if self.of_frame.is_empty() {
            return Some(slots);
        }

        let frame = search.lexicon.frame(&entry.id)?;
        self.of_frame.iter().all(|term| search.term_holds(term, &frame)).then_some(slots)
    }

    /// The slots that meet a list of terms, if each list is met by some slot.
    fn match_arguments(&self, arguments: &[Argument]) -> Option<Vec<usize>> {
        if self.of_arguments.is_empty() {
            return Some((0..arguments.len()).collect());
        }

        let is_met = |terms: &Vec<Term>| arguments.iter().any(|argument| meets_all(argument, terms));
        if !self.of_arguments.iter().all(is_met) {
            return None;
        }

        let is_picked = |&slot: &usize| self.of_arguments.iter().any(|terms| meets_all(&arguments[slot], terms));
        Some((0..arguments.len()).filter(is_picked).collect())
    }
}

fn meets_all(argument: &Argument, terms: &[Term]) -> bool {
    let passes = |test: &Test| matches!(test, Test::Argument(test) if test.holds_of(argument));
    terms.iter().all(|term| term.tests.iter().any(passes))
}

fn any_equals<T: AsRef<str>>(values: impl IntoIterator<Item = T>, wanted: &str) -> bool {
    values.into_iter().any(|value| wanted == ANY || has_key(value.as_ref(), wanted))
}

fn any_contains<T: AsRef<str>>(values: impl IntoIterator<Item = T>, wanted: &str) -> bool {
    values.into_iter().any(|value| wanted == ANY || fit(wanted, value.as_ref()).is_some())
}

impl ArgumentTest {
    fn holds_of(&self, argument: &Argument) -> bool {
        match self {
            Self::Marker(wanted) => any_equals(&argument.markers, wanted),
            Self::Role(wanted) => argument.roles.iter().any(|role| {
                // A joined role such as `agent+goal` is found by either part, and as a whole.
                let role: &str = role.as_ref();
                any_equals(role.split('+').chain([role]), wanted)
            }),
            Self::Filler(wanted) => {
                argument.fillers.iter().any(|filler| wanted == ANY || fit(wanted, filler) == Some(FITS_WHOLE))
            }
            Self::AnyRestriction => !argument.restrictions.is_empty(),
            Self::Restriction(classes) => argument.wanted_classes().into_iter().any(|class| classes.contains(class)),
        }
    }
}

/// The lexicon, with what the tests of one query need to look up in it.
struct Search<'a> {
    lexicon: &'a Lexicon,
    order: DictionaryOrder<'a>,
    cross_referenced: FxHashSet<&'a FrameId>,
    /// The frames of links that have a stale verdict.
    stale: FxHashSet<&'a FrameId>,
}

impl<'a> Search<'a> {
    fn new(lexicon: &'a Lexicon) -> Self {
        let order = DictionaryOrder::new(lexicon.settings());
        Self { lexicon, order, cross_referenced: FxHashSet::default(), stale: FxHashSet::default() }
    }

    /// Only the tests for cross-references and stale verdicts need this.
    fn index_verdicts(&mut self) {
        let lexicon = self.lexicon;
        for (link, verdicts) in lexicon.verdicts() {
            if lexicon.status(link) == Status::CrossReference {
                self.cross_referenced.extend([&link.base, &link.derived]);
            }
            if verdicts.iter().any(|verdict| lexicon.is_stale(link, verdict)) {
                self.stale.extend([&link.base, &link.derived]);
            }
        }
    }

    fn term_holds(&self, term: &Term, frame: &Frame) -> bool {
        let passes_one = term.tests.iter().any(|test| self.passes(test, frame));
        if term.is_negated { !passes_one } else { passes_one }
    }

    fn passes(&self, test: &Test, frame: &Frame) -> bool {
        let word = &frame.word;
        let comments = &frame.details.comments;
        match test {
            Test::Text(key) => any_contains(word.names(), key) || frame.mentions(key),
            Test::Argument(test) => frame.arguments.iter().any(|argument| test.holds_of(argument)),
            Test::Type(wanted) => self.is_derived_by_type(frame, wanted),
            Test::Overrides { details, arguments } => self.overrides_any(frame, details, arguments),
            Test::Status(state) => self.is_in_state(&frame.id, *state),
            Test::Slots(count) => frame.arguments.len() == *count,
            Test::Class(wanted) => any_equals(&frame.details.classes, wanted),
            Test::Translation(wanted) => any_contains(&frame.details.translations, wanted),
            Test::Definition(wanted) => any_contains(&frame.details.definitions, wanted),
            Test::Sentence(wanted) => any_contains(&frame.details.sentences, wanted),
            Test::GlossLanguage(wanted) => {
                let glosses = frame.details.translations.iter().chain(&frame.details.definitions);
                any_equals(glosses.filter(|gloss| !gloss.is_bare()).map(|gloss| &gloss.language), wanted)
            }
            // Accents count here, since č is a letter of its own.
            Test::Letter(wanted) => wanted == ANY || search_key(&self.order.initial(word)) == *wanted,
            Test::PartOfSpeech(wanted) => self.lexicon.settings().part_of_speech(frame) == *wanted,
            Test::Comment(wanted) => any_contains(comments.iter().map(|comment| &comment.text), wanted),
            Test::Commenter(wanted) => any_equals(comments.iter().map(|comment| &comment.author), wanted),
            Test::CommentSince(day) => comments.iter().any(|comment| comment.date.as_ref() >= Some(day)),
            // In a closed list, `formal` must not find `informal`.
            Test::Field(field, wanted) if field.is_closed() => {
                any_equals(frame.cells_of(&field.name).flat_map(|cell| OwnField::values_in(cell)), wanted)
            }
            Test::Field(field, wanted) => any_contains(frame.cells_of(&field.name), wanted),
        }
    }

    fn is_derived_by_type(&self, frame: &Frame, wanted: &str) -> bool {
        let Some(link) = self.lexicon.fold_of(&frame.id) else { return false };
        let Some(base) = self.lexicon.frame(&link.base) else { return false };

        let settings = self.lexicon.settings();
        let language = settings.language_of(&frame.word);
        let pattern = Pattern::of(&base.arguments, &frame.arguments, link.mapping, language);
        any_contains([settings.type_title(&pattern), pattern.text(language)], wanted)
    }

    /// Only a derived frame counts as overriding, and not in the slots that it adds.
    fn overrides_any(&self, frame: &Frame, details: &[DetailField], arguments: &[ArgumentField]) -> bool {
        let Some(entry) = self.lexicon.entry(&frame.id) else { return false };
        let Some(alternation) = entry.alternation() else { return false };

        let inheriting = || alternation.slots.iter().filter(|slot| slot.source().is_some());
        let is_overridden_in_a_slot = |&field| inheriting().any(|slot| slot.overrides.has(field));
        details.iter().any(|&field| entry.details.has(field)) || arguments.iter().any(is_overridden_in_a_slot)
    }

    fn is_in_state(&self, frame: &FrameId, state: State) -> bool {
        let lexicon = self.lexicon;
        match state {
            State::Base => !lexicon.derived_from(frame).is_empty(),
            State::Derived => lexicon.fold_of(frame).is_some(),
            State::Alone => lexicon.derived_from(frame).is_empty() && lexicon.fold_of(frame).is_none(),
            State::Unreviewed => lexicon.fold_of(frame).is_some_and(|link| lexicon.status(&link) == Status::Unreviewed),
            State::CrossReference => self.cross_referenced.contains(frame),
            State::Stale => self.stale.contains(frame),
            State::Marked(status) => lexicon.entry(frame).is_some_and(|entry| entry.status() == status),
        }
    }
}
