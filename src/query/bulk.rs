//! One change to one field of everything that a query found.

use super::Hit;
use crate::lexicon::{
    ArgumentField, ArgumentValue, DetailField, DetailValue, Edit, Frame, FrameId, Lexicon, marker_text,
};
use crate::lists::{sorted_set, union};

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
        match self {
            Self::Add => "add",
            Self::Remove => "remove",
            Self::Replace => "set to",
            Self::Inherit => "inherit again",
        }
    }

    fn on_list<T: Clone + PartialEq>(self, old: Vec<T>, given: &[T]) -> Vec<T> {
        match self {
            Self::Add => union(&old, given),
            Self::Remove => old.into_iter().filter(|value| !given.contains(value)).collect(),
            Self::Replace | Self::Inherit => given.to_vec(),
        }
    }

    /// A field that is no list just takes the given value.
    fn on_detail(self, old: DetailValue, given: &DetailValue) -> DetailValue {
        use DetailValue::*;
        match (old, given) {
            (Sentences(old), Sentences(given)) => Sentences(self.on_list(old, given)),
            (Translations(old), Translations(given)) => Translations(self.on_list(old, given)),
            (Definitions(old), Definitions(given)) => Definitions(self.on_list(old, given)),
            (Classes(old), Classes(given)) => Classes(self.on_list(old, given)),
            (Concepts(old), Concepts(given)) => Concepts(self.on_list(old, given)),
            (Attributes(old), Attributes(given)) => Attributes(self.on_list(old, given)),
            _ => given.clone(),
        }
    }

    /// A field that is no list just takes the given value.
    fn on_argument(self, old: ArgumentValue, given: &ArgumentValue) -> ArgumentValue {
        use ArgumentValue::*;
        match (old, given) {
            (Markers(old), Markers(given)) => Markers(self.on_list(old, given)),
            (Restrictions(old), Restrictions(given)) => Restrictions(self.on_list(old, given)),
            (Fillers(old), Fillers(given)) => Fillers(self.on_list(old, given)),
            (Examples(old), Examples(given)) => Examples(self.on_list(old, given)),
            (Roles(old), Roles(given)) => Roles(self.on_list(old, given)),
            _ => given.clone(),
        }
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
        match self {
            Self::Detail(value) => {
                use DetailValue::*;
                matches!(
                    value,
                    Sentences(_) | Translations(_) | Definitions(_) | Classes(_) | Concepts(_) | Attributes(_)
                )
            }
            Self::Argument(value) => {
                use ArgumentValue::*;
                matches!(value, Markers(_) | Restrictions(_) | Fillers(_) | Examples(_) | Roles(_))
            }
        }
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

/// One value of a frame, in words.
struct DescribedValue {
    place: String,
    text: String,
}

impl Bulk {
    /// Tries the edit on a snapshot.
    pub fn preview(&self, hits: &[Hit], lexicon: &Lexicon) -> Preview {
        let mut edited = lexicon.clone();
        let edits = self.apply(hits, &mut edited);

        let mut changes = Vec::new();
        for hit in hits {
            changes.extend(self.changes(&hit.frame, lexicon, &edited));
        }
        for frame in other_derived_frames(hits, lexicon) {
            for change in self.changes(frame, lexicon, &edited) {
                changes.push(ValueChange { is_inherited: true, ..change });
            }
        }

        let name = format!("Edit {} in bulk", self.field.label().to_lowercase());
        Preview { changes, has_effect: !edits.is_empty(), edit: Edit::Several(name, edits) }
    }

    /// Returns the edits that changed something. One that the lexicon refuses is left out.
    fn apply(&self, hits: &[Hit], lexicon: &mut Lexicon) -> Vec<Edit> {
        // Bases go first, so that a derived frame that gets its base's new value goes on inheriting it.
        let mut hits: Vec<&Hit> = hits.iter().collect();
        hits.sort_by_cached_key(|hit| lexicon.ancestors(&hit.frame).count());

        let mut applied = Vec::new();
        for hit in hits {
            let Some(edits) = self.edits(hit, lexicon) else { continue };
            for edit in edits {
                if let Ok(patch) = edit.clone().apply(lexicon)
                    && !patch.is_empty()
                {
                    applied.push(edit);
                }
            }
        }
        applied
    }

    /// `None` if the frame or one of its slots is gone, or if it has nothing to inherit from.
    fn edits(&self, hit: &Hit, lexicon: &Lexicon) -> Option<Vec<Edit>> {
        let frame = lexicon.frame(&hit.frame)?;
        match (&self.field, self.operation) {
            (BulkField::Detail(given), Operation::Inherit) => Some(vec![inherit_detail(hit, given.field(), lexicon)?]),
            (BulkField::Argument(given), Operation::Inherit) => inherit_arguments(hit, given.field(), lexicon),
            (BulkField::Detail(given), operation) => {
                let value = operation.on_detail(frame.details.get(given.field()), given);
                Some(vec![Edit::SetDetail(frame.id, value)])
            }
            (BulkField::Argument(given), operation) => {
                let mut edits = Vec::new();
                for &slot in &hit.slots {
                    let old = frame.arguments.get(slot)?.get(given.field());
                    edits.push(Edit::SetArgument(frame.id.clone(), slot, operation.on_argument(old, given)));
                }
                Some(edits)
            }
        }
    }

    fn changes(&self, frame: &FrameId, lexicon: &Lexicon, edited: &Lexicon) -> Vec<ValueChange> {
        let mut changes = Vec::new();
        let Some(old_frame) = lexicon.frame(frame) else { return changes };
        let Some(new_frame) = edited.frame(frame) else { return changes };

        for (old, new) in self.values(&old_frame, lexicon).into_iter().zip(self.values(&new_frame, edited)) {
            if old.text != new.text {
                changes.push(ValueChange { place: old.place, before: old.text, after: new.text, is_inherited: false });
            }
        }
        changes
    }

    /// The field's one value in a frame, or its value in each argument.
    fn values(&self, frame: &Frame, lexicon: &Lexicon) -> Vec<DescribedValue> {
        let name = frame.example_or_name();
        match &self.field {
            BulkField::Detail(given) => {
                let text = frame.details.get(given.field()).describe(&lexicon.lattice().concepts);
                vec![DescribedValue { place: name, text }]
            }
            BulkField::Argument(given) => {
                let values = frame.arguments.iter().map(|argument| DescribedValue {
                    place: format!("{name}  {}", marker_text(&argument.markers)),
                    text: argument.get(given.field()).describe(lexicon.thesaurus()),
                });
                values.collect()
            }
        }
    }
}

/// The frames that derive from a hit and are no hits themselves.
fn other_derived_frames<'a>(hits: &[Hit], lexicon: &'a Lexicon) -> Vec<&'a FrameId> {
    let found = sorted_set(hits.iter().map(|hit| &hit.frame));
    let derived = found.iter().flat_map(|frame| lexicon.descendants(frame));
    let mut seen = rustc_hash::FxHashSet::default();
    derived.filter(|&frame| found.binary_search(&frame).is_err() && seen.insert(frame)).collect()
}

fn inherit_detail(hit: &Hit, field: DetailField, lexicon: &Lexicon) -> Option<Edit> {
    let entry = lexicon.entry(&hit.frame)?;
    let inherited = lexicon.inherited_details(entry)?;
    // A base frame whose word has no default would just be emptied.
    if !field.is_inherited() || (entry.alternation().is_none() && !inherited.has(field)) {
        return None;
    }
    Some(Edit::SetDetail(hit.frame.clone(), inherited.get(field)))
}

fn inherit_arguments(hit: &Hit, field: ArgumentField, lexicon: &Lexicon) -> Option<Vec<Edit>> {
    let alternation = lexicon.entry(&hit.frame)?.alternation()?;
    let base = lexicon.frame(&alternation.base)?;

    let mut edits = Vec::new();
    for (position, slot) in alternation.slots.iter().enumerate() {
        // An added slot would just be emptied.
        if hit.slots.contains(&position) && slot.source().is_some() {
            edits.push(Edit::SetArgument(hit.frame.clone(), position, slot.inherited(&base.arguments).get(field)));
        }
    }
    Some(edits)
}
