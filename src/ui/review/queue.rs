//! The filtered list of candidates, and the place in it that outlives every rescoring.

use super::filter::{Filter, Verdicts};
use super::histogram::Histogram;
use crate::alternation::{Board, Row};
use crate::document::Step;
use crate::lexicon::{FrameId, Link, Status};
use crate::text::{counted, search_key};
use crate::ui::theme::colors;
use crate::ui::view::View;
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;
use std::sync::Arc;

const ROW: f32 = 46.0;

/// The rows that pass the filter, and what they were worked out from.
struct Listing {
    board: Arc<Board>,
    filter: Filter,
    cutoff: f64,
    /// Places in the board, rising.
    places: Vec<usize>,
    histogram: Histogram,
}

impl Listing {
    fn new(board: &Arc<Board>, filter: &Filter, cutoff: f64, view: &View) -> Self {
        let key = search_key(filter.word.trim());
        let mut places: Vec<usize> =
            (0..board.rows.len()).filter(|&place| filter.admits(&board.rows[place], &key, view.lexicon)).collect();
        let scores: Vec<f64> = places.iter().map(|&place| board.rows[place].candidate.score).collect();
        let histogram = Histogram::new(&scores, scores.iter().copied().fold(1.0, f64::max).ceil());
        places.retain(|&place| cutoff == 0.0 || board.rows[place].candidate.score >= cutoff);
        Self { board: board.clone(), filter: filter.clone(), cutoff, places, histogram }
    }

    fn row(&self, position: usize) -> Option<&Row> {
        self.places.get(position).map(|&place| &self.board.rows[place])
    }

    fn position_of(&self, link: &Link) -> Option<usize> {
        self.places.binary_search(&self.board.place_of(link)?).ok()
    }
}

#[derive(Default)]
pub struct Queue {
    pub filter: Filter,
    cutoff: f64,
    listing: Option<Listing>,
    /// The link on the card. It need not be in the list.
    cursor: Option<Link>,
    /// Where the cursor last was in the list.
    position: usize,
    reveals: bool,
    wants_focus: bool,
}

impl Queue {
    pub fn cursor(&self) -> Option<&Link> {
        self.cursor.as_ref()
    }

    pub fn focus_search(&mut self) {
        self.wants_focus = true;
    }

    pub fn select(&mut self, link: Link) {
        self.position = self.listing.as_ref().and_then(|listing| listing.position_of(&link)).unwrap_or(self.position);
        (self.cursor, self.reveals) = (Some(link), true);
    }

    pub fn is_filtered(&self) -> bool {
        self.filter != Filter::default() || self.cutoff > 0.0
    }

    pub fn set_filter(&mut self, filter: Filter) {
        (self.filter, self.cutoff) = (filter, 0.0);
    }

    pub fn step(&mut self, step: Step, view: &View) {
        if let Some(link) = self.next(step, None, view) {
            self.select(link);
        }
    }

    /// After a verdict. `settled` is the frame that it gave a base.
    pub fn move_on(&mut self, settled: Option<&FrameId>, view: &View) {
        let is_reviewing = self.filter.verdicts == Verdicts::ToReview;
        let earlier = || if is_reviewing { self.next(Step::Up, settled, view) } else { None };
        match self.next(Step::Down, settled, view).or_else(earlier) {
            Some(link) => self.select(link),
            None if is_reviewing => self.cursor = None,
            None => {}
        }
    }

    /// The board may be behind by a verdict or two, so the lexicon has the last word on what is left.
    fn next(&self, step: Step, settled: Option<&FrameId>, view: &View) -> Option<Link> {
        let listing = self.listing.as_ref()?;
        let positions: Box<dyn Iterator<Item = usize>> = match step {
            Step::Down => Box::new(self.position..listing.places.len()),
            Step::Up => Box::new((0..self.position.min(listing.places.len())).rev()),
        };
        let mut links = positions.filter_map(|position| listing.row(position)).map(|row| &row.candidate.link);
        links.find(|link| Some(*link) != self.cursor() && self.is_left(link, settled, view)).cloned()
    }

    fn is_left(&self, link: &Link, settled: Option<&FrameId>, view: &View) -> bool {
        let lexicon = view.lexicon;
        let has_base = || {
            Some(&link.derived) == settled
                || lexicon.fold_of(&link.derived).is_some_and(|fold| lexicon.status(&fold) == Status::Folded)
        };
        lexicon.entry(&link.base).and(lexicon.entry(&link.derived)).is_some()
            && (self.filter.verdicts != Verdicts::ToReview || (lexicon.status(link).awaits_verdict() && !has_base()))
    }

    fn refresh(&mut self, view: &View, board: &Arc<Board>) {
        let is_same_filter =
            self.listing.as_ref().is_none_or(|old| old.filter == self.filter && old.cutoff == self.cutoff);
        if !is_same_filter || self.listing.as_ref().is_none_or(|old| !Arc::ptr_eq(&old.board, board)) {
            let listing = Listing::new(board, &self.filter, self.cutoff, view);
            match self.cursor.as_ref().and_then(|link| listing.position_of(link)) {
                Some(position) => (self.reveals, self.position) = (self.reveals || position != self.position, position),
                None if !is_same_filter => (self.cursor, self.position) = (None, 0),
                None => {}
            }
            self.listing = Some(listing);
        }
        // An edit may have taken the card's frames away, or their slots.
        let is_void = |link: &mut Link| {
            view.lexicon.frames_of(link).is_none() || (!view.lexicon.fits(link) && view.lexicon.label(link).is_none())
        };
        if self.cursor.take_if(is_void).is_some() || self.cursor.is_none() {
            let link = self.next(Step::Down, None, view).or_else(|| self.next(Step::Up, None, view));
            link.into_iter().for_each(|link| self.select(link));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, board: &Arc<Board>) {
        search_box(ui, "Filter by word", &mut self.filter.word, &mut self.wants_focus);
        self.filter.show(ui, view, board);
        self.refresh(view, board);
        let Some(listing) = &self.listing else { return };
        let count = |ui: &mut Ui| drop(ui.label(weak(counted(listing.places.len(), "candidate")).small()));
        two_sides(ui, count, |ui| {
            let best = ui.checkbox(&mut self.filter.is_best_only, RichText::new("Best for each frame").small());
            best.on_hover_text("When you reject a candidate, the next best one for its frame takes its place.");
        });
        let frame = egui::Frame::new().inner_margin(egui::Margin { top: 8, left: 4, right: 4, bottom: 0 });
        egui::Panel::bottom("cutoff")
            .frame(frame)
            .show(ui, |ui| listing.histogram.show(ui, "Score at least", &mut self.cutoff));

        let mut clicked = None;
        let reveal = std::mem::take(&mut self.reveals).then_some(self.position);
        virtual_list(ui, "candidates", listing.places.len(), ROW, reveal, |ui, position| {
            if let Some(row) =
                listing.row(position).filter(|row| queue_row(ui, view, row, self.cursor() == Some(&row.candidate.link)))
            {
                clicked = Some(row.candidate.link.clone());
            }
        });
        if let Some(link) = clicked {
            self.select(link);
            self.reveals = false;
        }
    }
}

/// Returns whether it was clicked.
fn queue_row(ui: &mut Ui, view: &View, row: &Row, is_current: bool) -> bool {
    let (candidate, lexicon) = (&row.candidate, view.lexicon);
    let spelling =
        |frame| lexicon.entry(frame).and_then(|entry| lexicon.word(&entry.word)).map_or("", |word| &word.orthography);
    let title = format!("{} → {}", spelling(&candidate.link.base), spelling(&candidate.link.derived));
    let response = list_row(ui, ROW, is_current, &format!("Candidate {title}"), |ui| {
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.spacing_mut().interact_size.y = 21.0;
            ui.add_space(2.0);
            two_sides(
                ui,
                |ui| drop(ui.label(&title)),
                |ui| {
                    ui.label(format!("{:.1}", candidate.score));
                    status_chip(ui, lexicon.status(&candidate.link), lexicon.label(&candidate.link))
                        .map(|chip| chip.show(ui));
                },
            );
            two_sides(
                ui,
                |ui| type_line(ui, view, &candidate.pattern, 12.0),
                |ui| {
                    if candidate.is_inconsistent() {
                        ui.label(RichText::new(icon::NOT_EQUALS).small().color(colors(ui).warning))
                            .named("inconsistent");
                    }
                },
            );
        });
    });
    response.clicked()
}
