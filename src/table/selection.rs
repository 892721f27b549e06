//! What can be done to a block of cells: copy, paste, fill down and inherit again.

use super::cells::{Cells, Row};
use super::changes::{CellText, Faults, Plan};
use super::columns::Column;
use crate::formats::table::{read_block, write_block};
use crate::formats::tables::frames::Known;
use crate::lexicon::FrameStatus;
use crate::text::{Text, counted};
use std::ops::Range;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

impl Block {
    pub fn between(corner: Position, opposite: Position) -> Self {
        let span = |a: usize, b: usize| a.min(b)..a.max(b) + 1;
        Self { rows: span(corner.row, opposite.row), columns: span(corner.column, opposite.column) }
    }

    pub fn contains(&self, position: Position) -> bool {
        self.rows.contains(&position.row) && self.columns.contains(&position.column)
    }

    pub fn size(&self) -> usize {
        self.rows.len() * self.columns.len()
    }
}

/// The rows and the columns as they are listed. A block that it is given must lie within them.
#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub cells: Cells<'a>,
    pub rows: &'a [Row],
    pub columns: &'a [Column],
}

impl<'a> Sheet<'a> {
    pub fn whole(self) -> Block {
        Block { rows: 0..self.rows.len(), columns: 0..self.columns.len() }
    }

    pub fn text(self, position: Position) -> String {
        self.cells.text_at(&self.rows[position.row], &self.columns[position.column])
    }

    pub fn copy(self, block: &Block) -> String {
        write_block(&self.texts(block))
    }

    pub fn copy_with_headings(self, block: &Block) -> String {
        let mut texts = self.texts(block);
        texts.insert(0, self.columns[block.columns.clone()].iter().map(Column::label).collect());
        write_block(&texts)
    }

    /// Pastes from the selection's first cell, and returns the block that is covered. What fits into the selection a
    /// whole number of times is repeated.
    pub fn paste(self, selection: &Block, clipboard: &str) -> Result<(Plan, Block), Faults> {
        let mut pasted = read_block(clipboard);
        let labels = self.columns[selection.columns.start..].iter().map(Column::label);
        if pasted.len() > 1 && labels.take(pasted[0].len()).eq(pasted[0].iter().map(Text::to_string)) {
            pasted.remove(0);
        }

        let height = pasted.len();
        let width = pasted.iter().map(Vec::len).max().unwrap_or(1);
        let covered = |selected: &Range<usize>, length: usize, listed: usize, unit: &str| {
            let room = listed - selected.start;
            if length > room {
                let cause =
                    format!("it has {}, and from the selected cell on there is room for {room}", counted(length, unit));
                return Err(Faults::of_block(cause));
            }
            Ok(if selected.len().is_multiple_of(length) {
                selected.clone()
            } else {
                selected.start..selected.start + length
            })
        };
        let block = Block {
            rows: covered(&selection.rows, height, self.rows.len(), "row")?,
            columns: covered(&selection.columns, width, self.columns.len(), "column")?,
        };

        let texts = self.cell_texts(&block, |position| {
            let row = &pasted[(position.row - block.rows.start) % height];
            Some(row.get((position.column - block.columns.start) % width).cloned().unwrap_or_default())
        });
        Ok((self.cells.plan("Paste", texts)?, block))
    }

    /// `name` is what Undo will call it.
    pub fn fill(self, name: &str, block: &Block, text: &str) -> Result<Plan, Faults> {
        self.cells.plan(name, self.cell_texts(block, |_| Some(text.into())))
    }

    /// Copies the block's first row into its others, or into a single row the one above it.
    pub fn fill_down(self, block: &Block) -> Result<Plan, Faults> {
        let row = if block.rows.len() == 1 { block.rows.start.saturating_sub(1) } else { block.rows.start };
        let source: Vec<Text> =
            block.columns.clone().map(|column| self.text(Position { row, column }).into()).collect();
        let texts = self.cell_texts(block, |position| Some(source[position.column - block.columns.start].clone()));
        self.cells.plan("Fill down", texts)
    }

    /// For all the frames that the block's rows stand for, whichever columns it has.
    pub fn set_status(self, block: &Block, status: FrameStatus) -> Result<Plan, Faults> {
        let mut frames = Vec::new();
        for position in block.rows.clone() {
            let Some(record) = self.cells.record(&self.rows[position]) else { continue };
            frames.extend(record.frames().iter().map(|frame| (position, Row::Frame(frame.id.clone()))));
        }

        let column = &Column::known(Known::Status);
        let text = if status == FrameStatus::Unstated { "" } else { status.name() };
        let cells =
            frames.iter().map(|(position, row)| CellText { position: *position, row, column, text: text.into() });
        self.cells.plan("Set the status", cells.collect())
    }

    pub fn inherit_again(self, block: &Block) -> Plan {
        self.cells.plan_inheriting(self.cell_texts(block, |_| Some(Text::default())))
    }

    /// The cells of the block that `text` has something for.
    pub(super) fn cell_texts(self, block: &Block, text: impl Fn(Position) -> Option<Text>) -> Vec<CellText<'a>> {
        let mut cells = Vec::new();
        for row in block.rows.clone() {
            for column in block.columns.clone() {
                if let Some(text) = text(Position { row, column }) {
                    cells.push(CellText { position: row, row: &self.rows[row], column: &self.columns[column], text });
                }
            }
        }
        cells
    }

    fn texts(self, block: &Block) -> Vec<Vec<String>> {
        let columns = &self.columns[block.columns.clone()];
        let of_row = |row| match self.cells.record(row) {
            Some(record) => columns.iter().map(|column| self.cells.text(&record, column)).collect(),
            None => vec![String::new(); columns.len()],
        };
        self.rows[block.rows.clone()].iter().map(of_row).collect()
    }
}
