//! Frames of one spelling that match with no change of marking.

use super::{Problem, Repair, Site};
use crate::alternation::Mismatch;
use crate::lexicon::{ArgumentField, DetailField, Edit, Fingerprint, Frame, Lexicon, Link, Mapping, ProblemKind};
use crate::lists::union;

pub fn duplicate(lexicon: &Lexicon, link: &Link) -> Option<Problem> {
    let (first, second) = lexicon.frames_of(link).filter(|_| lexicon.fits(link))?;
    // Senses at different places in the lattice have been told apart on purpose.
    if [&first, &second].iter().all(|frame| !frame.details.concepts.is_empty())
        && first.details.concepts != second.details.concepts
    {
        return None;
    }
    let language = lexicon.settings().language_of(&first.word);
    let differs = link
        .mapping
        .pairs()
        .any(|(a, b)| Mismatch::between(&first.arguments[a], &second.arguments[b], language).next().is_some());
    let (kind, finding) = match differs {
        false => (ProblemKind::DuplicateFrame, "have the same markers, restrictions and fillers"),
        true => (ProblemKind::SimilarFrame, "have the same case marking and close restrictions"),
    };
    let message = format!("“{}” and “{}” {finding}.", first.example_or_name(), second.example_or_name());
    let repairs = vec![
        merge("Merge into the first", &first, &second, link.mapping),
        merge("Merge into the second", &second, &first, link.mapping.inverse()),
    ];
    let problem = Problem::new(kind, Site::Pair(link.clone()), first.word.orthography.as_str(), message, repairs);
    Some(problem.markable(lexicon, Fingerprint::of(&first, &second, link.mapping)))
}

fn merge(name: &'static str, kept: &Frame, other: &Frame, mapping: Mapping) -> Repair {
    let (mut details, more) = (kept.details.clone(), &other.details);
    details.sentences = union(&details.sentences, &more.sentences);
    details.translations = union(&details.translations, &more.translations);
    details.classes = union(&details.classes, &more.classes);
    details.attributes = union(&details.attributes, &more.attributes);
    details.concepts = union(&details.concepts, &more.concepts);
    details.frequency = details.frequency.saturating_add(more.frequency);
    details.note =
        crate::text::join(union(&[&details.note], &[&more.note]).into_iter().filter(|note| !note.is_empty()), "; ")
            .into();
    details.other = more.other.clone().into_iter().chain(details.other).collect();
    let changed = DetailField::ALL.iter().filter(|&&field| details.get(field) != kept.details.get(field));
    let mut edits: Vec<Edit> = changed.map(|&field| Edit::SetDetail(kept.id.clone(), details.get(field))).collect();
    for (slot, other_slot) in mapping.pairs() {
        let (old, more) = (&kept.arguments[slot], &other.arguments[other_slot]);
        let mut argument = old.clone();
        ArgumentField::ALL.iter().filter(|&&field| !old.has(field)).for_each(|&field| argument.set(more.get(field)));
        argument.markers = union(&old.markers, &more.markers);
        argument.fillers = union(&old.fillers, &more.fillers);
        argument.examples = union(&old.examples, &more.examples);
        argument.roles = union(&old.roles, &more.roles);
        let is_open = old.restrictions.is_empty() || more.restrictions.is_empty();
        argument.restrictions = if is_open { Vec::new() } else { union(&old.restrictions, &more.restrictions) };
        let changed = ArgumentField::ALL.iter().filter(|&&field| argument.get(field) != old.get(field));
        edits.extend(changed.map(|&field| Edit::SetArgument(kept.id.clone(), slot, argument.get(field))));
    }
    edits.push(Edit::DeleteFrame(other.id.clone()));
    let outcome = format!(
        "“{}” takes in the other's sentences, nouns and classes. The other is deleted, with its verdicts.",
        kept.example_or_name()
    );
    Repair::new(name, outcome, edits)
}
