//! Rows, and their cells as text.

use super::class_names::ClassNames;
use super::columns::{Column, Field, Summary};
use super::{comments, sentences};
use crate::formats::table::{join_values, split_values};
use crate::formats::tables::frames::{FlatRow, Known, values::restrictions_cell};
use crate::lexicon::{
    Annotator, Frame, FrameId, Gloss, Level, Lexicon, Pattern, Restriction, Word, WordId, marker_text,
};
use crate::text::{Text, join};
use std::cell::OnceCell;
use std::sync::Arc;

/// What a row stands for, and what a value belongs to.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Row {
    Word(WordId),
    Frame(FrameId),
    Argument(FrameId, usize),
}

impl Row {
    pub fn level(&self) -> Level {
        match self {
            Self::Word(_) => Level::Word,
            Self::Frame(_) => Level::Frame,
            Self::Argument(..) => Level::Argument,
        }
    }

    pub fn frame(&self) -> Option<&FrameId> {
        match self {
            Self::Word(_) => None,
            Self::Frame(frame) | Self::Argument(frame, _) => Some(frame),
        }
    }

    /// `None` if the lexicon does not have the row.
    pub fn word<'a>(&self, lexicon: &'a Lexicon) -> Option<&'a Arc<Word>> {
        match self {
            Self::Word(word) => lexicon.word(word),
            Self::Frame(frame) => lexicon.word(&lexicon.entry(frame)?.word),
            Self::Argument(frame, slot) => {
                lexicon.word(&lexicon.entry(frame).filter(|entry| *slot < entry.valency())?.word)
            }
        }
    }
}

/// A row that is ready to be read. Its frames are expanded when a cell first needs them.
pub struct Record<'a> {
    pub row: &'a Row,
    pub word: &'a Arc<Word>,
    lexicon: &'a Lexicon,
    frames: OnceCell<Vec<Frame>>,
}

impl Record<'_> {
    /// The row's frame, or all the frames of its word.
    pub fn frames(&self) -> &[Frame] {
        self.frames.get_or_init(|| {
            let ids = self.row.frame().map_or(&self.word.frames[..], std::slice::from_ref);
            ids.iter().filter_map(|id| self.lexicon.frame(id)).collect()
        })
    }

    /// The one argument that a cell of this column is about, if it is not about all.
    pub fn slot(&self, column: &Column) -> Option<usize> {
        match (column.name.argument, self.row) {
            (Some(number), _) => Some(number.saturating_sub(1)),
            (None, Row::Argument(_, slot)) => Some(*slot),
            (None, _) => None,
        }
    }

    /// What the cell's value belongs to, or else why it cannot be edited.
    pub fn owner(&self, column: &Column) -> Result<Row, String> {
        let level = column.level();
        if column.gathers(self.row.level()) {
            let name = level.name();
            return Err(format!("it gathers the values of several {name}s. Edit them in the rows of {name}s"));
        }
        if !column.is_editable(self.row.level()) {
            return Err("this column follows from the entry, and cannot be edited".into());
        }

        match (level, self.row.frame(), self.slot(column)) {
            (Level::Frame, Some(frame), _) => Ok(Row::Frame(frame.clone())),
            (Level::Argument, Some(frame), Some(slot)) => {
                let owner = Row::Argument(frame.clone(), slot);
                owner.word(self.lexicon).ok_or_else(|| format!("the frame has no argument {}", slot + 1))?;
                Ok(owner)
            }
            _ => Ok(Row::Word(self.word.id.clone())),
        }
    }

    /// What tells the row from its neighbours, in words.
    pub fn title(&self) -> String {
        match (self.row, self.row.frame().and_then(|_| self.frames().first())) {
            (Row::Argument(_, slot), Some(frame)) => {
                format!("{}  {}", frame.example_or_name(), marker_text(&frame.arguments[*slot].markers))
            }
            (_, Some(frame)) => frame.example_or_name(),
            (_, None) => self.word.orthography.to_string(),
        }
    }
}

/// Reads the cells of one lexicon.
#[derive(Clone, Copy)]
pub struct Cells<'a> {
    pub lexicon: &'a Lexicon,
    pub(super) classes: &'a ClassNames,
    pub(super) concepts: &'a ClassNames,
    /// Who signs new comments.
    pub(super) author: Option<&'a Annotator>,
}

impl<'a> Cells<'a> {
    pub fn edited_by(self, author: &'a Annotator) -> Self {
        Self { author: Some(author), ..self }
    }

    /// `None` if the row has been deleted.
    pub fn record(self, row: &'a Row) -> Option<Record<'a>> {
        Some(Record { row, word: row.word(self.lexicon)?, lexicon: self.lexicon, frames: OnceCell::new() })
    }

    pub fn text(self, record: &Record, column: &Column) -> String {
        if column.gathers(record.row.level()) {
            return join_values(self.values(record, column));
        }
        self.texts(record, column).pop().unwrap_or_default()
    }

    /// Empty if the row has been deleted.
    pub fn text_at(self, row: &Row, column: &Column) -> String {
        self.record(row).map(|record| self.text(&record, column)).unwrap_or_default()
    }

    /// The values in a cell, each once.
    pub fn values(self, record: &Record, column: &Column) -> Vec<Text> {
        let mut values = Vec::new();
        for text in self.texts(record, column) {
            for value in if self.is_list(column) { split_values(&text) } else { vec![Text::from(text)] } {
                if !value.is_empty() && !values.contains(&value) {
                    values.push(value);
                }
            }
        }
        values
    }

    /// One for each word, frame or argument that the cell is about.
    fn texts(self, record: &Record, column: &Column) -> Vec<String> {
        match column.level() {
            Level::Word => vec![self.text_in(&Frame::blank(record.word.clone()), 0, column)],
            Level::Frame => record.frames().iter().map(|frame| self.text_in(frame, 0, column)).collect(),
            Level::Argument => {
                let wanted = record.slot(column);
                let mut texts = Vec::new();
                for frame in record.frames() {
                    let slots = (0..frame.arguments.len()).filter(|&slot| wanted.is_none_or(|wanted| wanted == slot));
                    texts.extend(slots.map(|slot| self.text_in(frame, slot, column)));
                }
                texts
            }
        }
    }

    /// `slot` counts only for a column of arguments, and the frame must then have it.
    pub(super) fn text_in(self, frame: &Frame, slot: usize, column: &Column) -> String {
        let details = &frame.details;
        let in_its_language = |glosses: &[Gloss]| join_values(glosses.iter().filter(|gloss| column.shows(gloss)));

        match column.field {
            Field::Known(Known::Translation) => in_its_language(&details.translations),
            Field::Known(Known::Definition) => in_its_language(&details.definitions),
            Field::Known(Known::SentenceTranslation | Known::SentenceSource) => {
                sentences::cell(&details.sentences, column)
            }
            Field::Known(Known::Comments) => comments::cell(&details.comments),
            Field::Known(Known::Concepts) => join_values(details.meaning().iter().map(|id| self.concepts.name(id))),
            Field::Known(Known::Restrictions) => self.restrictions(&frame.arguments[slot].restrictions),
            Field::Known(known) => FlatRow { frame, slot, lexicon: self.lexicon, is_first: false }.cell(known),
            Field::Own(level) => {
                let cells = if level == Level::Argument { &frame.arguments[slot].other } else { &details.other };
                cells.get(&column.name.heading).map(Text::to_string).unwrap_or_default()
            }
            Field::Summary(Summary::FrameCount) => frame.word.frames.len().to_string(),
            Field::Summary(Summary::Arguments) => {
                join(frame.arguments.iter().map(|argument| marker_text(&argument.markers)), " ")
            }
            Field::Summary(Summary::Base) => {
                let base = self.lexicon.ancestors(&frame.id).next().and_then(|base| self.lexicon.frame(base));
                base.map(|base| base.name()).unwrap_or_default()
            }
            Field::Summary(Summary::Alternation) => self.alternation_type(frame).unwrap_or_default(),
        }
    }

    fn alternation_type(self, frame: &Frame) -> Option<String> {
        let link = self.lexicon.fold_of(&frame.id)?;
        let base = self.lexicon.frame(&link.base)?;
        let settings = self.lexicon.settings();
        let pattern = Pattern::of(&base.arguments, &frame.arguments, link.mapping, settings.language_of(&frame.word));
        Some(settings.type_title(&pattern))
    }

    fn restrictions(self, restrictions: &[Restriction]) -> String {
        let mut named = restrictions.to_vec();
        for class in named.iter_mut().flat_map(Restriction::classes_mut) {
            *class = self.classes.name(class).as_str().into();
        }
        restrictions_cell(&named, |name| self.classes.class(name.as_ref()).is_ok())
    }
}
