//! Filtering by the values of one column.

use super::Listed;
use crate::document::{Derived, Revision, Shared};
use crate::lexicon::{ColumnName, RowChoice, ValueFilter};
use crate::table::{Column, ValueCount, count_values};
use crate::text::{counted, fit, join, search_key, thousands};
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{SHORT_ROW, check_box, choice, link_list, list_row, note, search_box, two_sides, weak};
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;

const EMPTY: &str = "(empty)";
const MOST_VALUES_NAMED: usize = 3;

pub struct FilterPanel {
    column: Column,
    search: String,
    wants_focus: bool,
    counts: Derived<(RowChoice, ColumnName, Revision), Counts>,
    /// The positions of the values that the search finds.
    found: Derived<(Shared<Counts>, String), Found>,
}

struct Counts {
    column: ColumnName,
    values: Vec<ValueCount>,
}

struct Found {
    counts: Shared<Counts>,
    positions: Vec<usize>,
}

/// Such as "Role: agent, goal".
pub fn describe(filter: &ValueFilter) -> String {
    let values = if filter.values.len() > MOST_VALUES_NAMED {
        counted(filter.values.len(), "value")
    } else {
        join(filter.values.iter().map(|value| shown(value)), ", ")
    };
    format!("{}: {}{values}", Column::named(&filter.column).label(), if filter.excludes { "not " } else { "" })
}

fn shown(value: &str) -> &str {
    if value.is_empty() { EMPTY } else { value }
}

impl FilterPanel {
    pub fn new(column: Column) -> Self {
        Self { column, search: String::new(), wants_focus: true, counts: Derived::default(), found: Derived::default() }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, view: &View, rows: &mut RowChoice, listed: &Shared<Listed>) {
        let columns = listed.listing.catalogue.columns.iter().cloned();
        if let Some(column) =
            choice(ui, "Column to filter by", ui.available_width(), &self.column, columns, Column::label)
        {
            *self = Self::new(column);
        }
        search_box(ui, "Find a value", &mut self.search, &mut self.wants_focus);
        self.update(view, rows, listed);

        let Some(found) = self.found.latest().filter(|found| found.counts.column == self.column.name) else {
            ui.spinner();
            return;
        };
        let place = rows.filters.iter().position(|filter| filter.column == self.column.name);
        let mut filter = match place {
            Some(place) => rows.filters.remove(place),
            None => ValueFilter { column: self.column.name.clone(), values: Default::default(), excludes: false },
        };

        show_values(ui, found, &mut filter);
        if !filter.values.is_empty() {
            rows.filters.insert(place.unwrap_or(rows.filters.len()), filter);
        }
    }

    fn update(&mut self, view: &View, rows: &RowChoice, listed: &Shared<Listed>) {
        // Ticking a value changes no count.
        let mut others = RowChoice { sort: Vec::new(), ..rows.clone() };
        others.filters.retain(|filter| filter.column != self.column.name);

        view.derive(&mut self.counts, (others, self.column.name.clone(), view.document.revision()), || {
            let (rows, column, listed) = (rows.clone(), self.column.clone(), listed.clone());
            let finder = view.document.finder();
            move || Counts {
                values: count_values(&rows, &column, &finder, &listed.listing.catalogue),
                column: column.name,
            }
        });

        let Some(counts) = self.counts.latest().cloned() else { return };
        let key = search_key(self.search.trim());
        view.derive(&mut self.found, (counts.clone(), key.clone()), || {
            move || {
                let is_found = |&position: &usize| fit(&key, shown(&counts.values[position].value)).is_some();
                Found { positions: (0..counts.values.len()).filter(is_found).collect(), counts }
            }
        });
    }
}

fn show_values(ui: &mut Ui, found: &Found, filter: &mut ValueFilter) {
    let value_at = |place: usize| &found.counts.values[found.positions[place]];
    let count = |ui: &mut Ui| {
        ui.label(weak(counted(found.positions.len(), "value")).small());
    };
    two_sides(ui, count, |ui| {
        if ui.add_enabled(!filter.values.is_empty(), egui::Button::new("Tick none").small()).clicked() {
            filter.values.clear();
        }
        if ui.small_button("Tick all").clicked() {
            filter.values.extend((0..found.positions.len()).map(|place| value_at(place).value.clone()));
        }
    });
    if filter.values.is_empty() {
        ui.horizontal(|ui| ui.label(note("Tick the values whose rows you want.")));
    } else {
        check_box(ui, &mut filter.excludes, "Leave these rows out instead");
    }

    link_list(ui, "Values", found.positions.len(), SHORT_ROW, |ui, place| {
        let ValueCount { value, rows } = value_at(place);
        let is_ticked = filter.values.contains(value);
        let left = |ui: &mut Ui| {
            let (glyph, color) =
                if is_ticked { (icon::CHECK_SQUARE, colors(ui).accent) } else { (icon::SQUARE, colors(ui).weak) };
            ui.label(RichText::new(glyph).size(16.0).color(color));
            ui.label(if value.is_empty() { weak(EMPTY) } else { RichText::new(value.as_str()) });
        };
        let right = |ui: &mut Ui| {
            ui.label(weak(thousands(*rows)).small());
        };

        let row =
            list_row(ui, SHORT_ROW, is_ticked, &format!("Value {}", shown(value)), |ui| two_sides(ui, left, right));
        if row.clicked() && !filter.values.remove(value) {
            filter.values.insert(value.clone());
        }
    });
}
