//! Alternation types. A type is what happens to the case markers, so types need no list to be found.

use super::{Argument, Language, Mapping, Marker, MarkerMatch};
use crate::text::join;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::sync::Arc;

/// How the alternation shows on the verb: Baldwin & Bond, section 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Paradigm {
    /// Not at all: “open the door” and “the door opens”.
    Analytical,
    /// On the stem: raise and rise.
    Lexical,
    /// By a passive, causative or potential morpheme.
    Synthetic,
    /// The words are unrelated: buy and sell.
    Cognitive,
}

impl Paradigm {
    pub const ALL: [Self; 4] = [Self::Analytical, Self::Lexical, Self::Synthetic, Self::Cognitive];

    pub fn name(self) -> &'static str {
        match self {
            Self::Analytical => "analytical",
            Self::Lexical => "lexical",
            Self::Synthetic => "synthetic",
            Self::Cognitive => "cognitive",
        }
    }
}

/// What an alternation does to one base slot. Marker sets are sorted.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum SlotChange {
    Kept(Vec<Marker>),
    Deleted(Vec<Marker>),
    Changed(Vec<Marker>, Vec<Marker>),
}

impl SlotChange {
    pub fn between(base: &Argument, derived: Option<&Argument>, language: &Language) -> Self {
        let from = base.marker_set();
        let Some(to) = derived.map(Argument::marker_set) else { return Self::Deleted(from) };
        match language.marker_match(&from, &to) {
            MarkerMatch::Different => Self::Changed(from, to),
            _ => Self::Kept(if from.len() < to.len() { to } else { from }),
        }
    }

    pub fn source(&self) -> &[Marker] {
        match self {
            Self::Kept(from) | Self::Deleted(from) | Self::Changed(from, _) => from,
        }
    }

    pub fn text(&self) -> String {
        match self {
            Self::Kept(markers) => marker_text(markers),
            Self::Deleted(markers) => format!("{}→∅", marker_text(markers)),
            Self::Changed(from, to) => format!("{}→{}", marker_text(from), marker_text(to)),
        }
    }
}

/// An alternation type, whatever order the slots stand in.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "Vec<SlotChange>", into = "Vec<SlotChange>")]
pub struct Pattern(Arc<[SlotChange]>);

impl From<Vec<SlotChange>> for Pattern {
    fn from(mut changes: Vec<SlotChange>) -> Self {
        for change in &mut changes {
            match change {
                SlotChange::Kept(markers) | SlotChange::Deleted(markers) => markers.sort(),
                SlotChange::Changed(from, to) => {
                    from.sort();
                    to.sort();
                }
            }
        }
        changes.sort();
        Self(changes.into())
    }
}

impl From<Pattern> for Vec<SlotChange> {
    fn from(pattern: Pattern) -> Self {
        pattern.0.to_vec()
    }
}

impl Pattern {
    pub fn of(base: &[Argument], derived: &[Argument], mapping: Mapping, language: &Language) -> Self {
        let changes = base.iter().enumerate().map(|(slot, argument)| {
            SlotChange::between(argument, mapping.target(slot).and_then(|to| derived.get(to)), language)
        });
        Self::from(changes.collect::<Vec<_>>()).interned()
    }

    /// Shares one copy of each type: a large lexicon has half a million candidates, and only a few thousand types.
    fn interned(self) -> Self {
        thread_local!(static KNOWN: RefCell<rustc_hash::FxHashSet<Pattern>> = RefCell::default());
        KNOWN.with_borrow_mut(|known| {
            if let Some(shared) = known.get(&self) {
                return shared.clone();
            }
            known.insert(self.clone());
            self
        })
    }

    /// The changes, in the language's usual order of markers.
    pub fn changes(&self, language: &Language) -> Vec<&SlotChange> {
        let mut changes: Vec<_> = self.0.iter().collect();
        changes.sort_by_key(|change| language.marker_rank(change.source()));
        changes
    }

    /// The changes with spaces between, as in `が→∅ を→が に`.
    pub fn text(&self, language: &Language) -> String {
        join(self.changes(language).into_iter().map(SlotChange::text), " ")
    }

    /// The change for each argument, if the type fits a base frame with these arguments.
    pub fn fit(&self, arguments: &[Argument]) -> Option<Vec<SlotChange>> {
        let mut unused: Vec<&SlotChange> = self.0.iter().collect();
        let mut changes = Vec::new();
        for argument in arguments {
            let markers = argument.marker_set();
            let place = unused.iter().position(|change| change.source() == markers)?;
            changes.push(unused.remove(place).clone());
        }
        unused.is_empty().then_some(changes)
    }
}

/// Stands for the marker of an argument that has none.
pub const UNMARKED: &str = "(unmarked)";

/// Alternative markers with `|` between.
pub fn marker_text(markers: &[Marker]) -> String {
    if markers.is_empty() { UNMARKED.into() } else { join(markers, "|") }
}
