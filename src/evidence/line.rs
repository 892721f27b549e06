//! One line of a concordance: a sentence, cut into its verb, its arguments and the rest.

use super::Occurrence;
use super::index::{Citation, Index};
use crate::lexicon::{Clause, Sentence, Span};
use crate::lists::sorted_set;
use std::io;
use std::ops::Range;

/// What a stretch of a sentence is to one of its clauses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// With its separate particle or reflexive.
    Verb,
    /// By its position in the frame.
    Argument(usize),
    Other,
}

#[derive(Clone, Debug)]
pub struct Line {
    pub text: String,
    /// The corpus, and the sentence's id in it.
    pub source: String,
    /// Where the verb starts in `text`.
    pub verb_start: usize,
    /// They cover the text, in its order.
    pub parts: Vec<(Range<usize>, Part)>,
}

impl Line {
    pub(super) fn of(occurrence: &Occurrence, index: &Index) -> io::Result<Self> {
        let Citation { source, text } = index.citation(occurrence.clause)?;
        let clause = Clause { span: index.verb_span(occurrence.clause), ..index.clause(occurrence.clause) };

        let verb = clause.particles.iter().chain([&clause.span]).map(|span| (span.range(), Part::Verb));
        let arguments = clause.phrases.iter().enumerate();
        let arguments = arguments
            .filter_map(|(place, phrase)| Some((phrase.span.range(), Part::Argument(occurrence.slot(place)?))));
        let marks: Vec<_> = verb.chain(arguments).filter(|(range, _)| text.get(range.clone()).is_some()).collect();

        let verb_start = Some(clause.span.range().start).filter(|&start| text.is_char_boundary(start)).unwrap_or(0);
        Ok(Self { parts: cut(text.len(), &marks), verb_start, text, source })
    }

    /// As an example of a frame.
    pub fn sentence(&self) -> Sentence {
        Sentence { text: self.text.as_str().into(), source: self.source.as_str().into(), ..Sentence::default() }
    }

    /// The words in one slot. Empty if the clause leaves it out.
    pub fn argument(&self, slot: usize) -> String {
        let parts = self.parts.iter().filter(|(_, part)| *part == Part::Argument(slot));
        crate::text::join(parts.map(|(range, _)| self.text[range.clone()].trim()), " … ")
    }
}

/// Where marks overlap, as a noun does with its relative clause, the shorter one holds.
fn cut(length: usize, marks: &[(Range<usize>, Part)]) -> Vec<(Range<usize>, Part)> {
    let edges = sorted_set(marks.iter().flat_map(|(range, _)| [range.start, range.end]).chain([0, length]));
    let part = |pair: &[usize]| {
        let around = marks.iter().filter(|(range, _)| range.start <= pair[0] && pair[1] <= range.end);
        (pair[0]..pair[1], around.min_by_key(|(range, _)| range.len()).map_or(Part::Other, |&(_, part)| part))
    };
    edges.windows(2).map(part).collect()
}

/// A clause from a table does not say where its words are, and may have no sentence. They are looked for.
pub(super) fn with_spans(mut clause: Clause) -> Clause {
    clause.text = clause.sentence();

    let span = |start: usize, found: &str| Span::new(start..start + found.len());
    for phrase in clause.phrases.iter_mut().filter(|phrase| phrase.span.is_empty()) {
        let whole = format!("{}{}", phrase.noun, phrase.particle);
        let found =
            [whole.as_str(), &phrase.noun].into_iter().find_map(|text| Some(span(clause.text.find(text)?, text)));
        phrase.span = found.unwrap_or_default();
    }

    // The dictionary form has another ending than the text, so the longest start of it that is there stands for it.
    let verb = if clause.surface.is_empty() { clause.verb() } else { &clause.surface };
    let mut starts = verb.char_indices().rev().map(|(place, letter)| &verb[..place + letter.len_utf8()]);
    clause.span = starts.find_map(|start| Some(span(clause.text.rfind(start)?, start))).unwrap_or_default();
    clause
}
