//! What two senses become when they are merged, and the parts that one is divided into when it is split.

use super::{
    Argument, ArgumentField, Details, Frame, FrameId, FrameStatus, Gloss, Lexicon, Mapping, Marker, Obligatoriness,
    OtherColumns, OwnField, Restriction, Sentence,
};
use crate::hierarchy::ClassId;
use crate::lists::union;
use crate::text::{Text, join};
use std::sync::Arc;

/// One value of a sense. A number is the position of its argument.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SensePart {
    Sentence(Sentence),
    Translation(Gloss),
    Definition(Gloss),
    Class(Text),
    Attribute(Text),
    Concept(ClassId),
    Marker(usize, Marker),
    Restriction(usize, Restriction),
    Filler(usize, Text),
    Noun(usize, Text),
    /// A frame that derives from the sense. It can have only one base.
    Alternation(FrameId),
}

/// A part that is in neither list goes to both senses.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Division {
    pub only_old: Vec<SensePart>,
    pub only_new: Vec<SensePart>,
}

impl Lexicon {
    /// All that can be given to one half of a split sense and not to the other.
    pub fn parts_of(&self, frame: &Frame) -> Vec<SensePart> {
        let details = &frame.details;
        let mut parts: Vec<SensePart> = details.sentences.iter().cloned().map(SensePart::Sentence).collect();
        parts.extend(details.translations.iter().cloned().map(SensePart::Translation));
        parts.extend(details.definitions.iter().cloned().map(SensePart::Definition));
        parts.extend(details.classes.iter().cloned().map(SensePart::Class));
        parts.extend(details.attributes.iter().cloned().map(SensePart::Attribute));
        parts.extend(details.meaning().into_iter().map(SensePart::Concept));

        for (slot, argument) in frame.arguments.iter().enumerate() {
            if argument.markers.len() > 1 {
                parts.extend(argument.markers.iter().map(|marker| SensePart::Marker(slot, marker.clone())));
            }
            parts.extend(argument.restrictions.iter().map(|term| SensePart::Restriction(slot, term.clone())));
            parts.extend(argument.fillers.iter().map(|filler| SensePart::Filler(slot, filler.clone())));
            parts.extend(argument.examples.iter().map(|noun| SensePart::Noun(slot, noun.clone())));
        }
        parts.extend(self.derived_from(&frame.id).iter().cloned().map(SensePart::Alternation));
        parts
    }
}

impl Frame {
    pub fn without(&self, parts: &[SensePart]) -> Self {
        let keeps = |part: SensePart| !parts.contains(&part);
        let mut frame = self.clone();
        let details = &mut frame.details;
        details.sentences.retain(|sentence| keeps(SensePart::Sentence(sentence.clone())));
        details.translations.retain(|gloss| keeps(SensePart::Translation(gloss.clone())));
        details.definitions.retain(|gloss| keeps(SensePart::Definition(gloss.clone())));
        details.classes.retain(|class| keeps(SensePart::Class(class.clone())));
        details.attributes.retain(|attribute| keeps(SensePart::Attribute(attribute.clone())));
        details.concepts.retain(|concept| keeps(SensePart::Concept(concept.clone())));

        for (slot, argument) in Arc::make_mut(&mut frame.arguments).iter_mut().enumerate() {
            argument.markers.retain(|marker| keeps(SensePart::Marker(slot, marker.clone())));
            argument.restrictions.retain(|term| keeps(SensePart::Restriction(slot, term.clone())));
            argument.fillers.retain(|filler| keeps(SensePart::Filler(slot, filler.clone())));
            argument.examples.retain(|noun| keeps(SensePart::Noun(slot, noun.clone())));
        }
        frame
    }

    /// It with all that `other` says. The mapping runs from its slots to the other's.
    ///
    /// An argument that only one of them has becomes optional, and those of `other` come last.
    pub fn merged_with(&self, other: &Self, mapping: Mapping) -> Self {
        let optional = |argument: &Argument| Argument { obligatory: Obligatoriness::Optional, ..argument.clone() };
        let own = self.arguments.iter().enumerate().map(|(slot, argument)| {
            match mapping.target(slot).and_then(|partner| other.arguments.get(partner)) {
                Some(partner) => merged_argument(argument, partner),
                None => optional(argument),
            }
        });
        let added = mapping.added(other.arguments.len()).map(|slot| optional(&other.arguments[slot]));
        let details = merged_details(&self.details, &other.details);
        let mut merged = Self { details, arguments: own.chain(added).collect(), ..self.clone() };
        if self.details.status >= FrameStatus::Checked && merged.reads_as(self) {
            merged.details.status = self.details.status;
        }
        merged
    }
}

fn merged_details(kept: &Details, other: &Details) -> Details {
    let stated = if kept.part_of_speech.is_empty() { other } else { kept };
    let mut comments = union(&kept.comments, &other.comments);
    comments.sort_by(|a, b| a.date.cmp(&b.date));
    Details {
        part_of_speech: stated.part_of_speech.clone(),
        sentences: union(&kept.sentences, &other.sentences),
        translations: union(&kept.translations, &other.translations),
        definitions: union(&kept.definitions, &other.definitions),
        classes: union(&kept.classes, &other.classes),
        attributes: union(&kept.attributes, &other.attributes),
        concepts: union(&kept.concepts, &other.concepts),
        frequency: kept.frequency.saturating_add(other.frequency),
        name: if kept.name.is_empty() { other.name.clone() } else { kept.name.clone() },
        note: merged_note(&kept.note, &other.note),
        // Nobody has checked the two as one.
        status: match kept.status.max(other.status) {
            FrameStatus::Checked | FrameStatus::Approved => FrameStatus::Draft,
            FrameStatus::Unstated | FrameStatus::Draft => kept.status.min(other.status),
        },
        comments,
        other: merged_cells(&kept.other, &other.other),
    }
}

fn merged_note(kept: &Text, other: &Text) -> Text {
    let mut notes = union(&[kept], &[other]);
    notes.retain(|note| !note.is_empty());
    join(notes, "; ").into()
}

fn merged_cells(kept: &OtherColumns, other: &OtherColumns) -> OtherColumns {
    let mut cells = kept.clone();
    for (name, added) in other {
        let cell = cells.entry(name.clone()).or_insert_with(|| added.clone());
        if cell != added {
            let [own, others] = [&*cell, added].map(|cell| OwnField::values_in(cell).collect::<Vec<_>>());
            *cell = OwnField::cell_of(union(&own, &others));
        }
    }
    cells
}

fn merged_argument(kept: &Argument, other: &Argument) -> Argument {
    let mut merged = kept.clone();
    for &field in ArgumentField::ALL {
        if !kept.has(field) {
            merged.set(other.get(field));
        }
    }

    merged.markers = union(&kept.markers, &other.markers);
    merged.examples = union(&kept.examples, &other.examples);
    merged.roles = union(&kept.roles, &other.roles);
    merged.other = merged_cells(&kept.other, &other.other);
    if other.obligatory == Obligatoriness::Optional {
        merged.obligatory = Obligatoriness::Optional;
    }

    // An argument with no restrictions or no fillers admits any noun, so the merged one must too.
    let admits_anything = kept.restrictions.is_empty() || other.restrictions.is_empty();
    merged.restrictions = if admits_anything { Vec::new() } else { union(&kept.restrictions, &other.restrictions) };
    merged.fillers = union(&kept.fillers, &other.fillers);
    if kept.fillers.is_empty() || other.fillers.is_empty() {
        merged.examples = union(&merged.examples, &std::mem::take(&mut merged.fillers));
    }
    merged
}
