//! Which clauses of a corpus the lexicon has a frame for.

use super::matching::Trace;
use super::{Selection, Selector};
use crate::lexicon::Clause;
use crate::text::{Text, join};
use rayon::prelude::*;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Clauses with one verb and one pattern.
pub struct Group {
    pub verb: Text,
    pub pattern: String,
    pub is_known: bool,
    /// Places in the selections.
    pub members: Vec<usize>,
}

pub struct Coverage {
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
        let selections: Vec<_> = clauses.par_iter().map(|clause| select_best(selector, clause)).collect();

        let mut groups: BTreeMap<GroupKey, Vec<usize>> = BTreeMap::new();
        for (place, selection) in selections.iter().enumerate() {
            groups.entry(GroupKey::of(selection, selector)).or_default().push(place);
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
        Self { selections, unfitted, fitted }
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

/// A selection with only its best reading: a corpus has too many clauses to keep them all.
fn select_best(selector: &Selector, clause: &Clause) -> Selection {
    let mut selection = selector.select(selector.recognise(clause), Trace::off());
    // A new list, since truncating would keep the room of the old one.
    selection.readings = selection.readings.iter().take(1).cloned().collect();
    selection
}
