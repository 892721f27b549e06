//! Writing a table as delimited text.

use super::cells::looks_like_formula;
use crate::formats::has_extension;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Tab,
    Comma,
}

impl Delimiter {
    /// Commas for a `.csv` file, and tabs for all else.
    pub fn for_path(path: &Path) -> Self {
        if has_extension(path, "csv") { Self::Comma } else { Self::Tab }
    }

    fn byte(self) -> u8 {
        match self {
            Self::Tab => b'\t',
            Self::Comma => b',',
        }
    }
}

const IN_MEMORY: &str = "writing text to memory, with any number of cells allowed, cannot fail";

pub struct TableWriter {
    writer: csv::Writer<Vec<u8>>,
    delimiter: Delimiter,
}

impl TableWriter {
    pub fn new<T: AsRef<str>>(delimiter: Delimiter, header: impl IntoIterator<Item = T>) -> Self {
        let writer = csv::WriterBuilder::new().delimiter(delimiter.byte()).flexible(true).from_writer(Vec::new());
        let mut table = Self { writer, delimiter };
        table.row(header);
        table
    }

    pub fn row<T: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = T>) {
        for cell in cells {
            let cell = cell.as_ref();
            // A CSV file is opened in a spreadsheet, which shows a cell with a leading apostrophe as text.
            if self.delimiter == Delimiter::Comma && looks_like_formula(cell) {
                self.writer.write_field(format!("'{cell}")).expect(IN_MEMORY);
            } else {
                self.writer.write_field(cell).expect(IN_MEMORY);
            }
        }
        self.writer.write_record(None::<&[u8]>).expect(IN_MEMORY);
    }

    pub fn finish(self) -> String {
        String::from_utf8(self.writer.into_inner().expect(IN_MEMORY)).expect(IN_MEMORY)
    }
}
