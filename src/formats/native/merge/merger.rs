//! The merge of three trees.

use super::keys::{KNOWN_BY_PLACE, Keyed, is_in_place, merged_order};
use super::tree::{Item, Value};
use crate::lexicon::Conflict;
use crate::text::Text;

/// Half of one side's with half of the other's would mean nothing.
const INDIVISIBLE: [&str; 8] =
    ["values", "mapping", "merged_with", "slot_numbers", "subject", "strata", "voice", "pattern"];
/// Lists to which both sides may add, even where there was none.
const OPEN_LISTS: [&str; 10] = [
    "allowed",
    "sentences",
    "translations",
    "definitions",
    "examples",
    "variants",
    "attributes",
    "expected",
    "blocked_compounds",
    "gloss_languages",
];
/// Their items are known by their text, so one that was retyped looks like one that was replaced.
const LISTS_OF_TEXTS: [&str; 3] = ["sentences", "translations", "definitions"];
/// Records that the file leaves out when they are empty, so that a missing one was not deleted.
const OPTIONAL_RECORDS: [&str; 3] = ["details", "overrides", "defaults"];
/// The length of the path to a frame: `words`, the word's id, `frames`, its own id.
const DEPTH_OF_FRAME: usize = 4;

const CYCLE: &str = "They folded this frame under one that derives from it, which would make a cycle.";

/// How much is left to the user. The next is tried when a merge would give a file that does not open.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Caution {
    Usual,
    /// A word or frame that one side deleted is kept.
    KeepDeleted,
    /// Nor are their folds taken over.
    KeepOurFolds,
}

/// The three versions of one value. `None` where a file does not have it.
#[derive(Clone, Copy)]
pub struct Sides<'a> {
    pub base: Option<&'a Value>,
    pub ours: Option<&'a Value>,
    pub theirs: Option<&'a Value>,
}

impl<'a> Sides<'a> {
    fn present(self) -> impl Iterator<Item = &'a Value> {
        [self.base, self.ours, self.theirs].into_iter().flatten()
    }

    fn all_items(self) -> impl Iterator<Item = &'a Item> {
        self.present().flat_map(Value::items)
    }

    /// `None` unless all are groups of one kind.
    fn common_opening(self) -> Option<&'a str> {
        let opening = self.present().next()?.opening()?;
        self.present().all(|side| side.opening() == Some(opening)).then_some(opening)
    }
}

/// The three versions of one group, with the keys of their items.
struct Groups<'a> {
    sides: Sides<'a>,
    opening: &'a str,
    base: Keyed<'a>,
    ours: Keyed<'a>,
    theirs: Keyed<'a>,
}

impl<'a> Groups<'a> {
    /// `name` is that of the field that holds them.
    fn of(name: &str, sides: Sides<'a>) -> Option<Self> {
        Some(Self {
            sides,
            opening: sides.common_opening()?,
            base: Keyed::new(name, sides.base),
            ours: Keyed::new(name, sides.ours),
            theirs: Keyed::new(name, sides.theirs),
        })
    }

    /// Whether they can be merged item by item.
    fn is_divisible(&self, name: &str) -> bool {
        if INDIVISIBLE.contains(&name) {
            return false;
        }
        if self.is_list_of_plain_values() && name != "other" {
            let may_be_added_to = self.sides.base.is_some() || OPEN_LISTS.contains(&name);
            return may_be_added_to && self.is_only_added_to();
        }
        if LISTS_OF_TEXTS.contains(&name) {
            return !self.is_retyped_on_both_sides();
        }
        if KNOWN_BY_PLACE.contains(&name) {
            return self.are_items_in_place();
        }
        if matches!(self.opening, "[" | "{") {
            return true;
        }

        let is_record = self.sides.all_items().all(|item| !item.name.is_empty());
        let is_on_both_sides = self.sides.ours.is_some() && self.sides.theirs.is_some();
        is_record && (is_on_both_sides || OPTIONAL_RECORDS.contains(&name))
    }

    /// Whether it is a list of atoms, or of tuples of atoms.
    fn is_list_of_plain_values(&self) -> bool {
        let mut parts = self.sides.all_items().flat_map(|item| item.value.items());
        self.opening == "[" && parts.all(|part| part.name.is_empty() && part.value.is_atom())
    }

    fn is_only_added_to(&self) -> bool {
        self.base.keys.iter().all(|key| self.ours.has(key) && self.theirs.has(key))
    }

    /// Whether an item is gone from one side, and gone or changed on the other.
    fn is_retyped_on_both_sides(&self) -> bool {
        self.base.keys.iter().any(|key| {
            let is_gone = !self.ours.has(key) || !self.theirs.has(key);
            is_gone && self.ours.item(key) != self.base.item(key) && self.theirs.item(key) != self.base.item(key)
        })
    }

    fn are_items_in_place(&self) -> bool {
        match self.sides {
            Sides { base: None, .. } => self.ours.keys.len() == self.theirs.keys.len(),
            Sides { base: Some(base), ours: Some(ours), theirs: Some(theirs) } => {
                is_in_place(base, ours) && is_in_place(base, theirs)
            }
            _ => false,
        }
    }
}

pub struct Merger {
    caution: Caution,
    /// The keys of the frames whose fold on their side would close a cycle.
    cyclic: Vec<String>,
    /// The keys that lead to the value in hand.
    path: Vec<String>,
    pub conflicts: Vec<Conflict>,
}

impl Merger {
    pub fn new(caution: Caution, cyclic: Vec<String>) -> Self {
        Self { caution, cyclic, path: Vec::new(), conflicts: Vec::new() }
    }

    /// `None` if the result does not have the value.
    pub fn merge(&mut self, sides: Sides) -> Option<Value> {
        if sides.ours == sides.theirs {
            return sides.ours.cloned();
        }
        if self.closes_cycle() || self.keeps_deleted(sides) || self.refuses_their_fold(sides) {
            return self.conflict(sides);
        }
        if !self.must_look_inside(sides) {
            if sides.theirs == sides.base {
                return sides.ours.cloned();
            }
            if sides.ours == sides.base {
                return sides.theirs.cloned();
            }
        }

        let name = self.path.last().map_or("", String::as_str);
        match Groups::of(name, sides) {
            Some(groups) if groups.is_divisible(name) => Some(self.merge_items(&groups)),
            _ => self.conflict(sides),
        }
    }

    fn merge_items(&mut self, groups: &Groups) -> Value {
        let Groups { base, ours, theirs, .. } = groups;
        let mut items = Vec::new();
        for key in merged_order(base, ours, theirs) {
            self.path.push(key.clone());
            let merged = self.merge(Sides { base: base.value(key), ours: ours.value(key), theirs: theirs.value(key) });
            self.path.pop();

            if let Some(value) = merged
                && let Some(item) = ours.item(key).or(theirs.item(key))
            {
                items.push(Item { name: item.name.clone(), value });
            }
        }
        Value::Group { opening: groups.opening.to_owned(), items }
    }

    /// Records both values, and returns the one that stands until the user chooses.
    fn conflict(&mut self, sides: Sides) -> Option<Value> {
        self.conflicts.push(Conflict {
            path: self.path.iter().map(Into::into).collect(),
            ours: conflict_text(sides.ours),
            theirs: conflict_text(sides.theirs),
            reason: if self.closes_cycle() { CYCLE.into() } else { Text::default() },
        });
        if sides.ours.is_none() && self.is_at_record() { sides.theirs.cloned() } else { sides.ours.cloned() }
    }

    /// Whether the path ends at something that others may refer to.
    fn is_at_record(&self) -> bool {
        match &self.path[..] {
            [list, _] => matches!(list.as_str(), "words" | "classes" | "concepts"),
            [list, _, inner_list, _] => list == "words" && inner_list == "frames",
            _ => false,
        }
    }

    fn is_among_words(&self) -> bool {
        self.path.first().is_none_or(|top| top == "words")
    }

    fn watches_for_deletions(&self, sides: Sides) -> bool {
        self.caution >= Caution::KeepDeleted && self.is_among_words() && sides.base.is_some()
    }

    fn keeps_deleted(&self, sides: Sides) -> bool {
        let is_deleted = sides.ours.is_none() || sides.theirs.is_none();
        self.watches_for_deletions(sides) && is_deleted && self.is_at_record()
    }

    /// Even a change that only one side made may hold a deleted word or frame, or close a cycle.
    fn must_look_inside(&self, sides: Sides) -> bool {
        let has_atom = [sides.ours, sides.theirs].into_iter().flatten().any(Value::is_atom);
        let watches_for_cycles = !self.cyclic.is_empty() && self.is_among_words() && sides.base.is_some();
        (self.watches_for_deletions(sides) || watches_for_cycles) && self.path.len() < DEPTH_OF_FRAME && !has_atom
    }

    fn closes_cycle(&self) -> bool {
        self.is_at_record() && self.path.get(DEPTH_OF_FRAME - 1).is_some_and(|frame| self.cyclic.contains(frame))
    }

    fn refuses_their_fold(&self, sides: Sides) -> bool {
        self.caution == Caution::KeepOurFolds
            && self.is_at_record()
            && sides.ours.is_some()
            && sides.theirs.is_some_and(|frame| frame.field("base").is_some())
            && sides.theirs != sides.base
    }
}

/// A conflict holds an absent value as an empty text.
fn conflict_text(side: Option<&Value>) -> Text {
    match side {
        Some(value) => value.text().into(),
        None => Text::default(),
    }
}
