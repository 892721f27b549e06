//! Edits to arguments. When slots move or go, derived frames and verdicts follow them.

use super::Step;
use super::transaction::{Outcome, Transaction, frame_is_gone, refuse};
use crate::lexicon::{
    Argument, ArgumentOverrides, ArgumentValue, Body, Change, DerivedSlot, Entry, FrameId, Link, MOST_SLOTS, Mapping,
    SlotNumbers, Verdict, join_notes,
};
use std::sync::Arc;

const NO_SUCH_ARGUMENT: &str = "That argument is no longer in the frame.";
const NOT_DERIVED: &str = "Only a derived frame can take an argument from its base.";

/// What became of the slots of a frame.
#[derive(Clone, Copy)]
enum SlotMove {
    Inserted(usize),
    Swapped(usize, usize),
    Deleted(usize),
}

impl SlotMove {
    /// Where a slot is now. `None` for the one that was deleted.
    fn new_place(self, old: usize) -> Option<usize> {
        match self {
            Self::Inserted(place) if old >= place => Some(old + 1),
            Self::Swapped(first, second) if old == first => Some(second),
            Self::Swapped(first, second) if old == second => Some(first),
            Self::Deleted(place) if old == place => None,
            Self::Deleted(place) if old > place => Some(old - 1),
            _ => Some(old),
        }
    }

    /// A link after these slots of `frame`, which is one of its two frames, have moved.
    fn applied_to(self, link: &Link, frame: &FrameId) -> Link {
        let pairs = link.mapping.pairs().filter_map(|(base, derived)| {
            if link.base == *frame {
                Some((self.new_place(base)?, derived))
            } else {
                Some((base, self.new_place(derived)?))
            }
        });
        Link { mapping: Mapping::from_pairs(pairs), ..link.clone() }
    }
}

/// A link whose mapping has changed, or one of whose frames another has replaced.
pub(super) struct MovedLink {
    pub old: Link,
    pub new: Link,
}

fn check_room(entry: &Entry) -> Outcome {
    if entry.valency() >= MOST_SLOTS {
        return refuse(format!("A frame can have at most {MOST_SLOTS} arguments."));
    }
    Ok(())
}

/// Follows a move in the frame's base. A slot whose only source was deleted goes too, and its position is returned.
fn follow_base(entry: &mut Entry, moved: SlotMove, old_base: &[Argument]) -> Option<usize> {
    let Body::Derived(alternation) = &mut entry.body else { return None };
    let is_left = |from: &usize| moved.new_place(*from).is_some();

    let mut lost = None;
    for (position, slot) in alternation.slots.iter_mut().enumerate() {
        if slot.source().is_some_and(|from| !is_left(&from)) {
            // A merged slot keeps its values, and inherits what it can from another of its sources.
            let others: Vec<usize> = slot.sources.iter().copied().filter(is_left).collect();
            if others.is_empty() {
                lost = Some(position);
            }
            *slot = DerivedSlot::new(&slot.argument(old_base), others, old_base);
        }
        slot.sources = slot.sources.iter().filter_map(|&from| moved.new_place(from)).collect();
    }

    alternation.slots.remove(lost?);
    entry.slot_numbers = SlotNumbers::default();
    lost
}

impl Transaction<'_> {
    /// The new argument gets the first usual marker that the frame lacks.
    pub(super) fn add_argument(&mut self, id: &FrameId) -> Outcome {
        let frame = self.frame(id)?;
        let language = self.lexicon.settings().language_of(&frame.word);
        let is_free = |marker: &&_| frame.arguments.iter().all(|argument| !argument.markers.contains(marker));
        let markers = language.markers.iter().find(is_free).cloned().into_iter().collect();
        self.insert_argument(id, frame.arguments.len(), Argument { markers, ..Argument::default() })
    }

    pub(super) fn duplicate_argument(&mut self, id: &FrameId, slot: usize) -> Outcome {
        match self.frame(id)?.arguments.get(slot) {
            Some(argument) => self.insert_argument(id, slot + 1, argument.clone()),
            None => refuse(NO_SUCH_ARGUMENT),
        }
    }

    /// In a derived frame it is an added slot. Frames that derive from this one do not get it.
    pub(super) fn insert_argument(&mut self, id: &FrameId, place: usize, argument: Argument) -> Outcome {
        let mut entry = self.entry(id)?;
        check_room(&entry)?;

        match &mut entry.body {
            Body::Base(arguments) => {
                *arguments = [&arguments[..place], &[argument], &arguments[place..]].concat().into();
            }
            Body::Derived(alternation) => alternation.slots.insert(place, DerivedSlot::new(&argument, Vec::new(), &[])),
        }
        entry.slot_numbers = SlotNumbers::default();
        self.rearrange(entry, SlotMove::Inserted(place))
    }

    pub(super) fn restore_argument(&mut self, id: &FrameId, from: usize) -> Outcome {
        let mut entry = self.entry(id)?;
        check_room(&entry)?;
        let Some(old) = entry.link() else { return refuse(NOT_DERIVED) };
        let Body::Derived(alternation) = &mut entry.body else { return refuse(NOT_DERIVED) };
        if from >= self.entry(&old.base)?.valency() || old.mapping.target(from).is_some() {
            return refuse(NO_SUCH_ARGUMENT);
        }

        let new = Link { mapping: old.mapping.with(from, alternation.slots.len()), ..old.clone() };
        alternation.slots.push(DerivedSlot { sources: vec![from], overrides: ArgumentOverrides::default() });
        entry.slot_numbers = SlotNumbers::default();
        self.change(Change::entry(entry));
        self.move_verdicts(vec![MovedLink { old, new }]);
        Ok(())
    }

    pub(super) fn set_argument(&mut self, id: &FrameId, slot: usize, mut value: ArgumentValue) -> Outcome {
        let mut entry = self.entry(id)?;
        if slot >= entry.valency() {
            return refuse(NO_SUCH_ARGUMENT);
        }

        if let ArgumentValue::Other(cells) = value {
            let frame = self.frame(id)?;
            let base = entry.alternation().and_then(|alternation| self.lexicon.frame(&alternation.base));
            let of_base = base.iter().flat_map(|base| base.arguments.iter());
            let known: Vec<_> = of_base.chain([&frame.arguments[slot]]).map(|argument| &argument.other).collect();
            value = ArgumentValue::Other(self.admitted(cells, &known)?);
        }

        let before = matches!(value, ArgumentValue::Other(_)).then(|| self.lexicon.clone());
        match &mut entry.body {
            Body::Base(arguments) => Arc::make_mut(arguments)[slot].set(value),
            Body::Derived(alternation) => {
                let base = self.frame(&alternation.base)?;
                let slot = &mut alternation.slots[slot];
                slot.overrides.set(value, slot.inherited(&base.arguments));
            }
        }
        self.change(Change::entry(entry));
        before.map_or(Ok(()), |before| self.hand_down_cells(id, &before))
    }

    pub(super) fn move_argument(&mut self, id: &FrameId, slot: usize, step: Step) -> Outcome {
        let mut entry = self.entry(id)?;
        let Some(next) = step.neighbour(slot, entry.valency()) else { return Ok(()) };
        match &mut entry.body {
            Body::Base(arguments) => Arc::make_mut(arguments).swap(slot, next),
            Body::Derived(alternation) => alternation.slots.swap(slot, next),
        }
        self.rearrange(entry, SlotMove::Swapped(slot, next))
    }

    pub(super) fn delete_argument(&mut self, id: &FrameId, slot: usize) -> Outcome {
        let mut entry = self.entry(id)?;
        if slot >= entry.valency() {
            return refuse(NO_SUCH_ARGUMENT);
        }

        match &mut entry.body {
            Body::Base(arguments) => *arguments = [&arguments[..slot], &arguments[slot + 1..]].concat().into(),
            Body::Derived(alternation) => {
                alternation.slots.remove(slot);
            }
        }
        entry.slot_numbers = SlotNumbers::default();
        self.rearrange(entry, SlotMove::Deleted(slot))
    }

    /// Stores an entry whose slots have moved, and brings along all that points at them, down to the end of each chain.
    fn rearrange(&mut self, entry: Entry, moved: SlotMove) -> Outcome {
        let before = self.lexicon.clone();
        let mut waiting = vec![(entry, moved)];
        while let Some((entry, moved)) = waiting.pop() {
            let id = entry.id.clone();
            self.change(Change::entry(entry));
            self.update_links(&id, moved);

            let old_base = before.frame(&id).ok_or_else(frame_is_gone)?;
            for derived in before.derived_from(&id) {
                let mut derived = self.entry(derived)?;
                match follow_base(&mut derived, moved, &old_base.arguments) {
                    Some(lost) => waiting.push((derived, SlotMove::Deleted(lost))),
                    None => self.change(Change::entry(derived)),
                }
            }
        }
        Ok(())
    }

    /// Rewrites the mappings of the frame's links, in samples and under verdicts and notes.
    fn update_links(&mut self, id: &FrameId, moved: SlotMove) {
        self.move_sampled_links(id, |link| moved.applied_to(link, id));

        // The notes are put back last, so that each joins a verdict that has moved to its link.
        let mut moved_notes = Vec::new();
        for old in self.noted_links(id) {
            moved_notes.push((moved.applied_to(&old, id), self.lexicon.pending_notes_on(&old).to_vec()));
            self.change(Change::PendingNotes(old, Vec::new()));
        }

        let links = self.judged_links(id).into_iter();
        self.move_verdicts(links.map(|old| MovedLink { new: moved.applied_to(&old, id), old }).collect());

        for (link, notes) in moved_notes {
            for pending in notes {
                self.add_note(&link, &pending.annotator, &pending.note);
            }
        }
    }

    /// If two links become one, each annotator's most accepting verdict stays, with the notes of both.
    pub(super) fn move_verdicts(&mut self, moves: Vec<MovedLink>) {
        // All are taken out before any is put back, since one link may move to where another was.
        let mut taken = Vec::new();
        for MovedLink { old, new } in moves {
            if old != new {
                taken.push((new, self.lexicon.verdicts_on(&old).to_vec()));
                self.change(Change::Verdicts(old, Vec::new()));
            }
        }

        for (link, mut verdicts) in taken {
            verdicts.extend_from_slice(self.lexicon.verdicts_on(&link));
            verdicts.sort_by(|a, b| (&a.annotator, a.label).cmp(&(&b.annotator, b.label)));

            let mut kept: Vec<Verdict> = Vec::new();
            for verdict in verdicts {
                match kept.last_mut() {
                    Some(own) if own.annotator == verdict.annotator => own.note = join_notes(&own.note, &verdict.note),
                    _ => kept.push(verdict),
                }
            }
            self.change(Change::Verdicts(link, kept));
        }
    }
}
