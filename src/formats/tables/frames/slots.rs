//! From the rows of one frame to its arguments.

use super::columns::{Known, NO_ARGUMENTS};
use super::read::Reader;
use super::values;
use crate::formats::table::{Row, whole_number};
use crate::hierarchy::ClassId;
use crate::lexicon::{Argument, MOST_SLOTS, Obligatoriness, UNMARKED};

pub(super) struct Slot<'a> {
    pub number: u16,
    pub row: &'a Row,
}

impl<'a> Reader<'a> {
    /// In the order of their numbers.
    pub(super) fn slots(&mut self, rows: &[&'a Row]) -> Vec<Slot<'a>> {
        if let [only] = rows
            && self.cell(only, Known::Markers) == NO_ARGUMENTS
            && self.argument(only) == (Argument { markers: vec![NO_ARGUMENTS.into()], ..Argument::default() })
        {
            return Vec::new();
        }

        let frame = self.cell(rows[0], Known::Frame);
        if let Some(row) = rows.get(MOST_SLOTS) {
            self.fault(row, format!("frame {frame} has {} slots, and the limit is {MOST_SLOTS}", rows.len()));
        }

        let mut slots: Vec<Slot> = Vec::new();
        for (&row, position) in rows.iter().take(MOST_SLOTS).zip(1..) {
            let cell = self.cell(row, Known::Slot);
            let number = if cell.is_empty() { Some(position) } else { whole_number(cell) };
            let Some(number @ 1..) = number else {
                self.fault(row, format!("the slot “{cell}” is not a whole number from 1 up"));
                continue;
            };
            match slots.iter().find(|slot| slot.number == number) {
                Some(first) => {
                    self.fault(row, format!("frame {frame} has slot {number} already, on line {}", first.row.line))
                }
                None => slots.push(Slot { number, row }),
            }
        }
        slots.sort_by_key(|slot| slot.number);
        slots
    }

    pub(super) fn argument(&mut self, row: &'a Row) -> Argument {
        let mut argument = Argument {
            markers: row.values(self.column(Known::Markers)),
            fillers: row.values(self.column(Known::Fillers)),
            examples: row.values(self.column(Known::Examples)),
            roles: row.values(self.column(Known::Role)),
            relation: self.cell(row, Known::Relation).into(),
            other: self.other_cells(&[row], &self.of_slot),
            ..Argument::default()
        };
        if argument.markers.is_empty() {
            self.fault(row, format!("the “markers” cell is empty. For an argument with no marker, write {UNMARKED}"));
        } else if self.cell(row, Known::Markers) == UNMARKED {
            argument.markers.clear();
        }
        argument.category = self.checked(row, values::category(self.cell(row, Known::Category)));
        argument.obligatory = self.obligatoriness(row);

        let is_class = |id: &ClassId| self.classes.thesaurus.classes.contains_key(id);
        let restrictions = values::restrictions(self.cell(row, Known::Restrictions), is_class);
        argument.restrictions = self.checked(row, restrictions);
        for class in argument.named_classes() {
            self.classes.require(class, &self.table.path, row.line, self.report);
        }
        argument
    }

    fn obligatoriness(&mut self, row: &'a Row) -> Obligatoriness {
        let cell = self.cell(row, Known::Obligatory);
        let value = self.checked(row, values::obligatory(cell));
        let spelling = match value {
            Obligatoriness::Unstated => return value,
            Obligatoriness::Obligatory => &mut self.layout.yes,
            Obligatoriness::Optional => &mut self.layout.no,
        };
        if spelling.is_empty() {
            *spelling = cell.into();
        }
        value
    }
}
