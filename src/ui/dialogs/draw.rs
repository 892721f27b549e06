//! Drawing an evaluation sample.

use super::parts::{confirm_or_cancel, input};
use crate::alternation::Rankings;
use crate::document::{Derived, Memo, Shared};
use crate::evaluation::{ClaimKind, Claims, LARGEST_SAMPLE, Population, Strata, draw_alternations, draw_claims};
use crate::evidence::Evidence;
use crate::ids::fresh_id;
use crate::lexicon::{Edit, Lexicon, Sample, SampleId};
use crate::text::counted;
use crate::ui::view::{Form, Place, View};
use crate::ui::widgets::{Named, choice, focus_later, labelled, weak};
use egui::{DragValue, Ui};

/// As many as Baldwin & Bond drew.
const USUAL_SIZE: usize = 261;

pub struct DrawSample {
    name: String,
    /// `None` for alternations.
    claims_of: Option<ClaimKind>,
    claims: Derived<(ClaimKind, u32, Option<Shared<Evidence>>), Claims>,
    population: Population,
    count: Memo<(Shared<Rankings>, Population), usize>,
    strata: Strata,
    size: usize,
    seed: u32,
    has_had_focus: bool,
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
            has_had_focus: false,
        }
    }

    fn choose_subject(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            ui.selectable_value(&mut self.claims_of, None, "Alternations");
            for kind in ClaimKind::ALL {
                ui.selectable_value(&mut self.claims_of, Some(kind), kind.name());
            }
        });
    }

    fn choose_population_and_strata(&mut self, ui: &mut Ui) {
        let population = labelled(ui, "Among", |ui| {
            choice(ui, "Population", ui.available_width(), &self.population, Population::ALL, |each| each.name().into())
        });
        if let Some(population) = population {
            self.population = population;
        }

        let strata = labelled(ui, "Spread", |ui| {
            choice(ui, "Strata", ui.available_width(), &self.strata, Strata::ALL, |each| each.name().into())
        });
        if let Some(strata) = strata {
            self.strata = strata;
        }
    }

    fn gather_claims(&mut self, view: &View, kind: ClaimKind) {
        let seed = if kind.lists_at_random() { self.seed } else { 0 };
        let evidence = view.evidence().cloned();
        view.derive(&mut self.claims, (kind, seed, evidence.clone()), || {
            let lexicon = view.lexicon.clone();
            move || kind.of(&lexicon, evidence.as_deref(), seed)
        });
    }

    /// How many items there are to draw from, or `None` while that is being worked out.
    fn available(&mut self, view: &View) -> Option<usize> {
        if self.claims_of.is_some() {
            let claims = self.claims.current().filter(|_| view.document.corpora().is_current());
            return claims.map(|claims| claims.population);
        }

        let rankings = view.current_rankings()?;
        Some(*self.count.get((rankings.clone(), self.population), || self.population.rows(rankings).len()))
    }

    fn forecast(&self, available: Option<usize>) -> String {
        let Some(available) = available else { return "Waiting for the results…".into() };
        let size = available.min(self.size);
        format!("It will have {size} of {}. The same seed draws the same sample.", counted(available, "item"))
    }

    /// `None` while what it draws from is being worked out.
    fn draw(&self, view: &View) -> Option<Sample> {
        if let Some(kind) = self.claims_of {
            return Some(draw_claims(self.claims.current()?, kind, self.size, self.seed));
        }

        let rankings = view.current_rankings()?;
        Some(draw_alternations(view.lexicon, rankings, self.population, self.strata, self.size, self.seed))
    }

    fn add_sample(&self, view: &View) {
        let Some(drawn) = self.draw(view) else { return };
        let id: SampleId = fresh_id('s');
        let sample = Sample { id: id.clone(), name: self.name.trim().into(), ..drawn };

        view.edit(Edit::Several("Draw sample".into(), vec![Edit::PutSample(Box::new(sample))]));
        view.go(Place::Sample(id));
    }
}

impl Form for DrawSample {
    fn title(&self) -> String {
        "Draw an evaluation sample".into()
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        labelled(ui, "Name", |ui| input(ui, "Name of the new sample", &mut self.name, ""));
        labelled(ui, "Of", |ui| self.choose_subject(ui));
        match self.claims_of {
            None => self.choose_population_and_strata(ui),
            Some(kind) => self.gather_claims(view, kind),
        }

        labelled(ui, "Items", |ui| ui.add(DragValue::new(&mut self.size).range(1..=LARGEST_SAMPLE)).named("Size"));
        if !self.has_had_focus {
            self.has_had_focus = true;
            focus_later(ui.ctx(), "Size");
        }
        labelled(ui, "Seed", |ui| ui.add(DragValue::new(&mut self.seed)).named("Seed"));

        let available = self.available(view);
        ui.label(weak(self.forecast(available)));

        let is_ready = available.is_some_and(|count| count > 0) && !self.name.trim().is_empty();
        confirm_or_cancel(ui, "Draw", is_ready, || self.add_sample(view))
    }
}
