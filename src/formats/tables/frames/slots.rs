//! From the rows of one frame to its arguments.

use super::columns::{Known, NO, NO_ARGUMENTS, YES, obligatoriness};
use super::read::Reader;
use crate::formats::table::{Row, heading_key, split_values, whole_number};
use crate::lexicon::{Argument, Category, MOST_SLOTS, Obligatoriness, Restriction, UNMARKED};

const MOST_CLASSES: usize = 500;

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
        argument.category = self.category(row);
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

    fn category(&mut self, row: &'a Row) -> Category {
        let cell = self.cell(row, Known::Category);
        match heading_key(cell).as_str() {
            "" | "np" => Category::NounPhrase,
            "clause" | "s" => Category::Clause,
            _ => {
                self.fault(row, format!("“{}” must be “np” or “clause”, not “{cell}”", Known::Category.heading()));
                Category::NounPhrase
            }
        }
    }

    fn obligatoriness(&mut self, row: &'a Row) -> Obligatoriness {
        let Some(cell) = row.filled(self.column(Known::Obligatory)) else { return Obligatoriness::Unstated };
        let Some(value) = obligatoriness(cell) else {
            self.fault(row, format!("“{}” must be “{YES}” or “{NO}”, not “{cell}”", Known::Obligatory.heading()));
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
        if cell.matches(['|', '&']).count() >= MOST_CLASSES {
            return Err(format!("a restriction may name {MOST_CLASSES} classes at most"));
        }
        let ids = split_values(cell);
        if ids.iter().all(|id| self.classes.thesaurus.classes.contains_key(id)) {
            Ok(ids.into_iter().map(Restriction::Class).collect())
        } else {
            Restriction::parse_list(cell)
        }
    }
}
