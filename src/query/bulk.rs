//! One change to one field of everything that a query found.

use super::Hit;
use crate::lexicon::{ArgumentValue, DetailValue, Edit, Frame, Lexicon, marker_text};
use crate::lists::sorted_set;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Add,
    Remove,
    Replace,
    /// Back to what the field would inherit. The value does not count.
    Inherit,
}

impl Operation {
    pub const ALL: [Self; 4] = [Self::Add, Self::Remove, Self::Replace, Self::Inherit];

    pub fn name(self) -> &'static str {
        ["add", "remove", "set to", "inherit again"][self as usize]
    }

    fn on_list<T: Clone + PartialEq>(self, mut old: Vec<T>, given: &[T]) -> Vec<T> {
        match self {
            Self::Add => old = crate::lists::union(&old, given),
            Self::Remove => old.retain(|value| !given.contains(value)),
            Self::Replace | Self::Inherit => old = given.to_vec(),
        }
        old
    }
}

/// A field, with the value that the operation uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BulkField {
    Detail(DetailValue),
    Argument(ArgumentValue),
}

impl BulkField {
    pub fn label(&self) -> &'static str {
        match self {
            Self::Detail(value) => value.field().label(),
            Self::Argument(value) => value.field().label(),
        }
    }

    /// Only a list can be added to and removed from.
    pub fn is_list(&self) -> bool {
        use ArgumentValue::*;
        !matches!(
            self,
            Self::Detail(
                DetailValue::Note(_) | DetailValue::Name(_) | DetailValue::Frequency(_) | DetailValue::Other(_)
            ) | Self::Argument(Relation(_) | Category(_) | Obligatory(_) | Other(_))
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bulk {
    pub field: BulkField,
    pub operation: Operation,
}

/// One value that would change, in words.
#[derive(Debug, PartialEq, Eq)]
pub struct ValueChange {
    pub place: String,
    pub before: String,
    pub after: String,
    /// The query did not find the frame, but it inherits from one that it found.
    pub is_inherited: bool,
}

pub struct Preview {
    pub edit: Edit,
    pub changes: Vec<ValueChange>,
    /// True also if only overrides go, and no value changes.
    pub has_effect: bool,
}

impl Bulk {
    /// Tries the edit on a snapshot.
    pub fn preview(&self, hits: &[Hit], lexicon: &Lexicon) -> Preview {
        let (mut after, mut edits) = (lexicon.clone(), Vec::new());
        // Bases go first, so that a derived frame that gets its base's new value goes on inheriting it.
        let (derived, bases): (Vec<_>, Vec<_>) = hits.iter().partition(|hit| lexicon.fold_of(&hit.frame).is_some());
        for hit in bases.into_iter().chain(derived) {
            let changes = self.edits(hit, &after).unwrap_or_default();
            edits.extend(
                changes.into_iter().filter(|edit| edit.clone().apply(&mut after).is_ok_and(|patch| !patch.is_empty())),
            );
        }
        let found = sorted_set(hits.iter().map(|hit| &hit.frame));
        let heirs = found
            .iter()
            .flat_map(|frame| lexicon.derived_from(frame))
            .filter(|heir| found.binary_search(heir).is_err());
        let frames = hits.iter().map(|hit| (&hit.frame, false)).chain(heirs.map(|heir| (heir, true)));
        let changes = frames.flat_map(|(id, is_inherited)| {
            let [old, new] = [lexicon, &after]
                .map(|lexicon| lexicon.frame(id).map(|frame| self.values(&frame, lexicon)).unwrap_or_default());
            let changed = old.into_iter().zip(new).filter(|(old, new)| old.1 != new.1);
            changed.map(move |((place, before), (_, after))| ValueChange { place, before, after, is_inherited })
        });
        let name = format!("Edit {} in bulk", self.field.label().to_lowercase());
        Preview { changes: changes.collect(), has_effect: !edits.is_empty(), edit: Edit::Several(name, edits) }
    }

    /// The field's values in a frame, each with its place.
    fn values(&self, frame: &Frame, lexicon: &Lexicon) -> Vec<(String, String)> {
        match &self.field {
            BulkField::Detail(value) => {
                vec![(frame.example_or_name(), frame.details.get(value.field()).describe(&lexicon.lattice().concepts))]
            }
            BulkField::Argument(value) => {
                let place = |markers| format!("{}  {}", frame.example_or_name(), marker_text(markers));
                frame
                    .arguments
                    .iter()
                    .map(|argument| {
                        (place(&argument.markers), argument.get(value.field()).describe(lexicon.thesaurus()))
                    })
                    .collect()
            }
        }
    }

    fn edits(&self, hit: &Hit, lexicon: &Lexicon) -> Option<Vec<Edit>> {
        let (frame, entry, operation) = (lexicon.frame(&hit.frame)?, lexicon.entry(&hit.frame)?, self.operation);
        let id = || hit.frame.clone();
        match &self.field {
            BulkField::Detail(given) if operation == Operation::Inherit => {
                // A base frame whose word has no default would just be emptied.
                let inherited = lexicon
                    .inherited_details(entry)
                    .filter(|inherited| entry.alternation().is_some() || inherited.has(given.field()))?;
                Some(vec![Edit::SetDetail(id(), inherited.get(given.field()))])
            }
            BulkField::Argument(given) if operation == Operation::Inherit => {
                let link = entry.link()?;
                let base = lexicon.frame(&link.base)?;
                let pairs = link.mapping.pairs().filter(|(_, slot)| hit.slots.contains(slot));
                Some(
                    pairs
                        .map(|(from, slot)| Edit::SetArgument(id(), slot, base.arguments[from].get(given.field())))
                        .collect(),
                )
            }
            BulkField::Detail(given) => {
                use DetailValue::*;
                let value = match (frame.details.get(given.field()), given) {
                    (Sentences(old), Sentences(given)) => Sentences(operation.on_list(old, given)),
                    (Translations(old), Translations(given)) => Translations(operation.on_list(old, given)),
                    (Classes(old), Classes(given)) => Classes(operation.on_list(old, given)),
                    (Concepts(old), Concepts(given)) => Concepts(operation.on_list(old, given)),
                    (Attributes(old), Attributes(given)) => Attributes(operation.on_list(old, given)),
                    _ => given.clone(),
                };
                Some(vec![Edit::SetDetail(id(), value)])
            }
            BulkField::Argument(given) => {
                use ArgumentValue::*;
                let edits = hit.slots.iter().map(|&slot| {
                    let value = match (frame.arguments.get(slot)?.get(given.field()), given) {
                        (Markers(old), Markers(given)) => Markers(operation.on_list(old, given)),
                        (Restrictions(old), Restrictions(given)) => Restrictions(operation.on_list(old, given)),
                        (Fillers(old), Fillers(given)) => Fillers(operation.on_list(old, given)),
                        (Examples(old), Examples(given)) => Examples(operation.on_list(old, given)),
                        (Roles(old), Roles(given)) => Roles(operation.on_list(old, given)),
                        _ => given.clone(),
                    };
                    Some(Edit::SetArgument(id(), slot, value))
                });
                edits.collect()
            }
        }
    }
}
