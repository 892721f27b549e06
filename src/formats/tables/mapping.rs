//! Somebody's own spreadsheet layout, turned into the frames table.

use super::columns::{Known, NO_ARGUMENTS};
use crate::formats::table::{Row, Schema, Table, heading_key, join_values};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{UNMARKED, is_default};
use crate::lists::sorted_set;
use crate::text::{Text, join};
use serde::{Deserialize, Serialize};

/// What people call the columns. A heading that has a number in it may also just contain one of these.
const SYNONYMS: [(&str, &[&str]); 12] = [
    ("frame", &["id", "frame id", "no", "番号"]),
    ("verb", &["lemma", "headword", "word", "predicate", "見出し語", "見出し", "動詞", "述語", "用言"]),
    ("reading", &["yomi", "kana", "読み", "よみ"]),
    ("markers", &["marker", "particle", "preposition", "case", "表層格", "助詞", "格"]),
    ("role", &["deep case", "深層格", "意味役割"]),
    ("examples", &["example noun", "noun", "事例", "名詞"]),
    ("restrictions", &["restriction", "選択制限", "意味素性"]),
    ("fillers", &["filler"]),
    ("obligatory", &["必須"]),
    ("sentence", &["example", "example sentence", "例文", "用例"]),
    ("translation", &["gloss", "meaning", "english", "訳", "英訳"]),
    ("class", &["verb class", "分類"]),
];

/// One column of the sheet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mapped {
    pub heading: Text,
    /// A column of the frames table, or a name to keep it under.
    pub field: Text,
    /// Where a row is a whole frame: the slot that the column describes, from 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub slot: u16,
}

/// A column that it does not list is kept under its own heading.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ColumnMap {
    /// Each of these characters stands between alternative markers, as `|` does.
    pub marker_separators: String,
    /// An example noun is written with its marker after it.
    pub examples_have_markers: bool,
    pub columns: Vec<Mapped>,
}

pub fn fields() -> impl Iterator<Item = &'static str> {
    Known::ALL.iter().map(|column| column.heading())
}

pub fn any_table(source: &Source, report: &mut Report) -> Result<Table, Error> {
    Table::parse(source, &Schema { name: "frames", required: &[] }, report)
}

fn guess_field(key: &str, may_contain: bool) -> Option<&'static str> {
    let names = || {
        SYNONYMS
            .iter()
            .flat_map(|(field, names)| names.iter().chain([field]).map(move |name| (*field, heading_key(name))))
    };
    let contained = || {
        names()
            .filter(|(_, name)| may_contain && name.chars().count() > 1 && key.contains(name.as_str()))
            .max_by_key(|found| found.1.len())
    };
    fields()
        .find(|field| *field == key)
        .or_else(|| names().find(|(_, name)| name == key).or_else(contained).map(|found| found.0))
}

impl ColumnMap {
    pub fn read(source: &Source) -> Result<Self, Error> {
        ron::from_str(&source.text).map_err(|error| {
            Error::new(&source.path, Some(error.span.end.line), format!("this is not a column mapping: {}", error.code))
        })
    }

    pub fn text(&self) -> String {
        ron::ser::to_string_pretty(self, ron::ser::PrettyConfig::new().depth_limit(2).new_line("\n"))
            .unwrap_or_default()
            + "\n"
    }

    /// Lists every column that has a heading.
    pub fn guess(table: &Table) -> Self {
        let parts = table.header.iter().filter(|heading| !heading.is_empty()).map(|heading| {
            let key = heading_key(heading).replace('_', " ");
            let number: u16 = key.replace(|c: char| !c.is_ascii_digit(), "").parse().unwrap_or(0);
            let start = key.split(|c: char| c.is_ascii_digit()).next().unwrap_or_default().to_owned();
            (heading, number, start, key.replace(|c: char| c.is_ascii_digit(), "").trim().to_owned())
        });
        let parts: Vec<_> = parts.collect();
        let markers: Vec<_> =
            parts.iter().filter(|part| part.1 > 0 && guess_field(&part.3, true) == Some("markers")).collect();
        let mut map = Self::default();
        for (heading, number, start, rest) in &parts {
            // Numbered like the markers, and either named like them or there for every slot.
            let is_for_all =
                || markers.iter().all(|marker| parts.iter().any(|part| part.3 == *rest && part.1 == marker.1));
            let is_slot = markers.iter().any(|marker| marker.1 == *number && (marker.2 == *start || is_for_all()));
            let guessed = guess_field(rest, is_slot || rest.contains("分類"))
                .filter(|field| is_slot || *number == 0 || *field == "class");
            let guessed = guessed.map(|field| if is_slot && field == "sentence" { "examples" } else { field });
            let slot = if is_slot { *number } else { 0 };
            let is_taken = |field: &str| {
                field != "class"
                    && (map.columns.iter().any(|earlier| earlier.field == field && earlier.slot == slot)
                        || (field != rest && table.column(field).is_some()))
            };
            let own = || if is_slot { heading.replace(char::is_numeric, "").trim().into() } else { (*heading).clone() };
            let field = guessed.filter(|field| !is_taken(field)).map_or_else(own, Text::from);
            map.columns.push(Mapped { heading: (*heading).clone(), field, slot });
        }
        let cells = |field: &str| {
            let column = map
                .columns
                .iter()
                .find(|column| column.field == field)
                .and_then(|column| table.column(&heading_key(&column.heading)));
            table.rows.iter().map(move |row| row.cell(column))
        };
        let pairs: Vec<_> =
            cells("markers").zip(cells("examples")).filter(|pair| !pair.0.is_empty() && !pair.1.is_empty()).collect();
        let examples_have_markers = 2 * pairs.iter().filter(|pair| pair.1.ends_with(pair.0)).count() > pairs.len();
        let has = |c: &char| {
            map.columns.iter().filter(|column| column.field == "markers").any(|column| {
                let column = table.column(&heading_key(&column.heading));
                table.rows.iter().any(|row| row.cell(column).contains(*c))
            })
        };
        Self { marker_separators: "・/、,;".chars().filter(has).collect(), examples_have_markers, ..map }
    }

    /// What stands in the way of an import.
    pub fn lack(&self) -> Option<String> {
        let lacking = ["verb", "markers"]
            .into_iter()
            .find(|field| self.columns.iter().all(|column| heading_key(&column.field) != *field));
        lacking.map(|field| format!("no column is mapped to “{field}”"))
    }

    /// The frames table, each row with the line that it came from.
    pub fn apply(&self, sheet: &Table) -> Result<Table, Error> {
        let fault = |cause: String| Error::new(&sheet.path, Some(sheet.header_line), cause);
        if let Some(lost) = self.columns.iter().find(|column| sheet.column(&heading_key(&column.heading)).is_none()) {
            return Err(fault(format!("the mapping names a column “{}”, which the sheet lacks", lost.heading)));
        }
        let sources =
            sheet.header.iter().enumerate().filter(|(_, heading)| !heading.is_empty()).map(|(place, heading)| {
                let listed = self.columns.iter().find(|column| heading_key(&column.heading) == heading_key(heading));
                (place, listed.cloned().unwrap_or(Mapped { heading: heading.clone(), field: heading.clone(), slot: 0 }))
            });
        let sources: Vec<_> = sources.collect();
        Self { columns: sources.iter().map(|source| source.1.clone()).collect(), ..self.clone() }
            .lack()
            .map_or(Ok(()), |cause| Err(fault(cause)))?;
        let slots = sorted_set(sources.iter().map(|source| source.1.slot).filter(|&slot| slot > 0));
        let mut table = Table {
            path: sheet.path.clone(),
            header: vec!["frame".into()],
            header_line: sheet.header_line,
            rows: Vec::new(),
        };
        table.header.extend((!slots.is_empty()).then(|| "slot".into()));
        let targets = sources.iter().map(|(place, column)| {
            let target = table.column(&heading_key(&column.field)).unwrap_or(table.header.len());
            table.header.extend((target == table.header.len()).then(|| column.field.clone()));
            (*place, target, column.slot)
        });
        let targets: Vec<_> = targets.collect();
        let [markers, examples, verb, sentence] =
            ["markers", "examples", "verb", "sentence"].map(|name| table.column(name));
        let (has_ids, mut number) = (targets.iter().any(|target| target.1 == 0), 0);
        for row in &sheet.rows {
            let is_used =
                |slot: &u16| targets.iter().any(|target| target.2 == *slot && !row.cell(Some(target.0)).is_empty());
            let used: Vec<u16> = slots.iter().copied().filter(is_used).collect();
            for (slot, place) in used.iter().copied().chain(used.is_empty().then_some(0)).zip(0..) {
                let mut new = Row { line: row.line, cells: vec![Text::default(); table.header.len()] };
                for &(source, target, _) in targets.iter().filter(|target| target.2 == 0 || target.2 == slot) {
                    let (old, more) = (&new.cells[target], row.cell(Some(source)));
                    // Several columns for one field are levels of a class, or else a list.
                    let between = if table.header[target] == "class" { " > " } else { "|" };
                    new.cells[target] = if old.is_empty() {
                        more.into()
                    } else {
                        join([old.as_str(), more].into_iter().filter(|part| !part.is_empty()), between).into()
                    };
                }
                if slot > 0 {
                    new.cells[1] = slot.to_string().into();
                }
                self.tidy(
                    &mut new,
                    markers.unwrap_or(0),
                    examples,
                    if slots.is_empty() {
                        ""
                    } else if slot > 0 {
                        UNMARKED
                    } else {
                        NO_ARGUMENTS
                    },
                );
                if !has_ids {
                    // With a row for each slot, a frame ends where the verb or the sentence changes, or a marker comes again.
                    let mut frame =
                        table.rows.iter().rev().take_while(|earlier| earlier.cells[0] == format!("f{number}"));
                    let differs = |earlier: &Row| {
                        [verb, sentence].iter().any(|&column| earlier.cell(column) != new.cell(column))
                            || earlier.cell(markers) == new.cell(markers)
                    };
                    number +=
                        usize::from(if slots.is_empty() { number == 0 || frame.any(differs) } else { place == 0 });
                    new.cells[0] = format!("f{number}").into();
                }
                table.rows.push(new);
            }
        }
        Ok(table)
    }

    fn tidy(&self, row: &mut Row, markers: usize, examples: Option<usize>, if_empty: &str) {
        let own = row.cells[markers].replace(|c| self.marker_separators.contains(c), "|");
        if let Some(column) = examples.filter(|_| self.examples_have_markers) {
            let bare = |noun: &Text| {
                own.split('|')
                    .filter_map(|marker| noun.strip_suffix(marker.trim()))
                    .filter(|rest| !rest.is_empty())
                    .min_by_key(|rest| rest.len())
                    .map(Text::from)
            };
            row.cells[column] =
                join_values(row.values::<Text>(examples).into_iter().map(|noun| bare(&noun).unwrap_or(noun))).into();
        }
        row.cells[markers] = if own.is_empty() { if_empty.into() } else { own.into() };
    }
}
