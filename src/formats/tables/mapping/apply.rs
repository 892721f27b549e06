//! Turning a sheet into the frames table. Each row keeps the line that it came from.

use super::{ColumnMap, Mapped, lack};
use crate::formats::Error;
use crate::formats::table::{Column, Row, Table, heading_key, join_values};
use crate::formats::tables::frames::columns::NO_ARGUMENTS;
use crate::formats::tables::frames::one_cell;
use crate::lexicon::UNMARKED;
use crate::lists::sorted_set;
use crate::text::Text;

const FRAME_COLUMN: usize = 0;

/// Where the cells of one column go.
struct Route {
    from: usize,
    to: usize,
    /// 0 for a column of the whole row.
    slot: u16,
}

impl ColumnMap {
    pub fn apply(&self, sheet: &Table) -> Result<Table, Error> {
        let fault = |cause: String| Error::new(&sheet.path, Some(sheet.header_line), cause);
        if let Some(lost) = self.columns.iter().find(|column| sheet.column(&heading_key(&column.heading)).is_none()) {
            return Err(fault(format!("the mapping names a column “{}”, which the sheet lacks", lost.heading)));
        }
        let places: Vec<usize> = (0..sheet.header.len()).filter(|&place| !sheet.header[place].is_empty()).collect();
        let columns: Vec<Mapped> = places.iter().map(|&place| self.column(&sheet.header[place])).collect();
        if let Some(cause) = lack(&columns) {
            return Err(fault(cause.into()));
        }

        let slots = sorted_set(columns.iter().map(|column| column.slot).filter(|&slot| slot > 0));
        let mut table = Table {
            path: sheet.path.clone(),
            header: if slots.is_empty() { vec!["frame".into()] } else { vec!["frame".into(), "slot".into()] },
            header_line: sheet.header_line,
            rows: Vec::new(),
            broken_rows: Vec::new(),
        };
        let mut routes = Vec::new();
        for (&from, column) in places.iter().zip(&columns) {
            routes.push(Route { from, to: table.require_column(&column.field), slot: column.slot });
        }

        if slots.is_empty() {
            table.rows = sheet.rows.iter().map(|row| routed(row, &routes, 0, &table.header)).collect();
        } else {
            spread_slots(sheet, &routes, &slots, &mut table);
        }
        table.broken_rows = sheet.broken_rows.iter().map(|row| routed(row, &routes, 0, &table.header)).collect();

        let whole_frames = one_cell::column(&table);
        self.tidy(&mut table, whole_frames);
        if routes.iter().all(|route| route.to != FRAME_COLUMN) {
            number_frames(&mut table, whole_frames.is_some() || !slots.is_empty());
        }
        Ok(table)
    }

    fn column(&self, heading: &Text) -> Mapped {
        let listed = self.columns.iter().find(|column| heading_key(&column.heading) == heading_key(heading));
        listed.cloned().unwrap_or_else(|| Mapped::kept(heading))
    }

    /// Brings the markers and the example nouns into our notation.
    fn tidy(&self, table: &mut Table, whole_frames: Column) {
        // VALLEX has separators of its own.
        if whole_frames.is_some() && one_cell::is_vallex(table.filled_cells(whole_frames)) {
            return;
        }
        let Some(markers) = whole_frames.or(table.column("markers")) else { return };
        let examples = if self.examples_have_markers { table.column("examples") } else { None };

        for row in &mut table.rows {
            let own = row.cell(Some(markers)).replace(|c| self.marker_separators.contains(c), "|");
            if let Some(column) = examples {
                let nouns: Vec<Text> = row.values(examples);
                row.set(column, join_values(nouns.iter().map(|noun| without_marker(noun, &own))));
            }
            row.set(markers, own);
        }
    }
}

fn without_marker<'a>(noun: &'a str, markers: &str) -> &'a str {
    let stems = markers.split('|').filter_map(|marker| noun.strip_suffix(marker.trim()));
    stems.filter(|stem| !stem.is_empty()).min_by_key(|stem| stem.len()).unwrap_or(noun)
}

/// The row's own cells with those of one slot.
fn routed(row: &Row, routes: &[Route], slot: u16, header: &[Text]) -> Row {
    let mut cells = vec![Text::default(); header.len()];
    for route in routes.iter().filter(|route| route.slot == 0 || route.slot == slot) {
        let Some(value) = row.filled(Some(route.from)) else { continue };
        let earlier = &cells[route.to];
        // Several columns for one field are levels of a class, or else a list.
        let between = if header[route.to] == "class" { " > " } else { "|" };
        cells[route.to] = if earlier.is_empty() { value.into() } else { format!("{earlier}{between}{value}").into() };
    }
    Row { line: row.line, cells }
}

/// Adds a row for each group of slot columns that has content.
fn spread_slots(sheet: &Table, routes: &[Route], slots: &[u16], table: &mut Table) {
    let verb = table.column("verb");
    let markers = table.require_column("markers");
    let slot_column = table.require_column("slot");

    for row in &sheet.rows {
        let mut rows = Vec::new();
        for &slot in slots {
            if routes.iter().any(|route| route.slot == slot && row.filled(Some(route.from)).is_some()) {
                let mut new = routed(row, routes, slot, &table.header);
                new.set(slot_column, slot.to_string());
                rows.push(new);
            }
        }

        let whole = routed(row, routes, 0, &table.header);
        let is_placeholder = |row: &Row| row.filled(verb).is_none() && row.filled(Some(markers)).is_none();
        if is_placeholder(&whole) && rows.iter().all(is_placeholder) {
            table.rows.push(whole);
            continue;
        }

        let for_no_marker = if rows.is_empty() { NO_ARGUMENTS } else { UNMARKED };
        if rows.is_empty() {
            rows.push(whole);
        }
        for mut new in rows {
            if new.filled(Some(markers)).is_none() {
                new.set(markers, for_no_marker);
            }
            table.rows.push(new);
        }
    }
}

/// With a row for each slot, a frame ends where the verb or the sentence changes, or where a marker comes again.
fn number_frames(table: &mut Table, has_line_per_frame: bool) {
    let [verb, sentence] = ["verb", "sentence"].map(|name| table.column(name));
    let markers = table.column("markers").or(table.column(one_cell::ARGUMENTS));
    let continues = |frame: &[&mut Row], row: &Row| {
        if has_line_per_frame {
            return frame[0].line == row.line;
        }
        // The verb and the sentence are often written on the frame's first row alone.
        let agrees = |column| row.filled(column).is_none_or(|cell| cell == frame[0].cell(column));
        agrees(verb) && agrees(sentence) && frame.iter().all(|earlier| earlier.cell(markers) != row.cell(markers))
    };

    let mut number = 0;
    let mut frame: Vec<&mut Row> = Vec::new();
    for row in &mut table.rows {
        if row.filled(verb).is_none() && row.filled(markers).is_none() {
            continue;
        }
        if frame.is_empty() || !continues(&frame, row) {
            number += 1;
            frame.clear();
        }
        row.set(FRAME_COLUMN, format!("f{number}"));
        frame.push(row);
    }
}
