//! What differs between alternants although the alternation should preserve it.

use super::{Problem, Repair, Site};
use crate::alternation::{Mismatch, covering_pairs};
use crate::hierarchy::{Cohesion, Node};
use crate::lexicon::{
    Argument, ArgumentValue, Edit, Fingerprint, Frame, Lexicon, Link, ProblemKind, Restriction, marker_text,
};
use crate::lists::{sorted_set, union};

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
                "Both get “{}”.{}",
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
            "The {} of {before} → {after} are “{}” in the base, but “{}” in the derived frame.",
            mismatch.name(),
            describe(&of_base),
            describe(&of_derived)
        ),
    };
    let title = lexicon.link_title(link);
    Problem::new(kind, Site::Pair(link.clone()), title, message, repairs)
        .markable(lexicon, Fingerprint::of_values(&of_base, &of_derived))
}

/// Admits all that either side did. Classes that only one side admits go up to their common ancestors.
fn generalised(from: &Argument, to: &Argument, cohesion: &Cohesion) -> Vec<Restriction> {
    if from.restrictions.is_empty() || to.restrictions.is_empty() {
        return Vec::new();
    }
    let terms = union(&from.restrictions, &to.restrictions);
    if !terms.iter().all(|term| matches!(term, Restriction::Class(class) if cohesion.node(class).is_some())) {
        return terms;
    }
    let (left, right) = (cohesion.node_set(from.wanted_classes()), cohesion.node_set(to.wanted_classes()));
    let beyond = |side: &[Node], other: &[Node]| -> Vec<Node> {
        side.iter()
            .copied()
            .filter(|&class| !other.iter().any(|wider| cohesion.ancestors(class).contains(wider)))
            .collect()
    };
    // If one side covers the other there is nothing to climb for. Nor is the root worth climbing to.
    let (only_left, only_right) = (beyond(&left, &right), beyond(&right, &left));
    let pairs = if only_left.is_empty() || only_right.is_empty() {
        Vec::new()
    } else {
        covering_pairs(cohesion, &only_left, &only_right)
    };
    let common =
        pairs.into_iter().map(|(a, b)| cohesion.subsumer(a, b)).filter(|&common| cohesion.cohesion(common) > 0.0);
    let classes = sorted_set(common.chain(left.iter().chain(&right).copied()));
    let widest = classes
        .iter()
        .filter(|&&class| classes.iter().all(|&other| other == class || !cohesion.ancestors(class).contains(&other)));
    widest.filter_map(|&class| cohesion.class(class).cloned().map(Restriction::Class)).collect()
}
