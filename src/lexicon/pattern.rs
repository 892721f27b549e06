//! Alternation types. A type is what happens to the case markers, so types need no list to be found.

use super::{Argument, Language, Mapping, Marker, MarkerMatch};
use crate::lists::sorted_set;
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

/// One thing that an alternation does to the slots. Marker sets are sorted.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum SlotChange {
    Kept(Vec<Marker>),
    Deleted(Vec<Marker>),
    Changed(Vec<Marker>, Vec<Marker>),
    /// A slot that only the derived frame has, such as the causer of a causative.
    Added(Vec<Marker>),
    /// Several base slots, sorted, and the one that they become, such as the subject of a reflexive.
    Merged(Vec<Vec<Marker>>, Vec<Marker>),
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

    /// The markers of the base slots that it applies to.
    pub fn sources(&self) -> &[Vec<Marker>] {
        match self {
            Self::Kept(from) | Self::Deleted(from) | Self::Changed(from, _) => std::slice::from_ref(from),
            Self::Added(_) => &[],
            Self::Merged(sources, _) => sources,
        }
    }

    /// The markers of the derived slot that it makes.
    pub fn target(&self) -> Option<&[Marker]> {
        match self {
            Self::Kept(to) | Self::Changed(_, to) | Self::Added(to) | Self::Merged(_, to) => Some(to),
            Self::Deleted(_) => None,
        }
    }

    /// Its sources in the language's usual order of markers, or failing that with the one that keeps its markers first.
    pub fn ordered_sources(&self, language: &Language) -> Vec<&[Marker]> {
        let mut sources: Vec<&[Marker]> = self.sources().iter().map(Vec::as_slice).collect();
        sources.sort_by_key(|&markers| (language.marker_rank(markers), Some(markers) != self.target()));
        sources
    }

    /// `に`, `が→∅`, `を→が`, `∅→が` or `が=を→が`.
    pub fn text(&self, language: &Language) -> String {
        let sources = || join(self.ordered_sources(language).into_iter().map(marker_text), MERGED_WITH);
        match self {
            Self::Kept(markers) => marker_text(markers),
            Self::Deleted(from) => format!("{}→{NO_SLOT}", marker_text(from)),
            Self::Added(to) => format!("{NO_SLOT}→{}", marker_text(to)),
            Self::Changed(_, to) | Self::Merged(_, to) => format!("{}→{}", sources(), marker_text(to)),
        }
    }

    /// Where it stands in a type: by its first source, or for an added slot just before the slots with its marker.
    fn rank(&self, language: &Language) -> impl Ord + use<> {
        let first_source = self.sources().iter().map(|markers| language.marker_rank(markers)).min();
        let place = first_source.or_else(|| self.target().map(|markers| language.marker_rank(markers)));
        (place, first_source.is_some())
    }

    pub(super) fn marker_sets_mut(&mut self) -> impl Iterator<Item = &mut Vec<Marker>> {
        let (sources, last): (&mut [Vec<Marker>], _) = match self {
            Self::Kept(markers) | Self::Deleted(markers) | Self::Added(markers) => (&mut [], markers),
            Self::Changed(from, to) => (std::slice::from_mut(from), to),
            Self::Merged(sources, to) => (sources, to),
        };
        sources.iter_mut().chain([last])
    }

    fn sort_markers(&mut self) {
        for markers in self.marker_sets_mut() {
            markers.sort();
        }
        if let Self::Merged(sources, _) = self {
            sources.sort();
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
            change.sort_markers();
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
    /// What it changes. A passive is one thing, whichever obliques it leaves alone.
    pub fn without_kept(&self) -> Self {
        Self(self.0.iter().filter(|change| !matches!(change, SlotChange::Kept(_))).cloned().collect())
    }

    pub fn of(base: &[Argument], derived: &[Argument], mapping: Mapping, language: &Language) -> Self {
        let mut changes = Vec::with_capacity(base.len());
        for (slot, argument) in base.iter().enumerate() {
            // A link that was judged earlier may name slots that are gone.
            let target = mapping.target(slot).filter(|&to| to < derived.len());
            if !target.is_some_and(|to| mapping.is_merged(to)) {
                changes.push(SlotChange::between(argument, target.map(|to| &derived[to]), language));
            }
        }

        for (slot, argument) in derived.iter().enumerate() {
            if mapping.source(slot).is_none() {
                changes.push(SlotChange::Added(argument.marker_set()));
            } else if mapping.is_merged(slot) {
                let sources = mapping.sources(slot).filter_map(|from| base.get(from)).map(Argument::marker_set);
                changes.push(SlotChange::Merged(sources.collect(), argument.marker_set()));
            }
        }
        Self::from(changes).interned()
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
        changes.sort_by_key(|change| change.rank(language));
        changes
    }

    /// The changes with spaces between, as in `が→∅ を→が に`.
    pub fn text(&self, language: &Language) -> String {
        join(self.changes(language).into_iter().map(|change| change.text(language)), " ")
    }

    /// Whether it does anything but keep slots as they are.
    pub fn changes_a_slot(&self) -> bool {
        self.0.iter().any(|change| !matches!(change, SlotChange::Kept(_)))
    }

    /// The slots of the derived frame, if the type fits a base frame with these arguments.
    pub fn fit(&self, arguments: &[Argument]) -> Option<Vec<PlannedSlot>> {
        let mut unused: Vec<usize> = (0..arguments.len()).collect();
        let mut slots = Vec::new();
        for change in self.0.iter() {
            let mut sources = Vec::new();
            for markers in change.sources() {
                let place = unused.iter().position(|&slot| arguments[slot].marker_set() == *markers)?;
                sources.push(unused.remove(place));
            }
            sources.sort_unstable();

            if let Some(markers) = change.target() {
                slots.push(PlannedSlot { sources, markers: markers.to_vec() });
            }
        }

        slots.sort_by_key(|slot| slot.sources.first().copied().unwrap_or(arguments.len()));
        unused.is_empty().then_some(slots)
    }
}

/// A slot of a derived frame that is yet to be made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlannedSlot {
    /// Positions in the base frame: none for an added slot, and several for a merged one.
    pub sources: Vec<usize>,
    pub markers: Vec<Marker>,
}

impl PlannedSlot {
    /// It has the values of its first source, apart from the markers.
    pub fn argument(&self, base: &[Argument]) -> Argument {
        let mut argument = match self.sources.first().and_then(|&from| base.get(from)) {
            Some(source) => source.clone(),
            None => Argument::default(),
        };
        if argument.marker_set() != sorted_set(self.markers.iter().cloned()) {
            argument.markers.clone_from(&self.markers);
        }
        argument
    }

    pub fn mapping(slots: &[Self]) -> Mapping {
        Mapping::from_source_lists(slots.iter().map(|slot| &slot.sources[..]))
    }
}

/// Stands for the source of an added slot, and for the target of a deleted one.
pub const NO_SLOT: &str = "∅";

/// Stands between slots that merge. `+` is taken: markers such as `auf+acc` have it.
pub const MERGED_WITH: &str = "=";

/// Stands for the marker of an argument that has none.
pub const UNMARKED: &str = "(unmarked)";

/// Alternative markers with `|` between.
pub fn marker_text(markers: &[Marker]) -> String {
    if markers.is_empty() { UNMARKED.into() } else { join(markers, "|") }
}
