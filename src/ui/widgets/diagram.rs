//! Two frames with a line between each pair of mapped slots, and ∅ beside each that is deleted or added.

use super::frames::go_to_first_class;
use super::theme::{self, colors};
use super::{Chip, Named, column, draft_chip, marker_chip, note, restriction_chip, truncated, two_sides, weak};
use crate::alternation::SlotTerm;
use crate::lexicon::{Argument, Frame, Mapping, NO_SLOT, is_verb_class};
use crate::text::join;
use crate::ui::view::{Place, View};
use egui::epaint::CubicBezierShape;
use egui::{Align2, Color32, FontId, Pos2, Rect, RichText, Shape, Stroke, Ui, Vec2, vec2};

const SENTENCES_SHOWN: usize = 3;
/// From a top corner of a slot's box to where its line meets it.
const LINE_OFFSET: Vec2 = vec2(0.0, 22.0);
/// The dashed line between a box and ∅.
const STUB: Vec2 = vec2(16.0, 0.0);

pub struct Diagram<'a> {
    /// The base frame and the derived one.
    pub frames: [&'a Frame; 2],
    pub mapping: Mapping,
    /// What to call the two frames.
    pub sides: [&'a str; 2],
    /// Written on the lines. Empty for blind labelling.
    pub terms: &'a [SlotTerm],
    /// A derived slot to draw attention to.
    pub marked: Option<usize>,
}

/// The score of a pair of slots, to be written on their line.
struct ScoreLabel {
    centre: Pos2,
    score: f64,
    line_color: Color32,
}

impl<'a> Diagram<'a> {
    pub fn new(base: &'a Frame, derived: &'a Frame, mapping: Mapping) -> Self {
        Self { frames: [base, derived], mapping, sides: ["Base", "Derived"], terms: &[], marked: None }
    }

    /// `footer` adds to the box of each derived slot.
    pub fn show(&self, ui: &mut Ui, view: &View, mut footer: impl FnMut(&mut Ui, usize)) {
        let [base, derived] = self.frames;
        let [base_title, derived_title] = self.sides;
        let columns = Columns::filling(ui);
        columns.row(ui, |ui| heading(ui, view, base, base_title), |ui| heading(ui, view, derived, derived_title));

        // Row by row, so that the slots of both frames start level even when a sentence wraps.
        let mut base_boxes = Vec::new();
        let mut derived_boxes = Vec::new();
        for slot in 0..base.arguments.len().max(derived.arguments.len()) {
            let left = |ui: &mut Ui| {
                if slot < base.arguments.len() {
                    base_boxes.push(slot_box(ui, view, base, slot, theme::card(ui), |_| {}));
                }
            };
            let right = |ui: &mut Ui| {
                if slot < derived.arguments.len() {
                    let card = self.derived_card(ui, slot);
                    derived_boxes.push(slot_box(ui, view, derived, slot, card, |ui| {
                        if let Some(remark) = self.remark_on(slot) {
                            ui.label(note(remark).italics());
                        }
                        footer(ui, slot);
                    }));
                }
            };
            columns.row(ui, left, right);
        }

        self.paint_mapping(ui, view, &base_boxes, &derived_boxes);
    }

    fn derived_card(&self, ui: &Ui, slot: usize) -> egui::Frame {
        let mut card = theme::card(ui);
        if self.marked == Some(slot) {
            card.stroke.color = colors(ui).accent;
        }
        card
    }

    /// Says in words what the lines show of an added or merged slot.
    fn remark_on(&self, derived_slot: usize) -> Option<String> {
        let sources: Vec<String> = self.mapping.sources(derived_slot).map(|source| (source + 1).to_string()).collect();
        match sources.len() {
            0 => Some("added".into()),
            1 => None,
            _ => Some(format!("merges {}", join(sources, " and "))),
        }
    }

    fn paint_mapping(&self, ui: &Ui, view: &View, base_boxes: &[Rect], derived_boxes: &[Rect]) {
        let [base, _] = self.frames;
        let language = view.lexicon.settings().language_of(&base.word);

        let mut labels = Vec::new();
        for (slot, base_box) in base_boxes.iter().enumerate() {
            let start = base_box.right_top() + LINE_OFFSET;
            let Some(target) = self.mapping.target(slot).filter(|&target| target < derived_boxes.len()) else {
                paint_deletion(ui, start);
                continue;
            };

            let line_color = colors(ui).marker(&base.arguments[slot].markers, language);
            let end = derived_boxes[target].left_top() + LINE_OFFSET;
            let curve = paint_arrow(ui, start, end, line_color);
            if let Some(term) = self.terms.iter().find(|term| term.base == slot) {
                let centre = curve.sample(self.label_place(target, end - start));
                labels.push(ScoreLabel { centre, score: term.score, line_color });
            }
        }

        for slot in self.mapping.added(derived_boxes.len()) {
            paint_addition(ui, derived_boxes[slot].left_top() + LINE_OFFSET);
        }

        // Last, so that no line runs over a label.
        for label in labels {
            label.paint(ui);
        }
    }

    /// How far along its line a label stands, from 0 to 1. It keeps clear of where lines cross or join.
    fn label_place(&self, target: usize, line: Vec2) -> f32 {
        let is_level = line.y.abs() < 4.0;
        if self.mapping.is_merged(target) {
            0.28
        } else if is_level {
            0.5
        } else {
            0.72
        }
    }
}

/// Two columns that line up with the frames of a diagram.
pub fn side_by_side(ui: &mut Ui, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
    Columns::filling(ui).row(ui, left, right);
}

/// Two columns of one width, with room for the lines between them.
struct Columns {
    width: f32,
    gutter: f32,
}

impl Columns {
    fn filling(ui: &Ui) -> Self {
        let gutter = (ui.available_width() * 0.17).clamp(72.0, 150.0);
        let width = ((ui.available_width() - gutter) / 2.0).floor();
        Self { width, gutter }
    }

    fn row(&self, ui: &mut Ui, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
        ui.horizontal_top(|ui| {
            let usual_spacing = ui.spacing().item_spacing.x;
            ui.spacing_mut().item_spacing.x = self.gutter;

            column(ui, self.width, |ui| {
                ui.spacing_mut().item_spacing.x = usual_spacing;
                left(ui);
            });
            column(ui, self.width, |ui| {
                ui.spacing_mut().item_spacing.x = usual_spacing;
                right(ui);
            });
        });
    }
}

/// A short dashed line to ∅, for a slot that the derived frame lacks.
fn paint_deletion(ui: &Ui, start: Pos2) {
    let color = colors(ui).weak;
    ui.painter().extend(Shape::dashed_line(&[start, start + STUB], Stroke::new(1.5, color), 4.0, 3.0));
    ui.painter().text(start + STUB + vec2(2.0, 0.0), Align2::LEFT_CENTER, NO_SLOT, FontId::proportional(14.0), color);
}

/// A short dashed arrow from ∅, for a slot that the base frame lacks.
fn paint_addition(ui: &Ui, end: Pos2) {
    let color = colors(ui).weak;
    let start = end - STUB - vec2(4.0, 0.0);
    ui.painter().extend(Shape::dashed_line(&[start, end], Stroke::new(1.5, color), 4.0, 3.0));
    ui.painter().add(arrow_head(end, color));
    ui.painter().text(start - vec2(2.0, 0.0), Align2::RIGHT_CENTER, NO_SLOT, FontId::proportional(14.0), color);
}

/// Returns its curve.
fn paint_arrow(ui: &Ui, start: Pos2, end: Pos2, color: Color32) -> CubicBezierShape {
    let pull = vec2((end.x - start.x) / 2.0, 0.0);
    let points = [start, start + pull, end - pull, end];
    let curve = CubicBezierShape::from_points_stroke(points, false, Color32::TRANSPARENT, Stroke::new(2.0, color));

    ui.painter().add(curve.clone());
    ui.painter().circle_filled(start, 3.0, color);
    ui.painter().add(arrow_head(end, color));
    curve
}

fn arrow_head(tip: Pos2, color: Color32) -> Shape {
    Shape::convex_polygon(vec![tip, tip + vec2(-8.0, 4.5), tip + vec2(-8.0, -4.5)], color, Stroke::NONE)
}

impl ScoreLabel {
    fn paint(&self, ui: &Ui) {
        const PADDING: Vec2 = vec2(5.0, 0.0);

        let colors = colors(ui);
        let painter = ui.painter();
        let text_color = if self.score < 0.0 { colors.bad } else { colors.text };
        let text = painter.layout_no_wrap(format!("{:+.1}", self.score), FontId::proportional(12.0), text_color);

        let rect = Rect::from_center_size(self.centre, text.size() + 2.0 * PADDING);
        painter.rect(rect, 9.0, colors.canvas, Stroke::new(1.0, self.line_color), egui::StrokeKind::Inside);
        painter.galley(rect.min + PADDING, text, colors.text);
    }
}

/// A frame's word, sentences and translations.
fn heading(ui: &mut Ui, view: &View, frame: &Frame, title: &str) {
    ui.spacing_mut().item_spacing.y = 0.0;
    let word = |ui: &mut Ui| {
        ui.label(note(title));
        let link = ui.link(frame.word.orthography.as_str()).named(format!("Open the {} frame", title.to_lowercase()));
        if link.clicked() {
            view.go(Place::Frame(frame.id.clone()));
        }
        ui.label(weak(frame.word.reading.as_str()).small());
        if let Some(chip) = draft_chip(ui, frame) {
            chip.show(ui);
        }
    };
    two_sides(ui, word, |_| {});

    // Nobody chose the sentences of a draft, and those of the corpus need the room.
    for sentence in frame.details.sentences.iter().take(if frame.is_draft() { 1 } else { SENTENCES_SHOWN }) {
        let size = if ui.available_width() < 280.0 { 15.0 } else { 18.0 };
        ui.add(egui::Label::new(RichText::new(sentence.text.as_str()).size(size)).selectable(true).wrap());
        for translation in &sentence.translations {
            ui.add(egui::Label::new(RichText::new(format!("‘{}’", translation.text)).size(15.0)).wrap());
        }
    }
    if frame.shows_another_verb(view.lexicon.settings()) {
        ui.label(note(format!("The class's example, with another verb than “{}”", frame.word.orthography)));
    }
    if frame.details.sentences.is_empty() {
        ui.label(weak("No example sentence").size(15.0));
    }

    let details = &frame.details;
    for line in [join(&details.translations, "; "), join(&details.definitions, "; ")] {
        if !line.is_empty() {
            truncated(ui, note(line));
        }
    }
    show_classes(ui, view, frame, title);
}

/// They lead to the lattice, once it has them.
fn show_classes(ui: &mut Ui, view: &View, frame: &Frame, title: &str) {
    let details = &frame.details;
    if details.classes.is_empty() {
        return;
    }

    let classes = join(&details.classes, "; ");
    if !details.concepts.iter().any(is_verb_class) {
        truncated(ui, note(classes));
        return;
    }
    let link = ui.scope(|ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        ui.link(RichText::new(classes).size(theme::NOTE_SIZE))
    });
    if link.inner.named(format!("Show the {} frame in the lattice", title.to_lowercase())).clicked() {
        view.go(Place::SenseInLattice(frame.id.clone()));
    }
}

/// Returns where the box is.
fn slot_box(
    ui: &mut Ui,
    view: &View,
    frame: &Frame,
    slot: usize,
    card: egui::Frame,
    footer: impl FnOnce(&mut Ui),
) -> Rect {
    let argument = &frame.arguments[slot];
    let shown = card.inner_margin(8).show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.spacing_mut().item_spacing = vec2(5.0, 0.0);

        ui.horizontal_wrapped(|ui| {
            ui.label(weak((slot + 1).to_string()).small());
            marker_chip(ui, &argument.markers, view.lexicon.settings().language_of(&frame.word)).show(ui);
            restrictions_and_fillers(ui, view, argument);
        });
        examples_and_roles(ui, argument);
        footer(ui);
    });
    shown.response.rect
}

fn restrictions_and_fillers(ui: &mut Ui, view: &View, argument: &Argument) {
    for restriction in &argument.restrictions {
        if restriction_chip(ui, restriction, view.lexicon.thesaurus()).show(ui).clicked() {
            go_to_first_class(view, restriction);
        }
    }

    if !argument.fillers.is_empty() {
        Chip::new(format!("only {}", join(&argument.fillers, ", "))).outlined(true).show(ui);
    } else if argument.restrictions.is_empty() {
        ui.label(weak("anything"));
    }
}

fn examples_and_roles(ui: &mut Ui, argument: &Argument) {
    let parts = [join(&argument.examples, ", "), join(&argument.roles, " or ")];
    let text = join(parts.iter().filter(|part| !part.is_empty()), "  ·  ");

    if !text.is_empty() {
        truncated(ui, note(text));
    }
}
