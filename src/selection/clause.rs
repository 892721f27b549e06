//! The cases of a clause, where no frame gives them.

use crate::lexicon::languages::japanese::{ACCUSATIVE, NOMINATIVE, case_of};
use crate::lexicon::{Clause, Marker, Phrase};
use crate::text::join;

impl Phrase {
    /// The case particle, without は or も. `None` where the case is hidden.
    pub fn case(&self) -> Option<&str> {
        case_of(&self.particle)
    }
}

impl Clause {
    /// As the papers write it: `子供-が パン-を 食べる`.
    pub fn segmentation(&self) -> String {
        let (heads, marked): (Vec<_>, Vec<_>) = self.phrases.iter().partition(|phrase| phrase.particle.is_empty());
        let plain = || super::conjugate(self.verb(), "", &self.auxiliaries);
        let predicate = if self.surface.is_empty() { plain() } else { self.surface.to_string() };
        join(marked.into_iter().map(Phrase::text).chain([predicate]).chain(heads.into_iter().map(Phrase::text)), " ")
    }

    /// With no frame to go by: a hidden case is the first of が and を that is free.
    pub fn guess_cases(&self, mut known: Vec<Option<Marker>>) -> Vec<Marker> {
        for place in 0..known.len() {
            let free = [NOMINATIVE, ACCUSATIVE].into_iter().find(|case| !known.contains(&Some((*case).into())));
            known[place].get_or_insert_with(|| free.unwrap_or(NOMINATIVE).into());
        }
        known.into_iter().flatten().collect()
    }

    pub fn plain_cases(&self) -> Vec<Marker> {
        self.guess_cases(self.phrases.iter().map(|phrase| phrase.case().map(Marker::from)).collect())
    }
}
