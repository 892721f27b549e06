//! Frames of one spelling that match with no change of marking.

use super::sameness::could_be_one;
use super::{Problem, Repair, Site};
use crate::alternation::Mismatch;
use crate::lexicon::{Edit, Fingerprint, Frame, Lexicon, Link, Mapping, ProblemKind};

pub fn duplicate(lexicon: &Lexicon, link: &Link) -> Option<Problem> {
    let (first, second) = lexicon.frames_of(link)?;
    if !lexicon.fits(link) || !could_be_one(&first, &second, link.mapping) {
        return None;
    }

    let (kind, finding) = if has_mismatch(lexicon, &first, &second, link.mapping) {
        (ProblemKind::SimilarFrame, "have the same case marking and close restrictions")
    } else {
        (ProblemKind::DuplicateFrame, "have the same markers, restrictions and fillers")
    };
    let message = format!("“{}” and “{}” {finding}.", first.example_or_name(), second.example_or_name());
    let repairs = vec![
        merge("Merge into the first", &first, &second, link.mapping),
        merge("Merge into the second", &second, &first, link.mapping.inverse()),
    ];

    let problem = Problem::new(kind, Site::Pair(link.clone()), first.word.orthography.as_str(), message, repairs);
    Some(problem.markable(lexicon, Fingerprint::of(&first, &second, link.mapping)))
}

fn has_mismatch(lexicon: &Lexicon, first: &Frame, second: &Frame, mapping: Mapping) -> bool {
    let language = lexicon.settings().language_of(&first.word);
    mapping.pairs().any(|(first_slot, second_slot)| {
        Mismatch::between(&first.arguments[first_slot], &second.arguments[second_slot], language).next().is_some()
    })
}

/// Adds what `other` says to `kept`, and deletes `other`. The mapping runs from `kept`.
fn merge(name: &'static str, kept: &Frame, other: &Frame, mapping: Mapping) -> Repair {
    let outcome = format!(
        "“{}” takes in the other's sentences, nouns, classes and alternations. The other is deleted.",
        kept.example_or_name()
    );
    Repair::new(name, outcome, vec![Edit::MergeSenses { kept: kept.id.clone(), other: other.id.clone(), mapping }])
}
