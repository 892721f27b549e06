//! Where the value of a cell comes from, and going back to the inherited one.

use super::cells::{Cells, Record, Row};
use super::columns::{Column, Field, Storage};
use crate::lexicon::{ArgumentField, Edit, Frame};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inheritance {
    pub is_overridden: bool,
    /// The base frame's name, or that of the word's defaults.
    pub parent: String,
    /// What the cell would hold with no override.
    pub inherited: String,
}

/// What a frame or one of its arguments inherits in one field.
struct Parent {
    /// The frame, as if it overrode nothing there.
    frame: Frame,
    slot: usize,
    name: String,
    /// And not the word's defaults.
    is_frame: bool,
    /// Whether the entry stores a value for the field.
    has_override: bool,
}

impl Cells<'_> {
    /// `None` if the value is the row's own, and there is nothing for it to inherit.
    pub fn inheritance(self, record: &Record, column: &Column) -> Option<Inheritance> {
        let parent = self.parent(record, column)?;
        let inherited = self.text_in(&parent.frame, parent.slot, column);
        let is_same = inherited == self.text(record, column);

        let is_blank = is_same && inherited.is_empty();
        // A field is overridden as a whole, so a part of it that is left as it was no longer follows the parent.
        // Only the user's own cells are handed down from a base one by one.
        let is_handed_down = is_same && parent.is_frame && matches!(column.field, Field::Own(_));
        let is_overridden = parent.has_override && !is_handed_down;
        let is_copy = is_same && is_overridden && is_part_of_field(column);
        (!is_blank && !is_copy).then_some(Inheritance { is_overridden, parent: parent.name, inherited })
    }

    /// `None` unless the cell is overridden.
    pub(super) fn inherit_again(self, record: &Record, column: &Column) -> Option<Edit> {
        let inheritance = self.inheritance(record, column).filter(|inheritance| inheritance.is_overridden)?;
        let owner = record.owner(column).ok()?;
        if is_part_of_field(column) {
            return self.edit(&owner, column, &inheritance.inherited).ok();
        }

        let Parent { frame, slot, .. } = self.parent(record, column)?;
        match column.field.storage() {
            Storage::Detail(field) => Some(Edit::SetDetail(frame.id, frame.details.get(field))),
            Storage::Argument(field) => Some(Edit::SetArgument(frame.id, slot, frame.arguments[slot].get(field))),
            Storage::Word(_) | Storage::Nowhere(..) => None,
        }
    }

    fn parent(self, record: &Record, column: &Column) -> Option<Parent> {
        let entry = self.lexicon.entry(record.row.frame()?)?;
        let base = || self.lexicon.frame(&entry.alternation()?.base);

        match column.field.storage() {
            Storage::Detail(field) => {
                if !field.is_inherited() || (entry.alternation().is_none() && !record.word.defaults.has(field)) {
                    return None;
                }
                let frame =
                    Frame { details: self.lexicon.inherited_details(entry)?, ..record.frames().first()?.clone() };
                let name =
                    base().map_or_else(|| format!("the defaults of {}", record.word.orthography), |base| base.name());
                Some(Parent {
                    frame,
                    slot: 0,
                    name,
                    is_frame: entry.alternation().is_some(),
                    has_override: entry.details.has(field),
                })
            }
            Storage::Argument(field) => {
                let slots = &entry.alternation()?.slots;
                let Ok(Row::Argument(_, slot)) = record.owner(column) else { return None };
                let has_override = slots[slot].overrides.has(field);
                // Another marker is the alternation itself, and an added slot inherits nothing.
                if (field == ArgumentField::Markers && has_override) || slots[slot].source().is_none() {
                    return None;
                }

                let base = base()?;
                let mut frame = record.frames().first()?.clone();
                Arc::make_mut(&mut frame.arguments)[slot] = slots[slot].inherited(&base.arguments).clone();
                Some(Parent { frame, slot, name: base.name(), is_frame: true, has_override })
            }
            Storage::Word(_) | Storage::Nowhere(..) => None,
        }
    }
}

/// The user's own columns share one field, and so do the languages of a gloss and all that is said of the sentences.
fn is_part_of_field(column: &Column) -> bool {
    matches!(column.field, Field::Own(_)) || column.name.language.is_some() || column.is_about_sentences()
}
