//! Reading the frames table: one row for each slot.

use super::columns::{Known, NO, NO_ARGUMENTS, YES};
use super::thesaurus::Classes;
use crate::formats::table::{Column, Row, Schema, Table, heading_key, split_values};
use crate::formats::{Error, Report};
use crate::ids::derived_id;
use crate::lexicon::languages::{add_language, settings_for};
use crate::lexicon::{
    Argument, Body, Category, Details, Entry, Lexicon, MOST_SLOTS, Obligatoriness, OtherColumns, PartOfSpeech,
    Restriction, SlotNumbers, TableLayout, UNMARKED, Word, WordId,
};
use crate::text::{Text, is_ideograph};
use rustc_hash::FxHashMap;

const MOST_CLASSES: usize = 500;
pub const SCHEMA: Schema = Schema { name: "frames", required: &["frame", "verb", "markers"] };

pub fn read(table: Table, classes: Classes, language: Option<&str>, report: &mut Report) -> Result<Lexicon, Error> {
    let restrictions = table.column("restrictions");
    for row in table.rows.iter().filter(|row| row.cell(restrictions).matches(['|', '&']).count() >= MOST_CLASSES) {
        report.fault(&table.path, row.line, format!("a restriction may name {MOST_CLASSES} classes at most"));
    }
    let markers = table.column("markers");
    if let damaged @ [first, ..] =
        &Vec::from_iter(table.rows.iter().filter(|row| row.cell(markers).contains(['?', '\u{FFFD}'])))[..]
    {
        let (marker, count) = (first.cell(markers), crate::text::counted(damaged.len(), "slot"));
        let cause = format!(
            "the markers “{marker}” look as if a character was lost ({count} in all). They were kept as they are"
        );
        report.warn(&table.path, first.line, cause);
    }
    let known = Known::ALL.iter().map(|column| table.column(column.heading())).collect();
    let layout = TableLayout {
        columns: table.header.iter().filter(|heading| !heading.is_empty()).cloned().collect(),
        ..TableLayout::default()
    };
    let mut reader =
        Reader { table: &table, known, of_frame: Vec::new(), of_slot: Vec::new(), classes, layout, report };
    let frames = reader.group_rows();
    reader.sort_other_columns(&frames);

    let mut words: Vec<(Word, Vec<Entry>)> = Vec::new();
    let mut places: FxHashMap<WordId, usize> = FxHashMap::default();
    reader.report.progress.begin("Building the frames".into());
    for (done, rows) in frames.iter().enumerate() {
        reader.report.reach(&table.path, done, frames.len())?;
        let word = reader.word(rows);
        let entry = reader.entry(rows, &word.id);
        let place = *places.entry(word.id.clone()).or_insert(words.len());
        if place == words.len() {
            words.push((word, Vec::new()));
        }
        words[place].1.push(entry);
    }

    let mut settings = settings_for(language.unwrap_or_else(|| reader.guess_language()));
    for code in words.iter_mut().filter_map(|(word, _)| word.language.as_mut()) {
        *code = add_language(&mut settings, code.as_ref());
    }
    settings.table = reader.layout;
    let mut lexicon = Lexicon::new(settings, reader.classes.finish(&table.path, reader.report));
    words.into_iter().for_each(|(word, entries)| lexicon.push_word(word, entries));
    Ok(lexicon)
}

struct Reader<'a> {
    table: &'a Table,
    known: Vec<Column>,
    /// The user's own columns, by whether they ever differ between the rows of a frame.
    of_frame: Vec<usize>,
    of_slot: Vec<usize>,
    classes: Classes,
    layout: TableLayout,
    report: &'a mut Report,
}

impl<'a> Reader<'a> {
    fn cell(&self, row: &'a Row, column: Known) -> &'a str {
        row.cell(self.known[column as usize])
    }

    fn fault(&mut self, row: &Row, cause: String) {
        self.report.fault(&self.table.path, row.line, cause);
    }

    fn group_rows(&mut self) -> Vec<Vec<&'a Row>> {
        let mut frames: Vec<Vec<&Row>> = Vec::new();
        let mut places: FxHashMap<&str, usize> = FxHashMap::default();
        for row in &self.table.rows {
            match self.cell(row, Known::Frame) {
                "" => self.fault(row, "the “frame” cell is empty. Each row needs the id of its frame".into()),
                id => match *places.entry(id).or_insert(frames.len()) {
                    place if place == frames.len() => frames.push(vec![row]),
                    place => frames[place].push(row),
                },
            }
        }
        frames
    }

    fn sort_other_columns(&mut self, frames: &[Vec<&Row>]) {
        let other = (0..self.table.header.len()).filter(|&column| !self.known.contains(&Some(column)));
        (self.of_frame, self.of_slot) = other.partition(|&column| {
            frames.iter().all(|rows| rows.iter().all(|row| row.cell(Some(column)) == rows[0].cell(Some(column))))
        });
    }

    fn other_cells(&self, row: &Row, columns: &[usize]) -> OtherColumns {
        let cells =
            columns.iter().map(|&column| (self.table.header[column].clone(), Text::from(row.cell(Some(column)))));
        cells.filter(|(_, cell)| !cell.is_empty()).collect()
    }

    /// A value of the whole frame. It may be written on only some of its rows, but they must agree.
    fn shared(&mut self, rows: &[&'a Row], column: Known) -> &'a str {
        let Some(first) = rows.iter().find(|row| !self.cell(row, column).is_empty()) else { return "" };
        let value = self.cell(first, column);
        for row in rows {
            let other = self.cell(row, column);
            if !other.is_empty() && other != value {
                let frame = self.cell(row, Known::Frame);
                self.fault(
                    row,
                    format!(
                        "frame {frame} has the {} “{other}” here, but “{value}” on line {}",
                        column.heading(),
                        first.line
                    ),
                );
            }
        }
        value
    }

    /// The values of all rows of the frame, each once.
    fn gathered(&self, rows: &[&'a Row], column: Known) -> Vec<Text> {
        let mut values = Vec::new();
        for value in rows.iter().flat_map(|row| row.values(self.known[column as usize])) {
            if !values.contains(&value) {
                values.push(value);
            }
        }
        values
    }

    fn choice<T: Copy>(&mut self, row: &Row, column: Known, cell: &str, choices: &[(&str, T)]) -> Option<T> {
        if cell.is_empty() {
            return None;
        }
        let found = choices.iter().find(|(name, _)| *name == heading_key(cell)).map(|choice| choice.1);
        if found.is_none() {
            let names = crate::text::join(choices.iter().take(2).map(|choice| choice.0), "” or “");
            self.fault(row, format!("“{}” must be “{names}”, not “{cell}”", column.heading()));
        }
        found
    }

    /// Frames belong to one word if all that the table says of their words is the same.
    fn word(&mut self, rows: &[&'a Row]) -> Word {
        let columns = [
            Known::Verb,
            Known::Reading,
            Known::Variants,
            Known::Stem,
            Known::Language,
            Known::PartOfSpeech,
            Known::Conjugation,
        ];
        let cells @ [verb, reading, variants, stem, language, part_of_speech, conjugation] =
            columns.map(|column| self.shared(rows, column));
        if verb.is_empty() {
            self.fault(rows[0], "the “verb” cell is empty".into());
        }
        Word {
            id: derived_id('w', cells),
            orthography: verb.into(),
            variants: split_values(variants),
            reading: reading.into(),
            stem: stem.into(),
            language: (!language.is_empty()).then(|| language.into()),
            part_of_speech: self.choice(
                rows[0],
                Known::PartOfSpeech,
                part_of_speech,
                &PartOfSpeech::ALL.map(|pos| (pos.name(), pos)),
            ),
            conjugation: conjugation.into(),
            ..Word::default()
        }
    }

    fn entry(&mut self, rows: &[&'a Row], word: &WordId) -> Entry {
        let details = Details {
            sentences: self.gathered(rows, Known::Sentence),
            translations: self.gathered(rows, Known::Translation),
            classes: self.gathered(rows, Known::Class),
            attributes: self.gathered(rows, Known::Attributes),
            concepts: self.gathered(rows, Known::Concepts).iter().map(|id| id.as_str().into()).collect(),
            frequency: match self.shared(rows, Known::Frequency) {
                "" => 0,
                cell => cell
                    .parse()
                    .inspect_err(|_| self.fault(rows[0], format!("the frequency “{cell}” is not a whole number")))
                    .unwrap_or(0),
            },
            name: self.shared(rows, Known::Name).into(),
            note: self.shared(rows, Known::Note).into(),
            other: self.other_cells(rows[0], &self.of_frame),
        };
        let slots = self.slots(rows);
        Entry {
            id: self.cell(rows[0], Known::Frame).into(),
            word: word.clone(),
            slot_numbers: SlotNumbers::new(slots.iter().map(|slot| slot.0).collect()),
            details: details.overrides_of(&Details::default()),
            body: Body::Base(slots.into_iter().map(|(_, row)| self.argument(row)).collect()),
        }
    }

    /// The rows in slot order, with their numbers.
    fn slots(&mut self, rows: &[&'a Row]) -> Vec<(u16, &'a Row)> {
        let frame = self.cell(rows[0], Known::Frame);
        if let [only] = rows
            && self.cell(only, Known::Markers) == NO_ARGUMENTS
            && self.argument(only) == (Argument { markers: vec![NO_ARGUMENTS.into()], ..Argument::default() })
        {
            return Vec::new();
        }
        if let Some(row) = rows.get(MOST_SLOTS) {
            self.fault(row, format!("frame {frame} has {} slots, and the limit is {MOST_SLOTS}", rows.len()));
        }
        let mut slots: Vec<(u16, &Row)> = Vec::new();
        for (&row, position) in rows.iter().take(MOST_SLOTS).zip(1..) {
            let cell = self.cell(row, Known::Slot);
            // Spreadsheets turn 2 into 2.0 or 2,0.
            let number = heading_key(cell).replace(',', ".").parse::<f64>().ok();
            let number = number.filter(|&number| number >= 1.0 && f64::from(number as u16) == number);
            match if cell.is_empty() { Some(position) } else { number.map(|number| number as u16) } {
                None => self.fault(row, format!("the slot “{cell}” is not a whole number from 1 up")),
                Some(number) => match slots.iter().find(|slot| slot.0 == number) {
                    Some((_, first)) => {
                        self.fault(row, format!("frame {frame} has slot {number} already, on line {}", first.line))
                    }
                    None => slots.push((number, row)),
                },
            }
        }
        slots.sort_by_key(|slot| slot.0);
        slots
    }

    fn argument(&mut self, row: &'a Row) -> Argument {
        let column = |column: Known| self.known[column as usize];
        let mut argument = Argument {
            markers: row.values(column(Known::Markers)),
            fillers: row.values(column(Known::Fillers)),
            examples: row.values(column(Known::Examples)),
            roles: row.values(column(Known::Role)),
            relation: self.cell(row, Known::Relation).into(),
            other: self.other_cells(row, &self.of_slot),
            ..Argument::default()
        };
        if argument.markers.is_empty() {
            self.fault(row, format!("the “markers” cell is empty. For an argument with no marker, write {UNMARKED}"));
        } else if self.cell(row, Known::Markers) == UNMARKED {
            argument.markers.clear();
        }
        let categories = [("np", Category::NounPhrase), ("clause", Category::Clause), ("s", Category::Clause)];
        argument.category =
            self.choice(row, Known::Category, self.cell(row, Known::Category), &categories).unwrap_or_default();
        argument.obligatory = self.obligatoriness(row);
        match self.restrictions(self.cell(row, Known::Restrictions)) {
            Ok(restrictions) => argument.restrictions = restrictions,
            Err(cause) => self.fault(row, cause),
        }
        for class in argument.named_classes() {
            self.classes.require(class, &self.table.path, row.line, self.report);
        }
        argument
    }

    fn obligatoriness(&mut self, row: &'a Row) -> Obligatoriness {
        let cell = self.cell(row, Known::Obligatory);
        let pairs = YES
            .into_iter()
            .zip(NO)
            .flat_map(|(yes, no)| [(yes, Obligatoriness::Obligatory), (no, Obligatoriness::Optional)]);
        let Some(value) = self.choice(row, Known::Obligatory, cell, &pairs.collect::<Vec<_>>()) else {
            return Obligatoriness::Unstated;
        };
        let spelling = if value == Obligatoriness::Obligatory { &mut self.layout.yes } else { &mut self.layout.no };
        if spelling.is_empty() {
            *spelling = cell.into();
        }
        value
    }

    /// A plain list of the thesaurus's ids is taken as it stands, even if they have brackets in them.
    fn restrictions(&self, cell: &str) -> Result<Vec<Restriction>, String> {
        let ids = split_values(cell);
        if ids.iter().all(|id| self.classes.thesaurus.classes.contains_key(id)) {
            Ok(ids.into_iter().map(Restriction::Class).collect())
        } else {
            Restriction::parse_list(cell)
        }
    }

    fn guess_language(&self) -> &'static str {
        let is_most = |column, test: &dyn Fn(&str) -> bool| {
            2 * self.table.rows.iter().filter(|row| test(self.cell(row, column))).count() > self.table.rows.len()
        };
        let is_japanese = |cell: &str| cell.contains(|c| matches!(c, 'ぁ'..='ヿ' | 'ｦ'..='ﾟ') || is_ideograph(c));
        if is_most(Known::Verb, &is_japanese) || is_most(Known::Markers, &is_japanese) {
            "ja"
        } else if is_most(Known::Markers, &|cell| ["ga", "o", "wo", "ni"].contains(&cell)) {
            "ja-Latn"
        } else {
            "en"
        }
    }
}
