//! The markers that a clause would have in the active voice, with no frame to go by.

use super::Selector;
use super::japanese::active_marker;
use crate::lexicon::{Clause, Marker, Phrase, Relation};

impl Selector {
    /// For each phrase, in the corpus's own names. `None` for one that voice added, or whose case nothing shows.
    pub fn active_markers(&self, clause: &Clause) -> Vec<Option<Marker>> {
        let cases = self.cases_for(clause);
        let shown = |phrase: &Phrase| match (cases.case_of(phrase), phrase.relation) {
            (Some(case), _) => Some(Marker::from(case)),
            (None, Relation::Subject) => Some(cases.nominative.into()),
            (None, Relation::Object) => Some(cases.accusative.into()),
            (None, _) => None,
        };

        let markers = cases.guess_hidden(clause.phrases.iter().map(shown).collect());
        let active = |(phrase, marker): (&Phrase, Marker)| {
            let is_unknown = phrase.is_head() || marker.as_ref().is_empty() || phrase.relation == Relation::Adjunct;
            if is_unknown { None } else { active_marker(marker, &clause.auxiliaries, &self.lexicon) }
        };
        clause.phrases.iter().zip(markers).map(active).collect()
    }

    /// Whether no topic or relative clause hides the case of a phrase.
    pub fn shows_all_cases(&self, clause: &Clause) -> bool {
        let cases = self.cases_for(clause);
        clause.phrases.iter().all(|phrase| cases.case_of(phrase).is_some())
    }
}
