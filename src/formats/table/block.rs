//! A block of cells as spreadsheets put it on the clipboard: tabs between cells, and a line for each row.
//!
//! It is no table. It has no header, and a blank line is a row of one empty cell, which the `csv` crate would skip.

use super::cells::tidy;
use crate::text::{Text, join};

const BOUNDARIES: [char; 2] = ['\t', '\n'];

/// It has at least one row, and each row at least one cell.
pub fn read_block(text: &str) -> Vec<Vec<Text>> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut rest = text.strip_suffix('\n').unwrap_or(&text);

    let mut rows = Vec::new();
    let mut row = Vec::new();
    loop {
        let length = match quoted_length(rest) {
            Some(length) => {
                row.push(tidy(&rest[1..length - 1].replace("\"\"", "\"")));
                length
            }
            None => {
                let length = rest.find(BOUNDARIES).unwrap_or(rest.len());
                row.push(tidy(&rest[..length]));
                length
            }
        };
        if !rest[length..].starts_with('\t') {
            rows.push(std::mem::take(&mut row));
        }
        if length == rest.len() {
            return rows;
        }
        rest = &rest[length + 1..];
    }
}

/// The length of the first cell, if it is quoted. Quotation marks that protect nothing belong to the text.
fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix('"')?;
    loop {
        rest = rest.split_once('"')?.1;
        match rest.strip_prefix('"') {
            Some(after_pair) => rest = after_pair,
            None => break,
        }
    }

    let length = text.len() - rest.len();
    let is_whole_cell = rest.is_empty() || rest.starts_with(BOUNDARIES);
    (is_whole_cell && text[1..length - 1].contains(['\t', '\n', '"'])).then_some(length)
}

pub fn write_block(rows: &[Vec<String>]) -> String {
    let written = |cell: &String| {
        let needs_quotes = cell.contains(BOUNDARIES) || cell.starts_with('"');
        if needs_quotes { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.clone() }
    };
    let mut text = join(rows.iter().map(|row| join(row.iter().map(written), "\t")), "\n");
    // One value may be meant for a text box, which has no use for the end of a line.
    if text.is_empty() || text.contains(BOUNDARIES) {
        text.push('\n');
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn blocks_are_read_as_spreadsheets_write_them() {
        for (text, expected) in [
            ("a\tb\r\nc\t\r\n", "a,b;c,"),
            ("a\n\nb", "a;;b"),
            ("a\n\n", "a;"),
            ("\n", ""),
            ("\"two\nlines\"\t\"say \"\"x\"\"\"\n", "two\nlines,say \"x\""),
            ("\"Go\" he said\t\"Stop\"\t\"never closed", "\"Go\" he said,\"Stop\",\"never closed"),
            ("\u{FEFF} か\u{3099} ", "が"),
        ] {
            assert_eq!(join(read_block(text).into_iter().map(|row| join(row, ",")), ";"), expected, "{text}");
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(300))]

        #[test]
        fn a_block_reads_back_as_written(rows in prop::collection::vec(prop::collection::vec("[あ\"\t\n]{0,4}", 1..4), 1..4)) {
            let expected: Vec<Vec<Text>> = rows.iter().map(|row| row.iter().map(|cell| tidy(cell)).collect()).collect();
            prop_assert_eq!(read_block(&write_block(&rows)), expected);
        }
    }
}
