//! The card of one clause: its phrases, each joined to its slot in the best reading's frame.

use super::analysis::{Analysis, Corrections};
use super::phrase::{phrase_menu, take_dropped};
use super::readings::NEGLIGIBLE_POINTS;
use crate::lexicon::{Marker, PartOfSpeech, Presence};
use crate::selection::{Circumstance, Placement, Reading, Selection, Selector, deep_case};
use crate::ui::view::View;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Chip, SHORT_ROW, bold, frame_link, list_row, marker_chip, note, right_aligned};
use egui::epaint::CubicBezierShape;
use egui::{Align, Color32, Layout, Pos2, Rect, RichText, Sense, Shape, Stroke, Ui, UiBuilder, vec2};

const ROW: f32 = 27.0;
const GUTTER: f32 = 56.0;
/// Of the card's width.
const PHRASE_SHARE: f32 = 0.42;
const PREDICATE_SHARE: f32 = 0.52;

pub struct ClauseCard<'a> {
    pub view: &'a View<'a>,
    pub selector: &'a Selector,
    pub analysis: &'a Analysis,
    pub place: usize,
    pub is_open: bool,
}

/// What stands at the right end of a line.
enum Target {
    Slot(usize),
    Outside(RichText),
}

impl ClauseCard<'_> {
    /// Returns whether the user has opened it.
    pub fn show(&self, ui: &mut Ui, corrections: &mut Corrections) -> bool {
        let mut card = theme::card(ui).inner_margin(6);
        if self.is_open && self.analysis.clauses.len() > 1 {
            card.stroke.color = colors(ui).accent;
        }
        let shown = card.show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 2.0;
            let is_clicked = ui.horizontal(|ui| self.show_heading(ui)).inner;
            self.show_lines(ui, corrections);
            is_clicked
        });
        take_dropped(ui, &shown.response, &self.analysis.sentence, self.place, corrections);
        shown.inner
    }

    fn selection(&self) -> &Selection {
        &self.analysis.clauses[self.place].selection
    }

    fn show_heading(&self, ui: &mut Ui) -> bool {
        let selection = self.selection();
        let predicate = |ui: &mut Ui| {
            ui.label(bold(selection.clause.surface.as_str()));
            if !self.analysis.clauses[self.place].correction.is_empty() {
                Chip::new("corrected").outlined(true).show(ui);
            }
            ui.label(note(self.analysis.sentence.clauses[self.place].kind.name()));
        };
        let size = vec2(ui.available_width() * PREDICATE_SHARE, SHORT_ROW);
        let name = format!("Clause {}", selection.clause.surface);
        let row = ui.allocate_ui(size, |ui| list_row(ui, SHORT_ROW, false, &name, predicate)).inner;

        right_aligned(ui, |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            match &selection.readings[..] {
                [] if selection.clause.part_of_speech == PartOfSpeech::Noun => {
                    ui.label(note("a noun with the copula"));
                }
                [] => {
                    let is_known = self.selector.frames_of(&selection.clause).next().is_some();
                    let trouble = if is_known { "no frame in this voice" } else { "not in the lexicon" };
                    if !selection.clause.verb().is_empty() {
                        Chip::new(trouble).color(colors(ui).warning).show(ui);
                        ui.label(selection.clause.verb());
                    }
                }
                [best, others @ ..] => {
                    frame_link(ui, self.view, &best.frame.frame);
                    if others.first().is_some_and(|next| (best.points - next.points).abs() < NEGLIGIBLE_POINTS) {
                        Chip::new("tied")
                            .color(colors(ui).warning)
                            .show(ui)
                            .on_hover_text("Another reading is as good");
                    }
                    if !best.frame.codes.is_empty() {
                        ui.label(note(best.frame.voice()));
                    }
                }
            }
        });
        row.on_hover_text("Show its readings").clicked()
    }

    /// The phrases are at the left in the sentence's order, and the slots at the right in the frame's.
    fn show_lines(&self, ui: &mut Ui, corrections: &mut Corrections) {
        let selection = self.selection();
        let clause = &selection.clause;
        let best = selection.readings.first();
        let slots = best.map_or(0, |best| best.frame.slots.len());
        let mut targets: Vec<Target> = (0..slots).map(Target::Slot).collect();
        let outside = (0..clause.phrases.len()).filter(|&place| best.is_none_or(|best| best.slot(place).is_none()));

        let has_adverbials = !clause.bare_adjuncts.is_empty();
        let rows = usize::from(has_adverbials) + clause.phrases.len().max(slots + outside.count());
        let (area, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW * rows as f32), Sense::hover());
        let grid = Grid::new(area);

        for (place, (phrase, case)) in clause.phrases.iter().zip(selection.cases()).enumerate() {
            let mut cell = grid.left(ui, place);
            phrase_menu(&mut cell, &self.analysis.sentence, Some(self.place), phrase, corrections);
            if let Some(Placement::Slot(slot)) = best.map(|best| best.placements[place]) {
                grid.join(ui, place, slot, colors(ui).marker(&[case], self.view.language()));
            } else {
                grid.join_dashed(ui, place, targets.len());
                targets.push(Target::Outside(self.why_outside(ui, place, &case)));
            }
        }
        if has_adverbials {
            let row = clause.phrases.len();
            grid.left(ui, row).label(note(clause.bare_adjuncts.join(" · ")));
            grid.join_dashed(ui, row, targets.len());
            targets.push(Target::Outside(note("adverbial")));
        }

        for (row, target) in targets.into_iter().enumerate() {
            let mut cell = grid.right(ui, row);
            match (target, best) {
                (Target::Slot(slot), Some(best)) => self.show_slot(&mut cell, best, slot),
                (Target::Outside(reason), _) => drop(cell.label(reason)),
                (Target::Slot(_), None) => {}
            }
        }
    }

    fn why_outside(&self, ui: &Ui, place: usize, case: &Marker) -> RichText {
        let selection = self.selection();
        let phrase = &selection.clause.phrases[place];
        match (selection.readings.first().map(|best| best.placements[place]), self.selector.circumstance(phrase)) {
            (Some(Placement::Refused), _) => RichText::new("has no place in this frame").color(colors(ui).bad),
            (_, Some(Circumstance::Time)) => note("adjunct of time or occasion"),
            (_, Some(Circumstance::Place)) => note("adjunct of place"),
            (Some(_), None) if phrase.case().is_none() => note("outside the frame"),
            (Some(_), None) => note("adjunct"),
            (None, None) if phrase.case().is_none() => note(format!("{case}, by a guess")),
            (None, None) => note(case.to_string()),
        }
    }

    fn show_slot(&self, ui: &mut Ui, reading: &Reading, number: usize) {
        let slot = &reading.frame.slots[number];
        let filler = reading.placements.iter().position(|&placement| placement == Placement::Slot(number));
        let markers: Vec<Marker> = slot.markers.iter().map(|marker| marker.as_str().into()).collect();
        marker_chip(ui, &markers, self.view.language()).outlined(filler.is_none()).show(ui);

        if !slot.roles.is_empty() {
            ui.label(deep_case(&slot.roles));
        }
        let own = slot.argument.iter().flat_map(|argument| &argument.markers).next();
        if let Some(own) = own.filter(|own| !reading.frame.codes.is_empty() && !markers.contains(own)) {
            ui.label(note(format!("the entry's {own}")).italics());
        }
        let phrases = &self.selection().clause.phrases;
        let remark = match filler.map(|place| phrases[place].presence) {
            None => Some("not expressed"),
            Some(Presence::Shared) => Some("shared"),
            Some(Presence::Relative) => Some("head noun"),
            Some(_) => None,
        };
        if let Some(remark) = remark {
            ui.label(note(format!("({remark})")).italics());
        }
        if let Some(argument) = &slot.argument {
            ui.label(note(argument.filling(self.view.lexicon.thesaurus())));
        }
    }
}

/// Two columns of rows, with room for lines between them.
struct Grid {
    area: Rect,
    /// Where the left column ends.
    edge: f32,
}

impl Grid {
    fn new(area: Rect) -> Self {
        Self { area, edge: area.left() + area.width() * PHRASE_SHARE }
    }

    fn middle(&self, row: usize) -> f32 {
        self.area.top() + ROW * (row as f32 + 0.5)
    }

    fn cell(&self, ui: &mut Ui, columns: std::ops::RangeInclusive<f32>, row: usize, layout: Layout) -> Ui {
        let rect = Rect::from_x_y_ranges(columns, self.middle(row) - ROW / 2.0..=self.middle(row) + ROW / 2.0);
        let mut cell = ui.new_child(UiBuilder::new().max_rect(rect).layout(layout));
        cell.shrink_clip_rect(rect.expand(2.0));
        cell.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        cell.spacing_mut().interact_size.y = ROW - 4.0;
        cell.spacing_mut().button_padding.y = 0.0;
        cell
    }

    fn left(&self, ui: &mut Ui, row: usize) -> Ui {
        self.cell(ui, self.area.left()..=self.edge - 4.0, row, Layout::right_to_left(Align::Center))
    }

    fn right(&self, ui: &mut Ui, row: usize) -> Ui {
        self.cell(ui, self.edge + GUTTER + 4.0..=self.area.right(), row, Layout::left_to_right(Align::Center))
    }

    fn curve(&self, from: usize, to: usize, stroke: Stroke) -> CubicBezierShape {
        let (start, end) = (Pos2::new(self.edge, self.middle(from)), Pos2::new(self.edge + GUTTER, self.middle(to)));
        let pull = vec2(GUTTER / 2.0, 0.0);
        CubicBezierShape::from_points_stroke(
            [start, start + pull, end - pull, end],
            false,
            Color32::TRANSPARENT,
            stroke,
        )
    }

    fn join(&self, ui: &Ui, from: usize, to: usize, color: Color32) {
        let curve = self.curve(from, to, Stroke::new(2.0, color));
        ui.painter().circle_filled(curve.points[0], 3.0, color);
        ui.painter().add(curve);
    }

    fn join_dashed(&self, ui: &Ui, from: usize, to: usize) {
        let stroke = Stroke::new(1.0, colors(ui).weak);
        ui.painter().extend(Shape::dashed_line(&self.curve(from, to, stroke).flatten(Some(0.2)), stroke, 4.0, 3.0));
    }
}
