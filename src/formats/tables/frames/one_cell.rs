//! A whole frame in one cell: `ACT(1;obl) ADDR(3,pro+4;opt)` as VALLEX writes it, or plain `nom acc auf+acc`.

use super::columns::{Known, NO, NO_ARGUMENTS, YES};
use crate::formats::Report;
use crate::formats::table::{Column, Row, Table, join_values, line_list, split_values};
use crate::lexicon::UNMARKED;
use crate::text::Text;

pub const ARGUMENTS: &str = "arguments";

/// The column that keeps VALLEX's third degree, which is optional for us.
const TYPICAL: &str = "typical";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Degree {
    Obligatory,
    Optional,
    Typical,
}

#[derive(Debug, Default, PartialEq, Eq)]
struct Slot {
    role: String,
    markers: Vec<Text>,
    degree: Option<Degree>,
}

/// Splits at the separators that are outside all brackets.
fn split_outside_brackets(text: &str, is_separator: impl Fn(char) -> bool) -> Result<Vec<&str>, String> {
    let mut parts = Vec::new();
    let mut depth = 0_usize;
    let mut start = 0;
    for (place, c) in text.char_indices() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.checked_sub(1).ok_or(format!("“{c}” has no bracket to match it"))?,
            _ if depth == 0 && is_separator(c) => {
                parts.push(text[start..place].trim());
                start = place + c.len_utf8();
            }
            _ => {}
        }
    }
    if depth > 0 {
        return Err("a bracket is not closed".into());
    }
    parts.push(text[start..].trim());
    parts.retain(|part| !part.is_empty());
    Ok(parts)
}

fn markers(text: &str) -> Result<Vec<Text>, String> {
    let alternatives = split_outside_brackets(text, |c| matches!(c, ',' | ';'))?;
    Ok(split_values(&alternatives.join("|")))
}

fn degree(text: &str) -> Option<Degree> {
    match text.trim().to_lowercase().as_str() {
        "obl" => Some(Degree::Obligatory),
        "opt" => Some(Degree::Optional),
        "typ" => Some(Degree::Typical),
        _ => None,
    }
}

fn slot(text: &str) -> Result<Slot, String> {
    if text == UNMARKED {
        return Ok(Slot::default());
    }
    let Some((role, inside)) = text.strip_suffix(')').and_then(|open| open.split_once('(')) else {
        return Ok(Slot { markers: markers(text)?, ..Slot::default() });
    };

    let (forms, last) = inside.rsplit_once(';').unwrap_or(("", inside));
    let mut slot = match degree(last) {
        // With no semicolon it is a marker, such as the case `obl`.
        Some(degree) if inside.contains(';') => {
            Slot { markers: markers(forms)?, degree: Some(degree), ..Slot::default() }
        }
        _ => Slot { markers: markers(inside)?, ..Slot::default() },
    };

    // `(acc)` is the usual way to write an optional argument, and `?PAT(4)` that of PDT-Vallex.
    if role.is_empty() || role.starts_with('?') {
        slot.degree.get_or_insert(Degree::Optional);
    }
    slot.role = role.trim_start_matches('?').into();
    Ok(slot)
}

fn slots(cell: &str) -> Result<Vec<Slot>, String> {
    if cell == NO_ARGUMENTS {
        return Ok(Vec::new());
    }
    let cell = cell.replace('（', "(").replace('）', ")").replace('；', ";").replace('，', ",");
    // Arguments may have a comma or a semicolon after them, or stand with no space after a bracket.
    let mut texts = Vec::new();
    for word in split_outside_brackets(&cell, char::is_whitespace)? {
        texts.extend(split_after_brackets(word).into_iter().map(|text| text.trim_matches([',', ';'])));
    }
    texts.into_iter().filter(|text| !matches!(*text, "" | "+")).map(slot).collect()
}

/// `ACT(1),PAT(4)` is two arguments.
fn split_after_brackets(word: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut depth = 0_usize;
    let mut start = 0;
    for (place, c) in word.char_indices() {
        match c {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if c == ')' && depth == 0 && word[place..].contains('(') {
            parts.push(&word[start..=place]);
            start = place + 1;
        }
    }
    parts.push(&word[start..]);
    parts
}

/// Whether most cells are whole frames in VALLEX's notation, which no marker could be taken for.
pub fn is_vallex<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let is_frame = |cell: &str| {
        cell.contains(['(', '（'])
            && slots(cell).is_ok_and(|slots| {
                let has_degree = slots.iter().any(|slot| slot.degree.is_some());
                slots.iter().all(|slot| !slot.role.is_empty()) && (has_degree || slots.len() > 1)
            })
    };
    let frames: Vec<bool> = cells.map(is_frame).collect();
    2 * frames.iter().filter(|&&is_frame| is_frame).count() > frames.len()
}

/// The column that holds whole frames, if the table has a row for each frame.
pub fn column(table: &Table) -> Column {
    match table.column(Known::Markers.heading()) {
        Some(markers) if is_vallex(table.filled_cells(Some(markers))) => Some(markers),
        Some(_) => None,
        None => table.column(ARGUMENTS),
    }
}

/// Gives the table a row for each slot. Each keeps the line of its frame.
pub(super) fn expand(table: &mut Table, arguments: usize, report: &mut Report) {
    set_slot_columns_aside(table, arguments, report);
    table.header[arguments] = Known::Markers.heading().into();
    if table.column(Known::Frame.heading()).is_none() {
        number_frames(table);
    }
    let slot_column = table.require_column(Known::Slot.heading());
    let markers_column = table.require_column(Known::Markers.heading());

    let mut empty_lines = Vec::new();
    for mut row in std::mem::take(&mut table.rows) {
        let cell = Text::from(row.cell(Some(markers_column)));
        let slots = match slots(&cell) {
            Ok(slots) => slots,
            Err(cause) => {
                report.fault(&table.path, row.line, format!("the arguments “{cell}” cannot be read: {cause}"));
                continue;
            }
        };
        if cell.is_empty() {
            empty_lines.push(row.line);
        }
        if slots.is_empty() {
            row.set(markers_column, NO_ARGUMENTS);
            table.rows.push(row);
            continue;
        }

        for (number, slot) in (1..).zip(slots) {
            let mut row = row.clone();
            row.set(slot_column, format!("{number}"));
            row.set(markers_column, if slot.markers.is_empty() { UNMARKED.into() } else { join_values(&slot.markers) });
            if !slot.role.is_empty() {
                row.set(table.require_column(Known::Role.heading()), slot.role);
            }
            if let Some(degree) = slot.degree {
                let spelling = if degree == Degree::Obligatory { YES } else { NO };
                row.set(table.require_column(Known::Obligatory.heading()), spelling);
            }
            if slot.degree == Some(Degree::Typical) {
                row.set(table.require_column(TYPICAL), YES);
            }
            table.rows.push(row);
        }
    }

    if let Some(&first) = empty_lines.first() {
        let cause = format!("a verb with an empty frame was given no arguments: {}", line_list(&empty_lines));
        report.warn(&table.path, first, cause);
    }
}

/// With a row for each frame, a column such as `examples` cannot say which slot it means.
fn set_slot_columns_aside(table: &mut Table, arguments: usize, report: &mut Report) {
    for (column, heading) in table.header.iter_mut().enumerate() {
        if column != arguments && Known::named(heading).is_some_and(Known::is_of_slot) {
            let kept = format!("{heading} of the frame");
            let cause =
                format!("a row is a whole frame, so the column “{heading}” fits no slot. It was kept as “{kept}”");
            report.warn(&table.path, table.header_line, cause);
            *heading = kept.into();
        }
    }
}

fn number_frames(table: &mut Table) {
    table.header.insert(0, Known::Frame.heading().into());
    for (number, row) in (1..).zip(&mut table.rows) {
        row.cells.insert(0, format!("f{number}").into());
    }
    for Row { cells, .. } in &mut table.broken_rows {
        cells.insert(0, Text::default());
    }
}

#[test]
fn a_cell_gives_each_argument_its_role_markers_and_degree() {
    for (cell, expected) in [
        ("ACT(1;obl) ADDR(3,pro+4;opt)", "ACT 1 Obligatory; ADDR 3|pro+4 Optional"),
        ("ACT(1;obl)  DIR3(;typ) MANN()", "ACT 1 Obligatory; DIR3  Typical; MANN  -"),
        ("ACT(1; obl), DPHR(na paměti;OBL)", "ACT 1 Obligatory; DPHR na paměti Obligatory"),
        ("ACT(1),PAT(4,že[.v,x])", "ACT 1 -; PAT 4|že[.v,x] -"),
        ("ACT(.1) ?PAT(.4;.f)", "ACT .1 -; PAT .4|.f Optional"),
        ("↑DIR3(;obl) Goal(obl)", "↑DIR3  Obligatory; Goal obl -"),
        ("動作主（が；obl）\u{3000}対象（を）", "動作主 が Obligatory; 対象 を -"),
        ("nom acc auf+acc", " nom -;  acc -;  auf+acc -"),
        ("nom, acc|dat (mit+dat) (unmarked)", " nom -;  acc|dat -;  mit+dat Optional;   -"),
        ("nom + acc,gen", " nom -;  acc|gen -"),
        ("(no arguments)", ""),
    ] {
        let slots = slots(cell).unwrap().into_iter().map(|slot| {
            let degree = slot.degree.map_or("-".into(), |degree| format!("{degree:?}"));
            format!("{} {} {degree}", slot.role, join_values(&slot.markers))
        });
        assert_eq!(crate::text::join(slots, "; "), expected, "{cell}");
    }
    assert_eq!(slots("ACT(1;obl PAT(4)").unwrap_err(), "a bracket is not closed");
    assert_eq!(slots("ACT 1)").unwrap_err(), "“)” has no bracket to match it");
}
