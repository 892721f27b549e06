//! Two frames with a line between each pair of mapped slots.

use super::*;
use crate::alternation::SlotTerm;
use crate::lexicon::{Frame, Mapping};
use crate::text::join;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme;
use egui::epaint::CubicBezierShape;
use egui::{Align2, Color32, FontId, Rect, Stroke};

pub struct Diagram<'a> {
    pub frames: [&'a Frame; 2],
    pub mapping: Mapping,
    /// What to call the two frames.
    pub sides: [&'a str; 2],
    /// Written on the lines. Empty for blind labelling.
    pub terms: &'a [SlotTerm],
    /// A derived slot to draw attention to.
    pub marked: Option<usize>,
}

impl<'a> Diagram<'a> {
    pub fn new(base: &'a Frame, derived: &'a Frame, mapping: Mapping) -> Self {
        Self { frames: [base, derived], mapping, sides: ["Base", "Derived"], terms: &[], marked: None }
    }

    /// `footer` adds to the box of each derived slot.
    pub fn show(&self, ui: &mut Ui, view: &View, mut footer: impl FnMut(&mut Ui, usize)) {
        let gutter = (ui.available_width() * 0.17).clamp(72.0, 150.0);
        let width = ((ui.available_width() - gutter) / 2.0).floor();
        let mut boxes: [Vec<Rect>; 2] = Default::default();
        // Row by row, so that the slots of both frames start level even when a sentence wraps.
        for row in 0..=self.frames[0].arguments.len().max(self.frames[1].arguments.len()) {
            ui.horizontal_top(|ui| {
                let spacing = std::mem::replace(&mut ui.spacing_mut().item_spacing.x, gutter);
                for (side, frame) in self.frames.into_iter().enumerate() {
                    column(ui, width, |ui| {
                        ui.spacing_mut().item_spacing.x = spacing;
                        match row.checked_sub(1) {
                            None => heading(ui, view, frame, self.sides[side]),
                            Some(slot) if slot >= frame.arguments.len() => {}
                            Some(slot) if side == 0 => boxes[0].push(slot_box(ui, view, frame, slot, false, |_| {})),
                            Some(slot) => {
                                boxes[1].push(slot_box(ui, view, frame, slot, self.marked == Some(slot), |ui| {
                                    footer(ui, slot)
                                }))
                            }
                        }
                    });
                }
            });
        }
        self.lines(ui, view, &boxes);
    }

    fn lines(&self, ui: &Ui, view: &View, [sources, targets]: &[Vec<Rect>; 2]) {
        let (colors, painter, base) = (colors(ui), ui.painter(), self.frames[0]);
        let mut labels = Vec::new();
        for (slot, rect) in sources.iter().enumerate() {
            let start = rect.right_top() + vec2(0.0, 22.0);
            let Some(target) = self.mapping.target(slot).and_then(|target| targets.get(target)) else {
                painter.extend(egui::Shape::dashed_line(
                    &[start, start + vec2(16.0, 0.0)],
                    Stroke::new(1.5, colors.weak),
                    4.0,
                    3.0,
                ));
                painter.text(
                    start + vec2(18.0, 0.0),
                    Align2::LEFT_CENTER,
                    "∅",
                    FontId::proportional(14.0),
                    colors.weak,
                );
                continue;
            };
            let end = target.left_top() + vec2(0.0, 22.0);
            let (color, pull) = (
                colors.marker(&base.arguments[slot].markers, view.lexicon.settings().language_of(&base.word)),
                vec2((end.x - start.x) / 2.0, 0.0),
            );
            let curve = CubicBezierShape::from_points_stroke(
                [start, start + pull, end - pull, end],
                false,
                Color32::TRANSPARENT,
                Stroke::new(2.0, color),
            );
            // Off centre, so that the labels of crossing lines do not meet.
            let place = curve.sample(if (end.y - start.y).abs() < 4.0 { 0.5 } else { 0.72 });
            labels.extend(self.terms.iter().find(|term| term.base == slot).map(|term| (place, term.score, color)));
            painter.add(curve);
            painter.circle_filled(start, 3.0, color);
            painter.add(egui::Shape::convex_polygon(
                vec![end, end + vec2(-8.0, 4.5), end + vec2(-8.0, -4.5)],
                color,
                Stroke::NONE,
            ));
        }
        for (place, score, color) in labels {
            let text = painter.layout_no_wrap(
                format!("{score:+.1}"),
                FontId::proportional(12.0),
                if score < 0.0 { colors.bad } else { colors.text },
            );
            let rect = Rect::from_center_size(place, text.size() + vec2(10.0, 0.0));
            painter.rect(rect, 9.0, colors.canvas, Stroke::new(1.0, color), egui::StrokeKind::Inside);
            painter.galley(rect.min + vec2(5.0, 0.0), text, colors.text);
        }
    }
}

fn heading(ui: &mut Ui, view: &View, frame: &Frame, side: &str) {
    ui.spacing_mut().item_spacing.y = 0.0;
    let left = |ui: &mut Ui| {
        ui.label(weak(side).size(13.0));
        if ui.link(frame.word.orthography.as_str()).named(format!("Open the {} frame", side.to_lowercase())).clicked() {
            view.go(Place::Frame(frame.id.clone()));
        }
        ui.label(weak(frame.word.reading.as_str()).small());
    };
    two_sides(ui, left, |_| {});
    for sentence in frame.details.sentences.iter().take(3) {
        ui.add(
            egui::Label::new(RichText::new(sentence.text.as_str()).size(if ui.available_width() < 280.0 {
                15.0
            } else {
                18.0
            }))
            .selectable(true)
            .wrap(),
        );
    }
    if frame.details.sentences.is_empty() {
        ui.label(weak("No example sentence").size(15.0));
    }
    if !frame.details.translations.is_empty() {
        ui.label(weak(join(&frame.details.translations, "; ")).size(13.0));
    }
}

fn slot_box(
    ui: &mut Ui,
    view: &View,
    frame: &Frame,
    slot: usize,
    is_marked: bool,
    footer: impl FnOnce(&mut Ui),
) -> Rect {
    let argument = &frame.arguments[slot];
    let mut card = theme::card(ui).inner_margin(8);
    if is_marked {
        card.stroke.color = colors(ui).accent;
    }
    let shown = card.show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.spacing_mut().item_spacing = vec2(5.0, 0.0);
        ui.horizontal_wrapped(|ui| {
            ui.label(weak((slot + 1).to_string()).small());
            marker_chip(ui, &argument.markers, view.lexicon.settings().language_of(&frame.word)).show(ui);
            for term in &argument.restrictions {
                if let (true, Some(class)) =
                    (restriction_chip(ui, term, view.lexicon.thesaurus()).show(ui).clicked(), term.classes().first())
                {
                    view.go(Place::Class(crate::lexicon::HierarchyKind::Thesaurus, (*class).clone()));
                }
            }
            if !argument.fillers.is_empty() {
                Chip::new(format!("only {}", join(&argument.fillers, ", "))).outlined(true).show(ui);
            } else if argument.restrictions.is_empty() {
                ui.label(weak("anything"));
            }
        });
        let notes = [join(&argument.examples, ", "), join(&argument.roles, " or ")];
        if notes.iter().any(|note| !note.is_empty()) {
            truncated(ui, weak(join(notes.iter().filter(|note| !note.is_empty()), "  ·  ")).size(13.0));
        }
        footer(ui);
    });
    shown.response.rect
}
