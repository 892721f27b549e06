//! A first guess at what the columns of a sheet mean.

use super::{ColumnMap, Mapped, fields};
use crate::formats::table::{Column, Table, heading_key};
use crate::formats::tables::frames::one_cell::{ARGUMENTS, is_vallex};
use crate::lexicon::languages::PRESETS;
use crate::text::Text;
use std::sync::LazyLock;

/// What people call the columns in the program's own language. Each built-in language adds its words.
const USUAL_HEADINGS: [(&str, &[&str]); 13] = [
    ("frame", &["id", "frame id", "no"]),
    ("verb", &["lemma", "headword", "word", "predicate"]),
    ("reading", &[]),
    ("markers", &["marker", "particle", "preposition", "case"]),
    (ARGUMENTS, &["valency", "valency frame", "case frame", "coding frame", "pattern"]),
    ("role", &["deep case"]),
    ("examples", &["example noun", "noun"]),
    ("restrictions", &["restriction"]),
    ("fillers", &["filler"]),
    ("obligatory", &[]),
    ("sentence", &["example", "example sentence"]),
    ("translation", &["gloss", "meaning", "english"]),
    ("class", &["verb class"]),
];

const USUAL_SEPARATORS: &str = "/,;";

struct Synonym {
    field: &'static str,
    key: String,
}

static SYNONYMS: LazyLock<Vec<Synonym>> = LazyLock::new(|| {
    let mut synonyms = Vec::new();
    for (field, usual) in USUAL_HEADINGS {
        let foreign = PRESETS.iter().filter_map(|preset| preset.tables.headings.get(field)).flatten();
        for name in usual.iter().copied().chain(foreign.map(String::as_str)).chain([field]) {
            synonyms.push(Synonym { field, key: heading_key(name) });
        }
    }
    synonyms
});

/// A heading such as `Case 2 (noun)`, taken apart.
struct Heading<'a> {
    text: &'a Text,
    /// 0 if it has none.
    number: u16,
    /// What stands before the number.
    prefix: String,
    /// All but the number.
    name: String,
}

impl<'a> Heading<'a> {
    fn new(text: &'a Text) -> Self {
        let key = heading_key(text).replace('_', " ");
        let is_digit = |c: char| c.is_ascii_digit();
        Self {
            text,
            number: key.replace(|c| !is_digit(c), "").parse().unwrap_or(0),
            prefix: key.chars().take_while(|&c| !is_digit(c)).collect(),
            name: key.replace(is_digit, "").trim().to_owned(),
        }
    }

    fn field_by_name(&self) -> Option<&'static str> {
        let by_synonym = || Some(SYNONYMS.iter().find(|synonym| synonym.key == self.name)?.field);
        fields().find(|field| *field == self.name).or_else(by_synonym)
    }

    /// For the headings of a group of columns, which often say more than the field.
    fn field_by_part(&self) -> Option<&'static str> {
        let contained = SYNONYMS.iter().filter(|synonym| {
            synonym.field != ARGUMENTS && synonym.key.chars().count() > 1 && self.name.contains(&synonym.key)
        });
        self.field_by_name().or_else(|| Some(contained.max_by_key(|synonym| synonym.key.len())?.field))
    }

    fn is_class_level(&self) -> bool {
        PRESETS.iter().flat_map(|preset| &preset.tables.class_levels).any(|word| self.name.contains(word))
    }

    /// Numbered like a column of markers, and either named like it or there for every slot.
    fn is_of_slot(&self, all: &[Heading], markers: &[&Heading]) -> bool {
        let has_twin =
            |marker: &&Heading| all.iter().any(|other| other.name == self.name && other.number == marker.number);
        markers.iter().any(|marker| {
            marker.number == self.number && (marker.prefix == self.prefix || markers.iter().all(has_twin))
        })
    }

    fn field(&self, is_of_slot: bool) -> Option<&'static str> {
        if is_of_slot {
            return self.field_by_part().map(|field| if field == "sentence" { "examples" } else { field });
        }
        let field = if self.is_class_level() { self.field_by_part()? } else { self.field_by_name()? };
        if self.number == 0 || field == "class" { Some(field) } else { None }
    }
}

impl ColumnMap {
    /// Lists every column that has a heading.
    pub fn guess(table: &Table) -> Self {
        let mut map = Self { columns: guess_by_headings(table), ..Self::default() };
        map.guess_arguments(table);
        map.examples_have_markers = map.examples_end_in_markers(table);

        let foreign = PRESETS.iter().flat_map(|preset| preset.tables.marker_separators.chars());
        let markers = map.columns.iter().filter(|column| column.is("markers"));
        let cells: Vec<&str> = markers.flat_map(|column| table.filled_cells(place(column, table))).collect();
        let is_used = |separator: &char| cells.iter().any(|cell| cell.contains(*separator));
        map.marker_separators = foreign.chain(USUAL_SEPARATORS.chars()).filter(is_used).collect();
        map
    }

    /// Whole frames are told by their cells, since `frame` may as well head a column of ids.
    fn guess_arguments(&mut self, table: &Table) {
        let has_slots = self.columns.iter().any(|column| column.slot > 0);
        let in_vallex = self.columns.iter().position(|column| is_vallex(table.filled_cells(place(column, table))));
        let with_spaces = self.columns.iter().position(|column| {
            heading_key(&column.heading) == "frame"
                && table.filled_cells(place(column, table)).any(|cell| cell.contains(' '))
        });
        let has_markers = self
            .columns
            .iter()
            .any(|column| column.is("markers") && Some(column) != in_vallex.map(|found| &self.columns[found]));
        let named = self.columns.iter().position(|column| column.is(ARGUMENTS));

        let chosen = if has_slots || has_markers { None } else { in_vallex.or(named).or(with_spaces) };
        if let Some(named) = named {
            self.columns[named].field = self.columns[named].heading.clone();
        }
        if let Some(chosen) = chosen {
            self.columns[chosen].field = ARGUMENTS.into();
        }
    }

    fn examples_end_in_markers(&self, table: &Table) -> bool {
        let first = |field| place(self.columns.iter().find(|column| column.is(field))?, table);
        let [markers, examples] = ["markers", "examples"].map(first);

        let mut pairs = 0;
        let mut marked = 0;
        for row in &table.rows {
            if let (Some(marker), Some(example)) = (row.filled(markers), row.filled(examples)) {
                pairs += 1;
                marked += usize::from(example.ends_with(marker));
            }
        }
        2 * marked > pairs
    }
}

fn place(column: &Mapped, table: &Table) -> Column {
    table.column(&heading_key(&column.heading))
}

fn guess_by_headings(table: &Table) -> Vec<Mapped> {
    let headings: Vec<Heading> = table.header.iter().filter(|heading| !heading.is_empty()).map(Heading::new).collect();
    let markers: Vec<&Heading> =
        headings.iter().filter(|heading| heading.number > 0 && heading.field_by_part() == Some("markers")).collect();

    let mut columns: Vec<Mapped> = Vec::new();
    for heading in &headings {
        let is_of_slot = heading.is_of_slot(&headings, &markers);
        let slot = if is_of_slot { heading.number } else { 0 };

        // A class may have several levels. Any other field goes to the column of its own name, or else to the first.
        let is_taken = |field: &str| {
            field != "class"
                && (columns.iter().any(|earlier| earlier.field == field && earlier.slot == slot)
                    || (field != heading.name && table.column(field).is_some()))
        };
        let field = match heading.field(is_of_slot) {
            Some(field) if !is_taken(field) => field.into(),
            _ if is_of_slot => heading.text.replace(char::is_numeric, "").trim().into(),
            _ => heading.text.clone(),
        };
        columns.push(Mapped { heading: heading.text.clone(), field, slot });
    }
    columns
}
