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
    let accepted = lexicon.verdicts().keys().filter(|link| lexicon.status(link).is_accepted() && lexicon.fits(link));
    let links = sorted_set(accepted.cloned().chain(lexicon.folds()));

    let mut problems = Vec::new();
    for link in &links {
        let Some((base, derived)) = lexicon.frames_of(link) else { continue };
        let language = lexicon.settings().language_of(&base.word);

        for (base_slot, derived_slot) in link.mapping.unmerged_pairs() {
            let slots = MappedSlots { lexicon, link, base: &base, derived: &derived, base_slot, derived_slot };
            for mismatch in Mismatch::between(slots.base_argument(), slots.derived_argument(), language) {
                problems.push(slots.problem(mismatch, cohesion));
            }
        }
    }
    problems
}

/// A slot of a link's base frame, and the slot of the derived frame that it becomes.
struct MappedSlots<'a> {
    lexicon: &'a Lexicon,
    link: &'a Link,
    base: &'a Frame,
    derived: &'a Frame,
    base_slot: usize,
    derived_slot: usize,
}

impl MappedSlots<'_> {
    fn base_argument(&self) -> &Argument {
        &self.base.arguments[self.base_slot]
    }

    fn derived_argument(&self) -> &Argument {
        &self.derived.arguments[self.derived_slot]
    }

    fn problem(&self, mismatch: Mismatch, cohesion: &Cohesion) -> Problem {
        let kind = match mismatch {
            Mismatch::Restrictions => ProblemKind::RestrictionMismatch,
            Mismatch::Fillers => ProblemKind::FillerMismatch,
            Mismatch::Markers => ProblemKind::MarkerMismatch,
        };

        let base_value = self.base_argument().get(mismatch.field());
        let derived_value = self.derived_argument().get(mismatch.field());
        let general_value = generalised(mismatch, self.base_argument(), self.derived_argument(), cohesion);
        let repairs = vec![
            self.set_both("Take the base's value", &base_value),
            self.set_both("Take the derived value", &derived_value),
            self.set_both("Generalise both", &general_value),
        ];

        let title = self.lexicon.link_title(self.link);
        Problem::new(kind, Site::Pair(self.link.clone()), title, self.message(mismatch), repairs)
            .markable(self.lexicon, Fingerprint::of_values(&base_value, &derived_value))
    }

    fn message(&self, mismatch: Mismatch) -> String {
        let before = marker_text(&self.base_argument().markers);
        let after = marker_text(&self.derived_argument().markers);
        if mismatch == Mismatch::Markers {
            return format!("A slot is marked {before} in the base, but {after} in the derived frame.");
        }

        let describe = |argument: &Argument| argument.get(mismatch.field()).describe(self.lexicon.thesaurus());
        format!(
            "The {} of {before} → {after} are “{}” in the base, but “{}” in the derived frame.",
            mismatch.name(),
            describe(self.base_argument()),
            describe(self.derived_argument())
        )
    }

    fn set_both(&self, name: &'static str, value: &ArgumentValue) -> Repair {
        let Self { lexicon, link, base, derived, .. } = *self;

        // The base goes first, so that a folded frame goes back to inheriting.
        let mut edits = vec![
            Edit::SetArgument(base.id.clone(), self.base_slot, value.clone()),
            Edit::SetArgument(derived.id.clone(), self.derived_slot, value.clone()),
        ];
        let verdicts_are_current = lexicon.verdicts_on(link).iter().all(|verdict| !lexicon.is_stale(link, verdict));
        if verdicts_are_current {
            edits.push(Edit::Reaffirm(link.clone()));
        }

        let mut outcome = format!("Both get “{}”.", value.describe(lexicon.thesaurus()));
        let changes_base = *value != self.base_argument().get(value.field());
        if changes_base && lexicon.derived_from(&base.id).iter().any(|other| *other != derived.id) {
            outcome.push_str(" So do other frames that inherit it.");
        }
        Repair::new(name, outcome, edits)
    }
}

/// A value that admits all that either argument did.
fn generalised(mismatch: Mismatch, base: &Argument, derived: &Argument, cohesion: &Cohesion) -> ArgumentValue {
    match mismatch {
        Mismatch::Restrictions => ArgumentValue::Restrictions(generalised_restrictions(base, derived, cohesion)),
        // No fillers means any word, which is the more general.
        Mismatch::Fillers if base.fillers.is_empty() || derived.fillers.is_empty() => {
            ArgumentValue::Fillers(Vec::new())
        }
        Mismatch::Fillers => ArgumentValue::Fillers(union(&base.fillers, &derived.fillers)),
        Mismatch::Markers => ArgumentValue::Markers(union(&base.markers, &derived.markers)),
    }
}

/// Classes that only one side admits go up to their common ancestors.
fn generalised_restrictions(base: &Argument, derived: &Argument, cohesion: &Cohesion) -> Vec<Restriction> {
    if base.restrictions.is_empty() || derived.restrictions.is_empty() {
        return Vec::new();
    }

    let restrictions = union(&base.restrictions, &derived.restrictions);
    let is_known_class =
        |restriction: &Restriction| matches!(restriction, Restriction::Class(class) if cohesion.node(class).is_some());
    if !restrictions.iter().all(is_known_class) {
        return restrictions;
    }

    let base_classes = cohesion.node_set(base.wanted_classes());
    let derived_classes = cohesion.node_set(derived.wanted_classes());
    let subsumers = subsumers_of_unshared(&base_classes, &derived_classes, cohesion);
    let classes = sorted_set([subsumers, base_classes, derived_classes].concat());

    let is_under_another =
        |class: Node| classes.iter().any(|&other| other != class && cohesion.ancestors(class).contains(&other));
    let widest = classes.iter().filter(|&&class| !is_under_another(class));
    widest.filter_map(|&class| cohesion.class(class)).cloned().map(Restriction::Class).collect()
}

/// Where the classes that only the base admits meet those that only the derived frame admits.
fn subsumers_of_unshared(base: &[Node], derived: &[Node], cohesion: &Cohesion) -> Vec<Node> {
    let only_base = not_under(base, derived, cohesion);
    let only_derived = not_under(derived, base, cohesion);
    // One side already covers the other.
    if only_base.is_empty() || only_derived.is_empty() {
        return Vec::new();
    }

    // The root has no cohesion, and would admit everything.
    covering_pairs(cohesion, &only_base, &only_derived)
        .into_iter()
        .map(|(a, b)| cohesion.subsumer(a, b))
        .filter(|&subsumer| cohesion.cohesion(subsumer) > 0.0)
        .collect()
}

/// Those of `classes` that are neither among `others` nor below one of them.
fn not_under(classes: &[Node], others: &[Node], cohesion: &Cohesion) -> Vec<Node> {
    let is_covered = |class: Node| others.iter().any(|other| cohesion.ancestors(class).contains(other));
    classes.iter().copied().filter(|&class| !is_covered(class)).collect()
}
