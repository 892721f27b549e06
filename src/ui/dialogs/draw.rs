//! Drawing an evaluation sample.

use super::{confirm_or_cancel, input};
use crate::alternation::Rankings;
use crate::document::{Derived, Memo, Shared};
use crate::evaluation::{Claims, Population, Strata, draw_alternations, draw_claims};
use crate::ids::fresh_id;
use crate::lexicon::{Claim, Edit, Lexicon, Sample, SampleId};
use crate::text::counted;
use crate::ui::view::{Form, Place, View};
use crate::ui::widgets::{Named, choice, focus_later, labelled, weak};
use egui::{DragValue, Ui};

/// As many as Baldwin & Bond drew.
const USUAL_SIZE: usize = 261;

pub struct DrawSample {
    name: String,
    /// `None` for alternations.
    claims_of: Option<Claims>,
    claims: Derived<Claims, Vec<(Claim, f64, f64)>>,
    population: Population,
    count: Memo<(Shared<Rankings>, Population), usize>,
    strata: Strata,
    size: usize,
    seed: u32,
    is_focused_once: bool,
}

impl DrawSample {
    pub fn new(lexicon: &Lexicon) -> Self {
        let number = lexicon.samples().len() as u32 + 1;
        Self {
            name: format!("Sample {number}"),
            claims_of: None,
            claims: Derived::default(),
            population: Population::default(),
            count: Memo::default(),
            strata: Strata::default(),
            size: USUAL_SIZE,
            seed: number,
            is_focused_once: false,
        }
    }
}

impl DrawSample {
    fn choose_links(&mut self, ui: &mut Ui) {
        let population = labelled(ui, "Among", |ui| {
            choice(ui, "Population", ui.available_width(), &self.population, Population::ALL, |each| each.name().into())
        });
        let strata = labelled(ui, "Spread", |ui| {
            choice(ui, "Strata", ui.available_width(), &self.strata, Strata::ALL, |each| each.name().into())
        });
        (self.population, self.strata) = (population.unwrap_or(self.population), strata.unwrap_or(self.strata));
    }
}

impl Form for DrawSample {
    fn title(&self) -> String {
        "Draw an evaluation sample".into()
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        labelled(ui, "Name", |ui| input(ui, "Name of the new sample", &mut self.name, ""));
        labelled(ui, "Of", |ui| {
            ui.horizontal(|ui| {
                ui.selectable_value(&mut self.claims_of, None, "Alternations");
                Claims::ALL
                    .into_iter()
                    .for_each(|kind| _ = ui.selectable_value(&mut self.claims_of, Some(kind), kind.name()));
            })
        });
        match self.claims_of {
            None => self.choose_links(ui),
            Some(kind) => view.derive(&mut self.claims, kind, || {
                let (lexicon, clauses) = (view.lexicon.clone(), view.clauses.cloned().unwrap_or_default());
                move || kind.of(&lexicon, &clauses)
            }),
        }
        let size = labelled(ui, "Items", |ui| ui.add(DragValue::new(&mut self.size).range(1..=10_000)).named("Size"));
        if !std::mem::replace(&mut self.is_focused_once, true) {
            focus_later(&size.ctx, "Size");
        }
        labelled(ui, "Seed", |ui| ui.add(DragValue::new(&mut self.seed)).named("Seed"));
        let rankings = view.rankings().filter(|_| view.document.scores().is_current());
        let count = match self.claims_of {
            None => rankings.map(|rankings| {
                *self.count.get((rankings.clone(), self.population), || self.population.rows(rankings).len())
            }),
            Some(_) => self.claims.current().map(|claims| claims.len()),
        };
        ui.label(weak(count.map_or("Waiting for the scores…".into(), |count| {
            format!(
                "It will have {} of {}. The same seed draws the same sample.",
                count.min(self.size),
                counted(count, "item")
            )
        })));
        confirm_or_cancel(ui, "Draw", count > Some(0) && !self.name.trim().is_empty(), || {
            let drawn = match (self.claims_of.zip(self.claims.current()), rankings) {
                (Some((kind, claims)), _) => draw_claims(claims, kind, self.size, self.seed),
                (None, Some(rankings)) => {
                    draw_alternations(view.lexicon, rankings, self.population, self.strata, self.size, self.seed)
                }
                (None, None) => return,
            };
            let id: SampleId = fresh_id('s');
            let sample = Sample { id: id.clone(), name: self.name.trim().into(), ..drawn };
            view.edit(Edit::Several("Draw sample".into(), vec![Edit::PutSample(Box::new(sample))]));
            view.go(Place::Sample(id));
        })
    }
}
