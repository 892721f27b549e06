//! Drawing an evaluation sample.

use super::{Form, confirm_or_cancel, input};
use crate::document::Edit;
use crate::evaluation::{Population, Strata, draw_alternations};
use crate::lexicon::{Lexicon, Sample, SampleId};
use crate::text::{counted, fresh_id};
use crate::ui::navigation::Place;
use crate::ui::view::View;
use crate::ui::widgets::{Named, choice, labelled, weak};
use egui::{DragValue, Ui};

/// As many as Baldwin & Bond drew.
const USUAL_SIZE: usize = 261;

pub struct DrawSample {
    name: String,
    population: Population,
    strata: Strata,
    size: usize,
    seed: u32,
}

impl DrawSample {
    pub fn new(lexicon: &Lexicon) -> Self {
        let number = lexicon.samples().len() as u32 + 1;
        Self {
            name: format!("Sample {number}"),
            population: Population::default(),
            strata: Strata::default(),
            size: USUAL_SIZE,
            seed: number,
        }
    }
}

impl Form for DrawSample {
    fn title(&self) -> String {
        "Draw an evaluation sample".into()
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        labelled(ui, "Name", |ui| input(ui, "Name of the new sample", &mut self.name, ""));
        let population = labelled(ui, "Among", |ui| {
            choice(ui, "Population", ui.available_width(), &self.population, Population::ALL, |each| each.name().into())
        });
        let strata = labelled(ui, "Draw", |ui| {
            choice(ui, "Strata", ui.available_width(), &self.strata, Strata::ALL, |each| each.name().into())
        });
        (self.population, self.strata) = (population.unwrap_or(self.population), strata.unwrap_or(self.strata));
        labelled(ui, "Items", |ui| ui.add(DragValue::new(&mut self.size).range(1..=10_000)).named("Size"));
        labelled(ui, "Seed", |ui| ui.add(DragValue::new(&mut self.seed)).named("Seed"));
        let board = view.board().filter(|_| view.document.scores().is_current());
        let count = board.map_or(0, |board| self.population.rows(board).len());
        ui.label(weak(match board {
            Some(_) => format!(
                "It will have {} of {}. The same seed draws the same sample.",
                count.min(self.size),
                counted(count, "link")
            ),
            None => "Waiting for the scores…".into(),
        }));
        confirm_or_cancel(ui, "Draw", count > 0 && !self.name.trim().is_empty(), || {
            let Some(board) = board else { return };
            let (id, drawn): (SampleId, _) = (
                fresh_id('s'),
                draw_alternations(view.lexicon, board, self.population, self.strata, self.size, self.seed),
            );
            let sample = Sample { id: id.clone(), name: self.name.trim().into(), ..drawn };
            view.edit(Edit::Several("Draw sample".into(), vec![Edit::PutSample(Box::new(sample))]));
            view.go(Place::Sample(id));
        })
    }
}
