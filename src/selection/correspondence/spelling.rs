//! What the name of a marker says: `auf+Acc`, `auf+4` and `auf+NP-akk` say the same.

use crate::text::join;

/// A line for each case or position: its name in UD, a tab, and the names that dictionaries give it.
const USUAL_NAMES: &str = include_str!("../../../assets/marker-names.tsv");
const SEPARATORS: [char; 8] = ['+', '-', '_', ' ', ':', '/', '(', ')'];
/// Dictionaries write these for the noun itself.
const NOUN: [&str; 2] = ["np", "n"];

#[derive(Debug, PartialEq, Eq)]
pub struct Spelling {
    /// Empty if there is none.
    adposition: String,
    /// Alternatives.
    cases: Vec<&'static str>,
}

impl Spelling {
    pub fn of(marker: &str) -> Self {
        let lower = marker.to_lowercase();
        let mut words = Vec::new();
        let mut cases = Vec::new();
        for part in lower.split(SEPARATORS).filter(|part| !part.is_empty() && !NOUN.contains(part)) {
            match case_named(part) {
                Some(case) => cases.push(case),
                None => words.push(part),
            }
        }
        Self { adposition: join(words, " "), cases }
    }

    /// An adposition with no case stands for itself with any.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let shares_a_case = self.cases.iter().any(|case| other.cases.contains(case));
        let leaves_case_open = !self.adposition.is_empty() && (self.cases.is_empty() || other.cases.is_empty());
        self.adposition == other.adposition && (shares_a_case || leaves_case_open)
    }

    /// A language with cases mostly has a dative where one without has a second object.
    pub fn is_recipient(&self) -> bool {
        self.adposition.is_empty() && matches!(self.cases[..], ["Dat" | "object2"])
    }
}

fn case_named(word: &str) -> Option<&'static str> {
    let mut lines = USUAL_NAMES.lines().filter_map(|line| line.split_once('\t'));
    lines.find(|(_, names)| names.split(' ').any(|name| name == word)).map(|(case, _)| case)
}
