//! What differs between alternants although the alternation should preserve it.

use super::{Problem, Repair, Site};
use crate::alternation::{Mismatch, covering_pairs};
use crate::document::Edit;
use crate::hierarchy::Cohesion;
use crate::lexicon::{
    Argument, ArgumentValue, Fingerprint, Frame, Lexicon, Link, ProblemKind, Restriction, marker_text,
};
use crate::text::sorted_set;

/// Over folded links and accepted cross-references.
pub fn mismatches(lexicon: &Lexicon, cohesion: &Cohesion) -> Vec<Problem> {
    let accepted =
        lexicon.verdicts().keys().filter(|link| lexicon.status(link).is_accepted() && lexicon.fits(link)).cloned();
    let mut problems = Vec::new();
    for link in sorted_set(accepted.chain(lexicon.folds())) {
        let Some((base, derived)) = lexicon.frames_of(&link) else { continue };
        for slots in link.mapping.pairs() {
            let found = Mismatch::between(
                &base.arguments[slots.0],
                &derived.arguments[slots.1],
                lexicon.settings().language_of(&base.word),
            );
            problems
                .extend(found.map(|mismatch| problem(lexicon, cohesion, &link, (&base, &derived), slots, mismatch)));
        }
    }
    problems
}

fn problem(
    lexicon: &Lexicon,
    cohesion: &Cohesion,
    link: &Link,
    (base, derived): (&Frame, &Frame),
    slots: (usize, usize),
    mismatch: Mismatch,
) -> Problem {
    let (from, to) = (&base.arguments[slots.0], &derived.arguments[slots.1]);
    let (kind, general) = match mismatch {
        Mismatch::Restrictions => {
            (ProblemKind::RestrictionMismatch, ArgumentValue::Restrictions(generalised(from, to, cohesion)))
        }
        // No fillers means any word, which is the more general.
        Mismatch::Fillers if from.fillers.is_empty() || to.fillers.is_empty() => {
            (ProblemKind::FillerMismatch, ArgumentValue::Fillers(Vec::new()))
        }
        Mismatch::Fillers => (ProblemKind::FillerMismatch, ArgumentValue::Fillers(union(&from.fillers, &to.fillers))),
        Mismatch::Markers => (ProblemKind::MarkerMismatch, ArgumentValue::Markers(union(&from.markers, &to.markers))),
    };
    let (of_base, of_derived) = (from.get(general.field()), to.get(general.field()));
    let describe = |value: &ArgumentValue| value.describe(lexicon.thesaurus());
    // Both frames are set, the base first, so that a folded frame goes back to inheriting.
    let repair = |name, value: &ArgumentValue| {
        let mut edits = vec![
            Edit::SetArgument(base.id.clone(), slots.0, value.clone()),
            Edit::SetArgument(derived.id.clone(), slots.1, value.clone()),
        ];
        if lexicon.verdicts_on(link).iter().all(|verdict| !lexicon.is_stale(link, verdict)) {
            edits.push(Edit::Reaffirm(link.clone()));
        }
        let others = lexicon.derived_from(&base.id).iter().any(|heir| *heir != derived.id) && *value != of_base;
        Repair::new(
            name,
            format!(
                "Both get: {}.{}",
                describe(value),
                if others { " So do other frames that inherit it." } else { "" }
            ),
            edits,
        )
    };
    let repairs = vec![
        repair("Take the base's value", &of_base),
        repair("Take the derived value", &of_derived),
        repair("Generalise both", &general),
    ];
    let (before, after) = (marker_text(&from.markers), marker_text(&to.markers));
    let message = match mismatch {
        Mismatch::Markers => format!("A slot is marked {before} in the base, but {after} in the derived frame."),
        _ => format!(
            "The {} of {before} → {after} are {} in the base, but {} in the derived frame.",
            mismatch.name(),
            describe(&of_base),
            describe(&of_derived)
        ),
    };
    let title = lexicon.link_title(link);
    Problem::new(kind, Site::Pair(link.clone()), title, message, repairs)
        .markable(lexicon, Fingerprint::of_values(&of_base, &of_derived))
}

pub(super) fn union<T: Clone + PartialEq>(first: &[T], second: &[T]) -> Vec<T> {
    first.iter().chain(second.iter().filter(|value| !first.contains(value))).cloned().collect()
}

/// The common ancestors of the classes that `slotmatch` pairs. It admits all that either side did.
fn generalised(from: &Argument, to: &Argument, cohesion: &Cohesion) -> Vec<Restriction> {
    if from.restrictions.is_empty() || to.restrictions.is_empty() {
        return Vec::new();
    }
    let terms = union(&from.restrictions, &to.restrictions);
    if !terms.iter().all(|term| matches!(term, Restriction::Class(class) if cohesion.node(class).is_some())) {
        return terms;
    }
    let pairs =
        covering_pairs(cohesion, &cohesion.node_set(from.wanted_classes()), &cohesion.node_set(to.wanted_classes()));
    // Classes that meet only at the root stay as they are: "anything" would throw both away.
    let classes = sorted_set(pairs.into_iter().flat_map(|(a, b)| match cohesion.subsumer(a, b) {
        common if cohesion.cohesion(common) > 0.0 => [common, common],
        _ => [a, b],
    }));
    let widest = classes
        .iter()
        .filter(|&&class| classes.iter().all(|&other| other == class || !cohesion.ancestors(class).contains(&other)));
    widest.filter_map(|&class| cohesion.class(class).cloned().map(Restriction::Class)).collect()
}
