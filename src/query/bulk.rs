//! One change to one field of everything that a query found.

use super::Hit;
use crate::lexicon::{
    Argument, ArgumentValue, DetailField, DetailValue, Edit, FieldLevel, Frame, FrameId, Lexicon, OtherColumns,
    OwnField, Refusal, marker_text,
};
use crate::lists::{sorted_set, union};
use crate::text::Text;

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

    fn on_cell(self, mut cells: OtherColumns, field: &OwnField, given: &str) -> OtherColumns {
        let cell = cells.entry(field.name.clone()).or_default();
        *cell = match self {
            Self::Replace | Self::Inherit => given.into(),
            Self::Add | Self::Remove => {
                let given: Vec<&str> = OwnField::values_in(given).collect();
                OwnField::cell_of(self.on_list(OwnField::values_in(cell).collect(), &given))
            }
        };
        cells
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
    Own(OwnField, Text),
}

impl BulkField {
    pub fn label(&self) -> &str {
        match self {
            Self::Detail(value) => value.field().label(),
            Self::Argument(value) => value.field().label(),
            Self::Own(field, _) => &field.name,
        }
    }

    pub fn is_of_arguments(&self) -> bool {
        match self {
            Self::Detail(_) => false,
            Self::Argument(_) => true,
            Self::Own(field, _) => field.level == FieldLevel::Argument,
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
            Self::Own(field, _) => field.is_closed(),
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
    /// While there are any, the edit is refused as a whole.
    pub refusals: Vec<Refusal>,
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
        let mut refusals = Vec::new();
        let edits = self.apply(hits, &mut edited, &mut refusals);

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
        Preview { changes, has_effect: !edits.is_empty(), refusals, edit: Edit::Several(name, edits) }
    }

    /// Returns the edits that changed something or were refused.
    fn apply(&self, hits: &[Hit], lexicon: &mut Lexicon, refusals: &mut Vec<Refusal>) -> Vec<Edit> {
        // Bases go first, so that a derived frame that gets its base's new value goes on inheriting it.
        let mut hits: Vec<&Hit> = hits.iter().collect();
        hits.sort_by_cached_key(|hit| lexicon.ancestors(&hit.frame).count());

        let mut applied = Vec::new();
        for hit in hits {
            let Some(frame) = lexicon.frame(&hit.frame) else { continue };
            for edit in self.edits(hit, &frame, lexicon) {
                match edit.clone().apply(lexicon) {
                    Ok(patch) if patch.is_empty() => continue,
                    Ok(_) => {}
                    Err(refusal) => refusals.push(Refusal(format!("{}: {refusal}", frame.name()))),
                }
                applied.push(edit);
            }
        }
        applied
    }

    /// There are none for what has nothing to inherit from.
    fn edits(&self, hit: &Hit, frame: &Frame, lexicon: &Lexicon) -> Vec<Edit> {
        let id = || frame.id.clone();
        // A slot that is gone is left for the lexicon to refuse.
        let argument = |slot: usize| frame.arguments.get(slot).cloned().unwrap_or_default();
        match (&self.field, self.operation) {
            (BulkField::Detail(given), Operation::Inherit) => {
                Vec::from_iter(inherit_detail(hit, given.field(), lexicon))
            }
            (BulkField::Argument(given), Operation::Inherit) => {
                let inherit =
                    |(slot, source): (usize, Argument)| Edit::SetArgument(id(), slot, source.get(given.field()));
                sources_of(hit, lexicon).into_iter().map(inherit).collect()
            }
            (BulkField::Own(field, _), Operation::Inherit) => inherit_cells(hit, frame, field, lexicon),
            (BulkField::Detail(given), operation) => {
                vec![Edit::SetDetail(id(), operation.on_detail(frame.details.get(given.field()), given))]
            }
            (BulkField::Argument(given), operation) => {
                let value = |slot| operation.on_argument(argument(slot).get(given.field()), given);
                hit.slots.iter().map(|&slot| Edit::SetArgument(id(), slot, value(slot))).collect()
            }
            (BulkField::Own(field, given), operation) if field.level == FieldLevel::Sense => {
                vec![Edit::SetDetail(
                    id(),
                    DetailValue::Other(operation.on_cell(frame.details.other.clone(), field, given)),
                )]
            }
            (BulkField::Own(field, given), operation) => {
                let value = |slot| ArgumentValue::Other(operation.on_cell(argument(slot).other, field, given));
                hit.slots.iter().map(|&slot| Edit::SetArgument(id(), slot, value(slot))).collect()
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
            BulkField::Own(field, _) => {
                let described = |place: String, cells: &OtherColumns| DescribedValue {
                    place,
                    text: cells.get(&field.name).map_or("none", Text::as_str).to_owned(),
                };
                let of_argument = |argument: &Argument| {
                    described(format!("{name}  {}", marker_text(&argument.markers)), &argument.other)
                };
                match field.level {
                    FieldLevel::Sense => vec![described(name.clone(), &frame.details.other)],
                    FieldLevel::Argument => frame.arguments.iter().map(of_argument).collect(),
                }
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

/// The picked slots that inherit, each with the argument that it inherits from. An added slot would just be emptied.
fn sources_of(hit: &Hit, lexicon: &Lexicon) -> Vec<(usize, Argument)> {
    let Some(alternation) = lexicon.entry(&hit.frame).and_then(|entry| entry.alternation()) else { return Vec::new() };
    let Some(base) = lexicon.frame(&alternation.base) else { return Vec::new() };
    let source = |&slot: &usize| Some((slot, base.arguments.get(alternation.slots.get(slot)?.source()?)?.clone()));
    hit.slots.iter().filter_map(source).collect()
}

fn inherit_cells(hit: &Hit, frame: &Frame, field: &OwnField, lexicon: &Lexicon) -> Vec<Edit> {
    let inherit = |own: &OtherColumns, parent: &OtherColumns| {
        Operation::Inherit.on_cell(own.clone(), field, parent.get(&field.name).map_or("", Text::as_str))
    };
    let of_sense = |base: Frame| {
        Edit::SetDetail(frame.id.clone(), DetailValue::Other(inherit(&frame.details.other, &base.details.other)))
    };
    let of_argument = |(slot, source): (usize, Argument)| {
        let cells = inherit(&frame.arguments[slot].other, &source.other);
        Edit::SetArgument(frame.id.clone(), slot, ArgumentValue::Other(cells))
    };
    match field.level {
        FieldLevel::Sense => {
            lexicon.ancestors(&frame.id).take(1).filter_map(|base| lexicon.frame(base)).map(of_sense).collect()
        }
        FieldLevel::Argument => sources_of(hit, lexicon).into_iter().map(of_argument).collect(),
    }
}
