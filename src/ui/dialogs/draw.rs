//! Drawing an evaluation sample.

use super::parts::{body, confirm_or_cancel, input};
use crate::alternation::{Rank, Rankings};
use crate::document::{Derived, Memo, Shared};
use crate::evaluation::{ClaimKind, Claims, Design, LARGEST_SAMPLE, Links, Population, Quota, Strata, draw_claims};
use crate::evidence::Evidence;
use crate::ids::fresh_id;
use crate::lexicon::{Edit, Lexicon, Sample, SampleId};
use crate::text::{counted, thousands};
use crate::ui::view::{Form, Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{Named, check_box, choice, focus_later, labelled, note, truncated, two_sides, weak};
use egui::{DragValue, Ui};

/// As many as Baldwin & Bond drew.
const USUAL_SIZE: usize = 261;

/// What is drawn from.
#[derive(Clone, Copy, PartialEq)]
enum Among {
    Queue,
    Population(Population),
}

impl Among {
    fn name(self) -> &'static str {
        match self {
            Self::Queue => "the candidates that the queue lists",
            Self::Population(population) => population.name(),
        }
    }
}

/// What the queue listed when the dialog was opened from it.
struct Queued {
    links: Shared<Links>,
    rank: Rank,
}

pub struct DrawSample {
    name: String,
    /// `None` for alternations.
    claims_of: Option<ClaimKind>,
    claims: Derived<(ClaimKind, u32, Option<Shared<Evidence>>), Claims>,
    among: Among,
    queued: Option<Queued>,
    links: Memo<(Shared<Rankings>, Population), Shared<Links>>,
    design: Design,
    quotas: Memo<(Shared<Links>, Design), Vec<Quota>>,
    has_had_focus: bool,
}

impl DrawSample {
    pub fn new(lexicon: &Lexicon) -> Self {
        let number = lexicon.samples().len() as u32 + 1;
        Self {
            name: format!("Sample {number}"),
            claims_of: None,
            claims: Derived::default(),
            among: Among::Population(Population::default()),
            queued: None,
            links: Memo::default(),
            design: Design::at_random(USUAL_SIZE, number),
            quotas: Memo::default(),
            has_had_focus: false,
        }
    }

    pub fn of_queue(links: Links, rank: Rank, lexicon: &Lexicon) -> Self {
        let mut dialog = Self { queued: Some(Queued { links: Shared::new(links), rank }), ..Self::new(lexicon) };
        dialog.draw_among(Among::Queue);
        dialog
    }

    /// A test of the learned ranking starts without the links that it knows. The paper's score has learned nothing.
    fn draw_among(&mut self, among: Among) {
        self.among = among;
        self.design.leaves_out_taught = match among {
            Among::Queue => self.queued.as_ref().is_some_and(|queued| queued.rank == Rank::Learned),
            Among::Population(population) => population.is_learned(),
        };
    }

    /// `None` while the rankings are being worked out.
    fn links(&mut self, view: &View) -> Option<Shared<Links>> {
        let Among::Population(population) = self.among else { return Some(self.queued.as_ref()?.links.clone()) };
        let rankings = view.current_rankings()?;
        let links = || Shared::new(population.links(rankings, view.lexicon));
        Some(self.links.get((rankings.clone(), population), links).clone())
    }

    fn quotas(&mut self, view: &View) -> Option<&[Quota]> {
        let (links, design) = (self.links(view)?, self.design);
        Some(self.quotas.get((links.clone(), design), || links.quotas(design, view.lexicon)))
    }

    fn show_fields(&mut self, ui: &mut Ui, view: &View) {
        labelled(ui, "Name", |ui| input(ui, "Name of the new sample", &mut self.name, ""));
        labelled(ui, "Of", |ui| self.choose_subject(ui));
        match self.claims_of {
            None => {
                labelled(ui, "Among", |ui| self.choose_links(ui, view));
                labelled(ui, "Spread", |ui| self.choose_strata(ui, view));
            }
            Some(kind) => self.gather_claims(view, kind),
        }
        labelled(ui, "Items", |ui| self.choose_size_and_seed(ui));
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

    fn choose_links(&mut self, ui: &mut Ui, view: &View) {
        let queue = self.queued.is_some().then_some(Among::Queue);
        let options = queue.into_iter().chain(Population::ALL.map(Among::Population));
        let name = |among: &Among| among.name().to_owned();
        if let Some(among) = choice(ui, "Population", ui.available_width(), &self.among, options, name) {
            self.draw_among(among);
        }

        let Some(links) = self.links(view) else { return };
        if self.among == Among::Queue {
            ui.label(note(format!("That is, {}.", links.name)));
        } else if self.queued.is_none() {
            ui.label(note("For any other set, filter the queue in Review and press Sample there."));
        }
        if links.taught_count() > 0 {
            let text =
                format!("Leave out the {} that taught the learned ranking", counted(links.taught_count(), "link"));
            check_box(ui, &mut self.design.leaves_out_taught, text)
                .on_hover_text("The ranking has learned from the verdicts on their frames, so they would flatter it.");
        }
    }

    fn choose_strata(&mut self, ui: &mut Ui, view: &View) {
        let name = |strata: &Strata| strata.name().to_owned();
        if let Some(strata) = choice(ui, "Strata", ui.available_width(), &self.design.strata, Strata::ALL, name) {
            self.design.strata = strata;
        }
        if self.design.strata == Strata::None {
            return;
        }

        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().interact_size.y = 0.0;
        for Quota { stratum, items } in self.quotas(view).unwrap_or_default() {
            let name = |ui: &mut Ui| {
                truncated(ui, note(stratum.name.as_str()));
            };
            two_sides(ui, name, |ui| {
                ui.label(note(format!("{items} of {}", thousands(stratum.population))));
            });
        }
    }

    fn choose_size_and_seed(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            ui.add(DragValue::new(&mut self.design.size).range(1..=LARGEST_SAMPLE)).named("Size");
            ui.add_space(16.0);
            ui.label(note("Seed"));
            ui.add(DragValue::new(&mut self.design.seed)).named("Seed");
        });
        if !self.has_had_focus {
            self.has_had_focus = true;
            focus_later(ui.ctx(), "Size");
        }
    }

    fn gather_claims(&mut self, view: &View, kind: ClaimKind) {
        let seed = if kind.lists_at_random() { self.design.seed } else { 0 };
        let evidence = view.evidence().cloned();
        view.derive(&mut self.claims, (kind, seed, evidence.clone()), || {
            let lexicon = view.lexicon.clone();
            move || kind.of(&lexicon, evidence.as_deref(), seed)
        });
    }

    fn outlook(&mut self, view: &View) -> Outlook {
        if self.claims_of.is_some() {
            let claims = self.claims.current().filter(|_| view.document.corpora().is_current());
            return claims.map_or(Outlook::Waiting, |claims| Outlook::among(claims.population));
        }

        let Some(quotas) = self.quotas(view) else { return Outlook::Waiting };
        if quotas.iter().any(|quota| quota.items == 0) {
            return Outlook::TooSmall { strata: quotas.len() };
        }
        Outlook::among(quotas.iter().map(|quota| quota.stratum.population).sum())
    }

    /// `None` while what it draws from is being worked out.
    fn draw(&mut self, view: &View) -> Option<Sample> {
        let design = self.design;
        match self.claims_of {
            Some(kind) => Some(draw_claims(self.claims.current()?, kind, design.size, design.seed)),
            None => Some(self.links(view)?.draw(design, view.lexicon)),
        }
    }

    fn add_sample(&mut self, view: &View) {
        let Some(drawn) = self.draw(view) else { return };
        let id: SampleId = fresh_id('s');
        let sample = Sample { id: id.clone(), name: self.name.trim().into(), ..drawn };

        view.edit(Edit::Several("Draw sample".into(), vec![Edit::PutSample(Box::new(sample))]));
        view.go(Place::Sample(id));
    }
}

/// Whether a sample can be drawn as the dialog stands.
#[derive(Clone, Copy)]
enum Outlook {
    Waiting,
    Empty,
    /// A stratum with no item would be missing from every estimate.
    TooSmall {
        strata: usize,
    },
    Ready {
        population: usize,
    },
}

impl Outlook {
    fn among(population: usize) -> Self {
        if population == 0 { Self::Empty } else { Self::Ready { population } }
    }

    fn show(self, ui: &mut Ui, size: usize) {
        let warning = colors(ui).warning;
        match self {
            Self::Waiting => ui.label(weak("Waiting for the results…")),
            Self::Empty => ui.colored_label(warning, "That leaves nothing to draw from."),
            Self::TooSmall { strata } => {
                ui.colored_label(warning, format!("Draw at least {strata} items, so that each part gets one."))
            }
            Self::Ready { population } => {
                let (size, items) = (size.min(population), counted(population, "item"));
                ui.label(weak(format!("It will have {size} of {items}. The same seed draws the same sample.")))
            }
        };
    }
}

impl Form for DrawSample {
    fn title(&self) -> String {
        "Draw an evaluation sample".into()
    }

    fn width(&self) -> f32 {
        620.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        body(ui, |ui| self.show_fields(ui, view));
        let outlook = self.outlook(view);
        outlook.show(ui, self.design.size);

        let is_ready = matches!(outlook, Outlook::Ready { .. }) && !self.name.trim().is_empty();
        confirm_or_cancel(ui, "Draw", is_ready, || self.add_sample(view))
    }
}
