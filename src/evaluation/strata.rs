//! The ways to divide links into parts that each give an equal share of a sample.

use crate::alternation::Row;
use crate::lexicon::{Paradigm, Pattern, Settings};
use crate::text::{Text, counted};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// A dictionary has hundreds of types, most of them rare. Only so many get a stratum of their own.
const COMMONEST_TYPES: usize = 7;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strata {
    #[default]
    None,
    Type,
    Paradigm,
    Confidence,
    Score,
}

/// One stratum with its links. It has some.
pub struct Part<'a> {
    pub name: Text,
    pub rows: Vec<&'a Row>,
}

struct Band {
    name: &'static str,
    lowest: f64,
}

const SCORE_BANDS: [Band; 4] = [
    Band { name: "score below 2", lowest: f64::MIN },
    Band { name: "score 2 to 4", lowest: 2.0 },
    Band { name: "score 4 to 8", lowest: 4.0 },
    Band { name: "score 8 and above", lowest: 8.0 },
];

const CONFIDENCE_BANDS: [Band; 5] = [
    Band { name: "confidence below 25%", lowest: f64::MIN },
    Band { name: "confidence 25% to 50%", lowest: 0.25 },
    Band { name: "confidence 50% to 75%", lowest: 0.5 },
    Band { name: "confidence 75% to 90%", lowest: 0.75 },
    Band { name: "confidence 90% and above", lowest: 0.9 },
];

impl Strata {
    pub const ALL: [Self; 5] = [Self::None, Self::Type, Self::Paradigm, Self::Confidence, Self::Score];

    pub fn name(self) -> &'static str {
        match self {
            Self::None => "at random",
            Self::Type => "equally from each common type",
            Self::Paradigm => "equally from each paradigm",
            Self::Confidence => "equally from each band of confidence",
            Self::Score => "equally from each band of score",
        }
    }

    pub(super) fn divide<'a>(self, rows: &[&'a Row], settings: &Settings) -> Vec<Part<'a>> {
        match self {
            Self::None => parts(["all"], rows, |_| 0),
            Self::Type => by_type(rows, settings),
            Self::Paradigm => parts(Paradigm::ALL.map(Paradigm::name), rows, |row| row.candidate.paradigm as usize),
            Self::Confidence => by_band(&CONFIDENCE_BANDS, rows, |row| row.confidence),
            Self::Score => by_band(&SCORE_BANDS, rows, |row| row.candidate.score),
        }
    }
}

/// `place` is that of a link's stratum among the names.
fn parts<'a>(
    names: impl IntoIterator<Item = impl Into<Text>>,
    rows: &[&'a Row],
    place: impl Fn(&Row) -> usize,
) -> Vec<Part<'a>> {
    let mut parts: Vec<Part> = names.into_iter().map(|name| Part { name: name.into(), rows: Vec::new() }).collect();
    for &row in rows {
        parts[place(row)].rows.push(row);
    }
    parts.retain(|part| !part.rows.is_empty());
    parts
}

fn by_band<'a>(bands: &[Band], rows: &[&'a Row], value: impl Fn(&Row) -> f64) -> Vec<Part<'a>> {
    let place = |row: &Row| bands.iter().rposition(|band| value(row) >= band.lowest).unwrap_or(0);
    parts(bands.iter().map(|band| band.name), rows, place)
}

/// Patterns that the user has given one name are one type.
fn by_type<'a>(rows: &[&'a Row], settings: &Settings) -> Vec<Part<'a>> {
    let mut by_pattern: BTreeMap<&Pattern, Vec<&Row>> = BTreeMap::new();
    for &row in rows {
        by_pattern.entry(&row.candidate.pattern).or_default().push(row);
    }
    let mut by_title: BTreeMap<String, Vec<&Row>> = BTreeMap::new();
    for (pattern, rows) in by_pattern {
        by_title.entry(settings.type_title(pattern)).or_default().extend(rows);
    }

    let mut types: Vec<Part> = by_title.into_iter().map(|(title, rows)| Part { name: title.into(), rows }).collect();
    types.sort_by_key(|part| Reverse(part.rows.len()));
    if types.len() > COMMONEST_TYPES + 1 {
        let rare = types.split_off(COMMONEST_TYPES);
        let name = counted(rare.len(), "other type").into();
        types.push(Part { name, rows: rare.into_iter().flat_map(|part| part.rows).collect() });
    }
    types
}
