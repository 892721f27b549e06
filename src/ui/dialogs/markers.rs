//! Showing and correcting which markers of the lexicon stand for those of a corpus.

use super::parts::{body, comma_separated, confirm_or_cancel, input};
use crate::lexicon::Marker;
use crate::selection::{Basis, MarkerMap};
use crate::text::{counted, join};
use crate::ui::view::{Form, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{cell, marker_chip, note, weak};
use egui::{Align, RichText, Ui};

const WIDTH: f32 = 700.0;
/// So many of the commonest markers are listed at first, with all that are renamed.
const LISTED: usize = 12;
/// Of the lexicon's markers, as a reminder.
const NAMED: usize = 14;
/// What she types for a marker whose phrases are to be adjuncts.
const NO_SLOT: &str = "-";

pub struct MatchMarkers {
    markers: MarkerMap,
    /// For each row, as it is typed.
    typed: Vec<String>,
    lists_all: bool,
}

impl MatchMarkers {
    pub fn new(markers: MarkerMap) -> Self {
        let typed = markers.rows.iter().map(|row| match (&row.own[..], row.basis) {
            ([], Basis::Stated) => NO_SLOT.into(),
            ([own], Basis::Stated) if !markers.own_markers.contains(own) && *own == row.corpus => String::new(),
            (own, _) => join(own, ", "),
        });
        Self { typed: typed.collect(), markers, lists_all: false }
    }

    /// The first typed marker of a row that no frame has.
    fn unknown(&self, place: usize) -> Option<Marker> {
        let typed: Vec<Marker> = comma_separated(&self.typed[place]);
        typed.into_iter().find(|own| own.as_ref() != NO_SLOT && !self.markers.own_markers.contains(own))
    }

    fn corrected(&self) -> MarkerMap {
        let mut markers = self.markers.clone();
        for (row, typed) in markers.rows.iter_mut().zip(&self.typed) {
            let mut own: Vec<Marker> = comma_separated(typed);
            if own.is_empty() || own == std::slice::from_ref(&row.corpus) {
                // The file must say that it keeps its name, or what she took away would be proposed again.
                own = vec![row.corpus.clone()];
                row.basis = if row.renames() { Basis::Stated } else { Basis::Same };
            } else if own != row.own {
                row.basis = Basis::Stated;
            }
            own.retain(|marker| marker.as_ref() != NO_SLOT);
            row.own = own;
        }
        markers
    }

    fn show_row(&mut self, ui: &mut Ui, view: &View, place: usize) {
        let unknown = self.unknown(place);
        let row = &self.markers.rows[place];
        cell(ui, 150.0, Align::Min, |ui| {
            marker_chip(ui, std::slice::from_ref(&row.corpus), view.language()).show(ui);
        });
        cell(ui, 100.0, Align::Max, |ui| {
            ui.label(weak(counted(row.phrases, "phrase")));
        });
        cell(ui, 190.0, Align::Min, |ui| {
            input(ui, &format!("The lexicon's markers for {}", row.corpus), &mut self.typed[place], "none");
        });

        let is_as_it_was = self.typed[place] == join(&row.own, ", ");
        match unknown {
            Some(marker) => ui.label(RichText::new(format!("no frame has {marker}")).color(colors(ui).warning)),
            None if self.typed[place].trim() == NO_SLOT => ui.label(note("always an adjunct")),
            None => ui.label(note(if is_as_it_was { row.basis.name() } else { "set by you" })),
        };
    }
}

impl Form for MatchMarkers {
    fn title(&self) -> String {
        "The corpus's markers in the lexicon".into()
    }

    fn width(&self) -> f32 {
        WIDTH
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let count = self.markers.rows.len();
        body(ui, |ui| {
            if count == 0 {
                ui.label("The lexicon has none of the corpus's verbs, so there are no markers to compare.");
                return;
            }
            ui.label(weak(format!(
                "Beside each marker of the corpus, type what the lexicon calls it, with commas between several. \
                Type {NO_SLOT} if its phrases are never arguments. The lexicon's commonest markers are {}.",
                join(self.markers.own_markers.iter().take(NAMED), ", ")
            )));
            ui.add_space(4.0);

            let is_listed = |&place: &usize| self.lists_all || place < LISTED || self.markers.rows[place].renames();
            let listed: Vec<usize> = (0..count).filter(is_listed).collect();
            for &place in &listed {
                ui.horizontal(|ui| self.show_row(ui, view, place));
            }
            if listed.len() < count
                && ui.button(format!("Show {}", counted(count - listed.len(), "rarer marker"))).clicked()
            {
                self.lists_all = true;
            }
        });
        confirm_or_cancel(ui, "Keep", count > 0, || view.edit(self.corrected().keep(view.lexicon)))
    }
}
