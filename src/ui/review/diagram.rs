//! Two frames with a line between each pair of mapped slots.

use super::remap::Remap;
use crate::alternation::SlotTerm;
use crate::lexicon::{Frame, marker_text};
use crate::text::join;
use crate::ui::navigation::Place;
use crate::ui::theme::{self, colors};
use crate::ui::view::View;
use crate::ui::widgets::*;
use egui::epaint::CubicBezierShape;
use egui::{Align2, Color32, FontId, Rect, RichText, Stroke, Ui, vec2};

pub fn show(
    ui: &mut Ui,
    view: &View,
    base: &Frame,
    derived: &Frame,
    terms: &[SlotTerm],
    mut remap: Option<&mut Remap>,
) {
    let gutter = (ui.available_width() * 0.17).clamp(72.0, 150.0);
    let width = ((ui.available_width() - gutter) / 2.0).floor();
    let mut boxes: [Vec<Rect>; 2] = Default::default();
    // Row by row, so that the slots of both frames start level even when a sentence wraps.
    for row in 0..=base.arguments.len().max(derived.arguments.len()) {
        ui.horizontal_top(|ui| {
            let spacing = ui.spacing().item_spacing;
            ui.spacing_mut().item_spacing.x = gutter;
            for (side, frame) in [base, derived].into_iter().enumerate() {
                column(ui, width, |ui| {
                    ui.spacing_mut().item_spacing = spacing;
                    match row.checked_sub(1) {
                        None => heading(ui, view, frame, if side == 0 { "Base" } else { "Derived" }),
                        Some(slot) if slot < frame.arguments.len() => {
                            boxes[side].push(slot_box(
                                ui,
                                view,
                                frame,
                                slot,
                                remap.as_deref_mut().filter(|_| side == 1).map(|remap| (remap, base)),
                            ));
                        }
                        Some(_) => {}
                    }
                });
            }
        });
    }
    let (colors, painter) = (colors(ui), ui.painter());
    let language = view.lexicon.settings().language_of(&base.word);
    let anchor = |rect: &Rect, x| egui::pos2(x, rect.top() + 22.0);
    let mut labels = Vec::new();
    for (slot, rect) in boxes[0].iter().enumerate() {
        let start = anchor(rect, rect.right());
        let Some(term) = terms.iter().find(|term| term.base == slot) else {
            painter.extend(egui::Shape::dashed_line(
                &[start, start + vec2(16.0, 0.0)],
                Stroke::new(1.5, colors.weak),
                4.0,
                3.0,
            ));
            painter.text(start + vec2(18.0, 0.0), Align2::LEFT_CENTER, "∅", FontId::proportional(14.0), colors.weak);
            continue;
        };
        let target = &boxes[1][term.derived];
        let (end, color) = (anchor(target, target.left()), colors.marker(&base.arguments[slot].markers, language));
        let pull = vec2(gutter * 0.5, 0.0);
        let curve = CubicBezierShape::from_points_stroke(
            [start, start + pull, end - pull, end],
            false,
            Color32::TRANSPARENT,
            Stroke::new(2.0, color),
        );
        // Off centre, so that the labels of crossing lines do not meet.
        labels.push((curve.sample(if (end.y - start.y).abs() < 4.0 { 0.5 } else { 0.72 }), term.score, color));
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
        ui.add(egui::Label::new(RichText::new(sentence.as_str()).size(18.0)).selectable(true).wrap());
    }
    if frame.details.sentences.is_empty() {
        ui.label(weak("No example sentence").size(15.0));
    }
    if !frame.details.translations.is_empty() {
        ui.label(weak(join(&frame.details.translations, "; ")).size(13.0));
    }
}

fn slot_box(ui: &mut Ui, view: &View, frame: &Frame, slot: usize, remap: Option<(&mut Remap, &Frame)>) -> Rect {
    let argument = &frame.arguments[slot];
    let mut card = theme::card(ui).inner_margin(8);
    if remap.as_ref().is_some_and(|(remap, _)| remap.slot == slot) {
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
                    view.go(Place::Class((*class).clone()));
                }
            }
            if !argument.fillers.is_empty() {
                ui.label(format!("only {}", join(&argument.fillers, ", ")));
            } else if argument.restrictions.is_empty() {
                ui.label(weak("anything"));
            }
        });
        let notes = [join(&argument.examples, ", "), join(&argument.roles, " or ")];
        if notes.iter().any(|note| !note.is_empty()) {
            truncated(ui, weak(join(notes.iter().filter(|note| !note.is_empty()), "  ·  ")).size(13.0));
        }
        if let Some((remap, base)) = remap {
            ui.horizontal_wrapped(|ui| {
                ui.label(weak("from").small());
                for (source, argument) in base.arguments.iter().enumerate() {
                    let text = format!("{} {}", source + 1, marker_text(&argument.markers));
                    let button = egui::Button::new(text).selected(remap.corrected.mapping.source(slot) == Some(source));
                    if ui
                        .add(button)
                        .named(format!("Map base slot {} to derived slot {}", source + 1, slot + 1))
                        .clicked()
                    {
                        remap.assign(source, slot);
                    }
                }
            });
        }
    });
    shown.response.rect
}
