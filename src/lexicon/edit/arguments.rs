//! Edits to arguments. When slots move or go, derived frames and verdicts follow them.

use super::{Outcome, Step, Transaction, refuse};
use crate::lexicon::{
    Argument, ArgumentOverrides, ArgumentValue, Body, Change, DerivedSlot, Entry, FrameId, Link, MOST_SLOTS, Mapping,
    SlotNumbers,
};
use std::sync::Arc;

const NO_SUCH_ARGUMENT: &str = "That argument is no longer in the frame.";
const ONLY_FROM_BASE: &str =
    "A derived frame takes all its arguments from its base. Add it there, or unfold the frame first.";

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

    fn insert_argument(&mut self, id: &FrameId, place: usize, argument: Argument) -> Outcome {
        let mut entry = self.entry(id)?;
        let Body::Base(arguments) = &mut entry.body else { return refuse(ONLY_FROM_BASE) };
        if arguments.len() >= MOST_SLOTS {
            return refuse(format!("A frame can have at most {MOST_SLOTS} arguments."));
        }
        *arguments = [&arguments[..place], &[argument], &arguments[place..]].concat().into();
        entry.slot_numbers = SlotNumbers::default();
        self.rearrange(entry, |slot| Some(if slot < place { slot } else { slot + 1 }))
    }

    pub(super) fn restore_argument(&mut self, id: &FrameId, from: usize) -> Outcome {
        let mut entry = self.entry(id)?;
        let (Some(old), Body::Derived(alternation)) = (entry.link(), &mut entry.body) else {
            return refuse("Only a derived frame can take an argument from its base.");
        };
        if from >= self.entry(&old.base)?.valency() || old.mapping.target(from).is_some() {
            return refuse(NO_SUCH_ARGUMENT);
        }
        let new = Link { mapping: old.mapping.with(from, alternation.slots.len()), ..old.clone() };
        alternation.slots.push(DerivedSlot { from, overrides: ArgumentOverrides::default() });
        entry.slot_numbers = SlotNumbers::default();
        self.change(Change::entry(entry))?;
        self.move_verdicts(vec![(old, new)])
    }

    pub(super) fn set_argument(&mut self, id: &FrameId, slot: usize, value: ArgumentValue) -> Outcome {
        let mut entry = self.entry(id)?;
        if slot >= entry.valency() {
            return refuse(NO_SUCH_ARGUMENT);
        }
        match &mut entry.body {
            Body::Base(arguments) => Arc::make_mut(arguments)[slot].set(value),
            Body::Derived(alternation) => {
                let base = self.frame(&alternation.base)?;
                let slot = &mut alternation.slots[slot];
                slot.overrides.set(value, &base.arguments[slot.from]);
            }
        }
        self.change(Change::entry(entry))
    }

    pub(super) fn move_argument(&mut self, id: &FrameId, slot: usize, step: Step) -> Outcome {
        let mut entry = self.entry(id)?;
        let Some(next) = step.neighbour(slot, entry.valency()) else { return Ok(()) };
        match &mut entry.body {
            Body::Base(arguments) => Arc::make_mut(arguments).swap(slot, next),
            Body::Derived(alternation) => alternation.slots.swap(slot, next),
        }
        self.rearrange(entry, |old| {
            Some(if old == slot {
                next
            } else if old == next {
                slot
            } else {
                old
            })
        })
    }

    pub(super) fn delete_argument(&mut self, id: &FrameId, slot: usize) -> Outcome {
        let mut entry = self.entry(id)?;
        if slot >= entry.valency() {
            return refuse(NO_SUCH_ARGUMENT);
        }
        match &mut entry.body {
            Body::Base(arguments) => *arguments = [&arguments[..slot], &arguments[slot + 1..]].concat().into(),
            Body::Derived(alternation) => drop(alternation.slots.remove(slot)),
        }
        entry.slot_numbers = SlotNumbers::default();
        self.rearrange(entry, |old| (old != slot).then(|| if old < slot { old } else { old - 1 }))
    }

    /// Stores an entry whose slots went where `moved` says, and brings along all that points at them.
    fn rearrange(&mut self, entry: Entry, moved: impl Fn(usize) -> Option<usize>) -> Outcome {
        let id = entry.id.clone();
        self.change(Change::entry(entry))?;
        self.follow_slots(&id, &moved)?;
        for heir in self.lexicon.derived_from(&id).to_vec() {
            let mut entry = self.entry(&heir)?;
            let Body::Derived(alternation) = &mut entry.body else { continue };
            let orphan = alternation.slots.iter().position(|slot| moved(slot.from).is_none());
            alternation.slots.retain_mut(|slot| moved(slot.from).map(|from| slot.from = from).is_some());
            if let Some(orphan) = orphan {
                entry.slot_numbers = SlotNumbers::default();
                self.follow_slots(&heir, &|old| (old != orphan).then(|| if old < orphan { old } else { old - 1 }))?;
            }
            self.change(Change::entry(entry))?;
        }
        Ok(())
    }

    fn follow_slots(&mut self, id: &FrameId, moved: &dyn Fn(usize) -> Option<usize>) -> Outcome {
        let follow = |link: &Link| {
            let pairs = link.mapping.pairs().filter_map(|(base, derived)| {
                Some(if link.base == *id { (moved(base)?, derived) } else { (base, moved(derived)?) })
            });
            Link { mapping: Mapping::from_pairs(pairs), ..link.clone() }
        };
        self.move_sampled_links(id, follow)?;
        self.move_verdicts(self.judged_links(id).into_iter().map(|link| (link.clone(), follow(&link))).collect())
    }

    /// If two links become one, each annotator's most accepting verdict stays.
    fn move_verdicts(&mut self, moves: Vec<(Link, Link)>) -> Outcome {
        let mut lifted = Vec::new();
        for (old, new) in moves.into_iter().filter(|(old, new)| old != new) {
            lifted.push((new, self.lexicon.verdicts_on(&old).to_vec()));
            self.change(Change::Verdicts(old, Vec::new()))?;
        }
        for (link, mut verdicts) in lifted {
            verdicts.extend_from_slice(self.lexicon.verdicts_on(&link));
            verdicts.sort_by(|a, b| (&a.annotator, a.label).cmp(&(&b.annotator, b.label)));
            verdicts.dedup_by(|a, b| a.annotator == b.annotator);
            self.change(Change::Verdicts(link, verdicts))?;
        }
        Ok(())
    }
}
