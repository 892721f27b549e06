//! Bringing the slots of a frame into the order of another version of it, so that a merge compares like with like.

use super::arguments::MovedLink;
use super::transaction::{Outcome, Transaction};
use super::{Patch, Refusal, Step};
use crate::lexicon::{Argument, Body, Change, DerivedSlot, FrameId, Lexicon, Link, Mapping};

impl Lexicon {
    /// Deletes, moves and inserts slots of a frame until they stand as in `version`. Derived frames and verdicts follow.
    ///
    /// A derived frame for which `is_spared` holds does not lose a slot with its base, and has it as an added one.
    pub fn arrange_slots(
        &mut self,
        id: &FrameId,
        version: &[Argument],
        is_spared: impl Fn(&FrameId) -> bool,
    ) -> Result<(), Refusal> {
        let mut transaction = Transaction { lexicon: self, undo: Patch::default() };
        let old = transaction.frame(id)?.arguments;
        let mapping = Mapping::between_versions(&old, version);

        for slot in (0..old.len()).rev().filter(|&slot| mapping.target(slot).is_none()) {
            for derived in transaction.lexicon.derived_from(id).to_vec() {
                if is_spared(&derived) {
                    transaction.detach_from_slot(&derived, slot)?;
                }
            }
            transaction.delete_argument(id, slot)?;
        }

        let mut places: Vec<usize> = (0..old.len()).filter_map(|slot| mapping.target(slot)).collect();
        while let Some(slot) = places.windows(2).position(|pair| pair[0] > pair[1]) {
            transaction.move_argument(id, slot, Step::Down)?;
            places.swap(slot, slot + 1);
        }

        for slot in mapping.added(version.len()) {
            transaction.insert_argument(id, slot, version[slot].clone())?;
        }
        Ok(())
    }
}

impl Transaction<'_> {
    /// The slot that comes from this one of the base alone becomes an added one, with the values that it has.
    fn detach_from_slot(&mut self, id: &FrameId, base_slot: usize) -> Outcome {
        let (frame, mut entry) = (self.frame(id)?, self.entry(id)?);
        if let Some(old) = entry.link()
            && let Some(slot) = old.mapping.target(base_slot).filter(|&slot| !old.mapping.is_merged(slot))
            && let Body::Derived(alternation) = &mut entry.body
        {
            alternation.slots[slot] = DerivedSlot::new(&frame.arguments[slot], Vec::new(), &[]);
            self.change(Change::entry(entry));
            let new = Link { mapping: old.mapping.without(base_slot), ..old.clone() };
            self.move_verdicts(vec![MovedLink { old, new }]);
        }
        Ok(())
    }
}
