//! Checks of a lexicon. Each problem has a code, leads to its entry and carries its repairs.

mod conflicts;
mod deep_cases;
mod duplicates;
mod links;
mod markers;
mod mismatches;
mod overrides;
mod sameness;
#[cfg(test)]
mod tests;
mod verdicts;

use crate::hierarchy::Cohesion;
use crate::lexicon::{Conflict, Edit, Fingerprint, Frame, FrameId, Lexicon, Link, ProblemKind, RealDifference, WordId};
use crate::text::Text;

/// Where a problem is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Site {
    Word(WordId),
    Frame(FrameId),
    Pair(Link),
    Noun(Text),
    Lexicon,
}

impl Site {
    pub fn frames(&self) -> Vec<FrameId> {
        match self {
            Self::Frame(frame) => vec![frame.clone()],
            Self::Pair(link) => vec![link.base.clone(), link.derived.clone()],
            Self::Word(_) | Self::Noun(_) | Self::Lexicon => Vec::new(),
        }
    }
}

/// How a repair is carried out.
#[derive(Clone, Debug)]
pub enum Remedy {
    Edit(Edit),
    /// Puts one side's value in place. It is in the file's notation, so the document has to make the edit.
    TakeValue(Box<Conflict>, Text),
}

/// One way to mend a problem.
#[derive(Clone, Debug)]
pub struct Repair {
    /// The same for the same repair of another problem.
    pub name: &'static str,
    /// What it will do here.
    pub outcome: String,
    pub remedy: Remedy,
    /// A repair that changes no value cannot get in the way of another, so many can be made at once.
    pub changes_values: bool,
}

impl Repair {
    fn new(name: &'static str, outcome: impl Into<String>, edits: Vec<Edit>) -> Self {
        Self::with_remedy(name, outcome, Remedy::Edit(Edit::Several(name.into(), edits)))
    }

    fn with_remedy(name: &'static str, outcome: impl Into<String>, remedy: Remedy) -> Self {
        Self { name, outcome: outcome.into(), remedy, changes_values: true }
    }

    fn keeping_values(self) -> Self {
        Self { changes_values: false, ..self }
    }
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub kind: ProblemKind,
    pub site: Site,
    /// The word or words concerned.
    pub title: String,
    pub message: String,
    pub repairs: Vec<Repair>,
    /// Someone has marked it as a real difference.
    pub is_marked: bool,
}

impl Problem {
    fn new(kind: ProblemKind, site: Site, title: impl Into<String>, message: String, repairs: Vec<Repair>) -> Self {
        Self { kind, site, title: title.into(), message, repairs, is_marked: false }
    }

    fn in_frame(kind: ProblemKind, frame: &Frame, message: String, repairs: Vec<Repair>) -> Self {
        Self::new(kind, Site::Frame(frame.id.clone()), frame.name(), message, repairs)
    }

    /// Lets it be marked as a real difference, for as long as the values that `seen` covers stay the same.
    fn markable(mut self, lexicon: &Lexicon, seen: Fingerprint) -> Self {
        let difference = RealDifference { frames: self.site.frames(), kind: self.kind, seen };
        self.is_marked = lexicon.real_differences().contains(&difference);

        let toggle = vec![Edit::MarkDifference(difference, !self.is_marked)];
        let repair = if self.is_marked {
            Repair::new("Report it again", "The mark as a real difference is removed.", toggle)
        } else {
            let outcome = "Nothing changes, and it is not reported again unless these values change.";
            Repair::new("Mark as a real difference", outcome, toggle)
        };
        self.repairs.push(repair.keeping_values());
        self
    }
}

/// All problems, the gravest kinds first. `duplicates` are the pairs that extraction found to match unchanged.
pub fn check(lexicon: &Lexicon, cohesion: &Cohesion, duplicates: &[Link]) -> Vec<Problem> {
    let mut problems = mismatches::mismatches(lexicon, cohesion);
    problems.extend(duplicates.iter().filter_map(|link| duplicates::duplicate(lexicon, link)));

    for frame in lexicon.frames() {
        problems.extend(markers::repeated_markers(lexicon, &frame));
        problems.extend(overrides::redundant_overrides(lexicon, &frame));
        problems.extend(links::unknown_classes(lexicon, &frame));
        problems.extend(links::unknown_concepts(lexicon, &frame));
    }

    for conflict in &lexicon.settings().conflicts {
        problems.push(conflicts::merge_conflict(lexicon, conflict));
    }
    problems.extend(deep_cases::inconsistent(lexicon));
    problems.extend(links::dangling_from_words(lexicon));
    problems.extend(links::dangling_from_nouns(lexicon));
    problems.extend(verdicts::outdated_verdicts(lexicon));

    problems.sort_by_key(|problem| problem.kind);
    problems
}
