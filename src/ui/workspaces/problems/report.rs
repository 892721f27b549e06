//! The problems of one revision, sorted into the lists that can be shown.

use crate::document::Revision;
use crate::lexicon::ProblemKind;
use crate::problems::{Problem, Repair};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct ProblemFilter {
    /// `None` for all kinds.
    pub kind: Option<ProblemKind>,
    /// Whether it lists those that are marked as real differences, or the others.
    pub is_marked: bool,
}

impl ProblemFilter {
    /// The problems of the same kind as this one, and marked as it is.
    fn like(problem: &Problem) -> Self {
        Self { kind: Some(problem.kind), is_marked: problem.is_marked }
    }
}

pub struct ProblemReport {
    pub revision: Revision,
    pub problems: Vec<Problem>,
    /// Places in `problems`.
    lists: FxHashMap<ProblemFilter, Vec<usize>>,
    /// How many problems of a list offer the repair of a name.
    repair_counts: FxHashMap<(ProblemFilter, &'static str), usize>,
}

impl ProblemReport {
    pub fn new(revision: Revision, problems: Vec<Problem>) -> Self {
        let mut lists: FxHashMap<ProblemFilter, Vec<usize>> = FxHashMap::default();
        let mut repair_counts = FxHashMap::default();
        for (place, problem) in problems.iter().enumerate() {
            let own_kind = ProblemFilter::like(problem);
            let all_kinds = ProblemFilter { kind: None, ..own_kind };
            lists.entry(own_kind).or_default().push(place);
            lists.entry(all_kinds).or_default().push(place);

            for repair in &problem.repairs {
                *repair_counts.entry((own_kind, repair.name)).or_default() += 1;
            }
        }
        Self { revision, problems, lists, repair_counts }
    }

    pub fn places(&self, filter: ProblemFilter) -> &[usize] {
        self.lists.get(&filter).map_or(&[], Vec::as_slice)
    }

    /// This repair, as each problem of the same kind offers it.
    pub fn repairs_like(&self, problem: &Problem, repair: &Repair) -> impl Iterator<Item = &Repair> {
        let places = self.places(ProblemFilter::like(problem));
        places.iter().flat_map(|&place| &self.problems[place].repairs).filter(|other| other.name == repair.name)
    }

    /// The number of [`Self::repairs_like`], without a pass over the list.
    pub fn count_repairs_like(&self, problem: &Problem, repair: &Repair) -> usize {
        self.repair_counts[&(ProblemFilter::like(problem), repair.name)]
    }
}
