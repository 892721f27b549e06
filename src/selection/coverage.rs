//! Which clauses of a corpus the lexicon has a frame for.

use super::{Basis, MarkerMap, Placement, Selection, Selector};
use crate::lexicon::{Clause, Marker};
use crate::tally::Tally;
use crate::text::{Text, join};
use rayon::prelude::*;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Where a smaller share of the clauses fit, something other than a missing frame is likely to be wrong.
const FEW: f64 = 0.2;
/// Of the verbs or markers that are to blame.
const MOST_NAMED: usize = 5;

/// Clauses with one verb and one pattern.
pub struct Group {
    pub verb: Text,
    pub pattern: String,
    pub is_known: bool,
    /// Places in the selections.
    pub members: Vec<usize>,
}

pub struct Coverage {
    pub markers: MarkerMap,
    pub selections: Vec<Selection>,
    /// Each has the commonest first.
    pub unfitted: Vec<Group>,
    pub fitted: Vec<Group>,
}

/// What the clauses of one group have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct GroupKey {
    fits: bool,
    is_known: bool,
    verb: Text,
    pattern: String,
}

impl GroupKey {
    fn of(selection: &Selection, selector: &Selector) -> Self {
        let clause = &selection.clause;
        let mut cases = selection.cases();
        cases.sort();
        let auxiliaries = clause.auxiliaries.iter().map(|auxiliary| auxiliary.name());
        let pattern = join(cases.iter().map(AsRef::as_ref).chain(auxiliaries), " ");

        // A known verb goes by the lexicon's spelling.
        let frame = selector.frames_of(clause).next();
        let verb = match frame {
            Some(frame) => frame.word.orthography.clone(),
            None => clause.verb().into(),
        };
        Self { fits: selection.fit().is_some(), is_known: frame.is_some(), verb, pattern }
    }
}

impl Coverage {
    pub fn new(selector: &Selector, clauses: &[Clause]) -> Self {
        let markers = MarkerMap::propose(selector, clauses);
        let selections: Vec<_> = clauses.par_iter().map(|clause| selector.best(clause, &markers)).collect();

        let mut groups: BTreeMap<GroupKey, Vec<usize>> = BTreeMap::new();
        let keys: Vec<_> = selections.par_iter().map(|selection| GroupKey::of(selection, selector)).collect();
        for (place, key) in keys.into_iter().enumerate() {
            groups.entry(key).or_default().push(place);
        }

        let mut unfitted = Vec::new();
        let mut fitted = Vec::new();
        for (GroupKey { fits, is_known, verb, pattern }, members) in groups {
            let group = Group { verb, pattern, is_known, members };
            if fits {
                fitted.push(group);
            } else {
                unfitted.push(group);
            }
        }
        unfitted.sort_by_key(|group| Reverse(group.members.len()));
        fitted.sort_by_key(|group| Reverse(group.members.len()));
        Self { markers, selections, unfitted, fitted }
    }

    /// Why almost nothing fits. `None` if enough does.
    pub fn diagnosis(&self) -> Option<String> {
        let all = self.selections.len();
        if all == 0 {
            return Some("There are no clauses. A treebank must tag its predicates VERB or ADJ.".into());
        }
        let fitted = self.selections.iter().filter(|selection| selection.fit().is_some()).count();
        if fitted as f64 >= FEW * all as f64 {
            return None;
        }

        let mut unknown = Tally::default();
        for group in self.unfitted.iter().filter(|group| !group.is_known) {
            unknown.add_many(group.verb.clone(), group.members.len());
        }
        let known = all - unknown.total();
        let cause = if known == 0 {
            format!("has none of these verbs, such as {}. Is it in the same language?", commonest(&unknown))
        } else if known - fitted < unknown.total() {
            format!("lacks the verbs of most clauses, such as {}.", commonest(&unknown))
        } else {
            self.why_frames_fail()
        };
        Some(format!("Almost nothing fits, because the lexicon {cause}"))
    }

    fn why_frames_fail(&self) -> String {
        let mut refused = Tally::default();
        let mut lacking = Tally::default();
        for selection in &self.selections {
            let Some(best) = selection.readings.first() else { continue };
            let left_out = best.placements.iter().zip(selection.cases()).filter(|(at, _)| **at == Placement::Refused);
            refused.extend(left_out.map(|(_, case)| case));
            lacking.extend(best.lacks.and_then(|slot| best.frame.frame.arguments[slot].markers.first().cloned()));
        }

        let is_missing =
            |marker: &Marker| self.markers.rows.iter().any(|row| row.corpus == *marker && row.basis == Basis::Missing);
        if refused.commonest().is_some_and(is_missing) {
            let own = join(self.markers.own_markers.iter().take(MOST_NAMED), ", ");
            format!("has no name for the markers {}. Its own are {own}. Say which correspond.", commonest(&refused))
        } else if refused.total() > lacking.total() {
            format!("has no slots for {} in the frames of these verbs.", commonest(&refused))
        } else if lacking.total() > 0 {
            format!("calls slots obligatory that the clauses leave empty, such as {}.", commonest(&lacking))
        } else {
            "has no frames that the auxiliaries of these clauses allow.".into()
        }
    }

    pub fn summary(&self) -> String {
        let mut misfits = 0;
        let mut unknown = 0;
        for group in &self.unfitted {
            if group.is_known {
                misfits += group.members.len();
            } else {
                unknown += group.members.len();
            }
        }

        let all = self.selections.len();
        let fitted = all - misfits - unknown;
        format!(
            "{fitted} of {all} clauses fit a frame ({:.1}%). {unknown} have an unknown verb, and {misfits} fit no frame of theirs.",
            100.0 * fitted as f64 / all.max(1) as f64
        )
    }
}

fn commonest<T: AsRef<str> + Ord + std::hash::Hash>(names: &Tally<T>) -> String {
    join(names.ranked().into_iter().take(MOST_NAMED).map(|(name, _)| name), ", ")
}
