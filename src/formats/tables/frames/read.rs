//! From the frames table to words and their frames.

use super::columns::Known;
use super::{one_cell, values};
use crate::formats::table::{Column, Row, Table, heading_key, split_values};
use crate::formats::tables::Classes;
use crate::formats::{Error, Report};
use crate::ids::derived_id;
use crate::lexicon::languages::{UNDETERMINED, add_language, recognise, settings_for};
use crate::lexicon::{
    Body, Details, Entry, FrameStatus, LanguageCode, Lexicon, Settings, SlotNumbers, TableLayout, Word, WordId,
};
use crate::text::{Text, counted};
use rustc_hash::FxHashMap;

/// Faults of rows go to `report`, and the lexicon is then not to be used. With no `language`, it is guessed.
pub fn read(
    mut table: Table,
    classes: Classes,
    language: Option<&LanguageCode>,
    report: &mut Report,
) -> Result<Lexicon, Error> {
    match one_cell::column(&table) {
        Some(arguments) => {
            let heading = heading_key(&table.header[arguments]);
            table.leave_out_placeholders(&["verb", &heading], report);
            one_cell::expand(&mut table, arguments, report);
        }
        None => table.leave_out_placeholders(&["verb", "markers"], report),
    }

    let mut reader = Reader::new(&table, classes, report);
    reader.warn_of_lost_characters();
    let frames = reader.group_rows();
    let fields = reader.defined_fields();
    reader.sort_other_columns(&frames, &fields);
    let mut words = reader.words(&frames)?;
    reader.tie_rows_to_their_faults(&frames);

    let mut settings = match language {
        Some(code) => settings_for(code.as_ref()),
        None => reader.guess_language(),
    };
    for word in &mut words {
        if let Some(code) = &mut word.word.language {
            *code = add_language(&mut settings, code.as_ref());
        }
    }
    settings.table = reader.layout;
    settings.fields = fields;
    settings.gloss_languages = reader.gloss_languages;

    let mut lexicon = Lexicon::new(settings, reader.classes.finish(&table.path, reader.report));
    for WordWithEntries { word, entries } in words {
        lexicon.push_word(word, entries);
    }
    Ok(lexicon)
}

struct WordWithEntries {
    word: Word,
    entries: Vec<Entry>,
}

pub(super) struct Reader<'a> {
    pub table: &'a Table,
    /// In the order of [`Known::ALL`].
    known: Vec<Column>,
    /// The user's own columns that are the same on all rows of each frame.
    pub of_frame: Vec<usize>,
    /// Her other own columns.
    pub of_slot: Vec<usize>,
    pub classes: Classes,
    pub layout: TableLayout,
    /// In the order in which they were met.
    gloss_languages: Vec<LanguageCode>,
    pub report: &'a mut Report,
}

impl<'a> Reader<'a> {
    fn new(table: &'a Table, classes: Classes, report: &'a mut Report) -> Self {
        let known = Known::ALL.iter().map(|column| table.column(column.heading())).collect();
        let columns = table.header.iter().filter(|heading| !heading.is_empty()).cloned().collect();
        let layout = TableLayout { columns, ..TableLayout::default() };
        Self {
            table,
            known,
            of_frame: Vec::new(),
            of_slot: Vec::new(),
            classes,
            layout,
            gloss_languages: Vec::new(),
            report,
        }
    }

    pub fn column(&self, column: Known) -> Column {
        self.known[column as usize]
    }

    pub fn cell(&self, row: &'a Row, column: Known) -> &'a str {
        row.cell(self.column(column))
    }

    pub fn fault(&mut self, row: &Row, cause: String) {
        self.report.fault(&self.table.path, row.line, cause);
    }

    /// Reports a cell that cannot be read, and goes on as if it were empty.
    pub fn checked<T: Default>(&mut self, row: &Row, value: Result<T, String>) -> T {
        value.unwrap_or_else(|cause| {
            self.fault(row, cause);
            T::default()
        })
    }

    fn warn_of_lost_characters(&mut self) {
        let is_damaged = |row: &&Row| row.cell(self.column(Known::Markers)).contains(['?', '\u{FFFD}']);
        let damaged: Vec<&Row> = self.table.rows.iter().filter(is_damaged).collect();
        let Some(first) = damaged.first() else { return };

        let markers = self.cell(first, Known::Markers);
        let count = counted(damaged.len(), "slot");
        let cause = format!(
            "the markers “{markers}” look as if a character was lost ({count} in all). They were kept as they are"
        );
        self.report.warn(&self.table.path, first.line, cause);
    }

    fn group_rows(&mut self) -> Vec<Vec<&'a Row>> {
        let mut frames: Vec<Vec<&Row>> = Vec::new();
        let mut places: FxHashMap<&str, usize> = FxHashMap::default();
        for row in &self.table.rows {
            let Some(id) = row.filled(self.column(Known::Frame)) else {
                self.fault(row, "the “frame” cell is empty. Each row needs the id of its frame".into());
                continue;
            };
            let place = *places.entry(id).or_insert(frames.len());
            if place == frames.len() {
                frames.push(Vec::new());
            }
            frames[place].push(row);
        }
        frames
    }

    fn words(&mut self, frames: &[Vec<&'a Row>]) -> Result<Vec<WordWithEntries>, Error> {
        self.report.progress.begin("Building the frames".into());

        let mut words: Vec<WordWithEntries> = Vec::new();
        let mut places: FxHashMap<WordId, usize> = FxHashMap::default();
        for (done, rows) in frames.iter().enumerate() {
            self.report.reach(&self.table.path, done, frames.len())?;
            let word = self.word(rows);
            let entry = self.entry(rows, &word.id);

            let place = *places.entry(word.id.clone()).or_insert(words.len());
            if place == words.len() {
                words.push(WordWithEntries { word, entries: Vec::new() });
            }
            words[place].entries.push(entry);
        }
        Ok(words)
    }

    /// A frame that lacked one of its slots would be another frame, so it is left out whole or not at all.
    fn tie_rows_to_their_faults(&mut self, frames: &[Vec<&'a Row>]) {
        let faulty_lines = self.report.faulty_lines(&self.table.path);
        let mut faulty_frames: FxHashMap<&str, usize> = FxHashMap::default();
        for row in self.table.rows.iter().chain(&self.table.broken_rows) {
            if faulty_lines.contains(&row.line) {
                faulty_frames.entry(self.cell(row, Known::Frame)).or_insert(row.line);
            }
        }

        for row in frames.iter().flatten() {
            if let Some(line) = faulty_frames.get(self.cell(row, Known::Frame))
                && !faulty_lines.contains(&row.line)
            {
                let cause = format!("it is a slot of the same frame as line {line}");
                self.report.bad_rows.add_dependent(&self.table.path, row.line, cause);
            }
        }
    }

    /// A value of the whole frame. It may be written on only some of its rows, but they must agree.
    fn shared(&mut self, rows: &[&'a Row], column: Known) -> &'a str {
        let Some(first) = rows.iter().find(|row| !self.cell(row, column).is_empty()) else { return "" };
        let value = self.cell(first, column);

        for row in rows {
            let other = self.cell(row, column);
            if !other.is_empty() && other != value {
                let frame = self.cell(row, Known::Frame);
                let name = column.heading();
                self.fault(
                    row,
                    format!("frame {frame} has the {name} “{other}” here, but “{value}” on line {}", first.line),
                );
            }
        }
        value
    }

    /// The values of all rows of the frame, each once.
    pub fn gathered(&self, rows: &[&'a Row], column: Known) -> Vec<Text> {
        let mut values = Vec::new();
        for value in rows.iter().flat_map(|row| row.values(self.column(column))) {
            if !values.contains(&value) {
                values.push(value);
            }
        }
        values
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
        let cells = columns.map(|column| self.shared(rows, column));
        let [verb, reading, variants, stem, language, part_of_speech, conjugation] = cells;
        if verb.is_empty() {
            self.fault(rows[0], "the “verb” cell is empty".into());
        }

        // An empty citation form is no part of the id, so that ids from tables without that column stay the same.
        let citation = self.shared(rows, Known::Citation);
        let stated_citation = (!citation.is_empty()).then_some(citation);
        Word {
            id: derived_id('w', cells.into_iter().chain(stated_citation)),
            citation: citation.into(),
            orthography: verb.into(),
            variants: split_values(variants),
            reading: reading.into(),
            stem: stem.into(),
            language: if language.is_empty() { None } else { Some(language.into()) },
            part_of_speech: self.checked(rows[0], values::part_of_speech(part_of_speech)),
            conjugation: conjugation.into(),
            ..Word::default()
        }
    }

    fn frequency(&mut self, rows: &[&'a Row]) -> u32 {
        let cell = self.shared(rows, Known::Frequency);
        self.checked(rows[0], values::frequency(cell))
    }

    fn status(&mut self, rows: &[&'a Row]) -> FrameStatus {
        let cell = self.shared(rows, Known::Status);
        let named = FrameStatus::named(cell);
        if named.is_none() {
            let heading = Known::Status.heading();
            self.fault(rows[0], format!("“{heading}” must be “draft”, “checked”, “approved” or empty, not “{cell}”"));
        }
        named.unwrap_or_default()
    }

    fn entry(&mut self, rows: &[&'a Row], word: &WordId) -> Entry {
        let details = Details {
            part_of_speech: self.shared(rows, Known::SensePartOfSpeech).into(),
            sentences: self.sentences(rows),
            translations: self.glosses(rows, Known::Translation, Known::TranslationLanguage),
            definitions: self.glosses(rows, Known::Definition, Known::DefinitionLanguage),
            classes: self.gathered(rows, Known::Class),
            attributes: self.gathered(rows, Known::Attributes),
            concepts: self.gathered(rows, Known::Concepts).iter().map(|id| id.as_str().into()).collect(),
            frequency: self.frequency(rows),
            name: self.shared(rows, Known::Name).into(),
            note: self.shared(rows, Known::Note).into(),
            status: self.status(rows),
            comments: self.gathered(rows, Known::Comments).iter().map(|written| written.as_str().into()).collect(),
            other: self.other_cells(rows, &self.of_frame),
        };
        for gloss in details.glosses().filter(|gloss| !gloss.is_bare()) {
            if !self.gloss_languages.contains(&gloss.language) {
                self.gloss_languages.push(gloss.language.clone());
            }
        }
        let slots = self.slots(rows);

        Entry {
            id: self.cell(rows[0], Known::Frame).into(),
            word: word.clone(),
            slot_numbers: SlotNumbers::new(slots.iter().map(|slot| slot.number).collect()),
            details: details.overrides_of(&Details::default()),
            body: Body::Base(slots.iter().map(|slot| self.argument(slot.row)).collect()),
        }
    }

    /// The language of the words that name none.
    fn guess_language(&mut self) -> Settings {
        let language = self.column(Known::Language);
        let rows: Vec<&Row> = self.table.rows.iter().filter(|row| row.filled(language).is_none()).collect();
        if rows.is_empty()
            && let Some(first) = self.table.filled_cells(language).next()
        {
            return settings_for(first);
        }

        let cells = |column| rows.iter().map(|row| self.cell(row, column)).collect::<Vec<_>>();
        let Some(preset) = recognise(&cells(Known::Verb), &cells(Known::Markers)) else {
            let cause = "its language was not named and could not be recognised, so it is undetermined";
            self.report.warn(&self.table.path, None, cause);
            return settings_for(UNDETERMINED);
        };
        self.report.guesses.push(format!("{} was guessed from the verbs and markers.", preset.language.name));
        settings_for(preset.language.code.as_ref())
    }
}
