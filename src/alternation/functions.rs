//! Which markers are the subject's, the object's and the obliques', judged by how the frames use them.

use crate::lexicon::{Argument, Function, Language, Marker};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::cmp::Reverse;

/// A marker that leads more than this share of its frames is a subject's: an ergative, or a dative subject's own.
const LEADING_SHARE: f64 = 0.7;
/// Fewer frames say nothing about where a marker stands.
const LEAST_FRAMES: usize = 3;
/// The commonest marker is a subject's unless it leads less than this share of its frames.
const LEAST_LEADING_SHARE: f64 = 0.1;

/// A frame as the guess sees it.
#[derive(Clone, Copy)]
pub struct MarkedFrame<'a> {
    pub arguments: &'a [Argument],
    /// Its verb has an affix, so it may be a passive or the like, which says little about objects.
    pub is_affixed: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MarkerUse {
    pub marker: Marker,
    /// How many frames have it.
    pub frames: usize,
    /// From the frames, or from the language's own lists of markers if it has them.
    pub guess: Function,
    /// The user's correction, or else the guess.
    pub function: Function,
}

/// The function of each marker in a lexicon.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Functions {
    /// The commonest first.
    pub markers: Vec<MarkerUse>,
    by_marker: FxHashMap<Marker, Function>,
}

impl Functions {
    pub fn guess(frames: &[MarkedFrame], language: &Language) -> Self {
        let counts = count_markers(frames);
        let (subjects, objects) = match language.markers.first() {
            // An English lexicon may have `nom` and `acc`, of which the language's lists say nothing.
            Some(subject) if !language.object_markers.is_empty() && counts.iter().any(|own| own.marker == subject) => {
                (vec![subject], Vec::from_iter(&language.object_markers))
            }
            _ => {
                let subjects = subject_markers(frames, &counts);
                let object = object_marker(frames, &subjects);
                (subjects, Vec::from_iter(object))
            }
        };

        let mut functions = Self::default();
        for count in &counts {
            let guess = if subjects.contains(&count.marker) {
                Function::Subject
            } else if objects.contains(&count.marker) {
                Function::Object
            } else {
                Function::Oblique
            };
            let function = language.stated_function(count.marker).unwrap_or(guess);
            functions.by_marker.insert(count.marker.clone(), function);
            functions.markers.push(MarkerUse { marker: count.marker.clone(), frames: count.frames, guess, function });
        }
        functions
    }

    /// A frame has at most one subject and one object.
    ///
    /// After the subject, a slot with a subject's marker is the object. That reads an absolutive beside an ergative
    /// rightly, and so too a language that marks neither. A slot with no marker counts as having a subject's.
    pub fn of_slots(&self, arguments: &[Argument]) -> SmallVec<[Function; 4]> {
        let of_marker = |marker| self.by_marker.get(marker).copied().unwrap_or(Function::Oblique);

        let mut functions = SmallVec::new();
        for argument in arguments {
            let highest = argument.markers.iter().map(of_marker).min().unwrap_or(Function::Subject);
            let free = Function::ALL.into_iter().find(|function| *function >= highest && !functions.contains(function));
            functions.push(free.unwrap_or(Function::Oblique));
        }
        functions
    }
}

struct MarkerCount<'a> {
    marker: &'a Marker,
    frames: usize,
    /// The frames whose first slot has it.
    leading: usize,
}

impl MarkerCount<'_> {
    fn leading_share(&self) -> f64 {
        self.leading as f64 / self.frames as f64
    }
}

/// The commonest first.
fn count_markers<'a>(frames: &[MarkedFrame<'a>]) -> Vec<MarkerCount<'a>> {
    let mut counts: FxHashMap<&Marker, MarkerCount> = FxHashMap::default();
    for frame in frames {
        for (position, argument) in frame.arguments.iter().enumerate() {
            for marker in argument.markers.iter().filter(|marker| !has(&frame.arguments[..position], marker)) {
                let count = counts.entry(marker).or_insert(MarkerCount { marker, frames: 0, leading: 0 });
                count.frames += 1;
                count.leading += usize::from(position == 0);
            }
        }
    }

    let mut counts: Vec<_> = counts.into_values().collect();
    counts.sort_by_key(|count| (Reverse(count.frames), Reverse(count.leading), count.marker));
    counts
}

fn has(arguments: &[Argument], marker: &Marker) -> bool {
    arguments.iter().any(|argument| argument.markers.contains(marker))
}

fn subject_markers<'a>(frames: &[MarkedFrame], counts: &[MarkerCount<'a>]) -> Vec<&'a Marker> {
    let Some((commonest, others)) = counts.split_first() else { return Vec::new() };
    if stands_late(frames, commonest.marker, others.first().map(|count| count.marker)) {
        return vec![commonest.marker];
    }

    let leads = |count: &&MarkerCount| count.frames >= LEAST_FRAMES && count.leading_share() > LEADING_SHARE;
    let mut subjects: Vec<&Marker> = others.iter().filter(leads).map(|count| count.marker).collect();
    if commonest.leading_share() >= LEAST_LEADING_SHARE {
        subjects.push(commonest.marker);
    }
    subjects
}

/// Whether the commonest marker follows even the obliques. Then the order of slots does not point to subjects.
fn stands_late(frames: &[MarkedFrame], commonest: &Marker, second: Option<&Marker>) -> bool {
    let mut leading = 0;
    let mut following = 0;
    for frame in frames.iter().filter(|frame| !frame.is_affixed && frame.arguments.len() > 1) {
        if second.is_some_and(|second| has(frame.arguments, second)) {
            continue;
        }
        if has(&frame.arguments[..1], commonest) {
            leading += 1;
        } else if has(frame.arguments, commonest) {
            following += 1;
        }
    }
    following >= LEAST_FRAMES && following > leading
}

/// The commonest marker beside a subject.
fn object_marker<'a>(frames: &[MarkedFrame<'a>], subjects: &[&Marker]) -> Option<&'a Marker> {
    let is_subject = |argument: &Argument| {
        argument.markers.is_empty() || argument.markers.iter().any(|marker| subjects.contains(&marker))
    };

    // `None` counts the slots that have no marker.
    let mut counts: FxHashMap<Option<&Marker>, usize> = FxHashMap::default();
    for frame in frames.iter().filter(|frame| !frame.is_affixed) {
        let Some(subject) = frame.arguments.iter().position(is_subject) else { continue };
        for (_, argument) in frame.arguments.iter().enumerate().filter(|&(position, _)| position != subject) {
            if argument.markers.is_empty() {
                *counts.entry(None).or_default() += 1;
            }
            for marker in &argument.markers {
                *counts.entry(Some(marker)).or_default() += 1;
            }
        }
    }
    let (commonest, _) = counts.into_iter().min_by_key(|&(marker, count)| (Reverse(count), marker))?;
    commonest
}

#[cfg(test)]
mod tests {
    use super::*;

    fn arguments(frame: &str) -> Vec<Argument> {
        let markers = |slot: &str| slot.split('|').filter(|marker| *marker != "-").map(Marker::from).collect();
        frame.split(' ').map(|slot| Argument { markers: markers(slot), ..Argument::default() }).collect()
    }

    /// The functions in the first frame, in a lexicon that has each frame three times.
    fn functions(frames: &str, language: &Language) -> String {
        let frames: Vec<_> = frames.split(", ").map(arguments).collect();
        let marked: Vec<_> = frames.iter().map(|arguments| MarkedFrame { arguments, is_affixed: false }).collect();
        let functions = Functions::guess(&marked.repeat(3), language).of_slots(&frames[0]);
        crate::text::join(functions.iter().map(|function| function.name()), " ")
    }

    #[test]
    fn functions_are_guessed_whatever_the_alignment_and_the_order() {
        let cases = [
            ("1 3 4|že, 1 4, 1", "subject oblique object"),
            ("erg abs dat, erg abs, abs, abs loc", "subject object oblique"),
            ("abs loc, erg abs, erg abs, abs", "subject oblique"),
            ("obj sbj, obj sbj, sbj, loc sbj", "object subject"),
            ("bare bare with, bare bare, bare", "subject object oblique"),
            ("- - with, - -, -", "subject object oblique"),
            ("exp acc, nom acc, nom acc, nom, nom dat", "subject object"),
        ];
        for (frames, expected) in cases {
            assert_eq!(functions(frames, &Language::default()), expected, "{frames}");
        }
    }

    #[test]
    fn a_correction_holds_against_the_guess() {
        let mut language = Language::default();
        language.state_function("4".into(), Some(Function::Oblique));
        language.state_function("3".into(), Some(Function::Object));
        assert_eq!(functions("1 3 4, 1 4, 1", &language), "subject object oblique");
    }
}
