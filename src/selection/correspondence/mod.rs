//! Which markers of the lexicon stand for those of a corpus: `nom` or `1` for `Nom`.

mod proposal;
mod spelling;
#[cfg(test)]
mod tests;

use super::Selector;
use crate::lexicon::{
    Argument, Clause, Correspondence, Edit, Frame, LanguageCode, Lexicon, Marker, Relation, Settings,
};
use crate::lexicon::{UNMARKED, marker_text};
use crate::text::join;
use rustc_hash::FxHashMap;
use std::borrow::Borrow;

/// Why a corpus's marker goes with these of the lexicon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    /// The lexicon has it under the same name.
    Same,
    /// The file says so.
    Stated,
    /// They are names for one case or one adposition.
    Spelling,
    /// Both mark subjects, or both objects.
    Function,
    /// The verbs that take one in the corpus have the other in the lexicon.
    Verbs,
    /// Nothing in the lexicon suits it.
    Missing,
}

impl Basis {
    pub fn is_proposal(self) -> bool {
        matches!(self, Self::Spelling | Self::Function | Self::Verbs)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Same => "the same name",
            Self::Stated => "kept in the file",
            Self::Spelling => "proposed by its name",
            Self::Function => "proposed by its function",
            Self::Verbs => "proposed by its verbs",
            Self::Missing => "no counterpart found",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MarkerRow {
    pub corpus: Marker,
    pub own: Vec<Marker>,
    pub basis: Basis,
    /// How many phrases have it, in the clauses whose verbs the lexicon has.
    pub phrases: usize,
    /// What most of those are. For clauses with no parse, it goes by how the lexicon uses the marker.
    pub relation: Relation,
}

impl MarkerRow {
    pub fn renames(&self) -> bool {
        self.basis == Basis::Stated || self.basis.is_proposal()
    }

    pub fn text(&self) -> String {
        let own = if self.own.is_empty() { "no slot".into() } else { marker_text(&self.own) };
        format!("{} = {own}", self.corpus)
    }
}

/// The markers of one corpus.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MarkerMap {
    /// The commonest first.
    pub rows: Vec<MarkerRow>,
    /// That of most of the corpus's verbs in the lexicon.
    pub language: LanguageCode,
    /// The markers of that language's frames, the commonest first.
    pub own_markers: Vec<Marker>,
    /// Those of them that mark subjects.
    own_subjects: Vec<Marker>,
    places: FxHashMap<Marker, usize>,
    /// What the corpus calls each marker of the lexicon that it calls anything else.
    corpus_names: FxHashMap<Marker, Vec<Marker>>,
}

impl MarkerMap {
    /// What the lexicon states, and a proposal for each other marker that it lacks.
    pub fn propose(selector: &Selector, clauses: impl IntoIterator<Item = impl Borrow<Clause>>) -> Self {
        proposal::propose(selector, clauses)
    }

    fn new(rows: Vec<MarkerRow>, language: LanguageCode, own_markers: Vec<Marker>, own_subjects: Vec<Marker>) -> Self {
        let places: FxHashMap<Marker, usize> =
            rows.iter().zip(0..).map(|(row, place)| (row.corpus.clone(), place)).collect();

        let mut corpus_names: FxHashMap<Marker, Vec<Marker>> = FxHashMap::default();
        for row in rows.iter().filter(|row| row.renames()) {
            // A marker of the lexicon with this name no longer stands for it.
            corpus_names.entry(row.corpus.clone()).or_default();
            for own in &row.own {
                let keeps_its_name = places.get(own).is_none_or(|&place| !rows[place].renames());
                let names = corpus_names.entry(own.clone()).or_default();
                names.push(row.corpus.clone());
                if keeps_its_name && !names.contains(own) {
                    names.push(own.clone());
                }
            }
        }
        Self { rows, language, own_markers, own_subjects, places, corpus_names }
    }

    fn row(&self, corpus: &str) -> Option<&MarkerRow> {
        self.places.get(&Marker::from(corpus)).map(|&place| &self.rows[place])
    }

    /// The lexicon's names for a marker of the corpus. One that it has no name for keeps its own.
    pub fn own(&self, corpus: &Marker) -> Vec<Marker> {
        match self.row(corpus.as_ref()) {
            Some(row) if !row.own.is_empty() => row.own.clone(),
            _ => vec![corpus.clone()],
        }
    }

    /// A slot that was drafted from the corpus, with the lexicon's usual name for each of its markers.
    pub fn in_own_markers(&self, argument: &Argument) -> Argument {
        let is_subject = argument.relation == Relation::Subject.name();
        let usual = |marker: &Marker| {
            // An absolutive has the name of a subject, and then that of an object.
            let mut own = self.own(marker);
            let suitable = own.iter().position(|own| is_subject || !self.own_subjects.contains(own));
            own.swap_remove(suitable.unwrap_or(own.len() - 1))
        };
        let mut markers: Vec<Marker> = argument.markers.iter().map(usual).collect();
        markers.dedup();
        Argument { markers, ..argument.clone() }
    }

    /// By its markers.
    pub(super) fn is_subject(&self, argument: &Argument) -> bool {
        markers_of(argument).iter().any(|marker| self.own_subjects.contains(marker))
    }

    /// Gives each phrase with no parse its marker's relation, and makes an adjunct of one that is stated to have no slot.
    pub(super) fn complete(&self, clause: &mut Clause) {
        for phrase in &mut clause.phrases {
            let Some(row) = self.row(&phrase.particle) else { continue };
            if row.basis == Basis::Stated && row.own.is_empty() {
                phrase.relation = Relation::Adjunct;
            } else if phrase.relation == Relation::Unknown {
                phrase.relation = row.relation;
            }
        }
    }

    /// The frame with the corpus's names for its markers. `None` if those are the same.
    pub(super) fn renamed(&self, frame: &Frame) -> Option<Frame> {
        if self.corpus_names.is_empty() {
            return None;
        }
        let names = |own: Marker| self.corpus_names.get(&own).cloned().unwrap_or_else(|| vec![own]);
        let rename = |argument: &Argument| Argument {
            markers: markers_of(argument).into_iter().flat_map(names).collect(),
            ..argument.clone()
        };
        Some(Frame { arguments: frame.arguments.iter().map(rename).collect(), ..frame.clone() })
    }

    pub fn has_proposals(&self) -> bool {
        self.rows.iter().any(|row| row.basis.is_proposal())
    }

    /// "Nom = 1, Acc = 4", for the rows with such a basis.
    pub fn text(&self, is_listed: impl Fn(Basis) -> bool) -> String {
        join(self.rows.iter().filter(|row| is_listed(row.basis)).map(MarkerRow::text), ", ")
    }

    /// Puts the proposals into the file, with what it states already of other corpora.
    pub fn keep(&self, lexicon: &Lexicon) -> Edit {
        let mut settings = Settings::clone(lexicon.settings());
        if let Some(language) = settings.languages.iter_mut().find(|language| language.code == self.language) {
            let stated = &mut language.correspondences;
            stated.retain(|old| !self.places.contains_key(&old.corpus));
            for row in self.rows.iter().filter(|row| row.renames()) {
                stated.push(Correspondence { corpus: row.corpus.clone(), own: row.own.clone() });
            }
            stated.sort_by(|a, b| a.corpus.cmp(&b.corpus));
        }
        Edit::Several("Match markers".into(), vec![Edit::SetSettings(Box::new(settings))])
    }
}

/// A slot with no marker can correspond to one too.
fn markers_of(argument: &Argument) -> Vec<Marker> {
    if argument.markers.is_empty() { vec![UNMARKED.into()] } else { argument.markers.clone() }
}
