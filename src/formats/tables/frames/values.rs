//! The values that cells stand for, where they are more than text. An error is the cause, in words for the user.

use super::columns::{Known, NO, YES, obligatoriness};
use crate::formats::table::{heading_key, join_values, split_values, whole_number};
use crate::hierarchy::ClassId;
use crate::lexicon::{Category, Obligatoriness, PartOfSpeech, Restriction};
use crate::text::join;

const MOST_CLASSES: usize = 500;

pub fn category(cell: &str) -> Result<Category, String> {
    match heading_key(cell).as_str() {
        "" | "np" => Ok(Category::NounPhrase),
        "clause" | "s" => Ok(Category::Clause),
        _ => Err(format!("“{}” must be “np” or “clause”, not “{cell}”", Known::Category.heading())),
    }
}

pub fn obligatory(cell: &str) -> Result<Obligatoriness, String> {
    if cell.is_empty() {
        return Ok(Obligatoriness::Unstated);
    }
    obligatoriness(cell)
        .ok_or_else(|| format!("“{}” must be “{YES}” or “{NO}”, not “{cell}”", Known::Obligatory.heading()))
}

pub fn part_of_speech(cell: &str) -> Result<Option<PartOfSpeech>, String> {
    let found = PartOfSpeech::ALL.into_iter().find(|known| known.name() == heading_key(cell));
    if found.is_none() && !cell.is_empty() {
        let names = join(PartOfSpeech::ALL.map(PartOfSpeech::name), "” or “");
        return Err(format!("“{}” must be “{names}”, not “{cell}”", Known::PartOfSpeech.heading()));
    }
    Ok(found)
}

pub fn frequency(cell: &str) -> Result<u32, String> {
    let number = if cell.is_empty() { Some(0) } else { whole_number(cell) };
    number.ok_or_else(|| format!("the frequency “{cell}” is not a whole number in plain digits"))
}

/// A plain list of classes is taken as it stands, even if their names have brackets in them.
pub fn restrictions(cell: &str, is_class: impl Fn(&ClassId) -> bool) -> Result<Vec<Restriction>, String> {
    if cell.matches(['|', '&']).count() >= MOST_CLASSES {
        return Err(format!("a restriction may name {MOST_CLASSES} classes at most"));
    }
    let names = split_values(cell);
    if names.iter().all(is_class) {
        Ok(names.into_iter().map(Restriction::Class).collect())
    } else {
        Restriction::parse_list(cell)
    }
}

/// What [`restrictions`] reads. A plain list of classes needs no quoting.
pub fn restrictions_cell(restrictions: &[Restriction], is_class: impl Fn(&ClassId) -> bool) -> String {
    let names = restrictions.iter().map(|restriction| match restriction {
        Restriction::Class(name) if is_class(name) => Some(name),
        _ => None,
    });
    match names.collect::<Option<Vec<_>>>() {
        Some(names) => join_values(names),
        None => join(restrictions.iter().map(Restriction::expression), "|"),
    }
}
